import { expect, test } from "vitest";
import { DateTimeZone, ZoneCatalog } from "zonetime";
import { CLDR_WINDOWS_ZONES } from "../helpers/windows-zones.js";
import { errorOf } from "../helpers/thrown.js";

const errorFor = (id) => errorOf(() => DateTimeZone.forID(id));

test.each([
  ["Europe/Londn", "Europe/London"],
  ["Asia/Tokio", "Asia/Tokyo"],
  ["America/New York", "America/New_York"],
  ["America/Honolulu", "Pacific/Honolulu"],
  ["Etc/GMT+08", "Etc/GMT+8"],
  ["Etc/GMT-05", "Etc/GMT-5"],
])("%s is a slip for %s", (id, meant) => {
  expect(errorFor(id).suggestion).toBe(meant);
});

test.each([
  ...["AEST", "CEST", "EEST", "WEST", "NZST", "AKST", "SAST", "AST4ADT", "Iraq", "Ireland"],
  ...["Etc/GMT+13", "Etc/GMT-15", "Etc/GMT5", "Etc/GMT+5:30", "Asia/GMT+5", "Etc/UTC+1"],
  ...["Australia/Central", "Australia/Eastern", "Australia/AEST", "Europe/Central", "Asia/Pacific", "Eastern"],
])("%s suggests nothing, since its neighbours keep other clocks", (id) => {
  expect(errorFor(id).suggestion).toBeUndefined();
});

test.each(["Iraq Standard Time", "N. Europe Standard Time", "UTC+11", "UTC-03"])(
  "nor does the Windows name %s",
  (name) => {
    expect(errorOf(() => ZoneCatalog.forWindowsID(name)).suggestion).toBeUndefined();
  },
);

test("the hint to use forWindowsID is given exactly for the names that it takes", () => {
  const hints = (name) => errorFor(name).message.includes("forWindowsID");
  const names = CLDR_WINDOWS_ZONES.map(({ name }) => name);
  expect(names.filter((name) => !DateTimeZone.isValidID(name) && !hints(name.toUpperCase()))).toEqual([]);
  const others = [
    "Eastern Daylight Time",
    "Pacific Time",
    "Australian Eastern Standard Time",
    "Ex Europe Standard Time",
  ];
  expect(others.filter(hints)).toEqual([]);
});
