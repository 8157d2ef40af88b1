import type { PeriodLike } from "../../chrono/period-amounts.js";
import { DAYS } from "../../chrono/units.js";
import { requireInt32 } from "../../support/checks.js";
import { countBetween, type Endpoint } from "../spans/between.js";
import { toInterval, type Interval } from "../spans/interval.js";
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
import { Weeks } from "./weeks.js";

const TYPE = /* @__PURE__ */ periodTypeOf(DAYS);
const shared: (Days | undefined)[] = [];

/**
 * A whole number of days, as a period. It is immutable. Adding days to a `DateTime` keeps the local time of day, even
 * across a daylight saving change.
 * @example
 * ```ts
 * Days.daysBetween(new LocalDate(2024, 2, 1), new LocalDate(2024, 3, 1)).getDays(); // => 29
 * ```
 * @category Amounts
 */
export class Days extends SingleFieldPeriod {
  /** 0 days. */
  static readonly ZERO: Days = /* @__PURE__ */ Days.days(0);
  /** 1 day. */
  static readonly ONE: Days = /* @__PURE__ */ Days.days(1);
  /** 2 days. */
  static readonly TWO: Days = /* @__PURE__ */ Days.days(2);
  /** 3 days. */
  static readonly THREE: Days = /* @__PURE__ */ Days.days(3);
  /** 4 days. */
  static readonly FOUR: Days = /* @__PURE__ */ Days.days(4);
  /** 5 days. */
  static readonly FIVE: Days = /* @__PURE__ */ Days.days(5);
  /** 6 days. */
  static readonly SIX: Days = /* @__PURE__ */ Days.days(6);
  /** 7 days. */
  static readonly SEVEN: Days = /* @__PURE__ */ Days.days(7);
  /** The largest value: 2,147,483,647 days. */
  static readonly MAX_VALUE: Days = /* @__PURE__ */ Days.days(2_147_483_647);
  /** The smallest value: -2,147,483,648 days. */
  static readonly MIN_VALUE: Days = /* @__PURE__ */ Days.days(-2_147_483_648);

  /** The days. The property has this name so that Temporal can read this object as a duration. */
  declare readonly days: number;

  private constructor(days: number) {
    super();
    this.days = days;
    this.DATE = 0;
    Object.freeze(this);
  }

  /** A number of days. */
  static days(days: number): Days {
    const amount = requireInt32(days, "days");
    return isShared(amount) ? (shared[amount] ??= new Days(amount)) : new Days(amount);
  }

  /**
   * The number of whole days between two instants, counted in the zone of `start` (or of `end`, if only that has one), or between two local values of the
   * same class. A day that daylight saving time shortens to 23 hours counts as a whole day. To count calendar days and
   * ignore the time of day, pass `toLocalDate()` of both values.
   *
   * The result is the most days that can be added to `start` without passing `end`. If `end` is earlier, it is the
   * negative of the count from `end` to `start`.
   * @example
   * ```ts
   * const evening = new DateTime(2024, 7, 1, 22, 0, "Europe/Paris");
   * const morning = evening.plusHours(10);
   * Days.daysBetween(evening, morning).getDays(); // => 0
   * Days.daysBetween(evening.toLocalDate(), morning.toLocalDate()).getDays(); // => 1
   * ```
   */
  static daysBetween(start: Endpoint, end: Endpoint): Days {
    return Days.days(countBetween(DAYS, start, end));
  }

  /** The number of whole days in an interval. */
  static daysIn(interval: Interval): Days {
    const span = toInterval(interval);
    return Days.daysBetween(span.getStart(), span.getEnd());
  }

  /** The number of whole days in a period without months or years, counting a day as 24 hours. */
  static standardDaysIn(period: PeriodLike): Days {
    return Days.days(standardUnitsIn(DAYS, period));
  }

  /** Reads ISO text such as `P3D`. Other units must be zero. */
  static parseDays(text: string): Days {
    return Days.days(parseSingleField(DAYS, text));
  }

  /** Reads ISO text such as `P3D`, which is what `toJSON` writes. Other units must be zero. */
  static parse(text: string): Days {
    return Days.parseDays(text);
  }

  /** Reads ISO text such as `P3D`, or returns `null` where `parse` would throw because of the text. */
  static tryParse(text: string): Days | null {
    return tryParseSingleField(DAYS, text, (amount) => Days.days(amount));
  }

  /** The period type that has only days. */
  getPeriodType(): PeriodType {
    return TYPE;
  }

  /** The number of days. */
  getDays(): number {
    return this.days;
  }

  /** These days as a `Period` of the standard type. */
  toPeriod(): Period {
    return Period.days(this.days);
  }

  /** The number of whole weeks in these days. */
  toStandardWeeks(): Weeks {
    return Weeks.standardWeeksIn(this);
  }

  /** The number of whole hours in these days, counting a day as 24 hours. */
  toStandardHours(): Hours {
    return Hours.standardHoursIn(this);
  }

  /** The number of whole minutes in these days, counting a day as 24 hours. */
  toStandardMinutes(): Minutes {
    return Minutes.standardMinutesIn(this);
  }

  /** The number of whole seconds in these days, counting a day as 24 hours. */
  toStandardSeconds(): Seconds {
    return Seconds.standardSecondsIn(this);
  }

  /** The length of these days, counting a day as 24 hours. */
  toStandardDuration(): Duration {
    return this.toPeriod().toStandardDuration();
  }

  /** @internal */
  [WITH_AMOUNT](amount: number): Days {
    return Days.days(amount);
  }
}
