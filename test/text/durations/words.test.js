// The texts are those of Intl.DurationFormat.

import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { DurationFormat } from "zonetime";
import "../../helpers/arbitraries.js";

const words = DurationFormat.wordBased;

afterEach(() => vi.unstubAllGlobals());

test.each([
  ["long", 90_061_001, "1 day, 1 hour, 1 minute, 1 second, 1 millisecond"],
  ["long", { weeks: 200, minutes: 2 }, "1,400 days, 2 minutes"],
  ["short", 180_122_002, "2 days, 2 hr, 2 min, 2 sec, 2 ms"],
  ["narrow", -90_061_001, "-1d 1h 1m 1s 1ms"],
  ["long", -1000, "-1 second"],
  ["long", 0, "0 seconds"],
  ["narrow", 0, "0s"],
])("%s English needs no Intl for %j", (style, length, text) => {
  vi.stubGlobal("Intl", undefined);
  expect(words(undefined, style).print(length)).toBe(text);
  expect(() => words("de").print(0)).toThrow("needs Intl");
});

test.each([
  ["fr", "long", -77_000, "-1 minute et 17 secondes"],
  ["ru", "short", 11_820_000, "3 ч 17 мин"],
  ["de", "long", 0, "0 Sekunden"],
])("%s has its own %s words", (locale, style, millis, text) => {
  expect(words(locale, style).print(millis).replace(/\s/g, " ")).toBe(text);
});

test("a word that stands for its number does not lose the sign", () => {
  expect(words("ar-EG").print({ days: -2 })).toMatch(/-٢/);
});

test.each([
  [1, 3_599_600, "1 hour"],
  [2, 3_599_499, "59 minutes, 59 seconds"],
  [2, 86_370_000, "1 day"],
  [2, 3_629_000, "1 hour"],
  [1, -90_000, "-2 minutes"],
  [9, 1001, "1 second, 1 millisecond"],
  [1, 0, "0 seconds"],
])("at most %i units of %i ms are %s", (count, millis, text) => {
  expect(words().withMaxUnits(count).print(millis)).toBe(text);
});

test("withMaxUnits never prints a whole larger unit, and is off by at most half of its last", () => {
  const sizes = { d: 864e5, h: 36e5, m: 6e4, s: 1e3, ms: 1 };
  const nearEdge = fc.tuple(
    fc.constantFrom(...Object.values(sizes)),
    fc.integer({ min: 1, max: 70 }),
    fc.integer({ min: 0, max: 1000 }),
  );
  fc.assert(
    fc.property(nearEdge, fc.integer({ min: 1, max: 4 }), ([size, count, thousandths], maxUnits) => {
      const millis = Math.ceil(size * (count - thousandths / 2000));
      const text = words("en", "narrow").withMaxUnits(maxUnits).print(millis);
      const parts = [...text.matchAll(/(\d+)(\w+)/g)].map(([, amount, unit]) => amount * sizes[unit]);
      const last = Object.values(sizes)
        .filter((each) => each <= millis)
        .slice(0, maxUnits)
        .at(-1);
      expect(text).not.toMatch(/\b(?:24h|60m|60s|1,?000ms)\b/);
      expect(parts.length).toBeLessThanOrEqual(maxUnits);
      expect(Math.abs(parts.reduce((sum, part) => sum + part) - millis)).toBeLessThanOrEqual(last / 2);
    }),
  );
});

test("bad settings are refused, and words are not read", () => {
  expect(() => words("en", "digital")).toThrow("style must be one of long, short, narrow");
  expect(() => words().withMaxUnits(0)).toThrow("count must be 1 or more");
  expect(() => words().parseDuration("1 day")).toThrow("use PeriodFormat");
});
