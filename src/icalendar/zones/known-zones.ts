// Finds our own zone for a `TZID`, in the forms that calendar programs write.

import { remember } from "../../support/bounded-cache.js";
import { clockMillis } from "../../support/digits.js";
import { zoneIDForWindowsName } from "../../tzdb/windows.js";
import { findZone, namedZone, type DateTimeZone } from "../../zone/date-time-zone.js";
import { availableIDs, cachedPerSettings } from "../../zone/providers/registry.js";
import { LAST_TIME } from "../times.js";

/**
 * Our zone for a Windows name, or for an IANA ID with a slash, which may follow a prefix such as
 * `/mozilla.org/20070129_1/`. A name such as `EST` or `GMT+0100` does not count: programs give those any rules.
 */
export function knownPlace(id: string): DateTimeZone | undefined {
  const parts = id.split("/");
  if (parts.length > 1) return namedZone(parts.slice(-3).join("/")) ?? namedZone(parts.slice(-2).join("/"));
  const ianaID = zoneIDForWindowsName(id);
  return ianaID === undefined ? undefined : namedZone(ianaID);
}

/** The zone for a `TZID` that has no block, so that its name is all there is to go by. */
export function zoneWithoutBlock(id: string): DateTimeZone | undefined {
  return findZone(id) ?? knownPlace(id) ?? zoneAfterPrefix(id) ?? zoneForLabel(id);
}

/** An ID without a slash of its own, as in `/Japan` or `tzone://Microsoft/Utc`. */
function zoneAfterPrefix(id: string): DateTimeZone | undefined {
  return /^(?:\w+:\/)?\//.test(id) ? namedZone(id.slice(id.lastIndexOf("/") + 1)) : undefined;
}

function cityKey(name: string): string {
  return name
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[\s_.'-]/g, "");
}

const idsByCity = cachedPerSettings(() => {
  const ids = new Map<string, string[]>();
  for (const id of availableIDs()) {
    const slash = id.lastIndexOf("/");
    if (slash > 0) remember(ids, cityKey(id.slice(slash + 1)), (): string[] => []).push(id);
  }
  return ids;
});

/** Outlook's longest label names six cities. Each city that is tried costs the time to compile its zone. */
const MAX_CITIES = 8;

/** Outlook's labels for North America name no city. `Eastern Time` is the Windows zone `Eastern Standard Time`. */
const NORTH_AMERICAN_LABEL = /^ ?(?:(\w+) Time \(US (?:&|and) Canada\)|(Atlantic) Time \(Canada\))/i;

/**
 * Reads Outlook's label, such as `(UTC+01:00) Amsterdam, Berlin, Bern` or `(GMT+01.00) Sarajevo/Warsaw`. It gives the
 * first city whose latest standard offset is the label's. The offset alone would lose daylight saving time.
 */
function zoneForLabel(label: string): DateTimeZone | undefined {
  const match = /^\((?:UTC|GMT) ?(?:([-+])(\d\d?)[:.]?(\d\d))?\)/i.exec(label);
  if (!match) return undefined;
  const offset = match[1] ? (match[1] === "-" ? -1 : 1) * clockMillis(match[2], match[3]) : 0;
  const names = label.slice(match[0].length);
  const region = NORTH_AMERICAN_LABEL.exec(names);
  const regionZone = region && knownPlace(`${region[1] ?? region[2]} Standard Time`);
  if (regionZone?.getStandardOffset(LAST_TIME) === offset) return regionZone;
  for (const city of names.split(/[,/:;()]/, MAX_CITIES)) {
    for (const id of idsByCity().get(cityKey(city)) ?? []) {
      const zone = namedZone(id);
      if (zone?.getStandardOffset(LAST_TIME) === offset) return zone;
    }
  }
  return undefined;
}
