import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { DateTimeZone, ZoneCatalog } from "zonetime";

const { mapTimezones } = createRequire(import.meta.url)("cldr-core/supplemental/windowsZones.json").supplemental
  .windowsZones;

test("every ID in CLDR's table has its Windows name", () => {
  const pairs = mapTimezones.flatMap(({ mapZone }) => mapZone._type.split(" ").map((id) => [id, mapZone._other]));
  const known = pairs.filter(([id]) => DateTimeZone.isValidID(id));
  expect(known.length).toBeGreaterThan(500);
  expect(known.filter(([id, name]) => ZoneCatalog.getWindowsID(id) !== name)).toEqual([]);
});

test("UTC has one, and a zone that CLDR does not list has none", () => {
  const names = ["UTC", "Etc/UTC", "Antarctica/Troll", "+05:30", "floating"].map((id) => ZoneCatalog.getWindowsID(id));
  expect(names).toEqual(["UTC", "UTC", null, null, null]);
});
