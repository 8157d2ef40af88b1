import type { PeriodLike } from "../../chrono/period-amounts.js";
import { SECONDS } from "../../chrono/units.js";
import { requireInt32 } from "../../support/checks.js";
import { countBetween, type Endpoint } from "../spans/between.js";
import { toInterval, type Interval } from "../spans/interval.js";
import { Days } from "./days.js";
import type { Duration } from "./duration.js";
import { Hours } from "./hours.js";
import { Minutes } from "./minutes.js";
import { periodTypeOf, type PeriodType } from "./period-type.js";
import { Period } from "./period.js";
import {
  isShared,
  parseSingleField,
  SingleFieldPeriod,
  standardUnitsIn,
  tryParseSingleField,
  WITH_AMOUNT,
} from "./single-field-period.js";
import { Weeks } from "./weeks.js";

const TYPE = /* @__PURE__ */ periodTypeOf(SECONDS);
const shared: (Seconds | undefined)[] = [];

/**
 * A whole number of seconds, as a period. It is immutable. The maximum is about 68 years. For more, use
 * {@link Duration}.
 * @example
 * ```ts
 * Seconds.standardSecondsIn({ hours: 1, minutes: 30 }).getSeconds(); // => 5400
 * ```
 * @category Amounts
 */
export class Seconds extends SingleFieldPeriod {
  /** 0 seconds. */
  static readonly ZERO: Seconds = /* @__PURE__ */ Seconds.seconds(0);
  /** 1 second. */
  static readonly ONE: Seconds = /* @__PURE__ */ Seconds.seconds(1);
  /** 2 seconds. */
  static readonly TWO: Seconds = /* @__PURE__ */ Seconds.seconds(2);
  /** 3 seconds. */
  static readonly THREE: Seconds = /* @__PURE__ */ Seconds.seconds(3);
  /** The largest value: 2,147,483,647 seconds. */
  static readonly MAX_VALUE: Seconds = /* @__PURE__ */ Seconds.seconds(2_147_483_647);
  /** The smallest value: -2,147,483,648 seconds. */
  static readonly MIN_VALUE: Seconds = /* @__PURE__ */ Seconds.seconds(-2_147_483_648);

  /** The seconds. The property has this name so that Temporal can read this object as a duration. */
  declare readonly seconds: number;

  private constructor(seconds: number) {
    super();
    this.seconds = seconds;
    this.DATE = 0;
    Object.freeze(this);
  }

  /** A number of seconds. */
  static seconds(seconds: number): Seconds {
    const amount = requireInt32(seconds, "seconds");
    return isShared(amount) ? (shared[amount] ??= new Seconds(amount)) : new Seconds(amount);
  }

  /**
   * The number of whole seconds between two instants, or between two local values of the same class. Between instants
   * it counts elapsed time, so a daylight saving change does not affect the result.
   */
  static secondsBetween(start: Endpoint, end: Endpoint): Seconds {
    return Seconds.seconds(countBetween(SECONDS, start, end));
  }

  /** The number of whole seconds in an interval. */
  static secondsIn(interval: Interval): Seconds {
    const span = toInterval(interval);
    return Seconds.secondsBetween(span.getStart(), span.getEnd());
  }

  /** The number of whole seconds in a period without months or years, counting a day as 24 hours. */
  static standardSecondsIn(period: PeriodLike): Seconds {
    return Seconds.seconds(standardUnitsIn(SECONDS, period));
  }

  /** Reads ISO text such as `PT3S`. Other units must be zero. */
  static parseSeconds(text: string): Seconds {
    return Seconds.seconds(parseSingleField(SECONDS, text));
  }

  /** Reads ISO text such as `PT3S`, which is what `toJSON` writes. Other units must be zero. */
  static parse(text: string): Seconds {
    return Seconds.parseSeconds(text);
  }

  /** Reads ISO text such as `PT3S`, or returns `null` where `parse` would throw because of the text. */
  static tryParse(text: string): Seconds | null {
    return tryParseSingleField(SECONDS, text, (amount) => Seconds.seconds(amount));
  }

  /** The period type that has only seconds. */
  getPeriodType(): PeriodType {
    return TYPE;
  }

  /** The number of seconds. */
  getSeconds(): number {
    return this.seconds;
  }

  /** These seconds as a `Period` of the standard type. */
  toPeriod(): Period {
    return Period.seconds(this.seconds);
  }

  /** The number of whole weeks in these seconds, counting a day as 24 hours. */
  toStandardWeeks(): Weeks {
    return Weeks.standardWeeksIn(this);
  }

  /** The number of whole days in these seconds, counting a day as 24 hours. */
  toStandardDays(): Days {
    return Days.standardDaysIn(this);
  }

  /** The number of whole hours in these seconds. */
  toStandardHours(): Hours {
    return Hours.standardHoursIn(this);
  }

  /** The number of whole minutes in these seconds. */
  toStandardMinutes(): Minutes {
    return Minutes.standardMinutesIn(this);
  }

  /** The length of these seconds. */
  toStandardDuration(): Duration {
    return this.toPeriod().toStandardDuration();
  }

  /** @internal */
  [WITH_AMOUNT](amount: number): Seconds {
    return Seconds.seconds(amount);
  }
}
