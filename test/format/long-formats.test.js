// Formats of this size would take minutes, or overflow the stack, if any step were quadratic or recursive.

import { expect, test } from "vitest";
import { DateTime, DateTimeFormatterBuilder, Period, PeriodFormatterBuilder } from "zonetime";

const COUNT = 100_000;

function repeat(builder, append) {
  for (let i = 0; i < COUNT; i++) append(builder);
  return builder;
}

test("a period format of many fields and separators is built, prints and parses", () => {
  const format = repeat(new PeriodFormatterBuilder(), (builder) =>
    builder.appendDays().appendSuffix("d").appendSeparator(","),
  ).toFormatter();
  expect([format.print({ days: 1 }).length, format.print(Period.ZERO)]).toEqual([COUNT * 3 - 1, "0d"]);
  expect(format.parsePeriod("1d,2d")).toEqual(Period.days(2));
});

test("so is one whose affix has many parts", () => {
  const builder = new PeriodFormatterBuilder().appendDays();
  for (let i = 0; i < 500; i++) builder.appendSuffix("a", "b");
  const format = builder.toFormatter();
  expect(
    repeat(builder, () => builder.appendSuffix("c"))
      .toFormatter()
      .print({ days: 1 }),
  ).toHaveLength(501 + COUNT);
  expect(format.parsePeriod(format.print({ days: 2 }))).toEqual(Period.days(2));
});

test("the parts of an affix are matched together", () => {
  const format = new PeriodFormatterBuilder().appendDays().appendSuffix("a", "ab").appendSuffix("bc").toFormatter();
  expect(["1abc", "2abbc"].map((text) => format.parsePeriod(text).getDays())).toEqual([1, 2]);
});

test("a date format of many patterns is built, prints and parses", () => {
  const format = repeat(new DateTimeFormatterBuilder(), (builder) => builder.appendPattern("dd HH:mm ")).toFormatter();
  expect(format.print(new DateTime(0, "UTC"))).toBe("01 00:00 ".repeat(COUNT));
  expect(() => format.parseDateTime("01 00:00 ")).toThrow("position 9");
});
