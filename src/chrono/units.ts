// The units of time, and how to add and count them in a calendar and a zone.

import { dayOf, monthOf, yearOf, type Calendar, type PackedDate } from "../calendar/calendar.js";
import {
  epochDayOfDate,
  monthsLater,
  moveToMonth,
  moveToWeekyear,
  startOfYear,
  weekyearOf,
} from "../calendar/dates.js";
import { UnsupportedOperationError } from "../support/errors.js";
import { checkInstant, clampInstant, MAX_MILLIS, OFFSET_LIMIT } from "../support/instants.js";
import {
  compare,
  epochDayOf,
  floorMod,
  MILLIS_PER_DAY,
  MILLIS_PER_HOUR,
  MILLIS_PER_MINUTE,
  MILLIS_PER_WEEK,
  truncDiv,
} from "../support/math.js";
import { singleton } from "../support/value.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import { OFFSET_AT } from "../zone/members.js";
import { localToInstant } from "../zone/resolver.js";

export interface Unit {
  readonly name: string;
  /** The length on a wall clock, or 0 when it varies. */
  readonly millis: number;
  /** The length in years, or 0 when it is not a whole number of them. */
  readonly years: number;
}

function unit(name: string, millis: number, years = 0): Unit {
  return singleton({ name, millis, years });
}

export const ERAS = unit("eras", 0);
export const CENTURIES = unit("centuries", 0, 100);
export const WEEKYEARS = unit("weekyears", 0, 1);
export const YEARS = unit("years", 0, 1);
export const MONTHS = unit("months", 0);
export const WEEKS = unit("weeks", MILLIS_PER_WEEK);
export const DAYS = unit("days", MILLIS_PER_DAY);
export const HALFDAYS = unit("halfdays", MILLIS_PER_DAY / 2);
export const HOURS = unit("hours", MILLIS_PER_HOUR);
export const MINUTES = unit("minutes", MILLIS_PER_MINUTE);
export const SECONDS = unit("seconds", 1000);
export const MILLIS = unit("millis", 1);

/** Whether a unit is elapsed time. Hours and smaller units are. Larger units follow the wall clock. */
export function isElapsed({ millis }: Unit): boolean {
  return millis > 0 && millis <= MILLIS_PER_HOUR;
}

export function isTimeOfDay({ millis }: Unit): boolean {
  return millis > 0 && millis < MILLIS_PER_DAY;
}

export function averageMillis(calendar: Calendar, of: Unit): number {
  return of === MONTHS ? calendar.averageMonthMillis : of.millis || of.years * calendar.averageYearMillis;
}

export function requireCountable(of: Unit): void {
  if (of === ERAS) throw new UnsupportedOperationError("Eras cannot be added or counted.");
}

/** The months in a month, a year or a century. */
export function monthsIn(calendar: Calendar, of: Unit): number {
  return of.years * calendar.monthsInYear || 1;
}

export function addToLocal(calendar: Calendar, of: Unit, local: number, amount: number): number {
  if (of.millis > 0) return local + amount * of.millis;
  requireCountable(of);
  const epochDay = epochDayOf(local);
  const moved =
    of === WEEKYEARS
      ? moveToWeekyear(calendar, epochDay, weekyearOf(calendar, epochDay) + amount)
      : epochDayOfDate(
          calendar,
          monthsLater(calendar, calendar.toDate(epochDay), amount * monthsIn(calendar, of)),
          epochDay,
        );
  return local + (moved - epochDay) * MILLIS_PER_DAY;
}

export function addUnits(calendar: Calendar, zone: DateTimeZone, of: Unit, millis: number, amount: number): number {
  if (isElapsed(of)) return checkInstant(millis + amount * of.millis);
  return localToInstant(zone, addToLocal(calendar, of, millis + zone[OFFSET_AT](millis), amount), "compatible");
}

/**
 * The whole months, years or centuries between two dates. `timeAhead` is the end's time of day minus the start's. It
 * counts from the earlier date, so 31 January to 28 February 2023 is a whole month in both directions.
 */
export function countMonthly(
  calendar: Calendar,
  of: Unit,
  from: PackedDate,
  to: PackedDate,
  timeAhead: number,
): number {
  const sign = compare(to, from);
  const early = Math.min(from, to);
  const late = Math.max(from, to);
  const months = (yearOf(late) - yearOf(early)) * calendar.monthsInYear + monthOf(late) - monthOf(early);
  // The last month is incomplete until the later date reaches the earlier one's day and time of day.
  const dueDay = Math.min(dayOf(early), calendar.daysInMonth(yearOf(late), monthOf(late)));
  const isIncomplete = (dayOf(late) - dueDay) * MILLIS_PER_DAY + timeAhead * sign < 0;
  const whole = ((months - +isIncomplete) * sign) | 0;
  return of === MONTHS ? whole : (whole / monthsIn(calendar, of)) | 0;
}

/** The whole units from one local time to another, going by their fields alone. */
export function countInLocal(calendar: Calendar, of: Unit, start: number, end: number): number {
  if (of.millis > 0) return truncDiv(end - start, of.millis);
  requireCountable(of);
  const [startDay, endDay] = [epochDayOf(start), epochDayOf(end)];
  const timeAhead = end - start - (endDay - startDay) * MILLIS_PER_DAY;
  if (of !== WEEKYEARS)
    return countMonthly(calendar, of, calendar.toDate(startDay), calendar.toDate(endDay), timeAhead);
  if (end < start) return 0 - countInLocal(calendar, of, end, start);

  const weekyear = weekyearOf(calendar, endDay);
  const isShort = (endDay - moveToWeekyear(calendar, startDay, weekyear)) * MILLIS_PER_DAY + timeAhead < 0;
  return weekyear - weekyearOf(calendar, startDay) - (isShort ? 1 : 0);
}

/**
 * Like `localToInstant`, but it does not throw for a local time that is out of range. Counting has to try one unit more
 * than fits, which may end after the last instant.
 */
export function trialInstant(zone: DateTimeZone, local: number): number {
  if (Math.abs(local) <= MAX_MILLIS - OFFSET_LIMIT) return localToInstant(zone, local, "compatible");
  return local - zone[OFFSET_AT](clampInstant(local));
}

/** The count whose instant does not pass `end`, while the next count's does. The search starts from an estimate. */
export function fitCount(estimate: number, instantAfter: (count: number) => number, end: number): number {
  let count = Math.max(0, estimate);
  while (count > 0 && instantAfter(count) > end) count--;
  while (instantAfter(count + 1) <= end) count++;
  return count;
}

/** The most units that can be added to `start` without passing `end`. Backwards, it counts from `end`, and negates. */
export function countUnits(calendar: Calendar, zone: DateTimeZone, of: Unit, start: number, end: number): number {
  if (isElapsed(of)) return truncDiv(end - start, of.millis);
  if (end < start) return 0 - countUnits(calendar, zone, of, end, start);
  const local = start + zone[OFFSET_AT](start);
  const estimate = countInLocal(calendar, of, local, end + zone[OFFSET_AT](end));
  return fitCount(estimate, (count) => trialInstant(zone, addToLocal(calendar, of, local, count)), end);
}

/** Adds days, weeks or months to a local time, wrapping within its year, which must be a leap year. */
export function shiftInYear(calendar: Calendar, local: number, of: Unit, amount: number): number {
  const epochDay = epochDayOf(local);
  const date = calendar.toDate(epochDay);
  const first = startOfYear(calendar, yearOf(date));
  const wrap = (index: number, count: number): number => floorMod(index + (amount % count), count);
  if (of === WEEKS) return shiftInYear(calendar, local, DAYS, (amount % calendar.longestYear) * 7);
  if (of === DAYS) return (first + wrap(epochDay - first, calendar.longestYear)) * MILLIS_PER_DAY;
  const month = wrap(monthOf(date) - 1, calendar.monthsInYear) + 1;
  return moveToMonth(calendar, epochDay, yearOf(date), month, dayOf(date)) * MILLIS_PER_DAY;
}
