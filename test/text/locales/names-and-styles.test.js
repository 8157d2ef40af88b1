// Expected text is CLDR's.

import { expect, test } from "vitest";
import {
  BuddhistChronology,
  DateTime,
  DateTimeFormat,
  IllegalArgumentError,
  ISOPeriodFormat,
  LocalDate,
  LocalTime,
  Period,
  PeriodFormat,
  PeriodFormatterBuilder,
  PeriodType,
} from "zonetime";

const value = new DateTime(2024, 2, 5, 13, 7, 9, "Europe/Paris");
const LOCALES = [
  "en",
  "en-GB",
  "de",
  "fr",
  "es",
  "pt-BR",
  "ru",
  "pl",
  "fi",
  "tr",
  "el",
  "ar",
  "he",
  "hi",
  "th",
  "ja",
  "zh",
  "ko",
  "vi",
];

test.each([
  [undefined, "Monday 5 February"],
  ["de", "Montag 5 Februar"],
  ["ru", "понедельник 5 февраля"],
  ["ja", "月曜日 5 2月"],
  ["xx", "Monday 5 February"],
])("names in %s", (locale, expected) => {
  expect(value.toString("EEEE d MMMM", locale)).toBe(expected);
});

test("a malformed locale is an error", () => {
  expect(() => value.toString("MMMM", "en_US")).toThrow(IllegalArgumentError);
});

test.each([
  ["SS", null, "2/5/24, 1:07 PM"],
  ["LL", null, "February 5, 2024 at 1:07:09 PM CET"],
  ["L-", "de", "5. Februar 2024"],
  ["SS", "de", "05.02.24, 13:07"],
  ["L-", "es", "5 de febrero de 2024"],
  ["L-", "ja", "2024年2月5日"],
])("style %s in %s", (style, locale, expected) => {
  expect(DateTimeFormat.forStyle(style).withLocale(locale).print(value)).toBe(expected);
});

test.each(LOCALES)("styles and names in %s read back, in upper case too", (locale) => {
  for (const formatter of [
    ...["SM", "MM", "LL", "FM"].map(DateTimeFormat.forStyle),
    DateTimeFormat.forPattern("EEE d MMM yyyy h:mm:ss a G"),
  ]) {
    const localized = formatter.withLocale(locale).withZone("Europe/Paris");
    for (let months = 0; months < 12; months++) {
      const each = value.plusMonths(months).plusHours(months * 5);
      expect(localized.parseDateTime(localized.print(each))).toEqual(each);
      expect(localized.parseDateTime(localized.print(each).toUpperCase())).toEqual(each);
    }
  }
});

test("toLocaleString shows our fields and zone, whatever rules the host has", () => {
  const vancouver = new DateTime(1.8e12, "America/Vancouver");
  expect(vancouver.toLocaleString("en-GB", { timeStyle: "long" })).toBe("01:00:00 MST");
  expect(value.toLocaleString("en-GB", { timeZone: "Asia/Tokyo", hour: "numeric", minute: "numeric" })).toBe("21:07");
  expect([new LocalDate(2024, 2, 5), new LocalTime(13, 7)].map((each) => each.toLocaleString("de"))).toEqual([
    "5.2.2024",
    "13:07:00",
  ]);
  expect(value.withChronology(BuddhistChronology.getInstanceUTC()).toLocaleString("en", { year: "numeric" })).toContain(
    "2567",
  );
  expect(() => value.toLocaleString("en", { timestyle: "short" })).toThrow(TypeError);
});

test.each([
  [undefined, "1 year, 2 months and 5 days"],
  ["de", "1 Jahr, 2 Monate und 5 Tage"],
  ["ru", "1 год, 2 месяца и 5 дней"],
])("a period in %s", (locale, expected) => {
  expect(PeriodFormat.wordBased(locale).print({ years: 1, months: 2, days: 5 })).toBe(expected);
});

test.each(LOCALES)("periods in %s read back", (locale) => {
  const formatter = PeriodFormat.wordBased(locale);
  for (const period of [
    Period.ZERO,
    new Period(1, 2, 3, 4, 5, 11, 21, 100),
    new Period(2, 1, 0, 0, -2, -1, 0, 1234),
    Period.weeks(22),
  ]) {
    expect(formatter.parsePeriod(formatter.print(period))).toEqual(period);
  }
});

test("the alternate ISO period forms read back", () => {
  const period = new Period(1, 2, 0, 4, 5, 6, 7, 8);
  expect(period.toString(ISOPeriodFormat.alternate())).toBe("P00010204T050607.008");
  expect(Period.parse("P00010204T050607.008", ISOPeriodFormat.alternate())).toEqual(period);
});

test("period parsing refuses what it would lose", () => {
  expect(() => PeriodFormat.getDefault().parsePeriod("1 day and")).toThrow(/position 6/);
  expect(() => PeriodFormat.getDefault().withParseType(PeriodType.time()).parsePeriod("1 day")).toThrow(/has no days/);
  expect(() =>
    new PeriodFormatterBuilder().rejectSignedValues(true).appendDays().toFormatter().parsePeriod("-1"),
  ).toThrow(/position 0/);
});

test("a period's suffix can depend on the amount", () => {
  const formatter = new PeriodFormatterBuilder()
    .appendYears()
    .appendSuffix(["1", "[2-4]", ".*"], [" rok", " lata", " lat"])
    .toFormatter();
  expect([1, 3, 7].map((years) => formatter.print({ years }))).toEqual(["1 rok", "3 lata", "7 lat"]);
});

test("English has a word for each unit", () => {
  const text = "1 year, 2 months, 3 weeks, 4 days, 5 hours, 6 minutes, 7 seconds and 8 milliseconds";
  expect(PeriodFormat.getDefault().print(new Period(1, 2, 3, 4, 5, 6, 7, 8))).toBe(text);
});

test.each(["ar", "cy", "ga", "lv", "pl", "sl"])("every plural form of %s reads back", (locale) => {
  const formatter = PeriodFormat.wordBased(locale);
  for (let days = -3; days <= 115; days++) {
    const period = Period.years(1).withDays(days);
    expect(formatter.parsePeriod(formatter.print(period))).toEqual(period);
  }
});

test("a locale keeps each form and width of its names apart", () => {
  const texts = ["d MMM", "d MMMM", "MMM", "MMMM"].map((pattern) => value.withMonthOfYear(3).toString(pattern, "ru"));
  expect(texts).toEqual(["5 мар.", "5 марта", "март", "март"]);
});
