import { describe, requireEntries, requireString, requireText } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { ownCopy } from "../../support/own-copy.js";
import { isSameZone, realZone, toZone, type DateTimeZone } from "../date-time-zone.js";
import { aliases, availableIDs, forgetLookups } from "./registry.js";

/** Names, each with its zone or the zone's ID. */
export type AliasTable = Readonly<Record<string, DateTimeZone | string>> | ReadonlyMap<string, DateTimeZone | string>;

function keyOf(name: unknown): string {
  return requireString(name, "An alias").toLowerCase();
}

function idOf(target: DateTimeZone | string): string {
  return typeof target === "string" ? target : target.getID();
}

/** An alias holds its final target from the start, so a cycle cannot form. */
function resolve(target: DateTimeZone | string): DateTimeZone | string {
  const zone = toZone(typeof target === "object" && (target as unknown) ? target : requireString(target, "A target"));
  // An ID follows a change of provider, which the zone itself would not.
  return isSameZone(realZone(zone.getID()), zone) ? zone.getID() : zone;
}

/** Applies entries in order, so that one may name an earlier one. A failure undoes them all. */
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
 * Extra names that `DateTimeZone.forID` knows. Like IDs, they ignore case. A worker, or another copy of the package,
 * has aliases of its own.
 * @example
 * ```ts
 * ZoneAliases.set({ HQ: "Europe/Paris" });
 * DateTimeZone.forID("hq"); // => Europe/Paris
 * ```
 * @category Zones
 */
export class ZoneAliases {
  private constructor() {}

  /** Defines aliases, replacing any alias or zone of the same name. A call that fails changes nothing. */
  static set(table: AliasTable): void {
    define(table, { mayReplace: true });
  }

  /** Defines aliases whose names are all new. A call that fails changes nothing. */
  static add(table: AliasTable): void {
    define(table, { mayReplace: false });
  }

  /** Removes aliases. If any name is not an alias, none is removed. */
  static remove(...names: string[]): void {
    if (names.length === 0) throw new IllegalArgumentError("Give at least one alias.");
    const stranger = names.find((name) => !ZoneAliases.isAlias(name));
    if (stranger !== undefined) throw new IllegalArgumentError(`${describe(stranger)} is not an alias.`);
    for (const name of names) aliases.delete(keyOf(name));
    forgetLookups();
  }

  /** The ID that an alias stands for, or `undefined`. */
  static get(name: string): string | undefined {
    const alias = aliases.get(keyOf(name));
    return alias && idOf(alias.target);
  }

  /** A copy of every alias, with the ID that it stands for. */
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

  /** Whether a name gives a zone without an alias. */
  static isZone(name: string): boolean {
    return keyOf(name) === "local" || realZone(name) !== undefined;
  }

  /** Whether a name is an alias or a zone. */
  static isDefined(name: string): boolean {
    return ZoneAliases.isAlias(name) || ZoneAliases.isZone(name);
  }
}
