// What the lines of IANA's source files say, before any zone is compiled. Times are in seconds, as there.

import { OFFSET_LIMIT } from "../support/instants.js";
import type { YearlyDay } from "./zone-rules.js";

export const WALL_CLOCK = 0;
export const STANDARD_CLOCK = 1;
export const UTC_CLOCK = 2;

/** A moment in any year. */
export interface SourceMoment extends YearlyDay {
  readonly seconds: number;
  /** The clock that `seconds` is read on. */
  readonly clock: number;
}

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

export function hasSaneOffsets(era: SourceEra): boolean {
  const savings = [{ saveSeconds: 0 }, era, ...(era.rules ?? [])];
  return savings.every(({ saveSeconds }) => Math.abs(era.standardSeconds + saveSeconds) * 1000 < OFFSET_LIMIT);
}

export interface Source {
  readonly version: string;
  readonly zones: ReadonlyMap<string, readonly SourceEra[]>;
  /** Each link with the zone at the end of its chain. */
  readonly links: ReadonlyMap<string, string>;
}

/** The last year in which anything happens that does not repeat for ever. */
export function lastIrregularYear(rules: readonly SourceRule[], startYear: number): number {
  return rules.reduce((year, rule) => Math.max(year, rule.toYear < Infinity ? rule.toYear : rule.fromYear), startYear);
}
