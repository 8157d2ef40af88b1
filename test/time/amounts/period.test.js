// Expected values are Joda-Time's.

import { expect, test } from "vitest";
import {
  ArithmeticError,
  DateTime,
  DateTimeZone,
  Days,
  Duration,
  DurationFieldType,
  Hours,
  IllegalArgumentError,
  Interval,
  ISOChronology,
  LocalDate,
  LocalTime,
  Months,
  ParseError,
  Period,
  PeriodType,
  UnsupportedOperationError,
  Weeks,
} from "zonetime";

// Milliseconds with a type are divided in the default zone.
DateTimeZone.setDefault("America/Los_Angeles");

const start = new DateTime(2026, 3, 28, 9, 0, "Europe/London");
const day = Duration.standardDays(1);
const timeOnly = new Period(0, PeriodType.time());

test.each([
  ["PT0S", () => new Period()],
  ["PT1H2M3.004S", () => new Period(1, 2, 3, 4)],
  ["P1DT2H", () => new Period({ days: 1, hours: 2 })],
  ["PT1111H6M40S", () => new Period(4e9)],
  ["P6W4DT7H6M40S", () => new Period(4e9, ISOChronology.getInstanceUTC())],
  ["PT1111H6M40S", () => new Period(4e9, PeriodType.standard(), ISOChronology.getInstance("Europe/London"))],
  ["P1DT1H", () => new Period(start, day)],
  ["P1D", () => new Period(day, start)],
  ["PT23H", () => new Period(new Interval(start, Period.days(1)), PeriodType.time())],
  ["P1D", () => new Period(start.getMillis(), start.plusDays(1).getMillis(), start.getChronology())],
  ["P2Y-2M3D", () => Period.fieldDifference(new LocalDate(2005, 6, 9), new LocalDate(2007, 4, 12))],
  ["P1Y5D", () => Period.parse("P1Y2D").withFields({ days: 5 })],
  ["P0D", () => new Period(0, PeriodType.yearMonthDay())],
  // 168 + 10 hours, less 22 minutes, is 177.6 hours.
  ["PT-177H", () => new Period({ weeks: -1, hours: -10, minutes: 22 }).toStandardHours()],
  ["P0D", () => new Period({ days: 1, minutes: -1 }).toStandardDays()],
  ["P0W", () => new Period({ weeks: 1, days: -6 }).toStandardWeeks()],
  ["P1M", () => Months.monthsBetween(new LocalDate(2024, 1, 31), new LocalDate(2024, 2, 29))],
  ["P-3D", () => Days.SEVEN.negated().dividedBy(2)],
  ["PT336H", () => Weeks.TWO.toStandardHours()],
  ["PT25H", () => Hours.ONE.plus(day.toStandardHours())],
  ["PT82800S", () => Period.days(1).toDurationFrom(start)],
])("%s from %s", (expected, make) => {
  expect(String(make())).toBe(expected);
});

test.each([
  [TypeError, () => new Period(1, 2, 3)],
  [TypeError, () => new Period(undefined)],
  [TypeError, () => new Period({ day: 1 })],
  [TypeError, () => Days.ONE.plus(Hours.ONE)],
  [ParseError, () => Period.parse("P1.5M")],
  [ParseError, () => Period.parse("P1D1Y")],
  [ParseError, () => Period.parse("P1DT")],
  [ParseError, () => Period.parse("")],
  [ParseError, () => Duration.parse("P1M")],
  [IllegalArgumentError, () => Days.parseDays("P1W")],
  [IllegalArgumentError, () => new Period(new LocalDate(2005, 6, 9), new LocalTime(1, 1))],
  [IllegalArgumentError, () => timeOnly.withField(DurationFieldType.days(), 1)],
  [UnsupportedOperationError, () => timeOnly.plusDays(1)],
  [UnsupportedOperationError, () => Period.months(1).toStandardDuration()],
  [ArithmeticError, () => Period.days(2 ** 31)],
  [ArithmeticError, () => Days.MIN_VALUE.negated()],
  [ArithmeticError, () => day.dividedBy(0)],
])("throws %o for %s", (type, action) => {
  expect(action).toThrow(type);
});

test("single-field periods equal their constants", () => {
  expect([Days.days(1), Hours.hours(0)]).toEqual([Days.ONE, Hours.ZERO]);
});
