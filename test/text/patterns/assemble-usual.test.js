// The fast path is held against the general way, on fields that are in and out of range.

import { expect, test } from "vitest";
import { ISO_CALENDAR } from "../../../src/calendar/gregorian.js";
import * as rules from "../../../src/chrono/field-rules.js";
import { assembleLocal } from "../../../src/text/patterns/assemble-fields.js";
import { assembleUsual } from "../../../src/text/patterns/assemble-usual.js";
import { seededRandom } from "../../helpers/random.js";

const RANGES = {
  YEAR: [-5, 2100],
  YEAR_OF_ERA: [0, 2100],
  MONTH_OF_YEAR: [0, 13],
  DAY_OF_MONTH: [0, 32],
  DAY_OF_WEEK: [1, 7],
  HOUR_OF_DAY: [0, 24],
  CLOCKHOUR_OF_HALFDAY: [0, 13],
  HALFDAY_OF_DAY: [0, 1],
  MINUTE_OF_HOUR: [0, 60],
  SECOND_OF_MINUTE: [0, 60],
  MILLIS_OF_SECOND: [0, 1000],
};

test("it gives the same time, or the same error", () => {
  const random = seededRandom(11);
  const outcome = (result) => (typeof result === "number" ? result : String(result.toError()));
  let compared = 0;
  for (let i = 0; i < 20_000; i++) {
    const fields = Array.from({ length: random.between(0, 6) }, () => {
      const [name, range] = random.pick(Object.entries(RANGES));
      return { rule: rules[name], value: random.between(...range), position: 0 };
    });
    const fast = assembleUsual(fields, 2000);
    if (fast === undefined) continue;
    compared++;
    const general = assembleLocal("", ISO_CALENDAR, fields, 2000);
    if (outcome(fast) !== outcome(general)) expect([fields, outcome(fast)]).toEqual([fields, outcome(general)]);
  }
  expect(compared).toBeGreaterThan(5000);
});
