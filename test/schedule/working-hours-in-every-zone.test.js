// Seeded schedules around real changes of the clocks, compared with a slow model of the definition.

import { expect, test } from "vitest";
import { DateTimeZone, Interval, LocalDate, WorkingHours } from "zonetime";
import { seededRandom } from "../helpers/random.js";
import { clip, DAY, everyDay, MINUTE, openingsBetween, WEEKDAYS } from "./working-hours-model.js";

const { between, pick } = seededRandom(26);

const ZONES = [...new Set([...DateTimeZone.getAvailableIDs()].map((id) => DateTimeZone.forID(id)))];

/** Clocks change at night, so most times are between 23:00 and 04:00. */
function randomTime() {
  const hour = pick([23, 0, 0, 1, 2, 2, 3, between(4, 22)]);
  return `${String(hour).padStart(2, "0")}:${pick(["00", "00", "15", "30"])}`;
}

function randomPeriods(least = 0) {
  return Array.from({ length: between(least, 3) }, () => `${randomTime()}/${between(0, 7) ? randomTime() : "24:00"}`);
}

/** A schedule and its model, with some special dates near an instant. */
function randomSchedule(zone, middle, reachDays) {
  const week = between(0, 5)
    ? Object.fromEntries(WEEKDAYS.map((day) => [day, randomPeriods(day === "wednesday" ? 1 : 0)]))
    : everyDay([pick(["00:00/24:00", "02:30/02:30"])]);
  const special = new Map();
  let hours = WorkingHours.of(zone, week);
  for (let left = between(0, 4); left > 0; left--) {
    const [day, periods] = [Math.floor(middle / DAY) + between(-reachDays, reachDays), randomPeriods()];
    const date = new LocalDate(day * DAY, "UTC");
    special.set(day, periods);
    hours = periods.length > 0 ? hours.withHoursOn(date, periods) : hours.withHolidays([date]);
  }
  return { hours, model: { zone, week, special } };
}

/** The largest change forwards and back, and some others. */
function changesIn(zone) {
  const changes = [];
  for (let at = Date.UTC(1840, 0); zone.nextTransition(at) > at && at < Date.UTC(2045, 0);)
    changes.push((at = zone.nextTransition(at)));
  const shift = (at) => zone.getOffset(at) - zone.getOffset(at - 1);
  changes.sort((a, b) => shift(a) - shift(b));
  return changes.length === 0 ? [0] : [changes[0], changes.at(-1), pick(changes), pick(changes), pick(changes)];
}

const lengthOf = (spans) => spans.reduce((sum, [start, end]) => sum + end - start, 0);

/** The ways in which a schedule differs from its model between two instants. The model reaches four weeks further. */
function faultsOf(hours, model, from, until) {
  const horizon = until + 28 * DAY;
  const openings = openingsBetween(model, from - 4 * DAY, horizon + 4 * DAY);
  const inside = clip(openings, from, until);
  const next = (side) => openings.map((span) => span[side]).find((at) => at > from && at < horizon) ?? null;
  const length = lengthOf(inside);
  const checks = {
    contains: [hours.contains(from), clip(openings, from, from + 1).length > 0],
    within: [
      Array.from(hours.within(new Interval(from, until)), (i) => [i.getStartMillis(), i.getEndMillis()]),
      inside,
    ],
    nextStart: [hours.nextStart(from)?.getMillis() ?? null, next(0)],
    nextOpen: [hours.nextOpen(from).getMillis(), clip(openings, from, horizon)[0][0]],
    nextEnd: [hours.nextEnd(from)?.getMillis() ?? null, next(1)],
    // The nearest instant with that much working time in between is the far edge of the last open part.
    add: [hours.add(from, length).getMillis(), inside.at(-1)?.[1] ?? from],
    subtract: [hours.add(until, -length).getMillis(), inside[0]?.[0] ?? until],
  };
  return Object.entries(checks)
    .filter(([, [actual, expected]]) => String(actual) !== String(expected))
    .map(([name, [actual, expected]]) => `${name} from ${from} to ${until} in ${hours}: ${actual}, not ${expected}`);
}

test("every method follows the definition around changes of the clocks, in every zone", () => {
  expect(ZONES.length).toBeGreaterThan(400);
  const faults = ZONES.flatMap((zone) =>
    changesIn(zone).flatMap((change) => {
      const { hours, model } = randomSchedule(zone, change, 3);
      const near = () => change + between(-8, 8) * 15 * MINUTE + pick([0, 0, -1, 1]);
      const [before, after] = [change - between(1, 5) * DAY, change + between(1, 5) * DAY];
      return [...faultsOf(hours, model, near(), after), ...faultsOf(hours, model, before, near())];
    }),
  );
  expect(faults.slice(0, 5)).toEqual([]);
});

test("so does add when it skips whole weeks", () => {
  const faults = ZONES.flatMap((zone) => {
    const change = pick(changesIn(zone));
    const { hours, model } = randomSchedule(zone, change, 100);
    const reach = () => between(0, 200 * 24) * 60 * MINUTE;
    return faultsOf(hours, model, change - reach(), change + reach());
  });
  expect(faults.slice(0, 5)).toEqual([]);
});

test("the working time from an instant to add(instant, length) is that length, and a millisecond less falls short", () => {
  for (const zone of ZONES) {
    const from = pick(changesIn(zone)) + between(-DAY, DAY);
    const { hours } = randomSchedule(zone, from, 10);
    const length = pick([1, -1]) * pick([between(1, DAY), between(1, 300) * 60 * MINUTE]);
    const to = hours.add(from, length).getMillis();
    const timeTo = (end) => hours.within(new Interval(Math.min(from, end), Math.max(from, end))).toDuration();
    expect([timeTo(to).getMillis(), timeTo(to - Math.sign(length)).getMillis()], `${from} in ${hours}`).toEqual([
      Math.abs(length),
      Math.abs(length) - 1,
    ]);
  }
});
