import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const SOURCE_OF_ENTRY = {
  zonetime: "src/node/entries/index.ts",
  "zonetime/core": "src/node/entries/core.ts",
  "zonetime/simple": "src/node/entries/simple.ts",
  "zonetime/node": "src/node/index.ts",
};

const toSources = Object.entries(SOURCE_OF_ENTRY).map(([name, path]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)),
}));

// The tests run against the built package, as Node itself loads it. Coverage is measured on the sources instead,
// because the build holds several copies of each.
const measuresCoverage = process.argv.some((argument) => argument.startsWith("--coverage"));

export default defineConfig({
  resolve: { alias: measuresCoverage ? toSources : [] },
  test: {
    include: ["test/**/*.test.js"],
    server: { deps: { external: [/[\\/]dist[\\/]/] } },
    // The default keeps one core free, which on a small machine is half of them.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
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
