// Expected values are Joda-Time's, where it has the method.

import { expect, test } from "vitest";
import {
  DateTime,
  DateTimeConstants,
  DateTimeFieldType,
  Duration,
  IllegalArgumentError,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  ParseError,
  YearMonth,
} from "zonetime";

const date = new LocalDate(2024, 1, 5);
const tokyo = new DateTime(0, "Asia/Tokyo");

test.each([
  ["1969-12-31", () => new LocalDate(0, "America/Lima")],
  ["09:00:00.000", () => new LocalTime(tokyo)],
  ["2024-01-05", () => new LocalDate(new LocalDateTime("2024-01-05 10:20"))],
  ["2024-01", () => new YearMonth(date)],
  ["--01-05", () => MonthDay.parse("2024-01-05")],
  ["23:59:59.999", () => LocalTime.fromMillisOfDay(-1)],
  ["2024-01-05T09:00:00.000+09:00", () => date.toDateTime(tokyo)],
  ["2024-02-01", () => date.monthOfYear().roundCeilingCopy()],
  ["2024-02-05", () => date.monthOfYear().setCopy("février", "fr")],
  ["00:00:00.000", () => new LocalTime(23, 30).hourOfDay().roundHalfCeilingCopy()],
  ["2024-01-01", () => date.startOfWeek()],
  ["2023-12-31", () => date.startOfWeek(DateTimeConstants.SUNDAY)],
  ["2024-01-05T00:00:00.000", () => new LocalDateTime(2024, 1, 5, 10, 20).startOfWeek(DateTimeConstants.FRIDAY)],
  ["--01-01", () => new MonthDay(12, 31).plusDays(1)],
  ["2024-12", () => new YearMonth(2024, 1).monthOfYear().addWrapFieldToCopy(-1)],
  ["2024-03-01T00:00:00.000Z/2024-04-01T00:00:00.000+01:00", () => new YearMonth(2024, 3).toInterval("Europe/London")],
  ["2024,1,5,3660000", () => new LocalDateTime(2024, 1, 5, 1, 1).getValues()],
])("%s from %s", (expected, make) => {
  expect(String(make())).toBe(expected);
});

test.each([
  [TypeError, () => new LocalDate(2024, 1)],
  [TypeError, () => new LocalDate(2024, 1, 5, 6)],
  [TypeError, () => new LocalDateTime(2024, 1, 5)],
  [TypeError, () => date.plus(Duration.standardDays(1))],
  [TypeError, () => date.isBefore(tokyo)],
  [ParseError, () => LocalDate.parse("2024-01-05T10:00")],
  [ParseError, () => LocalDateTime.parse("2024-01-05T10:00:00Z")],
  [ParseError, () => LocalTime.parse("1020")],
  [IllegalArgumentError, () => new LocalDate(new LocalTime(1, 2))],
  [IllegalArgumentError, () => date.get(DateTimeFieldType.hourOfDay())],
  [IllegalArgumentError, () => date.startOfWeek(0)],
  [IllegalArgumentError, () => new MonthDay(2, 29).toLocalDate(2023)],
  [IllegalArgumentError, () => new LocalTime(1, 1).hourOfDay().addNoWrapToCopy(23)],
])("throws %o for %s", (type, action) => {
  expect(action).toThrow(type);
});

test.each([2024, 50])("fields go to and from a Date's own getters in year %i, in any host zone", (year) => {
  const local = new LocalDateTime(year, 6, 15, 10, 20, 30, 40);
  const native = local.toDate();
  expect([native.getFullYear(), native.getMonth(), native.getDate(), native.getHours()]).toEqual([year, 5, 15, 10]);
  expect([LocalDateTime.fromDateFields(native), LocalDate.fromDateFields(native)]).toEqual([
    local,
    local.toLocalDate(),
  ]);
});

test.each([2 ** 24 - 1, 2 ** 31 - 1, 2 ** 53 - 1])("a time of day wraps exactly after %i hours", (hours) => {
  expect(new LocalTime(1, 0).plusHours(hours)).toEqual(new LocalTime(Number((1n + BigInt(hours)) % 24n), 0));
});
