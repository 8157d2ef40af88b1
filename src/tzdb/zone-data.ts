// Format 1 of compiled zone data, and its reader. Users store this format: a change to it needs
// a new number, and this reader must stay. docs/zone-data.md describes the layout.

import { IllegalArgumentError } from "../support/errors.js";
import { countUpTo } from "../support/math.js";
import { HOME_ZONES } from "./data/home-zones.js";
import { ZoneLimits, type Culprit } from "./source-limits.js";
import { NEW_YEAR, type SourceEra, type SourceMoment, type SourceRule } from "./source-model.js";

/**
 * Zone rules in compact form, as `zonetime compile` writes them. Give it to a `ZoneDataProvider`.
 * @category Zone data
 */
export interface ZoneData {
  /** The version of this layout. */
  readonly format: number;
  /** The IANA release, such as `2026f`. */
  readonly version: string;
  /** Lists of packed numbers, with spaces between the items. */
  readonly lists: readonly string[];
  /** The abbreviation formats and the letters of rules, one on each line. */
  readonly names: string;
  /**
   * The IDs of all zones and links, sorted, one on each line. The first character of a line encodes how many leading
   * characters the ID shares with the previous ID, and the rest of the ID follows.
   */
  readonly ids: string;
}

export const DATA_FORMAT = 1;

/**
 * Marks data that was checked when it was created, so it need not be fully unpacked and checked when it is loaded. It
 * is a symbol, so data from a file cannot have it.
 */
export const WITHIN_LIMITS = /* @__PURE__ */ Symbol("within limits");

export interface CheckedZoneData extends ZoneData {
  readonly [WITHIN_LIMITS]?: true;
}

/** Limits the memory of unpacked data. A source of 16 MiB cannot reach this limit. A rule counts as four items. */
const MAX_ITEMS = 4_000_000;

// The indexes in `lists`. Similar values are stored together and repeated values in tables, which compresses best.
export const ZONE_LIST = 0;
export const RULE_YEARS_LIST = 1;
export const RULE_DAYS_LIST = 2;
export const RULE_CHANGES_LIST = 3;
export const UNTIL_TABLE = 4;
export const CHANGE_TABLE = 5;
export const FORMAT_TABLE = 6;

/**
 * A whole number is written as zero or more "more" digits and then one "last" digit. This string has the "last" digits
 * first. Small numbers use the most common letters in JavaScript, so that data and code compress well together.
 */
export const DIGITS = "etnriasoluhcdfmgpybMvkwDASTO#$%&'()*+,-./0123456789:;<=>?@BCEFGHIJKLNPQRUVWXYZ[]^_`jqxz{|}~";
export const LAST_DIGITS = 80;
export const MORE_DIGITS = 11;

/** A day without a weekday is stored as its number. After those, each weekday has a range of this many numbers. */
export const DAY_SPAN = 38;

/** Most times are whole quarter hours, which take one character. */
export const QUARTER_HOUR = 900;
export const BASE_YEAR = 1900;

/** An offset is stored as its difference from this value: the previous line's offset, rounded to a whole hour. */
export function expectedOffset(previous: SourceEra | undefined): number {
  return Math.round((previous?.standardSeconds ?? 0) / 3600) * 3600;
}

/** A zone's entry starts with this once if it is a link, and twice if the link keeps its own ID. */
export const LINK_MARK = "!";

function damaged(): never {
  throw new IllegalArgumentError("The zone data is damaged. Write it again with zonetime compile.");
}

const COMPILED_DATA: Culprit = {
  fail(reason) {
    throw new IllegalArgumentError(`The zone data is damaged or too large: ${reason}.`);
  },
};

/** The numbers of one item. */
class Numbers {
  #position = 0;

  constructor(private readonly text: string = damaged()) {}

  hasMore(): boolean {
    return this.#position < this.text.length;
  }

  count(max = 2 ** 30): number {
    for (let value = 0; value <= max;) {
      const digit = DIGITS.indexOf(this.text[this.#position++]);
      const isLast = digit < LAST_DIGITS;
      value = isLast ? value * LAST_DIGITS + digit : value * MORE_DIGITS + digit - LAST_DIGITS + 1;
      if (digit < 0) break;
      if (isLast && value <= max) return value;
    }
    return damaged();
  }

  signed(): number {
    const count = this.count();
    return (count >> 1) ^ -(count & 1);
  }

  /** Reads a year, which is stored as its difference from the previous year. */
  year(previous: number): number {
    const year = previous + this.signed();
    return Math.abs(year) <= 9999 ? year : damaged();
  }

  seconds(): number {
    const value = this.signed();
    return value & 1 ? value >> 1 : (value >> 1) * QUARTER_HOUR;
  }
}

function readMoment(months: Numbers, days: Numbers, times: Numbers): SourceMoment {
  const month = months.count(13);
  const code = days.count(8 * DAY_SPAN - 1);
  const span = Math.floor(code / DAY_SPAN);
  const day = span > 0 ? (code % DAY_SPAN) - 6 : code;
  return { month, day, weekday: span && 8 - span, seconds: times.seconds(), clock: times.count(2) };
}

/** Unpacks zones on demand. */
export class ZoneDataReader {
  readonly ids: string[];
  readonly #lists: string[][];
  readonly #names: readonly string[];
  readonly #ruleSets = new Map<number, SourceRule[]>();
  #itemsLeft = MAX_ITEMS;

  constructor(data: CheckedZoneData) {
    const { lists } = data;
    let id = "";
    this.ids = this.#split(data.ids, "\n").map((packed) => {
      id = id.substring(0, DIGITS.indexOf(packed[0])) + packed.slice(1);
      // The prefix that an ID shares with the previous one takes no space in the data, but it does take memory here.
      this.#takeRoom((id.length - packed.length) / 32);
      return id;
    });
    this.#lists = lists.slice(0, FORMAT_TABLE + 1).map((list) => this.#split(list, " "));
    this.#names = this.#split(data.names, "\n");
    if (lists.length <= FORMAT_TABLE || this.#lists[ZONE_LIST].length !== this.ids.length) damaged();
    if (data[WITHIN_LIMITS]) return;
    const limits = new ZoneLimits();
    this.ids.forEach((each, index) => {
      if (index > 0 && each <= this.ids[index - 1]) damaged();
      if (this.#lists[ZONE_LIST][this.targetOf(index)][0] === LINK_MARK) damaged();
      if (this.targetOf(index) === index) this.erasOf(index, limits);
    });
  }

  /** The index of an ID, or -1. */
  indexOf(id: string): number {
    const index = countUpTo(this.ids, id) - 1;
    return this.ids[index] === id ? index : -1;
  }

  /**
   * The index of the ID that `getZone` gives for an ID. IANA points some old links at a zone in another country. For
   * such a link this returns the zone in the link's own country, if the data has that zone.
   */
  answerOf(index: number): number {
    if (this.keepsID(index)) return index;
    const home = this.indexOf(HOME_ZONES.get(this.ids[index]) ?? "");
    return home >= 0 && this.keepsID(home) ? home : this.targetOf(index);
  }

  /** The index of the zone whose rules an ID uses: a link's target, or the ID itself. */
  targetOf(index: number): number {
    const entry = this.#lists[ZONE_LIST][index];
    return entry[0] === LINK_MARK
      ? new Numbers(entry.slice(entry.lastIndexOf(LINK_MARK) + 1)).count(this.ids.length - 1)
      : index;
  }

  keepsID(index: number): boolean {
    return this.#lists[ZONE_LIST][index].lastIndexOf(LINK_MARK) !== 0;
  }

  erasOf(index: number, limits?: ZoneLimits): SourceEra[] {
    const line = this.#item(ZONE_LIST, this.targetOf(index));
    const eras: SourceEra[] = [];
    for (let untilYear = BASE_YEAR; untilYear < Infinity;) {
      const previous = eras[eras.length - 1];
      const standardSeconds = expectedOffset(previous) + line.seconds();
      const ruleSet = line.count();
      const format = this.#item(FORMAT_TABLE, line.count());
      untilYear = line.hasMore() ? line.year(untilYear) : Infinity;
      eras.push({
        standardSeconds,
        rules: ruleSet > 0 ? (this.#ruleSets.get(ruleSet - 1) ?? this.#rules(ruleSet - 1)) : undefined,
        saveSeconds: format.seconds(),
        isDst: format.count() > 0,
        format: this.#name(format),
        untilYear,
        until: untilYear < Infinity ? this.#until(line) : undefined,
      });
      limits?.addEra(eras[eras.length - 1], previous, COMPILED_DATA);
    }
    return eras;
  }

  #takeRoom(items: number): void {
    if ((this.#itemsLeft -= items) < 0) COMPILED_DATA.fail(`there are more than ${MAX_ITEMS} items in all`);
  }

  #split(text: string, separator: string): string[] {
    const items = text.split(separator, this.#itemsLeft + 1);
    this.#takeRoom(items.length);
    return items;
  }

  #item(list: number, index: number): Numbers {
    return new Numbers(this.#lists[list][index]);
  }

  #name(numbers: Numbers): string {
    return this.#names[numbers.count(this.#names.length - 1)];
  }

  #until(line: Numbers): SourceMoment {
    const index = line.count();
    // Most lines end at the start of a year, so that case is stored in one character.
    if (index === 0) return NEW_YEAR;
    const monthAndTime = this.#item(UNTIL_TABLE, index - 1);
    return readMoment(monthAndTime, line, monthAndTime);
  }

  #rules(index: number): SourceRule[] {
    const years = this.#item(RULE_YEARS_LIST, index);
    const days = this.#item(RULE_DAYS_LIST, index);
    const changes = this.#item(RULE_CHANGES_LIST, index);
    const rules: SourceRule[] = [];
    for (let fromYear = BASE_YEAR; years.hasMore();) {
      this.#takeRoom(4);
      fromYear = years.year(fromYear);
      const span = years.count(20_000);
      const change = this.#item(CHANGE_TABLE, changes.count());
      rules.push({
        fromYear,
        toYear: span === 0 ? Infinity : fromYear + span - 1,
        at: readMoment(days, days, change),
        saveSeconds: change.seconds(),
        isDst: change.count() > 0,
        letters: this.#name(change),
      });
    }
    this.#ruleSets.set(index, rules);
    return rules;
  }
}
