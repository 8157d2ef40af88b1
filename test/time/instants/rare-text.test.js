// Forms of text that few programs read or print.

import { afterEach, expect, test } from "vitest";
import {
  DateTime,
  DateTimeFormat,
  DateTimeUtils,
  DateTimeZone,
  Instant,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  YearMonth,
} from "zonetime";
import { thrown } from "../../helpers/thrown.js";

afterEach(() => DateTimeUtils.setCurrentMillisSystem());

test.each([
  [DateTime, "2024-03-09T14:05:00.000Z"],
  [Instant, "2024-03-09T14:05:00.000Z"],
  [LocalDateTime, "2024-03-09T14:05:00.000"],
  [LocalDate, "2024-03-09"],
  [LocalTime, "14:05:00.000"],
  [YearMonth, "2024-03"],
  [MonthDay, "--03-09"],
])("class %# reads text by a formatter as %s", (Class, text) => {
  const formatter = DateTimeFormat.forPattern("d/M/yyyy H.mm").withZoneUTC();
  expect([Class.parse("9/3/2024 14.05", formatter), Class.tryParse("9/3/2024 14.05", formatter)]).toEqual([
    Class.parse(text),
    Class.parse(text),
  ]);
});

test.each([
  ["2024-01-05T", "2024-01-05T00:00:00.000Z"],
  ["2024-01-05T+01", "2024-01-04T23:00:00.000Z"],
  ["2024-W02", "2024-01-08T00:00:00.000Z"],
  ["2024W023", "2024-01-10T00:00:00.000Z"],
  ["+0120240105", "12024-01-05T00:00:00.000Z"],
  ["-000001060", "-0001-03-01T00:00:00.000Z"],
  ["2024-01-05T10:20+010203004", "2024-01-05T09:17:56.996Z"],
  ["2024-01-05T10:20+01:02:03.5", "2024-01-05T09:17:56.500Z"],
  ["2024-01-05T10:20:30-23:59", "2024-01-06T10:19:30.000Z"],
  ["\u00a02024-01-05\u3000", "2024-01-05T00:00:00.000Z"],
  // Temporal writes Monrovia's -00:44:30 as -00:45. With seconds, an offset means what it says.
  ["1970-01-01T00:00-00:45[Africa/Monrovia]", "1970-01-01T00:44:30.000Z"],
  ["1970-01-01T00:00-00:45:00[Africa/Monrovia]", "1970-01-01T00:45:00.000Z"],
])("%j is %s", (text, instant) => {
  expect(String(new DateTime(text, "UTC").toInstant())).toBe(instant);
});

test.each([
  "2024010W01",
  "2024-01-05é",
  "2024-01-05T10:20:30+24:00",
  "2024-01-05T10:20:30+01:60",
  "2024-01-05T10:20:30.",
  "2024-01-05T10:20:30*01:00",
])("%s is refused", (text) => expect(thrown(() => new Instant(text))).toMatch(/^ParseError/));

test.each([
  ["2024-03-31T01:30+01:00", 'which skips that time. Pass { offset: "use" }'],
  ["2024-10-27T01:30+02:00", 'which is at +01:00 or +00:00 then. Pass { offset: "use" }'],
])("%s does not fit London, %s", (start, cause) => {
  const text = `${start}[Europe/London]`;
  expect(thrown(() => DateTime.parse(text, { offset: "reject" }))).toBe(
    `IllegalArgumentError: The offset ${start.slice(-6)} in "${text}" does not fit Europe/London, ${cause} to keep the instant, or "ignore" for the local time.`,
  );
  expect(() => new DateTime(text.replace("[", "[!"))).toThrow('Pass DateTime.parse { offset: "use" }');
});

test.each(["2027-01-02", "2027-01-02 08:00:00", "2027-W01", "2027-01-02T08:00+00:00[floating]"])(
  "%s has no offset or zone, so it is no Instant",
  (text) => {
    for (const read of [() => Instant.parse(text), () => new Instant(text)])
      expect(thrown(read)).toMatch(/^ParseError: .* use DateTime\.parse\(text, \{ zone \}\)\.$/);
    expect(Instant.tryParse(text)).toBe(null);
  },
);

test("with a formatter, an Instant needs the text's offset or the formatter's zone", () => {
  const format = DateTimeFormat.forPattern("yyyy-MM-dd HH:mm");
  expect(thrown(() => Instant.parse("1970-01-01 09:00", format))).toMatch(/^ParseError/);
  expect(Instant.tryParse("1970-01-01 09:00", format)).toBe(null);
  expect(Instant.parse("1970-01-01 09:00", format.withZone("Asia/Tokyo"))).toEqual(Instant.EPOCH);
});

test("with a formatter, parse takes a zone, and without one keeps the text's offset", () => {
  const [format, text] = [DateTimeFormat.forPattern("dd.MM.yyyy HH:mm Z"), "16.03.2027 00:30 +0100"];
  for (const parse of [DateTime.parse, DateTime.tryParse]) {
    expect(String(parse(text, format))).toBe("2027-03-16T00:30:00.000+01:00");
    expect(String(parse(text, format, { zone: "Asia/Tokyo" }))).toBe("2027-03-16T08:30:00.000+09:00");
    expect(thrown(() => parse("soon", format, { zone: "Mars/Base" }))).toMatch(/^UnknownZoneError/);
    expect(thrown(() => parse("soon", format, { zon: "UTC" }))).toMatch(/^TypeError/);
  }
});

test("a zone does for an Instant's offset", () => {
  const texts = ["1970-01-01T09:00[Asia/Tokyo]", "1970-01-01 09:00 Asia/Tokyo", "1970-01-01[UTC]", "1970-01-01Z"];
  expect(texts.map((text) => Instant.parse(text).getMillis())).toEqual([0, 0, 0, 0]);
});

test("an Instant shows the default zone to people, and UTC in a pattern", () => {
  DateTimeZone.setDefault("Asia/Tokyo");
  const shown = [undefined, "America/Lima"].map((timeZone) =>
    Instant.EPOCH.toLocaleString("de", { timeStyle: "short", timeZone }),
  );
  expect([...shown, Instant.EPOCH.toString("HH:mm")]).toEqual(["09:00", "19:00", "00:00"]);
});

test("offsets are printed to the millisecond, in any year", () => {
  const offsetsIn = (year) =>
    [-1, 0, 1, 1000, 19_800_000].map((offset) =>
      String(new DateTime(year, 6, 1, 0, 0, DateTimeZone.forOffsetMillis(offset))).replace(/^.*T.{12}/, ""),
    );
  const expected = ["-00:00:00.001", "Z", "+00:00:00.001", "+00:00:01", "+05:30"];
  expect([0, 1, 999, 2024, 9999, 10_000].map(offsetsIn)).toEqual(Array(6).fill(expected));
});
