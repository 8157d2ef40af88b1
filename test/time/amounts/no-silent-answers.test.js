// Calls that have no right answer throw, and the answers of the others do not depend on the host's zone.

import { afterEach, expect, test } from "vitest";
import * as zonetime from "zonetime";
import { thrown } from "../../helpers/thrown.js";

const { DateTime, DateTimeFieldType, DateTimeZone, Days, Duration, DurationFieldType, GJChronology } = zonetime;
const { Hours, Interval, IntervalSet, ISOChronology, LocalDate, LocalDateRange, Period, PeriodType } = zonetime;

const time = new DateTime(0, "UTC");
const date = new LocalDate(2027, 1, 15);
const iso = ISOChronology.getInstanceUTC();
const hostZone = DateTimeZone.getDefault();

afterEach(() => DateTimeZone.setDefault(hostZone));

const SINGLE_UNITS = ["Years", "Months", "Weeks", "Days", "Hours", "Minutes", "Seconds"];

/** An object, and the names of its methods that take one argument which may not be null. */
const METHODS = [
  [
    Period.ZERO,
    "plus minus withFields withPeriodType normalizedStandard toDurationFrom toDurationTo get indexOf toString",
  ],
  [Duration.ZERO, "plus minus compareTo isEqual isLongerThan roundedTo lengthIn toPeriod toPeriodFrom toPeriodTo"],
  [Duration.ZERO, "toIntervalFrom toIntervalTo"],
  [new Interval(time, time), "contains isAfter isBefore isEqual abuts overlaps overlap gap toPeriod toString stepBy"],
  [
    new Interval(time, time),
    "withChronology withStart withEnd withEndMillis withDurationAfterStart withPeriodBeforeEnd",
  ],
  [IntervalSet.of([]), "union intersect minus contains"],
  [new LocalDateRange(date, date), "contains overlaps stepBy toInterval toPeriod toString"],
  [PeriodType.days(), "indexOf isSupported"],
  [DurationFieldType.days(), "getField isSupported"],
  [DateTimeFieldType.year(), "getField isSupported"],
  [iso, "withZone"],
  [iso.year(), "get getAsText getMaximumValue getMaximumTextLength roundFloor"],
  [date, "indexOf"],
  ...Object.keys(zonetime).flatMap((name) =>
    /.Chronology$/.test(name) && zonetime[name].getInstance ? [[zonetime[name], "getInstance"]] : [],
  ),
  ...SINGLE_UNITS.flatMap((name) => [
    [zonetime[name], `parse tryParse parse${name} ${name.toLowerCase()}In`],
    [zonetime[name].ONE, "plus minus compareTo isGreaterThan isLessThan"],
  ]),
];

test("null is a TypeError in every method", () => {
  for (const [target, names] of METHODS) {
    for (const name of names.split(" "))
      expect(
        thrown(() => target[name](null)),
        `${target.name ?? target}.${name}`,
      ).toMatch(/^TypeError: .*not null/);
  }
});

test.each([
  [Period, [{ days: 1 }, PeriodType.days(), iso]],
  [Period, [time, time, PeriodType.days(), iso]],
  [Period, [date, date]],
  [Period, [1, 2, 3, 4]],
  [Period, [time, Duration.ZERO]],
  [Period, [0, 0, 0, 0, 0, 0, 0, 0, PeriodType.days()]],
  [Duration, [time, time]],
  [Duration, [5]],
  [Interval, [time, time, "UTC"]],
  [Interval, [time, { days: 1 }]],
  [Interval, ["2027/2028", "UTC"]],
  [
    function Between(...ends) {
      Days.daysBetween(...ends);
    },
    [time, time],
  ],
  [
    function Between(...ends) {
      Hours.hoursBetween(...ends);
    },
    [date, date],
  ],
  [
    function Cutover(...args) {
      GJChronology.getInstance(...args);
    },
    ["UTC", time],
  ],
])("null is a TypeError in each place of call %#", (Class, args) => {
  expect(thrown(() => new Class(...args))).toBe("nothing");
  for (const place of args.keys())
    expect(thrown(() => new Class(...args.with(place, null)))).toMatch(/^TypeError: .*not null/);
});

test.each(["UTC", "America/Los_Angeles"])("on a host in %s, a day of milliseconds is 24 hours", (zone) => {
  DateTimeZone.setDefault(zone);
  const length = Duration.standardHours(8 * 24 + 1);
  expect([length.toPeriod(), new Period(length), new Period(length.getMillis(), undefined)].join()).toBe(
    "PT193H,PT193H,PT193H",
  );
  expect([length.toPeriod(PeriodType.days()), new Period(length, PeriodType.standard())].join()).toBe("P8D,P1W1DT1H");
  expect([iso, iso.withZone("Europe/Paris")].map((each) => length.toPeriod(each)).join()).toBe("P1W1DT1H,PT193H");
});

test("a length cannot be split into units that all vary", () => {
  const year = Duration.standardDays(400);
  const calls = [
    () => year.toPeriod(PeriodType.months()),
    () => year.toPeriod(PeriodType.days(), iso.withZone("Europe/Paris")),
    () => Period.days(400).normalizedStandard(PeriodType.years()),
  ];
  for (const call of calls)
    expect(thrown(call)).toMatch(/^UnsupportedOperationError: .*new Period\(start, end, type\)/);
  expect(
    String(
      Period.months(14)
        .withDays(30)
        .normalizedStandard(PeriodType.forFields([DurationFieldType.years(), DurationFieldType.months()])),
    ),
  ).toBe("P1Y2M");
});

test.each(["UTC", "America/Los_Angeles"])(
  "on a host in %s, interval text with an offset gives the same instants",
  (zone) => {
    DateTimeZone.setDefault(zone);
    const instants = (text) => String(new Interval(Interval.parse(text), "UTC").toString("MM-dd HH:mm"));
    for (const text of ["2024-03-01T00:00Z/P1M", "P1M/2024-04-01T00:00Z", "2024-03-01T00:00/2024-04-01T00:00Z"]) {
      expect(instants(text)).toBe("03-01 00:00/04-01 00:00");
      expect(Interval.parse(text).getStart().getZone().getID()).toBe(zone);
    }
    const march = new Interval(new DateTime("2024-03-01", "Europe/Berlin"), { months: 1 });
    for (const start of ["2024-03-01T00:00", "2024-02-29T23:00Z"])
      expect(Interval.parse(`${start}/2024-04-01T00:00[Europe/Berlin]`)).toEqual(march);
    expect(new Interval("2024-02-29T23:00Z/P1M", "Europe/Berlin")).toEqual(march);
  },
);

test.each(["T09:00/T17:00", "T09:00Z/PT1H", "PT1H/T09:00"])("%s has no date, so it is no interval", (text) => {
  expect(thrown(() => Interval.parse(text))).toMatch(/^ParseError/);
  expect(Interval.tryParse(text)).toBeNull();
});

test.each(SINGLE_UNITS)("%s is not a number", (name) => {
  expect(thrown(() => zonetime[name].TWO > zonetime[name].ONE)).toMatch(new RegExp(`^TypeError: .*get${name}\\(\\)`));
});

test("a period type has each unit once", () => {
  const [days, hours] = [DurationFieldType.days(), DurationFieldType.hours()];
  expect(thrown(() => PeriodType.forFields([days, hours, days]))).toMatch(/^IllegalArgumentError: .*days twice/);
});

test("months have no length, whichever kind of object holds them", () => {
  const temporal = Object.assign(new (class {})(), { [Symbol.toStringTag]: "Temporal.Duration", months: 1 });
  for (const length of [temporal, { months: 1 }, Period.months(1)])
    expect(thrown(() => new Duration(length))).toMatch(
      /^UnsupportedOperationError: P1M .*new Period\(length\).toDurationFrom/,
    );
});

test.each(["Buddhist", "Coptic", "Ethiopic", "Islamic", "Persian"])("the %s calendar starts with year 1", (name) => {
  const chronology = zonetime[`${name}Chronology`].getInstanceUTC();
  for (const call of [() => new LocalDate(0, 1, 1, chronology), () => new LocalDate(5, 1, 1, chronology).withYear(-1)])
    expect(thrown(call)).toMatch(/^IllegalFieldValueError: year must be from 1 to/);
});
