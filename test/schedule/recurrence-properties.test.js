// Seeded series around a change of the clocks in every zone. The expected occurrences come from a plain model: step
// along the wall clock, resolve each time as `compatible`, sort, and drop repeats.

import { expect, test } from "vitest";
import {
  DateTime,
  DateTimeZone,
  Interval,
  LocalDateTime,
  Recurrence,
  ZoneCatalog,
  ZoneInfoDateTimeZone,
} from "zonetime";
import { seededRandom } from "../helpers/random.js";

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const STEPS = [
  ["FREQ=SECONDLY;INTERVAL=611", 611_000],
  ["FREQ=MINUTELY;INTERVAL=7", 7 * MINUTE],
  ["FREQ=MINUTELY;INTERVAL=45", 45 * MINUTE],
  ["FREQ=HOURLY", HOUR],
  ["FREQ=HOURLY;INTERVAL=5", 5 * HOUR],
  ["FREQ=DAILY", DAY],
  ["FREQ=WEEKLY", 7 * DAY],
];
const LENGTH = 40;

const wallClock = (local) => new LocalDateTime(local, "UTC");
const basicText = (local) => wallClock(local).toString("yyyyMMdd'T'HHmmss");
const millisOf = (times) => Array.from(times, (time) => time.getMillis());

/** A series that passes a transition, with the instants that it should have. */
function sample(zone, transition, { between, pick }) {
  const [rule, step] = pick(STEPS);
  const middle = transition + zone.getOffset(transition - 1) + between(-12, 12) * 5 * MINUTE;
  const locals = Array.from({ length: LENGTH }, (_, i) => middle + (i - LENGTH / 2) * step);
  const instantOf = (local) => wallClock(local).toDateTime(zone, { disambiguation: "compatible" });
  let start = instantOf(locals[0]);
  // A start in a gap has moved, so the series begins with the first time that exists.
  while (!start.toLocalDateTime().equals(wallClock(locals[0]))) start = instantOf((locals.shift(), locals[0]));

  let times = millisOf(locals.map(instantOf));
  const last = between(locals.length >> 1, locals.length - 1);
  const end = pick([`COUNT=${last + 1}`, `UNTIL=${basicText(locals[last])}`, `UNTIL=${basicText(times[last])}Z`]);
  if (end.endsWith("Z")) {
    // After a gap, later wall-clock times can come before this instant.
    const [until, final] = [times[last], locals.at(-1)];
    const reach = until + Math.max(zone.getOffset(transition), zone.getOffset(transition - 1));
    for (let local = final + step; local <= reach; local += step) times.push(instantOf(local).getMillis());
    times = times.filter((time) => time <= until);
  } else {
    times = times.slice(0, last + 1);
  }
  let series = Recurrence.of(start, `${rule};${end}`);

  if (between(0, 1)) {
    const [added, left] = [transition + between(-90, 90) * MINUTE, pick(times)];
    series = series.including(added).excluding(left);
    times = [...times, added].filter((time) => time !== left);
  }
  if (between(0, 3) === 0) {
    const dateOf = (time) => new DateTime(time, zone).toLocalDate();
    const day = dateOf(transition + between(-1, 0));
    series = series.excluding(day);
    times = times.filter((time) => !dateOf(time).equals(day));
  }
  return { series, step, times: [...new Set(times)].sort((a, b) => a - b) };
}

function check(zone, transition, random) {
  const { series, step, times } = sample(zone, transition, random);
  const moment = () =>
    random.pick([random.pick(times) ?? 0, transition]) + random.pick([-1, 0, 1, random.between(-2 * step, 2 * step)]);
  const moments = Array.from({ length: 10 }, moment);
  const [start, end] = [moment(), moment()].sort((a, b) => a - b);

  // A scheduler wakes at random moments, and runs what has come due since the moment before.
  const polled = [];
  for (let before = transition - 200 * DAY, now; series.firstAfter(before); before = now) {
    now = Math.max(before, series.firstAfter(before).getMillis() - step) + random.between(1, 3 * step);
    for (let run = series.firstAfter(before); run && run.getMillis() <= now; run = series.firstAfter(run))
      polled.push(run);
  }

  const stored = Recurrence.parse(series.toJSON());
  expect(
    {
      all: millisOf(series),
      polled: millisOf(polled),
      stored: [stored.equals(series), ...millisOf(stored)],
      after: moments.map((x) => series.firstAfter(x)?.getMillis()),
      before: moments.map((x) => series.lastBefore(x)?.getMillis()),
      contains: moments.map((x) => series.contains(x)),
      within: millisOf(series.within(new Interval(start, end, "UTC"))),
    },
    String(series),
  ).toEqual({
    all: times,
    polled: times,
    stored: [true, ...times],
    after: moments.map((x) => times.find((time) => time > x)),
    before: moments.map((x) => times.findLast((time) => time < x)),
    contains: moments.map((x) => times.includes(x)),
    within: times.filter((time) => time >= start && time < end),
  });
}

const changesOf = (zone, fromYear, toYear) =>
  zone.getTransitions(Date.UTC(fromYear, 0), Date.UTC(toYear, 0)).map((change) => change.getMillis());

test("every way of asking agrees with the model, in every zone", () => {
  const random = seededRandom(26);
  for (const zone of ZoneCatalog.getIDs().map((id) => DateTimeZone.forID(id))) {
    const changes = changesOf(zone, 1900, 2040);
    for (let i = 0; i < 3; i++) check(zone, random.pick(changes) ?? 0, random);
  }
});

test.each([
  ["Pacific/Apia", 2011, "which skipped a day"],
  ["America/Juneau", 1867, "which repeated a day"],
  ["America/Nuuk", 2025, "which skips the hour before midnight"],
  ["America/St_Johns", 2009, "which went back across midnight"],
  ["Australia/Lord_Howe", 2025, "which moves by half an hour"],
])("and in %s in %i, %s", (id, year) => {
  const [zone, random] = [DateTimeZone.forID(id), seededRandom(year)];
  for (let i = 0; i < 80; i++) check(zone, random.pick(changesOf(zone, year, year + 1)), random);
});

test.each(["AAA20BBB-20,J100,J200", "AAA0BBB-3,J100/2,J100/7"])("and in %s, with huge or crowded changes", (text) => {
  const [zone, random] = [ZoneInfoDateTimeZone.fromPosix(text), seededRandom(1)];
  for (let i = 0; i < 30; i++) check(zone, random.pick(changesOf(zone, 2027, 2028)), random);
});
