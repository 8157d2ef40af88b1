// The build only strips types and bundles. It writes the package in one form for each kind of loader.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative, resolve } from "node:path";
import { defineConfig, type ChunkingContext, type OutputOptions, type Plugin, type RolldownOptions } from "rolldown";

const ANY_HOST = {
  index: "src/index.ts",
  core: "src/core.ts",
  simple: "src/simple.ts",
  icalendar: "src/icalendar.ts",
  system: "src/node/index.ts",
  luxon: "src/bridges/luxon.ts",
  chartjs: "src/bridges/chartjs.ts",
  mui: "src/bridges/mui.ts",
};

const NODE = {
  "index.node": "src/node/entries/index.ts",
  "core.node": "src/node/entries/core.ts",
  "simple.node": "src/node/entries/simple.ts",
  "icalendar.node": "src/node/entries/icalendar.ts",
  "luxon.node": "src/node/entries/luxon.ts",
  "chartjs.node": "src/node/entries/chartjs.ts",
  "mui.node": "src/node/entries/mui.ts",
};

/** What these files import is loaded by every program, whichever entry point it uses. */
const CORE = [NODE["core.node"], "src/node/windows-names.ts"];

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

/** Returns a test for whether a file is one of `roots`, or is imported by them, directly or not. */
function importedBy(roots: string[]): (file: string, graph: ChunkingContext) => boolean {
  const files = new Set(roots.map((path) => resolve(path)));
  return (file, graph) => {
    if (files.size === roots.length) {
      for (const known of files) graph.getModuleInfo(known)?.importedIds.forEach((id) => files.add(id));
    }
    return files.has(file);
  };
}

/** Node pays for every file that it loads, so these forms are one large module and small entry points. */
function bundledForm(input: Record<string, string>, shared: string[], output: OutputOptions): RolldownOptions {
  // An entry point that joined the large module would export its internals.
  const entries = Object.values(input).map((path) => resolve(path));
  const isShared = importedBy(shared);
  const name = (file: string, graph: ChunkingContext) =>
    isShared(file, graph) && !entries.includes(file) ? "shared" : null;
  // Two entry points export ICalendar. If it were in the file of one, that one would export it twice.
  const calendars = { name: "calendars", test: /src[\\/]schedule[\\/]calendar[\\/]/, minShareCount: 2 };
  return form(input, { codeSplitting: { groups: [{ name, priority: 1 }, calendars] }, ...output });
}

/**
 * A bundler drops an unused file whole, but may keep an unused class within a file, as esbuild does any that has a
 * member keyed by a symbol. So in this form each source is a file of its own, except what `DateTime` imports from
 * src/time and from src/chrono. Within each of those folders the files refer to each other, and Rollup warns of a cycle
 * between files.
 */
function splitForm(input: Record<string, string>): RolldownOptions {
  const entries = Object.values(input).map((path) => resolve(path));
  const isUsedByDateTime = importedBy(["src/time/instants/date-time.ts"]);
  const name = (file: string, graph: ChunkingContext): string | null => {
    if (entries.includes(file)) return null;
    const [folder] = stemOf(file).split("/");
    return isUsedByDateTime(file, graph) && ["time", "chrono"].includes(folder) ? folder : stemOf(file);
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

/** The licence of a package that the command bundles, and those of the packages that it depends on. */
function licencesOf(name: string, parent = resolve("package.json")): string[] {
  const manifest = createRequire(parent)
    .resolve.paths(name)!
    .map((folder) => join(folder, name, "package.json"))
    .find(existsSync)!;
  const { version, dependencies = {} } = JSON.parse(readFileSync(manifest, "utf8"));
  // A package without a licence file has its licence in the README.
  const file = readdirSync(dirname(manifest)).find((each) => /^licen[cs]e/i.test(each)) ?? "README.md";
  const notice = `${name} ${version}\n\n${readFileSync(join(dirname(manifest), file), "utf8")}`;
  return [notice, ...Object.keys(dependencies).flatMap((dependency) => licencesOf(dependency, manifest))];
}

const bundledPackages: Plugin = {
  name: "bundled-packages",
  // Their sources do not ship, so no source map may lead to them.
  transform: { filter: { id: /node_modules/ }, handler: (code) => ({ code, map: { mappings: "" } }) },
  generateBundle() {
    const notices = new Set(["tar", "write-file-atomic"].flatMap((name) => licencesOf(name)));
    const source = ["The zonetime command includes these packages.\n", ...notices].join("\n----\n\n");
    this.emitFile({ type: "asset", fileName: "cli.LICENSES.txt", source });
  },
};

const bundlersOnNode = Object.fromEntries(Object.values(NODE).map((file) => [`modules/${stemOf(file)}`, file]));

export default defineConfig([
  // For bundlers and browsers.
  { ...splitForm({ ...ANY_HOST, ...bundlersOnNode }), plugins: [typeEntries] },
  // For Node, Bun and Deno, under both `import` and `require`, and the command, which reads the zone data too.
  {
    ...bundledForm(
      { ...NODE, "system.node": ANY_HOST.system, cli: "src/cli/main.ts" },
      [...CORE, "src/tzdb/data/zones.ts"],
      { chunkFileNames: "[name].node.js" },
    ),
    platform: "node",
    // write-file-atomic is CommonJS, and names its temporary files by this.
    transform: { define: { __filename: "import.meta.url" } },
    plugins: [bundledPackages],
  },
  // For loaders that cannot require an ES module, such as Jest's.
  bundledForm({ ...ANY_HOST, ...NODE }, CORE, {
    format: "cjs",
    strict: true,
    entryFileNames: "[name].cjs",
    chunkFileNames: "[name].cjs",
  }),
  // For a page that loads the package from a CDN, without a bundler.
  form(
    { "zonetime.min": ANY_HOST.index },
    { minify: { compress: true, mangle: true, codegen: true }, keepNames: true },
  ),
]);
