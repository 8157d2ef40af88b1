// `npm run record:joda [-- QUESTIONS_PER_TOPIC]` asks the real Joda-Time seeded questions, and records its answers.
// It needs Java 17, zic, zdump, and Joda-Time's jar: Debian's libjoda-time-java, or the one in JODA_JAR.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { fixturePath, fixtureText, temporaryFolder } from "../helpers/fixtures.js";
import { zdump, zic } from "../helpers/zic.js";
import { LEFT_OUT } from "./joda-left-out.js";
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
  const lines = execFileSync("java", ["-cp", jar, program, table, NOW], {
    input: rows.map(({ question }) => question).join("\n"),
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  }).split("\n");
  return rows
    .map((row, i) => {
      const [answer, met] = lines[i].split("\t");
      return { ...row, answer, met };
    })
    .filter(({ answer }) => answer !== "?" && answer !== "!Throwable");
}

function withoutLeftOut(rows) {
  return Object.entries(LEFT_OUT).reduce((left, [reason, applies]) => {
    const kept = left.filter((row) => !applies(row));
    if (kept.length < left.length) console.log(`Left out ${left.length - kept.length}: ${reason}.`);
    return kept;
  }, rows);
}

function record(name, rows) {
  const text = rows.map(({ subject, question, answer }) => `${subject}\t${question}\t${answer}\n`).join("");
  writeFileSync(fixturePath(name), gzipSync(text, { level: 9 }));
  console.log(`Recorded ${rows.length} answers in ${name}.`);
}

const byTopic = Object.entries(makeTopics(history)).flatMap(([subject, ask]) =>
  (Array.isArray(ask) ? ask : Array.from({ length: count }, () => ask())).map((question) => ({ subject, question })),
);
record("joda-answers.tsv.gz", withoutLeftOut(askJoda(byTopic)));
record("joda-members.tsv.gz", mostTelling(withoutLeftOut(askJoda(memberQuestions(history)))));
