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

/** An error agrees when it is of the expected class, or of a more exact one. */
export function answer(question, expected) {
  try {
    return show(evaluate(namesIn(question), `return ${question}`));
  } catch (error) {
    return expected.startsWith("!") && error instanceof zonetime[expected.slice(1)] ? expected : `!${error}`;
  }
}
