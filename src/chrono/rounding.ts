// Rounding to the boundaries that a zone's clocks really pass, so that floor <= value <= ceiling always holds.

import { dayOfWeek, yearOf, type Calendar } from "../calendar/calendar.js";
import { startOfMonth, startOfWeekyear, startOfYear, weekyearOf } from "../calendar/dates.js";
import { checkInstant, outOfRange } from "../support/instants.js";
import { epochDayOf, floorMod, MILLIS_PER_DAY } from "../support/math.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import { firstInstantFrom, localToInstant } from "../zone/resolver.js";
import { firstOfCentury, yearInEra, yearsIntoEra } from "./field-rules.js";
import { CENTURIES, ERAS, isElapsed, MONTHS, WEEKS, WEEKYEARS, type Unit } from "./units.js";

/** The first year of the century that holds a year, or of the next one. */
function centuryStart(calendar: Calendar, year: number, ahead: 0 | 1): number {
  const nearEdge = yearInEra(calendar, year, Math.floor(yearsIntoEra(calendar, year) / 100) * 100);
  // ISO's century 0 runs from year -99 to year 99. Before an era starts, centuries count backwards.
  if (nearEdge === 0 && firstOfCentury(calendar) === 0) return ahead ? 100 : -99;
  return nearEdge + ahead * 100 - (nearEdge > 0 ? 0 : 99);
}

/** The local time at which the unit that holds `local` starts, or at which the next one does. */
export function localStart(calendar: Calendar, unit: Unit, local: number, ahead: 0 | 1): number {
  const epochDay = epochDayOf(local);
  if (unit === WEEKS) return (epochDay - dayOfWeek(epochDay) + 1 + 7 * ahead) * MILLIS_PER_DAY;
  if (unit.millis > 0) return (Math.floor(local / unit.millis) + ahead) * unit.millis;
  if (unit === MONTHS) return startOfMonth(calendar, epochDay, ahead) * MILLIS_PER_DAY;
  if (unit === WEEKYEARS) return startOfWeekyear(calendar, weekyearOf(calendar, epochDay) + ahead) * MILLIS_PER_DAY;

  const year = yearOf(calendar.toDate(epochDay));
  if (unit === ERAS && +(year > 0) === ahead) throw outOfRange(`The ${ahead ? "end" : "start"} of the era`);
  const first = unit === ERAS ? 1 : unit === CENTURIES ? centuryStart(calendar, year, ahead) : year + ahead;
  return startOfYear(calendar, first) * MILLIS_PER_DAY;
}

/** Whether the clocks show or jump over a multiple of a unit at a transition. */
function startsUnit(zone: DateTimeZone, transition: number, unitMillis: number): boolean {
  const after = zone.offsetAt(transition);
  return floorMod(transition + after, unitMillis) <= Math.max(0, after - zone.offsetAt(transition - 1));
}

function floorElapsed(zone: DateTimeZone, millis: number, unitMillis: number): number {
  for (let cursor = millis; ;) {
    const floor = cursor - floorMod(cursor + zone.offsetAt(cursor), unitMillis);
    const before = zone.previousTransition(cursor);
    if (before === cursor || before < floor) return checkInstant(floor);
    if (startsUnit(zone, before + 1, unitMillis)) return before + 1;
    cursor = before;
  }
}

function nextElapsed(zone: DateTimeZone, millis: number, unitMillis: number): number {
  for (let cursor = millis; ;) {
    const next = cursor + unitMillis - floorMod(cursor + zone.offsetAt(cursor), unitMillis);
    const transition = zone.nextTransition(cursor);
    if (transition === cursor || transition > next) return checkInstant(next);
    if (startsUnit(zone, transition, unitMillis)) return transition;
    cursor = transition;
  }
}

export function roundFloor(calendar: Calendar, zone: DateTimeZone, unit: Unit, millis: number): number {
  if (isElapsed(unit)) return floorElapsed(zone, millis, unit.millis);
  return firstInstantFrom(zone, localStart(calendar, unit, millis + zone.offsetAt(millis), 0));
}

/** The first boundary after an instant. */
export function nextBoundary(calendar: Calendar, zone: DateTimeZone, unit: Unit, millis: number): number {
  if (isElapsed(unit)) return nextElapsed(zone, millis, unit.millis);
  const local = localStart(calendar, unit, millis + zone.offsetAt(millis), 1);
  const first = firstInstantFrom(zone, local);
  // Where the clocks went back over midnight, the next day has begun once already.
  return first > millis ? first : localToInstant(zone, local, "later");
}

export function roundCeiling(calendar: Calendar, zone: DateTimeZone, unit: Unit, millis: number): number {
  const isBeforeEra = unit === ERAS && yearOf(calendar.toDate(epochDayOf(millis + zone.offsetAt(millis)))) < 1;
  const isBoundary = !isBeforeEra && roundFloor(calendar, zone, unit, millis) === millis;
  return isBoundary ? millis : nextBoundary(calendar, zone, unit, millis);
}
