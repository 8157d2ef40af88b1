// A recurrence rule (RFC 5545, section 3.3.10) as plain data, and its text.

import { floorMod } from "../../support/math.js";
import type { Unfrozen } from "../../support/value.js";
import { printTime, type CalendarTime } from "../times.js";

export const FREQUENCIES = ["secondly", "minutely", "hourly", "daily", "weekly", "monthly", "yearly"] as const;
export type Frequency = (typeof FREQUENCIES)[number];

/** Whether a frequency counts hours, minutes or seconds. */
export function isWithinDay(freq: Frequency): boolean {
  return freq === "hourly" || freq === "minutely" || freq === "secondly";
}

/** Monday is first. */
export const WEEKDAY_CODES = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"] as const;

export const ALL_MONTHS: readonly number[] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

/** The values of RFC 7529's `SKIP`. */
export const SKIPS = ["omit", "backward", "forward"] as const;

/** The parts that are lists, in the order in which they are written. */
export const LIST_PARTS = [
  "byMonth",
  "byWeekNo",
  "byYearDay",
  "byMonthDay",
  "byDay",
  "byHour",
  "byMinute",
  "bySecond",
  "bySetPos",
] as const;
export type ListPart = (typeof LIST_PARTS)[number];

/** Each list is ascending, has no repeats, and is empty if the rule lacks the part. `byDay` holds `dayCode`s. */
export interface Rule extends Readonly<Record<ListPart, readonly number[]>> {
  readonly freq: Frequency;
  readonly interval: number;
  readonly count: number | undefined;
  readonly until: CalendarTime | undefined;
  /** The day on which a week starts. Monday is 1. */
  readonly wkst: number;
  /** What becomes of a day of the month that a month lacks. */
  readonly skip: (typeof SKIPS)[number];
}

const NONE: readonly number[] = /* @__PURE__ */ Object.freeze([]);

/** Every part at its default. `freq` has none, and must be set. */
export const EMPTY_RULE: Rule = {
  freq: "yearly",
  interval: 1,
  count: undefined,
  until: undefined,
  byMonth: NONE,
  byWeekNo: NONE,
  byYearDay: NONE,
  byMonthDay: NONE,
  byDay: NONE,
  byHour: NONE,
  byMinute: NONE,
  bySecond: NONE,
  bySetPos: NONE,
  wkst: 1,
  skip: "omit",
};

/** A copy to change. Engines spread a frozen record slowly, and every parse and first search makes a copy. */
export function copyOf(rule: Rule): Unfrozen<Rule> {
  const { freq, interval, count, until, wkst, skip } = rule;
  const { byMonth, byWeekNo, byYearDay, byMonthDay, byDay, byHour, byMinute, bySecond, bySetPos } = rule;
  return {
    freq,
    interval,
    count,
    until,
    byMonth,
    byWeekNo,
    byYearDay,
    byMonthDay,
    byDay,
    byHour,
    byMinute,
    bySecond,
    bySetPos,
    wkst,
    skip,
  };
}

/** Freezes a rule and its parts, so that a value may keep it. */
export function frozenRule(rule: Rule): Rule {
  for (const part of LIST_PARTS) Object.freeze(rule[part]);
  Object.freeze(rule.until);
  return Object.freeze(rule);
}

/** An item of `BYDAY` as one number. `-1FR` has `nth` -1 and `weekday` 5, and a plain `FR` has `nth` 0. */
export function dayCode(nth: number, weekday: number): number {
  return nth * 7 + weekday - 1;
}

export function nthOf(code: number): number {
  return Math.floor(code / 7);
}

export function weekdayOf(code: number): number {
  return floorMod(code, 7) + 1;
}

export function printDayCode(code: number): string {
  return `${nthOf(code) || ""}${WEEKDAY_CODES[weekdayOf(code) - 1]}`;
}

/** The value of an `RRULE` line. Rules with the same parts give the same text. */
export function printRule(rule: Rule): string {
  let text = `FREQ=${rule.freq.toUpperCase()}`;
  if (rule.interval !== 1) text += `;INTERVAL=${rule.interval}`;
  if (rule.count !== undefined) text += `;COUNT=${rule.count}`;
  if (rule.until) text += `;UNTIL=${printTime(rule.until)}`;
  for (const part of LIST_PARTS) {
    const items = part === "byDay" ? rule.byDay.map(printDayCode) : rule[part];
    if (items.length > 0) text += `;${part.toUpperCase()}=${items.join()}`;
  }
  if (rule.wkst !== 1) text += `;WKST=${WEEKDAY_CODES[rule.wkst - 1]}`;
  return rule.skip === "omit" ? text : `RSCALE=GREGORIAN;${text};SKIP=${rule.skip.toUpperCase()}`;
}
