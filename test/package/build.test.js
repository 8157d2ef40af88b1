// The forms of the built package, and what a bundler makes of them.

import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { expect, test, vi } from "vitest";

function bundle(program, options) {
  return buildSync({
    stdin: { contents: program, resolveDir: "." },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    ...options,
  }).outputFiles[0].text;
}

const run = (code, type = "module", ...flags) =>
  execFileSync(process.execPath, [`--input-type=${type}`, ...flags], { input: code, encoding: "utf8" }).trim();

const require = createRequire(import.meta.url);
const manifest = require("../../package.json");

/** The files that the conditions of an export lead to. */
const filesOf = (target) => (typeof target === "string" ? [target] : Object.values(target).flatMap(filesOf));

test.each([
  [".", "index"],
  ["./core", "core"],
  ["./simple", "simple"],
  ["./node", "node/index"],
])("every form of the export %s has the names of its source, and no others", async (subpath, source) => {
  const expected = Object.keys(await import(/* @vite-ignore */ `../../src/${source}.ts`)).sort();
  for (const file of new Set(filesOf({ ...manifest.exports[subpath], types: [] }))) {
    const built = require(resolve(file));
    expect(Object.keys(built).sort(), file).toEqual(expected);
    for (const [name, value] of Object.entries(built)) {
      if (typeof value === "function") expect(value.name, file).toBe(name);
    }
  }
});

test.each(["time", "chrono", "zone"])("any source file of %s can be the first to load", async (folder) => {
  for (const file of readdirSync(`src/${folder}`, { recursive: true }).filter((name) => name.endsWith(".ts"))) {
    vi.resetModules();
    await expect(import(/* @vite-ignore */ `../../src/${folder}/${file}`), file).resolves.toBeDefined();
  }
});

test("import and require share the classes, the default zone and the provider, across entries", () => {
  const program = `
    const { DateTime, DateTimeZone } = require("zonetime");
    const provider = new (require("zonetime/node").SystemZoneProvider)("test/fixtures/tzif");
    Promise.all(["zonetime/core", "zonetime/simple"].map((entry) => import(entry))).then(([core, simple]) => {
      DateTimeZone.setDefault(DateTimeZone.forID("Asia/Tokyo"));
      DateTimeZone.setProvider(provider);
      console.log(core.DateTime === DateTime, simple.tzSet("UTC") instanceof DateTime);
      console.log(core.DateTimeZone.getDefault().getID(), core.DateTimeZone.getProvider() === provider);
    });`;
  expect(run(program, "commonjs")).toBe("true true\nAsia/Tokyo true");
});

test("where an ES module cannot be required, the CommonJS entries share one state", () => {
  const program = `
    const { DateTimeZone } = require("zonetime/core");
    const hasData = () => DateTimeZone.isValidID("Asia/Tokyo");
    console.log(require.resolve("zonetime").endsWith(".cjs"), hasData());
    console.log(require("zonetime/simple").tzOffset("Asia/Tokyo", 0), hasData());`;
  expect(run(program, "commonjs", "--no-experimental-require-module")).toBe("true false\n32400 true");
});

test.each(["browser", "node"])("what a program does not import stays out of its bundle for %s", (platform) => {
  const program = (entry) => `import { DateTime } from "${entry}"; console.log(new DateTime(0).plusDays(1));`;
  const found = (entry, signs) => {
    const code = bundle(program(entry), { platform, minify: false });
    return signs.filter((sign) => code.includes(sign));
  };
  const classes = ["DateTimeFormatter", "PeriodFormatter", "RelativeTimeFormat", "IntervalSet", "WeekRule", "YearMonth"]
    .concat("DateTimeComparator", "TzdbProvider", "ZoneCatalog", "ZoneAliases", "SystemZoneProvider")
    .concat("LocalDateRange", "DurationFormat")
    .map((name) => `var ${name} = class`);
  const data = ["Romance Standard Time", "+5230+01322", "_Barthelemy"];
  expect(found("zonetime", [...classes, ...data, "var DateTime = class"])).toEqual([
    "_Barthelemy",
    "var DateTime = class",
  ]);
  expect(found("zonetime/core", [...classes, ...data])).toEqual([]);
  // Only Node reads the host's files.
  expect(found("zonetime/core", ["TZif", "node:"])).toEqual(platform === "node" ? ["TZif", "node:"] : []);
});

test("a bundle has all that its program can reach", () => {
  const program = `import { CachedDateTimeZone, DateTime, Period } from "zonetime";
    const value = DateTime.parse("2024-03-05T00:00+00:00[Europe/London][u-ca=buddhist]");
    console.log(value.getYear(), value.monthOfYear().toInterval().toDuration().toStandardHours().getHours(),
      Period.fieldDifference(value.toLocalDate(), value.toLocalDate()).size(), CachedDateTimeZone.forOffsetHours(1).getID());`;
  expect(run(bundle(program))).toBe("2567 743 3 +01:00");
});
