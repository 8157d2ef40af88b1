// Calendars that count years from their own epoch, and have no dates before it.

import { IllegalArgumentError } from "../support/errors.js";
import { MILLIS_PER_DAY } from "../support/math.js";
import { Calendar, packDate, type CalendarFamily, type PackedDate } from "./calendar.js";
import { describeLocal } from "./gregorian.js";

export function checkFirstYear(calendar: Calendar, year: number, epochDay: number): void {
  if (year < 1) {
    const day = describeLocal(epochDay * MILLIS_PER_DAY);
    throw new IllegalArgumentError(`${day} is before year 1 of the ${calendar.id} calendar.`);
  }
}

/** Twelve months of 30 days and a thirteenth of 5 or 6: the Coptic and Ethiopic calendars. */
export class AlexandrianCalendar extends Calendar {
  declare readonly intlName: string;
  override readonly monthsInYear: number = 13;
  override readonly longestMonth: number = 30;
  override readonly leapMonth: number = 13;
  override readonly averageMonthMillis: number = 2_592_000_000;
  override readonly minYear: number = -292_269_338;

  constructor(
    id: string,
    minDaysInFirstWeek: number,
    readonly family: "coptic" | "ethiopic",
    override readonly eraName: string,
    override readonly maxYear: number,
    readonly firstDay: number,
  ) {
    super(id, minDaysInFirstWeek);
    this.intlName = family;
  }

  isLeapYear(year: number): boolean {
    return (year & 3) === 3;
  }

  daysInMonth(year: number, month: number): number {
    return month < 13 ? 30 : this.isLeapYear(year) ? 6 : 5;
  }

  toEpochDay(year: number, month: number, day: number): number {
    return this.firstDay + (year - 1) * 365 + (year >> 2) + (month - 1) * 30 + day - 1;
  }

  toDate(epochDay: number): PackedDate {
    const year = Math.floor(((epochDay - this.firstDay) * 4 + 1463) / 1461);
    checkFirstYear(this, year, epochDay);
    const days = epochDay - this.toEpochDay(year, 1, 1);
    return packDate(year, Math.floor(days / 30) + 1, (days % 30) + 1);
  }
}

/** The day number of Julian 0622-07-16. */
const HIJRA_DAY = -492_148;

/** The `leapPhase` of each pattern of Islamic leap years. */
export const LEAP_PHASES = { civil: 14, base15: 15, indian: 11, habash: 9 };

/** The tabular Islamic calendar: months of 30 and 29 days in turn, and 11 leap days in 30 years. */
export class IslamicCalendar extends Calendar {
  readonly family: CalendarFamily = "islamic";
  declare readonly intlName: string | undefined;
  override readonly marksLeapDay: boolean = false;
  override readonly longestMonth: number = 30;
  override readonly longestYear: number = 355;
  override readonly leapMonth: number = 12;
  override readonly averageYearMillis: number = 30_617_280_288;
  override readonly averageMonthMillis: number = 2_551_440_384;
  override readonly minYear: number = 1;
  override readonly maxYear: number = 292_271_022;
  override readonly eraName: string = "AH";

  constructor(
    id: string,
    /** Every pattern spreads its leap years evenly. They differ only in this starting value, in 30ths of a day. */
    readonly leapPhase: number,
  ) {
    super(id, 4);
    // Intl has only the civil pattern of leap years.
    this.intlName = leapPhase === LEAP_PHASES.civil ? id : undefined;
  }

  #leapDaysBefore(year: number): number {
    return Math.floor((11 * (year - 1) + this.leapPhase) / 30);
  }

  isLeapYear(year: number): boolean {
    return this.#leapDaysBefore(year + 1) > this.#leapDaysBefore(year);
  }

  daysInMonth(year: number, month: number): number {
    return month % 2 === 1 || (month === 12 && this.isLeapYear(year)) ? 30 : 29;
  }

  toEpochDay(year: number, month: number, day: number): number {
    return HIJRA_DAY + (year - 1) * 354 + this.#leapDaysBefore(year) + (month - 1) * 29 + (month >> 1) + day - 1;
  }

  toDate(epochDay: number): PackedDate {
    const year = Math.floor((30 * (epochDay - HIJRA_DAY) + 29 - this.leapPhase) / 10_631) + 1;
    checkFirstYear(this, year, epochDay);
    const month = Math.min(12, Math.floor(((epochDay - this.toEpochDay(year, 1, 1)) * 2) / 59) + 1);
    return packDate(year, month, epochDay - this.toEpochDay(year, month, 1) + 1);
  }
}
