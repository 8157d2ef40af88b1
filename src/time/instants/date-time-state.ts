// Computes the state of a `DateTime`. Each `fill` function sets the state of a new value, and freezes it.

import { packDate, type Calendar, type PackedDate } from "../../calendar/calendar.js";
import { readDate } from "../../calendar/dates.js";
import { gregorianDate, ISO_CALENDAR } from "../../calendar/gregorian.js";
import { noOverload } from "../../support/checks.js";
import { checkInstant, checkLocal, toMillis } from "../../support/instants.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import type { Unfrozen } from "../../support/value.js";
import { DateTimeZone } from "../../zone/date-time-zone.js";
import { OFFSET_AT, STEADY_OFFSET } from "../../zone/members.js";
import { localToInstant, type Policy } from "../../zone/resolver.js";
import { readInstant, readPresent, type ZonedMillis } from "../arguments/read-instant.js";
import { instantTextOrRefusal, orThrowForText } from "../arguments/read-iso-text.js";
import { isZoneObject, readCalendar, readZone } from "../arguments/read-zone.js";
import type { DateTime } from "./date-time.js";

export function fill(
  value: Unfrozen<DateTime>,
  millis: number,
  zone: DateTimeZone,
  calendar: Calendar,
  offset: number,
  date: PackedDate,
  time: number,
): DateTime {
  value.millis = millis;
  value.zone = zone;
  value.calendar = calendar;
  value.offsetMillis = offset;
  value.DATE = date;
  value.timeMillis = time;
  return Object.freeze(value);
}

export function fillAt(
  value: DateTime,
  millis: number,
  zone: DateTimeZone,
  calendar: Calendar,
  offset: number,
): DateTime {
  const epochDay = epochDayOf(millis + offset);
  const date = calendar === ISO_CALENDAR ? gregorianDate(epochDay) : calendar.toDate(epochDay);
  return fill(value, millis, zone, calendar, offset, date, (millis + offset - epochDay * MILLIS_PER_DAY) | 0);
}

export function fillZoned(value: DateTime, { millis, zone, calendar }: ZonedMillis): DateTime {
  return fillAt(value, millis, zone, calendar, zone[OFFSET_AT](millis));
}

/**
 * A fast path: away from a transition, the given date and time are stored unchanged. Computing them again from the
 * instant takes 1.3 times as long.
 */
export function fillFromLocal(
  value: DateTime,
  local: number,
  date: PackedDate,
  time: number,
  zone: DateTimeZone,
  calendar: Calendar,
  policy: Policy,
): DateTime {
  const offset = zone[STEADY_OFFSET](local);
  if (offset === undefined) return fillZoned(value, { millis: localToInstant(zone, local, policy), zone, calendar });
  return fill(value, checkInstant(local - offset), zone, calendar, offset, date, time);
}

export function fillFromFields(
  value: DateTime,
  year: unknown,
  month: unknown,
  day: unknown,
  time: number,
  zoneArgument: unknown,
  policy: Policy,
): DateTime {
  const isZone = zoneArgument instanceof DateTimeZone;
  const calendar = isZone ? ISO_CALENDAR : readCalendar(zoneArgument);
  const epochDay = readDate(calendar, year, month, day);
  const local = checkLocal(epochDay * MILLIS_PER_DAY + time);
  const date =
    calendar === ISO_CALENDAR ? packDate(year as number, month as number, day as number) : calendar.toDate(epochDay);
  return fillFromLocal(value, local, date, time, isZone ? zoneArgument : readZone(zoneArgument), calendar, policy);
}

/** Reads the constructor's arguments when they are an instant, text or a zone, and not year, month and so on. */
export function readSource(count: number, source: unknown, zoneArgument: unknown): ZonedMillis {
  if (count > 2)
    throw noOverload("DateTime", count, "year, month, day, hour and minute, or use DateTime.of or LocalDate");
  if (typeof source === "number")
    return { millis: toMillis(source), zone: readZone(zoneArgument), calendar: readCalendar(zoneArgument) };
  if (count === 0 || (count === 1 && isZoneObject(source))) return readPresent(source);
  return typeof source === "string"
    ? orThrowForText(instantTextOrRefusal(source, zoneArgument, "default-zone"), source, zoneArgument, "DateTime")
    : readInstant(source, zoneArgument);
}
