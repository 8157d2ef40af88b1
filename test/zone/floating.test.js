import { afterEach, describe, expect, test } from "vitest";
import { CachedDateTimeZone, DateTime, DateTimeZone, Duration, Hours, Interval, ISOChronology, Period } from "zonetime";

afterEach(() => DateTimeZone.setProvider(null));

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
