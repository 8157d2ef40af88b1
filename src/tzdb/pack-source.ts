// Writes the compact form that zone-data.ts reads.

import type { Source, SourceEra, SourceMoment, SourceRule, SourceSaving } from "./source-model.js";
import {
  DATA_FORMAT,
  FIRST_CODE,
  FIRST_MORE_CODE,
  FIRST_YEAR,
  LAST_DIGITS,
  MORE_DIGITS,
  QUARTER_HOUR,
  unpackZone,
  type ZoneData,
} from "./zone-data.js";

function count(value: number): string {
  let text = String.fromCharCode(FIRST_CODE + (value % LAST_DIGITS));
  for (let rest = Math.floor(value / LAST_DIGITS); rest > 0; rest = Math.floor((rest - 1) / MORE_DIGITS)) {
    text = String.fromCharCode(FIRST_MORE_CODE + ((rest - 1) % MORE_DIGITS)) + text;
  }
  return text;
}

function signed(value: number): string {
  return count(value < 0 ? -2 * value - 1 : 2 * value);
}

function seconds(value: number): string {
  return signed(value % QUARTER_HOUR === 0 ? (value / QUARTER_HOUR) * 2 : value * 2 + 1);
}

function moment(at: SourceMoment): string {
  return count(at.clock * 14 + at.month) + count(at.day + 6) + count(at.weekday) + seconds(at.seconds);
}

function saving({ saveSeconds, isDst }: SourceSaving): string {
  return seconds(saveSeconds) + count(isDst ? 1 : 0);
}

/** Returns a function that writes each year as its difference from the last. */
function yearWriter(): (year: number) => string {
  let previous = FIRST_YEAR;
  return (year) => {
    const text = signed(year - previous);
    previous = year;
    return text;
  };
}

/** Gives each distinct item a number, in order of first use. */
function numberIn<T>(table: Map<T, number>, item: T): number {
  if (!table.has(item)) table.set(item, table.size);
  return table.get(item)!;
}

/** `keepsID` says which links answer under their own name. */
export function packSource({ version, zones, links }: Source, keepsID: (link: string) => boolean): ZoneData {
  const names = new Map<string, number>();
  const ruleTexts = new Map<string, number>();
  const ruleNumbers = new Map<readonly SourceRule[], number>();

  const packRules = (rules: readonly SourceRule[]): string => {
    const year = yearWriter();
    const packRule = (rule: SourceRule): string =>
      year(rule.fromYear) +
      count(rule.toYear === Infinity ? 0 : rule.toYear - rule.fromYear + 1) +
      moment(rule) +
      saving(rule) +
      count(numberIn(names, rule.letters));
    return rules.map(packRule).join("");
  };

  const ruleNumber = (rules: readonly SourceRule[]): number => {
    if (!ruleNumbers.has(rules)) ruleNumbers.set(rules, numberIn(ruleTexts, packRules(rules)));
    return ruleNumbers.get(rules)!;
  };

  const packZone = (eras: readonly SourceEra[]): string => {
    const year = yearWriter();
    const packEra = (era: SourceEra): string =>
      seconds(era.standardSeconds) +
      (era.rules ? count(ruleNumber(era.rules) + 1) : count(0) + saving(era)) +
      count(numberIn(names, era.format)) +
      (era.until ? count(1) + year(era.until.year) + moment(era.until) : count(0));
    return eras.map(packEra).join("");
  };

  const ids = [...zones.keys(), ...links.keys()].sort();
  const indexes = new Map(ids.map((id, index) => [id, index]));
  const entries = ids.map((id) => (links.has(id) ? indexes.get(links.get(id)!)! : packZone(zones.get(id)!)));
  const ownIDs = ids.flatMap((id, index) => (links.has(id) && keepsID(id) ? [index] : []));
  return { format: DATA_FORMAT, version, ids, entries, ownIDs, rules: [...ruleTexts.keys()], names: [...names.keys()] };
}

/** Keeps some IDs, the zones that they link to, and the other links to those zones. */
export function selectZones(data: ZoneData, wanted: ReadonlySet<string>): ZoneData {
  const { ids, entries } = data;
  const zoneIndex = (index: number): number => (typeof entries[index] === "number" ? entries[index] : index);
  const kept = new Set(ids.flatMap((id, index) => (wanted.has(id) ? [zoneIndex(index)] : [])));
  const zones = new Map<string, SourceEra[]>();
  const links = new Map<string, string>();
  entries.forEach((entry, index) => {
    if (!kept.has(zoneIndex(index))) return;
    if (typeof entry === "string") zones.set(ids[index], unpackZone(data, entry));
    else links.set(ids[index], ids[entry]);
  });
  const ownIDs = new Set(data.ownIDs.map((index) => ids[index]));
  return packSource({ version: data.version, zones, links }, (link) => ownIDs.has(link));
}
