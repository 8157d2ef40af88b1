// Bundlers, Babel and Hermes, each with its default settings.

import { transformSync } from "@babel/core";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import Metro from "metro";
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { rollup } from "rollup";
import webpack from "webpack";
import { assertSameSurvey, execute, node } from "../helpers.js";

const HERMES = "node_modules/hermes-engine-cli/linux64-bin/hermes";
const WITHOUT_INTL = "--import=data:text/javascript,delete globalThis.Intl";
const REACT_NATIVE = ["module:@react-native/babel-preset", { enableBabelRuntime: false }];

const plainSurvey = (...flags) => JSON.parse(node([...flags, "programs/whole.js"]).stdout);
const expected = plainSurvey();

async function withWebpack(entry, target) {
  const output = { path: resolve("out"), filename: "webpack.js" };
  const stats = await promisify(webpack)({ mode: "production", entry, target, output, performance: false });
  assert.equal(stats.toString("errors-warnings"), "webpack compiled successfully");
  return readFileSync("out/webpack.js", "utf8");
}

async function withRollup(input, exportConditions = []) {
  const onwarn = (warning) => assert.fail(`Rollup warns: ${warning.message}`);
  const bundle = await rollup({ input, plugins: [nodeResolve({ exportConditions })], onwarn });
  return (await bundle.generate({ format: "iife" })).output[0].code;
}

async function withBabel(entry, preset) {
  return transformSync(await withRollup(entry), { presets: [preset], filename: "app.js", compact: false }).code;
}

function save(code) {
  mkdirSync("out", { recursive: true });
  writeFileSync("out/bundle.cjs", code);
  return "out/bundle.cjs";
}

async function check(build, run = (file) => node([file]), survey = expected) {
  const outputOf = async (entry) => run(save(await build(entry))).stdout.trim();
  assert.equal(await outputOf("./programs/small.js"), "2024-03-31T12:00:00.000+01:00 32400");
  assertSameSurvey(JSON.parse(await outputOf("./programs/whole.js")), survey);
}

for (const target of ["web", "node"]) {
  test(`webpack in production mode, for ${target}`, () => check((entry) => withWebpack(entry, target)));
}

test("webpack gives import and require one copy", async () => {
  writeFileSync("required.cjs", 'module.exports = require("zonetime/core");');
  const program = `import { DateTime } from "zonetime"; import required from "./required.cjs";
    console.log(required.DateTime === DateTime);`;
  writeFileSync("mixed.js", program);
  for (const target of ["web", "node"]) {
    assert.equal(node([save(await withWebpack("./mixed.js", target))]).stdout, "true\n");
  }
});

test("Metro gives import and require one copy of each entry point", async () => {
  const entries = ["zonetime", "zonetime/core", "zonetime/simple"];
  const lines = entries.map(
    (entry, i) => `import * as entry${i} from "${entry}";
      console.log(Object.keys(require("${entry}")).every((name) => require("${entry}")[name] === entry${i}[name]));`,
  );
  writeFileSync(
    "native.js",
    `${lines.join("\n")}\nconsole.log(String(require("zonetime/core").DateTimeZone.forID("Asia/Tokyo")));`,
  );

  // These are the settings of React Native's own configuration that decide what an import leads to.
  const resolver = {
    unstable_enablePackageExports: true,
    unstable_conditionNames: ["react-native"],
    useWatchman: false,
  };
  const transformer = { getTransformOptions: () => ({ transform: { experimentalImportSupport: true } }) };
  const config = await Metro.loadConfig(
    {},
    { resolver, transformer, cacheStores: [], maxWorkers: 1, reporter: { update() {} } },
  );
  const { code } = await Metro.runBuild(config, { entry: "native.js", platform: "ios", minify: false });

  assert.equal(node([save(code)]).stdout, "true\ntrue\ntrue\nAsia/Tokyo\n");
});

test("Rollup, with no warning", () => check(withRollup));
test("Rollup for Node, with no warning", () => check((entry) => withRollup(entry, ["node"])));

test("Babel's preset-env", () => check((entry) => withBabel(entry, ["@babel/preset-env"])));
test("Babel's preset-env in loose mode", () =>
  check((entry) => withBabel(entry, ["@babel/preset-env", { loose: true }])));
test("React Native's Babel preset", () => check((entry) => withBabel(entry, REACT_NATIVE)));

test("Hermes, which has no Intl, after React Native's Babel preset", () =>
  check(
    (entry) => withBabel(entry, REACT_NATIVE),
    (file) => execute(HERMES, ["-w", file]),
    plainSurvey(WITHOUT_INTL),
  ));
