// Offsets are zdump's.

import { afterEach, beforeEach, expect, test } from "vitest";
import {
  DateTime,
  DateTimeFormat,
  DateTimeFormatterBuilder,
  DateTimeZone,
  ISOChronology,
  ZoneAliases,
  ZoneInfoDateTimeZone,
} from "zonetime";

const { forPattern } = DateTimeFormat;
const named = forPattern("yyyy-MM-dd HH:mm z");
const offsetOf = (format, text) => format.withOffsetParsed().parseDateTime(text).toString("ZZ");
const onEpochDay = (pattern, text) => [forPattern(`yyyy-MM-dd|${pattern}`), `1970-01-01|${text}`];
const read = ([format, text]) => format.parseDateTime(text);
const zoneOf = (pattern, text) => read(onEpochDay(pattern, text)).getZone().getID();

beforeEach(() => DateTimeZone.setDefault("Asia/Singapore"));
afterEach(() => DateTimeZone.setProvider(null));

test.each(
  Object.entries({
    UT: "+00:00",
    utc: "+00:00",
    GMT: "+00:00",
    EST: "-05:00",
    EDT: "-04:00",
    CST: "-06:00",
    CDT: "-05:00",
    MST: "-07:00",
    MDT: "-06:00",
    PST: "-08:00",
    PDT: "-07:00",
    CET: "+01:00",
    CEST: "+02:00",
    jst: "+09:00",
    BST: "+01:00",
    ChST: "+10:00",
    NZDT: "+13:00",
    WITA: "+08:00",
    MSK: "+03:00",
    "-03": "-03:00",
    "+5:30": "+05:30",
    "GMT+0530": "+05:30",
    "UTC-8": "-08:00",
    "GMT+5:45": "+05:45",
    "IST+02:00": "+02:00",
  }),
)("%s is %s all year", (name, offset) => {
  expect(["01", "07"].map((month) => offsetOf(named, `2016-${month}-28 12:00 ${name}`))).toEqual([offset, offset]);
});

test("a name means what it meant at the time", () => {
  expect(offsetOf(named, "2012-01-28 12:00 MSK")).toBe("+04:00");
  const moscow = named.withZone("Europe/Moscow");
  expect(String(moscow.parseDateTime("2012-01-28 12:00 MSK"))).toBe("2012-01-28T12:00:00.000+04:00");
  expect(["MSD", "MSK"].map((name) => moscow.parseDateTime(`2010-10-31 02:30 ${name}`).toString("ZZ"))).toEqual([
    "+04:00",
    "+03:00",
  ]);
});

test("the formatter's zone comes first", () => {
  expect(String(named.withZone("Asia/Shanghai").parseDateTime("2016-01-28 12:00 CST"))).toBe(
    "2016-01-28T12:00:00.000+08:00",
  );
  const inIndia = named.withChronology(ISOChronology.getInstance("Asia/Kolkata"));
  expect(String(inIndia.parseDateTime("2016-01-28 12:00 IST"))).toBe("2016-01-28T12:00:00.000+05:30");
});

test.each([
  ["Asia/Shanghai", "2016-01-28 12:00 CST", "CST can mean -06:00 in America/Chicago or +08:00 in Asia/Shanghai", 8],
  ["Asia/Manila", "2016-07-28 12:00 pst", "PST can mean -08:00 in America/Los_Angeles or +08:00 in Asia/Manila", 8],
  ["America/Havana", "2016-01-28 12:00 CDT", "CDT can mean -05:00 in America/Chicago or -04:00 in America/Havana", -4],
])("with the default zone %s, %s is ambiguous", (zone, text, meanings, hours) => {
  DateTimeZone.setDefault(zone);
  expect(() => named.parseDateTime(text)).toThrow(expect.objectContaining({ name: "ParseError", position: 17 }));
  expect(() => named.parseDateTime(text)).toThrow(meanings);
  expect(DateTime.tryParse(text, named)).toBeNull();
  const millis = Date.parse(`${text.slice(0, 16)}Z`) - hours * 3_600_000;
  expect([named.withZone(zone).parseMillis(text), DateTime.parse(text, named, { zone }).getMillis()]).toEqual([
    millis,
    millis,
  ]);
});

test("a US name is not ambiguous beside an offset, in mail, or where the default zone gave it up long ago", () => {
  DateTimeZone.setDefault("Asia/Shanghai");
  expect(offsetOf(named, "2016-01-28 12:00 CST-0600")).toBe("-06:00");
  expect(offsetOf(named, "2016-07-28 12:00 CDT")).toBe("-05:00");
  expect(offsetOf(DateTimeFormat.rfc2822(), "28 Jan 2016 12:00 CST")).toBe("-06:00");
  expect(named.withZoneUTC().parseMillis("2016-01-28 12:00 CST")).toBe(Date.UTC(2016, 0, 28, 18));
  DateTimeZone.setDefault("America/Mexico_City");
  expect(offsetOf(named, "2016-01-28 12:00 CST")).toBe("-06:00");
});

test("the table that is built with the data gives what a search of every zone does", () => {
  const bundled = DateTimeZone.getProvider();
  const names = new Set(
    [...bundled.getAvailableIDs()].flatMap((id) =>
      bundled
        .getZone(id)
        .getPhases()
        .map(({ nameKey }) => nameKey),
    ),
  );
  const texts = [...names].flatMap((name) => [1900, 1944, 2012, 2016].map((year) => `${year}-01-28 12:00 ${name}`));
  const readAll = () => texts.map((text) => DateTime.tryParse(text, named)?.toJSON());
  const fromTable = readAll();
  DateTimeZone.setProvider({ getZone: (id) => bundled.getZone(id), getAvailableIDs: () => bundled.getAvailableIDs() });
  expect(fromTable).toEqual(readAll());
  expect(fromTable).toContain("2016-01-28T12:00:00.000+10:30");
});

test("a name with several meanings needs an offset", () => {
  expect(() => named.parseDateTime("2016-01-28 12:00 IST")).toThrow(
    "position 17: IST can mean +01:00 or +02:00 or +05:30. Give an offset",
  );
  expect(offsetOf(...onEpochDay("Z (z)", "+0530 (IST)"))).toBe("+05:30");
  expect(String(named.parseLocalDate("2016-01-28 12:00 IST"))).toBe("2016-01-28");
});

test.each(["ESTX", "CE", "LMT", "", "+5", "GMT+5:60", "GMT+25"])("%j is no name", (name) => {
  expect(() => named.parseDateTime(`2016-01-28 12:00 ${name}`)).toThrow(
    name.startsWith("GMT") ? "the end of the text" : "position 17: expected a zone name",
  );
});

test.each([
  ["z Z", "EST +0800"],
  ["Z z", "+0800 EST"],
  ["zZ", "GMT+0800"],
  ["Z z", "+0800 +07"],
  ["z Z", "+07 +0800"],
])("in %s, the offset of %j wins", (pattern, text) => {
  expect(offsetOf(...onEpochDay(pattern, text))).toBe("+08:00");
});

test("a name leaves a sign that the format needs", () => {
  expect(forPattern("yyyy z-HH").parseMillis("1970 UTC-05")).toBe(5 * 3_600_000);
  const optional = new DateTimeFormatterBuilder()
    .appendPattern("yyyy z")
    .appendOptional(forPattern("+HH"))
    .toFormatter();
  expect(optional.parseMillis("1970 UTC+05")).toBe(5 * 3_600_000);
  expect(forPattern("yyyy z HH").parseMillis("1970 UTC-05 00")).toBe(5 * 3_600_000);
});

test("the result is in the name's zone, or at its offset", () => {
  expect(["EST", "CST", "MST", "PST", "GMT", "JST"].map((name) => zoneOf("z", name))).toEqual([
    "America/New_York",
    "America/Chicago",
    "America/Denver",
    "America/Los_Angeles",
    "UTC",
    "+09:00",
  ]);
  expect([zoneOf("z Z", "EST -0500"), zoneOf("z Z", "EST +0100"), zoneOf("z ZZZ", "EST Asia/Tokyo")]).toEqual([
    "America/New_York",
    "Asia/Singapore",
    "Asia/Tokyo",
  ]);
});

test("names follow the provider and the aliases", () => {
  expect(zoneOf("z", "JST")).toBe("+09:00");
  const mars = ZoneInfoDateTimeZone.fromPosix("OLT-3OLST,M3.2.0,M11.1.0");
  // A provider may parse while it is being asked.
  const getZone = (id) => (forPattern("HH").parseLocalTime("09") && id === "Mars/Olympus" ? mars : null);
  DateTimeZone.setProvider({ getZone, getAvailableIDs: () => new Set(["Mars/Olympus"]) });
  expect(
    ["OLT", "OLST", "EST"].map((name) =>
      read([forPattern("yyyy z"), `2024 ${name}`])
        .getZone()
        .getID(),
    ),
  ).toEqual(["+03:00", "+04:00", "-05:00"]);
  expect(forPattern("yyyy ZZZ").parseDateTime("2024 Mars/Olympus").toString("yyyy HH")).toBe("2024 00");
  expect(() => zoneOf("z", "JST")).toThrow("a zone name");
  ZoneAliases.add({ "America/New_York": "Mars/Olympus" });
  expect(zoneOf("z", "EST")).toBe(mars.getID());
  ZoneAliases.remove("America/New_York");
});

test("a table's names stand for their zones, and no others are read", () => {
  const lookup = new Map([
    ["Paris", "Europe/Paris"],
    ["CET", DateTimeZone.forID("Europe/Paris")],
    ["Pâris", "Asia/Tokyo"],
  ]);
  const format = new DateTimeFormatterBuilder()
    .appendPattern("yyyy-MM-dd HH:mm ")
    .appendTimeZoneShortName(lookup)
    .toFormatter();
  expect(
    ["PARIS", "CET", "pâris"].map((name) => format.parseDateTime(`2024-10-27 02:30 ${name}`).toString("ZZ ZZZ")),
  ).toEqual(["+02:00 Europe/Paris", "+01:00 Europe/Paris", "+09:00 Asia/Tokyo"]);
  expect(() => format.parseDateTime("2024-10-27 02:30 UTC")).toThrow("a zone name");
});

test.each([
  ["ZZZ", "Etc/GMT+10", "Etc/GMT+10"],
  ["ZZZ", "America/Los_Angeles", "America/Los_Angeles"],
  ["ZZZ", "-03:30", "-03:30"],
  ["ZZZ/HH", "Asia/Tokyo/10", "Asia/Tokyo"],
  ["ZZZ-HH", "Asia/Tokyo-10", "Asia/Tokyo"],
])("%s reads %s", (pattern, text, id) => {
  expect(zoneOf(pattern, text)).toBe(id);
});

test("an ID is not the start of a longer word", () => {
  expect(() => zoneOf("ZZZ'x'", "Asia/Tokyox")).toThrow("position 11: expected a zone ID");
});
