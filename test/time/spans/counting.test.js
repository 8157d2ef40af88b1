// A count of date units never passes the end, and one more would. The expected counts come from adding alone.

import fc from "fast-check";
import { expect, test } from "vitest";
import * as zonetime from "zonetime";
import { CHRONOLOGIES, nearTransition } from "../../helpers/arbitraries.js";

const { CopticChronology, DateTime, Days, Duration, DurationFieldType, GJChronology, GregorianChronology } = zonetime;
const { Instant, Interval, LocalDate, Months, Period, PeriodType, Weeks, Years } = zonetime;

const MINUTE = 60_000;
const DATE_UNITS = ["years", "months", "weeks", "days"];
const CLASSES = { years: Years, months: Months, weeks: Weeks, days: Days };
const london = (text) => new DateTime(text, "Europe/London");

const monthEnd = fc
  .tuple(fc.constantFrom(...CHRONOLOGIES), fc.constantFrom(1582, 1918, 2023, 2024), fc.nat(12), fc.nat(3), fc.nat(23))
  .map(([chronology, year, months, days, hours]) =>
    new DateTime(year, 1, 1, hours, 0, "UTC")
      .withChronology(chronology)
      .withDayOfMonth(1)
      .plusMonths(months)
      .minusDays(days),
  );

/** Two values in order, about a whole number of units apart. One is near a transition or the end of a month. */
const pair = fc
  .tuple(
    fc.oneof(nearTransition, nearTransition, monthEnd),
    fc.constantFrom(...DATE_UNITS),
    fc.integer({ min: -13, max: 13 }),
    fc.oneof(
      fc.constantFrom(-1, 0, 1),
      fc.noBias(fc.integer({ min: -90, max: 90 })).map((n) => n * MINUTE),
    ),
    fc.constantFrom(0, 0, 0, -1, 1),
  )
  .map(([near, unit, count, millis, days]) =>
    [
      near,
      near
        .plus({ [unit]: count })
        .plusDays(days)
        .plus(millis),
    ].sort(DateTime.compare),
  );

function fitsExactly(count, after, end) {
  return count >= 0 && !after(count).isAfter(end) && after(count + 1).isAfter(end);
}

test.each(DATE_UNITS)("every way to count %s gives the most that fit", (unit) => {
  const type = DurationFieldType[unit]();
  const between = (a, b) => CLASSES[unit][`${unit}Between`](a, b).getValue(0);
  fc.assert(
    fc.property(pair, ([start, end]) => {
      const count = between(start, end);
      expect(fitsExactly(count, (n) => start.plus({ [unit]: n }), end)).toBe(true);
      const interval = new Interval(start, end);
      const field = type.getField(start.getChronology());
      const others = [
        between(start.toInstant(), end),
        between(start, end.toDate()),
        0 - between(end, start),
        CLASSES[unit][`${unit}In`](interval).getValue(0),
        interval.toPeriod(PeriodType[unit]()).get(type),
        Math.floor(interval.lengthIn(type)),
        field.getDifference(end, start),
        0 - field.getDifference(start, end),
        field.getValue(interval.toDurationMillis(), start),
      ];
      expect(others).toEqual(others.map(() => count));
    }),
  );
});

test.each(["halfdays", "weekyears", "centuries"])("a field counts the most %s that fit", (unit) => {
  const type = DurationFieldType[unit]();
  fc.assert(
    fc.property(pair, ([start, end]) => {
      const count = type.getField(start.getChronology()).getDifference(end, start);
      return fitsExactly(count, (n) => start.withFieldAdded(type, n), end);
    }),
  );
});

const anyUnits = fc.subarray([...DATE_UNITS, "hours", "minutes"], { minLength: 1 });
const typeOf = (units) => PeriodType.forFields(units.map((unit) => DurationFieldType[unit]()));

test("each unit of a period of any type takes all that fits", () => {
  fc.assert(
    fc.property(pair, anyUnits, ([start, end], units) => {
      const period = new Period(start, end, typeOf(units));
      return units.every((unit, i) => {
        const larger = Object.fromEntries(units.slice(0, i).map((name) => [name, period[name]]));
        return fitsExactly(period[unit], (n) => start.plus({ ...larger, [unit]: n }), end);
      });
    }),
    { numRuns: 10_000 },
  );
});

test("the fast path for ISO dates agrees with the general way, which the Gregorian chronology takes", () => {
  fc.assert(
    fc.property(pair, anyUnits, fc.boolean(), (ends, units, isBackwards) => {
      const [start, end] = (isBackwards ? [ends[1], ends[0]] : ends).map((each) => each.toDateTimeISO());
      const general = new Period(start, end, typeOf(units), GregorianChronology.getInstance(start.getZone()));
      return new Period(start, end, typeOf(units)).equals(general);
    }),
    { numRuns: 10_000 },
  );
});

test.each([
  ["a day later is moved past the end by a gap", london("2024-03-30T01:30"), london("2024-03-31T02:00"), 0],
  ["a day later is in the first pass of an overlap", london("2024-10-26T01:30"), london("2024-10-27T01:10Z"), 1],
  ["the clocks went back", london("2024-10-27T00:45Z"), london("2024-10-27T01:15Z"), 0],
  ["Samoa skipped a day", ...["29T10:00", "31T09:00"].map((end) => new DateTime(`2011-12-${end}`, "Pacific/Apia")), 0],
  [
    "one more would be out of range",
    ...[8.64e15 - 90e6, 8.64e15].map((millis) => new DateTime(millis, "Europe/Rome")),
    1,
  ],
])("days, where %s", (_, start, end, days) => {
  expect([Days.daysBetween(start, end).getDays(), new Period(start, end).getDays()]).toEqual([days, days]);
});

test("a year from a leap day ends where plusYears ends, in every calendar", () => {
  const leapDay = new LocalDate(1739, 13, 6, CopticChronology.getInstanceUTC());
  expect(Years.yearsBetween(leapDay, new LocalDate(1740, 13, 5, leapDay.getChronology())).getYears()).toBe(1);
});

test("a month that ends on a date that the cutover skipped is complete only where plusMonths ends", () => {
  const [start, early, due] = [
    [9, 10],
    [10, 19],
    [10, 20],
  ].map((date) => new LocalDate(1582, ...date, GJChronology.getInstanceUTC()));
  expect([early, due].map((end) => Months.monthsBetween(start, end).getMonths())).toEqual([0, 1]);
});

test("a start without a zone is measured in the zone of the end", () => {
  // This is midnight on 1 March in Berlin, where March has 743 hours.
  const instant = Instant.parse("2027-02-28T23:00Z");
  const end = new DateTime("2027-04-01", "Europe/Berlin");
  for (const start of [instant, instant.toDate(), instant.getMillis(), { epochMilliseconds: instant.getMillis() }]) {
    expect(Days.daysBetween(start, end).getDays()).toBe(31);
    expect(String(new Period(start, end))).toBe("P1M");
    expect(new Interval(start, end).getStart()).toEqual(new DateTime("2027-03-01", "Europe/Berlin"));
  }
  expect(String(new Period(instant.toDateTime("UTC"), end))).toBe("P1M2DT23H");
  expect(String(new Period(instant, end, PeriodType.dayTime(), GregorianChronology.getInstanceUTC()))).toBe("P30DT23H");
});

test("a field's length from an instant is the time that really passes", () => {
  const start = london("2024-03-30T12:00");
  const days = start.getChronology().days();
  expect(days.getMillis(1, start)).toBe(Duration.standardHours(23).getMillis());
  const secondPass = london("2024-10-27T01:30Z");
  expect([days.getMillis(0, secondPass), days.add(secondPass, 0)]).toEqual([0, secondPass.getMillis()]);
});

test("a day that the zone skipped counts for a whole day after it", () => {
  // Samoa had no 30 December 2011, so a day after the start is 22:15 on the 31st.
  const start = new DateTime("2011-12-29T22:15", "Pacific/Apia");
  const end = new DateTime("2011-12-31T22:00", "Pacific/Apia");
  expect([Days.daysBetween(start, end), new Period(start, end)].map(String)).toEqual(["P0D", "PT23H45M"]);
});
