// Numbers the working days in order, so that counting them is a subtraction and adding them is an addition. Each
// conversion takes a division and a few binary searches, however far apart the dates are.
//
// A day's position is its number if there were no holidays and no working dates: the count of weekdays before it.

import { dayOfWeek } from "../../calendar/calendar.js";
import { countUpTo, sortedWithoutRepeats } from "../../support/math.js";
import { countPassing, withNumbers, withoutNumbers } from "../../support/sorted-lists.js";

/** 1969-12-29, a Monday. Whole weeks are counted from here. */
const FIRST_MONDAY = -3;

/** Every list is ascending. */
export interface DayNumbering {
  /** The days of the week that are not in the weekend. Monday is 1. */
  readonly weekdays: readonly number[];
  /** For each day of the week, from Monday, how many of `weekdays` come before it. */
  readonly weekdaysBefore: readonly number[];
  /** The positions of the holidays that are not in the weekend. */
  readonly positionsOff: readonly number[];
  /** The epoch days in the weekend that are holidays. They change no number, but they are stored. */
  readonly weekendHolidays: readonly number[];
  /** The epoch days in the weekend that are worked. */
  readonly workingDates: readonly number[];
}

/** The days of the week that are not in a list. */
export function otherDaysOfWeek(days: readonly number[]): number[] {
  return [1, 2, 3, 4, 5, 6, 7].filter((day) => !days.includes(day));
}

/** How many days outside the weekend there are from `FIRST_MONDAY` up to a day. It is negative for earlier days. */
function positionOf({ weekdays, weekdaysBefore }: DayNumbering, epochDay: number): number {
  const weeks = Math.floor((epochDay - FIRST_MONDAY) / 7);
  return weeks * weekdays.length + weekdaysBefore[epochDay - FIRST_MONDAY - weeks * 7];
}

function weekdayAt({ weekdays }: DayNumbering, position: number): number {
  const weeks = Math.floor(position / weekdays.length);
  return FIRST_MONDAY + weeks * 7 + weekdays[position - weeks * weekdays.length] - 1;
}

export function weeklyNumbering(weekend: readonly number[]): DayNumbering {
  const [weekdays, none] = [Object.freeze(otherDaysOfWeek(weekend)), Object.freeze([])];
  const weekdaysBefore = Object.freeze(Array.from({ length: 7 }, (_, i) => countUpTo(weekdays, i)));
  return Object.freeze({ weekdays, weekdaysBefore, positionsOff: none, weekendHolidays: none, workingDates: none });
}

/** Makes days holidays or working days, whatever they were before. */
export function withDays(numbering: DayNumbering, epochDays: readonly number[], kind: "off" | "worked"): DayNumbering {
  const { weekdays, weekdaysBefore } = numbering;
  const isWeekday = (day: number): boolean => weekdays.includes(dayOfWeek(day));
  const positions = epochDays.filter(isWeekday).map((day) => positionOf(numbering, day));
  const inWeekend = epochDays.filter((day) => !isWeekday(day));
  const [changeOff, changeWorked] = kind === "off" ? [withNumbers, withoutNumbers] : [withoutNumbers, withNumbers];
  return Object.freeze({
    weekdays,
    weekdaysBefore,
    positionsOff: changeOff(numbering.positionsOff, positions),
    weekendHolidays: changeOff(numbering.weekendHolidays, inWeekend),
    workingDates: changeWorked(numbering.workingDates, inWeekend),
  });
}

/** The epoch days of all the holidays, ascending. */
export function holidaysOf(numbering: DayNumbering): number[] {
  const onWeekdays = numbering.positionsOff.map((position) => weekdayAt(numbering, position));
  return sortedWithoutRepeats([...onWeekdays, ...numbering.weekendHolidays]);
}

/** The number of the first working day on or after a day. */
export function numberFrom(numbering: DayNumbering, epochDay: number): number {
  const { positionsOff, workingDates } = numbering;
  const position = positionOf(numbering, epochDay);
  return position - countUpTo(positionsOff, position - 1) + countUpTo(workingDates, epochDay - 1);
}

/** The epoch day of the working day that has a number. */
export function dayWithNumber(numbering: DayNumbering, number: number): number {
  const { positionsOff, workingDates } = numbering;
  const worked = countPassing(workingDates.length, (i) => numberFrom(numbering, workingDates[i]) <= number);
  if (worked > 0 && numberFrom(numbering, workingDates[worked - 1]) === number) return workingDates[worked - 1];

  // Among the weekdays alone, the first working day after holiday `i` has the number `positionsOff[i] - i`.
  const amongWeekdays = number - worked;
  const daysOff = countPassing(positionsOff.length, (i) => positionsOff[i] - i <= amongWeekdays);
  return weekdayAt(numbering, amongWeekdays + daysOff);
}
