// The periods of a rule that repeats by the week, month or year.

import { monthOf, yearOf } from "../../calendar/calendar.js";
import { DAYS_PER_400_YEARS, gregorianDate, gregorianEpochDay } from "../../calendar/gregorian.js";
import { remember } from "../../support/bounded-cache.js";
import { countUpTo, epochDayOf, floorMod, MILLIS_PER_DAY, sortedWithoutRepeats } from "../../support/math.js";
import { allows, farther, type Direction } from "../../support/search.js";
import type { DayFilter } from "./day-filter.js";
import { cyclesUntilRepeat, NO_TIMES, type Periods } from "./periods.js";
import type { Rule } from "./rule.js";
import { movedDay, movesDays } from "./skip.js";
import { chosenIndexes, timesWithin } from "./times-of-day.js";
import type { WorkMeter } from "./work-meter.js";

type Times = readonly number[];

/** A way of numbering weeks, months or years. */
interface Unit {
  /** The calendar repeats after `cycleDays` days, which hold `perCycle` of these units. */
  readonly cycleDays: number;
  readonly perCycle: number;
  numberOf(day: number): number;
  firstDayOf(period: number): number;
}

function weeksFrom(weekday: number): Unit {
  // 1970-01-01, day 0, was a Thursday.
  const firstDay = weekday - 4;
  return {
    cycleDays: 7,
    perCycle: 1,
    numberOf: (day) => Math.floor((day - firstDay) / 7),
    firstDayOf: (period) => firstDay + period * 7,
  };
}

export const MONTHS: Unit = {
  cycleDays: DAYS_PER_400_YEARS,
  perCycle: 4800,
  numberOf(day) {
    const date = gregorianDate(day);
    return yearOf(date) * 12 + monthOf(date) - 1;
  },
  firstDayOf: (period) => gregorianEpochDay(Math.floor(period / 12), floorMod(period, 12) + 1, 1),
};

const YEARS: Unit = {
  cycleDays: DAYS_PER_400_YEARS,
  perCycle: 400,
  numberOf: (day) => yearOf(gregorianDate(day)),
  firstDayOf: (period) => gregorianEpochDay(period, 1, 1),
};

/** 12,000 years lead past the end of any series, and many more would overflow the arithmetic on dates. */
const MAX_JUMP_DAYS = 30 * DAYS_PER_400_YEARS;

export class LongPeriods implements Periods {
  readonly repeatDays: number;
  readonly #unit: Unit;
  readonly #startPeriod: number;
  readonly #movesDays: boolean;
  #knownTimes: readonly number[] | undefined;

  // Only BYSETPOS and SKIP need these.
  /** The days of the even period and of the odd period that were asked about last. */
  readonly #listed: { period: number; days: readonly number[] }[] = [];
  /** For a period with so many days: the times that are chosen on the first, the second, and so on. */
  #chosenByDayCount: Map<number, Map<number, number[]>> | undefined;
  /** For a day on which two periods both choose times: those of both. */
  #merged: Map<Times, Map<Times, Times>> | undefined;

  constructor(
    private readonly rule: Rule,
    start: number,
    private readonly filter: DayFilter,
    private readonly meter: WorkMeter,
  ) {
    this.#unit = rule.freq === "weekly" ? weeksFrom(rule.wkst) : rule.freq === "monthly" ? MONTHS : YEARS;
    this.repeatDays = this.#unit.cycleDays * cyclesUntilRepeat(rule.interval, this.#unit.perCycle);
    this.#startPeriod = this.#unit.numberOf(epochDayOf(start));
    this.#movesDays = movesDays(rule);
  }

  nearestDay(day: number, direction: Direction): number {
    if (this.rule.interval === 1) return day;
    // SKIP may move a day just outside its period.
    const margin = this.#movesDays ? direction : 0;
    const unit = this.#unit;
    const period = unit.numberOf(day - margin);
    const distance = floorMod(direction * (this.#startPeriod - period), this.rule.interval);
    if (distance === 0) return day;
    if ((distance * unit.cycleDays) / unit.perCycle > MAX_JUMP_DAYS) return direction * Infinity;
    const edge = direction > 0 ? unit.firstDayOf(period + distance) : unit.firstDayOf(period - distance + 1) - 1;
    return farther(day, edge - margin, direction);
  }

  timesOn(day: number): readonly number[] {
    if (!this.#movesDays && this.rule.bySetPos.length === 0) return this.#times();
    const period = this.#unit.numberOf(day);
    const own = this.#timesIn(period, day);
    if (!this.#movesDays) return own;

    const neighbour = this.#unit.numberOf(this.rule.skip === "forward" ? day - 1 : day + 1);
    const moved = neighbour === period ? NO_TIMES : this.#timesIn(neighbour, day);
    if (moved.length === 0 || moved === own) return own;
    if (own.length === 0) return moved;
    const withOwn = remember(
      (this.#merged ??= new Map<Times, Map<Times, Times>>()),
      own,
      () => new Map<Times, Times>(),
    );
    return remember(withOwn, moved, () => {
      this.meter.spend(own.length + moved.length);
      return sortedWithoutRepeats(own.concat(moved));
    });
  }

  countOn(day: number): number {
    return this.nearestDay(day, 1) === day ? this.timesOn(day).length : 0;
  }

  #times(): readonly number[] {
    return (this.#knownTimes ??= timesWithin(this.rule, MILLIS_PER_DAY, this.meter));
  }

  /** The times that one period gives on a day. */
  #timesIn(period: number, day: number): readonly number[] {
    if (this.#listed[period & 1]?.period !== period) this.#listed[period & 1] = { period, days: this.#daysOf(period) };
    const { days } = this.#listed[period & 1];
    const index = countUpTo(days, day) - 1;
    if (index < 0 || days[index] !== day) return NO_TIMES;
    if (this.rule.bySetPos.length === 0) return this.#times();
    this.#chosenByDayCount ??= new Map();
    return remember(this.#chosenByDayCount, days.length, () => this.#choose(days.length)).get(index) ?? NO_TIMES;
  }

  /** The days that a period has before BYSETPOS chooses. */
  #daysOf(period: number): readonly number[] {
    const { rule, filter } = this;
    if ((period - this.#startPeriod) % rule.interval !== 0) return [];
    const [first, end] = [this.#unit.firstDayOf(period), this.#unit.firstDayOf(period + 1)];
    if (!this.#movesDays) return filter.between(first, end - 1);

    const days: number[] = [];
    for (let month = MONTHS.numberOf(first), firstDay = first; firstDay < end; month++) {
      const length = MONTHS.firstDayOf(month + 1) - firstDay;
      this.meter.spend(4 * rule.byMonthDay.length);
      for (const monthDay of allows(rule.byMonth, floorMod(month, 12) + 1) ? rule.byMonthDay : []) {
        const day = movedDay(monthDay, { firstDay, length }, rule.skip);
        if (filter.nearest(day, day, 1) === day) days.push(day);
      }
      firstDay += length;
    }
    return sortedWithoutRepeats(days);
  }

  /** A period's set is every time on every one of its days, so an index in it gives the day and the time by division. */
  #choose(dayCount: number): Map<number, number[]> {
    const times = this.#times();
    const chosen = new Map<number, number[]>();
    this.meter.spend(4 * this.rule.bySetPos.length);
    for (const index of chosenIndexes(this.rule.bySetPos, dayCount * times.length)) {
      remember(chosen, Math.floor(index / times.length), (): number[] => []).push(times[index % times.length]);
    }
    return chosen;
  }
}
