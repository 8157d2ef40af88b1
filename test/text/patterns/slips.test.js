// A pattern with a mistake is refused, and the message gives the right letters.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DateTime, DateTimeFormat, DateTimeFormatterBuilder, IllegalArgumentError, ParseError } from "zonetime";

const { forPattern } = DateTimeFormat;
const value = new DateTime("2024-12-30T15:41:07.930Z", "UTC");
const builder = () => new DateTimeFormatterBuilder();

test.each([
  ["yyyy-mm-dd HH:mm:ss", "write M or MM"],
  ["dd/mm/yyyy HH:mm", "write M or MM"],
  ["mm/dd/yy HH:mm", "write M or MM"],
  ["mm/dd", "write M or MM"],
  ["yyyy-mm", "write M or MM"],
  ["dd/mm HH:mm", "write M or MM"],
  ["HH:mm mm/dd", "write M or MM"],
  ["yyyy'-'mm'-'dd HH:mm", "write M or MM"],
  ["yyyy'年'mm'月'dd'日' HH:mm", "write M or MM"],
  ["mm'月'dd'日'", "write M or MM"],
  ["HH':'MM", "write mm"],
  ["HH'h'MM'm'ss", "write mm"],
  ["yyyy-MM-dd HH:mm:ss xxx", "write ZZ or XXX"],
  ["yyyyMMdd_HHMMss", "write mm"],
  ["HH.MM.ss", "write mm"],
  ["HH:mm:SS", "write ss"],
  ["HHmmSS", "write ss"],
  ["HH:mm:ss.sss", "write SSS"],
  ["ss,sss", "write SSS"],
  ["%H:%m:%s", "write yyyy-MM-dd HH:mm:ss"],
  ["yyyy-'W'ww", "write xxxx"],
  ["YYYY-'W'ww-e", "write xxxx"],
  ["yyyy-MM-dd hh:mm:ss", "write HH"],
  ["hh:mm dd/MM/yy", "write HH"],
  ["xxxx-ww K:mm", "write HH"],
  ["MM-dd'T'hh:mm:ss", "write HH"],
  ["hh:mm ZZ", "write HH"],
  ["KK:mmX", "write HH"],
])("%s is refused by every route, each time", (pattern, advice) => {
  for (const use of [
    forPattern,
    (text) => value.toString(text),
    (text) => builder().appendPattern(text).toFormatter(),
  ]) {
    expect(() => use(pattern)).toThrow(IllegalArgumentError);
    expect(() => use(pattern)).toThrow(`In the pattern "${pattern}"`);
    expect(() => use(pattern)).toThrow(advice);
  }
});

test.each([
  ["mm:ss.SS", "41:07.93"],
  ["h:mm", "3:41"],
  ["MMM d, h:mm z", "Dec 30, 3:41 UTC"],
  ["yyyy-MM-dd'T'hh:mm a ZZ", "2024-12-30T03:41 PM +00:00"],
  ["xxxx-'W'ww (yyyy)", "2025-W01 (2024)"],
  ["d MMMM yyyy, 'week' w", "30 December 2024, week 1"],
  ["yyyy-DDD 'W'ww", "2024-365 W01"],
  ["HH:mm dd/yyyy", "15:41 30/2024"],
  ["mm:ss - mm:ss", "41:07 - 41:07"],
  ["HH-mm-dd", "15-41-30"],
  ["dd-HH-mm", "30-15-41"],
  ["HH:mm xxxx-'W'ww", "15:41 2025-W01"],
  ["d 'days' mm 'min'", "30 days 41 min"],
  ["d%", "30%"],
  ["'%d %s' yyyy", "%d %s 2024"],
  ["'%'H'%'m", "%15%41"],
])("%s is no mistake", (pattern, text) => {
  expect(value.toString(pattern)).toBe(text);
});

test.each([
  [(b) => b.appendPattern("HH-mm-").appendPattern("SS"), "write ss"],
  [(b) => b.appendYear(4, 4).appendPattern("-MM-dd hh:mm"), "write HH"],
  [(b) => b.appendLiteral("T").appendPattern("hh:mm"), "write HH"],
  [(b) => b.appendPattern("hh:mm").appendTimeZoneOffset("Z", true, 2, 2), "write HH"],
  [(b) => b.append(DateTimeFormat.shortDate()).appendPattern(" hh:mm"), "write HH"],
  [(b) => b.appendPattern("hh:mm").appendOptional(forPattern(" yyyy")), "write HH"],
  [(b) => b.appendPattern("yyyy ").append(forPattern("hh:mm").withLocale("de")), "write HH"],
  [(b) => b.appendPattern("yyyy ").append(builder().appendPattern("hh:mm").toPrinter()), "write HH"],
  [(b) => b.appendPattern("HH:mm").appendOptional(forPattern(":SS")), "write ss"],
  [(b) => b.appendHourOfDay(2).appendLiteral(":").appendPattern("MM"), "write mm"],
  [(b) => b.appendMonthOfYear(2).appendLiteral("/").appendPattern("DD"), "write d,"],
  [(b) => b.appendPattern("yyyy-mm-").appendDayOfMonth(2).appendPattern(" HH"), "write M or"],
  [(b) => b.appendPattern("yyyy-").appendWeekOfWeekyear(2), "write xxxx"],
  [(b) => b.appendMinuteOfHour(2).appendPattern(":SS"), "write ss"],
  [(b) => b.appendPattern("MM-").appendDayOfYear(2).appendPattern(" MM-DD"), "write d,"],
])("a builder's pattern is judged with the rest of its format: %s", (append, advice) => {
  expect(() => append(builder()).toFormatter()).toThrow(advice);
});

test.each([
  [(b) => b.appendPattern("'T'hh:mm ").appendHalfdayOfDayText(), "T03:41 PM"],
  [(b) => b.appendPattern("yyyy ").appendClockhourOfHalfday(2), "2024 03"],
  [(b) => b.appendPattern("yyyy ").append(builder().appendClockhourOfHalfday(2).toFormatter()), "2024 03"],
  [(b) => b.append(forPattern("yyyy"), [forPattern("yyyy-MM"), forPattern("h:mm")]), "2024"],
  [(b) => b.appendPattern("HH:mm:").appendFractionOfSecond(2, 2), "15:41:93"],
  [(b) => b.appendPattern("ss.").appendSecondOfMinute(3), "07.007"],
  [(b) => b.appendYear(4, 4).appendPattern("-'W'ww"), "2024-W01"],
  [(b) => b.appendPattern("yyyy-").appendMinuteOfHour(2).appendPattern("-dd"), "2024-41-30"],
  [(b) => b.appendPattern("MM").appendLiteral(" day ").appendPattern("D"), "12 day 365"],
  [(b) => b.appendLiteral("%").appendPattern("H").appendLiteral("%").appendPattern("m"), "%15%41"],
])("a builder's own methods can make any layout: %s", (append, text) => {
  expect(append(builder()).toFormatter().print(value)).toBe(text);
});

test.each([
  ["HH:MM:SS", IllegalArgumentError, ["write mm", "write ss"]],
  ["YYYYMMDD_HHMMSS", IllegalArgumentError, ["write d,", "write mm", "write ss"]],
  ["YYYY-mm-DD", IllegalArgumentError, ["write M or", "write d,"]],
  ["dddd, MMMM Do", IllegalArgumentError, ["write EEE", "write d,"]],
  ["yyyy-mm-dd'T'hh:MM:SS", IllegalArgumentError, ["write M or", "write mm", "write ss", "write HH"]],
  ["YYYY-MM-DDTHH:mm:ss.sss A", ParseError, ["'T'", "write a.", "write d,", "write SSS"]],
  ["HH24:MI:SS", ParseError, ["write yyyy-MM-dd HH:mm:ss"]],
  ["%d %b %Y", ParseError, ["write yyyy-MM-dd HH:mm:ss"]],
])("the error for %s names all its slips", (pattern, type, advice) => {
  expect(() => forPattern(pattern)).toThrow(type);
  for (const part of advice) expect(() => forPattern(pattern)).toThrow(part);
  expect(() => forPattern(pattern)).not.toThrow("write ww");
});

test("no locale's style is a mistake, even as a pattern", () => {
  const { availableLocales } = JSON.parse(readFileSync("node_modules/cldr-core/availableLocales.json", "utf8"));
  const languages = Intl.DateTimeFormat.supportedLocalesOf(availableLocales.full.filter((tag) => !tag.includes("-")));
  expect(languages.length).toBeGreaterThan(100);
  for (const locale of languages) {
    for (const style of ["SS", "MM", "FL"]) {
      expect(() => forPattern(DateTimeFormat.patternForStyle(style, locale))).not.toThrow();
    }
  }
});
