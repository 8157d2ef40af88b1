import { dayOf, monthOf, packDate, yearOf, type Calendar, type PackedDate } from "../../calendar/calendar.js";
import { shownYear } from "../../calendar/dates.js";
import { gregorianDate, ISO_CALENDAR } from "../../calendar/gregorian.js";
import { formatOffset, pad } from "../../support/digits.js";
import { epochDayOf, MILLIS_PER_MINUTE } from "../../support/math.js";
import { COLON, DASH, DOT, LETTER_T, LETTER_Z, PLUS, ZERO } from "../characters.js";

function monthAndDay(date: PackedDate): string {
  return `-${pad(monthOf(date), 2)}-${pad(dayOf(date), 2)}`;
}

export function printDate(calendar: Calendar, date: PackedDate): string {
  const year = yearOf(date);
  if (year < 1000 || year > 9999) return pad(shownYear(calendar, year), 4) + monthAndDay(date);
  // A fast path: with string concatenation, printing the dates of a month view takes 1.4 times as long.
  const month = monthOf(date);
  const day = dayOf(date);
  // prettier-ignore
  return String.fromCharCode(
    ZERO + ((year / 1000) | 0), ZERO + (((year / 100) | 0) % 10), ZERO + (((year / 10) | 0) % 10), ZERO + (year % 10), DASH,
    ZERO + ((month / 10) | 0), ZERO + (month % 10), DASH,
    ZERO + ((day / 10) | 0), ZERO + (day % 10),
  );
}

export function printTime(millisOfDay: number): string {
  return printDateTime(ISO_CALENDAR, packDate(1970, 1, 1), millisOfDay, 0).slice(11, 23);
}

/** The ISO date of a local time as RFC 9557 wants it: a year outside 0 to 9999 has a sign and six digits. */
export function storeDate(localMillis: number): string {
  const date = gregorianDate(epochDayOf(localMillis));
  const year = yearOf(date);
  if (year >= 0 && year <= 9999) return printDate(ISO_CALENDAR, date);
  return (year > 0 ? "+" : "") + pad(year, 6) + monthAndDay(date);
}

export function storeCalendar(calendar: Calendar): string {
  return calendar === ISO_CALENDAR ? "" : `[u-ca=${calendar.id}]`;
}

/** Joda-Time's text for a date-time. */
export function printDateTime(calendar: Calendar, date: PackedDate, time: number, offset: number): string {
  const year = yearOf(date);
  const offsetSize = offset < 0 ? -offset : offset;
  const offsetMinutes = (offsetSize / MILLIS_PER_MINUTE) | 0;
  if (year < 1 || year > 9999) {
    return `${printDate(calendar, date)}T${printTime(time)}${offset === 0 ? "Z" : formatOffset(offset)}`;
  }

  // A fast path: the usual text is made in one call, because string concatenation takes four times as long. Each digit
  // is one quotient minus a multiple of the next larger one.
  const year1000 = (year / 1000) | 0;
  const year100 = (year / 100) | 0;
  const year10 = (year / 10) | 0;
  const month = monthOf(date);
  const month10 = (month / 10) | 0;
  const day = dayOf(date);
  const day10 = (day / 10) | 0;
  const millis10 = (time / 10) | 0;
  const millis100 = (time / 100) | 0;
  const seconds = (time / 1000) | 0;
  const seconds10 = (time / 10_000) | 0;
  const minutes = (time / 60_000) | 0;
  const minutes10 = (time / 600_000) | 0;
  const hours = (time / 3_600_000) | 0;
  const hours10 = (time / 36_000_000) | 0;
  const offsetMinutes10 = (offsetMinutes / 10) | 0;
  const offsetHours = (offsetMinutes / 60) | 0;
  const offsetHours10 = (offsetMinutes / 600) | 0;
  // prettier-ignore
  const text = String.fromCharCode(
    ZERO + year1000, ZERO + year100 - year1000 * 10, ZERO + year10 - year100 * 10, ZERO + year - year10 * 10, DASH,
    ZERO + month10, ZERO + month - month10 * 10, DASH,
    ZERO + day10, ZERO + day - day10 * 10, LETTER_T,
    ZERO + hours10, ZERO + hours - hours10 * 10, COLON,
    ZERO + minutes10 - hours * 6, ZERO + minutes - minutes10 * 10, COLON,
    ZERO + seconds10 - minutes * 6, ZERO + seconds - seconds10 * 10, DOT,
    ZERO + millis100 - seconds * 10, ZERO + millis10 - millis100 * 10, ZERO + time - millis10 * 10,
    offset < 0 ? DASH : offset > 0 ? PLUS : LETTER_Z,
    ZERO + offsetHours10, ZERO + offsetHours - offsetHours10 * 10, COLON,
    ZERO + offsetMinutes10 - offsetHours * 6, ZERO + offsetMinutes - offsetMinutes10 * 10,
  );
  if (offsetMinutes * MILLIS_PER_MINUTE !== offsetSize) return text.slice(0, 23) + formatOffset(offset);
  return offset === 0 ? text.slice(0, 24) : text;
}
