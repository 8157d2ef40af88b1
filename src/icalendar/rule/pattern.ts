// Joins a rule's periods and its day filter, and searches the wall-clock times that they give. A search jumps straight
// to the time that it is asked about, so its cost does not depend on the age of the start.

import { countUpTo, epochDayOf, MILLIS_PER_DAY, MILLIS_PER_HOUR, MILLIS_PER_MINUTE } from "../../support/math.js";
import { isPast, nearer, nearestIn, type Direction } from "../../support/search.js";
import { DayFilter } from "./day-filter.js";
import { withDefaults } from "./defaults.js";
import { LongPeriods } from "./long-periods.js";
import { cyclesUntilRepeat, type Periods } from "./periods.js";
import type { Frequency, Rule } from "./rule.js";
import { ShortPeriods } from "./short-periods.js";
import { UNMETERED, type WorkMeter } from "./work-meter.js";

const SHORT_UNITS: Partial<Record<Frequency, number>> = {
  secondly: 1000,
  minutely: MILLIS_PER_MINUTE,
  hourly: MILLIS_PER_HOUR,
  daily: MILLIS_PER_DAY,
};

/** After this many days without a time, a search goes on by months. */
const MISSES_BEFORE_MONTHS = 31;

/**
 * The times that fit a rule, in milliseconds from 1970-01-01T00:00 on the wall clock. They go on before the start and
 * after `COUNT` and `UNTIL`: `Expansion` applies those.
 */
export class Pattern {
  readonly #filter: DayFilter;
  readonly #periods: Periods;
  /** The pattern repeats after this many days. If a search finds nothing in that time, it never will. */
  readonly repeatDays: number;

  constructor(
    givenRule: Rule,
    start: number,
    private readonly meter: WorkMeter = UNMETERED,
  ) {
    const rule = withDefaults(givenRule, start);
    const unitMillis = SHORT_UNITS[rule.freq];
    this.#filter = new DayFilter(rule, meter);
    this.#periods = unitMillis
      ? new ShortPeriods(rule, start, unitMillis, meter)
      : new LongPeriods(rule, start, this.#filter, meter);
    const filterDays = this.#filter.repeatDays;
    this.repeatDays = filterDays * cyclesUntilRepeat(this.#periods.repeatDays, filterDays);
  }

  /** The first day with a time, from one day to another in a direction, both included. */
  nearestDay(from: number, limit: number, direction: Direction): number | undefined {
    const lastDay = nearer(limit, from + direction * this.repeatDays, direction);
    let [day, misses] = [from, 0];
    while (!isPast(day, lastDay, direction)) {
      this.meter.spend(1);
      // The periods and the filter take turns to skip ahead, until both allow the same day.
      const inPeriod = this.#periods.nearestDay(day, direction);
      day = this.#filter.nearest(inPeriod, lastDay, direction);
      if (day !== inPeriod || isPast(day, lastDay, direction)) continue;
      if (this.countOn(day) > 0) return day;
      if (++misses < MISSES_BEFORE_MONTHS) {
        day += direction;
        continue;
      }
      const { count, next } = this.restOfMonth(day, direction);
      if (count === 0) day = next;
      else misses = 0;
    }
    return undefined;
  }

  /**
   * A fast path for a search over centuries: the number of times from a day to the edge of its month, and the day past
   * that edge. It takes under half the time of asking for each day.
   */
  restOfMonth(from: number, direction: Direction): { count: number; next: number } {
    const { firstDay, length, allowed } = this.#filter.monthAround(from);
    const next = direction > 0 ? firstDay + length : firstDay - 1;
    let count = 0;
    for (let day = from; day !== next; day += direction) {
      if ((allowed >> (day - firstDay)) & 1) count += this.#periods.countOn(day);
    }
    this.meter.spend(length >> 1);
    return { count, next };
  }

  /** The times on a day that `nearestDay` gave, in milliseconds from midnight. */
  timesOn(day: number): readonly number[] {
    return this.#periods.timesOn(day);
  }

  /** The length of `timesOn(day)`, which is often known without the list. */
  countOn(day: number): number {
    return this.#periods.countOn(day);
  }

  /** The first time from `from` to `limit` in a direction, both included. */
  nearest(from: number, limit: number, direction: Direction): number | undefined {
    const lastDay = epochDayOf(limit);
    let day = this.nearestDay(epochDayOf(from), lastDay, direction);
    while (day !== undefined) {
      const midnight = day * MILLIS_PER_DAY;
      const time = nearestIn(this.timesOn(day), from - midnight, direction);
      if (time !== undefined) return isPast(midnight + time, limit, direction) ? undefined : midnight + time;
      day = this.nearestDay(day + direction, lastDay, direction);
    }
    return undefined;
  }

  /** The times from `first` to `last`, in order, but no more than `most`. */
  list(first: number, last: number, most: number): number[] {
    const found: number[] = [];
    const lastDay = epochDayOf(last);
    let day = this.nearestDay(epochDayOf(first), lastDay, 1);
    for (; day !== undefined; day = this.nearestDay(day + 1, lastDay, 1)) {
      const midnight = day * MILLIS_PER_DAY;
      const times = this.timesOn(day);
      for (let i = midnight < first ? countUpTo(times, first - midnight - 1) : 0; i < times.length; i++) {
        if (midnight + times[i] > last || found.push(midnight + times[i]) === most) return found;
      }
    }
    return found;
  }
}
