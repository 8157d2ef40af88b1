import { monthOf, yearOf, type Calendar } from "../../calendar/calendar.js";
import { monthsLater, quarterOf, readDate, readYear, startOfMonth } from "../../calendar/dates.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import type { TemporalPlain } from "../../calendar/temporal.js";
import { toChronology } from "../../chrono/chronologies.js";
import type { Chronology } from "../../chrono/chronology.js";
import { MONTH_OF_YEAR, YEAR } from "../../chrono/field-rules.js";
import { fieldOf } from "../../chrono/field-state.js";
import { YEAR_MONTH_FIELDS } from "../../chrono/local-fields.js";
import { MONTHS, monthsIn, YEARS } from "../../chrono/units.js";
import { requireBetween } from "../../support/checks.js";
import type { InstantLike } from "../../support/instants.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { orNull, orThrow } from "../../support/refusal.js";
import { TRUSTED } from "../../support/value.js";
import { printDate, storeCalendar, storeDate } from "../../text/iso/print.js";
import type { DateTimeZone, ZoneLike } from "../../zone/date-time-zone.js";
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
import {
  compareLocal,
  fillFromArguments,
  localKind,
  localNow,
  toLocal,
  type LocalKind,
  type LocalSource,
} from "./local-state.js";
import { parseLocal } from "./local-text.js";
import { ValueWithoutFullDate } from "./value-without-full-date.js";

/** A `YearMonth` is stored as the first day of its month. */
const YEAR_MONTH: LocalKind = /* @__PURE__ */ localKind(YEAR_MONTH_FIELDS, {
  shape: "year-month",
  fieldNames: "year and month",
  counts: [2, 2],
  intlFields: "year month",
  fromFields: (calendar, [year, month]) =>
    calendar.toEpochDay(readYear(calendar, year), requireBetween(month, "monthOfYear", 1, calendar.monthsInYear), 1) *
    MILLIS_PER_DAY,
  reduce: (calendar, localMillis) => startOfMonth(calendar, epochDayOf(localMillis)) * MILLIS_PER_DAY,
  // Add to the month number and not to the date, because a Julian-Gregorian cutover may have skipped the 1st of the
  // start month or of the end month.
  shift({ calendar, DATE: date }, unit, amount) {
    const later = monthsLater(calendar, date, amount * monthsIn(calendar, unit));
    return new YearMonth(TRUSTED, calendar.toEpochDay(yearOf(later), monthOf(later), 1) * MILLIS_PER_DAY, calendar);
  },
  isoText: (value) => printDate(value.calendar, value.DATE).slice(0, -3),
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

  /** The class of the objects that `property()` returns. */
  static get Property(): typeof YearMonthProperty {
    return YearMonthProperty;
  }

  /** The current month in a zone, or in the default zone. */
  static now(zone?: ZoneOrChronology): YearMonth {
    return localNow(YEAR_MONTH, zone);
  }

  /** The month of a `Date` in the host's zone, read with its local (not UTC) getters. */
  static fromDateFields(date: Date): YearMonth {
    return new YearMonth(TRUSTED, localMillisOfDate(date), ISO_CALENDAR);
  }

  /** Reads ISO text such as `2024-01`, or text in a formatter's format. */
  static parse(text: string, formatter?: { parseLocalDate(text: string): LocalDate }): YearMonth {
    if (formatter !== undefined) return new YearMonth(useFormatter<LocalDate>(formatter, "parseLocalDate", text));
    return orThrow(parseLocal<YearMonth>(YEAR_MONTH, text));
  }

  /**
   * Reads a month from ISO text, or from text in a formatter's format. Returns `null` where `parse` would throw because
   * of the text.
   */
  static tryParse(text: string, formatter?: { parseLocalDate(text: string): LocalDate }): YearMonth | null {
    if (formatter === undefined) return orNull(parseLocal<YearMonth>(YEAR_MONTH, text));
    const date = tryFormatter<LocalDate>(formatter, "parseLocalDate", text);
    return date === null ? null : new YearMonth(date);
  }

  /**
   * Returns -1 if `a` is before `b`, 0 if they are at the same time, and 1 if `a` is after `b`. You can pass this
   * function directly to an array's `sort`.
   */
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

  /** The current month, in a zone or the default zone. With a zone's ID, use `now`. */
  constructor(zone?: DateTimeZone | Chronology);
  /** Takes the month from ISO text, from another local value, or from an instant as seen in a zone. */
  constructor(source: LocalSource, zone?: ZoneOrChronology);
  /** Takes the fields of any instant as seen in a zone. A number or an `Instant` has no fields without one. */
  constructor(instant: InstantLike | LocalSource, zone: ZoneOrChronology);
  /** The month with these fields. */
  constructor(year: number, monthOfYear: number, chronology?: Chronology);
  /** @internal */
  constructor(trusted: typeof TRUSTED, localMillis: number, calendar: Calendar);
  constructor(...args: unknown[]) {
    super();
    fillFromArguments(this, YEAR_MONTH, args);
  }

  /**
   * The text to store, such as `2024-01`. In another calendar, it is the ISO date of the month's first day, followed by
   * the calendar.
   */
  toJSON(): string {
    const calendar = storeCalendar(this.calendar);
    return calendar ? storeDate(this.millis) + calendar : storeDate(this.millis).slice(0, -3);
  }

  /** The date of a day in this month. */
  toLocalDate(dayOfMonth: number): LocalDate {
    const epochDay = readDate(this.calendar, this.getYear(), this.getMonthOfYear(), dayOfMonth);
    return localDateAt(epochDay * MILLIS_PER_DAY, this.calendar);
  }

  /** The interval from the start of this month to the start of the next, in a zone or the default zone. */
  toInterval(zone?: ZoneLike): Interval {
    const start = ({ millis }: YearMonth): DateTime => localDateAt(millis, this.calendar).toDateTimeAtStartOfDay(zone);
    return new Interval(start(this), start(this.plusMonths(1)));
  }

  /** A copy with the same year and month numbers in another calendar. */
  withChronologyRetainFields(chronology: Chronology): YearMonth {
    return new YearMonth(this.getValue(0), this.getValue(1), toChronology(chronology));
  }

  /**
   * Text such as `2024-01`, for a PostgreSQL `text` value. The `pg` driver calls this for a query parameter. If the
   * year and month are not Gregorian, it returns the text of `toJSON`.
   */
  override toPostgres(): string {
    return isGregorian(this) ? this.toString() : this.toJSON();
  }

  /** A `DateTime` copy of `base`, with the fields of this value in place of its own. */
  toDateTime(base: InstantLike): DateTime {
    return toDateTime(base).withFields(this);
  }

  /** The year. */
  getYear(): number {
    return fieldOf(this, YEAR);
  }

  /** The quarter of the year, 1 to 4. Throws in a calendar with 13 months, which has no quarters. */
  getQuarterOfYear(): number {
    return quarterOf(this.calendar, this.DATE);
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

  /** A copy that is the given number of years later. */
  plusYears(years: number): this {
    return addUnit(this, YEARS, years);
  }

  /** A copy that is the given number of years earlier. */
  minusYears(years: number): this {
    return addUnit(this, YEARS, years, -1);
  }

  /** A copy that is the given number of months later. */
  plusMonths(months: number): this {
    return addUnit(this, MONTHS, months);
  }

  /** A copy that is the given number of months earlier. */
  minusMonths(months: number): this {
    return addUnit(this, MONTHS, months, -1);
  }

  /** The year, as a {@link Property} object. */
  year(): YearMonthProperty {
    return propertyOf(this, YEAR);
  }

  /** The month, as a {@link Property} object. */
  monthOfYear(): YearMonthProperty {
    return propertyOf(this, MONTH_OF_YEAR);
  }
}

export declare namespace YearMonth {
  /** One field of a `YearMonth`, as `property()` returns it. */
  export type Property = YearMonthProperty;
}
