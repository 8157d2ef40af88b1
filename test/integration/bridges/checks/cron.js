// The manual's recipes for the next run of a cron expression, under rules that the host lacks.

import assert from "node:assert/strict";
import { describe, mock, test } from "node:test";
import * as zonetime from "zonetime";
import { useMadeUpRules, VANCOUVER } from "../../../bridges/made-up-rules.js";
import { importRecipe } from "../recipes.js";

const { DateTime } = zonetime;

// The results that the recipes state are those of the real rules.
const recipes = {};
for (const tool of ["cron-parser", "cron", "croner"]) recipes[tool] = await importRecipe(tool);
useMadeUpRules(zonetime);

/** Runs a check with the clock at an instant. Luxon's choice in an overlap depends on the present offset. */
function atTime(now, check) {
  mock.timers.enable({ apis: ["Date", "setTimeout"], now: Date.parse(now) });
  try {
    check();
  } finally {
    mock.timers.reset();
  }
}

for (const [tool, { nextRun }] of Object.entries(recipes)) {
  const assertRuns = (expression, start, expected) => {
    for (const now of ["2027-01-01T00:00Z", "2027-07-01T00:00Z"]) {
      let run = new DateTime(start, VANCOUVER);
      const next = () => (run = nextRun(expression, run)).toString("MM-dd HH:mmZZ");
      atTime(now, () => assert.deepEqual(expected.map(next), expected));
    }
  };

  describe(tool, () => {
    test("an ordinary day", () => {
      assertRuns("0 10 * * *", "2027-01-15", ["01-15 10:00-06:00", "01-16 10:00-06:00"]);
    });

    test("a daily run in the gap is not lost", () => {
      const moved = tool === "cron-parser" ? "04-11 03:30-05:00" : "04-11 03:00-05:00";
      assertRuns("30 2 * * *", "2027-04-10", ["04-10 02:30-06:00", moved, "04-12 02:30-05:00"]);
    });

    test("a daily run in the overlap happens once", () => {
      assertRuns("30 1 * * *", "2027-09-18", ["09-18 01:30-05:00", "09-19 01:30-05:00", "09-20 01:30-06:00"]);
    });

    test("frequent runs pass the gap in order", () => {
      assertRuns("*/30 * * * *", "2027-04-11T01:00", ["04-11 01:30-06:00", "04-11 03:00-05:00", "04-11 03:30-05:00"]);
    });

    test("a run is never in the past, whenever in the overlap it is asked for", () => {
      for (const now of ["2027-01-01T00:00Z", "2027-07-01T00:00Z"]) {
        for (let minutes = 0; minutes <= 180; minutes += 10) {
          const after = new DateTime("2027-09-19T00:30", VANCOUVER).plusMinutes(minutes);
          for (const expression of ["30 1 * * *", "*/20 * * * *"]) {
            atTime(now, () => assert.ok(nextRun(expression, after).isAfter(after), `${expression} after ${after}`));
          }
        }
      }
    });
  });
}

test("a job of cron fires at our time, day after day, through the gap and the overlap", () => {
  for (const [cronTime, now, expected] of [
    ["0 10 * * *", "2027-01-15T12:00Z", ["01-15 16:00", "01-16 16:00"]],
    ["30 2 * * *", "2027-04-11T00:00Z", ["04-11 08:00", "04-12 07:30"]],
    ["30 1 * * *", "2027-09-19T00:00Z", ["09-19 06:30", "09-20 07:30"]],
  ]) {
    atTime(now, () => {
      const fired = [];
      const job = recipes.cron.startJob(cronTime, VANCOUVER, () =>
        fired.push(DateTime.now("UTC").toString("MM-dd HH:mm")),
      );
      for (let step = 0; step < 48 * 6; step++) mock.timers.tick(600_000);
      job.stop();
      assert.deepEqual(fired, expected);
    });
  }
});
