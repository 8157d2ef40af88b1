// Keeps what the tests of the bundled data compare it with: the release's rules, and what zic and zdump make of them.

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { IllegalArgumentError } from "../../support/errors.js";
import { baseName } from "../../tzdb/release.js";
import { linesIn, toCanonicalText, toZicInput } from "./source-text.js";
import type { PreparedRelease } from "./write-release.js";

/** `root` is the project's folder. Nothing is written when zic is missing or rejects the release. */
export function recordRelease({ original, release, tables }: PreparedRelease, root: string): void {
  // zic gets IANA's own lines, so its answers do not depend on how this project reads or rewrites them.
  const { status, stdout } = spawnSync(process.execPath, [join(root, "test/recorders/record-zdump.js")], {
    input: toZicInput(linesIn(original)),
    encoding: "utf8",
    stdio: ["pipe", "pipe", "inherit"],
  });
  if (status !== 0) throw new IllegalArgumentError("Recording the tests' answers failed. It needs zic and zdump.");
  const files = [
    { name: "tzdata.zi", text: toCanonicalText(release) },
    { name: "zdump-digests.tsv", text: stdout },
    ...tables,
  ];
  for (const { name, text } of files) writeFileSync(join(root, "test/bundled-release/release", baseName(name)), text);
}
