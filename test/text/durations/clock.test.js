import fc from "fast-check";
import { expect, test } from "vitest";
import {
  Duration,
  DurationFieldType,
  DurationFormat,
  Interval,
  ParseError,
  Period,
  UnsupportedOperationError,
} from "zonetime";
import "../../helpers/arbitraries.js";

const clock = DurationFormat.forPattern;

test.each([
  ["H:mm", { days: 1, hours: 11, minutes: 150 }, "37:30"],
  ["HH:mm", Duration.standardMinutes(-90), "-01:30"],
  ["H:mm", Duration.standardSeconds(-59), "0:00"],
  ["H:mm", Period.parse("P1WT-1M"), "167:59"],
  ["d'd' HH:mm:ss", -90_061_999, "-1d 01:01:01"],
  ["'Total:' H'h' m'm'", -3_900_000, "Total: -1h 5m"],
  ["m:ss.S", 3_723_999, "62:03.9"],
  ["s.SSSSSS", 1005, "1.005000"],
  ["H ss", 3_723_000, "1 123"],
  ["SSS", 61_000, "61000"],
])("%s prints %s", (pattern, length, text) => {
  expect(clock(pattern).print(length)).toBe(text);
});

test.each([
  ["H:mm", 60_000],
  ["HHmmss", 1000],
  ["d'd' H'h' m'm'", 60_000],
  ["m:ss.SS", 10],
  ["HH:mm:ss.SSS", 1],
  ["s.SSSSS", 1],
  ["sSSS", 1],
  ["d", 86_400_000],
])("%s reads back what it printed, to its precision", (pattern, unit) => {
  const millis = fc.oneof(fc.integer({ min: -2e5, max: 2e5 }), fc.noBias(fc.integer()), fc.maxSafeInteger());
  fc.assert(
    fc.property(millis, (length) => {
      expect(clock(pattern).parseDuration(clock(pattern).print(length)).getMillis()).toBe(length - (length % unit) + 0);
    }),
    { numRuns: 500 },
  );
});

test.each([
  ["HH:mm", "1:05", 3_900_000],
  ["H:mm", "+838:59", 50_339 * 60_000],
  ["H:mm", "\u22120:30", -1_800_000],
  ["m:ss.SSS", "1:02.5", 62_500],
])("%s reads %s", (pattern, text, millis) => {
  const format = clock(pattern);
  expect([Duration.parse(text, format), Duration.tryParse(text, format)]).toEqual(Array(2).fill(new Duration(millis)));
});

test.each([
  ["1:75", "position 2: the minutes must be under 60, not 75"],
  ["1:5", "expected 2 digits for the minutes"],
  ["1:-30", "expected 2 digits for the minutes"],
  ["1:300", "expected the end"],
  ["1.30", 'expected ":"'],
  ["", "expected a number for the hours"],
  [`${"9".repeat(20)}:00`, "too long"],
])("H:mm refuses %j", (text, cause) => {
  expect(() => clock("H:mm").parseDuration(text)).toThrow(cause);
  expect(Duration.tryParse(text, clock("H:mm"))).toBe(null);
});

test.each([
  ["hh:mm", "write H"],
  ["HH:MM", "For minutes, write m"],
  ["H min", "quote it"],
  ["H:mm H", "H comes twice"],
  ["Hm", "the minutes vary in width"],
  ["'none'", "expected one of the letters"],
])("the pattern %s is refused", (pattern, cause) => {
  expect(() => clock(pattern)).toThrow(ParseError);
  expect(() => clock(pattern)).toThrow(cause);
});

test("months have no length, and an interval is not one", () => {
  const calls = [
    () => clock("H").print({ months: 1 }),
    () => Duration.ZERO.roundedTo({ years: 1 }),
    () => Duration.ZERO.lengthIn(DurationFieldType.months()),
  ];
  for (const call of calls) expect(call).toThrow(UnsupportedOperationError);
  expect(() => clock("H").print(new Interval(0, 1))).toThrow("such as interval.toDuration()");
  expect(() => Duration.ZERO.roundedTo(-5)).toThrow("A step must be longer than zero, not PT-0.005S");
  expect(() => clock("H").withMaxUnits(1)).toThrow("use Duration.roundedTo");
});

test("parse and tryParse still serve as callbacks of map", () => {
  expect([["PT1S", "PT2S"].map(Duration.parse)[1], ["x", "PT2S"].map(Duration.tryParse)[1]]).toEqual(
    Array(2).fill(new Duration(2000)),
  );
});

test("white space around the text is ignored, and a pattern may have its own", () => {
  const minutesOf = (pattern, text) => DurationFormat.forPattern(pattern).parseDuration(text).getStandardMinutes();
  expect([minutesOf("H:mm", "\t-1:30 \n"), minutesOf(" H:mm ", " 1:30  ")]).toEqual([-90, 90]);
});
