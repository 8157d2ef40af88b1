import { gregorianEpochDay } from "../../calendar/gregorian.js";
import { describe, MAX_TEXT_LENGTH, requireString } from "../../support/checks.js";
import { UnknownZoneError } from "../../support/errors.js";
import { currentMillis, toMillis, type InstantLike } from "../../support/instants.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import { closestName } from "../../support/spelling.js";
import { LEAP_SECONDS } from "../../tzdb/data/leap-seconds.js";
import { LOCATIONS } from "../../tzdb/data/locations.js";
import { WINDOWS_IDS } from "../../tzdb/data/windows-ids.js";
import { WINDOWS_ZONES } from "../../tzdb/data/windows-zones.js";
import { rowsOf } from "../../tzdb/tables.js";
import { isoYearAt, type LeapSecond } from "../../tzdb/zone-rules.js";
import { toZone, zoneForID, type DateTimeZone, type ZoneLike } from "../date-time-zone.js";
import { compareWithHost, type HostComparison } from "../host/host-rules.js";
import { availableIDs, currentProvider } from "../providers/registry.js";
import { searchZones } from "./search.js";

/** Where a zone's principal city is, from IANA's `zone.tab`. */
export interface ZoneLocation {
  /** The ISO 3166 code, in upper case. */
  readonly countryCode: string;
  /** Degrees north. */
  readonly latitude: number;
  /** Degrees east. */
  readonly longitude: number;
  /** What tells the zone from others in its country. It may be empty. */
  readonly comment: string;
}

let locationRows: string[][] | undefined;
let windowsNamesByID: Map<string, string> | undefined;

function locations(): string[][] {
  return (locationRows ??= rowsOf(LOCATIONS));
}

/** Reads an ISO 6709 angle: a sign, degrees, minutes and perhaps seconds. */
function toDegrees(angle: string, degreeDigits: number): number {
  const [degrees, minutes, seconds] = [
    angle.slice(1, 1 + degreeDigits),
    ...angle.slice(1 + degreeDigits).match(/../g)!,
  ];
  return (angle.startsWith("-") ? -1 : 1) * (+degrees + +minutes / 60 + +(seconds || 0) / 3600) + 0;
}

function toCountryCode(code: unknown): string {
  const upperCase = requireString(code, "A country code").toUpperCase();
  return upperCase === "UK" ? "GB" : upperCase;
}

/**
 * Lists of zones. IDs and links are the current provider's; places, leap seconds and Windows IDs are bundled.
 * @example
 * ```ts
 * ZoneCatalog.getIDsInCountry("NZ"); // => Pacific/Auckland,Pacific/Chatham
 * ZoneCatalog.forWindowsID("India Standard Time"); // => Asia/Kolkata
 * ```
 * @category Zones
 */
export class ZoneCatalog {
  private constructor() {}

  /** The IDs that name a zone of their own, sorted. */
  static getIDs(): string[] {
    const links = ZoneCatalog.getLinks();
    return availableIDs().filter((id) => !links.has(id));
  }

  /** The IDs that give a zone of another name, each with that name. */
  static getLinks(): Map<string, string> {
    return new Map(currentProvider().getLinks?.());
  }

  /** The parts of the IDs before their first slash, sorted. */
  static getCategories(): string[] {
    return Array.from(new Set(ZoneCatalog.getIDs().flatMap((id) => (id.includes("/") ? id.split("/")[0] : []))));
  }

  /** The IDs in a category, without the category: `Kentucky/Monticello` is in `America`. */
  static getNamesInCategory(category: string): string[] {
    const prefix = `${requireString(category, "A category").toLowerCase()}/`;
    return ZoneCatalog.getIDs().flatMap((id) => (id.toLowerCase().startsWith(prefix) ? id.slice(prefix.length) : []));
  }

  /** The codes of the countries that have a zone, sorted and in lower case. `uk` stands beside `gb`. */
  static getCountries(): string[] {
    return Array.from(new Set(locations().map(([code]) => code.toLowerCase())).add("uk")).sort();
  }

  /** A country's zones in IANA's order, which suits a menu. The code may be in any case. */
  static getIDsInCountry(countryCode: string): string[] {
    const wanted = toCountryCode(countryCode);
    return locations().flatMap(([code, , id]) => (code === wanted ? id : []));
  }

  /**
   * The IDs of the zones that a text may mean, best first: by ID, city, old name or Windows name, whole or by the start
   * of a word. Case, accents, punctuation and underscores play no part. An empty text gives every ID.
   * @example
   * ```ts
   * ZoneCatalog.search("São Paulo"); // => America/Sao_Paulo
   * ZoneCatalog.search("Kiev"); // => Europe/Kyiv
   * ZoneCatalog.search("new y")[0]; // => America/New_York
   * ```
   */
  static search(text: string): string[] {
    return searchZones(requireString(text, "The text to search for")).ids;
  }

  /** A zone's country, coordinates and comment, or `null` when it has no place. */
  static getLocation(zone: ZoneLike): ZoneLocation | null {
    const wanted = toZone(zone).getID();
    const row = locations().find(([, , id]) => id === wanted);
    if (!row) return null;
    const [countryCode, coordinates, , comment = ""] = row;
    const [latitude, longitude] = coordinates.split(/(?=[-+])/);
    return Object.freeze({
      countryCode,
      latitude: toDegrees(latitude, 2),
      longitude: toDegrees(longitude, 3),
      comment,
    });
  }

  /**
   * Where the host's `Date` and `Intl` have other offsets than the provider's zones, from one instant up to another. By
   * default that is this year and the next, in UTC, which takes about half a second. A server can call it at start-up
   * to warn that its runtime's rules are stale.
   * @throws {@link UnsupportedOperationError} on a host whose `Intl` does not tell offsets.
   * @example
   * ```ts
   * const { changed } = ZoneCatalog.compareWithHost(new Instant("2020-01-01"), new Instant("2020-02-01"));
   * changed.some(({ id }) => id === "Europe/Paris"); // => false
   * ```
   */
  static compareWithHost(start?: InstantLike, end?: InstantLike): HostComparison {
    const startOf = (year: number): number => gregorianEpochDay(year, 1, 1) * MILLIS_PER_DAY;
    const from = start === undefined ? startOf(isoYearAt(currentMillis())) : toMillis(start);
    return compareWithHost(currentProvider(), from, end === undefined ? startOf(isoYearAt(from) + 2) : toMillis(end));
  }

  /** Every leap second so far, in order. */
  static getLeapSeconds(): LeapSecond[] {
    return rowsOf(LEAP_SECONDS).map(([millis, change, total]) =>
      Object.freeze({ millis: +millis, change: +change, total: +total }),
    );
  }

  /**
   * The zone for a Windows name such as `India Standard Time`, or its counterpart in a country that has one.
   * @throws {@link UnknownZoneError} when there is none.
   */
  static forWindowsID(windowsID: string, countryCode?: string): DateTimeZone {
    const wanted = requireString(windowsID, "A Windows ID").toLowerCase();
    const rows = rowsOf(WINDOWS_ZONES);
    const byCountry = new Map(rows.filter(([name]) => name.toLowerCase() === wanted).map(([, code, id]) => [code, id]));
    const id = byCountry.get(countryCode === undefined ? "" : toCountryCode(countryCode)) ?? byCountry.get("001");
    if (id !== undefined) return zoneForID(id);

    const names = rows.flatMap(([name, code]) => (code === "001" ? name : []));
    const suggestion = closestName(windowsID.slice(0, MAX_TEXT_LENGTH), names);
    const advice = suggestion ? `Did you mean ${suggestion}?` : "Use a name such as India Standard Time.";
    throw new UnknownZoneError(`Unknown Windows time zone ${describe(windowsID)}. ${advice}`, windowsID, suggestion);
  }

  /**
   * The Windows name that Unicode CLDR gives a zone, as Outlook and Microsoft Graph use it, or `null` when it has none.
   * Many zones share one name, so `forWindowsID` may lead to another of them.
   * @example
   * ```ts
   * ZoneCatalog.getWindowsID("Europe/Madrid"); // => Romance Standard Time
   * ZoneCatalog.getWindowsID("Antarctica/Troll"); // => null
   * ```
   */
  static getWindowsID(zone: ZoneLike): string | null {
    windowsNamesByID ??= new Map(rowsOf(WINDOWS_IDS).flatMap(([name, ...ids]) => ids.map((id) => [id, name])));
    return windowsNamesByID.get(toZone(zone).getID()) ?? null;
  }
}
