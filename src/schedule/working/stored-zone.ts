// The zone in the stored form of `WorkingHours`.

import { describe, requireString } from "../../support/checks.js";
import { UnsupportedOperationError } from "../../support/errors.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import { fixedZone, zoneForID, type DateTimeZone } from "../../zone/date-time-zone.js";
import { storedName } from "../../zone/names/stored-name.js";

export function storeZone(zone: DateTimeZone): string {
  if (storedName(zone)) return zone.getID();
  const offset = zone.getOffset(0);
  if (zone.isFixed() && Math.abs(offset) < MILLIS_PER_DAY) return fixedZone(offset).getID();
  // A DateTime falls back on its offset. Hours stored that way would be wrong for a part of each year.
  throw new UnsupportedOperationError(
    `Cannot store working hours in the zone ${describe(zone.getID())}, because DateTimeZone.forID does not find its ` +
      "rules under that ID. Use an IANA zone, or a provider that has this one.",
  );
}

export function readStoredZone(text: unknown): DateTimeZone {
  return zoneForID(requireString(text, "The zone"));
}
