// `npm run check:calendars`: other programs read what we write. It needs the npm registry, python3 and libical 3.

import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { DateTimeZone, VTimeZone, ZoneCatalog } from "../../helpers/built-package.js";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

execSync("npm ci", { cwd: pathOf("."), stdio: "inherit" });
const { default: ICAL } = await import("ical.js");

/** Every zone's block from a year, with the zone's changes up to another. */
function blocks(fromYear, toYear) {
  const start = Date.UTC(fromYear, 0);
  return ZoneCatalog.getIDs().map((id) => {
    const zone = DateTimeZone.forID(id);
    const changes = zone.getTransitions(start + 1, Date.UTC(toYear, 0)).map((change) => change.getMillis());
    return { zone, text: VTimeZone.print(zone, { fromYear }), start, changes };
  });
}

const CASES = [...blocks(1970, 2400), ...blocks(2026, 2070)];

function assertNone(faults) {
  assert.deepEqual(faults.slice(0, 10), [], `${faults.length} offsets differ`);
}

function fault(zone, millis, offsetMillis) {
  return `${zone} at ${new Date(millis).toISOString()}: ${offsetMillis} ms, not ${zone.getOffset(millis)}`;
}

test("libical has every zone's offset a second before and at every change", () => {
  const instants = CASES.map(({ start, changes }) => [start, ...changes.flatMap((change) => [change - 1000, change])]);
  const input = JSON.stringify(CASES.map(({ text }, i) => [text, instants[i].map((millis) => millis / 1000)]));
  let output;
  try {
    output = execFileSync("python3", ["-B", pathOf("libical.py")], { input, maxBuffer: 2 ** 28 });
  } catch (error) {
    throw error.code === "ENOENT" ? new Error("This check needs python3.") : error;
  }
  const answers = JSON.parse(output);
  assertNone(
    CASES.flatMap(({ zone }, i) =>
      instants[i].flatMap((millis, j) =>
        answers[i][j] * 1000 === zone.getOffset(millis) ? [] : fault(zone, millis, answers[i][j] * 1000),
      ),
    ),
  );
});

// Two faults of ical.js 2.2 shape this test:
// - It takes the offset of a UTC time as if that time were local, which is wrong for hours around each change. So it is
//   asked about local times: the last one before each gap or overlap, and the first one after it.
// - It drops the seconds of an offset, which only Monrovia has had since 1970. So whole minutes are compared.
test("ical.js has every zone's offset either side of every change", () => {
  const toMinutes = (millis) => Math.trunc(millis / 60_000);
  const faults = CASES.flatMap(({ zone, text, start, changes }) => {
    const theirs = new ICAL.Timezone(new ICAL.Component(ICAL.parse(text)));
    const instants = changes.flatMap((change) => {
      const overlap = Math.max(0, zone.getOffset(change - 1) - zone.getOffset(change));
      return [change - overlap - 1000, change + overlap];
    });
    // It works out all the changes again whenever it is asked about a later year, so the latest instant goes first.
    return [start, ...instants].reverse().flatMap((millis) => {
      const local = ICAL.Time.fromJSDate(new Date(millis + zone.getOffset(millis)), true);
      const offset = theirs.utcOffset(local) * 1000;
      return toMinutes(offset) === toMinutes(zone.getOffset(millis)) ? [] : fault(zone, millis, offset);
    });
  });
  assertNone(faults);
});

await import("./recurrences.js");
await import("./printed-events.js");
