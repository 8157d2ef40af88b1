import { toMillis, type InstantLike } from "../support/instants.js";
import type { LeapSecond, ZonePhase } from "../tzdb/zone-rules.js";
import { DateTimeZone, toZone, type ZoneLike } from "./date-time-zone.js";
import { equalsForeignZone } from "./foreign-zone.js";
import { OFFSET_AT, STEADY_OFFSET } from "./members.js";
import { OffsetCache } from "./offset-cache.js";

/**
 * Wraps another zone to make its offset lookups faster. The cache takes 12 KB of memory once the zone is used often.
 * `forID` already returns a cached zone for every named zone, so you only need to wrap a zone that you made yourself.
 * @example
 * ```ts
 * const zone = CachedDateTimeZone.forZone(ZoneInfoDateTimeZone.fromPosix("CET-1CEST,M3.5.0,M10.5.0/3"));
 * zone.getOffset(new Instant("2024-07-01T00:00Z")); // => 7200000
 * ```
 * @category Zone data
 */
export class CachedDateTimeZone extends DateTimeZone {
  /** @internal */
  declare readonly zone: DateTimeZone;
  /** @internal The result of `isFloating`. It is stored because every conversion to another zone reads it. */
  declare readonly floats: boolean;

  /** A deep copy or a proxy of this zone lacks this private field. It then calls the wrapped zone directly. */
  readonly #cache: OffsetCache;

  private constructor(zone: DateTimeZone) {
    super(zone.getID());
    this.zone = zone;
    this.floats = zone.isFloating();
    this.#cache = new OffsetCache(zone);
    Object.freeze(this);
  }

  /** Wraps a zone in a cache. A zone that is already cached is returned as it is. */
  static forZone(zone: ZoneLike): CachedDateTimeZone {
    const inner = toZone(zone);
    return inner instanceof CachedDateTimeZone ? inner : new CachedDateTimeZone(inner);
  }

  /** The wrapped zone, without the cache. */
  getUncachedZone(): DateTimeZone {
    return this.zone;
  }

  /** @internal */
  override [OFFSET_AT](millis: number): number {
    return #cache in this ? this.#cache.offsetAt(millis) : (this as CachedDateTimeZone).zone[OFFSET_AT](millis);
  }

  /** @internal */
  override [STEADY_OFFSET](localMillis: number): number | undefined {
    return #cache in this
      ? this.#cache.steadyOffset(localMillis)
      : (this as CachedDateTimeZone).zone[STEADY_OFFSET](localMillis);
  }

  getOffset(instant: InstantLike): number {
    return this[OFFSET_AT](toMillis(instant));
  }

  getStandardOffset(instant: InstantLike): number {
    return this.zone.getStandardOffset(toMillis(instant));
  }

  getNameKey(instant: InstantLike): string | null {
    return this.zone.getNameKey(toMillis(instant));
  }

  isFixed(): boolean {
    return this.zone.isFixed();
  }

  nextTransition(instant: InstantLike): number {
    return this.zone.nextTransition(toMillis(instant));
  }

  previousTransition(instant: InstantLike): number {
    return this.zone.previousTransition(toMillis(instant));
  }

  override getPhase(instant: InstantLike): ZonePhase {
    return this.zone.getPhase(instant);
  }

  override getPhases(): ZonePhase[] {
    return this.zone.getPhases();
  }

  override getLeapSeconds(): LeapSecond[] {
    return this.zone.getLeapSeconds();
  }

  override isOlson(): boolean {
    return this.zone.isOlson();
  }

  override isFloating(): boolean {
    return this.floats;
  }

  equals(other: unknown): boolean {
    return other instanceof CachedDateTimeZone
      ? other === this || this.zone.equals(other.zone)
      : equalsForeignZone(this, other);
  }

  override hashCode(): number {
    return this.zone.hashCode();
  }
}
