/**
 * Plain functions for common time zone tasks. The zone is the first argument, and offsets are in seconds.
 * @module zonetime/simple
 */

import type { TemporalPlain } from "./calendar/temporal.js";
import { KIND } from "./chrono/field-state.js";
import { DATE_FIELDS, readLocalValue } from "./chrono/local-fields.js";
import { DateTime, DateTimeZone, Instant, ISOChronology, LocalDate, type InstantLike, type ZoneLike } from "./index.js";
import {
  isPlainObject,
  optionalChoice,
  parseError,
  requireBetween,
  requireRecord,
  requireString,
  requireText,
} from "./support/checks.js";
import { clockMillis, formatOffset } from "./support/digits.js";
import { toZone } from "./zone/date-time-zone.js";

/** An instant, ISO text, or a date. A date means midnight UTC on that day. */
export type When = InstantLike | LocalDate | TemporalPlain<"PlainDate"> | string;

/** The output formats of `tzFormat`. */
export type SimpleFormat = "default" | "time" | "iso";

function dateOf(when: When): LocalDate | undefined {
  return readLocalValue(when)?.[KIND].rules === DATE_FIELDS.rules
    ? new LocalDate(when as LocalDate, ISOChronology.getInstanceUTC())
    : undefined;
}

/**
 * Converts an instant to a `DateTime` in a zone. Text without an offset is read as a local time in that zone.
 * @example
 * ```ts
 * tzSet("Asia/Tokyo", "2024-01-15T12:00Z"); // => 2024-01-15T21:00:00.000+09:00
 * ```
 */
export function tzSet(zone: ZoneLike, when: When = Instant.now()): DateTime {
  return new DateTime(dateOf(when)?.toDateTimeAtStartOfDay("UTC") ?? (when as InstantLike | string), toZone(zone));
}

/**
 * Prints an instant in a zone and the ISO calendar, in one of three formats:
 *
 * - `default`: `2024-01-15 07:00:00 EST`
 * - `time`: `07:00:00 EST`
 * - `iso`: `2024-01-15T07:00:00-05:00`
 *
 * With `default` and `iso`, a date without a time prints unchanged, followed by the abbreviation or offset that the
 * zone has at midnight UTC on that date.
 * @example
 * ```ts
 * tzFormat("America/New_York", "2024-01-15T12:00Z"); // => 2024-01-15 07:00:00 EST
 * ```
 */
export function tzFormat(
  zone: ZoneLike,
  when: When = Instant.now(),
  format: SimpleFormat | { readonly format?: SimpleFormat } = "default",
): string {
  const name = isPlainObject(format) ? requireRecord(format, "options", ["format"]).format : format;
  const layout = optionalChoice(name, "format", ["default", "time", "iso"]);
  const value = tzSet(zone, when).toDateTimeISO();
  const date = dateOf(when);
  const zonePart = layout === "iso" ? "ZZ" : " z";
  if (date && layout !== "time") return (date.toString() + value.toString(zonePart)).trimEnd();
  const datePart = layout === "time" ? "" : layout === "iso" ? "yyyy-MM-dd'T'" : "yyyy-MM-dd ";
  // The floating zone prints neither an offset nor an abbreviation.
  return value.toString(`${datePart}HH:mm:ss${zonePart}`).trimEnd();
}

/**
 * A zone's offset from UTC in seconds, at an instant or now. It is positive when the zone is ahead of UTC.
 * @example
 * ```ts
 * tzOffset("Asia/Kolkata", "2024-01-15T12:00Z"); // => 19800
 * ```
 */
export function tzOffset(zone: ZoneLike, when: When = Instant.now()): number {
  const value = tzSet(zone, when);
  return value.getZone().getOffset(value) / 1000;
}

/** A zone's abbreviation, such as `BST`, at an instant or now. */
export function tzAbbr(zone: ZoneLike, when: When = Instant.now()): string {
  return tzSet(zone, when).toString("z");
}

/**
 * The ID of the host's zone. Returns `"local"` if the zone has no ID that `DateTimeZone.forID` knows, for example when
 * it comes from a POSIX TZ string.
 * @throws `UnknownZoneError` when the host's zone cannot be determined.
 */
export function tzLocal(): string {
  const zone = DateTimeZone.forID("local");
  const id = zone.getID();
  return DateTimeZone.isValidID(id) && DateTimeZone.forID(id).equals(zone) ? id : "local";
}

/**
 * Parses an offset such as `+05:30`, `-8:00` or `053000`, and returns it in seconds. The limit is 99:59:59 either way.
 */
export function offsetAsSeconds(offset: string): number {
  const text = requireText(offset, "offset");
  const match =
    /^([-+]?)(\d\d?):([0-5]\d)(?::([0-5]\d))?$/.exec(text) ?? /^([-+]?)(\d\d)([0-5]\d)([0-5]\d)?$/.exec(text);
  if (text === "0") return 0;
  if (!match) throw parseError(text, 0, "expected an offset such as +05:30 or -0800, within 99:59:59");
  const seconds = clockMillis(match[2], match[3], match[4]) / 1000;
  return match[1] === "-" ? 0 - seconds : seconds;
}

/** Prints an offset in seconds as text such as `+0530`. With the separator `":"`, it prints `+05:30`. */
export function offsetAsString(seconds: number, separator = ""): string {
  return formatOffset(
    requireBetween(seconds, "seconds", -359_999, 359_999) * 1000,
    requireString(separator, "separator"),
  );
}
