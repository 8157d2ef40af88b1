// Sets several fields at once, from a local value or an object such as `{ monthOfYear: 5, dayOfMonth: 31 }`.

import { dayOf, monthOf, yearOf } from "../../calendar/calendar.js";
import { moveToMonth, readDate, readYear, shownYear } from "../../calendar/dates.js";
import { checkFieldKept, setInLocal } from "../../chrono/field-access.js";
import { HOUR_OF_DAY, MINUTE_OF_HOUR, SECOND_OF_MINUTE } from "../../chrono/field-rules.js";
import { fieldOf, hasField, KIND, missingField, type FieldSet, type FieldState } from "../../chrono/field-state.js";
import { DATE_FIELDS, TIME_FIELDS, YEAR_MONTH_FIELDS } from "../../chrono/local-fields.js";
import { readTime } from "../../chrono/time-of-day.js";
import { requireBetween, requireRecord } from "../../support/checks.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { localToInstant, type Policy } from "../../zone/resolver.js";
import { moveTo, moveToLocal, withRule } from "./operations.js";
import type { ValueWithFields } from "./value-with-fields.js";

/**
 * The fields to set. Fields that you leave out keep their values. Passing a field that the value does not have, such as
 * `hourOfDay` for a `LocalDate`, throws a `TypeError`.
 */
export interface NamedFields {
  /** The year. */
  readonly year?: number | undefined;
  /** The month, from 1. */
  readonly monthOfYear?: number | undefined;
  /** The day of the month, from 1. */
  readonly dayOfMonth?: number | undefined;
  /** The hour, 0 to 23. */
  readonly hourOfDay?: number | undefined;
  /** The minute, 0 to 59. */
  readonly minuteOfHour?: number | undefined;
  /** The second, 0 to 59. */
  readonly secondOfMinute?: number | undefined;
  /** The millisecond, 0 to 999. */
  readonly millisOfSecond?: number | undefined;
}

type FieldName = keyof NamedFields;

function namesIn({ rules }: FieldSet): FieldName[] {
  return rules.map((rule) => rule.name as FieldName);
}

export const FIELD_NAMES = [...namesIn(DATE_FIELDS), ...namesIn(TIME_FIELDS)];

/**
 * The epoch day of a value's date with some fields replaced. If `dayOfMonth` is not given, the current day is clamped
 * to the end of the new month.
 */
function dateWith(value: FieldState, year: unknown, monthOfYear: unknown, dayOfMonth: unknown): number {
  const { calendar, DATE: date } = value;
  const epochDay = epochDayOf(value.millis + value.offsetMillis);
  if (year === undefined && monthOfYear === undefined && dayOfMonth === undefined) return epochDay;
  const newYear = year === undefined ? yearOf(date) : readYear(calendar, year);
  const month =
    monthOfYear === undefined ? monthOf(date) : requireBetween(monthOfYear, "monthOfYear", 1, calendar.monthsInYear);
  if (dayOfMonth !== undefined) return readDate(calendar, shownYear(calendar, newYear), month, dayOfMonth);
  // A YearMonth is stored as the first day that exists in its month.
  if (value[KIND].rules === YEAR_MONTH_FIELDS.rules) return calendar.toEpochDay(newYear, month, 1);
  return moveToMonth(calendar, epochDay, newYear, month, dayOf(date));
}

/**
 * Sets all the fields on the local time, and then converts to an instant once. A date in another calendar sets the same
 * day, not the same numbers.
 */
export function withLocalFields<T extends ValueWithFields>(
  value: T,
  source: FieldState,
  policy: Policy | undefined,
): T {
  const { rules: allRules, hasDate, hasTime } = source[KIND];
  const rules = allRules.filter((rule) => hasField(value[KIND], rule));
  if (rules.length === 0) throw missingField(value, allRules[0].name);
  if (!value[KIND].hasDate) {
    return rules.reduce((changed, rule) => withRule(changed, rule, rule.get(value.calendar, source.millis)), value);
  }
  // A MonthDay has no year, so it cannot be converted to another calendar. Set its fields in its own calendar.
  const { calendar } = hasDate || hasTime ? value : source;
  const local = rules.reduce(
    (changed, rule) => setInLocal(calendar, rule, changed, rule.get(calendar, source.millis)),
    hasDate ? source.millis - source.timeMillis + value.timeMillis : value.millis + value.offsetMillis,
  );
  if (policy) return moveTo(value, localToInstant(value.zone, local, policy));
  const moved = moveToLocal(value, local);
  for (const rule of rules) checkFieldKept(calendar, value.zone, rule, local, moved.millis + moved.offsetMillis);
  return moved;
}

export function withNamedFields<T extends ValueWithFields>(value: T, fields: unknown, policy: Policy | undefined): T {
  const kind = value[KIND];
  const {
    year,
    monthOfYear,
    dayOfMonth,
    hourOfDay = fieldOf(value, HOUR_OF_DAY),
    minuteOfHour = fieldOf(value, MINUTE_OF_HOUR),
    secondOfMinute = fieldOf(value, SECOND_OF_MINUTE),
    millisOfSecond = value.timeMillis % 1000,
  } = requireRecord(fields, "the fields", kind.hasDate && kind.hasTime ? FIELD_NAMES : namesIn(kind));
  const time = readTime(hourOfDay, minuteOfHour, secondOfMinute, millisOfSecond);
  const local = dateWith(value, year, monthOfYear, dayOfMonth) * MILLIS_PER_DAY + time;
  return policy ? moveTo(value, localToInstant(value.zone, local, policy)) : moveToLocal(value, local);
}
