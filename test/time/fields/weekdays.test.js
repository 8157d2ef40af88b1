// Expected values follow from the calendar, and from the transitions that zdump lists.

import { describe, expect, test } from "vitest";
import { DateTime, GJChronology, IllegalArgumentError, LocalDate } from "zonetime";

const london = (text) => new DateTime(text, "Europe/London");

describe("weekdays", () => {
  const monday = new LocalDate(2024, 1, 8);

  test.each([
    [1, 15, 8, 1, 8],
    [2, 9, 9, 2, 2],
    [7, 14, 14, 7, 7],
  ])("weekday %i from Monday 8 January", (day, ...days) => {
    const orSame = { orSame: true };
    const found = [
      monday.nextDayOfWeek(day),
      monday.nextDayOfWeek(day, orSame),
      monday.previousDayOfWeek(day, {}),
      monday.previousDayOfWeek(day, orSame),
    ];
    expect(found).toEqual(days.map((dayOfMonth) => new LocalDate(2024, 1, dayOfMonth)));
  });

  test("it is one jump", () => {
    expect(london("2024-03-29T01:30").nextDayOfWeek(1)).toEqual(london("2024-04-01T01:30"));
    expect(london("2024-03-01T01:30").withDayOfWeekInMonth(-1, 7)).toEqual(london("2024-03-31T02:30"));
  });

  test.each([
    ["2024-02-10", 1, 4, "2024-02-01"],
    ["2024-02-10", 5, 4, "2024-02-29"],
    ["2024-02-10", -5, 4, "2024-02-01"],
    ["2024-02-10", -1, 5, "2024-02-23"],
    ["2024-12-10", -1, 2, "2024-12-31"],
    ["2024-12-10", -1, 3, "2024-12-25"],
  ])("in the month of %s, number %i of weekday %i is %s", (date, n, day, expected) => {
    expect(LocalDate.parse(date).withDayOfWeekInMonth(n, day).toString()).toBe(expected);
  });

  test("a month that a cutover shortened has fewer", () => {
    const october = new LocalDate(1582, 10, 1, GJChronology.getInstanceUTC());
    expect(october.withDayOfWeekInMonth(2, 1).toString()).toBe("1582-10-18");
    expect(() => october.withDayOfWeekInMonth(4, 1)).toThrow(IllegalArgumentError);
  });

  test("bad arguments", () => {
    for (const n of [0, 6, -6])
      expect(() => monday.withDayOfWeekInMonth(n, 1)).toThrow(
        `2024-01 has 5 Mondays, so n must be 1 to 5 or -1 to -5, not ${n}.`,
      );
    for (const day of [0, 8]) expect(() => monday.nextDayOfWeek(day)).toThrow(/dayOfWeek must be from 1 to 7/);
    for (const options of [{ same: true }, { orSame: 1 }, true])
      expect(() => monday.nextDayOfWeek(1, options)).toThrow(TypeError);
  });
});
