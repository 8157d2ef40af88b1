// `npm run check:input -- [--seed N] [--only REGEX] [--calendars N]` searches every reader of text for slow input and for
// errors of an undocumented class. It judges by how the cost grows between two sizes. A few bytes of a calendar can stand
// for any amount of work, so `calendars/` also holds N shapes of calendar to absolute bounds.

import { parseArgs } from "node:util";
import { DateTimeZone, ZoneAliases } from "zonetime";
import { seededRandom } from "../helpers/random.js";
import { searchCalendars } from "./calendars/run.js";
import { isDocumented } from "./errors.js";
import { endsWithin, leastCost, measureGrowth } from "./growth.js";
import { accepts, findReaders } from "./readers.js";
import { VALID_TEXTS } from "./samples.js";
import { mutated, runsOfPieces, stretched } from "./shapes.js";

const { values: options } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    only: { type: "string", default: "" },
    calendars: { type: "string", default: "300" },
  },
});

/** The limit of most readers. */
const SHORT_TEXT = 1024;

/** The sizes for a reader that takes more, each with how many of the costliest shapes go on to it. */
const LONGER_TEXTS = [
  [8 * 1024, 100],
  [64 * 1024, 30],
  [512 * 1024, 4],
  [16 * 1024 * 1024, 1],
];

/** A reader that answers sooner than this has not read the text, so longer ones need no try. */
const REFUSAL_MILLIS = 0.01;

const failures = new Set();
let slowest = { millis: 0 };

function resetSettings() {
  DateTimeZone.setDefault("UTC");
  for (const name of ZoneAliases.getAll().keys()) ZoneAliases.remove(name);
}

/** The reader, with its errors checked and then dropped. */
function guarded({ label, read }) {
  return (text) => {
    try {
      read(text);
    } catch (error) {
      if (isDocumented(error)) return;
      if ([...failures].some((failure) => failure.startsWith(`${label} throws`))) return;
      failures.add(`${label} throws ${String(error).slice(0, 150)} for ${JSON.stringify(text.slice(0, 150))}`);
    }
  };
}

/** Readers that accept the same samples mostly share their code, so they share the work of the search. */
function groupsOf(readers) {
  const groups = new Map();
  for (const reader of readers) {
    const samples = VALID_TEXTS.filter((text) => accepts(reader.read, text));
    resetSettings();
    const key = JSON.stringify(samples);
    if (!groups.has(key)) groups.set(key, { samples, members: [] });
    groups.get(key).members.push(reader);
  }
  return [...groups.values()];
}

function fail({ reader, shape }, size, cost) {
  failures.add(`${reader.label} takes ${cost}: ${size} characters of ${shape.description}`);
  reader.hasFailed = true;
}

/** The trials that pass at a size, each with its cost. A reader that has failed once is left alone. */
function measured(trials, size) {
  const passed = [];
  let current;
  const measureAll = (batch) => {
    for (current of batch.filter(({ reader }) => !reader.hasFailed)) {
      const { small, large, growsTooFast } = measureGrowth(guarded(current.reader), current.shape, size);
      if (growsTooFast) fail(current, size, `${large.toFixed(2)} ms, and ${small.toFixed(3)} ms for an eighth`);
      else passed.push({ ...current, millis: large });
    }
  };
  // Setting a time limit costs more than most calls do, so one serves many.
  const seconds = size > 4 * SHORT_TEXT ? 300 : 15;
  for (let i = 0; i < trials.length; i += 50) {
    if (!endsWithin(seconds, () => measureAll(trials.slice(i, i + 50)))) fail(current, size, `over ${seconds} s`);
  }
  return passed;
}

function noteSlowest({ reader, shape, millis }) {
  const least = millis > slowest.millis ? leastCost(guarded(reader), shape, SHORT_TEXT, slowest.millis, 10) : 0;
  if (least > slowest.millis) slowest = { millis: least, label: reader.label, description: shape.description };
}

function search({ samples, members }, random) {
  const count = Math.max(300, members.length * 20);
  for (let i = 0; i < 2 * count; i++) guarded(members[i % members.length])(mutated(random.pick(samples), random));

  const shapes = [
    ...runsOfPieces(samples.length > 6 ? Array.from({ length: 6 }, () => random.pick(samples)) : samples),
    ...Array.from({ length: count }, () => stretched(random.pick(samples), random)),
  ];
  let trials = measured(
    shapes.map((shape, i) => ({ reader: members[i % members.length], shape })),
    SHORT_TEXT,
  );
  trials.forEach(noteSlowest);
  // A reader with a limit refuses longer text at once, which costs the search little.
  trials = measured(trials, 4 * SHORT_TEXT);
  // The search in `calendars/` tries the largest calendars.
  const readsCalendars = samples.some((sample) => sample.startsWith("BEGIN:"));
  for (const [size, most] of LONGER_TEXTS.slice(0, readsCalendars ? -1 : undefined)) {
    trials = measured(
      trials
        .filter(({ millis }) => millis > REFUSAL_MILLIS)
        .sort((a, b) => b.millis - a.millis)
        .slice(0, most),
      size,
    );
  }
  resetSettings();
}

resetSettings();
const readers = findReaders().filter(({ label }) => new RegExp(options.only).test(label));
for (const { label } of readers.filter(({ read }) => !read)) {
  failures.add(`${label} accepts no sample. Add a text or a value for it to test/hostile-input/samples.js`);
}
resetSettings();
const random = seededRandom(Number(options.seed));
const groups = groupsOf(readers.filter(({ read }) => read));
for (const group of groups) search(group, random);

console.log(`Searched ${readers.length} readers, of ${groups.length} kinds.`);
if (slowest.label)
  console.log(
    `Slowest text of ${SHORT_TEXT} characters: ${slowest.millis.toFixed(2)} ms in ${slowest.label}, for ${slowest.description}`,
  );
const calendars = searchCalendars(options.seed, options.calendars);
for (const note of calendars.notes) console.log(note);
for (const failure of calendars.failures) failures.add(`Calendar text ${failure}`);

for (const failure of failures) console.error(failure);
process.exitCode = failures.size > 0 ? 1 : 0;
