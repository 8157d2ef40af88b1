// Words are CLDR's.

import { afterEach, beforeAll, expect, test } from "vitest";
import {
  DateTime,
  DateTimeUtils,
  DateTimeZone,
  IllegalArgumentError,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Period,
  RelativeTimeFormat,
  YearMonth,
} from "zonetime";

const english = RelativeTimeFormat.getInstance();
const base = new DateTime(2023, 2, 1, 9, 0, "Europe/London");
beforeAll(() => DateTimeZone.setDefault("Asia/Tokyo"));
afterEach(() => DateTimeUtils.setCurrentMillisSystem());

test.each([
  ["PT1S", "1 second"],
  ["PT59.999S", "59 seconds"],
  ["PT1M", "1 minute"],
  ["PT59M59S", "59 minutes"],
  ["PT1H", "1 hour"],
  ["PT23H59M", "23 hours"],
  ["P1D", "1 day"],
  ["P6DT23H", "6 days"],
  ["P7D", "1 week"],
  ["P27D", "3 weeks"],
  ["P1M", "1 month"],
  ["P11M27D", "11 months"],
  ["P1Y", "1 year"],
  ["P30Y11M", "30 years"],
])("%s is %s", (text, words) => {
  const period = Period.parse(text);
  for (const format of [english, RelativeTimeFormat.getInstance("en-CA")]) {
    expect([format.print(base.plus(period), base), format.print(base.minus(period), base)]).toEqual([
      `in ${words}`,
      `${words} ago`,
    ]);
  }
});

test("under a second is now", () => {
  expect([english.print(base.minusMillis(999), base), RelativeTimeFormat.getInstance("de").print(base, base)]).toEqual([
    "now",
    "jetzt",
  ]);
});

test("days follow the base's clocks", () => {
  const [spring, autumn] = [
    new DateTime(2024, 3, 30, 9, 0, "Europe/London"),
    new DateTime(2024, 10, 26, 9, 0, "Europe/London"),
  ];
  expect(english.print(spring.plusHours(23), spring)).toBe("in 1 day");
  expect(english.print(spring.plusHours(23).toDate(), spring)).toBe("in 1 day");
  expect(english.print(spring.plusHours(23), spring.withZone("UTC"))).toBe("in 23 hours");
  expect(english.print(autumn.plusHours(24), autumn)).toBe("in 24 hours");
});

test("an hour is an hour where a whole day was skipped", () => {
  const before = new DateTime(2011, 12, 29, 23, 30, "Pacific/Apia");
  expect([english.print(before.plusHours(1), before), english.print(before, before.plusHours(1))]).toEqual([
    "in 1 hour",
    "1 hour ago",
  ]);
});

test.each([
  [{ hours: 14 }, "today", "heute"],
  [{ hours: 15 }, "tomorrow", "morgen"],
  [{ hours: -10 }, "yesterday", "gestern"],
  [{ hours: -34 }, "2 days ago", "vorgestern"],
  [{ days: 3 }, "in 3 days", "in 3 Tagen"],
  [{ days: 7 }, "in 1 week", "in 1 Woche"],
  [{ days: 27, hours: 15 }, "in 1 month", "in 1 Monat"],
  [{ years: -1 }, "1 year ago", "vor 1 Jahr"],
])("by dates, %j is %s", (period, ...expected) => {
  const value = base.plus(period).withZone("Pacific/Kiritimati");
  expect([undefined, "de"].map((locale) => RelativeTimeFormat.getInstance(locale).printDate(value, base))).toEqual(
    expected,
  );
});

test("local values are taken as they stand", () => {
  const date = new LocalDate(2023, 2, 2);
  expect([english.print(date, date), english.print(LocalTime.MIDNIGHT, LocalTime.MIDNIGHT)]).toEqual(["today", "now"]);
  expect(english.print(date, date.plusDays(2))).toBe("2 days ago");
  expect(english.print(new LocalTime(9, 0), new LocalTime(8, 30))).toBe("in 30 minutes");
  expect([english.printDate(date, base), english.printDate(base, date)]).toEqual(["tomorrow", "yesterday"]);
});

test("without a base it is the present", () => {
  // In Tokyo this is 05:00 on the 2nd.
  DateTimeUtils.setCurrentMillisFixed(base.plusHours(11).getMillis());
  expect([english.print(base), english.print(base.getMillis())]).toEqual(["11 hours ago", "11 hours ago"]);
  expect([english.printDate(base), english.printDate(base.toDate()), english.printDate(base.toLocalDate())]).toEqual([
    "today",
    "yesterday",
    "yesterday",
  ]);
  const locals = [new LocalDate(2023, 2, 3), new LocalDateTime(2023, 2, 2, 7, 0), new YearMonth(2023, 3)];
  expect(locals.map((local) => english.print(local))).toEqual(["in 1 day", "in 2 hours", "in 1 month"]);
});

test("bad arguments are refused", () => {
  expect(() => english.print(new LocalDate(2023, 2, 2), base)).toThrow("Both ends must be instants, or local values");
  expect(() => english.printDate(new LocalTime(9, 0), base)).toThrow("has no whole date");
  expect(() => english.printDate(base, new YearMonth(2023, 1))).toThrow("has no whole date");
  expect(() => english.print()).toThrow(TypeError);
  expect(() => english.printDate()).toThrow(TypeError);
  expect(() => RelativeTimeFormat.getInstance("de_DE")).toThrow(IllegalArgumentError);
  expect(() => RelativeTimeFormat.getInstance(5)).toThrow("locale must be a string");
});

test("it is frozen, and equal to one made alike", () => {
  expect(Object.isFrozen(english)).toBe(true);
  expect(RelativeTimeFormat.getInstance("en")).toEqual(english);
  expect(RelativeTimeFormat.getInstance("de")).not.toEqual(english);
});

// London's clocks went from 01:00 to 02:00 on 31 March 2024, and from 02:00 back to 01:00 on 27 October.
test.each([
  ["2024-03-30T01:30Z", "2024-03-31T02:00+01:00", "23 hours"],
  ["2024-03-30T01:30Z", "2024-03-31T02:30+01:00", "1 day"],
  ["2024-03-24T01:30Z", "2024-03-31T02:00+01:00", "6 days"],
  ["2023-03-31T01:30+01:00", "2024-03-31T02:00+01:00", "11 months"],
  ["2024-10-26T01:30+01:00", "2024-10-27T01:10+01:00", "23 hours"],
  ["2024-10-26T01:30+01:00", "2024-10-27T01:10Z", "1 day"],
  ["2024-09-27T01:30+01:00", "2024-10-27T01:10Z", "1 month"],
])("from %s to %s in London, as many units count as can be added: %s", (from, to, words) => {
  const [start, end] = [from, to].map((text) => new DateTime(text, "Europe/London"));
  expect([english.print(end, start), english.print(end.toInstant(), start)]).toEqual([`in ${words}`, `in ${words}`]);
  expect(english.print(start, end)).toBe(`${words} ago`);
});
