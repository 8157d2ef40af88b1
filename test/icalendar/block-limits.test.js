// The limits on VTIMEZONE blocks. `npm run check:input` measures what text within them costs.

import { describe, expect, test } from "vitest";
import { DateTime, DateTimeZone, Interval, Recurrence, VTimeZone, ZoneCatalog, ZoneInfoDateTimeZone } from "zonetime";
import { ICalendar } from "zonetime/icalendar";
import { errorOf } from "../helpers/thrown.js";
import { block, calendar, lines, offsetsOf, outlookBlock, ownZone, part } from "./blocks.js";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const pad = (number, digits) => String(number).padStart(digits, "0");
const summer = (start, ...rest) => part("DAYLIGHT", start, "+0100", "+0200", rest.flat().join("\r\n"));
const winter = (start, ...rest) => part("STANDARD", start, "+0200", "+0100", rest.flat().join("\r\n"));
const zoneText = (...parts) => lines(block("Z", ...parts));
const blocksOf = (count, ...parts) => times(count, (i) => lines(block(`Z${i}`, ...parts))).join("");

/** One day of each month, from January 2000 on. */
const monthly = (count, day) => times(count, (i) => `${2000 + Math.floor(i / 12)}${pad((i % 12) + 1, 2)}${day}T120000`);
const twiceAMonth = (count) => [
  summer("20000110T120000", `RDATE:${monthly(count, 10)}`),
  winter("20000120T120000", `RDATE:${monthly(count, 20)}`),
];
const differentOffsets = (count) =>
  times(count, (i) => part("STANDARD", `${2000 + i}0601`, "+0000", `+${pad(Math.floor(i / 60), 2)}${pad(i % 60, 2)}`));
const monthDays = (count) => `RRULE:FREQ=YEARLY;BYDAY=SU;BYMONTH=3;BYYEARDAY=${times(count - 2, (i) => 60 + i)}`;
const fifthSundays = [
  winter("00011028T030000", "RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU"),
  summer("00010101T020000", "RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=5SU"),
];

function expectStorable(zone) {
  const series = Recurrence.of(new DateTime(1.8e12, zone), "FREQ=DAILY");
  const stored = Recurrence.parse(series.toJSON());
  expect(stored.equals(series)).toBe(true);
  for (const year of [1990, 9900]) {
    expect(offsetsOf(stored.getStart().getZone(), year, year + 60)).toBe(offsetsOf(zone, year, year + 60));
  }
}

describe.each([
  ["TZID is longer than 1024 characters", 1024, (count) => lines(outlookBlock("a".repeat(count)))],
  ["may list at most 32 values", 32, (count) => zoneText(winter("20000301", monthDays(count)))],
  [
    "more than 24 changes in the year 2000",
    0,
    (extra) => zoneText(...twiceAMonth(12), extra ? summer("20001225T120000") : []),
  ],
  ["more than 100 different ways", 100, (count) => zoneText(...differentOffsets(count))],
  ["more than 50000 changes that follow no yearly rule", 24_999, (count) => zoneText(...twiceAMonth(count))],
  ["more than 300 blocks", 300, (count) => blocksOf(count, winter("20000101"))],
  [
    "more than 400 RRULE lines",
    400,
    (count) => zoneText(winter("20000301", "RRULE:FREQ=YEARLY;COUNT=1\n".repeat(count))),
  ],
  ["more than 60000 dates", 59_999, (count) => zoneText(winter("20000301", `EXDATE:${"20010301,".repeat(count)}`))],
  [
    "more than 5000 STANDARD and DAYLIGHT parts",
    4999,
    (count) => zoneText(times(count + 1, () => winter("20000101")).flat()),
  ],
  ["more than 25000 steps", 1, (count) => blocksOf(count, ...fifthSundays)],
  [
    "more than 10000 changes that come from rules",
    5000,
    (count) =>
      zoneText(
        summer("20000110", `RRULE:FREQ=MONTHLY;COUNT=${count}`),
        winter("20000120", `RRULE:FREQ=MONTHLY;COUNT=${count}`),
      ),
  ],
])("%s", (reason, most, makeText) => {
  test("is refused", () => {
    expect(errorOf(() => VTimeZone.zonesIn(makeText(most + 1)))).toMatchObject({
      name: "ParseError",
      reason: expect.stringContaining(reason),
    });
  });

  test("is just avoided by a zone that can be stored", () => {
    expectStorable([...VTimeZone.zonesIn(makeText(most)).values()].pop());
  });
});

describe("a few lines that stand for a great many changes are refused", () => {
  const repeated = (count, rule) => zoneText(winter("16010102T000000", `RRULE:${rule}\n`.repeat(count)));
  const hourly = (count) =>
    times(count, (i) => (i % 2 ? summer : winter)(`20000101T${pad(i, 2)}0000`, "RRULE:FREQ=MONTHLY;BYMONTHDAY=1,15"));

  test.each([
    ["25000 steps", repeated(58, "FREQ=YEARLY;BYDAY=MO,TU,WE,TH,FR,SA,SU;BYSETPOS=1;COUNT=9999")],
    ["25000 steps", repeated(390, "FREQ=YEARLY;BYMONTH=1;BYDAY=MO;BYSETPOS=99;COUNT=1")],
    ["25000 steps", repeated(390, "FREQ=YEARLY;INTERVAL=23;BYMONTH=2;BYMONTHDAY=30")],
    ["more than 24 changes in the year", zoneText(...hourly(12))],
  ])("%#: %s", (reason, text) => {
    expect(() => VTimeZone.parse(text)).toThrow(reason);
  });

  test("and the writer refuses such a zone too", () => {
    const nextTransition = (millis) => (Math.floor(millis / 864e6) + 1) * 864e6;
    const zone = ownZone("Z", DateTimeZone.UTC, { nextTransition });
    expect(() => VTimeZone.print(zone)).toThrow("cannot be written as a VTIMEZONE: it has more than 24 changes");
  });
});

describe("within the limits are", () => {
  test("the whole history of any zone, also beside 99 others", () => {
    const blocks = ZoneCatalog.getIDs().map((id, i) => VTimeZone.print(id, { fromYear: 1 }).replace(id, `Zone ${i}`));
    for (let i = 0; i < blocks.length; i += 100) {
      const some = blocks.slice(i, i + 100);
      expect(VTimeZone.zonesIn(some.join("")).size).toBe(some.length);
    }
  });

  test("150 of Outlook's blocks, since a start in 1601 costs nothing", () => {
    expect(VTimeZone.zonesIn(times(150, (i) => lines(outlookBlock(`Zone ${i}`))).join("")).size).toBe(150);
  });

  test("a thousand calendars that were joined, each with the same block", () => {
    const event = (i) => ["BEGIN:VEVENT", `UID:${i}`, "DTSTART;TZID=Office:20270701T090000", "END:VEVENT"];
    const text = times(1000, (i) => calendar(outlookBlock("Office"), event(i))).join("");
    expect(ICalendar.parse(text).within(new Interval("2027-07-01T07:00Z/PT1M"))).toHaveLength(1000);
  });

  test("any number of rules in blocks that are not needed", () => {
    const text = `${blocksOf(600, ...fifthSundays)}DTSTART;TZID=Z7:20270101T090000`;
    expect(Recurrence.parse(text).getStart().toString()).toBe("2027-01-01T09:00:00.000+01:00");
  });

  test("the 20,000 changes of a POSIX TZ string that no rule can name", () => {
    const zone = ZoneInfoDateTimeZone.fromPosix("AAA0BBB,J100,365");
    const series = Recurrence.of(new DateTime(1, 6, 1, 9, 0, zone), "FREQ=DAILY");
    expect(Recurrence.parse(series.toJSON()).equals(series)).toBe(true);
  });

  test("a hundred thousand folds in one line", () => {
    const dates = times(7000, (i) => `${2001 + i}0401T020000`);
    const folded = summer("20000401T020000", `RDATE:${dates.join().replace(/./g, "\r\n $&")}`);
    const zone = VTimeZone.parse(zoneText(fifthSundays[0], folded));
    expect(zone.getTransitions(Date.UTC(2001, 0), Date.UTC(9999, 0)).filter((each) => each.isGap())).toHaveLength(7000);
  });

  // Each would take minutes if the reader went back over what it had read.
  test.each(["\n", "\n ", ";", ";TZID=a", ';A="', "\\", "^"])("a megabyte of %j", (unit) => {
    const text = `X-A${unit.repeat(2 ** 20 / unit.length)}:b\n${lines(outlookBlock("Office"))}`;
    expect(VTimeZone.parse(text).getID()).toBe("Office");
  });
});

describe("a series in a zone from a block", () => {
  const seriesIn = (...parts) => Recurrence.of(new DateTime(0, VTimeZone.parse(zoneText(...parts))), "FREQ=DAILY");

  test("is stored even if the offset is a day or more", () => {
    expectStorable(VTimeZone.parse(zoneText(part("STANDARD", "19700101", "+2500", "+2500"))));
  });

  test("differs from one whose zone differs only in a late year", () => {
    const [early, late] = [winter("19000601"), summer("90000601")];
    expect([seriesIn(early, late).equals(seriesIn(early)), seriesIn(early).equals(seriesIn(early))]).toEqual([
      false,
      true,
    ]);
  });
});
