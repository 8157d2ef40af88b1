// Writes to a path as a shell's `>` does. Where possible, a failed write leaves the existing file intact.

import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  fstatSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type BigIntStats,
  type Stats,
} from "node:fs";
import { dirname, join } from "node:path";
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

/** Whether a path is standard output. Opening `/dev/stdout` again would empty a file that the shell is appending to. */
export function isStandardOutput(path: string): boolean {
  return isFileAt(
    path,
    attempt(() => fstatSync(1, { bigint: true })),
  );
}

export function writeOutput(path: string, text: string): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  // Replace only a regular file that has one link. Renaming would remove a pipe or a device, and would break hard
  // links.
  if (!stats?.isFile() || stats.nlink !== 1 || !replace(realpathSync(path), stats, text)) writeFileSync(path, text);
}

/** Replaces a file atomically. It returns false if this user cannot create a matching file in the same folder. */
function replace(path: string, { mode, uid, gid }: Stats, text: string): boolean {
  accessSync(path, constants.W_OK);
  const temporary = join(dirname(path), `.zonetime-${crypto.randomUUID()}`);
  try {
    writeFileSync(temporary, text, { flag: "wx", mode: 0o600 });
    chownSync(temporary, uid, gid);
    chmodSync(temporary, mode);
    renameSync(temporary, path);
    return true;
  } catch (error) {
    // A file that is mounted into a container is busy, and cannot be renamed over.
    if (["EACCES", "EPERM", "EROFS", "EBUSY"].includes((error as NodeJS.ErrnoException).code!)) return false;
    throw error;
  } finally {
    attempt(() => rmSync(temporary));
  }
}
