// Compiles a zone's source lines on first use, and caches the tables up to a memory limit.

import { compileYears, compileZone } from "./compile-zone.js";
import type { SourceEra } from "./source-model.js";
import { isoYearAt, type ZoneRules } from "./zone-rules.js";

/** The tables that have been compiled for one zone. */
interface Tables {
  /** The table for all years. */
  whole?: ZoneRules;
  /** The table for the first year that was looked up, the year before and the year after. */
  near?: { readonly year: number; readonly rules: ZoneRules };
}

/** All zones of a real release take about a twentieth of this. */
const MAX_BYTES = 48 * 1024 * 1024;

let tablesByZone = new WeakMap<readonly SourceEra[], Tables>();
let bytesKept = 0;

/** Estimates a table's memory. The estimate is high, because most changes share their phase object with others. */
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
 * A table whose offsets and abbreviations are correct for the days around an instant.
 *
 * A fast path: a program that looks up the current time in many zones does not need their full histories. Compiling
 * those would double its run time.
 */
export function tableNear(eras: readonly SourceEra[], millis: number): ZoneRules {
  const tables = tablesByZone.get(eras);
  if (tables?.whole) return tables.whole;
  const year = isoYearAt(millis);
  if (tables?.near) return Math.abs(year - tables.near.year) <= 1 ? tables.near.rules : wholeTable(eras);
  const rules = compileYears(eras, year);
  return keep(eras, { near: { year, rules } }, rules);
}
