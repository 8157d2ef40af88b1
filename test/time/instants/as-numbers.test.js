// What JavaScript itself, and tools that know only Date, make of a value.

import { describe, expect, test } from "vitest";
import * as zonetime from "zonetime";

const { DateTime, DateTimeZone, Instant, LocalDate, LocalDateTime, LocalTime, MonthDay, YearMonth } = zonetime;

describe.each([
  [new LocalDate(999, 1, 15), new LocalDate(10_000, 1, 1), "0999-01-15"],
  [new LocalDateTime(1969, 1, 15, 9, 0), new LocalDateTime(1969, 1, 15, 9, 0, 0, 1), "1969-01-15T09:00:00.000"],
  [new LocalTime(9, 0), new LocalTime(10, 0), "09:00:00.000"],
  [new YearMonth(2027, 9), new YearMonth(2027, 10), "2027-09"],
  [new MonthDay(2, 29), new MonthDay(3, 1), "--02-29"],
])("the local value %s", (earlier, later, text) => {
  test("works with < and >, and joins a string", () => {
    expect([earlier < later, earlier > later, earlier >= earlier, "Due " + earlier]).toEqual([
      true,
      false,
      true,
      `Due ${text}`,
    ]);
  });

  test("is no number", () => {
    const uses = [
      () => new Intl.DateTimeFormat("en").format(earlier),
      () => Math.max(earlier, later),
      () => [later, earlier].sort((a, b) => a - b),
      () => +earlier,
    ];
    for (const use of uses) expect(use).toThrow(TypeError);
  });
});

test("an instant is its milliseconds", () => {
  expect([+new Instant(5), new DateTime(7, "Asia/Tokyo") - new Instant(5)]).toEqual([5, 2]);
});

test("new Date(dateTime) is the right instant, or invalid", () => {
  const names = ["ISO", "Buddhist", "Coptic", "Ethiopic", "GJ", "Gregorian", "Islamic", "Julian", "Persian"];
  const zones = ["UTC", "Asia/Tokyo", "Africa/Monrovia", "+05:30", DateTimeZone.forOffsetMillis(-1500)];
  const misread = [];
  for (const name of names) {
    const years = name === "ISO" ? [-20_000, -2000, -1, 0, 1, 12, 99, 999, 1970, 2027, 12_345] : [1000, 1970, 2027];
    for (const [zone, year] of zones.flatMap((each) => years.map((number) => [each, number]))) {
      const millis = new Date(86_400_000 * 40).setUTCFullYear(year);
      const value = new DateTime(millis, zonetime[`${name}Chronology`].getInstance(zone));
      if (![millis, NaN].includes(new Date(value).getTime())) misread.push(value.toJSON());
    }
  }
  expect(misread).toEqual([]);
  expect(new Date(new DateTime(5, "Asia/Tokyo")).getTime()).toBe(5);
  expect(new Date(new DateTime(5, "floating")).getTime()).toBe(NaN);
});

test("+ gives the stored form of a value in another calendar, and a template its own text", () => {
  const value = new DateTime(0, zonetime.BuddhistChronology.getInstanceUTC());
  expect(["" + value, `${value}`]).toEqual(["1970-01-01T00:00:00.000Z[u-ca=buddhist]", "2513-01-01T00:00:00.000Z"]);
});

// Moment reads an object's own `date`, in any case, as a day of the month. Without one it would give today.
test.each([
  new Instant(0),
  new DateTime(0, 1, 1, 0, 0, "UTC"),
  new LocalDate(-1, 12, 31),
  new LocalDateTime(0, 1, 1, 0, 0),
  new LocalTime(9, 0),
  new YearMonth(0, 1),
  new MonthDay(1, 1),
  zonetime.Weeks.ONE,
  zonetime.Duration.ZERO,
])("%s has a date that Moment finds invalid", (value) => {
  const { DATE: date } = { ...value };
  expect(date < 1 || date > 31).toBe(true);
});
