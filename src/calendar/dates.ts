// Date arithmetic that holds in every calendar.

import { isBetween, refuseField } from "../support/checks.js";
import { pad } from "../support/digits.js";
import { WEEKDAY_NAMES } from "../support/english.js";
import { IllegalFieldValueError, UnsupportedOperationError } from "../support/errors.js";
import { outOfRange, refuseOutOfRange } from "../support/instants.js";
import { orThrow, Refusal } from "../support/refusal.js";
import { dayOf, dayOfWeek, monthOf, packDate, YEAR_LIMIT, yearOf, type Calendar, type PackedDate } from "./calendar.js";

import { ISO_CALENDAR } from "./gregorian.js";

export function checkYear(year: number): number {
  if (!(Math.abs(year) <= YEAR_LIMIT)) throw outOfRange(`Year ${year}`);
  return year;
}

/** Converts an astronomical year (0 is 1 BC) to the year number that the calendar shows. */
export function shownYear(calendar: Calendar, year: number): number {
  return year <= 0 && calendar.skipsYearZero() ? year - 1 : year;
}

/** Checks a year that a caller gave, and returns the astronomical year. */
export function yearOrRefusal(calendar: Calendar, year: unknown, name = "year"): number | Refusal {
  // A calendar that has only one era starts with its year 1.
  const first = calendar.eraName ? 1 : calendar.minYear;
  if (!isBetween(year, first, calendar.maxYear)) return refuseField(year, name, first, calendar.maxYear);
  if (Math.abs(year) > YEAR_LIMIT) return refuseOutOfRange("Year", year);
  if (year > 0 || !calendar.skipsYearZero()) return year | 0;
  return year < 0 ? year + 1 : refuseYearZero(calendar, name);
}

function refuseYearZero(calendar: Calendar, name: string): Refusal {
  return new Refusal(
    () => new IllegalFieldValueError(`The ${calendar.id} calendar has no ${name} 0: -1 is 1 BC.`, name, 0),
  );
}

export function readYear(calendar: Calendar, year: unknown, name?: string): number {
  return orThrow(yearOrRefusal(calendar, year, name));
}

/** Checks a date that a caller gave, and returns its day number. */
export function dateOrRefusal(calendar: Calendar, givenYear: unknown, month: unknown, day: unknown): number | Refusal {
  const year = yearOrRefusal(calendar, givenYear);
  if (typeof year !== "number") return year;
  if (!isBetween(month, 1, calendar.monthsInYear)) return refuseField(month, "monthOfYear", 1, calendar.monthsInYear);
  const lastDay = calendar.daysInMonth(year, month);
  if (!isBetween(day, 1, lastDay)) return refuseField(day, "dayOfMonth", 1, lastDay);
  const epochDay = calendar.toEpochDay(year, month, day);
  const exists = calendar === ISO_CALENDAR || calendar.toDate(epochDay) === packDate(year, month, day);
  return exists ? epochDay : refuseSkippedDate(year, month, day);
}

function refuseSkippedDate(year: number, month: number, day: number): Refusal {
  return new Refusal(() => {
    const message = `${year}-${month}-${day} does not exist: the change to the Gregorian calendar skipped it.`;
    return new IllegalFieldValueError(message, "dayOfMonth", day);
  });
}

export function readDate(calendar: Calendar, year: unknown, month: unknown, day: unknown): number {
  return orThrow(dateOrRefusal(calendar, year, month, day));
}

function clampDay(calendar: Calendar, year: number, month: number, day: number): number {
  return Math.min(day, calendar.daysInMonth(year, month));
}

/** The day number of `day` in another month. If that month is too short, its last day is used. */
export function moveToMonth(calendar: Calendar, epochDay: number, year: number, month: number, day: number): number {
  return calendar.toEpochDay(checkYear(year), month, clampDay(calendar, year, month, day), epochDay);
}

/** Adds months to a date, and keeps the day of the month. If the new month is too short, its last day is used. */
export function monthsLater(calendar: Calendar, date: PackedDate, months: number): PackedDate {
  const index = monthOf(date) - 1 + months;
  const years = Math.floor(index / calendar.monthsInYear);
  const year = checkYear(yearOf(date) + years) | 0;
  const month = (index - years * calendar.monthsInYear + 1) | 0;
  return packDate(year, month, clampDay(calendar, year, month, dayOf(date)));
}

/** The day number of a date. If a cutover skipped it, it is read by the rules that apply at `fromEpochDay`. */
export function epochDayOfDate(calendar: Calendar, date: PackedDate, fromEpochDay: number): number {
  return calendar.toEpochDay(yearOf(date), monthOf(date), dayOf(date), fromEpochDay);
}

export function startOfYear(calendar: Calendar, year: number): number {
  return calendar.toEpochDay(checkYear(year), 1, 1);
}

export function startOfMonth(calendar: Calendar, epochDay: number): number {
  const date = calendar.toDate(epochDay);
  return calendar.toEpochDay(yearOf(date), monthOf(date), 1);
}

/** The day number of the nth weekday in a date's month, such as the 2nd Monday. A negative `n` counts from the end. */
export function weekdayInMonth(calendar: Calendar, date: PackedDate, n: number, weekday: number): number {
  const [year, month] = [yearOf(date), monthOf(date)];
  const first = calendar.toEpochDay(year, month, 1);
  const end = month < calendar.monthsInYear ? calendar.toEpochDay(year, month + 1, 1) : startOfYear(calendar, year + 1);
  const earliest = first + ((weekday - dayOfWeek(first) + 7) % 7);
  const count = Math.ceil((end - earliest) / 7);
  if (n !== 0 && Math.abs(n) <= count) return earliest + (n > 0 ? n - 1 : count + n) * 7;
  const name = `${pad(shownYear(calendar, year), 4)}-${pad(month, 2)}`;
  const message = `${name} has ${count} ${WEEKDAY_NAMES[weekday - 1]}s, so n must be 1 to ${count} or -1 to -${count}, not ${n}.`;
  throw new IllegalFieldValueError(message, "n", n, -count, count);
}

/** How weeks are counted. A `Calendar` also fits this interface, with weeks that start on Monday. */
export interface Weekly {
  readonly firstDayOfWeek?: number;
  readonly minDaysInFirstWeek: number;
}

/** The first day of week 1. */
export function startOfWeekyear(calendar: Calendar, weekyear: number, weeks: Weekly = calendar): number {
  const dayInFirstWeek = startOfYear(calendar, weekyear) + weeks.minDaysInFirstWeek - 1;
  return dayInFirstWeek - ((dayOfWeek(dayInFirstWeek) - (weeks.firstDayOfWeek ?? 1) + 7) % 7);
}

/** The day of a week that decides which year the week belongs to. In ISO it is the Thursday. */
function decidingDay(epochDay: number, weeks: Weekly): number {
  return epochDay - ((dayOfWeek(epochDay) - (weeks.firstDayOfWeek ?? 1) + 7) % 7) + 7 - weeks.minDaysInFirstWeek;
}

export function weekyearOf(calendar: Calendar, epochDay: number, weeks: Weekly = calendar): number {
  const year = yearOf(calendar.toDate(epochDay));
  if (epochDay < startOfWeekyear(calendar, year, weeks)) return year - 1;
  return epochDay < startOfWeekyear(calendar, year + 1, weeks) ? year : year + 1;
}

/** The number of a day's week. `year` is the year of the day itself. */
export function weekOf(calendar: Calendar, epochDay: number, year: number, weeks: Weekly = calendar): number {
  const day = decidingDay(epochDay, weeks);
  let start = calendar.toEpochDay(year, 1, 1);
  if (day < start) start = calendar.toEpochDay(year - 1, 1, 1);
  // A cutover can shorten a year, but never to 250 days.
  else if (day - start > 250 && day >= calendar.toEpochDay(year + 1, 1, 1)) return 1;
  return (((day - start) / 7) | 0) + 1;
}

export function weeksInWeekyear(calendar: Calendar, weekyear: number): number {
  return (startOfWeekyear(calendar, weekyear + 1) - startOfWeekyear(calendar, weekyear)) / 7;
}

/** Moves a day to another week-year, and keeps its week and weekday. If that week is missing, it uses the last week. */
export function moveToWeekyear(calendar: Calendar, epochDay: number, weekyear: number): number {
  const days = epochDay - startOfWeekyear(calendar, weekyearOf(calendar, epochDay));
  const weeks = Math.min(Math.floor(days / 7), weeksInWeekyear(calendar, weekyear) - 1);
  return startOfWeekyear(calendar, weekyear) + weeks * 7 + (days % 7);
}

/** The first leap year from 1970 on. It has every month and day, so a month and day without a year are stored in it. */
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
