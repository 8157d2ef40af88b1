// Reads an instant argument, together with its zone and calendar.

import type { Calendar } from "../../calendar/calendar.js";
import type { Chronology } from "../../chrono/chronology.js";
import { KIND, type FieldState } from "../../chrono/field-state.js";
import { UnsupportedOperationError } from "../../support/errors.js";
import { currentMillis, isDate, toMillis } from "../../support/instants.js";
import { compare } from "../../support/math.js";
import { DATE_TIME_MARK } from "../../support/other-copies.js";
import { defaultZone, toZone, UTC, type DateTimeZone } from "../../zone/date-time-zone.js";
import { instantInZone } from "../../zone/floating.js";
import { readCalendar, readZone } from "./read-zone.js";

/** An instant with its zone and calendar. A `DateTime` implements this. */
export interface ZonedMillis {
  readonly millis: number;
  readonly zone: DateTimeZone;
  readonly calendar: Calendar;
}

/** A `DateTime` or an `Instant`, of this copy of the package or another. */
interface InstantWithZone {
  getZone?(): DateTimeZone;
  getChronology?(): Chronology;
  readonly [DATE_TIME_MARK]?: unknown;
  readonly timeZoneId?: string;
}

function ownZoneOf(instant: unknown): DateTimeZone | undefined {
  const zone = typeof instant === "object" ? (instant as InstantWithZone | null)?.getZone?.() : undefined;
  return zone && toZone(zone);
}

/** The zone of a `DateTime` or a `Temporal.ZonedDateTime`. An `Instant`, a `Date` and a number have none. */
export function zoneOf(instant: unknown): DateTimeZone | undefined {
  const source = instant as InstantWithZone | null | undefined;
  if (source?.[DATE_TIME_MARK]) return ownZoneOf(instant);
  return source?.timeZoneId === undefined ? undefined : toZone(source.timeZoneId);
}

/** The zone in which an instant has a date and a time of day: its own, or the default zone for a `Date`. */
export function clockZoneOf(instant: unknown): DateTimeZone | undefined {
  return zoneOf(instant) ?? (isDate(instant) ? defaultZone() : undefined);
}

export function isFloatingValue(instant: unknown): boolean {
  const zone = ownZoneOf(instant);
  return zone !== undefined && zone !== UTC && zone.isFloating();
}

/** The error for using a floating value where an exact instant is needed. */
export function noInstant(floating: unknown): Error {
  return new UnsupportedOperationError(
    `${String(floating)} is floating, so it is not an exact instant. Put it in a zone first, with withZone(zone).`,
  );
}

/** The milliseconds of an instant when it is moved to `zone`. They change only to or from the floating zone. */
export function readMillisIn(instant: unknown, zone: DateTimeZone): number {
  const from = ownZoneOf(instant) ?? (zone.isFloating() ? clockZoneOf(instant) : undefined);
  if (!from) return toMillis(instant);
  return instantInZone(
    from.isFloating() ? (instant as { getMillis(): number }).getMillis() : toMillis(instant),
    from,
    zone,
  );
}

/**
 * The milliseconds of `instant` when it is compared with `other`. A floating value is first put in the other's zone,
 * which for a `Date` is the default zone. Beside an `Instant` or a number, which have no zone, a floating value throws.
 */
export function millisBeside(instant: unknown, other: unknown): number {
  if (!isFloatingValue(instant)) return toMillis(instant);
  const zone = clockZoneOf(other);
  if (zone) return readMillisIn(instant, zone);
  // If the other value is not an instant at all, that is the better error.
  toMillis(other);
  throw noInstant(instant);
}

export function compareInstants(a: unknown, b: unknown): number {
  return compare(millisBeside(a, b), millisBeside(b, a));
}

/** The present, in milliseconds. In the floating zone, that is the time on the default zone's clocks. */
export function presentIn(zone: DateTimeZone): number {
  return zone.isFloating() ? instantInZone(currentMillis(), defaultZone(), zone) : currentMillis();
}

/** The present, in the zone and calendar of an optional argument. */
export function readPresent(zoneArgument: unknown): ZonedMillis {
  const zone = readZone(zoneArgument);
  return { millis: presentIn(zone), zone, calendar: readCalendar(zoneArgument) };
}

/** Reads an instant. It keeps its own zone and calendar, unless `zoneArgument` overrides them. */
export function readInstant(instant: unknown, zoneArgument?: unknown): ZonedMillis {
  const source = instant as (InstantWithZone & Partial<FieldState>) | null | undefined;
  const isDateTime = source?.[KIND]?.hasZone;
  if (isDateTime && zoneArgument === undefined) return instant as ZonedMillis;
  const zone = readZone(zoneArgument === undefined ? (ownZoneOf(instant) ?? source?.timeZoneId) : zoneArgument);
  const millis = readMillisIn(instant, zone);
  const ownCalendar = isDateTime ? source.calendar : readCalendar(source?.getChronology?.());
  return { millis, zone, calendar: readCalendar(zoneArgument, ownCalendar) };
}
