import { formatClock, pad } from "../support/digits.js";
import { epochDayOf, MILLIS_PER_DAY } from "../support/math.js";
import { Calendar, dayOf, monthOf, packDate, yearOf, type PackedDate } from "./calendar.js";

// The conversions count from a 1 March long ago. The leap day then ends a year,
// and every quantity is a positive 32-bit integer, which engines divide fastest.
const SHIFT_YEARS = 320_000;
const DAYS_PER_400_YEARS = 146_097;
const DAYS_PER_4_YEARS = 1461;
const SHIFT_DAYS = 117_597_068;

/** 1 for January and February, and otherwise 0. A branch on the month would often be mispredicted. */
export function beforeMarch(month: number): number {
  return (month - 3) >>> 31;
}

/** Days from 1 March to the first of a month. Month 13 is the next January. */
export function daysFromMarch(month: number): number {
  return (979 * (month + 12 * beforeMarch(month)) - 2919) >> 5;
}

/** The date that is some days after 1 March of a year. */
export function dateFromMarch(year: number, days: number): PackedDate {
  const month = (2141 * days + 197_913) >> 16;
  const day = days - ((979 * month - 2919) >> 5) + 1;
  const nextYear = (12 - month) >>> 31;
  return packDate(year + nextYear, month - 12 * nextYear, day);
}

export function monthLength(month: number, isLeapYear: boolean): number {
  return month === 2 ? (isLeapYear ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
}

export function isGregorianLeapYear(year: number): boolean {
  return (year & 3) === 0 && (year % 100 !== 0 || (year & 15) === 0);
}

export function gregorianEpochDay(year: number, month: number, day: number): number {
  const years = (year + SHIFT_YEARS - beforeMarch(month)) | 0;
  const centuries = (years / 100) | 0;
  return ((years * DAYS_PER_4_YEARS) >> 2) - centuries + (centuries >> 2) + daysFromMarch(month) + day - 1 - SHIFT_DAYS;
}

export function gregorianDate(epochDay: number): PackedDate {
  const quarters = (((epochDay + SHIFT_DAYS) << 2) + 3) | 0;
  const centuries = (quarters / DAYS_PER_400_YEARS) | 0;
  const quartersInCentury = (quarters - centuries * DAYS_PER_400_YEARS) | 3;
  const years = (quartersInCentury / DAYS_PER_4_YEARS) | 0;
  return dateFromMarch(centuries * 100 + years - SHIFT_YEARS, (quartersInCentury - years * DAYS_PER_4_YEARS) >> 2);
}

/** A local time as short ISO text, for messages. */
export function describeLocal(localMillis: number): string {
  const epochDay = epochDayOf(localMillis);
  const date = gregorianDate(epochDay);
  const time = formatClock(localMillis - epochDay * MILLIS_PER_DAY);
  return `${pad(yearOf(date), 4)}-${pad(monthOf(date), 2)}-${pad(dayOf(date), 2)}T${time}`;
}

/** The Gregorian rules for all time, with a year 0. */
export class GregorianCalendar extends Calendar {
  override readonly averageYearMillis: number = 31_556_952_000;
  override readonly averageMonthMillis: number = 2_629_746_000;

  isLeapYear(year: number): boolean {
    return isGregorianLeapYear(year);
  }

  daysInMonth(year: number, month: number): number {
    return monthLength(month, month === 2 && isGregorianLeapYear(year));
  }

  toEpochDay(year: number, month: number, day: number): number {
    return gregorianEpochDay(year, month, day);
  }

  toDate(epochDay: number): PackedDate {
    return gregorianDate(epochDay);
  }
}

/** Differs from other Gregorian calendars only in how it numbers centuries. */
export const ISO_CALENDAR: Calendar = new GregorianCalendar("iso8601", 4);
