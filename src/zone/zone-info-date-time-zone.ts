import { optionalChoice, requireRecord, requireText } from "../support/checks.js";
import { clampInstant, MAX_MILLIS, OFFSET_LIMIT, toMillis, type InstantLike } from "../support/instants.js";
import { assembleRules } from "../tzdb/assemble-rules.js";
import { tableNear, wholeTable } from "../tzdb/compiled-tables.js";
import { parsePosixString, type PosixSystem } from "../tzdb/posix.js";
import type { SourceEra } from "../tzdb/source-model.js";
import { readTZif } from "../tzdb/tzif.js";
import {
  offsetThroughout,
  phaseAt,
  samePhase,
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
  /** The zone's ID. The default is the POSIX TZ string itself. */
  readonly name?: string | undefined;
  /** Which syntax to accept. The default is `posix`. */
  readonly system?: PosixSystem | undefined;
}

/**
 * Where a zone's rules came from. Only the ID of a zone from an IANA release can be trusted: the user chose any other
 * ID. A `VTIMEZONE` block counts as a POSIX TZ string.
 */
type ZoneOrigin = "release" | "file" | "posix";

/**
 * A zone with a table of transitions, and a yearly rule for the time after the table ends. Create one from a POSIX TZ
 * string or a TZif file.
 * @example
 * ```ts
 * const zone = ZoneInfoDateTimeZone.fromPosix("EST5EDT,M3.2.0,M11.1.0");
 * new DateTime(2024, 7, 1, 9, 0, zone); // => 2024-07-01T09:00:00.000-04:00
 * ```
 * @category Zone data
 */
export class ZoneInfoDateTimeZone extends DateTimeZone {
  /** @internal The table of transitions, or the source lines from which it is compiled on first use. */
  declare readonly source: ZoneRules | SourceEra[];
  /** @internal */
  declare readonly origin: ZoneOrigin;

  /** @hidden Get a zone from `fromPosix`, `fromTZif` or a provider. */
  constructor(internal: never, rules: never, origin: never);
  /** @internal */
  constructor(id: string, source: ZoneRules | SourceEra[], origin: ZoneOrigin);
  constructor(id: string, source: ZoneRules | SourceEra[], origin: ZoneOrigin) {
    super(id);
    this.source = source;
    this.origin = origin;
    Object.freeze(this);
  }

  /**
   * Creates a zone from a POSIX TZ string such as `EST5EDT,M3.2.0,M11.1.0`. In such a string the sign of the offset is
   * inverted: `EST5` is UTC-5.
   *
   * The rules apply to every year. If the string names daylight saving time but has no rules, as in `EST5EDT`, the
   * current US rules are used.
   */
  static fromPosix(tzString: string, options: PosixOptions = {}): ZoneInfoDateTimeZone {
    const { name = tzString, system } = requireRecord(options, "options", ["name", "system"]);
    const { phase, tail } = parsePosixString(
      tzString,
      optionalChoice(system, "system", ["posix", "tzfile3"]) ?? "posix",
    );
    return new ZoneInfoDateTimeZone(requireText(name, "name"), assembleRules([], [phase], tail), "posix");
  }

  /** Creates a zone from the bytes of a TZif file, version 1 to 4. */
  static fromTZif(id: string, bytes: Uint8Array | ArrayBuffer): ZoneInfoDateTimeZone {
    return new ZoneInfoDateTimeZone(requireText(id, "zone ID"), readTZif(bytes), "file");
  }

  /** @internal */
  override [OFFSET_AT](millis: number): number {
    return phaseAt(rulesNear(this, millis), millis).offset;
  }

  /** @internal */
  override [STEADY_OFFSET](localMillis: number): number | undefined {
    return offsetThroughout(
      rulesNear(this, localMillis),
      clampInstant(localMillis - OFFSET_LIMIT),
      clampInstant(localMillis + OFFSET_LIMIT),
    );
  }

  override getPhase(instant: InstantLike): ZonePhase {
    return phaseAt(rulesOf(this), toMillis(instant));
  }

  getOffset(instant: InstantLike): number {
    return this[OFFSET_AT](toMillis(instant));
  }

  getStandardOffset(instant: InstantLike): number {
    return this.getPhase(instant).standardOffset;
  }

  getNameKey(instant: InstantLike): string | null {
    const millis = toMillis(instant);
    return phaseAt(rulesNear(this, millis), millis).nameKey;
  }

  isFixed(): boolean {
    const { times, tail } = rulesOf(this);
    return times.length === 0 && tail.length === 0;
  }

  nextTransition(instant: InstantLike): number {
    const millis = toMillis(instant);
    const next = transitionAfter(rulesOf(this), millis);
    return next <= MAX_MILLIS ? next : millis;
  }

  previousTransition(instant: InstantLike): number {
    const millis = toMillis(instant);
    const last = transitionUpTo(rulesOf(this), millis);
    return last > -MAX_MILLIS ? last - 1 : millis;
  }

  override getPhases(): ZonePhase[] {
    const { times, phases, tail } = rulesOf(this);
    const isAllTail = times.length === 0 && tail.length > 0;
    return distinctPhases([...(isAllTail ? [] : phases), ...tail.map((change) => change.phase)]);
  }

  override getLeapSeconds(): LeapSecond[] {
    return [...rulesOf(this).leapSeconds];
  }

  override isOlson(): boolean {
    return this.origin !== "posix";
  }

  equals(other: unknown): boolean {
    if (!(other instanceof ZoneInfoDateTimeZone)) return equalsForeignZone(this, other);
    return other === this || (other[ID] === this[ID] && areSameRules(rulesOf(this), rulesOf(other)));
  }
}

/** @internal */
export function rulesOf({ source }: ZoneInfoDateTimeZone): ZoneRules {
  return Array.isArray(source) ? wholeTable(source) : source;
}

function areSameRules(a: ZoneRules, b: ZoneRules): boolean {
  // The table is compared in place. As text it would repeat an abbreviation for each of thousands of transitions.
  const textOf = (rules: ZoneRules): string => JSON.stringify([rules.times.length, rules.tail, rules.leapSeconds]);
  return (
    textOf(a) === textOf(b) && a.phases.every((phase, i) => a.times[i] === b.times[i] && samePhase(phase, b.phases[i]))
  );
}

/** Rules whose offsets and abbreviations are correct for the days around an instant, but maybe not for others. */
function rulesNear({ source }: ZoneInfoDateTimeZone, millis: number): ZoneRules {
  return Array.isArray(source) ? tableNear(source, millis) : source;
}
