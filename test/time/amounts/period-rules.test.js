// A period's date units move the wall clock together, and a period between two values has one sign.

import fc from "fast-check";
import { expect, test } from "vitest";
import {
  DateTime,
  Days,
  Duration,
  Hours,
  LocalDate,
  Minutes,
  Months,
  Period,
  PeriodType,
  Seconds,
  Weeks,
  Years,
} from "zonetime";
import { CHRONOLOGIES, nearTransition } from "../../helpers/arbitraries.js";

const london = (text) => new DateTime(text, "Europe/London");

// London skipped 01:00 to 02:00 on 2024-03-31, and repeated it on 2024-10-27.
test.each([
  ["2024-03-24T01:30", "P1W1D", "2024-04-01T01:30"],
  ["2023-03-31T01:30", "P1Y1M", "2024-04-30T01:30"],
  ["2024-01-31T01:30", "P2M1D", "2024-04-01T01:30"],
  ["2024-03-24T01:30", "P1WT1H", "2024-03-31T03:30"],
  ["2024-02-29T12:00", "P1Y1M", "2025-03-28T12:00"],
  ["2024-10-27T01:30Z", "P1W-7D", "2024-10-27T01:30Z"],
])("%s plus %s is %s", (start, period, end) => {
  expect(london(start).plus(Period.parse(period))).toEqual(london(end));
  expect(london(start).minus(Period.parse(period).negated())).toEqual(london(end));
});

test.each([
  ["2024-03-24T01:30", "2024-04-01T01:30", "P1W1D"],
  ["2024-03-30T01:30", "2024-03-31T02:00", "PT23H30M"],
  ["2024-03-24T01:30", "2024-03-31T02:00", "P6DT23H30M"],
  ["2023-03-31T01:30", "2024-03-31T02:00", "P11M4W2DT23H30M"],
  ["2024-10-28T01:45", "2024-10-27T01:00Z", "PT-24H-45M"],
  ["2024-10-27T00:45Z", "2024-10-27T01:15Z", "PT30M"],
  ["2024-01-31T09:00", "2023-11-30T12:00", "P-1M-4W-2DT-21H"],
])("from %s to %s is %s", (start, end, period) => {
  expect(new Period(london(start), london(end)).toString()).toBe(period);
  expect(new Period(london(start), london(end).toInstant()).toString()).toBe(period);
});

test("weeks and days equal the same number of days", () => {
  const amount = fc.integer({ min: -9, max: 9 });
  fc.assert(
    fc.property(nearTransition, amount, amount, (middle, weeks, days) => {
      const start = middle.minusWeeks(weeks);
      return start.plus({ weeks, days }).equals(start.plusDays(weeks * 7 + days));
    }),
  );
});

const HOUR = 3_600_000;
const distance = fc
  .tuple(
    fc.constantFrom(0, 1, 7, 28, 30, 31, 61, 365, 366, 800),
    fc.integer({ min: -3 * HOUR, max: 3 * HOUR }),
    fc.constantFrom(-1, 1),
  )
  .map(([days, millis, sign]) => sign * (days * 24 * HOUR + millis));
const type = fc.constantFrom(
  ...["standard", "yearMonthDayTime", "yearWeekDayTime", "yearDayTime", "dayTime"].map((name) => PeriodType[name]()),
);

test("a period between two values has the sign of their order, and leads from one to the other", () => {
  fc.assert(
    fc.property(nearTransition, distance, type, fc.constantFrom(...CHRONOLOGIES), (near, millis, units, calendar) => {
      const one = near.withChronology(calendar.withZone(near.getZone()));
      return [
        [one, one.plus(millis)],
        [one.plus(millis), one],
      ].every(([start, end]) => {
        const period = new Period(start, end, units);
        return (
          period.getValues().every((amount) => amount * end.compareTo(start) >= 0) && start.plus(period).equals(end)
        );
      });
    }),
  );
});

test("the same holds for dates, at the ends of months", () => {
  const ends = [...Array(26).keys()].flatMap((months) =>
    [-3, -2, -1, 0].map((days) => new LocalDate(2023, 1, 1).plusMonths(months).plusDays(days)),
  );
  const faults = ends.flatMap((start) =>
    ends.filter((end) => {
      const period = new Period(start, end, PeriodType.yearMonthDay());
      return !start.plus(period).equals(end) || period.getValues().some((amount) => amount * end.compareTo(start) < 0);
    }),
  );
  expect(faults).toEqual([]);
});

// These are Joda-Time's answers.
test("the longest periods have an exact standard length", () => {
  expect(Days.MAX_VALUE.toStandardWeeks().getWeeks()).toBe(306_783_378);
  expect(Period.days(2_147_483_647).toStandardWeeks().getWeeks()).toBe(306_783_378);
  expect(Period.days(2_147_483_647).normalizedStandard().toString()).toBe("P306783378W1D");
  expect(Period.days(2_147_483_647).withMillis(-1).normalizedStandard().toString()).toBe("P306783378WT23H59M59.999S");
});

test.each([Years, Months, Weeks, Days, Hours, Minutes, Seconds])(
  "the factory of $name returns its constants",
  (type) => {
    const make = (amount) => type[type.name.toLowerCase()](amount);
    const { MIN_VALUE, MAX_VALUE, ...small } = type;
    for (const constant of Object.values(small)) expect(make(constant.getValue(0))).toBe(constant);
    expect([make(-(2 ** 31)), make(2 ** 31 - 1)]).toEqual([MIN_VALUE, MAX_VALUE]);
    expect(type.ONE.plus(1)).toBe(type.TWO);
    const amounts = [1, 256, 1024, 32_768, 2_147_483_646].flatMap((edge) => [-edge - 1, -edge, edge - 1, edge]);
    expect(amounts.map((amount) => make(amount).getValue(0))).toEqual(amounts);
  },
);

test.each([
  ["UP", [6, 3, 2, 2, 1, -1, -2, -2, -3, -6]],
  ["DOWN", [5, 2, 1, 1, 1, -1, -1, -1, -2, -5]],
  ["CEILING", [6, 3, 2, 2, 1, -1, -1, -1, -2, -5]],
  ["FLOOR", [5, 2, 1, 1, 1, -1, -2, -2, -3, -6]],
  ["HALF_UP", [6, 3, 2, 1, 1, -1, -1, -2, -3, -6]],
  ["HALF_DOWN", [5, 2, 2, 1, 1, -1, -1, -2, -2, -5]],
  ["HALF_EVEN", [6, 2, 2, 1, 1, -1, -1, -2, -2, -6]],
])("division rounds %s as Java does", (mode, quotients) => {
  const tenths = [55, 25, 16, 11, 10, -10, -11, -16, -25, -55];
  expect(tenths.map((millis) => Duration.millis(millis).dividedBy(10, mode).getMillis())).toEqual(quotients);
  expect(tenths.map((days) => Days.days(-days).dividedBy(-10, mode).getDays())).toEqual(quotients);
});

test("division refuses what it cannot do", () => {
  expect(Duration.millis(20).dividedBy(10, "UNNECESSARY").getMillis()).toBe(2);
  expect(Duration.millis(-1).dividedBy(10, "CEILING").getMillis()).toBe(0);
  expect(() => Duration.millis(21).dividedBy(10, "UNNECESSARY")).toThrow(/21 divided by 10 needs rounding/);
  expect(() => Duration.millis(21).dividedBy(0, "UP")).toThrow(/by zero/);
  expect(() => Duration.millis(21).dividedBy(10, "halfUp")).toThrow(/one of UP, DOWN/);
});

test("going back from 28 February, the years are taken before the months", () => {
  // Joda-Time's answer. As one count of months, the short month would complete a 37th.
  const period = new Period(new LocalDate(2023, 2, 28), new LocalDate(2020, 1, 31), PeriodType.yearMonthDay());
  expect(period.toString()).toBe("P-3Y-28D");
});
