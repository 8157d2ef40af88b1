// Generated calendars, laid out as Google Calendar exports them. They use no library, so that none has an advantage.

const DAY = 86_400_000;
const FIRST_DAY = Date.UTC(2021, 0, 4);
const DAYS = 5 * 365;

/** The month that is listed, in which Berlin's clocks change. */
export const MONTH = [Date.UTC(2025, 2, 1), Date.UTC(2025, 3, 1)];

const BLOCK = [
  ["BEGIN:VTIMEZONE", "TZID:Europe/Berlin"],
  ["BEGIN:DAYLIGHT", "TZOFFSETFROM:+0100", "TZOFFSETTO:+0200", "DTSTART:19700329T020000"],
  ["RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU", "END:DAYLIGHT"],
  ["BEGIN:STANDARD", "TZOFFSETFROM:+0200", "TZOFFSETTO:+0100", "DTSTART:19701025T030000"],
  ["RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU", "END:STANDARD", "END:VTIMEZONE"],
];

/** Each rule has an occurrence every 28 days, so that those can be moved and excluded. */
const RULES = [
  "FREQ=WEEKLY",
  "FREQ=WEEKLY;INTERVAL=2;WKST=SU",
  "FREQ=WEEKLY;COUNT=150",
  "FREQ=WEEKLY;INTERVAL=4;UNTIL=20280101T000000Z",
];

const stamp = (millis) => new Date(millis).toISOString().replace(/[-:]|\.000Z/g, "");
const time = (name, millis) => `${name};TZID=Europe/Berlin:${stamp(millis)}`;
const fold = (line) => line.replace(/.{74}(?=.)/g, "$&\r\n ");

function details(number, isBrief) {
  const attendee = (i) =>
    `ATTENDEE;CUTYPE=INDIVIDUAL;ROLE=REQ-PARTICIPANT;PARTSTAT=ACCEPTED;CN=Person ${i}:mailto:person${i}@example.com`;
  if (isBrief) return [`DESCRIPTION:Notes\\, part ${number}`, `ATTENDEE:mailto:p${number % 90}@example.com`];
  return [
    `DESCRIPTION:Agenda for meeting ${number}:\\n- Status\\, risks and next steps\\n- Any other business\\n\\nJoin at https://meet.example.com/${number}`,
    `LOCATION:Room ${number % 40}`,
    ...[0, 1, 2].map((i) => attendee((number + i) % 90)),
    "STATUS:CONFIRMED",
    "TRANSP:OPAQUE",
  ];
}

/**
 * Events spread over five years. A tenth repeat for years, and half of those have a moved and an excluded occurrence.
 * `isBrief` gives each a short description and one attendee, so that 50,000 of them fit in 16 MiB.
 */
export function makeCalendar(eventCount, isBrief = false) {
  const events = [];
  const add = (number, start, ...lines) =>
    events.push(
      ["BEGIN:VEVENT", `UID:${number}@example.com`, "DTSTAMP:20250101T000000Z"],
      [time("DTSTART", start), time("DTEND", start + 1_800_000), ...lines],
      [`SUMMARY:Meeting ${number}`, ...details(number, isBrief), "END:VEVENT"],
    );
  for (let number = 0; number < eventCount; number++) {
    const start = FIRST_DAY + ((number * 7919) % DAYS) * DAY + (8 + (number % 9)) * 3_600_000;
    const rule = `RRULE:${RULES[Math.floor(number / 20) % RULES.length]}`;
    const later = (steps) => start + steps * 28 * DAY;
    if (number % 10 !== 0) {
      add(number, start);
    } else if (number % 20 !== 0) {
      add(number, start, rule);
    } else {
      const steps = 1 + (number % 19);
      add(number, start, rule, time("EXDATE", later(steps + 1)));
      add(number, later(steps) + 3_600_000, time("RECURRENCE-ID", later(steps)));
    }
  }
  const lines = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Example//EN", ...BLOCK, ...events, "END:VCALENDAR", ""];
  return lines.flat().map(fold).join("\r\n");
}

/** One weekly meeting, which started two months before `MONTH`. */
export const INVITATION = makeCalendar(1)
  .replaceAll(":2021", ":2025")
  .replace(/EXDATE.*\r\n/, "")
  .replace(/(?<=END:VEVENT\r\n)BEGIN:VEVENT[^]*END:VEVENT\r\n/, "");
