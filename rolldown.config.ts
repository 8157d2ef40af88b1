// Node pays for every file that it loads, so the package ships as one large module and small entry points.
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
  checks: { bundlerTimings: false },
  output: {
    dir: "dist",
    cleanDir: true,
    minify: false,
    comments: { jsdoc: false },
    chunkFileNames: "[name].js",
    codeSplitting: {
      groups: [
        {
          name: "shared",
          test: /src[\\/](?!cli|(?:index|simple|core)\.ts|node[\\/](?:entries|index|system)|tzdb[\\/]data[\\/]zones)/,
        },
      ],
    },
  },
});
