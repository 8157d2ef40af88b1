import { DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import type { DateTimeField } from "../../chrono/date-time-field.js";
import { readDate } from "../../calendar/dates.js";
import { ISO_UTC, type Chronology } from "../../chrono/chronology.js";
import { DAY_OF_MONTH, MONTH_OF_YEAR, YEAR, type FieldRule } from "../../chrono/field-rules.js";
import { isTimeOfDay, type Unit } from "../../chrono/units.js";
import { itemAt, typeError } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { printDate, storeCalendar, storeDate } from "../../text/iso-print.js";
import type { ZoneLike } from "../../zone/date-time-zone.js";
import { toZone } from "../../zone/registry.js";
import { firstInstantFrom } from "../../zone/resolver.js";
import { TRUSTED } from "../../support/value.js";
import type { InstantLike } from "../../support/instants.js";
import type { ZoneOrChronology } from "../arguments/read-instant.js";
import { DateTime } from "../instants/date-time.js";
import type { ReadablePartial } from "../fields/value-with-fields.js";
import { useFormatter } from "../arguments/read-instant.js";
import { DateValue } from "../fields/value-with-date.js";
import { Interval } from "../spans/interval.js";
import { LocalDateTime } from "./local-date-time.js";
import { dateWithFields, initLocal, localMillisOfDate, parseLocal, type LocalKind } from "./local-state.js";
import { LocalTime } from "./local-time.js";
import { LocalDateProperty } from "../properties/property.js";

const KIND: LocalKind = {
  shape: "date",
  fields: "year, month and day",
  counts: [3, 3],
  needs: [YEAR, DAY_OF_MONTH],
  fromFields: (calendar, [year, month, day]) => readDate(calendar, year, month, day) * MILLIS_PER_DAY,
  reduce: (_, localMillis) => epochDayOf(localMillis) * MILLIS_PER_DAY,
};

/** A date without a time or a zone, such as a birthday. */
export class LocalDate extends DateValue<LocalDateProperty, LocalDate> implements ReadablePartial {
  /** The class of this value's properties. */
  static get Property(): typeof LocalDateProperty {
    return LocalDateProperty;
  }

  /** The current date in a zone, or in the default zone. */
  static now(zone: ZoneOrChronology = null): LocalDate {
    return new LocalDate(null, zone);
  }

  /** The date that a `Date` shows in the host's zone, by its own getters. */
  static fromDateFields(date: Date): LocalDate {
    return new LocalDate(TRUSTED, localMillisOfDate(date), ISO_UTC);
  }

  /** Reads ISO text such as `2024-01-05`, or text in a formatter's format. */
  static parse(text: string, formatter?: { parseLocalDate(text: string): LocalDate }): LocalDate {
    if (formatter !== undefined) return useFormatter(formatter, "parseLocalDate", text);
    return new LocalDate(TRUSTED, ...parseLocal(text, KIND));
  }

  /** The current date, in a zone or the default zone. */
  constructor(zone?: ZoneOrChronology);
  /** The date of an instant in a zone, or of ISO text or another local value. */
  constructor(source: InstantLike | ReadablePartial | string, zone?: ZoneOrChronology);
  /** The date with these fields. */
  constructor(year: number, monthOfYear: number, dayOfMonth: number, chronology?: Chronology | null);
  /** @internal */
  constructor(trusted: typeof TRUSTED, localMillis: number, base: Chronology);
  constructor(...args: unknown[]) {
    super();
    initLocal(this, args, KIND);
  }

  /** @internal */
  at(localMillis: number): this {
    return new LocalDate(TRUSTED, localMillis, this.base) as this;
  }

  /** @internal */
  makeProperty(rule: FieldRule): LocalDateProperty {
    return new LocalDateProperty(this, rule);
  }

  /** @internal */
  hasField(rule: FieldRule): boolean {
    return this.hasUnit(rule.unit);
  }

  /** @internal */
  hasUnit(unit: Unit): boolean {
    return !isTimeOfDay(unit);
  }

  /** @internal */
  intlFields(): string {
    return "year month day";
  }

  /** @internal */
  isoText(): string {
    return printDate(this.base.calendar, this.date);
  }

  /** The ISO date, and the calendar if it is another. */
  toJSON(): string {
    return storeDate(this.millis) + storeCalendar(this.base.calendar);
  }

  /** The first instant of this date in a zone, or in the default zone. It is not always midnight. */
  toDateTimeAtStartOfDay(zone: ZoneLike = null): DateTime {
    const target = toZone(zone);
    return DateTime.create(firstInstantFrom(target, this.millis), target, this.base);
  }

  /** This date at the present time of day, in a zone or the default zone. */
  toDateTimeAtCurrentTime(zone: ZoneLike = null): DateTime {
    return DateTime.now(this.base.withZone(zone)).withDate(this);
  }

  /** This date at a time, in a zone or the default zone. A gap throws. `null` is the present time of day. */
  toDateTime(time: LocalTime | null, zone?: ZoneLike): DateTime;
  /** Another instant with this date in place of its own. */
  toDateTime(base: InstantLike): DateTime;
  toDateTime(time: LocalTime | InstantLike, zone: ZoneLike = null): DateTime {
    if (time === null) return this.toDateTimeAtCurrentTime(zone);
    return time instanceof LocalTime
      ? this.toLocalDateTime(time).toDateTime(zone)
      : DateTime.from(time).withFields(this);
  }

  /** This date at a time. */
  toLocalDateTime(time: LocalTime): LocalDateTime {
    if (!(time instanceof LocalTime)) throw typeError("time", "a LocalTime", time);
    if (!time.base.equals(this.base)) {
      throw new IllegalArgumentError(
        `The date is in ${this.base.toString()}, and the time in ${time.base.toString()}.`,
      );
    }
    return new LocalDateTime(TRUSTED, this.millis + time.time, this.base);
  }

  /** The whole of this day in a zone, or in the default zone. */
  toInterval(zone: ZoneLike = null): Interval {
    return new Interval(this.toDateTimeAtStartOfDay(zone), this.plusDays(1).toDateTimeAtStartOfDay(zone));
  }

  /** A `Date` whose own getters show this date, at the start of the day in the host's zone. */
  toDate(): Date {
    return dateWithFields(this.millis);
  }

  /** The fields that define the value, largest first. */
  getFieldTypes(): DateTimeFieldType[] {
    return [YEAR, MONTH_OF_YEAR, DAY_OF_MONTH].map((rule) => DateTimeFieldType.of(rule));
  }

  /** Those fields in the value's chronology. */
  getFields(): DateTimeField[] {
    return this.getFieldTypes().map(({ rule }) => this.fieldFor(rule));
  }

  /** The values of those fields. */
  getValues(): number[] {
    return this.getFieldTypes().map(({ rule }) => this.read(rule));
  }

  /** The number of fields that define the value. */
  size(): number {
    return this.getFieldTypes().length;
  }

  /** One of `getFieldTypes()`. */
  getFieldType(index: number): DateTimeFieldType {
    return itemAt(this.getFieldTypes(), index);
  }

  /** One of `getFields()`. */
  getField(index: number): DateTimeField {
    return itemAt(this.getFields(), index);
  }

  /** One of `getValues()`. */
  getValue(index: number): number {
    return itemAt(this.getValues(), index);
  }

  /** The index of a field in `getFieldTypes()`, or -1. */
  indexOf(type: DateTimeFieldType): number {
    return this.getFieldTypes().indexOf(type);
  }
}

export declare namespace LocalDate {
  /** A field bound to a `LocalDate`. */
  export type Property = LocalDateProperty;
}
