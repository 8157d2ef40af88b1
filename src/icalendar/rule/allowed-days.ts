// Which days of a month a rule allows, by BYWEEKNO, BYYEARDAY, BYMONTHDAY and BYDAY.
//
// RFC 5545 says that a part "expands" at some frequencies and "limits" at others. Both come to the same thing: of all
// the days in a period, keep those that every part allows.

import { dayOfWeek } from "../../calendar/calendar.js";
import { startOfWeekyear } from "../../calendar/dates.js";
import { gregorianEpochDay, isGregorianLeapYear, ISO_CALENDAR } from "../../calendar/gregorian.js";
import { floorMod } from "../../support/math.js";
import { nthOf, weekdayOf, type Rule } from "./rule.js";

/** A month or a year. Days are numbered from 1970-01-01. */
export interface Days {
  readonly firstDay: number;
  readonly length: number;
}

const EVERY_DAY = -1;

/** A set of bits: bit 0 is set if the rule allows the 1st, bit 1 for the 2nd, and so on. Those past the month mean nothing. */
export function allowedDays(rule: Rule, yearNumber: number, month: Days): number {
  const year = { firstDay: gregorianEpochDay(yearNumber, 1, 1), length: isGregorianLeapYear(yearNumber) ? 366 : 365 };
  // `1MO` is the first Monday of the year, unless the rule speaks of months.
  const weekdaysCountIn = rule.freq === "monthly" || rule.byMonth.length > 0 ? month : year;
  return (
    numberedDays(rule.byMonthDay, month, month) &
    numberedDays(rule.byYearDay, year, month) &
    weekdays(rule.byDay, weekdaysCountIn, month) &
    numberedWeeks(rule, yearNumber, month)
  );
}

/** The bit of a day, or 0 if it is in another month. */
function bitOf(day: number, { firstDay, length }: Days): number {
  return day >= firstDay && day < firstDay + length ? 1 << (day - firstDay) : 0;
}

/** The index from 0 of the item with a number. A negative number counts from the end. */
function indexOf(number: number, count: number): number {
  return number > 0 ? number - 1 : count + number;
}

function numberedDays(numbers: readonly number[], countIn: Days, month: Days): number {
  let bits = numbers.length === 0 ? EVERY_DAY : 0;
  for (const number of numbers) bits |= bitOf(countIn.firstDay + indexOf(number, countIn.length), month);
  return bits;
}

function weekdays(codes: readonly number[], countIn: Days, month: Days): number {
  let bits = codes.length === 0 ? EVERY_DAY : 0;
  for (const code of codes) {
    const nth = nthOf(code);
    const { firstDay, length } = nth === 0 ? month : countIn;
    const first = firstDay + floorMod(weekdayOf(code) - dayOfWeek(firstDay), 7);
    const count = Math.ceil((firstDay + length - first) / 7);
    if (nth !== 0) bits |= bitOf(first + 7 * indexOf(nth, count), month);
    else for (let i = 0; i < count; i++) bits |= bitOf(first + 7 * i, month);
  }
  return bits;
}

/** A day around New Year may lie in a week of the year before or after, and has that week's number. */
function numberedWeeks({ byWeekNo, wkst }: Rule, year: number, month: Days): number {
  if (byWeekNo.length === 0) return EVERY_DAY;
  const weeks = { firstDayOfWeek: wkst, minDaysInFirstWeek: 4 };
  let bits = 0;
  for (let weekyear = year - 1; weekyear <= year + 1; weekyear++) {
    const start = startOfWeekyear(ISO_CALENDAR, weekyear, weeks);
    const count = (startOfWeekyear(ISO_CALENDAR, weekyear + 1, weeks) - start) / 7;
    for (const number of byWeekNo) {
      if (Math.abs(number) > count) continue;
      for (let i = 0; i < 7; i++) bits |= bitOf(start + 7 * indexOf(number, count) + i, month);
    }
  }
  return bits;
}
