// Date arithmetic that holds in every calendar.

import { requireBetween } from "../support/checks.js";
import { IllegalFieldValueError, UnsupportedOperationError } from "../support/errors.js";
import { outOfRange } from "../support/instants.js";
import { dayOf, dayOfWeek, monthOf, packDate, YEAR_LIMIT, yearOf, type Calendar, type PackedDate } from "./calendar.js";
import { ISO_CALENDAR } from "./gregorian.js";

export function checkYear(year: number): number {
  if (!(Math.abs(year) <= YEAR_LIMIT)) throw outOfRange(`Year ${year}`);
  return year;
}

/** The number by which a calendar calls an astronomical year. */
export function shownYear(calendar: Calendar, year: number): number {
  return year <= 0 && calendar.skipsYearZero() ? year - 1 : year;
}

/** Checks a year that a caller gave, and returns the astronomical year. */
export function readYear(calendar: Calendar, value: unknown, name = "year"): number {
  const year = checkYear(requireBetween(value, name, calendar.minYear, calendar.maxYear));
  if (year > 0 || !calendar.skipsYearZero()) return year;
  if (year < 0) return year + 1;
  throw new IllegalFieldValueError(`The ${calendar.id} calendar has no ${name} 0: -1 is 1 BC.`, name, 0);
}

/** Checks a date that a caller gave, and returns its day number. */
export function readDate(calendar: Calendar, yearValue: unknown, monthValue: unknown, dayValue: unknown): number {
  const year = readYear(calendar, yearValue);
  const month = requireBetween(monthValue, "monthOfYear", 1, calendar.monthsInYear);
  const day = requireBetween(dayValue, "dayOfMonth", 1, calendar.daysInMonth(year, month));
  const epochDay = calendar.toEpochDay(year, month, day);
  if (calendar !== ISO_CALENDAR && calendar.toDate(epochDay) !== packDate(year, month, day)) {
    const message = `${year}-${month}-${day} does not exist: the change to the Gregorian calendar skipped it.`;
    throw new IllegalFieldValueError(message, "dayOfMonth", day);
  }
  return epochDay;
}

/** The same day of the month in another month, or that month's last day if it is shorter. */
export function moveToMonth(calendar: Calendar, epochDay: number, year: number, month: number, day: number): number {
  return calendar.toEpochDay(checkYear(year), month, Math.min(day, calendar.daysInMonth(year, month)), epochDay);
}

export function addMonths(calendar: Calendar, epochDay: number, months: number): number {
  const date = calendar.toDate(epochDay);
  const index = monthOf(date) - 1 + months;
  const years = Math.floor(index / calendar.monthsInYear);
  const year = checkYear(yearOf(date) + years) | 0;
  return moveToMonth(calendar, epochDay, year, (index - years * calendar.monthsInYear + 1) | 0, dayOf(date));
}

export function startOfYear(calendar: Calendar, year: number): number {
  return calendar.toEpochDay(checkYear(year), 1, 1);
}

export function startOfMonth(calendar: Calendar, epochDay: number): number {
  const date = calendar.toDate(epochDay);
  return calendar.toEpochDay(yearOf(date), monthOf(date), 1);
}

/** The Monday of week 1. */
export function startOfWeekyear(calendar: Calendar, weekyear: number): number {
  const dayInFirstWeek = startOfYear(calendar, weekyear) + calendar.minDaysInFirstWeek - 1;
  return dayInFirstWeek - dayOfWeek(dayInFirstWeek) + 1;
}

export function weekyearOf(calendar: Calendar, epochDay: number): number {
  const year = yearOf(calendar.toDate(epochDay));
  if (epochDay < startOfWeekyear(calendar, year)) return year - 1;
  return epochDay < startOfWeekyear(calendar, year + 1) ? year : year + 1;
}

export function weeksInWeekyear(calendar: Calendar, weekyear: number): number {
  return (startOfWeekyear(calendar, weekyear + 1) - startOfWeekyear(calendar, weekyear)) / 7;
}

/** The same week and weekday in another week-year, or its last week if it has fewer. */
export function moveToWeekyear(calendar: Calendar, epochDay: number, weekyear: number): number {
  const days = epochDay - startOfWeekyear(calendar, weekyearOf(calendar, epochDay));
  const weeks = Math.min(Math.floor(days / 7), weeksInWeekyear(calendar, weekyear) - 1);
  return startOfWeekyear(calendar, weekyear) + weeks * 7 + (days % 7);
}

/** The first leap year from 1970, which has every month and day. A month and day without a year are held in it. */
export function referenceYear(calendar: Calendar): number {
  if (calendar === ISO_CALENDAR) return 1972;
  let year = yearOf(calendar.toDate(0));
  while (startOfYear(calendar, year + 1) - startOfYear(calendar, year) < calendar.longestYear) year++;
  return year;
}

/** The quarter of the year, from 1. */
export function quarterOf(calendar: Calendar, date: PackedDate): number {
  if (calendar.monthsInYear === 12) return ((monthOf(date) + 2) / 3) | 0;
  throw new UnsupportedOperationError(
    `The ${calendar.id} calendar has 13 months, and so no quarters. Use the ISO one.`,
  );
}
