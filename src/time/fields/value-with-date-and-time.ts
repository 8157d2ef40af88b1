import { readDate } from "../../calendar/dates.js";
import { readTime } from "../../chrono/chronology.js";
import {
  DAY_OF_WEEK,
  HOUR_OF_DAY,
  MILLIS_OF_DAY,
  MILLIS_OF_SECOND,
  MINUTE_OF_HOUR,
  SECOND_OF_MINUTE,
} from "../../chrono/field-rules.js";
import { addPeriod, type Amounts, type PeriodLike } from "../../chrono/period-amounts.js";
import { HOURS, MILLIS, MINUTES, SECONDS } from "../../chrono/units.js";
import { requireInteger } from "../../support/checks.js";
import { checkLocal } from "../../support/instants.js";
import { MILLIS_PER_DAY, MILLIS_PER_HOUR, MILLIS_PER_MINUTE } from "../../support/math.js";
import { localToInstantNear } from "../../zone/resolver.js";
import { DateValue } from "./value-with-date.js";
import { isDuration, toDurationMillis, type DurationLike } from "../arguments/read-duration.js";
import { isPartial, type ReadablePartial } from "./value-with-fields.js";

/** The time fields of `DateTime` and `LocalDateTime`. */
export abstract class DateTimeValue<P, C> extends DateValue<P, C> {
  /** @internal */
  hasField(): boolean {
    return true;
  }

  /** @internal */
  hasUnit(): boolean {
    return true;
  }

  /** @internal */
  intlFields(): string {
    return "year month day hour minute second";
  }

  /** @internal */
  override shiftByPeriod(amounts: Amounts, scalar: number): number {
    return addPeriod(this.base.calendar, this.zone, this.millis, this.offset, amounts, scalar);
  }

  /** @internal */
  atLocal(local: number): this {
    return this.moveTo(localToInstantNear(this.zone, checkLocal(local), this.offset, "compatible"));
  }

  /** The hour, 0 to 23. */
  getHourOfDay(): number {
    return (this.time / MILLIS_PER_HOUR) | 0;
  }

  /** The minute, 0 to 59. */
  getMinuteOfHour(): number {
    return ((this.time / MILLIS_PER_MINUTE) | 0) % 60;
  }

  /** The second, 0 to 59. */
  getSecondOfMinute(): number {
    return ((this.time / 1000) | 0) % 60;
  }

  /** The millisecond, 0 to 999. */
  getMillisOfSecond(): number {
    return this.time % 1000;
  }

  /** The millisecond of the day. */
  getMillisOfDay(): number {
    return this.time;
  }

  /** A copy with the hour set. */
  withHourOfDay(hourOfDay: number): this {
    return this.set(HOUR_OF_DAY, hourOfDay);
  }

  /** A copy with the minute set. */
  withMinuteOfHour(minuteOfHour: number): this {
    return this.set(MINUTE_OF_HOUR, minuteOfHour);
  }

  /** A copy with the second set. */
  withSecondOfMinute(secondOfMinute: number): this {
    return this.set(SECOND_OF_MINUTE, secondOfMinute);
  }

  /** A copy with the millisecond set. */
  withMillisOfSecond(millisOfSecond: number): this {
    return this.set(MILLIS_OF_SECOND, millisOfSecond);
  }

  /** A copy with the millisecond of the day set. */
  withMillisOfDay(millisOfDay: number): this {
    return this.set(MILLIS_OF_DAY, millisOfDay);
  }

  /** A copy on another date. In a gap the time moves forward. */
  withDate(year: number, monthOfYear: number, dayOfMonth: number): this;
  /** A copy on the date of a `LocalDate`. In a gap the time moves forward. */
  withDate(date: ReadablePartial): this;
  withDate(year: number | ReadablePartial, monthOfYear?: number, dayOfMonth?: number): this {
    const midnight = isPartial(year)
      ? year.hasField(DAY_OF_WEEK)
        ? year.millis - year.time
        : year.refuse("date")
      : readDate(this.base.calendar, year, monthOfYear, dayOfMonth) * MILLIS_PER_DAY;
    return this.atLocal(midnight + this.time);
  }

  /** A copy at another time of day. In a gap the time moves forward. */
  withTime(hourOfDay: number, minuteOfHour: number, secondOfMinute: number, millisOfSecond: number): this;
  /** A copy at the time of a `LocalTime`. In a gap the time moves forward. */
  withTime(time: ReadablePartial): this;
  withTime(hour: number | ReadablePartial, minute?: number, second?: number, millis?: number): this {
    const time = isPartial(hour)
      ? hour.read(hour.hasField(MILLIS_OF_DAY) ? MILLIS_OF_DAY : hour.refuse("time"))
      : readTime(hour, minute, second, millis);
    return this.atLocal(this.millis + this.offset - this.time + time);
  }

  /** A copy with a duration, or milliseconds, added `scalar` times. */
  withDurationAdded(duration: DurationLike, scalar: number): this {
    return this.add(MILLIS, toDurationMillis(duration) * requireInteger(scalar, "scalar"));
  }

  /** A copy with a period added, largest unit first, or with a duration or milliseconds added. */
  override plus(amount: PeriodLike | DurationLike): this {
    return isDuration(amount) ? this.withDurationAdded(amount, 1) : this.withPeriodAdded(amount, 1);
  }

  /** A copy with a period taken away, largest unit first, or with a duration or milliseconds taken away. */
  override minus(amount: PeriodLike | DurationLike): this {
    return isDuration(amount) ? this.withDurationAdded(amount, -1) : this.withPeriodAdded(amount, -1);
  }

  /** A copy some hours later. They are elapsed time. */
  plusHours(hours: number): this {
    return this.add(HOURS, hours);
  }

  /** A copy some hours earlier. */
  minusHours(hours: number): this {
    return this.add(HOURS, hours, -1);
  }

  /** A copy some minutes later. */
  plusMinutes(minutes: number): this {
    return this.add(MINUTES, minutes);
  }

  /** A copy some minutes earlier. */
  minusMinutes(minutes: number): this {
    return this.add(MINUTES, minutes, -1);
  }

  /** A copy some seconds later. */
  plusSeconds(seconds: number): this {
    return this.add(SECONDS, seconds);
  }

  /** A copy some seconds earlier. */
  minusSeconds(seconds: number): this {
    return this.add(SECONDS, seconds, -1);
  }

  /** A copy some milliseconds later. */
  plusMillis(millis: number): this {
    return this.add(MILLIS, millis);
  }

  /** A copy some milliseconds earlier. */
  minusMillis(millis: number): this {
    return this.add(MILLIS, millis, -1);
  }

  /** The hour, as a property. */
  hourOfDay(): P {
    return this.makeProperty(HOUR_OF_DAY);
  }

  /** The minute, as a property. */
  minuteOfHour(): P {
    return this.makeProperty(MINUTE_OF_HOUR);
  }

  /** The second, as a property. */
  secondOfMinute(): P {
    return this.makeProperty(SECOND_OF_MINUTE);
  }

  /** The millisecond, as a property. */
  millisOfSecond(): P {
    return this.makeProperty(MILLIS_OF_SECOND);
  }

  /** The millisecond of the day, as a property. */
  millisOfDay(): P {
    return this.makeProperty(MILLIS_OF_DAY);
  }
}
