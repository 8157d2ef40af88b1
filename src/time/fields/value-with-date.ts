import { dayOf, dayOfWeek, monthOf, yearOf } from "../../calendar/calendar.js";
import { quarterOf, shownYear, weekdayInMonth, weekOf } from "../../calendar/dates.js";
import {
  CENTURY_OF_ERA,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  ERA,
  MONTH_OF_YEAR,
  WEEK_OF_WEEKYEAR,
  WEEKYEAR,
  YEAR,
  YEAR_OF_CENTURY,
  YEAR_OF_ERA,
} from "../../chrono/field-rules.js";
import { fieldOf } from "../../chrono/field-state.js";
import { DAYS, MONTHS, WEEKS, YEARS } from "../../chrono/units.js";
import { requireBetween, requireBoolean, requireInteger, requireRecord } from "../../support/checks.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { firstInstantFrom } from "../../zone/resolver.js";
import { addUnit, moveTo, propertyOf, withRule } from "./operations.js";
import { ValueWithFields } from "./value-with-fields.js";

/** Options for `nextDayOfWeek` and `previousDayOfWeek`. */
export interface WeekdayOptions {
  /** If true, a value that is already on that weekday is returned unchanged. By default it moves by a week. */
  readonly orSame?: boolean | undefined;
}

function readWeekday(day: unknown): number {
  return requireBetween(day, "dayOfWeek", 1, 7);
}

function toWeekday<T extends ValueWithDate<unknown, never>>(
  value: T,
  day: number,
  options: unknown,
  direction: 1 | -1,
): T {
  const { orSame = false } = options === undefined ? {} : requireRecord(options, "options", ["orSame"]);
  const days = ((readWeekday(day) - value.getDayOfWeek()) * direction + 7) % 7;
  return addUnit(value, DAYS, requireBoolean(orSame, "orSame") ? days : days || 7, direction);
}

/** The base class of `DateTime`, `LocalDate` and `LocalDateTime`. It adds the date fields. */
export abstract class ValueWithDate<P, C> extends ValueWithFields<P, C> {
  /** The era: 0 is BC, and 1 is AD. */
  getEra(): number {
    return fieldOf(this, ERA);
  }

  /** The century. For the year 2026 it is 20 in the ISO calendar, and 21 in other calendars. */
  getCenturyOfEra(): number {
    return fieldOf(this, CENTURY_OF_ERA);
  }

  /** The year within its era, which is always positive. BC years count backwards: the ISO year 0 is 1 BC. */
  getYearOfEra(): number {
    return fieldOf(this, YEAR_OF_ERA);
  }

  /** The year of the century: 0 to 99 in ISO, and 1 to 100 in other calendars. */
  getYearOfCentury(): number {
    return fieldOf(this, YEAR_OF_CENTURY);
  }

  /** The year. */
  getYear(): number {
    return shownYear(this.calendar, yearOf(this.DATE));
  }

  /**
   * The week-based year: the year that this date's ISO week belongs to. Around 1 January it can differ from
   * `getYear()`.
   */
  getWeekyear(): number {
    return fieldOf(this, WEEKYEAR);
  }

  /** The quarter of the year, 1 to 4. Throws in a calendar with 13 months, which has no quarters. */
  getQuarterOfYear(): number {
    return quarterOf(this.calendar, this.DATE);
  }

  /** The month, from 1. */
  getMonthOfYear(): number {
    return monthOf(this.DATE);
  }

  /**
   * The ISO week number, from 1. Use it with {@link getWeekyear}, which can differ from the year around 1 January. For
   * the week numbers of a locale, use {@link WeekRule}.
   * @example
   * ```ts
   * const date = new LocalDate(2024, 12, 30);
   * [date.getWeekyear(), date.getWeekOfWeekyear()]; // => 2025,1
   * ```
   */
  getWeekOfWeekyear(): number {
    return weekOf(this.calendar, epochDayOf(this.millis + this.offsetMillis), yearOf(this.DATE));
  }

  /** The day of the year, from 1. */
  getDayOfYear(): number {
    return fieldOf(this, DAY_OF_YEAR);
  }

  /** The day of the month, from 1. */
  getDayOfMonth(): number {
    return dayOf(this.DATE);
  }

  /** The weekday: Monday is 1, and Sunday is 7. */
  getDayOfWeek(): number {
    return dayOfWeek(epochDayOf(this.millis + this.offsetMillis));
  }

  /** A copy with the era set. */
  withEra(era: number): this {
    return withRule(this, ERA, era);
  }

  /** A copy with the century set. */
  withCenturyOfEra(centuryOfEra: number): this {
    return withRule(this, CENTURY_OF_ERA, centuryOfEra);
  }

  /** A copy with the year of the era set. */
  withYearOfEra(yearOfEra: number): this {
    return withRule(this, YEAR_OF_ERA, yearOfEra);
  }

  /** A copy with the year of the century set. */
  withYearOfCentury(yearOfCentury: number): this {
    return withRule(this, YEAR_OF_CENTURY, yearOfCentury);
  }

  /** A copy with the year set. 29 February becomes 28 February if the new year is not a leap year. */
  withYear(year: number): this {
    return withRule(this, YEAR, year);
  }

  /** A copy with the week-year set. */
  withWeekyear(weekyear: number): this {
    return withRule(this, WEEKYEAR, weekyear);
  }

  /** A copy with the month set. If that month is too short for the day, the result is its last day. */
  withMonthOfYear(monthOfYear: number): this {
    return withRule(this, MONTH_OF_YEAR, monthOfYear);
  }

  /** A copy with the week set. */
  withWeekOfWeekyear(weekOfWeekyear: number): this {
    return withRule(this, WEEK_OF_WEEKYEAR, weekOfWeekyear);
  }

  /** A copy with the day of the year set. */
  withDayOfYear(dayOfYear: number): this {
    return withRule(this, DAY_OF_YEAR, dayOfYear);
  }

  /**
   * A copy with the day of the month set. For the month's last day, use `dayOfMonth().withMaximumValue()`.
   * @throws {@link IllegalFieldValueError} for a day that does not exist in the month.
   * @example
   * ```ts
   * new LocalDate(2024, 2, 10).withDayOfMonth(30); // throws IllegalFieldValueError
   * ```
   */
  withDayOfMonth(dayOfMonth: number): this {
    return withRule(this, DAY_OF_MONTH, dayOfMonth);
  }

  /**
   * A copy on another day of the same week. The week runs from Monday (1) to Sunday (7), so the result may be earlier
   * than this value. To always move forward, use {@link nextDayOfWeek}.
   * @example
   * ```ts
   * new LocalDate(2024, 7, 7).withDayOfWeek(DateTimeConstants.MONDAY); // => 2024-07-01
   * ```
   */
  withDayOfWeek(dayOfWeek: number): this {
    return withRule(this, DAY_OF_WEEK, dayOfWeek);
  }

  /**
   * A copy that is the given number of years later. 29 February becomes 28 February if the new year is not a leap year.
   * For a `DateTime`, a time that the clocks skipped (a gap) moves forward, and a time that occurs twice (an overlap)
   * gives the earlier instant.
   * @example
   * ```ts
   * new LocalDate(2024, 2, 29).plusYears(1); // => 2025-02-28
   * ```
   */
  plusYears(years: number): this {
    return addUnit(this, YEARS, years);
  }

  /**
   * A copy that is the given number of years earlier. 29 February becomes 28 February if the new year is not a leap
   * year.
   */
  minusYears(years: number): this {
    return addUnit(this, YEARS, years, -1);
  }

  /**
   * A copy that is the given number of months later. If the new month is too short for the day, the result is its last
   * day. So for a monthly series, always add to the original date, as the example shows. For a `DateTime`, a time that
   * the clocks skipped (a gap) moves forward, and a time that occurs twice (an overlap) gives the earlier instant.
   * @example
   * ```ts
   * const start = new LocalDate(2024, 1, 31);
   * start.plusMonths(1).plusMonths(1); // => 2024-03-29
   * start.plusMonths(2); // => 2024-03-31
   * ```
   */
  plusMonths(months: number): this {
    return addUnit(this, MONTHS, months);
  }

  /**
   * A copy that is the given number of months earlier. If the new month is too short for the day, the result is its
   * last day.
   */
  minusMonths(months: number): this {
    return addUnit(this, MONTHS, months, -1);
  }

  /** A copy that is the given number of weeks later. The time of day stays the same. */
  plusWeeks(weeks: number): this {
    return addUnit(this, WEEKS, weeks);
  }

  /** A copy that is the given number of weeks earlier. The time of day stays the same. */
  minusWeeks(weeks: number): this {
    return addUnit(this, WEEKS, weeks, -1);
  }

  /**
   * A copy that is the given number of days later, at the same time of day. For a `DateTime`, a day may therefore be 23
   * or 25 hours long. A time that the clocks skipped (a gap) moves forward by the length of the gap, and a time that
   * occurs twice (an overlap) gives the earlier instant.
   * @throws {@link IllegalArgumentError} for an amount that is not a whole number.
   * @example
   * ```ts
   * new DateTime(2024, 3, 30, 9, 0, "Europe/London").plusDays(1); // => 2024-03-31T09:00:00.000+01:00
   * new DateTime(2024, 3, 30, 1, 30, "Europe/London").plusDays(1); // => 2024-03-31T02:30:00.000+01:00
   * ```
   */
  plusDays(days: number): this {
    return addUnit(this, DAYS, days);
  }

  /**
   * A copy that is the given number of days earlier, at the same time of day. For a `DateTime`, a time that the clocks
   * skipped (a gap) moves forward, and a time that occurs twice (an overlap) gives the earlier instant.
   */
  minusDays(days: number): this {
    return addUnit(this, DAYS, days, -1);
  }

  /**
   * A copy on the next date that falls on `dayOfWeek` (Monday is 1). If this value is already on that weekday, the
   * result is a week later, unless you set `orSame`. The time of day stays the same, as in {@link plusDays}.
   * @example
   * ```ts
   * const friday = new LocalDate(2024, 3, 15);
   * friday.nextDayOfWeek(DateTimeConstants.FRIDAY); // => 2024-03-22
   * friday.nextDayOfWeek(DateTimeConstants.FRIDAY, { orSame: true }); // => 2024-03-15
   * ```
   */
  nextDayOfWeek(dayOfWeek: number, options?: WeekdayOptions): this {
    return toWeekday(this, dayOfWeek, options, 1);
  }

  /**
   * A copy on the previous date that falls on `dayOfWeek` (Monday is 1). If this value is already on that weekday, the
   * result is a week earlier, unless you set `orSame`. The time of day stays the same, as in {@link minusDays}.
   */
  previousDayOfWeek(dayOfWeek: number, options?: WeekdayOptions): this {
    return toWeekday(this, dayOfWeek, options, -1);
  }

  /**
   * A copy on the nth occurrence of a weekday in this month, such as the fourth Thursday. Monday is 1. Pass -1 as `n`
   * for the last occurrence. The time of day stays the same.
   * @throws {@link IllegalFieldValueError} if the month has no such day, such as a fifth Monday.
   * @example
   * ```ts
   * new LocalDate(2024, 11, 1).withDayOfWeekInMonth(4, DateTimeConstants.THURSDAY); // => 2024-11-28
   * ```
   */
  withDayOfWeekInMonth(n: number, dayOfWeek: number): this {
    const today = epochDayOf(this.millis + this.offsetMillis);
    return addUnit(
      this,
      DAYS,
      weekdayInMonth(this.calendar, this.DATE, requireInteger(n, "n"), readWeekday(dayOfWeek)) - today,
    );
  }

  /**
   * A copy at the start of the first day of this value's week. Weeks start on Monday (1), unless you pass another day.
   * @example
   * ```ts
   * new LocalDate(2024, 7, 3).startOfWeek(); // => 2024-07-01
   * new LocalDate(2024, 7, 3).startOfWeek(DateTimeConstants.SUNDAY); // => 2024-06-30
   * ```
   */
  startOfWeek(firstDayOfWeek = 1): this {
    const daysBack = (this.getDayOfWeek() - requireBetween(firstDayOfWeek, "firstDayOfWeek", 1, 7) + 7) % 7;
    return moveTo(
      this,
      firstInstantFrom(this.zone, this.millis + this.offsetMillis - this.timeMillis - daysBack * MILLIS_PER_DAY),
    );
  }

  /** The era, as a {@link Property} object. */
  era(): P {
    return propertyOf(this, ERA);
  }

  /** The century, as a {@link Property} object. */
  centuryOfEra(): P {
    return propertyOf(this, CENTURY_OF_ERA);
  }

  /** The year of the era, as a {@link Property} object. */
  yearOfEra(): P {
    return propertyOf(this, YEAR_OF_ERA);
  }

  /** The year of the century, as a {@link Property} object. */
  yearOfCentury(): P {
    return propertyOf(this, YEAR_OF_CENTURY);
  }

  /** The year, as a {@link Property} object. */
  year(): P {
    return propertyOf(this, YEAR);
  }

  /** The week-year, as a {@link Property} object. */
  weekyear(): P {
    return propertyOf(this, WEEKYEAR);
  }

  /** The month, as a {@link Property} object. */
  monthOfYear(): P {
    return propertyOf(this, MONTH_OF_YEAR);
  }

  /** The week, as a {@link Property} object. */
  weekOfWeekyear(): P {
    return propertyOf(this, WEEK_OF_WEEKYEAR);
  }

  /** The day of the year, as a {@link Property} object. */
  dayOfYear(): P {
    return propertyOf(this, DAY_OF_YEAR);
  }

  /** The day of the month, as a {@link Property} object. */
  dayOfMonth(): P {
    return propertyOf(this, DAY_OF_MONTH);
  }

  /** The weekday, as a {@link Property} object. */
  dayOfWeek(): P {
    return propertyOf(this, DAY_OF_WEEK);
  }
}
