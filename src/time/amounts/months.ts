import { MONTHS } from "../../chrono/units.js";
import { requireInt32 } from "../../support/checks.js";
import { countBetween, type Endpoint } from "../spans/between.js";
import { toInterval, type Interval } from "../spans/interval.js";
import { periodTypeOf, type PeriodType } from "./period-type.js";
import { Period } from "./period.js";
import {
  isShared,
  parseSingleField,
  SingleFieldPeriod,
  tryParseSingleField,
  WITH_AMOUNT,
} from "./single-field-period.js";

const TYPE = /* @__PURE__ */ periodTypeOf(MONTHS);
const shared: (Months | undefined)[] = [];

/**
 * A whole number of months, as a period. It is immutable. One month after 31 January is the last day of February.
 * @example
 * ```ts
 * Months.monthsBetween(new LocalDate(2024, 1, 31), new LocalDate(2024, 2, 29)).getMonths(); // => 1
 * ```
 * @category Amounts
 */
export class Months extends SingleFieldPeriod {
  /** 0 months. */
  static readonly ZERO: Months = /* @__PURE__ */ Months.months(0);
  /** 1 month. */
  static readonly ONE: Months = /* @__PURE__ */ Months.months(1);
  /** 2 months. */
  static readonly TWO: Months = /* @__PURE__ */ Months.months(2);
  /** 3 months. */
  static readonly THREE: Months = /* @__PURE__ */ Months.months(3);
  /** 4 months. */
  static readonly FOUR: Months = /* @__PURE__ */ Months.months(4);
  /** 5 months. */
  static readonly FIVE: Months = /* @__PURE__ */ Months.months(5);
  /** 6 months. */
  static readonly SIX: Months = /* @__PURE__ */ Months.months(6);
  /** 7 months. */
  static readonly SEVEN: Months = /* @__PURE__ */ Months.months(7);
  /** 8 months. */
  static readonly EIGHT: Months = /* @__PURE__ */ Months.months(8);
  /** 9 months. */
  static readonly NINE: Months = /* @__PURE__ */ Months.months(9);
  /** 10 months. */
  static readonly TEN: Months = /* @__PURE__ */ Months.months(10);
  /** 11 months. */
  static readonly ELEVEN: Months = /* @__PURE__ */ Months.months(11);
  /** 12 months. */
  static readonly TWELVE: Months = /* @__PURE__ */ Months.months(12);
  /** The largest value: 2,147,483,647 months. */
  static readonly MAX_VALUE: Months = /* @__PURE__ */ Months.months(2_147_483_647);
  /** The smallest value: -2,147,483,648 months. */
  static readonly MIN_VALUE: Months = /* @__PURE__ */ Months.months(-2_147_483_648);

  /** The months. The property has this name so that Temporal can read this object as a duration. */
  declare readonly months: number;

  private constructor(months: number) {
    super();
    this.months = months;
    this.DATE = 0;
    Object.freeze(this);
  }

  /** A number of months. */
  static months(months: number): Months {
    const amount = requireInt32(months, "months");
    return isShared(amount) ? (shared[amount] ??= new Months(amount)) : new Months(amount);
  }

  /**
   * The number of whole months between two instants, counted in the zone of `start` (or of `end`, if only that has one), or between two local values of the
   * same class.
   */
  static monthsBetween(start: Endpoint, end: Endpoint): Months {
    return Months.months(countBetween(MONTHS, start, end));
  }

  /** The number of whole months in an interval. */
  static monthsIn(interval: Interval): Months {
    const span = toInterval(interval);
    return Months.monthsBetween(span.getStart(), span.getEnd());
  }

  /** Reads ISO text such as `P3M`. Other units must be zero. */
  static parseMonths(text: string): Months {
    return Months.months(parseSingleField(MONTHS, text));
  }

  /** Reads ISO text such as `P3M`, which is what `toJSON` writes. Other units must be zero. */
  static parse(text: string): Months {
    return Months.parseMonths(text);
  }

  /** Reads ISO text such as `P3M`, or returns `null` where `parse` would throw because of the text. */
  static tryParse(text: string): Months | null {
    return tryParseSingleField(MONTHS, text, (amount) => Months.months(amount));
  }

  /** The period type that has only months. */
  getPeriodType(): PeriodType {
    return TYPE;
  }

  /** The number of months. */
  getMonths(): number {
    return this.months;
  }

  /** These months as a `Period` of the standard type. */
  toPeriod(): Period {
    return Period.months(this.months);
  }

  /** @internal */
  [WITH_AMOUNT](amount: number): Months {
    return Months.months(amount);
  }
}
