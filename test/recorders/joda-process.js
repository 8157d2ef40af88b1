// Keeps the real Joda-Time running, so that a question can depend on the answer to an earlier one.
// It needs Java 17, zic, zdump, and Joda-Time's jar: Debian's libjoda-time-java, or the one in JODA_JAR.

import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { fixtureText, temporaryFolder } from "../helpers/fixtures.js";
import { zdump, zic } from "../helpers/zic.js";
import { NOW, ZONES } from "./joda-setting.js";

const folder = temporaryFolder();
zic(fixtureText("tzdata2026f.zi.gz"), folder);

/** The offsets and names of each zone that Joda-Time is given, from zdump. */
export const HISTORY = new Map(ZONES.map((id) => [id, zdump(join(folder, id))]));

const table = join(folder, "zones.tsv");
const rowsOf = ([id, states]) =>
  states.map(({ millis, offset, name }) => `${id}\t${millis ?? "-"}\t${offset}\t${name}\n`);
writeFileSync(table, [...HISTORY].flatMap(rowsOf).join(""));

const jar = process.env.JODA_JAR ?? "/usr/share/java/joda-time.jar";
const program = fileURLToPath(new URL("Joda.java", import.meta.url));
const java = spawn("java", ["-Duser.timezone=America/Los_Angeles", "-cp", jar, program, table, NOW], {
  stdio: ["pipe", "pipe", "inherit"],
});
const lines = createInterface({ input: java.stdout })[Symbol.asyncIterator]();

/** The `answer` to each question, and what Joda-Time `met` on the way to it. Wait for one call before making the next. */
export async function askAll(questions) {
  java.stdin.write(questions.map((question) => `${question}\n`).join(""));
  const replies = [];
  while (replies.length < questions.length) {
    const { value, done } = await lines.next();
    if (done) throw new Error(`Java stopped before it answered ${questions[replies.length]}`);
    const [answer, met] = value.split("\t");
    replies.push({ answer, met });
  }
  return replies;
}

const known = new Map();

/** Joda-Time's answer as text. An error is `!` and the name of its class. */
export async function ask(question) {
  if (!known.has(question)) known.set(question, (await askAll([question]))[0].answer);
  return known.get(question);
}

/** Joda-Time's answer as a number, or `NaN` for an error. */
export async function askNumber(question) {
  return Number(await ask(question));
}

/** Gives Joda-Time's answer to a row's question with one part replaced, if the question has that part. */
export function restated(part, replacement) {
  return ({ question }) => {
    const other = question.replace(part, replacement);
    return other === question ? undefined : ask(other);
  };
}

export function stopJoda() {
  java.stdin.end();
}
