import { optionalChoice, requireRecord, requireText } from "../support/checks.js";
import { assembleRules } from "../tzdb/assemble-rules.js";
import { parseRecipe, type PosixSystem } from "../tzdb/posix.js";
import { readTZif } from "../tzdb/tzif.js";
import type { ZoneRules } from "../tzdb/zone-rules.js";
import { RuleBasedZone } from "./rule-based-zone.js";

/** Options for {@link ZoneInfoDateTimeZone.fromPosix}. */
export interface PosixOptions {
  /** The zone's ID. The default is the recipe. */
  readonly name?: string | undefined;
  /** The dialect. The default is `posix`. */
  readonly system?: PosixSystem | undefined;
}

/** A zone with a table of transitions, and a yearly rule for all time after it. */
export class ZoneInfoDateTimeZone extends RuleBasedZone {
  private constructor(id: string, rules: ZoneRules, isOlson: boolean) {
    super(id, rules, isOlson);
  }

  /**
   * @internal Providers make the base class, so that the readers below stay out of a bundle that does not name
   * this one. The two differ in nothing else.
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof RuleBasedZone;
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
}
