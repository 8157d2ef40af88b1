// Local values as lists of fields. Also reads local values from Temporal, another installed copy, or a user's class.

import { calendarForID } from "../calendar/calendar-ids.js";
import { yearOf, type Calendar } from "../calendar/calendar.js";
import { referenceYear, startOfYear } from "../calendar/dates.js";
import { ISO_CALENDAR } from "../calendar/gregorian.js";
import { localMillisOfPlain, type TemporalPlain } from "../calendar/temporal.js";
import { requireBetween, typeError } from "../support/checks.js";
import { IllegalArgumentError } from "../support/errors.js";
import { checkLocal } from "../support/instants.js";
import { epochDayOf, floorMod, MILLIS_PER_DAY } from "../support/math.js";
import { isForeign, LOCAL_VALUE_MARK } from "../support/other-copies.js";
import { temporalClass } from "../support/other-libraries.js";
import { orThrow } from "../support/refusal.js";
import { UTC } from "../zone/date-time-zone.js";
import { calendarOf, type Chronology } from "./chronology.js";
import { toRule, type DateTimeFieldType } from "./date-time-field-type.js";
import { setInLocalOrRefusal } from "./field-access.js";
import {
  DAY_OF_MONTH,
  HOUR_OF_DAY,
  MILLIS_OF_DAY,
  MILLIS_OF_SECOND,
  MINUTE_OF_HOUR,
  MONTH_OF_YEAR,
  SECOND_OF_MINUTE,
  YEAR,
  type FieldRule,
} from "./field-rules.js";
import { KIND, type FieldSet, type FieldState } from "./field-state.js";
import { isTimeOfDay } from "./units.js";

/**
 * A value that has fields but no zone: a local date or time, a `YearMonth` or a `MonthDay`.
 * An object of your own with these methods works too.
 */
export interface ReadablePartial {
  /** The fields that define the value, largest first. */
  getFieldTypes(): DateTimeFieldType[];
  /** The values of the fields that define the value, largest first. */
  getValues(): number[];
  /** The calendar, in UTC. */
  getChronology(): Chronology;
}

/** A local value, or one of Temporal's plain types. */
export type PartialLike = ReadablePartial | TemporalPlain;

function localFields(name: string, rules: FieldRule[], traits?: { hasDate?: true; hasTime?: true }): FieldSet {
  return { name, rules, hasZone: false, hasDate: false, hasTime: false, ...traits };
}

export const DATE_FIELDS = localFields("LocalDate", [YEAR, MONTH_OF_YEAR, DAY_OF_MONTH], { hasDate: true });
export const TIME_FIELDS = localFields("LocalTime", [HOUR_OF_DAY, MINUTE_OF_HOUR, SECOND_OF_MINUTE, MILLIS_OF_SECOND], {
  hasTime: true,
});
export const DATE_TIME_FIELDS = localFields("LocalDateTime", [...DATE_FIELDS.rules, MILLIS_OF_DAY], {
  hasDate: true,
  hasTime: true,
});
export const YEAR_MONTH_FIELDS = localFields("YearMonth", [YEAR, MONTH_OF_YEAR]);
export const MONTH_DAY_FIELDS = localFields("MonthDay", [MONTH_OF_YEAR, DAY_OF_MONTH]);

const FIELD_SETS = [DATE_FIELDS, TIME_FIELDS, DATE_TIME_FIELDS, YEAR_MONTH_FIELDS, MONTH_DAY_FIELDS];

/** Checks field values and builds a local time from them. Missing fields get their minimum, in a leap year. */
export function localOfFields(calendar: Calendar, rules: readonly FieldRule[], values: readonly unknown[]): number {
  const start = isTimeOfDay(rules[0].unit) ? 0 : startOfYear(calendar, referenceYear(calendar)) * MILLIS_PER_DAY;
  // The supported range starts in April, so an intermediate result may be outside it.
  const result = rules.reduce((local, rule, i) => {
    if (rule !== MONTH_OF_YEAR) return orThrow(setInLocalOrRefusal(calendar, rule, local, values[i]));
    // A cutover may have skipped the 1st, so this takes the first day that the month has.
    const month = requireBetween(values[i], rule.name, 1, calendar.monthsInYear);
    return calendar.toEpochDay(yearOf(calendar.toDate(epochDayOf(local))), month, 1) * MILLIS_PER_DAY;
  }, start);
  return checkLocal(result);
}

function stateOf(fields: FieldSet, calendar: Calendar, values: readonly unknown[]): FieldState {
  const millis = localOfFields(calendar, fields.rules, values);
  const date = calendar.toDate(epochDayOf(millis));
  return {
    millis,
    zone: UTC,
    calendar,
    offsetMillis: 0,
    DATE: date,
    timeMillis: floorMod(millis, MILLIS_PER_DAY),
    [KIND]: fields,
  };
}

function readPartial(partial: ReadablePartial): FieldState {
  const rules = partial.getFieldTypes().map(toRule);
  if (rules.length === 0) throw new IllegalArgumentError("A local value needs at least one field.");
  const known = FIELD_SETS.find(
    (set) => set.rules.length === rules.length && set.rules.every((rule, i) => rule === rules[i]),
  );
  return stateOf(known ?? localFields("local value", rules), calendarOf(partial.getChronology()), partial.getValues());
}

function readPlain(plain: { readonly calendarId?: string }, fields: FieldSet): FieldState {
  const local = localMillisOfPlain(plain);
  const calendar = calendarForID(plain.calendarId ?? ISO_CALENDAR.id);
  return stateOf(
    fields,
    calendar,
    fields.rules.map((rule) => rule.get(calendar, local)),
  );
}

/** The state of a local value from any supported source, or `undefined` if the argument is not a local value. */
export function readLocalValue(value: unknown): FieldState | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const own = (value as Partial<FieldState>)[KIND];
  if (own) return own.hasZone ? undefined : (value as FieldState);
  if (isForeign<ReadablePartial>(value, LOCAL_VALUE_MARK) && "getChronology" in value) return readPartial(value);
  const name = temporalClass(value);
  const fields = name && FIELD_SETS.find((set) => name === `Plain${set.name.replace("Local", "")}`);
  return fields ? readPlain(value, fields) : undefined;
}

/** Reads a local value, and throws a `TypeError` unless it has exactly these fields. */
export function requireLocalValue(value: unknown, fields: FieldSet, name: string): FieldState {
  const state = readLocalValue(value);
  if (state?.[KIND].rules === fields.rules) return state;
  throw typeError(name, `a ${fields.name}`, value);
}

export function indexOfField(value: FieldState, type: unknown): number {
  return value[KIND].rules.indexOf(toRule(type));
}
