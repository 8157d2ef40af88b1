import { Calendar, packDate, yearOf, type CalendarFamily, type PackedDate } from "./calendar.js";
import { checkFirstYear } from "./counted.js";
import {
  beforeMarch,
  dateFromMarch,
  daysFromMarch,
  gregorianDate,
  gregorianEpochDay,
  isGregorianLeapYear,
  monthLength,
} from "./gregorian.js";

/** The day number of Julian 0000-03-01. */
const MARCH_OF_YEAR_ZERO = -719_470;

/** The day number of 1582-10-15, when the Gregorian calendar began. */
export const DEFAULT_CUTOVER_DAY = -141_427;

function julianEpochDay(year: number, month: number, day: number): number {
  return MARCH_OF_YEAR_ZERO + (((year - beforeMarch(month)) * 1461) >> 2) + daysFromMarch(month) + day - 1;
}

function julianDate(epochDay: number): PackedDate {
  const days = epochDay - MARCH_OF_YEAR_ZERO;
  const year = Math.floor((days * 4 + 3) / 1461);
  return dateFromMarch(year, days - ((year * 1461) >> 2));
}

/** A leap year every four years, for all time. */
export class JulianCalendar extends Calendar {
  readonly family: CalendarFamily = "julian";
  override readonly hasRomanMonths: boolean = true;
  override readonly minYear: number = -292_269_055;
  override readonly maxYear: number = 292_272_992;

  isLeapYear(year: number): boolean {
    return (year & 3) === 0;
  }

  daysInMonth(year: number, month: number): number {
    return monthLength(month, this.isLeapYear(year));
  }

  toEpochDay(year: number, month: number, day: number): number {
    return julianEpochDay(year, month, day);
  }

  toDate(epochDay: number): PackedDate {
    return julianDate(epochDay);
  }

  override skipsYearZero(): boolean {
    return true;
  }
}

/** Julian dates before a cutover day, and Gregorian dates from it. */
export class CutoverCalendar extends JulianCalendar {
  override readonly family: CalendarFamily = "gj";
  override readonly averageYearMillis: number = 31_556_952_000;
  override readonly averageMonthMillis: number = 2_629_746_000;
  override readonly maxYear: number = 292_278_993;

  constructor(
    id: string,
    minDaysInFirstWeek: number,
    readonly cutoverDay: number,
  ) {
    super(id, minDaysInFirstWeek);
  }

  override isLeapYear(year: number): boolean {
    return gregorianEpochDay(year, 2, 28) < this.cutoverDay ? (year & 3) === 0 : isGregorianLeapYear(year);
  }

  override toEpochDay(year: number, month: number, day: number, fromEpochDay?: number): number {
    const gregorian = gregorianEpochDay(year, month, day);
    if (gregorian >= this.cutoverDay) return gregorian;
    const julian = julianEpochDay(year, month, day);
    if (julian < this.cutoverDay) return julian;
    if (fromEpochDay === undefined) return this.cutoverDay;
    return fromEpochDay < this.cutoverDay ? julian : gregorian;
  }

  override toDate(epochDay: number): PackedDate {
    return epochDay < this.cutoverDay ? julianDate(epochDay) : gregorianDate(epochDay);
  }
}

const BUDDHIST_YEARS_AHEAD = 543;

/** The Julian and Gregorian calendar with years counted from 543 BC. */
export class BuddhistCalendar extends CutoverCalendar {
  override readonly family: CalendarFamily = "buddhist";
  override readonly intlName: string = "buddhist";
  override readonly minYear: number = -292_268_511;
  override readonly maxYear: number = 292_279_536;
  override readonly eraName: string = "BE";

  override isLeapYear(year: number): boolean {
    return super.isLeapYear(year - BUDDHIST_YEARS_AHEAD);
  }

  override toEpochDay(year: number, month: number, day: number, fromEpochDay?: number): number {
    return super.toEpochDay(year - BUDDHIST_YEARS_AHEAD, month, day, fromEpochDay);
  }

  override toDate(epochDay: number): PackedDate {
    const date = super.toDate(epochDay) + packDate(BUDDHIST_YEARS_AHEAD, 0, 0);
    checkFirstYear(this, yearOf(date), epochDay);
    return date;
  }
}
