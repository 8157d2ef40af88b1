// Turns the paths on a command line into texts: files, and the releases in folders and archives.

import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { IllegalArgumentError } from "../support/errors.js";
import { baseName, MAX_SOURCE_LENGTH, RELEASE_FILES, type SourceFile } from "../tzdb/release.js";
import { gunzip, readTar, type TarEntry } from "./archive.js";

export interface Sources {
  readonly files: SourceFile[];
  /** Every file on disk that was read. */
  readonly paths: string[];
}

function overLimit(path: string): Error {
  return new IllegalArgumentError(`${path} takes the source over the limit of 16 MiB.`);
}

function decode(name: string, bytes: Buffer): SourceFile {
  if (bytes.toString("latin1", 0, 4) === "TZif") {
    throw new IllegalArgumentError(
      `${name} is a TZif file, which zic has compiled. Give its source, such as tzdata.zi.`,
    );
  }
  try {
    return { name, text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch (error) {
    const advice = "Save it as UTF-8. If it is an archive, unpack it, or give a .tar, .tar.gz or .tgz file.";
    throw new IllegalArgumentError(`${name} is not UTF-8 text. ${advice}`, { cause: error });
  }
}

function requireRelease(path: string, files: SourceFile[]): SourceFile[] {
  if (files.some(({ name }) => !/^version$|\.(?:tab|list)$/.test(baseName(name)))) return files;
  throw new IllegalArgumentError(`${path} has neither tzdata.zi nor IANA's region files.`);
}

function filesInTar(path: string, entries: readonly TarEntry[], wanted: readonly string[]): SourceFile[] {
  return wanted.flatMap((name) => {
    const found = entries.filter((entry) => baseName(entry.path) === name);
    if (found.length > 1) throw new IllegalArgumentError(`${path} has ${name} more than once. Give it one release.`);
    return found.map(({ isFile, chunks }) => {
      if (!isFile) throw new IllegalArgumentError(`${name} in ${path} is not a plain file. Unpack the archive first.`);
      return decode(`${path}/${name}`, Buffer.concat(chunks));
    });
  });
}

/** A file's name says whether it is packed. From a folder or an archive, only the `wanted` files are taken. */
export function readSourceFiles(given: readonly string[], wanted: readonly string[] = RELEASE_FILES): Sources {
  const paths: string[] = [];
  const read = (path: string): Buffer => {
    const stats = statSync(path);
    if (!stats.isFile()) throw new IllegalArgumentError(`${path} is not a file.`);
    if (stats.size > MAX_SOURCE_LENGTH) throw overLimit(path);
    paths.push(path);
    return readFileSync(path);
  };
  const filesAt = (path: string): SourceFile[] => {
    if (statSync(path).isDirectory()) {
      const present = wanted.map((name) => join(path, name)).filter((file) => existsSync(file));
      return requireRelease(
        path,
        present.map((file) => decode(file, read(file))),
      );
    }
    if (/\.(?:tar|tar\.gz|tgz)$/i.test(path))
      return requireRelease(path, filesInTar(path, readTar(path, read(path)), wanted));
    return [decode(path, /\.gz$/i.test(path) ? gunzip(path, read(path)) : read(path))];
  };

  let total = 0;
  const files = given.flatMap((path) => {
    const found = filesAt(path);
    total = found.reduce((sum, { text }) => sum + text.length, total);
    if (total > MAX_SOURCE_LENGTH) throw overLimit(path);
    return found;
  });
  return { files, paths };
}
