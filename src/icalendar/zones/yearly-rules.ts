// Writes a yearly change as `RRULE`s, in the forms that calendar programs read.

import { dayOf, monthOf, yearOf } from "../../calendar/calendar.js";
import { gregorianDate, gregorianEpochDay, monthLength } from "../../calendar/gregorian.js";
import { remember } from "../../support/bounded-cache.js";
import type { YearlyDay } from "../../tzdb/zone-rules.js";
import { WEEKDAY_CODES } from "../rule/rule.js";

/** A common year that has common years either side. */
const COMMON_YEAR = 2002;

/** A rule for the years in which a change falls in one month, or for all years if `month` is `undefined`. */
export interface YearlyRule {
  readonly month: number | undefined;
  readonly text: string;
}

/**
 * Cairo's clocks change at 24:00 on the last Thursday of October, which is a Friday from 26 October to 1 November. That
 * takes one rule for each month. The result is `undefined` for a day that no rule can name.
 */
export function yearlyRulesFor({ month, day, weekday }: YearlyDay): YearlyRule[] | undefined {
  const days = Array.from({ length: weekday === 0 ? 1 : 7 }, (_, i) => day + i);
  const weekdayCode = weekday === 0 ? "" : WEEKDAY_CODES[weekday - 1];
  const dates = days.map((each) => gregorianDate(gregorianEpochDay(COMMON_YEAR, month, each)));

  // A day with the end of February between it and the day that it counts from has another date in a leap year.
  const lastDay = days[days.length - 1];
  if (month === 1 ? lastDay > 59 : day < -27) {
    // 1 March is the 306th day from the end of the year.
    const yearDays = month === 1 ? days : days.map((each) => each - 307);
    if (yearDays.some((each) => Math.abs(each) > 365)) return undefined;
    const text = `FREQ=YEARLY;BYYEARDAY=${yearDays.join()}${weekdayCode && `;BYDAY=${weekdayCode}`}`;
    return [{ month: undefined, text }];
  }
  const daysByMonth = new Map<number, number[]>();
  for (const date of dates) {
    // A day of February that counts back from 1 March is named by its distance from the month's end.
    const isFromEnd = month === 3 && monthOf(date) === 2 && yearOf(date) === COMMON_YEAR;
    remember(daysByMonth, monthOf(date), (): number[] => []).push(dayOf(date) - (isFromEnd ? 29 : 0));
  }
  return Array.from(daysByMonth, ([each, daysOfMonth]) => ({
    month: each,
    text: `FREQ=YEARLY;BYMONTH=${each};${dayParts(each, daysOfMonth, weekdayCode)}`,
  }));
}

function dayParts(month: number, days: readonly number[], weekdayCode: string): string {
  if (weekdayCode === "") return `BYMONTHDAY=${days[0]}`;
  if (days.length === 7) {
    const fromEnd = days[0] < 0 || month === 2 ? days[0] : days[0] - monthLength(month, false) - 1;
    if (days[0] % 7 === 1) return `BYDAY=${(days[0] + 6) / 7}${weekdayCode}`;
    if (fromEnd < 0 && fromEnd % 7 === 0) return `BYDAY=${fromEnd / 7}${weekdayCode}`;
  }
  return `BYMONTHDAY=${days.join()};BYDAY=${weekdayCode}`;
}
