// Keeps what the tests of the bundled data compare it with: the release's own text, and what zic and zdump make of it.

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { IllegalArgumentError } from "../../support/errors.js";
import { baseName, type Release } from "../../tzdb/release.js";
import type { PreparedRelease } from "./write-release.js";

/** The release as one file for zic, with the one-letter keywords of tzdata.zi. */
function toOneFile({ version, files }: Release): string {
  let text = `# version ${version}\n`;
  for (const lines of files) {
    lines(({ fields: [first, ...rest] }) => {
      text += `${[/^[a-z]/i.test(first) ? first[0].toUpperCase() : first, ...rest].join(" ")}\n`;
    });
  }
  return text;
}

/** `root` is the project's folder. Nothing is written when zic is missing or refuses the release. */
export function recordRelease({ release, tables }: PreparedRelease, root: string): void {
  const source = toOneFile(release);
  const { status, stdout } = spawnSync(process.execPath, [join(root, "test/tools/record-zdump.js")], {
    input: source,
    encoding: "utf8",
    stdio: ["pipe", "pipe", "inherit"],
  });
  if (status !== 0) throw new IllegalArgumentError("Recording the tests' answers failed. It needs zic and zdump.");
  const files = [{ name: "tzdata.zi", text: source }, { name: "zdump-digests.tsv", text: stdout }, ...tables];
  for (const { name, text } of files) writeFileSync(join(root, "test/data/release", baseName(name)), text);
}
