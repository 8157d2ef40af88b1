import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { pinnedImports } from "./test/pinned-build/plugin.js";

const SOURCE_OF_ENTRY = {
  zonetime: "src/node/entries/index.ts",
  "zonetime/core": "src/node/entries/core.ts",
  "zonetime/simple": "src/node/entries/simple.ts",
  "zonetime/icalendar": "src/node/entries/icalendar.ts",
  "zonetime/luxon": "src/node/entries/luxon.ts",
  "zonetime/chartjs": "src/node/entries/chartjs.ts",
  "zonetime/mui": "src/node/entries/mui.ts",
  "zonetime/node": "src/node/index.ts",
};

const toSources = Object.entries(SOURCE_OF_ENTRY).map(([name, path]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)),
}));

// The tests run against the built package, as Node itself loads it. Coverage is measured on the sources instead,
// because the build holds several copies of each.
const measuresCoverage = process.argv.some((argument) => argument.startsWith("--coverage"));

// `npm run test:quick` leaves these out. They start other programs, compile types, or try thousands of cases.
const SLOW = [
  "test/{bridges,built-package,cli,icalendar,integration,node,release-gate}/**",
  "test/format/long-formats.test.js",
  "test/every-member/wrong-types.test.js",
  "test/schedule/*-{properties,in-every-zone,text,types,examples}.test.js",
  "test/schedule/calendar/{reading,memory}.test.js",
  "test/support/own-copy.test.js",
  "test/time/{fast-paths,invariants}.test.js",
  "test/tzdb/{memory,source-limits,zone-data}.test.js",
  "test/zone/{host-zone-without-data,without-intl}.test.js",
];
const isQuick = process.argv.includes("--mode=quick");

const common = {
  server: { deps: { external: [/[\\/]dist[\\/]/] } },
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

/** Every test of behaviour runs on one fixed IANA release, whichever one is bundled. See test/pinned-build/build.js. */
const pinned = {
  plugins: [pinnedImports],
  resolve: { alias: measuresCoverage ? toSources : [] },
  test: {
    ...common,
    name: "pinned",
    include: ["test/**/*.test.js"],
    exclude: ["test/bundled-release/**", "**/node_modules/**", ...(isQuick ? SLOW : [])],
    globalSetup: "test/pinned-build/build.js",
    setupFiles: "test/pinned-build/enter.js",
  },
};

/** The tests of the bundled release, on the package as it ships. */
const bundled = { test: { ...common, name: "bundled", include: ["test/bundled-release/**/*.test.js"] } };

export default defineConfig({
  test: {
    projects: isQuick ? [pinned] : [pinned, bundled],
    // The default keeps one core free, which on a small machine is half of them.
    maxWorkers: "100%",
    coverage: {
      include: ["src/**/*.ts"],
      exclude: ["src/tzdb/data/**"],
      reporter: ["text", "json-summary", "html"],
      skipFull: true,
      reportOnFailure: true,
      thresholds: { functions: 99, lines: 97 },
    },
  },
});
