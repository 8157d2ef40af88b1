// Finds a zone's transitions and phases. It needs only the zone's abstract methods.

import { describeLocal } from "../calendar/gregorian.js";
import { typeError } from "../support/checks.js";
import { formatOffset } from "../support/digits.js";
import { IllegalArgumentError } from "../support/errors.js";
import { clampInstant, MAX_MILLIS } from "../support/instants.js";
import { Value } from "../support/value.js";
import { samePhase, type ZonePhase } from "../tzdb/zone-rules.js";
import type { DateTimeZone } from "./date-time-zone.js";

/**
 * A change of a zone's offset, standard offset or abbreviation. Get one from {@link DateTimeZone.getTransitions} or
 * {@link DateTimeZone.getTransitionAt}.
 * @example
 * ```ts
 * const change = DateTimeZone.forID("Europe/Paris").getTransitionAt(new Instant("2024-07-01T00:00Z"));
 * change; // => 2024-03-31T02:00+01:00 to 2024-03-31T03:00+02:00
 * ```
 * @category Zones
 */
export class ZoneTransition extends Value {
  /** The first instant of the new phase. This property lets you pass a transition wherever an instant is expected. */
  readonly epochMilliseconds: number;
  /** @internal */
  readonly before: ZonePhase;
  /** @internal */
  readonly after: ZonePhase;

  /** @hidden Get transitions from a zone. */
  constructor(internal: never, state: never);
  /** @internal */
  constructor(zone: DateTimeZone, millis: number);
  constructor(zone: DateTimeZone, millis: number) {
    super();
    this.epochMilliseconds = millis;
    this.before = zone.getPhase(clampInstant(millis - 1));
    this.after = zone.getPhase(millis);
    Object.freeze(this);
  }

  /** The first instant of the new phase. */
  getMillis(): number {
    return this.epochMilliseconds;
  }

  /** The offset before the transition, in milliseconds. */
  getOffsetBefore(): number {
    return this.before.offset;
  }

  /** The offset after the transition, in milliseconds. */
  getOffsetAfter(): number {
    return this.after.offset;
  }

  /** The phase before the transition. */
  getPreviousPhase(): ZonePhase {
    return this.before;
  }

  /** The phase after the transition. */
  getPhase(): ZonePhase {
    return this.after;
  }

  /** Whether the clocks go forward, and skip some local times. */
  isGap(): boolean {
    return this.after.offset > this.before.offset;
  }

  /** Whether the clocks go back, and repeat some local times. */
  isOverlap(): boolean {
    return this.after.offset < this.before.offset;
  }

  /** The local time before and after the transition, such as `2024-03-31T02:00+01:00 to 2024-03-31T03:00+02:00`. */
  toString(): string {
    return [this.before, this.after]
      .map(({ offset }) => describeLocal(this.epochMilliseconds + offset) + formatOffset(offset))
      .join(" to ");
  }
}

export function transitionAt(zone: DateTimeZone, millis: number): ZoneTransition | null {
  const before = zone.previousTransition(millis);
  return before < millis ? new ZoneTransition(zone, before + 1) : null;
}

export function listTransitions(zone: DateTimeZone, start: number, end: number, into?: ZonePhase): ZoneTransition[] {
  if (end < start) throw new IllegalArgumentError(`The range ends at ${end}, before its start at ${start}.`);
  if (into !== undefined && typeof (into as ZonePhase | null)?.offset !== "number") {
    throw typeError("phase", "one of getPhases()", into);
  }
  const transitions: ZoneTransition[] = [];
  for (let cursor = clampInstant(start - 1); ;) {
    const next = zone.nextTransition(cursor);
    if (!(next > cursor && next < end)) return transitions;
    const transition = new ZoneTransition(zone, (cursor = next));
    if (!into || samePhase(into, transition.after)) transitions.push(transition);
  }
}

export function distinctPhases(phases: readonly ZonePhase[]): ZonePhase[] {
  return Array.from(new Map(Array.from(new Set(phases), (phase) => [JSON.stringify(phase), phase])).values());
}

// A user's zone may have endless transitions, so the search covers only the years 1700 to 2500.
const SEARCH_START = -8.53e12;
const SEARCH_END = 1.68e13;

/** Whether two zones have the same offsets from `SEARCH_START` to `end`. It stops at the first difference. */
export function haveSameOffsets(a: DateTimeZone, b: DateTimeZone, end: number = SEARCH_END): boolean {
  return [a, b].every((zone) => {
    for (let millis = SEARCH_START; a.getOffset(millis) === b.getOffset(millis);) {
      const next = zone.nextTransition(millis);
      if (!(next > millis && next < end)) return true;
      millis = next;
    }
    return false;
  });
}

export function listPhases(zone: DateTimeZone): ZonePhase[] {
  const later = listTransitions(zone, SEARCH_START, SEARCH_END).map((transition) => transition.after);
  return distinctPhases([zone.getPhase(-MAX_MILLIS), zone.getPhase(SEARCH_START), ...later]);
}
