// libical and ical.js must find the events that were given to `ICalendar.print`. It needs python3 and libical 3.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import ICAL from "ical.js";
import { ICalendar } from "../../../dist/icalendar.node.js";
import { DateTime, Interval, LocalDate, Recurrence, ZoneCatalog } from "../../helpers/built-package.js";

const ZONES = [...ZoneCatalog.getIDs().filter((_, i) => i % 4 === 0), "Europe/Berlin", "Africa/Cairo", "UTC", "-04:00"];

/** The events of one calendar, which all have one `uid`. */
function calendarsIn(zone) {
  // Both readers get a series wrong at a time that the clocks skip or repeat, which noon is not.
  const noon = new DateTime("2027-02-09T12:00", zone);
  const series = Recurrence.of(noon, { freq: "weekly", interval: 2, until: new LocalDate(2028, 2, 8) });
  const length = { minutes: 90 };
  const nearChanges = noon
    .getZone()
    .getTransitions(noon, noon.plusYears(1))
    .flatMap((change) =>
      [-100, -20, 0, 20, 100].map((minutes) => noon.withMillis(change.getMillis()).plusMinutes(minutes)),
    );
  return [
    ...[noon, ...nearChanges].map((start) => [{ start, length }]),
    [{ start: noon, length: { months: 4 } }],
    [{ start: series.excluding(noon.plusWeeks(10).toLocalDate()).including(noon.plusDays(150)), length }],
    [
      { start: series, length },
      {
        originalStart: noon.plusWeeks(20).withZone("UTC"),
        start: noon.plusWeeks(23).withZone("Asia/Tokyo"),
        length: { hours: 3 },
      },
      { originalStart: noon, start: noon.minusYears(1), length },
    ],
  ];
}

const day = new LocalDate(2027, 1, 31);
const days = Recurrence.of(day, { freq: "monthly", count: 5 });
const CALENDARS = [
  ...ZONES.flatMap(calendarsIn),
  [{ start: day, length: { days: 3 } }],
  [{ start: days.excluding(day.plusMonths(2)), length: { days: 2 } }],
  [
    { start: days, length: { days: 1 } },
    { originalStart: day.plusMonths(1), start: day.plusDays(3), length: { weeks: 1 } },
  ],
].map((events) => events.map((event, i) => ({ ...event, uid: "a@example.com", summary: `Event ${i}` })));

const TEXTS = CALENDARS.map((events) => ICalendar.print(events));

/** Dates are taken in UTC, as both readers take them. */
const secondsOf = (time) => (time instanceof LocalDate ? time.toEpochDay() * 86_400 : time.getEpochSecond());

/** Takes each event's spans, summary and the start that it replaces, and gives the occurrences as sorted text. */
function occurrencesOf(events) {
  const replaced = events.map(({ replaces }) => replaces);
  const kept = ({ spans, replaces }) => spans.filter(([start]) => replaces !== null || !replaced.includes(start));
  return events.flatMap((event) => kept(event).map((span) => `${span.join("/")} ${event.summary}`)).sort();
}

const EXPECTED = CALENDARS.map((events) =>
  occurrencesOf(
    events.map(({ start, length, originalStart, summary }) => ({
      spans: Array.from(start instanceof Recurrence ? start : [start], (time) =>
        [time, time.plus(length)].map(secondsOf),
      ),
      replaces: originalStart ? secondsOf(originalStart) : null,
      summary,
    })),
  ),
);

function assertAllFound(found) {
  found.forEach((occurrences, i) =>
    assert.deepEqual({ text: TEXTS[i], occurrences }, { text: TEXTS[i], occurrences: EXPECTED[i] }),
  );
  assert.equal(found.length, TEXTS.length);
}

function byLibical(texts) {
  const script = fileURLToPath(new URL("printed-events.py", import.meta.url));
  return JSON.parse(execFileSync("python3", ["-B", script], { input: JSON.stringify(texts), maxBuffer: 2 ** 28 }));
}

const eventsByIcalJS = (text) => new ICAL.Component(ICAL.parse(text)).getAllSubcomponents("vevent");

test(`libical finds the occurrences of ${TEXTS.length} printed calendars`, () => {
  // libical expands each event by itself. It leaves it to its caller to drop an occurrence that another replaces.
  assertAllFound(byLibical(TEXTS).map(occurrencesOf));
});

test("ical.js finds them", () => {
  const show = ({ startDate, endDate }, { summary }) => `${startDate.toUnixTime()}/${endDate.toUnixTime()} ${summary}`;
  assertAllFound(
    TEXTS.map((text) => {
      const event = new ICAL.Event(eventsByIcalJS(text)[0]);
      if (!event.isRecurring()) return [show(event, event)];
      const found = [];
      for (let times = event.iterator(), time; (time = times.next());) {
        const details = event.getOccurrenceDetails(time);
        found.push(show(details, details.item));
      }
      return found.sort();
    }),
  );
});

test("ICalendar.parse finds them", () => {
  const years = new Interval("2020-01-01/P20Y", "UTC");
  const show = ({ interval, summary }) =>
    `${secondsOf(interval.getStart())}/${secondsOf(interval.getEnd())} ${summary}`;
  assertAllFound(TEXTS.map((text) => ICalendar.parse(text).within(years).map(show).sort()));
});

test("text that looks like iCalendar stays text in both readers", () => {
  const texts = [`a\nEND:VEVENT\n;:,"^n ${"é😀".repeat(40)}`, 'a";ROLE=CHAIR:mailto:b@example.com', "a, b\\", "a\\"];
  for (const text of texts) {
    const organizer = { email: "a@example.com", name: text };
    const printed = ICalendar.print([{ uid: "a", start: day, length: { days: 1 }, summary: text, organizer }]);
    const inIcalJS = eventsByIcalJS(printed).map((event) => {
      const person = event.getFirstProperty("organizer");
      return [event.getFirstPropertyValue("summary"), person.getParameter("cn").trim(), person.getFirstValue()];
    });
    assert.deepEqual(inIcalJS, [[text, text, "mailto:a@example.com"]]);
    // libical 3.0 leaves the escapes of RFC 6868 in a name, so only the address after the name is compared.
    const inLibical = byLibical([printed])[0].map((event) => [event.summary, event.organizer]);
    assert.deepEqual(inLibical, [[text, "mailto:a@example.com"]]);
  }
});
