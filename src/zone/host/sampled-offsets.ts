// Finds transitions by sampling offsets, because `Date` and `Intl` only report the offset at one instant.

import { MILLIS_PER_DAY } from "../../support/math.js";

/** Since the 1940s, no zone has gone to another offset and come back in less than about a week. */
const STEP_MILLIS = 6 * MILLIS_PER_DAY;

/**
 * Searches from `start` to `end`, and returns the first instant whose offset differs from the offset at `start`. If
 * `end` is before `start`, it searches backwards.
 */
export function findChange(offsetAt: (millis: number) => number, start: number, end: number): number | undefined {
  const offset = offsetAt(start);
  for (let same = start; same !== end;) {
    let other = end > start ? Math.min(same + STEP_MILLIS, end) : Math.max(same - STEP_MILLIS, end);
    if (offsetAt(other) === offset) {
      same = other;
      continue;
    }
    while (Math.abs(other - same) > 1) {
      const middle = same + Math.trunc((other - same) / 2);
      if (offsetAt(middle) === offset) same = middle;
      else other = middle;
    }
    return other;
  }
  return undefined;
}
