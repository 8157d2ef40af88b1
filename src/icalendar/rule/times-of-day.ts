// The times that BYHOUR, BYMINUTE and BYSECOND add within one period, and the choice that BYSETPOS makes.

import { MILLIS_PER_HOUR, MILLIS_PER_MINUTE, sortedWithoutRepeats } from "../../support/math.js";
import type { Rule } from "./rule.js";
import type { WorkMeter } from "./work-meter.js";

/**
 * The milliseconds from the start of a day, an hour, a minute or a second to each time in it, ascending. Only the parts
 * that are shorter than that unit count.
 */
export function timesWithin({ byHour, byMinute, bySecond }: Rule, unitMillis: number, meter: WorkMeter): number[] {
  const times: number[] = [];
  for (const hour of unitMillis > MILLIS_PER_HOUR ? byHour : [0]) {
    for (const minute of unitMillis > MILLIS_PER_MINUTE ? byMinute : [0]) {
      for (const second of unitMillis > 1000 ? bySecond : [0]) {
        // RFC 5545 allows a leap second, which our clocks never show.
        if (second < 60) times.push(hour * MILLIS_PER_HOUR + minute * MILLIS_PER_MINUTE + second * 1000);
      }
    }
  }
  meter.spend(times.length);
  return times;
}

/** The indexes, from 0 and ascending, that BYSETPOS picks from a set of some size. The set itself is never built. */
export function chosenIndexes(bySetPos: readonly number[], size: number): number[] {
  const inRange = bySetPos.filter((position) => Math.abs(position) <= size);
  return sortedWithoutRepeats(inRange.map((position) => (position > 0 ? position - 1 : size + position)));
}
