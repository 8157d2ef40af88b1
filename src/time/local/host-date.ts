// Reads and sets the fields of a `Date` with its local getters and setters, which use the host's zone.

import { dayOf, monthOf, yearOf } from "../../calendar/calendar.js";
import { gregorianDate, gregorianEpochDay } from "../../calendar/gregorian.js";
import { readTime } from "../../chrono/time-of-day.js";
import { typeError } from "../../support/checks.js";
import { checkInstant, isDate, toMillis } from "../../support/instants.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";

export function localMillisOfDate(date: unknown): number {
  if (!isDate(date)) throw typeError("date", "a Date", date);
  toMillis(date);
  const epochDay = gregorianEpochDay(date.getFullYear(), date.getMonth() + 1, date.getDate());
  return (
    epochDay * MILLIS_PER_DAY + readTime(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds())
  );
}

export function dateWithFields(localMillis: number): Date {
  const epochDay = epochDayOf(localMillis);
  const date = gregorianDate(epochDay);
  // Use setters, because the constructor reads years 0 to 99 as 1900 to 1999. Start at noon, so that setting the date
  // does not land in a daylight saving gap.
  const result = new Date(2000, 0, 1, 12);
  result.setFullYear(yearOf(date), monthOf(date) - 1, dayOf(date));
  result.setHours(0, 0, 0, localMillis - epochDay * MILLIS_PER_DAY);
  checkInstant(result.getTime());
  return result;
}
