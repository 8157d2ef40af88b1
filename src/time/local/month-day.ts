import { dayOf, monthOf, type Calendar } from "../../calendar/calendar.js";
import { dateOrRefusal, quarterOf, referenceYear, shownYear } from "../../calendar/dates.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import type { TemporalPlain } from "../../calendar/temporal.js";
import { toChronology } from "../../chrono/chronologies.js";
import { calendarOf, type Chronology } from "../../chrono/chronology.js";
import { DAY_OF_MONTH, MONTH_OF_YEAR } from "../../chrono/field-rules.js";
import { fieldOf } from "../../chrono/field-state.js";
import { MONTH_DAY_FIELDS } from "../../chrono/local-fields.js";
import { DAYS, MONTHS, shiftInYear } from "../../chrono/units.js";
import { hasMethods, parseRefusal } from "../../support/checks.js";
import type { InstantLike } from "../../support/instants.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { orNull, orThrow, type Refusal } from "../../support/refusal.js";
import { TRUSTED } from "../../support/value.js";
import { printDate, storeCalendar, storeDate } from "../../text/iso/print.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { extremeOf } from "../arguments/order.js";
import { tryFormatter, useFormatter } from "../arguments/read-formatter.js";
import type { ZoneOrChronology } from "../arguments/read-zone.js";
import { addUnit, propertyOf, withRule } from "../fields/operations.js";
import { toDateTime, type DateTime } from "../instants/date-time.js";
import { MonthDayProperty } from "../properties/property.js";
import { localMillisOfDate } from "./host-date.js";
import { LocalDate } from "./local-date.js";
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

function inReferenceYear(calendar: Calendar, month: unknown, day: unknown): number | Refusal {
  const epochDay = dateOrRefusal(calendar, referenceYear(calendar), month, day);
  return typeof epochDay === "number" ? epochDay * MILLIS_PER_DAY : epochDay;
}

/** The methods of a `DateTimeFormatter` that decide which year is used for text without a year. */
interface YearSettings {
  getChronology(): Chronology | null;
  getDefaultYear(): number;
  withDefaultYear(year: number): unknown;
}

/**
 * Returns a formatter that reads text without a year. Unless the caller chose another year than the usual default, 2000,
 * it uses a leap year of its calendar, so that a leap day parses.
 */
function inLeapYear(formatter: unknown): unknown {
  if (!hasMethods(formatter, "getChronology", "getDefaultYear", "withDefaultYear")) return formatter;
  const settings = formatter as YearSettings;
  if (settings.getDefaultYear() !== 2000) return formatter;
  const chronology = settings.getChronology();
  if (!chronology) return settings.withDefaultYear(2000);
  const calendar = calendarOf(chronology);
  return settings.withDefaultYear(shownYear(calendar, referenceYear(calendar)));
}

/** A `MonthDay` is stored as a date in a leap year. */
const MONTH_DAY: LocalKind = /* @__PURE__ */ localKind(MONTH_DAY_FIELDS, {
  shape: "date",
  fieldNames: "month and day",
  counts: [2, 2],
  intlFields: "month day",
  fromFields: (calendar, [month, day]) => orThrow(inReferenceYear(calendar, month, day)),
  fromText(calendar, text) {
    const match = /^\s*(?:(?:--)?(0\d|1[0-3])-?(\d\d)|--(\d\d?)-(\d\d?))(?:\[u-ca=iso8601\])?\s*$/.exec(text);
    if (match) return inReferenceYear(calendar, +(match[1] ?? match[3]), +(match[2] ?? match[4]));
    if (/^\s*[-+]?(?:\d+-(?:\d+-\d|\d{3}|W\d+-\d)|\d{7}|\d+W\d{3})/i.test(text)) return undefined;
    return parseRefusal(text, 0, "expected a month and a day such as --12-25, or a whole date");
  },
  reduce(calendar, localMillis) {
    const date = calendar.toDate(epochDayOf(localMillis));
    return orThrow(inReferenceYear(calendar, monthOf(date), dayOf(date)));
  },
  shift: ({ calendar, millis }, unit, amount) =>
    new MonthDay(TRUSTED, shiftInYear(calendar, millis, unit, amount), calendar),
  isoText: (value) => `-${printDate(value.calendar, value.DATE).slice(-6)}`,
  of: (localMillis, calendar) => new MonthDay(TRUSTED, localMillis, calendar),
  at: ({ calendar }, millis) => new MonthDay(TRUSTED, millis, calendar),
  property: (value: MonthDay, rule) => new MonthDayProperty(value, rule),
});

/**
 * A month and a day without a year, such as an anniversary. It is immutable. February always has 29 days, and
 * arithmetic wraps around at the end of the year.
 * @example
 * ```ts
 * new MonthDay(12, 31).plusDays(1); // => --01-01
 * ```
 * @category Dates and times
 */
export class MonthDay extends ValueWithoutFullDate<MonthDayProperty, MonthDay | TemporalPlain<"PlainMonthDay">> {
  /** The index of the month among the fields. */
  static readonly MONTH_OF_YEAR = 0;
  /** The index of the day among the fields. */
  static readonly DAY_OF_MONTH = 1;

  /** The class of the objects that `property()` returns. */
  static get Property(): typeof MonthDayProperty {
    return MonthDayProperty;
  }

  /** The current month and day in a zone, or in the default zone. */
  static now(zone?: ZoneOrChronology): MonthDay {
    return localNow(MONTH_DAY, zone);
  }

  /** The month and day of a `Date` in the host's zone, read with its local (not UTC) getters. */
  static fromDateFields(date: Date): MonthDay {
    return new MonthDay(TRUSTED, localMillisOfDate(date), ISO_CALENDAR);
  }

  /** Reads ISO text such as `--12-25` or a full date, or text in a formatter's format. */
  static parse(text: string, formatter?: { parseLocalDate(text: string): LocalDate }): MonthDay {
    if (formatter !== undefined)
      return new MonthDay(useFormatter<LocalDate>(inLeapYear(formatter), "parseLocalDate", text));
    return orThrow(parseLocal<MonthDay>(MONTH_DAY, text));
  }

  /**
   * Reads a month and day from ISO text, or from text in a formatter's format. Returns `null` where `parse` would throw
   * because of the text.
   */
  static tryParse(text: string, formatter?: { parseLocalDate(text: string): LocalDate }): MonthDay | null {
    if (formatter === undefined) return orNull(parseLocal<MonthDay>(MONTH_DAY, text));
    const date = tryFormatter<LocalDate>(inLeapYear(formatter), "parseLocalDate", text);
    return date === null ? null : new MonthDay(date);
  }

  /**
   * Returns -1 if `a` is before `b`, 0 if they are at the same time, and 1 if `a` is after `b`. You can pass this
   * function directly to an array's `sort`.
   */
  static compare(
    this: void,
    a: MonthDay | TemporalPlain<"PlainMonthDay">,
    b: MonthDay | TemporalPlain<"PlainMonthDay">,
  ): number {
    return compareLocal(MONTH_DAY, a, b);
  }

  /** The earliest of one or more values. */
  static min(this: void, ...values: (MonthDay | TemporalPlain<"PlainMonthDay">)[]): MonthDay {
    return toLocal<MonthDay>(MONTH_DAY, extremeOf(values, MonthDay.compare, -1));
  }

  /** The latest of one or more values. */
  static max(this: void, ...values: (MonthDay | TemporalPlain<"PlainMonthDay">)[]): MonthDay {
    return toLocal<MonthDay>(MONTH_DAY, extremeOf(values, MonthDay.compare, 1));
  }

  /** The current month and day, in a zone or the default zone. With a zone's ID, use `now`. */
  constructor(zone?: DateTimeZone | Chronology);
  /** Takes the month and day from ISO text, from another local value, or from an instant as seen in a zone. */
  constructor(source: LocalSource, zone?: ZoneOrChronology);
  /** Takes the fields of any instant as seen in a zone. A number or an `Instant` has no fields without one. */
  constructor(instant: InstantLike | LocalSource, zone: ZoneOrChronology);
  /** The month and day with these fields. */
  constructor(monthOfYear: number, dayOfMonth: number, chronology?: Chronology);
  /** @internal */
  constructor(trusted: typeof TRUSTED, localMillis: number, calendar: Calendar);
  constructor(...args: unknown[]) {
    super();
    fillFromArguments(this, MONTH_DAY, args);
  }

  /**
   * The text to store, such as `--12-25`. In another calendar, it is an ISO date that fell on this month and day,
   * followed by the calendar.
   */
  toJSON(): string {
    const calendar = storeCalendar(this.calendar);
    return calendar ? storeDate(this.millis) + calendar : this.toString();
  }

  /**
   * The date of this month and day in a year.
   * @throws {@link IllegalFieldValueError} for 29 February in a year that is not a leap year.
   * @example
   * ```ts
   * new MonthDay(2, 29).toLocalDate(2024); // => 2024-02-29
   * new MonthDay(2, 29).toLocalDate(2025); // throws IllegalFieldValueError
   * ```
   */
  toLocalDate(year: number): LocalDate {
    return new LocalDate(year, this.getMonthOfYear(), this.getDayOfMonth(), this.getChronology());
  }

  /** A copy with the same month and day numbers in another calendar. */
  withChronologyRetainFields(chronology: Chronology): MonthDay {
    return new MonthDay(this.getValue(0), this.getValue(1), toChronology(chronology));
  }

  /**
   * Text such as `--12-25`, for a PostgreSQL `text` value. The `pg` driver calls this for a query parameter. If the
   * month and day differ from those in the ISO calendar, it returns the text of `toJSON`.
   */
  override toPostgres(): string {
    const isoText = new MonthDay(TRUSTED, this.millis, ISO_CALENDAR).toString();
    return isoText === this.toString() ? isoText : this.toJSON();
  }

  /** A `DateTime` copy of `base`, with the fields of this value in place of its own. */
  toDateTime(base: InstantLike): DateTime {
    return toDateTime(base).withFields(this);
  }

  /** The quarter of the year, 1 to 4. Throws in a calendar with 13 months, which has no quarters. */
  getQuarterOfYear(): number {
    return quarterOf(this.calendar, this.DATE);
  }

  /** The month, from 1. */
  getMonthOfYear(): number {
    return fieldOf(this, MONTH_OF_YEAR);
  }

  /** The day of the month, from 1. */
  getDayOfMonth(): number {
    return fieldOf(this, DAY_OF_MONTH);
  }

  /** A copy with the month set. If that month is too short for the day, the result is its last day. */
  withMonthOfYear(monthOfYear: number): this {
    return withRule(this, MONTH_OF_YEAR, monthOfYear);
  }

  /** A copy with the day of the month set. */
  withDayOfMonth(dayOfMonth: number): this {
    return withRule(this, DAY_OF_MONTH, dayOfMonth);
  }

  /**
   * A copy that is the given number of months later. If the new month is too short for the day, the result is its last
   * day.
   */
  plusMonths(months: number): this {
    return addUnit(this, MONTHS, months);
  }

  /** A copy that is the given number of months earlier. */
  minusMonths(months: number): this {
    return addUnit(this, MONTHS, months, -1);
  }

  /** A copy that is the given number of days later. */
  plusDays(days: number): this {
    return addUnit(this, DAYS, days);
  }

  /** A copy that is the given number of days earlier. */
  minusDays(days: number): this {
    return addUnit(this, DAYS, days, -1);
  }

  /** The month, as a {@link Property} object. */
  monthOfYear(): MonthDayProperty {
    return propertyOf(this, MONTH_OF_YEAR);
  }

  /** The day of the month, as a {@link Property} object. */
  dayOfMonth(): MonthDayProperty {
    return propertyOf(this, DAY_OF_MONTH);
  }
}

export declare namespace MonthDay {
  /** One field of a `MonthDay`, as `property()` returns it. */
  export type Property = MonthDayProperty;
}
