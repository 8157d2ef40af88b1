// A query skips events and parts of series by rough bounds. It must still find all that a query without bounds finds.

import { expect, test } from "vitest";
import { Interval } from "zonetime";
import { seededRandom } from "../../helpers/random.js";
import { event, parse } from "./helpers.js";

const HOUR = 3_600_000;
const FIRST = Date.UTC(2011, 11, 10);

/** The zones are 25 hours apart, and Apia skipped 30 December 2011. */
const ZONES = ["Pacific/Apia", "Pacific/Kiritimati", "Pacific/Pago_Pago", "Europe/Berlin"];

function seededEvents({ between, pick }, uid) {
  const stamp = (hours) => new Date(FIRST + hours * HOUR).toISOString().replace(/[-:]|\.000Z/g, "");
  const form = () =>
    pick([
      (hours) => `:${stamp(hours).slice(0, 8)}`,
      (hours) => `:${stamp(hours)}`,
      (hours) => `:${stamp(hours)}Z`,
      ...ZONES.map((zone) => (hours) => `;TZID=${zone}:${stamp(hours)}`),
    ]);
  const times = (write, hours) => [
    `DTSTART${write(hours)}`,
    pick(["DURATION:PT0S", "DURATION:PT5H", "DURATION:P9D", `DTEND${form()(hours + between(75, 200))}`]),
  ];
  const [write, start] = [form(), between(0, 600)];
  const rule = pick(["", "FREQ=DAILY;COUNT=9", `FREQ=DAILY;INTERVAL=2;UNTIL=${stamp(start + 300)}Z`]);
  const changes = Array.from({ length: between(0, 2) }, () => {
    const id = `RECURRENCE-ID${pick(["", ";RANGE=THISANDFUTURE"])}${write(start + 24 * between(0, 8))}`;
    return event(`UID:${uid}`, id, times(form(), between(-300, 1200)));
  });
  const added = pick([[], [], `RDATE${write(between(-300, 1200))}`]);
  return [event(`UID:${uid}`, times(write, start), `RRULE:${rule}`, added), ...changes].flat();
}

test("a short interval has the occurrences of a long one that overlap it", () => {
  const random = seededRandom(1);
  const name = ({ uid, interval, originalStart }) => `${uid} ${interval} ${originalStart}`;
  let count = 0;
  for (let round = 0; round < 40; round++) {
    const calendar = parse(Array.from({ length: 10 }, (_, uid) => seededEvents(random, uid)).flat());
    const zone = random.pick(ZONES);
    const all = calendar.within(new Interval("2000-01-01/P30Y", zone));
    for (const edge of all.flatMap(({ interval }) => [interval.getStartMillis(), interval.getEndMillis() - 1])) {
      const expected = all.filter(({ interval }) => {
        const [start, end] = [interval.getStartMillis(), interval.getEndMillis()];
        return start === edge || (start < edge && end > edge);
      });
      expect(calendar.within(new Interval(edge, edge + 1, zone)).map(name)).toEqual(expected.map(name));
      count += expected.length;
    }
  }
  expect(count).toBeGreaterThan(5000);
});
