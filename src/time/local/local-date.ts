import { type Calendar, type PackedDate } from "../../calendar/calendar.js";
import { readDate } from "../../calendar/dates.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import type { TemporalPlain } from "../../calendar/temporal.js";
import { chronologyOf } from "../../chrono/chronologies.js";
import type { Chronology } from "../../chrono/chronology.js";
import { fieldTypeOf, type DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import { fieldIn, type DateTimeField } from "../../chrono/date-time-field.js";
import { fieldOf, KIND } from "../../chrono/field-state.js";
import {
  DATE_FIELDS,
  indexOfField,
  readLocalValue,
  requireLocalValue,
  TIME_FIELDS,
  type ReadablePartial,
} from "../../chrono/local-fields.js";
import { itemAt, requireInteger } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { checkInstant, checkLocal, type InstantLike } from "../../support/instants.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { temporalClass } from "../../support/other-libraries.js";
import { orNull, orThrow, type Refusal } from "../../support/refusal.js";
import { TRUSTED } from "../../support/value.js";
import { printDate, storeCalendar, storeDate } from "../../text/iso/print.js";
import { printForPostgres } from "../../text/iso/store.js";
import { zoneOrDefault, UTC, type DateTimeZone, type ZoneLike } from "../../zone/date-time-zone.js";
import {
  firstInstantFrom,
  localToInstant,
  readDisambiguation,
  type DisambiguationOptions,
} from "../../zone/resolver.js";
import { extremeOf } from "../arguments/order.js";
import { tryFormatter, useFormatter } from "../arguments/read-formatter.js";
import type { ZoneOrChronology } from "../arguments/read-zone.js";
import { ValueWithDate } from "../fields/value-with-date.js";
import { DateTime, dateTimeAt, toDateTime } from "../instants/date-time.js";
import { LocalDateProperty } from "../properties/property.js";
import { Interval } from "../spans/interval.js";
import { dateWithFields, localMillisOfDate } from "./host-date.js";
import { LocalDateTime } from "./local-date-time.js";
import {
  compareLocal,
  fillFromArguments,
  fillLocal,
  localKind,
  localNow,
  toLocal,
  type LocalKind,
  type LocalSource,
} from "./local-state.js";
import { parseLocal } from "./local-text.js";
import type { LocalTime } from "./local-time.js";

const LOCAL_DATE: LocalKind = /* @__PURE__ */ localKind(DATE_FIELDS, {
  shape: "date",
  fieldNames: "year, month and day",
  counts: [3, 3],
  intlFields: "year month day",
  fromFields: (calendar, fields) => readDate(calendar, fields[0], fields[1], fields[2]) * MILLIS_PER_DAY,
  reduce: (_, localMillis) => epochDayOf(localMillis) * MILLIS_PER_DAY,
  isoText: (value) => printDate(value.calendar, value.DATE),
  of: localDateAt,
  at: ({ calendar }, millis, _, date, time) => new LocalDate(TRUSTED, millis - time, calendar, date),
  onDay: ({ calendar }, epochDay, date) =>
    new LocalDate(TRUSTED, checkInstant(epochDay * MILLIS_PER_DAY), calendar, date),
  property: (value: LocalDate, rule) => new LocalDateProperty(value, rule),
});

/** The date part of a local time in milliseconds. */
export function localDateAt(localMillis: number, calendar: Calendar): LocalDate {
  const epochDay = epochDayOf(checkLocal(localMillis));
  return new LocalDate(TRUSTED, checkLocal(epochDay * MILLIS_PER_DAY), calendar, calendar.toDate(epochDay));
}

export function readDateText(text: string): LocalDate | Refusal {
  return parseLocal(LOCAL_DATE, text);
}

/**
 * A date without a time or a zone, such as a birthday. It is immutable. It is the same date in every zone. January is
 * 1.
 * @example
 * ```ts
 * const due = new LocalDate(2024, 1, 31).plusMonths(1);
 * due; // => 2024-02-29
 * due.toDateTimeAtStartOfDay("Europe/Paris"); // => 2024-02-29T00:00:00.000+01:00
 * ```
 * @category Dates and times
 */
export class LocalDate
  extends ValueWithDate<LocalDateProperty, LocalDate | TemporalPlain<"PlainDate">>
  implements ReadablePartial
{
  /** The class of the objects that `property()` returns. */
  static get Property(): typeof LocalDateProperty {
    return LocalDateProperty;
  }

  /** The current date in a zone, or in the default zone. */
  static now(zone?: ZoneOrChronology): LocalDate {
    return localNow(LOCAL_DATE, zone);
  }

  /** The date of a `Date` in the host's zone, read with its local (not UTC) getters. */
  static fromDateFields(date: Date): LocalDate {
    return localDateAt(localMillisOfDate(date), ISO_CALENDAR);
  }

  /**
   * The date that is a number of days from 1970-01-01.
   * @example
   * ```ts
   * LocalDate.ofEpochDay(-1); // => 1969-12-31
   * ```
   */
  static ofEpochDay(epochDay: number): LocalDate {
    return localDateAt(requireInteger(epochDay, "epochDay") * MILLIS_PER_DAY, ISO_CALENDAR);
  }

  /**
   * Reads ISO text such as `2024-01-05`, or text in a formatter's format.
   * @throws {@link ParseError} for other text.
   * @throws {@link IllegalFieldValueError} for a date that does not exist.
   * @example
   * ```ts
   * LocalDate.parse("2024-02-29").getDayOfWeek(); // => 4
   * LocalDate.parse("29.02.2024", DateTimeFormat.forPattern("dd.MM.yyyy")); // => 2024-02-29
   * LocalDate.parse("2023-02-29"); // throws IllegalFieldValueError
   * ```
   */
  static parse(text: string, formatter?: { parseLocalDate(text: string): LocalDate }): LocalDate {
    if (formatter !== undefined) return useFormatter(formatter, "parseLocalDate", text);
    return orThrow(readDateText(text));
  }

  /**
   * Reads a date from ISO text, or from text in a formatter's format. Returns `null` where `parse` would throw because
   * of the text.
   */
  static tryParse(text: string, formatter?: { parseLocalDate(text: string): LocalDate }): LocalDate | null {
    if (formatter === undefined) return orNull(readDateText(text));
    return tryFormatter(formatter, "parseLocalDate", text);
  }

  /**
   * Returns -1 if `a` is before `b`, 0 if they are at the same time, and 1 if `a` is after `b`. You can pass this
   * function directly to an array's `sort`.
   */
  static compare(
    this: void,
    a: LocalDate | TemporalPlain<"PlainDate">,
    b: LocalDate | TemporalPlain<"PlainDate">,
  ): number {
    return compareLocal(LOCAL_DATE, a, b);
  }

  /** The earliest of one or more values. */
  static min(this: void, ...values: (LocalDate | TemporalPlain<"PlainDate">)[]): LocalDate {
    return toLocal<LocalDate>(LOCAL_DATE, extremeOf(values, LocalDate.compare, -1));
  }

  /** The latest of one or more values. */
  static max(this: void, ...values: (LocalDate | TemporalPlain<"PlainDate">)[]): LocalDate {
    return toLocal<LocalDate>(LOCAL_DATE, extremeOf(values, LocalDate.compare, 1));
  }

  /** The current date, in a zone or the default zone. With a zone's ID, use `now`. */
  constructor(zone?: DateTimeZone | Chronology);
  /**
   * Takes the date from ISO text, from another local value, or from an instant as seen in a zone. Without `zone`, a
   * `Date` is read in the default zone.
   * @example
   * ```ts
   * new LocalDate(new Date("2024-07-01T00:00Z"), "UTC"); // => 2024-07-01
   * new LocalDate(new Date("2024-07-01T00:00Z"), "America/New_York"); // => 2024-06-30
   * ```
   */
  constructor(source: LocalSource, zone?: ZoneOrChronology);
  /** Takes the fields of any instant as seen in a zone. A number or an `Instant` has no fields without one. */
  constructor(instant: InstantLike | LocalSource, zone: ZoneOrChronology);
  /**
   * The date with these fields. January is 1.
   * @throws {@link IllegalFieldValueError} for a date that does not exist, such as 30 February.
   */
  constructor(year: number, monthOfYear: number, dayOfMonth: number, chronology?: Chronology);
  /** @internal */
  constructor(trusted: typeof TRUSTED, midnight: number, calendar: Calendar, date: PackedDate);
  constructor(a?: unknown, b?: unknown, c?: unknown, d?: unknown) {
    super();
    if (a === TRUSTED && d !== undefined) {
      fillLocal(this, LOCAL_DATE, b as number, c as Calendar, d as PackedDate, 0);
    } else {
      // eslint-disable-next-line prefer-rest-params -- A rest parameter would allocate an array in both branches.
      fillFromArguments(this, LOCAL_DATE, arguments);
    }
  }

  /** The text to store: the ISO date, followed by the calendar if that is not ISO. */
  toJSON(): string {
    return storeDate(this.millis) + storeCalendar(this.calendar);
  }

  /** The ISO date, as text for a PostgreSQL `date`. The `pg` driver calls this for a query parameter. */
  override toPostgres(): string {
    return printForPostgres(this.millis);
  }

  /**
   * The first instant of this date in a zone, or in the default zone. That is midnight, or, if the clocks skipped
   * midnight, the first time after the gap, such as 01:00.
   * @example
   * ```ts
   * new LocalDate(2018, 11, 4).toDateTimeAtStartOfDay("America/Sao_Paulo"); // => 2018-11-04T01:00:00.000-02:00
   * ```
   */
  toDateTimeAtStartOfDay(zone?: ZoneLike): DateTime {
    const target = zoneOrDefault(zone);
    return dateTimeAt(firstInstantFrom(target, this.millis), target, this.calendar);
  }

  /** This date at the current time of day, in a zone or the default zone. */
  toDateTimeAtCurrentTime(zone?: ZoneLike): DateTime {
    return DateTime.now(chronologyOf(this.calendar, zoneOrDefault(zone))).withDate(this);
  }

  /**
   * Combines this date with a time, in a zone or the default zone. If the local time occurs twice (an overlap), the
   * default is the earlier instant.
   * @throws {@link IllegalInstantError} for a time that the clocks skipped (a gap), unless the `disambiguation` option
   * picks an instant.
   * @example
   * ```ts
   * const [date, time] = [new LocalDate(2024, 10, 27), new LocalTime(1, 30)];
   * date.toDateTime(time, "Europe/London"); // => 2024-10-27T01:30:00.000+01:00
   * date.toDateTime(time, "Europe/London", { disambiguation: "later" }); // => 2024-10-27T01:30:00.000Z
   * ```
   */
  toDateTime(time: LocalTime | TemporalPlain<"PlainTime">, zone?: ZoneLike, options?: DisambiguationOptions): DateTime;
  /** A `DateTime` copy of `base`, moved to this date. It keeps the time of day, zone and calendar of `base`. */
  toDateTime(base: InstantLike): DateTime;
  toDateTime(
    time: LocalTime | TemporalPlain<"PlainTime"> | InstantLike,
    zone?: ZoneLike,
    options?: DisambiguationOptions,
  ): DateTime {
    if (zone === undefined && options === undefined && !readLocalValue(time)) return toDateTime(time).withFields(this);
    const policy = readDisambiguation(options);
    const target = zoneOrDefault(zone);
    const local = this.toLocalDateTime(time as LocalTime).millis;
    return dateTimeAt(localToInstant(target, local, policy ?? "strict"), target, this.calendar);
  }

  /** Combines this date with a time. */
  toLocalDateTime(time: LocalTime | TemporalPlain<"PlainTime">): LocalDateTime {
    const { calendar, timeMillis } = requireLocalValue(time, TIME_FIELDS, "time");
    // A Temporal.PlainTime has no calendar, so it can be combined with a date in any calendar.
    if (calendar.id !== this.calendar.id && !temporalClass(time)) {
      throw new IllegalArgumentError(
        `The date is in ${this.getChronology().toString()}, and the time in ${chronologyOf(calendar, UTC).toString()}.`,
      );
    }
    return new LocalDateTime(TRUSTED, checkLocal(this.millis + timeMillis), this.calendar, this.DATE, timeMillis);
  }

  /**
   * The interval from the start of this day to the start of the next, in a zone or the default zone. It is not always
   * 24 hours long.
   * @example
   * ```ts
   * new LocalDate(2024, 10, 27).toInterval("Europe/London").toDuration().getStandardHours(); // => 25
   * ```
   */
  toInterval(zone?: ZoneLike): Interval {
    return new Interval(this.toDateTimeAtStartOfDay(zone), this.plusDays(1).toDateTimeAtStartOfDay(zone));
  }

  /**
   * The start of this day in a zone, as a `Date`. Without `zone` it uses the host's zone, so that the `Date`'s getters,
   * such as `getDate`, return this date.
   *
   * For a date column, Prisma, Drizzle and postgres.js read a `Date` in UTC, so pass them `toDate("UTC")`.
   * @example
   * ```ts
   * new LocalDate(2027, 1, 15).toDate("UTC").toISOString(); // => 2027-01-15T00:00:00.000Z
   * ```
   */
  toDate(zone?: ZoneLike): Date {
    return zone === undefined ? dateWithFields(this.millis) : this.toDateTimeAtStartOfDay(zone).toDate();
  }

  /** The number of days from 1970-01-01, which is negative for earlier dates. It is the same in every calendar. */
  toEpochDay(): number {
    return epochDayOf(this.millis);
  }

  /** The types of the fields that define this value, largest first. */
  getFieldTypes(): DateTimeFieldType[] {
    return this[KIND].rules.map(fieldTypeOf);
  }

  /** The fields that define the value, in its chronology. */
  getFields(): DateTimeField[] {
    return this[KIND].rules.map((rule) => fieldIn(this.getChronology(), rule));
  }

  /** The number in each field that defines this value, largest first. */
  getValues(): number[] {
    return this[KIND].rules.map((rule) => fieldOf(this, rule));
  }

  /** The number of fields that define the value. */
  size(): number {
    return this[KIND].rules.length;
  }

  /** The field type at an index of `getFieldTypes()`. */
  getFieldType(index: number): DateTimeFieldType {
    return itemAt(this.getFieldTypes(), index);
  }

  /** The field at an index of `getFields()`. */
  getField(index: number): DateTimeField {
    return itemAt(this.getFields(), index);
  }

  /** The value at an index of `getValues()`. */
  getValue(index: number): number {
    return itemAt(this.getValues(), index);
  }

  /** The index of a field in `getFieldTypes()`, or -1 if it is not there. */
  indexOf(type: DateTimeFieldType): number {
    return indexOfField(this, type);
  }
}

export declare namespace LocalDate {
  /** One field of a `LocalDate`, as `property()` returns it. */
  export type Property = LocalDateProperty;
}
