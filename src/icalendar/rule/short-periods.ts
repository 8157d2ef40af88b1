// The periods of a rule that repeats by the second, minute, hour or day.

import { DAYS_PER_400_YEARS } from "../../calendar/gregorian.js";
import { floorMod, MILLIS_PER_DAY, MILLIS_PER_HOUR, MILLIS_PER_MINUTE } from "../../support/math.js";
import { NO_TIMES, type Periods } from "./periods.js";
import type { Rule } from "./rule.js";
import { allows, type Direction } from "../../support/search.js";
import { chosenIndexes, timesWithin } from "./times-of-day.js";

/** Periods are numbered from the first one of 1970-01-01. */
export class ShortPeriods implements Periods {
  readonly perCycle: number;
  readonly #perDay: number;
  readonly #startPeriod: number;
  /** The times within a period. Every period has the same ones, so BYSETPOS is applied once. */
  readonly #timesInPeriod: readonly number[];
  /**
   * A day's times, by the place in the day of its first period. No second of the day is in two of the lists, so all
   * of them together hold at most 86,400 times.
   */
  readonly #timesByFirstPeriod: (readonly number[] | undefined)[];

  constructor(
    private readonly rule: Rule,
    start: number,
    private readonly unitMillis: number,
  ) {
    this.#perDay = MILLIS_PER_DAY / unitMillis;
    this.perCycle = this.#perDay * DAYS_PER_400_YEARS;
    this.#startPeriod = Math.floor(start / unitMillis);
    this.#timesByFirstPeriod = new Array<undefined>(Math.min(rule.interval, this.#perDay));
    const times = timesWithin(rule, unitMillis);
    this.#timesInPeriod =
      rule.bySetPos.length > 0 ? chosenIndexes(rule.bySetPos, times.length).map((index) => times[index]) : times;
  }

  nearestDay(day: number, direction: Direction): number {
    const edge = direction > 0 ? day * this.#perDay : (day + 1) * this.#perDay - 1;
    const distance = floorMod(direction * (this.#startPeriod - edge), this.rule.interval);
    return day + direction * Math.floor(distance / this.#perDay);
  }

  timesOn(day: number): readonly number[] {
    const first = floorMod(this.#startPeriod - day * this.#perDay, this.rule.interval);
    return (this.#timesByFirstPeriod[first] ??= this.#timesFrom(first));
  }

  #timesFrom(firstPeriod: number): readonly number[] {
    const times: number[] = [];
    for (let period = firstPeriod; period < this.#perDay; period += this.rule.interval) {
      const periodStart = period * this.unitMillis;
      if (this.#allowsPeriodAt(periodStart)) for (const time of this.#timesInPeriod) times.push(periodStart + time);
    }
    return times.length > 0 ? times : NO_TIMES;
  }

  /** A part that is as long as the period, or longer, leaves periods out: BYHOUR does so in an hourly rule. */
  #allowsPeriodAt(time: number): boolean {
    const { rule, unitMillis } = this;
    return (
      (unitMillis > MILLIS_PER_HOUR || allows(rule.byHour, Math.floor(time / MILLIS_PER_HOUR))) &&
      (unitMillis > MILLIS_PER_MINUTE || allows(rule.byMinute, Math.floor(time / MILLIS_PER_MINUTE) % 60)) &&
      (unitMillis > 1000 || allows(rule.bySecond, (time / 1000) % 60))
    );
  }
}
