// The fast path for usual events gives what the general reader gives. It takes no event whose BEGIN is in lower case.

import { expect, test } from "vitest";
import { ICalendar } from "zonetime/icalendar";
import { seededRandom } from "../../helpers/random.js";
import { YEAR } from "./helpers.js";

const { between, pick } = seededRandom(1);

/** Mostly the first choice, so that many events are usual ones. */
const mostly = (usual, ...others) => (between(0, 7) > 0 ? usual : pick(others));

const OTHER_LINES = [
  ...["SUMMARY:A", "SEQUENCE:2", "STATUS:CANCELLED", "DESCRIPTION:a\r\n DTSTART:20270101\r\n\tb", "DTSTAMP:x"],
  ...["BEGIN:VALARM\r\nTRIGGER:-PT5M\r\nEND:VALARM", 'ATTENDEE;CN="a:b":mailto:a@example.com'],
];
const ODD_LINES = [
  ...["", "no colon", "duration:PT1H", "RRULE:FREQ=DAILY;COUNT=2", "RR\r\n ULE:FREQ=DAILY;COUNT=2", "UID:again"],
  ...["BEGIN:VALARM", "BEGIN:VALARM\r\nRDATE:20270601\r\nEND:VALARM", "X-A:b\rEXRULE:FREQ=DAILY", "END:VEVENT"],
];

function makeEvent() {
  const [parameters, ending] = mostly(
    pick([
      [";TZID=Europe/Berlin", "T023000"],
      ["", "T090000Z"],
      ["", "T090000"],
      [";VALUE=DATE", ""],
    ]),
    ...[
      [";TZID=Nowhere", "T090000"],
      [";TZID=Europe/Berlin", "T090000Z"],
      [";TZID=", "T090000"],
      ["", ""],
    ],
    ...[
      [';TZID="(UTC+01:00) Berlin"', "T090000"],
      [";TZID=(UTC+01:00) Berlin", "T090000"],
    ],
  );
  const day = between(26, 29);
  const lines = [
    `UID${mostly("", ";X=1")}:${mostly(String(between(1, 30)), "", " 1 ", "\r\n 1", "u".repeat(2000))}`,
    `DTSTART${parameters}:202703${mostly(day, 32)}${mostly(ending, `${ending} `, `\r\n ${ending}`)}`,
    `DTEND${mostly(parameters, ";TZID=Asia/Tokyo", "")}:202703${mostly(day + between(0, 1), 25)}${mostly(ending, "T235900")}`,
    ...Array.from({ length: between(0, 3) }, () => mostly(pick(OTHER_LINES), ...ODD_LINES)),
  ];
  const shuffled = lines.map((line) => [between(0, 99), line]).sort(([a], [b]) => a - b);
  return ["BEGIN:VEVENT", ...shuffled.map(([, line]) => line), "END:VEVENT"];
}

function makeCalendar() {
  const zone = pick([[], ["X-WR-TIMEZONE:America/New_York"]]);
  return ["BEGIN:VCALENDAR", ...zone, ...Array.from({ length: 25 }, makeEvent).flat(), "END:VCALENDAR"];
}

function read(text) {
  const errors = [];
  const calendar = ICalendar.parse(text, { onDamagedEvent: ({ line, reason }) => errors.push([line, reason]) });
  return { occurrences: JSON.parse(JSON.stringify(calendar.within(YEAR))), errors };
}

test("seeded calendars have the same occurrences and errors either way", () => {
  const totals = { occurrences: 0, errors: 0 };
  for (let i = 0; i < 300; i++) {
    const text = [...makeCalendar(), ...makeCalendar()].join("\r\n").replaceAll("\r\n", pick(["\r\n", "\n"]));
    const general = read(text.replaceAll("BEGIN:VEVENT", "begin:VEVENT"));
    expect(read(text), text).toEqual(general);
    for (const key in totals) totals[key] += general[key].length;
  }
  expect(Math.min(totals.occurrences, totals.errors)).toBeGreaterThan(1000);
});

test("usual events count towards the limit on events", () => {
  const events = "BEGIN:VEVENT\nUID:a\nDTSTART:20270101\nDTEND:20270102\nEND:VEVENT\n".repeat(100_001);
  expect(() => ICalendar.parse(`BEGIN:VCALENDAR\n${events}END:VCALENDAR`)).toThrow(/more than 100000 events/);
});
