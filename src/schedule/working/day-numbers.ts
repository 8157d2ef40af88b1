// Numbers the working days in order, so that counting them is a subtraction and adding them is an addition. Each
// conversion takes a division and a few binary searches, however far apart the dates are.
//
// A day's position is its number if there were no holidays and no working dates: the count of weekdays before it.

import { dayOfWeek } from "../../calendar/calendar.js";
import { countUpTo, floorMod } from "../../support/math.js";
import { withNumbers, withoutNumbers } from "../../support/sorted-lists.js";

/** 1969-12-29, a Monday. Whole weeks are counted from here. */
const FIRST_MONDAY = -3;

/** Every list is ascending. */
export interface DayNumbering {
  /** The days of the week that are not in the weekend. Monday is 1. */
  readonly weekdays: readonly number[];
  /** The epoch days of the holidays, also those in the weekend. */
  readonly holidays: readonly number[];
  /** The positions of the holidays that are not in the weekend. */
  readonly positionsOff: readonly number[];
  /** The epoch days in the weekend that are worked. */
  readonly workingDates: readonly number[];
}

/** The days of the week that are not in a list. */
export function otherDaysOfWeek(days: readonly number[]): number[] {
  return [1, 2, 3, 4, 5, 6, 7].filter((day) => !days.includes(day));
}

/** How many days outside the weekend there are from `FIRST_MONDAY` up to a day. It is negative for earlier days. */
function positionOf(weekdays: readonly number[], epochDay: number): number {
  return Math.floor((epochDay - FIRST_MONDAY) / 7) * weekdays.length + countUpTo(weekdays, dayOfWeek(epochDay) - 1);
}

function weekdayPositions(weekdays: readonly number[], epochDays: readonly number[]): number[] {
  return epochDays.filter((day) => weekdays.includes(dayOfWeek(day))).map((day) => positionOf(weekdays, day));
}

export function weeklyNumbering(weekend: readonly number[]): DayNumbering {
  const [weekdays, none] = [Object.freeze(otherDaysOfWeek(weekend)), Object.freeze([])];
  return Object.freeze({ weekdays, holidays: none, positionsOff: none, workingDates: none });
}

export function withDaysOff(numbering: DayNumbering, epochDays: readonly number[]): DayNumbering {
  const { weekdays, holidays, positionsOff, workingDates } = numbering;
  return Object.freeze({
    weekdays,
    holidays: withNumbers(holidays, epochDays),
    positionsOff: withNumbers(positionsOff, weekdayPositions(weekdays, epochDays)),
    workingDates: withoutNumbers(workingDates, epochDays),
  });
}

export function withDaysWorked(numbering: DayNumbering, epochDays: readonly number[]): DayNumbering {
  const { weekdays, holidays, positionsOff, workingDates } = numbering;
  const inWeekend = epochDays.filter((day) => !weekdays.includes(dayOfWeek(day)));
  return Object.freeze({
    weekdays,
    holidays: withoutNumbers(holidays, epochDays),
    positionsOff: withoutNumbers(positionsOff, weekdayPositions(weekdays, epochDays)),
    workingDates: withNumbers(workingDates, inWeekend),
  });
}

/** The number of the first working day on or after a day. */
export function numberFrom({ weekdays, positionsOff, workingDates }: DayNumbering, epochDay: number): number {
  const position = positionOf(weekdays, epochDay);
  return position - countUpTo(positionsOff, position - 1) + countUpTo(workingDates, epochDay - 1);
}

/** How many of the indexes below `length` pass a test. Those that pass must all come first. */
function countPassing(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The epoch day of the working day that has a number. */
export function dayWithNumber(numbering: DayNumbering, number: number): number {
  const { weekdays, positionsOff, workingDates } = numbering;
  const worked = countPassing(workingDates.length, (i) => numberFrom(numbering, workingDates[i]) <= number);
  if (worked > 0 && numberFrom(numbering, workingDates[worked - 1]) === number) return workingDates[worked - 1];

  // Among the weekdays alone, the first working day after holiday `i` has the number `positionsOff[i] - i`.
  const amongWeekdays = number - worked;
  const position = amongWeekdays + countPassing(positionsOff.length, (i) => positionsOff[i] - i <= amongWeekdays);
  const weeks = Math.floor(position / weekdays.length);
  return FIRST_MONDAY + weeks * 7 + weekdays[floorMod(position, weekdays.length)] - 1;
}
