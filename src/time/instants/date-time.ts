import type { Calendar } from "../../calendar/calendar.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import { toChronology } from "../../chrono/chronologies.js";
import type { Chronology } from "../../chrono/chronology.js";
import type { DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import type { DateTimeField } from "../../chrono/date-time-field.js";
import { MINUTE_OF_DAY, SECOND_OF_DAY } from "../../chrono/field-rules.js";
import { fieldOf, KIND } from "../../chrono/field-state.js";
import { readTime } from "../../chrono/time-of-day.js";
import { hasMethods, isPlainObject, requireRecord } from "../../support/checks.js";
import { checkInstant, type InstantLike } from "../../support/instants.js";
import { compare, MILLIS_PER_DAY } from "../../support/math.js";
import { orNull, orThrow, Refusal } from "../../support/refusal.js";
import { RANK, singleton, TRUSTED, Value } from "../../support/value.js";
import { readParseOptions, type ParseOptions, type ReadingOptions } from "../../text/iso/instant.js";
import { printDateTime } from "../../text/iso/print.js";
import { printInstantForPostgres, printUTC, storeDateTime } from "../../text/iso/store.js";
import { isSameZone, toZone, type DateTimeZone, type ZoneLike } from "../../zone/date-time-zone.js";
import { instantInZone } from "../../zone/floating.js";
import { OFFSET_AT, STEADY_OFFSET } from "../../zone/members.js";
import { firstInstantFrom, readDisambiguation, type DisambiguationOptions } from "../../zone/resolver.js";
import { extremeOf } from "../arguments/order.js";
import { instantByFormatter } from "../arguments/read-formatter.js";
import {
  compareInstants,
  noInstant,
  presentIn,
  readInstant,
  readMillisIn,
  readPresent,
} from "../arguments/read-instant.js";
import { instantTextOrRefusal } from "../arguments/read-iso-text.js";
import type { ZoneOrChronology } from "../arguments/read-zone.js";
import { FIELD_NAMES, type NamedFields } from "../fields/named-fields.js";
import { floats, moveTo, propertyOf } from "../fields/operations.js";
import type { ValueKind } from "../fields/value-kind.js";
import { ValueWithDateAndTime } from "../fields/value-with-date-and-time.js";
import { LocalDateTime } from "../local/local-date-time.js";
import { LocalDate } from "../local/local-date.js";
import { localTimeAt, type LocalTime } from "../local/local-time.js";
import { DateTimeProperty } from "../properties/property.js";
import { fill, fillAt, fillFromFields, fillFromLocal, fillZoned, readSource } from "./date-time-state.js";
import { Instant } from "./instant.js";

/** The fields for {@link DateTime.of}. The month and the day default to 1, and the time fields default to 0. */
export interface DateTimeFields extends NamedFields {
  /** The year. */
  readonly year: number;
}

const NO_OPTIONS: ReadingOptions = {};

const DATE_TIME: ValueKind = singleton<ValueKind>({
  name: "DateTime",
  rules: [],
  hasZone: true,
  hasDate: true,
  hasTime: true,
  intlFields: "year month day hour minute second",
  at: ({ zone, calendar }, millis, offset, date, time) => fill(blank(), millis, zone, calendar, offset, date, time),
  onDay({ zone, calendar, timeMillis }, epochDay, date) {
    const local = epochDay * MILLIS_PER_DAY + timeMillis;
    // Near a transition the resolver may move the time to another date. So `date` can be used only when the offset is
    // steady.
    const offset = zone[STEADY_OFFSET](local);
    return offset === undefined
      ? offset
      : fill(blank(), checkInstant(local - offset), zone, calendar, offset, date, timeMillis);
  },
  property: (value: DateTime, rule) => new DateTimeProperty(value, rule),
  isoText(value) {
    const text = printDateTime(value.calendar, value.DATE, value.timeMillis, value.offsetMillis);
    return floats(value) ? text.slice(0, -1) : text;
  },
});

/** Creates an uninitialized value. The caller must pass it to one of the `fill` functions. */
function blank(): DateTime {
  return new DateTime(TRUSTED);
}

/** The milliseconds of a value that must be an exact instant. */
function exactMillis(value: DateTime): number {
  if (floats(value)) throw noInstant(value);
  return value.millis;
}

/** Whether the second argument of `parse` is meant as a formatter, and not as options. */
function isFormatter(how: unknown): boolean {
  return how !== undefined && (!isPlainObject(how) || "parseDateTime" in how);
}

/** The shared code of `parse` and `tryParse`. Without a formatter, the options may be the second argument or the third. */
function readText(text: string, second: object | undefined, third: object | undefined): DateTime | Refusal {
  if (isFormatter(second)) return instantByFormatter<DateTime>(second, text, "DateTime", third);
  if (second !== undefined && third !== undefined) throw new TypeError("Pass all the options in one object.");
  const given = second ?? third;
  const options = given === undefined ? NO_OPTIONS : readParseOptions(given);
  const zoned = instantTextOrRefusal(text, options.zone, "offset", options);
  return zoned instanceof Refusal ? zoned : fillZoned(blank(), zoned);
}

/** Creates a `DateTime` without checking the range. The caller must know that `millis` is in range. */
export function dateTimeAt(millis: number, zone: DateTimeZone, calendar: Calendar): DateTime {
  return fillAt(blank(), millis, zone, calendar, zone[OFFSET_AT](millis));
}

/** Converts any instant to a `DateTime`. It uses `zoneArgument`, or the instant's own zone, or the default zone. */
export function toDateTime(instant: unknown, zoneArgument?: unknown): DateTime {
  return instant instanceof DateTime && zoneArgument === undefined
    ? instant
    : fillZoned(blank(), readInstant(instant, zoneArgument));
}

/**
 * A date and time in a time zone: an instant, to the millisecond, with a zone and a calendar. It is immutable, so every
 * change returns a copy. January is 1, and Monday is 1.
 *
 * Adding days or longer units keeps the local time of day. Hours and smaller units are elapsed time. For an instant
 * without a zone, use {@link Instant}. For a date without a time, use {@link LocalDate}.
 * @example
 * ```ts
 * const meeting = new DateTime(2024, 3, 30, 9, 0, "Europe/London");
 * meeting.withZone("America/New_York"); // => 2024-03-30T05:00:00.000-04:00
 * meeting.plusDays(1); // => 2024-03-31T09:00:00.000+01:00
 * meeting.plusHours(24); // => 2024-03-31T10:00:00.000+01:00
 * ```
 * @category Dates and times
 */
export class DateTime extends ValueWithDateAndTime<DateTimeProperty, InstantLike> {
  /** The class of the objects that `property()` returns. */
  static get Property(): typeof DateTimeProperty {
    return DateTimeProperty;
  }

  /**
   * The current time, in a zone or the default zone. It reads `Date.now()`, so fake timers work, unless
   * {@link DateTimeUtils} has set another clock.
   * @example
   * ```ts
   * DateTime.now("Asia/Tokyo").getZone(); // => Asia/Tokyo
   * ```
   */
  static now(zone?: ZoneOrChronology): DateTime {
    return fillZoned(blank(), readPresent(zone));
  }

  /**
   * Creates a `DateTime` from an object of fields, in a zone or the default zone. The month and the day default to 1,
   * and the time fields default to 0. If the local time occurs twice (an overlap), the result is the earlier instant,
   * unless you pass a {@link Disambiguation}.
   * @throws {@link IllegalInstantError} for a time that the clocks skipped (a gap), unless the `disambiguation` option
   * picks an instant.
   * @throws {@link IllegalFieldValueError} for a field out of range, such as 30 February.
   * @example
   * ```ts
   * const fields = { year: 2024, monthOfYear: 3, dayOfMonth: 10, hourOfDay: 2, minuteOfHour: 30 };
   * DateTime.of(fields, "Europe/Paris"); // => 2024-03-10T02:30:00.000+01:00
   * DateTime.of(fields, "America/New_York"); // throws IllegalInstantError
   * DateTime.of(fields, "America/New_York", { disambiguation: "later" }); // => 2024-03-10T03:30:00.000-04:00
   * ```
   */
  static of(fields: DateTimeFields, zone?: ZoneOrChronology, options?: DisambiguationOptions): DateTime {
    const given = requireRecord(fields, "fields", FIELD_NAMES);
    const {
      year,
      monthOfYear = 1,
      dayOfMonth = 1,
      hourOfDay = 0,
      minuteOfHour = 0,
      secondOfMinute = 0,
      millisOfSecond = 0,
    } = given;
    const time = readTime(hourOfDay, minuteOfHour, secondOfMinute, millisOfSecond);
    return fillFromFields(blank(), year, monthOfYear, dayOfMonth, time, zone, readDisambiguation(options) ?? "strict");
  }

  /**
   * Reads ISO 8601 or RFC 9557 text, such as the output of `toJSON`. The result's zone is the first of these that is
   * present: the `zone` option, the zone in the text, the offset in the text, the default zone.
   *
   * If the text has no offset, a time that occurs twice (an overlap) means the earlier instant, and a date without a
   * time means the start of that day.
   * @throws {@link ParseError} for other text, and {@link UnknownZoneError} for a zone that does not exist.
   * @throws {@link IllegalFieldValueError} for a field out of range, such as 30 February.
   * @throws {@link IllegalInstantError} if the text has no offset and the clocks skipped its time (a gap), unless a
   * {@link Disambiguation} picks an instant.
   * @example
   * ```ts
   * DateTime.parse("2024-07-01T09:00[Europe/Paris]"); // => 2024-07-01T09:00:00.000+02:00
   * DateTime.parse("2024-07-01T09:00+02:00").getZone(); // => +02:00
   * DateTime.parse("2024-07-01", { zone: "Asia/Tokyo" }); // => 2024-07-01T00:00:00.000+09:00
   * DateTime.parse("1 July 2024"); // throws ParseError
   * ```
   */
  static parse(text: string, options?: ParseOptions): DateTime;
  /**
   * Reads text in a formatter's format. The result's zone is the first of these that is present: the `zone` option, the
   * formatter's zone, the zone in the text, the offset in the text, the default zone.
   * @throws {@link ParseError} for text that does not match the format.
   * @throws {@link IllegalInstantError} if the text has no offset and the clocks skipped its time (a gap), unless a
   * {@link Disambiguation} picks an instant.
   * @example
   * ```ts
   * const format = DateTimeFormat.forPattern("dd/MM/yyyy HH:mm");
   * DateTime.parse("01/07/2024 09:00", format, { zone: "Europe/Paris" }); // => 2024-07-01T09:00:00.000+02:00
   * ```
   */
  static parse(
    text: string,
    formatter: { parseDateTime(text: string): DateTime } | undefined,
    options?: Omit<ParseOptions, "offset">,
  ): DateTime;
  static parse(text: string, how?: object, options?: object): DateTime {
    return orThrow(readText(text, how, options));
  }

  /**
   * Reads ISO 8601 or RFC 9557 text like `parse`, but returns `null` for invalid text: bad syntax, a field out of
   * range, an unknown zone, or a time that the clocks skipped (a gap). Invalid text takes about as long as valid text.
   * @throws {@link UnknownZoneError} for an unknown `zone` option, or when the default zone is needed and the host's
   * setting is unusable. These still throw, because the text is not the cause.
   * @example
   * ```ts
   * DateTime.tryParse("2024-02-29T09:00Z"); // => 2024-02-29T09:00:00.000Z
   * DateTime.tryParse("2023-02-29T09:00Z"); // => null
   * ```
   */
  static tryParse(text: string, options?: ParseOptions): DateTime | null;
  /**
   * Reads text in a formatter's format. Returns `null` if the text does not match it, or is not a valid date and time.
   * @example
   * ```ts
   * const formats = ["yyyy-MM-dd", "dd.MM.yyyy"].map((pattern) => DateTimeFormat.forPattern(pattern).withZoneUTC());
   * formats.map((format) => DateTime.tryParse("01.07.2024", format)).find(Boolean); // => 2024-07-01T00:00:00.000Z
   * ```
   */
  static tryParse(
    text: string,
    formatter: { parseDateTime(text: string): DateTime } | undefined,
    options?: Omit<ParseOptions, "offset">,
  ): DateTime | null;
  static tryParse(text: string, how?: object, options?: object): DateTime | null {
    return orNull(readText(text, how, options));
  }

  /**
   * Returns -1 if `a` is before `b`, 0 if they are at the same time, and 1 if `a` is after `b`. You can pass this
   * function directly to an array's `sort`. A floating value is first put in the zone of the other.
   * @example
   * ```ts
   * const times = [new DateTime(2024, 7, 1, 9, 0, "Europe/Paris"), new DateTime(2024, 7, 1, 12, 0, "Asia/Tokyo")];
   * times.sort(DateTime.compare)[0].getZone(); // => Asia/Tokyo
   * ```
   */
  static compare(this: void, a: InstantLike, b: InstantLike): number {
    const areAlike =
      a instanceof DateTime &&
      b instanceof DateTime &&
      (a.zone === b.zone || a.zone.isFloating() === b.zone.isFloating());
    return areAlike ? compare(a.millis, b.millis) : compareInstants(a, b);
  }

  /** The earliest of one or more values. */
  static min(this: void, ...values: InstantLike[]): DateTime {
    return toDateTime(extremeOf(values, DateTime.compare, -1));
  }

  /** The latest of one or more values. */
  static max(this: void, ...values: InstantLike[]): DateTime {
    return toDateTime(extremeOf(values, DateTime.compare, 1));
  }

  /** The current time, in a zone or the default zone. With a zone's ID, use {@link DateTime.now}. */
  constructor(zone?: DateTimeZone | Chronology);
  /**
   * Creates a `DateTime` in a zone from an instant, such as a `Date` or milliseconds, or from ISO text. Without `zone`,
   * it uses the zone of the instant or text, or the default zone if that has none. To keep a text's offset as the zone,
   * use {@link DateTime.parse}.
   * @throws {@link IllegalInstantError} if the text has no offset and the clocks skipped its time (a gap).
   * @example
   * ```ts
   * new DateTime(new Date(0), "Asia/Tokyo"); // => 1970-01-01T09:00:00.000+09:00
   * new DateTime("2024-07-01T09:00", "Asia/Tokyo"); // => 2024-07-01T09:00:00.000+09:00
   * new DateTime("2024-07-01T09:00Z", "Asia/Tokyo"); // => 2024-07-01T18:00:00.000+09:00
   * ```
   */
  constructor(instant: InstantLike | string, zone?: ZoneOrChronology);
  /**
   * The date-time with these fields, to the minute, in a zone or the default zone. If the local time occurs twice (an
   * overlap), the result is the earlier instant. To choose what happens in a gap or an overlap, use
   * {@link DateTime.of}.
   * @throws {@link IllegalInstantError} for a time that the clocks skipped (a gap).
   * @throws {@link IllegalFieldValueError} for a field out of range, such as 30 February.
   * @example
   * ```ts
   * new DateTime(2024, 10, 27, 1, 30, "Europe/London"); // => 2024-10-27T01:30:00.000+01:00
   * new DateTime(2024, 3, 31, 1, 30, "Europe/London"); // throws IllegalInstantError
   * ```
   */
  constructor(
    year: number,
    monthOfYear: number,
    dayOfMonth: number,
    hourOfDay: number,
    minuteOfHour: number,
    zone?: ZoneOrChronology,
  );
  /**
   * The date-time with these fields, to the second, in a zone or the default zone. If the local time occurs twice (an
   * overlap), the result is the earlier instant.
   * @throws {@link IllegalInstantError} for a time that the clocks skipped (a gap).
   * @throws {@link IllegalFieldValueError} for a field out of range, such as second 60.
   */
  constructor(
    year: number,
    monthOfYear: number,
    dayOfMonth: number,
    hourOfDay: number,
    minuteOfHour: number,
    secondOfMinute: number,
    zone?: ZoneOrChronology,
  );
  /**
   * The date-time with these fields, to the millisecond, in a zone or the default zone. If the local time occurs twice
   * (an overlap), the result is the earlier instant.
   * @throws {@link IllegalInstantError} for a time that the clocks skipped (a gap).
   * @throws {@link IllegalFieldValueError} for a field out of range, such as second 60.
   */
  constructor(
    year: number,
    monthOfYear: number,
    dayOfMonth: number,
    hourOfDay: number,
    minuteOfHour: number,
    secondOfMinute: number,
    millisOfSecond: number,
    zone?: ZoneOrChronology,
  );
  /** @internal */
  constructor(trusted: typeof TRUSTED);
  constructor(a?: unknown, b?: unknown, c?: unknown, d?: unknown, e?: unknown, f?: unknown, g?: unknown, h?: unknown) {
    super();
    if (a === TRUSTED) return;
    const count = arguments.length;
    if (count < 5 || count > 8) {
      fillZoned(this, readSource(count, a, b));
      return;
    }
    // Seconds and milliseconds are optional, so the zone is whichever argument follows the last number.
    const hasSecond = count > 6 || typeof f === "number";
    const hasMillis = count > 7 || typeof g === "number";
    const time = readTime(d, e, hasSecond ? f : 0, hasMillis ? g : 0);
    fillFromFields(this, a, b, c, time, hasMillis ? h : hasSecond ? g : f, "always-strict");
  }

  /** @internal Local values store this in a field. Here it is a getter, which saves 8 bytes in every `DateTime`. */
  // @ts-expect-error The base class only declares the member, so nothing hides this getter.
  override get [KIND](): ValueKind {
    return DATE_TIME;
  }

  /**
   * The milliseconds since the Unix epoch, 1970-01-01T00:00Z. Temporal has a property of the same name.
   * @throws {@link UnsupportedOperationError} in the floating zone, as does every other conversion to an exact instant.
   */
  get epochMilliseconds(): number {
    return exactMillis(this);
  }

  /** The milliseconds since the Unix epoch, 1970-01-01T00:00Z. A floating value counts from 00:00 on its own clock. */
  getMillis(): number {
    return this.millis;
  }

  /** The Unix timestamp in seconds since 1970-01-01T00:00Z, rounded down. */
  getEpochSecond(): number {
    return Math.floor(exactMillis(this) / 1000);
  }

  /**
   * Prints the instant as `Date.toISOString` does: in UTC and the ISO calendar, without the zone. Use it to send the
   * instant to other programs.
   * @example
   * ```ts
   * new DateTime(2024, 7, 1, 9, 0, "Europe/Paris").toISOString(); // => 2024-07-01T07:00:00.000Z
   * ```
   */
  toISOString(): string {
    return printUTC(exactMillis(this));
  }

  /** The instant in UTC, as text for a PostgreSQL `timestamptz`. The `pg` driver calls this for a query parameter. */
  override toPostgres(): string {
    return printInstantForPostgres(exactMillis(this));
  }

  /**
   * The instant as a `Date`. MongoDB's driver calls this when you store the value or use it in a query. The zone is not
   * kept.
   */
  override toBSON(): Date {
    return this.toDate();
  }

  /** The zone. */
  getZone(): DateTimeZone {
    return this.zone;
  }

  /** The value of a field. If you pass a `DateTimeField`, that field's own calendar and zone are used. */
  override get(field: DateTimeFieldType | DateTimeField): number {
    if (!hasMethods(field, "get", "getType")) return super.get(field as DateTimeFieldType);
    const own = field as DateTimeField;
    return own.get(field instanceof Value ? readMillisIn(this, own.chronology.zone) : this);
  }

  /** The minute of the day, by the wall clock. */
  getMinuteOfDay(): number {
    return fieldOf(this, MINUTE_OF_DAY);
  }

  /** The second of the day, by the wall clock. */
  getSecondOfDay(): number {
    return fieldOf(this, SECOND_OF_DAY);
  }

  /** The minute of the day, as a {@link Property} object. */
  minuteOfDay(): DateTimeProperty {
    return propertyOf(this, MINUTE_OF_DAY);
  }

  /** The second of the day, as a {@link Property} object. */
  secondOfDay(): DateTimeProperty {
    return propertyOf(this, SECOND_OF_DAY);
  }

  /** Whether this is in the future. */
  isAfterNow(): boolean {
    return this.millis > presentIn(this.zone);
  }

  /** Whether this is in the past. */
  isBeforeNow(): boolean {
    return this.millis < presentIn(this.zone);
  }

  /** Whether this is the current time, to the millisecond. */
  isEqualNow(): boolean {
    return this.millis === presentIn(this.zone);
  }

  /** Whether this local time occurs twice because the clocks went back (an overlap), and this is the second time. */
  isSecondOccurrence(): boolean {
    return this.zone.adjustOffset(this.millis, false) < this.millis;
  }

  /** A copy at another instant, in the same zone and calendar. */
  withMillis(instant: InstantLike): DateTime {
    return moveTo(this, readMillisIn(instant, this.zone));
  }

  /**
   * Converts to another chronology's calendar and zone. The instant stays the same, and the fields change.
   * @example
   * ```ts
   * const date = new DateTime(2024, 7, 1, 9, 0, "UTC");
   * date.withChronology(BuddhistChronology.getInstance("Asia/Bangkok")); // => 2567-07-01T16:00:00.000+07:00
   * ```
   */
  withChronology(chronology: Chronology): DateTime {
    return toDateTime(this, toChronology(chronology));
  }

  /**
   * Converts to another time zone. The instant stays the same and the local date and time change, so gaps and overlaps
   * do not matter.
   *
   * To keep the local time instead, use {@link withZoneRetainFields}. Converting to or from the floating zone also
   * keeps the local time.
   * @throws {@link UnknownZoneError} for an unknown zone ID.
   * @example
   * ```ts
   * const meeting = new DateTime(2024, 7, 1, 9, 0, "Europe/London");
   * meeting.withZone("Asia/Tokyo"); // => 2024-07-01T17:00:00.000+09:00
   * meeting.withZone("Asia/Tokyo").isEqual(meeting); // => true
   * ```
   */
  withZone(zone: ZoneLike): DateTime {
    const target = toZone(zone);
    if (target === this.zone) return this;
    return dateTimeAt(instantInZone(this.millis, this.zone, target), target, this.calendar);
  }

  /**
   * Changes the zone but keeps the local date and time, so the instant changes. To keep the instant, use
   * {@link withZone}.
   *
   * A time that the clocks skipped (a gap) moves forward by the length of the gap, and a time that occurs twice (an
   * overlap) gives the earlier instant. Pass a {@link Disambiguation} to change that.
   * @throws {@link UnknownZoneError} for an unknown zone ID.
   * @throws {@link IllegalInstantError} in a gap or an overlap, with the disambiguation `reject`.
   * @example
   * ```ts
   * const typed = new DateTime(2024, 3, 10, 2, 30, "UTC");
   * typed.withZoneRetainFields("Asia/Tokyo"); // => 2024-03-10T02:30:00.000+09:00
   * typed.withZoneRetainFields("America/New_York"); // => 2024-03-10T03:30:00.000-04:00
   * ```
   */
  withZoneRetainFields(zone: ZoneLike, options?: DisambiguationOptions): DateTime {
    const target = toZone(zone);
    const policy = readDisambiguation(options);
    if (policy === undefined && isSameZone(target, this.zone)) return this;
    return fillFromLocal(
      blank(),
      this.millis + this.offsetMillis,
      this.DATE,
      this.timeMillis,
      target,
      this.calendar,
      policy ?? "compatible",
    );
  }

  /**
   * If this local time occurs twice (an overlap), returns the earlier of the two instants. Otherwise nothing changes.
   */
  withEarlierOffsetAtOverlap(): DateTime {
    return moveTo(this, this.zone.adjustOffset(this.millis, false));
  }

  /**
   * If this local time occurs twice (an overlap), returns the later of the two instants. Otherwise nothing changes.
   * @example
   * ```ts
   * const first = new DateTime(2024, 11, 3, 1, 30, "America/New_York");
   * first; // => 2024-11-03T01:30:00.000-04:00
   * first.withLaterOffsetAtOverlap(); // => 2024-11-03T01:30:00.000-05:00
   * ```
   */
  withLaterOffsetAtOverlap(): DateTime {
    return moveTo(this, this.zone.adjustOffset(this.millis, true));
  }

  /**
   * The first instant of this date in this zone. That is midnight, or, if the clocks skipped midnight, the first time
   * after the gap, such as 01:00.
   * @example
   * ```ts
   * new DateTime(2018, 11, 4, 12, 0, "America/Sao_Paulo").withTimeAtStartOfDay(); // => 2018-11-04T01:00:00.000-02:00
   * ```
   */
  withTimeAtStartOfDay(): DateTime {
    const midnight = this.millis + this.offsetMillis - this.timeMillis;
    // A fast path: away from a transition, the stored date can be reused. Computing it again takes 1.5 times as long.
    const offset = this.zone[STEADY_OFFSET](midnight);
    if (offset === undefined) return moveTo(this, firstInstantFrom(this.zone, midnight));
    return fill(blank(), checkInstant(midnight - offset), this.zone, this.calendar, offset, this.DATE, 0);
  }

  /** This date-time, or the same instant in another zone or chronology. */
  toDateTime(zone?: ZoneOrChronology): DateTime {
    return toDateTime(this, zone);
  }

  /** This instant and zone in the ISO calendar. */
  toDateTimeISO(): DateTime {
    return dateTimeAt(this.millis, this.zone, ISO_CALENDAR);
  }

  /** The instant, without the zone or calendar. */
  toInstant(): Instant {
    return new Instant(exactMillis(this));
  }

  /** The instant as a `Date`. A `Date` has no zone, so its getters and `Intl` use the host's zone and zone rules. */
  toDate(): Date {
    return new Date(exactMillis(this));
  }

  /** The date and time without the zone. */
  toLocalDateTime(): LocalDateTime {
    return new LocalDateTime(TRUSTED, this.millis + this.offsetMillis, this.calendar, this.DATE, this.timeMillis);
  }

  /**
   * The local date in this value's zone, without the time or the zone.
   * @example
   * ```ts
   * const launch = new DateTime("2024-07-01T23:30Z", "UTC");
   * launch.withZone("Asia/Tokyo").toLocalDate(); // => 2024-07-02
   * ```
   */
  toLocalDate(): LocalDate {
    return new LocalDate(TRUSTED, this.millis + this.offsetMillis - this.timeMillis, this.calendar, this.DATE);
  }

  /** The time of day alone. */
  toLocalTime(): LocalTime {
    return localTimeAt(this.timeMillis, this.calendar);
  }

  /**
   * The first instant of this date.
   * @deprecated Use {@link withTimeAtStartOfDay}.
   */
  toDateMidnight(): DateTime {
    return this.withTimeAtStartOfDay();
  }

  /**
   * The date alone.
   * @deprecated Use {@link toLocalDate}.
   */
  toYearMonthDay(): LocalDate {
    return this.toLocalDate();
  }

  /**
   * The time of day alone.
   * @deprecated Use {@link toLocalTime}.
   */
  toTimeOfDay(): LocalTime {
    return this.toLocalTime();
  }

  /**
   * Formats the value for people, with the options of `Intl.DateTimeFormat`. The offset comes from this package's zone
   * rules and not the host's, even when you pass the `timeZone` option. The default locale is English, not the host's
   * language.
   * @example
   * ```ts
   * const meeting = new DateTime(2024, 7, 1, 9, 0, "Europe/London");
   * meeting.toLocaleString("de", { dateStyle: "long" }); // => 1. Juli 2024
   * meeting.toLocaleString("de", { timeStyle: "short", timeZone: "Asia/Tokyo" }); // => 17:00
   * ```
   */
  override toLocaleString(locale?: string | readonly string[], options: Intl.DateTimeFormatOptions = {}): string {
    const timeZone = (options as Intl.DateTimeFormatOptions | null)?.timeZone;
    if (timeZone === undefined) return super.toLocaleString(locale, options);
    return this.withZone(timeZone).toLocaleString(locale, { ...options, timeZone: undefined });
  }

  /**
   * The text to store, which {@link DateTime.parse} reads back. It is RFC 9557 text with the offset, the zone, and the
   * calendar if that is not ISO. If `DateTimeZone.forID` cannot find the zone by its ID, as with a zone made from a
   * POSIX TZ string, only the offset is stored. For a program that cannot parse RFC 9557, use {@link toISOString}.
   * @example
   * ```ts
   * new DateTime(2024, 7, 1, 9, 0, "Europe/Paris").toJSON(); // => 2024-07-01T09:00:00.000+02:00[Europe/Paris]
   * ```
   */
  toJSON(): string {
    return storeDateTime(this, "named");
  }

  /**
   * Converts the value to text in a string, and to milliseconds for `<` and `>`. For a floating value, or one in another
   * calendar, `+` and `new Date(value)` get the text of `toJSON`, because `Date` would misread that of `toString`.
   */
  override [Symbol.toPrimitive](hint: string): string | number | bigint {
    const isMisread = hint === "default" && (this.calendar !== ISO_CALENDAR || floats(this));
    return isMisread ? this.toJSON() : super[Symbol.toPrimitive](hint);
  }

  /** @internal */
  override [RANK](): number {
    if (!floats(this)) return this.millis;
    throw new TypeError(
      `${this.toString()} is floating, so it is no number. Use isBefore, isAfter or DateTime.compare.`,
    );
  }
}

export declare namespace DateTime {
  /** One field of a `DateTime`, as `property()` returns it. */
  export type Property = DateTimeProperty;
}
