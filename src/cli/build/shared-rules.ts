// IANA's region files have a few sets of rules twice. RussiaAsia, for example, repeats a part of Russia, so that the file
// `asia` can be compiled alone. tzdata.zi has only the originals. This module drops the copies too, so that both layouts
// of a release give the same data.

import { isDeepStrictEqual } from "node:util";
import { compileZone } from "../../tzdb/compile-zone.js";
import { parseSource } from "../../tzdb/parse-source.js";
import type { Release } from "../../tzdb/release.js";
import { linesOf } from "../../tzdb/source-line.js";
import { linesIn, toZicInput } from "./source-text.js";

const SUFFIX = "Asia";

const isRule = ([kind]: readonly string[]): boolean => /^r/i.test(kind);

function compiled(release: Release): unknown {
  return new Map(Array.from(parseSource(release).zones, ([id, eras]) => [id, compileZone(eras)]));
}

/** Returns the release as it is if dropping the copies would change any zone. */
export function withoutCopiedRules(release: Release): Release {
  const lines = linesIn(release);
  const names = new Set(lines.filter(isRule).map(([, name]) => name));
  const originals = new Map([...names].filter((name) => names.has(name + SUFFIX)).map((name) => [name + SUFFIX, name]));
  if (originals.size === 0) return release;

  // The release's own files are read first, so that an error names the file and the line.
  const expected = compiled(release);
  const kept = lines
    .filter((fields) => !(isRule(fields) && originals.has(fields[1])))
    .map((fields) => fields.map((field) => originals.get(field) ?? field));
  const shorter = { ...release, files: [linesOf("", toZicInput(kept))] };
  return isDeepStrictEqual(compiled(shorter), expected) ? shorter : release;
}
