// Runs one library on some rows of one group, in a process of its own, a step at a time as race.js asks.

import { GROUPS } from "./groups.js";

/** A batch grows until it lasts this long, so that reading the clock costs nothing and a slow row still stops soon. */
const BATCH_MS = 0.5;
const WARM_UP_CALLS = 12_000;

const [groupName, libraryName, scenario, ...rowNames] = process.argv.slice(2);
const group = GROUPS[groupName];
const { default: library } = await import(`./${groupName}/${libraryName}.js`);
const rows = group.rows.filter(({ name }) => rowNames.includes(name));
const tasks = group.makeTasks(library, rows, scenario).map((task) => task && withProgress(task));

let sink = 0;

function withProgress({ inputs, operation, read, answer, measure }) {
  return { inputs, operation, read, answer, measure, next: 0, batch: 1, calls: 0 };
}

function runBatch(task) {
  const { inputs, operation, read } = task;
  let { next } = task;
  let folded = 0;
  for (let left = task.batch; left > 0; left--) {
    folded ^= read(operation(inputs[next]));
    if (++next === inputs.length) next = 0;
  }
  task.next = next;
  task.calls += task.batch;
  sink ^= folded;
}

/** Nanoseconds for one operation, over batches that last at least some milliseconds in all. */
function sample(task, millis) {
  if (task.measure) return task.measure();
  const start = performance.now();
  let now = start;
  let count = 0;
  while (now - start < millis) {
    const before = now;
    runBatch(task);
    now = performance.now();
    count += task.batch;
    if (now - before < BATCH_MS) task.batch *= 2;
  }
  return ((now - start) * 1e6) / count;
}

function processorMillis() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The engine optimises after so many calls, however busy the machine. A slow row gets more time for them, to a limit. */
function warmUp(task) {
  if (task.measure) return;
  const deadline = processorMillis() + 3 * group.warmUpMillis;
  sample(task, group.warmUpMillis);
  while (task.calls < WARM_UP_CALLS && processorMillis() < deadline) sample(task, 10);
}

// Once the loop has called many functions, the engine inlines none into it. So it must make every result in full, and
// the loop costs the same in a run of one row as in a run of all.
for (const decoy of [(n) => n + 1, (n) => n + 2, (n) => n + 3, (n) => n + 4, (n) => n + 5]) {
  sample(withProgress({ inputs: [1, 2], operation: decoy, read: decoy }), 2);
}

const REQUESTS = {
  warmUp: (row) => warmUp(tasks[row]),
  sample: (row, millis) => sample(tasks[row], millis),
  answers: (row) => tasks[row].inputs.map((input) => tasks[row].answer(input)),
  memory() {
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  },
};

process.on("message", ([request, ...args]) => process.send({ reply: REQUESTS[request](...args), sink }));
process.send({ reply: tasks.map(Boolean) });
