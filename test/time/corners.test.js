// Forms of arguments and of text that few programs use.

import { afterEach, expect, test } from "vitest";
import { inspect } from "node:util";
import * as zonetime from "zonetime";
import { thrown } from "../helpers/thrown.js";

const { DateTime, DateTimeFieldType, DateTimeFormat, DateTimeUtils, DateTimeZone, Duration, DurationFieldType } =
  zonetime;
const { GJChronology, Instant, Interval, ISOChronology, LocalDate, LocalDateTime, LocalTime, MonthDay } = zonetime;
const { Period, PeriodType, YearMonth, ZoneInfoDateTimeZone } = zonetime;

const DAY = 86_400_000;

afterEach(() => DateTimeUtils.setCurrentMillisSystem());

test.each([
  [DateTime, "2024-03-09T14:05:00.000Z"],
  [Instant, "2024-03-09T14:05:00.000Z"],
  [LocalDateTime, "2024-03-09T14:05:00.000"],
  [LocalDate, "2024-03-09"],
  [LocalTime, "14:05:00.000"],
  [YearMonth, "2024-03"],
  [MonthDay, "--03-09"],
])("class %# reads text by a formatter as %s", (Class, text) => {
  const formatter = DateTimeFormat.forPattern("d/M/yyyy H.mm").withZoneUTC();
  expect([Class.parse("9/3/2024 14.05", formatter), Class.tryParse("9/3/2024 14.05", formatter)]).toEqual([
    Class.parse(text),
    Class.parse(text),
  ]);
});

test.each([
  ["2024-01-05T", "2024-01-05T00:00:00.000Z"],
  ["2024-01-05T+01", "2024-01-04T23:00:00.000Z"],
  ["2024-W02", "2024-01-08T00:00:00.000Z"],
  ["2024W023", "2024-01-10T00:00:00.000Z"],
  ["+0120240105", "12024-01-05T00:00:00.000Z"],
  ["-000001060", "-0001-03-01T00:00:00.000Z"],
  ["2024-01-05T10:20+010203004", "2024-01-05T09:17:56.996Z"],
  ["2024-01-05T10:20+01:02:03.5", "2024-01-05T09:17:56.500Z"],
  ["2024-01-05T10:20:30-23:59", "2024-01-06T10:19:30.000Z"],
  ["\u00a02024-01-05\u3000", "2024-01-05T00:00:00.000Z"],
  // Temporal writes Monrovia's -00:44:30 as -00:45. With seconds, an offset means what it says.
  ["1970-01-01T00:00-00:45[Africa/Monrovia]", "1970-01-01T00:44:30.000Z"],
  ["1970-01-01T00:00-00:45:00[Africa/Monrovia]", "1970-01-01T00:45:00.000Z"],
])("%j is %s", (text, instant) => {
  expect(String(new Instant(text))).toBe(instant);
});

test.each([
  "2024010W01",
  "2024-01-05é",
  "2024-01-05T10:20:30+24:00",
  "2024-01-05T10:20:30+01:60",
  "2024-01-05T10:20:30.",
  "2024-01-05T10:20:30*01:00",
])("%s is refused", (text) => expect(thrown(() => new Instant(text))).toMatch(/^ParseError/));

test.each([
  ["2024-03-31T01:30+01:00", 'which skips that time. Pass { offset: "use" }'],
  ["2024-10-27T01:30+02:00", 'which is at +01:00 or +00:00 then. Pass { offset: "use" }'],
])("%s does not fit London, %s", (start, cause) => {
  const text = `${start}[Europe/London]`;
  expect(thrown(() => DateTime.parse(text, { offset: "reject" }))).toBe(
    `IllegalArgumentError: The offset ${start.slice(-6)} in "${text}" does not fit Europe/London, ${cause} to keep the instant, or "ignore" for the local time.`,
  );
  expect(() => new DateTime(text.replace("[", "[!"))).toThrow('Pass DateTime.parse { offset: "use" }');
});

test("text without an offset is in the default zone for parse, and in UTC for Instant's constructor", () => {
  DateTimeZone.setDefault("Asia/Tokyo");
  expect([Instant.parse("1970-01-01T09:00").getMillis(), new Instant("1970-01-01T00:00").getMillis()]).toEqual([0, 0]);
});

test("a lone string is a zone if it is an ID, and otherwise text", () => {
  DateTimeUtils.setCurrentMillisFixed(0);
  const texts = ["Japan", "Asia/Tokyo", "+09:00", "+0900", "+9", "T09:00"];
  expect(texts.map((text) => String(new LocalTime(text)))).toEqual(Array(6).fill("09:00:00.000"));
  expect(
    [() => new DateTime("Mars/Base"), () => new DateTime("soon")].map(thrown).map((text) => text.split(":")[0]),
  ).toEqual(["UnknownZoneError", "ParseError"]);
});

test("two ends that are both the present are the same moment", () => {
  let ticks = 0;
  DateTimeUtils.setCurrentMillisProvider(() => (ticks += DAY));
  expect([new Period(null, null), new Duration(null, null), new Interval(null, null).toDuration()].map(String)).toEqual(
    Array(3).fill("PT0S"),
  );
});

test("null after an instant, or before a type, is the present", () => {
  DateTimeUtils.setCurrentMillisFixed(2 * DAY);
  const start = new DateTime(0, "UTC");
  const periods = [
    new Period(start, null),
    new Period(new Date(0), null),
    new Period(0, null, PeriodType.hours()),
    new Duration(DAY).toPeriodTo(null, PeriodType.hours()),
    new Period(1000, null),
  ];
  expect(periods.map(String)).toEqual(["P2D", "P2D", "PT48H", "PT24H", "PT1S"]);
  expect(() => new Period(start.toLocalDate(), null)).toThrow("Both ends must be instants");
});

test("an interval's text may have a zone after it, and nothing more", () => {
  expect(new Interval("1970-01-01T00:00Z/PT1H", "Asia/Tokyo").toString("H")).toBe("9/10");
  expect(() => new Interval("1970-01-01T00:00Z/PT1H", "UTC", "UTC")).toThrow();
});

test("offsets are printed to the millisecond, in any year", () => {
  const offsetsIn = (year) =>
    [-1, 0, 1, 1000, 19_800_000].map((offset) =>
      String(new DateTime(year, 6, 1, 0, 0, DateTimeZone.forOffsetMillis(offset))).replace(/^.*T.{12}/, ""),
    );
  const expected = ["-00:00:00.001", "Z", "+00:00:00.001", "+00:00:01", "+05:30"];
  expect([0, 1, 999, 2024, 9999, 10_000].map(offsetsIn)).toEqual(Array(6).fill(expected));
});

test("an interval's stored form names even a bare offset", () => {
  expect(new Interval(0, 0, "+01:00").toJSON().split("/")).toEqual(
    Array(2).fill("1970-01-01T01:00:00.000+01:00[+01:00]"),
  );
  const dayAhead = ZoneInfoDateTimeZone.fromPosix("FAR-24");
  expect(new Interval(0, 0, dayAhead).toJSON().split("/")).toEqual(Array(2).fill("1970-01-01T00:00:00.000Z[UTC]"));
  expect(new DateTime(0, dayAhead).toJSON()).toBe("1970-01-01T00:00:00.000Z");
});

test("a duration has an order, and has days only in a zone without changes", () => {
  expect([new Duration(9) < new Duration(10), +new Duration(9)]).toEqual([true, 9]);
  const periodIn = (zone) => String(new Duration(DAY).toPeriod(ISOChronology.getInstance(zone)));
  expect(["UTC", "Europe/Paris"].map(periodIn)).toEqual(["P1D", "PT24H"]);
});

test("a period may have undefined amounts, or no units at all", () => {
  expect(String(new Period({ days: undefined, hours: 1 }))).toBe("PT1H");
  expect(String(new Period(null, PeriodType.days().withDaysRemoved()))).toBe("PT0S");
});

test("fields and units are told apart, and must not be null", () => {
  const date = new LocalDate(2024, 3, 9);
  expect([date.indexOf(DateTimeFieldType.monthOfYear()), date.indexOf(null)]).toEqual([1, -1]);
  expect(thrown(() => date.get(null))).toBe("IllegalArgumentError: The field must not be null.");
  expect(thrown(() => date.withFieldAdded(null, 1))).toBe("IllegalArgumentError: The unit must not be null.");
  expect(date.monthOfYear().getDifference(new LocalDate(2023, 12, 10))).toBe(2);
  expect(inspect(DurationFieldType.days())).toBe("DurationFieldType(days)");
});

test("the other era of year 0 is year 1, and a month and day may have one digit each", () => {
  expect([new LocalDate(0, 3, 9).withEra(1), MonthDay.parse("--3-9")].map(String)).toEqual(["0001-03-09", "--03-09"]);
});

test("a date that the cutover skipped is read on the side that the value comes from, as in Joda-Time", () => {
  const on = (month, day) => new LocalDate(1582, month, day, GJChronology.getInstanceUTC());
  expect([on(9, 10).plusMonths(1), on(11, 10).minusMonths(1)].map(String)).toEqual(["1582-10-20", "1582-09-30"]);
  expect([on(10, 1).dayOfMonth().getMaximumValue(), on(10, 20).dayOfMonth().getMinimumValue()]).toEqual([4, 15]);
  expect(thrown(() => on(11, 10).withMonthOfYear(10))).toBe(
    "IllegalFieldValueError: monthOfYear cannot be 10 here: the calendar has no such date.",
  );
});
