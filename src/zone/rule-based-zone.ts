import { clampInstant, MAX_MILLIS, OFFSET_LIMIT, toMillis, type InstantLike } from "../support/instants.js";
import {
  offsetThroughout,
  phaseAt,
  transitionAfter,
  transitionUpTo,
  type LeapSecond,
  type ZonePhase,
  type ZoneRules,
} from "../tzdb/zone-rules.js";
import { DateTimeZone } from "./date-time-zone.js";
import { distinctPhases } from "./history.js";

/** The lookups of {@link ZoneInfoDateTimeZone}, without its readers of recipes and files. */
export class RuleBasedZone extends DateTimeZone {
  readonly #rules: ZoneRules;
  readonly #isOlson: boolean;

  /** @internal */
  constructor(id: string, rules: ZoneRules, isOlson: boolean) {
    super(id);
    this.#rules = rules;
    this.#isOlson = isOlson;
    Object.freeze(this);
  }

  /** @internal */
  override offsetAt(millis: number): number {
    return phaseAt(this.#rules, millis).offset;
  }

  /** @internal */
  override steadyOffset(localMillis: number): number | undefined {
    return offsetThroughout(
      this.#rules,
      clampInstant(localMillis - OFFSET_LIMIT),
      clampInstant(localMillis + OFFSET_LIMIT),
    );
  }

  override getPhase(instant: InstantLike): ZonePhase {
    return phaseAt(this.#rules, toMillis(instant));
  }

  getOffset(instant: InstantLike): number {
    return this.getPhase(instant).offset;
  }

  getStandardOffset(instant: InstantLike): number {
    return this.getPhase(instant).standardOffset;
  }

  getNameKey(instant: InstantLike): string | null {
    return this.getPhase(instant).nameKey;
  }

  isFixed(): boolean {
    return this.#rules.times.length === 0 && this.#rules.tail.length === 0;
  }

  nextTransition(instant: InstantLike): number {
    const millis = toMillis(instant);
    const next = transitionAfter(this.#rules, millis);
    return next <= MAX_MILLIS ? next : millis;
  }

  previousTransition(instant: InstantLike): number {
    const millis = toMillis(instant);
    const last = transitionUpTo(this.#rules, millis);
    return last > -MAX_MILLIS ? last - 1 : millis;
  }

  override getPhases(): ZonePhase[] {
    const { times, phases, tail } = this.#rules;
    const isAllTail = times.length === 0 && tail.length > 0;
    return distinctPhases([...(isAllTail ? [] : phases), ...tail.map((change) => change.phase)]);
  }

  override getLeapSeconds(): LeapSecond[] {
    return [...this.#rules.leapSeconds];
  }

  override isOlson(): boolean {
    return this.#isOlson;
  }

  equals(other: unknown): boolean {
    return (
      other === this ||
      (other instanceof RuleBasedZone &&
        other.id === this.id &&
        JSON.stringify(other.#rules) === JSON.stringify(this.#rules))
    );
  }
}
