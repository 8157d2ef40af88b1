import { describe, expect, test } from "vitest";
import {
  CopticChronology,
  DateTime,
  LocalDate,
  MonthDay,
  UnsupportedOperationError,
  WeekRule,
  YearMonth,
} from "zonetime";

test("quarters", () => {
  const months = [...Array(12).keys()].map((i) => i + 1);
  for (const make of [
    (m) => new YearMonth(2024, m),
    (m) => new MonthDay(m, 1),
    (m) => new LocalDate(2024, m, 28),
    (m) => new DateTime(2024, m, 1, 0, 0, "Asia/Tokyo"),
  ]) {
    expect(months.map((month) => make(month).getQuarterOfYear()).join("")).toBe("111222333444");
  }
  expect(() => new LocalDate(1740, 1, 1, CopticChronology.getInstanceUTC()).getQuarterOfYear()).toThrow(
    UnsupportedOperationError,
  );
});

describe("WeekRule", () => {
  test("numbers every week as counting from the first day does", () => {
    for (let firstDay = 1; firstDay <= 7; firstDay++) {
      for (const minDays of [1, 4, 7]) {
        const rule = WeekRule.of(firstDay, minDays);
        const faults = [];
        let [week, year] = [];
        for (
          let start = new LocalDate(2018, 12, 1).nextDayOfWeek(firstDay);
          start.getYear() < 2026;
          start = start.plusWeeks(1)
        ) {
          const days = [0, 1, 2, 3, 4, 5, 6].map((i) => start.plusDays(i));
          const newYear = days[6].getYear();
          if (newYear !== (year ?? 2018) && days.filter((day) => day.getYear() === newYear).length >= minDays)
            [week, year] = [0, newYear];
          week++;
          if (year) faults.push(...days.filter((day) => rule.getWeek(day) !== week || rule.getWeekyear(day) !== year));
        }
        expect([year, faults]).toEqual([expect.any(Number), []]);
      }
    }
  });

  // From CLDR's weekData.
  test.each([
    ["en-US", 7, 1],
    ["en", 7, 1],
    ["de", 1, 4],
    ["en-GB", 1, 4],
    ["pt-Latn-PT", 7, 4],
    ["ar-EG", 6, 1],
    ["es-419", 1, 1],
    ["de-u-fw-sat", 6, 4],
    ["en-US-u-nu-latn-rg-gbzzzz", 1, 4],
    ["en-US-u-ca-iso8601", 1, 4],
    ["de-x-u-fw-sat", 1, 4],
  ])("%s starts on day %i, and needs %i", (tag, firstDay, minDays) => {
    const rule = WeekRule.forLocale(tag);
    expect([rule.getFirstDayOfWeek(), rule.getMinimumDaysInFirstWeek()]).toEqual([firstDay, minDays]);
  });

  test("an instant has the week of its own zone", () => {
    const sunday = new DateTime(2024, 1, 7, 1, 0, "Asia/Tokyo");
    expect([sunday, sunday.toInstant()].map((value) => WeekRule.of(7, 1).getWeek(value))).toEqual([2, 1]);
  });

  test("is a value", () => {
    const rule = WeekRule.of(7, 1);
    expect(rule.toString()).toBe("WeekRule[Sunday,1]");
    expect(
      [WeekRule.forLocale("en-US"), WeekRule.of(7, 2), WeekRule.of(1, 1), `${rule}`].map((other) => rule.equals(other)),
    ).toEqual([true, false, false, false]);
    expect(rule.hashCode()).toBe(WeekRule.forLocale("en-US").hashCode());
  });

  test("bad arguments", () => {
    for (const args of [
      [0, 1],
      [8, 1],
      [1, 0],
      [1, 8],
    ])
      expect(() => WeekRule.of(...args)).toThrow(/from 1 to 7/);
    expect(() => WeekRule.forLocale("en_US")).toThrow(/not a BCP 47 locale/);
    expect(() => WeekRule.forLocale()).toThrow(TypeError);
    expect(() => WeekRule.of(1, 4).getWeek(new YearMonth(2024, 1))).toThrow("YearMonth 2024-01 has no date.");
  });
});
