// `npm run release:record -- [COMMIT]` builds a commit, by default HEAD, and records what it stores and the examples of
// its manual. The gate then needs only the record, and no history.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { evaluate } from "../helpers/evaluate.js";
import { examplesIn } from "../helpers/examples.js";
import { fixturePath, fixtureText, temporaryFolder } from "../helpers/fixtures.js";
import { run } from "../helpers/install.js";
import { hashOf, meaningOf, zonesOf } from "./meaning.js";
import { RECORDS } from "./records.js";
import { UNUSUAL_SOURCES, valuesToStore } from "./samples.js";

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
  return cwd;
}

/** The class, JSON and meaning of each sample that the release can make and read back. */
function storedValues(library) {
  return valuesToStore().flatMap((call) => {
    try {
      const value = evaluate({ ...library }, `return ${call}`);
      const [type, json] = [value.constructor.name, value.toJSON()];
      return { type, json, meaning: hashOf(meaningOf(library[type].parse(json), library)) };
    } catch {
      return [];
    }
  });
}

/** What the release's own command writes for each source that it takes. */
async function compiledData(cwd, library) {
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
    compiled[name] = { data, zones: zonesOf(data, library) };
  }
  return compiled;
}

const commit = run("git", ["rev-parse", "--short", process.argv[2] ?? "HEAD"]);
const cwd = build(commit);
const { version } = JSON.parse(readFileSync(join(cwd, "package.json"), "utf8"));
// From inside its folder, the package's own name leads through its exports.
const library = await import(pathToFileURL(createRequire(join(cwd, "package.json")).resolve("zonetime")));

const record = {
  commit,
  stored: storedValues(library),
  compiled: await compiledData(cwd, library),
  examples: examplesIn(cwd).flatMap(({ page, number, program, tool }) => (tool ? [] : { page, number, program })),
};
mkdirSync(RECORDS, { recursive: true });
writeFileSync(join(RECORDS, `${version}.json.gz`), gzipSync(JSON.stringify(record, null, 1), { level: 9 }));
console.log(`Recorded ${version}: ${record.stored.length} stored values and ${record.examples.length} examples.`);
