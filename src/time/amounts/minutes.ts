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
  asConstant,
  parseSingleField,
  SingleFieldPeriod,
  standardUnitsIn,
  tryParseSingleField,
  WITH_AMOUNT,
} from "./single-field-period.js";
import { Weeks } from "./weeks.js";

const TYPE = /* @__PURE__ */ periodTypeOf(MINUTES);
const CONSTANTS = /* @__PURE__ */ new Map<number, Minutes>();

/**
 * A whole number of minutes, as a period. It is immutable. Between instants, its minutes are elapsed time.
 * @example
 * ```ts
 * Minutes.minutesBetween(new LocalTime(9, 0), new LocalTime(17, 30)).getMinutes(); // => 510
 * ```
 * @category Amounts
 */
export class Minutes extends SingleFieldPeriod {
  /** 0 minutes. */
  static readonly ZERO: Minutes = /* @__PURE__ */ asConstant(CONSTANTS, /* @__PURE__ */ new Minutes(0));
  /** 1 minute. */
  static readonly ONE: Minutes = /* @__PURE__ */ asConstant(CONSTANTS, /* @__PURE__ */ new Minutes(1));
  /** 2 minutes. */
  static readonly TWO: Minutes = /* @__PURE__ */ asConstant(CONSTANTS, /* @__PURE__ */ new Minutes(2));
  /** 3 minutes. */
  static readonly THREE: Minutes = /* @__PURE__ */ asConstant(CONSTANTS, /* @__PURE__ */ new Minutes(3));
  /** The most minutes that fit. */
  static readonly MAX_VALUE: Minutes = /* @__PURE__ */ asConstant(
    CONSTANTS,
    /* @__PURE__ */ new Minutes(2_147_483_647),
  );
  /** The most negative number of minutes that fit. */
  static readonly MIN_VALUE: Minutes = /* @__PURE__ */ asConstant(
    CONSTANTS,
    /* @__PURE__ */ new Minutes(-2_147_483_648),
  );

  /** The minutes, under the name that Temporal reads. */
  declare readonly minutes: number;

  private constructor(minutes: number) {
    super();
    this.minutes = minutes;
    Object.freeze(this);
  }

  /** A number of minutes. */
  static minutes(minutes: number): Minutes {
    const amount = requireInt32(minutes, "minutes");
    return CONSTANTS.get(amount) ?? new Minutes(amount);
  }

  /**
   * The whole minutes from one instant to another, or between two local values of one class. Between instants it counts
   * elapsed time, whatever the wall clock does.
   */
  static minutesBetween(start: Endpoint, end: Endpoint): Minutes {
    return Minutes.minutes(countBetween(MINUTES, start, end));
  }

  /** The whole minutes in an interval. */
  static minutesIn(interval: Interval | null): Minutes {
    const span = toInterval(interval);
    return Minutes.minutesBetween(span.getStart(), span.getEnd());
  }

  /** The whole minutes in a period without months or years, taking a day as 24 hours. */
  static standardMinutesIn(period: PeriodLike | null): Minutes {
    return Minutes.minutes(standardUnitsIn(MINUTES, period));
  }

  /** Reads ISO text such as `PT3M`. Other units must be zero. */
  static parseMinutes(text: string | null): Minutes {
    return Minutes.minutes(parseSingleField(MINUTES, text));
  }

  /** Reads ISO text such as `PT3M`, which is also the stored form. Other units must be zero. */
  static parse(text: string | null): Minutes {
    return Minutes.parseMinutes(text);
  }

  /** Reads ISO text such as `PT3M`, or returns `null` for text that `parse` would refuse. */
  static tryParse(text: string | null): Minutes | null {
    return tryParseSingleField(MINUTES, text, (amount) => Minutes.minutes(amount));
  }

  /** The type that has minutes alone. */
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

  /** The whole weeks in these minutes, taking a day as 24 hours. */
  toStandardWeeks(): Weeks {
    return Weeks.standardWeeksIn(this);
  }

  /** The whole days in these minutes, taking a day as 24 hours. */
  toStandardDays(): Days {
    return Days.standardDaysIn(this);
  }

  /** The whole hours in these minutes. */
  toStandardHours(): Hours {
    return Hours.standardHoursIn(this);
  }

  /** The whole seconds in these minutes. */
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
