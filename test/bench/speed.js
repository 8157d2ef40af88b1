// `npm run bench [-- SCENARIO...]`: speed beside the peers. docs/performance.md gives the method.

import { fork } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { SCENARIOS } from "./inputs.js";
import { printTable, whole } from "./report.js";
import { WORKLOADS } from "./workloads.js";

const CLOSEST = ["zonetime", "js-joda"];
const OTHERS = ["luxon", "moment", "date-fns", "temporal-polyfill", ...("Temporal" in globalThis ? ["temporal"] : [])];

/** The engine does not optimise alike in every process, so the two that decide the ratios get several. */
const PROCESSES = 3;
const ROUNDS = 10;

/** Resolves, once the worker has warmed up, to a function that asks it for a row's sample or to finish. */
async function startWorker(library, scenario) {
  const file = fileURLToPath(new URL("worker.js", import.meta.url));
  const child = fork(file, [library, scenario], { execArgv: ["--expose-gc"], env: { ...process.env, TZ: "UTC" } });
  const reply = () => new Promise((resolve) => child.once("message", resolve));
  child.on("exit", (code) => {
    if (code !== 0) throw new Error(`The worker for ${library} failed.`);
  });
  await reply();
  return async (request) => {
    child.send(request);
    const answer = await reply();
    if (request === "finish") child.disconnect();
    return answer;
  };
}

/** The libraries take turns at each sample, so that a slow spell of the machine falls on all of them. */
async function race(libraries, scenario, processes) {
  const results = libraries.map((library) => ({ library, nanos: WORKLOADS.map(() => Infinity) }));
  for (let i = 0; i < processes; i++) {
    const workers = [];
    for (const result of results) workers.push({ result, ask: await startWorker(result.library, scenario) });
    for (let turn = 0; turn < ROUNDS * WORKLOADS.length; turn++) {
      const row = turn % WORKLOADS.length;
      // Other work on the machine only ever adds time, so the best sample is the steadiest figure.
      for (const { result, ask } of workers) result.nanos[row] = Math.min(result.nanos[row], await ask(row));
    }
    for (const { result, ask } of workers) Object.assign(result, await ask("finish"));
  }
  return results;
}

async function measure(scenario) {
  const closest = await race(CLOSEST, scenario, PROCESSES);
  return scenario === "main" ? [...closest, ...(await race(OTHERS, scenario, 1))] : closest;
}

function checkAgreement([ours, ...peers]) {
  let agrees = true;
  for (const { library, answers } of peers) {
    answers.forEach((theirs, row) => {
      const differences = theirs.filter((answer, i) => answer !== ours.answers[row][i]).length;
      if (differences > 0) console.log(`${library} disagrees on ${differences} inputs of "${WORKLOADS[row].name}".`);
      agrees &&= differences === 0;
    });
  }
  if (agrees) console.log("All libraries agree on every input.");
  else process.exitCode = 1;
}

const scenarios = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENARIOS);
const stranger = scenarios.find((scenario) => !Object.hasOwn(SCENARIOS, scenario));
if (stranger) throw new Error(`No scenario is named ${stranger}. Choose from ${Object.keys(SCENARIOS).join(", ")}.`);

console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0].model}`);
for (const scenario of scenarios) {
  const results = await measure(scenario);
  const times = WORKLOADS.map((_, row) => results.map(({ nanos }) => nanos[row]));
  const ratios = times.map(([ours, ...peers]) => Math.min(...peers) / ours);
  printTable(`${SCENARIOS[scenario].title}: ns for one operation`, [
    ["Workload", ...results.map(({ library }) => library), "Lead"],
    ...WORKLOADS.map(({ name }, row) => [name, ...times[row].map(whole), `${ratios[row].toFixed(1)}x`]),
  ]);
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  const memory = results.slice(0, 2).map(({ library, memory }) => `${library} ${(memory / 1e6).toFixed(1)} MB`);
  console.log(
    `\nLead over the fastest peer: least ${Math.min(...ratios).toFixed(1)}x, geometric mean ${mean.toFixed(1)}x.`,
  );
  console.log(`Memory held at the end, inputs included: ${memory.join(", ")}.`);
  if (scenario === "main") checkAgreement(results);
}
