// The last step of expanding a rule: its pattern is cut to the start, `COUNT` and `UNTIL`.

import { MILLIS_PER_DAY } from "../../support/math.js";
import type { Direction } from "../../support/search.js";
import { LAST_TIME, startOfDay } from "../times.js";
import { countTimes } from "./count-times.js";
import { Pattern } from "./pattern.js";
import type { Rule } from "./rule.js";
import type { WorkMeter } from "./work-meter.js";

/** The last wall-clock time that `UNTIL` allows. One in UTC does not count here. */
export function wallClockEnd({ until }: Rule): number {
  if (until?.form === "date") return until.millis + MILLIS_PER_DAY - 1;
  return until?.form === "local" ? until.millis : LAST_TIME;
}

/** The wall-clock times of a rule. It knows nothing of zones, so an `UNTIL` in UTC is left to the caller. */
export class Expansion {
  readonly pattern: Pattern;
  /** No time is later than this. It moves back when counting finds the last time. */
  #end: number;
  /** `COUNT` is applied a day at a time, and only as far as a search needs. This is the first time not yet counted. */
  #uncounted: number;
  /** What is left of `COUNT`. It is 0 once the last time is known, and for a rule without `COUNT`. */
  #remaining: number;

  constructor(
    rule: Rule,
    readonly start: number,
    meter?: WorkMeter,
  ) {
    this.pattern = new Pattern(rule, start, meter);
    this.#end = wallClockEnd(rule);
    this.#uncounted = start;
    this.#remaining = rule.count ?? 0;
  }

  /** The first time from `from` to `limit` in a direction, both included. */
  nearest(from: number, limit: number, direction: Direction): number | undefined {
    const earliest = Math.max(direction > 0 ? from : limit, this.start);
    const latest = Math.min(direction > 0 ? limit : from, this.#end);
    if (earliest > latest) return undefined;
    const time = direction > 0 ? this.pattern.nearest(earliest, latest, 1) : this.pattern.nearest(latest, earliest, -1);
    if (time === undefined) return undefined;
    this.#countUpTo(time);
    if (time <= this.#end) return time;
    // Counting has just found the last time.
    return direction < 0 && this.#end >= earliest ? this.#end : undefined;
  }

  has(time: number): boolean {
    return this.nearest(time, time, 1) !== undefined;
  }

  /** The times from `first` to `last`, in order, but no more than `most`. */
  list(first: number, last: number, most: number): number[] {
    const times = this.pattern.list(Math.max(first, this.start), Math.min(last, this.#end), most);
    if (times.length === 0 || this.#remaining === 0) return times;
    this.#countUpTo(times[times.length - 1]);
    return times.filter((time) => time <= this.#end);
  }

  #countUpTo(time: number): void {
    const last = Math.min(time, this.#end);
    // No rule has more than one time a second, so a huge COUNT needs no counting.
    if (this.#remaining === 0 || last < this.#uncounted + (this.#remaining - 1) * 1000) return;
    const endOfDay = startOfDay(last) + MILLIS_PER_DAY;
    const { count, reached } = countTimes(this.pattern, this.#uncounted, endOfDay - 1, this.#remaining);
    this.#uncounted = endOfDay;
    this.#remaining -= count;
    if (reached !== undefined) this.#end = Math.min(this.#end, reached);
  }
}
