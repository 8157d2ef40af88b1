import { optionalChoice, requireRecord, requireText } from "../support/checks.js";
import { clampInstant, MAX_MILLIS, OFFSET_LIMIT, toMillis, type InstantLike } from "../support/instants.js";
import { assembleRules } from "../tzdb/assemble-rules.js";
import { parseRecipe, type PosixSystem } from "../tzdb/posix.js";
import { readTZif } from "../tzdb/tzif.js";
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
import { equalsForeignZone } from "./foreign-zone.js";
import { distinctPhases } from "./history.js";
import { ID, OFFSET_AT, STEADY_OFFSET } from "./members.js";

/** Options for {@link ZoneInfoDateTimeZone.fromPosix}. */
export interface PosixOptions {
  /** The zone's ID. The default is the recipe. */
  readonly name?: string | undefined;
  /** The dialect. The default is `posix`. */
  readonly system?: PosixSystem | undefined;
}

/** Only a release vouches for a zone's ID. The ID of a TZif file or a recipe is whatever its user said. */
type ZoneOrigin = "release" | "file" | "recipe";

/** A zone with a table of transitions, and a yearly rule for all time after it. */
export class ZoneInfoDateTimeZone extends DateTimeZone {
  /** @internal */
  declare readonly rules: ZoneRules;
  /** @internal */
  declare readonly origin: ZoneOrigin;

  /** @hidden Get a zone from `fromPosix`, `fromTZif` or a provider. */
  constructor(internal: never, rules: never, origin: never);
  /** @internal */
  constructor(id: string, rules: ZoneRules, origin: ZoneOrigin);
  constructor(id: string, rules: ZoneRules, origin: ZoneOrigin) {
    super(id);
    this.rules = rules;
    this.origin = origin;
    Object.freeze(this);
  }

  /**
   * The zone of a POSIX recipe such as `EST5EDT,M3.2.0,M11.1.0`, whose offsets count west.
   * Its rules hold in every year. Without rules, the current US ones apply.
   */
  static fromPosix(recipe: string, options: PosixOptions = {}): ZoneInfoDateTimeZone {
    const { name = recipe, system } = requireRecord(options, "options", ["name", "system"]);
    const { phase, tail } = parseRecipe(recipe, optionalChoice(system, "system", ["posix", "tzfile3"]) ?? "posix");
    return new ZoneInfoDateTimeZone(requireText(name, "name"), assembleRules([], [phase], tail), "recipe");
  }

  /** The zone in a TZif file of version 1 to 4. */
  static fromTZif(id: string, bytes: Uint8Array | ArrayBuffer): ZoneInfoDateTimeZone {
    return new ZoneInfoDateTimeZone(requireText(id, "zone ID"), readTZif(bytes), "file");
  }

  /** @internal */
  override [OFFSET_AT](millis: number): number {
    return phaseAt(this.rules, millis).offset;
  }

  /** @internal */
  override [STEADY_OFFSET](localMillis: number): number | undefined {
    return offsetThroughout(
      this.rules,
      clampInstant(localMillis - OFFSET_LIMIT),
      clampInstant(localMillis + OFFSET_LIMIT),
    );
  }

  override getPhase(instant: InstantLike): ZonePhase {
    return phaseAt(this.rules, toMillis(instant));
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
    return this.rules.times.length === 0 && this.rules.tail.length === 0;
  }

  nextTransition(instant: InstantLike): number {
    const millis = toMillis(instant);
    const next = transitionAfter(this.rules, millis);
    return next <= MAX_MILLIS ? next : millis;
  }

  previousTransition(instant: InstantLike): number {
    const millis = toMillis(instant);
    const last = transitionUpTo(this.rules, millis);
    return last > -MAX_MILLIS ? last - 1 : millis;
  }

  override getPhases(): ZonePhase[] {
    const { times, phases, tail } = this.rules;
    const isAllTail = times.length === 0 && tail.length > 0;
    return distinctPhases([...(isAllTail ? [] : phases), ...tail.map((change) => change.phase)]);
  }

  override getLeapSeconds(): LeapSecond[] {
    return [...this.rules.leapSeconds];
  }

  override isOlson(): boolean {
    return this.origin !== "recipe";
  }

  equals(other: unknown): boolean {
    if (!(other instanceof ZoneInfoDateTimeZone)) return equalsForeignZone(this, other);
    return other === this || (other[ID] === this[ID] && JSON.stringify(other.rules) === JSON.stringify(this.rules));
  }
}

/** Another name for {@link ZoneInfoDateTimeZone}. */
export type RuleBasedZone = ZoneInfoDateTimeZone;
