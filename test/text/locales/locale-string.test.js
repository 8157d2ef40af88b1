// Expected text is CLDR's.

import { afterEach, expect, test, vi } from "vitest";
import {
  CopticChronology,
  DateTime,
  DateTimeFormat,
  Interval,
  JulianChronology,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  PeriodFormat,
  RelativeTimeFormat,
  TzdbProvider,
  YearMonth,
} from "zonetime";

const value = new DateTime(2024, 2, 5, 13, 7, 9, "Europe/Paris");
afterEach(() => vi.unstubAllGlobals());

test.each([
  [new MonthDay(12, 25), { dateStyle: "long" }, "25 December"],
  [new MonthDay(12, 25), { dateStyle: "full" }, "25 December"],
  [new MonthDay(12, 25), { dateStyle: "medium" }, "25 Dec"],
  [new MonthDay(12, 25), { dateStyle: "short" }, "25/12"],
  [new MonthDay(12, 25), { weekday: "long", year: "numeric", month: "long", day: "numeric" }, "25 December"],
  [new YearMonth(2015, 1), { dateStyle: "long", timeStyle: "short" }, "January 2015"],
  [new YearMonth(2015, 1), { day: "numeric", month: "short" }, "Jan"],
  [new YearMonth(2015, 1), { month: undefined }, "01/2015"],
  [new LocalDate(2015, 1, 2), { dateStyle: "long", timeStyle: "short" }, "2 January 2015"],
  [new LocalDate(2015, 1, 2), { day: "numeric", hour: "numeric", minute: "numeric", second: "numeric" }, "2"],
  [new LocalDate(2015, 1, 2), { weekday: "long" }, "Friday"],
  [new LocalTime(13, 7), { dateStyle: "long", timeStyle: "short" }, "13:07"],
  [new LocalTime(13, 7), { hour: "numeric", hourCycle: "h12" }, "1 pm"],
  [new LocalDateTime(2015, 1, 2, 13, 7), { timeStyle: "long" }, "13:07:00"],
  [value, { timeStyle: "long" }, "13:07:09 CET"],
  [value, { timeStyle: "full" }, "13:07:09 Central European Standard Time"],
  [value, { hour: "numeric", minute: "numeric", timeZoneName: "short" }, "13:07 CET"],
  [value, { hour: "numeric", minute: "numeric", timeZoneName: "long" }, "13:07 Central European Standard Time"],
  [value, { hour: "numeric", minute: "numeric", timeZoneName: "longOffset" }, "13:07 GMT+01:00"],
])("%s with %j shows only what it has", (each, options, expected) => {
  expect(each.toLocaleString("en-GB", options).replace(/\s/g, " ")).toBe(expected);
});

test("a value's calendar is shown, unless another is asked for", () => {
  const year = { year: "numeric" };
  const coptic = value.withChronology(CopticChronology.getInstanceUTC());
  expect([value, coptic].map((each) => parseInt(each.toLocaleString("en", year)))).toEqual([2024, 1740]);
  expect(value.toLocaleString("en-u-ca-buddhist", year)).toContain("2567");
  const julian = value.withChronology(JulianChronology.getInstanceUTC());
  expect(() => julian.toLocaleString("en", year)).toThrow("Intl has no julian calendar");
  expect(julian.toLocaleString("en", { ...year, calendar: "gregory" })).toBe("2024");
});

test("options are read afresh at each call, however many there have been", () => {
  const options = { month: "long" };
  expect(value.toLocaleString("en", options)).toBe("February");
  for (let i = 0; i < 1100; i++) value.toLocaleString("en", { [`unset${i}`]: undefined });
  options.month = "short";
  expect(value.toLocaleString("en", options)).toBe("Feb");
});

test("bad options are refused", () => {
  expect(() => new MonthDay(1, 1).toLocaleString("en", "long")).toThrow("options must be those of Intl.DateTimeFormat");
  expect(() => value.toLocaleString("en", { years: "numeric" })).toThrow(
    'A key of options must be an option of Intl.DateTimeFormat, not "years"',
  );
  expect(() => new MonthDay(1, 1).toLocaleString("en", { dateStyle: "huge" })).toThrow(RangeError);
});

test("without Intl there is English, and other languages are refused", () => {
  vi.stubGlobal("Intl", undefined);
  expect(value.toString("MMMM", "en-NZ")).toBe("February");
  expect(() => value.toLocaleString()).toThrow("toLocaleString needs Intl");
  for (const use of [
    () => value.toString("MMMM", "sw"),
    () => DateTimeFormat.patternForStyle("S-", "sw"),
    () => PeriodFormat.wordBased("sw").print({ days: 1 }),
    () => PeriodFormat.wordBased("sw").parsePeriod("1 day"),
    () => RelativeTimeFormat.getInstance("sw").print(0, 0),
  ]) {
    expect(use).toThrow('Locale "sw" needs Intl,');
  }
});

test("with a part of Intl, the message names what is missing", () => {
  vi.stubGlobal("Intl", { getCanonicalLocales: Intl.getCanonicalLocales });
  expect(RelativeTimeFormat.getInstance("en-IE").print(5000, 0)).toBe("in 5 seconds");
  expect(() => RelativeTimeFormat.getInstance("cy").print(0, 0)).toThrow("needs Intl.RelativeTimeFormat");
  expect(() => PeriodFormat.wordBased("cy").print({ days: 1 })).toThrow("needs Intl.ListFormat");
});

test("a value whose date is not that of UTC shows its own", () => {
  const early = new DateTime(2024, 2, 5, 0, 30, "Asia/Tokyo");
  expect(early.toLocaleString("en-GB", { dateStyle: "long" })).toBe("5 February 2024");
});

const clock = { hour: "2-digit", minute: "2-digit", hourCycle: "h23" };
const plain = (text) => text.replace(/\s/g, " ");

test.each([
  ["America/New_York", "en", "longGeneric", "Eastern Time"],
  ["America/New_York", "en", "shortGeneric", "ET"],
  ["America/New_York", "fr", "longOffset", "UTC−05:00"],
  ["America/Vancouver", "en", "shortOffset", "GMT-7"],
  ["+13:45", "en", "shortOffset", "GMT+13:45"],
  ["-00:30", "en", "longGeneric", "GMT-00:30"],
  ["+02:00", "en", "shortGeneric", "GMT+2"],
])("%s in %s has the %s %s", (zone, locale, timeZoneName, name) => {
  expect(new DateTime(2027, 1, 15, 13, 5, zone).toLocaleString(locale, { ...clock, timeZoneName })).toBe(
    `13:05 ${name}`,
  );
});

test("a generic name is not used where the host's offset differs", () => {
  const impostor = TzdbProvider.fromSource("Z Europe/Paris 13 - X").getZone("Europe/Paris");
  expect(impostor.getGenericName(0)).toBe("+13:00");
  expect(new DateTime(0, impostor).toLocaleString("en", { ...clock, timeZoneName: "longGeneric" })).toBe(
    "13:00 GMT+13:00",
  );
});

test("a value without a zone leaves no trace of one", () => {
  expect(
    ["es", "cs", "ja"].map((locale) => new LocalTime(15, 7, 9).toLocaleString(locale, { timeStyle: "full" })),
  ).toEqual(["15:07:09", "15:07:09", "15時07分09秒"]);
  const options = { year: "numeric", month: "long", day: "numeric", timeZoneName: "short" };
  expect(new LocalDate(2027, 3, 5).toLocaleString("en", options)).toBe("March 5, 2027");
});

test("of a list of locales, the first that the host has is taken", () => {
  const date = new LocalDate(2027, 1, 15);
  expect([["de", "en"], ["tlh", "de"], []].map((list) => date.toLocaleString(list))).toEqual([
    "15.1.2027",
    "15.1.2027",
    "1/15/2027",
  ]);
  expect(() => date.toLocaleString(["de", "no locale"])).toThrow("not a BCP 47 locale");
});

test.each([
  ["2027-01-05T00:00/2027-01-07T09:00", "America/Vancouver", { dateStyle: "medium" }, "Jan 5 – 7, 2027"],
  [
    "2027-01-05T00:00/09:00",
    "America/Vancouver",
    { timeStyle: "short", timeZone: "Asia/Tokyo" },
    "1/5/2027, 4:00 PM – 1/6/2027, 1:00 AM",
  ],
  ["2021-01-05T09:00/10:00", "Europe/Paris", { hour: "numeric", timeZoneName: "short" }, "9 – 10 AM CET"],
  ["2021-11-07T05:30Z/2021-11-07T06:15Z", "America/New_York", { timeStyle: "long" }, "1:30:00 AM EDT – 1:15:00 AM EST"],
  [
    "2021-11-07T05:30Z/2021-11-07T06:30Z",
    "America/New_York",
    { hour: "numeric", timeZoneName: "short" },
    "1 AM EDT – 1 AM EST",
  ],
  ["1500-01-05T00:00/1500-01-07T00:00", "UTC", { dateStyle: "medium" }, "Jan 5 – 7, 1500"],
])("%s in %s with %j has a label", (text, zone, options, label) => {
  expect(plain(new Interval(text, zone).toLocaleString("en", options))).toBe(label);
});
