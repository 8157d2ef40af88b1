import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { ownCopy } from "../../src/support/own-copy.js";

test("a copy has the same text", () => {
  const texts = ["", "Europe/Paris", "__proto__", "42", "007", "\ud800", "é".repeat(2000)];
  expect(texts.map(ownCopy)).toEqual(texts);
});

test("no cache and no long-lived object keeps the file that a string was cut from", () => {
  // Keeping the 30 files would take 30 MB.
  const args = ["--expose-gc", "test/helpers/slices-of-files.js", "30"];
  const growth = Object.entries(JSON.parse(execFileSync(process.execPath, args)));
  expect(growth.length).toBeGreaterThan(10);
  expect(growth.filter(([, megabytes]) => megabytes > 8)).toEqual([]);
});
