import type { PeriodLike } from "../../chrono/period-amounts.js";
import { MINUTES } from "../../chrono/units.js";
import { requireInt32 } from "../../support/checks.js";
import { countBetween, type Endpoint } from "../spans/between.js";
import { toInterval, type Interval } from "../spans/interval.js";
import { Days } from "./days.js";
import type { Duration } from "./duration.js";
import { Hours } from "./hours.js";
import { periodTypeOf, type PeriodType } from "./period-type.js";
import { Period } from "./period.js";
import { Seconds } from "./seconds.js";
import {
  isShared,
  parseSingleField,
  SingleFieldPeriod,
  standardUnitsIn,
  tryParseSingleField,
  WITH_AMOUNT,
} from "./single-field-period.js";
import { Weeks } from "./weeks.js";

const TYPE = /* @__PURE__ */ periodTypeOf(MINUTES);
const shared: (Minutes | undefined)[] = [];

/**
 * A whole number of minutes, as a period. It is immutable. Between two instants, minutes are counted as elapsed time,
 * not by the wall clock.
 * @example
 * ```ts
 * Minutes.minutesBetween(new LocalTime(9, 0), new LocalTime(17, 30)).getMinutes(); // => 510
 * ```
 * @category Amounts
 */
export class Minutes extends SingleFieldPeriod {
  /** 0 minutes. */
  static readonly ZERO: Minutes = /* @__PURE__ */ Minutes.minutes(0);
  /** 1 minute. */
  static readonly ONE: Minutes = /* @__PURE__ */ Minutes.minutes(1);
  /** 2 minutes. */
  static readonly TWO: Minutes = /* @__PURE__ */ Minutes.minutes(2);
  /** 3 minutes. */
  static readonly THREE: Minutes = /* @__PURE__ */ Minutes.minutes(3);
  /** The largest value: 2,147,483,647 minutes. */
  static readonly MAX_VALUE: Minutes = /* @__PURE__ */ Minutes.minutes(2_147_483_647);
  /** The smallest value: -2,147,483,648 minutes. */
  static readonly MIN_VALUE: Minutes = /* @__PURE__ */ Minutes.minutes(-2_147_483_648);

  /** The minutes. The property has this name so that Temporal can read this object as a duration. */
  declare readonly minutes: number;

  private constructor(minutes: number) {
    super();
    this.minutes = minutes;
    this.DATE = 0;
    Object.freeze(this);
  }

  /** A number of minutes. */
  static minutes(minutes: number): Minutes {
    const amount = requireInt32(minutes, "minutes");
    return isShared(amount) ? (shared[amount] ??= new Minutes(amount)) : new Minutes(amount);
  }

  /**
   * The number of whole minutes between two instants, or between two local values of the same class. Between instants
   * it counts elapsed time, so a daylight saving change does not affect the result.
   */
  static minutesBetween(start: Endpoint, end: Endpoint): Minutes {
    return Minutes.minutes(countBetween(MINUTES, start, end));
  }

  /** The number of whole minutes in an interval. */
  static minutesIn(interval: Interval): Minutes {
    const span = toInterval(interval);
    return Minutes.minutesBetween(span.getStart(), span.getEnd());
  }

  /** The number of whole minutes in a period without months or years, counting a day as 24 hours. */
  static standardMinutesIn(period: PeriodLike): Minutes {
    return Minutes.minutes(standardUnitsIn(MINUTES, period));
  }

  /** Reads ISO text such as `PT3M`. Other units must be zero. */
  static parseMinutes(text: string): Minutes {
    return Minutes.minutes(parseSingleField(MINUTES, text));
  }

  /** Reads ISO text such as `PT3M`, which is what `toJSON` writes. Other units must be zero. */
  static parse(text: string): Minutes {
    return Minutes.parseMinutes(text);
  }

  /** Reads ISO text such as `PT3M`, or returns `null` where `parse` would throw because of the text. */
  static tryParse(text: string): Minutes | null {
    return tryParseSingleField(MINUTES, text, (amount) => Minutes.minutes(amount));
  }

  /** The period type that has only minutes. */
  getPeriodType(): PeriodType {
    return TYPE;
  }

  /** The number of minutes. */
  getMinutes(): number {
    return this.minutes;
  }

  /** These minutes as a `Period` of the standard type. */
  toPeriod(): Period {
    return Period.minutes(this.minutes);
  }

  /** The number of whole weeks in these minutes, counting a day as 24 hours. */
  toStandardWeeks(): Weeks {
    return Weeks.standardWeeksIn(this);
  }

  /** The number of whole days in these minutes, counting a day as 24 hours. */
  toStandardDays(): Days {
    return Days.standardDaysIn(this);
  }

  /** The number of whole hours in these minutes. */
  toStandardHours(): Hours {
    return Hours.standardHoursIn(this);
  }

  /** The number of whole seconds in these minutes. */
  toStandardSeconds(): Seconds {
    return Seconds.standardSecondsIn(this);
  }

  /** The length of these minutes. */
  toStandardDuration(): Duration {
    return this.toPeriod().toStandardDuration();
  }

  /** @internal */
  [WITH_AMOUNT](amount: number): Minutes {
    return Minutes.minutes(amount);
  }
}
