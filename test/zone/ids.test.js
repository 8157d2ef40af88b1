import { afterEach, describe, expect, test } from "vitest";
import {
  CachedDateTimeZone,
  DateTime,
  DateTimeZone,
  FixedDateTimeZone,
  IllegalArgumentError,
  UnknownZoneError,
  UnsupportedOperationError,
  ZoneInfoDateTimeZone,
} from "zonetime";

const { forID } = DateTimeZone;

test.each([
  ["europe/PARIS", "Europe/Paris"],
  ["US/Eastern", "America/New_York"],
  ["Europe/Vatican", "Europe/Vatican"],
  ["GMT", "Etc/GMT"],
  ["utc", "UTC"],
  ["Z", "UTC"],
  ["-00:00", "UTC"],
  ["+0530", "+05:30"],
  ["+5:30", "+05:30"],
  ["GMT-3", "-03:00"],
  ["-00:25:21", "-00:25:21"],
  ["UT+23", "+23:00"],
  ["utc\u2212010203", "-01:02:03"],
  ["+01:02:03,45", "+01:02:03.450"],
  ["FLOATING", "floating"],
])("%s is %s", (id, expected) => {
  expect(forID(id).getID()).toBe(expected);
  expect(forID(id)).toBe(forID(expected));
});

test.each([
  "",
  "constructor",
  "__proto__",
  "+24:00",
  "+530",
  "+05:60",
  "05:30",
  " UTC",
  "x+0530",
  "+0530x",
  "x+05:30",
  "+05:30x",
  "zz",
  "floatings",
  "afloating",
  "x".repeat(2000),
])("%.20j is unknown", (id) => {
  expect(DateTimeZone.isValidID(id)).toBe(false);
  expect(() => forID(id)).toThrow(UnknownZoneError);
});

test.each([
  ["Europe/Londn", "Europe/London"],
  ["America/New York", "America/New_York"],
  ["Tokyo", "Asia/Tokyo"],
])("%s suggests %s", (zoneID, suggestion) => {
  expect(() => forID(zoneID)).toThrow(
    expect.objectContaining({ zoneID, suggestion, message: expect.stringContaining(suggestion) }),
  );
});

test("offsets are fixed zones, and names are cached tables", () => {
  expect(forID("+05:30")).toBeInstanceOf(FixedDateTimeZone);
  expect(forID("Asia/Tokyo")).toBeInstanceOf(CachedDateTimeZone);
  expect(forID("Asia/Tokyo").getUncachedZone()).toBeInstanceOf(ZoneInfoDateTimeZone);
  expect(forID("Asia/Tokyo")).not.toBeInstanceOf(ZoneInfoDateTimeZone);
});

test("offset factories follow Joda-Time's signs and bounds", () => {
  const pairs = [
    [0, -15],
    [-2, 15],
    [-2, -15],
  ];
  expect(pairs.map((pair) => String(DateTimeZone.forOffsetHoursMinutes(...pair)))).toEqual([
    "-00:15",
    "-02:15",
    "-02:15",
  ]);
  expect(() => DateTimeZone.forOffsetHoursMinutes(2, -15)).toThrow(IllegalArgumentError);
  expect(() => DateTimeZone.forOffsetHours(24)).toThrow(IllegalArgumentError);
});

test("zones go to and from Intl", () => {
  const format = new Intl.DateTimeFormat("en", { timeZone: forID("Asia/Kolkata").toTimeZone() });
  expect([format, format.resolvedOptions()].map(DateTimeZone.forTimeZone)).toEqual(
    Array(2).fill(forID("Asia/Kolkata")),
  );
  expect(["+03:00", "+05:30"].map((id) => forID(id).toTimeZone())).toEqual(["Etc/GMT-3", "+05:30"]);
  expect(() => forID("floating").toTimeZone()).toThrow(UnsupportedOperationError);
});

test.each([
  ["UTC", true, false, false, false, null],
  ["Asia/Tokyo", false, true, false, true, "Asia"],
  ["Asia/Kathmandu", false, true, false, false, "Asia"],
  ["+01:00", false, false, false, false, null],
  ["floating", false, false, true, false, null],
])("the predicates of %s", (id, ...expected) => {
  const zone = forID(id);
  expect([zone.isUTC(), zone.isOlson(), zone.isFloating(), zone.hasDstChanges(), zone.getCategory()]).toEqual(expected);
});

test("fields stay the same to and from the floating zone", () => {
  const floating = new DateTime(2024, 7, 1, 9, 0, "Asia/Tokyo").withZone("floating");
  const routes = [
    floating.withZone("America/Lima"),
    floating.toDateTime("America/Lima"),
    new DateTime(floating, "America/Lima"),
  ];
  expect(routes.map(String)).toEqual(Array(3).fill("2024-07-01T09:00:00.000-05:00"));
});

describe("names", () => {
  afterEach(() => DateTimeZone.setNameProvider(null));
  const winter = Date.UTC(2024, 0, 15);

  test("short ones are IANA's, and long ones come from Intl", () => {
    expect(["Europe/Paris", "America/Sao_Paulo", "+05:30"].map((id) => forID(id).getShortName(winter))).toEqual([
      "CET",
      "-03",
      "+05:30",
    ]);
    expect(forID("Europe/Paris").getName(winter, "de")).toBe("Mitteleuropäische Normalzeit");
  });

  test("a long name is not used when Intl has another offset for it", () => {
    const moved = ZoneInfoDateTimeZone.fromPosix("MST7", { name: "America/Los_Angeles" });
    expect(moved.getName(winter)).toBe("-07:00");
  });

  test("without a long name in Intl, the offset stands in", () => {
    const unknown = ZoneInfoDateTimeZone.fromPosix("MST7", { name: "Mars/Base" });
    expect([unknown, forID("Etc/GMT-3"), forID("UTC")].map((zone) => zone.getName(winter))).toEqual([
      "-07:00",
      "+03:00",
      "Coordinated Universal Time",
    ]);
  });

  test("a provider can replace them", () => {
    DateTimeZone.setNameProvider({ getShortName: (locale, id, key) => `${locale} ${id} ${key}`, getName: () => null });
    expect([forID("Asia/Tokyo").getShortName(winter, "ja"), forID("Asia/Tokyo").getName(winter)]).toEqual([
      "ja Asia/Tokyo JST",
      "+09:00",
    ]);
  });
});
