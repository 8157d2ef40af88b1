// The text of events, files as programs really write them, damage, and limits.

import { describe, expect, test } from "vitest";
import { Interval, VTimeZone } from "zonetime";
import { ICalendar } from "zonetime/icalendar";
import { errorOf, thrown } from "../../helpers/thrown.js";
import { block, calendar, lines, part } from "../../icalendar/blocks.js";
import { event, listed, parse, show, YEAR } from "./helpers.js";

const START = "DTSTART:20270316T090000Z";
const GOOD = event("DTSTART:20270101");

describe("an occurrence", () => {
  test("is frozen, and has the event's own text", () => {
    const text = calendar(
      event(
        START,
        "UID:a\\,b",
        "BEGIN:VALARM",
        "DESCRIPTION:Soon",
        "END:VALARM",
        'SUMMARY;ALTREP="http://example.com/a;b":Tea\\, cake\\; C:\\temp\\\\new\\Nmore',
        "STATUS:Tentative",
        "CATEGORIES:a",
        "categories:b",
      ),
    );
    const [occurrence] = ICalendar.parse(text, { properties: ["Categories", "URL", "DTSTART"] }).within(YEAR);
    expect(occurrence).toEqual({
      interval: new Interval("2027-03-16T09:00/PT0S", "UTC"),
      dates: null,
      originalStart: occurrence.interval.getStart(),
      isBusy: true,
      uid: "a,b",
      summary: "Tea, cake; C:\\temp\\new\nmore",
      description: null,
      location: null,
      status: "TENTATIVE",
      properties: { Categories: "a\nb", URL: null, DTSTART: "20270316T090000Z" },
    });
    expect([occurrence, occurrence.properties].every(Object.isFrozen)).toBe(true);
  });

  test("keeps the lines of a description that has bare line breaks", () => {
    const [{ description, location }] = parse(
      event(START, "DESCRIPTION:One", "Location to follow", "End of text", "CLASS:PUBLIC", "noise", "LOCATION:Hall"),
    ).within(YEAR);
    expect([description, location]).toEqual(["One\nLocation to follow\nEnd of text", "Hall"]);
  });

  test("has all of a very long text", () => {
    const folded = `DESCRIPTION:${"ab\\n\r\n ".repeat(70_000)}c`;
    expect(parse(event(START, folded)).within(YEAR)[0].description).toBe(`${"ab\n".repeat(70_000)}c`);
  });
});

describe("a file", () => {
  const file = calendar(
    event("SUMMARY:1", "DTSTART;TZID=Europe/Ber\r\n lin:20270316T090000", "RRULE:FREQ=DAILY;COUNT=2"),
  );

  test.each([
    ["with LF", file.replaceAll("\r\n", "\n")],
    ["with CR", file.replaceAll("\r\n", "\r")],
    ["with two CRs", file.replaceAll("\r\n", "\r\r\n")],
    ["with a byte-order mark and no last line end", `\uFEFF${file.trim()}`],
    ["in lower case", file.toLowerCase()],
    ["with a folded BEGIN", file.replace("BEGIN:VEVENT", "BEG\r\n IN:VE\r\n\tVENT")],
    ["without its VCALENDAR", file.replace(/.*VCALENDAR/g, "")],
    ["with noise around it and between its events", `--part\r\n${file.replace("END:VCAL", "X\r\nEND:VCAL")}--part--`],
    ["with a misspelt last line", file.replace("END:VCALENDAR", "END:VCALENDARD")],
    ["with a line written twice", file.replace(/RRULE.*\r\n/, "$&$&").replace("SUMMARY", "DTEND:\r\nSUMMARY")],
    ["with a damaged to-do", file.replace("BEGIN:VEVENT", "BEGIN:VTODO\r\nDTSTART:soon\r\nBEGIN:VEVENT")],
    ["with free and busy time", file.replace("VERSION:2.0", lines("BEGIN:VFREEBUSY", START, "END:VFREEBUSY"))],
    ["with a TZID on its rule", file.replace("RRULE", "RRULE;TZID=Eastern")],
  ])("is read %s", (_, text) => {
    expect(ICalendar.parse(text).within(YEAR).map(show)).toEqual([
      "03-16 09:00/03-16 09:00 1",
      "03-17 09:00/03-17 09:00 1",
    ]);
  });

  test("may have no events", () => {
    expect(listed()).toEqual([]);
  });

  test.each([
    ["", "the text has no BEGIN:VCALENDAR"],
    ["<!doctype html>", 'starts with "<!doctype html>"'],
    [START, "the text has no BEGIN:VCALENDAR"],
    [new TextDecoder().decode(Buffer.from(file, "utf16le")), "It seems to be UTF-16"],
    [file.replace("VERSION:2.0", "CALSCALE:HEBREW"), "only CALSCALE:GREGORIAN"],
    [file.slice(0, -20), "this BEGIN has no matching END"],
  ])("that is no whole calendar is always refused: %#", (text, reason) => {
    const options = { onDamagedEvent: () => expect.unreachable() };
    expect(errorOf(() => ICalendar.parse(text, options))).toMatchObject({
      name: "ParseError",
      reason: expect.stringContaining(reason),
    });
    expect(ICalendar.tryParse(text, options)).toBe(null);
  });
});

describe("a damaged event", () => {
  // The calendar's header has two lines.
  test.each([
    [event("DTSTART:20270230"), 4, "DTSTART must be a date"],
    [event(START, "DTSTART:20270317"), 5, "only one DTSTART"],
    [event("DTSTART;TZID=Mars/Base:20270316T090000"), 4, 'the zone "Mars/Base" has no VTIMEZONE block'],
    [event("DTSTART;TZID=:20270316T090000"), 4, "TZID is empty"],
    [["X-WR-TIMEZONE:Mars", ...event("DTSTART:20270316T090000")], 3, 'the zone "Mars"'],
    [
      [...block("X", part("STANDARD", "1970", "+01", "+01")), ...event("DTSTART;TZID=X:20270316T090000")],
      6,
      "DTSTART must",
    ],
    [event(START, "DTEND:20270316T085959Z"), 5, "the event ends before it starts"],
    [event(START, "DURATION:-PT1M"), 5, "the event ends before it starts"],
    [event(START, "RDATE:20270317T090000Z/20270317T080000Z"), 5, "the event ends before it starts"],
    [event(START, "DURATION:P1M"), 5, "DURATION must be a length"],
    [event(START, "DURATION:P9999999W"), 5, "longer than 10,000 years"],
    [event(START, "RRULE:FREQ=OFTEN"), 5, "FREQ must be"],
    [event(START, "RRULE FREQ=DAILY"), 5, "expected a name, a colon and a value"],
    [event(START, "EXDATE:20270317T090000Z,", "20270318T090000Z"), 6, "expected a name, a colon and a value"],
    [event(START, "EXRULE:FREQ=DAILY"), 5, "EXRULE is not supported"],
    [event(START, "X-MICROSOFT-RRULE:FREQ=YEARLY"), 5, "X-MICROSOFT-RRULE is not supported"],
    [event(START, "RECURRENCE-ID:soon"), 5, "RECURRENCE-ID must be"],
    [event(START, `UID:${"a".repeat(1025)}`), 5, "UID is longer than 1024 characters"],
    [event(`DTSTART${";X-A=1".repeat(101)}:20270316T090000`), 4, "more than 100 parameters"],
    [event(START, "BEGIN:VALARM"), 5, "this BEGIN has no matching END"],
    [event(START, "END:VALARM"), 5, "this END has no matching BEGIN"],
    [["BEGIN:VEVENT", START], 3, "this BEGIN has no matching END"],
    [["BEGIN:VEVNT", START, "END:VEVENT"], 5, "this END has no matching BEGIN"],
    [["RRULE:FREQ=DAILY"], 3, "RRULE is outside any event"],
  ])("%j is reported at line %i", (items, line, reason) => {
    const text = calendar(items, GOOD);
    const expected = { name: "ParseError", line, reason: expect.stringContaining(reason) };
    expect(errorOf(() => ICalendar.parse(text))).toMatchObject(expected);
    expect(ICalendar.tryParse(text)).toBe(null);

    const errors = [];
    const rest = ICalendar.parse(text, { onDamagedEvent: (error) => errors.push(error) });
    expect(errors).toMatchObject([expected]);
    expect(rest.within(YEAR).map(show)).toEqual(["01-01/01-02"]);
  });

  test("does not make tryParse hide a fault of the program", () => {
    const onDamagedEvent = () => "x".repeat(-1);
    expect(() => ICalendar.tryParse(calendar(event("DTSTART:1")), { onDamagedEvent })).toThrow(RangeError);
    expect(thrown(() => ICalendar.tryParse("", { properties: ["a b"] }))).toContain("only letters, digits and hyphens");
    for (const options of [null, { properties: "URL" }, { onDamagedEvent: true }, { zone: "UTC" }]) {
      expect(() => ICalendar.tryParse("", options)).toThrow(TypeError);
    }
    expect(() => ICalendar.tryParse(new Uint8Array(1))).toThrow(TypeError);
  });
});

describe("limits", () => {
  const times = (count, ...items) => lines(...items).repeat(count);

  test.each([
    ["at most 16 MiB", () => " ".repeat(2 ** 24 + 1)],
    ["more than 1000000 lines", () => "A:\n".repeat(1_000_001)],
    ["nested more than 20 deep", () => times(21, "BEGIN:X")],
    ["more than 100000 events", () => times(100_001, "BEGIN:VEVENT")],
    ["more than 100000 calendars", () => times(100_001, "BEGIN:VCALENDAR")],
    ["more than 5000 zone blocks", () => times(5001, "BEGIN:VTIMEZONE")],
    ["more than 50000 parts", () => `BEGIN:VTIMEZONE\n${times(50_001, "BEGIN:STANDARD")}`],
    ["more than 250000 lines", () => `BEGIN:VTIMEZONE\nBEGIN:STANDARD\n${times(250_001, "RDATE:")}`],
  ])("every reader refuses text with the reason %j", (reason, text) => {
    expect(errorOf(() => ICalendar.parse(text())).reason).toContain(reason);
    expect(errorOf(() => VTimeZone.zonesIn(text())).reason).toContain(reason);
  });

  test.each([
    ["more than 20000 rules", () => times(20_001, event(START, "RRULE:FREQ=DAILY"))],
    ["more than 2000000 characters", () => times(70, event(START, `RRULE:FREQ=DAILY${";".repeat(30_000)}`))],
    ["more than 250000 added and excluded dates", () => times(251, event(START, `RDATE:${"20270101,".repeat(1000)}`))],
    [
      "more than 250000 added and excluded dates",
      () => lines(event(START, times(501, "RRULE:FREQ=DAILY", "EXDATE:20270101"))),
    ],
    ["more than 1000000 lines", () => times(11, event(START, times(95_000, "UID:a")))],
    [
      "more than 20000 different names",
      () => lines(event(Array.from({ length: 20_000 }, (_, i) => `RDATE;X-A=${i}:`))),
    ],
    ["more than 10000 events are damaged", () => times(10_001, "END:VEVENT")],
  ])("a text with %s is refused, even with onDamagedEvent", (reason, text) => {
    expect(errorOf(() => ICalendar.parse(text(), { onDamagedEvent() {} })).reason).toContain(reason);
  });

  test("an event may not have more than 100,000 lines", () => {
    expect(errorOf(() => parse(event(START, times(100_000, "RDATE:")))).reason).toContain("more than 100000 lines");
  });

  test("an interval may have 50,000 occurrences, and one more for each 200 characters", () => {
    const events = ICalendar.parse(lines(event(START, "RRULE:FREQ=SECONDLY")).padEnd(1000));
    const seconds = (count) => new Interval(`2027-06-01/PT${count}S`, "UTC");
    expect(events.within(seconds(50_005))).toHaveLength(50_005);
    for (const method of ["within", "busyTime"]) {
      expect(thrown(() => events[method](seconds(50_006)))).toMatch(
        /^IllegalArgumentError: .* more than 50005 occurrences/,
      );
    }
  });

  test("rules that take too much work are refused, and the calendar still answers other questions", () => {
    const rule = "RRULE:FREQ=HOURLY;INTERVAL=2003;BYMONTHDAY=1,3;COUNT=999999999";
    const events = parse(times(200, event("DTSTART:00010101T000000Z", rule)));
    expect(thrown(() => events.within(new Interval("9000-01-01/P999Y", "UTC")))).toMatch(
      /^IllegalArgumentError: .* steps/,
    );
    expect(events.within(new Interval("0001-01-01/P1D", "UTC"))).toHaveLength(200);
  });
});
