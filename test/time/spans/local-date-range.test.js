import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  BuddhistChronology,
  DateTime,
  Days,
  Duration,
  GJChronology,
  Interval,
  LocalDate,
  LocalDateRange,
  YearMonth,
} from "zonetime";
import { CHRONOLOGIES } from "../../helpers/arbitraries.js";
import { thrown } from "../../helpers/thrown.js";

const day = (n) => new LocalDate(2027, 1, 1).plusDays(n - 1);
const days = (start, end) => new LocalDateRange(day(start), day(end));
const range = fc.tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 0, max: 6 }));
const numbers = ([start, length]) => Array.from({ length }, (_, i) => start + i);
const daysIn = (dates) => Array.from(dates ?? [], (date) => date.getDayOfMonth());

test("its algebra agrees with sets of days", () => {
  fc.assert(
    fc.property(range, range, (a, b) => {
      const [ours, theirs] = [a, b].map(([start, length]) => days(start, start + length));
      const shared = numbers(a).filter((n) => numbers(b).includes(n));
      expect([daysIn(ours), ours.lengthInDays()]).toEqual([numbers(a), a[1]]);
      expect([daysIn(ours.overlap(theirs)), ours.overlaps(theirs)]).toEqual([shared, shared.length > 0]);
      expect([ours.contains(theirs), ours.contains(day(b[0]))]).toEqual([
        shared.length === b[1],
        numbers(a).includes(b[0]),
      ]);
      if (a[1] === 0 || b[1] === 0) return;
      const both = [...numbers(a), ...numbers(b)];
      const between = numbers([1, 20]).filter(
        (n) => n > Math.min(...both) && n < Math.max(...both) && !both.includes(n),
      );
      expect([daysIn(ours.gap(theirs)), ours.abuts(theirs)]).toEqual([between, between.length + shared.length === 0]);
    }),
  );
});

test.each(CHRONOLOGIES)("in %s it keeps its days, its calendar and its stored form", (chronology) => {
  const start = new LocalDate(day(5), chronology);
  const stay = new LocalDateRange(start, day(45));
  expect([stay.getEnd(), stay.lengthInDays(), [...stay].at(-1)]).toEqual([start.plusDays(40), 40, start.plusDays(39)]);
  expect([LocalDateRange.parse(stay.toJSON()), stay.toPostgres()]).toEqual([stay, "[2027-01-05,2027-02-14)"]);
  expect([stay.contains(day(5)), stay.overlap(days(1, 6))]).toEqual([true, new LocalDateRange(start, { days: 1 })]);
  expect(LocalDateRange.of(new YearMonth(start)).lengthInDays()).toBe(start.dayOfMonth().getMaximumValue());
});

test("the month of the Gregorian cutover has 21 days", () => {
  expect(LocalDateRange.of(new YearMonth(1582, 10, GJChronology.getInstanceUTC())).lengthInDays()).toBe(21);
});

test("it is a frozen value that shows one line", () => {
  const buddhist = new LocalDateRange(new LocalDate(day(5), BuddhistChronology.getInstanceUTC()), day(8));
  expect([Object.isFrozen(days(5, 8)), inspect(days(5, 8))]).toEqual([true, "LocalDateRange(2027-01-05/2027-01-08)"]);
  expect([days(5, 8).equals(buddhist), days(5, 8).equals("2027-01-05/2027-01-08")]).toEqual([false, false]);
  expect(days(5, 8).toString("d MMM", "de")).toBe("5 Jan./8 Jan.");
});

test("a range of 100,000 years costs nothing until it is walked, and reaches the ends of time", () => {
  const long = new LocalDateRange(day(1), { years: 100_000 });
  const [[first, second], [, next]] = [long, long.stepBy({ years: 1 })];
  expect([first, second, next, long.lengthInDays()]).toEqual([day(1), day(2), day(366), 250 * 146_097]);
  const last = new LocalDate(275_760, 9, 13);
  const end = LocalDateRange.ofClosed(last.minusDays(1), last);
  expect([[...end].length, [...end.stepBy({ years: 1 })].length, end.getLast()]).toEqual([2, 1, last]);
});

test.each([
  ["2027-01-05/P3D", "2027-01-05/2027-01-08"],
  ["P3D/2027-01-08", "2027-01-05/2027-01-08"],
  ["20270105/0108", "2027-01-05/2027-01-08"],
  ["[2027-01-05,2027-01-07]", "2027-01-05/2027-01-08"],
  ["(2027-01-04, 2027-01-08)", "2027-01-05/2027-01-08"],
  ['["0044-03-15 BC",10000-01-01)', "-000043-03-15/+010000-01-01"],
])("%s is read", (text, stored) => {
  expect(LocalDateRange.parse(text).toJSON()).toBe(stored);
});

test.each([
  ["empty", "ParseError", "isempty()"],
  ["[2027-01-05,)", "ParseError", "unbounded"],
  ["(,2027-01-05)", "ParseError", "unbounded"],
  ["[2027-01-05,infinity)", "ParseError", "unbounded"],
  ["[2027-01-05)", "ParseError", "such as [start,end)"],
  ["2027-01-05", "ParseError", "start/end"],
  ["2027-01-05T10:00/2027-01-08", "ParseError", "2027-01-05T10:00"],
  ["2027-02-30/2027-03-01", "IllegalFieldValueError", "dayOfMonth"],
  ["2027-01-05/PT36H", "ParseError", "days or longer units"],
  ["2027-01-08/2027-01-05", "IllegalArgumentError", "Give the earlier date first"],
])("%s is refused", (text, name, cause) => {
  expect(thrown(() => LocalDateRange.parse(text))).toSatisfy(
    (error) => error.startsWith(name) && error.includes(cause),
  );
  expect(LocalDateRange.tryParse(text)).toBe(null);
});

test.each([
  [() => new LocalDateRange(day(5), new DateTime(0)), /^TypeError: end .* use Interval/],
  [() => new LocalDateRange(new Date(), day(5)), /^TypeError: start .* use Interval/],
  [() => new LocalDateRange(day(5), null), /^TypeError: end must be a LocalDate/],
  [() => new LocalDateRange(day(5), Duration.standardDays(1)), /^TypeError: A period must be/],
  [() => days(5, 8).contains(new DateTime(0)), /^TypeError: .* use Interval/],
  [() => new Interval(day(5), day(8)), /^TypeError: .* use LocalDateRange/],
  [() => Days.daysIn(days(5, 8)), /^TypeError: .*toInterval\(zone\)/],
  [() => LocalDateRange.ofClosed(day(5), day(4)), /^IllegalArgumentError: .*2027-01-04, before/],
  [() => days(5, 8).stepBy({ days: 0 }), /^IllegalArgumentError: A step must be longer than zero/],
  [
    () => days(5, 8).stepBy({ days: 1, hours: 12 }),
    /^UnsupportedOperationError: .*not P1DT12H. For times, use Interval/,
  ],
  [() => days(5, 5).getLast(), /^UnsupportedOperationError: .*isEmpty/],
])("bad input %# names the cause and the way out", (action, message) => {
  expect(thrown(action)).toMatch(message);
});
