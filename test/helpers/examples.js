// The JavaScript examples of the README and the manual, each as a program of its own.
// A line that ends `; // => text` must give that text, and one that ends `; // throws Name` must throw that error.

import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fixturePath, fixtureText } from "./fixtures.js";

const pagesIn = (project) => [
  "README.md",
  ...readdirSync(join(project, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const pages = pagesIn(".");

/** The code with each stated result turned into a call of `assert`. */
export function withAssertions(code) {
  return code
    .replace(/^(.+); +\/\/ => (.*)$/gm, (_, value, text) => `assert.equal(String(${value}), ${JSON.stringify(text)});`)
    .replace(/^(.+); +\/\/ throws (\w+)$/gm, (_, value, name) => `assert.throws(() => ${value}, { name: "${name}" });`);
}

/** The text of each of a page's code blocks in one language. */
export function blocksOf(page, language) {
  const blocks = readFileSync(page, "utf8").matchAll(/^```(\w+)\n([^]*?)^```/gm);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}

/** `npm run check:consumers` runs the examples that import one of these, and `npm test` the rest. */
const TOOLS = [
  "@prisma/client",
  "drizzle-orm",
  "mongodb",
  "mongoose",
  "node:sqlite",
  "pg",
  "postgres",
  "vitest",
  "zod",
];

/** The examples in the manual of the project in a folder. */
export function examplesIn(project) {
  return pagesIn(project).flatMap((page) =>
    blocksOf(join(project, page), "js").map((code, i) => {
      const tool = TOOLS.find((name) => code.includes(` from "${name}";`));
      const program = `import assert from "node:assert/strict";\n${withAssertions(code)}`;
      return { page, number: i + 1, code, program, tool, needsPackages: tool !== undefined };
    }),
  );
}

export const examples = examplesIn(".");

/** Fills an empty folder with the built package and the files that examples read. Returns a function that runs one. */
export function exampleRunner(cwd) {
  const env = { ...process.env, TZ: "America/Los_Angeles", TZDIR: fixturePath("tzif") };
  const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8", env });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(resolve("."), join(cwd, "node_modules/zonetime"), "junction");
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  writeFileSync(join(cwd, "tzdata.zi"), fixtureText("tzdata2026f.zi.gz"));
  node(resolve("dist/cli.js"), "compile", "--zones", "Europe/*,America/New_York", "--out", "zones.js");
  return (program) => {
    writeFileSync(join(cwd, "example.js"), program);
    return node("example.js");
  };
}
