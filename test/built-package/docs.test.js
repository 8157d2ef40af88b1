// The examples of the README and the manual run, and their links lead somewhere.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { exampleRunner, examples, pages } from "../helpers/examples.js";
import { temporaryFolder } from "../helpers/fixtures.js";

const run = exampleRunner(temporaryFolder(afterAll));

test.each(examples)("$page, example $number", ({ program, needsPackages }) => {
  expect(program, "an example checks something").toMatch(/assert\.\w+\(/);
  expect(program, "each result is on the line of its expression").not.toMatch(/\/\/ (?:=>|throws)/);
  if (needsPackages) return;
  expect(run(program)).toMatchObject({ status: 0, stderr: "" });
});

test("every page is in the README's table, and every link leads to a page", () => {
  const linksOf = (page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\(([\w/-]+\.md)/g)].map(([, link]) => join(page, "..", link));
  expect(new Set(pages.flatMap(linksOf))).toEqual(new Set(linksOf("README.md")));
  expect(new Set(linksOf("README.md"))).toEqual(new Set(pages.slice(1)));
});
