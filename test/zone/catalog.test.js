// Expected values are from IANA's zone.tab and leap-seconds.list, and CLDR's windowsZones.

import { expect, test } from "vitest";
import { DateTimeZone, UnknownZoneError, ZoneCatalog } from "zonetime";

test("every ID is a zone of its own or a link to one", () => {
  const links = ZoneCatalog.getLinks();
  expect([...ZoneCatalog.getIDs(), ...links.keys()].sort()).toEqual([...DateTimeZone.getAvailableIDs()]);
  for (const id of DateTimeZone.getAvailableIDs()) expect(DateTimeZone.forID(id).getID()).toBe(links.get(id) ?? id);
});

test("categories", () => {
  expect(ZoneCatalog.getCategories()).toEqual([
    "Africa",
    "America",
    "Antarctica",
    "Arctic",
    "Asia",
    "Atlantic",
    "Australia",
    "Etc",
    "Europe",
    "Indian",
    "Pacific",
  ]);
  expect(ZoneCatalog.getNamesInCategory("America")).toContain("Kentucky/Monticello");
  expect(ZoneCatalog.getNamesInCategory("Mars")).toEqual([]);
});

test("countries", () => {
  expect(ZoneCatalog.getCountries()).toEqual(expect.arrayContaining(["gb", "uk", "va"]));
  expect(["nz", "UK", "xx"].map((code) => ZoneCatalog.getIDsInCountry(code))).toEqual([
    ["Pacific/Auckland", "Pacific/Chatham"],
    ["Europe/London"],
    [],
  ]);
});

test("locations, with and without seconds of arc", () => {
  expect(ZoneCatalog.getLocation("NZ-CHAT")).toEqual({
    countryCode: "NZ",
    latitude: -43.95,
    longitude: -176.55,
    comment: "Chatham Islands",
  });
  expect(ZoneCatalog.getLocation("Europe/London").longitude).toBeCloseTo(-(7 / 60 + 31 / 3600), 9);
  expect(ZoneCatalog.getLocation("UTC")).toBeNull();
});

test("leap seconds", () => {
  const leaps = ZoneCatalog.getLeapSeconds();
  expect([leaps[0], leaps[26]]).toEqual([
    { millis: Date.UTC(1972, 6), change: 1, total: 1 },
    { millis: Date.UTC(2017, 0), change: 1, total: 27 },
  ]);
});

test("Windows IDs", () => {
  const find = (...args) => ZoneCatalog.forWindowsID(...args).getID();
  expect([
    find("india standard time"),
    find("Romance Standard Time", "es"),
    find("Romance Standard Time", "jp"),
  ]).toEqual(["Asia/Kolkata", "Europe/Madrid", "Europe/Paris"]);
  expect(() => find("Tokio Standard Time")).toThrow(/Did you mean Tokyo Standard Time/);
  expect(() => find("constructor")).toThrow(UnknownZoneError);
});
