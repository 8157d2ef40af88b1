// Finds a zone's offsets through a coarse time bucket.

import { clampInstant, OFFSET_LIMIT } from "../support/instants.js";
import type { DateTimeZone } from "./date-time-zone.js";
import { OFFSET_AT, STEADY_OFFSET } from "./members.js";

/** About 99 days: long enough that 256 of them cover a lifetime, and short enough to hold one transition. */
const BUCKET_MILLIS = 2 ** 33;
const SLOT_COUNT = 256;

// A slot holds the number of its bucket, then these.
const TRANSITION = 1;
const OFFSET_BEFORE = 2;
const OFFSET_AFTER = 3;
const SLOT_SIZE = 4;

// A slot that cannot answer has one of these added to its bucket's number, so that a lookup needs one comparison.
const SEEN_ONCE = 0.5;
const CROWDED = 0.25;

function slotOf(bucket: number): number {
  return (bucket & (SLOT_COUNT - 1)) * SLOT_SIZE;
}

export class OffsetCache {
  /** A transition of `Infinity` means that the bucket has none. */
  private readonly slots = new Float64Array(SLOT_COUNT * SLOT_SIZE).fill(NaN);

  constructor(private readonly zone: DateTimeZone) {}

  offsetAt(millis: number): number {
    const slot = this.slotFor(millis);
    if (slot < 0) return this.miss(millis)[OFFSET_AT](millis);
    const transition = this.slots[slot + TRANSITION];
    return this.slots[slot + OFFSET_BEFORE + +(millis >= transition)] | 0;
  }

  steadyOffset(localMillis: number): number | undefined {
    const slot = this.slotFor(localMillis);
    if (slot < 0) return this.miss(localMillis)[STEADY_OFFSET](localMillis);
    const distance = localMillis - this.slots[slot + TRANSITION];
    return Math.abs(distance) > OFFSET_LIMIT ? this.slots[slot + OFFSET_BEFORE + +(distance > 0)] | 0 : undefined;
  }

  /** Where the offsets around a time are kept, or -1. */
  private slotFor(millis: number): number {
    const bucket = Math.floor(millis / BUCKET_MILLIS);
    return this.slots[slotOf(bucket)] === bucket ? slotOf(bucket) : -1;
  }

  /** Notes a visit, and returns the zone to ask. */
  private miss(millis: number): DateTimeZone {
    const bucket = Math.floor(millis / BUCKET_MILLIS);
    const slot = slotOf(bucket);
    const mark = this.slots[slot] - bucket;
    // Filling costs several lookups, which times scattered over millennia would never repay. It waits for a second visit.
    if (mark === SEEN_ONCE) this.slots[slot] = this.fill(slot, bucket) ? bucket : bucket + CROWDED;
    else if (mark !== CROWDED) this.slots[slot] = bucket + SEEN_ONCE;
    return this.zone;
  }

  /** Returns false for a bucket with several transitions. */
  private fill(slot: number, bucket: number): boolean {
    const slots = this.slots;
    // The margin lets the same slot answer for local times.
    const start = clampInstant(bucket * BUCKET_MILLIS - OFFSET_LIMIT);
    const end = (bucket + 1) * BUCKET_MILLIS + OFFSET_LIMIT;
    const transitionAfter = (millis: number): number => {
      const next = this.zone.nextTransition(millis);
      return next > millis && next <= end ? next : Infinity;
    };
    const transition = transitionAfter(start);
    if (transition < Infinity) {
      if (transitionAfter(transition) < Infinity) return false;
      slots[slot + OFFSET_AFTER] = this.zone[OFFSET_AT](transition);
    }
    slots[slot + OFFSET_BEFORE] = this.zone[OFFSET_AT](start);
    slots[slot + TRANSITION] = transition;
    return true;
  }
}
