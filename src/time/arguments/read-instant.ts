// Reads an instant argument, together with its zone and calendar.

import type { Calendar } from "../../calendar/calendar.js";
import type { Chronology } from "../../chrono/chronology.js";
import { KIND, type FieldState } from "../../chrono/field-state.js";
import { toMillis } from "../../support/instants.js";
import { toZone, type DateTimeZone } from "../../zone/date-time-zone.js";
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
  readonly timeZoneId?: string;
}

function ownZoneOf(instant: unknown): DateTimeZone | undefined {
  const zone = typeof instant === "object" ? (instant as InstantWithZone | null)?.getZone?.() : undefined;
  return zone && toZone(zone);
}

export function isFloatingValue(instant: unknown): boolean {
  return ownZoneOf(instant)?.isFloating() ?? false;
}

/** The milliseconds of an instant when it is moved to `zone`. They change only to or from the floating zone. */
export function readMillisIn(instant: unknown, zone: DateTimeZone): number {
  const millis = toMillis(instant);
  const ownZone = ownZoneOf(instant);
  return ownZone && ownZone !== zone ? instantInZone(millis, ownZone, zone) : millis;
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
