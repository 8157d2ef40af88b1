// Writes the compact form that zone-data.ts reads.

import { parseSource } from "./parse-source.js";
import type { Release } from "./release.js";
import {
  NEW_YEAR,
  type Source,
  type SourceEra,
  type SourceMoment,
  type SourceRule,
  type SourceSaving,
} from "./source-model.js";
import {
  BASE_YEAR,
  CHANGE_TABLE,
  DATA_FORMAT,
  DAY_SPAN,
  DIGITS,
  expectedOffset,
  FORMAT_TABLE,
  LAST_DIGITS,
  LINK_MARK,
  MORE_DIGITS,
  QUARTER_HOUR,
  UNTIL_TABLE,
  WITHIN_LIMITS,
  ZoneDataReader,
  type CheckedZoneData,
  type ZoneData,
} from "./zone-data.js";

function count(value: number): string {
  let text = DIGITS[value % LAST_DIGITS];
  for (let rest = Math.floor(value / LAST_DIGITS); rest > 0; rest = Math.floor((rest - 1) / MORE_DIGITS)) {
    text = DIGITS[LAST_DIGITS + ((rest - 1) % MORE_DIGITS)] + text;
  }
  return text;
}

function signed(value: number): string {
  return count(value < 0 ? -2 * value - 1 : 2 * value);
}

function seconds(value: number): string {
  return signed(value % QUARTER_HOUR === 0 ? (value / QUARTER_HOUR) * 2 : value * 2 + 1);
}

function day({ day, weekday }: SourceMoment): string {
  return count(weekday === 0 ? day : (8 - weekday) * DAY_SPAN + day + 6);
}

function time(at: SourceMoment): string {
  return seconds(at.seconds) + count(at.clock);
}

function saving({ saveSeconds, isDst }: SourceSaving): string {
  return seconds(saveSeconds) + count(+isDst);
}

/** A short text that is the same for equal rules. JSON would take tens of megabytes for the largest sources. */
function keyOfRule(rule: SourceRule): string {
  const { fromYear, toYear, at, letters } = rule;
  return [fromYear, toYear, at.month, day(at), time(at), saving(rule), letters].join(" ");
}

/** Numbers distinct texts. */
class Table {
  readonly #uses = new Map<string, number>();
  #numbers = new Map<string, number>();

  numberOf(text: string, first = 0): string {
    this.#uses.set(text, (this.#uses.get(text) ?? 0) + 1);
    if (!this.#numbers.has(text)) this.#numbers.set(text, this.#numbers.size);
    return count(first + this.#numbers.get(text)!);
  }

  /** Gives the one-character numbers to the most common texts. The others are sorted, which compresses best. */
  renumber(): void {
    const texts = this.texts().sort((a, b) => this.#uses.get(b)! - this.#uses.get(a)!);
    this.#numbers = new Map(
      [...texts.slice(0, LAST_DIGITS), ...texts.slice(LAST_DIGITS).sort()].map((text, i) => [text, i]),
    );
  }

  texts(): string[] {
    return Array.from(this.#numbers.keys());
  }
}

function packIDs(ids: readonly string[]): string[] {
  return ids.map((id, i) => {
    let shared = 0;
    while (i > 0 && shared < Math.min(id.length, LAST_DIGITS - 1) && id[shared] === ids[i - 1][shared]) shared++;
    return count(shared) + id.slice(shared);
  });
}

/** `keepsID` says which links keep their own ID instead of taking their target's. */
function packSource({ version, zones, links }: Source, keepsID: (link: string) => boolean): CheckedZoneData {
  const ids = [...Array.from(zones.keys()), ...Array.from(links.keys())].sort();
  const indexes = new Map(ids.map((id, index) => [id, index]));
  const names = new Table();
  const tables = new Map([UNTIL_TABLE, CHANGE_TABLE, FORMAT_TABLE].map((list) => [list, new Table()]));
  const lookUp = (table: number, text: string, first = 0): string => tables.get(table)!.numberOf(text, first);

  const ruleSets = new Map<string, readonly SourceRule[]>();
  const ruleNumbers = new Map<readonly SourceRule[] | undefined, number>([[undefined, 0]]);
  for (const { rules } of ids.flatMap((id) => zones.get(id) ?? [])) {
    if (ruleNumbers.has(rules)) continue;
    const key = rules!.map(keyOfRule).join("\n");
    ruleNumbers.set(rules, ruleSets.has(key) ? ruleNumbers.get(ruleSets.get(key))! : ruleSets.set(key, rules!).size);
  }

  const packUntil = (at: SourceMoment): string =>
    at.month === NEW_YEAR.month && day(at) + time(at) === day(NEW_YEAR) + time(NEW_YEAR)
      ? count(0)
      : lookUp(UNTIL_TABLE, count(at.month) + time(at), 1) + day(at);
  const packEra = (era: SourceEra, i: number, eras: readonly SourceEra[]): string =>
    seconds(era.standardSeconds - expectedOffset(eras[i - 1])) +
    count(ruleNumbers.get(era.rules)!) +
    lookUp(FORMAT_TABLE, saving(era) + names.numberOf(era.format)) +
    (era.until ? signed(era.untilYear - (i > 0 ? eras[i - 1].untilYear : BASE_YEAR)) + packUntil(era.until) : "");
  const packEntry = (id: string): string =>
    zones.get(id)?.map(packEra).join("") ?? LINK_MARK.repeat(keepsID(id) ? 2 : 1) + count(indexes.get(links.get(id)!)!);
  const ruleColumns: ((rule: SourceRule, index: number, rules: readonly SourceRule[]) => string)[] = [
    ({ fromYear, toYear }, i, rules) =>
      signed(fromYear - (i > 0 ? rules[i - 1].fromYear : BASE_YEAR)) +
      count(toYear === Infinity ? 0 : toYear - fromYear + 1),
    (rule) => count(rule.at.month) + day(rule.at),
    (rule) => lookUp(CHANGE_TABLE, time(rule.at) + saving(rule) + names.numberOf(rule.letters)),
  ];
  const packLists = (): string[][] => [
    ids.map(packEntry),
    ...ruleColumns.map((column) => Array.from(ruleSets.values()).map((rules) => rules.map(column).join(""))),
  ];

  // The first pass only counts how often each table entry is used.
  packLists();
  for (const table of tables.values()) table.renumber();
  const lists = [...packLists(), ...Array.from(tables.values()).map((table) => table.texts())];
  return {
    format: DATA_FORMAT,
    version,
    lists: lists.map((list) => list.join(" ")),
    names: names.texts().join("\n"),
    ids: packIDs(ids).join("\n"),
    [WITHIN_LIMITS]: true,
  };
}

export function compileRelease(release: Release): ZoneData {
  return packSource(parseSource(release), (link) => release.listedIDs.has(link));
}

/** Keeps some IDs, the zones that they link to, and the other links to those zones. */
export function selectZones(data: ZoneData, wanted: ReadonlySet<string>): ZoneData {
  const reader = new ZoneDataReader(data);
  const rulesOf = (index: number): number => reader.targetOf(reader.answerOf(index));
  const kept = new Set(reader.ids.flatMap((id, index) => (wanted.has(id) ? [rulesOf(index)] : [])));
  const zones = new Map<string, SourceEra[]>();
  const links = new Map<string, string>();
  reader.ids.forEach((id, index) => {
    const target = rulesOf(index);
    if (!kept.has(target)) return;
    if (target === index) zones.set(id, reader.erasOf(index));
    else links.set(id, reader.ids[target]);
  });
  const ownIDs = new Set(reader.ids.filter((_, index) => reader.keepsID(index)));
  return packSource({ version: data.version, zones, links }, (link) => ownIDs.has(link));
}
