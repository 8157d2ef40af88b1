// The process-wide settings that decide which zone an ID names: the provider and the aliases.

import { BoundedCache } from "../../support/bounded-cache.js";
import { hasMethods, typeError } from "../../support/checks.js";
import type { DateTimeZone } from "../date-time-zone.js";

/**
 * A source of zones, for `DateTimeZone.setProvider`. It does not need to supply `UTC` or offsets, or to ignore case:
 * `forID` does that.
 * @category Zone data
 */
export interface Provider {
  /** The zone for an ID, or `null`. */
  getZone(id: string): DateTimeZone | null;
  /** Every ID that `getZone` knows. */
  getAvailableIDs(): ReadonlySet<string>;
  /** The IANA release, such as `2026f`. */
  getVersion?(): string;
  /** Maps the ID of each link to the ID of its zone, such as `Asia/Calcutta` to `Asia/Kolkata`. */
  getLinks?(): ReadonlyMap<string, string>;
}

export const NO_DATA: Provider = { getZone: () => null, getAvailableIDs: () => new Set() };

let bundledProvider = NO_DATA;
let chosenProvider: Provider | null = null;

/** The aliases, by lower-case name. A target is a zone's ID, or the zone itself if it cannot be found by ID. */
export const aliases = new Map<string, { readonly name: string; readonly target: string | DateTimeZone }>();

/** A cache of the zones that were found with the current provider and aliases. */
export const zonesByID = new BoundedCache<string, DateTimeZone>(2048);

/** Counts the changes to the settings. */
let settingsVersion = 0;

/** Call this after any change that may make an ID name another zone. */
export function forgetLookups(): void {
  settingsVersion++;
  zonesByID.clear();
}

/** Returns a function that caches the result of `make` until the provider or the aliases change. */
export function cachedPerSettings<T>(make: () => T): () => T {
  let version = -1;
  let value: T;
  return () => {
    if (version !== settingsVersion) {
      value = make();
      version = settingsVersion;
    }
    return value;
  };
}

export function installBundledProvider(provider: Provider): void {
  bundledProvider = provider;
  forgetLookups();
}

export function currentProvider(): Provider {
  return chosenProvider ?? bundledProvider;
}

/** Whether zones come from the bundled rules, so that tables that were built with those rules hold. */
export function isBundledProviderInUse(): boolean {
  return currentProvider() === bundledProvider && bundledProvider !== NO_DATA;
}

export function useProvider(provider: Provider | null): void {
  if (provider !== null && !hasMethods(provider, "getZone", "getAvailableIDs")) {
    throw typeError("A provider", "an object with getZone and getAvailableIDs", provider);
  }
  chosenProvider = provider;
  forgetLookups();
}

export function availableIDs(): string[] {
  return Array.from(new Set(currentProvider().getAvailableIDs()).add("UTC")).sort();
}

const idsByLowerCase = cachedPerSettings(() => new Map(availableIDs().map((id) => [id.toLowerCase(), id])));

/** The provider's zone for a case-insensitive ID. */
export function providedZone(id: string): DateTimeZone | undefined {
  const provider = currentProvider();
  const zone = provider.getZone(id);
  if (zone) return zone;
  const spelling = idsByLowerCase().get(id.toLowerCase());
  return (spelling && provider.getZone(spelling)) || undefined;
}
