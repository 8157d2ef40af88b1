// The build only bundles. Node pays for every file that it loads, so each form of the package is one large module
// and small entry points. A program's own bundler still drops whatever it does not import.

import { resolve } from "node:path";
import { defineConfig, type OutputOptions, type Plugin, type RolldownOptions } from "rolldown";

const ANY_HOST = { index: "src/index.ts", core: "src/core.ts", simple: "src/simple.ts", system: "src/node/index.ts" };

const NODE = {
  "index.node": "src/node/entries/index.ts",
  "core.node": "src/node/entries/core.ts",
  "simple.node": "src/node/entries/simple.ts",
};

/** All but what only some entry points may load, such as the zone data. */
const SHARED = /src[\\/](?!(?:index|simple)\.ts|node[\\/](?:entries|index|system)|tzdb[\\/]data[\\/]zones)/;

function form(input: Record<string, string>, output: OutputOptions, plugins: Plugin[] = []): RolldownOptions {
  // An entry point that joined the large module would export its internals.
  const entries = Object.values(input).map((path) => resolve(path));
  const isShared = (file: string) => SHARED.test(file) && !entries.includes(file);
  return {
    input,
    plugins,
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
      codeSplitting: { groups: [{ name: "shared", test: isShared }] },
      ...output,
    },
  };
}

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
      const path = source.slice("src/".length, -".ts".length);
      write(`${path}.d.mts`, `export * from "./${path.split("/").at(-1)}.js";\n`);
    }
  },
};

export default defineConfig([
  // For browsers and their bundlers.
  form(ANY_HOST, { cleanDir: true, chunkFileNames: "[name].js" }, [typeEntries]),
  // For Node, Bun and Deno, under both `import` and `require`. Built apart, `zonetime` is two files and not three.
  form({ ...NODE, "system.node": ANY_HOST.system }, { chunkFileNames: "[name].node.js" }),
  // For loaders that cannot require an ES module, such as Jest's.
  form(
    { ...ANY_HOST, ...NODE },
    { format: "cjs", strict: true, entryFileNames: "[name].cjs", chunkFileNames: "[name].cjs" },
  ),
  // The command reads the zone data itself. Built with the entry points, it would make one of them export that.
  form({ cli: "src/cli/main.ts" }, { codeSplitting: false }),
]);
