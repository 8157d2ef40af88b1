// VTimeZone.print. `npm run check:calendars` has other programs read the same blocks.

import { describe, expect, test } from "vitest";
import { DateTimeZone, FixedDateTimeZone, TzdbProvider, VTimeZone, ZoneCatalog, ZoneInfoDateTimeZone } from "zonetime";
import { seededRandom } from "../helpers/random.js";
import { block, lines, offsetsOf, ownZone, part } from "./blocks.js";

const posix = (text, name) => ZoneInfoDateTimeZone.fromPosix(text, { name, system: "tzfile3" });
const rulesIn = (text) =>
  Array.from(text.replaceAll("\r\n ", "").matchAll(/RRULE:FREQ=YEARLY;(.*)/g), ([, rule]) => rule).sort();

function expectExact(zone, fromYear, toYear = 2400) {
  const parsed = VTimeZone.parse(VTimeZone.print(zone, { fromYear }));
  expect(offsetsOf(parsed, fromYear, toYear), `${zone} from ${fromYear}`).toBe(offsetsOf(zone, fromYear, toYear));
  return parsed;
}

describe("every zone", () => {
  const zones = ZoneCatalog.getIDs().map((id) => DateTimeZone.forID(id));

  test("comes back with its ID, offsets, abbreviations and daylight saving time from 1970 to 2400", () => {
    const phasesOf = (zone) =>
      Array.from({ length: 150 }, (_, i) => zone.getPhase(i * 1.5e10)).map(({ nameKey, isDst }) => nameKey + isDst);
    for (const zone of zones) {
      const parsed = expectExact(zone, 1970);
      expect([parsed.getID(), phasesOf(parsed).join()]).toEqual([zone.getID(), phasesOf(zone).join()]);
    }
  });

  test("is exact from any other year", () => {
    const { between } = seededRandom(27);
    for (const zone of zones) expectExact(zone, between(1800, 2100), 2130);
  });

  test("has only rules that calendar programs read, and lines of at most 75 bytes", () => {
    const text = zones.map((zone) => VTimeZone.print(zone)).join("");
    const usual = /^BYMONTH=\d+;(?:BYDAY=(?:-1|[1-4])[A-Z]{2}|BYMONTHDAY=[\d,]+(?:;BYDAY=[A-Z]{2})?)$/;
    expect(rulesIn(text).filter((rule) => !usual.test(rule))).toEqual([]);
    expect(text.split("\r\n").filter((line) => line.length > 75 || /[\r\n]/.test(line))).toEqual([]);
  });
});

describe("a block", () => {
  test("from the present has only the current rules", () => {
    expect(VTimeZone.print("Europe/Berlin", { fromYear: 2026 })).toBe(
      lines(
        ["BEGIN:VTIMEZONE", "TZID:Europe/Berlin"],
        ["BEGIN:STANDARD", "DTSTART:20251026T030000", "RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU"],
        ["TZOFFSETFROM:+0200", "TZOFFSETTO:+0100", "TZNAME:CET", "END:STANDARD"],
        ["BEGIN:DAYLIGHT", "DTSTART:20260329T020000", "RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU"],
        ["TZOFFSETFROM:+0100", "TZOFFSETTO:+0200", "TZNAME:CEST", "END:DAYLIGHT", "END:VTIMEZONE"],
      ),
    );
  });

  test("of a zone that no longer changes has one part", () => {
    expect(VTimeZone.print("+05:30")).toBe(
      lines(
        ["BEGIN:VTIMEZONE", "TZID:+05:30", "BEGIN:STANDARD", "DTSTART:19700101T000000"],
        ["TZOFFSETFROM:+0530", "TZOFFSETTO:+0530", "END:STANDARD", "END:VTIMEZONE"],
      ),
    );
    expect(VTimeZone.print("Asia/Tokyo").match(/BEGIN:/g)).toHaveLength(2);
  });

  test("starts its rules in the first year that they held, and lists the years before", () => {
    const text = VTimeZone.print("America/New_York", { fromYear: 2005 });
    expect(text.match(/(?:DTSTART|RDATE):\d{8}/g).join(" ")).toBe(
      "DTSTART:20041231 DTSTART:20050403 RDATE:20050403 RDATE:20060402 DTSTART:20051030 RDATE:20051030 RDATE:20061029 " +
        "DTSTART:20070311 DTSTART:20071104",
    );
  });

  test("keeps the seconds of an offset", () => {
    expect(VTimeZone.print("Africa/Monrovia")).toContain("TZOFFSETFROM:-004430\r\nTZOFFSETTO:+0000\r\n");
  });

  test.each([
    [
      "EET-2EEST,M4.5.5/0,M10.5.4/24",
      "BYMONTH=10;BYMONTHDAY=26,27,28,29,30,31;BYDAY=FR",
      "BYMONTH=11;BYMONTHDAY=1;BYDAY=FR",
    ],
    ["AAA2BBB,M3.5.0/-1,M10.5.0/0", "BYMONTH=3;BYMONTHDAY=24,25,26,27,28,29,30;BYDAY=SA"],
    ["AAA0BBB,M2.5.0,M10.4.0", "BYMONTH=2;BYDAY=-1SU", "BYMONTH=10;BYDAY=4SU"],
    ["AAA0BBB,M2.4.0,M10.5.0/-166", "BYMONTH=2;BYDAY=4SU", "BYMONTH=10;BYDAY=-2SU"],
    ["AAA0BBB,M3.1.0/-24,J300", "BYMONTH=2;BYMONTHDAY=-1;BYDAY=SA", "BYMONTH=10;BYMONTHDAY=27"],
    ["AAA0BBB,M2.4.0/48,299", "BYYEARDAY=55,56,57,58,59,60,61;BYDAY=TU", "BYYEARDAY=300"],
    ["AAA0BBB,M1.1.0/-24,M7.1.0", "BYMONTH=12;BYMONTHDAY=31;BYDAY=SA"],
    ["AAA0BBB,M6.1.0,M12.5.0/72", "BYMONTH=1;BYMONTHDAY=1,2,3;BYDAY=WE"],
    ["AAA0BBB,J100,J365/24", "BYMONTH=1;BYMONTHDAY=1"],
  ])("for %s has rules for the days on which the clocks really change", (text, ...rules) => {
    expect(rulesIn(VTimeZone.print(posix(text)))).toEqual(expect.arrayContaining(rules));
    for (const fromYear of [1970, 2023, 2028]) expectExact(posix(text), fromYear);
  });

  test("is exact for seeded POSIX TZ strings", () => {
    const { between, pick } = seededRandom(5);
    const change = (month) =>
      `${pick([`M${month}.${between(1, 5)}.${between(0, 6)}`, `J${month * 30}`, month * 30])}/${between(-100, 100)}`;
    for (let i = 0; i < 150; i++) {
      const changes = pick([
        [between(1, 4), between(6, 11)],
        [12, between(2, 9)],
      ]).map(change);
      expectExact(posix(`AAA${between(-14, 12)}BBB,${changes.join()}`), between(1990, 2110), 2200);
    }
  });

  test("counts a day in January from the end of the year, if the zone does", () => {
    const yearly = (kind, from, to, day) => part(kind, "20000101", from, to, `RRULE:FREQ=YEARLY;BYYEARDAY=${day}`);
    const parts = [yearly("DAYLIGHT", "+0000", "+0100", -350), yearly("STANDARD", "+0100", "+0000", 20)];
    const zone = expectExact(VTimeZone.parse(lines(block("Z", ...parts))), 2010);
    expect(rulesIn(VTimeZone.print(zone))).toEqual(["BYMONTH=1;BYMONTHDAY=20", "BYYEARDAY=-350"]);
  });

  test("lists a change that no rule can name", () => {
    const zone = posix("AAA0BBB,J100,365");
    expect(rulesIn(VTimeZone.print(zone, { fromYear: 9800 }))).toEqual([]);
    for (const fromYear of [9800, 9803, 9804]) expectExact(zone, fromYear, 9999);
  });

  test("lists rules that change their order from year to year", () => {
    const source = "Rule R 2000 max - Mar Sun>=8 2 1 D\nRule R 2000 max - Mar 11 12 0 S\nZone Odd 0 R X%sT";
    expectExact(TzdbProvider.fromSource(source).getZone("Odd"), 9000, 9999);
  });

  test("may start in any year that iCalendar can write", () => {
    expectExact(DateTimeZone.forID("America/New_York"), 1);
    expectExact(posix("EST5EDT"), 1, 50);
    expectExact(DateTimeZone.forID("Africa/Cairo"), 9999, 10_000);
    for (const fromYear of [0, 10_000]) expect(() => VTimeZone.print("UTC", { fromYear })).toThrow("from 1 to 9999");
    expect(() => VTimeZone.print("UTC", { from: 2000 })).toThrow(TypeError);
  });
});

describe("a user's own class", () => {
  const cairo = DateTimeZone.forID("Africa/Cairo");

  test("gets the block of the zone that it behaves like", () => {
    expect(VTimeZone.print(ownZone("Africa/Cairo", cairo))).toBe(VTimeZone.print(cairo));
  });

  test("is exact when it stops changing centuries from now", () => {
    const end = Date.UTC(2900, 0);
    const at = (name) => (millis) => cairo[name](Math.min(millis, end));
    const nextTransition = (millis) => (cairo.nextTransition(millis) < end ? cairo.nextTransition(millis) : millis);
    const zone = ownZone("Z", cairo, { getOffset: at("getOffset"), getNameKey: at("getNameKey"), nextTransition });
    expectExact(zone, 2800, 3000);
  });

  test.each([
    [{ nextTransition: (millis) => millis }, "nextTransition does not say when"],
    [
      { nextTransition: (millis) => cairo.nextTransition(cairo.nextTransition(millis)) },
      "nextTransition does not say when",
    ],
    [{ nextTransition: (millis) => millis + 1000, getOffset: () => 0 }, "it has more than 24 changes in the year 1970"],
    [{ nextTransition: (millis) => millis + 86_400_001 }, "a fraction of a second"],
  ])("gets an error if it cannot be listed: %#", (overrides, reason) => {
    expect(() => VTimeZone.print(ownZone("Z", cairo, overrides))).toThrow(reason);
  });
});

describe("names", () => {
  const named = (id, abbreviation = "X") => VTimeZone.print(new FixedDateTimeZone(id, abbreviation, 0, 0));

  test.each(["\r\n", "\n", "\r", "\v", "\f", "\0", "\u0085", "\u2028"])("cannot start a line with %j", (end) => {
    const text = named(`a${end}END:VTIMEZONE`, `b${end}RRULE:FREQ=DAILY`);
    expect(text.split("\r\n")).toHaveLength(named("a").split("\r\n").length);
    expect(text.replaceAll("\r\n", "")).toMatch(/^[ -~]+$/);
  });

  test("are escaped, and folded between characters", () => {
    const id = `a,b;c\\n\n${"é😀".repeat(40)}`;
    expect(named(id)).toContain("TZID:a\\,b\\;c\\\\n\\né");
    expect(
      named(id)
        .split("\r\n")
        .filter((line) => Buffer.byteLength(line) > 75 || !line.isWellFormed()),
    ).toEqual([]);
    expect(VTimeZone.parse(named(id, id)).getNameKey(0)).toBe(id.replace("\n", " "));
    expect(VTimeZone.parse(named(id)).getID()).toBe(id.replace("\n", " "));
  });

  test("and zones that iCalendar cannot hold are refused", () => {
    expect(() => named(" ")).toThrow("its ID is empty");
    expect(() => named("a".repeat(1025))).toThrow("longer than 1024 characters");
    expect(() => VTimeZone.print("floating")).toThrow("a floating time has no zone");
    expect(() => VTimeZone.print(DateTimeZone.forOffsetMillis(1))).toThrow("a fraction of a second");
  });
});
