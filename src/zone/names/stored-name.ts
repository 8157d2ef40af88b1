// Whether stored text may name a zone. It may only if the name will bring the same zone back.

import { remember } from "../../support/bounded-cache.js";
import type { CachedDateTimeZone } from "../cached-date-time-zone.js";
import { registeredZone, type DateTimeZone } from "../date-time-zone.js";
import { haveSameOffsets } from "../history.js";
import { cachedPerSettings } from "../providers/registry.js";
import type { ZoneInfoDateTimeZone } from "../zone-info-date-time-zone.js";

const HALF_YEAR = 15_778_476_000;

/** This goes by shape, since naming the classes would put their readers of files in a bundle without zone data. */
function isFromRelease(zone: DateTimeZone): boolean {
  const inner = (zone as Partial<CachedDateTimeZone>).getUncachedZone?.() ?? zone;
  return (inner as ZoneInfoDateTimeZone).origin === "release";
}

/**
 * Whether two zones of one ID are the same place in two IANA releases. A TZif file names no release and its ID is
 * whatever its user said, so its offsets decide: those of each January and July from 1970 to 2019.
 *
 * A new release corrects a few years, so it agrees on nearly all 100. The likeliest wrong file is a neighbour's with the
 * same standard time and no daylight saving time, which agrees on the 50 winters. The threshold is halfway between.
 * Either way the instant is stored exactly, and only the name is at stake.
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
  // The host's zone answers to its name only on this host, so it does not count.
  const found = registeredZone(id);
  if (found?.getID() !== id || found.isFloating() !== zone.isFloating()) return false;
  return found === zone || isAnotherRelease(found, zone) || haveSameOffsets(found, zone);
}

const storedNames = cachedPerSettings(() => new WeakMap<DateTimeZone, string>());

/** The zone's ID in brackets, or nothing when only its offset can be stored. */
export function storedName(zone: DateTimeZone): string {
  const known = storedNames();
  return known.get(zone) ?? remember(known, zone, () => (findsItselfAgain(zone) ? `[${zone.getID()}]` : ""));
}
