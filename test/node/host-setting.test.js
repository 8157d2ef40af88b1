// The TZ variable, through the built package.

import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { DateTimeZone } from "zonetime";
import { tzLocal } from "zonetime/simple";
import { fixturePath } from "../helpers/fixtures.js";

const JULY = Date.UTC(2024, 6);

function useTZ(setting) {
  vi.stubEnv("TZ", setting);
  // A change of provider makes the default zone be looked for again.
  DateTimeZone.setProvider(null);
}

beforeEach(() => vi.stubEnv("TZDIR", fixturePath("tzif")));
afterEach(() => vi.unstubAllEnvs());

test.each([
  ["Asia/Tokyo", "Asia/Tokyo", 9],
  [":US/Eastern", "America/New_York", -4],
  ["", "UTC", 0],
  ["GMT-3", "GMT-3", 3],
  ["<+0530>-5:30", "<+0530>-5:30", 5.5],
  ["CET-1CEST,M3.5.0,M10.5.0/3", "CET-1CEST,M3.5.0,M10.5.0/3", 2],
  ["EST5:0", "EST5:0", -5],
  ["<+003>-0005:3:006", "<+003>-0005:3:006", 5 + 186 / 3600],
  ["CET-1CEST,M3.5.0/2:0:0,M10.5.0/3:0:0", "CET-1CEST,M3.5.0/2:0:0,M10.5.0/3:0:0", 2],
  ["AAA0BBB,J1/-167,J300", "AAA0BBB,J1/-167,J300", 1],
  ["paris-slim", "paris-slim", 2],
  [`:${fixturePath("tzif/dublin-slim")}`, fixturePath("tzif/dublin-slim"), 1],
])("TZ=%s", (setting, id, hours) => {
  useTZ(setting);
  for (const zone of [DateTimeZone.forID("local"), DateTimeZone.getDefault()]) {
    expect([zone.getID(), zone.getOffset(JULY)]).toEqual([id, Math.round(hours * 3_600_000)]);
  }
  expect(DateTimeZone.forID(tzLocal()).getOffset(JULY)).toBe(Math.round(hours * 3_600_000));
});

test.each([
  "Mars/Base",
  "local",
  "+05:30",
  "EST5EDT,M3",
  "EST5:60",
  "Mars/Japan",
  fixturePath("tzif"),
  fixturePath("README.md"),
  fixturePath("missing"),
])("TZ=%s is unusable", (setting) => {
  useTZ(setting);
  expect(() => DateTimeZone.forID("local")).toThrow(/^Cannot determine local time zone/);
  expect(() => DateTimeZone.getDefault()).toThrow(/^Cannot determine local time zone/);
  expect(DateTimeZone.isValidID("local")).toBe(false);
});

test("a POSIX TZ string keeps its names as they are written", () => {
  useTZ("<+003>-3");
  expect(DateTimeZone.getDefault().getNameKey(JULY)).toBe("+003");
});
