// Arguments that fit more than one overload.

import { afterEach, expect, test } from "vitest";
import { inspect } from "node:util";
import {
  DateTime,
  DateTimeFieldType,
  DateTimeUtils,
  Duration,
  DurationFieldType,
  Interval,
  LocalDate,
  LocalTime,
  Period,
  PeriodType,
} from "zonetime";
import { thrown } from "../../helpers/thrown.js";

const DAY = 86_400_000;

afterEach(() => DateTimeUtils.setCurrentMillisSystem());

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

test("fields and units are told apart, and must not be null", () => {
  const date = new LocalDate(2024, 3, 9);
  expect([date.indexOf(DateTimeFieldType.monthOfYear()), date.indexOf(null)]).toEqual([1, -1]);
  expect(thrown(() => date.get(null))).toBe("IllegalArgumentError: The field must not be null.");
  expect(thrown(() => date.withFieldAdded(null, 1))).toBe("IllegalArgumentError: The unit must not be null.");
  expect(date.monthOfYear().getDifference(new LocalDate(2023, 12, 10))).toBe(2);
  expect(inspect(DurationFieldType.days())).toBe("DurationFieldType(days)");
});
