// The table of zone abbreviations that the pattern letter z and mail dates read.

import { currentNames } from "../../text/patterns/current-names.js";
import type { ZoneData } from "../../tzdb/zone-data.js";
import { ZoneDataProvider } from "../../zone/providers/zone-data-provider.js";

export function abbreviationRows(data: ZoneData): string[][] {
  const provider = new ZoneDataProvider(data);
  return currentNames([...provider.getAvailableIDs()].sort(), (id) => provider.getZone(id)).map(
    ({ name, offsets, userIDs }) => [name, offsets.map((offset) => offset / 1000).join(" "), ...userIDs],
  );
}
