import { expect, test } from "vitest";
import { DateTime, DateTimeZone, TzdbProvider, ZoneCatalog, ZoneDataProvider } from "zonetime";
import { ZONES } from "../../src/tzdb/data/zones.js";
import { CLDR_WINDOWS_ZONES } from "../helpers/windows-zones.js";
import { selectZones } from "../../src/tzdb/pack-source.js";

// From the notes in IANA's file `backward`, which name the zone of each place.
const HOMES = {
  "Africa/Asmera": "Africa/Asmara",
  "Africa/Timbuktu": "Africa/Bamako",
  "America/Coral_Harbour": "America/Atikokan",
  "America/Virgin": "America/St_Thomas",
  "Antarctica/South_Pole": "Antarctica/McMurdo",
  "Atlantic/Jan_Mayen": "Arctic/Longyearbyen",
  Iceland: "Atlantic/Reykjavik",
  "Pacific/Ponape": "Pacific/Pohnpei",
  "Pacific/Truk": "Pacific/Chuuk",
  "Pacific/Yap": "Pacific/Chuuk",
};

test.each(Object.entries(HOMES))("%s stays in its country, as %s", (link, home) => {
  expect(DateTimeZone.forID(link)).toBe(DateTimeZone.forID(home));
  expect(ZoneCatalog.getLinks().get(link)).toBe(home);
  expect(new ZoneDataProvider(selectZones(ZONES, new Set([link]))).getZone(link).getID()).toBe(home);
});

test("a link follows IANA where the data lacks the zone in its country", () => {
  const provider = TzdbProvider.fromSource("Z Africa/Abidjan 0 - GMT\nL Africa/Abidjan Iceland");
  expect(provider.getZone("Iceland").getID()).toBe("Africa/Abidjan");
});

test("stored text that names such a link opens at the same instant", () => {
  // Abidjan was at +00:00 then, and Reykjavik at -01:00.
  expect(DateTime.parse("1960-01-01T12:00:00.000+00:00[Iceland]").getMillis()).toBe(Date.UTC(1960, 0, 1, 12));
});

const rows = CLDR_WINDOWS_ZONES.map(({ name, country }) => [name, country]);

test("a Windows name has the same clocks in every country", () => {
  const clocks = (zone) => [0, 3, 6, 9].map((month) => zone.getOffset(Date.UTC(2027, month, 15))).join();
  const differs = ([name, country]) =>
    clocks(ZoneCatalog.forWindowsID(name, country)) !== clocks(ZoneCatalog.forWindowsID(name));
  expect(rows.filter(differs)).toEqual([]);
});

test("a Windows name with a country gives a zone in that country", () => {
  const isAbroad = ([name, country]) =>
    ZoneCatalog.getLocation(ZoneCatalog.forWindowsID(name, country)).countryCode !== country;
  const abroad = rows.filter(([, country]) => country !== "001" && country !== "ZZ").filter(isAbroad);
  // CLDR lists only Scoresbysund, Casey and Vostok there, and they have left those names' clocks.
  expect(abroad).toEqual([
    ["Azores Standard Time", "GL"],
    ["Central Asia Standard Time", "AQ"],
    ["Central Pacific Standard Time", "AQ"],
  ]);
});

test.each([
  ["British Columbia Standard Time", undefined, "America/Vancouver"],
  ["Alberta Standard Time", undefined, "America/Edmonton"],
  ["Mountain Standard Time", "CA", "America/Cambridge_Bay"],
  ["E. Africa Standard Time", "ER", "Africa/Asmara"],
])("%s in %s is %s", (name, country, id) => {
  expect(ZoneCatalog.forWindowsID(name, country).getID()).toBe(id);
});
