// Finds out which named zone a TZif file describes. The file has no name in it, and may be from an older IANA release.

import { gregorianEpochDay } from "../calendar/gregorian.js";
import { MAX_MILLIS } from "../support/instants.js";
import { MILLIS_PER_DAY, MILLIS_PER_MINUTE } from "../support/math.js";
import { PREFERRED_IDS } from "../tzdb/data/preferred-ids.js";
import { namedZone, type DateTimeZone } from "../zone/date-time-zone.js";
import { availableIDs } from "../zone/providers/registry.js";
import { offsetDifferences } from "../zone/host/offset-differences.js";
import { attempt, fs, readZoneFile, zoneinfoFolder } from "./zone-files.js";

function agree(a: DateTimeZone, b: DateTimeZone, firstYear: number, endYear: number): boolean {
  const [from, to] = [firstYear, endYear].map((year) => gregorianEpochDay(year, 1, 1) * MILLIS_PER_DAY);
  return offsetDifferences(a, b, from, to).next().done === true;
}

/** Whether two zones have agreed since 1970. IANA merges such zones, and many hosts use one file for them. */
function areMerged(a: DateTimeZone, b: DateTimeZone): boolean {
  return agree(a, b, 1970, 2100);
}

/**
 * Whether a file is this zone from some IANA release. Comparing offsets is not enough: an older file of this zone and a
 * file of a nearby zone can both agree with it up to some year. So this compares the start of the history. A place's
 * first offset, its local mean time, comes from its longitude, and releases rarely change it.
 */
function isReleaseOf(zone: DateTimeZone, file: DateTimeZone): boolean {
  const firstChange = file.nextTransition(-MAX_MILLIS);
  const meanTime = file.getOffset(-MAX_MILLIS);
  const distance = Math.abs(meanTime - zone.getOffset(-MAX_MILLIS));
  if (distance === 0 && firstChange === zone.nextTransition(-MAX_MILLIS)) return true;
  // IANA may have corrected the first offset by some seconds, or the file may have been built without its early years.
  // A place that was once uninhabited starts with offset 0, which does not identify it.
  const mayBeSamePlace = firstChange >= 0 || (meanTime !== 0 && distance < MILLIS_PER_MINUTE);
  return (mayBeSamePlace && !file.isFixed() && agree(zone, file, 2005, 2021)) || areMerged(zone, file);
}

/**
 * Finds the zone whose file in the zoneinfo folder has the same bytes. The files of links have the same bytes too, so
 * the preferred IDs are tried first.
 */
function twinOf(file: DateTimeZone, bytes: Uint8Array): DateTimeZone | undefined {
  const folder = zoneinfoFolder();
  if (folder === undefined) return undefined;
  for (const id of new Set([...PREFERRED_IDS.split("\n"), ...availableIDs()])) {
    const path = `${folder}/${id}`;
    const isSameSize = attempt(() => fs().statSync(path, { throwIfNoEntry: false })?.size) === bytes.length;
    const zone = isSameSize && readZoneFile(path)?.every((byte, i) => byte === bytes[i]) && namedZone(id);
    if (zone && isReleaseOf(zone, file)) return zone;
  }
  return undefined;
}

/**
 * The provider's zone for a file. It returns the first of the zones that the host names (`named`) that matches the
 * file. Otherwise it looks for an identical file in the zoneinfo folder.
 */
export function identify(
  file: DateTimeZone,
  bytes: Uint8Array,
  named: readonly DateTimeZone[],
): DateTimeZone | undefined {
  const confirmed = named.find((zone) => isReleaseOf(zone, file));
  if (confirmed) return confirmed;
  // An older file of a merged zone starts with another place's history, and its rules differ from ours. An identical
  // file in the zoneinfo folder can still confirm the name.
  const twin = twinOf(file, bytes);
  return twin && (named.find((zone) => areMerged(zone, twin)) ?? twin);
}
