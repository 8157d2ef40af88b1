// How to get and set each field. One rule serves all calendars, and works on local times, without a zone.

import { dayOf, dayOfWeek, monthOf, yearOf, type Calendar, type PackedDate } from "../calendar/calendar.js";
import {
  dateOrRefusal,
  moveToMonth,
  moveToWeekyear,
  shownYear,
  startOfYear,
  weekOf,
  weeksInWeekyear,
  weekyearOf,
  yearOrRefusal,
} from "../calendar/dates.js";
import { ISO_CALENDAR } from "../calendar/gregorian.js";
import { epochDayOf, floorMod, MILLIS_PER_DAY } from "../support/math.js";
import type { Refusal } from "../support/refusal.js";
import { singleton } from "../support/value.js";
import {
  CENTURIES,
  DAYS,
  ERAS,
  HALFDAYS,
  HOURS,
  MILLIS,
  MINUTES,
  MONTHS,
  SECONDS,
  WEEKS,
  WEEKYEARS,
  YEARS,
  type Unit,
} from "./units.js";

export interface FieldRule {
  readonly name: string;
  readonly unit: Unit;
  readonly range: Unit | null;
  get(calendar: Calendar, local: number): number;
  /** The value must be within the bounds. It returns a `Refusal` if the calendar has no such date. */
  set(calendar: Calendar, local: number, value: number): number | Refusal;
  /** The minimum and maximum value at a local time. Without `local`, the bounds that hold at any time. */
  bounds(calendar: Calendar, local?: number): readonly [number, number];
  /**
   * `unit` is what a leap adds to the field. Day fields have no `unit`: they only report whether it is the leap day.
   */
  readonly leap?: { readonly unit?: Unit; isIn(calendar: Calendar, local: number): boolean };
}

/** `first` is 1 for the clock-hour fields, which show 12 or 24 instead of 0. */
function timeField(name: string, unit: Unit, range: Unit, first = 0): FieldRule {
  const count = (range.millis / unit.millis) | 0;
  const index = (local: number): number => (((local - epochDayOf(local) * MILLIS_PER_DAY) / unit.millis) | 0) % count;
  const bounds = [first, count - 1 + first] as const;
  return singleton<FieldRule>({
    name,
    unit,
    range,
    get: (_, local) => index(local) || first * count,
    set: (_, local, value) => local + ((value % count) - index(local)) * unit.millis,
    bounds: () => bounds,
  });
}

/** Makes a rule from functions that work on day numbers (days since 1970-01-01). */
function dateField(
  name: string,
  unit: Unit,
  range: Unit | null,
  get: (calendar: Calendar, epochDay: number) => number,
  set: (calendar: Calendar, epochDay: number, value: number) => number | Refusal,
  bounds: (calendar: Calendar, epochDay: number | undefined) => readonly [number, number],
  leap?: FieldRule["leap"],
): FieldRule {
  return singleton<FieldRule>({
    name,
    unit,
    range,
    get: (calendar, local) => get(calendar, epochDayOf(local)),
    set: (calendar, local, value) => {
      const day = set(calendar, epochDayOf(local), value);
      return typeof day === "number" ? day * MILLIS_PER_DAY + floorMod(local, MILLIS_PER_DAY) : day;
    },
    bounds: (calendar, local) => bounds(calendar, local === undefined ? local : epochDayOf(local)),
    leap,
  });
}

/** Makes a rule for a field that counts days or weeks. Setting it moves the date by the difference. */
function countingField(
  name: string,
  unit: Unit,
  range: Unit,
  get: (calendar: Calendar, epochDay: number) => number,
  max: (calendar: Calendar, epochDay: number | undefined) => number,
  leap?: FieldRule["leap"],
): FieldRule {
  const days = unit.millis / MILLIS_PER_DAY;
  const set = (calendar: Calendar, day: number, value: number): number => day + (value - get(calendar, day)) * days;
  return dateField(name, unit, range, get, set, (calendar, day) => [1, max(calendar, day)], leap);
}

function yearAt(calendar: Calendar, epochDay: number): number {
  return yearOf(calendar.toDate(epochDay));
}

function moveToYear(calendar: Calendar, epochDay: number, year: number): number {
  const date = calendar.toDate(epochDay);
  return moveToMonth(calendar, epochDay, year, monthOf(date), dayOf(date));
}

function setYear(calendar: Calendar, epochDay: number, value: number): number | Refusal {
  const year = yearOrRefusal(calendar, value);
  return typeof year === "number" ? moveToYear(calendar, epochDay, year) : year;
}

function yearOfEra(year: number): number {
  return year > 0 ? year : 1 - year;
}

function moveToYearOfEra(calendar: Calendar, epochDay: number, value: number): number {
  return moveToYear(calendar, epochDay, yearAt(calendar, epochDay) > 0 ? value : 1 - value);
}

/**
 * The number of the first century. ISO ignores a year's sign, and calls 2000 to 2099 century 20. In other calendars,
 * 2001 to 2100 is century 21.
 */
export function firstOfCentury(calendar: Calendar): number {
  return calendar === ISO_CALENDAR ? 0 : 1;
}

/** The number of years from the start of the era's first century to a year. */
export function yearsIntoEra(calendar: Calendar, year: number): number {
  return calendar === ISO_CALENDAR ? Math.abs(year) : yearOfEra(year) - 1;
}

/** The inverse of `yearsIntoEra`. The result is in the same era as the year `sameEra`. */
export function yearInEra(calendar: Calendar, sameEra: number, years: number): number {
  const first = firstOfCentury(calendar);
  return sameEra >= first ? years + first : 0 - years;
}

/** Makes the rule for the century, the year of the century, or the week-year of the century. */
function centuryField(name: string, unit: Unit, range: Unit): FieldRule {
  const [read, move] = unit === WEEKYEARS ? [weekyearOf, moveToWeekyear] : [yearAt, moveToYear];
  const scale = unit.years;
  const part = (years: number): number => (unit === CENTURIES ? Math.floor(years / 100) : years % 100);
  return dateField(
    name,
    unit,
    range,
    (calendar, day) => part(yearsIntoEra(calendar, read(calendar, day))) + firstOfCentury(calendar),
    (calendar, day, value) => {
      const year = read(calendar, day);
      const years = yearsIntoEra(calendar, year);
      return move(
        calendar,
        day,
        yearInEra(calendar, year, years + (value - firstOfCentury(calendar) - part(years)) * scale),
      );
    },
    (calendar) => {
      const first = firstOfCentury(calendar);
      return [first, first + (unit === CENTURIES ? part(calendar.maxYear) : 99)];
    },
  );
}

function dateAt(calendar: Calendar, local: number): PackedDate {
  return calendar.toDate(epochDayOf(local));
}

function isInLeapYear(calendar: Calendar, local: number): boolean {
  return calendar.isLeapYear(yearOf(dateAt(calendar, local)));
}

function isInLeapMonth(calendar: Calendar, local: number): boolean {
  return isInLeapYear(calendar, local) && monthOf(dateAt(calendar, local)) === calendar.leapMonth;
}

/** The leap day is the last day of the leap month. */
const LEAP_DAY: FieldRule["leap"] = {
  isIn: (calendar, local) =>
    calendar.marksLeapDay && isInLeapMonth(calendar, local) && !isInLeapMonth(calendar, local + MILLIS_PER_DAY),
};

function yearBounds(calendar: Calendar): [number, number] {
  return [calendar.minYear, calendar.maxYear];
}

/**
 * A Julian-Gregorian cutover can remove days from the start, end or middle of a month. If they are in the middle, the
 * bounds cover only the side that `epochDay` is on.
 */
function dayOfMonthBounds(calendar: Calendar, epochDay: number | undefined): [number, number] {
  if (epochDay === undefined) return [1, calendar.longestMonth];
  const date = calendar.toDate(epochDay);
  const follows = (day: number): boolean => calendar.toDate(epochDay + day - dayOf(date)) === date + day - dayOf(date);
  let [first, last] = [1, calendar.daysInMonth(yearOf(date), monthOf(date))];
  while (!follows(first)) first++;
  while (!follows(last)) last--;
  return [first, last];
}

export const ERA = dateField(
  "era",
  ERAS,
  null,
  (calendar, day) => (yearAt(calendar, day) > 0 ? 1 : 0),
  (calendar, day, era) => {
    // Joda-Time negates the year's number, so in a calendar with a year 0, AD 5 becomes 6 BC.
    const shown = shownYear(calendar, yearAt(calendar, day));
    const isSameEra = era === +(shown > 0);
    return isSameEra ? day : setYear(calendar, day, shown === 0 ? 1 : -shown);
  },
  (calendar) => [calendar.eraName ? 1 : 0, 1],
);

export const CENTURY_OF_ERA = centuryField("centuryOfEra", CENTURIES, ERAS);
export const YEAR_OF_CENTURY = centuryField("yearOfCentury", YEARS, CENTURIES);
export const WEEKYEAR_OF_CENTURY = centuryField("weekyearOfCentury", WEEKYEARS, CENTURIES);

export const YEAR_OF_ERA = dateField(
  "yearOfEra",
  YEARS,
  ERAS,
  (calendar, day) => yearOfEra(yearAt(calendar, day)),
  moveToYearOfEra,
  (calendar) => [1, calendar.maxYear],
);

export const YEAR = dateField(
  "year",
  YEARS,
  null,
  (calendar, day) => shownYear(calendar, yearAt(calendar, day)),
  setYear,
  yearBounds,
  { unit: DAYS, isIn: isInLeapYear },
);

export const WEEKYEAR = dateField(
  "weekyear",
  WEEKYEARS,
  null,
  (calendar, day) => shownYear(calendar, weekyearOf(calendar, day)),
  (calendar, day, value) => {
    const weekyear = yearOrRefusal(calendar, value, "weekyear");
    return typeof weekyear === "number" ? moveToWeekyear(calendar, day, weekyear) : weekyear;
  },
  yearBounds,
  { unit: WEEKS, isIn: (calendar, local) => WEEK_OF_WEEKYEAR.bounds(calendar, local)[1] > 52 },
);

export const MONTH_OF_YEAR = dateField(
  "monthOfYear",
  MONTHS,
  YEARS,
  (calendar, day) => monthOf(calendar.toDate(day)),
  (calendar, day, month) => moveToMonth(calendar, day, yearAt(calendar, day), month, dayOf(calendar.toDate(day))),
  (calendar) => [1, calendar.monthsInYear],
  { unit: DAYS, isIn: isInLeapMonth },
);

export const DAY_OF_MONTH = dateField(
  "dayOfMonth",
  DAYS,
  MONTHS,
  (calendar, day) => dayOf(calendar.toDate(day)),
  (calendar, day, value) => {
    const date = calendar.toDate(day);
    return dateOrRefusal(calendar, shownYear(calendar, yearOf(date)), monthOf(date), value);
  },
  dayOfMonthBounds,
  LEAP_DAY,
);

export const WEEK_OF_WEEKYEAR = countingField(
  "weekOfWeekyear",
  WEEKS,
  WEEKYEARS,
  (calendar, day) => weekOf(calendar, day, yearAt(calendar, day)),
  (calendar, day) => (day === undefined ? 53 : weeksInWeekyear(calendar, weekyearOf(calendar, day))),
);

export const DAY_OF_YEAR = countingField(
  "dayOfYear",
  DAYS,
  YEARS,
  (calendar, day) => day - startOfYear(calendar, yearAt(calendar, day)) + 1,
  (calendar, day) => {
    if (day === undefined) return calendar.longestYear;
    const year = yearAt(calendar, day);
    return startOfYear(calendar, year + 1) - startOfYear(calendar, year);
  },
  LEAP_DAY,
);

export const DAY_OF_WEEK = countingField(
  "dayOfWeek",
  DAYS,
  WEEKS,
  (_, day) => dayOfWeek(day),
  () => 7,
);

export const HALFDAY_OF_DAY = timeField("halfdayOfDay", HALFDAYS, DAYS);
export const HOUR_OF_HALFDAY = timeField("hourOfHalfday", HOURS, HALFDAYS);
export const CLOCKHOUR_OF_HALFDAY = timeField("clockhourOfHalfday", HOURS, HALFDAYS, 1);
export const CLOCKHOUR_OF_DAY = timeField("clockhourOfDay", HOURS, DAYS, 1);
export const HOUR_OF_DAY = timeField("hourOfDay", HOURS, DAYS);
export const MINUTE_OF_DAY = timeField("minuteOfDay", MINUTES, DAYS);
export const MINUTE_OF_HOUR = timeField("minuteOfHour", MINUTES, HOURS);
export const SECOND_OF_DAY = timeField("secondOfDay", SECONDS, DAYS);
export const SECOND_OF_MINUTE = timeField("secondOfMinute", SECONDS, MINUTES);
export const MILLIS_OF_DAY = timeField("millisOfDay", MILLIS, DAYS);
export const MILLIS_OF_SECOND = timeField("millisOfSecond", MILLIS, SECONDS);
