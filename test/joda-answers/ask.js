import { beforeAll, expect, test } from "vitest";
import { fixtureRows } from "../helpers/fixtures.js";
import { answer, enterSetting } from "./answer.js";

/** The questions on which this library differs from Joda-Time, each with its reason and the answer that follows from it. */
const DIFFERENCES = new Map(
  fixtureRows("joda-differences.tsv.gz").map(([reason, question, expected]) => [question, { reason, expected }]),
);

/** The rows of a fixture on which both libraries agree. */
export function agreedRows(fixture) {
  return fixtureRows(fixture).filter(([, question]) => !DIFFERENCES.has(question));
}

/** One test for each group of a fixture's rows, which are a subject, a question and its answer. */
export function testRecordedAnswers(fixture, groupOf = (subject) => subject) {
  const groups = new Map();
  for (const [subject, question, expected] of fixtureRows(fixture)) {
    const group = groupOf(subject);
    if (!groups.has(group)) groups.set(group, []);
    groups.get(group).push({ question, expected, ...DIFFERENCES.get(question) });
  }

  beforeAll(enterSetting);

  test.each([...groups.keys()])(
    "gives Joda-Time's answers on %s, or those that the list of differences has",
    (group) => {
      const wrong = groups
        .get(group)
        .map((row) => ({ ...row, actual: answer(row.question, row.expected) }))
        .filter(({ expected, actual }) => actual !== expected);
      expect(wrong).toEqual([]);
    },
  );
}
