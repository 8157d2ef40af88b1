import { afterEach, describe, expect, test } from "vitest";
import {
  DateTime,
  DateTimeZone,
  FixedDateTimeZone,
  Interval,
  TzdbProvider,
  ZoneAliases,
  ZoneInfoDateTimeZone,
} from "zonetime";
import { readFileSync } from "node:fs";
import { fixturePath } from "../helpers/fixtures.js";

afterEach(() => DateTimeZone.setProvider(null));

describe("a zone is stored by ID only if the ID brings it back", () => {
  const paris = readFileSync(fixturePath("tzif/paris-slim"));
  const release = () => TzdbProvider.fromSource("Zone Europe/Paris 5 - X");

  test.each([
    ["a fixed zone with a region's ID", () => new FixedDateTimeZone("CET", null, 3_600_000, 3_600_000), ""],
    ["a recipe with a zone's ID", () => ZoneInfoDateTimeZone.fromPosix("EST5EDT"), ""],
    ["a file under another zone's ID", () => ZoneInfoDateTimeZone.fromTZif("Europe/London", paris), ""],
    ["a fixed zone called floating", () => new FixedDateTimeZone("floating", null, 0, 0), ""],
    ["a file under its own ID", () => ZoneInfoDateTimeZone.fromTZif("Europe/Paris", paris), "[Europe/Paris]"],
    [
      "a fixed zone with the same offsets",
      () => new FixedDateTimeZone("Etc/GMT-1", null, 3_600_000, 3_600_000),
      "[Etc/GMT-1]",
    ],
    ["a zone of another release", () => release().getZone("Europe/Paris"), "[Europe/Paris]"],
  ])("%s", (_, make, name) => {
    const value = new DateTime(1990, 3, 20, 12, 0, make());
    expect(value.toJSON().replace(/^[^[]*/, "")).toBe(name);
    expect(DateTime.parse(value.toJSON()).getMillis()).toBe(value.getMillis());
  });

  test("which follows a change of provider", () => {
    const value = new DateTime(0, "Asia/Tokyo");
    expect(value.toJSON()).toBe("1970-01-01T09:00:00.000+09:00[Asia/Tokyo]");
    DateTimeZone.setProvider(release());
    expect(value.toJSON()).toBe("1970-01-01T09:00:00.000+09:00");
  });

  test("an alias cannot change stored UTC", () => {
    const interval = new Interval(0, 1, DateTimeZone.UTC);
    ZoneAliases.set({ UTC: "Asia/Tokyo" });
    try {
      expect(Interval.parse(interval.toJSON())).toEqual(interval);
    } finally {
      ZoneAliases.remove("UTC");
    }
  });
});
