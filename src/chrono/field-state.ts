// The state of a value that has calendar fields, as a plain record.

import { dayOf, monthOf, yearOf, type Calendar, type PackedDate } from "../calendar/calendar.js";
import { shownYear } from "../calendar/dates.js";
import { IllegalArgumentError } from "../support/errors.js";
import { Value } from "../support/value.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import {
  DAY_OF_MONTH,
  HOUR_OF_DAY,
  MINUTE_OF_HOUR,
  MONTH_OF_YEAR,
  SECOND_OF_MINUTE,
  YEAR,
  type FieldRule,
} from "./field-rules.js";
import { isTimeOfDay, type Unit } from "./units.js";

export const KIND: unique symbol = Symbol("kind");

/** Which fields a class of values has. */
export interface FieldSet {
  /** The class's name, for messages. */
  readonly name: string;
  /** The fields that define a local value, largest first. Two values have the same class if they share this array. */
  readonly rules: readonly FieldRule[];
  readonly hasZone: boolean;
  /** Whether the value has a full date, and therefore every date field. */
  readonly hasDate: boolean;
  /** Whether the value has a time of day, and therefore every time field. */
  readonly hasTime: boolean;
}

/** All of this is computed once, when a value is created. A local value is stored as if its zone were UTC. */
export interface FieldState {
  readonly millis: number;
  readonly zone: DateTimeZone;
  readonly calendar: Calendar;
  readonly offsetMillis: number;
  readonly DATE: PackedDate;
  /** The millisecond of the day. */
  readonly timeMillis: number;
  readonly [KIND]: FieldSet;
}

export function hasField({ hasDate, hasTime, rules }: FieldSet, rule: FieldRule): boolean {
  return (isTimeOfDay(rule.unit) ? hasTime : hasDate) || rules.includes(rule);
}

export function hasUnit({ hasDate, hasTime, rules }: FieldSet, unit: Unit): boolean {
  return (isTimeOfDay(unit) ? hasTime : hasDate) || rules.some((rule) => rule.unit === unit);
}

export function missingField(value: FieldState, name: string): IllegalArgumentError {
  return new IllegalArgumentError(
    `${value instanceof Value ? `${value[KIND].name} ${value.toString()}` : `The ${value[KIND].name}`} has no ${name}.`,
  );
}

/** Reads a field. The common fields come directly from the stored state. */
export function fieldOf(value: FieldState, rule: FieldRule): number {
  switch (rule) {
    case YEAR:
      return shownYear(value.calendar, yearOf(value.DATE));
    case MONTH_OF_YEAR:
      return monthOf(value.DATE);
    case DAY_OF_MONTH:
      return dayOf(value.DATE);
    case HOUR_OF_DAY:
      return (value.timeMillis / 3_600_000) | 0;
    case MINUTE_OF_HOUR:
      return ((value.timeMillis / 60_000) | 0) % 60;
    case SECOND_OF_MINUTE:
      return ((value.timeMillis / 1000) | 0) % 60;
    default:
      return rule.get(value.calendar, value.millis + value.offsetMillis);
  }
}

/** Reads a field, and throws if the value does not have it. */
export function requireField(value: FieldState, rule: FieldRule): number {
  if (hasField(value[KIND], rule)) return fieldOf(value, rule);
  throw missingField(value, rule.name);
}
