// Puts a question to this library, in the setting in which Joda-Time answered it.

import * as zonetime from "zonetime";
import { evaluate } from "../helpers/evaluate.js";
import { NOW } from "../recorders/joda-setting.js";

export function enterSetting() {
  // Some questions make or take a Date, which goes by the host's zone.
  process.env.TZ = "America/Los_Angeles";
  zonetime.DateTimeZone.setDefault("America/Los_Angeles");
  zonetime.DateTimeUtils.setCurrentMillisFixed(NOW);
}

/** The same text as `show` in test/recorders/Joda.java. It tells more values apart than `toString` does. */
function show(value) {
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, show).join(",");
  if (value instanceof Date) return `Date ${value.getTime()}`;
  if (Object.is(value, -0)) return "-0";
  if (value?.getChronology && value.toJSON) return `${value} ${value.getChronology()}`;
  if (value?.getPeriodType) return `${value} ${value.getPeriodType()}`;
  if (value?.setCopy) return `${value} ${value.get()}`;
  return String(value);
}

export function namesIn(question) {
  const names = question.match(/\b[A-Z]\w+/g).filter((name) => name in zonetime);
  return Object.fromEntries(names.map((name) => [name, zonetime[name]]));
}

/** `{coptic 2 long}` stands for the name that the host's `Intl` gives to that month, as hosts may spell it differently. */
function withMonthNames(text) {
  return text.replace(/\{(\S+) (\d+) (long|short)\}/, (_, calendar, month, width) => {
    const monthOf = (millis, style) =>
      new Intl.DateTimeFormat("en", { calendar, month: style, timeZone: "UTC" }).format(millis);
    // The shortest month has five days.
    const days = Array.from({ length: 75 }, (_, i) => NOW + i * 5 * 86_400_000);
    return monthOf(
      days.find((millis) => monthOf(millis, "numeric") === month),
      width,
    );
  });
}

/** Gives `expected` itself if the library agrees. An error agrees when it is of the expected class, or a more exact one. */
export function answer(question, expected) {
  try {
    const actual = show(evaluate(namesIn(question), `return ${question}`));
    return actual === withMonthNames(expected) ? expected : actual;
  } catch (error) {
    if (!expected.startsWith("!")) return `!${error}`;
    // The engine throws a TypeError too, when it meets a null that nothing has checked.
    const isExpected =
      expected === "!TypeError"
        ? error instanceof TypeError && !/Cannot read|is not a function|is not iterable/.test(error.message)
        : error instanceof zonetime[expected.slice(1)];
    return isExpected ? expected : `!${error}`;
  }
}
