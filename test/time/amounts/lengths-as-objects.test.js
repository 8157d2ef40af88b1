import { expect, test } from "vitest";
import { Duration, Hours, Instant, UnsupportedOperationError } from "zonetime";

test("an instant and a duration take an object or a period, whose day is 24 hours", () => {
  expect(String(Instant.EPOCH.plus({ days: 1, hours: 1 }))).toBe("1970-01-02T01:00:00.000Z");
  expect(String(Instant.EPOCH.minus(Hours.TWO))).toBe("1969-12-31T22:00:00.000Z");
  expect(new Duration({ weeks: 1, minutes: 1 }).getStandardMinutes()).toBe(10_081);
  expect(new Duration({ hours: 8 }).minus({ minutes: 30 }).getStandardMinutes()).toBe(450);
  expect(new Duration({ hours: 8 }).isLongerThan({ minutes: 479 })).toBe(true);
});

test("months and unknown keys throw", () => {
  expect(() => Instant.EPOCH.plus({ months: 1 })).toThrow(UnsupportedOperationError);
  expect(() => new Duration({ years: 1 })).toThrow(UnsupportedOperationError);
  expect(() => new Duration({ hour: 1 })).toThrow(TypeError);
});
