import type { TemporalPlain } from "../../calendar/temporal.js";
import type { Chronology } from "../../chrono/chronology.js";
import { toUnit, type DurationFieldType } from "../../chrono/duration-field-type.js";
import type { FieldState } from "../../chrono/field-state.js";
import type { PartialLike } from "../../chrono/local-fields.js";
import {
  AMOUNT_NAMES,
  amountAt,
  AMOUNTS,
  makeAmounts,
  MILLIS_INDEX,
  NO_AMOUNTS,
  PERIOD_UNITS,
  sumAmounts,
  replaceAmount,
  type Amounts,
  type PeriodLike,
} from "../../chrono/period-amounts.js";
import { isReadablePeriod, toAmounts } from "../../chrono/read-period.js";
import { DAYS, HOURS, MILLIS, MINUTES, MONTHS, SECONDS, WEEKS, YEARS, type Unit } from "../../chrono/units.js";
import { requireInteger } from "../../support/checks.js";
import { nullIfRefused, orThrow } from "../../support/refusal.js";
import { IllegalArgumentError, UnsupportedOperationError, type ErrorClass } from "../../support/errors.js";
import type { InstantLike } from "../../support/instants.js";
import { TRUSTED, type Unfrozen } from "../../support/value.js";
import { tryFormatter, useFormatter } from "../arguments/read-formatter.js";
import { toDateTime } from "../instants/date-time.js";
import { areAlike, type Endpoint } from "../spans/between.js";
import type { Interval } from "../spans/interval.js";
import { amountsBetweenAlike } from "../spans/period-between.js";
import { AbstractPeriod } from "./abstract-period.js";
import { Days } from "./days.js";
import { Duration } from "./duration.js";
import { Hours } from "./hours.js";
import { Minutes } from "./minutes.js";
import { fieldDifference, readPeriod } from "./period-sources.js";
import { readStoredPeriod, storePeriod } from "./period-text.js";
import {
  checkUnits,
  lacksUnit,
  PeriodType,
  requirePeriodType,
  STANDARD_TYPE,
  toPeriodType,
  typeOfPeriod,
} from "./period-type.js";
import { Seconds } from "./seconds.js";
import { normalize, standardCount, standardMillis } from "./standard-length.js";
import { Weeks } from "./weeks.js";

function fill(period: Unfrozen<Period>, amounts: Amounts, type: PeriodType): void {
  period.years = amounts.years;
  period.months = amounts.months;
  period.weeks = amounts.weeks;
  period.days = amounts.days;
  period.hours = amounts.hours;
  period.minutes = amounts.minutes;
  period.seconds = amounts.seconds;
  period.millis = amounts.millis;
  period.type = type;
  Object.freeze(period);
}

function periodOf(unit: Unit, amount: number): Period {
  return new Period(TRUSTED, replaceAmount(NO_AMOUNTS, unit, amount), STANDARD_TYPE);
}

/** A period of the same type with other amounts. */
function inTypeOf({ type }: Period, amounts: Amounts, ErrorType: ErrorClass = UnsupportedOperationError): Period {
  return new Period(TRUSTED, checkUnits(type, amounts, ErrorType), type);
}

function setAmount(period: Period, unit: Unit, value: number): Period {
  if (!period.type.units.includes(unit)) throw new UnsupportedOperationError(lacksUnit(period.type, unit));
  return inTypeOf(period, replaceAmount(period, unit, value));
}

function addAmount(period: Period, unit: Unit, value: number, sign = 1): Period {
  const amount = amountAt(period, PERIOD_UNITS.indexOf(unit)) + requireInteger(value, unit.name) * sign;
  return inTypeOf(period, replaceAmount(period, unit, amount));
}

/**
 * An amount of time in calendar and clock units, such as one month and two days. It is immutable. Its exact length
 * depends on when it starts: years, months, weeks and days change the local date, while hours and smaller units are
 * elapsed time.
 *
 * Every method that takes a period also takes an object such as `{ days: 1 }`. For an exact length, use
 * {@link Duration}.
 * @example
 * ```ts
 * const term = Period.months(1).withDays(2);
 * term; // => P1M2D
 * new LocalDate(2024, 1, 31).plus(term); // => 2024-03-02
 * ```
 * @category Amounts
 */
export class Period extends AbstractPeriod {
  /** A length of zero. */
  static readonly ZERO: Period = /* @__PURE__ */ new Period(TRUSTED, NO_AMOUNTS, STANDARD_TYPE);

  /** The years. The property has this name so that Temporal can read this object as a duration. */
  declare readonly years: number;
  /** The months. The property has this name so that Temporal can read this object as a duration. */
  declare readonly months: number;
  /** The weeks. The property has this name so that Temporal can read this object as a duration. */
  declare readonly weeks: number;
  /** The days. The property has this name so that Temporal can read this object as a duration. */
  declare readonly days: number;
  /** The hours. The property has this name so that Temporal can read this object as a duration. */
  declare readonly hours: number;
  /** The minutes. The property has this name so that Temporal can read this object as a duration. */
  declare readonly minutes: number;
  /** The seconds. The property has this name so that Temporal can read this object as a duration. */
  declare readonly seconds: number;
  /** @internal */
  declare readonly millis: number;
  /** @internal */
  declare readonly type: PeriodType;

  /** A period of years. */
  static years(years: number): Period {
    return periodOf(YEARS, years);
  }

  /** A period of months. */
  static months(months: number): Period {
    return periodOf(MONTHS, months);
  }

  /** A period of weeks. */
  static weeks(weeks: number): Period {
    return periodOf(WEEKS, weeks);
  }

  /** A period of days. */
  static days(days: number): Period {
    return periodOf(DAYS, days);
  }

  /** A period of hours. */
  static hours(hours: number): Period {
    return periodOf(HOURS, hours);
  }

  /** A period of minutes. */
  static minutes(minutes: number): Period {
    return periodOf(MINUTES, minutes);
  }

  /** A period of seconds. */
  static seconds(seconds: number): Period {
    return periodOf(SECONDS, seconds);
  }

  /** A period of milliseconds. */
  static millis(millis: number): Period {
    return periodOf(MILLIS, millis);
  }

  /**
   * Reads ISO text such as `P1Y2M3DT4H`, or text in a formatter's format.
   * @throws {@link ParseError} for other text.
   * @example
   * ```ts
   * Period.parse("P1Y2M3DT4H").getMonths(); // => 2
   * ```
   */
  static parse(text: string, formatter?: { parsePeriod(text: string): Period }): Period {
    if (formatter !== undefined) return useFormatter(formatter, "parsePeriod", text);
    const state = orThrow(readStoredPeriod(text));
    return new Period(TRUSTED, state[0], state[1]);
  }

  /**
   * Reads a period from ISO text, or from text in a formatter's format. Returns `null` where `parse` would throw
   * because of the text.
   */
  static tryParse(text: string, formatter?: { parsePeriod(text: string): Period }): Period | null {
    if (formatter !== undefined) return tryFormatter(formatter, "parsePeriod", text);
    const state = nullIfRefused(() => readStoredPeriod(text));
    return state && new Period(TRUSTED, state[0], state[1]);
  }

  /** Subtracts two local values field by field, without carrying: June 9 to April 12 is -2 months and 3 days. */
  static fieldDifference(start: PartialLike, end: PartialLike): Period {
    return new Period(TRUSTED, ...fieldDifference(start, end));
  }

  /** A length of zero. */
  constructor();
  /** A period of hours, minutes, seconds and milliseconds. */
  constructor(hours: number, minutes: number, seconds: number, millis: number);
  /** A period with an amount for each of the eight units. Units that `type` does not have must be zero. */
  constructor(
    years: number,
    months: number,
    weeks: number,
    days: number,
    hours: number,
    minutes: number,
    seconds: number,
    millis: number,
    type?: PeriodType,
  );
  /**
   * The period between two instants, or between two local values of the same class. It is measured in the zone of
   * `start`, or in the zone of `end` if only that has one. It uses the largest units first, including weeks. Pass a
   * `type` to choose the units. The result never has both positive and negative amounts.
   * @example
   * ```ts
   * const [born, today] = [new LocalDate(1990, 5, 20), new LocalDate(2024, 7, 1)];
   * new Period(born, today); // => P34Y1M1W4D
   * new Period(born, today, PeriodType.yearMonthDay()); // => P34Y1M11D
   * ```
   */
  constructor(start: Endpoint, end: Endpoint, type?: PeriodType, chronology?: Chronology);
  /** The period between two instants, in a chronology. */
  constructor(start: InstantLike, end: InstantLike, chronology: Chronology);
  /** Converts a duration to a period, by measuring it forward from `start`. */
  constructor(start: InstantLike, duration: Duration | TemporalPlain<"Duration">, type?: PeriodType);
  /** Converts a duration to a period, by measuring it so that it ends at `end`. */
  constructor(duration: Duration | TemporalPlain<"Duration">, end: InstantLike, type?: PeriodType);
  /**
   * A period from another period, an object such as `{ days: 1 }`, ISO text, an interval or a duration. A duration is
   * converted to hours and smaller units. If you pass a type, it is converted to that type's units from weeks down, and
   * a day is 24 hours.
   */
  constructor(source: PeriodLike | Duration | Interval | string | number, type?: PeriodType, chronology?: Chronology);
  /**
   * A period from another period, an object such as `{ days: 1 }`, ISO text, an interval or a duration. An interval is
   * measured in the chronology. A duration is converted to hours and smaller units, and also to days and weeks if the
   * chronology's zone has a fixed offset.
   */
  constructor(source: PeriodLike | Duration | Interval | string | number, chronology: Chronology);
  /** @hidden No call matches this. It makes the compiler's error for `new Period(1, 2, 3)` show the advice. */
  constructor(first: number, second: number, third: { "Give 4 or 8 amounts, or an object such as { days: 1 }": never });
  /** @internal */
  constructor(trusted: typeof TRUSTED, amounts: Amounts, type: PeriodType);
  constructor(...args: unknown[]) {
    super();
    const { 0: first, 1: second, 2: type = STANDARD_TYPE } = args;
    if (first === TRUSTED) {
      fill(this, second as Amounts, type as PeriodType);
    } else if (args.length <= 3 && areAlike(first, second) && type instanceof PeriodType) {
      fill(this, amountsBetweenAlike(first, second as FieldState, type), type);
    } else {
      const state = readPeriod(args);
      fill(this, state[0], state[1]);
    }
  }

  /** @internal */
  [AMOUNTS](): Amounts {
    return this;
  }

  /** The units that the period may have. */
  getPeriodType(): PeriodType {
    return this.type;
  }

  /** This period. */
  toPeriod(): this {
    return this;
  }

  /** The milliseconds. The property has this name so that Temporal can read this object as a duration. */
  get milliseconds(): number {
    return this.millis;
  }

  /** The years. */
  getYears(): number {
    return this.years;
  }

  /** The months. */
  getMonths(): number {
    return this.months;
  }

  /** The weeks. */
  getWeeks(): number {
    return this.weeks;
  }

  /**
   * The days field only. It does not include the days in the weeks or months. For the total number of days, use
   * {@link Days.daysBetween}.
   * @example
   * ```ts
   * new Period(new LocalDate(2024, 7, 1), new LocalDate(2024, 7, 11)).getDays(); // => 3
   * ```
   */
  getDays(): number {
    return this.days;
  }

  /** The hours. */
  getHours(): number {
    return this.hours;
  }

  /** The minutes. */
  getMinutes(): number {
    return this.minutes;
  }

  /** The seconds. */
  getSeconds(): number {
    return this.seconds;
  }

  /** The milliseconds. */
  getMillis(): number {
    return this.millis;
  }

  /** A copy with the years set. */
  withYears(years: number): Period {
    return setAmount(this, YEARS, years);
  }

  /** A copy with `years` added. */
  plusYears(years: number): Period {
    return addAmount(this, YEARS, years);
  }

  /** A copy with `years` subtracted. */
  minusYears(years: number): Period {
    return addAmount(this, YEARS, years, -1);
  }

  /** A copy with the months set. */
  withMonths(months: number): Period {
    return setAmount(this, MONTHS, months);
  }

  /** A copy with `months` added. */
  plusMonths(months: number): Period {
    return addAmount(this, MONTHS, months);
  }

  /** A copy with `months` subtracted. */
  minusMonths(months: number): Period {
    return addAmount(this, MONTHS, months, -1);
  }

  /** A copy with the weeks set. */
  withWeeks(weeks: number): Period {
    return setAmount(this, WEEKS, weeks);
  }

  /** A copy with `weeks` added. */
  plusWeeks(weeks: number): Period {
    return addAmount(this, WEEKS, weeks);
  }

  /** A copy with `weeks` subtracted. */
  minusWeeks(weeks: number): Period {
    return addAmount(this, WEEKS, weeks, -1);
  }

  /** A copy with the days set. */
  withDays(days: number): Period {
    return setAmount(this, DAYS, days);
  }

  /** A copy with `days` added. */
  plusDays(days: number): Period {
    return addAmount(this, DAYS, days);
  }

  /** A copy with `days` subtracted. */
  minusDays(days: number): Period {
    return addAmount(this, DAYS, days, -1);
  }

  /** A copy with the hours set. */
  withHours(hours: number): Period {
    return setAmount(this, HOURS, hours);
  }

  /** A copy with `hours` added. */
  plusHours(hours: number): Period {
    return addAmount(this, HOURS, hours);
  }

  /** A copy with `hours` subtracted. */
  minusHours(hours: number): Period {
    return addAmount(this, HOURS, hours, -1);
  }

  /** A copy with the minutes set. */
  withMinutes(minutes: number): Period {
    return setAmount(this, MINUTES, minutes);
  }

  /** A copy with `minutes` added. */
  plusMinutes(minutes: number): Period {
    return addAmount(this, MINUTES, minutes);
  }

  /** A copy with `minutes` subtracted. */
  minusMinutes(minutes: number): Period {
    return addAmount(this, MINUTES, minutes, -1);
  }

  /** A copy with the seconds set. */
  withSeconds(seconds: number): Period {
    return setAmount(this, SECONDS, seconds);
  }

  /** A copy with `seconds` added. */
  plusSeconds(seconds: number): Period {
    return addAmount(this, SECONDS, seconds);
  }

  /** A copy with `seconds` subtracted. */
  minusSeconds(seconds: number): Period {
    return addAmount(this, SECONDS, seconds, -1);
  }

  /** A copy with the milliseconds set. */
  withMillis(millis: number): Period {
    return setAmount(this, MILLIS, millis);
  }

  /** A copy with `millis` added. */
  plusMillis(millis: number): Period {
    return addAmount(this, MILLIS, millis);
  }

  /** A copy with `millis` subtracted. */
  minusMillis(millis: number): Period {
    return addAmount(this, MILLIS, millis, -1);
  }

  /** A copy with one unit's amount set. */
  withField(type: DurationFieldType, value: number): Period {
    const unit = toUnit(type);
    if (this.type.units.includes(unit)) return setAmount(this, unit, value);
    if (requireInteger(value, unit.name) !== 0) throw new IllegalArgumentError(lacksUnit(this.type, unit));
    return this;
  }

  /** A copy with `value` added to the amount of one unit. */
  withFieldAdded(type: DurationFieldType, value: number): Period {
    return this.withField(type, this.get(type) + requireInteger(value, "value"));
  }

  /**
   * A copy with amounts replaced by those of `period`. A period replaces every unit that its type has. An object such
   * as `{ days: 1 }` replaces only the units that it names.
   */
  withFields(period: PeriodLike): Period {
    const other = toAmounts(period);
    const has = (name: string): boolean => (period as Record<string, unknown>)[name] !== undefined;
    const isGiven = (i: number): boolean =>
      isReadablePeriod(period)
        ? typeOfPeriod(period).units.includes(PERIOD_UNITS[i])
        : has(AMOUNT_NAMES[i]) || (i === MILLIS_INDEX && has("milliseconds"));
    return inTypeOf(
      this,
      makeAmounts((i) => amountAt(isGiven(i) ? other : this, i)),
      IllegalArgumentError,
    );
  }

  /** A copy with another type. Throws if the new type does not have a unit whose amount is not zero. */
  withPeriodType(type: PeriodType): Period {
    return new Period(this, requirePeriodType(type));
  }

  /** Adds another period unit by unit, without carrying: 40 minutes plus 30 minutes is 70 minutes. */
  plus(period: PeriodLike): Period {
    return inTypeOf(this, sumAmounts(this, toAmounts(period), 1));
  }

  /** Subtracts another period unit by unit, without carrying: 1 hour minus 30 minutes is 1 hour and -30 minutes. */
  minus(period: PeriodLike): Period {
    return inTypeOf(this, sumAmounts(this, toAmounts(period), -1));
  }

  /** A copy with each amount multiplied. */
  multipliedBy(scalar: number): Period {
    return inTypeOf(this, sumAmounts(NO_AMOUNTS, this, requireInteger(scalar, "scalar")));
  }

  /** A copy with each amount negated. */
  negated(): Period {
    return this.multipliedBy(-1);
  }

  /**
   * A copy with amounts carried into larger units, counting a day as 24 hours and a year as 12 months. Days never
   * become months. For a total of hours, such as `37:30`, use {@link DurationFormat}.
   * @example
   * ```ts
   * Period.minutes(2250).normalizedStandard(); // => P1DT13H30M
   * Period.minutes(2250).normalizedStandard(PeriodType.time()); // => PT37H30M
   * ```
   */
  normalizedStandard(type?: PeriodType): Period {
    const target = toPeriodType(type);
    return new Period(TRUSTED, normalize(this, target), target);
  }

  /**
   * The period's exact length when it starts at an instant, in that instant's zone.
   * @example
   * ```ts
   * Period.days(1).toDurationFrom(new DateTime(2024, 3, 30, 9, 0, "Europe/London")).getStandardHours(); // => 23
   * ```
   */
  toDurationFrom(start: InstantLike): Duration {
    const from = toDateTime(start);
    return new Duration(from, from.plus(this));
  }

  /** The period's length when it ends at an instant. */
  toDurationTo(end: InstantLike): Duration {
    const to = toDateTime(end);
    return new Duration(to.minus(this), to);
  }

  /**
   * The length, counting a day as 24 hours.
   * @throws {@link UnsupportedOperationError} for months or years, whose length varies. Use {@link toDurationFrom} for
   * those.
   */
  toStandardDuration(): Duration {
    return new Duration(standardMillis(this));
  }

  /** The period's total length in whole weeks, rounded towards zero. A day counts as 24 hours. */
  toStandardWeeks(): Weeks {
    return Weeks.weeks(standardCount(this, WEEKS));
  }

  /** The period's total length in whole days, rounded towards zero. A day counts as 24 hours. */
  toStandardDays(): Days {
    return Days.days(standardCount(this, DAYS));
  }

  /** The period's total length in whole hours, rounded towards zero. A day counts as 24 hours. */
  toStandardHours(): Hours {
    return Hours.hours(standardCount(this, HOURS));
  }

  /** The period's total length in whole minutes, rounded towards zero. A day counts as 24 hours. */
  toStandardMinutes(): Minutes {
    return Minutes.minutes(standardCount(this, MINUTES));
  }

  /** The period's total length in whole seconds, rounded towards zero. A day counts as 24 hours. */
  toStandardSeconds(): Seconds {
    return Seconds.seconds(standardCount(this, SECONDS));
  }

  /**
   * The text to store: ISO text, with a suffix where ISO text alone would lose information. The suffix records the
   * period's type, as in `P1D[units=days]`, or its milliseconds, as in `PT1.500S[millis=1500]`.
   */
  override toJSON(): string {
    return storePeriod(this);
  }
}
