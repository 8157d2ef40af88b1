// `npm run bench [-- SCENARIO...]`: speed beside the peers. docs/performance.md gives the method.

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { SCENARIOS } from "./inputs.js";
import { printTable, whole } from "./report.js";
import { WORKLOADS } from "./workloads.js";

const CLOSEST = ["zonetime", "js-joda"];
const OTHERS = ["luxon", "moment", "date-fns", "temporal-polyfill", ...("Temporal" in globalThis ? ["temporal"] : [])];

/** The two that decide the ratios take turns, so that a slow spell of the machine falls on both. */
const ROUNDS = 3;

function runWorker(library, scenario) {
  const worker = fileURLToPath(new URL("worker.js", import.meta.url));
  const options = { encoding: "utf8", maxBuffer: 2 ** 26, env: { ...process.env, TZ: "UTC" } };
  return JSON.parse(execFileSync(process.execPath, ["--expose-gc", worker, library, scenario], options));
}

function measure(scenario) {
  const rounds = Array.from({ length: ROUNDS }, () => CLOSEST.map((library) => runWorker(library, scenario)));
  const results = CLOSEST.map((library, i) => {
    const { rows, memory } = rounds[0][i];
    const nanosOf = (row) => Math.min(...rounds.map((round) => round[i].rows[row].nanos));
    return { library, memory, rows: rows.map(({ answers }, row) => ({ answers, nanos: nanosOf(row) })) };
  });
  return scenario === "main"
    ? [...results, ...OTHERS.map((library) => ({ library, ...runWorker(library, scenario) }))]
    : results;
}

function checkAgreement([ours, ...peers]) {
  let agrees = true;
  for (const { library, rows } of peers) {
    rows.forEach(({ answers }, row) => {
      const differences = answers.filter((answer, i) => answer !== ours.rows[row].answers[i]).length;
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
  const results = measure(scenario);
  const times = WORKLOADS.map((_, row) => results.map(({ rows }) => rows[row].nanos));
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
