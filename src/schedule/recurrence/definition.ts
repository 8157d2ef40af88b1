// What a recurrence is made of, as plain data. Times are kept as the wall clock shows them, so that a stored series
// keeps its times of day when the rules of its zone change.

import { describeLocal } from "../../calendar/gregorian.js";
import { Pattern } from "../../icalendar/rule/pattern.js";
import type { Rule } from "../../icalendar/rule/rule.js";
import { isWritable, type CalendarTime } from "../../icalendar/times.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { clampInstant, OFFSET_LIMIT } from "../../support/instants.js";
import { sortedWithoutRepeats } from "../../support/math.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { OFFSET_AT } from "../../zone/members.js";
import { localToInstant } from "../../zone/resolver.js";

/** With more, the stored form could be too long to read back. */
const MAX_DATES = 500_000;

/**
 * The values of `RDATE` or `EXDATE` in each form, ascending and without repeats. `utc` holds only the instants that a
 * local time cannot name: those in the second pass of an overlap.
 */
export type DateList = Readonly<Record<CalendarTime["form"], readonly number[]>>;

export interface Definition {
  /** A series of dates is worked out as a series of midnights in UTC. */
  readonly isDates: boolean;
  readonly zone: DateTimeZone;
  /** On the wall clock. It may be in a gap. */
  readonly start: number;
  /** An event that was read without an `RRULE` has none. Its start is then an occurrence. */
  readonly rule: Rule | undefined;
  readonly included: DateList;
  readonly excluded: DateList;
}

const NONE: readonly number[] = /* @__PURE__ */ Object.freeze([]);
export const NO_DATES: DateList = /* @__PURE__ */ Object.freeze({ date: NONE, local: NONE, utc: NONE });

/** The instant of a wall-clock time in a series. A time in a gap moves forward, and a repeated time is its first pass. */
export function resolve(zone: DateTimeZone, local: number): number {
  return localToInstant(zone, local, "compatible");
}

export function requireWritable(millis: number, name: string): number {
  if (isWritable(millis)) return millis;
  throw new IllegalArgumentError(`${name} must be in the years 0 to 9999, not ${describeLocal(millis)}.`);
}

/** A copy with more values in `included` or `excluded`. A time in UTC becomes a wall-clock time where it can. */
export function withDates(
  definition: Definition,
  list: "included" | "excluded",
  times: readonly CalendarTime[],
): Definition {
  if (times.length === 0) return definition;
  const { date, local, utc } = definition[list];
  const values = { date: date.slice(), local: local.slice(), utc: utc.slice() };
  const toWallClock = wallClockReader(definition);
  for (const time of times) {
    const { form, millis } = time.form === "utc" ? toWallClock(time.millis) : time;
    values[form].push(requireWritable(millis, "An added or excluded date"));
  }

  const settle = (numbers: number[]): readonly number[] => Object.freeze(sortedWithoutRepeats(numbers));
  const dates = Object.freeze({ date: settle(values.date), local: settle(values.local), utc: settle(values.utc) });
  const result = { ...definition, [list]: dates };
  if (sizeOf(result.included) + sizeOf(result.excluded) > MAX_DATES) {
    throw new IllegalArgumentError(`A recurrence may have at most ${MAX_DATES} added and excluded dates.`);
  }
  return result;
}

function sizeOf({ date, local, utc }: DateList): number {
  return date.length + local.length + utc.length;
}

function wallClockReader({ zone, start, rule }: Definition): (millis: number) => CalendarTime {
  let pattern: Pattern | undefined;
  const fitsRule = (local: number): boolean =>
    rule !== undefined && (pattern ??= new Pattern(rule, start)).nearest(local, local, 1) !== undefined;

  return (millis) => {
    const local = millis + zone[OFFSET_AT](millis);
    if (!isWritable(local) || resolve(zone, local) !== millis) return { form: "utc", millis };
    // A run that a gap moved from 02:30 to 03:30 is kept as 02:30. It is then still the same run if the gap is abolished.
    const skipped = millis + zone[OFFSET_AT](clampInstant(millis - OFFSET_LIMIT));
    const wasMoved = skipped < local && resolve(zone, skipped) === millis && fitsRule(skipped) && !fitsRule(local);
    return { form: "local", millis: wasMoved ? skipped : local };
  };
}
