import type { Calendar, PackedDate } from "../../calendar/calendar.js";
import { readDate } from "../../calendar/dates.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import type { TemporalPlain } from "../../calendar/temporal.js";
import type { Chronology } from "../../chrono/chronology.js";
import { fieldTypeOf, type DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import { fieldIn, type DateTimeField } from "../../chrono/date-time-field.js";
import { fieldOf, KIND } from "../../chrono/field-state.js";
import { DATE_TIME_FIELDS, indexOfField, type ReadablePartial } from "../../chrono/local-fields.js";
import { readTime } from "../../chrono/time-of-day.js";
import { itemAt } from "../../support/checks.js";
import {
  checkInstant,
  checkLocal,
  isReadableInstant,
  type InstantLike,
  type ReadableInstant,
} from "../../support/instants.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { orNull, orThrow } from "../../support/refusal.js";
import { TRUSTED } from "../../support/value.js";
import { printDateTime, printTime, storeCalendar, storeDate } from "../../text/iso/print.js";
import { printForPostgres } from "../../text/iso/store.js";
import { zoneOrDefault, type DateTimeZone, type ZoneLike } from "../../zone/date-time-zone.js";
import { localToInstant, readDisambiguation, type DisambiguationOptions } from "../../zone/resolver.js";
import { extremeOf } from "../arguments/order.js";
import { tryFormatter, useFormatter } from "../arguments/read-formatter.js";
import type { ZoneOrChronology } from "../arguments/read-zone.js";
import { ValueWithDateAndTime } from "../fields/value-with-date-and-time.js";
import { dateTimeAt, toDateTime, type DateTime } from "../instants/date-time.js";
import { LocalDateTimeProperty } from "../properties/property.js";
import { dateWithFields, localMillisOfDate } from "./host-date.js";
import { LocalDate } from "./local-date.js";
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
import { localTimeAt, type LocalTime } from "./local-time.js";

const LOCAL_DATE_TIME: LocalKind = /* @__PURE__ */ localKind(DATE_TIME_FIELDS, {
  shape: "date-time",
  fieldNames: "year, month, day, hour and minute",
  counts: [5, 7],
  intlFields: "year month day hour minute second",
  fromFields: (calendar, { 0: year, 1: month, 2: day, 3: hour, 4: minute, 5: second = 0, 6: millis = 0 }) =>
    readDate(calendar, year, month, day) * MILLIS_PER_DAY + readTime(hour, minute, second, millis),
  reduce: (_, localMillis) => localMillis,
  isoText: (value) => printDateTime(value.calendar, value.DATE, value.timeMillis, 0).slice(0, -1),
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
 * A date and a time without a zone, such as the value of a form field. It is immutable. It does not identify an instant
 * until you give it a zone with {@link toDateTime}. Its arithmetic ignores daylight saving time.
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
  /** The class of the objects that `property()` returns. */
  static get Property(): typeof LocalDateTimeProperty {
    return LocalDateTimeProperty;
  }

  /** The current date and time in a zone, or in the default zone. */
  static now(zone?: ZoneOrChronology): LocalDateTime {
    return localNow(LOCAL_DATE_TIME, zone);
  }

  /** The date and time of a `Date` in the host's zone, read with its local (not UTC) getters. */
  static fromDateFields(date: Date): LocalDateTime {
    return localDateTimeAt(localMillisOfDate(date), ISO_CALENDAR);
  }

  /**
   * Reads ISO text without an offset, such as `2024-01-05T10:20`, or text in a formatter's format.
   * @throws {@link ParseError} for other text, including ISO text with an offset. Use {@link DateTime.parse} for that.
   * @throws {@link IllegalFieldValueError} for a field out of range.
   */
  static parse(text: string, formatter?: { parseLocalDateTime(text: string): LocalDateTime }): LocalDateTime {
    if (formatter !== undefined) return useFormatter(formatter, "parseLocalDateTime", text);
    return orThrow(parseLocal<LocalDateTime>(LOCAL_DATE_TIME, text));
  }

  /**
   * Reads a date and time from ISO text, or from text in a formatter's format. Returns `null` where `parse` would throw
   * because of the text.
   */
  static tryParse(text: string, formatter?: { parseLocalDateTime(text: string): LocalDateTime }): LocalDateTime | null {
    if (formatter === undefined) return orNull(parseLocal<LocalDateTime>(LOCAL_DATE_TIME, text));
    return tryFormatter(formatter, "parseLocalDateTime", text);
  }

  /**
   * Returns -1 if `a` is before `b`, 0 if they are at the same time, and 1 if `a` is after `b`. You can pass this
   * function directly to an array's `sort`.
   */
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

  /** The current date and time, in a zone or the default zone. With a zone's ID, use `now`. */
  constructor(zone?: DateTimeZone | Chronology);
  /** Takes the date and time from ISO text, from another local value, or from an instant as seen in a zone. */
  constructor(source: LocalSource, zone?: ZoneOrChronology);
  /** Takes the fields of any instant as seen in a zone. A number or an `Instant` has no fields without one. */
  constructor(instant: InstantLike | LocalSource, zone: ZoneOrChronology);
  /** The date and time with these fields. */
  constructor(
    year: number,
    monthOfYear: number,
    dayOfMonth: number,
    hourOfDay: number,
    minuteOfHour: number,
    secondOfMinute?: number,
    millisOfSecond?: number,
    chronology?: Chronology,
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

  /** The text to store: the ISO date and time, followed by the calendar if that is not ISO. */
  toJSON(): string {
    return `${storeDate(this.millis)}T${printTime(this.timeMillis)}${storeCalendar(this.calendar)}`;
  }

  /** The ISO date and time, as text for a PostgreSQL `timestamp`. The `pg` driver calls this for a query parameter. */
  override toPostgres(): string {
    return printForPostgres(this.millis, `T${printTime(this.timeMillis)}`);
  }

  /** The milliseconds from the local time 1970-01-01T00:00 to this value. No zone offset is applied. */
  getLocalMillis(): number {
    return this.millis;
  }

  /**
   * The `DateTime` with this local date and time in a zone, or in the default zone. If the local time occurs twice (an
   * overlap), the result is the earlier instant, unless you pass a {@link Disambiguation}.
   * @throws {@link IllegalInstantError} for a time that the clocks skipped (a gap), unless the `disambiguation` option
   * picks an instant.
   * @example
   * ```ts
   * const repeated = new LocalDateTime(2024, 10, 27, 1, 30);
   * repeated.toDateTime("Europe/London"); // => 2024-10-27T01:30:00.000+01:00
   * repeated.toDateTime("Europe/London", { disambiguation: "later" }); // => 2024-10-27T01:30:00.000Z
   * new LocalDateTime(2024, 3, 31, 1, 30).toDateTime("Europe/London"); // throws IllegalInstantError
   * ```
   */
  toDateTime(zone?: ZoneLike, options?: DisambiguationOptions): DateTime;
  /** A `DateTime` copy of `base`, with the fields of this value in place of its own. */
  toDateTime(base: ReadableInstant): DateTime;
  toDateTime(zone?: ZoneLike | ReadableInstant, options?: DisambiguationOptions): DateTime {
    if (isReadableInstant(zone)) return toDateTime(zone).withFields(this);
    const target = zoneOrDefault(zone);
    return dateTimeAt(
      localToInstant(target, this.millis, readDisambiguation(options) ?? "strict"),
      target,
      this.calendar,
    );
  }

  /** The date alone. */
  toLocalDate(): LocalDate {
    return new LocalDate(TRUSTED, checkLocal(this.millis - this.timeMillis), this.calendar, this.DATE);
  }

  /** The time alone. */
  toLocalTime(): LocalTime {
    return localTimeAt(this.timeMillis, this.calendar);
  }

  /**
   * The `Date` for this local date and time in a zone. A time that the clocks skipped (a gap) moves forward by the
   * length of the gap, and a time that occurs twice (an overlap) gives the earlier instant.
   *
   * Without `zone` it uses the host's zone, so that the `Date`'s getters, such as `getHours`, return this value's
   * fields.
   * @example
   * ```ts
   * new LocalDateTime(2027, 1, 15, 9, 0).toDate("Asia/Tokyo").toISOString(); // => 2027-01-15T00:00:00.000Z
   * ```
   */
  toDate(zone?: ZoneLike): Date {
    if (zone === undefined) return dateWithFields(this.millis);
    return this.toDateTime(zone, { disambiguation: "compatible" }).toDate();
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

export declare namespace LocalDateTime {
  /** One field of a `LocalDateTime`, as `property()` returns it. */
  export type Property = LocalDateTimeProperty;
}
