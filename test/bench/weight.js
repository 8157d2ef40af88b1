// `npm run weigh`: the size of each import, and then bundle size, start-up time and heap beside the peers.
// docs/performance.md gives the method.

import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { median, printTable, whole } from "./report.js";

const STARTS = 31;
const VALUES = 200_000;

/** Each makes a date-time from `millis`, adds a day and prints it. */
const PROGRAMS = [
  {
    name: "zonetime",
    imports: { "{ DateTime }": "zonetime" },
    make: 'new DateTime(millis, "Europe/London")',
    print: ".plusDays(1).toString()",
  },
  {
    name: "moment-timezone",
    imports: { moment: "moment-timezone" },
    make: 'moment.tz(millis, "Europe/London")',
    print: '.add(1, "day").format()',
  },
  {
    name: "zonetime/core",
    imports: { "{ DateTime }": "zonetime/core" },
    make: 'new DateTime(millis, "+01:00")',
    print: ".plusDays(1).toString()",
  },
  {
    name: "luxon",
    imports: { "{ DateTime }": "luxon" },
    make: 'DateTime.fromMillis(millis, { zone: "Europe/London" })',
    print: ".plus({ days: 1 }).toISO()",
  },
  {
    name: "js-joda",
    imports: { "{ Instant, ZoneId }": "@js-joda/core", "": "@js-joda/timezone" },
    make: 'Instant.ofEpochMilli(millis).atZone(ZoneId.of("Europe/London"))',
    print: ".plusDays(1).toString()",
  },
];

/** The rows of the table of size by import: an entry point, and the names that a program takes from it. */
const IMPORTS = [
  ["zonetime", "DateTime"],
  ["zonetime/core", "DateTime"],
  ["zonetime", "DateTimeZone"],
  ["zonetime/luxon", "luxonZone"],
  ["zonetime/chartjs", "chartAdapter"],
  ["zonetime/mui", "AdapterZonetime"],
  ["zonetime", "Recurrence"],
  ["zonetime", "WorkingHours"],
  ["zonetime", "WorkingDays"],
  ["zonetime", "ZoneCatalog"],
  ["zonetime", "VTimeZone"],
  ["zonetime/icalendar", "ICalendar"],
];

const folder = fileURLToPath(new URL("node_modules/.weight/", import.meta.url));

function importLine([names, from]) {
  return names ? `import ${names} from "${from}";` : `import "${from}";`;
}

function requireLine([names, from]) {
  return names ? `const ${names} = require("${from}");` : `require("${from}");`;
}

function save(name, { imports }, body) {
  const head = Object.entries(imports).map(name.endsWith(".cjs") ? requireLine : importLine);
  writeFileSync(folder + name, [...head, body].join("\n"));
  return folder + name;
}

function runNode(...args) {
  return Number(execFileSync(process.execPath, args, { encoding: "utf8" }).trim().split("\n").at(-1));
}

function bundle(entry, platform) {
  const options = { entryPoints: [entry], bundle: true, minify: true, format: "esm", platform, write: false };
  return buildSync(options).outputFiles[0].contents;
}

function gzippedSize(program, body, platform) {
  return execFileSync("gzip", ["-9"], { input: bundle(save("size.mjs", program, body), platform) }).length;
}

function bundleSize(program, platform) {
  return gzippedSize(program, `const millis = Date.now(); console.log(${program.make}${program.print});`, platform);
}

/** The browser bundle of a program that uses some imports, each of which is an entry point and a name. */
function sizeOf(...used) {
  const imports = Object.fromEntries(used.map(([from, name], i) => [`{ ${name} as used${i} }`, from]));
  return gzippedSize({ imports }, `console.log(${used.map((_, i) => `used${i}`)});`, "browser");
}

function printSizesByImport() {
  const [dateTime] = IMPORTS;
  const base = sizeOf(dateTime);
  printTable("Size by import: bytes of a browser bundle, minified and gzipped", [
    ["Import", "Alone", "Added to `DateTime`"],
    ...IMPORTS.map((used) => [
      `\`${used[1]}\` from \`${used[0]}\``,
      whole(sizeOf(used)),
      used[1] === "DateTime" ? "" : whole(Math.max(0, sizeOf(dateTime, used) - base)),
    ]),
  ]);
}

/** Scripts that time a program to its first result: imported, required, and imported as a bundle. */
function startTimers(program, i) {
  const body = `const millis = Date.now(); globalThis.text = ${program.make}${program.print};`;
  const entry = save(`first-${i}.mjs`, program, body);
  save(`first-${i}.cjs`, program, body);
  writeFileSync(`${folder}bundled-${i}.mjs`, bundle(entry, "browser"));
  return [`first-${i}.mjs`, `first-${i}.cjs`, `bundled-${i}.mjs`].map((name) => {
    const load = name.endsWith(".cjs") ? "require" : "await import";
    const timer = `const start = performance.now(); ${load}("./${name}"); const took = performance.now() - start; console.log(took);`;
    return save(`time-${name}`, { imports: {} }, timer);
  });
}

function heapPerValue(program) {
  const body = `
    const make = (millis) => ${program.make};
    const values = new Array(${VALUES}).fill(null);
    const used = () => (gc(), process.memoryUsage().heapUsed);
    make(0);
    const before = used();
    for (let i = 0; i < values.length; i++) values[i] = make(1.7e12 + i * 60_001);
    console.log((used() - before) / values.length);`;
  return runNode("--expose-gc", save("heap.mjs", program, body));
}

rmSync(folder, { recursive: true, force: true });
mkdirSync(`${folder}node_modules`, { recursive: true });
symlinkSync(fileURLToPath(new URL("../..", import.meta.url)), `${folder}node_modules/zonetime`, "junction");
try {
  printSizesByImport();
  const timers = PROGRAMS.map(startTimers);
  const starts = Array.from({ length: STARTS }, () => timers.map((forms) => forms.map((timer) => runNode(timer))));
  printTable(`Node ${process.versions.node}`, [
    ["Library", "Browser bundle, B", "Node bundle, B", "import, ms", "require, ms", "Bundled, ms", "Heap, B"],
    ...PROGRAMS.map((program, i) => [
      program.name,
      whole(bundleSize(program, "browser")),
      whole(bundleSize(program, "node")),
      ...timers[i].map((_, form) => median(starts.map((round) => round[i][form])).toFixed(1)),
      whole(heapPerValue(program)),
    ]),
  ]);
} finally {
  rmSync(folder, { recursive: true });
}
