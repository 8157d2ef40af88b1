// Expected dates come from ICU's Persian calendar, through Intl, and from the 33-year rule.

import { expect, test } from "vitest";
import { DateTime, IllegalArgumentError, LocalDate, MonthDay, PersianChronology, Years } from "zonetime";

const persian = PersianChronology.getInstanceUTC();
const date = (year, month, day) => new LocalDate(year, month, day, persian);

test("dates from year 1 to 1501 are those of Intl", () => {
  const format = new Intl.DateTimeFormat("en-u-ca-persian", { timeZone: "UTC" });
  const fieldsOf = (millis) => {
    const parts = format.formatToParts(millis);
    return ["year", "month", "day"].map((type) => Number(parts.find((part) => part.type === type).value));
  };
  const wrong = [];
  for (
    let day = Date.UTC(622, 2, 21) / 864e5;
    day < Date.UTC(2123, 0) / 864e5;
    day += day > 19_000 && day < 21_000 ? 1 : 97
  ) {
    const fields = fieldsOf(day * 864e5);
    const agrees = String(new LocalDate(day * 864e5, persian).getValues()) === String(fields);
    if (!agrees || date(...fields).toEpochDay() !== day) wrong.push(day);
  }
  expect(wrong).toEqual([]);
});

test("every year has the length that the rule gives it, and its last day leads to the next year", () => {
  for (let year = 1; year <= 3000; year++) {
    const isLeap = (25 * year + 11) % 33 < 8;
    const last = date(year + 1, 1, 1).minusDays(1);
    expect([last.getValues(), last.getDayOfYear(), last.dayOfMonth().isLeap()]).toEqual([
      [year, 12, isLeap ? 30 : 29],
      isLeap ? 366 : 365,
      isLeap,
    ]);
  }
});

test("there is no date before year 1", () => {
  expect(() => date(1, 1, 1).minusDays(1)).toThrow(IllegalArgumentError);
});

test("month ends clamp, and a year from the leap day ends where plusYears does", () => {
  expect([date(1403, 6, 31).plusMonths(1), date(1403, 12, 30).plusYears(1)].map(String)).toEqual([
    "1403-07-30",
    "1404-12-29",
  ]);
  expect(Years.yearsBetween(date(1403, 12, 30), date(1404, 12, 29)).getYears()).toBe(1);
  expect(String(new MonthDay(12, 30, persian).plusDays(1))).toBe("--01-01");
});

test("a pattern and toLocaleString name the month", () => {
  expect(date(1403, 1, 1).toString("d MMMM yyyy G")).toBe("1 Farvardin 1403 AP");
  expect(date(1403, 1, 1).toLocaleString("en", { month: "long" })).toBe("Farvardin");
});

test("JSON has the ISO date and the calendar's ID", () => {
  const nowruz = new DateTime(1405, 1, 1, 9, 0, PersianChronology.getInstance("Asia/Tehran"));
  expect(nowruz.toJSON()).toBe("2026-03-21T09:00:00.000+03:30[Asia/Tehran][u-ca=persian]");
  expect(DateTime.parse(nowruz.toJSON())).toEqual(nowruz);
});
