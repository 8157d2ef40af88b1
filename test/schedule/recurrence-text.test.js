// The stored form of a recurrence, and reading one from iCalendar text.

import { afterEach, describe, expect, test } from "vitest";
import {
  DateTime,
  DateTimeZone,
  FixedDateTimeZone,
  Instant,
  LocalDate,
  Recurrence,
  TzdbProvider,
  VTimeZone,
  ZoneInfoDateTimeZone,
} from "zonetime";
import { errorOf, thrown } from "../helpers/thrown.js";
import { block, calendar, lines, outlookBlock, ownZone, part } from "../icalendar/blocks.js";
import { firstOf } from "./recurrence-helpers.js";

const START = "DTSTART;TZID=Europe/Paris:20270104T090000";
const THRICE = "RRULE:FREQ=DAILY;COUNT=3";
const event = (...items) => ["BEGIN:VEVENT", ...items, "END:VEVENT"];
const read = (...items) => Array.from(Recurrence.parse(lines(...items)), (time) => String(time).slice(5, 16)).join(" ");

afterEach(() => DateTimeZone.setProvider(null));

describe("the stored form", () => {
  const at = (text, zone) => Recurrence.of(new DateTime(text, zone), "FREQ=DAILY");
  const newYork = at("2027-03-13T02:30", "America/New_York");

  // These are version 1 of the form. Every later release must read them.
  test.each([
    [at("2027-01-04T09:00", "UTC").excluding(0), "DTSTART:20270104T090000Z\nRRULE:FREQ=DAILY\nEXDATE:19700101T000000Z"],
    [at("2027-01-04T09:00", "floating"), "DTSTART:20270104T090000\nRRULE:FREQ=DAILY"],
    [at("2027-01-04T09:00", "+05:30"), 'DTSTART;TZID="+05:30":20270104T090000\nRRULE:FREQ=DAILY'],
    [
      Recurrence.of(new LocalDate(2027, 1, 4), "FREQ=DAILY;UNTIL=20280101T120000Z")
        .including(new LocalDate(2026, 2, 2), new LocalDate(2026, 1, 1), new LocalDate(2026, 1, 1))
        .excluding(new LocalDate(2027, 1, 5)),
      "DTSTART;VALUE=DATE:20270104\nRRULE:FREQ=DAILY;UNTIL=20280101\nRDATE;VALUE=DATE:20260101,20260202\n" +
        "EXDATE;VALUE=DATE:20270105",
    ],
    [
      newYork
        .including(new Instant("2027-11-07T05:15Z"), new Instant("2027-11-07T06:15Z"))
        .excluding(new Instant("2027-03-14T07:30Z"), new LocalDate(2027, 12, 25)),
      "DTSTART;TZID=America/New_York:20270313T023000\nRRULE:FREQ=DAILY\n" +
        "RDATE;TZID=America/New_York:20271107T011500\nRDATE:20271107T061500Z\n" +
        "EXDATE;VALUE=DATE:20271225\nEXDATE;TZID=America/New_York:20270314T023000",
    ],
  ])("of %s", (series, text) => {
    expect(JSON.stringify(series)).toBe(JSON.stringify(text));
    // Given the values themselves, a test runner would compare every occurrence up to the year 9999.
    expect({ ...Recurrence.parse(text) }).toStrictEqual({ ...series });
  });

  test("keeps the wall-clock times of runs and exclusions when the rules change", () => {
    const stored = newYork.excluding(new Instant("2027-03-14T07:30Z"), new Instant("2027-03-16T06:30Z")).toJSON();
    DateTimeZone.setProvider(TzdbProvider.fromSource("Zone America/New_York -5:00 - EST"));
    expect(firstOf(Recurrence.parse(stored), 3).map((time) => time.toString("d HH:mmZZ"))).toEqual([
      "13 02:30-05:00",
      "15 02:30-05:00",
      "17 02:30-05:00",
    ]);
  });

  const rules = "AAA-3BBB,M3.5.0,M10.5.0";
  test.each([
    ["a POSIX TZ string", ZoneInfoDateTimeZone.fromPosix(rules)],
    ["a zone under an IANA ID", ZoneInfoDateTimeZone.fromPosix(rules, { name: "Europe/Berlin" })],
    ["a zone under a Windows name", ZoneInfoDateTimeZone.fromPosix(rules, { name: "Tokyo Standard Time" })],
    ["a zone with a hostile ID", ZoneInfoDateTimeZone.fromPosix(rules, { name: 'a";b,c:\\^n RRULE:FREQ=DAILY' })],
    ["a parsed block", VTimeZone.parse(lines(outlookBlock("Office")))],
    ["a named offset", new FixedDateTimeZone("CET", "CET", 7_200_000, 7_200_000)],
    ["a user's class", ownZone("Mine", DateTimeZone.forID("Africa/Cairo"))],
  ])("carries the rules of %s", (_, zone) => {
    const series = Recurrence.of(new DateTime("1960-01-15T09:00", zone), "FREQ=MONTHLY;INTERVAL=125;COUNT=20");
    const stored = Recurrence.parse(series.toJSON());
    expect(series.toJSON()).toMatch(/^BEGIN:VTIMEZONE\n/);
    expect(Array.from(stored, String)).toEqual(Array.from(series, String));
    expect([stored.equals(series), stored.hashCode(), stored.getStart().getZone().getID()]).toEqual([
      true,
      series.hashCode(),
      zone.getID(),
    ]);
  });

  test("tells apart two zones with one ID", () => {
    const [a, b] = ["AAA-3", "AAA-4"].map((text) => ZoneInfoDateTimeZone.fromPosix(text, { name: "Ship" }));
    expect(at("2027-01-04T09:00", a).equals(at("2027-01-04T09:00", b))).toBe(false);
  });
});

describe("an event", () => {
  const alarm = ["BEGIN:VALARM", "DTSTART:19990101", "END:VALARM"];
  const file = calendar(
    event('ATTENDEE;CN="a:b;c":mailto:x@example.org', START, ...alarm, "RRULE:FREQ=DA\r\n ILY;COUNT=3"),
  );

  test.each([
    ["as it is", file],
    ["with LF", file.replaceAll("\r\n", "\n")],
    ["with CR", file.replaceAll("\r\n", "\r")],
    ["with blank lines", `\n \n${file.replaceAll("\r\n", "\r\n\r\n")}`],
    ["with a byte-order mark", `\uFEFF${file}`],
    ["in lower case", file.toLowerCase()],
    ["folded with a tab", file.replace("\n ", "\n\t")],
    ["with spaces at the ends of lines", file.replace(/(?<!DA)\r/g, " \r")],
    ["as a to-do", file.replaceAll("VEVENT", "VTODO")],
    ["with a bare line break in its description", file.replace("ATTENDEE", "DESCRIPTION:one\r\ntwo three\r\nATTENDEE")],
  ])("is read %s", (_, text) => {
    expect(Recurrence.parse(text).toJSON()).toBe(`${START}\n${THRICE}`);
  });

  test.each([
    "DTSTART; TZID=Europe/Paris:20270104T090000",
    "DTSTART;\tTZID = Europe/Paris : 20270104T090000",
    'DTSTART ;VALUE=DATE-TIME ; TZID= "Europe/Paris" ;:20270104T090000',
    "DTSTART;X-OLD-TZID=Asia/Tokyo;TZID=Europe/Paris:20270104T090000",
  ])("keeps the zone of %j", (line) => {
    expect(Recurrence.parse(line).toJSON()).toBe(START);
  });

  test.each([
    ["FREQ=DAILY;DTSTART=20270104T090000Z;COUNT=3", "DTSTART:20270104T090000Z"],
    ["RRULE:FREQ=DAILY;COUNT=3;DTSTART=20270104\n", "DTSTART;VALUE=DATE:20270104"],
    ["DTSTART=20270104T090000;TZID=Europe/Paris;FREQ=DAILY;COUNT=3", START],
  ])("may be the one line %j", (line, start) => {
    expect(Recurrence.parse(line).toJSON()).toBe(`${start}\n${THRICE}`);
  });

  // 4 January 2027 is the Monday of week 1.
  test.each([
    ["FREQ=WEEKLY;BYDAY=FR;COUNT=2", "01-04 01-08", "01-08 01-15"],
    ["FREQ=WEEKLY;BYDAY=FR;COUNT=1", "01-04", "01-08"],
    ["FREQ=DAILY;UNTIL=20260101", "01-04", ""],
    ["FREQ=YEARLY;BYMONTHDAY=4;COUNT=2", "01-04 01-04", "01-04 02-04"],
    ["FREQ=YEARLY;BYWEEKNO=1;COUNT=2", "01-04 01-03", "01-04 01-05"],
  ])("with %s differs from bare lines, also after it is stored", (rule, ofEvent, ofBareLines) => {
    const items = ["DTSTART;VALUE=DATE:20270104", `RRULE:${rule}`];
    const stored = Recurrence.parse(lines(event(...items))).toJSON();
    expect([read(event(...items)), read(stored), read(items)]).toEqual([ofEvent, ofEvent, ofBareLines]);
  });

  test("keeps the last day of an all-day series from Exchange", () => {
    const items = ["DTSTART;VALUE=DATE:20270104", "RRULE:FREQ=DAILY;UNTIL=20270105T230000Z"];
    expect(read(calendar(outlookBlock("Office"), event(...items)))).toBe("01-04 01-05 01-06");
    expect(read(outlookBlock("Office"), items)).toBe("01-04 01-05");
  });

  test("may leave out a start that does not fit its rule", () => {
    expect(read(event(START, "RRULE:FREQ=WEEKLY;BYDAY=FR;COUNT=2", "EXDATE:20270104T080000Z"))).toBe("01-08T09:00");
  });

  test.each([
    ["Romance Standard Time", "Europe/Paris"],
    ['"romance standard time"', "Europe/Paris"],
    ["/example.org/20070129_1/America/Argentina/Salta", "America/Argentina/Salta"],
    ["US/Eastern", "America/New_York"],
    ["Japan", "Asia/Tokyo"],
    ["UTC", "UTC"],
  ])("may name %s without a block", (name, id) => {
    expect(Recurrence.parse(`DTSTART;TZID=${name}:20270104T090000`).getStart().getZone().getID()).toBe(id);
  });

  test.each([
    ["Office", "Office"],
    ["(UTC+01:00) Bern\\, Rome", '"(UTC+01:00) Bern, Rome"'],
    ["(UTC+01:00) Bern, Rome", "(UTC+01:00) Bern\\, Rome"],
    ['"Office"', "OFFICE"],
    ["EST", "EST"],
  ])("finds the block %s as %s", (id, parameter) => {
    const text = calendar(event(`DTSTART;TZID=${parameter}:20270704T090000`), outlookBlock(id));
    expect(String(Recurrence.parse(text).getStart())).toBe("2027-07-04T09:00:00.000+02:00");
  });

  test("takes our rules for a known place, and ignores blocks that it does not need", () => {
    const text = calendar(
      outlookBlock("Asia/Tokyo"),
      block("Broken"),
      event("DTSTART;TZID=Asia/Tokyo:20270704T090000"),
    );
    expect(Recurrence.parse(text).getStart().getZone()).toBe(DateTimeZone.forID("Asia/Tokyo"));
  });

  test("without a rule occurs at its start and its RDATEs", () => {
    expect(read(START, "RDATE:20270201T100000")).toBe("01-04T09:00 02-01T10:00");
    expect(Recurrence.parse(START).getRule()).toBe(null);
  });

  test("may list dates in any form", () => {
    const added = [
      "RDATE;VALUE=PERIOD:20270201T100000Z/PT1H,20270202T100000Z/20270202T110000Z",
      "RDATE;TZID=Asia/Tokyo:20270203T180000",
      "RDATE;VALUE=DATE:20270204,",
    ];
    expect(read(START, THRICE, added, "EXDATE:20270105T090000", "EXDATE;VALUE=DATE:20270106", "EXDATE:")).toBe(
      "01-04T09:00 02-01T11:00 02-02T11:00 02-03T10:00 02-04T09:00",
    );
    expect(read("DTSTART:20270104", `${THRICE};BYHOUR=1,2`, "EXDATE;TZID=Asia/Tokyo:20270105T000000")).toBe(
      "01-04 01-06",
    );
    expect(read("DTSTART:20270104T090000", THRICE, "EXDATE;TZID=Asia/Tokyo:20270105T090000")).toBe(
      "01-04T09:00 01-06T09:00",
    );
  });

  test.each([
    [["SUMMARY:x"], 1, "the text has no DTSTART"],
    [[THRICE], 1, "Recurrence.of(start, rule)"],
    [["FREQ=WEEKLY;COUNT=6"], 1, "Recurrence.of(start, rule)"],
    [["count=6;freq=weekly"], 1, "Recurrence.of(start, rule)"],
    [["DTSTART;TZID=:20270104T090000"], 1, "TZID is empty"],
    [['DTSTART;TZID=" ":20270104T090000'], 1, "TZID is empty"],
    [[START, "EXDATE;TZID:20270104T090000"], 2, "TZID is empty"],
    [["DTSTART;TZID=Asia/Tokyo;TZID=UTC:20270104T090000"], 1, "TZID is given twice"],
    [["DTSTART;Europe/Paris:20270104T090000"], 1, "each parameter must follow a semicolon"],
    [["DTSTART;VALUE=DATE-TIME TZID=Europe/Paris:20270104T090000"], 1, "each parameter must follow a semicolon"],
    [["DTSTART;TZID Europe/Paris:20270104T090000"], 1, "each parameter must follow a semicolon"],
    [["BEGIN:VCALENDAR", ...event(START), THRICE, "END:VCALENDAR"], 5, "RRULE is outside the VEVENT"],
    [["BEGIN:VCALENDAR", "EXDATE:20270105", ...event(START), "END:VCALENDAR"], 2, "EXDATE is outside the VEVENT"],
    [[START, "BEGIN:VCALENDAR", THRICE, "END:VCALENDAR"], 3, "RRULE is outside any event"],
    [[START, "BEGIN:VTIMEZONE", THRICE], 2, "this BEGIN has no matching END"],
    [["DTSTART;TZ ID=Europe/Paris:20270104T090000"], 1, "each parameter must follow a semicolon"],
    [["DTSTART;X-A=1 TZID=Europe/Paris:20270104T090000"], 1, "each parameter must follow a semicolon"],
    [["BEGIN:VCALENDAR", "CALSCALE:HEBREW", ...event(START), "END:VCALENDAR"], 2, "only CALSCALE:GREGORIAN"],
    [[START, "BEGIN:X-NOTE", THRICE], 2, "this BEGIN has no matching END"],
    [event(START, "BEGIN:VALARM", THRICE, "END:VALARM"), 4, "RRULE is inside an alarm"],
    [event(START, "RECURRENCE-ID:20270104T080000Z"), 3, "Read the text with ICalendar.parse"],
    [[START, "RECURRENCE-ID:20270104T080000Z"], 2, "RECURRENCE-ID marks one changed occurrence"],
    [event(START, "X-MICROSOFT-RRULE:FREQ=YEARLY"), 3, "X-MICROSOFT-RRULE is not supported"],
    [event(THRICE), 1, "VEVENT has no DTSTART"],
    [["DTSTART:2027-01-04"], 1, "DTSTART must be a date such as 20270104"],
    [["DTSTART:20270104T240000"], 1, "DTSTART must be a date such as 20270104"],
    [[START, "FREQ=DAILY"], 2, "expected a name, a colon and a value"],
    [[START, "SUMMARY:x", "RRULE FREQ=DAILY"], 3, "expected a name, a colon and a value"],
    [[START, "EXDATE:20270105T090000,", "20270106T090000"], 3, "expected a name, a colon and a value"],
    [[START, "", "RRULE:FREQ=DA", " ILY", THRICE], 5, "only one RRULE is supported"],
    [[START, "EXRULE:FREQ=DAILY"], 2, "EXRULE is not supported"],
    [[START, "RRULE:RSCALE=CHINESE;FREQ=YEARLY"], 2, "RSCALE must"],
    [["DTSTART:20270104", "RRULE:FREQ=HOURLY"], 2, "FREQ=HOURLY needs a start with a time"],
    [[START, "RDATE:20270105T090000/soon"], 2, "a period must end with a time or a duration"],
    [[...event(START), ...event(START)], 4, "there are several events"],
    [[...event(START), THRICE], 4, "RRULE is outside the VEVENT"],
    [["BEGIN:VEVENT", START], 1, "this BEGIN has no matching END"],
    [["BEGIN:VCALENDAR", ...event(START)], 1, "this BEGIN has no matching END"],
    [event(START, "BEGIN:VALARM", THRICE), 3, "this BEGIN has no matching END"],
    [["BEGIN:VCALENDAR", ...event(START), START, "END:VEVENT", "END:VCALENDAR"], 6, "this END has no matching BEGIN"],
    [["DTSTART;TZID=local:20270104T090000"], 1, "TZID must name a place"],
    [[`DTSTART;TZID=${"a".repeat(1025)}:20270104T090000`], 1, "TZID is longer than 1024 characters"],
    [[...block("X", part("STANDARD", "1970", "+0100", "+0100")), "DTSTART;TZID=X:20270104T090000"], 4, "DTSTART must"],
  ])("%j is refused at line %i", (items, line, reason) => {
    const error = errorOf(() => Recurrence.parse(lines(items)));
    expect(error).toMatchObject({ name: "ParseError", line, reason: expect.stringContaining(reason) });
    expect(Recurrence.tryParse(lines(items))).toBe(null);
  });

  test("with an unknown zone is refused with a suggestion", () => {
    const text = "DTSTART;TZID=Europe/Londn:20270104T090000";
    expect(thrown(() => Recurrence.parse(text))).toMatch(/^UnknownZoneError: .* Did you mean Europe\/London\?$/);
    expect(Recurrence.tryParse(text)).toBe(null);
  });

  test("may have 500,000 dates", () => {
    const days = Array.from({ length: 500_000 }, (_, i) => `${2000 + (i >> 6)}0${1 + ((i >> 3) & 7)}1${i & 7}`);
    const series = Recurrence.parse(`DTSTART:20000110\nRDATE:${days.join()}`);
    expect(() => series.excluding(new LocalDate(2027, 1, 1))).toThrow("at most 500000 added and excluded dates");
  });
});
