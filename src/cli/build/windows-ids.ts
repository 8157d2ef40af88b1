// The table behind ZoneCatalog.getWindowsID, from the installed cldr-core and cldr-bcp47.

import { createRequire } from "node:module";
import type { ZoneDataReader } from "../../tzdb/zone-data.js";

interface WindowsZones {
  supplemental: { windowsZones: { mapTimezones: { mapZone: Record<"_other" | "_type", string> }[] } };
}

interface ZoneKeywords {
  keyword: { u: { tz: Record<string, { _alias?: string }> } };
}

/** Each Windows name, followed by the IDs that CLDR lists for it, as `forID` spells them. */
export function windowsIDs(reader: ZoneDataReader): string[][] {
  const load = createRequire(import.meta.url);
  const { mapTimezones } = (load("cldr-core/supplemental/windowsZones.json") as WindowsZones).supplemental.windowsZones;
  const places = Object.values((load("cldr-bcp47/bcp47/timezone.json") as ZoneKeywords).keyword.u.tz);
  // CLDR keeps a place's oldest ID, such as Asia/Calcutta, and lists the newer ones as its aliases.
  const spellings = places.map(({ _alias = "" }) => _alias.split(" "));
  const isOwnID = (id: string): boolean =>
    id === "UTC" || (reader.indexOf(id) >= 0 && reader.keepsID(reader.indexOf(id)));

  const idsByName = new Map<string, string[]>();
  for (const { mapZone } of mapTimezones) {
    const ids = mapZone._type.split(" ").flatMap((id) => spellings.find((list) => list[0] === id) ?? id);
    idsByName.set(mapZone._other, [...(idsByName.get(mapZone._other) ?? []), ...ids.filter(isOwnID)]);
  }
  return [...idsByName].map(([name, ids]) => [name, ...new Set(ids.sort())]);
}
