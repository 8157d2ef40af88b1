// The zone in the stored form of `WorkingHours`.

import { VTimeZone } from "../../icalendar/vtimezone.js";
import { requireString } from "../../support/checks.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import { fixedZone, zoneForID, type DateTimeZone } from "../../zone/date-time-zone.js";
import { storedName } from "../../zone/names/stored-name.js";

/** A stored block covers the years from this one on. */
const FIRST_STORED_YEAR = 1601;

export function storeZone(zone: DateTimeZone): string {
  if (storedName(zone)) return zone.getID();
  const offset = zone.getOffset(0);
  if (zone.isFixed() && Math.abs(offset) < MILLIS_PER_DAY) return fixedZone(offset).getID();
  // A DateTime falls back on its offset. Hours stored that way would be wrong for a part of each year.
  return VTimeZone.print(zone, { fromYear: FIRST_STORED_YEAR });
}

export function readStoredZone(text: unknown): DateTimeZone {
  const stored = requireString(text, "The zone");
  return stored.startsWith("BEGIN:VTIMEZONE") ? VTimeZone.parse(stored) : zoneForID(stored);
}
