import { readYear, startOfMonth } from "../../calendar/dates.js";
import { ISO_UTC, type Chronology } from "../../chrono/chronology.js";
import { MONTH_OF_YEAR, YEAR, type FieldRule } from "../../chrono/field-rules.js";
import { MONTHS, YEARS } from "../../chrono/units.js";
import { requireBetween } from "../../support/checks.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { printDate, storeCalendar, storeDate } from "../../text/iso-print.js";
import type { ZoneLike } from "../../zone/date-time-zone.js";
import { TRUSTED } from "../../support/value.js";
import type { InstantLike } from "../../support/instants.js";
import type { ZoneOrChronology } from "../arguments/read-instant.js";
import { DateTime } from "../instants/date-time.js";
import type { ReadablePartial } from "../fields/value-with-fields.js";
import { useFormatter } from "../arguments/read-instant.js";
import { Interval } from "../spans/interval.js";
import { LocalDate } from "./local-date.js";
import { initLocal, localMillisOfDate, parseLocal, type LocalKind } from "./local-state.js";
import { PartialValue } from "./value-without-full-date.js";
import { YearMonthProperty } from "../properties/property.js";

/** A month is held as its first day. */
const KIND: LocalKind = {
  shape: "date",
  fields: "year and month",
  counts: [2, 2],
  needs: [YEAR],
  fromFields: (calendar, [year, month]) =>
    calendar.toEpochDay(readYear(calendar, year), requireBetween(month, "monthOfYear", 1, calendar.monthsInYear), 1) *
    MILLIS_PER_DAY,
  reduce: (calendar, localMillis) => startOfMonth(calendar, epochDayOf(localMillis)) * MILLIS_PER_DAY,
};

/** A month of a year, such as a card's expiry. */
export class YearMonth extends PartialValue<YearMonthProperty, YearMonth> {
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
    return new YearMonth(null, zone);
  }

  /** The month that a `Date` shows in the host's zone, by its own getters. */
  static fromDateFields(date: Date): YearMonth {
    return new YearMonth(TRUSTED, localMillisOfDate(date), ISO_UTC);
  }

  /** Reads ISO text such as `2024-01`, or text in a formatter's format. */
  static parse(text: string, formatter?: { parseLocalDate(text: string): LocalDate }): YearMonth {
    if (formatter !== undefined) return new YearMonth(useFormatter<LocalDate>(formatter, "parseLocalDate", text));
    return new YearMonth(TRUSTED, ...parseLocal(text, KIND));
  }

  /** The current month, in a zone or the default zone. */
  constructor(zone?: ZoneOrChronology);
  /** The month of an instant in a zone, or of ISO text or another local value. */
  constructor(source: InstantLike | ReadablePartial | string, zone?: ZoneOrChronology);
  /** The month with these fields. */
  constructor(year: number, monthOfYear: number, chronology?: Chronology | null);
  /** @internal */
  constructor(trusted: typeof TRUSTED, localMillis: number, base: Chronology);
  constructor(...args: unknown[]) {
    super();
    initLocal(this, args, KIND);
  }

  /** @internal */
  at(localMillis: number): this {
    return new YearMonth(TRUSTED, localMillis, this.base) as this;
  }

  /** @internal */
  makeProperty(rule: FieldRule): YearMonthProperty {
    return new YearMonthProperty(this, rule);
  }

  /** @internal */
  rules(): FieldRule[] {
    return [YEAR, MONTH_OF_YEAR];
  }

  /** @internal */
  intlFields(): string {
    return "year month";
  }

  /** @internal */
  isoText(): string {
    return printDate(this.base.calendar, this.date).slice(0, -3);
  }

  /** The ISO month. In another calendar, the ISO date of the month's first day, and the calendar. */
  toJSON(): string {
    const calendar = storeCalendar(this.base.calendar);
    return calendar ? storeDate(this.millis) + calendar : storeDate(this.millis).slice(0, -3);
  }

  /** A day of this month. */
  toLocalDate(dayOfMonth: number): LocalDate {
    return new LocalDate(this.getYear(), this.getMonthOfYear(), dayOfMonth, this.base);
  }

  /** The whole of this month in a zone, or in the default zone. */
  toInterval(zone: ZoneLike = null): Interval {
    const start = ({ millis }: YearMonth): DateTime =>
      new LocalDate(TRUSTED, millis, this.base).toDateTimeAtStartOfDay(zone);
    return new Interval(start(this), start(this.plusMonths(1)));
  }

  /** The same fields in another calendar. */
  withChronologyRetainFields(chronology: Chronology | null): YearMonth {
    return new YearMonth(this.getValue(0), this.getValue(1), chronology);
  }

  /** Another instant with these fields in place of its own. */
  toDateTime(base: InstantLike): DateTime {
    return DateTime.from(base).withFields(this);
  }

  /** The year. */
  getYear(): number {
    return this.read(YEAR);
  }

  /** The month, from 1. */
  getMonthOfYear(): number {
    return this.read(MONTH_OF_YEAR);
  }

  /** A copy with the year set. */
  withYear(year: number): this {
    return this.set(YEAR, year);
  }

  /** A copy with the month set. */
  withMonthOfYear(monthOfYear: number): this {
    return this.set(MONTH_OF_YEAR, monthOfYear);
  }

  /** A copy some years later. */
  plusYears(years: number): this {
    return this.add(YEARS, years);
  }

  /** A copy some years earlier. */
  minusYears(years: number): this {
    return this.add(YEARS, years, -1);
  }

  /** A copy some months later. */
  plusMonths(months: number): this {
    return this.add(MONTHS, months);
  }

  /** A copy some months earlier. */
  minusMonths(months: number): this {
    return this.add(MONTHS, months, -1);
  }

  /** The year, as a property. */
  year(): YearMonthProperty {
    return this.makeProperty(YEAR);
  }

  /** The month, as a property. */
  monthOfYear(): YearMonthProperty {
    return this.makeProperty(MONTH_OF_YEAR);
  }
}

export declare namespace YearMonth {
  /** A field bound to a `YearMonth`. */
  export type Property = YearMonthProperty;
}
