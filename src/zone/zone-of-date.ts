// The zone of a host whose own zone has no name, or a name that the zone data lacks. It has the offsets that `Date` has.

import { formatOffset } from "../support/digits.js";
import { clampInstant, currentMillis, OFFSET_LIMIT, toMillis, type InstantLike } from "../support/instants.js";
import { hasIntl } from "../support/locales.js";
import { MILLIS_PER_DAY } from "../support/math.js";
import { DateTimeZone, fixedZone, UTC } from "./date-time-zone.js";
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

function atPresentOffset(): DateTimeZone {
  return fixedZone(offsetOfDate(currentMillis()));
}

/** What `Intl` calls the host's zone, if it knows. */
export function nameOfHostZone(): string | undefined {
  const name = hasIntl() ? (new Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined) : undefined;
  return name && name !== "Etc/Unknown" ? name : undefined;
}

/** The class is made here because its base class imports this file. */
function makeZone(id: string): DateTimeZone {
  // Vite would read an imported base class as this file loads, before it exists.
  const Base = DateTimeZone;
  class ZoneOfDate extends Base {
    constructor() {
      super(id);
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

    override toTimeZone(): string {
      return id === "local" ? atPresentOffset().toTimeZone() : id;
    }

    /** Another host would read `local` as its own zone. */
    override toJSON(): string {
      return id === "local" ? atPresentOffset().getID() : id;
    }
  }
  return new ZoneOfDate();
}

let zone: DateTimeZone | undefined;

/**
 * The zone that follows `Date`'s offsets, or UTC itself where `Date` knows no other offset. Its ID is the host's name
 * for the zone, or else `local`.
 */
export function zoneOfDate(): DateTimeZone {
  const id = nameOfHostZone() ?? "local";
  if (zone?.getID() !== id) zone = makeZone(id);
  return offsetOfDate(0) === 0 && zone.isFixed() ? UTC : zone;
}
