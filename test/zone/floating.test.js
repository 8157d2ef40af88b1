import { afterEach, beforeAll, describe, expect, test } from "vitest";
import {
  CachedDateTimeZone,
  DateTime,
  DateTimeComparator,
  DateTimeUtils,
  DateTimeZone,
  Duration,
  Hours,
  Instant,
  Interval,
  ISOChronology,
  LocalTime,
  Period,
  UnsupportedOperationError,
} from "zonetime";
import { tzFormat } from "zonetime/simple";

beforeAll(() => DateTimeZone.setDefault("America/Los_Angeles"));
afterEach(() => DateTimeUtils.setCurrentMillisSystem());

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
  });

  test("prints no offset, and is stored as before", () => {
    const stored = "2024-07-01T09:00:00.000+00:00[floating]";
    expect([at(9, floating).toString(), at(9, floating).toJSON(), "" + at(9, floating)]).toEqual([
      "2024-07-01T09:00:00.000",
      stored,
      stored,
    ]);
  });

  test("is not an exact instant", () => {
    const value = at(9, floating);
    const methods = ["toDate", "toInstant", "toISOString", "getEpochSecond", "toPostgres", "toBSON"];
    const uses = [
      ...methods.map((name) => () => value[name]()),
      () => value.epochMilliseconds,
      () => new Instant(value),
      () => value.toLocalDateTime().toDate(floating),
      () => DateTimeZone.forID("Asia/Tokyo").getOffset(value),
      () => DateTimeUtils.setCurrentMillisFixed(value),
      () => value.isBefore(5),
      () => Instant.EPOCH.isBefore(value),
      () => DateTime.compare(Instant.EPOCH, value),
      () => DateTimeComparator.getInstance().compare(value, Instant.EPOCH),
    ];
    for (const use of uses) {
      expect(use).toThrow(UnsupportedOperationError);
      expect(use).toThrow("withZone(zone)");
    }
    expect(() => value < at(10, "Asia/Tokyo")).toThrow("Use isBefore");
    expect([DateTimeZone.forID("floating").getOffset(value), value.getZone().getShortName(value)]).toEqual([
      0,
      "floating",
    ]);
  });

  // Read as UTC, 09:00 would be after 10:00 in Tokyo, and before 08:00 in Los Angeles.
  test.each([
    [at(10, "Asia/Tokyo"), -1],
    [at(9, "Asia/Tokyo"), 0],
    [at(8, "America/Los_Angeles"), 1],
    [at(8, "America/Los_Angeles").toDate(), 1],
    [{ epochMilliseconds: at(10, "Asia/Tokyo").getMillis(), timeZoneId: "Asia/Tokyo" }, -1],
    [at(10, "floating"), -1],
  ])("is put in the zone of %s to be compared with it", (other, sign) => {
    const value = at(9, floating);
    expect([value.isBefore(other), value.isEqual(other), value.isAfter(other)]).toEqual([
      sign < 0,
      sign === 0,
      sign > 0,
    ]);
    const comparators = [DateTimeComparator.getInstance(), DateTimeComparator.getTimeOnlyInstance()];
    for (const { compare } of [DateTime, Instant, ...comparators])
      expect([compare(value, other), compare(other, value)]).toEqual([sign, 0 - sign]);
    expect([DateTime.min(value, other) === value, DateTime.max(value, other) === value]).toEqual([
      sign <= 0,
      sign >= 0,
    ]);
    expect(value.hourOfDay().getDifference(other)).toBe(sign);
    expect(new DateTime(other).hourOfDay().getDifference(value)).toBe(0 - sign);
  });

  test("has the present of the default zone", () => {
    DateTimeUtils.setCurrentMillisFixed(at(9, "America/Los_Angeles"));
    expect([DateTime.now(floating), new DateTime(floating)]).toEqual([at(9, floating), at(9, floating)]);
    expect(LocalTime.now(floating)).toEqual(new LocalTime(9, 0));
    expect([at(8, floating).isBeforeNow(), at(9, floating).isEqualNow(), at(10, floating).isAfterNow()]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test("keeps the time of day that a text or another value shows", () => {
    expect(at(9, floating).get(ISOChronology.getInstance("Asia/Tokyo").hourOfDay())).toBe(9);
    expect(["default", "iso"].map((format) => tzFormat(floating, at(9, "Asia/Tokyo"), format))).toEqual([
      "2024-07-01 09:00:00",
      "2024-07-01T09:00:00",
    ]);
    expect(new DateTime("2024-07-01T09:00+09:00", floating)).toEqual(at(9, floating));
    expect(at(1, "Asia/Tokyo").withMillis(at(9, floating))).toEqual(at(9, "Asia/Tokyo"));
  });
});
