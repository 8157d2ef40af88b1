// Searches for calendar text that costs too much, or that is accepted and then cannot be stored. `../search.js` runs
// this in a process with a small heap, and is told of each trial before it starts, in case that process aborts.

import { mkdtempSync, writeFileSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DateTimeZone, ZoneCatalog } from "zonetime";
import { seededRandom } from "../../helpers/random.js";
import { isDocumented } from "../errors.js";
import { cpuMillisOf, endsWithin } from "../growth.js";
import { calendarShape } from "./grammar.js";
import { USES } from "./uses.js";

const [seed, shapeCount] = process.argv.slice(2).map(Number);

/** The manual promises a quarter of each bound. The rest is a margin for a slow machine. */
const SMALL = { length: 100_000, boundMillis: 1000 };
const LARGE = { length: 16 * 1024 * 1024, boundMillis: 8000 };

const report = (record) => writeSync(1, `${JSON.stringify(record)}\n`);

/** Whether the text was accepted, and what it cost. */
function attempt({ read, use }, text) {
  let [isAccepted, fault] = [false, undefined];
  const run = () => {
    try {
      const result = read(text);
      isAccepted = true;
      use(result);
    } catch (error) {
      if (isAccepted || !isDocumented(error)) fault = `throws ${String(error).slice(0, 300)}`;
    }
  };
  const millis = cpuMillisOf(() => endsWithin(60, run) || (fault = "does not end in a minute"));
  return { isAccepted, fault, millis };
}

const failedUses = new Set();

function measure({ use, shape }, copies, size) {
  if (failedUses.has(use)) return { isAccepted: false, millis: 0 };
  const text = shape.text(copies);
  if (text.length > size.length)
    return copies > 9 ? measure({ use, shape }, Math.floor(copies * 0.9), size) : { millis: 0 };
  const trial = `${use.label}, for ${text.length} characters with ${copies} ${shape.repeats} in ${JSON.stringify(shape.text(1).slice(0, 1500))}`;
  report({ trying: trial });
  const result = attempt(use, text);
  // A record must stand in a second try, so that it is not the engine warming up, or collecting earlier garbage.
  if (!result.fault && result.millis > Math.min(size.boundMillis, size.worst?.millis ?? 0)) {
    result.millis = Math.min(result.millis, attempt(use, text).millis);
  }
  if (result.millis > size.boundMillis) result.fault ??= `takes ${Math.round(result.millis)} ms`;
  if (result.millis > (size.worst?.millis ?? 0)) size.worst = { millis: result.millis, trial };
  if (result.fault) {
    failedUses.add(use);
    const file = join(mkdtempSync(join(tmpdir(), "zonetime-input-")), "failure.ics");
    writeFileSync(file, text);
    report({ failure: `${result.fault}: ${trial}. The whole text is in ${file}` });
  }
  return result;
}

/** How many copies of its piece fill a size. */
function copiesToFill({ text }, size) {
  const [one, many] = [text(1).length, text(101).length];
  return Math.max(1, Math.floor((0.95 * (size.length - one) * 100) / (many - one)));
}

/** The costliest text is often the longest that is still accepted, so this closes in on the limit that refuses it. */
function worstOf(trial, size) {
  let [accepted, refused] = [1, copiesToFill(trial.shape, size)];
  const first = measure(trial, accepted, size);
  const full = measure(trial, refused, size);
  let worst = Math.max(first.millis, full.millis);
  while (first.isAccepted && !full.isAccepted && refused > 1.3 * accepted + 1) {
    const copies = Math.round(Math.sqrt(accepted * refused));
    const { isAccepted, millis } = measure(trial, copies, size);
    [accepted, refused] = isAccepted ? [copies, refused] : [accepted, copies];
    worst = Math.max(worst, millis);
  }
  return worst;
}

DateTimeZone.setDefault("UTC");
const random = seededRandom(seed);
const zoneIDs = ZoneCatalog.getIDs();
const costliest = new Map();
for (let i = 0; i < shapeCount; i++) {
  const shape = calendarShape(random, zoneIDs);
  const sample = shape.text(1);
  const trial = { shape, use: random.pick(USES.filter(({ needs }) => sample.includes(needs))) };
  const millis = worstOf(trial, SMALL);
  if (!(millis < costliest.get(shape.repeats)?.millis)) costliest.set(shape.repeats, { trial, millis });
}
// For each piece that can repeat, the costliest shape goes on to the largest size. That is slow, so only the first few
// close in on their limits.
[...costliest.values()]
  .sort((a, b) => b.millis - a.millis)
  .forEach(({ trial }, rank) =>
    rank < 2 ? worstOf(trial, LARGE) : measure(trial, copiesToFill(trial.shape, LARGE), LARGE),
  );

for (const { length, worst } of [SMALL, LARGE]) {
  if (worst)
    report({
      note: `Slowest calendar of up to ${length} characters: ${Math.round(worst.millis)} ms in ${worst.trial}`,
    });
}
