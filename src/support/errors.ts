import { escapeControls } from "./controls.js";

/**
 * Thrown when an argument has the right type but an invalid value. It extends `RangeError`. An argument of the wrong
 * type causes a `TypeError` instead.
 * @example
 * ```ts
 * new LocalDate(2024, 7, 1).plusDays(1.5); // throws IllegalArgumentError
 * ```
 * @category Errors
 */
export class IllegalArgumentError extends RangeError {
  /** The class's name. */
  override name = "IllegalArgumentError";

  /** @internal Control characters in the message are escaped, so that it is safe to log. */
  constructor(message = "", options?: { cause?: unknown }) {
    super(escapeControls(message), options);
  }
}

/**
 * Thrown when a result is out of range. An instant must be within the range of `Date`, and each amount of a period must
 * fit in 32 bits.
 * @example
 * ```ts
 * Days.MAX_VALUE.plus(1); // throws ArithmeticError
 * ```
 * @category Errors
 */
export class ArithmeticError extends RangeError {
  /** The class's name. */
  override name = "ArithmeticError";
}

/**
 * Thrown when an operation is not possible for a value, such as getting the exact length of a month.
 * @example
 * ```ts
 * Period.months(1).toStandardDuration(); // throws UnsupportedOperationError
 * ```
 * @category Errors
 */
export class UnsupportedOperationError extends Error {
  /** The class's name. */
  override name = "UnsupportedOperationError";

  /** @internal Control characters in the message are escaped, so that it is safe to log. */
  constructor(message = "", options?: { cause?: unknown }) {
    super(escapeControls(message), options);
  }
}

/**
 * Thrown when a field gets an invalid value, such as day 30 in February.
 * @example
 * ```ts
 * new LocalDate(2024, 2, 30); // throws IllegalFieldValueError
 * ```
 * @category Errors
 */
export class IllegalFieldValueError extends IllegalArgumentError {
  /** The class's name. */
  override name = "IllegalFieldValueError";

  constructor(
    message: string,
    /** The field, such as `dayOfMonth`. */
    readonly fieldName: string,
    /** The invalid value. */
    readonly value: number | string,
    /** The minimum allowed value, if the value was out of range. */
    readonly lowerBound?: number,
    /** The maximum allowed value, if the value was out of range. */
    readonly upperBound?: number,
  ) {
    super(message);
  }
}

/**
 * Thrown when a local time does not exist in a zone because the clocks skipped it (a gap). It is also thrown when the
 * clocks repeated the time (an overlap) and the {@link Disambiguation} is `reject`.
 * @example
 * ```ts
 * new DateTime(2024, 3, 10, 2, 30, "America/New_York"); // throws IllegalInstantError
 * ```
 * @category Errors
 */
export class IllegalInstantError extends IllegalArgumentError {
  /** The class's name. */
  override name = "IllegalInstantError";

  constructor(
    message: string,
    /** The local time, as ISO text. */
    readonly localDateTime: string,
    /** The ID of the zone. */
    readonly zoneID: string,
    /** Whether the clocks skipped the time or repeated it. */
    readonly kind: "gap" | "overlap",
    /** The offset before the clocks changed, in milliseconds. */
    readonly offsetBefore: number,
    /** The offset after the clocks changed, in milliseconds. */
    readonly offsetAfter: number,
  ) {
    super(message);
  }
}

/**
 * Thrown when no zone has the given ID. To check an ID first, use {@link DateTimeZone.isValidID}.
 * @example
 * ```ts
 * DateTimeZone.forID("Mars/Olympus"); // throws UnknownZoneError
 * ```
 * @category Errors
 */
export class UnknownZoneError extends IllegalArgumentError {
  /** The class's name. */
  override name = "UnknownZoneError";

  constructor(
    message: string,
    /** The ID that was asked for. */
    readonly zoneID: string,
    /** A known ID with a similar spelling, if there is one. */
    readonly suggestion?: string,
  ) {
    super(message);
  }
}

/**
 * Thrown when text cannot be parsed. It says where parsing stopped, and why. To get `null` instead of an error, use
 * `tryParse`.
 * @example
 * ```ts
 * LocalDate.parse("tomorrow"); // throws ParseError
 * ```
 * @category Errors
 */
export class ParseError extends IllegalArgumentError {
  /** The class's name. */
  override name = "ParseError";

  constructor(
    message: string,
    /** The text, or the line of it that has the error. */
    readonly text: string,
    /** The index in `text` at which parsing stopped, from 0. */
    readonly position: number,
    /** What was wrong there. */
    readonly reason: string,
    /** The line number, from 1, when the input has lines. */
    readonly line?: number,
  ) {
    super(message);
  }
}

/** The class of error to throw, where Joda-Time's methods throw different ones for the same fault. */
export type ErrorClass = new (message: string) => Error;
