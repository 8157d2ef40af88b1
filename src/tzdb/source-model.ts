// What the lines of IANA's source files say, before any zone is compiled. Times are in seconds, as there.

import { MILLIS_PER_DAY } from "../support/math.js";
import { midnightIn, type YearlyDay } from "./zone-rules.js";

export const WALL_CLOCK = 0;
export const STANDARD_CLOCK = 1;
export const UTC_CLOCK = 2;

/** A moment in any year. */
export interface SourceMoment extends YearlyDay {
  readonly seconds: number;
  /** The clock that `seconds` is read on. */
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

/** One line of a zone. Its own saving counts when it has no rules. */
export interface SourceEra extends SourceSaving {
  readonly standardSeconds: number;
  readonly rules: readonly SourceRule[] | undefined;
  readonly format: string;
  /** The last line has no end: its year is `Infinity`, and it has no moment. */
  readonly untilYear: number;
  readonly until: SourceMoment | undefined;
}

export interface Source {
  readonly version: string;
  readonly zones: ReadonlyMap<string, readonly SourceEra[]>;
  /** Each link with the zone at the end of its chain. */
  readonly links: ReadonlyMap<string, string>;
}

/** The calendar repeats after this many years, weekdays included. */
export const CYCLE_YEARS = 400;

/** The first year in which a rule matters to a line. Of those well before the line starts, only its last does. */
export function firstYearOf({ fromYear, toYear }: SourceRule, previous: SourceEra | undefined): number {
  return previous ? Math.max(fromYear, Math.min(toYear, previous.untilYear - 2)) : fromYear;
}

/** The last year that a line's table covers. For a zone's last line, that is two years after all that is irregular. */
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

/** When a rule applies in a year, if no saving is in force before it. */
export function timeIn(year: number, era: SourceEra, { at }: SourceRule): number {
  return midnightIn(year, at) + toUtc(era, at, 0);
}

/** A line's rules that have no end, in their order in one year. */
export function endlessRules(era: SourceEra): SourceRule[] {
  const rules = (era.rules ?? []).filter(({ toYear }) => toYear === Infinity);
  return rules.sort((a, b) => timeIn(2001, era, a) - timeIn(2001, era, b));
}

/** Whether endless rules stay within a week of their days, and too far apart for weekdays and savings to swap them. */
export function keepTheirOrder(era: SourceEra, endless: readonly SourceRule[]): boolean {
  return endless.every((rule, i) => {
    const before = i > 0 ? timeIn(2001, era, endless[i - 1]) : timeIn(2000, era, endless[endless.length - 1]);
    return timeIn(2001, era, rule) - before > 20 * MILLIS_PER_DAY && Math.abs(rule.at.seconds) < 168 * 3600;
  });
}
