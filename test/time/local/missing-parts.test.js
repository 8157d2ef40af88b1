// A local value has no zone, and may lack units. Neither is ever made up.

import { beforeAll, describe, expect, test } from "vitest";
import {
  DateTime,
  DateTimeZone,
  Days,
  DurationFieldType,
  Hours,
  IllegalArgumentError,
  Instant,
  IslamicChronology,
  ISOChronology,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  UnsupportedOperationError,
  YearMonth,
} from "zonetime";

beforeAll(() => DateTimeZone.setDefault("America/Los_Angeles"));

describe.each([
  [LocalDate, "1970-01-01", "1969-12-31"],
  [LocalDateTime, "1970-01-01T09:00:00.000", "1969-12-31T16:00:00.000"],
  [LocalTime, "09:00:00.000", "16:00:00.000"],
  [YearMonth, "1970-01", "1969-12"],
  [MonthDay, "--01-01", "--12-31"],
])("%o", (Class, inTokyo, inLosAngeles) => {
  test.each([0, new Instant(0), { epochMilliseconds: 0 }])("needs a zone for %s", (instant) => {
    expect(() => new Class(instant)).toThrow(TypeError);
    expect(() => new Class(instant)).toThrow(`new ${Class.name}(instant, zone)`);
    const zones = ["Asia/Tokyo", ISOChronology.getInstance("Asia/Tokyo")];
    expect(zones.map((zone) => String(new Class(instant, zone)))).toEqual([inTokyo, inTokyo]);
  });

  test("reads a zoned value in its zone, and a Date in the default zone", () => {
    const sources = [new DateTime(0, "Asia/Tokyo"), { epochMilliseconds: 0, timeZoneId: "Asia/Tokyo" }, new Date(0)];
    expect(sources.map((source) => String(new Class(source)))).toEqual([inTokyo, inTokyo, inLosAngeles]);
  });
});

const [date, month, day] = [new LocalDate(2027, 1, 31), new YearMonth(2027, 1), new MonthDay(12, 28)];
const TIME_UNITS = ["hours", "minutes", "seconds", "millis"];

describe.each([
  [date, TIME_UNITS, "2027-02-28"],
  [month, ["weeks", "days", ...TIME_UNITS], "2027-02"],
  [day, TIME_UNITS, "--01-28"],
])("%s", (value, units, monthLater) => {
  test.each(units)("cannot add %s, unless there are none", (unit) => {
    const period = { months: 1, [unit]: 48 };
    const ways = [
      () => value.plus(period),
      () => value.minus(period),
      () => value.withPeriodAdded(period, 2),
      () => value.withFieldAdded(DurationFieldType[unit](), 48),
    ];
    for (const add of ways) {
      expect(add).toThrow(UnsupportedOperationError);
      expect(add).toThrow(`has no ${unit}. Leave them out`);
    }
    expect(String(value.plus({ months: 1, [unit]: 0 }))).toBe(monthLater);
    expect(value.withPeriodAdded(period, 0)).toEqual(value);
  });
});

test("units that cancel each other, and periods of one unit, are refused too", () => {
  expect(() => date.plus({ hours: 1, minutes: -60 })).toThrow(UnsupportedOperationError);
  expect(() => date.plus(Hours.ONE)).toThrow(UnsupportedOperationError);
  expect(() => month.minus(Days.ONE)).toThrow(UnsupportedOperationError);
});

test("a MonthDay adds weeks, and whole years or days bring a value back to where it was", () => {
  const results = [day.plus({ weeks: 1, days: 1 }), day.minus({ weeks: 2 }), day.plus({ years: 3 })];
  expect([...results, day.withFieldAdded(DurationFieldType.weeks(), 1)].join()).toBe("--01-05,--12-14,--12-28,--01-04");
  expect(String(new LocalTime(9, 0).plus({ months: 1, days: 1, hours: 16 }))).toBe("01:00:00.000");
});

test("a MonthDay has no day in another calendar", () => {
  expect(() => new MonthDay(day, IslamicChronology.getInstanceUTC())).toThrow(UnsupportedOperationError);
  expect(new MonthDay(day, ISOChronology.getInstanceUTC())).toEqual(day);
});

test("withFields throws if it has nothing to set", () => {
  expect(() => date.withFields(new LocalTime(9, 0))).toThrow(IllegalArgumentError);
  expect(() => new LocalTime(9, 0).withFields(date)).toThrow("has no year");
  expect(String(month.withFields(new LocalDate(2030, 5, 6)))).toBe("2030-05");
});

test("a date's difference from a DateTime uses that value's own date", () => {
  const morning = new DateTime(2027, 1, 30, 7, 0, "Asia/Tokyo");
  expect(date.dayOfMonth().getDifference(morning)).toBe(1);
  expect(new LocalDateTime(2027, 1, 30, 12, 0).hourOfDay().getDifference(morning)).toBe(5);
  expect(new LocalTime(9, 0).hourOfDay().getDifference(morning)).toBe(2);
  expect(() => date.dayOfMonth().getDifference(morning.toInstant())).toThrow("needs a zone");
});

test("toDateTime does not drop the zone that follows a base", () => {
  expect(() => date.toDateTime(new DateTime(0, "UTC"), "Asia/Tokyo")).toThrow(TypeError);
});
