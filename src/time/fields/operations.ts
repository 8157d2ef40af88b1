// The operations that all values with fields share. They are functions so that they do not appear as methods on the
// values.

import { dayOf, monthOf, yearOf } from "../../calendar/calendar.js";
import { monthsLater } from "../../calendar/dates.js";
import { gregorianEpochDay, ISO_CALENDAR } from "../../calendar/gregorian.js";
import { setField, setInLocal } from "../../chrono/field-access.js";
import type { FieldRule } from "../../chrono/field-rules.js";
import { fieldOf, hasUnit, KIND, type FieldState } from "../../chrono/field-state.js";
import { localOfFields, requireLocalValue, YEAR_MONTH_FIELDS } from "../../chrono/local-fields.js";
import { addDateUnits, addPeriod, amountAt, PERIOD_UNITS, type Amounts } from "../../chrono/period-amounts.js";
import { addUnits, DAYS, isTimeOfDay, MONTHS, WEEKS, YEARS, type Unit } from "../../chrono/units.js";
import { requireInteger } from "../../support/checks.js";
import { UnsupportedOperationError } from "../../support/errors.js";
import { checkInstant, checkLocal } from "../../support/instants.js";
import { compare, epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { OFFSET_AT, STEADY_OFFSET } from "../../zone/members.js";
import { localToInstantNear } from "../../zone/resolver.js";
import { compareInstants, millisBeside } from "../arguments/read-instant.js";
import type { ValueWithFields } from "./value-with-fields.js";

/** Gives `copy` the class of `value`, which is a user's subclass. A method that returns `this` must keep that class. */
function inClassOf<T extends object>(value: T, copy: object): T {
  return Object.freeze(Object.assign(Object.create(Object.getPrototypeOf(value) as object) as T, copy));
}

function asCopyOf<T extends ValueWithFields>(value: T, copy: ValueWithFields): T {
  return copy.constructor === value.constructor ? (copy as T) : inClassOf(value, copy);
}

function copyAt<T extends ValueWithFields>(value: T, millis: number, offset: number): T {
  if (millis === value.millis) return value;
  const epochDay = epochDayOf(millis + offset);
  const time = (millis + offset - epochDay * MILLIS_PER_DAY) | 0;
  const isSameDay = millis + offset - time === value.millis + value.offsetMillis - value.timeMillis;
  const date = isSameDay ? value.DATE : value.calendar.toDate(epochDay);
  return asCopyOf(value, value[KIND].at(value, millis, offset, date, time));
}

/** A value of the same class, zone and calendar at another instant. */
export function moveTo<T extends ValueWithFields>(value: T, millis: number): T {
  return copyAt(value, millis, value.zone[OFFSET_AT](millis));
}

/**
 * The value at another local time. Returns `undefined` near a transition, where the resolver must choose the offset.
 * `STEADY_OFFSET` gives the instant and its offset in one lookup, while the resolver and `moveTo` would need two.
 */
function moveSteadily<T extends ValueWithFields>(value: T, local: number): T | undefined {
  const offset = value.zone[STEADY_OFFSET](local);
  return offset === undefined ? offset : copyAt(value, checkInstant(local - offset), offset);
}

/** The value at another local time. In an overlap it keeps its offset if that is valid. In a gap it moves forward. */
export function moveToLocal<T extends ValueWithFields>(value: T, local: number): T {
  return (
    moveSteadily(value, checkLocal(local)) ??
    moveTo(value, localToInstantNear(value.zone, local, value.offsetMillis, "compatible"))
  );
}

function addMonths(value: ValueWithFields, months: number): ValueWithFields | undefined {
  const date = monthsLater(ISO_CALENDAR, value.DATE, months);
  return value[KIND].onDay?.(value, gregorianEpochDay(yearOf(date), monthOf(date), dayOf(date)), date);
}

function addDays(value: ValueWithFields, days: number): ValueWithFields | undefined {
  const epochDay = epochDayOf(checkLocal(value.millis + value.offsetMillis + days * MILLIS_PER_DAY));
  return value[KIND].onDay?.(value, epochDay, value.calendar.toDate(epochDay));
}

/**
 * A fast path: away from a transition, adding days, weeks, months or years only changes the stored date. The general
 * code takes 1.5 times as long over a schedule. Returns `undefined` when the general code is needed.
 */
function moveDate(value: ValueWithFields, unit: Unit, count: number): ValueWithFields | undefined {
  if (!value[KIND].hasDate) return undefined;
  if (unit === DAYS) return addDays(value, count);
  if (unit === WEEKS) return addDays(value, count * 7);
  if (value.calendar !== ISO_CALENDAR) return undefined;
  if (unit === MONTHS) return addMonths(value, count);
  return unit === YEARS ? addMonths(value, count * 12) : undefined;
}

function addAnyUnit<T extends ValueWithFields>(value: T, unit: Unit, count: number): T {
  const { calendar, zone, millis, [KIND]: kind } = value;
  if (kind.shift) return asCopyOf(value, kind.shift(value, unit, count));
  return moveTo(value, addUnits(calendar, zone, unit, millis, count));
}

export function addUnit<T extends ValueWithFields>(value: T, unit: Unit, amount: number, sign = 1): T {
  const count = requireInteger(amount, unit.name) * sign;
  if (count === 0) return value;
  const copy = moveDate(value, unit, count);
  return copy ? asCopyOf(value, copy) : addAnyUnit(value, unit, count);
}

function refuseUnit(value: ValueWithFields, unit: Unit): Error {
  const wider = isTimeOfDay(unit) ? "LocalDateTime" : "LocalDate";
  return new UnsupportedOperationError(`A ${value[KIND].name} has no ${unit.name}. Leave them out, or use a ${wider}.`);
}

/** Adds one unit of a period to a value that may lack that unit. */
export function addToPart<T extends ValueWithFields>(value: T, unit: Unit, count: number): T {
  const kind = value[KIND];
  if (count === 0 || hasUnit(kind, unit)) return addUnit(value, unit, count);
  if (unit === WEEKS && hasUnit(kind, DAYS)) return addUnit(value, DAYS, count * 7);
  // Whole days bring a LocalTime back to where it was, and whole years a MonthDay.
  if (kind.hasTime || unit === YEARS) return value;
  throw refuseUnit(value, unit);
}

/** Adds a period's amounts `scalar` times. It throws for a unit that is too small for the value, unless that is zero. */
export function addAmounts<T extends ValueWithFields>(value: T, amounts: Amounts, scalar: number): T {
  const { calendar, zone, millis, offsetMillis, [KIND]: kind } = value;
  if (kind.hasDate && kind.hasTime)
    return moveTo(value, addPeriod(calendar, zone, millis, offsetMillis, amounts, scalar));
  if (kind.hasDate && !(amounts.hours || amounts.minutes || amounts.seconds || amounts.millis))
    return moveToLocal(value, addDateUnits(calendar, millis, amounts, scalar));
  return PERIOD_UNITS.reduce((moved, unit, i) => addToPart(moved, unit, amountAt(amounts, i) * scalar), value);
}

export function withRule<T extends ValueWithFields>(value: T, rule: FieldRule, number: number): T {
  const { calendar, zone, millis, [KIND]: kind } = value;
  if (kind.rules === YEAR_MONTH_FIELDS.rules) {
    return moveTo(
      value,
      localOfFields(
        calendar,
        kind.rules,
        kind.rules.map((each) => (each === rule ? number : fieldOf(value, each))),
      ),
    );
  }

  const local = setInLocal(calendar, rule, millis + value.offsetMillis, number);
  return moveSteadily(value, local) ?? moveTo(value, setField(calendar, zone, rule, millis, number));
}

export function propertyOf<P>(value: ValueWithFields<P, never>, rule: FieldRule): P {
  return value[KIND].property(value as never, rule) as P;
}

/** Whether a value is in the floating zone. The offset is the quicker test, and rules out most values. */
export function floats(value: FieldState): boolean {
  return value.offsetMillis === 0 && value.zone.isFloating();
}

/** Compares a value with another. A local value can be compared only with one of its own class. */
export function compareWith(value: FieldState, other: unknown): number {
  const kind = value[KIND];
  const state = other as FieldState | null | undefined;
  if (state?.[KIND] === kind && (state.zone === value.zone || floats(state) === floats(value)))
    return compare(value.millis, state.millis);
  if (!kind.hasZone) return compare(value.millis, requireLocalValue(other, kind, "The other value").millis);
  return floats(value) ? compareInstants(value, other) : compare(value.millis, millisBeside(other, value));
}
