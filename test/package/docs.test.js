// Every JavaScript example in the README and the manual runs as a program of its own.
// A line that ends `; // => text` must give that text, and one that ends `; // throws Name` must throw that error.

import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { fixturePath, fixtureText, temporaryFolder } from "../helpers/fixtures.js";

const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const examples = pages.flatMap((page) =>
  [...readFileSync(page, "utf8").matchAll(/^```js\n([^]*?)^```/gm)].map(([, code], i) => [page, i + 1, code]),
);
const cwd = temporaryFolder(afterAll);

function withAssertions(code) {
  return `import assert from "node:assert/strict";\n${code}`
    .replace(/^(.+); +\/\/ => (.*)$/gm, (_, value, text) => `assert.equal(String(${value}), ${JSON.stringify(text)});`)
    .replace(/^(.+); +\/\/ throws (\w+)$/gm, (_, value, name) => `assert.throws(() => ${value}, { name: "${name}" });`);
}

function node(...args) {
  return spawnSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    env: { ...process.env, TZ: "America/Los_Angeles", TZDIR: fixturePath("tzif") },
  });
}

beforeAll(() => {
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(resolve("."), join(cwd, "node_modules/zonetime"), "junction");
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  writeFileSync(join(cwd, "tzdata.zi"), fixtureText("tzdata.zi.gz"));
  node(resolve("dist/cli.js"), "compile", "--zones", "Europe/*,America/New_York", "--out", "zones.js");
});

test.each(examples)("%s, example %i", (_, __, code) => {
  const program = withAssertions(code);
  expect(program, "an example checks something").toMatch(/assert\.\w+\(/);
  expect(program, "each result is on the line of its expression").not.toMatch(/\/\/ (?:=>|throws)/);
  writeFileSync(join(cwd, "example.js"), program);
  expect(node("example.js")).toMatchObject({ status: 0, stderr: "" });
});

test("every page is in the README's table, and every link leads to a page", () => {
  const linksOf = (page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\(([\w/-]+\.md)/g)].map(([, link]) => join(page, "..", link));
  expect(new Set(pages.flatMap(linksOf))).toEqual(new Set(linksOf("README.md")));
  expect(new Set(linksOf("README.md"))).toEqual(new Set(pages.slice(1)));
});
