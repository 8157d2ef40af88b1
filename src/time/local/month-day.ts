import { dayOf, monthOf, yearOf, type Calendar } from "../../calendar/calendar.js";
import { moveToMonth, readDate, startOfYear } from "../../calendar/dates.js";
import { ISO_UTC, type Chronology } from "../../chrono/chronology.js";
import { DAY_OF_MONTH, MONTH_OF_YEAR, type FieldRule } from "../../chrono/field-rules.js";
import { DAYS, MONTHS, type Unit } from "../../chrono/units.js";
import { epochDayOf, floorMod, MILLIS_PER_DAY } from "../../support/math.js";
import { printDate, storeCalendar, storeDate } from "../../text/iso-print.js";
import { TRUSTED } from "../../support/value.js";
import type { InstantLike } from "../../support/instants.js";
import type { ZoneOrChronology } from "../arguments/read-instant.js";
import { DateTime } from "../instants/date-time.js";
import type { ReadablePartial } from "../fields/value-with-fields.js";
import { useFormatter } from "../arguments/read-instant.js";
import { LocalDate } from "./local-date.js";
import { initLocal, localMillisOfDate, parseLocal, type LocalKind } from "./local-state.js";
import { PartialValue } from "./value-without-full-date.js";
import { MonthDayProperty } from "../properties/property.js";

/** The first leap year from 1970, which has every month and day. A `MonthDay` is held as a date in it. */
function referenceYear(calendar: Calendar): number {
  let year = yearOf(calendar.toDate(0));
  while (startOfYear(calendar, year + 1) - startOfYear(calendar, year) < calendar.longestYear) year++;
  return year;
}

const KIND: LocalKind = {
  shape: "date",
  fields: "month and day",
  counts: [2, 2],
  needs: [DAY_OF_MONTH],
  fromFields: (calendar, [month, day]) => readDate(calendar, referenceYear(calendar), month, day) * MILLIS_PER_DAY,
  fromText(calendar, text) {
    const match = /^\s*--(\d\d?)-?(\d\d?)\s*$/.exec(text);
    return match ? this.fromFields(calendar, [+match[1], +match[2]]) : undefined;
  },
  reduce(calendar, localMillis) {
    const date = calendar.toDate(epochDayOf(localMillis));
    return this.fromFields(calendar, [monthOf(date), dayOf(date)]);
  },
};

/** A day that comes every year, such as an anniversary. February has 29 days, and arithmetic wraps at the year's end. */
export class MonthDay extends PartialValue<MonthDayProperty, MonthDay> {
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
    return new MonthDay(null, zone);
  }

  /** The month and day that a `Date` shows in the host's zone, by its own getters. */
  static fromDateFields(date: Date): MonthDay {
    return new MonthDay(TRUSTED, localMillisOfDate(date), ISO_UTC);
  }

  /** Reads ISO text such as `--12-25` or a whole date, or text in a formatter's format. */
  static parse(text: string, formatter?: { parseLocalDate(text: string): LocalDate }): MonthDay {
    if (formatter !== undefined) return new MonthDay(useFormatter<LocalDate>(formatter, "parseLocalDate", text));
    return new MonthDay(TRUSTED, ...parseLocal(text, KIND));
  }

  /** The current month and day, in a zone or the default zone. */
  constructor(zone?: ZoneOrChronology);
  /** The month and day of an instant in a zone, or of ISO text or another local value. */
  constructor(source: InstantLike | ReadablePartial | string, zone?: ZoneOrChronology);
  /** The day with these fields. */
  constructor(monthOfYear: number, dayOfMonth: number, chronology?: Chronology | null);
  /** @internal */
  constructor(trusted: typeof TRUSTED, localMillis: number, base: Chronology);
  constructor(...args: unknown[]) {
    super();
    initLocal(this, args, KIND);
  }

  /** @internal */
  at(localMillis: number): this {
    return new MonthDay(TRUSTED, localMillis, this.base) as this;
  }

  /** @internal */
  makeProperty(rule: FieldRule): MonthDayProperty {
    return new MonthDayProperty(this, rule);
  }

  /** @internal */
  rules(): FieldRule[] {
    return [MONTH_OF_YEAR, DAY_OF_MONTH];
  }

  /** @internal */
  override shift(millis: number, unit: Unit, amount: number): number {
    const { calendar } = this.base;
    const epochDay = epochDayOf(millis);
    const date = calendar.toDate(epochDay);
    const first = startOfYear(calendar, yearOf(date));
    const wrap = (index: number, count: number): number => floorMod(index + (amount % count), count);
    const moved =
      unit === DAYS
        ? first + wrap(epochDay - first, calendar.longestYear)
        : moveToMonth(
            calendar,
            epochDay,
            yearOf(date),
            wrap(monthOf(date) - 1, calendar.monthsInYear) + 1,
            dayOf(date),
          );
    return moved * MILLIS_PER_DAY;
  }

  /** @internal */
  intlFields(): string {
    return "month day";
  }

  /** @internal */
  isoText(): string {
    return `-${printDate(this.base.calendar, this.date).slice(-6)}`;
  }

  /** Text such as `--12-25`. In another calendar, an ISO date on which this day fell, and the calendar. */
  toJSON(): string {
    const calendar = storeCalendar(this.base.calendar);
    return calendar ? storeDate(this.millis) + calendar : this.isoText();
  }

  /** This day in a year. 29 February in a common year throws. */
  toLocalDate(year: number): LocalDate {
    return new LocalDate(year, this.getMonthOfYear(), this.getDayOfMonth(), this.base);
  }

  /** The same fields in another calendar. */
  withChronologyRetainFields(chronology: Chronology | null): MonthDay {
    return new MonthDay(this.getValue(0), this.getValue(1), chronology);
  }

  /** Another instant with these fields in place of its own. */
  toDateTime(base: InstantLike): DateTime {
    return DateTime.from(base).withFields(this);
  }

  /** The month, from 1. */
  getMonthOfYear(): number {
    return this.read(MONTH_OF_YEAR);
  }

  /** The day of the month, from 1. */
  getDayOfMonth(): number {
    return this.read(DAY_OF_MONTH);
  }

  /** A copy with the month set. A day past its end becomes its last. */
  withMonthOfYear(monthOfYear: number): this {
    return this.set(MONTH_OF_YEAR, monthOfYear);
  }

  /** A copy with the day of the month set. */
  withDayOfMonth(dayOfMonth: number): this {
    return this.set(DAY_OF_MONTH, dayOfMonth);
  }

  /** A copy some months later. A day past the month's end becomes its last. */
  plusMonths(months: number): this {
    return this.add(MONTHS, months);
  }

  /** A copy some months earlier. */
  minusMonths(months: number): this {
    return this.add(MONTHS, months, -1);
  }

  /** A copy some days later. */
  plusDays(days: number): this {
    return this.add(DAYS, days);
  }

  /** A copy some days earlier. */
  minusDays(days: number): this {
    return this.add(DAYS, days, -1);
  }

  /** The month, as a property. */
  monthOfYear(): MonthDayProperty {
    return this.makeProperty(MONTH_OF_YEAR);
  }

  /** The day of the month, as a property. */
  dayOfMonth(): MonthDayProperty {
    return this.makeProperty(DAY_OF_MONTH);
  }
}

export declare namespace MonthDay {
  /** A field bound to a `MonthDay`. */
  export type Property = MonthDayProperty;
}
