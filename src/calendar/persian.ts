import { Calendar, packDate, type CalendarFamily, type PackedDate } from "./calendar.js";
import { checkFirstYear } from "./counted.js";

/** The day number of 1 Farvardin of year 1, which is 0622-03-21 in the ISO calendar. */
const FIRST_DAY = -492_268;

/** 33 years of 365 days, and 8 leap days. */
const DAYS_PER_CYCLE = 12_053;

/** The Persian (Solar Hijri) calendar by the 33-year rule: six months of 31 days, five of 30, and one of 29 or 30. */
export class PersianCalendar extends Calendar {
  readonly family: CalendarFamily = "persian";
  override readonly intlName: string = "persian";
  override readonly eraName: string = "AP";
  override readonly leapMonth: number = 12;
  override readonly averageYearMillis: number = 31_556_945_455;
  override readonly averageMonthMillis: number = 2_629_745_455;
  override readonly minYear: number = 1;

  isLeapYear(year: number): boolean {
    return (25 * year + 11) % 33 < 8;
  }

  daysInMonth(year: number, month: number): number {
    return month <= 6 ? 31 : month < 12 || this.isLeapYear(year) ? 30 : 29;
  }

  toEpochDay(year: number, month: number, day: number): number {
    const leapDaysBefore = Math.floor((8 * year + 21) / 33);
    return FIRST_DAY + (year - 1) * 365 + leapDaysBefore + (month - 1) * 30 + Math.min(month - 1, 6) + day - 1;
  }

  toDate(epochDay: number): PackedDate {
    const year = Math.floor((33 * (epochDay - FIRST_DAY) + 3) / DAYS_PER_CYCLE) + 1;
    checkFirstYear(this, year, epochDay);
    const days = epochDay - this.toEpochDay(year, 1, 1);
    // The first six months have 31 days. Subtract those 6 extra days, and every later month starts at a multiple of 30.
    const month = Math.floor(Math.max(days / 31, (days - 6) / 30)) + 1;
    return packDate(year, month, epochDay - this.toEpochDay(year, month, 1) + 1);
  }
}
