// `npm run mutate [-- --seed N --size N --only REGEX]` plants a seeded sample of faults in a copy of the project, one
// at a time, and prints how many of them the tests catch. One that no test reaches counts as a survivor.

import { Stryker } from "@stryker-mutator/core";
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { getPriority, setPriority } from "node:os";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { temporaryFolder } from "../../helpers/fixtures.js";
import { describeMutant, expose } from "./expose.js";
import { drawSample, keyOf, listMutants } from "./mutants.js";
import { report } from "./report.js";

const { seed, size, only } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    size: { type: "string", default: "300" },
    only: { type: "string", default: "" },
  },
}).values;

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const read = (path) => readFileSync(path, "utf8");
const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .map((name) => `${folder}/${name}`)
    .filter((path) => pattern.test(path))
    .sort();

/** Mutants of the command write real files, so everything runs in a copy, with a temporary folder of its own. */
function enterSandbox() {
  const [root, sandbox] = [here("../../.."), temporaryFolder()];
  const isCopied = (path) => !/(^|\/)(node_modules|\.git|dist|coverage)$/.test(relative(root, path));
  cpSync(root, sandbox, { recursive: true, filter: isCopied });
  symlinkSync(join(root, "node_modules"), join(sandbox, "node_modules"));
  process.env.TMPDIR = temporaryFolder();
  process.chdir(sandbox);
}

setPriority(Math.max(15, getPriority()));
enterSandbox();

const paths = filesIn("src", /^(?!src\/tzdb\/data\/).*\.ts$/).filter((path) => new RegExp(only).test(path));
const sources = new Map(paths.map((path) => [path, expose(read(path))]));
const mutants = await listMutants(sources);
const sample = drawSample(mutants, Number(size), Number(seed));

// A mutant is switched on in the process of the test, so the tests that start another cannot catch one.
const testFiles = filesIn("test", /^(?!test\/package\/).*\.test\.js$/).filter(
  (path) => !read(path).includes("node:child_process"),
);
for (const { fileName } of sample) writeFileSync(fileName, sources.get(fileName));
writeFileSync("plan.json", JSON.stringify({ testFiles, sample: sample.map(keyOf) }));

const outcomes = await new Stryker({
  inPlace: true,
  mutate: sample.map(
    ({ fileName, location: { start, end } }) =>
      `${fileName}:${start.line + 1}:${start.column}-${end.line + 1}:${end.column}`,
  ),
  buildCommand: "rolldown -c --logLevel silent",
  plugins: [here("stryker-runner.js")],
  testRunner: "vitest-by-file",
  vitest: { related: false },
  concurrency: 1,
  disableTypeChecks: false,
  dryRunTimeoutMinutes: 20,
  // So long that a busy machine does not pass for an endless loop.
  timeoutMS: 120_000,
  reporters: ["progress-append-only"],
  logLevel: "error",
}).runMutationTest();

const fromZero = ({ line, column }) => ({ line: line - 1, column: column - 1 });
const outcomeByKey = new Map(
  outcomes.map((each) => [
    keyOf({ ...each, location: { start: fromZero(each.location.start), end: fromZero(each.location.end) } }),
    each,
  ]),
);
const results = sample.map((mutant) => {
  const { status, testsCompleted } = outcomeByKey.get(keyOf(mutant));
  return {
    ...mutant,
    ...describeMutant(mutant, sources.get(mutant.fileName)),
    status: status === "Survived" && !testsCompleted ? "Unreached" : status,
    isCaught: status === "Killed" || status === "Timeout",
  };
});

for (const { path, failure } of JSON.parse(read("survey.json")).filter((file) => file.failure || !file.passed)) {
  console.log(`Left out ${relative(".", path)}, which does not pass here without a mutant: ${failure?.slice(0, 200)}`);
}
console.log(report(results, { seed, population: mutants.length }));
