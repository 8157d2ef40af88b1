import { hasMethods, requireInteger, typeError } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { checkInstant, currentMillis, setClock, toMillis, type InstantLike } from "../../support/instants.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";

/** A clock: a function, or an object with `getMillis`, that returns the milliseconds since 1970-01-01T00:00Z. */
export type MillisProvider =
  | (() => number)
  | {
      /** The current time, in milliseconds since 1970-01-01T00:00Z. */
      getMillis(): number;
    };

const JULIAN_DAY_OF_1970 = 2_440_587.5;

/**
 * Sets the library's clock (for tests), and converts astronomical Julian days. Each worker, and each installed copy
 * of the package, has its own clock.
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

  /** The current time on the library's clock, in milliseconds since 1970-01-01T00:00Z. */
  static currentTimeMillis(): number {
    return currentMillis();
  }

  /** Resets the clock to the default, which is `Date.now()`. */
  static setCurrentMillisSystem(): void {
    setClock(undefined);
  }

  /** Freezes the clock at an instant. */
  static setCurrentMillisFixed(instant: InstantLike): void {
    const millis = toMillis(instant);
    setClock(() => millis);
  }

  /** Sets the clock to `Date.now()` plus `offsetMillis`. */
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

  /** The Julian day of an instant, with a fraction. Julian days start at noon UTC. */
  static toJulianDay(instant: InstantLike): number {
    return toMillis(instant) / MILLIS_PER_DAY + JULIAN_DAY_OF_1970;
  }

  /** The number of the Julian day that starts at noon on an instant's UTC date. */
  static toJulianDayNumber(instant: InstantLike): number {
    return epochDayOf(toMillis(instant)) + JULIAN_DAY_OF_1970 + 0.5;
  }

  /** Converts a Julian day, which may have a fraction, to milliseconds since 1970-01-01T00:00Z. */
  static fromJulianDay(julianDay: number): number {
    if (typeof julianDay !== "number") throw typeError("julianDay", "a number", julianDay);
    if (Number.isNaN(julianDay)) throw new IllegalArgumentError("julianDay must not be NaN.");
    return checkInstant(Math.trunc((julianDay - JULIAN_DAY_OF_1970) * MILLIS_PER_DAY) + 0);
  }
}
