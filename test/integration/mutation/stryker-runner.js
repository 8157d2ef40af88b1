// Stryker's Vitest runner, driven one test file at a time.
//
// Left alone, Stryker runs the whole suite in any order for each mutant that a file reaches while it loads, and takes
// a file that fails to load for one that passed. Here only the files that reach a mutant run, the likeliest first.

import { commonTokens, declareFactoryPlugin, PluginKind } from "@stryker-mutator/api/plugin";
import { strykerPlugins as vitestPlugins } from "@stryker-mutator/vitest-runner";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { keyOf } from "./mutants.js";

/** Stryker starts a new runner after a timeout, so what the first run found is kept in the sandbox. */
const SURVEY = "survey.json";

const readJSON = (path) => JSON.parse(readFileSync(path, "utf8"));

/** The sources of the mutants that each test file has caught so far. */
const catches = new Map();

/** Quick files go first, and those beside the source, those that call every member, and those that have had luck. */
function inOrderFor(source, files) {
  const folder = dirname(source).replace(/\bsrc\b/, "test");
  const words = basename(source, ".ts").split("-");
  const promise = (path) =>
    (path.startsWith(folder) ? (words.some((word) => basename(path).includes(word)) ? 30 : 10) : 1) +
    (/\btest.(joda|members)\b/.test(path) ? 8 : 0) +
    (catches.get(path) ?? []).reduce((sum, caught) => sum + (caught === source ? 10 : 0.5), 0);
  return files.toSorted((a, b) => a.millis / promise(a.path) - b.millis / promise(b.path));
}

function createRunner(injector) {
  const vitest = vitestPlugins[0].factory(injector);
  const { testFiles, sample } = readJSON("plan.json");
  const survey = existsSync(SURVEY) ? readJSON(SURVEY) : [];

  return {
    capabilities: () => vitest.capabilities(),
    init: () => vitest.init(),
    dispose: () => vitest.dispose(),

    async dryRun(options) {
      const tests = [];
      for (const path of testFiles.map((file) => resolve(file))) {
        const start = Date.now();
        const result = await vitest.dryRun({ ...options, testFiles: [path] });
        const passed = (result.tests ?? []).filter(({ status }) => status === 0);
        const failure = result.errorMessage ?? result.tests.find(({ status }) => status === 1)?.failureMessage;
        const { static: loading = {}, perTest = {} } = result.mutantCoverage ?? {};
        const hits = {};
        for (const [id, count] of [loading, ...Object.values(perTest)].flatMap(Object.entries)) {
          hits[id] = (hits[id] ?? 0) + count;
        }
        survey.push({ path, millis: Date.now() - start, passed: passed.length, failure, hits });
        if (!failure) tests.push(...passed);
      }
      writeFileSync(SURVEY, JSON.stringify(survey));
      return { status: "complete", tests };
    },

    async mutantRun(options) {
      const { id, fileName } = options.activeMutant;
      // Stryker takes ranges of text, so it also brings the mutants that lie inside a sampled one.
      if (!sample.includes(keyOf(options.activeMutant))) return { status: "survived", nrOfTests: 0 };

      let nrOfTests = 0;
      const reaching = survey.filter(({ hits, failure, passed }) => id in hits && !failure && passed > 0);
      for (const { path, passed, hits } of inOrderFor(fileName, reaching)) {
        const result = await vitest.mutantRun({
          ...options,
          testFilter: [`${path}#`],
          mutantActivation: "static",
          // A mutant that is reached this often is in an endless loop.
          hitLimit: hits[id] * 100 + 1e6,
        });
        if (result.status === "error" || (result.status === "survived" && result.nrOfTests < passed)) {
          return { status: "killed", killedBy: [], nrOfTests, failureMessage: `${path} failed outside its tests` };
        }
        if (result.status !== "survived") {
          catches.set(path, [...(catches.get(path) ?? []), fileName]);
          return result;
        }
        nrOfTests += result.nrOfTests;
      }
      return { status: "survived", nrOfTests };
    },
  };
}
createRunner.inject = [commonTokens.injector];

export const strykerPlugins = [declareFactoryPlugin(PluginKind.TestRunner, "vitest-by-file", createRunner)];
