// Arguments that fit more than one overload.

import { afterEach, expect, test } from "vitest";
import { inspect } from "node:util";
import {
  DateTime,
  DateTimeFieldType,
  DateTimeUtils,
  DateTimeZone,
  DurationFieldType,
  Interval,
  LocalDate,
  LocalTime,
  LocalDateTime,
  MonthDay,
  ParseError,
  YearMonth,
  ISOChronology,
} from "zonetime";

afterEach(() => DateTimeUtils.setCurrentMillisSystem());

test.each([DateTime, LocalDate, LocalDateTime, LocalTime, YearMonth, MonthDay])(
  "to %o, a lone string is never a zone",
  (Class) => {
    for (const id of ["Turkey", "Asia/Tokyo", "UTC", "+09:00", "+0900", "-0800", "local"]) {
      expect(() => new Class(id)).toThrow(ParseError);
      expect(() => new Class(id)).toThrow(`use ${Class.name}.now("${id}")`);
    }
    expect(() => new Class("Mars/Base")).toThrow(ParseError);
  },
);

test("a lone zone or chronology means the present there", () => {
  DateTimeUtils.setCurrentMillisFixed(0);
  const zones = [DateTimeZone.forID("Japan"), ISOChronology.getInstance("Japan")];
  expect(zones.map((zone) => `${new LocalTime(zone)} ${new DateTime(zone)}`)).toEqual(
    Array(2).fill("09:00:00.000 1970-01-01T09:00:00.000+09:00"),
  );
});

test("an interval's text may have a zone after it, and nothing more", () => {
  expect(new Interval("1970-01-01T00:00Z/PT1H", "Asia/Tokyo").toString("H")).toBe("9/10");
  expect(() => new Interval("1970-01-01T00:00Z/PT1H", "UTC", "UTC")).toThrow();
});

test("fields and units are told apart", () => {
  const date = new LocalDate(2024, 3, 9);
  expect(date.indexOf(DateTimeFieldType.monthOfYear())).toBe(1);
  expect(date.monthOfYear().getDifference(new LocalDate(2023, 12, 10))).toBe(2);
  expect(inspect(DurationFieldType.days())).toBe("DurationFieldType(days)");
});
