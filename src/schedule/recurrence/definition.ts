// What a recurrence is made of, as plain data. Times are kept as the wall clock shows them, so that a stored series
// keeps its times of day when the rules of its zone change.

import { describeLocal } from "../../calendar/gregorian.js";
import { Pattern } from "../../icalendar/rule/pattern.js";
import type { Rule } from "../../icalendar/rule/rule.js";
import { isWritable, type CalendarTime } from "../../icalendar/times.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { withNumbers } from "../../support/sorted-lists.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { localToInstant } from "../../zone/resolver.js";
import { wallClockTimeOf } from "./wall-clock.js";

/** With more, the stored form could be too long to read back. */
export const MAX_DATES = 500_000;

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
  /** Whether the start is the later of two instants in an overlap. The rule's other times in it then are too. */
  readonly startsInSecondPass?: boolean;
  /** An event that was read without an `RRULE` has none. Its start is then an occurrence. */
  readonly rule: Rule | undefined;
  readonly included: DateList;
  readonly excluded: DateList;
}

const NONE: readonly number[] = /* @__PURE__ */ Object.freeze([]);
export const NO_DATES: DateList = /* @__PURE__ */ Object.freeze({ date: NONE, local: NONE, utc: NONE });

export function startInstant({ zone, start, startsInSecondPass }: Definition): number {
  return localToInstant(zone, start, startsInSecondPass ? "later" : "compatible");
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
  const values: Record<CalendarTime["form"], number[]> = { date: [], local: [], utc: [] };
  const fitsRule = ruleTest(definition);
  for (const { form, millis } of times) {
    const local = form === "utc" ? wallClockTimeOf(definition.zone, millis, fitsRule) : undefined;
    if (local !== undefined && isWritable(local)) values.local.push(local);
    else values[form].push(requireWritable(millis, "An added or excluded date"));
  }

  const joined = (form: CalendarTime["form"]): readonly number[] => withNumbers(definition[list][form], values[form]);
  const result = {
    ...definition,
    [list]: Object.freeze({ date: joined("date"), local: joined("local"), utc: joined("utc") }),
  };
  if (sizeOf(result.included) + sizeOf(result.excluded) > MAX_DATES) throw tooManyDates();
  return result;
}

export function tooManyDates(): Error {
  return new IllegalArgumentError(`A recurrence may have at most ${MAX_DATES} added and excluded dates.`);
}

export function sizeOf({ date, local, utc }: DateList): number {
  return date.length + local.length + utc.length;
}

export function haveSameDates(a: Definition, b: Definition): boolean {
  const lists = ({ included, excluded }: Definition): (readonly number[])[] =>
    [included, excluded].flatMap(({ date, local, utc }) => [date, local, utc]);
  const theirs = lists(b);
  return lists(a).every(
    (list, i) => list.length === theirs[i].length && list.every((millis, j) => millis === theirs[i][j]),
  );
}

/** Tells whether a wall-clock time fits the rule's pattern, which is worked out only if it is asked. */
export function ruleTest({ start, rule }: Pick<Definition, "start" | "rule">): (local: number) => boolean {
  let pattern: Pattern | undefined;
  return (local) => rule !== undefined && (pattern ??= new Pattern(rule, start)).nearest(local, local, 1) !== undefined;
}
