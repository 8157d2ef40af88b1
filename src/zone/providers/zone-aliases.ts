import { describe, requireEntries, requireString, requireText } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { ownCopy } from "../../support/own-copy.js";
import { isSameZone, realZone, toZone, type DateTimeZone } from "../date-time-zone.js";
import { aliases, availableIDs, forgetLookups } from "./registry.js";

/** An object or a `Map` from alias names to zones or zone IDs. */
export type AliasTable = Readonly<Record<string, DateTimeZone | string>> | ReadonlyMap<string, DateTimeZone | string>;

function keyOf(name: unknown): string {
  return requireString(name, "An alias").toLowerCase();
}

function idOf(target: DateTimeZone | string): string {
  return typeof target === "string" ? target : target.getID();
}

/** Resolves a target when the alias is defined, so that aliases cannot form a cycle. */
function resolve(target: DateTimeZone | string): DateTimeZone | string {
  const zone = toZone(typeof target === "object" && (target as unknown) ? target : requireString(target, "A target"));
  // Store the ID if possible. Unlike a zone object, it picks up the new rules when the provider changes.
  return isSameZone(realZone(zone.getID()), zone) ? zone.getID() : zone;
}

/** Defines aliases in order, so an entry may refer to an earlier one. If one entry fails, all are undone. */
function define(table: AliasTable, { mayReplace }: { mayReplace: boolean }): void {
  const entries = requireEntries(table, "Aliases") as [string, DateTimeZone | string][];
  if (entries.length === 0) throw new IllegalArgumentError("Give at least one alias.");

  const before = Array.from(aliases);
  try {
    for (const [name, target] of entries) {
      if (requireText(name, "alias") === "") throw new IllegalArgumentError("An alias needs a name.");
      if (!mayReplace && ZoneAliases.isDefined(name)) {
        throw new IllegalArgumentError(`${describe(name)} is already defined. Use ZoneAliases.set to replace it.`);
      }
      aliases.set(ownCopy(keyOf(name)), { name: ownCopy(name), target: resolve(target) });
      forgetLookups();
    }
  } catch (error) {
    aliases.clear();
    for (const [key, alias] of before) aliases.set(key, alias);
    forgetLookups();
    throw error;
  }
}

/**
 * Defines extra names for zones, which `DateTimeZone.forID` then accepts. Aliases are case-insensitive, like IDs. Each
 * worker, and each installed copy of the package, has its own aliases.
 * @example
 * ```ts
 * ZoneAliases.set({ HQ: "Europe/Paris" });
 * DateTimeZone.forID("hq"); // => Europe/Paris
 * ```
 * @category Zones
 */
export class ZoneAliases {
  private constructor() {}

  /** Defines aliases, and replaces any alias or zone of the same name. If it throws, nothing is changed. */
  static set(table: AliasTable): void {
    define(table, { mayReplace: true });
  }

  /** Defines new aliases. If any name is already an alias or a zone, it throws and changes nothing. */
  static add(table: AliasTable): void {
    define(table, { mayReplace: false });
  }

  /** Removes aliases. If any name is not an alias, it throws and removes nothing. */
  static remove(...names: string[]): void {
    if (names.length === 0) throw new IllegalArgumentError("Give at least one alias.");
    const stranger = names.find((name) => !ZoneAliases.isAlias(name));
    if (stranger !== undefined) throw new IllegalArgumentError(`${describe(stranger)} is not an alias.`);
    for (const name of names) aliases.delete(keyOf(name));
    forgetLookups();
  }

  /** The zone ID that an alias refers to, or `undefined` if the name is not an alias. */
  static get(name: string): string | undefined {
    const alias = aliases.get(keyOf(name));
    return alias && idOf(alias.target);
  }

  /** A new `Map` from every alias to the zone ID that it refers to. */
  static getAll(): Map<string, string> {
    return new Map(Array.from(aliases.values()).map(({ name, target }) => [name, idOf(target)]));
  }

  /** The IDs that work without an alias, sorted. */
  static getZones(): string[] {
    return availableIDs();
  }

  /** Whether a name is an alias. */
  static isAlias(name: string): boolean {
    return aliases.has(keyOf(name));
  }

  /** Whether `forID` finds a zone for this name without using an alias. */
  static isZone(name: string): boolean {
    return keyOf(name) === "local" || realZone(name) !== undefined;
  }

  /** Whether a name is an alias or a zone. */
  static isDefined(name: string): boolean {
    return ZoneAliases.isAlias(name) || ZoneAliases.isZone(name);
  }
}
