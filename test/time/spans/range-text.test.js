// The texts of ranges are those that PostgreSQL 15 writes.

import { expect, test } from "vitest";
import { Interval, IntervalSet, LocalDateRange, ParseError } from "zonetime";

const ends = (interval) => [interval.getStart().toISOString(), interval.getEnd().toISOString()];

test.each([
  [
    '["2027-01-15 09:00:00+01","2027-01-15 10:30:00.123456+01")',
    "2027-01-15T08:00:00.000Z",
    "2027-01-15T09:30:00.123Z",
  ],
  [
    '["1890-01-01 00:53:28+00:53:28","2027-01-15 05:30:00+05:30")',
    "1890-01-01T00:00:00.000Z",
    "2027-01-15T00:00:00.000Z",
  ],
  [
    '["0044-03-15 00:00:00+00 BC","10000-01-01 00:00:00+00")',
    "-000043-03-15T00:00:00.000Z",
    "+010000-01-01T00:00:00.000Z",
  ],
])("the tstzrange %s is read, and so is our own", (text, start, end) => {
  const interval = Interval.parse(text);
  expect([ends(interval), Interval.parse(interval.toPostgres())]).toEqual([[start, end], interval]);
});

test.each([
  ["empty", "isempty()"],
  ['["2027-01-15 09:00:00+01",)', "unbounded"],
  ['[-infinity,"2027-01-15 09:00:00+01")', "unbounded"],
  ['["2027-01-15 09:00:00+01","2027-01-15 10:00:00+01"]', "includes its start and not its end"],
  ['("2027-01-15 09:00:00+01","2027-01-15 10:00:00+01")', "includes its start and not its end"],
])("%s is refused", (text, cause) => {
  expect(() => Interval.parse(text)).toThrow(ParseError);
  expect(() => Interval.parse(text)).toThrow(cause);
  expect([Interval.tryParse(text), IntervalSet.tryParse(`{${text}}`)]).toEqual([null, null]);
});

test("white space may stand around a range, its bounds and their quotes", () => {
  expect(ends(Interval.parse(' [ " 2027-01-15 09:00:00+01 " ,\t2027-01-15T10:00Z ) '))).toEqual([
    "2027-01-15T08:00:00.000Z",
    "2027-01-15T10:00:00.000Z",
  ]);
});

test.each([
  ["[", "no bounds"],
  ["[2027-01-15)", "one bound"],
  ["[2027-01-15,2027-01-16,2027-01-17)", "three bounds"],
  ["[2027-01-15,2027-01-16", "no closing bracket"],
  ['[2027-"01-15,2027-01-16)', "a quote within a bound"],
  [`[${" ".repeat(500)},${" ".repeat(500)}`, "long runs of spaces"],
])("text that is no range is refused: %#", (text) => {
  expect(() => Interval.parse(text)).toThrow("expected a range such as [start,end)");
  expect([LocalDateRange.tryParse(text), IntervalSet.tryParse(`{${text}}`)]).toEqual([null, null]);
});

test("a tstzmultirange is read", () => {
  const set = IntervalSet.parse(
    '{["2027-01-15 08:00:00+00","2027-01-15 09:00:00+00"),["2027-01-16 08:00:00+00","2027-01-16 10:00:00+00")}',
  );
  expect([set.toDuration().getStandardHours(), IntervalSet.parse(set.toPostgres())]).toEqual([3, set]);
  expect([IntervalSet.parse("{}").isEmpty(), IntervalSet.tryParse('{"a":1}')]).toEqual([true, null]);
});

test.each([
  ["20240105/2025", "2025-01-01T00:00:00.000"],
  ["20240105/1225", "2024-12-25T00:00:00.000"],
  ["20240105T1000/2025", "2024-01-05T20:25:00.000"],
  ["20240105T1000/2099", "2099-01-01T00:00:00.000"],
])("in %s, four digits are a year only where they can be nothing else", (text, end) => {
  expect(String(Interval.parse(text).getEnd().toLocalDateTime())).toBe(end);
});
