// The content of IANA's source files, before any zone is compiled. Times are in seconds, as in those files.

import { MILLIS_PER_DAY } from "../support/math.js";
import { midnightIn, type YearlyDay } from "./zone-rules.js";

export const WALL_CLOCK = 0;
export const STANDARD_CLOCK = 1;
export const UTC_CLOCK = 2;

/** A day and time within a year, such as the last Sunday of March at 01:00. */
export interface SourceMoment extends YearlyDay {
  readonly seconds: number;
  /** What `seconds` refers to: `WALL_CLOCK`, `STANDARD_CLOCK` or `UTC_CLOCK`. */
  readonly clock: number;
}

export const NEW_YEAR: SourceMoment = { month: 1, day: 1, weekday: 0, seconds: 0, clock: WALL_CLOCK };

export interface SourceSaving {
  readonly saveSeconds: number;
  readonly isDst: boolean;
}

export interface SourceRule extends SourceSaving {
  readonly fromYear: number;
  /** `Infinity` for a rule that has no end. */
  readonly toYear: number;
  readonly at: SourceMoment;
  readonly letters: string;
}

/** One line of a zone. Its own `saveSeconds` and `isDst` apply if it has no rules. */
export interface SourceEra extends SourceSaving {
  readonly standardSeconds: number;
  readonly rules: readonly SourceRule[] | undefined;
  readonly format: string;
  /** The year in which the line ends. For a zone's last line it is `Infinity`, and `until` is undefined. */
  readonly untilYear: number;
  readonly until: SourceMoment | undefined;
}

export interface Source {
  readonly version: string;
  readonly zones: ReadonlyMap<string, readonly SourceEra[]>;
  /** Maps each link to its zone. Chains of links are already resolved. */
  readonly links: ReadonlyMap<string, string>;
}

/** The calendar repeats after this many years, weekdays included. */
export const CYCLE_YEARS = 400;

/** The first year in which a rule matters to a line. If the rule ended long before the line, that is its last year. */
export function firstYearOf({ fromYear, toYear }: SourceRule, previous: SourceEra | undefined): number {
  return previous ? Math.max(fromYear, Math.min(toYear, previous.untilYear - 2)) : fromYear;
}

/**
 * The last year that a line's table covers. For a zone's last line, that is two years after the last irregular year.
 */
export function lastYearOf({ rules = [], until, untilYear }: SourceEra, previous: SourceEra | undefined): number {
  if (until) return untilYear;
  const start = previous?.untilYear ?? -Infinity;
  return rules.reduce((year, rule) => Math.max(year, rule.toYear < Infinity ? rule.toYear : rule.fromYear), start) + 2;
}

/** A moment's milliseconds from midnight UTC, given the saving in force before it. */
export function toUtc(era: SourceEra, { seconds, clock }: SourceMoment, saveSeconds: number): number {
  const offset = clock === UTC_CLOCK ? 0 : era.standardSeconds + (clock === WALL_CLOCK ? saveSeconds : 0);
  return (seconds - offset) * 1000;
}

/** The instant at which a rule takes effect in a year, assuming that no daylight saving time applies before it. */
export function timeIn(year: number, era: SourceEra, { at }: SourceRule): number {
  return midnightIn(year, at) + toUtc(era, at, 0);
}

/** A line's rules that have no end, in their order in one year. */
export function endlessRules(era: SourceEra): SourceRule[] {
  const rules = (era.rules ?? []).filter(({ toYear }) => toYear === Infinity);
  return rules.sort((a, b) => timeIn(2001, era, a) - timeIn(2001, era, b));
}

/**
 * Whether endless rules occur in the same order every year. Each rule's time must be within a week of its day, and the
 * rules must be too far apart for weekdays or daylight saving time to swap them.
 */
export function keepTheirOrder(era: SourceEra, endless: readonly SourceRule[]): boolean {
  return endless.every((rule, i) => {
    const before = i > 0 ? timeIn(2001, era, endless[i - 1]) : timeIn(2000, era, endless[endless.length - 1]);
    return timeIn(2001, era, rule) - before > 20 * MILLIS_PER_DAY && Math.abs(rule.at.seconds) < 168 * 3600;
  });
}
