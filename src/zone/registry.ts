// The process-wide settings that turn an ID into a zone: the provider, the aliases, the host and the default.

import { withAdvice } from "../support/advice.js";
import { BoundedCache } from "../support/bounded-cache.js";
import { describe, hasMethods, MAX_TEXT_LENGTH, typeError } from "../support/checks.js";
import { clockMillis } from "../support/digits.js";
import { UnknownZoneError } from "../support/errors.js";
import { asSetUpFault, orThrow, Refusal } from "../support/refusal.js";
import { closestID } from "../support/spelling.js";
import { DateTimeZone, fixedZone, FLOATING, UTC } from "./date-time-zone.js";
import { adoptZone, isForeignZone } from "./foreign-zone.js";
import { nameOfHostZone, zoneOfDate } from "./zone-of-date.js";

/**
 * A source of zones. `UTC` and offsets work without one, and `forID` takes care of case.
 * @category Zone data
 */
export interface Provider {
  /** The zone for an ID, or `null`. */
  getZone(id: string): DateTimeZone | null;
  /** Every ID that `getZone` knows. */
  getAvailableIDs(): ReadonlySet<string>;
  /** The IANA release, such as `2026f`. */
  getVersion?(): string;
  /** The IDs that give a zone of another name, each with that name. */
  getLinks?(): ReadonlyMap<string, string>;
}

const NO_DATA: Provider = { getZone: () => null, getAvailableIDs: () => new Set() };

let bundledProvider = NO_DATA;
let chosenProvider: Provider | null = null;
let idsByLowerCase: Map<string, string> | undefined;
let chosenDefault: DateTimeZone | undefined;
let hostDefault: DateTimeZone | undefined;
/** The host's zone, for lookups by name. It is `null` where the host's setting is unusable. */
let hostByName: DateTimeZone | null | undefined;
let findHostZone = zoneFromIntl;
let windowsNames: RegExp | undefined;

/** By lower-case name. A target is the ID of a real zone, or a zone that no ID finds. */
export const aliases = new Map<string, { readonly name: string; readonly target: string | DateTimeZone }>();

const zonesByID = new BoundedCache<string, DateTimeZone>(2048);

/** What `storedName` found for each zone. */
export let storedNames = new WeakMap<DateTimeZone, string>();

export function forgetLookups(): void {
  storedNames = new WeakMap();
  zonesByID.clear();
  idsByLowerCase = hostDefault = hostByName = undefined;
}

/** Lets the error for an unknown ID tell a Windows name. A browser's bundle is spared the list. */
export function installWindowsNames(names: RegExp): void {
  windowsNames = names;
}

export function installBundledProvider(provider: Provider): void {
  bundledProvider = provider;
  forgetLookups();
}

export function installHostLookup(lookup: () => DateTimeZone | undefined): void {
  findHostZone = lookup;
  forgetLookups();
}

export function currentProvider(): Provider {
  return chosenProvider ?? bundledProvider;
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

export function useDefaultZone(zone: DateTimeZone): void {
  chosenDefault = zone;
}

export function defaultZone(): DateTimeZone {
  return chosenDefault ?? (hostDefault ??= hostZone());
}

function hostZone(): DateTimeZone {
  return findHostZone() ?? zoneOfDate();
}

export function zoneFromIntl(): DateTimeZone | undefined {
  const id = nameOfHostZone();
  return id ? realZone(id) : undefined;
}

/** The provider's zone for an ID in any case. */
export function namedZone(id: string): DateTimeZone | undefined {
  const lowerCase = id.toLowerCase();
  if (lowerCase === "utc") return UTC;
  const provider = currentProvider();
  const zone = provider.getZone(id);
  if (zone) return zone;
  idsByLowerCase ??= new Map(availableIDs().map((known) => [known.toLowerCase(), known]));
  const spelling = idsByLowerCase.get(lowerCase);
  return (spelling && provider.getZone(spelling)) || undefined;
}

function offsetZone(id: string): DateTimeZone | undefined {
  const match =
    /^(?:UTC?|GMT)?([-+\u2212])(\d\d?)(?::([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,3}))?)?)?$/i.exec(id) ??
    /^(?:UTC?|GMT)?([-+\u2212])(\d\d)([0-5]\d)([0-5]\d)?$/i.exec(id);
  if (!match || +match[2] > 23) return undefined;
  return fixedZone((match[1] === "+" ? 1 : -1) * clockMillis(match[2], match[3], match[4], match[5]));
}

/** The zone for an ID, with no regard to aliases. */
export function realZone(id: string): DateTimeZone | undefined {
  if (/^(?:z|ut)$/i.test(id)) return UTC;
  if (/^floating$/i.test(id)) return FLOATING;
  return /^[-+]/.test(id) ? offsetZone(id) : (namedZone(id) ?? offsetZone(id));
}

export function findZone(id: string): DateTimeZone | undefined {
  return zonesByID.get(id) ?? registeredZone(id) ?? hostZoneCalled(id);
}

/** The zone that an alias or the provider has for an ID. The host plays no part. */
export function registeredZone(id: string): DateTimeZone | undefined {
  if (id.length > MAX_TEXT_LENGTH) return undefined;
  const target = aliases.get(id.toLowerCase())?.target;
  if (!target && /^local$/i.test(id)) return undefined;
  const zone = typeof target === "object" ? target : realZone(target ?? id);
  return zone && zonesByID.keep(id, zone);
}

/** The host's zone answers to `local`. It answers to its own name too, even if the provider lacks that zone. */
function hostZoneCalled(id: string): DateTimeZone | undefined {
  // The host's setting may change, so it is read each time.
  if (/^local$/i.test(id)) return hostZone();
  // A POSIX TZ string or a file's path is no name.
  if (!/^[a-z][-+\w/]*$/i.test(id)) return undefined;
  if (hostByName === undefined) {
    try {
      hostByName = hostZone();
    } catch (error) {
      if (!(error instanceof UnknownZoneError)) throw error;
      hostByName = null;
    }
  }
  return hostByName?.getID().toLowerCase() === id.toLowerCase() ? hostByName : undefined;
}

export function isKnownID(id: string): boolean {
  try {
    return findZone(id) !== undefined;
  } catch (error) {
    if (error instanceof UnknownZoneError) return false;
    throw error;
  }
}

/**
 * The zone for an ID that came in a text, or a refusal if there is none. Where the fault is the set-up's, this throws:
 * no zone data is loaded, the data is damaged, or the host's zone cannot be found.
 */
export function zoneOrRefusal(id: string): DateTimeZone | Refusal {
  return findZone(id) ?? refuseID(id);
}

export function zoneForID(id: string): DateTimeZone {
  return findZone(id) ?? orThrow<never>(refuseID(id));
}

function refuseID(id: string): Refusal {
  if (currentProvider() !== NO_DATA) return new Refusal(() => unknownZone(id));
  const advice = 'No zone data is loaded: import "zonetime", or call DateTimeZone.setProvider.';
  throw asSetUpFault(new UnknownZoneError(`Unknown time zone ${describe(id)}. ${advice}`, id));
}

function unknownZone(id: string): UnknownZoneError {
  const cause = `Unknown time zone ${describe(id)}.`;
  if (windowsNames?.test(id)) {
    const error = new UnknownZoneError(`${cause} For a Windows name, use ZoneCatalog.forWindowsID.`, id);
    return withAdvice(error, "windows-name", cause);
  }
  const suggestion = closestID(id, availableIDs());
  const advice = suggestion
    ? `Did you mean ${suggestion}?`
    : "Use an IANA ID such as Europe/Paris, or an offset such as +05:30.";
  return new UnknownZoneError(`${cause} ${advice}`, id, suggestion);
}

export function noHostZone(reason: string): UnknownZoneError {
  const message = `Cannot determine local time zone: ${reason}. Set TZ, or name a zone.`;
  return asSetUpFault(new UnknownZoneError(message, "local"));
}

/** Reads anything that stands for a zone. */
export function toZone(zone: unknown): DateTimeZone {
  if (typeof zone === "string") return zoneForID(zone);
  if (zone instanceof DateTimeZone) return zone;
  if (zone === null) return defaultZone();
  if (isForeignZone(zone)) return adoptZone(zone);
  throw typeError("A zone", "a DateTimeZone, an ID or null", zone);
}
