// Reads and writes iCalendar's dates, times and offsets.

import { dayOf, monthOf, yearOf } from "../calendar/calendar.js";
import { gregorianDate, gregorianEpochDay, ISO_CALENDAR } from "../calendar/gregorian.js";
import { describe } from "../support/checks.js";
import { clockMillis, formatClock, formatOffset, pad } from "../support/digits.js";
import { epochDayOf, MILLIS_PER_DAY } from "../support/math.js";
import type { ContentLine } from "./lines.js";

// iCalendar writes a year with four digits.
export const LAST_YEAR = 9999;
/** 0000-01-01T00:00. */
export const FIRST_TIME = -62_167_219_200_000;
/** 9999-12-31T23:59:59.999. */
export const LAST_TIME = 253_402_300_799_999;

/** A date such as `20270104`, a local time such as `20270104T090000`, or a time in UTC, which ends with `Z`. */
export interface CalendarTime {
  readonly form: "date" | "local" | "utc";
  /** The milliseconds from 1970-01-01T00:00, on the clock that `form` names. A date is its midnight. */
  readonly millis: number;
}

export const TIME_FORMS = "a date such as 20270104, or a time such as 20270104T090000 or 20270104T090000Z";

export function isWritable(millis: number): boolean {
  return millis >= FIRST_TIME && millis <= LAST_TIME;
}

export function startOfYear(year: number): number {
  return gregorianEpochDay(year, 1, 1) * MILLIS_PER_DAY;
}

export function startOfDay(millis: number): number {
  return epochDayOf(millis) * MILLIS_PER_DAY;
}

/** iCalendar has no fractions of a second. */
export function startOfSecond(millis: number): number {
  return Math.floor(millis / 1000) * 1000;
}

/** Returns `undefined` for text that is not a valid date or time. */
export function parseTime(text: string): CalendarTime | undefined {
  const match = /^(\d{4})(\d\d)(\d\d)(?:T([01]\d|2[0-3])([0-5]\d)([0-5]\d|60)(Z)?)?$/i.exec(text);
  if (!match) return undefined;
  const [year, month, day] = [+match[1], +match[2], +match[3]];
  if (month < 1 || month > 12 || day < 1 || day > ISO_CALENDAR.daysInMonth(year, month)) return undefined;
  const midnight = gregorianEpochDay(year, month, day) * MILLIS_PER_DAY;
  if (!match[4]) return { form: "date", millis: midnight };
  // A leap second is read as second 59, as in ISO text.
  const time = clockMillis(match[4], match[5], match[6] === "60" ? "59" : match[6]);
  return { form: match[7] ? "utc" : "local", millis: midnight + time };
}

export function readTime(line: ContentLine, text: string = line.value): CalendarTime {
  return parseTime(text) ?? line.fail(`${line.name} must be ${TIME_FORMS}, not ${describe(text)}`);
}

/** Visits the items of an `RDATE` or `EXDATE` list. Of a period such as `20270104T090000/PT1H` it takes the start. */
export function forEachTime(line: ContentLine, visit: (time: CalendarTime) => void): void {
  const { value } = line;
  for (let start = 0; start < value.length;) {
    const comma = value.indexOf(",", start);
    const end = comma < 0 ? value.length : comma;
    const item = value.slice(start, end).trim();
    const slash = item.indexOf("/");
    if (slash >= 0 && !isPeriodEnd(item.slice(slash + 1))) {
      line.fail(`a period must end with a time or a duration such as PT1H, not ${describe(item.slice(slash + 1))}`);
    }
    if (item !== "") visit(readTime(line, slash < 0 ? item : item.slice(0, slash)));
    start = end + 1;
  }
}

function isPeriodEnd(text: string): boolean {
  return /^\+?P[\dDHMSTW]{2,40}$/i.test(text) || parseTime(text) !== undefined;
}

export function printTime({ form, millis }: CalendarTime): string {
  const date = gregorianDate(epochDayOf(millis));
  const dateText = pad(yearOf(date), 4) + pad(monthOf(date), 2) + pad(dayOf(date), 2);
  if (form === "date") return dateText;
  return `${dateText}T${formatClock(millis - startOfDay(millis), "", 3, 3)}${form === "utc" ? "Z" : ""}`;
}

/** Reads `+0100` or `-075258`. Some programs write colons, or leave out the plus sign or the minutes. */
export function readOffset(line: ContentLine): number {
  const match =
    /^([-+]?)([01]\d|2[0-5])(?::?([0-5]\d)(?::?([0-5]\d))?)?$/.exec(line.value) ??
    line.fail(`${line.name} must be an offset such as +0100 or -0330, not ${describe(line.value)}`);
  return ((match[1] === "-" ? -1 : 1) * clockMillis(match[2], match[3], match[4])) | 0;
}

export function printOffset(offsetMillis: number): string {
  return formatOffset(offsetMillis, "", 2, 3);
}
