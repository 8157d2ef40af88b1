import { formatClock, pad } from "../support/digits.js";
import { epochDayOf, MILLIS_PER_DAY } from "../support/math.js";
import { Calendar, dayOf, monthOf, packDate, yearOf, type PackedDate } from "./calendar.js";

// The conversions are those of Cassio Neri and Lorenz Schneider, "Euclidean affine functions and their application to
// calendar algorithms" (2022). They count from a 1 March long ago. The leap day is then the last day of a year, and
// every quantity is a positive 32-bit integer, which engines divide fastest.

/** 800 cycles of 400 years, which is before any year in range. */
const SHIFT_YEARS = 320_000;
/** The Gregorian calendar repeats after 400 years, weekdays included. */
export const DAYS_PER_400_YEARS = 146_097;
const DAYS_PER_4_YEARS = 1461;
/** From 1 March of the year -320,000 to 1970: 800 cycles, and 719,468 days from 1 March of the year 0. */
const SHIFT_DAYS = 117_597_068;

// From March to January, months run 31, 30, 31, 30, 31 and repeat, which is 30.6 days a month. So a straight line,
// rounded down, gives the day on which each starts, and another gives the month of each day. The slopes are fractions
// over a power of two. The constant terms are fitted so that March is month 3 and starts on day 0.

/** 979 / 32 is 30.59 days a month. `month` runs from 3 to 14. */
function startOfMonth(month: number): number {
  return (979 * month - 2919) >> 5;
}

/** 2141 / 65,536 is one month in 30.61 days, and 197,913 / 65,536 is a little over 3. */
function monthOfDay(days: number): number {
  return (2141 * days + 197_913) >> 16;
}

/** 1 for January and February, and otherwise 0. A branch on the month would often be mispredicted. */
export function beforeMarch(month: number): number {
  return (month - 3) >>> 31;
}

/** Days from 1 March to the first of a month. Month 13 is the next January. */
export function daysFromMarch(month: number): number {
  return startOfMonth(month + 12 * beforeMarch(month));
}

/** The date that is some days after 1 March of a year. */
export function dateFromMarch(year: number, days: number): PackedDate {
  const month = monthOfDay(days);
  const day = days - startOfMonth(month) + 1;
  // 1 for months 13 and 14, which are January and February.
  const nextYear = (12 - month) >>> 31;
  return packDate(year + nextYear, month - 12 * nextYear, day);
}

export function monthLength(month: number, isLeapYear: boolean): number {
  // Up to July, the odd months have 31 days. From August, the even months do.
  return month === 2 ? (isLeapYear ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
}

export function isGregorianLeapYear(year: number): boolean {
  // A multiple of 100 is a multiple of 400 exactly when it is a multiple of 16.
  return (year & 3) === 0 && (year % 100 !== 0 || (year & 15) === 0);
}

export function gregorianEpochDay(year: number, month: number, day: number): number {
  const years = (year + SHIFT_YEARS - beforeMarch(month)) | 0;
  const centuries = (years / 100) | 0;
  return ((years * DAYS_PER_4_YEARS) >> 2) - centuries + (centuries >> 2) + daysFromMarch(month) + day - 1 - SHIFT_DAYS;
}

export function gregorianDate(epochDay: number): PackedDate {
  // Count in quarter days. An average century is then `DAYS_PER_400_YEARS` long, and a year `DAYS_PER_4_YEARS`.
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
  override readonly hasRomanMonths: boolean = true;
  override readonly averageYearMillis: number = 31_556_952_000;
  override readonly averageMonthMillis: number = 2_629_746_000;

  constructor(
    id: string,
    minDaysInFirstWeek: number,
    readonly family: "iso" | "gregory",
  ) {
    super(id, minDaysInFirstWeek);
  }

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
export const ISO_CALENDAR: Calendar = new GregorianCalendar("iso8601", 4, "iso");
