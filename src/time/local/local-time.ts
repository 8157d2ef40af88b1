import type { Calendar } from "../../calendar/calendar.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import type { TemporalPlain } from "../../calendar/temporal.js";
import { chronologyOf } from "../../chrono/chronologies.js";
import { calendarOf, ISO_UTC, type Chronology } from "../../chrono/chronology.js";
import {
  HOUR_OF_DAY,
  MILLIS_OF_DAY,
  MILLIS_OF_SECOND,
  MINUTE_OF_HOUR,
  SECOND_OF_MINUTE,
} from "../../chrono/field-rules.js";
import { fieldOf } from "../../chrono/field-state.js";
import { TIME_FIELDS } from "../../chrono/local-fields.js";
import { readTime } from "../../chrono/time-of-day.js";
import { HOURS, MILLIS, MINUTES, SECONDS } from "../../chrono/units.js";
import { requireInteger } from "../../support/checks.js";
import type { InstantLike } from "../../support/instants.js";
import { floorMod, MILLIS_PER_DAY } from "../../support/math.js";
import { orNull, orThrow } from "../../support/refusal.js";
import { TRUSTED } from "../../support/value.js";
import { printTime, storeCalendar } from "../../text/iso/print.js";
import { zoneOrDefault, type DateTimeZone, type ZoneLike } from "../../zone/date-time-zone.js";
import { extremeOf } from "../arguments/order.js";
import { tryFormatter, useFormatter } from "../arguments/read-formatter.js";
import type { ZoneOrChronology } from "../arguments/read-zone.js";
import { addUnit, propertyOf, withRule } from "../fields/operations.js";
import { DateTime, toDateTime } from "../instants/date-time.js";
import { LocalTimeProperty } from "../properties/property.js";
import { localMillisOfDate } from "./host-date.js";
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

const LOCAL_TIME: LocalKind = /* @__PURE__ */ localKind(TIME_FIELDS, {
  shape: "time",
  fieldNames: "hour and minute",
  counts: [2, 4],
  intlFields: "hour minute second",
  fromFields: (_, { 0: hour, 1: minute, 2: second = 0, 3: millis = 0 }) => readTime(hour, minute, second, millis),
  reduce: (_, localMillis) => floorMod(localMillis, MILLIS_PER_DAY),
  shift: ({ millis, calendar }, unit, amount) =>
    localTimeAt(millis + (amount % (MILLIS_PER_DAY / unit.millis)) * unit.millis, calendar),
  isoText: (value) => printTime(value.timeMillis),
  of: localTimeAt,
  at: ({ calendar }, millis) => new LocalTime(TRUSTED, millis, calendar),
  property: (value: LocalTime, rule) => new LocalTimeProperty(value, rule),
});

export function localTimeAt(localMillis: number, calendar: Calendar): LocalTime {
  return new LocalTime(TRUSTED, localMillis, calendar);
}

/**
 * A time of day without a date or a zone, such as an opening hour. It is immutable, and its arithmetic wraps at
 * midnight.
 * @example
 * ```ts
 * LocalTime.parse("23:30").plusHours(1); // => 00:30:00.000
 * ```
 * @category Dates and times
 */
export class LocalTime extends ValueWithoutFullDate<LocalTimeProperty, LocalTime | TemporalPlain<"PlainTime">> {
  /** 00:00. */
  static readonly MIDNIGHT: LocalTime = /* @__PURE__ */ new LocalTime(TRUSTED, 0, ISO_CALENDAR);

  /** The class of the objects that `property()` returns. */
  static get Property(): typeof LocalTimeProperty {
    return LocalTimeProperty;
  }

  /** The current time in a zone, or in the default zone. */
  static now(zone?: ZoneOrChronology): LocalTime {
    return localNow(LOCAL_TIME, zone);
  }

  /** The time of a `Date` in the host's zone, read with its local (not UTC) getters. */
  static fromDateFields(date: Date): LocalTime {
    return new LocalTime(TRUSTED, localMillisOfDate(date), ISO_CALENDAR);
  }

  /** The time that is `millisOfDay` milliseconds after midnight. Values of a day or more wrap around. */
  static fromMillisOfDay(millisOfDay: number, chronology: Chronology = ISO_UTC): LocalTime {
    return localTimeAt(requireInteger(millisOfDay, "millisOfDay") % MILLIS_PER_DAY, calendarOf(chronology));
  }

  /** Reads ISO text such as `10:20:30`, or text in a formatter's format. */
  static parse(text: string, formatter?: { parseLocalTime(text: string): LocalTime }): LocalTime {
    if (formatter !== undefined) return useFormatter(formatter, "parseLocalTime", text);
    return orThrow(parseLocal<LocalTime>(LOCAL_TIME, text));
  }

  /**
   * Reads a time from ISO text, or from text in a formatter's format. Returns `null` where `parse` would throw because
   * of the text.
   */
  static tryParse(text: string, formatter?: { parseLocalTime(text: string): LocalTime }): LocalTime | null {
    if (formatter === undefined) return orNull(parseLocal<LocalTime>(LOCAL_TIME, text));
    return tryFormatter(formatter, "parseLocalTime", text);
  }

  /**
   * Returns -1 if `a` is before `b`, 0 if they are at the same time, and 1 if `a` is after `b`. You can pass this
   * function directly to an array's `sort`.
   */
  static compare(
    this: void,
    a: LocalTime | TemporalPlain<"PlainTime">,
    b: LocalTime | TemporalPlain<"PlainTime">,
  ): number {
    return compareLocal(LOCAL_TIME, a, b);
  }

  /** The earliest of one or more values. */
  static min(this: void, ...values: (LocalTime | TemporalPlain<"PlainTime">)[]): LocalTime {
    return toLocal<LocalTime>(LOCAL_TIME, extremeOf(values, LocalTime.compare, -1));
  }

  /** The latest of one or more values. */
  static max(this: void, ...values: (LocalTime | TemporalPlain<"PlainTime">)[]): LocalTime {
    return toLocal<LocalTime>(LOCAL_TIME, extremeOf(values, LocalTime.compare, 1));
  }

  /** The current time, in a zone or the default zone. With a zone's ID, use `now`. */
  constructor(zone?: DateTimeZone | Chronology);
  /** Takes the time from ISO text, from another local value, or from an instant as seen in a zone. */
  constructor(source: LocalSource, zone?: ZoneOrChronology);
  /** Takes the fields of any instant as seen in a zone. A number or an `Instant` has no fields without one. */
  constructor(instant: InstantLike | LocalSource, zone: ZoneOrChronology);
  /** The time with these fields. */
  constructor(
    hourOfDay: number,
    minuteOfHour: number,
    secondOfMinute?: number,
    millisOfSecond?: number,
    chronology?: Chronology,
  );
  /** @internal */
  constructor(trusted: typeof TRUSTED, localMillis: number, calendar: Calendar);
  constructor(...args: unknown[]) {
    super();
    fillFromArguments(this, LOCAL_TIME, args);
  }

  /** The text to store: the ISO time, followed by the calendar if that is not ISO. */
  toJSON(): string {
    return this.toString() + storeCalendar(this.calendar);
  }

  /**
   * This time today, in a zone or the default zone. If the zone's clocks skipped the resulting time (a gap), the time
   * moves forward.
   */
  toDateTimeToday(zone?: ZoneLike): DateTime {
    return DateTime.now(chronologyOf(this.calendar, zoneOrDefault(zone))).withTime(this);
  }

  /** A `DateTime` copy of `base`, with its time of day set to this time. */
  toDateTime(base: InstantLike): DateTime {
    return toDateTime(base).withFields(this);
  }

  /** The hour, 0 to 23. */
  getHourOfDay(): number {
    return fieldOf(this, HOUR_OF_DAY);
  }

  /** The minute, 0 to 59. */
  getMinuteOfHour(): number {
    return fieldOf(this, MINUTE_OF_HOUR);
  }

  /** The second, 0 to 59. */
  getSecondOfMinute(): number {
    return fieldOf(this, SECOND_OF_MINUTE);
  }

  /** The millisecond, 0 to 999. */
  getMillisOfSecond(): number {
    return fieldOf(this, MILLIS_OF_SECOND);
  }

  /** The millisecond of the day. */
  getMillisOfDay(): number {
    return fieldOf(this, MILLIS_OF_DAY);
  }

  /** A copy with the hour set. */
  withHourOfDay(hourOfDay: number): this {
    return withRule(this, HOUR_OF_DAY, hourOfDay);
  }

  /** A copy with the minute set. */
  withMinuteOfHour(minuteOfHour: number): this {
    return withRule(this, MINUTE_OF_HOUR, minuteOfHour);
  }

  /** A copy with the second set. */
  withSecondOfMinute(secondOfMinute: number): this {
    return withRule(this, SECOND_OF_MINUTE, secondOfMinute);
  }

  /** A copy with the millisecond set. */
  withMillisOfSecond(millisOfSecond: number): this {
    return withRule(this, MILLIS_OF_SECOND, millisOfSecond);
  }

  /** A copy with the millisecond of the day set. */
  withMillisOfDay(millisOfDay: number): this {
    return withRule(this, MILLIS_OF_DAY, millisOfDay);
  }

  /** A copy that is the given number of hours later. */
  plusHours(hours: number): this {
    return addUnit(this, HOURS, hours);
  }

  /** A copy that is the given number of hours earlier. */
  minusHours(hours: number): this {
    return addUnit(this, HOURS, hours, -1);
  }

  /** A copy that is the given number of minutes later. */
  plusMinutes(minutes: number): this {
    return addUnit(this, MINUTES, minutes);
  }

  /** A copy that is the given number of minutes earlier. */
  minusMinutes(minutes: number): this {
    return addUnit(this, MINUTES, minutes, -1);
  }

  /** A copy that is the given number of seconds later. */
  plusSeconds(seconds: number): this {
    return addUnit(this, SECONDS, seconds);
  }

  /** A copy that is the given number of seconds earlier. */
  minusSeconds(seconds: number): this {
    return addUnit(this, SECONDS, seconds, -1);
  }

  /** A copy that is the given number of milliseconds later. */
  plusMillis(millis: number): this {
    return addUnit(this, MILLIS, millis);
  }

  /** A copy that is the given number of milliseconds earlier. */
  minusMillis(millis: number): this {
    return addUnit(this, MILLIS, millis, -1);
  }

  /** The hour, as a {@link Property} object. */
  hourOfDay(): LocalTimeProperty {
    return propertyOf(this, HOUR_OF_DAY);
  }

  /** The minute, as a {@link Property} object. */
  minuteOfHour(): LocalTimeProperty {
    return propertyOf(this, MINUTE_OF_HOUR);
  }

  /** The second, as a {@link Property} object. */
  secondOfMinute(): LocalTimeProperty {
    return propertyOf(this, SECOND_OF_MINUTE);
  }

  /** The millisecond, as a {@link Property} object. */
  millisOfSecond(): LocalTimeProperty {
    return propertyOf(this, MILLIS_OF_SECOND);
  }

  /** The millisecond of the day, as a {@link Property} object. */
  millisOfDay(): LocalTimeProperty {
    return propertyOf(this, MILLIS_OF_DAY);
  }
}

export declare namespace LocalTime {
  /** One field of a `LocalTime`, as `property()` returns it. */
  export type Property = LocalTimeProperty;
}
