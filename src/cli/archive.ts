// Reads gzip and tar in memory. Nothing is written to disk, so the paths inside an archive are only labels.

import { gunzipSync } from "node:zlib";
import { IllegalArgumentError } from "../support/errors.js";
import { MAX_SOURCE_LENGTH } from "../tzdb/release.js";

const BLOCK = 512;

/** Unsupported formats, by their first bytes. IANA's full download, which includes its programs, uses lzip. */
const OTHER_FORMATS = { "4c5a4950": "lzip", "504b0304": "zip", fd377a58: "xz", "425a68": "bzip2", "28b52ffd": "zstd" };

export interface TarEntry {
  readonly path: string;
  /** The content of the file. It is `undefined` for a link or a folder. */
  readonly bytes: Buffer | undefined;
}

function damaged(name: string, reason: string): never {
  throw new IllegalArgumentError(`${name} is damaged: ${reason}. Download it again.`);
}

/** Decompresses gzip, and returns uncompressed bytes as they are. It throws for other compression formats. */
export function uncompress(name: string, bytes: Buffer): Buffer {
  const start = bytes.toString("hex", 0, 4);
  const other = Object.entries(OTHER_FORMATS).find(([magic]) => start.startsWith(magic));
  if (other) {
    throw new IllegalArgumentError(`${name} is in ${other[1]} format. Unpack it, or use IANA's tzdata-latest.tar.gz.`);
  }
  if (!start.startsWith("1f8b")) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_SOURCE_LENGTH });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== "ERR_BUFFER_TOO_LARGE") damaged(name, message);
    throw new IllegalArgumentError(`${name} unpacks to more than the limit of 16 MiB.`);
  }
}

function textIn(bytes: Buffer, start: number, end: number): string {
  return bytes.toString("utf8", start, end).split("\0", 1)[0];
}

function octalIn(header: Buffer, start: number, end: number): number {
  return Number(`0o${textIn(header, start, end).trim()}`);
}

/** Whether a tar header's checksum is correct. In the sum, the checksum field itself counts as spaces. */
function hasChecksum(header: Buffer): boolean {
  return header.reduce((sum, byte, i) => sum + (i >= 148 && i < 156 ? 32 : byte), 0) === octalIn(header, 148, 156);
}

/** The oldest tar format has no magic string, so only its checksum identifies it. */
export function isTar(bytes: Buffer): boolean {
  return textIn(bytes, 257, 262) === "ustar" || hasChecksum(bytes.subarray(0, BLOCK));
}

export function readTar(name: string, tar: Buffer): TarEntry[] {
  const entries: TarEntry[] = [];
  let longPath: string | undefined;
  for (let position = 0; ;) {
    const header = tar.subarray(position, (position += BLOCK));
    if (header.length < BLOCK) damaged(name, "it is cut short");
    if (header.every((byte) => byte === 0)) {
      if (tar.subarray(position).some((byte) => byte !== 0)) damaged(name, "it has data after its end");
      return entries;
    }
    const size = octalIn(header, 124, 136);
    if (!hasChecksum(header) || Number.isNaN(size)) damaged(name, "a file's header is not valid");
    const bytes = tar.subarray(position, position + size);
    position += Math.ceil(size / BLOCK) * BLOCK;

    // GNU tar and pax put a long path in an entry of its own, before the file's.
    const type = textIn(header, 156, 157);
    if (type === "L") longPath = textIn(bytes, 0, size);
    else if (type === "x") longPath = /^\d+ path=(.*)/m.exec(bytes.toString())?.[1];
    else {
      entries.push({
        path: longPath ?? textIn(header, 0, 100),
        bytes: type === "0" || type === "" ? bytes : undefined,
      });
      longPath = undefined;
    }
  }
}
