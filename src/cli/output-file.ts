// Writes the file that `--out` names. A failed write leaves the existing file as it was.

import { appendFileSync, fstatSync, statSync, writeFileSync, type BigIntStats } from "node:fs";
import writeFileAtomic from "write-file-atomic";
import { attempt } from "../node/zone-files.js";
import { IllegalArgumentError } from "../support/errors.js";

/** Whether a path leads to a given file. It compares device and inode numbers, so it also works through links. */
function isFileAt(path: string, other: BigIntStats | undefined): boolean {
  const stats = attempt(() => statSync(path, { bigint: true }));
  return stats !== undefined && stats.dev === other?.dev && stats.ino === other.ino;
}

export function refuseInput(path: string, inputs: readonly string[]): void {
  const input = inputs.find((each) => isFileAt(path, statSync(each, { bigint: true })));
  if (input !== undefined)
    throw new IllegalArgumentError(`--out would overwrite the input ${input}. Name another file.`);
}

/** Whether a path is standard output. Writing `/dev/stdout` would replace a file that the shell is appending to. */
export function isStandardOutput(path: string): boolean {
  return isFileAt(
    path,
    attempt(() => fstatSync(1, { bigint: true })),
  );
}

export function writeOutput(path: string, text: string): void {
  // The new file is renamed over the old one, which would destroy a pipe or a device.
  if (statSync(path, { throwIfNoEntry: false })?.isFile() === false)
    throw new IllegalArgumentError(`${path} is not a file. For a pipe or a device, write > in place of --out.`);
  // Unlike a rename, this fails for a read-only file, and follows a link to a file that does not exist yet.
  appendFileSync(path, "");
  // Given the text, write-file-atomic would not notice when a full disk takes only a part of it.
  writeFileAtomic.sync(path, "", { tmpfileCreated: (temporary) => writeFileSync(temporary, text) });
}
