// Compiles a zone's lines when they are first asked for, and keeps the tables within a bound on memory.

import { compileYears, compileZone } from "./compile-zone.js";
import type { SourceEra } from "./source-model.js";
import { isoYearAt, type ZoneRules } from "./zone-rules.js";

/** A zone's lines, with what has been compiled of them. */
interface Tables {
  /** For all time. */
  whole?: ZoneRules;
  /** For the first year that the zone was asked about, and its two neighbours. */
  near?: { readonly year: number; readonly rules: ZoneRules };
}

/** All zones of a real release take about a twentieth of this. */
const MAX_BYTES = 48 * 1024 * 1024;

let tablesByZone = new WeakMap<readonly SourceEra[], Tables>();
let bytesKept = 0;

/** Errs on the high side, since most changes share their phase with others. */
function bytesOf({ phases, tail }: ZoneRules): number {
  const all = phases.concat(tail.map(({ phase }) => phase));
  return all.reduce((sum, { nameKey }) => sum + 64 + 2 * nameKey!.length, 64 * tail.length);
}

function keep(eras: readonly SourceEra[], tables: Tables, rules: ZoneRules): ZoneRules {
  if (bytesKept > MAX_BYTES) [tablesByZone, bytesKept] = [new WeakMap(), 0];
  bytesKept += bytesOf(rules);
  tablesByZone.set(eras, tables);
  return rules;
}

export function wholeTable(eras: readonly SourceEra[]): ZoneRules {
  const known = tablesByZone.get(eras)?.whole;
  if (known) return known;
  const whole = compileZone(eras);
  return keep(eras, { whole }, whole);
}

/**
 * A table that has the right offsets and abbreviations for days around an instant.
 *
 * A fast path: a program that asks many zones about the present is spared the compiling of their histories, which would
 * double its time.
 */
export function tableNear(eras: readonly SourceEra[], millis: number): ZoneRules {
  const tables = tablesByZone.get(eras);
  if (tables?.whole) return tables.whole;
  const year = isoYearAt(millis);
  if (tables?.near) return Math.abs(year - tables.near.year) <= 1 ? tables.near.rules : wholeTable(eras);
  const rules = compileYears(eras, year);
  return keep(eras, { near: { year, rules } }, rules);
}
