// Finds the instant by which some working time has passed, forwards or back.

import { clampInstant, MAX_MILLIS, OFFSET_LIMIT } from "../../support/instants.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import type { Direction } from "../../support/search.js";
import { localDayAt, openSpansOn, specialDayFrom, specialDayUpTo, type Timetable } from "./timetable.js";

/** A day and every instant that its hours can come to, in any zone, are less than this many days apart. */
const MARGIN_DAYS = 3;

/** The supported range is 100 million days either side of 1970. */
const LAST_DAY = 100_000_000 + MARGIN_DAYS;

/** How many days in a row, from this one in a direction, have the usual hours and no change of the clocks. */
function usualDaysFrom(table: Timetable, day: number, direction: Direction): number {
  const behind = clampInstant((day - direction * MARGIN_DAYS) * MILLIS_PER_DAY);
  const change = direction > 0 ? table.zone.nextTransition(behind) : table.zone.previousTransition(behind);
  const changeDay = change === behind ? direction * LAST_DAY : epochDayOf(change);
  // The hours of a special day may run into the day after it.
  const specialDay = direction > 0 ? specialDayFrom(table, day - 1) : specialDayUpTo(table, day) + 1;
  return Math.max(0, Math.min((changeDay - day) * direction - MARGIN_DAYS, (specialDay - day) * direction));
}

/** The result is outside the supported range if the range ends before that much working time has passed. */
export function addWorkingTime(table: Timetable, from: number, lengthMillis: number): number {
  // Working time never passes faster than real time.
  if (lengthMillis === 0 || Math.abs(from + lengthMillis) > MAX_MILLIS) return from + lengthMillis;
  const direction = lengthMillis > 0 ? 1 : -1;
  // If the clocks have just gone back over midnight, the hours of a later date have already begun.
  const firstDay = direction > 0 ? localDayAt(table, from) : epochDayOf(from + OFFSET_LIMIT);
  let left = Math.abs(lengthMillis);

  for (let day = firstDay; Math.abs(day) <= LAST_DAY; day += direction) {
    // A fast path: usual weeks all have the same working time, so they are skipped whole. Visiting every day makes
    // adding a year's working hours take three to seven times as long.
    if (left > table.weeklyMillis && Math.abs(day - firstDay) > MARGIN_DAYS) {
      const weeksNeeded = Math.floor((left - 1) / table.weeklyMillis);
      const weeks = Math.min(weeksNeeded, Math.floor(usualDaysFrom(table, day, direction) / 7));
      day += weeks * 7 * direction;
      left -= weeks * table.weeklyMillis;
    }

    const spans = openSpansOn(table, day);
    for (const span of direction > 0 ? spans : spans.reverse()) {
      const start = direction > 0 ? Math.max(span.start, from) : span.start;
      const end = direction > 0 ? span.end : Math.min(span.end, from);
      if (left <= end - start) return direction > 0 ? start + left : end - left;
      left -= Math.max(0, end - start);
    }
  }
  return direction * Infinity;
}
