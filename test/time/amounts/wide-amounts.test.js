// What is within the range of instants is not refused for the size of a number on the way.

import { expect, test } from "vitest";
import {
  ArithmeticError,
  DateTime,
  DateTimeFormat,
  Days,
  Hours,
  Instant,
  Interval,
  ISODateTimeFormat,
  LocalDate,
  LocalTime,
  ParseError,
  Period,
} from "zonetime";

const start = new DateTime("2026-01-01", "UTC");
const THIRTY_DAYS = 2_592_000_000;

test("an object's clock amounts may be past 32 bits", () => {
  const ends = [
    start.plus({ milliseconds: THIRTY_DAYS }),
    start.minus({ millis: -THIRTY_DAYS }),
    new Interval(start, { millis: THIRTY_DAYS }).getEnd(),
  ];
  expect(ends.map(String)).toEqual(Array(3).fill("2026-01-31T00:00:00.000Z"));
  expect(start.plus({ seconds: 2 ** 32 }).getMillis()).toBe(start.getMillis() + 2 ** 32 * 1000);
  expect(
    [new LocalTime(1, 0).plus({ millis: THIRTY_DAYS + 1 }), Days.standardDaysIn({ millis: THIRTY_DAYS })].map(String),
  ).toEqual(["01:00:00.001", "P30D"]);
});

test("a Period still holds 32 bits, and an amount must be exact", () => {
  const calls = [
    () => new Period({ millis: THIRTY_DAYS }),
    () => Period.ZERO.plus({ millis: THIRTY_DAYS }),
    () => start.plus({ hours: 1e17, minutes: -6e18 }),
  ];
  for (const call of calls) expect(call).toThrow(ArithmeticError);
});

test("the first date of the range is read by every kind of format", () => {
  const first = new LocalDate(-271_821, 4, 20);
  const formats = [
    ISODateTimeFormat.date(),
    ISODateTimeFormat.weekDate(),
    ISODateTimeFormat.ordinalDate(),
    DateTimeFormat.forPattern("G YYYY MMM d"),
  ];
  expect(formats.map((format) => format.parseLocalDate(format.print(first)))).toEqual(Array(4).fill(first));
  expect(() => formats[0].parseLocalDate("-271821-04-10")).toThrow(ArithmeticError);
});

test("fine epochs keep their millisecond at any size", () => {
  const instants = [
    Instant.ofEpochMicro(8_999_999_999_999_999),
    Instant.ofEpochNano(1_800_000_000_123_000_000),
    Instant.ofEpochNano(1_800_000_000_123_999_999n),
    Instant.ofEpochSecond(-5n),
    Instant.ofEpochMilli(5n),
  ];
  expect(instants.map((each) => each.getMillis())).toEqual([
    8_999_999_999_999, 1_800_000_000_123, 1_800_000_000_123, -5000, 5,
  ]);
  expect(() => Instant.ofEpochMicro(10n ** 19n)).toThrow(ArithmeticError);
  expect(() => Instant.ofEpochNano(NaN)).toThrow("NaN");
  expect(() => Instant.ofEpochMicro("5")).toThrow("epochMicro must be a number");
});

test("text with another unit is a ParseError", () => {
  for (const text of ["-P1D", "P1DT1H"]) expect(() => Hours.parse(text)).toThrow(ParseError);
  expect(() => Days.parse("P1DT1H")).toThrow("it has units other than days. Use Period.parse.");
});
