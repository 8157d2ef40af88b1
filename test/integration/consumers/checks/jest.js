import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { node, project } from "../helpers.js";

const env = { ...process.env, TZ: "Australia/Lord_Howe", TZDIR: resolve("tzif") };

for (const [version, root] of [
  [29, "older"],
  [30, "."],
]) {
  const passed = (files, ...args) => {
    const cwd = project(root, "programs/jest", { "package.json": {}, ...files });
    const jest = resolve(root, "node_modules/jest/bin/jest.js");
    assert.match(node([jest, "--version"], { cwd }).stdout, new RegExp(`^${version}\\.`));
    return JSON.parse(node([jest, "--json", "--no-cache", ...args], { cwd, env }).stdout).numPassedTests;
  };

  for (const environment of ["node", "jsdom"]) {
    test(`Jest ${version} in ${environment}`, () => assert.equal(passed({}, `--env=${environment}`, "plain"), 6));
  }

  test(`Jest ${version} with ts-jest`, () => {
    // TypeScript 6 loads no global types unless they are named.
    const files = version === 29 ? {} : { "tsconfig.json": { compilerOptions: { types: ["jest"] } } };
    assert.equal(passed(files, "--preset=ts-jest", "typed"), 1);
  });
}
