// Reads and writes iCalendar's dates, times and offsets.

import { dayOf, monthOf, yearOf } from "../calendar/calendar.js";
import { gregorianDate, gregorianEpochDay, isGregorianLeapYear, monthLength } from "../calendar/gregorian.js";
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

const LOCAL_TIME_LENGTH = "20270104T090000".length;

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
  // Google has written birthdays as a date with a Z. This is the hot spot of reading, so nothing is captured.
  if (!/^\d{8}(?:T(?:[01]\d|2[0-3])[0-5]\d(?:[0-5]\d|60))?Z?$/i.test(text)) return undefined;
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 4);
  const day = twoDigits(text, 6);
  if (month < 1 || month > 12 || day < 1 || day > monthLength(month, isGregorianLeapYear(year))) return undefined;
  const midnight = gregorianEpochDay(year, month, day) * MILLIS_PER_DAY;
  if (text.length < LOCAL_TIME_LENGTH) return { form: "date", millis: midnight };
  // A leap second is read as second 59, as in ISO text.
  const seconds = twoDigits(text, 9) * 3600 + twoDigits(text, 11) * 60 + Math.min(twoDigits(text, 13), 59);
  return { form: text.length > LOCAL_TIME_LENGTH ? "utc" : "local", millis: midnight + seconds * 1000 };
}

function twoDigits(text: string, position: number): number {
  return (text.charCodeAt(position) - 48) * 10 + text.charCodeAt(position + 1) - 48;
}

export function readTime(line: ContentLine, text: string = line.value): CalendarTime {
  return parseTime(text) ?? line.fail(`${line.name} must be ${TIME_FORMS}, not ${describe(text)}`);
}

/** A length of time: days on the calendar, and then elapsed milliseconds. Both are negative after a minus sign. */
export interface CalendarDuration {
  readonly days: number;
  readonly millis: number;
}

/** Reads a duration such as `P1DT2H`. Some programs mix weeks with days, or leave out the `T` before hours. */
export function parseDuration(text: string): CalendarDuration | undefined {
  const match = /^([-+]?)P(?:(\d{1,7})W)?(?:(\d{1,7})D)?(T?)(?:(\d{1,9})H)?(?:(\d{1,10})M)?(?:(\d{1,12})S)?$/i.exec(
    text,
  );
  if (!match) return undefined;
  const [, sign, weeks = "0", days = "0", timeMark, hours, minutes, seconds] = match;
  // `P1M` is a month in ISO 8601, which iCalendar does not allow. A `P` alone has no length, but `PT` is written for zero.
  if (!timeMark && !hours && (minutes || !/\d/.test(text))) return undefined;
  const factor = sign === "-" ? -1 : 1;
  return { days: factor * (7 * +weeks + +days) + 0, millis: factor * clockMillis(hours ?? "0", minutes, seconds) + 0 };
}

/** Writes a duration that is not negative. */
export function printDuration({ days, millis }: CalendarDuration): string {
  if (millis === 0) return days === 0 ? "PT0S" : `P${days}D`;
  const [hours, minutes, seconds] = formatClock(millis, ":", 3, 3).split(":").map(Number);
  // The grammar has no hours and seconds without minutes between them.
  const time =
    (hours ? `${hours}H` : "") + (minutes || (hours && seconds) ? `${minutes}M` : "") + (seconds ? `${seconds}S` : "");
  return `P${days ? `${days}D` : ""}T${time}`;
}

/** Visits the items of an `RDATE` or `EXDATE` list. A period such as `20270104T090000/PT1H` has an end too. */
export function forEachTime(
  line: ContentLine,
  visit: (time: CalendarTime, end: CalendarTime | CalendarDuration | undefined) => void,
): void {
  const { value } = line;
  for (let start = 0; start < value.length;) {
    const comma = value.indexOf(",", start);
    const end = comma < 0 ? value.length : comma;
    const item = value.slice(start, end).trim();
    const slash = item.indexOf("/");
    if (slash >= 0) visit(readTime(line, item.slice(0, slash)), readPeriodEnd(line, item.slice(slash + 1)));
    else if (item !== "") visit(readTime(line, item), undefined);
    start = end + 1;
  }
}

function readPeriodEnd(line: ContentLine, text: string): CalendarTime | CalendarDuration {
  return (
    parseTime(text) ??
    parseDuration(text) ??
    line.fail(`a period must end with a time or a duration such as PT1H, not ${describe(text)}`)
  );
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
