// Rounds only to boundaries that really occur in the zone, so that floor <= value <= ceiling always holds.

import { dayOfWeek, monthOf, yearOf, type Calendar } from "../calendar/calendar.js";
import { startOfWeekyear, startOfYear, weekyearOf } from "../calendar/dates.js";
import { requireInteger } from "../support/checks.js";
import { IllegalArgumentError } from "../support/errors.js";
import { checkInstant, outOfRange } from "../support/instants.js";
import { epochDayOf, floorMod, MILLIS_PER_DAY } from "../support/math.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import { OFFSET_AT, STEADY_OFFSET } from "../zone/members.js";
import { firstInstantFrom, localToInstant } from "../zone/resolver.js";
import { firstOfCentury, yearInEra, yearsIntoEra, type FieldRule } from "./field-rules.js";
import { CENTURIES, DAYS, ERAS, isElapsed, isTimeOfDay, MONTHS, WEEKS, WEEKYEARS, YEARS, type Unit } from "./units.js";

export type Rounding = "floor" | "ceiling" | "half-floor" | "half-ceiling" | "half-even";

/**
 * The first year of the block of `count` years, such as a century, that contains `year`. If `ahead` is 1, the first
 * year of the next block.
 */
function startOfYears(calendar: Calendar, year: number, count: number, ahead: 0 | 1): number {
  const nearEdge = yearInEra(calendar, year, Math.floor(yearsIntoEra(calendar, year) / count) * count);
  // In ISO, century 0 runs from year -99 to year 99. In BC, centuries count backwards.
  if (nearEdge === 0 && firstOfCentury(calendar) === 0) return ahead ? count : 1 - count;
  return nearEdge + ahead * count - (nearEdge > 0 ? 0 : count - 1);
}

/**
 * The local time at which the block of `step` units that contains `local` starts. If `ahead` is 1, the start of the
 * next block.
 */
export function localStart(calendar: Calendar, unit: Unit, local: number, ahead: 0 | 1, step = 1): number {
  const epochDay = epochDayOf(local);
  if (unit === WEEKS || (unit === DAYS && step === 7))
    return (epochDay - dayOfWeek(epochDay) + 1 + 7 * ahead) * MILLIS_PER_DAY;
  if (unit.millis > 0) return (Math.floor(local / (unit.millis * step)) + ahead) * unit.millis * step;
  if (unit === WEEKYEARS) return startOfWeekyear(calendar, weekyearOf(calendar, epochDay) + ahead) * MILLIS_PER_DAY;

  const date = calendar.toDate(epochDay);
  const year = yearOf(date);
  if (unit === MONTHS) {
    const month = monthOf(date) - ((monthOf(date) - 1) % step) + ahead * step;
    return (
      (month > calendar.monthsInYear ? startOfYear(calendar, year + 1) : calendar.toEpochDay(year, month, 1)) *
      MILLIS_PER_DAY
    );
  }
  if (unit === ERAS && +(year > 0) === ahead) throw outOfRange(`The ${ahead ? "end" : "start"} of the era`);
  return (
    startOfYear(calendar, unit === ERAS ? 1 : startOfYears(calendar, year, unit.years * step, ahead)) * MILLIS_PER_DAY
  );
}

/** Whether a transition moves the clocks onto or over a multiple of a unit. */
function startsUnit(zone: DateTimeZone, transition: number, unitMillis: number): boolean {
  const after = zone[OFFSET_AT](transition);
  return floorMod(transition + after, unitMillis) <= Math.max(0, after - zone[OFFSET_AT](transition - 1));
}

function floorElapsed(zone: DateTimeZone, millis: number, unitMillis: number): number {
  for (let cursor = millis; ;) {
    const floor = cursor - floorMod(cursor + zone[OFFSET_AT](cursor), unitMillis);
    const before = zone.previousTransition(cursor);
    if (before === cursor || before < floor) return checkInstant(floor);
    if (startsUnit(zone, before + 1, unitMillis)) return before + 1;
    cursor = before;
  }
}

function nextElapsed(zone: DateTimeZone, millis: number, unitMillis: number): number {
  for (let cursor = millis; ;) {
    const next = cursor + unitMillis - floorMod(cursor + zone[OFFSET_AT](cursor), unitMillis);
    const transition = zone.nextTransition(cursor);
    if (transition === cursor || transition > next) return checkInstant(next);
    if (startsUnit(zone, transition, unitMillis)) return transition;
    cursor = transition;
  }
}

function roundFloor(calendar: Calendar, zone: DateTimeZone, unit: Unit, step: number, millis: number): number {
  const offset = zone[OFFSET_AT](millis);
  const local = localStart(calendar, unit, millis + offset, 0, step);
  if (!isElapsed(unit)) return firstInstantFrom(zone, local);
  // If no transition is near, the boundary has the same offset as the instant, so no search is needed.
  return zone[STEADY_OFFSET](local) === offset
    ? checkInstant(local - offset)
    : floorElapsed(zone, millis, unit.millis * step);
}

/** The first boundary after an instant. */
export function nextBoundary(calendar: Calendar, zone: DateTimeZone, unit: Unit, step: number, millis: number): number {
  const offset = zone[OFFSET_AT](millis);
  const local = localStart(calendar, unit, millis + offset, 1, step);
  // With no transition near, the boundary occurs once, at the instant's own offset.
  if (zone[STEADY_OFFSET](local) === offset) return checkInstant(local - offset);
  if (isElapsed(unit)) return nextElapsed(zone, millis, unit.millis * step);
  const first = firstInstantFrom(zone, local);
  // If the clocks went back over midnight, the next day starts twice, and the first start may be in the past.
  return first > millis ? first : localToInstant(zone, local, "later");
}

/** How many units make up the field's range, or 1 where that varies. */
function unitsInRange(calendar: Calendar, { unit, range }: FieldRule): number {
  if (unit === MONTHS) return calendar.monthsInYear;
  if (unit === YEARS && range === CENTURIES) return 100;
  return range?.millis ? range.millis / unit.millis : 1;
}

/** Checks a step that a caller gave. */
export function readStep(calendar: Calendar, rule: FieldRule, step: unknown): number {
  if (step === undefined) return 1;
  const [size, count] = [requireInteger(step, "step"), unitsInRange(calendar, rule)];
  if (size > 0 && count % size === 0) return size;
  const allowed = count === 1 ? "be 1, as its range has no fixed length" : `be a positive divisor of ${count}`;
  throw new IllegalArgumentError(`A step of ${rule.name} must ${allowed}, not ${size}.`);
}

/** Rounds to a multiple of a checked step. */
export function roundField(
  calendar: Calendar,
  zone: DateTimeZone,
  rule: FieldRule,
  step: number,
  millis: number,
  rounding: Rounding,
): number {
  const { unit } = rule;
  // The BC era has no start, so rounding up within it must not compute the floor.
  const isOpenStart =
    unit === ERAS && rounding === "ceiling" && rule.get(calendar, zone.convertUTCToLocal(millis)) === 0;
  const floor = isOpenStart ? -Infinity : roundFloor(calendar, zone, unit, step, millis);
  if (rounding === "floor" || floor === millis) return floor;

  const ceiling = nextBoundary(calendar, zone, unit, step, millis);
  const lead = rounding === "ceiling" ? 1 : millis - floor - (ceiling - millis);
  if (lead !== 0 || rounding !== "half-even")
    return lead > 0 || (lead === 0 && rounding === "half-ceiling") ? ceiling : floor;
  if (step === 1) return rule.get(calendar, zone.convertUTCToLocal(ceiling)) % 2 === 0 ? ceiling : floor;
  // As in Temporal, a tie goes to the boundary that is an even number of steps from the start of the range.
  const units = rule.get(calendar, zone.convertUTCToLocal(millis)) - (isTimeOfDay(unit) ? 0 : rule.bounds(calendar)[0]);
  return Math.floor((units % unitsInRange(calendar, rule)) / step) % 2 === 0 ? floor : ceiling;
}
