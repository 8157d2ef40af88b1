// Unpacks gzip and tar in memory. Nothing is written to disk, so the paths inside an archive are only labels.

import { gunzipSync } from "node:zlib";
import { Parser } from "tar/parse";
import type { ReadEntry } from "tar/read-entry";
import { IllegalArgumentError } from "../support/errors.js";
import { MAX_SOURCE_LENGTH } from "../tzdb/release.js";

/** The parser inflates each piece whole before it checks the size. A piece of this length gives at most 8 MiB. */
const PIECE_LENGTH = 8192;

export interface TarEntry {
  readonly path: string;
  readonly isFile: boolean;
  readonly chunks: Buffer[];
}

function tooLarge(name: string): Error {
  return new IllegalArgumentError(`${name} unpacks to more than the limit of 16 MiB.`);
}

function damaged(name: string, reason: string): Error {
  return new IllegalArgumentError(`${name} is damaged, or is not what its name says (${reason}). Download it again.`);
}

export function gunzip(name: string, bytes: Buffer): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_SOURCE_LENGTH });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code === "ERR_BUFFER_TOO_LARGE" ? tooLarge(name) : damaged(name, message);
  }
}

/** The entries of a tar archive, which may be gzipped. */
export function readTar(name: string, bytes: Buffer): TarEntry[] {
  const entries: TarEntry[] = [];
  const outcome: { error?: Error; isWhole?: true } = {};
  const parser = new Parser({ strict: true, zstd: false });
  parser.on("entry", (entry: ReadEntry) => {
    const chunks: Buffer[] = [];
    entries.push({ path: entry.path, isFile: entry.type === "File", chunks });
    entry.on("data", (chunk) => chunks.push(chunk));
  });
  parser.on("eof", () => (outcome.isWhole = true));
  parser.on("error", (error: Error) => (outcome.error ??= error));

  for (let start = 0; start < bytes.length && !outcome.error; start += PIECE_LENGTH) {
    const piece = bytes.subarray(start, start + PIECE_LENGTH);
    // The parser's limit is a multiple of the bytes that it has been given so far.
    parser.maxDecompressionRatio = MAX_SOURCE_LENGTH / (start + piece.length);
    parser.write(piece);
  }
  parser.end();
  const { error, isWhole } = outcome;
  if (error) throw error.message.includes("decompression ratio") ? tooLarge(name) : damaged(name, error.message);
  if (!isWhole) throw damaged(name, "it is cut short");
  return entries;
}
