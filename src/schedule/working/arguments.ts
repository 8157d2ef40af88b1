// Reads the arguments of `WorkingDays` and `WorkingHours`.

import type { TemporalPlain } from "../../calendar/temporal.js";
import { DATE_FIELDS, requireLocalValue } from "../../chrono/local-fields.js";
import { SECONDS_INDEX } from "../../chrono/period-amounts.js";
import { hasAmountMembers, isReadablePeriod, toAmounts } from "../../chrono/read-period.js";
import { isIterableObject, isPlainObject, parseError, requireText, typeError } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { epochDayOf } from "../../support/math.js";
import { printPeriod } from "../../text/iso/period.js";
import { isDuration, toLengthMillis } from "../../time/arguments/read-duration.js";
import { LocalDate } from "../../time/local/local-date.js";

/** A holiday or another special date: a `LocalDate`, a `Temporal.PlainDate`, or ISO text such as `2027-12-25`. */
export type DateOrText = LocalDate | TemporalPlain<"PlainDate"> | string;

/** The start of an ISO date that has a day: of a month, of a week or of the year. */
const WHOLE_DATE = /^[-+]?\d{4,6}-?(?:\d\d?-\d|W\d\d-?\d|\d{3})/;

export function readList(list: unknown, name: string, expected: string): unknown[] {
  if (!isIterableObject(list)) throw typeError(name, expected, list);
  return Array.from(list);
}

export function readEpochDay(date: unknown, name = "A date"): number {
  return epochDayOf(requireLocalValue(date, DATE_FIELDS, name).millis);
}

/** `LocalDate.parse` alone would read `1225` as the first day of that year, and `2027-12` as the first of the month. */
export function readDateText(given: unknown): number {
  const text = requireText(given, "date");
  if (WHOLE_DATE.test(text.trim())) return epochDayOf(LocalDate.parse(text).millis);
  throw parseError(text, 0, "expected a year, a month and a day, such as 2027-12-25");
}

export function readDateOrText(date: unknown, name: string): number {
  return typeof date === "string" ? readDateText(date) : readEpochDay(date, name);
}

export function readDates(dates: unknown, noun: "holiday" | "working date"): number[] {
  const list = readList(dates, `The ${noun}s`, "an array of LocalDates or of ISO dates as text");
  return list.map((date) => readDateOrText(date, `A ${noun}`));
}

/** The milliseconds of a duration, or of a period that has only hours and smaller units. */
export function readWorkingTime(length: unknown): number {
  if (isDuration(length)) return toLengthMillis(length);
  if (!(isPlainObject(length) || isReadablePeriod(length) || hasAmountMembers(length)))
    throw typeError("The working time", "a Duration or an object such as { hours: 8 }", length);
  const amounts = toAmounts(length);
  if (!(amounts.years || amounts.months || amounts.weeks || amounts.days)) return toLengthMillis(length);
  throw new IllegalArgumentError(
    `Working time must be in hours or smaller units, not ${printPeriod(amounts, SECONDS_INDEX)}, because working ` +
      "days differ in length. To add whole days, use WorkingDays.",
  );
}
