// The text of a date-time that is stored or sent: RFC 9557, and what `Date` and PostgreSQL read.

import { yearOf } from "../../calendar/calendar.js";
import { gregorianDate, ISO_CALENDAR } from "../../calendar/gregorian.js";
import type { FieldState } from "../../chrono/field-state.js";
import { formatOffset, pad } from "../../support/digits.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { storedName } from "../../zone/names/stored-name.js";
import { printDateTime, printTime, storeCalendar, storeDate } from "./print.js";

/** `brackets` says which zones are written in brackets: only zones that have a name, or plain offsets too. */
export function storeDateTime(value: FieldState, brackets: "named" | "all"): string {
  const namesOffset = brackets === "all";
  const { millis, zone, calendar, offsetMillis, DATE: date, timeMillis } = value;
  // Only a POSIX TZ string can give an offset of 24 hours or more. Date text cannot hold that, so store UTC.
  if (Math.abs(offsetMillis) >= MILLIS_PER_DAY)
    return `${printUTC(millis)}${namesOffset ? "[UTC]" : ""}${storeCalendar(calendar)}`;

  const name = storedName(zone);
  const year = yearOf(date);
  const isUsual = calendar === ISO_CALENDAR && year > 0 && year <= 9999;
  const text = isUsual
    ? printDateTime(calendar, date, timeMillis, offsetMillis)
    : `${storeDate(millis + offsetMillis)}T${printTime(timeMillis)}${offsetMillis === 0 ? "Z" : formatOffset(offsetMillis)}`;
  // Write +00:00 before a zone name, because Z would mean that the local offset is unknown.
  if (name) return (offsetMillis === 0 ? `${text.slice(0, -1)}+00:00` : text) + name + storeCalendar(calendar);
  const bracket = namesOffset ? `[${offsetMillis === 0 ? "UTC" : formatOffset(offsetMillis)}]` : "";
  return text + bracket + storeCalendar(calendar);
}

/** The text that `Date` gives for an instant. */
export function printUTC(millis: number): string {
  const epochDay = epochDayOf(millis);
  const [date, time] = [gregorianDate(epochDay), (millis - epochDay * MILLIS_PER_DAY) | 0];
  const year = yearOf(date);
  return year > 0 && year <= 9999
    ? printDateTime(ISO_CALENDAR, date, time, 0)
    : `${storeDate(millis)}T${printTime(time)}Z`;
}

/** The ISO date of a local time, followed by `rest`. PostgreSQL has no negative years and no year 0, so it uses BC. */
export function printForPostgres(localMillis: number, rest = ""): string {
  const year = yearOf(gregorianDate(epochDayOf(localMillis)));
  return pad(year > 0 ? year : 1 - year, 4) + storeDate(localMillis).slice(-6) + rest + (year > 0 ? "" : " BC");
}

export function printInstantForPostgres(millis: number): string {
  return printForPostgres(millis, printUTC(millis).slice(-14));
}
