// Arguments that are easy to misread, and the messages that they get.

import { afterEach, describe, expect, test } from "vitest";
import {
  CachedDateTimeZone,
  DateTime,
  DateTimeZone,
  Duration,
  FixedDateTimeZone,
  Hours,
  IllegalArgumentError,
  Instant,
  Interval,
  ISOChronology,
  LocalDate,
  LocalTime,
  MonthDay,
  Period,
  TzdbProvider,
  YearMonth,
  ZoneAliases,
  ZoneInfoDateTimeZone,
} from "zonetime";
import { readFileSync } from "node:fs";
import { fixturePath } from "../../helpers/fixtures.js";

afterEach(() => DateTimeZone.setProvider(null));

test("a fraction of a millisecond is dropped, as Date drops it", () => {
  for (const millis of [1_600_454_930_976.49, 0.9, -0.9, -1.5]) {
    const made = [
      new DateTime(millis, "UTC"),
      new Instant(millis),
      Instant.ofEpochMilli(millis),
      new Instant({ epochMilliseconds: millis }),
    ];
    expect(made.map((value) => value.getMillis())).toEqual(made.map(() => new Date(millis).getTime()));
  }
  expect(
    [1_688_734_354.5, 1.005, -1.0059, 1_688_734_354.123].map((seconds) => Instant.ofEpochSecond(seconds).getMillis()),
  ).toEqual([1_688_734_354_500, 1005, -1005, 1_688_734_354_123]);
  expect(() => Instant.ofEpochSecond(NaN)).toThrow(IllegalArgumentError);
  expect(() => Instant.ofEpochSecond("1")).toThrow(TypeError);
});

test("a missing second field does not make the first an instant", () => {
  for (const type of [YearMonth, LocalTime, MonthDay]) expect(() => new type(2024, undefined)).toThrow(TypeError);
  expect(new LocalDate(1e12, undefined).getYear()).toBe(2001);
});

test("a sign and four digits are an offset if they can be", () => {
  expect(["+0530", "-0800", "+1400"].map((text) => new DateTime(text).getZone().getID())).toEqual([
    "+05:30",
    "-08:00",
    "+14:00",
  ]);
  expect(["+2024", "+1500", "-0099"].map((text) => new LocalDate(text).getYear())).toEqual([2024, 1500, -99]);
  expect(DateTimeZone.forID("ut")).toBe(DateTimeZone.UTC);
});

test("a gap's message advises only what the method takes", () => {
  const text = "2024-03-31T01:30[Europe/London]";
  const withoutOption = [
    () => new DateTime(2024, 3, 31, 1, 30, "Europe/London"),
    () => new DateTime(text),
    () => Instant.parse(text),
    () => Interval.parse(`${text}/P1D`),
  ];
  for (const call of withoutOption) expect(call).toThrow("02:00. To choose a side, use DateTime.of or DateTime.parse");
  const withOption = [
    () => DateTime.parse(text),
    () => new LocalDate(2024, 3, 31).toDateTime(new LocalTime(1, 30), "Europe/London"),
  ];
  for (const call of withOption) expect(call).toThrow("02:00. Pass a disambiguation to choose a side.");
});

test.each([
  ["Asia/Mumbai", "Use an IANA ID"],
  ["Asia/Osaka", "Use an IANA ID"],
  ["Europe/Bern", "Use an IANA ID"],
  ["Asia/Toyko", "Did you mean Asia/Tokyo?"],
  ["America/Los Angelos", "Did you mean America/Los_Angeles?"],
  ["America/Vancoover_", "Did you mean America/Vancouver?"],
  ["Eruope/Londn", "Did you mean Europe/London?"],
  ["America/Paris", "Did you mean Europe/Paris?"],
  ["Romance Standard Time", "use ZoneCatalog.forWindowsID"],
])("the advice for %s", (id, advice) => expect(() => DateTimeZone.forID(id)).toThrow(advice));

describe("a zone is stored by ID only if the ID brings it back", () => {
  const paris = readFileSync(fixturePath("tzif/paris-slim"));
  const release = () => TzdbProvider.fromSource("Zone Europe/Paris 5 - X");

  test.each([
    ["a fixed zone with a region's ID", () => new FixedDateTimeZone("CET", null, 3_600_000, 3_600_000), ""],
    ["a recipe with a zone's ID", () => ZoneInfoDateTimeZone.fromPosix("EST5EDT"), ""],
    ["a file under another zone's ID", () => ZoneInfoDateTimeZone.fromTZif("Europe/London", paris), ""],
    ["a fixed zone called floating", () => new FixedDateTimeZone("floating", null, 0, 0), ""],
    ["a file under its own ID", () => ZoneInfoDateTimeZone.fromTZif("Europe/Paris", paris), "[Europe/Paris]"],
    [
      "a fixed zone with the same offsets",
      () => new FixedDateTimeZone("Etc/GMT-1", null, 3_600_000, 3_600_000),
      "[Etc/GMT-1]",
    ],
    ["a zone of another release", () => release().getZone("Europe/Paris"), "[Europe/Paris]"],
  ])("%s", (_, make, name) => {
    const value = new DateTime(1990, 3, 20, 12, 0, make());
    expect(value.toJSON().replace(/^[^[]*/, "")).toBe(name);
    expect(DateTime.parse(value.toJSON()).getMillis()).toBe(value.getMillis());
  });

  test("which follows a change of provider", () => {
    const value = new DateTime(0, "Asia/Tokyo");
    expect(value.toJSON()).toBe("1970-01-01T09:00:00.000+09:00[Asia/Tokyo]");
    DateTimeZone.setProvider(release());
    expect(value.toJSON()).toBe("1970-01-01T09:00:00.000+09:00");
  });

  test("an alias cannot change stored UTC", () => {
    const interval = new Interval(0, 1, DateTimeZone.UTC);
    ZoneAliases.set({ UTC: "Asia/Tokyo" });
    try {
      expect(Interval.parse(interval.toJSON())).toEqual(interval);
    } finally {
      ZoneAliases.remove("UTC");
    }
  });
});

describe.each([
  ["the floating zone", DateTimeZone.forID("floating")],
  ["a cached floating zone", CachedDateTimeZone.forZone("floating")],
])("%s", (_, floating) => {
  const at = (hour, zone) => new DateTime(2024, 7, 1, hour, 0, zone);

  test("keeps the fields to and from another zone", () => {
    expect([at(9, floating).withZone("Asia/Tokyo"), at(9, "Asia/Tokyo").withZone(floating)]).toEqual([
      at(9, "Asia/Tokyo"),
      at(9, floating),
    ]);
  });

  test("gives every kind of span the same length", () => {
    for (const [start, end] of [
      [at(9, "Asia/Tokyo"), at(10, floating)],
      [at(9, floating), at(10, "Asia/Tokyo")],
    ]) {
      const lengths = [
        new Interval(start, end).toDuration(),
        new Duration(start, end),
        new Period(start, end).toStandardDuration(),
        Hours.hoursBetween(start, end).toStandardDuration(),
      ];
      expect(lengths.map((length) => length.getStandardMinutes())).toEqual([60, 60, 60, 60]);
    }
    expect(new Period(at(9, floating), at(10, floating), ISOChronology.getInstance("Asia/Tokyo")).toString()).toBe(
      "PT1H",
    );
    expect(new Duration(0, at(9, floating))).toEqual(new Interval(0, at(9, floating)).toDuration());
  });
});
