// The hours of every date, and the instants that they come to in a zone.

import { dayOfWeek } from "../../calendar/calendar.js";
import { clampInstant, MAX_MILLIS, OFFSET_LIMIT } from "../../support/instants.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { countPassing, insertedAt } from "../../support/sorted-lists.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { OFFSET_AT } from "../../zone/members.js";
import { firstInstantFrom } from "../../zone/resolver.js";
import { betweenMidnights, type DailyHours, type Span } from "./daily-hours.js";

export interface Timetable {
  readonly zone: DateTimeZone;
  /** The usual hours, from Monday to Sunday. */
  readonly week: readonly DailyHours[];
  /** The working time in a usual week, in milliseconds. */
  readonly weeklyMillis: number;
  /** Earliest first. */
  readonly specialDays: readonly SpecialDay[];
}

/** An epoch day that has hours of its own. A holiday is one that has none. */
export interface SpecialDay {
  readonly day: number;
  readonly hours: DailyHours;
}

export function weeklyTimetable(zone: DateTimeZone, week: readonly DailyHours[]): Timetable {
  const weeklyMillis = week
    .flatMap((hours, i) => betweenMidnights(week[(i + 6) % 7], hours))
    .reduce((sum, { start, end }) => sum + end - start, 0);
  return Object.freeze({ zone, week: Object.freeze(week), weeklyMillis, specialDays: Object.freeze([]) });
}

function countSpecialUpTo(specialDays: readonly SpecialDay[], epochDay: number): number {
  return countPassing(specialDays.length, (i) => specialDays[i].day <= epochDay);
}

/** Later hours for a day replace earlier ones. */
export function withSpecialDays(table: Timetable, days: readonly SpecialDay[]): Timetable {
  const added = days.filter(({ day }) => specialDayUpTo(table, day) !== day).sort((a, b) => a.day - b.day);
  const distinct = added.filter(({ day }, i) => i === 0 || day !== added[i - 1].day);
  const indexes = distinct.map(({ day }) => countSpecialUpTo(table.specialDays, day));
  const specialDays = insertedAt(table.specialDays, indexes, distinct);
  for (const special of days) specialDays[countSpecialUpTo(specialDays, special.day) - 1] = Object.freeze(special);
  return Object.freeze({ ...table, specialDays: Object.freeze(specialDays) });
}

/** The first special day on or after a day, or `Infinity`. */
export function specialDayFrom({ specialDays }: Timetable, epochDay: number): number {
  const count = countSpecialUpTo(specialDays, epochDay - 1);
  return count < specialDays.length ? specialDays[count].day : Infinity;
}

/** The last special day on or before a day, or `-Infinity`. */
export function specialDayUpTo({ specialDays }: Timetable, epochDay: number): number {
  const count = countSpecialUpTo(specialDays, epochDay);
  return count > 0 ? specialDays[count - 1].day : -Infinity;
}

/** The open times on the wall clock from a day's midnight to the next. */
function hoursBetweenMidnights({ week, specialDays }: Timetable, epochDay: number): DailyHours {
  let count = countSpecialUpTo(specialDays, epochDay);
  const isSpecial = count > 0 && specialDays[count - 1].day === epochDay;
  const own = isSpecial ? specialDays[--count].hours : week[dayOfWeek(epochDay) - 1];
  const wasSpecial = count > 0 && specialDays[count - 1].day === epochDay - 1;
  return betweenMidnights(wasSpecial ? specialDays[count - 1].hours : week[dayOfWeek(epochDay - 1) - 1], own);
}

export function localDayAt({ zone }: Timetable, millis: number): number {
  return epochDayOf(millis + zone[OFFSET_AT](millis));
}

/** The first instant at which the clocks show a time on a day, or a later time. It may be outside the supported range. */
export function instantAt({ zone }: Timetable, epochDay: number, millisOfDay: number): number {
  const local = epochDay * MILLIS_PER_DAY + millisOfDay;
  // The resolver throws for a result out of range, but the first and last day of the range are partly inside it.
  const isAtEdge = Math.abs(local) > MAX_MILLIS - OFFSET_LIMIT;
  return isAtEdge ? local - zone[OFFSET_AT](clampInstant(local)) : firstInstantFrom(zone, local);
}

/**
 * The open instants from a day's midnight to the next, in order. Because of the cut at midnight, the spans of different
 * days never overlap. A span is empty if the clocks skipped all of it.
 */
export function openSpansOn(table: Timetable, epochDay: number): Span[] {
  return hoursBetweenMidnights(table, epochDay).map(({ start, end }) => ({
    start: instantAt(table, epochDay, start),
    end: instantAt(table, epochDay, end),
  }));
}
