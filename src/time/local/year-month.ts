import { monthOf, yearOf, type Calendar } from "../../calendar/calendar.js";
import { monthsLater, quarterOf, readDate, readYear, startOfMonth } from "../../calendar/dates.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import type { TemporalPlain } from "../../calendar/temporal.js";
import type { Chronology } from "../../chrono/chronology.js";
import { MONTH_OF_YEAR, YEAR } from "../../chrono/field-rules.js";
import { fieldOf } from "../../chrono/field-state.js";
import { YEAR_MONTH_FIELDS, type PartialLike } from "../../chrono/local-fields.js";
import { MONTHS, monthsIn, YEARS } from "../../chrono/units.js";
import { requireBetween } from "../../support/checks.js";
import { currentMillis, type InstantLike } from "../../support/instants.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { orNull, orThrow } from "../../support/refusal.js";
import { TRUSTED } from "../../support/value.js";
import { printDate, storeCalendar, storeDate } from "../../text/iso/print.js";
import type { ZoneLike } from "../../zone/date-time-zone.js";
import { isGregorian } from "../../text/locales/layouts.js";
import { extremeOf } from "../arguments/order.js";
import { tryFormatter, useFormatter } from "../arguments/read-formatter.js";
import type { ZoneOrChronology } from "../arguments/read-zone.js";
import { addUnit, propertyOf, withRule } from "../fields/operations.js";
import { toDateTime, type DateTime } from "../instants/date-time.js";
import { YearMonthProperty } from "../properties/property.js";
import { Interval } from "../spans/interval.js";
import { localMillisOfDate } from "./host-date.js";
import { localDateAt, type LocalDate } from "./local-date.js";
import { compareLocal, fillFromArguments, localKind, toLocal, type LocalKind } from "./local-state.js";
import { parseLocal } from "./local-text.js";
import { ValueWithoutFullDate } from "./value-without-full-date.js";

/** A month is held as its first day. */
const YEAR_MONTH: LocalKind = /* @__PURE__ */ localKind(YEAR_MONTH_FIELDS, {
  shape: "year-month",
  fieldNames: "year and month",
  counts: [2, 2],
  intlFields: "year month",
  fromFields: (calendar, [year, month]) =>
    calendar.toEpochDay(readYear(calendar, year), requireBetween(month, "monthOfYear", 1, calendar.monthsInYear), 1) *
    MILLIS_PER_DAY,
  reduce: (calendar, localMillis) => startOfMonth(calendar, epochDayOf(localMillis)) * MILLIS_PER_DAY,
  // By number, since a cutover may have skipped the 1st of the month on either side.
  shift({ calendar, packedDate }, unit, amount) {
    const date = monthsLater(calendar, packedDate, amount * monthsIn(calendar, unit));
    return new YearMonth(TRUSTED, calendar.toEpochDay(yearOf(date), monthOf(date), 1) * MILLIS_PER_DAY, calendar);
  },
  isoText: (value) => printDate(value.calendar, value.packedDate).slice(0, -3),
  of: (localMillis, calendar) => new YearMonth(TRUSTED, localMillis, calendar),
  at: ({ calendar }, millis) => new YearMonth(TRUSTED, millis, calendar),
  property: (value: YearMonth, rule) => new YearMonthProperty(value, rule),
});

/**
 * A month of a year, such as a card's expiry or a billing month. It is immutable.
 * @example
 * ```ts
 * const month = YearMonth.parse("2024-01").plusMonths(1);
 * LocalDateRange.of(month).getLast(); // => 2024-02-29
 * ```
 * @category Dates and times
 */
export class YearMonth extends ValueWithoutFullDate<YearMonthProperty, YearMonth | TemporalPlain<"PlainYearMonth">> {
  /** The index of the year among the fields. */
  static readonly YEAR = 0;
  /** The index of the month among the fields. */
  static readonly MONTH_OF_YEAR = 1;

  /** The class of this value's properties. */
  static get Property(): typeof YearMonthProperty {
    return YearMonthProperty;
  }

  /** The current month in a zone, or in the default zone. */
  static now(zone: ZoneOrChronology = null): YearMonth {
    return new YearMonth(currentMillis(), zone);
  }

  /** The month that a `Date` shows in the host's zone, by its own getters. */
  static fromDateFields(date: Date): YearMonth {
    return new YearMonth(TRUSTED, localMillisOfDate(date), ISO_CALENDAR);
  }

  /** Reads ISO text such as `2024-01`, or text in a formatter's format. */
  static parse(text: string, formatter?: { parseLocalDate(text: string): LocalDate }): YearMonth {
    if (formatter !== undefined) return new YearMonth(useFormatter<LocalDate>(formatter, "parseLocalDate", text));
    return orThrow(parseLocal<YearMonth>(YEAR_MONTH, text));
  }

  /** Reads a month from ISO text or a formatter's, or returns `null` for text that `parse` would refuse. */
  static tryParse(text: string, formatter?: { parseLocalDate(text: string): LocalDate }): YearMonth | null {
    if (formatter === undefined) return orNull(parseLocal<YearMonth>(YEAR_MONTH, text));
    const date = tryFormatter<LocalDate>(formatter, "parseLocalDate", text);
    return date === null ? null : new YearMonth(date);
  }

  /** -1, 0 or 1, as the first value is before, at or after the second. It can be passed to `sort` as it is. */
  static compare(
    this: void,
    a: YearMonth | TemporalPlain<"PlainYearMonth">,
    b: YearMonth | TemporalPlain<"PlainYearMonth">,
  ): number {
    return compareLocal(YEAR_MONTH, a, b);
  }

  /** The earliest of one or more values. */
  static min(this: void, ...values: (YearMonth | TemporalPlain<"PlainYearMonth">)[]): YearMonth {
    return toLocal<YearMonth>(YEAR_MONTH, extremeOf(values, YearMonth.compare, -1));
  }

  /** The latest of one or more values. */
  static max(this: void, ...values: (YearMonth | TemporalPlain<"PlainYearMonth">)[]): YearMonth {
    return toLocal<YearMonth>(YEAR_MONTH, extremeOf(values, YearMonth.compare, 1));
  }

  /** The current month, in a zone or the default zone. */
  constructor(zone?: NonNullable<ZoneOrChronology>);
  /** The month of an instant in a zone, or of ISO text or another local value. */
  constructor(source: NonNullable<InstantLike> | PartialLike | string, zone?: ZoneOrChronology);
  /**
   * The month of an instant, ISO text or another local value, or the present one for `null`.
   * @deprecated A `null` from a database or a form silently becomes the present. Test for it, and call `YearMonth.now()` for the present.
   */
  constructor(source: InstantLike | PartialLike | string, zone?: ZoneOrChronology);
  /**
   * The present, in a zone that may be `null`.
   * @deprecated A `null` that was meant as a source gives the present. Call `YearMonth.now(zone)`.
   */
  constructor(zone?: ZoneOrChronology);
  /** The month with these fields. */
  constructor(year: number, monthOfYear: number, chronology?: Chronology | null);
  /** @internal */
  constructor(trusted: typeof TRUSTED, localMillis: number, calendar: Calendar);
  constructor(...args: unknown[]) {
    super();
    fillFromArguments(this, YEAR_MONTH, args);
  }

  /** The ISO month. In another calendar, the ISO date of the month's first day, and the calendar. */
  toJSON(): string {
    const calendar = storeCalendar(this.calendar);
    return calendar ? storeDate(this.millis) + calendar : storeDate(this.millis).slice(0, -3);
  }

  /** A day of this month. */
  toLocalDate(dayOfMonth: number): LocalDate {
    const epochDay = readDate(this.calendar, this.getYear(), this.getMonthOfYear(), dayOfMonth);
    return localDateAt(epochDay * MILLIS_PER_DAY, this.calendar);
  }

  /** The whole of this month in a zone, or in the default zone. */
  toInterval(zone: ZoneLike = null): Interval {
    const start = ({ millis }: YearMonth): DateTime => localDateAt(millis, this.calendar).toDateTimeAtStartOfDay(zone);
    return new Interval(start(this), start(this.plusMonths(1)));
  }

  /** The month that has these numbers in another calendar. */
  withChronologyRetainFields(chronology: Chronology | null): YearMonth {
    return new YearMonth(this.getValue(0), this.getValue(1), chronology);
  }

  /** Text such as `2024-01`, for a `text` parameter of `pg`. Where the calendar's months are not ISO's, the stored form. */
  override toPostgres(): string {
    return isGregorian(this) ? this.toString() : this.toJSON();
  }

  /** Another instant with these fields in place of its own. */
  toDateTime(base: InstantLike): DateTime {
    return toDateTime(base).withFields(this);
  }

  /** The year. */
  getYear(): number {
    return fieldOf(this, YEAR);
  }

  /** The quarter of the year, 1 to 4. A calendar of thirteen months has none, and throws. */
  getQuarterOfYear(): number {
    return quarterOf(this.calendar, this.packedDate);
  }

  /** The month, from 1. */
  getMonthOfYear(): number {
    return fieldOf(this, MONTH_OF_YEAR);
  }

  /** A copy with the year set. */
  withYear(year: number): this {
    return withRule(this, YEAR, year);
  }

  /** A copy with the month set. */
  withMonthOfYear(monthOfYear: number): this {
    return withRule(this, MONTH_OF_YEAR, monthOfYear);
  }

  /** A copy some years later. */
  plusYears(years: number): this {
    return addUnit(this, YEARS, years);
  }

  /** A copy some years earlier. */
  minusYears(years: number): this {
    return addUnit(this, YEARS, years, -1);
  }

  /** A copy some months later. */
  plusMonths(months: number): this {
    return addUnit(this, MONTHS, months);
  }

  /** A copy some months earlier. */
  minusMonths(months: number): this {
    return addUnit(this, MONTHS, months, -1);
  }

  /** The year, as a property. */
  year(): YearMonthProperty {
    return propertyOf(this, YEAR);
  }

  /** The month, as a property. */
  monthOfYear(): YearMonthProperty {
    return propertyOf(this, MONTH_OF_YEAR);
  }
}

export declare namespace YearMonth {
  /** A field bound to a `YearMonth`. */
  export type Property = YearMonthProperty;
}
