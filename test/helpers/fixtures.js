import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";

export function fixturePath(name) {
  return fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
}

export function fixtureText(name) {
  const bytes = readFileSync(fixturePath(name));
  return String(name.endsWith(".gz") ? gunzipSync(bytes) : bytes);
}

export function fixtureRows(name) {
  return fixtureText(name)
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t"));
}

const removeAtExit = [];
process.on("exit", () => removeAtExit.forEach((remove) => remove()));

/** A new folder that is removed when `onFinish` calls back: pass a test hook, or leave it to the process's exit. */
export function temporaryFolder(onFinish = (remove) => removeAtExit.push(remove)) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "zonetime-")));
  onFinish(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
