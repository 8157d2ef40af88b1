// `npm run record:joda [-- QUESTIONS_PER_TOPIC]` asks the real Joda-Time seeded questions, and records its answers.
// It also lists those from which the built package differs, each with the answer that its reason leads to. Read that
// list's changes before you commit them. joda-process.js says what must be installed.

import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { DateTimeZone, TzdbProvider } from "zonetime";
import { fixturePath, fixtureText } from "../helpers/fixtures.js";
import { answer as ourAnswer, enterSetting } from "../joda-answers/answer.js";
import { DIFFERENCE_KINDS, explain, mayDiffer } from "./joda-difference-kinds.js";
import { memberQuestions, mostTelling } from "./joda-member-questions.js";
import { askAll, HISTORY, stopJoda } from "./joda-process.js";
import { makeTopics } from "./joda-questions.js";

const count = Number(process.argv[2] ?? 400);

/** Leaves out what Joda-Time lacks, and what it refuses only by a null pointer or the like. */
async function askJoda(rows) {
  const replies = await askAll(rows.map(({ question }) => question));
  return rows
    .map((row, i) => ({ ...row, ...replies[i] }))
    .filter(({ answer }) => !["?", "!Throwable"].includes(answer));
}

function record(name, rows, cellsOf) {
  const text = rows.map((row) => `${cellsOf(row).join("\t")}\n`).join("");
  writeFileSync(fixturePath(name), gzipSync(text, { level: 9 }));
  console.log(`Recorded ${rows.length} rows in ${name}.`);
}

const byTopic = await askJoda(
  Object.entries(makeTopics(HISTORY)).flatMap(([subject, ask]) =>
    (Array.isArray(ask) ? ask : Array.from({ length: count }, () => ask())).map((question) => ({ subject, question })),
  ),
);
// A few answers do for each member, but every one in a corner where the libraries may differ is kept.
const asked = await askJoda(memberQuestions(HISTORY));
const byMember = [...mostTelling(asked.filter((row) => !mayDiffer(row))), ...asked.filter(mayDiffer)];

DateTimeZone.setProvider(TzdbProvider.fromSource(fixtureText("tzdata2026f.zi.gz")));
enterSetting();
const differences = [];
for (const row of [...byTopic, ...byMember]) {
  if (ourAnswer(row.question, row.answer) !== row.answer) differences.push({ ...row, ...(await explain(row)) });
}
stopJoda();

const faults = differences.filter(({ question, expected }) => !expected || ourAnswer(question, expected) !== expected);
for (const { question, answer, reason, expected } of faults) {
  console.error(`${question}\n  Joda-Time: ${answer}\n  zonetime: ${ourAnswer(question, answer)}`);
  if (reason) console.error(`  expected: ${expected} (${reason})`);
}
if (faults.length > 0)
  throw new Error(`${faults.length} differences do not follow from a reason. Fix them, or give them one.`);

record("joda-answers.tsv.gz", byTopic, ({ subject, question, answer }) => [subject, question, answer]);
record("joda-members.tsv.gz", byMember, ({ subject, question, answer }) => [subject, question, answer]);
const listed = Object.keys(DIFFERENCE_KINDS).flatMap((reason) => {
  const ofKind = differences.filter((row) => row.reason === reason);
  console.log(`${ofKind.length}: ${reason}.`);
  return ofKind;
});
record("joda-differences.tsv.gz", listed, ({ reason, question, expected }) => [reason, question, expected]);
