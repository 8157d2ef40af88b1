// The forms of the built package, and what a bundler makes of them.

import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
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
  ["./icalendar", "icalendar"],
  ["./node", "node/index"],
  ["./luxon", "bridges/luxon"],
  ["./chartjs", "bridges/chartjs"],
  ["./mui", "bridges/mui"],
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
  const data = ["var WINDOWS_ZONES", "+5230+01322", "_Barthelemy"];
  expect(found("zonetime", [...classes, ...data, "var DateTime = class"])).toEqual([
    "_Barthelemy",
    "var DateTime = class",
  ]);
  expect(found("zonetime/core", [...classes, ...data])).toEqual([]);
  // Only Node reads the host's files.
  expect(found("zonetime/core", ["TZif", "node:"])).toEqual(platform === "node" ? ["TZif", "node:"] : []);
});

test.each([
  ["DateTimeZone", "zonetime", ["var DateTime = class", "var Chronology = class", "Romance Standard Time"]],
  ["luxonZone", "zonetime/luxon", ["var DateTime = class", "var Chronology = class", "Romance Standard Time"]],
  ["WorkingHours", "zonetime", ["Romance Standard Time", "+5230+01322", "var Recurrence = class"]],
  ["Recurrence", "zonetime", ["+5230+01322", "WINDOWS_MEMBERS", "var ICalendar = class"]],
  ["TzdbProvider", "zonetime", ["+5230+01322", "Romance Standard Time"]],
])("a bundle of %s leaves out what it does not need", (name, entry, signs) => {
  const code = bundle(`import { ${name} } from "${entry}"; console.log(${name});`, { minify: false });
  const everything = bundle('export * from "zonetime"; export * from "zonetime/icalendar";', { minify: false });
  expect(signs.filter((sign) => everything.includes(sign))).toEqual(signs);
  expect(signs.filter((sign) => code.includes(sign))).toEqual([]);
});

test("ICalendar is in no file that the main entry loads, and shares its classes under import and require", () => {
  for (const entry of ["zonetime", "./dist/index.node.js", "./dist/index.node.cjs"]) {
    expect(bundle(`export * from "${entry}";`, { platform: "node" }), entry).not.toContain("busyTime");
  }
  const program = `
    const { ICalendar } = require("zonetime/icalendar");
    const { DateTimeZone, Interval, TzdbProvider } = require("zonetime");
    DateTimeZone.setProvider(TzdbProvider.fromSource("Zone Asia/Tokyo 3:00 - MADE"));
    const text = "BEGIN:VCALENDAR\\nBEGIN:VEVENT\\nDTSTART;TZID=Asia/Tokyo:19700101T090000\\nEND:VEVENT\\nEND:VCALENDAR";
    const [{ interval }] = ICalendar.parse(text).within(new Interval(0, 864e5, "UTC"));
    console.log(String(interval instanceof Interval), interval.getStart().toISOString());`;
  for (const flags of [[], ["--no-experimental-require-module"]]) {
    expect(run(program, "commonjs", ...flags)).toBe("true 1970-01-01T06:00:00.000Z");
  }
});

test("the command imports the library, and comes with the licences of the packages that it includes", () => {
  expect(readFileSync("dist/cli.js", "utf8")).not.toContain("withTimeAtStartOfDay() {");
  expect(readFileSync("dist/cli.LICENSES.txt", "utf8")).toMatch(
    /^tar 7[^]*Blue Oak[^]*^write-file-atomic [^]*Permission to use/m,
  );
});

const BRIDGES = {
  luxon: ["luxonZone", 'luxonZone("Asia/Tokyo").offset(0) / 60'],
  chartjs: ["chartAdapter", 'chartAdapter.format.call({ options: { zone: "Asia/Tokyo" } }, 0, "H")'],
  mui: ["AdapterZonetime", 'new AdapterZonetime().date("1970-01-01T00:00Z", "Asia/Tokyo").getHourOfDay()'],
};

test.each(Object.entries(BRIDGES))(
  "zonetime/%s needs no other package, and brings the zones",
  (entry, [name, hour]) => {
    const imported = `import { ${name} } from "zonetime/${entry}"; console.log(String(${hour}));`;
    // A bundler fails for an import that is not installed.
    for (const platform of ["browser", "node"]) expect(run(bundle(imported, { platform }))).toBe("9");
    expect(run(imported)).toBe("9");
  },
);

test.each([[[]], [["--no-experimental-require-module"]]])(
  "the bridges share the provider under require %j",
  (flags) => {
    const lines = Object.entries(BRIDGES).map(
      ([entry, [name, hour]]) => `const { ${name} } = require("zonetime/${entry}"); console.log(String(${hour}));`,
    );
    const program = `
    const { DateTime, DateTimeZone, TzdbProvider } = require("zonetime");
    DateTimeZone.setProvider(TzdbProvider.fromSource("Zone Asia/Tokyo 3:00 - MADE"));
    ${lines.join("\n")}
    console.log(String(new AdapterZonetime().date("2024", "UTC") instanceof DateTime));`;
    expect(run(program, "commonjs", ...flags)).toBe("3\n3\n3\ntrue");
  },
);

test("a bridge is only in the bundles that import it, and in no file that the main entry loads", () => {
  const signs = { luxon: "techie", chartjs: "isoWeek", mui: "isMUIAdapter" };
  const bridgesIn = (code) => Object.keys(signs).filter((entry) => code.includes(signs[entry]));
  const whole = (entry) => bundle(`export * from "${entry}";`, { platform: "node" });
  for (const entry of ["zonetime", "./dist/index.node.js", "./dist/index.node.cjs"]) {
    expect(bridgesIn(whole(entry)), entry).toEqual([]);
  }
  for (const entry of Object.keys(signs)) expect(bridgesIn(whole(`zonetime/${entry}`))).toEqual([entry]);
});

test("the bridges import the public API alone", () => {
  const sources = readdirSync("src/bridges", { recursive: true }).filter((name) => name.endsWith(".ts"));
  const imports = sources.flatMap((name) =>
    [...readFileSync(`src/bridges/${name}`, "utf8").matchAll(/from "(.*)";/g)].map(([, path]) =>
      path.startsWith(".") ? resolve("src/bridges", name, "..", path) : path,
    ),
  );
  const outside = imports.filter((path) => !path.startsWith(resolve("src/bridges")));
  expect(new Set(outside)).toEqual(new Set([resolve("src/index.js")]));
});

test("the package has no dependencies of any kind", () => {
  expect(Object.keys(manifest).filter((key) => /dependencies/i.test(key))).toEqual(["devDependencies"]);
});

test("the module for a CDN stands alone, with the main entry's exports under their own names", () => {
  const namesIn = (entry) => `Object.entries(await import("${entry}")).map(([key, value]) => key + value.name).join()`;
  const [minified, main] = [manifest.jsdelivr, "zonetime"].map((entry) => run(`console.log(${namesIn(entry)})`));
  expect(minified).toBe(main);
  const use = 'console.log(String(new (await import(url)).DateTime(0, "Asia/Tokyo")));';
  const base64 = readFileSync(manifest.unpkg, "base64");
  expect(run(`const url = "data:text/javascript;base64,${base64}"; ${use}`)).toBe("1970-01-01T09:00:00.000+09:00");
});

test("a bundle has all that its program can reach", () => {
  const program = `import { CachedDateTimeZone, DateTime, Period } from "zonetime";
    const value = DateTime.parse("2024-03-05T00:00+00:00[Europe/London][u-ca=buddhist]");
    console.log(value.getYear(), value.monthOfYear().toInterval().toDuration().toStandardHours().getHours(),
      Period.fieldDifference(value.toLocalDate(), value.toLocalDate()).size(), CachedDateTimeZone.forOffsetHours(1).getID());`;
  expect(run(bundle(program))).toBe("2567 743 3 +01:00");
});
