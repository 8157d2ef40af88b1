// `npm run record:joda [-- QUESTIONS_PER_TOPIC]` asks the real Joda-Time seeded questions, and records its answers.
// It needs Java 17, zic, zdump, and Joda-Time's jar: Debian's libjoda-time-java, or the one in JODA_JAR.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { fixturePath, fixtureText, temporaryFolder } from "../helpers/fixtures.js";
import { zdump, zic } from "../helpers/zic.js";
import { makeTopics, ZONES } from "./joda-questions.js";

const count = Number(process.argv[2] ?? 400);
const folder = temporaryFolder();
zic(fixtureText("tzdata.zi.gz"), folder);
const history = new Map(ZONES.map((id) => [id, zdump(join(folder, id))]));
const table = join(folder, "zones.tsv");
const rowsOf = ([id, states]) =>
  states.map(({ millis, offset, name }) => `${id}\t${millis ?? "-"}\t${offset}\t${name}\n`);
writeFileSync(table, [...history].flatMap(rowsOf).join(""));

const questions = Object.entries(makeTopics(history)).flatMap(([topic, ask]) =>
  Array.from({ length: count }, () => [topic, ask()]),
);
const jar = process.env.JODA_JAR ?? "/usr/share/java/joda-time.jar";
const answers = execFileSync("java", ["-cp", jar, fileURLToPath(new URL("Joda.java", import.meta.url)), table], {
  input: questions.map(([, question]) => question).join("\n"),
  encoding: "utf8",
  maxBuffer: 2 ** 28,
}).split("\n");
const text = questions.map(([topic], i) => `${topic}\t${answers[i]}\n`).join("");
writeFileSync(fixturePath("joda-answers.tsv.gz"), gzipSync(text, { level: 9 }));
console.log(`Recorded ${questions.length} answers.`);
