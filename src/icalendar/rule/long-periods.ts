// The periods of a rule that repeats by the week, month or year.

import { monthOf, yearOf } from "../../calendar/calendar.js";
import { DAYS_PER_400_YEARS, gregorianDate, gregorianEpochDay } from "../../calendar/gregorian.js";
import { remember } from "../../support/bounded-cache.js";
import { countUpTo, epochDayOf, floorMod, MILLIS_PER_DAY } from "../../support/math.js";
import type { DayFilter } from "./day-filter.js";
import { NO_TIMES, type Periods } from "./periods.js";
import type { Rule } from "./rule.js";
import type { Direction } from "../../support/search.js";
import { chosenIndexes, timesWithin } from "./times-of-day.js";

/** A way of numbering weeks, months or years. */
interface Unit {
  readonly perCycle: number;
  numberOf(day: number): number;
  firstDayOf(period: number): number;
}

function weeksFrom(weekday: number): Unit {
  // 1970-01-01, day 0, was a Thursday.
  const firstDay = weekday - 4;
  return {
    perCycle: DAYS_PER_400_YEARS / 7,
    numberOf: (day) => Math.floor((day - firstDay) / 7),
    firstDayOf: (period) => firstDay + period * 7,
  };
}

const MONTHS: Unit = {
  perCycle: 4800,
  numberOf(day) {
    const date = gregorianDate(day);
    return yearOf(date) * 12 + monthOf(date) - 1;
  },
  firstDayOf: (period) => gregorianEpochDay(Math.floor(period / 12), floorMod(period, 12) + 1, 1),
};

const YEARS: Unit = {
  perCycle: 400,
  numberOf: (day) => yearOf(gregorianDate(day)),
  firstDayOf: (period) => gregorianEpochDay(period, 1, 1),
};

export class LongPeriods implements Periods {
  readonly perCycle: number;
  readonly #unit: Unit;
  readonly #startPeriod: number;
  readonly #times: readonly number[];

  // Only BYSETPOS needs these.
  /** The allowed days of the period that was asked about last. */
  #lastPeriod = { number: NaN, days: [] as number[] };
  /** For a period with so many allowed days: the times that are chosen on the first, the second, and so on. */
  readonly #chosenByDayCount = new Map<number, Map<number, number[]>>();

  constructor(
    private readonly rule: Rule,
    start: number,
    private readonly filter: DayFilter,
  ) {
    this.#unit = rule.freq === "weekly" ? weeksFrom(rule.wkst) : rule.freq === "monthly" ? MONTHS : YEARS;
    this.perCycle = this.#unit.perCycle;
    this.#startPeriod = this.#unit.numberOf(epochDayOf(start));
    this.#times = timesWithin(rule, MILLIS_PER_DAY);
  }

  nearestDay(day: number, direction: Direction): number {
    const period = this.#unit.numberOf(day);
    const distance = floorMod(direction * (this.#startPeriod - period), this.rule.interval);
    if (distance === 0) return day;
    // 12,000 years lead past the end of any series, and many more would overflow the arithmetic on dates.
    if (distance > 30 * this.perCycle) return direction * Infinity;
    return direction > 0 ? this.#unit.firstDayOf(period + distance) : this.#unit.firstDayOf(period - distance + 1) - 1;
  }

  timesOn(day: number): readonly number[] {
    if (this.rule.bySetPos.length === 0) return this.#times;
    const number = this.#unit.numberOf(day);
    if (number !== this.#lastPeriod.number) {
      const days = this.filter.between(this.#unit.firstDayOf(number), this.#unit.firstDayOf(number + 1) - 1);
      this.#lastPeriod = { number, days };
    }
    const { days } = this.#lastPeriod;
    const chosen = remember(this.#chosenByDayCount, days.length, () => this.#choose(days.length));
    return chosen.get(countUpTo(days, day) - 1) ?? NO_TIMES;
  }

  /** A period's set is every time on every allowed day, so an index in it gives the day and the time by division. */
  #choose(dayCount: number): Map<number, number[]> {
    const times = this.#times;
    const chosen = new Map<number, number[]>();
    for (const index of chosenIndexes(this.rule.bySetPos, dayCount * times.length)) {
      remember(chosen, Math.floor(index / times.length), (): number[] => []).push(times[index % times.length]);
    }
    return chosen;
  }
}
