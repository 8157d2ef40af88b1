// `node test/bench/calendars/large.js`: the CPU time and the heap that it takes to load a library, read a large calendar
// and list a month, in a new process. The peers need about a minute for it.

import assert from "node:assert/strict";
import { printTable, whole } from "../report.js";
import { LIBRARIES, runCold } from "./group.js";
import { makeCalendar } from "./inputs.js";

const rows = [
  [5000, false],
  [50_000, true],
].flatMap(([count, isBrief]) => {
  const text = makeCalendar(count, isBrief);
  const results = LIBRARIES.map((library) => runCold(library, text));
  results.forEach(({ answer }, i) => assert(answer === results[0].answer, `${LIBRARIES[i]} lists other occurrences`));
  const row = (name, key, unit) => {
    const [ours, ...theirs] = results.map((result) => result[key] / unit);
    const title = `${whole(count)} events, ${(text.length / 1e6).toFixed(1)} MB: ${name}`;
    return [title, ...[ours, ...theirs].map(whole), `${(Math.min(...theirs) / ours).toFixed(1)}x`];
  };
  return [row("CPU ms", "nanos", 1e6), row("heap MB", "heap", 1e6)];
});
printTable("Large calendars, in a new process", [["Workload", ...LIBRARIES, "Lead"], ...rows]);
