// Node pays for every file that it loads, so the package ships as a few large modules.
// A program's own bundler still drops whatever it does not import.

import { defineConfig } from "rolldown";

export default defineConfig({
  input: {
    index: "src/index.ts",
    core: "src/core.ts",
    simple: "src/simple.ts",
    node: "src/node/index.ts",
    "index.node": "src/node/entries/index.ts",
    "core.node": "src/node/entries/core.ts",
    "simple.node": "src/node/entries/simple.ts",
    cli: "src/cli/main.ts",
  },
  platform: "neutral",
  external: /^node:/,
  preserveEntrySignatures: "allow-extension",
  treeshake: { moduleSideEffects: true },
  output: {
    dir: "dist",
    cleanDir: true,
    chunkFileNames: "shared/[name].js",
    comments: { jsdoc: false },
    minifyInternalExports: false,
  },
});
