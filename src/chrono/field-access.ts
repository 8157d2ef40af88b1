// Reading and changing a field of an instant, in a zone.

import type { Calendar } from "../calendar/calendar.js";
import { describeLocal } from "../calendar/gregorian.js";
import { isBetween, refuseField } from "../support/checks.js";
import { IllegalFieldValueError } from "../support/errors.js";
import { checkInstant, checkLocal } from "../support/instants.js";
import { floorMod } from "../support/math.js";
import { orThrow, Refusal } from "../support/refusal.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import { OFFSET_AT } from "../zone/members.js";
import { describeShift, gapAround, localToInstantNear } from "../zone/resolver.js";
import { DAY_OF_MONTH, YEAR, YEAR_OF_ERA, type FieldRule } from "./field-rules.js";
import { addToLocal, isElapsed, isTimeOfDay } from "./units.js";

/** Checks a value and sets it in a local time. The result may be out of range, because more fields may be set later. */
export function setInLocalOrRefusal(
  calendar: Calendar,
  rule: FieldRule,
  local: number,
  value: unknown,
): number | Refusal {
  // The day of the month does its own check. A valid day may be on the other side of a Julian-Gregorian cutover, and so
  // outside the bounds for this side.
  if (rule !== DAY_OF_MONTH) {
    const bounds = rule.bounds(calendar, local);
    if (!isBetween(value, bounds[0], bounds[1])) return refuseField(value, rule.name, bounds[0], bounds[1]);
  }
  const number = value as number;
  const result = rule.set(calendar, local, number);
  if (typeof result !== "number") return result;
  return isTimeOfDay(rule.unit) || rule.get(calendar, result) === number ? result : refuseMissingDate(rule, number);
}

function refuseMissingDate({ name }: FieldRule, value: number): Refusal {
  return new Refusal(
    () => new IllegalFieldValueError(`${name} cannot be ${value} here: the calendar has no such date.`, name, value),
  );
}

export function setInLocal(calendar: Calendar, rule: FieldRule, local: number, value: unknown): number {
  return checkLocal(orThrow(setInLocalOrRefusal(calendar, rule, local, value)));
}

/** Sets a field of an instant. A gap may move the time forward. It throws if that would change the field just set. */
export function setField(
  calendar: Calendar,
  zone: DateTimeZone,
  rule: FieldRule,
  millis: number,
  value: number,
): number {
  const offset = zone[OFFSET_AT](millis);
  const local = setInLocal(calendar, rule, millis + offset, value);
  const result = localToInstantNear(zone, local, offset, "compatible");
  checkFieldKept(calendar, zone, rule, local, result + zone[OFFSET_AT](result));
  return result;
}

/** Throws if a gap moved a local time so far that the field just set has changed. `shown` is the moved local time. */
export function checkFieldKept(
  calendar: Calendar,
  zone: DateTimeZone,
  rule: FieldRule,
  local: number,
  shown: number,
): void {
  if (shown === local) return;
  const value = rule.get(calendar, local);
  if (rule.get(calendar, shown) === value) return;
  const cause = `${describeLocal(local)} does not exist ${describeShift(zone, gapAround(zone, local)!)}`;
  throw new IllegalFieldValueError(`${rule.name} cannot be ${value}, as ${cause}.`, rule.name, value);
}

/** Applies a change to an instant's local time. Unlike adding a unit, this keeps the current offset in an overlap. */
function change(zone: DateTimeZone, rule: FieldRule, millis: number, apply: (local: number) => number): number {
  const offset = zone[OFFSET_AT](millis);
  const local = apply(millis + offset);
  return isElapsed(rule.unit) ? checkInstant(local - offset) : localToInstantNear(zone, local, offset, "compatible");
}

export function addToField(
  calendar: Calendar,
  zone: DateTimeZone,
  rule: FieldRule,
  millis: number,
  amount: number,
): number {
  return change(zone, rule, millis, (local) => addToLocal(calendar, rule.unit, local, amount));
}

export function wrapField(
  calendar: Calendar,
  zone: DateTimeZone,
  rule: FieldRule,
  millis: number,
  amount: number,
): number {
  // A year leaves the supported range long before it could wrap around.
  if (rule === YEAR || rule === YEAR_OF_ERA) return addToField(calendar, zone, rule, millis, amount);
  return change(zone, rule, millis, (local) => {
    const [min, max] = rule.bounds(calendar, local);
    const count = max - min + 1;
    return setInLocal(calendar, rule, local, min + floorMod(rule.get(calendar, local) - min + (amount % count), count));
  });
}

/** Sets a field to its minimum (`side` 0) or maximum (1). If a gap skips that value, it stops at the gap's edge. */
export function setToBound(
  calendar: Calendar,
  zone: DateTimeZone,
  rule: FieldRule,
  millis: number,
  side: 0 | 1,
): number {
  const local = millis + zone[OFFSET_AT](millis);
  const value = rule.bounds(calendar, local)[side];
  const wanted = setInLocal(calendar, rule, local, value);
  const gap = gapAround(zone, wanted);
  const isBlocked = gap && rule.get(calendar, wanted + gap.after - gap.before) !== value;
  return isBlocked ? gap.millis - side : setField(calendar, zone, rule, millis, value);
}
