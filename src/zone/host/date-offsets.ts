// The offsets that `Date` has, for a host whose zone has no name or is missing from the zone data.

import { formatOffset } from "../../support/digits.js";
import { clampInstant, OFFSET_LIMIT } from "../../support/instants.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import { singleton } from "../../support/value.js";
import type { ZoneSource } from "../foreign-zone.js";
import { findChange } from "./sampled-offsets.js";

const YEAR = 366 * MILLIS_PER_DAY;

/** No zone has a transition before about 1800, and from about 2100 the rules repeat every year. */
const [FIRST_CHANGE, SETTLED] = [-170 * YEAR, 130 * YEAR];

function getOffset(millis: number): number {
  return 0 - Math.round(new Date(clampInstant(millis)).getTimezoneOffset() * 60) * 1000;
}

function nextTransition(millis: number): number {
  const end = clampInstant(Math.max(millis, SETTLED) + YEAR);
  return findChange(getOffset, Math.max(millis, FIRST_CHANGE), end) ?? millis;
}

export const DATE_OFFSETS = singleton<ZoneSource>({
  getOffset,
  nextTransition,
  getNameKey: (millis) => formatOffset(getOffset(millis)),
  isFixed: () => nextTransition(FIRST_CHANGE) === FIRST_CHANGE,

  /** An offset counts as daylight saving time if there is a smaller offset both in the months before and after it. */
  getStandardOffset(millis) {
    const least = (way: number): number =>
      Math.min(...[0, 1, 2, 3].map((quarters) => getOffset(millis + (way * quarters * YEAR) / 4)));
    return Math.max(least(-1), least(1));
  },

  previousTransition(millis) {
    const inLastYear = findChange(getOffset, millis, clampInstant(millis - YEAR));
    const start = Math.max(FIRST_CHANGE, Math.min(millis, SETTLED));
    return inLastYear ?? findChange(getOffset, start, FIRST_CHANGE) ?? millis;
  },
});

/** The offset of a local time, if `Date` has the same one on the days before and after. */
export function steadyOffsetOfDate(localMillis: number): number | undefined {
  const offset = getOffset(localMillis - OFFSET_LIMIT);
  return offset === getOffset(localMillis + OFFSET_LIMIT) ? offset : undefined;
}
