// Decides whether stored text includes a zone's ID. It does only if reading that ID gives the same zone back.

import { remember } from "../../support/bounded-cache.js";
import type { CachedDateTimeZone } from "../cached-date-time-zone.js";
import { registeredZone, type DateTimeZone } from "../date-time-zone.js";
import { haveSameOffsets } from "../history.js";
import { cachedPerSettings } from "../providers/registry.js";
import type { ZoneInfoDateTimeZone } from "../zone-info-date-time-zone.js";

const HALF_YEAR = 15_778_476_000;

/**
 * Whether a zone comes from an IANA release. It checks members and not classes, because importing the classes would add
 * their file readers to a bundle that has no zone data.
 */
function isFromRelease(zone: DateTimeZone): boolean {
  const inner = (zone as Partial<CachedDateTimeZone>).getUncachedZone?.() ?? zone;
  return (inner as ZoneInfoDateTimeZone).origin === "release";
}

/**
 * Whether two zones with the same ID are the same place in two IANA releases. A TZif file does not name its release,
 * and the user chose its ID. So for a file this compares 100 offsets: each January and July from 1970 to 2019.
 *
 * A new release corrects only a few years, so nearly all 100 agree. The most likely wrong file is that of a nearby zone
 * with the same standard time and no daylight saving time, where the 50 winters agree. The threshold of 75 is halfway
 * between. A wrong guess affects only the stored name: the instant is always stored exactly.
 */
function isAnotherRelease(a: DateTimeZone, b: DateTimeZone): boolean {
  if (!a.isOlson() || !b.isOlson()) return false;
  if (isFromRelease(a) && isFromRelease(b)) return true;
  const wintersAndSummers = Array.from({ length: 100 }, (_, i) => i * HALF_YEAR);
  return wintersAndSummers.filter((millis) => a.getOffset(millis) === b.getOffset(millis)).length >= 75;
}

function findsItselfAgain(zone: DateTimeZone): boolean {
  const id = zone.getID();
  if (id === "UTC" || id === "local" || !/^[^-+![\]=][^[\]=]*$/.test(id)) return false;
  // Ignore the host's zone, because its name might not work on another host.
  const found = registeredZone(id);
  if (found?.getID() !== id || found.isFloating() !== zone.isFloating()) return false;
  return found === zone || isAnotherRelease(found, zone) || haveSameOffsets(found, zone);
}

const storedNames = cachedPerSettings(() => new WeakMap<DateTimeZone, string>());

/** The zone's ID in brackets, or an empty string if only its offset can be stored. */
export function storedName(zone: DateTimeZone): string {
  const known = storedNames();
  return known.get(zone) ?? remember(known, zone, () => (findsItselfAgain(zone) ? `[${zone.getID()}]` : ""));
}
