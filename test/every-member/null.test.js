// A null from a database or a form must never pass for the present, the default zone or zero.

import { describe, expect, test } from "vitest";
import * as zonetime from "zonetime";
import { luxonZone } from "zonetime/luxon";
import * as simple from "zonetime/simple";
import { PUBLIC_MEMBERS } from "../helpers/api-report.js";
import { thrown } from "../helpers/thrown.js";
import { outcomesWith } from "./replace-arguments.js";

const { DateTime, DateTimeZone, Duration, ISOChronology, LocalDate, Period, PeriodType } = zonetime;

const TAKES_NULL = [
  /#equals$/,
  // It clears a setting.
  /Formatter#with(Locale|Zone|Chronology|PivotYear|ParseType)$|^DateTimeZone\.set\w*Provider$/,
  // A thing has none.
  /^new FixedDateTimeZone$|^DateTimeComparator\.getInstance$|FormatterBuilder#append(TimeZoneOffset)?$/,
  // Another tool's interface asks for it.
  /^AdapterZonetime#|^chartAdapter/,
];
const takesNull = (id) => TAKES_NULL.some((pattern) => pattern.test(id));

/** The engine's own "Cannot read properties of null" is a TypeError too, but it does not help. */
const CLEAR_REFUSAL = /^TypeError: (\S.* must be \S.*, not null\. \S|No \w+ constructor takes .* Give \S)/;

test("no other parameter has null in its type", () => {
  const members = PUBLIC_MEMBERS.filter(({ overloads }) =>
    overloads.flat().some(({ types }) => types.includes("null")),
  );
  expect(members.map(({ id }) => id).filter((id) => !takesNull(id))).toEqual([]);
});

test("every other method throws a TypeError that says what to write", () => {
  const unclear = outcomesWith(null).filter(({ id, outcome }) => !takesNull(id) && !CLEAR_REFUSAL.test(outcome));
  expect(unclear.map(({ place, outcome }) => `${place}: ${outcome}`)).toEqual([]);
});

describe("constructors and functions", () => {
  const [zone, iso, type] = [DateTimeZone.UTC, ISOChronology.getInstanceUTC(), PeriodType.standard()];
  const [start, end, date] = [new DateTime(0, zone), new DateTime(5, zone), new LocalDate(2027, 1, 15)];
  const [period, duration] = [Period.days(1), new Duration(5)];
  const sources = (text) => [[zone], [text], [text, iso], [start], [start, zone], [5, zone], [new Date(5)]];
  const ends = [
    [0, 5],
    [start, end],
    [start, duration],
    [duration, end],
  ];
  const fields = (counts, last) =>
    counts.flatMap((count) => {
      const numbers = [2, 3, 4, 5, 6, 7, 8].slice(0, count);
      return last === zone || count === counts.at(-1) ? [numbers, [...numbers, last]] : [numbers];
    });

  /** Valid arguments for each form. */
  const CALLS = {
    DateTime: [...sources("2027-01-15"), ...fields([5, 6, 7], zone)],
    Instant: [[5], ["2027-01-15T09:00Z"]],
    LocalDate: [...sources("2027-01-15"), ...fields([3], iso)],
    LocalDateTime: [...sources("2027-01-15"), ...fields([5, 6, 7], iso)],
    LocalTime: [...sources("09:00"), ...fields([2, 3, 4], iso)],
    YearMonth: [...sources("2027-01"), ...fields([2], iso)],
    MonthDay: [...sources("--01-15"), ...fields([2], iso)],
    Duration: [[5], ["PT1S"], [0, 5], [start, end]],
    Interval: [...ends, [0, 5, zone], [start, period], [period, end], ["2027-01-15/P1D"], ["2027-01-15/P1D", iso]],
    LocalDateRange: [
      [date, date],
      [date, period],
    ],
    Period: [
      ...[...ends, [date, date], [period], [5]].flatMap((args) => [args, [...args, type]]),
      [5, iso],
      [5, type, iso],
      [0, 5, iso],
      [0, 5, type, iso],
      [1, 2, 3, 4],
      [1, 2, 3, 4, 5, 6, 7, 8, type],
    ],
    tzSet: [[zone], [zone, start]],
    tzFormat: [[zone, start, "iso"]],
    tzOffset: [[zone, start]],
    tzAbbr: [[zone, start]],
    offsetAsSeconds: [["+01:00"]],
    offsetAsString: [[3600, ":"]],
    luxonZone: [[zone]],
  };

  test.each(Object.keys(CALLS))("%s", (name) => {
    const call = (args) => (name in zonetime ? new zonetime[name](...args) : { ...simple, luxonZone }[name](...args));
    const unclear = CALLS[name].flatMap((args) => {
      call(args);
      const outcomes = args.map((_, i) => [`${args.with(i, "null")}`, thrown(() => call(args.with(i, null)))]);
      return outcomes.filter(([, outcome]) => !CLEAR_REFUSAL.test(outcome));
    });
    expect(unclear).toEqual([]);
  });

  test("the table has the constructor of every value", () => {
    const constructors = PUBLIC_MEMBERS.filter(({ id }) => id.startsWith("new ")).map(({ owner }) => owner);
    expect(constructors.filter((name) => !(name in CALLS) && !/(Error|Provider|Zone|Zonetime)$/.test(name))).toEqual(
      [],
    );
  });
});

test("null in an object of options or fields is refused too", () => {
  const value = new DateTime(0, "UTC");
  const calls = [
    () => DateTime.parse("2027-01-15", { zone: null }),
    () => DateTime.tryParse("2027-01-15", { zone: null }),
    () => DateTime.parse("2027-01-15", undefined, null),
    () => DateTime.of({ year: 2027, monthOfYear: null }),
    () => value.withFields({ hourOfDay: null }),
    () => value.plus({ days: null }),
    () => value.withZoneRetainFields("UTC", { disambiguation: null }),
    () => value.toLocaleString("en", { timeZone: null }),
    () => value.toInstant().toLocaleString("en", { timeZone: null }),
  ];
  expect(calls.map(thrown).filter((outcome) => !CLEAR_REFUSAL.test(outcome))).toEqual([]);
});

test("the advice fits the argument", () => {
  expect(() => new DateTime(null)).toThrow("For the current time, use now().");
  expect(() => DateTime.now(null)).toThrow("For the default zone, leave it out");
});
