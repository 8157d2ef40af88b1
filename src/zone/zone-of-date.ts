// The zone of a host that does not tell its zone's name. It has the offsets that `Date` has.

import { formatOffset } from "../support/digits.js";
import { clampInstant, OFFSET_LIMIT, toMillis, type InstantLike } from "../support/instants.js";
import { MILLIS_PER_DAY } from "../support/math.js";
import { DateTimeZone, UTC } from "./date-time-zone.js";
import { STEADY_OFFSET } from "./members.js";
import { findChange } from "./sampled-offsets.js";

const YEAR = 366 * MILLIS_PER_DAY;

/** No zone changes before about 1800, and from about 2100 each year is like the last. */
const [FIRST_CHANGE, SETTLED] = [-170 * YEAR, 130 * YEAR];

function offsetOfDate(instant: InstantLike): number {
  return 0 - Math.round(new Date(toMillis(instant)).getTimezoneOffset() * 60) * 1000;
}

function offsetNear(millis: number): number {
  return offsetOfDate(clampInstant(millis));
}

/** The class is made here because its base class imports this file. */
function makeZone(): DateTimeZone {
  // Vite would read an imported base class as this file loads, before it exists.
  const Base = DateTimeZone;
  class ZoneOfDate extends Base {
    constructor() {
      super("local");
      Object.freeze(this);
    }

    override [STEADY_OFFSET](localMillis: number): number | undefined {
      const offset = offsetNear(localMillis - OFFSET_LIMIT);
      return offset === offsetNear(localMillis + OFFSET_LIMIT) ? offset : undefined;
    }

    getOffset(instant: InstantLike): number {
      return offsetOfDate(instant);
    }

    /** An offset counts as daylight saving if the clocks are behind it both in the months before and in those after. */
    getStandardOffset(instant: InstantLike): number {
      const millis = toMillis(instant);
      const least = (way: number): number =>
        Math.min(...[0, 1, 2, 3].map((quarters) => offsetNear(millis + (way * quarters * YEAR) / 4)));
      return Math.max(least(-1), least(1));
    }

    getNameKey(instant: InstantLike): string {
      return formatOffset(offsetOfDate(instant));
    }

    isFixed(): boolean {
      return this.nextTransition(FIRST_CHANGE) === FIRST_CHANGE;
    }

    nextTransition(instant: InstantLike): number {
      const millis = toMillis(instant);
      const end = clampInstant(Math.max(millis, SETTLED) + YEAR);
      return findChange(offsetOfDate, Math.max(millis, FIRST_CHANGE), end) ?? millis;
    }

    previousTransition(instant: InstantLike): number {
      const millis = toMillis(instant);
      const inLastYear = findChange(offsetOfDate, millis, clampInstant(millis - YEAR));
      const start = Math.max(FIRST_CHANGE, Math.min(millis, SETTLED));
      return inLastYear ?? findChange(offsetOfDate, start, FIRST_CHANGE) ?? millis;
    }

    equals(other: unknown): boolean {
      return other instanceof ZoneOfDate;
    }
  }
  return new ZoneOfDate();
}

let zone: DateTimeZone | undefined;

/** The zone that follows `Date`'s offsets, or UTC itself where `Date` knows no other offset. */
export function zoneOfDate(): DateTimeZone {
  zone ??= makeZone();
  return offsetOfDate(0) === 0 && zone.isFixed() ? UTC : zone;
}
