// Searches the days that a rule allows, a month at a time.

import { dayOf, dayOfWeek, monthOf, yearOf } from "../../calendar/calendar.js";
import { DAYS_PER_400_YEARS, gregorianDate, isGregorianLeapYear, monthLength } from "../../calendar/gregorian.js";
import { allows, isPast, type Direction } from "../../support/search.js";
import { allowedDays, type Days } from "./allowed-days.js";
import { ALL_MONTHS, nthOf, type Rule } from "./rule.js";
import { movesDays } from "./skip.js";
import type { WorkMeter } from "./work-meter.js";

interface Month extends Days {
  /** What `allowedDays` gives for it. */
  readonly allowed: number;
}

/** Days are numbered from 1970-01-01. */
export class DayFilter {
  /** It allows the same days again after this many: 1 if it allows every day. */
  readonly repeatDays: number;
  readonly #rule: Rule;
  /** The allowed days of each kind of month that has been met. There are a few hundred kinds at most. */
  readonly #allowedByKind = new Map<number, number>();
  #lastMonth: Month = { firstDay: 0, length: 0, allowed: 0 };

  constructor(
    rule: Rule,
    private readonly meter: WorkMeter,
  ) {
    // With SKIP the periods pick the months and their days, and the other parts then judge the days that they moved.
    this.#rule = movesDays(rule)
      ? { ...rule, byMonth: rule.byMonth.length > 0 ? ALL_MONTHS : [], byMonthDay: [] }
      : rule;
    const { byMonth, byWeekNo, byYearDay, byMonthDay, byDay } = this.#rule;
    const needsDate = byMonth.length + byWeekNo.length + byYearDay.length + byMonthDay.length > 0 || byDay.some(nthOf);
    this.repeatDays = needsDate ? DAYS_PER_400_YEARS : byDay.length > 0 ? 7 : 1;
  }

  /** The first allowed day from `from` on, in a direction. If there is none up to `limit`, a day past that. */
  nearest(from: number, limit: number, direction: Direction): number {
    if (this.repeatDays === 1) return from;
    let day = from;
    while (!isPast(day, limit, direction)) {
      const { firstDay, length, allowed } = this.monthAround(day);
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
    this.meter.spend(days.length + 2);
    return days;
  }

  monthAround(day: number): Month {
    const known = this.#lastMonth;
    if (day >= known.firstDay && day < known.firstDay + known.length) return known;
    this.meter.spend(2);
    const date = gregorianDate(day);
    const [year, month, firstDay] = [yearOf(date), monthOf(date), day - dayOf(date) + 1];
    const length = monthLength(month, isGregorianLeapYear(year));
    const allowed = allows(this.#rule.byMonth, month) ? this.#allowedIn(year, month, firstDay, length) : 0;
    return (this.#lastMonth = { firstDay, length, allowed });
  }

  #allowedIn(year: number, month: number, firstDay: number, length: number): number {
    // Two months are of one kind if they start on the same weekday, and leap years lie alike around them. The years
    // before and after matter only to the number of a week that crosses New Year.
    const isLeap = (step: number): number => +isGregorianLeapYear(year + step);
    const leapKind = isLeap(0) + (this.#rule.byWeekNo.length > 0 ? 2 * isLeap(-1) + 3 * isLeap(1) : 0);
    const kind = (month * 8 + dayOfWeek(firstDay)) * 4 + leapKind;
    let allowed = this.#allowedByKind.get(kind);
    if (allowed === undefined) {
      const { byWeekNo, byYearDay, byMonthDay, byDay } = this.#rule;
      this.meter.spend(4 + 8 * byWeekNo.length + byYearDay.length + byMonthDay.length + byDay.length);
      allowed = allowedDays(this.#rule, year, { firstDay, length });
      this.#allowedByKind.set(kind, allowed);
    }
    return allowed;
  }
}
