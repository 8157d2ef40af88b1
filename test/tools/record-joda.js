// `npm run record:joda [-- QUESTIONS_PER_TOPIC]` asks the real Joda-Time seeded questions, and records its answers.
// It also lists those from which the built package differs. Read that list's changes before you commit them.
// It needs Java 17, zic, zdump, and Joda-Time's jar: Debian's libjoda-time-java, or the one in JODA_JAR.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { DateTimeZone, TzdbProvider } from "zonetime";
import { fixturePath, fixtureText, temporaryFolder } from "../helpers/fixtures.js";
import { zdump, zic } from "../helpers/zic.js";
import { answer as ourAnswer, enterSetting } from "../joda/answer.js";
import { DIFFERENCE_KINDS } from "./joda-difference-kinds.js";
import { memberQuestions, mostTelling } from "./joda-member-questions.js";
import { makeTopics } from "./joda-questions.js";
import { NOW, ZONES } from "./joda-setting.js";

const count = Number(process.argv[2] ?? 400);
const folder = temporaryFolder();
zic(fixtureText("tzdata2026f.zi.gz"), folder);
const history = new Map(ZONES.map((id) => [id, zdump(join(folder, id))]));
const table = join(folder, "zones.tsv");
const rowsOf = ([id, states]) =>
  states.map(({ millis, offset, name }) => `${id}\t${millis ?? "-"}\t${offset}\t${name}\n`);
writeFileSync(table, [...history].flatMap(rowsOf).join(""));

/** Leaves out what Joda-Time lacks, and what it refuses only by a null pointer or the like. */
function askJoda(rows) {
  const jar = process.env.JODA_JAR ?? "/usr/share/java/joda-time.jar";
  const program = fileURLToPath(new URL("Joda.java", import.meta.url));
  const lines = execFileSync("java", ["-Duser.timezone=America/Los_Angeles", "-cp", jar, program, table, NOW], {
    input: rows.map(({ question }) => question).join("\n"),
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  }).split("\n");
  return rows
    .map((row, i) => {
      const [answer, met] = lines[i].split("\t");
      // Java prints an object without a text of its own by its address.
      return { ...row, answer: answer.replace(/@[0-9a-f]+$/, "@"), met };
    })
    .filter(({ answer }) => answer !== "?" && answer !== "!Throwable");
}

const kindOf = (row) => Object.keys(DIFFERENCE_KINDS).find((reason) => DIFFERENCE_KINDS[reason](row));

function record(name, rows, cellsOf) {
  const text = rows.map((row) => `${cellsOf(row).join("\t")}\n`).join("");
  writeFileSync(fixturePath(name), gzipSync(text, { level: 9 }));
  console.log(`Recorded ${rows.length} rows in ${name}.`);
}

const byTopic = askJoda(
  Object.entries(makeTopics(history)).flatMap(([subject, ask]) =>
    (Array.isArray(ask) ? ask : Array.from({ length: count }, () => ask())).map((question) => ({ subject, question })),
  ),
);
// A few answers do for each member, but every one in a corner where the libraries may differ is kept.
const asked = askJoda(memberQuestions(history));
const byMember = [...mostTelling(asked.filter((row) => !kindOf(row))), ...asked.filter(kindOf)];

DateTimeZone.setProvider(TzdbProvider.fromSource(fixtureText("tzdata2026f.zi.gz")));
enterSetting();
const differences = [...byTopic, ...byMember].filter(({ question, answer }) => ourAnswer(question, answer) !== answer);
const faults = differences.filter((row) => !kindOf(row));
for (const { question, answer } of faults)
  console.error(`${question}\n  Joda-Time: ${answer}\n  zonetime: ${ourAnswer(question, answer)}`);
if (faults.length > 0) throw new Error(`${faults.length} differences have no reason. Mend them, or give them one.`);

record("joda-answers.tsv.gz", byTopic, ({ subject, question, answer }) => [subject, question, answer]);
record("joda-members.tsv.gz", byMember, ({ subject, question, answer }) => [subject, question, answer]);
const listed = Object.keys(DIFFERENCE_KINDS).flatMap((reason) => {
  const ofKind = differences.filter((row) => kindOf(row) === reason);
  console.log(`${ofKind.length}: ${reason}.`);
  return ofKind;
});
record("joda-differences.tsv.gz", listed, (row) => [kindOf(row), row.question]);
