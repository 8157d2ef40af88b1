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

/** `npm run check:consumers` runs those that need other packages, and `npm test` the rest. */
export const examples = pages.flatMap((page) =>
  [...readFileSync(page, "utf8").matchAll(/^```js\n([^]*?)^```/gm)].map(([, code], i) => ({
    page,
    number: i + 1,
    code,
    program: `import assert from "node:assert/strict";\n${withAssertions(code)}`,
    needsPackages: /^import .* from "(?:pg|zod)";$/m.test(code),
  })),
);
