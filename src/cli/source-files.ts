// Turns the paths on a command line into texts: files, and the releases in folders and archives.

import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { IllegalArgumentError } from "../support/errors.js";
import { baseName, MAX_SOURCE_LENGTH, RELEASE_FILES, type SourceFile } from "../tzdb/release.js";
import { isTar, readTar, uncompress } from "./archive.js";

export interface Sources {
  readonly files: SourceFile[];
  /** Every file on disk that was read. */
  readonly paths: string[];
}

function decode(name: string, bytes: Buffer): SourceFile {
  if (bytes.toString("latin1", 0, 4) === "TZif") {
    throw new IllegalArgumentError(
      `${name} is a TZif file, which zic has compiled. Give its source, such as tzdata.zi.`,
    );
  }
  // Windows tools often save text as UTF-16, with a byte-order mark.
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  return { name, text: new TextDecoder(encoding).decode(bytes) };
}

function requireRelease(path: string, files: SourceFile[]): SourceFile[] {
  if (files.some(({ name }) => !/^version$|\.(?:tab|list)$/.test(baseName(name)))) return files;
  throw new IllegalArgumentError(`${path} has neither tzdata.zi nor IANA's region files.`);
}

function filesInTar(path: string, tar: Buffer, wanted: readonly string[]): SourceFile[] {
  const entries = readTar(path, tar);
  return wanted.flatMap((name) => {
    const found = entries.filter((entry) => baseName(entry.path) === name);
    if (found.length > 1) throw new IllegalArgumentError(`${path} has ${name} more than once. Give it one release.`);
    return found.map(({ bytes }) => {
      if (!bytes) throw new IllegalArgumentError(`${name} in ${path} is not a plain file. Unpack the archive first.`);
      return decode(`${path}/${name}`, bytes);
    });
  });
}

/** From a folder or an archive, only the `wanted` files are taken. */
export function readSourceFiles(given: readonly string[], wanted: readonly string[] = RELEASE_FILES): Sources {
  const paths: string[] = [];
  let total = 0;
  const read = (path: string): Buffer => {
    const stats = statSync(path);
    if (!stats.isFile()) throw new IllegalArgumentError(`${path} is not a file.`);
    const bytes = stats.size > MAX_SOURCE_LENGTH ? undefined : uncompress(path, readFileSync(path));
    if (!bytes || (total += bytes.length) > MAX_SOURCE_LENGTH) {
      throw new IllegalArgumentError(`${path} takes the source over the limit of 16 MiB.`);
    }
    paths.push(path);
    return bytes;
  };

  const files = given.flatMap((path) => {
    if (statSync(path).isDirectory()) {
      const present = wanted.map((name) => join(path, name)).filter((file) => existsSync(file));
      return requireRelease(
        path,
        present.map((file) => decode(file, read(file))),
      );
    }
    const bytes = read(path);
    if (isTar(bytes)) return requireRelease(path, filesInTar(path, bytes, wanted));
    if (/\.(?:tar|tar\.gz|tgz)$/i.test(path)) {
      throw new IllegalArgumentError(`${path} is not a tar archive, and may be an error page. Download it again.`);
    }
    return decode(path, bytes);
  });
  return { files, paths };
}
