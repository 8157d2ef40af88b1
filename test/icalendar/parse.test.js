// VTimeZone.parse and zonesIn. A block is compared with the IANA zone or the POSIX TZ string that has the same rules.

import { describe, expect, test } from "vitest";
import { DateTime, DateTimeZone, Instant, Recurrence, VTimeZone, ZoneInfoDateTimeZone } from "zonetime";
import { errorOf } from "../helpers/thrown.js";
import { block, calendar, lines, offsetsOf, outlookBlock, part } from "./blocks.js";

const HOUR = 3_600_000;
const EUROPE = ZoneInfoDateTimeZone.fromPosix("CET-1CEST,M3.5.0,M10.5.0/3");
const OFFICE = lines(outlookBlock("Office"));
const parse = (...parts) => VTimeZone.parse(lines(block("Z", ...parts)));
const summer = (start, ...rest) => part("DAYLIGHT", start, "+0100", "+0200", ...rest);
const winter = (start, ...rest) => part("STANDARD", start, "+0200", "+0100", ...rest);
const WINTERS = winter("19991031T030000", "RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU");
const gapsOf = (zone, fromYear, toYear) =>
  zone
    .getTransitions(Date.UTC(fromYear, 0), Date.UTC(toYear, 0))
    .flatMap((change) => (change.isGap() ? String(change).slice(0, 16) : []))
    .join(" ");

describe("Outlook's block", () => {
  const zone = VTimeZone.parse(OFFICE);

  test("has its rules from 1601 for ever, and standard time before", () => {
    expect(offsetsOf(zone, 1601, 2400)).toBe(offsetsOf(EUROPE, 1601, 2400));
    expect(offsetsOf(zone, 20_000, 20_010)).toBe(offsetsOf(EUROPE, 20_000, 20_010));
    expect(offsetsOf(zone, 1000, 1601)).toBe(String(HOUR));
    expect(zone.getPhases().map(({ offset, standardOffset }) => [offset, standardOffset])).toEqual([
      [HOUR, HOUR],
      [2 * HOUR, HOUR],
    ]);
  });

  test("is an ordinary zone, which does not pass for an IANA one", () => {
    expect(zone).toBeInstanceOf(ZoneInfoDateTimeZone);
    expect(() => new DateTime(2027, 3, 28, 2, 30, zone)).toThrow("does not exist in Office");
    expect([zone.isOlson(), zone.equals(VTimeZone.parse(OFFICE))]).toEqual([false, true]);
    const impostor = VTimeZone.parse(lines(outlookBlock("Europe/Paris")));
    expect(new DateTime(2027, 7, 1, 9, 0, impostor).toJSON()).toBe("2027-07-01T09:00:00.000+02:00");
  });

  test("without daylight saving time has none", () => {
    const parts = ["DAYLIGHT", "STANDARD"].map((kind) => part(kind, "16010101T000000", "+0530", "+0530"));
    expect([parse(...parts).isFixed(), parse(...parts).getOffset(0)]).toEqual([true, 5.5 * HOUR]);
  });

  test.each([
    ["with LF", OFFICE.replaceAll("\r\n", "\n")],
    ["with CR", OFFICE.replaceAll("\r\n", "\r")],
    ["with blank lines", OFFICE.replaceAll("\r\n", "\r\n\r\n")],
    ["with a byte-order mark and no last line end", `\uFEFF${OFFICE.trimEnd()}`],
    ["folded after every character", OFFICE.replace(/.(?=.)/g, "$&\r\n ")],
    ["in lower case", OFFICE.toLowerCase().replace("office", "Office")],
    ["in a calendar", calendar(outlookBlock("Office"), "BEGIN:VEVENT", "DTSTART:bad", "END:VEVENT")],
    [
      "with parameters",
      OFFICE.replace("TZID", 'TZID;X-A="b:c;d";X-E=f').replaceAll("DTSTART", "DTSTART;VALUE=DATE-TIME"),
    ],
    ["with unknown properties", OFFICE.replaceAll("BEGIN:D", "X-LIC-LOCATION:a\r\nBEGIN:X-A\r\nEND:X-A\r\nBEGIN:D")],
    ["with TZUNTIL", OFFICE.replace("Office", "Office\r\nTZUNTIL:20300101T000000Z")],
    ["with loose offsets", OFFICE.replaceAll("+0100", "+01:00").replaceAll("+0200", "02")],
  ])("reads the same %s", (_, text) => {
    expect(VTimeZone.parse(text).equals(zone)).toBe(true);
  });
});

describe("rules", () => {
  test.each([
    "FREQ=YEARLY;BYMONTH=3;BYMONTHDAY=25,26,27,28,29,30,31;BYDAY=SU",
    "FREQ=YEARLY;BYMONTH=3;BYDAY=SU;BYSETPOS=-1",
    "FREQ=YEARLY;BYYEARDAY=-276,-277,-278,-279,-280,-281,-282;BYDAY=SU",
    "FREQ=YEARLY;BYMINUTE=0;BYHOUR=2;BYDAY=-1SU;BYMONTH=3",
    "FREQ=MONTHLY;INTERVAL=12;BYDAY=-1SU",
    "FREQ=YEARLY;BYMONTH=2,3;BYDAY=SU;BYSETPOS=-1",
    "FREQ=MONTHLY;INTERVAL=6;BYMONTH=3,4;BYDAY=SU;BYSETPOS=-1",
    "FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU;UNTIL=99991231T235959Z",
  ])("%s goes on for ever", (rule) => {
    const zone = parse(WINTERS, summer("20000326T020000", `RRULE:${rule}`));
    expect(offsetsOf(zone, 2000, 2100)).toBe(offsetsOf(EUROPE, 2000, 2100));
    expect(offsetsOf(zone, 12_000, 12_030)).toBe(offsetsOf(EUROPE, 12_000, 12_030));
  });

  test.each([
    ["COUNT=2", 2],
    ["UNTIL=20010325T010000Z", 2],
    ["UNTIL=20010325T005959Z", 1],
    ["UNTIL=20010325T020000", 2],
    ["UNTIL=20010325T015959", 1],
    ["UNTIL=20010325", 2],
  ])("end at %s", (end, count) => {
    const zone = parse(WINTERS, summer("20000326T020000", `RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU;${end}`));
    expect(gapsOf(zone, 2000, 2500)).toBe(["2000-03-26T02:00", "2001-03-25T02:00"].slice(0, count).join(" "));
  });

  test.each(["20061029T060000Z", "20061029T020000Z"])("of two eras join up, with the last change at %s", (until) => {
    const era = (kind, start, from, to, days) => part(kind, start, from, to, `RRULE:FREQ=YEARLY;${days}`);
    const zone = parse(
      era("DAYLIGHT", "20070311T020000", "-0500", "-0400", "BYMONTH=3;BYDAY=2SU"),
      era("STANDARD", "20071104T020000", "-0400", "-0500", "BYMONTH=11;BYDAY=1SU"),
      era("STANDARD", "19671029T020000", "-0400", "-0500", `BYMONTH=10;BYDAY=-1SU;UNTIL=${until}`),
      era("DAYLIGHT", "19870405T020000", "-0500", "-0400", "BYMONTH=4;BYDAY=1SU;UNTIL=20060402T070000Z"),
    );
    expect(offsetsOf(zone, 1987, 2100)).toBe(offsetsOf(DateTimeZone.forID("America/New_York"), 1987, 2100));
  });

  test("that skip years are followed too", () => {
    const gapsWith = (...rest) => gapsOf(parse(WINTERS, summer("20020331T020000", ...rest)), 2002, 2010);
    expect(gapsWith("RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=5SU")).toBe(
      "2002-03-31T02:00 2003-03-30T02:00 2008-03-30T02:00 2009-03-29T02:00",
    );
    expect(gapsWith("RRULE:FREQ=YEARLY;INTERVAL=4")).toBe("2002-03-31T02:00 2006-03-31T02:00");
    expect(gapsWith("RRULE:FREQ=YEARLY;COUNT=3", "EXDATE:20030331T020000")).toBe("2002-03-31T02:00 2004-03-31T02:00");
  });

  test("go on for ever after their last EXDATE", () => {
    const zone = VTimeZone.parse(OFFICE.replace("END:DAYLIGHT", "EXDATE:20270328T020000\r\nEND:DAYLIGHT"));
    expect(gapsOf(zone, 2026, 2029)).toBe("2026-03-29T02:00 2028-03-26T02:00");
    expect(offsetsOf(zone, 12_000, 12_030)).toBe(offsetsOf(EUROPE, 12_000, 12_030));
  });

  test("that repeat what another rule has done change nothing", () => {
    const lastSundays = summer("20000326T020000", "RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU");
    const zone = parse(WINTERS, lastSundays, summer("20020331T020000", "RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=5SU"));
    expect(offsetsOf(zone, 2000, 2100)).toBe(offsetsOf(EUROPE, 2000, 2100));
    expect(offsetsOf(zone, 12_000, 12_030)).toBe(offsetsOf(EUROPE, 12_000, 12_030));
  });

  test("may wait 40 years for their next change", () => {
    const leapSundays = summer("20880229T020000", "RRULE:FREQ=YEARLY;BYMONTH=2;BYDAY=5SU");
    expect(gapsOf(parse(leapSundays, winter("20880601")), 2089, 2500)).toBe("2128-02-29T02:00");
  });

  test("with BYSETPOS choose within each month, if they are monthly", () => {
    const winters = winter("20000115T030000", "RRULE:FREQ=MONTHLY;COUNT=400");
    const zone = parse(
      winters,
      summer("20000501T020000", "RRULE:FREQ=MONTHLY;INTERVAL=4;BYDAY=MO,FR;BYSETPOS=1;COUNT=99"),
    );
    expect(gapsOf(zone, 2027, 2028)).toBe("2027-01-01T02:00 2027-05-03T02:00 2027-09-03T02:00");
  });

  test("give way to a change that is listed in a later year", () => {
    const zone = VTimeZone.parse(OFFICE.replace("END:STANDARD", "RDATE:20500601T030000\r\nEND:STANDARD"));
    expect([2049, 2050, 2051].map((year) => zone.getOffset(Date.UTC(year, 6)) / HOUR)).toEqual([2, 1, 2]);
  });
});

describe("dates and names", () => {
  test("RDATE may be a list of times, periods and dates, and DTSTART is a change too", () => {
    const dates = [
      "RDATE:20010401T020000,20020401T010000Z",
      "RDATE;VALUE=PERIOD:20030401T020000/P30D,20040401T020000/20040501T020000",
      "RDATE;VALUE=DATE:20050401",
    ];
    expect(gapsOf(parse(WINTERS, summer("20000401T020000", ...dates)), 2000, 2100)).toBe(
      [0, 1, 2, 3, 4, 5].map((year) => `200${year}-04-01T02:00`).join(" "),
    );
  });

  test("before the first change the offset is its TZOFFSETFROM", () => {
    const zone = parse(part("STANDARD", "18831118T120702", "-075258", "-0800", "TZNAME;LANGUAGE=en:P\\,ST"));
    const change = new Instant("1883-11-18T20:00Z").getMillis();
    expect([zone.getOffset(change - 1), zone.getNameKey(change - 1)]).toEqual([-28_378_000, null]);
    expect([zone.getOffset(change), zone.getNameKey(change)]).toEqual([-8 * HOUR, "P,ST"]);
  });

  test("Irish winter is standard time, even where it is written as DAYLIGHT", () => {
    const zone = parse(
      part("STANDARD", "19810329T010000", "+0000", "+0100", "RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU"),
      part("DAYLIGHT", "19961027T020000", "+0100", "+0000", "RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU"),
    );
    expect([0, 6].map((month) => zone.isStandardOffset(Date.UTC(2027, month)))).toEqual([true, false]);
  });
});

describe("a damaged block", () => {
  const DAMAGE = [
    ["END:VTIMEZONE\r\n", "", 1, "this BEGIN has no matching END"],
    ["END:STANDARD\r\n", "", 3, "this BEGIN has no matching END"],
    ["BEGIN:DAYLIGHT\r\n", "", 11, "TZOFFSETTO is outside any STANDARD or DAYLIGHT part"],
    [/DAYLIGHT/g, "SUMMER", 12, "TZOFFSETTO is outside any STANDARD or DAYLIGHT part"],
    ["END:DAYLIGHT", "END:STANDARD", 14, "this END has no matching BEGIN"],
    ["TZOFFSETTO:+0100\r\n", "", 3, "STANDARD has no TZOFFSETTO"],
    ["TZOFFSETTO:+0100", "TZOFFSETTO:+0100\r\nTZOFFSETTO:+0300", 7, "only one TZOFFSETTO is supported"],
    ["TO:+0100", "TO:+0160", 6, 'TZOFFSETTO must be an offset such as +0100 or -0330, not "+0160"'],
    ["TO:+0100", "TO +0100", 6, "expected a name, a colon and a value"],
    ["16010101T03", "16010231T03", 4, "DTSTART must be a date"],
    ["BYMONTH=3", "BYMONTH=13", 13, "BYMONTH must be a whole number from 1 to 12"],
    ["YEARLY;INTERVAL=1;BYDAY=-1SU", "SECONDLY", 7, "a zone's rule must be YEARLY or MONTHLY"],
    ["BYMONTH=3", "BYHOUR=1,2", 13, "a zone's rule may have only one time of day"],
    ["YEARLY;INTERVAL=1", "MONTHLY;INTERVAL=5", 7, "a zone's rule must fall in the same months every year"],
    ["BYMONTH=3", "BYWEEKNO=13", 13, "a zone's rule cannot have BYWEEKNO"],
    ["BYMONTH=3", "RSCALE=GREGORIAN;SKIP=FORWARD", 13, "a zone's rule cannot have BYWEEKNO or SKIP"],
    ["BYDAY=-1SU;BYMONTH=3", "BYDAY=SU", 13, "a zone's rule may make at most 24 changes in a year"],
    ["RRULE", "EXRULE", 7, "EXRULE is not supported"],
    ["BEGIN:STANDARD", "TZUNTIL:never\r\nBEGIN:STANDARD", 3, "TZUNTIL must be a date"],
    [/BEGIN:STANDARD[^]*END:DAYLIGHT/g, "", 1, "VTIMEZONE has no STANDARD or DAYLIGHT part"],
  ];

  test.each(DAMAGE)("with %j as %j is refused at line %i", (good, bad, line, reason) => {
    const text = OFFICE.replace(good, bad);
    for (const read of [VTimeZone.parse, VTimeZone.zonesIn]) {
      const error = errorOf(() => read(text));
      expect(error).toMatchObject({ name: "ParseError", line, reason: expect.stringContaining(reason) });
      expect(error.text).toBe(text.split("\r\n")[line - 1]);
    }
    expect(VTimeZone.tryParse(text)).toBe(null);
  });

  test.each(DAMAGE)("with %j as %j does not stop zonesIn if we know its ID", (good, bad) => {
    const damaged = OFFICE.replace(good, bad).replace("Office", "Asia/Tokyo");
    expect([...VTimeZone.zonesIn(calendar(damaged, OFFICE)).values()].join()).toBe("Asia/Tokyo,Office");
  });

  test("names its line in the message", () => {
    expect(() => VTimeZone.parse(`\n\n${OFFICE.replace("TZID:Office", "")}`)).toThrow(
      'iCalendar line 3: VTIMEZONE has no TZID. The line is "BEGIN:VTIMEZONE".',
    );
  });

  test("is not lost when its BEGIN or its TZID is", () => {
    expect(() => VTimeZone.zonesIn(calendar(OFFICE.replace("BEGIN:VTIMEZONE", "")))).toThrow("no matching BEGIN");
    expect(() => VTimeZone.zonesIn(calendar(OFFICE.replace("TZID:Office", "TZID:")))).toThrow("has no TZID");
  });

  test("and text with no block or two is refused by parse", () => {
    expect(() => VTimeZone.parse(calendar())).toThrow("the text has no BEGIN:VTIMEZONE");
    expect(() => VTimeZone.parse(OFFICE + OFFICE)).toThrow("To read several, use VTimeZone.zonesIn");
  });
});

describe("names", () => {
  const named = (id, name) => VTimeZone.parse(lines(block(id, winter("20000101", `TZNAME:${name}`))));

  test.each(["\x1b", "\0", "\t", "\x7f", "\x9b", "\u2028", "\\n"])("have a space in place of %j", (control) => {
    const zone = named(`a${control}b${control}`, `${control}c${control}d`);
    expect([zone.getID(), zone.getNameKey(1e12)]).toEqual(["a b", "c d"]);
  });

  test("lose the quotes around them, and keep those inside", () => {
    expect([named('"A, B"', '"CET"').getID(), named("A", '"CET"').getNameKey(1e12)]).toEqual(["A, B", "CET"]);
    expect(named('"A" or "B"', "C").getID()).toBe('"A" or "B"');
    expect(() => named('""', "C")).toThrow("has no TZID");
    expect([...VTimeZone.zonesIn(calendar(outlookBlock('"Asia/Tokyo"')))]).toEqual([
      ["Asia/Tokyo", DateTimeZone.forID("Asia/Tokyo")],
    ]);
  });

  test.each(["Office\n", "a\x1bb", '"Office"'])("of a stored series still find their block: %j", (id) => {
    const zone = ZoneInfoDateTimeZone.fromPosix("AAA-5", { name: id });
    const stored = Recurrence.of(new DateTime(0, zone), "FREQ=DAILY").toJSON();
    expect(Recurrence.parse(stored).firstAfter(0).toString()).toBe("1970-01-02T05:00:00.000+05:00");
  });
});

describe("a TZID without a block", () => {
  const zoneOf = (id) => Recurrence.parse(`DTSTART;TZID="${id}":20270701T090000`).getStart().getZone().getID();

  test.each([
    ["/Europe/Stockholm", "Europe/Stockholm"],
    ["/Japan", "Asia/Tokyo"],
    ["/example.org/20070129_1/America/Argentina/Salta", "America/Argentina/Salta"],
    ["tzone://Microsoft/Utc", "UTC"],
    ["w. europe standard time", "Europe/Berlin"],
    ["(UTC+01:00) Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna", "Europe/Amsterdam"],
    ["(GMT+01.00) Sarajevo/Warsaw/Zagreb", "Europe/Sarajevo"],
    ["(GMT) Greenwich Mean Time : Dublin, Edinburgh, Lisbon, London", "Europe/Dublin"],
    ["(UTC+05:30) Chennai, Kolkata, Mumbai, New Delhi", "Asia/Kolkata"],
    ["(UTC-05:00) Bogot\u00e1, Lima, Quito", "America/Bogota"],
    ["(UTC-03:00) Buenos Aires", "America/Argentina/Buenos_Aires"],
    ["(UTC-05:00) Eastern Time (US & Canada)", "America/New_York"],
    ["(GMT-06.00) Central Time (US and Canada)", "America/Chicago"],
    ["(UTC-07:00) Mountain Time (US & Canada)", "America/Denver"],
    ["(GMT-08:00) Pacific Time (US & Canada); Tijuana", "America/Los_Angeles"],
    ["(UTC-04:00) Atlantic Time (Canada)", "America/Halifax"],
    // Chihuahua has moved to -06:00, and IANA's La Paz is the one in Bolivia.
    ["(UTC-07:00) Chihuahua, La Paz, Mazatlan", "America/Mazatlan"],
  ])("%s is %s", (name, id) => {
    expect(zoneOf(name)).toBe(id);
  });

  test.each([
    "(UTC+02:00) Berlin",
    "(UTC+01:00) West Central Africa",
    "(UTC+01:00)",
    "(UTC-06:00) Eastern Time (US & Canada)",
    "(UTC-06:00) Central Time (Mexico)",
    "Berlin",
    "Mars/Japan",
  ])("%s is unknown", (name) => {
    expect(() => zoneOf(name)).toThrow("Unknown time zone");
  });
});

describe("zonesIn", () => {
  test.each([
    ["America/Vancouver", "America/Vancouver"],
    ["us/eastern", "America/New_York"],
    ["/Europe/Oslo", "Europe/Oslo"],
    ["/example.org/Olson_20011030_5/America/Argentina/Salta", "America/Argentina/Salta"],
    ["Tokyo Standard Time", "Asia/Tokyo"],
  ])("gives our zone for %s", (name, id) => {
    expect(VTimeZone.zonesIn(calendar(outlookBlock(name))).get(name)).toBe(DateTimeZone.forID(id));
  });

  test.each(["EST", "Japan", "GMT+0100", "local", "Mars/Base", "__proto__"])(
    "gives the block's rules for %s",
    (name) => {
      const zone = VTimeZone.zonesIn(calendar(outlookBlock(name))).get(name);
      expect([zone.getID(), offsetsOf(zone, 2020, 2030)]).toEqual([name, offsetsOf(EUROPE, 2020, 2030)]);
    },
  );

  test("takes the first block with an ID, also from files that were joined", () => {
    const other = block("Office", part("STANDARD", "19700101", "+0900", "+0900"));
    const zones = VTimeZone.zonesIn(`${calendar(OFFICE)}\uFEFF${calendar(other, outlookBlock("Shop"))}`);
    expect(Array.from(zones, ([id, zone]) => `${id} ${zone.getOffset(0) / HOUR}`)).toEqual(["Office 1", "Shop 1"]);
  });

  test("gives nothing for a calendar without blocks, and refuses other text", () => {
    expect([VTimeZone.zonesIn(calendar()).size, VTimeZone.zonesIn("").size]).toEqual([0, 0]);
    expect(() => VTimeZone.zonesIn("<html>Not found</html>")).toThrow("expected a name, a colon and a value");
  });
});
