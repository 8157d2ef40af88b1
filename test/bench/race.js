// Drives one worker for each library. A heat is `{ group, scenario, libraries, rows }`, with the group by its name.

import { fork } from "node:child_process";
import { once } from "node:events";

/** The engine does not optimise alike in every process, so each library gets several. */
const PROCESSES = 3;
const WARM_UP_MS = 60;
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

async function withWorkers(heat, use) {
  const workers = await Promise.all(heat.libraries.map((library) => startWorker(library, heat)));
  const result = await use(workers);
  for (const worker of workers) worker.stop();
  return result;
}

/** Gives each library's `nanos` for each row, Infinity where it lacks the operation, and its `memory` at the end. */
export async function time(heat, rounds) {
  const results = heat.libraries.map((library) => ({ library, nanos: heat.rows.map(() => Infinity) }));
  for (let i = 0; i < PROCESSES; i++) {
    await withWorkers(heat, async (workers) => {
      // The libraries take turns at each sample, so that a slow spell of the machine falls on all of them.
      const turns = heat.rows.flatMap((_, row) =>
        workers.flatMap(({ ask, hasRow }, column) => (hasRow[row] ? { row, ask, nanos: results[column].nanos } : [])),
      );
      for (const { row, ask } of turns) await ask("sample", row, WARM_UP_MS);
      for (let round = 0; round < rounds; round++) {
        // Other work on the machine only ever adds time, so the best sample is the steadiest figure.
        for (const { row, ask, nanos } of turns) nanos[row] = Math.min(nanos[row], await ask("sample", row, SAMPLE_MS));
      }
      for (const [column, { ask }] of workers.entries()) results[column].memory = await ask("memory");
    });
  }
  return results;
}

/** Gives a sentence for each row in which a library's answers are not those of the first library. */
export function findDisagreements(heat) {
  return withWorkers(heat, async (workers) => {
    const sentences = [];
    for (const [row, { name, tolerance = 0 }] of heat.rows.entries()) {
      const able = workers.filter(({ hasRow }) => hasRow[row]);
      const [expected, ...others] = await Promise.all(able.map(({ ask }) => ask("answers", row)));
      others.forEach((answers, i) => {
        const differs = (answer, n) => answer !== expected[n] && !(Math.abs(answer - expected[n]) < tolerance);
        const first = answers.findIndex(differs);
        if (first < 0) return;
        sentences.push(
          `${able[i + 1].library} disagrees with ${able[0].library} on ${answers.filter(differs).length} inputs of ` +
            `"${name}". Input ${first} gives ${answers[first]}, not ${expected[first]}.`,
        );
      });
    }
    return sentences;
  });
}
