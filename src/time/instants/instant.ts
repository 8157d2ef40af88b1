import { ISO_UTC, type Chronology } from "../../chrono/chronology.js";
import { toRule, type DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import { fieldIn, type DateTimeField } from "../../chrono/date-time-field.js";
import { hasMethods, noOverload, requireInteger, requireNumber } from "../../support/checks.js";
import { checkInstant, currentMillis, toMillis, type InstantLike } from "../../support/instants.js";
import { compare, hashMillis, truncDiv } from "../../support/math.js";
import { DATE_TIME_MARK, INSTANT_MARK, isForeignTwin } from "../../support/other-copies.js";
import { orNull, orThrow, Refusal } from "../../support/refusal.js";
import { RANK, Value } from "../../support/value.js";
import { printInstantForPostgres, printUTC } from "../../text/iso/store.js";
import { UTC, type DateTimeZone } from "../../zone/date-time-zone.js";
import { extremeOf } from "../arguments/order.js";
import { toDurationMillis, type LengthLike } from "../arguments/read-duration.js";
import { instantByFormatter, type DateTimePrinter } from "../arguments/read-formatter.js";
import { compareInstants } from "../arguments/read-instant.js";
import { millisOfText } from "../arguments/read-iso-text.js";
import type { ZoneOrChronology } from "../arguments/read-zone.js";
import { DateTime } from "./date-time.js";

function toInstant(instant: InstantLike): Instant {
  return instant instanceof Instant ? instant : new Instant(instant);
}

/** The shared code of `parse` and `tryParse`. */
function readText(text: string, formatter: unknown): Instant | Refusal {
  const instant =
    formatter === undefined ? millisOfText(text) : instantByFormatter<DateTime>(formatter, text, "Instant");
  return instant instanceof Refusal ? instant : new Instant(instant);
}

/** Converts microseconds or nanoseconds to milliseconds, rounding down. */
function floorMillis(count: unknown, name: string, perMilli: number): number {
  if (typeof count === "bigint") {
    const divisor = BigInt(perMilli);
    return Number(count / divisor) - +(count % divisor < 0);
  }
  const units = requireNumber(count, name);
  // A number this large has lost its last digits, and may be just below the intended millisecond. So round it to the
  // microsecond first.
  if (Math.abs(units) > Number.MAX_SAFE_INTEGER) return Math.floor(Math.round((units / perMilli) * 1000) / 1000);
  return (units - (units % perMilli)) / perMilli - +(units % perMilli < 0);
}

/**
 * A point in time, to the millisecond, without a zone, such as the time of a log entry or a payment. It is immutable.
 * Its fields and its text are in UTC. To see it in a zone, use {@link toDateTime}.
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

  /** The milliseconds since the Unix epoch, 1970-01-01T00:00Z. Temporal has a property of the same name. */
  declare readonly epochMilliseconds: number;

  /** @internal An impossible day of the month, so that `moment(instant)` is invalid. Without it, Moment gives today. */
  readonly DATE = 0;

  /** The current time. */
  static now(): Instant {
    return new Instant();
  }

  /** The instant for a Unix timestamp in milliseconds since 1970-01-01T00:00Z. */
  static ofEpochMilli(epochMilli: number | bigint): Instant {
    return new Instant(typeof epochMilli === "bigint" ? Number(epochMilli) : requireNumber(epochMilli, "epochMilli"));
  }

  /**
   * The instant for a Unix timestamp in microseconds since 1970-01-01T00:00Z, rounded down to the millisecond.
   * @example
   * ```ts
   * Instant.ofEpochMicro(1800000000123999); // => 2027-01-15T08:00:00.123Z
   * ```
   */
  static ofEpochMicro(epochMicro: number | bigint): Instant {
    return new Instant(floorMillis(epochMicro, "epochMicro", 1000));
  }

  /**
   * The instant for a Unix timestamp in nanoseconds since 1970-01-01T00:00Z, rounded down to the millisecond. Pass a
   * `bigint`, because a `number` cannot hold such a timestamp exactly.
   */
  static ofEpochNano(epochNano: number | bigint): Instant {
    return new Instant(floorMillis(epochNano, "epochNano", 1_000_000));
  }

  /** The instant for a Unix timestamp in seconds since 1970-01-01T00:00Z. The seconds may have a fraction. */
  static ofEpochSecond(epochSecond: number | bigint): Instant {
    if (typeof epochSecond === "bigint") return new Instant(Number(epochSecond) * 1000);
    const seconds = Math.trunc(requireNumber(epochSecond, "epochSecond"));
    // As a float, 1.005 is slightly less than 1.005. Rounding to the microsecond first keeps it from becoming 1.004.
    return new Instant(seconds * 1000 + truncDiv(Math.round((epochSecond - seconds) * 1e6), 1000));
  }

  /**
   * Reads ISO text, or text in a formatter's format. The text needs an offset or a zone, unless the formatter has a zone.
   * @throws {@link ParseError} for other text. To read a local time in a zone, use {@link DateTime.parse}.
   * @example
   * ```ts
   * Instant.parse("2024-07-01T09:00+02:00"); // => 2024-07-01T07:00:00.000Z
   * Instant.parse("2024-07-01T09:00"); // throws ParseError
   * ```
   */
  static parse(text: string, formatter?: { parseDateTime(text: string): DateTime }): Instant {
    return orThrow(readText(text, formatter));
  }

  /**
   * Reads an instant from ISO text, or from text in a formatter's format. Returns `null` where `parse` would throw
   * because of the text.
   */
  static tryParse(text: string, formatter?: { parseDateTime(text: string): DateTime }): Instant | null {
    return orNull(readText(text, formatter));
  }

  /**
   * Returns -1 if `a` is before `b`, 0 if they are at the same time, and 1 if `a` is after `b`. You can pass this
   * function directly to an array's `sort`.
   */
  static compare(this: void, a: InstantLike, b: InstantLike): number {
    return a instanceof Instant ? a.compareTo(b) : compareInstants(a, b);
  }

  /** The earliest of one or more values. */
  static min(this: void, ...values: InstantLike[]): Instant {
    return toInstant(extremeOf(values, Instant.compare, -1));
  }

  /** The latest of one or more values. */
  static max(this: void, ...values: InstantLike[]): Instant {
    return toInstant(extremeOf(values, Instant.compare, 1));
  }

  /** The current time. */
  constructor();
  /** Creates an `Instant` from any instant, such as a `Date`, or from ISO text that has an offset or a zone. */
  constructor(instant: InstantLike | string);
  constructor(...args: unknown[]) {
    super();
    if (args.length > 1) throw noOverload("Instant", args.length, "an instant or ISO text");
    const source = args.length === 0 ? currentMillis() : args[0];
    this.epochMilliseconds = typeof source === "string" ? orThrow(millisOfText(source)) : toMillis(source);
    Object.freeze(this);
  }

  /** The milliseconds since the Unix epoch, 1970-01-01T00:00Z. */
  getMillis(): number {
    return this.epochMilliseconds;
  }

  /** The Unix timestamp in seconds since 1970-01-01T00:00Z, rounded down. */
  getEpochSecond(): number {
    return Math.floor(this.epochMilliseconds / 1000);
  }

  /** Prints the instant as `Date.toISOString` does, in UTC. Use it to send the instant to other programs. */
  toISOString(): string {
    return printUTC(this.epochMilliseconds);
  }

  /** The instant in UTC, as text for a PostgreSQL `timestamptz`. The `pg` driver calls this for a query parameter. */
  override toPostgres(): string {
    return printInstantForPostgres(this.epochMilliseconds);
  }

  /** The instant as a `Date`. MongoDB's driver calls this when you store the value or use it in a query. */
  override toBSON(): Date {
    return this.toDate();
  }

  /** Always returns UTC. */
  getZone(): DateTimeZone {
    return UTC;
  }

  /** The ISO calendar in UTC. */
  getChronology(): Chronology {
    return ISO_UTC;
  }

  /** The value of a field in UTC. If you pass a `DateTimeField`, that field's own calendar and zone are used. */
  get(field: DateTimeFieldType | DateTimeField): number {
    return hasMethods(field, "get", "getType")
      ? (field as DateTimeField).get(this.epochMilliseconds)
      : fieldIn(ISO_UTC, toRule(field)).get(this.epochMilliseconds);
  }

  /** Whether the instant has a field. It is true for every field. */
  isSupported(type: DateTimeFieldType): boolean {
    return fieldIn(ISO_UTC, toRule(type)).isSupported();
  }

  /** An `Instant` at the given time. */
  withMillis(instant: InstantLike): Instant {
    return new Instant(toMillis(instant));
  }

  /** A copy with `duration` added `scalar` times. A number means milliseconds. */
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

  /**
   * A copy that is earlier by a duration, milliseconds or an object such as `{ hours: 1 }`. A day counts as 24 hours.
   */
  minus(duration: LengthLike): Instant {
    return this.withDurationAdded(duration, -1);
  }

  /** Returns -1 if this is before `other`, 0 if they are at the same time, and 1 if this is after `other`. */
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
    return this.isAfter(currentMillis());
  }

  /** Whether this is in the past. */
  isBeforeNow(): boolean {
    return this.isBefore(currentMillis());
  }

  /** Whether this is the current time, to the millisecond. */
  isEqualNow(): boolean {
    return this.isEqual(currentMillis());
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
  toDateTime(zone?: ZoneOrChronology): DateTime {
    return new DateTime(this.epochMilliseconds, zone);
  }

  /** This instant as a `Date`. */
  toDate(): Date {
    return new Date(this.epochMilliseconds);
  }

  /** Prints the instant in UTC with a pattern or a formatter, or by default as ISO 8601 text. */
  toString(format?: string | DateTimePrinter<DateTime>, locale?: string): string {
    return this.toDateTime(UTC).toString(format, locale);
  }

  /**
   * Formats the instant for people, with the options of `Intl.DateTimeFormat`. It shows the time in the default zone,
   * or in that of the `timeZone` option. The offset comes from this package's rules, not the host's.
   * @example
   * ```ts
   * Instant.EPOCH.toLocaleString("de", { timeStyle: "short", timeZone: "Asia/Tokyo" }); // => 09:00
   * ```
   */
  override toLocaleString(locale?: string | readonly string[], options?: Intl.DateTimeFormatOptions): string {
    return this.toDateTime(options?.timeZone).toLocaleString(locale, options);
  }

  /** The text to store, which `JSON.stringify` uses. `parse` reads it back to an equal value. */
  toJSON(): string {
    return printUTC(this.epochMilliseconds);
  }

  /** @internal */
  override [RANK](): number {
    return this.epochMilliseconds;
  }
}
