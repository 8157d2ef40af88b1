// The build only strips types and bundles. It writes the package in one form for each kind of loader.

import { readFileSync } from "node:fs";
import { basename, relative, resolve } from "node:path";
import { defineConfig, type ChunkingContext, type OutputOptions, type Plugin, type RolldownOptions } from "rolldown";

const ANY_HOST = {
  index: "src/index.ts",
  core: "src/core.ts",
  simple: "src/simple.ts",
  system: "src/node/index.ts",
  luxon: "src/bridges/luxon.ts",
  chartjs: "src/bridges/chartjs.ts",
  mui: "src/bridges/mui.ts",
};

const NODE = {
  "index.node": "src/node/entries/index.ts",
  "core.node": "src/node/entries/core.ts",
  "simple.node": "src/node/entries/simple.ts",
  "luxon.node": "src/node/entries/luxon.ts",
  "chartjs.node": "src/node/entries/chartjs.ts",
  "mui.node": "src/node/entries/mui.ts",
};

/** All but what only some entry points may load, such as the zone data. */
const SHARED =
  /src[\\/](?!(?:index|simple)\.ts|bridges[\\/]|node[\\/](?:entries|index|system)|tzdb[\\/]data[\\/]zones)/;

/** A source's path within src, without its extension. */
const stemOf = (file: string) => relative("src", file).slice(0, -".ts".length).replaceAll("\\", "/");

function form(input: Record<string, string>, output: OutputOptions): RolldownOptions {
  return {
    input,
    platform: "neutral",
    external: /^node:/,
    preserveEntrySignatures: "allow-extension",
    checks: { bundlerTimings: false },
    output: {
      dir: "dist",
      minify: false,
      minifyInternalExports: false,
      // Node decodes pure ASCII sooner, and a page reads it rightly under any encoding.
      charset: "ascii",
      // Editors take the doc comments from the types.
      comments: { jsdoc: false },
      // The maps lead to src, which ships too.
      sourcemap: true,
      sourcemapExcludeSources: true,
      ...output,
    },
  };
}

/** Node pays for every file that it loads, so these forms are one large module and small entry points. */
function bundledForm(input: Record<string, string>, output: OutputOptions): RolldownOptions {
  // An entry point that joined the large module would export its internals.
  const entries = Object.values(input).map((path) => resolve(path));
  const isShared = (file: string) => SHARED.test(file) && !entries.includes(file);
  return form(input, { codeSplitting: { groups: [{ name: "shared", test: isShared }] }, ...output });
}

/**
 * A bundler drops an unused file whole, but may keep an unused class within a file, as esbuild does any that has a
 * member keyed by a symbol. So in this form each source is a file of its own, except what `DateTime` imports: the values
 * refer to each other, and Rollup warns of a cycle between files.
 */
function splitForm(input: Record<string, string>): RolldownOptions {
  const entries = Object.values(input).map((path) => resolve(path));
  const values = new Set([resolve("src/time/instants/date-time.ts")]);
  const name = (file: string, graph: ChunkingContext): string | null => {
    for (const known of values) graph.getModuleInfo(known)?.importedIds.forEach((id) => values.add(id));
    if (entries.includes(file)) return null;
    return values.has(file) ? "values" : stemOf(file);
  };
  return form(input, {
    cleanDir: true,
    chunkFileNames: "modules/[name].js",
    codeSplitting: { includeDependenciesRecursively: false, groups: [{ name }] },
  });
}

/** MUI has one set of declarations for each kind of module, and src/bridges/mui.ts reaches only the CommonJS set. */
const MUI_VALUE_TYPE = `import type { DateTime } from "../index.js";
declare module "@mui/x-date-pickers/models" {
  interface PickerValidDateLookup {
    zonetime: DateTime;
  }
}
`;

/**
 * `tsc` writes one set of declarations. They are marked as CommonJS, which both kinds of program may import, and each
 * entry gets an ES module that passes them on. With two sets, a value from one kind would not compile in the other.
 */
const typeEntries: Plugin = {
  name: "type-entries",
  generateBundle() {
    const write = (name: string, source: string) => this.emitFile({ type: "asset", fileName: `types/${name}`, source });
    write("package.json", '{ "type": "commonjs" }\n');
    for (const source of Object.values(ANY_HOST)) {
      const exports = `export * from "./${basename(source, ".ts")}.js";\n`;
      write(`${stemOf(source)}.d.mts`, exports + (source === ANY_HOST.mui ? MUI_VALUE_TYPE : ""));
    }
  },
};

/** `zonetime/strict` is types alone, so its modules are empty, and its source is its declaration. */
const strictEntry: Plugin = {
  name: "strict-entry",
  generateBundle() {
    const files = {
      "strict.js": "export {};\n",
      "strict.cjs": '"use strict";\n',
      "types/strict.d.ts": readFileSync("src/strict.ts", "utf8"),
      "types/strict.d.mts": 'import "./strict.js";\n',
    };
    for (const [fileName, source] of Object.entries(files)) this.emitFile({ type: "asset", fileName, source });
  },
};

const bundlersOnNode = Object.fromEntries(Object.values(NODE).map((file) => [`modules/${stemOf(file)}`, file]));

export default defineConfig([
  // For bundlers and browsers.
  { ...splitForm({ ...ANY_HOST, ...bundlersOnNode }), plugins: [typeEntries, strictEntry] },
  // For Node, Bun and Deno, under both `import` and `require`.
  bundledForm({ ...NODE, "system.node": ANY_HOST.system }, { chunkFileNames: "[name].node.js" }),
  // For loaders that cannot require an ES module, such as Jest's.
  bundledForm(
    { ...ANY_HOST, ...NODE },
    { format: "cjs", strict: true, entryFileNames: "[name].cjs", chunkFileNames: "[name].cjs" },
  ),
  // For a page that loads the package from a CDN, without a bundler.
  form(
    { "zonetime.min": ANY_HOST.index },
    { minify: { compress: true, mangle: true, codegen: true }, keepNames: true },
  ),
  // The command reads the zone data itself. Built with the entry points, it would make one of them export that.
  form({ cli: "src/cli/main.ts" }, {}),
]);
