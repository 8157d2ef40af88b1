// What `ICalendar.print` writes. `npm run check:calendars` asks libical and ical.js about the same text.

import { afterEach, describe, expect, test, vi } from "vitest";
import {
  DateTime,
  Duration,
  Instant,
  Interval,
  LocalDate,
  LocalDateTime,
  Recurrence,
  ZoneInfoDateTimeZone,
} from "zonetime";
import { ICalendar } from "zonetime/icalendar";
import { thrown } from "../../helpers/thrown.js";
import { lines } from "../../icalendar/blocks.js";
import { show, YEAR } from "./helpers.js";

const at = (text, zone = "Europe/Berlin") => new DateTime(text, zone);
const START = at("2027-03-16T09:00");
const DAY = new LocalDate(2027, 1, 31);
const MEETING = { uid: "a", start: START, length: { hours: 1 } };
const print = (changes, options) => ICalendar.print([{ ...MEETING, ...changes }], options);
const readBack = (text, interval = YEAR) => ICalendar.parse(text).within(interval);
const timeLines = (text) =>
  text
    .slice(text.lastIndexOf("BEGIN:VEVENT"))
    .match(/^(?:DT[SE][TN][AD][R;:]|DURATION|R).*/gm)
    .join(" ");

afterEach(() => vi.useRealTimers());

test("an invitation has these lines", () => {
  vi.useFakeTimers({ now: Date.UTC(2027, 0, 2, 3, 4, 5, 678) });
  const invitation = {
    start: at("2027-03-16T09:00:00.999", "UTC"),
    sequence: 2,
    summary: "Tea, cake",
    description: "One\r\nTwo",
    location: "A;B",
    status: "confirmed",
    organizer: { email: "ada@example.com", name: "Lovelace, Ada" },
    attendees: [{ email: "bo+cal@example.com" }],
  };
  expect(print(invitation, { method: "REQUEST" })).toBe(
    lines(
      ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//zonetime//EN", "METHOD:REQUEST"],
      ["BEGIN:VEVENT", "UID:a", "SEQUENCE:2", "DTSTAMP:20270102T030405Z"],
      ["DTSTART:20270316T090000Z", "DTEND:20270316T100000Z"],
      ["SUMMARY:Tea\\, cake", "DESCRIPTION:One\\nTwo", "LOCATION:A\\;B", "STATUS:CONFIRMED"],
      ['ORGANIZER;CN="Lovelace, Ada":mailto:ada@example.com', "ATTENDEE;RSVP=TRUE:mailto:bo+cal@example.com"],
      ["END:VEVENT", "END:VCALENDAR"],
    ),
  );
});

test("a name does not end with a backslash, which libical takes for an escape", () => {
  expect(print({ organizer: { email: "a@example.com", name: "a\\b\\" } })).toContain("ORGANIZER;CN=a\\b\\ :mailto:");
});

test("a cancellation marks its events as cancelled", () => {
  expect(print({}, { method: "CANCEL" })).toMatch(/METHOD:CANCEL\r[^]*STATUS:CANCELLED\r/);
});

test.each([
  [{ length: { days: 14 } }, "DTSTART;TZID=Europe/Berlin:20270316T090000 DTEND;TZID=Europe/Berlin:20270330T090000"],
  [
    { length: Duration.standardDays(14) },
    "DTSTART;TZID=Europe/Berlin:20270316T090000 DTEND;TZID=Europe/Berlin:20270330T100000",
  ],
  [{ length: { hours: 0 } }, "DTSTART;TZID=Europe/Berlin:20270316T090000"],
  [{ start: at("2027-10-31T02:30+01:00") }, "DTSTART:20271031T013000Z DTEND;TZID=Europe/Berlin:20271031T033000"],
  [{ start: at("2027-10-31T02:30+02:00") }, "DTSTART:20271031T003000Z DTEND:20271031T013000Z"],
  [{ start: at("2027-03-16T09:00", "floating") }, "DTSTART:20270316T090000 DTEND:20270316T100000"],
  [{ start: DAY, length: { months: 1 } }, "DTSTART;VALUE=DATE:20270131 DTEND;VALUE=DATE:20270228"],
  [{ start: DAY, length: Duration.standardDays(2) }, "DTSTART;VALUE=DATE:20270131 DTEND;VALUE=DATE:20270202"],
  [
    { start: Recurrence.of(DAY, "FREQ=DAILY"), length: { weeks: 1 } },
    "DTSTART;VALUE=DATE:20270131 RRULE:FREQ=DAILY DURATION:P7D",
  ],
  [
    { start: Recurrence.of(START, "FREQ=DAILY"), length: { days: 1, hours: 25, seconds: 5 } },
    "DTSTART;TZID=Europe/Berlin:20270316T090000 RRULE:FREQ=DAILY DURATION:P1DT25H0M5S",
  ],
])("the times of %j", (changes, expected) => {
  expect(timeLines(print(changes))).toBe(expected);
});

describe("a series", () => {
  const overlap = at("2027-10-31T02:30+01:00");

  test.each([
    ["whose start does not fit", Recurrence.of(START, "FREQ=WEEKLY;BYDAY=FR;COUNT=3")],
    ["with no occurrence", Recurrence.of(START, "FREQ=DAILY;UNTIL=20260101")],
    ["that starts in a second pass", Recurrence.of(overlap, "FREQ=DAILY;COUNT=2")],
    [
      "with listed dates",
      Recurrence.of(START, "FREQ=DAILY;COUNT=3")
        .excluding(new LocalDate(2027, 3, 17))
        .including(overlap, START.minusMonths(2)),
    ],
    ["at an offset", Recurrence.of(at("2027-03-16T09:00", "-04:00"), "FREQ=MONTHLY;COUNT=3")],
    ["in every month of a year", Recurrence.parse("DTSTART:20270107T090000Z\nRRULE:FREQ=YEARLY;BYMONTHDAY=7;COUNT=3")],
  ])("%s comes back with its occurrences", (_, start) => {
    expect(readBack(print({ start })).map(({ interval }) => interval.getStartMillis())).toEqual(
      Array.from(start, (time) => time.getMillis()),
    );
  });

  test("names a moved occurrence in its own zone", () => {
    const text = ICalendar.print(
      new Set([
        { ...MEETING, start: Recurrence.of(START, "FREQ=WEEKLY;COUNT=2") },
        { ...MEETING, originalStart: START.withZone("Asia/Tokyo"), start: DAY, length: { days: 1 } },
      ]),
    );
    expect(text).toContain("RECURRENCE-ID;TZID=Europe/Berlin:20270316T090000");
    expect(readBack(text).map(show)).toEqual(["01-31/02-01", "03-23 09:00/03-23 10:00"]);
  });
});

describe("blocks", () => {
  test("are written once for each zone, from the first year that is needed", () => {
    const starts = [at("2027-03-16T09:00", "Europe/Moscow"), START, at("2013-07-01T09:00", "Europe/Moscow")];
    const text = ICalendar.print(starts.map((start, i) => ({ ...MEETING, uid: `${i}`, start })));
    expect(text.match(/^TZID:.*/gm)).toEqual(["TZID:Europe/Moscow", "TZID:Europe/Berlin"]);
    // Moscow left +04:00 in 2014, and had daylight saving time until 2011.
    const moscow = text.slice(0, text.indexOf("END:VTIMEZONE"));
    expect(moscow.match(/(?<=^DTSTART:)\d{4}|DAYLIGHT/gm)).toEqual(["2013", "2014"]);
  });

  test("keep the rules of a user's zone, whatever its ID", () => {
    const zone = ZoneInfoDateTimeZone.fromPosix("AAA-7", { name: "Europe/Berlin" });
    const start = at("2027-03-16T09:00", zone);
    expect(readBack(print({ start })).map(show)).toEqual(["03-16 03:00/03-16 04:00"]);
    expect(thrown(() => ICalendar.print([MEETING, { ...MEETING, uid: "b", start }]))).toContain("Two different zones");
  });
});

test("text stays text in every property and parameter", () => {
  const text = `x\r\nEND:VEVENT\rBEGIN:VEVENT\u2028";:,^n\\n\0${"é😀".repeat(40)}\\`;
  const expected = `x\nEND:VEVENT\nBEGIN:VEVENT ";:,^n\\n ${"é😀".repeat(40)}\\`;
  const person = { email: "a@example.com", name: text };
  const start = at("2027-03-16T09:00", ZoneInfoDateTimeZone.fromPosix("AAA-1", { name: text }));
  const printed = print({
    start,
    uid: text,
    summary: text,
    description: text,
    location: text,
    organizer: person,
    attendees: [person],
  });

  expect(
    printed
      .split("\r\n")
      .filter((line) => Buffer.byteLength(line) > 75 || !line.isWellFormed() || /[\p{Cc}\u2028]/u.test(line)),
  ).toEqual([]);
  const occurrences = ICalendar.parse(printed, { properties: ["ORGANIZER"] }).within(
    new Interval("2027-03-16T08:00/PT1S", "UTC"),
  );
  expect(occurrences).toMatchObject([
    {
      uid: expected,
      summary: expected,
      description: expected,
      location: expected,
      properties: { ORGANIZER: "mailto:a@example.com" },
    },
  ]);
});

test.each([
  [{ uid: undefined }, "TypeError: uid must be a string"],
  [{ uid: " " }, "uid is empty"],
  [{ title: "x" }, "TypeError: A key of an event"],
  [{ start: new Date(0) }, "TypeError: start must be a DateTime, a LocalDate or a Recurrence"],
  [{ start: new Instant(0) }, "TypeError: start must be a DateTime"],
  [{ start: new LocalDateTime(2027, 1, 1, 9, 0) }, "TypeError: start must be a DateTime"],
  [{ start: START.withYear(10_000) }, "start must be in the years 0 to 9999"],
  [{ length: 60 }, "TypeError: length must be a Duration or a period"],
  [{ length: { hours: -1 } }, "length must not be negative"],
  [{ start: DAY }, "An all-day event needs a length in whole days"],
  [{ start: DAY, length: { days: 0 } }, "An all-day event needs a length in whole days"],
  [{ start: Recurrence.of(DAY, "FREQ=YEARLY"), length: { months: 1 } }, "cannot have months or years"],
  [{ start: Recurrence.of(START, "FREQ=DAILY"), originalStart: START }, "its start cannot be a Recurrence"],
  [{ summary: 1 }, "TypeError: summary must be a string"],
  [{ status: "DONE\r\nX:1" }, "status must be one of"],
  [{ sequence: -1 }, "sequence must be from 0"],
  [{ organizer: "a@example.com" }, "TypeError: the organizer must be an object"],
  [{ attendees: { email: "a@example.com" } }, "TypeError: attendees must be an array"],
  [{ attendees: [{ email: "a@example.com\r\nX" }] }, "must be one address"],
  [{ attendees: [{ email: "Ada <a@example.com>" }] }, "must be one address"],
  [{ attendees: [{ email: "ada" }] }, "must be one address"],
])("%j is refused", (changes, message) => {
  expect(thrown(() => print(changes))).toContain(message);
});

test("a list that programs would misread is refused", () => {
  expect(thrown(() => ICalendar.print(MEETING))).toContain("TypeError: The events must be an array");
  expect(thrown(() => ICalendar.print([], { method: "SEND" }))).toContain("method must be one of");
  expect(thrown(() => ICalendar.print([MEETING, { ...MEETING, start: START.plusDays(1) }]))).toContain(
    'Two events have the uid "a"',
  );
  const series = { ...MEETING, start: Recurrence.of(START, "FREQ=DAILY") };
  expect(thrown(() => ICalendar.print([series, { ...MEETING, originalStart: DAY }]))).toContain(
    "a DateTime, as in its series",
  );
});
