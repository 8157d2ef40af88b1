// Expected values are Joda-Time's.

import { expect, test } from "vitest";
import { IllegalArgumentError, Period, PeriodFormat, PeriodFormatterBuilder, PeriodType } from "zonetime";
import { outcomeOf, REFUSED } from "../../helpers/outcomes.js";

const full = new Period(1, 2, 3, 4, 5, 6, 7, 8);
/** That period without its `count` largest units, which a format must not skip. */
const from = (count) => new Period(...full.getValues().fill(0, 0, count));
const build = (append) => append(new PeriodFormatterBuilder()).toFormatter();

test.each([
  [(b) => b.appendYears(), [full, "1"]],
  [(b) => b.appendMonths(), [from(1), "2"]],
  [(b) => b.appendWeeks(), [from(2), "3"]],
  [(b) => b.appendDays(), [from(3), "4"]],
  [(b) => b.appendHours(), [from(4), "5"]],
  [(b) => b.appendMinutes(), [from(5), "6"]],
  [(b) => b.appendSeconds(), [from(6), "7"]],
  [(b) => b.appendMillis(), [from(7), "8"]],
  [(b) => b.appendMillis3Digit(), [from(7), "008"]],
  [
    (b) => b.appendSecondsWithMillis(),
    [from(6), "7.008"],
    [Period.seconds(7), "7.000"],
    [Period.millis(-50), "-0.050"],
    [new Period(50, PeriodType.millis()), "0.050"],
  ],
  [(b) => b.appendSecondsWithOptionalMillis(), [from(6), "7.008"], [Period.seconds(7), "7"]],
  [(b) => b.minimumPrintedDigits(3).appendDays(), [Period.days(-4), "-004"]],
  [
    (b) =>
      b
        .printZeroAlways()
        .appendDays()
        .appendSuffix("d")
        .appendHours()
        .appendSuffix("h")
        .appendMinutes()
        .appendSuffix("m"),
    [Period.ZERO, "0d0h0m"],
    [Period.hours(2), "0d2h0m"],
    [new Period(0, PeriodType.time()), "0d0h0m"],
  ],
  [
    (b) =>
      b
        .printZeroIfSupported()
        .appendDays()
        .appendSuffix("d")
        .appendHours()
        .appendSuffix("h")
        .appendMinutes()
        .appendSuffix("m"),
    [Period.ZERO, "0d0h0m"],
    [Period.hours(2), "0d2h0m"],
    [new Period(0, PeriodType.time()), "0h0m"],
  ],
  [
    (b) =>
      b
        .printZeroNever()
        .appendDays()
        .appendSuffix("d")
        .appendHours()
        .appendSuffix("h")
        .appendMinutes()
        .appendSuffix("m"),
    [Period.ZERO, ""],
    [Period.hours(2), "2h"],
    [new Period(0, PeriodType.time()), ""],
  ],
  [
    (b) =>
      b
        .printZeroRarelyFirst()
        .appendDays()
        .appendSuffix("d")
        .appendHours()
        .appendSuffix("h")
        .appendMinutes()
        .appendSuffix("m"),
    [Period.ZERO, "0d"],
    [Period.hours(2), "2h"],
    [new Period(0, PeriodType.time()), "0h"],
  ],
  [
    (b) =>
      b
        .printZeroRarelyLast()
        .appendDays()
        .appendSuffix("d")
        .appendHours()
        .appendSuffix("h")
        .appendMinutes()
        .appendSuffix("m"),
    [Period.ZERO, "0m"],
    [Period.hours(2), "2h"],
    [new Period(0, PeriodType.time()), "0m"],
  ],
  [
    (b) => b.appendPrefix("day ", "days ").appendPrefix("=").appendDays().appendSuffix("x", "y").appendSuffix("!"),
    [Period.days(1), "day =1x!"],
    [Period.days(2), "days =2y!"],
  ],
  [
    (b) => b.appendDays().appendSeparator(", ", " & ").appendHours().appendSeparator(", ", " & ").appendMinutes(),
    [from(3), "4, 5 & 6"],
    [Period.days(1).withMinutes(2), "1 & 2"],
    [Period.days(1), "1"],
    [Period.minutes(1), "1"],
  ],
  [
    (b) => b.appendDays().appendSeparatorIfFieldsAfter("T").appendMinutes(),
    [from(3).withHours(0), "4T6"],
    [Period.days(1).withMinutes(2), "1T2"],
    [Period.days(1), "1"],
    [Period.minutes(1), "T1"],
  ],
  [
    (b) => b.appendDays().appendSeparatorIfFieldsBefore(";").appendMinutes(),
    [from(3).withHours(0), "4;6"],
    [Period.days(1).withMinutes(2), "1;2"],
    [Period.days(1), "1;"],
    [Period.minutes(1), "1"],
  ],
  [
    (b) => b.appendLiteral("<").append(PeriodFormat.getDefault()).appendLiteral(">"),
    [Period.days(1).withHours(2), "<1 day and 2 hours>"],
  ],
])("%s prints", (append, ...cases) => {
  expect(cases.map(([period]) => build(append).print(period))).toEqual(cases.map(([, text]) => text));
});

test.each([
  [(b) => b.appendDays(), ["-12", "P-12D"], ["+12", "P12D"], ["1234567890", "P1234567890D"]],
  [(b) => b.rejectSignedValues(true).appendDays(), ["-12", REFUSED]],
  [(b) => b.maximumParsedDigits(2).appendDays().appendHours(), ["1234", "P12DT34H"]],
  [
    (b) => b.appendSecondsWithMillis(),
    ["1.25", "PT1.250S"],
    ["-1,25", "PT-1.250S"],
    [".5", "PT0.500S"],
    [".", REFUSED],
  ],
  [(b) => b.appendSeconds(), ["1.25", REFUSED], [".5", REFUSED]],
  [(b) => b.appendDays().appendSuffix("d").appendHours().appendSuffix("h"), ["2H", "PT2H"], ["2h1d", REFUSED]],
  [(b) => b.printZeroAlways().appendDays().appendSuffix("d").appendHours().appendSuffix("h"), ["2d", REFUSED]],
  [(b) => b.appendMinutes().appendSuffix("m").appendMillis().appendSuffix("ms"), ["5ms", "PT0.005S"]],
  [(b) => b.appendPrefix("d").appendDays().appendPrefix("h").appendHours(), ["h5", "PT5H"]],
  [
    (b) => b.appendDays().appendSuffix("d").appendSeparator("/").appendHours(),
    ["1d/2", "P1DT2H"],
    ["1d", "P1D"],
    ["1d/", REFUSED],
    ["2", "PT2H"],
  ],
  [
    (b) => b.appendDays().appendSuffix("d").appendSeparatorIfFieldsAfter("T").appendHours(),
    ["1dT2", "P1DT2H"],
    ["1d2", REFUSED],
    ["1dT", REFUSED],
  ],
  [(b) => b.appendDays().appendSuffix("d").appendSeparatorIfFieldsBefore(";").appendHours(), ["1d;2", "P1DT2H"]],
  [(b) => b.appendLiteral("in ").appendDays(), ["IN 3", "P3D"], ["at 3", REFUSED]],
])("%s reads", (append, ...cases) => {
  expect(cases.map(([text]) => [text, outcomeOf(() => build(append).parsePeriod(text))])).toEqual(cases);
});

test("a suffix whose regular expression is not valid is refused by name", () => {
  expect(() => new PeriodFormatterBuilder().appendDays().appendSuffix(["["], [" days"])).toThrow(
    new IllegalArgumentError('"[" is not a valid regular expression.'),
  );
});
