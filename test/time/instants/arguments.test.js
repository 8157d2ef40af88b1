import { runInNewContext } from "node:vm";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import {
  ArithmeticError,
  DateTime,
  DateTimeUtils,
  DateTimeZone,
  Duration,
  IllegalArgumentError,
  IllegalFieldValueError,
  Instant,
  LocalDate,
  LocalTime,
} from "zonetime";

beforeAll(() => DateTimeZone.setDefault("Asia/Tokyo"));
const epoch = new DateTime(0, "UTC");

describe("the constructor", () => {
  test.each([
    [[5], "1970-01-01T09:00:00.005+09:00"],
    [[5, undefined], "1970-01-01T09:00:00.005+09:00"],
    [[new Date(5), "UTC"], "1970-01-01T00:00:00.005Z"],
    [[runInNewContext("new Date(5)"), "UTC"], "1970-01-01T00:00:00.005Z"],
    [[new Instant(5)], "1970-01-01T00:00:00.005Z"],
    [[{ epochMilliseconds: 5, timeZoneId: "Asia/Kolkata" }], "1970-01-01T05:30:00.005+05:30"],
    [[{ epochMilliseconds: 5, timeZoneId: "Asia/Kolkata" }, "UTC"], "1970-01-01T00:00:00.005Z"],
    [["2024-01-05T00:00Z"], "2024-01-05T09:00:00.000+09:00"],
    [[2024, 1, 5, 6, 7], "2024-01-05T06:07:00.000+09:00"],
    [[2024, 1, 5, 6, 7, 8, "UTC"], "2024-01-05T06:07:08.000Z"],
    [[2024, 1, 5, 6, 7, 8, 9], "2024-01-05T06:07:08.009+09:00"],
  ])("takes %j", (args, expected) => {
    expect(new DateTime(...args).toString()).toBe(expected);
  });
});

test.each([
  [TypeError, () => new DateTime(undefined)],
  [TypeError, () => epoch.get(epoch.plusDays(5).dayOfMonth())],
  [TypeError, () => epoch.toInstant().get(epoch.plusDays(5).dayOfMonth())],
  [TypeError, () => new DateTime(2024, 1)],
  [TypeError, () => new DateTime(2024, 1, 5)],
  [TypeError, () => new DateTime(2024, 1, 5, 6, 7, "UTC", 8)],
  [TypeError, () => new DateTime("2024", 1, 5, 6, 7)],
  [TypeError, () => new DateTime(5n)],
  [TypeError, () => new DateTime(new LocalDate(2024, 1, 5))],
  [TypeError, () => DateTime.of({ year: 2024, month: 1 })],
  [TypeError, () => DateTime.of({ monthOfYear: 1 })],
  [TypeError, () => epoch.withZone()],
  [TypeError, () => epoch.plus()],
  [TypeError, () => epoch.plus("P1D")],
  [TypeError, () => epoch.plus({ day: 1 })],
  [TypeError, () => epoch.plus([])],
  [TypeError, () => epoch.plus(epoch)],
  [TypeError, () => epoch.plusDays("1")],
  [TypeError, () => epoch.withYear(null)],
  [TypeError, () => epoch.withDayOfMonth()],
  [TypeError, () => epoch.isBefore("2024")],
  [TypeError, () => epoch.withZoneRetainFields("UTC", { disambiguate: "later" })],
  [IllegalArgumentError, () => epoch.withZoneRetainFields("UTC", { disambiguation: "latest" })],
  [IllegalArgumentError, () => epoch.withDate(new LocalTime(1, 2))],
  [IllegalArgumentError, () => new DateTime(NaN)],
  [IllegalArgumentError, () => new DateTime(new Date(NaN))],
  [IllegalArgumentError, () => epoch.plus({ hours: 1.5 })],
  [IllegalArgumentError, () => epoch.plus(Infinity)],
  [IllegalFieldValueError, () => new DateTime(2023, 2, 29, 0, 0)],
  [ArithmeticError, () => new DateTime(8.64e15 + 1)],
  [ArithmeticError, () => new DateTime(275_761, 1, 1, 0, 0)],
  [ArithmeticError, () => epoch.plusYears(2 ** 32)],
  [ArithmeticError, () => epoch.plusMonths(1e300)],
  [ArithmeticError, () => epoch.plusDays(1e300)],
  [ArithmeticError, () => epoch.withZone("Europe/Paris").plusWeeks(-1e300)],
  [ArithmeticError, () => epoch.withYear(8_388_608 + 2024)],
  [ArithmeticError, () => new Duration(-8.64e15, 8.64e15)],
])("throws %o for %s", (type, action) => {
  expect(action).toThrow(type);
});

test("a field error carries its bounds", () => {
  expect(() => epoch.withMonthOfYear(13)).toThrow(
    expect.objectContaining({ fieldName: "monthOfYear", value: 13, lowerBound: 1, upperBound: 12 }),
  );
});

test.each(["Pacific/Kiritimati", "America/New_York", "-23:59"])("both ends of the range work in %s", (zone) => {
  for (const millis of [-8.64e15, 8.64e15]) {
    const value = new DateTime(millis, zone);
    expect(DateTime.parse(value.toJSON())).toEqual(value);
    expect(value.toLocalDateTime().toDateTime(zone)).toEqual(value);
    expect(() => value.plusMillis(Math.sign(millis))).toThrow(ArithmeticError);
  }
});

describe("the clock", () => {
  afterEach(() => {
    vi.useRealTimers();
    DateTimeUtils.setCurrentMillisSystem();
  });

  test("follows fake timers", () => {
    vi.useFakeTimers({ now: 1000 });
    expect(DateTime.now().getMillis()).toBe(1000);
    DateTimeUtils.setCurrentMillisOffset(5);
    expect(new Instant().getMillis()).toBe(1005);
  });

  test("can be stopped or replaced", () => {
    DateTimeUtils.setCurrentMillisFixed(0);
    expect([epoch.isEqualNow(), String(LocalDate.now("America/Lima"))]).toEqual([true, "1969-12-31"]);
    DateTimeUtils.setCurrentMillisProvider({ getMillis: () => 7 });
    expect(new DateTime().getMillis()).toBe(7);
  });

  test("counts Julian days from noon", () => {
    const j2000 = Date.UTC(2000, 0, 1, 12);
    expect([
      DateTimeUtils.toJulianDay(j2000),
      DateTimeUtils.toJulianDayNumber(j2000 - 1),
      DateTimeUtils.fromJulianDay(2_451_545),
    ]).toEqual([2_451_545, 2_451_545, j2000]);
  });
});
