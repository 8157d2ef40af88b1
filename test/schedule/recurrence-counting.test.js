// COUNT and long searches pass over whole months and cycles. Here they are held to plain lists of times.

import { expect, test } from "vitest";
import { DateTime, Recurrence } from "zonetime";
import { seededRandom } from "../helpers/random.js";
import { firstOf } from "./recurrence-helpers.js";

const START = new DateTime("2027-01-29T13:20:30", "UTC");

test.each([
  "FREQ=SECONDLY;INTERVAL=40001",
  "FREQ=SECONDLY;INTERVAL=7001;BYHOUR=3,4;BYMONTHDAY=1,2,-1",
  "FREQ=MINUTELY;INTERVAL=1000;BYSECOND=1,2",
  "FREQ=HOURLY;INTERVAL=23;BYDAY=MO,FR",
  "FREQ=DAILY;BYHOUR=6,18",
  "FREQ=DAILY;INTERVAL=3;BYMONTH=2;BYMONTHDAY=28,29",
  "FREQ=WEEKLY;INTERVAL=3;BYDAY=MO,TH,SU;BYSETPOS=1,-1",
  "FREQ=MONTHLY;INTERVAL=2;BYMONTHDAY=13;BYDAY=FR",
  "FREQ=MONTHLY;INTERVAL=5;BYMONTHDAY=1,31;SKIP=FORWARD",
  "FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=1,29",
])("COUNT ends %s at that item of its list", (rule) => {
  const { between } = seededRandom(rule.length);
  const times = firstOf(Recurrence.of(START, rule), 4000);
  for (const count of [1, times.length, ...Array.from({ length: 12 }, () => between(1, times.length))]) {
    const series = () => Recurrence.of(START, `${rule};COUNT=${count}`);
    const index = between(0, count - 1);
    const [, from] = series().splitAt(times[index]);
    expect([series().lastBefore(8.64e15), series().firstAfter(times[count - 1]), from.getRuleParts().count]).toEqual([
      times[count - 1],
      null,
      count - index,
    ]);
  }
});

test("a rule that matches once in months is found in both directions", () => {
  const step = 86_399;
  const series = Recurrence.of(START, `FREQ=SECONDLY;INTERVAL=${step};BYSECOND=7`);
  const steps = Array.from({ length: 2000 }, (_, i) => START.plusSeconds(i * step));
  const wanted = steps.filter((time) => time.getSecondOfMinute() === 7);
  expect(wanted.slice(0, -1).map((time) => series.firstAfter(time))).toEqual(wanted.slice(1));
  expect(wanted.slice(1).map((time) => series.lastBefore(time))).toEqual(wanted.slice(0, -1));
});
