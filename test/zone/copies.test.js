// A deep copy of a zone, such as lodash makes, behaves as the zone does.

import { expect, onTestFinished, test } from "vitest";
import { DateTime, DateTimeZone, FixedDateTimeZone, Interval, TzdbProvider, ZoneAliases } from "zonetime";

const copyOf = (zone) => Object.assign(Object.create(Object.getPrototypeOf(zone)), zone);

test("a copy of the floating zone floats, and a zone that only has its name does not", () => {
  const floating = new DateTime(2024, 7, 1, 9, 0, copyOf(DateTimeZone.forID("floating")));
  expect(String(floating.withZone("Asia/Tokyo"))).toBe("2024-07-01T09:00:00.000+09:00");
  expect(floating.toJSON()).toContain("[floating]");
  expect(new FixedDateTimeZone("floating", "floating", 0, 0).isFloating()).toBe(false);
});

test("withZoneRetainFields to a copy of a value's own zone keeps its side of an overlap", () => {
  const second = DateTime.parse("2024-10-27T01:30+00:00[Europe/London]");
  expect(String(second.withZoneRetainFields(copyOf(second.getZone())))).toBe("2024-10-27T01:30:00.000Z");
});

test("an alias for a copy follows a change of provider", () => {
  onTestFinished(() => DateTimeZone.setProvider(null));
  ZoneAliases.set({ HQ: copyOf(DateTimeZone.forID("Asia/Tokyo")) });
  DateTimeZone.setProvider(TzdbProvider.fromSource("Zone Asia/Tokyo 5 - NEW"));
  expect(DateTimeZone.forID("HQ").getOffset(0)).toBe(18_000_000);
});

test("an interval reads a new floating end in its own zone", () => {
  const interval = new Interval(new DateTime(2024, 7, 1, 1, 0, "Asia/Tokyo"), { hours: 1 });
  const floating = (hour) => new DateTime(2024, 7, 1, hour, 0, "floating");
  expect(interval.withEnd(floating(9)).withStart(floating(8)).toString("HH:mm ZZ")).toBe("08:00 +09:00/09:00 +09:00");
});
