import { expect, test } from "vitest";
import { DateTimeZone, ZoneCatalog } from "zonetime";
import { CLDR_WINDOWS_ZONES } from "../helpers/windows-zones.js";

test("every ID in CLDR's table has its Windows name, unless its clocks have changed since", () => {
  const pairs = CLDR_WINDOWS_ZONES.flatMap(({ name, ids }) => ids.map((id) => [id, name]));
  const known = pairs.filter(([id]) => DateTimeZone.isValidID(id));
  expect(known.length).toBeGreaterThan(500);
  const moved = known.filter(([id, name]) => ZoneCatalog.getWindowsID(id) !== name).map(([id]) => id);
  // By zdump, these three no longer have the offsets of the names under which CLDR lists them.
  expect(moved.sort()).toEqual(["America/Scoresbysund", "Antarctica/Casey", "Antarctica/Vostok"]);
  expect(ZoneCatalog.getWindowsID("America/Scoresbysund")).toBe("Greenland Standard Time");
});

test("a zone's Windows name leads to a zone with the same offset on every day of 2027", () => {
  const offsets = (zone) => Array.from({ length: 365 }, (_, day) => zone.getOffset(Date.UTC(2027, 0, day + 1))).join();
  const differs = (id) => {
    const name = ZoneCatalog.getWindowsID(id);
    return name !== null && offsets(ZoneCatalog.forWindowsID(name)) !== offsets(DateTimeZone.forID(id));
  };
  expect(ZoneCatalog.getIDs().filter(differs)).toEqual([]);
});

test("UTC has one, and a zone that CLDR does not list has none", () => {
  const names = ["UTC", "Etc/UTC", "Antarctica/Troll", "+05:30", "floating"].map((id) => ZoneCatalog.getWindowsID(id));
  expect(names).toEqual(["UTC", "UTC", null, null, null]);
});
