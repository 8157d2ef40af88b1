// Format 1 of compiled zone data, and its reader. Users store this format: a change to it needs
// a new number, and this reader must stay. docs/zone-data.md describes the layout.

import { IllegalArgumentError } from "../support/errors.js";
import type { SourceEra, SourceMoment, SourceRule, SourceSaving } from "./source-model.js";

/** Zone rules in compact form, as `zonetime compile` writes them. Give it to a `ZoneDataProvider`. */
export interface ZoneData {
  /** The version of this layout. */
  readonly format: number;
  /** The IANA release, such as `2026f`. */
  readonly version: string;
  /** Every zone and link, sorted. */
  readonly ids: readonly string[];
  /** For each ID, a zone's packed lines, or the index of a link's target. */
  readonly entries: readonly (string | number)[];
  /** The indexes of the links that keep their own ID. */
  readonly ownIDs: readonly number[];
  /** The packed rule sets. */
  readonly rules: readonly string[];
  /** Abbreviation formats and letters. */
  readonly names: readonly string[];
}

export const DATA_FORMAT = 1;

// A whole number is a run of characters: any number of "more" digits, then one "last" digit.
export const FIRST_CODE = 35;
export const LAST_DIGITS = 57;
export const FIRST_MORE_CODE = 93;
export const MORE_DIGITS = 34;

/** Most times are whole quarter hours, which take one character. */
export const QUARTER_HOUR = 900;

/** Years are differences from the year before, and the first is from this one. */
export const FIRST_YEAR = 1900;

function damaged(): never {
  throw new IllegalArgumentError("The zone data is damaged. Write it again with zonetime compile.");
}

class Unpacker {
  #position = 0;
  #year = FIRST_YEAR;

  constructor(private readonly text: string) {}

  /** Reads items until the text ends. */
  all<T>(read: () => T): T[] {
    const items: T[] = [];
    while (this.#position < this.text.length) items.push(read());
    return items;
  }

  count(): number {
    for (let value = 0; value < 2 ** 31;) {
      const code = this.text.charCodeAt(this.#position++);
      if (!(code >= FIRST_CODE)) break;
      if (code < FIRST_MORE_CODE) return value * LAST_DIGITS + code - FIRST_CODE;
      value = value * MORE_DIGITS + code - FIRST_MORE_CODE + 1;
    }
    return damaged();
  }

  signed(): number {
    const count = this.count();
    return (count >> 1) ^ -(count & 1);
  }

  seconds(): number {
    const value = this.signed();
    return value & 1 ? value >> 1 : (value >> 1) * QUARTER_HOUR;
  }

  year(): number {
    this.#year += this.signed();
    return Math.abs(this.#year) < 10_000 ? this.#year : damaged();
  }

  item<T>(items: readonly T[], index = this.count()): T {
    return items.at(index) ?? damaged();
  }

  moment(): SourceMoment {
    const monthAndClock = this.count();
    const day = this.count() - 6;
    const weekday = this.count();
    if (monthAndClock > 41 || day > 31 || weekday > 7) damaged();
    return { month: monthAndClock % 14, day, weekday, clock: Math.floor(monthAndClock / 14), seconds: this.seconds() };
  }

  saving(): SourceSaving {
    return { saveSeconds: this.seconds(), isDst: this.count() === 1 };
  }
}

function unpackRules(data: ZoneData, packed: string): SourceRule[] {
  const input = new Unpacker(packed);
  return input.all(() => {
    const fromYear = input.year();
    const years = input.count();
    if (years > 20_000) damaged();
    const toYear = years === 0 ? Infinity : fromYear + years - 1;
    return { fromYear, toYear, ...input.moment(), ...input.saving(), letters: input.item(data.names) };
  });
}

export function unpackZone(data: ZoneData, packed: string): SourceEra[] {
  const input = new Unpacker(packed);
  const eras = input.all(() => {
    const standardSeconds = input.seconds();
    const ruleSet = input.count();
    return {
      standardSeconds,
      rules: ruleSet > 0 ? unpackRules(data, input.item(data.rules, ruleSet - 1)) : undefined,
      ...(ruleSet > 0 ? { saveSeconds: 0, isDst: false } : input.saving()),
      format: input.item(data.names),
      until: input.count() === 1 ? { year: input.year(), ...input.moment() } : undefined,
    };
  });
  return eras.length > 0 && eras.findIndex((era) => !era.until) === eras.length - 1 ? eras : damaged();
}
