import { beforeAll, describe, expect, test } from "vitest";
import {
  DateTime,
  DateTimeZone,
  IllegalArgumentError,
  ParseError,
  UnknownZoneError,
  ZoneInfoDateTimeZone,
} from "zonetime";

beforeAll(() => DateTimeZone.setDefault("Asia/Tokyo"));

test.each([
  "2020-01-01T08:00:00Z",
  "2020-01-01t08:00:00z",
  "2020-01-01 00:00:00-0800",
  "2020-01-01 00:00:00 -08:00",
  "2020-01-01 08:00:00 UTC",
  "2020-01-01T00:00\u221208:00",
  "\uFEFF 2020-01-01T08:00Z\r\n",
  "20200101T080000Z",
  "2020001T08Z",
  "2020-W01-3T08Z",
  "2020W013T0800+00",
  "+002020-01-01T08:00:00,000999999999999999999999Z",
  "2020-01-01T07.5-00:30",
  "2020-01-01T13:30:00.000+05:30",
  "2019-12-31T08:01:00-23:59",
  "2020-01-01T08:30:15+00:30:15",
  "2020-01-01T08:00:00-00:00[!Europe/Paris]",
  "2020-01-01T17:00",
  "2020-01-01T09:00[Europe/Paris]",
  "2020-01-01T08:00Z[Europe/Paris][u-ca=iso8601][colour=red]",
])("%j is 08:00 UTC on 1 January 2020", (text) => {
  expect(DateTime.parse(text).getMillis()).toBe(Date.UTC(2020, 0, 1, 8));
});

test("a leap second is read as second 59", () => {
  expect(DateTime.parse("2016-12-31T23:59:60.5Z").toString()).toBe("2016-12-31T23:59:59.500Z");
});

test.each([
  ["", /expected a date/],
  ["24-01-05", /four digits/],
  ["01/02/2024", /day-first or month-first/],
  ["5.1.2024", /day-first or month-first/],
  ["1700000000", /neither a year nor a date/],
  ["202401", /neither a year nor a date/],
  ["2024 10", /unexpected "10"/],
  ["2024/01/05", /position 4/],
  ["2024-01-05T10:20:301", /unexpected "1"/],
  ["2024-01-05T10:20:30.", /fraction/],
  ["2024-01-05T10:20+1", /offset/],
  ["2024-01-05T10:20+24:00", /offset/],
  ["2024-01-05T10:20:30+24:00", /offset/],
  ["2024-01-05T10:20:30+05:60", /offset/],
  ["2024-01-05T10:20:30+05:300", /unexpected "0"/],
  ["2024-01-05T10:20 PM", /unexpected "PM"/],
  ["2024-01-05T10:20 EST", /unexpected "EST"/],
  ["2024-01-05T10:20Z[UTC", /not closed/],
  ["2024-01-05T10:20Z[UTC][!colour=red]", /critical/],
  ["2024-01-05T10:20Z[u-ca=coptic][!u-ca=julian]", /two calendars/],
  ["2024-01-05".padEnd(1025), /longer than 1024/],
])("%j is refused with its cause", (text, cause) => {
  expect(() => DateTime.parse(text)).toThrow(ParseError);
  expect(() => DateTime.parse(text)).toThrow(cause);
});

test("a message quotes only a little of a long text", () => {
  expect(() => DateTime.parse("x".repeat(1e6))).toThrow(
    expect.objectContaining({ message: expect.stringMatching(/^.{0,200}$/) }),
  );
});

test("an unknown zone or calendar is an error", () => {
  expect(() => DateTime.parse("2024-01-05T10:20Z[Mars/Base]")).toThrow(UnknownZoneError);
  expect(() => DateTime.parse("2024-01-05T10:20Z[u-ca=hebrew]")).toThrow(/"hebrew" is not supported/);
});

test("parse keeps an offset, and the constructor does not", () => {
  const text = "2024-01-05T10:20+01:00";
  expect([DateTime.parse(text), new DateTime(text)].map((value) => value.getZone().getID())).toEqual([
    "+01:00",
    "Asia/Tokyo",
  ]);
});

describe("an offset that no longer fits its zone (Vancouver stays at -07:00 from 2026)", () => {
  const stored = "2026-12-01T09:00:00-08:00[America/Vancouver]";

  test.each([
    [undefined, "10:00"],
    ["use", "10:00"],
    ["ignore", "09:00"],
    ["prefer", "09:00"],
  ])("with offset: %s gives %s", (offset, time) => {
    expect(DateTime.parse(stored, { offset }).toString()).toBe(`2026-12-01T${time}:00.000-07:00`);
  });

  test("is refused on request, or when the zone is critical", () => {
    expect(() => DateTime.parse(stored, { offset: "reject" })).toThrow(IllegalArgumentError);
    expect(() => DateTime.parse(stored.replace("[", "[!"))).toThrow(
      /does not fit America\/Vancouver, which is at -07:00/,
    );
  });
});

test("an offset that Temporal rounded to the minute finds the exact one", () => {
  expect(DateTime.parse("1970-01-01T00:00:00-00:45[Africa/Monrovia]").getMillis()).toBe(2_670_000);
});

test("a zone that forID cannot find again is stored as its offset", () => {
  const stored = (recipe) => new DateTime(0, ZoneInfoDateTimeZone.fromPosix(recipe)).toJSON();
  expect([stored("MUT-4"), stored("FAR-24:30")]).toEqual(["1970-01-01T04:00:00.000+04:00", "1970-01-01T00:00:00.000Z"]);
});
