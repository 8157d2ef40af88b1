// Times one library in one scenario, in a process of its own, a sample at a time as speed.js asks.

import { makeInputs, SCENARIOS } from "./inputs.js";
import { WORKLOADS } from "./workloads.js";

const WARM_UP_MS = 150;
const SAMPLE_MS = 25;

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

const operations = WORKLOADS.map(({ run }) => run(library));
for (const operation of operations) sample(operation, WARM_UP_MS);

function finish() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  const answers = WORKLOADS.map(({ exact }, row) =>
    inputs.map((input) => (exact ? exact(library, input) : operations[row](input))),
  );
  return { answers, memory: heapUsed + arrayBuffers, sink };
}

process.on("message", (request) =>
  process.send(request === "finish" ? finish() : sample(operations[request], SAMPLE_MS)),
);
process.send("ready");
