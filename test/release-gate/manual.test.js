// The examples of the latest release's manual still run, except the lines that the changelog names.

import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { exampleRunner } from "../helpers/examples.js";
import { temporaryFolder } from "../helpers/fixtures.js";
import { readRecords } from "./records.js";

const { version, examples } = readRecords().at(-1);
const run = exampleRunner(temporaryFolder(afterAll));

/** The code in the first column of the changelog's tables, for the versions after the latest release. */
const namedCalls = readFileSync("docs/changelog.md", "utf8")
  .split(`\n## ${version}\n`)[0]
  .match(/^\|[^|]*/gm)
  ?.flatMap((cell) => cell.match(/(?<=`)[^`]*(?=`)/g)?.filter((_, i) => i % 2 === 0) ?? [])
  // A word such as `null` or `parse` names no call, and would excuse too many lines.
  .filter((code) => /\w[(.]|"/.test(code));

test.each(examples)(`${version}: $page, example $number`, ({ program }) => {
  const lines = program.split("\n").filter((line) => !namedCalls?.some((call) => line.includes(call)));
  const unchanged = run(program);
  expect(unchanged.status === 0 ? unchanged : run(lines.join("\n"))).toMatchObject({ status: 0, stderr: "" });
});
