import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { loadCommands, run } from "../../src/cli/run.js";
import { temporaryFolder } from "./fixtures.js";

const commands = await loadCommands(["compile"]);

/** Runs the command in this process. */
export function zonetime(...args) {
  return run(commands, args);
}

/** The outcome of a command that is refused, to compare with `toEqual`. */
export function refusal(message, exitCode = 1) {
  return { output: "", messages: expect.stringMatching(message), exitCode };
}

/** Writes files into a folder that lasts for one test. Returns a function from a name to its path. */
export function writeFiles(files = {}) {
  const folder = temporaryFolder(onTestFinished);
  const pathOf = (name = "") => join(folder, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(pathOf(name)), { recursive: true });
    writeFileSync(pathOf(name), content);
  }
  return pathOf;
}
