// The manual's examples for Vitest.

import assert from "node:assert/strict";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { node } from "../helpers.js";
import { examplesFor, HOST_ZONES } from "../manual.js";

const programs = examplesFor("vitest");
const cwd = mkdtempSync("vitest-");
programs.forEach((program, i) => writeFileSync(join(cwd, `example-${i + 1}.test.js`), program));

for (const zone of HOST_ZONES) {
  test(`the manual's tests pass in Vitest on a host in ${zone}`, () => {
    const args = [resolve("node_modules/vitest/vitest.mjs"), "run", "--reporter=json"];
    const { testResults } = JSON.parse(node(args, { cwd, env: { ...process.env, TZ: zone } }).stdout);
    assert.deepEqual(
      testResults.map((file) => file.status),
      programs.map(() => "passed"),
    );
  });
}
