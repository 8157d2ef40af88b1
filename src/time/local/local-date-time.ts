import type { Calendar, PackedDate } from "../../calendar/calendar.js";
import { readDate } from "../../calendar/dates.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import type { TemporalPlain } from "../../calendar/temporal.js";
import type { Chronology } from "../../chrono/chronology.js";
import { fieldTypeOf, type DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import { fieldIn, type DateTimeField } from "../../chrono/date-time-field.js";
import { fieldOf, KIND } from "../../chrono/field-state.js";
import { DATE_TIME_FIELDS, indexOfField, type PartialLike, type ReadablePartial } from "../../chrono/local-fields.js";
import { readTime } from "../../chrono/time-of-day.js";
import { itemAt } from "../../support/checks.js";
import {
  checkInstant,
  checkLocal,
  currentMillis,
  isReadableInstant,
  type InstantLike,
  type ReadableInstant,
} from "../../support/instants.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { orNull, orThrow } from "../../support/refusal.js";
import { TRUSTED } from "../../support/value.js";
import { printDateTime, printTime, storeCalendar, storeDate } from "../../text/iso/print.js";
import { printForPostgres } from "../../text/iso/store.js";
import { toZone, type ZoneLike } from "../../zone/date-time-zone.js";
import { localToInstant, readDisambiguation, type DisambiguationOptions } from "../../zone/resolver.js";
import { extremeOf } from "../arguments/order.js";
import { tryFormatter, useFormatter } from "../arguments/read-formatter.js";
import type { ZoneOrChronology } from "../arguments/read-zone.js";
import { ValueWithDateAndTime } from "../fields/value-with-date-and-time.js";
import { dateTimeAt, toDateTime, type DateTime } from "../instants/date-time.js";
import { LocalDateTimeProperty } from "../properties/property.js";
import { dateWithFields, localMillisOfDate } from "./host-date.js";
import { LocalDate } from "./local-date.js";
import { compareLocal, fillFromArguments, fillLocal, localKind, toLocal, type LocalKind } from "./local-state.js";
import { parseLocal } from "./local-text.js";
import { localTimeAt, type LocalTime } from "./local-time.js";

const LOCAL_DATE_TIME: LocalKind = /* @__PURE__ */ localKind(DATE_TIME_FIELDS, {
  shape: "date-time",
  fieldNames: "year, month, day, hour and minute",
  counts: [5, 7],
  intlFields: "year month day hour minute second",
  fromFields: (calendar, { 0: year, 1: month, 2: day, 3: hour, 4: minute, 5: second = 0, 6: millis = 0 }) =>
    readDate(calendar, year, month, day) * MILLIS_PER_DAY + readTime(hour, minute, second, millis),
  reduce: (_, localMillis) => localMillis,
  isoText: (value) => printDateTime(value.calendar, value.packedDate, value.timeMillis, 0).slice(0, -1),
  of: localDateTimeAt,
  at: ({ calendar }, millis, _, date, time) => new LocalDateTime(TRUSTED, millis, calendar, date, time),
  onDay: ({ calendar, timeMillis }, epochDay, date) =>
    new LocalDateTime(TRUSTED, checkInstant(epochDay * MILLIS_PER_DAY + timeMillis), calendar, date, timeMillis),
  property: (value: LocalDateTime, rule) => new LocalDateTimeProperty(value, rule),
});

export function localDateTimeAt(localMillis: number, calendar: Calendar): LocalDateTime {
  const epochDay = epochDayOf(checkLocal(localMillis));
  return new LocalDateTime(
    TRUSTED,
    localMillis,
    calendar,
    calendar.toDate(epochDay),
    (localMillis - epochDay * MILLIS_PER_DAY) | 0,
  );
}

/**
 * A date and a time without a zone: what a wall clock shows, or a form sends. It is immutable. It is no instant until
 * {@link toDateTime} gives it a zone, and its arithmetic knows no daylight saving.
 * @example
 * ```ts
 * const typed = LocalDateTime.parse("2024-07-01T09:00");
 * typed.toDateTime("Europe/Paris"); // => 2024-07-01T09:00:00.000+02:00
 * ```
 * @category Dates and times
 */
export class LocalDateTime
  extends ValueWithDateAndTime<LocalDateTimeProperty, LocalDateTime | TemporalPlain<"PlainDateTime">>
  implements ReadablePartial
{
  /** The class of this value's properties. */
  static get Property(): typeof LocalDateTimeProperty {
    return LocalDateTimeProperty;
  }

  /** The current date and time in a zone, or in the default zone. */
  static now(zone: ZoneOrChronology = null): LocalDateTime {
    return new LocalDateTime(currentMillis(), zone);
  }

  /** The date and time that a `Date` shows in the host's zone, by its own getters. */
  static fromDateFields(date: Date): LocalDateTime {
    return localDateTimeAt(localMillisOfDate(date), ISO_CALENDAR);
  }

  /**
   * Reads ISO text without an offset, such as `2024-01-05T10:20`, or text in a formatter's format.
   * @throws {@link ParseError} for other text, and for ISO text with an offset, which {@link DateTime.parse} reads.
   * @throws {@link IllegalFieldValueError} for a field out of range.
   */
  static parse(text: string, formatter?: { parseLocalDateTime(text: string): LocalDateTime }): LocalDateTime {
    if (formatter !== undefined) return useFormatter(formatter, "parseLocalDateTime", text);
    return orThrow(parseLocal<LocalDateTime>(LOCAL_DATE_TIME, text));
  }

  /** Reads a date and time from ISO text or a formatter's, or returns `null` for text that `parse` would refuse. */
  static tryParse(text: string, formatter?: { parseLocalDateTime(text: string): LocalDateTime }): LocalDateTime | null {
    if (formatter === undefined) return orNull(parseLocal<LocalDateTime>(LOCAL_DATE_TIME, text));
    return tryFormatter(formatter, "parseLocalDateTime", text);
  }

  /** -1, 0 or 1, as the first value is before, at or after the second. It can be passed to `sort` as it is. */
  static compare(
    this: void,
    a: LocalDateTime | TemporalPlain<"PlainDateTime">,
    b: LocalDateTime | TemporalPlain<"PlainDateTime">,
  ): number {
    return compareLocal(LOCAL_DATE_TIME, a, b);
  }

  /** The earliest of one or more values. */
  static min(this: void, ...values: (LocalDateTime | TemporalPlain<"PlainDateTime">)[]): LocalDateTime {
    return toLocal<LocalDateTime>(LOCAL_DATE_TIME, extremeOf(values, LocalDateTime.compare, -1));
  }

  /** The latest of one or more values. */
  static max(this: void, ...values: (LocalDateTime | TemporalPlain<"PlainDateTime">)[]): LocalDateTime {
    return toLocal<LocalDateTime>(LOCAL_DATE_TIME, extremeOf(values, LocalDateTime.compare, 1));
  }

  /** The current date and time, in a zone or the default zone. */
  constructor(zone?: NonNullable<ZoneOrChronology>);
  /** The date and time of an instant in a zone, or of ISO text or another local value. */
  constructor(source: NonNullable<InstantLike> | PartialLike | string, zone?: ZoneOrChronology);
  /**
   * The date and time of an instant, ISO text or another local value, or the present for `null`.
   * @deprecated A `null` from a database or a form silently becomes the present. Test for it, and call `LocalDateTime.now()` for the present.
   */
  constructor(source: InstantLike | PartialLike | string, zone?: ZoneOrChronology);
  /**
   * The present, in a zone that may be `null`.
   * @deprecated A `null` that was meant as a source gives the present. Call `LocalDateTime.now(zone)`.
   */
  constructor(zone?: ZoneOrChronology);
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
  constructor(trusted: typeof TRUSTED, localMillis: number, calendar: Calendar, date: PackedDate, time: number);
  constructor(...args: unknown[]) {
    super();
    if (args[0] !== TRUSTED) fillFromArguments(this, LOCAL_DATE_TIME, args);
    else
      fillLocal(
        this,
        LOCAL_DATE_TIME,
        args[1] as number,
        args[2] as Calendar,
        args[3] as PackedDate,
        args[4] as number,
      );
  }

  /** The ISO date and time, and the calendar if it is another. */
  toJSON(): string {
    return `${storeDate(this.millis)}T${printTime(this.timeMillis)}${storeCalendar(this.calendar)}`;
  }

  /** The ISO date and time, for a `timestamp` parameter of `pg`. */
  override toPostgres(): string {
    return printForPostgres(this.millis, `T${printTime(this.timeMillis)}`);
  }

  /** The milliseconds from 1970-01-01T00:00 on the same wall clock. */
  getLocalMillis(): number {
    return this.millis;
  }

  /**
   * The instant at which the clocks of a zone, or of the default zone, show this. An overlap gives the earlier instant,
   * unless a {@link Disambiguation} chooses.
   * @throws {@link IllegalInstantError} for a time in a gap, unless a disambiguation chooses a side.
   * @example
   * ```ts
   * const repeated = new LocalDateTime(2024, 10, 27, 1, 30);
   * repeated.toDateTime("Europe/London"); // => 2024-10-27T01:30:00.000+01:00
   * repeated.toDateTime("Europe/London", { disambiguation: "later" }); // => 2024-10-27T01:30:00.000Z
   * new LocalDateTime(2024, 3, 31, 1, 30).toDateTime("Europe/London"); // throws IllegalInstantError
   * ```
   */
  toDateTime(zone?: ZoneLike, options?: DisambiguationOptions): DateTime;
  /** Another instant with these fields in place of its own. */
  toDateTime(base: ReadableInstant): DateTime;
  toDateTime(zone: ZoneLike | ReadableInstant = null, options?: DisambiguationOptions): DateTime {
    if (isReadableInstant(zone)) return toDateTime(zone).withFields(this);
    const target = toZone(zone);
    return dateTimeAt(
      localToInstant(target, this.millis, readDisambiguation(options) ?? "strict"),
      target,
      this.calendar,
    );
  }

  /** The date alone. */
  toLocalDate(): LocalDate {
    return new LocalDate(TRUSTED, checkLocal(this.millis - this.timeMillis), this.calendar, this.packedDate);
  }

  /** The time alone. */
  toLocalTime(): LocalTime {
    return localTimeAt(this.timeMillis, this.calendar);
  }

  /**
   * This time in a zone, as a `Date`. A time in a gap moves forward by the gap's length, and an overlap gives the
   * earlier instant. Without a zone, the result is in the host's zone, so that its own getters show these fields.
   * @example
   * ```ts
   * new LocalDateTime(2027, 1, 15, 9, 0).toDate("Asia/Tokyo").toISOString(); // => 2027-01-15T00:00:00.000Z
   * ```
   */
  toDate(zone?: ZoneLike): Date {
    if (zone === undefined) return dateWithFields(this.millis);
    return new Date(checkInstant(localToInstant(toZone(zone), this.millis, "compatible")));
  }

  /** The fields that define the value, largest first. */
  getFieldTypes(): DateTimeFieldType[] {
    return this[KIND].rules.map(fieldTypeOf);
  }

  /** The fields that define the value, in its chronology. */
  getFields(): DateTimeField[] {
    return this[KIND].rules.map((rule) => fieldIn(this.getChronology(), rule));
  }

  /** The values of the fields that define the value, largest first. */
  getValues(): number[] {
    return this[KIND].rules.map((rule) => fieldOf(this, rule));
  }

  /** The number of fields that define the value. */
  size(): number {
    return this[KIND].rules.length;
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
    return indexOfField(this, type);
  }
}

export declare namespace LocalDateTime {
  /** A field bound to a `LocalDateTime`. */
  export type Property = LocalDateTimeProperty;
}
