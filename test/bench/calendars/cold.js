// `node --expose-gc cold.js LIBRARY` loads a library, reads a calendar from standard input, and lists one month. It prints
// the answer, the CPU time of all three steps, and the heap that the library and the parsed calendar then hold.

import { readFileSync } from "node:fs";
import { MONTH } from "./inputs.js";

function heapBytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const bytes = readFileSync(0);
const heapBefore = heapBytes();
const cpuBefore = process.cpuUsage();
const { default: library } = await import(`./${process.argv[2]}.js`);
const calendar = library.parse(bytes.toString());
const occurrences = library.list(calendar, ...MONTH);
const { user, system } = process.cpuUsage(cpuBefore);
const heap = heapBytes() - heapBefore;
console.log(
  JSON.stringify({ nanos: (user + system) * 1000, heap, answer: occurrences.sort().join(), isKept: Boolean(calendar) }),
);
