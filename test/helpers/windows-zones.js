import { createRequire } from "node:module";

const { mapTimezones } = createRequire(import.meta.url)("cldr-core/supplemental/windowsZones.json").supplemental
  .windowsZones;

/** CLDR's own table of Windows names. The country "001" is the world. */
export const CLDR_WINDOWS_ZONES = mapTimezones.map(({ mapZone }) => ({
  name: mapZone._other,
  country: mapZone._territory,
  ids: mapZone._type.split(" "),
}));
