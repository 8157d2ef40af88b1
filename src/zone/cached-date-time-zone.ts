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

/** Makes another zone's offset lookups faster, with 8 KB of memory. `forID` returns one for every named zone. */
export class CachedDateTimeZone extends DateTimeZone {
  readonly #zone: DateTimeZone;

  /** A transition of `Infinity` means that the bucket has none. `NaN` fails every comparison: ask the zone. */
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

  #slotFor(millis: number): number {
    const bucket = Math.floor(millis / BUCKET_MILLIS);
    const slot = (bucket & (SLOT_COUNT - 1)) * SLOT_SIZE;
    if (this.#slots[slot] !== bucket) this.#fill(slot, bucket);
    return slot;
  }

  #fill(slot: number, bucket: number): void {
    const slots = this.#slots;
    // Filling costs several lookups, which times scattered over millennia would never repay.
    // So the first visit only leaves a mark, half a bucket on.
    const isSecondVisit = slots[slot] === bucket + 0.5;
    slots[slot] = isSecondVisit ? bucket : bucket + 0.5;
    slots[slot + TRANSITION] = NaN;
    if (!isSecondVisit) return;

    // The margin lets the same slot answer for local times.
    const start = clampInstant(bucket * BUCKET_MILLIS - OFFSET_LIMIT);
    const end = (bucket + 1) * BUCKET_MILLIS + OFFSET_LIMIT;
    const transitionAfter = (millis: number): number => {
      const next = this.#zone.nextTransition(millis);
      return next > millis && next <= end ? next : Infinity;
    };
    const transition = transitionAfter(start);
    if (transition < Infinity) {
      if (transitionAfter(transition) < Infinity) return;
      slots[slot + OFFSET_AFTER] = this.#zone.offsetAt(transition);
    }
    slots[slot + OFFSET_BEFORE] = this.#zone.offsetAt(start);
    slots[slot + TRANSITION] = transition;
  }

  /** @internal */
  override offsetAt(millis: number): number {
    const slot = this.#slotFor(millis);
    const transition = this.#slots[slot + TRANSITION];
    if (Number.isNaN(transition)) return this.#zone.offsetAt(millis);
    return this.#slots[slot + OFFSET_BEFORE + +(millis >= transition)] | 0;
  }

  /** @internal */
  override steadyOffset(localMillis: number): number | undefined {
    const slot = this.#slotFor(localMillis);
    const distance = localMillis - this.#slots[slot + TRANSITION];
    if (Number.isNaN(distance)) return this.#zone.steadyOffset(localMillis);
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
