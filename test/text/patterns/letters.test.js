// The letters that Joda-Time has are as it prints them. X, Q and L are java.time's.

import { describe, expect, test } from "vitest";
import {
  BuddhistChronology,
  CopticChronology,
  DateTime,
  DateTimeFormat,
  DateTimeFormatterBuilder,
  IllegalArgumentError,
  LocalDate,
  MonthDay,
  UnsupportedOperationError,
  YearMonth,
} from "zonetime";

const { forPattern } = DateTimeFormat;
const value = new DateTime(2021, 1, 3, 0, 7, 9, 50, "Europe/Paris");

test.each([
  ["G C y yy yyy yyyyy Y YY", "AD 20 2021 21 2021 02021 2021 21"],
  ["x xx w ww e E EEEE", "2020 20 53 53 7 Sun Sunday"],
  ["M MM MMM MMMM L LL LLL LLLL", "1 01 Jan January 1 01 Jan January"],
  ["d dd D DDD", "3 03 3 003"],
  ["a K h H k m s S SSSS", "AM 0 12 0 24 7 9 0 0500"],
  ["Z ZZ ZZZ z zzzz", "+0100 +01:00 Europe/Paris CET Central European Standard Time"],
  ["Q QQ QQQ QQQQ Qo", "1 01 Q1 1st quarter 1st"],
  ["yyyy-QQ", "2021-01"],
  ["dd/MM/yyyy HH:mm:ss", "03/01/2021 00:07:09"],
  ["h 'o''clock' ''", "12 o'clock '"],
])("%s prints %s", (pattern, expected) => {
  expect(value.toString(pattern)).toBe(expected);
});

test.each([
  [999, "0999-12"],
  [1000, "1000-12"],
  [9999, "9999-12"],
  [10_000, "10000-12"],
  [-5, "-0005-12"],
])("the year %i is padded", (year, expected) => {
  expect(new DateTime(year, 12, 1, 0, 0, "UTC").toString("yyyy-MM")).toBe(expected);
});

test.each([
  ["UTC", "Z Z Z +0000 +00:00"],
  ["+01:00", "+01 +0100 +01:00 +0100 +01:00"],
  ["-00:44:30", "-004430 -004430 -00:44:30 -004430 -00:44:30"],
  ["+01:00:20", "+010020 +010020 +01:00:20 +010020 +01:00:20"],
  ["-03:30", "-0330 -0330 -03:30 -0330 -03:30"],
])("offsets in %s", (zone, expected) => {
  const epoch = new DateTime(0, zone);
  expect(epoch.toString("X XX XXX Z ZZ")).toBe(expected);
  for (const pattern of ["X", "XX", "XXX", "Z", "ZZ"].map((letters) => `yyyy-MM-dd HH:mm:ss${letters}`)) {
    expect(forPattern(pattern).withOffsetParsed().parseDateTime(epoch.toString(pattern))).toEqual(epoch);
  }
});

describe("quarters", () => {
  test("each month has its own", () => {
    const quarters = Array.from({ length: 12 }, (_, i) => new YearMonth(2024, i + 1).toString("Q"));
    expect(quarters.join("")).toBe("111222333444");
    expect(value.plusMonths(11).toString("yyyy-QQ")).toBe("2021-04");
  });

  test.each([
    ["yyyy-QQQ", "2024-q3", "2024-07-01"],
    ["QQQQ yyyy", "2nd quarter 2024", "2024-04-01"],
    ["Qyyyy", "42024", "2024-10-01"],
    ["Q", "4", "2000-10-01"],
    ["yyyy-MM-dd Q", "2024-08-15 3", "2024-08-15"],
    ["Q yyyy-MM-dd", "3 2024-08-15", "2024-08-15"],
  ])("%s reads %s", (pattern, text, expected) => {
    expect(String(forPattern(pattern).withDefaultYear(2000).parseLocalDate(text))).toBe(expected);
  });

  test("a wrong one is refused", () => {
    expect(() => forPattern("yyyy Q").parseLocalDate("2024 5")).toThrow("quarterOfYear must be from 1 to 4");
    expect(() => forPattern("Q yyyy-MM").parseLocalDate("2 2024-08")).toThrow("quarterOfYear 2 contradicts");
    expect(() => value.withChronology(CopticChronology.getInstanceUTC()).toString("Q")).toThrow(
      UnsupportedOperationError,
    );
  });
});

describe("ordinals", () => {
  test.each("1st 2nd 3rd 4th 10th 11th 12th 13th 21st 22nd 23rd 101st 111th 112th 366th".split(" "))("%s", (text) => {
    const date = new LocalDate(2000, 1, 1).withDayOfYear(parseInt(text));
    expect(date.toString("Do")).toBe(text);
    expect(forPattern("Do").withDefaultYear(2000).parseLocalDate(text.toUpperCase())).toEqual(date);
  });

  test("a negative year has the ending of its size", () => {
    expect(new LocalDate(-2, 1, 1).toString("yo")).toBe("-2nd");
    expect(forPattern("yo").parseLocalDate("-0002nd").getYear()).toBe(-2);
  });

  test.each(["May 2st", "May 2nt", "May 2"])("%j lacks its ending", (text) => {
    expect(() => forPattern("MMMM do").parseLocalDate(text)).toThrow('position 5: expected "nd"');
  });
});

test("a month without a day stands alone", () => {
  const date = new LocalDate(2015, 1, 2);
  expect(["MMMM yyyy", "d MMMM", "d LLLL"].map((pattern) => date.toString(pattern, "ru"))).toEqual([
    "январь 2015",
    "2 января",
    "2 январь",
  ]);
  expect(new MonthDay(1, 2).monthOfYear().getAsText("pl")).toBe("styczeń");
  const built = new DateTimeFormatterBuilder().appendMonthOfYearText();
  expect(built.toFormatter().withLocale("pl").print(date)).toBe("styczeń");
  expect(built.appendDayOfMonth(1).toFormatter().withLocale("pl").print(date)).toBe("stycznia2");
});

test("one pattern serves each calendar in turn", () => {
  const calendars = [value.getChronology(), BuddhistChronology.getInstanceUTC(), CopticChronology.getInstanceUTC()];
  const texts = calendars.map((calendar) => value.plusHours(12).withChronology(calendar).toString("G MMM"));
  expect(texts).toEqual(["AD Jan", "BE Jan", "AM Kiahk"]);
});

describe("a pattern that cannot mean what was typed", () => {
  test.each([
    ["YYYY-MM-DD", "write d, dd or do"],
    ["MMMM Do", "write d, dd or do"],
    ["D LLL", "D is the day of the year"],
    ["dddd, d MMMM", "write EEE or EEEE"],
    ["HH:mm ddd", "write EEE or EEEE"],
    ["dddd, MMMM Do", "EEEE. D is the day of the year"],
    ["dd.mm.yyyy", "write M or MM"],
    ["YYYY-mm-DD", "m is the minute"],
    ["dd 'de' mm 'de' yyyy", "m is the minute"],
    ["yyyy-MM-dd HH:MM", "For the minute, write mm"],
    ["h:MM a", "M is the month"],
    ["HH:mm:ssxxx", "write ZZ or XXX"],
    ["HH:mm:ss.SSSx", "x is the week-year"],
  ])("%s is refused, by every route", (pattern, advice) => {
    for (const use of [
      forPattern,
      (text) => value.toString(text),
      (text) => new DateTimeFormatterBuilder().appendPattern(text).toFormatter(),
    ]) {
      expect(() => use(pattern)).toThrow(IllegalArgumentError);
      expect(() => use(pattern)).toThrow(`In the pattern "${pattern}"`);
      expect(() => use(pattern)).toThrow(advice);
    }
  });

  test.each([
    ["yyyy-DDD", "2021-003"],
    ["MM-dd (DDD)", "01-03 (003)"],
    ["'day' ddd", "day 003"],
    ["yyyy/MM/DDD", "2021/01/003"],
    ["MMMM, 'day' D 'of the year'", "January, day 3 of the year"],
    ["MM yyyy D", "01 2021 3"],
    ["d 'days' mm 'min'", "3 days 07 min"],
    ["yyyyMMdd-mmss", "20210103-0709"],
    ["mm HH:MM", "07 00:01"],
    ["HH:MMM", "00:Jan"],
    ["mm:ss", "07:09"],
    ["d k:mm", "3 24:07"],
    ["HH:mm xxxx", "00:07 2020"],
    ["'YYYY-MM-DD' yyyy", "YYYY-MM-DD 2021"],
  ])("%s is sensible", (pattern, expected) => {
    expect(value.toString(pattern)).toBe(expected);
  });

  test("the builder can still make it", () => {
    const builder = () => new DateTimeFormatterBuilder();
    expect(builder().appendPattern("MM-").appendDayOfYear(2).toFormatter().print(value)).toBe("01-03");
    expect(builder().appendLiteral("T").appendHourOfDay(2).appendPattern(":mm dd").toFormatter().print(value)).toBe(
      "T00:07 03",
    );
    expect(builder().appendPattern("dd mm:").appendHourOfDay(2).toFormatter().print(value)).toBe("03 07:00");
    expect(builder().appendPattern("HH:").appendMonthOfYear(2).toFormatter().print(value)).toBe("00:01");
  });

  test("a builder's patterns are judged together", () => {
    const builder = () => new DateTimeFormatterBuilder();
    expect(() => builder().appendYear(4, 4).appendPattern("-mm-dd").toFormatter()).toThrow("m is the minute");
    expect(() => builder().appendPattern("MM-").appendPattern("DD").toFormatter()).toThrow("D is the day of the year");
    const cleared = builder().appendPattern("MM-DD");
    cleared.clear();
    expect(cleared.appendPattern("yyyy").toFormatter().print(value)).toBe("2021");
  });

  test("the message for a long run of an unknown letter is short", () => {
    expect(() => forPattern("b".repeat(500))).toThrow(/^.{50,200}$/);
  });
});

test.each(
  Object.entries({
    uuuu: "yyyy",
    gggg: "xxxx",
    RRRR: "xxxx",
    q: "Q",
    WW: "ww",
    II: "ww",
    ccc: "e or EEE",
    i: "e or EEE",
    A: "a",
    tt: "a",
    fff: "SSS",
    n: "SSS",
    VV: "ZZZ",
    v: "z",
    O: "ZZ",
    XXXX: "XXX",
    o: "do",
  }),
)("for another library's %s, the message names %s", (theirs, ours) => {
  expect(() => forPattern(`MMM ${theirs}`)).toThrow(
    `position 4: ${theirs} is not a pattern letter. If it is another library's, write ${ours}. To`,
  );
});

test.each([
  ["", "must not be empty"],
  ["MMMo", "o is not"],
  ["doo", "oo is not"],
  ["o", "o is not"],
])("%j is no pattern", (pattern, reason) => {
  expect(() => forPattern(pattern)).toThrow(reason);
});
