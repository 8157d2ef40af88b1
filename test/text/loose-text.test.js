// Characters above U+FFFF take two UTF-16 units. Firefox's `normalize` turns a unit without its partner into U+FFFD,
// and these tests make Node do the same. `npm run check:runtimes` tries the real Firefox.

import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { DateTimeFormat, DurationFormat, LocalDate, ParseError, Period } from "zonetime";
import { PeriodFormat, PeriodFormatterBuilder } from "zonetime";

beforeAll(() => {
  const { normalize } = String.prototype;
  vi.spyOn(String.prototype, "normalize").mockImplementation(function (form) {
    return normalize.call(this.toWellFormed(), form);
  });
});
afterAll(() => vi.restoreAllMocks());

test.each(["P1Y", "P1M", "P1W", "P1D", "PT1H", "PT1M", "PT1S"])("%s is read back from words in Adlam", (text) => {
  const format = PeriodFormat.wordBased("ff-Adlm");
  expect(format.parsePeriod(format.print(Period.parse(text))).toString()).toBe(text);
});

test.each(["ff-Adlm", "ccp"])("a month's name in %s is read, and other characters of its length are not", (locale) => {
  const format = DateTimeFormat.forPattern("yyyy MMMM").withLocale(locale);
  const text = format.print(new LocalDate(2027, 3, 1));
  expect(format.parseLocalDate(text).getMonthOfYear()).toBe(3);
  expect(() => format.parseLocalDate(text.replace(/[^\d ]/gu, "🌙"))).toThrow(ParseError);
});

test("one emoji in a pattern does not match another", () => {
  const date = DateTimeFormat.forPattern("'🌅 in' yyyy");
  expect(date.parseLocalDate("🌅 IN 2027").getYear()).toBe(2027);
  expect(() => date.parseLocalDate("🌙 in 2027")).toThrow(ParseError);
  expect(() => DurationFormat.forPattern("H'🌅'").parseDuration("2🌙")).toThrow(ParseError);
});

test("one emoji in a period's suffix does not match another", () => {
  const format = new PeriodFormatterBuilder().appendDays().appendSuffix("🌅").toFormatter();
  expect(format.parsePeriod("2🌅").getDays()).toBe(2);
  expect(() => format.parsePeriod("2🌙")).toThrow(ParseError);
});
