import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Runs Node, and gives what it printed. A failure shows both streams. */
export function node(args, options) {
  return execute(process.execPath, args, options);
}

export function execute(command, args, { status = 0, ...options } = {}) {
  const result = spawnSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 28, ...options });
  assert.equal(result.status, status, result.error ?? `${result.stdout.slice(-3000)}${result.stderr.slice(-3000)}`);
  return result;
}

/** A user's project that sees the tools installed in `root`. It holds a copy of `programs`, and the JSON `files`. */
export function project(root, programs, files) {
  const folder = mkdtempSync(join(root, "project-"));
  cpSync(programs, folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), JSON.stringify(content));
  return folder;
}

/** Compares two surveys, and shows one difference for each method. */
export function assertSameSurvey(actual, expected) {
  const labels = Object.keys(expected);
  assert.ok(labels.filter((label) => !expected[label].startsWith("throws")).length > 10_000, "the survey is wide");
  const differences = new Map(
    labels
      .filter((label) => actual[label] !== expected[label])
      .map((label) => [/(\w+)\(/.exec(label)[1], `${label} gives ${actual[label]}, not ${expected[label]}`]),
  );
  assert.ok(differences.size === 0, [...differences.values()].map((line) => line.slice(0, 240)).join("\n"));
}
