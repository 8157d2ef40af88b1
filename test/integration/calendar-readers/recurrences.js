// libical, ical.js and dateutil must find our occurrences in the text of `Recurrence.toString`. It needs python3,
// libical 3 and dateutil.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import ICAL from "ical.js";
import * as zonetime from "../../helpers/built-package.js";
import { seededRandom } from "../../helpers/random.js";
import { RULES_OF_DAYS, seededSeries } from "../../schedule/seeded-series.js";

const { DateTime, DateTimeZone, LocalDate, Recurrence, VTimeZone } = zonetime;

/** Whether the rule has a time that the clocks skip or repeat. */
function meetsChange({ lines, zone }) {
  if (!lines.includes("TZID")) return false;
  // In the floating zone the rule gives its wall-clock times as they are.
  const floating = lines.replace(/;TZID=[^:]*/, "").replace(/\n[RE]X?DATE.*/g, "");
  const until = /UNTIL=(\w+)Z/.exec(floating)?.[1];
  const end = until && DateTime.parse(`${until}Z`).withZone(zone).plusHours(2).toString("yyyyMMdd'T'HHmmss");
  const times = [...Recurrence.parse(floating.replace(`${until}Z`, end))];
  return times.some((time) => zone.getValidOffsets(time.toLocalDateTime()).length !== 1);
}

/** Whether the clocks change within three days of the start. */
function changesSoonAfter(zone, lines) {
  const start = Recurrence.parse(lines.replace(/;TZID=[^:]*/g, ""))
    .getStart()
    .withZone(zone);
  return zone.getTransitions(start, start.plusDays(3)).length > 0;
}

const matches = (pattern) => (event) => pattern.test(event.lines);

/** What each reader gets wrong: libical 3.0, ical.js 2.2 and dateutil 2.8. It is not asked about such an event. */
const FAULTS = {
  libical: [
    ["takes a repeated time for its second pass, and a skipped one shifts the times after it", meetsChange],
    [
      "steps hours, minutes and seconds in elapsed time, not on the wall clock",
      ({ lines, zone }) => /SECONDLY|MINUTELY|HOURLY/.test(lines) && changesSoonAfter(zone, lines),
    ],
    ["steps by the host's ICU, whose rules for Nuuk may be older than the block's", matches(/Nuuk/)],
    ["counts a day twice if SKIP moves another onto it", matches(/COUNT.*BYMONTHDAY=1,31;SKIP=FORWARD/)],
  ],
  "ical.js": [
    ["takes a repeated time for its second pass, and moves a skipped one back", meetsChange],
    ["has no SKIP", matches(/RSCALE/)],
    ["ignores BYSETPOS beside BYMONTHDAY", matches(/BYMONTHDAY.*BYSETPOS/)],
    ["counts a yearly BYMONTHDAY=-1 from the end of the wrong month", matches(/YEARLY.*BYMONTH=2,4;BYMONTHDAY=-1/)],
  ],
  dateutil: [
    ["has no SKIP", matches(/RSCALE/)],
    ["cannot read a change of 24 hours", matches(/Apia/)],
    ["refuses an RDATE that is a date", matches(/RDATE;VALUE=DATE/)],
    [
      "stops at the first time past UNTIL, though a gap moved it past later ones",
      (event) => matches(/(SECONDLY|MINUTELY|HOURLY).*UNTIL|UNTIL.*BYHOUR/)(event) && meetsChange(event),
    ],
  ],
};

/** An event with the given text for a series, and the series' occurrences in epoch seconds. */
function eventOf(series, text = series.toString()) {
  const isDates = series.getStart() instanceof LocalDate;
  const zone = isDates ? DateTimeZone.UTC : series.getStart().getZone();
  const [, ownBlock, lines] = /^(BEGIN:[^]*END:VTIMEZONE\n)?([^]*)$/.exec(text);
  // dateutil refuses a block with a property that it does not know, so ours are left out for it.
  const block = ownBlock ?? VTimeZone.print(zone, { fromYear: 2005 });
  const calendar = `BEGIN:VCALENDAR\nVERSION:2.0\n${block}BEGIN:VEVENT\nUID:a\n${lines}\nEND:VEVENT\nEND:VCALENDAR\n`;
  const ours = Array.from(series, (time) => (isDates ? time.toEpochDay() * 86_400 : time.getEpochSecond()));
  return { zone, lines, block: block.replace(/^X-.*\r?\n/gm, ""), calendar: calendar.replace(/\r?\n/g, "\r\n"), ours };
}

function byICalJS({ calendar }) {
  const iterator = new ICAL.Event(new ICAL.Component(ICAL.parse(calendar)).getFirstSubcomponent("vevent")).iterator();
  const times = [];
  for (let time = iterator.next(); time; time = iterator.next()) times.push(time.toUnixTime());
  return times;
}

/** Holds every reader to our occurrences, and gives the names of those that were asked about each event. */
function askReaders(events) {
  const script = fileURLToPath(new URL("recurrences.py", import.meta.url));
  const answers = JSON.parse(execFileSync("/usr/bin/python3", ["-B", script], { input: JSON.stringify(events) }));
  const differences = [];
  const asked = events.map((event, i) => {
    const readers = Object.keys(FAULTS).filter((name) => !FAULTS[name].some(([, applies]) => applies(event)));
    for (const name of readers) {
      const answer = name === "ical.js" ? byICalJS(event) : answers[i][name];
      const theirs = typeof answer === "string" ? answer : [...new Set(answer)].sort((a, b) => a - b);
      if (String(theirs) !== String(event.ours))
        differences.push(`${event.lines}\n${name}: ${theirs}\nours: ${event.ours}`);
    }
    return readers;
  });
  assert.deepEqual(differences.slice(0, 5), [], `${differences.length} answers differ`);
  return asked;
}

const FIXED_ZONES = [
  ["Asia/Tokyo", 2027],
  ["-04:00", 2027],
  ["UTC", 2027],
];

test("other programs find the occurrences of seeded series, and of their parts, in toString", (context) => {
  const random = seededRandom(36);
  const events = Array.from({ length: 600 }, (_, i) => {
    const { series, somewhere } = seededSeries(zonetime, random, i % 3 === 0 ? { zones: FIXED_ZONES } : {});
    return [series, ...series.splitAt(somewhere()).filter((part) => part && part !== series)].map((each) =>
      eventOf(each),
    );
  }).flat();
  const asked = askReaders(events);
  const counts = [0, 1, 2, 3].map((count) => asked.filter((readers) => readers.length === count).length);
  context.diagnostic(`Events that 0, 1, 2 and 3 readers confirm: ${counts.join(", ")}`);

  // Only libical has SKIP, and only dateutil is right near a change of the clocks. Away from those, two readers agree,
  // unless an event has a fault of ical.js and one of dateutil.
  const isPlain = ({ lines, zone }) => !/RSCALE/.test(lines) && (zone.isFixed() || zone.getID() === "Asia/Tokyo");
  const hasTwoFaults = matches(/(BYSETPOS|BYMONTHDAY=-1)[^]*RDATE;VALUE=DATE/);
  assert.deepEqual(
    events.filter((event, i) => isPlain(event) && !hasTwoFaults(event) && asked[i].length < 2),
    [],
  );
  assert.ok(counts[2] + counts[3] > events.length / 2);
});

test("libical's SKIP gives our occurrences, also where toString would say it in another way", () => {
  const random = seededRandom(7529);
  const rules = RULES_OF_DAYS.filter(([rule]) => rule.includes("SKIP"));
  const events = Array.from(
    { length: 600 },
    () => seededSeries(zonetime, random, { zones: [["UTC", 2027]], rules }).bare,
  )
    .filter((series) => series.contains(series.getStart()) && series.getStart().getDayOfMonth() > 1)
    .filter((series) => !series.getRuleParts().until)
    .map((series) => eventOf(series, series.toJSON()));
  assert.ok(askReaders(events).filter((readers) => readers.includes("libical")).length > 50);
});
