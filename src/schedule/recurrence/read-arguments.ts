// Reads what callers pass to `Recurrence`: a start, dates, instants and spans.

import { KIND } from "../../chrono/field-state.js";
import { DATE_FIELDS, readLocalValue, requireLocalValue } from "../../chrono/local-fields.js";
import { LAST_TIME, startOfSecond, type CalendarTime } from "../../icalendar/times.js";
import { describe, hasMethods, isIterableObject, typeError } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { isReadableInstant } from "../../support/instants.js";
import { DATE_RANGE_MARK } from "../../support/other-copies.js";
import { readMillisIn, zoneOf } from "../../time/arguments/read-instant.js";
import { isInterval } from "../../time/spans/interval.js";
import type { LocalDateRange } from "../../time/spans/local-date-range.js";
import { UTC } from "../../zone/date-time-zone.js";
import { OFFSET_AT } from "../../zone/members.js";
import { firstInstantFrom } from "../../zone/resolver.js";
import { MAX_DATES, NO_DATES, requireWritable, ruleTest, tooManyDates, type Definition } from "./definition.js";
import { readRule } from "./rule-parts.js";
import { localAt, wallClockTimeOf } from "./wall-clock.js";

/** The midnight of a `LocalDate`, or `undefined` for any other value. */
function midnightOf(value: unknown): number | undefined {
  const local = readLocalValue(value);
  return local?.[KIND].rules === DATE_FIELDS.rules ? local.millis : undefined;
}

function isInstant(value: unknown): boolean {
  return typeof value === "number" || isReadableInstant(value);
}

/** Whether a time is so far from the years of any series that its zone makes no difference. */
function isFarOff(millis: number): boolean {
  return Math.abs(millis) > 2 * LAST_TIME;
}

export function readDefinition(start: unknown, givenRule: unknown): Definition {
  const lists = { included: NO_DATES, excluded: NO_DATES };
  const midnight = midnightOf(start);
  if (midnight !== undefined) {
    const dates = { isDates: true, zone: UTC, start: requireWritable(midnight, "The start") };
    return { ...dates, rule: readRule(givenRule, dates), ...lists };
  }

  if (!isInstant(start)) throw typeError("The start", "a DateTime or a LocalDate", start);
  const zone = zoneOf(start);
  if (!zone) {
    throw new TypeError(
      `The start must be a DateTime or a LocalDate, not ${describe(start)}, which has no zone for the rule to run in. ` +
        'Write new DateTime(start, "Europe/Paris"), with your zone.',
    );
  }
  const millis = startOfSecond(readMillisIn(start, zone));
  if (zone[OFFSET_AT](millis) % 1000 !== 0) {
    throw new IllegalArgumentError("A recurrence needs a zone with an offset in whole seconds.");
  }
  const times = { isDates: false, zone, start: requireWritable(localAt(zone, millis), "The start") };
  const rule = readRule(givenRule, times);
  const local = wallClockTimeOf(zone, millis, ruleTest({ start: times.start, rule }));
  return { ...times, start: local ?? times.start, startsInSecondPass: local === undefined, rule, ...lists };
}

/** A value of the series' own kind, on the scale that `Series` searches. */
export function readPoint({ isDates, zone }: Definition, value: unknown): number {
  if (isDates) return requireLocalValue(value, DATE_FIELDS, "A value in a series of dates").millis;
  if (isInstant(value)) return readMillisIn(value, zone);
  const error = typeError("A value in a series of times", "a DateTime, Instant, Date or number", value);
  if (midnightOf(value) === undefined) throw error;
  throw new TypeError(`${error.message} Write date.toDateTime(time, zone), or date.toDateTimeAtStartOfDay(zone).`);
}

/** The arguments of `including` or `excluding`: values, or iterables of them. */
export function readListedValues(
  definition: Definition,
  values: readonly unknown[],
  takesDays: boolean,
): CalendarTime[] {
  const times: CalendarTime[] = [];
  for (const value of values) {
    for (const item of isIterableObject(value) ? value : [value]) {
      // The iterable may be another series, which has no end.
      if (times.push(readListedValue(definition, item, takesDays)) > MAX_DATES) throw tooManyDates();
    }
  }
  return times;
}

function readListedValue(definition: Definition, value: unknown, takesDays: boolean): CalendarTime {
  const midnight = takesDays ? midnightOf(value) : undefined;
  const form = midnight !== undefined || definition.isDates ? "date" : "utc";
  if (takesDays && form === "utc" && !isInstant(value)) {
    throw typeError("An excluded value", "a DateTime, Instant, Date or number, or a LocalDate for a whole day", value);
  }
  const millis = midnight ?? startOfSecond(readPoint(definition, value));
  if (isFarOff(millis)) requireWritable(millis, "An added or excluded date");
  return { form, millis };
}

/** The start and the end of an interval, or of a range of dates in the series' zone. */
export function readSpan({ isDates, zone }: Definition, span: unknown): [start: number, end: number] {
  // `instanceof` would add the class to the bundle of a program that has no ranges.
  if (hasMethods(span, DATE_RANGE_MARK)) {
    const range = span as LocalDateRange;
    const startOf = (date: unknown): number => {
      const midnight = midnightOf(date)!;
      // The first and last dates that there are may have no start in the zone.
      return isFarOff(midnight) ? midnight : firstInstantFrom(zone, midnight);
    };
    return [startOf(range.getStart()), startOf(range.getEnd())];
  }
  if (!isDates && isInterval(span)) return [readMillisIn(span.getStart(), zone), readMillisIn(span.getEnd(), zone)];
  throw isDates
    ? typeError("A span in a series of dates", "a LocalDateRange", span)
    : typeError("A span", "an Interval or a LocalDateRange", span);
}
