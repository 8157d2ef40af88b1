import { readDate } from "../../calendar/dates.js";
import {
  HOUR_OF_DAY,
  MILLIS_OF_DAY,
  MILLIS_OF_SECOND,
  MINUTE_OF_HOUR,
  SECOND_OF_MINUTE,
} from "../../chrono/field-rules.js";
import { KIND, missingField } from "../../chrono/field-state.js";
import { readLocalValue, type PartialLike } from "../../chrono/local-fields.js";
import type { PeriodLike } from "../../chrono/period-amounts.js";
import { toAmounts } from "../../chrono/read-period.js";
import { readTime } from "../../chrono/time-of-day.js";
import { HOURS, MILLIS, MINUTES, SECONDS } from "../../chrono/units.js";
import { requireInteger } from "../../support/checks.js";
import { MILLIS_PER_DAY, MILLIS_PER_HOUR, MILLIS_PER_MINUTE } from "../../support/math.js";
import { lastInstantUpTo } from "../../zone/resolver.js";
import { isDuration, toDurationMillis, type DurationLike, type LengthLike } from "../arguments/read-duration.js";
import { addAmounts, addUnit, moveTo, moveToLocal, propertyOf, withRule } from "./operations.js";
import { ValueWithDate } from "./value-with-date.js";

/** The base class of `DateTime` and `LocalDateTime`. It adds the time fields. */
export abstract class ValueWithDateAndTime<P, C> extends ValueWithDate<P, C> {
  /** The hour, 0 to 23. */
  getHourOfDay(): number {
    return (this.timeMillis / MILLIS_PER_HOUR) | 0;
  }

  /** The minute, 0 to 59. */
  getMinuteOfHour(): number {
    return ((this.timeMillis / MILLIS_PER_MINUTE) | 0) % 60;
  }

  /** The second, 0 to 59. */
  getSecondOfMinute(): number {
    return ((this.timeMillis / 1000) | 0) % 60;
  }

  /** The millisecond, 0 to 999. */
  getMillisOfSecond(): number {
    return this.timeMillis % 1000;
  }

  /** The millisecond of the day. */
  getMillisOfDay(): number {
    return this.timeMillis;
  }

  /**
   * A copy with the hour set. If the new time occurs twice (an overlap), it keeps the current offset if that is valid.
   * @throws {@link IllegalFieldValueError} for an hour out of range, or one that the clocks skipped (a gap). To move
   * forward instead, use {@link withTime}.
   * @example
   * ```ts
   * new DateTime(2024, 3, 31, 9, 0, "Europe/London").withHourOfDay(1); // throws IllegalFieldValueError
   * ```
   */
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

  /** A copy on another date. If the zone's clocks skipped the resulting time (a gap), the time moves forward. */
  withDate(year: number, monthOfYear: number, dayOfMonth: number): this;
  /**
   * A copy on the date of a `LocalDate`. If the zone's clocks skipped the resulting time (a gap), the time moves
   * forward.
   */
  withDate(date: PartialLike): this;
  withDate(year: number | PartialLike, monthOfYear?: number, dayOfMonth?: number): this {
    const date = readLocalValue(year);
    if (date && !date[KIND].hasDate) throw missingField(date, "date");
    const midnight = date
      ? date.millis - date.timeMillis
      : readDate(this.calendar, year, monthOfYear, dayOfMonth) * MILLIS_PER_DAY;
    return moveToLocal(this, midnight + this.timeMillis);
  }

  /**
   * A copy at another time of day. If the clocks skipped that time (a gap), it moves forward. If the time occurs twice
   * (an overlap), it keeps the current offset if that is valid.
   * @throws {@link IllegalFieldValueError} for a field out of range.
   * @example
   * ```ts
   * new DateTime(2024, 3, 31, 9, 0, "Europe/London").withTime(1, 30, 0, 0); // => 2024-03-31T02:30:00.000+01:00
   * ```
   */
  withTime(hourOfDay: number, minuteOfHour: number, secondOfMinute: number, millisOfSecond: number): this;
  /**
   * A copy at the time of a `LocalTime`. If the zone's clocks skipped the resulting time (a gap), the time moves
   * forward.
   */
  withTime(time: PartialLike): this;
  withTime(hour: number | PartialLike, minute?: number, second?: number, millis?: number): this {
    const source = readLocalValue(hour);
    if (source && !source[KIND].hasTime) throw missingField(source, "time");
    const time = source ? source.timeMillis : readTime(hour, minute, second, millis);
    return moveToLocal(this, this.millis + this.offsetMillis - this.timeMillis + time);
  }

  /**
   * A copy at the last millisecond of this date. If the clocks go back at midnight, 23:59:59.999 occurs twice, and this
   * is the later one.
   *
   * In a database query, prefer `<` with the start of the next day. That also includes times such as 23:59:59.9995.
   * @example
   * ```ts
   * new DateTime(2018, 2, 17, 12, 0, "America/Sao_Paulo").withTimeAtEndOfDay(); // => 2018-02-17T23:59:59.999-03:00
   * ```
   */
  withTimeAtEndOfDay(): this {
    return moveTo(
      this,
      lastInstantUpTo(this.zone, this.millis + this.offsetMillis - this.timeMillis + MILLIS_PER_DAY - 1),
    );
  }

  /** A copy with `duration` added `scalar` times. A number means milliseconds. */
  withDurationAdded(duration: LengthLike, scalar: number): this {
    return addUnit(this, MILLIS, toDurationMillis(duration) * requireInteger(scalar, "scalar"));
  }

  /**
   * A copy with a period, a duration or milliseconds added.
   *
   * A period's years, months, weeks and days are added first, to the local date:
   *
   * - If the new month is too short for the day, the result is its last day.
   * - If the clocks skipped the new time (a gap), the time moves forward.
   * - If the new time occurs twice (an overlap), the result is the earlier instant.
   *
   * Hours and smaller units are then added as elapsed time. A duration is always added as elapsed time.
   * @throws {@link ArithmeticError} for a result out of range.
   * @example
   * ```ts
   * const saturday = new DateTime(2024, 3, 30, 9, 0, "Europe/London");
   * saturday.plus({ days: 1 }); // => 2024-03-31T09:00:00.000+01:00
   * saturday.plus(Duration.standardDays(1)); // => 2024-03-31T10:00:00.000+01:00
   * ```
   */
  override plus(amount: PeriodLike | DurationLike): this {
    return isDuration(amount) ? this.withDurationAdded(amount, 1) : addAmounts(this, toAmounts(amount), 1);
  }

  /**
   * A copy with a period, a duration or milliseconds subtracted, largest unit first. Years, months, weeks and days
   * change the local date. Hours and smaller units are elapsed time. If the new month is too short for the day, the
   * result is its last day, so this does not always undo {@link plus}.
   * @example
   * ```ts
   * new DateTime(2024, 3, 31, 9, 0, "Europe/London").minus({ months: 1 }); // => 2024-02-29T09:00:00.000Z
   * ```
   */
  override minus(amount: PeriodLike | DurationLike): this {
    return isDuration(amount) ? this.withDurationAdded(amount, -1) : addAmounts(this, toAmounts(amount), -1);
  }

  /**
   * A copy that is the given number of hours later. The hours are elapsed time, so across a daylight saving change the
   * hour of the day can change by a different amount.
   * @example
   * ```ts
   * new DateTime(2024, 10, 27, 1, 30, "Europe/London").plusHours(1); // => 2024-10-27T01:30:00.000Z
   * ```
   */
  plusHours(hours: number): this {
    return addUnit(this, HOURS, hours);
  }

  /** A copy that is the given number of hours earlier. The hours are elapsed time, not wall clock time. */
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
  hourOfDay(): P {
    return propertyOf(this, HOUR_OF_DAY);
  }

  /** The minute, as a {@link Property} object. */
  minuteOfHour(): P {
    return propertyOf(this, MINUTE_OF_HOUR);
  }

  /** The second, as a {@link Property} object. */
  secondOfMinute(): P {
    return propertyOf(this, SECOND_OF_MINUTE);
  }

  /** The millisecond, as a {@link Property} object. */
  millisOfSecond(): P {
    return propertyOf(this, MILLIS_OF_SECOND);
  }

  /** The millisecond of the day, as a {@link Property} object. */
  millisOfDay(): P {
    return propertyOf(this, MILLIS_OF_DAY);
  }
}
