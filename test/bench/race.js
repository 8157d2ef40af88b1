// Drives one worker for each library. A heat is `{ group, scenario, libraries, rows }`, with the group by its name.

import { fork } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";

/** The engine does not optimise alike in every process, so each library gets several. */
const PROCESSES = 3;
const SAMPLE_MS = 10;

async function startWorker(library, { group, scenario, rows }) {
  const child = fork(
    new URL("worker.js", import.meta.url),
    [group, library, scenario, ...rows.map(({ name }) => name)],
    {
      execArgv: ["--expose-gc"],
      // In UTC a plain Date serves as date-fns's local date.
      env: { ...process.env, TZ: "UTC" },
      serialization: "advanced",
    },
  );
  child.on("exit", (code) => {
    if (code !== 0) throw new Error(`The worker for ${library} failed. Has "npm run bench:setup" been run?`);
  });
  const reply = async () => (await once(child, "message"))[0].reply;
  const hasRow = await reply();
  return {
    library,
    hasRow,
    ask(...request) {
      child.send(request);
      return reply();
    },
    stop: () => child.disconnect(),
  };
}

/** Warming up takes most of a run and times nothing, so each core warms up one worker at a time. */
async function warmUp(workers) {
  const waiting = [...workers];
  const runCore = async () => {
    while (waiting.length > 0) {
      const { ask, hasRow } = waiting.pop();
      for (const row of hasRow.keys()) if (hasRow[row]) await ask("warmUp", row);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, runCore));
}

/** The libraries take turns at each sample, so that a slow spell of the machine falls on all of them. */
async function takeSamples(workers, results, { rows }, rounds) {
  const turns = rows.flatMap((_, row) =>
    workers.flatMap(({ ask, hasRow }, column) => (hasRow[row] ? { row, ask, nanos: results[column].nanos } : [])),
  );
  await warmUp(workers);
  for (let round = 0; round < rounds; round++) {
    // Other work on the machine only ever adds time, so the best sample is the steadiest figure.
    for (const { row, ask, nanos } of turns) {
      if (round < (rows[row].rounds ?? rounds)) nanos[row] = Math.min(nanos[row], await ask("sample", row, SAMPLE_MS));
    }
  }
  for (const [column, { ask }] of workers.entries()) results[column].memory = await ask("memory");
}

/** Gives a sentence for each row in which a library's answers are not those of the first library. */
async function findDisagreements(workers, { rows }) {
  const sentences = [];
  for (const [row, { name, tolerance = 0 }] of rows.entries()) {
    const able = workers.filter(({ hasRow }) => hasRow[row]);
    const [expected, ...others] = await Promise.all(able.map(({ ask }) => ask("answers", row)));
    const differs = (answer, i) => answer !== expected[i] && !(Math.abs(answer - expected[i]) < tolerance);
    others.forEach((answers, i) => {
      const first = answers.findIndex(differs);
      if (first < 0) return;
      const [theirs, wanted] = [answers, expected].map((all) => String(all[first]).slice(0, 60));
      sentences.push(
        `${able[i + 1].library} disagrees with ${able[0].library} on ${answers.filter(differs).length} inputs of ` +
          `"${name}". Input ${first} gives ${theirs}, not ${wanted}.`,
      );
    });
  }
  return sentences;
}

/** Outside the main scenario the libraries' zone data differ, and so do their answers. */
export function isComparable({ scenario, libraries }) {
  return scenario === "main" && libraries.length > 1;
}

/**
 * Gives the `disagreements`, and as `results` each library's `memory` at the end and its `nanos` for each row, which
 * are Infinity where it lacks the operation. With no rounds, nothing is timed.
 */
export async function race(heat, rounds) {
  const results = heat.libraries.map((library) => ({ library, nanos: heat.rows.map(() => Infinity) }));
  let disagreements = [];
  for (let left = rounds > 0 ? PROCESSES : 1; left > 0; left--) {
    const workers = await Promise.all(heat.libraries.map((library) => startWorker(library, heat)));
    if (rounds > 0) await takeSamples(workers, results, heat, rounds);
    if (left === 1 && isComparable(heat)) disagreements = await findDisagreements(workers, heat);
    for (const worker of workers) worker.stop();
  }
  return { results, disagreements };
}
