// The parts of the manual that need other packages, as run.js wrote them down, and the means to run them.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

export const manual = JSON.parse(readFileSync("manual.json", "utf8"));

/** One on each side of UTC, since a date that is shifted by the host's offset goes wrong on only one of them. */
export const HOST_ZONES = ["Europe/Paris", "America/Los_Angeles"];

/** The programs of the examples that import a tool. */
export function examplesFor(tool) {
  return manual.examples.filter((example) => example.tool === tool).map((example) => example.program);
}

/** The program of the only example that imports a tool. */
export function exampleFor(tool) {
  const programs = examplesFor(tool);
  assert.equal(programs.length, 1, `the number of examples for ${tool}`);
  return programs[0];
}

export async function runExample(program, env, node = process.execPath) {
  const file = join(mkdtempSync("example-"), "example.js");
  writeFileSync(file, program);
  const { stderr } = await promisify(execFile)(node, [file], { env: { ...process.env, ...env }, timeout: 120_000 });
  assert.equal(stderr, "");
}

/** Changes the zone that `Date` uses in this process, until the test ends. */
export function useHostZone(t, zone) {
  const before = Intl.DateTimeFormat().resolvedOptions().timeZone;
  process.env.TZ = zone;
  t.after(() => (process.env.TZ = before));
}
