// Reading whole calendars. large.js has the heap that each library needs, and ten times as many events.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { INVITATION, makeCalendar, MONTH } from "./inputs.js";

export const LIBRARIES = ["zonetime", "ical.js", "node-ical"];

export function runCold(library, input) {
  const script = fileURLToPath(new URL("cold.js", import.meta.url));
  const options = { input, maxBuffer: 2 ** 28, env: { ...process.env, TZ: "UTC" } };
  return JSON.parse(execFileSync(process.execPath, ["--expose-gc", script, library], options));
}

const warm = (input, operation) => ({
  inputs: [input],
  operation,
  read: (list) => list.length,
  answer: (each) => operation(each).sort().join(),
});

const TASKS = {
  invitation: ({ parse, list }) => warm(INVITATION, (text) => list(parse(text), ...MONTH)),
  query: ({ parse, list }) => warm(parse(makeCalendar(5000)), (calendar) => list(calendar, ...MONTH)),
  cold({ name }) {
    let last;
    const run = () => (last = runCold(name, makeCalendar(5000)));
    return { inputs: [0], measure: () => run().nanos, answer: () => (last ?? run()).answer };
  },
};

export default {
  title: "Whole calendars",
  unit: { name: "ms", nanos: 1e6 },
  rows: [
    { key: "invitation", name: "Read a weekly invitation, and list a month" },
    { key: "cold", name: "Cold, CPU time: load, read 5,000 events, and list a month", rounds: 1 },
    { key: "query", name: "List a month of 5,000 events that are already read", rounds: 1 },
  ],
  warmUpMillis: 200,
  librariesIn: (scenario) => (scenario === "main" ? LIBRARIES : []),
  makeTasks: (library, rows) => rows.map(({ key }) => TASKS[key](library)),
};
