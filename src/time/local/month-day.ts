import { dayOf, monthOf, type Calendar } from "../../calendar/calendar.js";
import { dateOrRefusal, quarterOf, referenceYear, shownYear } from "../../calendar/dates.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import type { TemporalPlain } from "../../calendar/temporal.js";
import { calendarOf, type Chronology } from "../../chrono/chronology.js";
import { DAY_OF_MONTH, MONTH_OF_YEAR } from "../../chrono/field-rules.js";
import { fieldOf } from "../../chrono/field-state.js";
import { MONTH_DAY_FIELDS, type PartialLike } from "../../chrono/local-fields.js";
import { DAYS, MONTHS, shiftInYear } from "../../chrono/units.js";
import { hasMethods, parseRefusal } from "../../support/checks.js";
import { currentMillis, type InstantLike } from "../../support/instants.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { orNull, orThrow, type Refusal } from "../../support/refusal.js";
import { TRUSTED } from "../../support/value.js";
import { printDate, storeCalendar, storeDate } from "../../text/iso/print.js";
import { extremeOf } from "../arguments/order.js";
import { tryFormatter, useFormatter } from "../arguments/read-formatter.js";
import type { ZoneOrChronology } from "../arguments/read-zone.js";
import { addUnit, propertyOf, withRule } from "../fields/operations.js";
import { toDateTime, type DateTime } from "../instants/date-time.js";
import { MonthDayProperty } from "../properties/property.js";
import { localMillisOfDate } from "./host-date.js";
import { LocalDate } from "./local-date.js";
import { compareLocal, fillFromArguments, localKind, toLocal, type LocalKind } from "./local-state.js";
import { parseLocal } from "./local-text.js";
import { ValueWithoutFullDate } from "./value-without-full-date.js";

function inReferenceYear(calendar: Calendar, month: unknown, day: unknown): number | Refusal {
  const epochDay = dateOrRefusal(calendar, referenceYear(calendar), month, day);
  return typeof epochDay === "number" ? epochDay * MILLIS_PER_DAY : epochDay;
}

/** The members of a `DateTimeFormatter` that decide the year of a date that has none. */
interface YearSettings {
  getChronology(): Chronology | null;
  getDefaultYear(): number;
  withDefaultYear(year: number): unknown;
}

/** A formatter's default year, 2000, is a leap year in the ISO calendar. Another calendar needs a leap year of its own. */
function inLeapYear(formatter: unknown): unknown {
  if (!hasMethods(formatter, "getChronology", "getDefaultYear", "withDefaultYear")) return formatter;
  const settings = formatter as YearSettings;
  const chronology = settings.getChronology();
  if (!chronology || settings.getDefaultYear() !== 2000) return formatter;
  const calendar = calendarOf(chronology);
  return settings.withDefaultYear(shownYear(calendar, referenceYear(calendar)));
}

/** A day is held as a date in a leap year. */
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
  isoText: (value) => `-${printDate(value.calendar, value.packedDate).slice(-6)}`,
  of: (localMillis, calendar) => new MonthDay(TRUSTED, localMillis, calendar),
  at: ({ calendar }, millis) => new MonthDay(TRUSTED, millis, calendar),
  property: (value: MonthDay, rule) => new MonthDayProperty(value, rule),
});

/**
 * A day that comes every year, such as an anniversary. It is immutable. February has 29 days, and arithmetic wraps at
 * the year's end.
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

  /** The class of this value's properties. */
  static get Property(): typeof MonthDayProperty {
    return MonthDayProperty;
  }

  /** The current month and day in a zone, or in the default zone. */
  static now(zone: ZoneOrChronology = null): MonthDay {
    return new MonthDay(currentMillis(), zone);
  }

  /** The month and day that a `Date` shows in the host's zone, by its own getters. */
  static fromDateFields(date: Date): MonthDay {
    return new MonthDay(TRUSTED, localMillisOfDate(date), ISO_CALENDAR);
  }

  /** Reads ISO text such as `--12-25` or a whole date, or text in a formatter's format. */
  static parse(text: string, formatter?: { parseLocalDate(text: string): LocalDate }): MonthDay {
    if (formatter !== undefined)
      return new MonthDay(useFormatter<LocalDate>(inLeapYear(formatter), "parseLocalDate", text));
    return orThrow(parseLocal<MonthDay>(MONTH_DAY, text));
  }

  /** Reads a month and day from ISO text or a formatter's, or returns `null` for text that `parse` would refuse. */
  static tryParse(text: string, formatter?: { parseLocalDate(text: string): LocalDate }): MonthDay | null {
    if (formatter === undefined) return orNull(parseLocal<MonthDay>(MONTH_DAY, text));
    const date = tryFormatter<LocalDate>(inLeapYear(formatter), "parseLocalDate", text);
    return date === null ? null : new MonthDay(date);
  }

  /** -1, 0 or 1, as the first value is before, at or after the second. It can be passed to `sort` as it is. */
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

  /** The current month and day, in a zone or the default zone. */
  constructor(zone?: NonNullable<ZoneOrChronology>);
  /** The month and day of an instant in a zone, or of ISO text or another local value. */
  constructor(source: NonNullable<InstantLike> | PartialLike | string, zone?: ZoneOrChronology);
  /**
   * The month and day of an instant, ISO text or another local value, or today's for `null`.
   * @deprecated A `null` from a database or a form silently becomes the present. Test for it, and call `MonthDay.now()` for the present.
   */
  constructor(source: InstantLike | PartialLike | string, zone?: ZoneOrChronology);
  /**
   * The present, in a zone that may be `null`.
   * @deprecated A `null` that was meant as a source gives the present. Call `MonthDay.now(zone)`.
   */
  constructor(zone?: ZoneOrChronology);
  /** The day with these fields. */
  constructor(monthOfYear: number, dayOfMonth: number, chronology?: Chronology | null);
  /** @internal */
  constructor(trusted: typeof TRUSTED, localMillis: number, calendar: Calendar);
  constructor(...args: unknown[]) {
    super();
    fillFromArguments(this, MONTH_DAY, args);
  }

  /** Text such as `--12-25`. In another calendar, an ISO date on which this day fell, and the calendar. */
  toJSON(): string {
    const calendar = storeCalendar(this.calendar);
    return calendar ? storeDate(this.millis) + calendar : this.toString();
  }

  /**
   * This day in a year.
   * @throws {@link IllegalFieldValueError} for 29 February in a common year.
   * @example
   * ```ts
   * new MonthDay(2, 29).toLocalDate(2024); // => 2024-02-29
   * new MonthDay(2, 29).toLocalDate(2025); // throws IllegalFieldValueError
   * ```
   */
  toLocalDate(year: number): LocalDate {
    return new LocalDate(year, this.getMonthOfYear(), this.getDayOfMonth(), this.getChronology());
  }

  /** The day that has these numbers in another calendar. */
  withChronologyRetainFields(chronology: Chronology | null): MonthDay {
    return new MonthDay(this.getValue(0), this.getValue(1), chronology);
  }

  /** Text such as `--12-25`, for a `text` parameter of `pg`. Where the calendar's days are not ISO's, the stored form. */
  override toPostgres(): string {
    const isoText = new MonthDay(TRUSTED, this.millis, ISO_CALENDAR).toString();
    return isoText === this.toString() ? isoText : this.toJSON();
  }

  /** Another instant with these fields in place of its own. */
  toDateTime(base: InstantLike): DateTime {
    return toDateTime(base).withFields(this);
  }

  /** The quarter of the year, 1 to 4. A calendar of thirteen months has none, and throws. */
  getQuarterOfYear(): number {
    return quarterOf(this.calendar, this.packedDate);
  }

  /** The month, from 1. */
  getMonthOfYear(): number {
    return fieldOf(this, MONTH_OF_YEAR);
  }

  /** The day of the month, from 1. */
  getDayOfMonth(): number {
    return fieldOf(this, DAY_OF_MONTH);
  }

  /** A copy with the month set. A day past its end becomes its last. */
  withMonthOfYear(monthOfYear: number): this {
    return withRule(this, MONTH_OF_YEAR, monthOfYear);
  }

  /** A copy with the day of the month set. */
  withDayOfMonth(dayOfMonth: number): this {
    return withRule(this, DAY_OF_MONTH, dayOfMonth);
  }

  /** A copy some months later. A day past the month's end becomes its last. */
  plusMonths(months: number): this {
    return addUnit(this, MONTHS, months);
  }

  /** A copy some months earlier. */
  minusMonths(months: number): this {
    return addUnit(this, MONTHS, months, -1);
  }

  /** A copy some days later. */
  plusDays(days: number): this {
    return addUnit(this, DAYS, days);
  }

  /** A copy some days earlier. */
  minusDays(days: number): this {
    return addUnit(this, DAYS, days, -1);
  }

  /** The month, as a property. */
  monthOfYear(): MonthDayProperty {
    return propertyOf(this, MONTH_OF_YEAR);
  }

  /** The day of the month, as a property. */
  dayOfMonth(): MonthDayProperty {
    return propertyOf(this, DAY_OF_MONTH);
  }
}

export declare namespace MonthDay {
  /** A field bound to a `MonthDay`. */
  export type Property = MonthDayProperty;
}
