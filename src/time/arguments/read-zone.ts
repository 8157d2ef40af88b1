// Reads the argument that gives a value its zone and calendar.

import type { Calendar } from "../../calendar/calendar.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import { calendarOf, isChronology, type Chronology } from "../../chrono/chronology.js";
import { DateTimeZone, zoneOrDefault, type ZoneLike } from "../../zone/date-time-zone.js";
import { isForeignZone } from "../../zone/foreign-zone.js";

/** A zone, a zone ID or a chronology. A zone or an ID means the ISO calendar in that zone. */
export type ZoneOrChronology = ZoneLike | Chronology;

export function readZone(argument: unknown): DateTimeZone {
  if (argument instanceof DateTimeZone) return argument;
  return zoneOrDefault(isChronology(argument) ? argument.getZone() : argument);
}

export function readCalendar(argument: unknown, otherwise: Calendar = ISO_CALENDAR): Calendar {
  return !(argument instanceof DateTimeZone) && isChronology(argument) ? calendarOf(argument) : otherwise;
}

/** Whether a constructor's only argument is a zone or a chronology. A string there is always date text. */
export function isZoneObject(value: unknown): boolean {
  return value instanceof DateTimeZone || isChronology(value) || isForeignZone(value);
}
