import { gregorianEpochDay } from "../../calendar/gregorian.js";
import { describe, MAX_TEXT_LENGTH, requireString } from "../../support/checks.js";
import { UnknownZoneError } from "../../support/errors.js";
import { currentMillis, toMillis, type InstantLike } from "../../support/instants.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import { closestName } from "../../support/spelling.js";
import { LEAP_SECONDS } from "../../tzdb/data/leap-seconds.js";
import { rowsOf } from "../../tzdb/tables.js";
import { rowOfWindowsName, windowsNames, zoneIDForWindowsName } from "../../tzdb/windows.js";
import { isoYearAt, type LeapSecond } from "../../tzdb/zone-rules.js";
import { toZone, zoneForID, type DateTimeZone, type ZoneLike } from "../date-time-zone.js";
import { compareWithHost, type HostComparison } from "../host/host-rules.js";
import { availableIDs, currentProvider } from "../providers/registry.js";
import { places, windowsMembers } from "./places.js";
import { searchZones } from "./search.js";

/** Where a zone's principal city is, from IANA's `zone.tab`. */
export interface ZoneLocation {
  /** The ISO 3166 country code, in upper case. */
  readonly countryCode: string;
  /** The latitude in degrees. North is positive. */
  readonly latitude: number;
  /** The longitude in degrees. East is positive. */
  readonly longitude: number;
  /** IANA's note on how this zone differs from the others in its country. It may be empty. */
  readonly comment: string;
}

let windowsNamesByID: Map<string, string> | undefined;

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
 * Lists and searches time zones. The IDs and links come from the current provider. Locations, leap seconds and Windows
 * IDs always come from the data in this package.
 * @example
 * ```ts
 * ZoneCatalog.getIDsInCountry("NZ"); // => Pacific/Auckland,Pacific/Chatham
 * ZoneCatalog.forWindowsID("India Standard Time"); // => Asia/Kolkata
 * ```
 * @category Zones
 */
export class ZoneCatalog {
  private constructor() {}

  /** The IDs of all zones, sorted. Links, such as `Asia/Calcutta`, are left out. */
  static getIDs(): string[] {
    const links = ZoneCatalog.getLinks();
    return availableIDs().filter((id) => !links.has(id));
  }

  /** Maps the ID of each link to the ID of its zone, such as `Asia/Calcutta` to `Asia/Kolkata`. */
  static getLinks(): Map<string, string> {
    return new Map(currentProvider().getLinks?.());
  }

  /** The categories of the IDs, sorted. A category is the part before the first slash, such as `Europe`. */
  static getCategories(): string[] {
    return Array.from(new Set(ZoneCatalog.getIDs().flatMap((id) => (id.includes("/") ? id.split("/")[0] : []))));
  }

  /** The IDs in a category, without the category prefix. For `America`, the list includes `Kentucky/Monticello`. */
  static getNamesInCategory(category: string): string[] {
    const prefix = `${requireString(category, "A category").toLowerCase()}/`;
    return ZoneCatalog.getIDs().flatMap((id) => (id.toLowerCase().startsWith(prefix) ? id.slice(prefix.length) : []));
  }

  /** The codes of the countries that have a zone, sorted and in lower case. The list has both `gb` and `uk`. */
  static getCountries(): string[] {
    return Array.from(new Set(places().map(({ countryCode }) => countryCode.toLowerCase())).add("uk")).sort();
  }

  /** The IDs of a country's zones, in IANA's order, which suits a menu. The country code is case-insensitive. */
  static getIDsInCountry(countryCode: string): string[] {
    const wanted = toCountryCode(countryCode);
    return places().flatMap((place) => (place.countryCode === wanted ? place.id : []));
  }

  /**
   * Searches for zones by ID, city, old name or Windows name, and returns their IDs with the best match first. The text
   * may be a whole name or the start of a word. The search ignores case, accents, punctuation and underscores. An empty
   * text returns every ID.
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

  /** A zone's country, coordinates and comment, or `null` for a zone that has no location, such as UTC. */
  static getLocation(zone: ZoneLike): ZoneLocation | null {
    const wanted = toZone(zone).getID();
    const place = places().find(({ id }) => id === wanted);
    if (!place) return null;
    const { countryCode, coordinates, comment } = place;
    const [latitude, longitude] = coordinates.split(/(?=[-+])/);
    return Object.freeze({
      countryCode,
      latitude: toDegrees(latitude, 2),
      longitude: toDegrees(longitude, 3),
      comment,
    });
  }

  /**
   * Lists the zones and times for which the host's `Date` and `Intl` give different offsets than the provider does. A
   * server can call it at start-up to warn that its runtime has outdated zone rules.
   *
   * It compares from `start` up to but not including `end`. The default is this year and the next, in UTC, which takes
   * about half a second.
   * @throws {@link UnsupportedOperationError} on a host whose `Intl` cannot report offsets.
   * @example
   * ```ts
   * const { changed } = ZoneCatalog.compareWithHost(new Instant("2020-01-01T00:00Z"), new Instant("2020-02-01T00:00Z"));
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
   * The zone for a Windows time zone name such as `India Standard Time`. With `countryCode`, it returns that country's
   * zone for the name, if the country has one.
   * @throws {@link UnknownZoneError} if the Windows name is unknown.
   */
  static forWindowsID(windowsID: string, countryCode?: string): DateTimeZone {
    const row = rowOfWindowsName(requireString(windowsID, "A Windows ID"));
    const country = countryCode === undefined ? undefined : toCountryCode(countryCode);
    if (row !== undefined) {
      const inCountry = country && windowsMembers()[row].find((member) => member.countryCode === country);
      return zoneForID(inCountry ? inCountry.id : zoneIDForWindowsName(windowsID)!);
    }

    const suggestion = closestName(windowsID.slice(0, MAX_TEXT_LENGTH), windowsNames());
    const advice = suggestion ? `Did you mean ${suggestion}?` : "Use a name such as India Standard Time.";
    throw new UnknownZoneError(`Unknown Windows time zone ${describe(windowsID)}. ${advice}`, windowsID, suggestion);
  }

  /**
   * The Windows name of a zone, as Outlook and Microsoft Graph use it, or `null` if it has none. The names come from
   * Unicode CLDR. Many zones share one name, so `forWindowsID` may return a different zone for it, which keeps the same
   * time today.
   * @example
   * ```ts
   * ZoneCatalog.getWindowsID("Europe/Madrid"); // => Romance Standard Time
   * ZoneCatalog.getWindowsID("Antarctica/Troll"); // => null
   * ```
   */
  static getWindowsID(zone: ZoneLike): string | null {
    windowsNamesByID ??= new Map(
      windowsNames().flatMap((name, row) => windowsMembers()[row].map(({ id }) => [id, name])),
    );
    return windowsNamesByID.get(toZone(zone).getID()) ?? null;
  }
}
