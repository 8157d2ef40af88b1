import { beforeAll, describe, expect, test } from "vitest";
import { DateTime, DateTimeZone, Duration, IllegalArgumentError, Interval, Months, ParseError } from "zonetime";

beforeAll(() => DateTimeZone.setDefault("America/Los_Angeles"));

// Joda-Time gives the first three.
test.each([
  ["parse", "2024-01-01/P1D", "2024-01-01T00:00:00.000-08:00/2024-01-02T00:00:00.000-08:00"],
  ["parse", "2024-01-01T00:00Z/2024-01-02T00:00+01:00", "2023-12-31T16:00:00.000-08:00/2024-01-01T15:00:00.000-08:00"],
  ["parseWithOffset", "P1D/2024-01-02T00:00+01:00", "2024-01-01T00:00:00.000+01:00/2024-01-02T00:00:00.000+01:00"],
  [
    "parse",
    "2024-03-30T12:00[Europe/Paris]/2024-03-31T12:00",
    "2024-03-30T12:00:00.000+01:00/2024-03-31T12:00:00.000+02:00",
  ],
])("%s(%j)", (method, text, expected) => {
  expect(String(Interval[method](text))).toBe(expected);
});

test("bad intervals are refused", () => {
  for (const text of ["2024", "P1D/P1D", "2024/2025/2026"]) expect(() => Interval.parse(text)).toThrow(ParseError);
  expect(() => new Interval(1, 0)).toThrow(/before its start/);
  expect(() => new Interval(0)).toThrow(TypeError);
});

describe("stepBy", () => {
  const steps = (start, length, step, pattern) =>
    [...new Interval(start, length).stepBy(step)].map((each) => each.toString(pattern));

  test("month ends do not drift, and the end is left out", () => {
    expect(steps(new DateTime(2024, 1, 31, 0, 0), { months: 4 }, Months.ONE, "MM-dd")).toEqual([
      "01-31",
      "02-29",
      "03-31",
      "04-30",
    ]);
  });

  test("a gap moves only its own step, and a duration is elapsed time", () => {
    const start = new DateTime(2024, 3, 9, 2, 30);
    expect(steps(start, { days: 3 }, { days: 1 }, "HH:mm")).toEqual(["02:30", "03:30", "02:30"]);
    expect(steps(start, { days: 3 }, Duration.standardDays(1), "HH:mm")).toEqual(["02:30", "03:30", "03:30"]);
  });

  test("it is lazy, can be iterated again, and stops at the end of the range", () => {
    const iterable = new Interval(0, 8.64e15).stepBy({ millis: 1 });
    const [[first], [again, second]] = [iterable, iterable];
    expect([first, again, second].map((each) => each.getMillis())).toEqual([0, 0, 1]);
    expect([...new Interval(0, 8.64e15).stepBy({ years: 200_000 })]).toHaveLength(2);
  });

  test.each([{}, { days: -1 }, { months: 1, days: -31 }])("a step of %j is refused", (step) => {
    expect(() => new Interval(0, 1).stepBy(step)).toThrow(IllegalArgumentError);
  });
});
