import { ISO_UTC, type Chronology } from "../../chrono/chronology.js";
import { toRule, type DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import { fieldIn, type DateTimeField } from "../../chrono/date-time-field.js";
import { hasMethods, noOverload, requireInteger, requireNumber } from "../../support/checks.js";
import { checkInstant, toMillis, type InstantLike } from "../../support/instants.js";
import { compare, hashMillis, truncDiv } from "../../support/math.js";
import { DATE_TIME_MARK, INSTANT_MARK, isForeignTwin } from "../../support/other-copies.js";
import { orNull, orThrow } from "../../support/refusal.js";
import { RANK, Value } from "../../support/value.js";
import { printInstantForPostgres, printUTC } from "../../text/iso/store.js";
import { UTC, type DateTimeZone } from "../../zone/date-time-zone.js";
import { extremeOf } from "../arguments/order.js";
import { toDurationMillis, type LengthLike } from "../arguments/read-duration.js";
import type { PrinterLike } from "../arguments/read-formatter.js";
import { millisOfText } from "../arguments/read-iso-text.js";
import type { ZoneOrChronology } from "../arguments/read-zone.js";
import { DateTime } from "./date-time.js";

function toInstant(instant: InstantLike): Instant {
  return instant instanceof Instant ? instant : new Instant(instant);
}

/** The whole milliseconds in a count of smaller units, rounded down. */
function floorMillis(count: unknown, name: string, perMilli: number): number {
  if (typeof count === "bigint") {
    const divisor = BigInt(perMilli);
    return Number(count / divisor) - +(count % divisor < 0);
  }
  const units = requireNumber(count, name);
  // A number this large has lost its last digits, and may lie just short of the millisecond that was meant.
  if (Math.abs(units) > Number.MAX_SAFE_INTEGER) return Math.floor(Math.round((units / perMilli) * 1000) / 1000);
  return (units - (units % perMilli)) / perMilli - +(units % perMilli < 0);
}

/**
 * A point in time, to the millisecond, with no zone of its own: a log entry, a payment. It is immutable. Its fields and
 * text are those of UTC, and {@link toDateTime} gives it a zone.
 * @example
 * ```ts
 * const paid = Instant.ofEpochSecond(1700000000);
 * paid; // => 2023-11-14T22:13:20.000Z
 * paid.toDateTime("Asia/Tokyo"); // => 2023-11-15T07:13:20.000+09:00
 * ```
 * @category Dates and times
 */
export class Instant extends Value {
  /** 1970-01-01T00:00Z. */
  static readonly EPOCH: Instant = /* @__PURE__ */ new Instant(0);

  /** The milliseconds from 1970-01-01T00:00Z, under the name that Temporal uses. */
  declare readonly epochMilliseconds: number;

  /** The present. */
  static now(): Instant {
    return new Instant();
  }

  /** The instant some milliseconds from 1970-01-01T00:00Z. */
  static ofEpochMilli(epochMilli: number | bigint): Instant {
    return new Instant(typeof epochMilli === "bigint" ? Number(epochMilli) : requireNumber(epochMilli, "epochMilli"));
  }

  /**
   * The instant some microseconds from 1970-01-01T00:00Z, rounded down to the millisecond.
   * @example
   * ```ts
   * Instant.ofEpochMicro(1800000000123999); // => 2027-01-15T08:00:00.123Z
   * ```
   */
  static ofEpochMicro(epochMicro: number | bigint): Instant {
    return new Instant(floorMillis(epochMicro, "epochMicro", 1000));
  }

  /** The instant some nanoseconds from 1970-01-01T00:00Z, rounded down to the millisecond. Only a `bigint` holds them exactly. */
  static ofEpochNano(epochNano: number | bigint): Instant {
    return new Instant(floorMillis(epochNano, "epochNano", 1_000_000));
  }

  /** The instant some seconds from 1970-01-01T00:00Z. They may have a fraction. */
  static ofEpochSecond(epochSecond: number | bigint): Instant {
    if (typeof epochSecond === "bigint") return new Instant(Number(epochSecond) * 1000);
    const seconds = Math.trunc(requireNumber(epochSecond, "epochSecond"));
    // In binary, 1.005 is a little less than that. Rounding to the microsecond first keeps its last digit.
    return new Instant(seconds * 1000 + truncDiv(Math.round((epochSecond - seconds) * 1e6), 1000));
  }

  /**
   * Reads ISO text, or text in a formatter's format. Text without an offset is in the default zone, where the
   * constructor takes it as UTC.
   * @throws {@link ParseError} for other text.
   * @example
   * ```ts
   * Instant.parse("2024-07-01T09:00+02:00"); // => 2024-07-01T07:00:00.000Z
   * ```
   */
  static parse(text: string, formatter?: { parseDateTime(text: string): DateTime }): Instant {
    return new Instant(formatter === undefined ? orThrow(millisOfText(text, null)) : DateTime.parse(text, formatter));
  }

  /** Reads an instant from ISO text or a formatter's, or returns `null` for text that `parse` would refuse. */
  static tryParse(text: string, formatter?: { parseDateTime(text: string): DateTime }): Instant | null {
    const instant = formatter === undefined ? orNull(millisOfText(text, null)) : DateTime.tryParse(text, formatter);
    return instant === null ? null : new Instant(instant);
  }

  /** -1, 0 or 1, as the first value is before, at or after the second. It can be passed to `sort` as it is. */
  static compare(this: void, a: InstantLike, b: InstantLike): number {
    return compare(toMillis(a), toMillis(b));
  }

  /** The earliest of one or more values. */
  static min(this: void, ...values: InstantLike[]): Instant {
    return toInstant(extremeOf(values, Instant.compare, -1));
  }

  /** The latest of one or more values. */
  static max(this: void, ...values: InstantLike[]): Instant {
    return toInstant(extremeOf(values, Instant.compare, 1));
  }

  /** The present. */
  constructor();
  /** Any instant, or ISO text. Text without an offset is in UTC. */
  constructor(instant: NonNullable<InstantLike> | string);
  /**
   * Any instant or ISO text, or the present for `null`.
   * @deprecated A `null` from a database or a form silently becomes the present. Test for it, and call `Instant.now()` for the present.
   */
  constructor(instant: InstantLike | string);
  constructor(...args: unknown[]) {
    super();
    if (args.length > 1) throw noOverload("Instant", args.length, "an instant or ISO text");
    const source = args.length === 0 ? null : args[0];
    this.epochMilliseconds = typeof source === "string" ? orThrow(millisOfText(source, UTC)) : toMillis(source);
    Object.freeze(this);
  }

  /** The milliseconds from 1970-01-01T00:00Z. */
  getMillis(): number {
    return this.epochMilliseconds;
  }

  /** The whole seconds from 1970-01-01T00:00Z, rounded down. */
  getEpochSecond(): number {
    return Math.floor(this.epochMilliseconds / 1000);
  }

  /** The text that `Date` gives, in UTC, which any program reads. */
  toISOString(): string {
    return printUTC(this.epochMilliseconds);
  }

  /** The instant in UTC, for a `timestamptz` parameter of `pg`. */
  override toPostgres(): string {
    return printInstantForPostgres(this.epochMilliseconds);
  }

  /** The instant as a `Date`, which MongoDB's driver stores and queries by. */
  override toBSON(): Date {
    return this.toDate();
  }

  /** UTC. */
  getZone(): DateTimeZone {
    return UTC;
  }

  /** The ISO calendar in UTC. */
  getChronology(): Chronology {
    return ISO_UTC;
  }

  /** The value of a field in UTC. A `DateTimeField` brings its own calendar and zone. */
  get(field: DateTimeFieldType | DateTimeField): number {
    return hasMethods(field, "get")
      ? (field as DateTimeField).get(this.epochMilliseconds)
      : fieldIn(ISO_UTC, toRule(field)).get(this.epochMilliseconds);
  }

  /** Whether the instant has a field. It has them all. */
  isSupported(type: DateTimeFieldType | null): boolean {
    return type !== null && fieldIn(ISO_UTC, toRule(type)).isSupported();
  }

  /** Another instant. */
  withMillis(instant: InstantLike): Instant {
    return new Instant(toMillis(instant));
  }

  /** A copy with a duration, or milliseconds, added `scalar` times. */
  withDurationAdded(duration: LengthLike, scalar: number): Instant {
    return new Instant(
      checkInstant(this.epochMilliseconds + toDurationMillis(duration) * requireInteger(scalar, "scalar")),
    );
  }

  /**
   * A copy that is later by a duration, milliseconds or an object such as `{ hours: 1 }`. A day counts as 24 hours.
   * @throws {@link UnsupportedOperationError} for months or years. To add those, use a {@link DateTime}.
   * @example
   * ```ts
   * Instant.EPOCH.plus({ hours: 1 }); // => 1970-01-01T01:00:00.000Z
   * ```
   */
  plus(duration: LengthLike): Instant {
    return this.withDurationAdded(duration, 1);
  }

  /** A copy that is earlier by a duration, milliseconds or an object such as `{ hours: 1 }`. A day counts as 24 hours. */
  minus(duration: LengthLike): Instant {
    return this.withDurationAdded(duration, -1);
  }

  /** -1, 0 or 1, as this is before, at or after another. */
  compareTo(other: InstantLike): number {
    return compare(this.epochMilliseconds, toMillis(other));
  }

  /** Whether this is after another. */
  isAfter(other: InstantLike): boolean {
    return this.compareTo(other) > 0;
  }

  /** Whether this is before another. */
  isBefore(other: InstantLike): boolean {
    return this.compareTo(other) < 0;
  }

  /** Whether this is at the same time as another. */
  isEqual(other: InstantLike): boolean {
    return this.compareTo(other) === 0;
  }

  /** Whether this is in the future. */
  isAfterNow(): boolean {
    return this.isAfter(null);
  }

  /** Whether this is in the past. */
  isBeforeNow(): boolean {
    return this.isBefore(null);
  }

  /** Whether this is the present millisecond. */
  isEqualNow(): boolean {
    return this.isEqual(null);
  }

  /** Whether another value is an `Instant` at the same time. */
  equals(other: unknown): boolean {
    return other instanceof Instant
      ? other.epochMilliseconds === this.epochMilliseconds
      : isForeignTwin(this, other, INSTANT_MARK) && !hasMethods(other, DATE_TIME_MARK);
  }

  override hashCode(): number {
    return hashMillis(this.epochMilliseconds);
  }

  /** This instant. */
  toInstant(): this {
    return this;
  }

  /** This instant in a zone, or in the default zone. */
  toDateTime(zone: ZoneOrChronology = null): DateTime {
    return new DateTime(this.epochMilliseconds, zone);
  }

  /** This instant as a `Date`. */
  toDate(): Date {
    return new Date(this.epochMilliseconds);
  }

  /** ISO 8601 text in UTC, or text in a pattern, or a formatter's text. */
  toString(format?: string | PrinterLike<DateTime> | null, locale?: string | null): string {
    return this.toDateTime(UTC).toString(format, locale);
  }

  /**
   * Text for people, laid out by `Intl` with its options. It shows UTC, with no label, unless the `timeZone` option
   * names a zone, whose offset comes from this package's rules.
   * @example
   * ```ts
   * Instant.EPOCH.toLocaleString("de", { timeStyle: "short", timeZone: "Asia/Tokyo" }); // => 09:00
   * ```
   */
  override toLocaleString(locale?: string | readonly string[] | null, options?: Intl.DateTimeFormatOptions): string {
    return this.toDateTime(UTC).toLocaleString(locale, options);
  }

  /** The stored form, which `parse` reads back to an equal value. */
  toJSON(): string {
    return printUTC(this.epochMilliseconds);
  }

  /** @internal */
  override [RANK](): number {
    return this.epochMilliseconds;
  }
}
