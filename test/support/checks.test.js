import { expect, test } from "vitest";
import { runInNewContext } from "node:vm";
import * as checks from "../../src/support/checks.js";
import { thrown } from "../helpers/thrown.js";

const { describe, isPlainObject, optionalChoice, requireBetween, requireInt32, requireInteger, typeError } = checks;

test.each([
  ["a\n", '"a\\n"'],
  ["x".repeat(60), `"${"x".repeat(60)}"`],
  ["x".repeat(61), `"${"x".repeat(60)}..."`],
  [5n, "5n"],
  [null, "null"],
  ["a\x1b\x7f\x9b\u2028\u2029é", '"a\\u001b\\u007f\\u009b\\u2028\\u2029é"'],
  [Symbol("\n"), "Symbol(\\u000a)"],
  [{ constructor: { name: `\x1b${"x".repeat(100)}` } }, `an instance of \\u001b${"x".repeat(59)}...`],
  [{ constructor: { name: {} } }, "an instance of Object"],
  [new Map(), "an instance of Map"],
  [Object.create(null), "an instance of Object"],
  [{ [Symbol.toStringTag]: "Temporal.PlainDate" }, "an instance of Temporal.PlainDate"],
])("a message shows value %# as it should", (value, text) => {
  expect(describe(value)).toBe(text);
});

test.each([
  [() => requireInteger(1.5, "n"), "IllegalArgumentError: n must be a whole number, not 1.5."],
  [() => requireInteger("1", "n"), 'TypeError: n must be a number, not "1".'],
  [() => checks.requireNumber("1", "n"), 'TypeError: n must be a number, not "1".'],
  [() => requireBetween(0, "n", 1, 7), "IllegalFieldValueError: n must be from 1 to 7, not 0."],
  [() => requireBetween(8, "n", 1, 7), "IllegalFieldValueError: n must be from 1 to 7, not 8."],
  [() => requireBetween(1.5, "n", 1, 7), "IllegalArgumentError: n must be a whole number, not 1.5."],
  [() => requireBetween(2n, "n", 1, 7), "TypeError: n must be a number, not 2n."],
  [
    () => requireInt32(2 ** 31, "days"),
    "ArithmeticError: 2147483648 days do not fit a period's 32-bit field. Use a Duration or a larger unit.",
  ],
  [() => checks.requireString(1, "s"), "TypeError: s must be a string, not 1."],
  [() => checks.requireBoolean(1, "b"), "TypeError: b must be true or false, not 1."],
  [() => checks.requireText(1), "TypeError: text must be a string, not 1."],
  [
    () => checks.requireText("x".repeat(1025), "pattern"),
    `ParseError: Cannot parse "${"x".repeat(60)}..." at position 1024: the pattern is longer than 1024 characters.`,
  ],
  [() => checks.requireRecord(1, "o", ["a", "b"]), "TypeError: o must be an object with any of a, b, not 1."],
  [() => checks.requireRecord({ c: 1 }, "o", ["a", "b"]), 'TypeError: A key of o must be one of a, b, not "c".'],
  [() => optionalChoice("c", "o", ["a", "b"]), 'IllegalArgumentError: o must be one of a, b, not "c".'],
  [
    () => optionalChoice(null, "o", ["a"]),
    "TypeError: o must be a string, not null. Check for null first, or leave an optional argument out.",
  ],
  [() => checks.itemAt(["a", "b"], 2), "IllegalFieldValueError: index must be from 0 to 1, not 2."],
  [() => checks.requireEntries([], "t"), "TypeError: t must be an object or a Map, not an instance of Array."],
])("refusal %# says: $1", (action, message) => {
  expect(thrown(action)).toBe(message);
});

test("what is just within a limit passes, and -0 becomes 0", () => {
  expect([requireInteger(-0), requireBetween(-0, "n", 0, 0), requireInt32(-(2 ** 31))]).toEqual([0, 0, -(2 ** 31)]);
  expect(checks.requireText("x".repeat(1024))).toHaveLength(1024);
  expect([optionalChoice(undefined, "o", []), optionalChoice("a", "o", ["a"])]).toEqual([undefined, "a"]);
  expect([{ a: 1 }, new Map([["a", 1]])].map(checks.requireEntries)).toEqual([[["a", 1]], [["a", 1]]]);
});

test("a plain object may come from another realm, or have no prototype", () => {
  expect([{}, Object.create(null), runInNewContext("({})")].map(isPlainObject)).toEqual([true, true, true]);
  expect([null, "a", [], new Date(0), () => {}].some(isPlainObject)).toBe(false);
  expect([checks.hasMethods([], "map", "join"), checks.hasMethods([], "map", "length")]).toEqual([true, false]);
});

test.each([
  [{ isLuxonDateTime: true }, "Luxon value with new DateTime(value.toJSDate(), value.zoneName)"],
  [{ isLuxonDuration: true }, "Luxon value with Period.parse(value.toISO())"],
  [{ isLuxonInterval: true }, "Luxon value with Interval.parse(value.toISO())"],
  [{ _isAMomentObject: true }, "Moment value with new DateTime(value.toDate(), zone)"],
  [{ $d: 0 }, "Day.js value with new DateTime(value.toDate(), zone)"],
  [{ $d: 0, humanize() {} }, "Moment or Day.js duration with Period.parse(value.toISOString())"],
])("%j gets advice on how to convert it", (value, advice) => {
  expect(typeError("It", "ours", value).message).toBe(
    `It must be ours, not an instance of Object. Convert a ${advice}.`,
  );
});

test("a class of another library with one of our names is called that", () => {
  class LocalDate {}
  expect(typeError("It", "a LocalDate, or text", new LocalDate()).message).toBe(
    "It must be a LocalDate, or text, not another library's LocalDate.",
  );
});
