// Expected values follow from the calendar, and from the transitions that zdump lists.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  CopticChronology,
  DateTime,
  GJChronology,
  IllegalArgumentError,
  IllegalFieldValueError,
  IllegalInstantError,
  JulianChronology,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  UnsupportedOperationError,
  WeekRule,
  YearMonth,
} from "zonetime";
import { nearTransition } from "../../helpers/arbitraries.js";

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

describe("withTimeAtEndOfDay", () => {
  test.each([
    ["America/Santiago", "2024-04-06T12:00", "2024-04-06T23:59:59.999-04:00"],
    ["America/St_Johns", "2010-11-06T12:00", "2010-11-06T23:59:59.999-03:30"],
    ["America/Nuuk", "2024-03-30T12:00", "2024-03-30T22:59:59.999-02:00"],
    ["Pacific/Apia", "2011-12-29T12:00", "2011-12-29T23:59:59.999-10:00"],
  ])("in %s", (zone, text, end) => expect(new DateTime(text, zone).withTimeAtEndOfDay().toString()).toBe(end));

  test("of a local value", () => {
    expect(new LocalDateTime(2024, 1, 5, 3, 4).withTimeAtEndOfDay().toString()).toBe("2024-01-05T23:59:59.999");
  });

  test("has the date, is not before the value, and is followed by another date", () => {
    fc.assert(
      fc.property(nearTransition, (value) => {
        const [end, date] = [value.withTimeAtEndOfDay(), value.toLocalDate()];
        return end >= value && end.toLocalDate().equals(date) && !end.plusMillis(1).toLocalDate().equals(date);
      }),
    );
  });
});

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
