import { optionalChoice, requireRecord, requireText } from "../support/checks.js";
import { MAX_MILLIS, toMillis, type InstantLike } from "../support/instants.js";
import { assembleRules } from "../tzdb/assemble-rules.js";
import { parseRecipe, type PosixSystem } from "../tzdb/posix.js";
import { readTZif } from "../tzdb/tzif.js";
import {
  phaseAt,
  transitionAfter,
  transitionUpTo,
  type LeapSecond,
  type ZonePhase,
  type ZoneRules,
} from "../tzdb/zone-rules.js";
import { DateTimeZone } from "./date-time-zone.js";
import { distinctPhases } from "./history.js";

/** Options for {@link ZoneInfoDateTimeZone.fromPosix}. */
export interface PosixOptions {
  /** The zone's ID. The default is the recipe. */
  readonly name?: string | undefined;
  /** The dialect. The default is `posix`. */
  readonly system?: PosixSystem | undefined;
}

/** A zone with a table of transitions, and a yearly rule for all time after it. */
export class ZoneInfoDateTimeZone extends DateTimeZone {
  readonly #rules: ZoneRules;
  readonly #isOlson: boolean;

  private constructor(id: string, rules: ZoneRules, isOlson: boolean) {
    super(id);
    this.#rules = rules;
    this.#isOlson = isOlson;
    Object.freeze(this);
  }

  /** @internal */
  static fromRules(id: string, rules: ZoneRules): ZoneInfoDateTimeZone {
    return new ZoneInfoDateTimeZone(id, rules, true);
  }

  /**
   * The zone of a POSIX recipe such as `EST5EDT,M3.2.0,M11.1.0`, whose offsets count west.
   * Its rules hold in every year. Without rules, the current US ones apply.
   */
  static fromPosix(recipe: string, options: PosixOptions = {}): ZoneInfoDateTimeZone {
    const { name = recipe, system } = requireRecord(options, "options", ["name", "system"]);
    const { phase, tail } = parseRecipe(recipe, optionalChoice(system, "system", ["posix", "tzfile3"]) ?? "posix");
    return new ZoneInfoDateTimeZone(requireText(name, "name"), assembleRules([], [phase], tail), false);
  }

  /** The zone in a TZif file of version 1 to 4. */
  static fromTZif(id: string, bytes: Uint8Array | ArrayBuffer): ZoneInfoDateTimeZone {
    return new ZoneInfoDateTimeZone(requireText(id, "zone ID"), readTZif(bytes), true);
  }

  /** @internal */
  override offsetAt(millis: number): number {
    return phaseAt(this.#rules, millis).offset;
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
      (other instanceof ZoneInfoDateTimeZone &&
        other.id === this.id &&
        JSON.stringify(other.#rules) === JSON.stringify(this.#rules))
    );
  }
}
