import { isChronology, type Chronology } from "../../chrono/chronology.js";
import { toUnit, type DurationFieldType } from "../../chrono/duration-field-type.js";
import { noOverload, requireInteger } from "../../support/checks.js";
import { divide, type RoundingMode } from "../../support/division.js";
import { IllegalArgumentError, UnsupportedOperationError } from "../../support/errors.js";
import { checkDuration, type InstantLike } from "../../support/instants.js";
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
import { toDateTime } from "../instants/date-time.js";
import { millisBetween } from "../spans/between.js";
import { Interval, isInterval } from "../spans/interval.js";
import { Days } from "./days.js";
import { Hours } from "./hours.js";
import { Minutes } from "./minutes.js";
import { requirePeriodType, type PeriodType } from "./period-type.js";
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
 * An exact length of time in milliseconds, such as a timeout. It is immutable. It has no calendar or zone, so a day is
 * always 24 hours. For months, or for calendar days that can be 23 or 25 hours long, use {@link Period}. To print it
 * for people, use {@link DurationFormat}.
 * @example
 * ```ts
 * const start = new DateTime(2024, 3, 30, 22, 0, "Europe/London");
 * const night = new Duration(start, new DateTime(2024, 3, 31, 6, 0, "Europe/London"));
 * night.getStandardHours(); // => 7
 * ```
 * @category Amounts
 */
export class Duration extends Value {
  /** A length of zero. */
  static readonly ZERO: Duration = /* @__PURE__ */ new Duration(0);

  /** @internal */
  declare readonly millis: number;
  /** @internal An impossible day of the month, so that `moment(value)` is invalid. Without it, Moment gives today. */
  readonly DATE = 0;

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
    // When `parse` is a callback of `map`, the second argument is an index and not a format.
    if (typeof format === "object") return useFormatter(format, "parseDuration", text);
    const millis = parseDuration(text);
    // A string here may be a key, if `parse` is used as a callback. So assume that it was meant as a pattern, and throw
    // the error that explains this, only if the text is not valid ISO text.
    if (typeof format === "string" && typeof millis !== "number") return useFormatter(format, "parseDuration", text);
    return new Duration(checkDuration(orThrow(millis)));
  }

  /** Reads text in the format of a `DurationFormat`, or returns `null` for text that does not match it. */
  static tryParse(text: string, format: { parseDuration(text: string): Duration }): Duration | null;
  /** Reads ISO text such as `PT1H30M`, or returns `null` where `parse` would throw because of the text. */
  static tryParse(text: string): Duration | null;
  static tryParse(text: string, format?: unknown): Duration | null {
    if (typeof format === "object") return tryFormatter(format, "parseDuration", text);
    const millis = nullIfRefused(() => parseDuration(text));
    return millis !== null && Number.isSafeInteger(millis) ? new Duration(millis) : null;
  }

  /**
   * Returns -1 if `a` is shorter than `b`, 0 if they are equal, and 1 if `a` is longer. You can pass this function
   * directly to an array's `sort`.
   */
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

  /** The length in milliseconds. The property has this name so that Temporal can read this object as a duration. */
  get milliseconds(): number {
    return this.millis;
  }

  /** The total number of 24-hour days, truncated to a whole number. */
  getStandardDays(): number {
    return truncDiv(this.millis, MILLIS_PER_DAY);
  }

  /** The total number of hours, truncated to a whole number. To keep the fraction, use {@link lengthIn}. */
  getStandardHours(): number {
    return truncDiv(this.millis, MILLIS_PER_HOUR);
  }

  /** The total number of minutes, truncated to a whole number. */
  getStandardMinutes(): number {
    return truncDiv(this.millis, MILLIS_PER_MINUTE);
  }

  /** The total number of seconds, truncated to a whole number. */
  getStandardSeconds(): number {
    return truncDiv(this.millis, 1000);
  }

  /** The number of whole 24-hour days, as a `Days` period. */
  toStandardDays(): Days {
    return Days.days(this.getStandardDays());
  }

  /** The number of whole hours, as an `Hours` period. */
  toStandardHours(): Hours {
    return Hours.hours(this.getStandardHours());
  }

  /** The number of whole minutes, as a `Minutes` period. */
  toStandardMinutes(): Minutes {
    return Minutes.minutes(this.getStandardMinutes());
  }

  /** The number of whole seconds, as a `Seconds` period. */
  toStandardSeconds(): Seconds {
    return Seconds.seconds(this.getStandardSeconds());
  }

  /** A duration with the given number of milliseconds. */
  withMillis(millis: number): Duration {
    return Duration.millis(millis);
  }

  /** A copy with `duration` added `scalar` times. A number means milliseconds. */
  withDurationAdded(duration: LengthLike, scalar: number): Duration {
    return new Duration(this.millis + checkDuration(toDurationMillis(duration) * requireInteger(scalar, "scalar")));
  }

  /** This duration plus a duration, milliseconds or an object such as `{ hours: 1 }`. */
  plus(duration: LengthLike): Duration {
    return this.withDurationAdded(duration, 1);
  }

  /** This duration minus a duration, milliseconds or an object such as `{ hours: 1 }`. */
  minus(duration: LengthLike): Duration {
    return this.withDurationAdded(duration, -1);
  }

  /** The length multiplied by a whole number. */
  multipliedBy(scalar: number): Duration {
    return Duration.ZERO.withDurationAdded(this, scalar);
  }

  /** The length divided by a whole number. `mode` sets the rounding, and the default is towards zero. */
  dividedBy(divisor: number, mode?: RoundingMode): Duration {
    return new Duration(divide(this.millis, divisor, mode));
  }

  /**
   * Rounds to a multiple of `step`. The default mode, `HALF_UP`, gives the nearest multiple, and rounds a tie away from
   * zero.
   * @throws {@link IllegalArgumentError} for a step that is zero or negative.
   * @throws {@link UnsupportedOperationError} for a step with months or years, whose length varies.
   * @example
   * ```ts
   * const worked = Duration.standardMinutes(52);
   * worked.roundedTo({ minutes: 15 }).getStandardMinutes(); // => 45
   * worked.roundedTo({ minutes: 15 }, "CEILING").getStandardMinutes(); // => 60
   * ```
   */
  roundedTo(step: LengthLike, mode: RoundingMode = "HALF_UP"): Duration {
    const size = toLengthMillis(step);
    if (size <= 0) throw new IllegalArgumentError(`A step must be longer than zero, not PT${printSeconds(size)}S.`);
    return new Duration(checkDuration(divide(this.millis, size, mode) * size));
  }

  /**
   * The length in a unit, with a fraction. A day is 24 hours.
   * @throws {@link UnsupportedOperationError} for months and longer units, whose length varies. Use `Interval.lengthIn`
   * for those.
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

  /** The length with the opposite sign. */
  negated(): Duration {
    return new Duration(-this.millis);
  }

  /** The absolute value of the length. */
  abs(): Duration {
    return new Duration(Math.abs(this.millis));
  }

  /** Returns -1 if this is shorter than `other`, 0 if they are equal, and 1 if this is longer. */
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

  /**
   * Converts to a period of hours and smaller units. If you pass a type, it uses that type's units from weeks down, and
   * a day is 24 hours. With a chronology, it uses days and weeks only if the chronology's zone has a fixed offset.
   * @throws {@link UnsupportedOperationError} if the type has only units whose length varies, such as months, and the
   * duration is as long as one of them. Use {@link toPeriodFrom} for those.
   * @example
   * ```ts
   * Duration.standardHours(25).toPeriod(); // => PT25H
   * Duration.standardHours(25).toPeriod(PeriodType.dayTime()); // => P1DT1H
   * ```
   */
  toPeriod(type?: PeriodType | Chronology, chronology?: Chronology): Period {
    return isChronology(type)
      ? new Period(this.millis, type)
      : new Period(this.millis, type === undefined ? type : requirePeriodType(type), chronology);
  }

  /** Converts to a period, by measuring this duration forward from `start`. */
  toPeriodFrom(start: InstantLike, type?: PeriodType): Period {
    return new Period(start, this, type);
  }

  /** Converts to a period, by measuring this duration so that it ends at `end`. */
  toPeriodTo(end: InstantLike, type?: PeriodType): Period {
    return new Period(this, toDateTime(end), type);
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

  /** ISO text in seconds with any minus sign at the start, such as `-PT90.500S`. Use it for other programs. */
  toISOString(): string {
    return this.millis < 0 ? `-${this.negated().toString()}` : this.toString();
  }

  /**
   * ISO text for a PostgreSQL `interval`. The `pg` driver calls this for a query parameter. The text has hours as well
   * as seconds, because PostgreSQL before version 15 limits the seconds to 32 bits.
   */
  override toPostgres(): string {
    return `PT${this.getStandardHours()}H${printSeconds(this.millis % MILLIS_PER_HOUR)}S`;
  }

  /** The text to store, which `JSON.stringify` uses. `parse` reads it back to an equal value. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  override [RANK](): number {
    return this.millis;
  }
}
