import type { PeriodLike } from "../../chrono/period-amounts.js";
import { WEEKS } from "../../chrono/units.js";
import { requireInt32 } from "../../support/checks.js";
import { countBetween, type Endpoint } from "../spans/between.js";
import { toInterval, type Interval } from "../spans/interval.js";
import { Days } from "./days.js";
import type { Duration } from "./duration.js";
import { Hours } from "./hours.js";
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

const TYPE = /* @__PURE__ */ periodTypeOf(WEEKS);
const shared: (Weeks | undefined)[] = [];

/**
 * A whole number of weeks, as a period. It is immutable. Adding weeks to a `DateTime` keeps the local time of day, even
 * across a daylight saving change.
 * @example
 * ```ts
 * Weeks.weeksBetween(new LocalDate(2024, 7, 1), new LocalDate(2024, 7, 21)).getWeeks(); // => 2
 * ```
 * @category Amounts
 */
export class Weeks extends SingleFieldPeriod {
  /** 0 weeks. */
  static readonly ZERO: Weeks = /* @__PURE__ */ Weeks.weeks(0);
  /** 1 week. */
  static readonly ONE: Weeks = /* @__PURE__ */ Weeks.weeks(1);
  /** 2 weeks. */
  static readonly TWO: Weeks = /* @__PURE__ */ Weeks.weeks(2);
  /** 3 weeks. */
  static readonly THREE: Weeks = /* @__PURE__ */ Weeks.weeks(3);
  /** The largest value: 2,147,483,647 weeks. */
  static readonly MAX_VALUE: Weeks = /* @__PURE__ */ Weeks.weeks(2_147_483_647);
  /** The smallest value: -2,147,483,648 weeks. */
  static readonly MIN_VALUE: Weeks = /* @__PURE__ */ Weeks.weeks(-2_147_483_648);

  /** The weeks. The property has this name so that Temporal can read this object as a duration. */
  declare readonly weeks: number;

  private constructor(weeks: number) {
    super();
    this.weeks = weeks;
    this.DATE = 0;
    Object.freeze(this);
  }

  /** A number of weeks. */
  static weeks(weeks: number): Weeks {
    const amount = requireInt32(weeks, "weeks");
    return isShared(amount) ? (shared[amount] ??= new Weeks(amount)) : new Weeks(amount);
  }

  /**
   * The number of whole weeks between two instants, counted in the zone of `start` (or of `end`, if only that has one), or between two local values of the
   * same class.
   */
  static weeksBetween(start: Endpoint, end: Endpoint): Weeks {
    return Weeks.weeks(countBetween(WEEKS, start, end));
  }

  /** The number of whole weeks in an interval. */
  static weeksIn(interval: Interval): Weeks {
    const span = toInterval(interval);
    return Weeks.weeksBetween(span.getStart(), span.getEnd());
  }

  /** The number of whole weeks in a period without months or years, counting a day as 24 hours. */
  static standardWeeksIn(period: PeriodLike): Weeks {
    return Weeks.weeks(standardUnitsIn(WEEKS, period));
  }

  /** Reads ISO text such as `P3W`. Other units must be zero. */
  static parseWeeks(text: string): Weeks {
    return Weeks.weeks(parseSingleField(WEEKS, text));
  }

  /** Reads ISO text such as `P3W`, which is what `toJSON` writes. Other units must be zero. */
  static parse(text: string): Weeks {
    return Weeks.parseWeeks(text);
  }

  /** Reads ISO text such as `P3W`, or returns `null` where `parse` would throw because of the text. */
  static tryParse(text: string): Weeks | null {
    return tryParseSingleField(WEEKS, text, (amount) => Weeks.weeks(amount));
  }

  /** The period type that has only weeks. */
  getPeriodType(): PeriodType {
    return TYPE;
  }

  /** The number of weeks. */
  getWeeks(): number {
    return this.weeks;
  }

  /** These weeks as a `Period` of the standard type. */
  toPeriod(): Period {
    return Period.weeks(this.weeks);
  }

  /** The number of whole days in these weeks. */
  toStandardDays(): Days {
    return Days.standardDaysIn(this);
  }

  /** The number of whole hours in these weeks, counting a day as 24 hours. */
  toStandardHours(): Hours {
    return Hours.standardHoursIn(this);
  }

  /** The number of whole minutes in these weeks, counting a day as 24 hours. */
  toStandardMinutes(): Minutes {
    return Minutes.standardMinutesIn(this);
  }

  /** The number of whole seconds in these weeks, counting a day as 24 hours. */
  toStandardSeconds(): Seconds {
    return Seconds.standardSecondsIn(this);
  }

  /** The length of these weeks, counting a day as 24 hours. */
  toStandardDuration(): Duration {
    return this.toPeriod().toStandardDuration();
  }

  /** @internal */
  [WITH_AMOUNT](amount: number): Weeks {
    return Weeks.weeks(amount);
  }
}
