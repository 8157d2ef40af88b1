// Handing values to other programs. The real tools are tried by the consumer checks.

import { describe, expect, test } from "vitest";
import {
  BuddhistChronology,
  DateTime,
  DateTimeZone,
  Days,
  Duration,
  Instant,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Period,
  PeriodType,
} from "zonetime";

describe("text for other programs", () => {
  test.each([0, -1, 1.8e12, -1e14, 8.64e15, -8.64e15, Date.UTC(9999, 11, 31), Date.parse("0000-06-01T00:00Z")])(
    "%i prints as Date prints it",
    (millis) => {
      for (const value of [new Instant(millis), new DateTime(millis, "Africa/Monrovia")]) {
        expect([value.toISOString(), value.getEpochSecond()]).toEqual([
          new Date(millis).toISOString(),
          Math.floor(millis / 1000),
        ]);
      }
    },
  );

  test("a length has one leading sign", () => {
    const lengths = [
      Period.days(-1).withHours(-2),
      Period.millis(-1500),
      Period.seconds(1).withMillis(-500),
      Period.ZERO,
      Days.days(-3),
      Duration.standardMinutes(-90),
      Duration.ZERO,
    ];
    expect(lengths.map((length) => length.toISOString())).toEqual([
      "-P1DT2H",
      "-PT1.500S",
      "PT0.500S",
      "PT0S",
      "-P3D",
      "-PT5400S",
      "PT0S",
    ]);
    expect(() => Period.days(1).withHours(-2).toISOString()).toThrow(/P1DT-2H mixes signs/);
  });

  test.each([
    [new DateTime(0, BuddhistChronology.getInstance("Asia/Bangkok")), "1970-01-01T00:00:00.000Z"],
    [Instant.parse("-000043-03-15T10:00Z"), "0044-03-15T10:00:00.000Z BC"],
    [new LocalDate(0, 1, 2), "0001-01-02 BC"],
    [new LocalDate(1, 1, 2), "0001-01-02"],
    [new LocalDate(12_345, 1, 2), "12345-01-02"],
    [new LocalDateTime(2567, 1, 2, 3, 4, 5, 6, BuddhistChronology.getInstanceUTC()), "2024-01-02T03:04:05.006"],
    [new LocalTime(3, 4), "03:04:00.000"],
    [new Period({ days: 1, millis: 1500 }, PeriodType.dayTime()), "P1DT1.500S"],
    [Duration.millis(-5_400_500), "PT-1H-1800.500S"],
    [new Interval(0, 1, "Asia/Tokyo"), '["1970-01-01T00:00:00.000Z","1970-01-01T00:00:00.001Z")'],
    [DateTimeZone.forID("Asia/Tokyo"), "Asia/Tokyo"],
  ])("PostgreSQL gets %s as %s", (value, text) => expect(value.toPostgres()).toBe(text));
});

test("milliseconds is a second name for millis", () => {
  expect([Period.parse("PT1.5S").milliseconds, Duration.millis(1500).milliseconds]).toEqual([500, 1500]);
  expect(new Instant(0).toDateTime("UTC").plus({ seconds: 1, milliseconds: 500 }).getMillis()).toBe(1500);
  expect(Period.parse("PT1.5S").withFields({ milliseconds: 7 }).toString()).toBe("PT1.007S");
  expect(new Period({ millis: 3, milliseconds: undefined }).getMillis()).toBe(3);
  expect(() => new Period({ millis: 1, milliseconds: 1 })).toThrow(/millis or milliseconds, not both/);
});
