// A formatter never makes up a part that a value or a text lacks, and never drops one that matters.

import { beforeAll, describe, expect, test } from "vitest";
import {
  DateTime,
  DateTimeFormat,
  DateTimeFormatterBuilder,
  DateTimeZone,
  DurationFormat,
  Instant,
  Interval,
  ISODateTimeFormat,
  ISOPeriodFormat,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  ParseError,
  Period,
  PeriodFormat,
  PeriodFormatterBuilder,
  RelativeTimeFormat,
  UnknownZoneError,
  UnsupportedOperationError,
  YearMonth,
} from "zonetime";

const { forPattern } = DateTimeFormat;
const local = new LocalDateTime(2027, 1, 15, 9, 0);
beforeAll(() => DateTimeZone.setDefault("America/Los_Angeles"));

describe("printing", () => {
  test.each([
    [local.toLocalDate(), "yyyy-MM-dd HH:mm", "LocalDate has no hourOfDay"],
    [local.toLocalDate(), "d a", "LocalDate has no halfdayOfDay"],
    [local.toLocalTime(), "yy", "LocalTime has no year"],
    [local.toLocalTime(), "HH:mm Q", "LocalTime has no monthOfYear"],
    [new YearMonth(2027, 1), "MM/yyyy dd", "YearMonth has no dayOfMonth"],
    [new MonthDay(1, 15), "EEE d MMM", "MonthDay has no dayOfWeek"],
    [new MonthDay(1, 15), "dd.MM.yyyy", "MonthDay has no year"],
    ...["Z", "ZZ", "ZZZ", "X", "XXX", "z", "zzzz"].map((zone) => [local, `HH:mm ${zone}`, "has no offset or zone"]),
  ])("%s by %s throws", (value, pattern, message) => {
    expect(() => value.toString(pattern)).toThrow(UnsupportedOperationError);
    expect(() => forPattern(pattern).withZoneUTC().print(value)).toThrow(message);
  });

  test("only the styles and the ISO formats leave out a zone, and no format leaves out another field", () => {
    expect(ISODateTimeFormat.basicDateTime().print(local)).toBe("20270115T090000.000");
    expect([DateTimeFormat.longTime(), DateTimeFormat.fullTime()].map((format) => format.print(local))).toEqual([
      "9:00:00 AM",
      "9:00:00 AM",
    ]);
    const built = new DateTimeFormatterBuilder().appendTimeZoneOffset("Z", true, 2, 2).toFormatter();
    for (const format of [built, DateTimeFormat.http(), DateTimeFormat.shortDateTime(), ISODateTimeFormat.dateTime()]) {
      expect(() => format.print(local.toLocalDate())).toThrow(UnsupportedOperationError);
    }
  });

  test("toLocaleString throws if the value has none of the fields that were asked for", () => {
    const date = local.toLocalDate();
    expect(() => date.toLocaleString("en", { timeStyle: "short" })).toThrow("LocalDate has no time to print");
    expect(() => local.toLocalTime().toLocaleString("en", { dateStyle: "long" })).toThrow(UnsupportedOperationError);
    expect(() => new MonthDay(1, 15).toLocaleString("en", { year: "numeric" })).toThrow("MonthDay has no year");
    expect(date.toLocaleString("en", { dateStyle: "long", timeStyle: "short" })).toBe("January 15, 2027");
  });

  test("a floating value has no offset", () => {
    const floating = new DateTime(2027, 1, 15, 9, 0, "floating");
    expect(ISODateTimeFormat.dateTimeNoMillis().print(floating)).toBe("2027-01-15T09:00:00");
    expect(floating.toString("HH:mmZZXXXz ZZZ")).toBe("09:00 floating");
    expect(DateTimeFormat.longTime().print(floating)).toBe("9:00:00 AM");
    expect(floating.toLocaleString("en-GB", { timeStyle: "long" })).toBe("09:00:00");
    expect(new Interval(floating, { hours: 1 }).toLocaleString("en-GB", { timeStyle: "long" })).toMatch(
      /^0?9:00:00\W+10:00:00$/,
    );
    expect(() => DateTimeFormat.rfc2822().print(floating)).toThrow(UnsupportedOperationError);
    expect(forPattern("HH:mmZZ").withZone("Asia/Tokyo").print(floating)).toBe("09:00+09:00");
  });

  test.each([89, 5, 0, -5, 100])("a style reads the year %i back", (year) => {
    const date = new LocalDate(year, 6, 19);
    for (const format of [DateTimeFormat.fullDate(), DateTimeFormat.mediumDate().withLocale("de")]) {
      expect(format.parseLocalDate(format.print(date))).toEqual(date);
    }
  });
});

describe("printing a period", () => {
  const hours = new PeriodFormatterBuilder().appendHours().appendSuffix("h").toFormatter();
  const nested = new PeriodFormatterBuilder().appendYears().appendSuffix("y").append(hours).toFormatter();

  test.each([
    [hours, "P1DT3H", "days (1)"],
    [hours, "P-1Y", "years (-1)"],
    [nested, "P1Y2M", "months (2)"],
    [ISOPeriodFormat.alternate(), "P2W", "weeks (2)"],
    [ISOPeriodFormat.alternateExtended(), "P2W", "weeks (2)"],
    [ISOPeriodFormat.alternateWithWeeks(), "P2M", "months (2)"],
    [ISOPeriodFormat.alternateExtendedWithWeeks(), "P2M", "months (2)"],
  ])("format %# would lose a part of %s", (format, text, lost) => {
    expect(() => format.print(Period.parse(text))).toThrow(UnsupportedOperationError);
    expect(() => Period.parse(text).toString(format)).toThrow(lost);
  });

  test("smaller units are cut off", () => {
    expect([hours.print({ hours: 3, minutes: 4 }), nested.print({ years: 1, hours: 3, millis: 1 })]).toEqual([
      "3h",
      "1y3h",
    ]);
  });
});

describe("parsing", () => {
  const dated = [DateTime, Instant, LocalDate, LocalDateTime, YearMonth];

  test.each(dated.map((Type) => [Type.name, Type]))("%s needs a year and a date", (_, Type) => {
    const syslog = forPattern("MMM d HH:mm").withZoneUTC();
    expect(() => Type.parse("Jan 15 09:00", syslog)).toThrow(ParseError);
    expect(() => Type.parse("Jan 15 09:00", syslog)).toThrow("withDefaultYear");
    expect(Type.tryParse("Jan 15 09:00", syslog)).toBeNull();
    expect(String(Type.parse("Jan 15 09:00", syslog.withDefaultYear(2027)))).toMatch(/^2027-01/);
    for (const [format, text] of [
      [forPattern("HH:mm"), "09:00"],
      [forPattern("EEE HH:mm"), "Mon 09:00"],
      [ISODateTimeFormat.dateTimeParser(), "T09:00Z"],
    ]) {
      expect(() => Type.parse(text, format.withZoneUTC().withDefaultYear(2027))).toThrow("has no date");
    }
  });

  test("MonthDay needs no year, and LocalTime no date", () => {
    expect(String(MonthDay.parse("Feb 29", forPattern("MMM d")))).toBe("--02-29");
    expect(MonthDay.tryParse("09:00", forPattern("HH:mm"))).toBeNull();
    expect(String(LocalTime.parse("Feb 29 09:00", forPattern("MMM d HH:mm")))).toBe("09:00:00.000");
  });

  test("ISO text needs a date", () => {
    for (const read of [DateTime.parse, Instant.parse, (text) => new DateTime(text, "UTC")]) {
      expect(() => read("T09:00Z")).toThrow("LocalTime.parse");
    }
  });

  const format = new DateTimeFormatterBuilder()
    .appendPattern("dd.MM.yyyy HH:mm")
    .append(null, [forPattern(" Z"), forPattern(" '['ZZZ']'"), null])
    .toFormatter();

  test.each([
    ["16.03.2027 00:30 +0100", undefined, "2027-03-16T00:30:00.000+01:00"],
    ["16.03.2027 00:30 +5:30", undefined, "2027-03-16T00:30:00.000+05:30"],
    ["16.03.2027 00:30", undefined, "2027-03-16T00:30:00.000-07:00[America/Los_Angeles]"],
    ["16.03.2027 00:30 [Europe/Paris]", undefined, "2027-03-16T00:30:00.000+01:00[Europe/Paris]"],
    ["16.03.2027 00:30", "Asia/Tokyo", "2027-03-16T00:30:00.000+09:00[Asia/Tokyo]"],
    ["16.03.2027 00:30 +0100", "Asia/Tokyo", "2027-03-16T08:30:00.000+09:00[Asia/Tokyo]"],
    ["16.03.2027 00:30 [Europe/Paris]", "Asia/Tokyo", "2027-03-16T08:30:00.000+09:00[Asia/Tokyo]"],
  ])("DateTime.parse reads %s with the zone %s", (text, zone, expected) => {
    for (const parse of [DateTime.parse, DateTime.tryParse])
      expect(parse(text, format, { zone }).toJSON()).toBe(expected);
  });

  test("the option's zone wins over the formatter's, and a bad option throws from tryParse too", () => {
    const text = "16.03.2027 00:30";
    expect(DateTime.parse(text, format.withZoneUTC(), { zone: "Asia/Tokyo" }).toISOString()).toBe(
      "2027-03-15T15:30:00.000Z",
    );
    expect(() => DateTime.tryParse("junk", format, { zone: "Mars/Olympus" })).toThrow(UnknownZoneError);
    expect(() => DateTime.tryParse("junk", format, { offset: "use" })).toThrow(TypeError);
    const own = { withZone: (zone) => format.withZone(zone), parseDateTime: (given) => format.parseDateTime(given) };
    expect(DateTime.parse(text, own, { zone: "Asia/Tokyo" }).toISOString()).toBe("2027-03-15T15:30:00.000Z");
  });

  test("an Instant needs an offset or a zone, from the text or the formatter", () => {
    expect(() => Instant.parse("16.03.2027 00:30", format)).toThrow(ParseError);
    expect(Instant.tryParse("16.03.2027 00:30", format)).toBeNull();
    const instants = [
      Instant.parse("16.03.2027 00:30", format.withZone("Europe/Paris")),
      Instant.parse("16.03.2027 00:30 +0100", format),
      Instant.tryParse("16.03.2027 00:30 [Europe/Paris]", format),
    ];
    expect(instants.map(String)).toEqual(Array(3).fill("2027-03-15T23:30:00.000Z"));
  });

  test("into or out of the floating zone, the local time stays", () => {
    const texts = ["16.03.2027 00:30 +0100", "16.03.2027 00:30 [Asia/Tokyo]"];
    for (const text of texts)
      expect(String(DateTime.parse(text, format, { zone: "floating" }))).toBe("2027-03-16T00:30:00.000");
    const floating = "16.03.2027 00:30 [floating]";
    expect(String(DateTime.parse(floating, format, { zone: "Asia/Tokyo" }))).toBe("2027-03-16T00:30:00.000+09:00");
    expect(Instant.tryParse(floating, format)).toBeNull();
  });

  test("removing a zone that was never set keeps withOffsetParsed", () => {
    const kept = format.withOffsetParsed().withZone(null);
    expect(String(kept.parseDateTime("16.03.2027 00:30 +0100"))).toBe("2027-03-16T00:30:00.000+01:00");
  });
});

test.each([
  () => forPattern("yyyy").print(null),
  () => forPattern("yyyy").withZone(undefined),
  () => forPattern("yyyy").withChronology(undefined),
  () => forPattern("yyyy").withDefaultYear(null),
  () => forPattern("yyyy").parseDateTime("2027", null),
  () => DateTimeFormat.patternForStyle("SS", null),
  () => DateTime.tryParse("2027", null),
  () => DateTime.tryParse("2027", forPattern("yyyy"), { zone: null }),
  () => LocalDate.tryParse("2027", null),
  () => local.toString("MMMM", null),
  () => local.toLocaleString(null),
  () => new DateTimeFormatterBuilder().append(null),
  () => new DateTimeFormatterBuilder().appendOptional(null),
  () => new DateTimeFormatterBuilder().appendTimeZoneName(null),
  () => new DateTimeFormatterBuilder().appendTimeZoneShortName(null),
  () => new PeriodFormatterBuilder().append(null),
  () => new PeriodFormatterBuilder().appendPrefix("a", null),
  () => new PeriodFormatterBuilder().appendPrefix([".*"], null),
  () => PeriodFormat.wordBased(null),
  () => PeriodFormat.getDefault().print(null),
  () => PeriodFormat.getDefault().withParseType(undefined),
  () => DurationFormat.wordBased(null),
  () => DurationFormat.wordBased().print(null),
  () => RelativeTimeFormat.getInstance(null),
  () => RelativeTimeFormat.getInstance().print(null),
  () => RelativeTimeFormat.getInstance().print(0, null),
  () => RelativeTimeFormat.getInstance().print(local, null),
  () => RelativeTimeFormat.getInstance().printDate(null),
  () => RelativeTimeFormat.getInstance().printDate(local, null),
])("%s is a TypeError", (call) => {
  expect(call).toThrow(TypeError);
});

test("the fraction of a day needs a time, and no date", () => {
  const format = new DateTimeFormatterBuilder().appendFractionOfDay(1, 3).toFormatter();
  expect(format.print(new LocalTime(9, 0))).toBe("375");
  expect(() => format.print(new LocalDate(2027, 1, 15))).toThrow(UnsupportedOperationError);
});
