import { DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import type { DateTimeField } from "../../chrono/date-time-field.js";
import { readDate } from "../../calendar/dates.js";
import { ISO_UTC, readTime, type Chronology } from "../../chrono/chronology.js";
import { DAY_OF_MONTH, MILLIS_OF_DAY, MONTH_OF_YEAR, YEAR, type FieldRule } from "../../chrono/field-rules.js";
import { itemAt } from "../../support/checks.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import { printDateTime, printTime, storeCalendar, storeDate } from "../../text/iso-print.js";
import type { ZoneLike } from "../../zone/date-time-zone.js";
import { toZone } from "../../zone/registry.js";
import { localToInstant, readDisambiguation, type DisambiguationOptions } from "../../zone/resolver.js";
import { TRUSTED } from "../../support/value.js";
import { isReadableInstant, type InstantLike, type ReadableInstant } from "../../support/instants.js";
import type { ZoneOrChronology } from "../arguments/read-instant.js";
import { DateTime } from "../instants/date-time.js";
import type { ReadablePartial } from "../fields/value-with-fields.js";
import { useFormatter } from "../arguments/read-instant.js";
import { DateTimeValue } from "../fields/value-with-date-and-time.js";
import { LocalDate } from "./local-date.js";
import { dateWithFields, initLocal, localMillisOfDate, parseLocal, type LocalKind } from "./local-state.js";
import { LocalTime } from "./local-time.js";
import { LocalDateTimeProperty } from "../properties/property.js";

const KIND: LocalKind = {
  shape: "date-time",
  fields: "year, month, day, hour and minute",
  counts: [5, 7],
  needs: [YEAR, MILLIS_OF_DAY],
  fromFields: (calendar, [year, month, day, hour, minute, second = 0, millis = 0]) =>
    readDate(calendar, year, month, day) * MILLIS_PER_DAY + readTime(hour, minute, second, millis),
  reduce: (_, localMillis) => localMillis,
};

/** A date and a time without a zone: what a wall clock shows. */
export class LocalDateTime extends DateTimeValue<LocalDateTimeProperty, LocalDateTime> implements ReadablePartial {
  /** The class of this value's properties. */
  static get Property(): typeof LocalDateTimeProperty {
    return LocalDateTimeProperty;
  }

  /** The current date and time in a zone, or in the default zone. */
  static now(zone: ZoneOrChronology = null): LocalDateTime {
    return new LocalDateTime(null, zone);
  }

  /** The date and time that a `Date` shows in the host's zone, by its own getters. */
  static fromDateFields(date: Date): LocalDateTime {
    return new LocalDateTime(TRUSTED, localMillisOfDate(date), ISO_UTC);
  }

  /** Reads ISO text without an offset, such as `2024-01-05T10:20`, or text in a formatter's format. */
  static parse(text: string, formatter?: { parseLocalDateTime(text: string): LocalDateTime }): LocalDateTime {
    if (formatter !== undefined) return useFormatter(formatter, "parseLocalDateTime", text);
    return new LocalDateTime(TRUSTED, ...parseLocal(text, KIND));
  }

  /** The current date and time, in a zone or the default zone. */
  constructor(zone?: ZoneOrChronology);
  /** The date and time of an instant in a zone, or of ISO text or another local value. */
  constructor(source: InstantLike | ReadablePartial | string, zone?: ZoneOrChronology);
  /** The date and time with these fields. */
  constructor(
    year: number,
    monthOfYear: number,
    dayOfMonth: number,
    hourOfDay: number,
    minuteOfHour: number,
    secondOfMinute?: number,
    millisOfSecond?: number,
    chronology?: Chronology | null,
  );
  /** @internal */
  constructor(trusted: typeof TRUSTED, localMillis: number, base: Chronology);
  constructor(...args: unknown[]) {
    super();
    initLocal(this, args, KIND);
  }

  /** @internal */
  at(localMillis: number): this {
    return new LocalDateTime(TRUSTED, localMillis, this.base) as this;
  }

  /** @internal */
  makeProperty(rule: FieldRule): LocalDateTimeProperty {
    return new LocalDateTimeProperty(this, rule);
  }

  /** @internal */
  isoText(): string {
    return printDateTime(this.base.calendar, this.date, this.time, 0).slice(0, -1);
  }

  /** The ISO date and time, and the calendar if it is another. */
  toJSON(): string {
    return `${storeDate(this.millis)}T${printTime(this.time)}${storeCalendar(this.base.calendar)}`;
  }

  /** The milliseconds from 1970-01-01T00:00 on the same wall clock. */
  getLocalMillis(): number {
    return this.millis;
  }

  /** The instant at which a zone's clocks show this. Without options a gap throws, and an overlap gives the earlier. */
  toDateTime(zone?: ZoneLike, options?: DisambiguationOptions): DateTime;
  /** Another instant with these fields in place of its own. */
  toDateTime(base: ReadableInstant): DateTime;
  toDateTime(zone: ZoneLike | ReadableInstant = null, options?: DisambiguationOptions): DateTime {
    if (isReadableInstant(zone)) return DateTime.from(zone).withFields(this);
    const target = toZone(zone);
    return DateTime.create(
      localToInstant(target, this.millis, readDisambiguation(options) ?? "strict"),
      target,
      this.base,
    );
  }

  /** The date alone. */
  toLocalDate(): LocalDate {
    return new LocalDate(TRUSTED, this.millis, this.base);
  }

  /** The time alone. */
  toLocalTime(): LocalTime {
    return new LocalTime(TRUSTED, this.millis, this.base);
  }

  /** A `Date` whose own getters show these fields, in the host's zone. */
  toDate(): Date {
    return dateWithFields(this.millis);
  }

  /** The fields that define the value, largest first. */
  getFieldTypes(): DateTimeFieldType[] {
    return [YEAR, MONTH_OF_YEAR, DAY_OF_MONTH, MILLIS_OF_DAY].map((rule) => DateTimeFieldType.of(rule));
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

export declare namespace LocalDateTime {
  /** A field bound to a `LocalDateTime`. */
  export type Property = LocalDateTimeProperty;
}
