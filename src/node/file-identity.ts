// Which named zone a TZif file is. The file may come from an older release than ours, and says nothing of its name.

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

/** IANA makes one zone of the places that have agreed since 1970, and many hosts give them one file. */
function areMerged(a: DateTimeZone, b: DateTimeZone): boolean {
  return agree(a, b, 1970, 2100);
}

/**
 * Offsets alone cannot tell an older file from a neighbour's, since both agree up to some year. The start of the
 * history can: a place's mean time comes from its longitude, and releases seldom touch it.
 */
function isReleaseOf(zone: DateTimeZone, file: DateTimeZone): boolean {
  const firstChange = file.nextTransition(-MAX_MILLIS);
  const meanTime = file.getOffset(-MAX_MILLIS);
  const distance = Math.abs(meanTime - zone.getOffset(-MAX_MILLIS));
  if (distance === 0 && firstChange === zone.nextTransition(-MAX_MILLIS)) return true;
  // IANA may have corrected the start by some seconds, or the file may have been built without its early years.
  // A place that was once uninhabited starts at 0, which tells nothing.
  const mayBeSamePlace = firstChange >= 0 || (meanTime !== 0 && distance < MILLIS_PER_MINUTE);
  return (mayBeSamePlace && !file.isFixed() && agree(zone, file, 2005, 2021)) || areMerged(zone, file);
}

/** The zone whose file in the zoneinfo folder has the same bytes. Links have them too, so the order matters. */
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

/** The provider's zone for a file: the first of the host's names for it that the file bears out, or else its twin. */
export function identify(
  file: DateTimeZone,
  bytes: Uint8Array,
  named: readonly DateTimeZone[],
): DateTimeZone | undefined {
  const confirmed = named.find((zone) => isReleaseOf(zone, file));
  if (confirmed) return confirmed;
  // An older file of a merged zone has another place's start and other rules than ours, but its twin can vouch for it.
  const twin = twinOf(file, bytes);
  return twin && (named.find((zone) => areMerged(zone, twin)) ?? twin);
}
