// `withFields` sets a local value's fields together, and asks the zone once. The changes of the clocks are zdump's.

import { expect, test } from "vitest";
import { DateTime, IllegalFieldValueError, LocalDate, LocalDateTime, LocalTime, MonthDay, YearMonth } from "zonetime";

const london = (text) => new DateTime(text, "Europe/London");

test("a gap on the way leaves no trace", () => {
  // Set one by one, the month would lead to 01:30 on 31 March 2024, which London skipped.
  const base = london("2024-01-31T01:30");
  const values = [
    base.withFields(new LocalDate(2024, 3, 15)),
    base.withFields(new MonthDay(3, 15)),
    base.withFields(new LocalDateTime(2024, 3, 15, 1, 30)),
    new LocalDate(2024, 3, 15).toDateTime(base),
    london("2023-03-31T01:30").withFields(new LocalDate(2024, 3, 15)),
  ];
  expect(values.map(String)).toEqual(Array(5).fill("2024-03-15T01:30:00.000Z"));
  expect(String(london("2023-03-31T01:30").withFields(new YearMonth(2024, 5)))).toBe("2024-05-31T01:30:00.000+01:00");
});

test("nor does a day on the way that the zone skipped", () => {
  const value = new DateTime("2011-11-30T12:00", "Pacific/Apia").withFields(new LocalDate(2011, 12, 15));
  expect(String(value)).toBe("2011-12-15T12:00:00.000-10:00");
});

test("a date or a time that the zone skipped throws, but a time that was not given moves forward", () => {
  const apia = new DateTime("2011-11-15T12:00", "Pacific/Apia");
  expect(() => apia.withFields(new LocalDate(2011, 12, 30))).toThrow(IllegalFieldValueError);
  expect(() => london("2024-03-31T12:00").withFields(new LocalTime(1, 30))).toThrow("does not exist in Europe/London");
  expect(String(london("2024-01-31T01:30").withFields(new LocalDate(2024, 3, 31)))).toBe(
    "2024-03-31T02:30:00.000+01:00",
  );
});

test("a disambiguation chooses a side, and without one the offset stays", () => {
  const at0130 = (text, disambiguation) => String(london(text).withFields(new LocalTime(1, 30), { disambiguation }));
  expect(at0130("2024-10-27T05:00", "earlier")).toBe("2024-10-27T01:30:00.000+01:00");
  expect(at0130("2024-10-27T05:00")).toBe("2024-10-27T01:30:00.000Z");
  expect(at0130("2024-03-31T05:00", "later")).toBe("2024-03-31T02:30:00.000+01:00");
});
