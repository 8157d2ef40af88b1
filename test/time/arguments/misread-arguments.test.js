// Arguments that are easy to misread, and the messages that they get.

import { afterEach, expect, test } from "vitest";
import {
  DateTime,
  DateTimeZone,
  IllegalArgumentError,
  Instant,
  Interval,
  LocalDate,
  LocalTime,
  MonthDay,
  YearMonth,
} from "zonetime";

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
});

test("a sign and four digits are a year, unless they are alone and could be an offset", () => {
  expect([new LocalDate("-0800", "UTC").getYear(), LocalDate.parse("+0530").getYear()]).toEqual([-800, 530]);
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
