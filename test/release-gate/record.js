// `npm run release:record -- [COMMIT]` builds a commit, by default HEAD, and records what every later release must keep
// of it. The gate then needs only the record, and no history.

import { buildSync } from "esbuild";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { membersOf, readReport } from "../helpers/api-report.js";
import { fixturePath, fixtureText, temporaryFolder } from "../helpers/fixtures.js";
import { run } from "../helpers/install.js";
import { ZONES } from "../recorders/joda-setting.js";
import { examine } from "./answers.js";
import { RECORDS } from "./records.js";
import { writeConsumer } from "./recording/consumer.js";
import { CORRECTED_CALLS } from "./recording/corrected-calls.js";
import { memberCalls } from "./recording/member-calls.js";
import { UNUSUAL_SOURCES, valuesToStore } from "./recording/stored.js";
import { textCalls } from "./recording/text-calls.js";

/** Builds a commit on the rules that the tests are pinned to, so that only its code decides an answer. */
function build(commit) {
  const cwd = temporaryFolder();
  run("git", ["archive", "--output", join(cwd, "release.tar"), commit]);
  run("tar", ["-xf", "release.tar"], { cwd });
  run("npm", ["ci", "--silent"], { cwd });
  if (!readFileSync(join(cwd, "src/tzdb/data/zones.ts"), "utf8").includes("IANA release 2026f")) {
    run("npm", ["run", "data", "--", fixturePath("tzdata2026f.tar.gz")], { cwd });
  }
  run("npm", ["run", "build"], { cwd });
  // From inside its folder, the package's own name leads through its exports.
  const entries = ["zonetime", "zonetime/node", "zonetime/simple"];
  const lines = entries.map((entry, i) => `export * as entry${i} from "${entry}";`);
  writeFileSync(join(cwd, "entries.js"), lines.join("\n"));
  return { cwd, entries };
}

function historyOf({ DateTimeZone }) {
  const statesOf = (zone) =>
    zone
      .getTransitions(-4e12, 2.2e12)
      .map((change) => ({ millis: change.getMillis(), offset: change.getOffsetAfter() }));
  return new Map(ZONES.map((id) => [id, statesOf(DateTimeZone.forID(id))]));
}

/** Each value's JSON goes into a call that reads it back. */
function storedCalls({ valueOf, answerOf }) {
  return valuesToStore()
    .filter((call) => !answerOf(call).startsWith("!"))
    .map((call) => `${valueOf(call).constructor.name}.parse(${JSON.stringify(valueOf(call))})`);
}

/** What the release's own command writes for each source that it takes. */
async function compiledData(cwd, { zonesOf }) {
  const compiled = {};
  for (const [i, [name, text]] of Object.entries({
    "IANA 2026f": fixtureText("tzdata2026f.zi.gz"),
    ...UNUSUAL_SOURCES,
  }).entries()) {
    writeFileSync(join(cwd, "source.zi"), text);
    try {
      run(process.execPath, ["dist/cli.js", "compile", "source.zi", "--out", `data${i}.js`], { cwd, stdio: "pipe" });
    } catch {
      console.log(`The release does not compile "${name}".`);
      continue;
    }
    const { default: data } = await import(pathToFileURL(join(cwd, `data${i}.js`)));
    compiled[name] = { data, zones: zonesOf(data) };
  }
  return compiled;
}

/** The release as one module, to stand for another installed copy. */
function asOneModule(cwd) {
  const options = { entryPoints: [join(cwd, "dist/index.js")], bundle: true, format: "esm", write: false };
  return buildSync({ ...options, minifyWhitespace: true }).outputFiles[0].text;
}

const commit = run("git", ["rev-parse", "--short", process.argv[2] ?? "HEAD"]);
const { cwd, entries } = build(commit);
const { version } = JSON.parse(readFileSync(join(cwd, "package.json"), "utf8"));
const modules = Object.values(await import(pathToFileURL(join(cwd, "entries.js"))));
const library = Object.assign({}, ...modules);
const release = examine(library, join(cwd, "dist/cli.js"));
const statements = readReport(join(cwd, "test/api-report/zonetime.api.md"));

const answered = (calls) => [...new Set(calls)].map((call) => [call, release.answerOf(call)]);
const record = {
  commit,
  cldr: process.versions.cldr,
  consumer: writeConsumer(statements, Object.fromEntries(entries.map((entry, i) => [entry, Object.keys(modules[i])]))),
  answers: answered([
    ...memberCalls(membersOf(statements), historyOf(library)),
    ...textCalls(release.answerOf),
    ...CORRECTED_CALLS,
  ]),
  stored: answered(storedCalls(release)).filter(([, answer]) => !answer.startsWith("!")),
  compiled: await compiledData(cwd, release),
  module: asOneModule(cwd),
};
mkdirSync(RECORDS, { recursive: true });
writeFileSync(join(RECORDS, `${version}.json.gz`), gzipSync(JSON.stringify(record, null, 1), { level: 9 }));
console.log(
  `Recorded ${version} at ${commit}: ${record.answers.length} answers and ${record.stored.length} stored values.`,
);
