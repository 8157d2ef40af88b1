// The zone in the stored form of `WorkingHours`. Importing `VTimeZone` would add the Windows zone names to a bundle.

import { parseBlock } from "../../icalendar/zones/read-block.js";
import { idOrBlock } from "../../icalendar/zones/stored-zone.js";
import { blockText } from "../../icalendar/zones/write-block.js";
import { describe, requireString } from "../../support/checks.js";
import { UnknownZoneError } from "../../support/errors.js";
import { zoneForID, type DateTimeZone } from "../../zone/date-time-zone.js";

export function storeZone(zone: DateTimeZone): string {
  const stored = idOrBlock(zone, { keepsName: false });
  return typeof stored === "string" ? stored : blockText(stored);
}

export function readStoredZone(text: unknown): DateTimeZone {
  const stored = requireString(text, "The zone");
  if (stored.startsWith("BEGIN:VTIMEZONE")) return parseBlock(stored);
  if (stored.toLowerCase() !== "local") return zoneForID(stored);
  const message = `The stored zone ${describe(stored)} is another zone on each host. Store an ID such as Europe/Paris.`;
  throw new UnknownZoneError(message, stored);
}
