// The JavaScript examples of the README and the manual, each as a program of its own.
// A line that ends `; // => text` must give that text, and one that ends `; // throws Name` must throw that error.

import { readdirSync, readFileSync } from "node:fs";

export const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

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

export const examples = pages.flatMap((page) =>
  blocksOf(page, "js").map((code, i) => {
    const tool = TOOLS.find((name) => code.includes(` from "${name}";`));
    const program = `import assert from "node:assert/strict";\n${withAssertions(code)}`;
    return { page, number: i + 1, code, program, tool, needsPackages: tool !== undefined };
  }),
);
