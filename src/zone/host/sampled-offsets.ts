// Finds the transitions of rules that tell only the offset at an instant, as `Date` and `Intl` do.

import { MILLIS_PER_DAY } from "../../support/math.js";

/** Since the 1940s, no zone has gone to another offset and come back in less than about a week. */
const STEP_MILLIS = 6 * MILLIS_PER_DAY;

/**
 * Walks from `start` to `end`, which may be earlier, and returns the first instant on the way whose offset is not that
 * of `start`.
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
