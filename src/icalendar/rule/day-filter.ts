// Which days a rule allows, by BYMONTH, BYWEEKNO, BYYEARDAY, BYMONTHDAY and BYDAY.
//
// RFC 5545 says that a part "expands" at some frequencies and "limits" at others. Both come to the same thing: of all
// the days in a period, keep those that every part allows.

import { dayOf, dayOfWeek, monthOf, yearOf } from "../../calendar/calendar.js";
import { startOfWeekyear, weekyearOf } from "../../calendar/dates.js";
import {
  gregorianDate,
  gregorianEpochDay,
  isGregorianLeapYear,
  ISO_CALENDAR,
  monthLength,
} from "../../calendar/gregorian.js";
import { dayCode, type Rule } from "./rule.js";
import { allows, isIn, isPast, type Direction } from "./search.js";

interface Month {
  readonly firstDay: number;
  readonly length: number;
  /** Bit 0 is set if the rule allows the 1st, bit 1 for the 2nd, and so on. */
  readonly allowed: number;
}

/** Whether a part allows the item at an index from 0, by its number from the start or from the end. */
function allowsPlace(part: readonly number[], index: number, count: number): boolean {
  return allows(part, index + 1) || isIn(part, index - count);
}

/** Days are numbered from 1970-01-01. */
export class DayFilter {
  /** The allowed days of each kind of month that has been met. There are a few hundred kinds at most. */
  readonly #allowedByKind = new Map<number, number>();
  #lastMonth: Month = { firstDay: 0, length: 0, allowed: 0 };
  readonly #allowsAll: boolean;

  constructor(private readonly rule: Rule) {
    const { byMonth, byWeekNo, byYearDay, byMonthDay, byDay } = rule;
    this.#allowsAll = byMonth.length + byWeekNo.length + byYearDay.length + byMonthDay.length + byDay.length === 0;
  }

  /** The first allowed day from `from` on, in a direction. If there is none up to `limit`, a day past that. */
  nearest(from: number, limit: number, direction: Direction): number {
    if (this.#allowsAll) return from;
    let day = from;
    while (!isPast(day, limit, direction)) {
      const { firstDay, length, allowed } = this.#monthAround(day);
      for (; allowed !== 0 && day >= firstDay && day < firstDay + length; day += direction) {
        if ((allowed >> (day - firstDay)) & 1) return day;
      }
      day = direction > 0 ? firstDay + length : firstDay - 1;
    }
    return day;
  }

  /** The allowed days from one day to another, both included. */
  between(first: number, last: number): number[] {
    const days: number[] = [];
    for (let day = this.nearest(first, last, 1); day <= last; day = this.nearest(day + 1, last, 1)) days.push(day);
    return days;
  }

  #monthAround(day: number): Month {
    const known = this.#lastMonth;
    if (day >= known.firstDay && day < known.firstDay + known.length) return known;
    const date = gregorianDate(day);
    const [year, month, firstDay] = [yearOf(date), monthOf(date), day - dayOf(date) + 1];
    const length = monthLength(month, isGregorianLeapYear(year));
    const allowed = allows(this.rule.byMonth, month) ? this.#allowedIn(year, month, firstDay, length) : 0;
    return (this.#lastMonth = { firstDay, length, allowed });
  }

  #allowedIn(year: number, month: number, firstDay: number, length: number): number {
    // Two months are of one kind if they start on the same weekday, and leap years lie alike around them. The years
    // before and after matter only to the number of a week that crosses New Year.
    const leapYearAt = [0, -1, 1].findIndex((step) => isGregorianLeapYear(year + step));
    const leapKind = leapYearAt === 0 || this.rule.byWeekNo.length > 0 ? leapYearAt + 1 : 0;
    const kind = (month * 8 + dayOfWeek(firstDay)) * 4 + leapKind;
    let allowed = this.#allowedByKind.get(kind);
    if (allowed === undefined) {
      allowed = 0;
      for (let index = 0; index < length; index++) {
        if (this.#allowsDay(firstDay + index, index, length, year)) allowed |= 1 << index;
      }
      this.#allowedByKind.set(kind, allowed);
    }
    return allowed;
  }

  #allowsDay(day: number, indexInMonth: number, daysInMonth: number, year: number): boolean {
    const { freq, byMonth, byYearDay, byMonthDay } = this.rule;
    const indexInYear = day - gregorianEpochDay(year, 1, 1);
    const daysInYear = isGregorianLeapYear(year) ? 366 : 365;
    // `1MO` is the first Monday of the year, unless the rule speaks of months.
    const countsInMonth = freq === "monthly" || byMonth.length > 0;
    return (
      allowsPlace(byMonthDay, indexInMonth, daysInMonth) &&
      allowsPlace(byYearDay, indexInYear, daysInYear) &&
      this.#allowsWeekday(day, countsInMonth ? indexInMonth : indexInYear, countsInMonth ? daysInMonth : daysInYear) &&
      this.#allowsWeek(day)
    );
  }

  #allowsWeekday(day: number, index: number, count: number): boolean {
    const { byDay } = this.rule;
    const weekday = dayOfWeek(day);
    return (
      allows(byDay, dayCode(0, weekday)) ||
      isIn(byDay, dayCode(Math.floor(index / 7) + 1, weekday)) ||
      isIn(byDay, dayCode(Math.floor((index - count) / 7), weekday))
    );
  }

  #allowsWeek(day: number): boolean {
    const { byWeekNo, wkst } = this.rule;
    if (byWeekNo.length === 0) return true;
    const weeks = { firstDayOfWeek: wkst, minDaysInFirstWeek: 4 };
    const weekyear = weekyearOf(ISO_CALENDAR, day, weeks);
    const start = startOfWeekyear(ISO_CALENDAR, weekyear, weeks);
    const end = startOfWeekyear(ISO_CALENDAR, weekyear + 1, weeks);
    return allowsPlace(byWeekNo, Math.floor((day - start) / 7), (end - start) / 7);
  }
}
