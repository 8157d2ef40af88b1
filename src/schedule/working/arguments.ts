// Reads the arguments of `WorkingDays` and `WorkingHours`. `null` is a `TypeError` here, and never the present.

import { DATE_FIELDS, requireLocalValue } from "../../chrono/local-fields.js";
import { SECONDS_INDEX } from "../../chrono/period-amounts.js";
import { hasAmountMembers, isReadablePeriod, toAmounts } from "../../chrono/read-period.js";
import { isPlainObject, typeError } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { epochDayOf } from "../../support/math.js";
import { printPeriod } from "../../text/iso/period.js";
import { isDuration, toLengthMillis } from "../../time/arguments/read-duration.js";
import { readMillisIn } from "../../time/arguments/read-instant.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";

/** The items of an array or any other iterable. A string does not count as one. */
export function readList(list: unknown, name: string, expected: string): unknown[] {
  if (typeof list !== "object" || list === null || !(Symbol.iterator in list)) throw typeError(name, expected, list);
  return Array.from(list as Iterable<unknown>);
}

export function readEpochDay(date: unknown, name = "A date"): number {
  return epochDayOf(requireLocalValue(date, DATE_FIELDS, name).millis);
}

export function readHolidays(dates: unknown): number[] {
  return readList(dates, "The holidays", "an array of LocalDates").map((date) => readEpochDay(date, "A holiday"));
}

export function readInstantMillis(instant: unknown, zone: DateTimeZone): number {
  if (instant === null) throw typeError("An instant", "a DateTime, Instant, Date or number", instant);
  return readMillisIn(instant, zone);
}

/** The milliseconds of a duration, or of a period that has only hours and smaller units. */
export function readWorkingTime(length: unknown): number {
  if (length !== null && isDuration(length)) return toLengthMillis(length);
  if (!(isPlainObject(length) || isReadablePeriod(length) || hasAmountMembers(length)))
    throw typeError("The working time", "a Duration or an object such as { hours: 8 }", length);
  const amounts = toAmounts(length);
  if (!(amounts.years || amounts.months || amounts.weeks || amounts.days)) return toLengthMillis(length);
  throw new IllegalArgumentError(
    `Working time must be in hours or smaller units, not ${printPeriod(amounts, SECONDS_INDEX)}, because working ` +
      "days differ in length. To add whole days, use WorkingDays.",
  );
}
