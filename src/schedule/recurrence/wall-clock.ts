// How the wall-clock times of a series and its instants belong together.

import { clampInstant, OFFSET_LIMIT } from "../../support/instants.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { OFFSET_AT } from "../../zone/members.js";
import { localToInstant } from "../../zone/resolver.js";

/** No change moves the clocks as far as this. */
export const SHIFT_LIMIT = 2 * OFFSET_LIMIT;

/** The instant of a wall-clock time in a series. A time in a gap moves forward, and a repeated time is its first pass. */
export function resolve(zone: DateTimeZone, local: number): number {
  return localToInstant(zone, local, "compatible");
}

/** What the clocks show at an instant. */
export function localAt(zone: DateTimeZone, millis: number): number {
  return millis + zone[OFFSET_AT](millis);
}

/** The offsets that a zone has from one instant to another, each once. */
export function offsetsBetween(zone: DateTimeZone, first: number, last: number): number[] {
  const offsets: number[] = [];
  for (let cursor = clampInstant(first); cursor <= last;) {
    const offset = zone[OFFSET_AT](cursor);
    if (!offsets.includes(offset)) offsets.push(offset);
    const next = zone.nextTransition(cursor);
    cursor = next > cursor ? next : Infinity;
  }
  return offsets;
}

/**
 * The wall-clock times that resolve to an instant. Just after a gap there are two, and the skipped one comes first. In
 * the second pass of an overlap there is none.
 */
export function wallClockTimesOf(zone: DateTimeZone, millis: number): number[] {
  const times = offsetsBetween(zone, millis - SHIFT_LIMIT, millis).map((offset) => millis + offset);
  return times.length === 1 ? times : times.filter((local) => resolve(zone, local) === millis);
}

/**
 * The wall-clock time that stands for an instant in a series, or `undefined` in the second pass of an overlap. A run
 * that a gap moved from 02:30 to 03:30 is kept as 02:30. It is then still the same run if the gap is abolished.
 */
export function wallClockTimeOf(
  zone: DateTimeZone,
  millis: number,
  fitsRule: (local: number) => boolean,
): number | undefined {
  const times = wallClockTimesOf(zone, millis);
  if (times.length < 2) return times[0];
  const shown = times[times.length - 1];
  return fitsRule(shown) ? shown : (times.find(fitsRule) ?? shown);
}
