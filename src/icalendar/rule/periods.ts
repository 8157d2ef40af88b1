import type { Direction } from "../../support/search.js";

export const NO_TIMES: readonly number[] = [];

/** The periods that FREQ and INTERVAL pick, such as every second week, and the times that they give each day. */
export interface Periods {
  /** The periods fall on the same days and times again after this many days. */
  readonly repeatDays: number;
  /** The first day from `day` on, in a direction, on which one of the periods may give a time. */
  nearestDay(day: number, direction: Direction): number;
  /**
   * The times on a day, in milliseconds from midnight and ascending. There may be none. The day must be one that
   * `nearestDay` and the rule's `DayFilter` both allow.
   */
  timesOn(day: number): readonly number[];
  /** How many times there are on a day that the `DayFilter` allows. It need not lie in one of the periods. */
  countOn(day: number): number;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** After how many cycles a step comes back to the same place in a cycle. */
export function cyclesUntilRepeat(step: number, cycleLength: number): number {
  return step / greatestCommonDivisor(cycleLength, step);
}
