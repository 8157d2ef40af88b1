// A pattern with a likely slip keeps its result, and gets one warning.

import { readdirSync, readFileSync } from "node:fs";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import {
  DateTime,
  DateTimeFormat,
  DateTimeFormatterBuilder,
  DateTimeUtils,
  IllegalArgumentError,
  ISODateTimeFormat,
  ParseError,
} from "zonetime";

const { forPattern } = DateTimeFormat;
const utc = new DateTime("2024-12-30T15:41:07.930Z", "UTC");
const paris = utc.withZone("Europe/Paris");

let warnings;

beforeEach(() => {
  warnings = [];
  DateTimeUtils.setWarningHandler((message) => warnings.push(message));
});

afterEach(() => DateTimeUtils.setWarningHandler(null));

test.each([
  ["yyyy-mm-dd HH:mm:ss", "2024-41-30 15:41:07", "write M or MM"],
  ["dd/mm/yyyy HH:mm", "30/41/2024 15:41", "write M or MM"],
  ["mm/dd/yy HH:mm", "41/30/24 15:41", "write M or MM"],
  ["yyyyMMdd_HHMMss", "20241230_151207", "write mm"],
  ["HH.MM.ss", "15.12.07", "write mm"],
  ["HH:mm:SS", "15:41:93", "write ss"],
  ["HHmmSS", "154193", "write ss"],
  ["HH:mm:ss.sss", "15:41:07.007", "write SSS"],
  ["%H:%m:%s", "%15:%41:%7", "write yyyy-MM-dd HH:mm:ss"],
  ["yyyy-'W'ww", "2024-W01", "write xxxx"],
  ["YYYY-'W'ww-e", "2024-W01-1", "write xxxx"],
  ["yyyy-MM-dd'T'hh:mm:ss", "2024-12-30T03:41:07", "write HH"],
  ["yyyy-MM-dd hh:mm ZZ", "2024-12-30 03:41 +00:00", "write HH"],
])("%s prints %s, with one warning by all routes together", (pattern, text, advice) => {
  const built = new DateTimeFormatterBuilder().appendPattern(pattern).toFormatter();
  expect([utc.toString(pattern), forPattern(pattern).print(utc), built.print(utc)]).toEqual([text, text, text]);
  expect(warnings).toEqual([expect.stringContaining(advice)]);
  expect(warnings[0]).toContain(pattern);
});

test.each([
  "mm:ss.SS",
  "h:mm",
  "h:mm z",
  "yyyy-MM-dd'T'hh:mm a ZZ",
  "xxxx-'W'ww",
  "xxxx-'W'ww (yyyy)",
  "d MMMM yyyy, 'week' w",
  "yyyy-DDD 'W'ww",
  "HH:mm dd/yyyy",
  "mm:ss - mm:ss",
  "d%",
  "HH:mm 'Zulu'",
  "'Z' HH:mm",
])("%s gets no warning", (pattern) => {
  paris.toString(pattern);
  expect(warnings).toEqual([]);
});

test("a builder's own methods count as fields, and are never slips themselves", () => {
  const builder = () => new DateTimeFormatterBuilder();
  builder().appendPattern("'T'hh:mm ").appendHalfdayOfDayText().toFormatter();
  builder().appendPattern("HH:mm:").appendFractionOfSecond(2, 2).toFormatter();
  builder().appendPattern("HH:mm").appendLiteral("Z").toFormatter().print(paris);
  expect(warnings).toEqual([]);
  builder().appendPattern("HH-mm-").appendPattern("SS").toFormatter();
  expect(warnings).toEqual([expect.stringContaining("write ss")]);
});

test("a quoted Z warns only once a time is printed at another offset than zero", () => {
  const pattern = "yyyyMMdd'T'HHmmss'Z'";
  const london = utc.withZone("Europe/London");
  for (const value of [utc, london, utc.toInstant(), paris.toLocalDateTime()]) value.toString(pattern);
  forPattern(pattern).withZoneUTC().print(paris);
  expect(warnings).toEqual([]);
  expect([paris.toString(pattern), forPattern(pattern).print(paris)]).toEqual(["20241230T164107Z", "20241230T164107Z"]);
  expect(warnings).toEqual([expect.stringContaining("write XXX")]);
});

test("a quoted Z warns once a time is read at another offset than zero", () => {
  const format = forPattern("yyyy-MM-dd HH:mm'.00Z'");
  format.withZoneUTC().parseDateTime("2024-12-30 15:41.00Z");
  format.withZone("Asia/Tokyo").parseLocalDateTime("2024-12-30 15:41.00Z");
  expect(warnings).toEqual([]);
  const read = DateTime.tryParse("2024-12-30 15:41.00Z", format.withZone("Asia/Tokyo"));
  expect([String(read), warnings.length]).toEqual(["2024-12-30T15:41:00.000+09:00", 1]);
});

test.each([
  ["HH:MM:SS", IllegalArgumentError, ["write mm", "write ss"]],
  ["YYYYMMDD_HHMMSS", IllegalArgumentError, ["write d,", "write mm", "write ss"]],
  ["YYYY-mm-DD", IllegalArgumentError, ["write M or", "write d,"]],
  ["YYYY-MM-DDTHH:mm:ss.sss A", ParseError, ["'T'", "write a.", "write d,", "write SSS"]],
  ["HH24:MI:SS", ParseError, ["write yyyy-MM-dd HH:mm:ss"]],
  ["%d %b %Y", ParseError, ["write yyyy-MM-dd HH:mm:ss"]],
])("the error for %s names all its slips", (pattern, type, advice) => {
  expect(() => forPattern(pattern)).toThrow(type);
  for (const part of advice) expect(() => forPattern(pattern)).toThrow(part);
  expect(() => forPattern(pattern)).not.toThrow("write ww");
});

test("so does a warning, where the month and the minute have changed places", () => {
  paris.toString("yyyy-mm-dd'T'hh:MM:SS'Z'");
  expect(warnings).toHaveLength(1);
  for (const letters of ["M or MM", "mm", "ss", "HH", "XXX"]) expect(warnings[0]).toContain(`write ${letters}`);
});

test("a handler that throws does so at each use, also from tryParse", () => {
  DateTimeUtils.setWarningHandler((message) => {
    throw new RangeError(message);
  });
  const format = forPattern("HH.mm'Z'").withZone("Asia/Tokyo");
  for (let i = 0; i < 2; i++) {
    expect(() => utc.toString("H:mm:S")).toThrow("write ss");
    expect(() => DateTime.tryParse("10.00Z", format)).toThrow("write XXX");
  }
});

test("without a handler, the warning goes to the console", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  DateTimeUtils.setWarningHandler(null);
  utc.toString("m:SS");
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/^zonetime: In the pattern "m:SS"/)]]);
  warn.mockRestore();
});

test("no ISO format and no locale's style gives a warning, even as a pattern", () => {
  for (const name of Object.getOwnPropertyNames(ISODateTimeFormat)) {
    const format = ISODateTimeFormat[name].length === 0 && ISODateTimeFormat[name]?.();
    if (format && format.isPrinter()) format.print(paris);
  }
  const { availableLocales } = JSON.parse(readFileSync("node_modules/cldr-core/availableLocales.json", "utf8"));
  const languages = Intl.DateTimeFormat.supportedLocalesOf(availableLocales.full.filter((tag) => !tag.includes("-")));
  expect(languages.length).toBeGreaterThan(100);
  for (const locale of languages) {
    for (const style of ["SS", "MM", "FL"]) paris.toString(DateTimeFormat.patternForStyle(style, locale), locale);
  }
  expect(warnings).toEqual([]);
});

test("no pattern in the manual's examples gives a warning", () => {
  const pages = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []))];
  const calls = pages.flatMap((page) => [
    ...readFileSync(page, "utf8").matchAll(/(?:toString|Time[fF]ormat\.forPattern)\("([^"]+)"(.*)/g),
  ]);
  expect(calls.length).toBeGreaterThan(10);
  for (const [, pattern, rest] of calls) if (!/throws|warn/.test(rest)) paris.toString(pattern);
  expect(warnings).toEqual([]);
});
