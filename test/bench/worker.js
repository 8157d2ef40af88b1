// Times one library in one scenario, in a process of its own, and writes the result as JSON.

import { makeInputs, SCENARIOS } from "./inputs.js";
import { WORKLOADS } from "./workloads.js";

const WARM_UP_MS = 150;
const SAMPLE_MS = 25;
const SAMPLES = 7;

const [name, scenario] = process.argv.slice(2);
const { default: library } = await import(`./libraries/${name}.js`);

// A program keeps one object for a zone. js-joda would make new rules at each lookup, and be timed on cache misses.
const zones = new Map();
const zoneFor = (id) => zones.get(id) ?? zones.set(id, library.zone(id)).get(id);

function prepare({ fields, laterFields, zoneID, otherZoneID, text }) {
  try {
    const [zone, otherZone] = [zoneID, otherZoneID].map(zoneFor);
    library.construct(fields, otherZone);
    return {
      fields,
      text,
      zone,
      otherZone,
      value: library.construct(fields, zone),
      later: library.construct(laterFields, zone),
    };
  } catch (error) {
    // Among all zones, a peer may lack one, and a daytime hour may be in a gap.
    if (scenario === "all-zones") return [];
    throw error;
  }
}

const inputs = makeInputs(SCENARIOS[scenario]).flatMap(prepare);
let sink = 0;

function pass(operation) {
  for (let i = 0; i < inputs.length; i++) sink ^= operation(inputs[i]);
}

/** Nanoseconds for one operation, over whole passes that last at least some milliseconds. */
function sample(operation, millis) {
  const start = performance.now();
  let passes = 0;
  do {
    pass(operation);
    passes++;
  } while (performance.now() - start < millis);
  return ((performance.now() - start) * 1e6) / (passes * inputs.length);
}

const rows = WORKLOADS.map(({ run, exact }) => {
  const operation = run(library);
  const warm = sample(operation, WARM_UP_MS);
  // A pass of the slowest libraries is long enough that a few give a steady figure.
  const samples = Array.from({ length: warm > 10_000 ? 3 : SAMPLES }, () => sample(operation, SAMPLE_MS));
  const answers = inputs.map((input) => (exact ? exact(library, input) : operation(input)));
  // Other work on the machine only ever adds time, so the best sample is the steadiest figure.
  return { nanos: Math.min(...samples), answers };
});

globalThis.gc();
const { heapUsed, arrayBuffers } = process.memoryUsage();
console.log(JSON.stringify({ rows, memory: heapUsed + arrayBuffers, sink }));
