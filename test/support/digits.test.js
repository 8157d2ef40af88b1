import { expect, test } from "vitest";
import { clockMillis, digitAt, formatClock, formatOffset, fractionMillis, pad } from "../../src/support/digits.js";

test("zeros go after a minus sign", () => {
  expect([pad(0, 2), pad(7, 3), pad(-7, 3), pad(1234, 2)]).toEqual(["00", "007", "-007", "1234"]);
});

test.each([
  [[3_600_000], "01:00"],
  [[3_723_000], "01:02:03"],
  [[3_723_004], "01:02:03.004"],
  [[3_600_004, ""], "010000004"],
  [[3_600_000, ":", 1], "01"],
  [[3_600_000, ":", 4], "01:00:00.000"],
  [[3_723_004, ":", 1, 2], "01:02"],
])("the clock for %j is %s", (args, text) => {
  expect(formatClock(...args)).toBe(text);
});

test("an offset always has a sign", () => {
  expect([0, 19_800_000, -1_521_000].map((millis) => formatOffset(millis))).toEqual(["+00:00", "+05:30", "-00:25:21"]);
});

test("reading a clock, a digit and a fraction", () => {
  const clocks = [["1"], ["1", "2", "3"], ["0", "0", "0", "5"], ["0", "0", "0", "12399"]];
  expect(clocks.map((parts) => clockMillis(...parts))).toEqual([3_600_000, 3_723_000, 500, 123]);
  expect([0, 1, 2, 3, 4].map((position) => digitAt("/09:", position))).toEqual([-1, 0, 9, -1, -1]);
  expect(digitAt(" ", 0)).toBe(-1);
  expect([fractionMillis("7.257", 2, 4, 3_600_000), fractionMillis("9".repeat(40), 0, 40, 1000)]).toEqual([
    900_000, 999,
  ]);
});
