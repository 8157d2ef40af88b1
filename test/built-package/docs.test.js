// The examples of the README and the manual run, and their links lead somewhere.

import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { examples, pages } from "../helpers/examples.js";
import { fixturePath, fixtureText, temporaryFolder } from "../helpers/fixtures.js";

const cwd = temporaryFolder(afterAll);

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
  writeFileSync(join(cwd, "tzdata.zi"), fixtureText("tzdata2026f.zi.gz"));
  node(resolve("dist/cli.js"), "compile", "--zones", "Europe/*,America/New_York", "--out", "zones.js");
});

test.each(examples)("$page, example $number", ({ program, needsPackages }) => {
  expect(program, "an example checks something").toMatch(/assert\.\w+\(/);
  expect(program, "each result is on the line of its expression").not.toMatch(/\/\/ (?:=>|throws)/);
  if (needsPackages) return;
  writeFileSync(join(cwd, "example.js"), program);
  expect(node("example.js")).toMatchObject({ status: 0, stderr: "" });
});

test("every page is in the README's table, and every link leads to a page", () => {
  const linksOf = (page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\(([\w/-]+\.md)/g)].map(([, link]) => join(page, "..", link));
  expect(new Set(pages.flatMap(linksOf))).toEqual(new Set(linksOf("README.md")));
  expect(new Set(linksOf("README.md"))).toEqual(new Set(pages.slice(1)));
});
