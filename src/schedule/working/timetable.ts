// The hours of every date, and the instants that they come to in a zone.

import { dayOfWeek } from "../../calendar/calendar.js";
import { clampInstant, MAX_MILLIS, OFFSET_LIMIT } from "../../support/instants.js";
import { countUpTo, epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { nearestIn } from "../../support/search.js";
import { insertedAt, missingFrom } from "../../support/sorted-lists.js";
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
  /** The epoch days that have hours of their own, ascending. A holiday is one that has none. */
  readonly specialDays: readonly number[];
  /** The hours of each of `specialDays`. */
  readonly specialHours: readonly DailyHours[];
}

export const CLOSED: DailyHours = /* @__PURE__ */ Object.freeze([]);

export type SpecialDay = readonly [epochDay: number, hours: DailyHours];

export function weeklyTimetable(zone: DateTimeZone, week: readonly DailyHours[]): Timetable {
  const weeklyMillis = week
    .flatMap((hours, i) => betweenMidnights(week[(i + 6) % 7], hours))
    .reduce((sum, { start, end }) => sum + end - start, 0);
  const none = Object.freeze([]);
  return Object.freeze({ zone, week: Object.freeze(week), weeklyMillis, specialDays: none, specialHours: none });
}

export function specialDaysOf({ specialDays, specialHours }: Timetable): SpecialDay[] {
  return specialDays.map((day, i) => [day, specialHours[i]]);
}

/** Later hours for a day replace earlier ones. */
export function withSpecialDays(table: Timetable, days: readonly SpecialDay[]): Timetable {
  const { missing, indexes } = missingFrom(
    table.specialDays,
    days.map(([day]) => day),
  );
  const specialDays = Object.freeze(insertedAt(table.specialDays, indexes, missing));
  const specialHours = insertedAt(
    table.specialHours,
    indexes,
    missing.map(() => CLOSED),
  );
  for (const [day, hours] of days) specialHours[countUpTo(specialDays, day) - 1] = hours;
  return Object.freeze({ ...table, specialDays, specialHours: Object.freeze(specialHours) });
}

/** The first special day on or after a day, or `Infinity`. */
export function specialDayFrom({ specialDays }: Timetable, epochDay: number): number {
  return nearestIn(specialDays, epochDay, 1) ?? Infinity;
}

/** The last special day on or before a day, or `-Infinity`. */
export function specialDayUpTo({ specialDays }: Timetable, epochDay: number): number {
  return nearestIn(specialDays, epochDay, -1) ?? -Infinity;
}

function hoursOn({ week, specialDays, specialHours }: Timetable, epochDay: number): DailyHours {
  const count = countUpTo(specialDays, epochDay);
  return count > 0 && specialDays[count - 1] === epochDay ? specialHours[count - 1] : week[dayOfWeek(epochDay) - 1];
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
  return betweenMidnights(hoursOn(table, epochDay - 1), hoursOn(table, epochDay)).map(({ start, end }) => ({
    start: instantAt(table, epochDay, start),
    end: instantAt(table, epochDay, end),
  }));
}
