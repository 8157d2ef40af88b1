// Counts the times of a pattern without listing them.

import { countUpTo, epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import type { Pattern } from "./pattern.js";

/** Up to this many times are found sooner one day at a time, as they may be months apart. */
const FEW_TIMES = 1000;

export interface Tally {
  readonly count: number;
  /** The time with which the count reached its limit, if it did. */
  readonly reached?: number;
}

/** Counts the times from `first` to `last`, both included, and stops at `most`. */
export function countTimes(pattern: Pattern, first: number, last: number, most: number): Tally {
  const { repeatDays } = pattern;
  const [firstDay, lastDay] = [epochDayOf(first), epochDayOf(last)];
  let [count, countOnFirstDay, endOfCycle] = [0, 0, firstDay + repeatDays];
  // Whole months are counted until the one in which the count ends, which is counted by days.
  let byMonths = most > FEW_TIMES;
  let day = pattern.nearestDay(firstDay, lastDay, 1);
  for (; day !== undefined; day = pattern.nearestDay(day + 1, lastDay, 1)) {
    if (day > endOfCycle) {
      // Every later cycle has as many times as the one after the first day, so whole cycles are counted at once.
      const perCycle = count - countOnFirstDay;
      const cycles = Math.floor(Math.min((lastDay - day) / repeatDays, (most - 1 - count) / perCycle));
      count += cycles * perCycle;
      day += cycles * repeatDays;
      endOfCycle = Infinity;
    }
    if (byMonths && day > firstDay) {
      const { count: inMonth, next } = pattern.restOfMonth(day, 1);
      const staysInCycle = next - 1 <= endOfCycle;
      byMonths = next <= lastDay && count + inMonth < most;
      if (byMonths && staysInCycle) {
        count += inMonth;
        day = next - 1;
        continue;
      }
    }
    const midnight = day * MILLIS_PER_DAY;
    const tooEarly = day === firstDay ? countUpTo(pattern.timesOn(day), first - midnight - 1) : 0;
    const upToLast = day === lastDay ? countUpTo(pattern.timesOn(day), last - midnight) : pattern.countOn(day);
    if (count + upToLast - tooEarly >= most) {
      return { count: most, reached: midnight + pattern.timesOn(day)[tooEarly + most - count - 1] };
    }
    count += upToLast - tooEarly;
    if (day === firstDay) countOnFirstDay = count;
  }
  return { count };
}
