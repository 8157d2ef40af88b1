import { hasMethods, requireInteger, typeError } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { checkInstant, currentMillis, setClock, toMillis, type InstantLike } from "../../support/instants.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { useWarningHandler } from "../../support/warnings.js";

/** A clock: a function, or an object with `getMillis`, that gives milliseconds from 1970-01-01T00:00Z. */
export type MillisProvider =
  | (() => number)
  | {
      /** The present. */
      getMillis(): number;
    };

const JULIAN_DAY_OF_1970 = 2_440_587.5;

/**
 * The library's clock, which tests can set, its warnings, and astronomical Julian days. A worker, or another copy of the package, has
 * a clock of its own.
 * @example
 * ```ts
 * DateTimeUtils.setCurrentMillisFixed(new Instant("2024-07-01T23:30Z"));
 * LocalDate.now("Asia/Tokyo"); // => 2024-07-02
 * DateTimeUtils.setCurrentMillisSystem();
 * ```
 * @category Dates and times
 */
export class DateTimeUtils {
  private constructor() {}

  /** The present, by the library's clock. */
  static currentTimeMillis(): number {
    return currentMillis();
  }

  /** Goes back to reading `Date.now()`. */
  static setCurrentMillisSystem(): void {
    setClock(undefined);
  }

  /** Stops the clock at an instant. */
  static setCurrentMillisFixed(instant: InstantLike): void {
    const millis = toMillis(instant);
    setClock(() => millis);
  }

  /** Runs the clock some milliseconds ahead of `Date.now()`. */
  static setCurrentMillisOffset(offsetMillis: number): void {
    const offset = requireInteger(offsetMillis, "offsetMillis");
    setClock(() => Date.now() + offset);
  }

  /** Reads the time from a clock of your own. */
  static setCurrentMillisProvider(provider: MillisProvider): void {
    if (typeof provider === "function") setClock(provider);
    else if (hasMethods(provider, "getMillis")) setClock(() => provider.getMillis());
    else throw typeError("A clock", "a function or an object with getMillis", provider);
  }

  /**
   * Chooses what happens when a pattern has a likely slip, such as `HH:mm:SS`. The handler is called once for each such
   * pattern, with a message that gives the right letters. `null` restores the default, which is `console.warn`. A
   * handler may throw, to make slips fail your tests.
   * @example
   * ```ts
   * DateTimeUtils.setWarningHandler((message) => {
   *   throw new SyntaxError(message);
   * });
   * new LocalTime(9, 30).toString("HH:mm:SS"); // throws SyntaxError
   * DateTimeUtils.setWarningHandler(null);
   * ```
   */
  static setWarningHandler(handler: ((message: string) => void) | null): void {
    if (handler !== null && typeof handler !== "function") throw typeError("handler", "a function or null", handler);
    useWarningHandler(handler);
  }

  /** The Julian day of an instant, with a fraction. Julian days start at noon UTC. */
  static toJulianDay(instant: InstantLike): number {
    return toMillis(instant) / MILLIS_PER_DAY + JULIAN_DAY_OF_1970;
  }

  /** The number of the Julian day that starts at noon on an instant's UTC date. */
  static toJulianDayNumber(instant: InstantLike): number {
    return epochDayOf(toMillis(instant)) + JULIAN_DAY_OF_1970 + 0.5;
  }

  /** The instant of a Julian day, which may have a fraction, in milliseconds. */
  static fromJulianDay(julianDay: number): number {
    if (typeof julianDay !== "number") throw typeError("julianDay", "a number", julianDay);
    if (Number.isNaN(julianDay)) throw new IllegalArgumentError("julianDay must not be NaN.");
    return checkInstant(Math.trunc((julianDay - JULIAN_DAY_OF_1970) * MILLIS_PER_DAY) + 0);
  }
}
