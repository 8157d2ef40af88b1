import { beforeAll, expect, test } from "vitest";
import * as zonetime from "zonetime";
import { fixtureRows } from "../helpers/fixtures.js";
import { evaluate } from "../helpers/evaluate.js";

const rows = fixtureRows("joda-answers.tsv.gz");

/** An error agrees when it is of Joda-Time's class, or of a more exact one. */
function answer(question, expected) {
  try {
    return String(evaluate(zonetime, `return ${question}`));
  } catch (error) {
    return expected.startsWith("!") && error instanceof (zonetime[expected.slice(1)] ?? Error) ? expected : `!${error}`;
  }
}

beforeAll(() => zonetime.DateTimeZone.setDefault("America/Los_Angeles"));

test.each([...new Set(rows.map(([topic]) => topic))])("gives Joda-Time's recorded answers on %s", (topic) => {
  const questions = rows.filter((row) => row[0] === topic);
  const differences = questions
    .map(([, question, expected]) => ({ question, expected, actual: answer(question, expected) }))
    .filter(({ expected, actual }) => actual !== expected);
  expect(differences).toEqual([]);
});
