/**
 * A year, month and day in one small integer, which sorts as the dates do.
 * The year is astronomical: 0 is 1 BC.
 */
export type PackedDate = number;

export function packDate(year: number, month: number, day: number): PackedDate {
  return (year << 9) | (month << 5) | day;
}

export function yearOf(date: PackedDate): number {
  return date >> 9;
}

export function monthOf(date: PackedDate): number {
  return (date >> 5) & 15;
}

export function dayOf(date: PackedDate): number {
  return date & 31;
}

/** Beyond this year, no calendar has a date in the supported range, and 32-bit arithmetic would overflow. */
export const YEAR_LIMIT = 300_000;

/** The day of the week. Monday is 1. */
export function dayOfWeek(epochDay: number): number {
  return (((epochDay % 7) + 10) % 7) + 1;
}

/**
 * Calendars that differ only in a setting, such as the cutover or the first week, belong to one family. Each family has
 * one chronology class.
 */
export type CalendarFamily =
  "iso" | "gregory" | "julian" | "gj" | "buddhist" | "coptic" | "ethiopic" | "islamic" | "persian";

/**
 * How day numbers map to dates. Every field of every chronology is written on top of this. A calendar declares its
 * traits here, and no other code may guess them from its ID or from the lengths of its months.
 */
export abstract class Calendar {
  abstract readonly family: CalendarFamily;

  /**
   * The name of the calendar in `Intl`, if `Intl` has one with the same dates. A calendar with ISO dates needs none.
   */
  readonly intlName: string | undefined;

  /** Whether the months are January to December. The months of other calendars print as numbers in a pattern. */
  readonly hasRomanMonths: boolean = false;

  /** Whether `isLeap` is true for the extra day of a leap year. In Joda-Time's Islamic calendar it is not. */
  readonly marksLeapDay: boolean = true;

  readonly monthsInYear: number = 12;
  readonly longestMonth: number = 31;
  readonly longestYear: number = 366;
  readonly leapMonth: number = 2;
  readonly averageYearMillis: number = 31_557_600_000;
  readonly averageMonthMillis: number = 2_629_800_000;

  /** The bounds that Joda-Time reports for the year field. Actual values are limited to the smaller range of `Date`. */
  readonly minYear: number = -292_275_054;
  readonly maxYear: number = 292_278_993;

  /** The name of the only era, in a calendar that starts with its year 1. Others have BC and AD. */
  readonly eraName: string | undefined;

  constructor(
    /** The name under which JSON stores the calendar. */
    readonly id: string,
    readonly minDaysInFirstWeek: number,
  ) {}

  /** The library compares calendars by identity. This tag stops deep-copy functions from cloning the calendar. */
  get [Symbol.toStringTag](): string {
    return "Calendar";
  }

  abstract isLeapYear(year: number): boolean;

  /** The number of the month's last day. */
  abstract daysInMonth(year: number, month: number): number;

  /**
   * The day number of a date, which is not checked. If a cutover skipped the date, it is read by the rules (Julian or
   * Gregorian) that apply at `fromEpochDay`.
   */
  abstract toEpochDay(year: number, month: number, day: number, fromEpochDay?: number): number;

  abstract toDate(epochDay: number): PackedDate;

  /** Whether 1 BC is called year -1, and there is no year 0. */
  skipsYearZero(): boolean {
    return false;
  }
}
