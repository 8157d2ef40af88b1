// ISO text as other programs write it. Expected values follow from ISO 8601 and RFC 9557.

import { describe, expect, test } from "vitest";
import {
  DateTime,
  Days,
  Duration,
  Hours,
  IllegalFieldValueError,
  Instant,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  ParseError,
  Period,
  YearMonth,
  ArithmeticError,
  UnknownZoneError,
} from "zonetime";

describe("periods and durations", () => {
  test.each([
    ["-P1D", [0, 0, 0, -1, 0, 0, 0, 0]],
    ["+P1D", [0, 0, 0, 1, 0, 0, 0, 0]],
    ["\u2212P1Y2M3W4DT5H6M7.008S", [-1, -2, -3, -4, -5, -6, -7, -8]],
    ["-P-1DT+2H", [0, 0, 0, 1, -2, 0, 0, 0]],
    [" p19y90mt1m ", [19, 90, 0, 0, 0, 1, 0, 0]],
    ["PT1.5H", [0, 0, 0, 0, 1, 30, 0, 0]],
    ["-PT1.51234H", [0, 0, 0, 0, -1, -30, -44, -424]],
    ["PT1H0,5M", [0, 0, 0, 0, 1, 0, 30, 0]],
    ["PT2.51M", [0, 0, 0, 0, 0, 2, 30, 600]],
    ["PT.5S", [0, 0, 0, 0, 0, 0, 0, 500]],
    ["PT-0.0019S", [0, 0, 0, 0, 0, 0, 0, -1]],
    ["-PT0S", [0, 0, 0, 0, 0, 0, 0, 0]],
    ["PT3.S", [0, 0, 0, 0, 0, 0, 3, 0]],
  ])("%s", (text, values) => expect(Period.parse(text).getValues()).toEqual(values));

  test.each(["P1.5M", "P1.5D", "P0.5Y", "PT1.5H30M"])("%s has a fraction where none can be", (text) => {
    expect(() => Period.parse(text)).toThrow(/only the last number may have a fraction/);
  });

  test.each([
    "",
    "1D",
    "--P1D",
    "PT",
    "P1DT",
    "PD",
    "PT.S",
    "P1H",
    "PT1D",
    "P1D1Y",
    "P1D1D",
    "PT1HT1M",
    "P1",
    "P1D x",
    "P 1D",
    "P1:D",
    "P1/D",
  ])("%j is no period", (text) => {
    expect(() => Period.parse(text)).toThrow(/expected a period such as/);
  });

  test("an amount must fit 32 bits", () => {
    expect(Period.parse("-P2147483648D").getDays()).toBe(-2_147_483_648);
    expect(() => Period.parse("P2147483648D")).toThrow(ArithmeticError);
  });

  test("the classes of one unit read the same forms", () => {
    expect(Days.parse("-P3D").getDays()).toBe(-3);
    expect(() => Hours.parse("PT1.5H")).toThrow(/units other than hours/);
  });

  test.each([
    ["PT15M", 900_000],
    ["PT1H30M", 5_400_000],
    ["-PT1S", -1000],
    ["PT0.25H", 900_000],
    ["P1W1DT1S", 691_201_000],
    ["PT9007199254740.991S", Number.MAX_SAFE_INTEGER],
  ])("the duration %s", (text, millis) => {
    expect([Duration.parse(text).getMillis(), new Duration(text).getMillis()]).toEqual([millis, millis]);
  });

  test("a duration has no months or years, and an exact length", () => {
    for (const text of ["P1M", "P1Y"]) expect(() => Duration.parse(text)).toThrow(/no fixed length. Use Period.parse/);
    expect(() => Duration.parse("15M")).toThrow(/expected a duration such as/);
    expect(() => Duration.parse("PT9007199254741S")).toThrow(ArithmeticError);
  });
});

describe("intervals", () => {
  test.each([
    ["2007-12-14T13:30/15:30", "2007-12-14T15:30"],
    ["2007-12-14 13:30/15:30:10", "2007-12-14T15:30:10"],
    ["2007-12-14T13:30/T15", "2007-12-14T15:00"],
    ["2007-11-13T09:00/15T17:00", "2007-11-15T17:00"],
    ["2007-11-13T09:00/12-15T17:00", "2007-12-15T17:00"],
    ["2007-11-13T09:00/12-15", "2007-12-15"],
    ["20071214T1330/1530", "2007-12-14T15:30"],
    ["20071214T133000/153010", "2007-12-14T15:30:10"],
    ["20071214T1330/15T1530", "2007-12-15T15:30"],
    ["20071214T1330/20071215T1530", "2007-12-15T15:30"],
    ["20071214T1330/2008-01-02", "2008-01-02"],
    ["20080215/0314", "2008-03-14"],
    ["2018-01-15/02-20", "2018-02-20"],
    ["2018-01-15 / 20", "2018-01-20"],
    ["2018-01/03", "2018-03-01"],
    ["2018-W01-1/W02-3", "2018-01-10"],
    ["2018-015/032", "2018-02-01"],
    ["2007/2008", "2008-01-01"],
    ["2007-12-14T13:30/2008", "2008-01-01"],
  ])("%s ends at %s", (text, end) => {
    expect(new Interval(text, "UTC").getEnd()).toEqual(new DateTime(end, "UTC"));
  });

  test.each(["2007-12-14T13:30/45", "2007/08", "2018-01-15/5", "2018-01-15/15:30", "P1D/-P1D", "2007/2008/2009"])(
    "%s is unclear",
    (text) => {
      expect(() => Interval.parse(text)).toThrow(ParseError);
    },
  );

  test("an end without an offset has the start's, whatever the zone of the result", () => {
    const text = "2007-12-14T13:30+01:00/2007-12-14T15:30";
    for (const interval of [Interval.parse(text), new Interval(text, "Asia/Tokyo"), Interval.parseWithOffset(text)]) {
      expect(interval.getEndMillis()).toBe(Date.UTC(2007, 11, 14, 14, 30));
    }
    expect(Interval.parse("2007-12-14T13:30+01:00/15:30Z").getEndMillis()).toBe(Date.UTC(2007, 11, 14, 15, 30));
  });

  test("an end is in the zone that the start names", () => {
    const text = "2024-03-31T00:30+00:00[Europe/London]/03:30";
    expect(Interval.parse(text).getEnd().toJSON()).toBe("2024-03-31T03:30:00.000+01:00[Europe/London]");
    expect(new Interval(text, "Asia/Tokyo").getEndMillis()).toBe(Date.UTC(2024, 2, 31, 2, 30));
  });

  test("a period may have a sign", () => {
    expect(Interval.parse("+PT1.5H/2020-01-01T02:00Z").getStartMillis()).toBe(Date.UTC(2020, 0, 1, 0, 30));
  });
});

describe("dates and times", () => {
  test.each([
    "1214",
    "12-14",
    "--1214",
    " --12-14 ",
    "12-14[u-ca=iso8601]",
    "2021-12-14",
    "20211214",
    "2021-348",
    "2021-W50-2",
    "2021W502",
  ])("%j is 14 December", (text) => {
    expect([MonthDay.parse(text), new MonthDay(text)]).toEqual([new MonthDay(12, 14), new MonthDay(12, 14)]);
  });

  test.each(["2021-12", "2021", "2021-W50", "--112"])("%s has no month and day", (text) => {
    expect(() => MonthDay.parse(text)).toThrow(/expected a month and a day/);
  });

  test("the basic and extended forms do not mix", () => {
    for (const type of [LocalDate, DateTime]) expect(() => type.parse("202401-05")).toThrow(/mixes the forms/);
    expect(YearMonth.parse(String(new YearMonth(123_401, 5))).getYear()).toBe(123_401);
    expect(["12345-06", "+202401-05"].map((text) => YearMonth.parse(text).getYear())).toEqual([12_345, 202_401]);
  });

  test("only after T has an hour a fraction", () => {
    expect(() => LocalDateTime.parse("2024-01-05 10.30")).toThrow(/minutes or a fraction of an hour/);
    expect(() => new DateTime("2024-01-05 10,30", "UTC")).toThrow(ParseError);
    expect(() => LocalTime.parse("10.30")).toThrow(ParseError);
    expect(["T10.5", "10:30.5", "10"].map((text) => `${LocalTime.parse(text)}`)).toEqual([
      "10:30:00.000",
      "10:30:30.000",
      "10:00:00.000",
    ]);
  });

  test("24:00 is the end of a date", () => {
    expect(DateTime.parse("2020-12-31T24:00:00.000Z").getMillis()).toBe(Date.UTC(2021, 0, 1));
    expect(new DateTime("2018-11-03T24:00", "America/Sao_Paulo").toString()).toBe("2018-11-04T01:00:00.000-02:00");
    expect(LocalDateTime.parse("2020-02-28 24:00")).toEqual(new LocalDateTime(2020, 2, 29, 0, 0));
    for (const time of ["24:01", "24:00:01", "24:00:00.001", "25:00"]) {
      expect(() => DateTime.parse(`2020-05-01T${time}Z`)).toThrow(IllegalFieldValueError);
    }
    expect(() => LocalTime.parse("24:00")).toThrow(IllegalFieldValueError);
  });

  test.each([
    "16:53:03.13465009 +0000 UTC",
    "18:53:03.134 +0200 CEST",
    "13:53:03.134 -0300 -03",
    "22:38:03.134 +0545 +0545",
    "18:53:03.134 +0200 CEST m=+0.000058",
    "16:53:03.134 GMT",
  ])("Go's %s", (time) => {
    expect(Instant.parse(`2016-09-27 ${time}`).getMillis()).toBe(Date.UTC(2016, 8, 27, 16, 53, 3, 134));
  });

  test.each(["BC", "BCE", "PM", "CEST and more"])("%s after an offset is no zone", (word) => {
    expect(() => DateTime.parse(`0044-03-15 10:00:00+00 ${word}`)).toThrow(ParseError);
  });

  test("an instant needs neither the calendar nor the zone of text that has an offset", () => {
    for (const text of [
      "2024-01-01T09:00+09:00[Asia/Tokyo][u-ca=japanese]",
      "2024-01-01T01:00+01:00[Europe/Newtown]",
      "2024-01-01T09:00[Asia/Tokyo]",
    ]) {
      expect([Instant.parse(text).getMillis(), new Instant(text).getMillis()]).toEqual([
        Date.UTC(2024, 0),
        Date.UTC(2024, 0),
      ]);
    }
    for (const text of ["2024-01-01T01:00[Europe/Newtown]", "2024-01-01T01:00+01:00[!Europe/Newtown]"]) {
      expect(() => Instant.parse(text)).toThrow(UnknownZoneError);
    }
    expect(() => Instant.parse("2024-01-01T01:00+01:00[!Asia/Tokyo]")).toThrow(
      /Pass DateTime.parse \{ offset: "use" \}/,
    );
  });

  test("the first of two calendars counts, unless one is critical", () => {
    expect(DateTime.parse("2024-01-01T00:00Z[u-ca=buddhist][u-ca=gregory]").getYear()).toBe(2567);
    for (const suffix of ["[!u-ca=iso8601][u-ca=gregory]", "[u-ca=iso8601][!u-ca=gregory]"]) {
      expect(() => DateTime.parse(`2024-01-01T00:00Z${suffix}`)).toThrow(/two calendars/);
    }
  });

  test("text cannot name the host's zone", () => {
    expect(() => DateTime.parse("2024-01-01T12:00+05:00[Local]")).toThrow(/differs from host to host/);
  });
});

test("only an offset in whole minutes is matched to a zone's offset that has seconds", () => {
  // Monrovia was at -00:44:30.
  const minuteInUTC = (offset) => DateTime.parse(`1970-01-01T00:00${offset}[Africa/Monrovia]`).toISOString();
  expect(["-00:45", "-00:45:00", "-004500"].map(minuteInUTC)).toEqual([
    "1970-01-01T00:44:30.000Z",
    "1970-01-01T00:45:00.000Z",
    "1970-01-01T00:45:00.000Z",
  ]);
});
