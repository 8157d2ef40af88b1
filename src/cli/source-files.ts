import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { IllegalArgumentError } from "../support/errors.js";
import { MAX_SOURCE_LENGTH } from "../tzdb/parse-source.js";

const REGION_FILES = [
  "africa",
  "antarctica",
  "asia",
  "australasia",
  "europe",
  "northamerica",
  "southamerica",
  "etcetera",
  "factory",
  "backward",
];

function readText(path: string): string {
  const stats = statSync(path);
  if (!stats.isFile()) throw new IllegalArgumentError(`${path} is not a file.`);
  if (stats.size > MAX_SOURCE_LENGTH) throw new IllegalArgumentError(`${path} is over the limit of 16 MiB.`);
  const bytes = readFileSync(path);
  // Windows tools often save text as UTF-16, with a byte-order mark.
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

/** The text of a source file, or of a release's folder: its `tzdata.zi`, or else its region files. */
export function readSourceFiles(path: string): string[] {
  if (!statSync(path).isDirectory()) return [readText(path)];
  const present = (names: string[]): string[] =>
    names.map((name) => join(path, name)).filter((file) => existsSync(file));
  const compact = present(["tzdata.zi"]);
  if (compact.length > 0) return compact.map(readText);

  const texts = present(REGION_FILES).map(readText);
  if (texts.length === 0) throw new IllegalArgumentError(`${path} has neither tzdata.zi nor IANA's region files.`);
  return [...texts, ...present(["version"]).map((file) => `# version ${readText(file).trim()}`)];
}
