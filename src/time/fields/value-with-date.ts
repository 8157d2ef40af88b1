import { dayOf, dayOfWeek, monthOf, yearOf } from "../../calendar/calendar.js";
import { shownYear } from "../../calendar/dates.js";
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
import { requireBetween } from "../../support/checks.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { firstInstantFrom } from "../../zone/resolver.js";
import { addUnit, moveTo, propertyOf, withRule } from "./value-kind.js";
import { ValueWithFields } from "./value-with-fields.js";

/** Adds the date fields, for `DateTime`, `LocalDate` and `LocalDateTime`. */
export abstract class ValueWithDate<P, C> extends ValueWithFields<P, C> {
  /** The era: 0 is BC, and 1 is AD. */
  getEra(): number {
    return fieldOf(this, ERA);
  }

  /** The century: 20 for 2026 in ISO, and 21 in other calendars. */
  getCenturyOfEra(): number {
    return fieldOf(this, CENTURY_OF_ERA);
  }

  /** The year without a sign, counted backwards in BC. */
  getYearOfEra(): number {
    return fieldOf(this, YEAR_OF_ERA);
  }

  /** The year of the century: 0 to 99 in ISO, and 1 to 100 in other calendars. */
  getYearOfCentury(): number {
    return fieldOf(this, YEAR_OF_CENTURY);
  }

  /** The year. */
  getYear(): number {
    return shownYear(this.calendar, yearOf(this.packedDate));
  }

  /** The year that the week belongs to. */
  getWeekyear(): number {
    return fieldOf(this, WEEKYEAR);
  }

  /** The month, from 1. */
  getMonthOfYear(): number {
    return monthOf(this.packedDate);
  }

  /** The week of the week-year, from 1. */
  getWeekOfWeekyear(): number {
    return fieldOf(this, WEEK_OF_WEEKYEAR);
  }

  /** The day of the year, from 1. */
  getDayOfYear(): number {
    return fieldOf(this, DAY_OF_YEAR);
  }

  /** The day of the month, from 1. */
  getDayOfMonth(): number {
    return dayOf(this.packedDate);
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

  /** A copy with the year set. 29 February may become the 28th. */
  withYear(year: number): this {
    return withRule(this, YEAR, year);
  }

  /** A copy with the week-year set. */
  withWeekyear(weekyear: number): this {
    return withRule(this, WEEKYEAR, weekyear);
  }

  /** A copy with the month set. A day past its end becomes its last. */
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

  /** A copy with the day of the month set. */
  withDayOfMonth(dayOfMonth: number): this {
    return withRule(this, DAY_OF_MONTH, dayOfMonth);
  }

  /** A copy with the weekday set. The week runs from Monday. */
  withDayOfWeek(dayOfWeek: number): this {
    return withRule(this, DAY_OF_WEEK, dayOfWeek);
  }

  /** A copy some years later. 29 February may become the 28th. */
  plusYears(years: number): this {
    return addUnit(this, YEARS, years);
  }

  /** A copy some years earlier. */
  minusYears(years: number): this {
    return addUnit(this, YEARS, years, -1);
  }

  /** A copy some months later. A day past the month's end becomes its last. */
  plusMonths(months: number): this {
    return addUnit(this, MONTHS, months);
  }

  /** A copy some months earlier. */
  minusMonths(months: number): this {
    return addUnit(this, MONTHS, months, -1);
  }

  /** A copy some weeks later. The time of day stays. */
  plusWeeks(weeks: number): this {
    return addUnit(this, WEEKS, weeks);
  }

  /** A copy some weeks earlier. */
  minusWeeks(weeks: number): this {
    return addUnit(this, WEEKS, weeks, -1);
  }

  /** A copy some days later. The time of day stays, whatever the days' length. */
  plusDays(days: number): this {
    return addUnit(this, DAYS, days);
  }

  /** A copy some days earlier. */
  minusDays(days: number): this {
    return addUnit(this, DAYS, days, -1);
  }

  /** The first moment of the week that holds this value. Weeks start on Monday, 1, or on the day given. */
  startOfWeek(firstDayOfWeek = 1): this {
    const daysBack = (this.getDayOfWeek() - requireBetween(firstDayOfWeek, "firstDayOfWeek", 1, 7) + 7) % 7;
    return moveTo(
      this,
      firstInstantFrom(this.zone, this.millis + this.offsetMillis - this.timeMillis - daysBack * MILLIS_PER_DAY),
    );
  }

  /** The era, as a property. */
  era(): P {
    return propertyOf(this, ERA);
  }

  /** The century, as a property. */
  centuryOfEra(): P {
    return propertyOf(this, CENTURY_OF_ERA);
  }

  /** The year of the era, as a property. */
  yearOfEra(): P {
    return propertyOf(this, YEAR_OF_ERA);
  }

  /** The year of the century, as a property. */
  yearOfCentury(): P {
    return propertyOf(this, YEAR_OF_CENTURY);
  }

  /** The year, as a property. */
  year(): P {
    return propertyOf(this, YEAR);
  }

  /** The week-year, as a property. */
  weekyear(): P {
    return propertyOf(this, WEEKYEAR);
  }

  /** The month, as a property. */
  monthOfYear(): P {
    return propertyOf(this, MONTH_OF_YEAR);
  }

  /** The week, as a property. */
  weekOfWeekyear(): P {
    return propertyOf(this, WEEK_OF_WEEKYEAR);
  }

  /** The day of the year, as a property. */
  dayOfYear(): P {
    return propertyOf(this, DAY_OF_YEAR);
  }

  /** The day of the month, as a property. */
  dayOfMonth(): P {
    return propertyOf(this, DAY_OF_MONTH);
  }

  /** The weekday, as a property. */
  dayOfWeek(): P {
    return propertyOf(this, DAY_OF_WEEK);
  }
}

/** Another name for {@link ValueWithDate}. */
export type DateValue<P, C> = ValueWithDate<P, C>;
