import { clampInstant, OFFSET_LIMIT, toMillis, type InstantLike } from "../support/instants.js";
import type { LeapSecond, ZonePhase } from "../tzdb/zone-rules.js";
import { DateTimeZone, type ZoneLike } from "./date-time-zone.js";
import { toZone } from "./registry.js";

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

/** Makes another zone's offset lookups faster, with 8 KB of memory. `forID` returns one for every named zone. */
export class CachedDateTimeZone extends DateTimeZone {
  readonly #zone: DateTimeZone;

  /** A transition of `Infinity` means that the bucket has none. */
  readonly #slots = new Float64Array(SLOT_COUNT * SLOT_SIZE).fill(NaN);

  private constructor(zone: DateTimeZone) {
    super(zone.id);
    this.#zone = zone;
    Object.freeze(this);
  }

  /** Wraps a zone, unless it is cached already. */
  static forZone(zone: ZoneLike): CachedDateTimeZone {
    const inner = toZone(zone);
    return inner instanceof CachedDateTimeZone ? inner : new CachedDateTimeZone(inner);
  }

  /** The zone inside. */
  getUncachedZone(): DateTimeZone {
    return this.#zone;
  }

  /** Where the offsets around a time are kept, or -1. */
  #slotFor(millis: number): number {
    const bucket = Math.floor(millis / BUCKET_MILLIS);
    return this.#slots[slotOf(bucket)] === bucket ? slotOf(bucket) : -1;
  }

  /** Notes a visit, and returns the zone to ask. */
  #miss(millis: number): DateTimeZone {
    const bucket = Math.floor(millis / BUCKET_MILLIS);
    const slot = slotOf(bucket);
    const mark = this.#slots[slot] - bucket;
    // Filling costs several lookups, which times scattered over millennia would never repay. It waits for a second visit.
    if (mark === SEEN_ONCE) this.#slots[slot] = this.#fill(slot, bucket) ? bucket : bucket + CROWDED;
    else if (mark !== CROWDED) this.#slots[slot] = bucket + SEEN_ONCE;
    return this.#zone;
  }

  /** Returns false for a bucket with several transitions. */
  #fill(slot: number, bucket: number): boolean {
    const slots = this.#slots;
    // The margin lets the same slot answer for local times.
    const start = clampInstant(bucket * BUCKET_MILLIS - OFFSET_LIMIT);
    const end = (bucket + 1) * BUCKET_MILLIS + OFFSET_LIMIT;
    const transitionAfter = (millis: number): number => {
      const next = this.#zone.nextTransition(millis);
      return next > millis && next <= end ? next : Infinity;
    };
    const transition = transitionAfter(start);
    if (transition < Infinity) {
      if (transitionAfter(transition) < Infinity) return false;
      slots[slot + OFFSET_AFTER] = this.#zone.offsetAt(transition);
    }
    slots[slot + OFFSET_BEFORE] = this.#zone.offsetAt(start);
    slots[slot + TRANSITION] = transition;
    return true;
  }

  /** @internal */
  override offsetAt(millis: number): number {
    const slot = this.#slotFor(millis);
    if (slot < 0) return this.#miss(millis).offsetAt(millis);
    const transition = this.#slots[slot + TRANSITION];
    return this.#slots[slot + OFFSET_BEFORE + +(millis >= transition)] | 0;
  }

  /** @internal */
  override steadyOffset(localMillis: number): number | undefined {
    const slot = this.#slotFor(localMillis);
    if (slot < 0) return this.#miss(localMillis).steadyOffset(localMillis);
    const distance = localMillis - this.#slots[slot + TRANSITION];
    return Math.abs(distance) > OFFSET_LIMIT ? this.#slots[slot + OFFSET_BEFORE + +(distance > 0)] | 0 : undefined;
  }

  getOffset(instant: InstantLike): number {
    return this.offsetAt(toMillis(instant));
  }

  getStandardOffset(instant: InstantLike): number {
    return this.#zone.getStandardOffset(toMillis(instant));
  }

  getNameKey(instant: InstantLike): string | null {
    return this.#zone.getNameKey(toMillis(instant));
  }

  isFixed(): boolean {
    return this.#zone.isFixed();
  }

  nextTransition(instant: InstantLike): number {
    return this.#zone.nextTransition(toMillis(instant));
  }

  previousTransition(instant: InstantLike): number {
    return this.#zone.previousTransition(toMillis(instant));
  }

  override getPhase(instant: InstantLike): ZonePhase {
    return this.#zone.getPhase(instant);
  }

  override getPhases(): ZonePhase[] {
    return this.#zone.getPhases();
  }

  override getLeapSeconds(): LeapSecond[] {
    return this.#zone.getLeapSeconds();
  }

  override isOlson(): boolean {
    return this.#zone.isOlson();
  }

  override isFloating(): boolean {
    return this.#zone.isFloating();
  }

  equals(other: unknown): boolean {
    return other === this || (other instanceof CachedDateTimeZone && this.#zone.equals(other.#zone));
  }

  override hashCode(): number {
    return this.#zone.hashCode();
  }
}
