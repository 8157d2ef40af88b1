// Puts a recorded question to this library, in the setting in which Joda-Time answered it.

import { beforeAll, expect, test } from "vitest";
import * as zonetime from "zonetime";
import { evaluate } from "../helpers/evaluate.js";
import { fixtureRows } from "../helpers/fixtures.js";
import { NOW } from "../tools/joda-setting.js";

const { DateTimeUtils, DateTimeZone } = zonetime;

/** The same text as `show` in test/tools/Joda.java. It tells more values apart than `toString` does. */
function show(value) {
  if (Array.isArray(value)) return value.map(show).join(",");
  if (value instanceof Date) return `Date ${value.getTime()}`;
  if (Object.is(value, -0)) return "-0";
  if (value?.getChronology && value.toJSON) return `${value} ${value.getChronology()}`;
  if (value?.getPeriodType) return `${value} ${value.getPeriodType()}`;
  if (value?.setCopy) return `${value} ${value.get()}`;
  return String(value);
}

/** An error agrees when it is of Joda-Time's class, or of a more exact one. */
function answer(question, expected) {
  try {
    return show(evaluate(namesIn(question), `return ${question}`));
  } catch (error) {
    return expected.startsWith("!") && error instanceof zonetime[expected.slice(1)] ? expected : `!${error}`;
  }
}

export function namesIn(question) {
  const names = question.match(/\b[A-Z]\w+/g).filter((name) => name in zonetime);
  return Object.fromEntries(names.map((name) => [name, zonetime[name]]));
}

/** One test for each group of a fixture's rows, which are a subject, a question and its answer. */
export function testRecordedAnswers(fixture, groupOf = (subject) => subject) {
  const groups = new Map();
  for (const [subject, question, expected] of fixtureRows(fixture)) {
    const group = groupOf(subject);
    if (!groups.has(group)) groups.set(group, []);
    groups.get(group).push({ question, expected });
  }

  beforeAll(() => {
    DateTimeZone.setDefault("America/Los_Angeles");
    DateTimeUtils.setCurrentMillisFixed(NOW);
  });

  test.each([...groups.keys()])("gives Joda-Time's recorded answers on %s", (group) => {
    const differences = groups
      .get(group)
      .map((row) => ({ ...row, actual: answer(row.question, row.expected) }))
      .filter(({ expected, actual }) => actual !== expected);
    expect(differences).toEqual([]);
  });
}
