import type { PeriodLike } from "../../chrono/period-amounts.js";
import { HOURS } from "../../chrono/units.js";
import { requireInt32 } from "../../support/checks.js";
import { countBetween, type Endpoint } from "../spans/between.js";
import { toInterval, type Interval } from "../spans/interval.js";
import { Days } from "./days.js";
import type { Duration } from "./duration.js";
import { Minutes } from "./minutes.js";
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

const TYPE = /* @__PURE__ */ periodTypeOf(HOURS);
const shared: (Hours | undefined)[] = [];

/**
 * A whole number of hours, as a period. It is immutable. Between two instants, hours are counted as elapsed time, not
 * by the wall clock.
 * @example
 * ```ts
 * Hours.hoursIn(new LocalDate(2024, 3, 31).toInterval("Europe/London")).getHours(); // => 23
 * ```
 * @category Amounts
 */
export class Hours extends SingleFieldPeriod {
  /** 0 hours. */
  static readonly ZERO: Hours = /* @__PURE__ */ Hours.hours(0);
  /** 1 hour. */
  static readonly ONE: Hours = /* @__PURE__ */ Hours.hours(1);
  /** 2 hours. */
  static readonly TWO: Hours = /* @__PURE__ */ Hours.hours(2);
  /** 3 hours. */
  static readonly THREE: Hours = /* @__PURE__ */ Hours.hours(3);
  /** 4 hours. */
  static readonly FOUR: Hours = /* @__PURE__ */ Hours.hours(4);
  /** 5 hours. */
  static readonly FIVE: Hours = /* @__PURE__ */ Hours.hours(5);
  /** 6 hours. */
  static readonly SIX: Hours = /* @__PURE__ */ Hours.hours(6);
  /** 7 hours. */
  static readonly SEVEN: Hours = /* @__PURE__ */ Hours.hours(7);
  /** 8 hours. */
  static readonly EIGHT: Hours = /* @__PURE__ */ Hours.hours(8);
  /** The largest value: 2,147,483,647 hours. */
  static readonly MAX_VALUE: Hours = /* @__PURE__ */ Hours.hours(2_147_483_647);
  /** The smallest value: -2,147,483,648 hours. */
  static readonly MIN_VALUE: Hours = /* @__PURE__ */ Hours.hours(-2_147_483_648);

  /** The hours. The property has this name so that Temporal can read this object as a duration. */
  declare readonly hours: number;

  private constructor(hours: number) {
    super();
    this.hours = hours;
    this.DATE = 0;
    Object.freeze(this);
  }

  /** A number of hours. */
  static hours(hours: number): Hours {
    const amount = requireInt32(hours, "hours");
    return isShared(amount) ? (shared[amount] ??= new Hours(amount)) : new Hours(amount);
  }

  /**
   * The number of whole hours between two instants, or between two local values of the same class. Between instants it
   * counts elapsed time, so a daylight saving change does not affect the result.
   */
  static hoursBetween(start: Endpoint, end: Endpoint): Hours {
    return Hours.hours(countBetween(HOURS, start, end));
  }

  /** The number of whole hours in an interval. */
  static hoursIn(interval: Interval): Hours {
    const span = toInterval(interval);
    return Hours.hoursBetween(span.getStart(), span.getEnd());
  }

  /** The number of whole hours in a period without months or years, counting a day as 24 hours. */
  static standardHoursIn(period: PeriodLike): Hours {
    return Hours.hours(standardUnitsIn(HOURS, period));
  }

  /** Reads ISO text such as `PT3H`. Other units must be zero. */
  static parseHours(text: string): Hours {
    return Hours.hours(parseSingleField(HOURS, text));
  }

  /** Reads ISO text such as `PT3H`, which is what `toJSON` writes. Other units must be zero. */
  static parse(text: string): Hours {
    return Hours.parseHours(text);
  }

  /** Reads ISO text such as `PT3H`, or returns `null` where `parse` would throw because of the text. */
  static tryParse(text: string): Hours | null {
    return tryParseSingleField(HOURS, text, (amount) => Hours.hours(amount));
  }

  /** The period type that has only hours. */
  getPeriodType(): PeriodType {
    return TYPE;
  }

  /** The number of hours. */
  getHours(): number {
    return this.hours;
  }

  /** These hours as a `Period` of the standard type. */
  toPeriod(): Period {
    return Period.hours(this.hours);
  }

  /** The number of whole weeks in these hours, counting a day as 24 hours. */
  toStandardWeeks(): Weeks {
    return Weeks.standardWeeksIn(this);
  }

  /** The number of whole days in these hours, counting a day as 24 hours. */
  toStandardDays(): Days {
    return Days.standardDaysIn(this);
  }

  /** The number of whole minutes in these hours. */
  toStandardMinutes(): Minutes {
    return Minutes.standardMinutesIn(this);
  }

  /** The number of whole seconds in these hours. */
  toStandardSeconds(): Seconds {
    return Seconds.standardSecondsIn(this);
  }

  /** The length of these hours. */
  toStandardDuration(): Duration {
    return this.toPeriod().toStandardDuration();
  }

  /** @internal */
  [WITH_AMOUNT](amount: number): Hours {
    return Hours.hours(amount);
  }
}
