import { isChronology, type Chronology } from "../../chrono/chronology.js";
import { toUnit, type DurationFieldType } from "../../chrono/duration-field-type.js";
import { noOverload, requireInteger } from "../../support/checks.js";
import { divide, type RoundingMode } from "../../support/division.js";
import { IllegalArgumentError, UnsupportedOperationError } from "../../support/errors.js";
import { checkDuration, currentMillis, type InstantLike } from "../../support/instants.js";
import {
  compare,
  hashMillis,
  MILLIS_PER_DAY,
  MILLIS_PER_HOUR,
  MILLIS_PER_MINUTE,
  truncDiv,
} from "../../support/math.js";
import { nullIfRefused, orThrow } from "../../support/refusal.js";
import { RANK, Value } from "../../support/value.js";
import { parseDuration, printSeconds } from "../../text/iso/period.js";
import { extremeOf } from "../arguments/order.js";
import { isDurationObject, toDurationMillis, toLengthMillis, type LengthLike } from "../arguments/read-duration.js";
import { tryFormatter, useFormatter } from "../arguments/read-formatter.js";
import { millisBetween } from "../spans/between.js";
import { Interval, isInterval } from "../spans/interval.js";
import { Days } from "./days.js";
import { Hours } from "./hours.js";
import { Minutes } from "./minutes.js";
import type { PeriodType } from "./period-type.js";
import { Period } from "./period.js";
import { Seconds } from "./seconds.js";

function readArguments(args: readonly unknown[]): number {
  const [source, end] = args;
  if (args.length === 2) return millisBetween(source, end);
  if (args.length !== 1) throw noOverload("Duration", args.length, "milliseconds, text or two instants");
  if (typeof source === "number") return requireInteger(source, "A duration");
  if (typeof source === "string") return orThrow(parseDuration(source));
  return isInterval(source) ? source.toDurationMillis() : toDurationMillis(source);
}

function toDuration(duration: LengthLike): Duration {
  return duration instanceof Duration ? duration : new Duration(duration);
}

/**
 * An exact length of time in milliseconds, such as a timeout. It is immutable, and knows no calendar or zone: its day
 * is always 24 hours. For months, or days that follow the clocks, use {@link Period}. {@link DurationFormat} prints it
 * for people.
 * @example
 * ```ts
 * const start = new DateTime(2024, 3, 30, 22, 0, "Europe/London");
 * const night = new Duration(start, new DateTime(2024, 3, 31, 6, 0, "Europe/London"));
 * night.getStandardHours(); // => 7
 * ```
 * @category Amounts
 */
export class Duration extends Value {
  /** No time. */
  static readonly ZERO: Duration = /* @__PURE__ */ new Duration(0);

  /** @internal */
  declare readonly millis: number;

  /** A number of 24-hour days. */
  static standardDays(days: number): Duration {
    return new Duration(requireInteger(days, "days") * MILLIS_PER_DAY);
  }

  /** A number of hours. */
  static standardHours(hours: number): Duration {
    return new Duration(requireInteger(hours, "hours") * MILLIS_PER_HOUR);
  }

  /** A number of minutes. */
  static standardMinutes(minutes: number): Duration {
    return new Duration(requireInteger(minutes, "minutes") * MILLIS_PER_MINUTE);
  }

  /** A number of seconds. */
  static standardSeconds(seconds: number): Duration {
    return new Duration(requireInteger(seconds, "seconds") * 1000);
  }

  /** A number of milliseconds. */
  static millis(millis: number): Duration {
    return new Duration(requireInteger(millis, "millis"));
  }

  /** Reads text in the format of a `DurationFormat`, such as `37:30`. */
  static parse(text: string, format: { parseDuration(text: string): Duration }): Duration;
  /**
   * Reads ISO text without months or years, such as `PT1H30M` or `PT90.5S`. A day is 24 hours.
   * @throws {@link ParseError} for other text.
   * @example
   * ```ts
   * Duration.parse("PT1H30M").getStandardMinutes(); // => 90
   * ```
   */
  static parse(text: string): Duration;
  static parse(text: string, format?: unknown): Duration {
    // As a callback of `map`, this gets an index in place of a format.
    if (format && typeof format === "object") return useFormatter(format, "parseDuration", text);
    const millis = parseDuration(text);
    // A string may be the key that a callback gets. Only where the text is no ISO text was it meant as a pattern.
    if (typeof format === "string" && typeof millis !== "number") return useFormatter(format, "parseDuration", text);
    return new Duration(checkDuration(orThrow(millis)));
  }

  /** Reads text in the format of a `DurationFormat`, or returns `null` for text that does not fit it. */
  static tryParse(text: string, format: { parseDuration(text: string): Duration }): Duration | null;
  /** Reads ISO text such as `PT1H30M`, or returns `null` for text that `parse` would refuse. */
  static tryParse(text: string): Duration | null;
  static tryParse(text: string, format?: unknown): Duration | null {
    if (format && typeof format === "object") return tryFormatter(format, "parseDuration", text);
    const millis = nullIfRefused(() => parseDuration(text));
    return Number.isSafeInteger(millis) ? new Duration(millis) : null;
  }

  /** -1, 0 or 1, as the first value is shorter than, as long as or longer than the second. It can be passed to `sort` as it is. */
  static compare(this: void, a: LengthLike, b: LengthLike): number {
    return compare(toDurationMillis(a), toDurationMillis(b));
  }

  /** The shortest of one or more values. */
  static min(this: void, ...values: LengthLike[]): Duration {
    return toDuration(extremeOf(values, Duration.compare, -1));
  }

  /** The longest of one or more values. */
  static max(this: void, ...values: LengthLike[]): Duration {
    return toDuration(extremeOf(values, Duration.compare, 1));
  }

  /**
   * A duration from milliseconds, an object such as `{ hours: 8 }`, a period, an interval, or text such as `PT90.5S`.
   * A day counts as 24 hours.
   * @throws {@link UnsupportedOperationError} for months or years, whose length varies.
   * @example
   * ```ts
   * new Duration({ days: 1, hours: 8 }).getStandardHours(); // => 32
   * ```
   */
  constructor(length: LengthLike | Interval | string);
  /** The time from one instant to another. It is negative when the end is before the start. */
  constructor(start: NonNullable<InstantLike>, end: NonNullable<InstantLike>);
  /**
   * The time from one instant to another, where `null` is the present.
   * @deprecated A `null` from a database or a form silently becomes the present. Test for it, and call `Instant.now()` for the present.
   */
  constructor(start: InstantLike, end: InstantLike);
  constructor(...args: unknown[]) {
    super();
    this.millis = checkDuration(readArguments(args));
    Object.freeze(this);
  }

  /** The length in milliseconds. */
  getMillis(): number {
    return this.millis;
  }

  /** The length in milliseconds, under the name that Temporal reads. */
  get milliseconds(): number {
    return this.millis;
  }

  /** The whole 24-hour days. */
  getStandardDays(): number {
    return truncDiv(this.millis, MILLIS_PER_DAY);
  }

  /** The whole hours in all of the length, cut towards zero. For a fraction, use {@link lengthIn}. */
  getStandardHours(): number {
    return truncDiv(this.millis, MILLIS_PER_HOUR);
  }

  /** The whole minutes. */
  getStandardMinutes(): number {
    return truncDiv(this.millis, MILLIS_PER_MINUTE);
  }

  /** The whole seconds. */
  getStandardSeconds(): number {
    return truncDiv(this.millis, 1000);
  }

  /** The whole 24-hour days, as a period. */
  toStandardDays(): Days {
    return Days.days(this.getStandardDays());
  }

  /** The whole hours, as a period. */
  toStandardHours(): Hours {
    return Hours.hours(this.getStandardHours());
  }

  /** The whole minutes, as a period. */
  toStandardMinutes(): Minutes {
    return Minutes.minutes(this.getStandardMinutes());
  }

  /** The whole seconds, as a period. */
  toStandardSeconds(): Seconds {
    return Seconds.seconds(this.getStandardSeconds());
  }

  /** A duration of other milliseconds. */
  withMillis(millis: number): Duration {
    return Duration.millis(millis);
  }

  /** A copy with a duration, or milliseconds, added `scalar` times. */
  withDurationAdded(duration: LengthLike, scalar: number): Duration {
    return new Duration(this.millis + checkDuration(toDurationMillis(duration) * requireInteger(scalar, "scalar")));
  }

  /** The sum. */
  plus(duration: LengthLike): Duration {
    return this.withDurationAdded(duration, 1);
  }

  /** The difference. */
  minus(duration: LengthLike): Duration {
    return this.withDurationAdded(duration, -1);
  }

  /** The length multiplied by a whole number. */
  multipliedBy(scalar: number): Duration {
    return Duration.ZERO.withDurationAdded(this, scalar);
  }

  /** The length divided by a whole number, and rounded towards zero or by `mode`. */
  dividedBy(divisor: number, mode?: RoundingMode): Duration {
    return new Duration(divide(this.millis, divisor, mode));
  }

  /**
   * The nearest multiple of a step, or the one that `mode` chooses. By default a half goes away from zero.
   * @throws {@link IllegalArgumentError} for a step that is not longer than zero.
   * @throws {@link UnsupportedOperationError} for a step with months or years, whose length varies.
   * @example
   * ```ts
   * const worked = Duration.standardMinutes(52);
   * worked.roundedTo({ minutes: 15 }).getStandardMinutes(); // => 45
   * worked.roundedTo({ minutes: 15 }, "CEILING").getStandardMinutes(); // => 60
   * ```
   */
  roundedTo(step: NonNullable<LengthLike>, mode: RoundingMode = "HALF_UP"): Duration {
    const size = toLengthMillis(step);
    if (size <= 0) throw new IllegalArgumentError(`A step must be longer than zero, not PT${printSeconds(size)}S.`);
    return new Duration(checkDuration(divide(this.millis, size, mode) * size));
  }

  /**
   * The length in a unit, with a fraction. A day is 24 hours.
   * @throws {@link UnsupportedOperationError} for months and longer units, which only an `Interval` can count.
   * @example
   * ```ts
   * Duration.standardMinutes(2250).lengthIn(DurationFieldType.hours()); // => 37.5
   * ```
   */
  lengthIn(unit: DurationFieldType): number {
    const { millis, name } = toUnit(unit);
    if (millis > 0) return this.millis / millis;
    throw new UnsupportedOperationError(`The length of ${name} varies. Use toIntervalFrom(start).lengthIn.`);
  }

  /** The length with the other sign. */
  negated(): Duration {
    return new Duration(-this.millis);
  }

  /** The length without its sign. */
  abs(): Duration {
    return new Duration(Math.abs(this.millis));
  }

  /** -1, 0 or 1, as this is shorter than, as long as or longer than another. */
  compareTo(other: LengthLike): number {
    return compare(this.millis, toDurationMillis(other));
  }

  /** Whether this is as long as another. */
  isEqual(other: LengthLike): boolean {
    return this.compareTo(other) === 0;
  }

  /** Whether this is longer than another. */
  isLongerThan(other: LengthLike): boolean {
    return this.compareTo(other) > 0;
  }

  /** Whether this is shorter than another. */
  isShorterThan(other: LengthLike): boolean {
    return this.compareTo(other) < 0;
  }

  /** Whether another value is a `Duration` of the same length. */
  equals(other: unknown): boolean {
    return isDurationObject(other) && toDurationMillis(other) === this.millis;
  }

  override hashCode(): number {
    return hashMillis(this.millis);
  }

  /** This duration. */
  toDuration(): this {
    return this;
  }

  /** The length in hours and less. With a type or a chronology, also in days and weeks if the zone is fixed. */
  toPeriod(type?: PeriodType | Chronology | null, chronology?: Chronology | null): Period {
    if (isChronology(type)) return new Period(this.millis, type);
    return type === undefined && chronology === undefined
      ? new Period(this.millis)
      : new Period(this.millis, type, chronology ?? null);
  }

  /** The period that this duration covers from an instant. */
  toPeriodFrom(start: InstantLike, type?: PeriodType | null): Period {
    return new Period(start, this, type);
  }

  /** The period that this duration covers up to an instant. */
  toPeriodTo(end: InstantLike, type?: PeriodType | null): Period {
    return new Period(this, end === null ? currentMillis() : end, type);
  }

  /** The interval of this length that starts at an instant. */
  toIntervalFrom(start: InstantLike): Interval {
    return new Interval(start, this);
  }

  /** The interval of this length that ends at an instant. */
  toIntervalTo(end: InstantLike): Interval {
    return new Interval(this, end);
  }

  /** ISO text in seconds, such as `PT90.500S`. */
  toString(): string {
    return `PT${printSeconds(this.millis)}S`;
  }

  /** ISO text in seconds with a leading sign, such as `-PT90.500S`, which other programs read. */
  toISOString(): string {
    return this.millis < 0 ? `-${this.negated().toString()}` : this.toString();
  }

  /** ISO text in hours and seconds, for an `interval` parameter of `pg`. Before version 15, its seconds have 32 bits. */
  override toPostgres(): string {
    return `PT${this.getStandardHours()}H${printSeconds(this.millis % MILLIS_PER_HOUR)}S`;
  }

  /** The stored form, which `parse` reads back to an equal value. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  override [RANK](): number {
    return this.millis;
  }
}
