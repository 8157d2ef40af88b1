import type { Direction } from "../../support/search.js";

export const NO_TIMES: readonly number[] = [];

/** The periods that FREQ and INTERVAL pick, such as every second week, and the times that they give each day. */
export interface Periods {
  /** How many periods of this frequency there are in 400 years. */
  readonly perCycle: number;
  /** The first day from `day` on, in a direction, that lies in one of the periods. */
  nearestDay(day: number, direction: Direction): number;
  /**
   * The times on a day, in milliseconds from midnight and ascending. There may be none. The day must be one that
   * `nearestDay` and the rule's `DayFilter` both allow.
   */
  timesOn(day: number): readonly number[];
}
