// `npm run record:joda [-- QUESTIONS_PER_TOPIC]` asks the real Joda-Time seeded questions, and records its answers.
// It also lists those from which the built package differs, each with the answer that its reason leads to. Read that
// list's changes before you commit them. joda-process.js says what must be installed.

import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { DateTimeZone, TzdbProvider } from "zonetime";
import { fixturePath, fixtureText } from "../helpers/fixtures.js";
import { answer as ourAnswer, enterSetting } from "../joda-answers/answer.js";
import { makeDefaultTopics } from "./joda-default-questions.js";
import { explain, mayDiffer, REASONS } from "./joda-difference-kinds.js";
import { memberQuestions, mostTelling } from "./joda-member-questions.js";
import { askAll, HISTORY, stopJoda } from "./joda-process.js";
import { makeTopics } from "./joda-questions.js";
import { refusalOf } from "./joda-refusal-kinds.js";

const count = Number(process.argv[2] ?? 400);

/** How many questions about one subject are kept for each reason to refuse them, where the rest are mended or dropped. */
const KEPT_REFUSALS = 2;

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

/** Splits rows into those that are `answered`, with the mended forms of the others, and a few that are `refused`. */
async function sortOutRefusals(rows) {
  const [answered, refused, mended] = [[], [], []];
  const counts = new Map();
  for (const row of rows) {
    const refusal = await refusalOf(row);
    if (!refusal) answered.push(row);
    else if (refusal.mended) mended.push({ ...row, question: await refusal.mended(row) });
    if (!refusal || row.answer.startsWith("!")) continue;
    const key = `${row.subject} ${refusal.reason}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    if (counts.get(key) <= KEPT_REFUSALS) refused.push(row);
  }
  for (const row of await askJoda(mended)) if (!(await refusalOf(row))) answered.push(row);
  return { answered, refused };
}

function askTopics(topics) {
  const questionsOf = (topic) => (Array.isArray(topic) ? topic : Array.from({ length: count }, () => topic()));
  return askJoda(
    Object.entries(topics).flatMap(([subject, topic]) => questionsOf(topic).map((question) => ({ subject, question }))),
  );
}

const topics = await sortOutRefusals(await askTopics(makeTopics(HISTORY)));
const byTopic = [...topics.answered, ...topics.refused, ...(await askTopics(makeDefaultTopics(HISTORY)))];
// A few answers do for each member, but every one in a corner where the libraries may differ is kept.
const { answered, refused } = await sortOutRefusals(await askJoda(memberQuestions(HISTORY)));
const byMember = [...mostTelling(answered.filter((row) => !mayDiffer(row))), ...answered.filter(mayDiffer), ...refused];

DateTimeZone.setProvider(TzdbProvider.fromSource(fixtureText("tzdata2026f.zi.gz")));
enterSetting();
const differences = [];
for (const row of [...byTopic, ...byMember]) {
  const explained = await explain(row, ourAnswer(row.question, row.answer) !== row.answer);
  if (explained) differences.push({ ...row, ...explained });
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
const listed = REASONS.flatMap((reason) => {
  const ofKind = differences.filter((row) => row.reason === reason);
  console.log(`${ofKind.length}: ${reason}.`);
  return ofKind;
});
record("joda-differences.tsv.gz", listed, ({ reason, question, expected }) => [reason, question, expected]);
