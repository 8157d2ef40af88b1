// Numbers the working days in order, so that counting them is a subtraction and adding them is an addition. Each
// conversion takes one division and one binary search among the holidays, however far apart the dates are.

import { dayOfWeek } from "../../calendar/calendar.js";
import { countUpTo, floorMod } from "../../support/math.js";

/** 1969-12-29, a Monday. Whole weeks are counted from here. */
const FIRST_MONDAY = -3;

export interface DayNumbering {
  /** The days of the week that are not in the weekend, ascending. Monday is 1. */
  readonly weekdays: readonly number[];
  /** The epoch days of the holidays that are not in the weekend, ascending. */
  readonly daysOff: readonly number[];
  /** For each of `daysOff`, the number of the first working day after it. */
  readonly numbersAfter: readonly number[];
}

/** How many days outside the weekend there are from `FIRST_MONDAY` up to a day. It is negative for earlier days. */
function weekdaysBefore(weekdays: readonly number[], epochDay: number): number {
  return Math.floor((epochDay - FIRST_MONDAY) / 7) * weekdays.length + countUpTo(weekdays, dayOfWeek(epochDay) - 1);
}

/** The holidays are epoch days in ascending order, each given once. */
export function numberWorkingDays(weekend: readonly number[], holidays: readonly number[]): DayNumbering {
  const weekdays = [1, 2, 3, 4, 5, 6, 7].filter((weekday) => !weekend.includes(weekday));
  const daysOff = holidays.filter((day) => weekdays.includes(dayOfWeek(day)));
  const numbersAfter = daysOff.map((day, earlierDaysOff) => weekdaysBefore(weekdays, day) - earlierDaysOff);
  return Object.freeze({
    weekdays: Object.freeze(weekdays),
    daysOff: Object.freeze(daysOff),
    numbersAfter: Object.freeze(numbersAfter),
  });
}

/** The number of the first working day on or after a day. */
export function numberFrom({ weekdays, daysOff }: DayNumbering, epochDay: number): number {
  return weekdaysBefore(weekdays, epochDay) - countUpTo(daysOff, epochDay - 1);
}

/** The epoch day of the working day that has a number. */
export function dayWithNumber({ weekdays, numbersAfter }: DayNumbering, number: number): number {
  const position = number + countUpTo(numbersAfter, number);
  const weeks = Math.floor(position / weekdays.length);
  return FIRST_MONDAY + weeks * 7 + weekdays[floorMod(position, weekdays.length)] - 1;
}
