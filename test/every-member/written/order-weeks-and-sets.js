// The abilities that Joda-Time lacks. 2024-03-09 is a Saturday.

import { expect } from "vitest";
import * as zonetime from "zonetime";
import { expectation, forEachClass } from "./expectation.js";

const { DateTime, DateTimeComparator, Days, Duration, DurationFieldType, Instant, Interval, IntervalSet } = zonetime;
const { ISOChronology, LocalDate, LocalDateTime, LocalTime, MonthDay, WeekRule, YearMonth } = zonetime;

/** Each gives values that rise with a number. */
const ORDERED = {
  DateTime: (n) => new DateTime(n),
  Instant: (n) => new Instant(n),
  LocalDate: (n) => new LocalDate(2024, 3, n),
  LocalDateTime: (n) => new LocalDateTime(2024, 3, 9, n, 0),
  LocalTime: (n) => new LocalTime(n, 0),
  YearMonth: (n) => new YearMonth(2024, n),
  MonthDay: (n) => new MonthDay(3, n),
  Duration: (n) => new Duration(n),
  SingleFieldPeriod: (n) => Days.days(n),
};

const WITH_DATE = { DateTime, LocalDate, LocalDateTime };

const setOf = (...ends) => IntervalSet.of(ends.map(([start, end]) => new Interval(start, end, "UTC")));
const endsOf = (set) => [...set].map((each) => `${each.getStartMillis()}-${each.getEndMillis()}`).join(" ");

export default [
  ...forEachClass(ORDERED, ".compare .min .max", (make, name) => {
    const { compare, min, max } = zonetime[name] ?? Days;
    const values = [2, 3, 1, 2].map(make);
    expect(values.map((value) => compare(value, make(2)))).toEqual([0, 1, -1, 0]);
    expect([min(...values), max(...values)]).toEqual([make(1), make(3)]);
  }),
  ...forEachClass({ ...WITH_DATE, YearMonth, MonthDay }, "#getQuarterOfYear", (Class) => {
    const quarterOf = (month) => Class.parse(`2024-${month}-09`).getQuarterOfYear();
    expect(["01", "03", "04", "09", "10", "12"].map(quarterOf)).toEqual([1, 1, 2, 3, 4, 4]);
  }),
  ...forEachClass(WITH_DATE, "#nextDayOfWeek #previousDayOfWeek #withDayOfWeekInMonth", (Class) => {
    const value = Class.parse("2024-03-09");
    const days = (...values) => values.map((each) => each.getDayOfMonth());
    const orSame = { orSame: true };
    expect(days(value.nextDayOfWeek(1), value.nextDayOfWeek(6), value.nextDayOfWeek(6, orSame))).toEqual([11, 16, 9]);
    expect(days(value.previousDayOfWeek(7), value.previousDayOfWeek(6), value.previousDayOfWeek(6, orSame))).toEqual([
      3, 2, 9,
    ]);
    expect(days(value.withDayOfWeekInMonth(1, 5), value.withDayOfWeekInMonth(-1, 7))).toEqual([1, 31]);
  }),
  ...forEachClass({ DateTime, LocalDateTime }, "#withTimeAtEndOfDay", (Class) => {
    expect(String(Class.parse("2024-03-09T10:00").withTimeAtEndOfDay())).toMatch(/^2024-03-09T23:59:59\.999/);
  }),
  expectation("DateTimeComparator", "#compare", () => {
    const times = ["2024-03-09T10:00Z", "2024-03-08T11:00Z"].map((text) => DateTime.parse(text));
    expect(DateTimeComparator.getInstance().compare(...times)).toBe(1);
    expect(DateTimeComparator.getTimeOnlyInstance().compare(...times)).toBe(-1);
    expect(DateTimeComparator.getDateOnlyInstance().compare(times[0], times[0].plusHours(1))).toBe(0);
  }),
  expectation("DateTimeField", "#addWrapPartial", () => {
    const months = ISOChronology.getInstanceUTC().monthOfYear();
    expect(months.addWrapPartial(new MonthDay(12, 31), 0, [12, 31], 2)).toEqual([2, 29]);
  }),
  expectation("Interval", "#lengthIn", () => {
    const shortDay = new LocalDate(2024, 3, 31).toInterval("Europe/Paris");
    const units = [DurationFieldType.days(), DurationFieldType.hours()];
    expect(units.map((unit) => shortDay.lengthIn(unit))).toEqual([1, 23]);
    expect(shortDay.withDurationAfterStart(11.5 * 3_600_000).lengthIn(units[0])).toBe(0.5);
  }),
  expectation("IntervalSet", ".of #[Symbol.iterator] #union #intersect #minus", () => {
    const [set, other] = [setOf([6, 9], [0, 2], [2, 4]), setOf([3, 7])];
    expect([set, set.union(other), set.intersect(other), set.minus(other)].map(endsOf)).toEqual([
      "0-4 6-9",
      "0-9",
      "3-4 6-7",
      "0-3 7-9",
    ]);
  }),
  expectation("IntervalSet", "#contains #isEmpty #toDuration #equals", () => {
    const set = setOf([0, 4], [6, 9]);
    expect([-1, 0, 3, 4, 6, 9].filter((millis) => set.contains(millis))).toEqual([0, 3, 6]);
    expect([set.isEmpty(), setOf([1, 1]).isEmpty(), set.toDuration().getMillis()]).toEqual([false, true, 7]);
    expect([setOf([6, 9], [0, 4]), setOf([0, 4]), setOf([0, 4], [6, 8])].map((other) => set.equals(other))).toEqual([
      true,
      false,
      false,
    ]);
  }),
  expectation("IntervalSet", "#toJSON .parse .tryParse", () => {
    const stored = ["1970-01-01T00:00:00.000Z[UTC]/1970-01-01T00:00:00.004Z[UTC]"];
    expect(setOf([0, 4]).toJSON()).toEqual(stored);
    expect([IntervalSet.parse(stored), IntervalSet.tryParse(JSON.stringify(stored))].map(endsOf)).toEqual([
      "0-4",
      "0-4",
    ]);
    expect(IntervalSet.tryParse("soon")).toBeNull();
  }),
  expectation("WeekRule", ".of .forLocale #equals #getFirstDayOfWeek #getMinimumDaysInFirstWeek", () => {
    const [us, german] = ["en-US", "de-DE"].map((tag) => WeekRule.forLocale(tag));
    expect([us.getFirstDayOfWeek(), us.getMinimumDaysInFirstWeek()]).toEqual([7, 1]);
    expect([us, german].map((rule) => rule.equals(WeekRule.of(1, 4)))).toEqual([false, true]);
  }),
  expectation("WeekRule", "#getWeek #getWeekyear", () => {
    const friday = new LocalDate(2021, 1, 1);
    const weekUnder = (rule) => `${rule.getWeekyear(friday)}-W${rule.getWeek(friday)}`;
    expect([WeekRule.of(1, 4), WeekRule.of(7, 1)].map(weekUnder)).toEqual(["2020-W53", "2021-W1"]);
  }),
];
