import { YEARS } from "../../chrono/units.js";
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

const TYPE = /* @__PURE__ */ periodTypeOf(YEARS);
const shared: (Years | undefined)[] = [];

/**
 * A whole number of years, as a period, such as an age. It is immutable.
 * @example
 * ```ts
 * Years.yearsBetween(new LocalDate(1990, 7, 2), new LocalDate(2024, 7, 1)).getYears(); // => 33
 * ```
 * @category Amounts
 */
export class Years extends SingleFieldPeriod {
  /** 0 years. */
  static readonly ZERO: Years = /* @__PURE__ */ Years.years(0);
  /** 1 year. */
  static readonly ONE: Years = /* @__PURE__ */ Years.years(1);
  /** 2 years. */
  static readonly TWO: Years = /* @__PURE__ */ Years.years(2);
  /** 3 years. */
  static readonly THREE: Years = /* @__PURE__ */ Years.years(3);
  /** The largest value: 2,147,483,647 years. */
  static readonly MAX_VALUE: Years = /* @__PURE__ */ Years.years(2_147_483_647);
  /** The smallest value: -2,147,483,648 years. */
  static readonly MIN_VALUE: Years = /* @__PURE__ */ Years.years(-2_147_483_648);

  /** The years. The property has this name so that Temporal can read this object as a duration. */
  declare readonly years: number;

  private constructor(years: number) {
    super();
    this.years = years;
    this.DATE = 0;
    Object.freeze(this);
  }

  /** A number of years. */
  static years(years: number): Years {
    const amount = requireInt32(years, "years");
    return isShared(amount) ? (shared[amount] ??= new Years(amount)) : new Years(amount);
  }

  /**
   * The number of whole years between two instants, counted in the zone of `start` (or of `end`, if only that has one), or between two local values of the
   * same class.
   */
  static yearsBetween(start: Endpoint, end: Endpoint): Years {
    return Years.years(countBetween(YEARS, start, end));
  }

  /** The number of whole years in an interval. */
  static yearsIn(interval: Interval): Years {
    const span = toInterval(interval);
    return Years.yearsBetween(span.getStart(), span.getEnd());
  }

  /** Reads ISO text such as `P3Y`. Other units must be zero. */
  static parseYears(text: string): Years {
    return Years.years(parseSingleField(YEARS, text));
  }

  /** Reads ISO text such as `P3Y`, which is what `toJSON` writes. Other units must be zero. */
  static parse(text: string): Years {
    return Years.parseYears(text);
  }

  /** Reads ISO text such as `P3Y`, or returns `null` where `parse` would throw because of the text. */
  static tryParse(text: string): Years | null {
    return tryParseSingleField(YEARS, text, (amount) => Years.years(amount));
  }

  /** The period type that has only years. */
  getPeriodType(): PeriodType {
    return TYPE;
  }

  /** The number of years. */
  getYears(): number {
    return this.years;
  }

  /** These years as a `Period` of the standard type. */
  toPeriod(): Period {
    return Period.years(this.years);
  }

  /** @internal */
  [WITH_AMOUNT](amount: number): Years {
    return Years.years(amount);
  }
}
