// The periods of a rule that repeats by the second, minute, hour or day.

import { floorMod, MILLIS_PER_DAY, MILLIS_PER_HOUR, MILLIS_PER_MINUTE } from "../../support/math.js";
import { allows, type Direction } from "../../support/search.js";
import { cyclesUntilRepeat, type Periods } from "./periods.js";
import type { Rule } from "./rule.js";
import { chosenIndexes, timesWithin } from "./times-of-day.js";
import type { WorkMeter } from "./work-meter.js";

/** Up to this interval a day's times are kept. A longer one has short lists, and very many different ones. */
const MAX_INTERVAL_TO_KEEP = 1440;

/** Periods are numbered from the first one of 1970-01-01. A day's phase is the place in it of its first period. */
export class ShortPeriods implements Periods {
  readonly repeatDays: number;
  readonly #perDay: number;
  readonly #startPeriod: number;
  /** Whether BYHOUR, BYMINUTE or BYSECOND leaves periods out, as a part does that is as long as the period or longer. */
  readonly #isLimited: boolean;
  #knownTimesInPeriod: readonly number[] | undefined;
  /** No second of the day is in two of these lists, so all of them together hold at most 86,400 times. */
  readonly #timesByPhase: (readonly number[] | undefined)[] = [];
  /** This and the list above are sparse: engines keep them as small tables until many phases have been met. */
  readonly #countsByPhase: (number | undefined)[] = [];

  constructor(
    private readonly rule: Rule,
    start: number,
    private readonly unitMillis: number,
    private readonly meter: WorkMeter,
  ) {
    this.#perDay = MILLIS_PER_DAY / unitMillis;
    this.repeatDays = cyclesUntilRepeat(rule.interval, this.#perDay);
    this.#startPeriod = Math.floor(start / unitMillis);
    this.#isLimited =
      (unitMillis <= MILLIS_PER_HOUR && rule.byHour.length > 0) ||
      (unitMillis <= MILLIS_PER_MINUTE && rule.byMinute.length > 0) ||
      (unitMillis <= 1000 && rule.bySecond.length > 0);
  }

  nearestDay(day: number, direction: Direction): number {
    if (this.rule.interval <= this.#perDay) return day;
    const edge = direction > 0 ? day * this.#perDay : (day + 1) * this.#perDay - 1;
    const distance = floorMod(direction * (this.#startPeriod - edge), this.rule.interval);
    return day + direction * Math.floor(distance / this.#perDay);
  }

  timesOn(day: number): readonly number[] {
    const phase = this.#phaseOf(day);
    if (this.rule.interval > MAX_INTERVAL_TO_KEEP) return this.#timesFrom(phase);
    return (this.#timesByPhase[phase] ??= this.#timesFrom(phase));
  }

  countOn(day: number): number {
    const phase = this.#phaseOf(day);
    if (phase >= this.#perDay) return 0;
    if (this.#isLimited) return (this.#countsByPhase[phase] ??= this.timesOn(day).length);
    return Math.ceil((this.#perDay - phase) / this.rule.interval) * this.#timesInPeriod().length;
  }

  #phaseOf(day: number): number {
    return floorMod(this.#startPeriod - day * this.#perDay, this.rule.interval) | 0;
  }

  /** Every period has the same times, so BYSETPOS is applied once. */
  #timesInPeriod(): readonly number[] {
    if (this.#knownTimesInPeriod) return this.#knownTimesInPeriod;
    const { bySetPos } = this.rule;
    const times = timesWithin(this.rule, this.unitMillis, this.meter);
    return (this.#knownTimesInPeriod =
      bySetPos.length > 0 ? chosenIndexes(bySetPos, times.length).map((index) => times[index]) : times);
  }

  #timesFrom(phase: number): readonly number[] {
    const inPeriod = this.#timesInPeriod();
    if (this.#perDay === 1) return inPeriod;
    this.meter.spend(Math.ceil(this.#perDay / this.rule.interval) * Math.max(1, inPeriod.length));
    const times: number[] = [];
    for (let period = phase; period < this.#perDay; period += this.rule.interval) {
      const periodStart = period * this.unitMillis;
      if (this.#allowsPeriodAt(periodStart)) for (const time of inPeriod) times.push(periodStart + time);
    }
    return times;
  }

  #allowsPeriodAt(time: number): boolean {
    const { rule, unitMillis } = this;
    return (
      allows(rule.byHour, Math.floor(time / MILLIS_PER_HOUR)) &&
      (unitMillis > MILLIS_PER_MINUTE || allows(rule.byMinute, Math.floor(time / MILLIS_PER_MINUTE) % 60)) &&
      (unitMillis > 1000 || allows(rule.bySecond, (time / 1000) % 60))
    );
  }
}
