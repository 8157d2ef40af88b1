import { afterEach, expect, test } from "vitest";
import { DateTime, DateTimeUtils, DateTimeZone, Instant, LocalDate, RelativeTimeFormat } from "zonetime";
import { resetSettings } from "../every-member/watch.js";

const base = new DateTime(2027, 1, 15, 9, 0, "Europe/Paris");
const english = RelativeTimeFormat.getInstance();
const nearest = english.withRounding("HALF_UP");

afterEach(() => resetSettings());

test.each(["second", "minute", "hour", "day", "week", "month", "year"])(
  "5 ms short of a %s carries, both ways",
  (unit) => {
    const period = { [`${unit}s`]: 1 };
    expect(nearest.print(base.plus(period).minusMillis(5), base)).toBe(`in 1 ${unit}`);
    expect(nearest.print(base.minus(period).plusMillis(5), base)).toBe(`1 ${unit} ago`);
  },
);

test.each([
  ["HALF_UP", { millis: 499 }, "now"],
  ["HALF_UP", { days: 10, hours: 12 }, "in 2 weeks"],
  ["HALF_UP", { days: 30 }, "in 4 weeks"],
  ["HALF_UP", { months: 1, days: 14 }, "in 2 months"],
  ["HALF_UP", { months: 1, days: 13, hours: 23 }, "in 1 month"],
  ["HALF_DOWN", { minutes: 90 }, "in 1 hour"],
  ["HALF_EVEN", { minutes: 90 }, "in 2 hours"],
  ["HALF_EVEN", { minutes: -150 }, "2 hours ago"],
  ["UP", { days: 28, millis: 1 }, "in 1 month"],
  ["UP", { hours: 2 }, "in 2 hours"],
  ["CEILING", { minutes: -61 }, "1 hour ago"],
  ["FLOOR", { minutes: -61 }, "2 hours ago"],
  ["DOWN", { minutes: 119 }, "in 1 hour"],
])("%s makes %j %s", (mode, period, text) => {
  expect(english.withRounding(mode).print(base.plus(period), base)).toBe(text);
});

test.each([["2027-03-27T09:00"], ["2027-10-30T09:00"]])("a day of 23 or 25 hours from %s is a day", (text) => {
  const start = new DateTime(text, "Europe/Paris");
  expect(nearest.print(start.plusDays(1).minusMinutes(5), start)).toBe("in 1 day");
});

test("dates are rounded too, and a bad mode is refused", () => {
  expect(nearest.printDate(new LocalDate(2027, 1, 28), base)).toBe("in 2 weeks");
  expect(() => english.withRounding("halfExpand")).toThrow("A rounding mode must be one of");
  expect(() => english.withRounding("UNNECESSARY").print(base.plusMinutes(61), base)).toThrow("needs rounding");
});

test("an Instant has no zone, so its date is the one in the other side's zone or the default one", () => {
  DateTimeZone.setDefault("America/Los_Angeles");
  // It is 19:00 on the 22nd there, and 12:00 on the 23rd in Tokyo.
  const [now, morning] = [Instant.parse("2026-12-23T03:00Z"), Instant.parse("2026-12-22T14:30Z")];
  DateTimeUtils.setCurrentMillisFixed(now.getMillis());
  const pairs = [[morning], [morning, now], [now, new LocalDate(2026, 12, 22)], [new LocalDate(2026, 12, 22), now]];
  expect(pairs.map((pair) => english.printDate(...pair))).toEqual(Array(4).fill("today"));
  expect(english.printDate(morning.toDateTime("Asia/Tokyo"), now)).toBe("yesterday");
  expect(english.printDate(morning, now.toDateTime("Asia/Tokyo"))).toBe("yesterday");
});
