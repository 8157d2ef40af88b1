// Finds a zone's offsets without a search. Time is divided into buckets of equal length, and a table has one slot for
// each bucket that is in use. The slot holds the bucket's transition, if it has one, and the offsets before and after.
// Without this cache, zone math takes over twice as long.

import { clampInstant, OFFSET_LIMIT } from "../support/instants.js";
import type { DateTimeZone } from "./date-time-zone.js";
import { OFFSET_AT, STEADY_OFFSET } from "./members.js";

/** About 99 days: long enough that 256 buckets cover a lifetime, and short enough to rarely hold two transitions. */
const BUCKET_MILLIS = 2 ** 33;

/** Buckets that lie this many apart share a slot. */
const SLOT_COUNT = 256;

// The positions of the values in a slot.
/** The number of the bucket whose data is in the slot. */
const BUCKET = 0;
/** The instant of the bucket's transition, or `Infinity` if it has none. */
const TRANSITION = 1;
const OFFSET_BEFORE = 2;
const OFFSET_AFTER = 3;
/** The number of the bucket that last caused a cache miss in this slot. */
const LAST_MISSED = 4;
/** The number of a bucket that has several transitions. It cannot be cached, so it is not tried again. */
const CROWDED = 5;
const SLOT_SIZE = 6;

/** A zone gets its table only after this many lookups. */
const LOOKUPS_WITHOUT_TABLE = 32;

function emptyTable(): Float64Array {
  return new Float64Array(SLOT_COUNT * SLOT_SIZE).fill(NaN);
}

/** Shared by the zones that have no table yet, and never written to. */
const NO_TABLE = /* @__PURE__ */ emptyTable();

function slotOf(bucket: number): number {
  return (bucket & (SLOT_COUNT - 1)) * SLOT_SIZE;
}

export class OffsetCache {
  private slots = NO_TABLE;
  private lookups = 0;

  constructor(private readonly zone: DateTimeZone) {}

  offsetAt(millis: number): number {
    const slot = this.slotFor(millis);
    if (slot < 0) return this.zone[OFFSET_AT](millis);
    return this.slots[slot + OFFSET_BEFORE + +(millis >= this.slots[slot + TRANSITION])] | 0;
  }

  /** The offset of a local time, unless a transition is near it. */
  steadyOffset(localMillis: number): number | undefined {
    const slot = this.slotFor(localMillis);
    if (slot < 0) return this.zone[STEADY_OFFSET](localMillis);
    const distance = localMillis - this.slots[slot + TRANSITION];
    return Math.abs(distance) > OFFSET_LIMIT ? this.slots[slot + OFFSET_BEFORE + +(distance > 0)] | 0 : undefined;
  }

  /** The index of the slot for a time, or -1 on a cache miss. */
  private slotFor(millis: number): number {
    const bucket = Math.floor(millis / BUCKET_MILLIS);
    if (this.slots[slotOf(bucket) + BUCKET] === bucket) return slotOf(bucket);
    this.noteMiss(bucket);
    return -1;
  }

  private noteMiss(bucket: number): void {
    if (this.slots === NO_TABLE) {
      if (++this.lookups <= LOOKUPS_WITHOUT_TABLE) return;
      this.slots = emptyTable();
    }
    const slot = slotOf(bucket);
    // Fill a slot only on the second miss for the same bucket. Filling costs several lookups, which would be wasted on
    // times that are spread over thousands of years.
    if (this.slots[slot + LAST_MISSED] !== bucket) this.slots[slot + LAST_MISSED] = bucket;
    else if (this.slots[slot + CROWDED] !== bucket) this.fill(slot, bucket);
  }

  private fill(slot: number, bucket: number): void {
    const { slots, zone } = this;
    // With a margin on both sides, the same slot works for local times too.
    const start = clampInstant(bucket * BUCKET_MILLIS - OFFSET_LIMIT);
    const end = (bucket + 1) * BUCKET_MILLIS + OFFSET_LIMIT;
    const transitionAfter = (millis: number): number => {
      const next = zone.nextTransition(millis);
      return next > millis && next <= end ? next : Infinity;
    };
    const transition = transitionAfter(start);
    if (transition < Infinity && transitionAfter(transition) < Infinity) {
      slots[slot + CROWDED] = bucket;
      return;
    }
    const [before, after] = [zone[OFFSET_AT](start), zone[OFFSET_AT](transition < Infinity ? transition : start)];
    slots[slot + BUCKET] = bucket;
    slots[slot + TRANSITION] = transition;
    slots[slot + OFFSET_BEFORE] = before;
    slots[slot + OFFSET_AFTER] = after;
  }
}
