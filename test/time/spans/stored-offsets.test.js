import { afterEach, expect, test } from "vitest";
import { DateTime, DateTimeUtils, Interval, ZoneInfoDateTimeZone } from "zonetime";

afterEach(() => DateTimeUtils.setCurrentMillisSystem());

test("an interval's stored form names even a bare offset", () => {
  expect(new Interval(0, 0, "+01:00").toJSON().split("/")).toEqual(
    Array(2).fill("1970-01-01T01:00:00.000+01:00[+01:00]"),
  );
  const dayAhead = ZoneInfoDateTimeZone.fromPosix("FAR-24");
  expect(new Interval(0, 0, dayAhead).toJSON().split("/")).toEqual(Array(2).fill("1970-01-01T00:00:00.000Z[UTC]"));
  expect(new DateTime(0, dayAhead).toJSON()).toBe("1970-01-01T00:00:00.000Z");
});
