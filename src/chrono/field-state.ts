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
  /** The fields that define a local value, largest first. Two values are of one class if they share this list. */
  readonly rules: readonly FieldRule[];
  readonly hasZone: boolean;
  /** Whether it has a whole date, and so every field of one. */
  readonly hasDate: boolean;
  /** Whether it has a time of day, and so every field of one. */
  readonly hasTime: boolean;
}

/** Everything is worked out once, when a value is made. A local value has its fields as if in UTC. */
export interface FieldState {
  readonly millis: number;
  readonly zone: DateTimeZone;
  readonly calendar: Calendar;
  readonly offsetMillis: number;
  readonly packedDate: PackedDate;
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

/** The common fields are at hand in the state. */
export function fieldOf(value: FieldState, rule: FieldRule): number {
  switch (rule) {
    case YEAR:
      return shownYear(value.calendar, yearOf(value.packedDate));
    case MONTH_OF_YEAR:
      return monthOf(value.packedDate);
    case DAY_OF_MONTH:
      return dayOf(value.packedDate);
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

/** Reads a field that the value may lack. */
export function requireField(value: FieldState, rule: FieldRule): number {
  if (hasField(value[KIND], rule)) return fieldOf(value, rule);
  throw missingField(value, rule.name);
}
