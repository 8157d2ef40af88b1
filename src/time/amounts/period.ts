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
import { checkUnits, lacksUnit, PeriodType, STANDARD_TYPE, toPeriodType, typeOfPeriod } from "./period-type.js";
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
 * Amounts of calendar and clock units, such as a month and two days. It is immutable. How long it is depends on where
 * it starts: years to days follow the wall clock, and hours and less are elapsed time. Wherever a value takes a period,
 * it takes an object such as `{ days: 1 }` too. For an exact length, use {@link Duration}.
 * @example
 * ```ts
 * const term = Period.months(1).withDays(2);
 * term; // => P1M2D
 * new LocalDate(2024, 1, 31).plus(term); // => 2024-03-02
 * ```
 * @category Amounts
 */
export class Period extends AbstractPeriod {
  /** No time. */
  static readonly ZERO: Period = /* @__PURE__ */ new Period(TRUSTED, NO_AMOUNTS, STANDARD_TYPE);

  /** The years, under the name that Temporal reads. */
  declare readonly years: number;
  /** The months, under the name that Temporal reads. */
  declare readonly months: number;
  /** The weeks, under the name that Temporal reads. */
  declare readonly weeks: number;
  /** The days, under the name that Temporal reads. */
  declare readonly days: number;
  /** The hours, under the name that Temporal reads. */
  declare readonly hours: number;
  /** The minutes, under the name that Temporal reads. */
  declare readonly minutes: number;
  /** The seconds, under the name that Temporal reads. */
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

  /** Reads a period from ISO text or a formatter's, or returns `null` for text that `parse` would refuse. */
  static tryParse(text: string, formatter?: { parsePeriod(text: string): Period }): Period | null {
    if (formatter !== undefined) return tryFormatter(formatter, "parsePeriod", text);
    const state = nullIfRefused(() => readStoredPeriod(text));
    return state && new Period(TRUSTED, state[0], state[1]);
  }

  /** The difference of each field of two local values, with no carrying: June 9 to April 12 is -2 months and 3 days. */
  static fieldDifference(start: PartialLike, end: PartialLike): Period {
    return new Period(TRUSTED, ...fieldDifference(start, end));
  }

  /** No time. */
  constructor();
  /** A period of clock units. */
  constructor(hours: number, minutes: number, seconds: number, millis: number);
  /** A period of all eight units. Those that the type lacks must be zero. */
  constructor(
    years: number,
    months: number,
    weeks: number,
    days: number,
    hours: number,
    minutes: number,
    seconds: number,
    millis: number,
    type?: PeriodType | null,
  );
  /**
   * The period from one instant to another in the first one's zone, or between two local values of one class. It fills
   * the largest units first, weeks among them, unless a type chooses the units. It never mixes signs.
   * @example
   * ```ts
   * const [born, today] = [new LocalDate(1990, 5, 20), new LocalDate(2024, 7, 1)];
   * new Period(born, today); // => P34Y1M1W4D
   * new Period(born, today, PeriodType.yearMonthDay()); // => P34Y1M11D
   * ```
   */
  constructor(
    start: NonNullable<Endpoint>,
    end: NonNullable<Endpoint>,
    type?: PeriodType | null,
    chronology?: Chronology | null,
  );
  /** The period between two instants, in a chronology. */
  constructor(start: NonNullable<InstantLike>, end: NonNullable<InstantLike>, chronology: Chronology);
  /** The period that a duration covers from an instant. */
  constructor(
    start: NonNullable<InstantLike>,
    duration: Duration | TemporalPlain<"Duration">,
    type?: PeriodType | null,
  );
  /** The period that a duration covers up to an instant. */
  constructor(duration: Duration | TemporalPlain<"Duration">, end: NonNullable<InstantLike>, type?: PeriodType | null);
  /** A copy of a period, ISO text or an interval. A duration fills the units that have a fixed length in the zone. */
  constructor(
    source: PeriodLike | Duration | Interval | string | number | null,
    type?: PeriodType | null,
    chronology?: Chronology | null,
  );
  /**
   * A copy of a period, ISO text or an interval, with all eight units. A duration fills those that have a fixed length
   * in the chronology's zone.
   */
  constructor(source: PeriodLike | Duration | Interval | string | number | null, chronology: Chronology);
  /**
   * The period between two ends, for one that may be `null`, which is the present.
   * @deprecated A `null` from a database or a form silently becomes the present. Test for it, and call `DateTime.now()` for the present.
   */
  constructor(
    ...args:
      | [start: Endpoint | Duration, end: Endpoint | Duration, type?: PeriodType | null, chronology?: Chronology | null]
      | [start: InstantLike, end: InstantLike, chronology: Chronology]
      // No call fits this. The compiler quotes it for `new Period(1, 2, 3)`.
      | [first: number, second: number, third: { "Give 4 or 8 amounts, or an object such as { days: 1 }": never }]
  );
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

  /** The milliseconds, under the name that Temporal reads. */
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
   * The days alone, without those in the weeks or months. For a total, use {@link Days.daysBetween}.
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

  /** A copy with more years. */
  plusYears(years: number): Period {
    return addAmount(this, YEARS, years);
  }

  /** A copy with fewer years. */
  minusYears(years: number): Period {
    return addAmount(this, YEARS, years, -1);
  }

  /** A copy with the months set. */
  withMonths(months: number): Period {
    return setAmount(this, MONTHS, months);
  }

  /** A copy with more months. */
  plusMonths(months: number): Period {
    return addAmount(this, MONTHS, months);
  }

  /** A copy with fewer months. */
  minusMonths(months: number): Period {
    return addAmount(this, MONTHS, months, -1);
  }

  /** A copy with the weeks set. */
  withWeeks(weeks: number): Period {
    return setAmount(this, WEEKS, weeks);
  }

  /** A copy with more weeks. */
  plusWeeks(weeks: number): Period {
    return addAmount(this, WEEKS, weeks);
  }

  /** A copy with fewer weeks. */
  minusWeeks(weeks: number): Period {
    return addAmount(this, WEEKS, weeks, -1);
  }

  /** A copy with the days set. */
  withDays(days: number): Period {
    return setAmount(this, DAYS, days);
  }

  /** A copy with more days. */
  plusDays(days: number): Period {
    return addAmount(this, DAYS, days);
  }

  /** A copy with fewer days. */
  minusDays(days: number): Period {
    return addAmount(this, DAYS, days, -1);
  }

  /** A copy with the hours set. */
  withHours(hours: number): Period {
    return setAmount(this, HOURS, hours);
  }

  /** A copy with more hours. */
  plusHours(hours: number): Period {
    return addAmount(this, HOURS, hours);
  }

  /** A copy with fewer hours. */
  minusHours(hours: number): Period {
    return addAmount(this, HOURS, hours, -1);
  }

  /** A copy with the minutes set. */
  withMinutes(minutes: number): Period {
    return setAmount(this, MINUTES, minutes);
  }

  /** A copy with more minutes. */
  plusMinutes(minutes: number): Period {
    return addAmount(this, MINUTES, minutes);
  }

  /** A copy with fewer minutes. */
  minusMinutes(minutes: number): Period {
    return addAmount(this, MINUTES, minutes, -1);
  }

  /** A copy with the seconds set. */
  withSeconds(seconds: number): Period {
    return setAmount(this, SECONDS, seconds);
  }

  /** A copy with more seconds. */
  plusSeconds(seconds: number): Period {
    return addAmount(this, SECONDS, seconds);
  }

  /** A copy with fewer seconds. */
  minusSeconds(seconds: number): Period {
    return addAmount(this, SECONDS, seconds, -1);
  }

  /** A copy with the milliseconds set. */
  withMillis(millis: number): Period {
    return setAmount(this, MILLIS, millis);
  }

  /** A copy with more milliseconds. */
  plusMillis(millis: number): Period {
    return addAmount(this, MILLIS, millis);
  }

  /** A copy with fewer milliseconds. */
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

  /** A copy with one unit's amount added to. */
  withFieldAdded(type: DurationFieldType, value: number): Period {
    return this.withField(type, this.get(type) + requireInteger(value, "value"));
  }

  /** A copy with the amounts of every unit that another period's type has, or that an object names. */
  withFields(period: PeriodLike | null): Period {
    const other = toAmounts(period);
    const has = (name: string): boolean => (period as Record<string, unknown> | null)?.[name] !== undefined;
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

  /** A copy of another type, which must have every unit that is not zero. */
  withPeriodType(type: PeriodType | null): Period {
    return new Period(this, toPeriodType(type));
  }

  /** The sum, unit by unit, with no carrying. */
  plus(period: PeriodLike | null): Period {
    return inTypeOf(this, sumAmounts(this, toAmounts(period), 1));
  }

  /** The difference, unit by unit, with no carrying. */
  minus(period: PeriodLike | null): Period {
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
   * A copy with amounts carried into larger units, taking a day as 24 hours and a year as 12 months. Days never become
   * months. For a total of hours, such as `37:30`, use {@link DurationFormat}.
   * @example
   * ```ts
   * Period.minutes(2250).normalizedStandard(); // => P1DT13H30M
   * Period.minutes(2250).normalizedStandard(PeriodType.time()); // => PT37H30M
   * ```
   */
  normalizedStandard(type: PeriodType | null = null): Period {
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
   * The length, taking a day as 24 hours.
   * @throws {@link UnsupportedOperationError} for months or years, whose length varies. {@link toDurationFrom} measures
   * those.
   */
  toStandardDuration(): Duration {
    return new Duration(standardMillis(this));
  }

  /** The period in weeks, taking a day as 24 hours. Smaller units count only for the whole weeks that they make. */
  toStandardWeeks(): Weeks {
    return Weeks.weeks(standardCount(this, WEEKS));
  }

  /** The period in days, taking a day as 24 hours. Smaller units count only for the whole days that they make. */
  toStandardDays(): Days {
    return Days.days(standardCount(this, DAYS));
  }

  /** The period in hours, taking a day as 24 hours. Smaller units count only for the whole hours that they make. */
  toStandardHours(): Hours {
    return Hours.hours(standardCount(this, HOURS));
  }

  /** The period in minutes, taking a day as 24 hours. Smaller units count only for the whole minutes that they make. */
  toStandardMinutes(): Minutes {
    return Minutes.minutes(standardCount(this, MINUTES));
  }

  /** The period in seconds, taking a day as 24 hours. Smaller units count only for the whole seconds that they make. */
  toStandardSeconds(): Seconds {
    return Seconds.seconds(standardCount(this, SECONDS));
  }

  /** ISO text. Where that alone would lose the type, or how seconds and milliseconds divide, a suffix keeps it. */
  override toJSON(): string {
    return storePeriod(this);
  }
}
