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
import { isDuration, toDurationMillis, type DurationLike } from "../arguments/read-duration.js";
import { addAmounts, addUnit, moveTo, moveToLocal, propertyOf, withRule } from "./operations.js";
import { ValueWithDate } from "./value-with-date.js";

/** Adds the time fields, for `DateTime` and `LocalDateTime`. */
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
   * A copy with the hour set. In an overlap it keeps its offset if that fits.
   * @throws {@link IllegalFieldValueError} for an hour out of range, or one that a gap skipped. {@link withTime} moves
   * forward instead.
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

  /** A copy on another date. In a gap the time moves forward. */
  withDate(year: number, monthOfYear: number, dayOfMonth: number): this;
  /** A copy on the date of a `LocalDate`. In a gap the time moves forward. */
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
   * A copy at another time of day. A time in a gap moves forward, and one in an overlap keeps its offset if that fits.
   * @throws {@link IllegalFieldValueError} for a field out of range.
   * @example
   * ```ts
   * new DateTime(2024, 3, 31, 9, 0, "Europe/London").withTime(1, 30, 0, 0); // => 2024-03-31T02:30:00.000+01:00
   * ```
   */
  withTime(hourOfDay: number, minuteOfHour: number, secondOfMinute: number, millisOfSecond: number): this;
  /** A copy at the time of a `LocalTime`. In a gap the time moves forward. */
  withTime(time: PartialLike): this;
  withTime(hour: number | PartialLike, minute?: number, second?: number, millis?: number): this {
    const source = readLocalValue(hour);
    if (source && !source[KIND].hasTime) throw missingField(source, "time");
    const time = source ? source.timeMillis : readTime(hour, minute, second, millis);
    return moveToLocal(this, this.millis + this.offsetMillis - this.timeMillis + time);
  }

  /**
   * The last millisecond that has this date. Where the clocks go back at midnight, that is the second 23:59:59.999. For
   * a query, prefer "before the next day's start", which also holds finer times.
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

  /** A copy with a duration, or milliseconds, added `scalar` times. */
  withDurationAdded(duration: DurationLike, scalar: number): this {
    return addUnit(this, MILLIS, toDurationMillis(duration) * requireInteger(scalar, "scalar"));
  }

  /**
   * A copy with a period, a duration or milliseconds added. A period's years to days move the wall clock: a day past
   * the month's end becomes its last, a time in a gap moves forward, and an overlap gives the earlier instant. Its
   * hours and less are then added as elapsed time, as the whole of a duration is.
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
   * A copy with a period, a duration or milliseconds taken away, largest unit first. Years to days move the wall clock,
   * and hours and less are elapsed time. A day past the month's end becomes its last, so this does not always undo
   * {@link plus}.
   * @example
   * ```ts
   * new DateTime(2024, 3, 31, 9, 0, "Europe/London").minus({ months: 1 }); // => 2024-02-29T09:00:00.000Z
   * ```
   */
  override minus(amount: PeriodLike | DurationLike): this {
    return isDuration(amount) ? this.withDurationAdded(amount, -1) : addAmounts(this, toAmounts(amount), -1);
  }

  /**
   * A copy some hours later. They are elapsed time, so across a change of the clocks the hour of the day moves by more
   * or less.
   * @example
   * ```ts
   * new DateTime(2024, 10, 27, 1, 30, "Europe/London").plusHours(1); // => 2024-10-27T01:30:00.000Z
   * ```
   */
  plusHours(hours: number): this {
    return addUnit(this, HOURS, hours);
  }

  /** A copy some hours earlier. They are elapsed time. */
  minusHours(hours: number): this {
    return addUnit(this, HOURS, hours, -1);
  }

  /** A copy some minutes later. */
  plusMinutes(minutes: number): this {
    return addUnit(this, MINUTES, minutes);
  }

  /** A copy some minutes earlier. */
  minusMinutes(minutes: number): this {
    return addUnit(this, MINUTES, minutes, -1);
  }

  /** A copy some seconds later. */
  plusSeconds(seconds: number): this {
    return addUnit(this, SECONDS, seconds);
  }

  /** A copy some seconds earlier. */
  minusSeconds(seconds: number): this {
    return addUnit(this, SECONDS, seconds, -1);
  }

  /** A copy some milliseconds later. */
  plusMillis(millis: number): this {
    return addUnit(this, MILLIS, millis);
  }

  /** A copy some milliseconds earlier. */
  minusMillis(millis: number): this {
    return addUnit(this, MILLIS, millis, -1);
  }

  /** The hour, as a property. */
  hourOfDay(): P {
    return propertyOf(this, HOUR_OF_DAY);
  }

  /** The minute, as a property. */
  minuteOfHour(): P {
    return propertyOf(this, MINUTE_OF_HOUR);
  }

  /** The second, as a property. */
  secondOfMinute(): P {
    return propertyOf(this, SECOND_OF_MINUTE);
  }

  /** The millisecond, as a property. */
  millisOfSecond(): P {
    return propertyOf(this, MILLIS_OF_SECOND);
  }

  /** The millisecond of the day, as a property. */
  millisOfDay(): P {
    return propertyOf(this, MILLIS_OF_DAY);
  }
}

/** Another name for {@link ValueWithDateAndTime}. */
export type DateTimeValue<P, C> = ValueWithDateAndTime<P, C>;
