import { beforeAll, expect, test } from "vitest";
import { fixtureRows } from "../helpers/fixtures.js";
import { answer, enterSetting } from "./answer.js";

/** The questions on which this library differs from Joda-Time, each with its reason. */
const DIFFERENCES = new Map(fixtureRows("joda-differences.tsv.gz").map(([reason, question]) => [question, reason]));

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
    groups.get(group).push({ question, expected, listedAs: DIFFERENCES.get(question) });
  }

  beforeAll(enterSetting);

  test.each([...groups.keys()])("differs from Joda-Time on %s exactly where the list says", (group) => {
    const wrong = groups
      .get(group)
      .map((row) => ({ ...row, actual: answer(row.question, row.expected) }))
      .filter(({ expected, actual, listedAs }) => (actual !== expected) !== (listedAs !== undefined));
    expect(wrong).toEqual([]);
  });
}
