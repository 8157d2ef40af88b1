// The shapes of rule on which programs disagree, and days that some months lack.

import { monthLength } from "../../calendar/gregorian.js";
import { ALL_MONTHS, dayCode, nthOf, type Rule } from "../../icalendar/rule/rule.js";

/** A yearly BYMONTHDAY with no part that picks the month. Some programs take every month, and some the start's. */
export function leavesMonthOpen({ freq, byMonth, byWeekNo, byYearDay, byMonthDay, byDay }: Rule): boolean {
  const picksMonth = byMonth.length + byWeekNo.length + byYearDay.length > 0 || byDay.some(nthOf);
  return freq === "yearly" && byMonthDay.length > 0 && !picksMonth;
}

/** BYWEEKNO with no part that picks the day. Some programs take all seven days, and some the start's weekday. */
export function leavesWeekdayOpen({ byWeekNo, byYearDay, byMonthDay, byDay }: Rule): boolean {
  return byWeekNo.length > 0 && byYearDay.length + byMonthDay.length + byDay.length === 0;
}

/** Lists every month, or all seven days, where the rule leaves them open. That is what the stored form means. */
export function spelledOut(rule: Rule): Rule {
  if (leavesMonthOpen(rule)) return { ...rule, byMonth: ALL_MONTHS };
  return leavesWeekdayOpen(rule)
    ? { ...rule, byDay: [1, 2, 3, 4, 5, 6, 7].map((weekday) => dayCode(0, weekday)) }
    : rule;
}

/** The lengths of the rule's months, in common years and in leap years. */
export function monthLengthsOf({ byMonth }: Rule): number[] {
  return (byMonth.length > 0 ? byMonth : ALL_MONTHS).flatMap((month) => [
    monthLength(month, false),
    monthLength(month, true),
  ]);
}

/** Whether SKIP matters to a rule, whose defaults must be filled in: it names a day that one of its months lacks. */
export function namesMissingDay(rule: Rule): boolean {
  if (rule.freq !== "monthly" && rule.freq !== "yearly") return false;
  const shortest = Math.min(...monthLengthsOf(rule));
  return rule.byMonthDay.some((day) => Math.abs(day) > shortest);
}
