// Expected values follow from the calendar, and from the transitions that zdump lists.

import { describe, expect, test } from "vitest";
import {
  DateTime,
  GJChronology,
  IllegalFieldValueError,
  IllegalInstantError,
  JulianChronology,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  YearMonth,
} from "zonetime";

const london = (text) => new DateTime(text, "Europe/London");
const russia = GJChronology.getInstance("UTC", Date.UTC(1918, 1, 14));

describe("withFields", () => {
  test("passes no gap on the way", () => {
    expect(london("2024-03-15T01:30").withFields({ dayOfMonth: 31, monthOfYear: 5 })).toEqual(
      london("2024-05-31T01:30"),
    );
  });

  test.each([
    [new LocalDateTime(2024, 1, 31, 1, 2, 3, 4), { year: 2023, monthOfYear: 2 }, "2023-02-28T01:02:03.004"],
    [
      new LocalDateTime(2024, 1, 31, 1, 2, 3, 4),
      { hourOfDay: 5, minuteOfHour: 6, secondOfMinute: 7, millisOfSecond: 8 },
      "2024-01-31T05:06:07.008",
    ],
    [new LocalDate(2024, 2, 29), { year: 2023 }, "2023-02-28"],
    [new LocalDate(2024, 2, 29), { dayOfMonth: 3, year: undefined }, "2024-02-03"],
    [new LocalDate(-5, 2, 3, JulianChronology.getInstanceUTC()), { dayOfMonth: 4 }, "-0005-02-04"],
    [new LocalTime(10, 20), { secondOfMinute: 30 }, "10:20:30.000"],
    [new YearMonth(2024, 1), { year: 2020, monthOfYear: 12 }, "2020-12"],
    [new YearMonth(1918, 5, russia), { monthOfYear: 2 }, "1918-02"],
    [new MonthDay(1, 31), { monthOfYear: 2 }, "--02-29"],
  ])("%s with %j is %s", (value, fields, text) => expect(value.withFields(fields).toString()).toBe(text));

  test("keeps the offset in an overlap and moves forward in a gap, unless told otherwise", () => {
    expect(london("2024-10-27T12:30").withFields({ hourOfDay: 1 })).toEqual(london("2024-10-27T01:30Z"));
    expect(london("2024-10-27T12:30").withFields({ hourOfDay: 1 }, { disambiguation: "earlier" })).toEqual(
      london("2024-10-27T00:30Z"),
    );
    expect(london("2024-03-31T12:30").withFields({ hourOfDay: 1 })).toEqual(london("2024-03-31T02:30"));
    expect(() => london("2024-03-31T12:30").withFields({ hourOfDay: 1 }, { disambiguation: "reject" })).toThrow(
      IllegalInstantError,
    );
  });

  test("refuses a day that the month lacks, and a field that the value lacks", () => {
    const date = new LocalDate(2024, 1, 31);
    expect(() => date.withFields({ monthOfYear: 2, dayOfMonth: 30 })).toThrow(IllegalFieldValueError);
    expect(() => date.withFields({ monthOfYear: 13 })).toThrow(/monthOfYear must be from 1 to 12/);
    expect(() => date.withFields({ month: 2 })).toThrow(/one of year, monthOfYear, dayOfMonth, not "month"/);
    for (const fields of [{ hourOfDay: 1 }, { year: null }, "2024", undefined])
      expect(() => date.withFields(fields)).toThrow(TypeError);
    expect(() => new LocalTime(1, 2).withFields({ year: 1 })).toThrow(TypeError);
  });
});

test("a YearMonth moves by number across a cutover that skipped the 1st", () => {
  const may = new YearMonth(1918, 5, russia);
  expect(
    [may.withMonthOfYear(2), may.minusMonths(3), may.minusMonths(4), may.withYear(1917), may.plusYears(1)].join(),
  ).toBe("1918-02,1918-02,1918-01,1917-05,1919-05");
});
