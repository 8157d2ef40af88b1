/**
 * An argument has the right type and a value that is not allowed. It is a `RangeError`; a wrong type is a `TypeError`.
 * @example
 * ```ts
 * new LocalDate(2024, 7, 1).plusDays(1.5); // throws IllegalArgumentError
 * ```
 * @category Errors
 */
export class IllegalArgumentError extends RangeError {
  /** The class's name. */
  override name = "IllegalArgumentError";
}

/**
 * A result is outside the range of its type: that of `Date` for an instant, or 32 bits for a period's amount.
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
 * The operation has no meaning for this value, such as the exact length of a month.
 * @example
 * ```ts
 * Period.months(1).toStandardDuration(); // throws UnsupportedOperationError
 * ```
 * @category Errors
 */
export class UnsupportedOperationError extends Error {
  /** The class's name. */
  override name = "UnsupportedOperationError";
}

/**
 * A field was given a value that it cannot hold, such as day 30 of February.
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
    /** The value that was refused. */
    readonly value: number | string,
    /** The least value allowed, when a bound was the cause. */
    readonly lowerBound?: number,
    /** The greatest value allowed, when a bound was the cause. */
    readonly upperBound?: number,
  ) {
    super(message);
  }
}

/**
 * A local time does not name exactly one instant in a zone: the clocks skipped it, or they repeated it and the
 * {@link Disambiguation} is `reject`.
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
    /** The zone in which it was read. */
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
 * No zone has this ID. To test one first, use {@link DateTimeZone.isValidID}.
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
    /** A known ID that is spelt much like it. */
    readonly suggestion?: string,
  ) {
    super(message);
  }
}

/**
 * Text could not be read. It tells where reading stopped, and why. To get `null` instead, use the class's `tryParse`.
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
    /** The text, or the line of it that is at fault. */
    readonly text: string,
    /** Where in `text` reading stopped, from 0. */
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
