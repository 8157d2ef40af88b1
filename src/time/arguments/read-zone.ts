// Reads the argument that gives a value its zone and calendar.

import type { Calendar } from "../../calendar/calendar.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import { calendarOf, isChronology, type Chronology } from "../../chrono/chronology.js";
import { digitAt } from "../../support/digits.js";
import { DateTimeZone, isKnownID, toZone, type ZoneLike } from "../../zone/date-time-zone.js";
import { isForeignZone } from "../../zone/foreign-zone.js";

/**
 * A zone, a zone ID or a chronology. A zone or an ID means the ISO calendar in that zone. `null` means the default
 * zone, and does not compile with `zonetime/strict`.
 */
export type ZoneOrChronology = ZoneLike | Chronology;

export function readZone(argument: unknown): DateTimeZone {
  if (argument instanceof DateTimeZone) return argument;
  return toZone(isChronology(argument) ? argument.getZone() : (argument ?? null));
}

export function readCalendar(argument: unknown, otherwise: Calendar = ISO_CALENDAR): Calendar {
  return !(argument instanceof DateTimeZone) && isChronology(argument) ? calendarOf(argument) : otherwise;
}

/** Whether a constructor's only argument is a zone, as opposed to an instant or date text. */
export function namesZone(value: unknown): boolean {
  if (typeof value !== "string") return value instanceof DateTimeZone || isChronology(value) || isForeignZone(value);
  // Date text starts with a digit, a sign, or T and a digit. Text such as `Europe/Pariss` counts as a zone ID even
  // though the ID is unknown, because it has a slash.
  if (digitAt(value, 0) >= 0) return false;
  // A sign and four digits, such as `+0530`, could also be a year. Treat it as an offset if a real zone could have that
  // offset (up to 14:59).
  if (/^[-+\u2212](?:\d\d?(?::|$)|(?:0\d|1[0-4])[0-5]\d$)/.test(value)) return true;
  return /^(?!t\d)[a-z]/i.test(value) && (/^\w+\//.test(value) || isKnownID(value));
}
