// What every value shows to strings, hash tables and other programs.

import { expect } from "vitest";
import * as zonetime from "zonetime";
import { expectation, forEachClass } from "./expectation.js";

const { DateTime, DateTimeComparator, DateTimeFieldType, Duration, DurationFieldType, Instant, Interval } = zonetime;
const { IntervalSet, ISOChronology, LocalDate, LocalDateTime, LocalTime, MonthDay, Period, PeriodType } = zonetime;
const { WeekRule, YearMonth } = zonetime;

const second = (n) => `1970-01-01T00:00:0${n}.000Z`;
const range = `["${second(0)}","${second(2)}")`;
const interval = (n) => new Interval(0, n * 1000, "UTC");
const utc = () => ISOChronology.getInstanceUTC();
const dateField = (n) => (n === 2 ? "year" : "era");
const unit = (n) => (n === 2 ? "days" : "weeks");

/** A way to make unequal values from numbers, the text of the one for 2, and PostgreSQL's where that differs. */
const VALUES = {
  DateTime: [(n) => new DateTime(n * 1000, "Asia/Tokyo"), "1970-01-01T09:00:02.000+09:00", second(2)],
  Instant: [(n) => new Instant(n * 1000), second(2)],
  LocalDate: [(n) => new LocalDate(-43, 3, n), "-0043-03-02", "0044-03-02 BC"],
  LocalDateTime: [(n) => new LocalDateTime(2024, 3, n, 4, 5), "2024-03-02T04:05:00.000"],
  LocalTime: [(n) => new LocalTime(n, 5), "02:05:00.000"],
  YearMonth: [(n) => new YearMonth(2024, n), "2024-02"],
  MonthDay: [(n) => new MonthDay(3, n), "--03-02"],
  Duration: [(n) => new Duration(n * 3_600_500), "PT7201S", "PT2H1S"],
  Period: [(n) => new Period({ days: n, hours: -1 }), "P2DT-1H"],
  Years: [(n) => zonetime.Years.years(n), "P2Y"],
  Months: [(n) => zonetime.Months.months(n), "P2M"],
  Weeks: [(n) => zonetime.Weeks.weeks(n), "P2W"],
  Days: [(n) => zonetime.Days.days(n), "P2D"],
  Hours: [(n) => zonetime.Hours.hours(n), "PT2H"],
  Minutes: [(n) => zonetime.Minutes.minutes(n), "PT2M"],
  Seconds: [(n) => zonetime.Seconds.seconds(n), "PT2S"],
  Interval: [interval, `${second(0)}/${second(2)}`, range],
  IntervalSet: [(n) => IntervalSet.of(interval(n)), `[${second(0)}/${second(2)}]`, `{${range}}`],
  LocalDateRange: [
    (n) => new zonetime.LocalDateRange(new LocalDate(2024, 3, 1), { days: n }),
    "2024-03-01/2024-03-03",
    "[2024-03-01,2024-03-03)",
  ],
  PeriodType: [(n) => PeriodType[unit(n)](), "PeriodType[Days]"],
  DateTimeField: [(n) => utc()[dateField(n)](), "DateTimeField[year]"],
  DateTimeFieldType: [(n) => DateTimeFieldType[dateField(n)](), "year"],
  DurationField: [(n) => utc()[unit(n)](), "DurationField[days]"],
  DurationFieldType: [(n) => DurationFieldType[unit(n)](), "days"],
  WeekRule: [(n) => WeekRule.of(n, 4), "WeekRule[Tuesday,4]"],
  DateTimeComparator: [
    (n) => DateTimeComparator.getInstance(DateTimeFieldType[dateField(n)]()),
    "DateTimeComparator[year-]",
  ],
};

const noon = new DateTime(2024, 3, 2, 12, 0, "Asia/Tokyo");
const chronologies = ["ISO", "Gregorian", "Julian", "GJ", "Buddhist", "Coptic", "Ethiopic", "Islamic"];
const locals = {
  DateTime: noon,
  LocalDate: noon.toLocalDate(),
  LocalDateTime: noon.toLocalDateTime(),
  YearMonth: new YearMonth(2024, 3),
  MonthDay: new MonthDay(3, 2),
};

/** A value of each class, and what MongoDB is given for it where that is not its text. */
const STORED = {
  ...Object.fromEntries(Object.entries(VALUES).map(([name, [make]]) => [name, [() => make(2)]])),
  ...Object.fromEntries(
    chronologies.map((name) => [`${name}Chronology`, [() => zonetime[`${name}Chronology`].getInstanceUTC()]]),
  ),
  ...Object.fromEntries(
    Object.entries(locals).map(([name, value]) => [`${name}Property`, [() => value.monthOfYear()]]),
  ),
  LocalTimeProperty: [() => noon.toLocalTime().hourOfDay()],
  ZoneTransition: [() => noon.getZone().getTransitionAt(noon)],
  CachedDateTimeZone: [() => noon.getZone(), "Asia/Tokyo"],
  ZoneInfoDateTimeZone: [() => noon.getZone().getUncachedZone(), "Asia/Tokyo"],
  FixedDateTimeZone: [() => zonetime.DateTimeZone.forOffsetHours(2), "+02:00"],
  DateTime: [() => noon, new Date("2024-03-02T03:00Z")],
  Instant: [() => new Instant(5), new Date(5)],
  LocalDate: [() => new LocalDate(-43, 3, 2), "-000043-03-02"],
  Days: [() => zonetime.Days.days(2), "P2D"],
  Interval: [() => interval(2), `${second(0)}[UTC]/${second(2)}[UTC]`],
  IntervalSet: [() => IntervalSet.of(interval(2)), [`${second(0)}[UTC]/${second(2)}[UTC]`]],
};

export default [
  ...forEachClass(STORED, "#toBSON", ([make, stored = String(make())]) => expect(make().toBSON()).toEqual(stored)),
  ...forEachClass(VALUES, "#[Symbol.toPrimitive] #toString #toPostgres #hashCode", ([make, text, postgres = text]) => {
    expect([`${make(2)}`, "" + make(2), make(2).toPostgres()]).toEqual([text, text, postgres]);
    expect(make(2).hashCode()).toBe(make(2).hashCode() | 0);
    expect(make(2).hashCode()).not.toBe(make(3).hashCode());
  }),
  ...forEachClass({ DateTime, Instant }, "#toISOString #getEpochSecond", (Class) => {
    const times = [-1, 1999, -8.64e15, 3e14];
    expect(times.map((millis) => new Class(millis).toISOString())).toEqual(
      times.map((each) => new Date(each).toISOString()),
    );
    expect(times.map((millis) => new Class(millis).getEpochSecond())).toEqual([-1, 1, -8.64e12, 3e11]);
  }),
  expectation("Duration", "#toISOString", () => {
    expect([-90_500, 0, 1000].map((millis) => new Duration(millis).toISOString())).toEqual([
      "-PT90.500S",
      "PT0S",
      "PT1S",
    ]);
  }),
  expectation("Period", "#toISOString", () => {
    expect([1, -1].map((n) => new Period({ days: n, hours: 2 * n }).toISOString())).toEqual(["P1DT2H", "-P1DT2H"]);
    expect(() => new Period({ days: 1, hours: -2 }).toISOString()).toThrow("P1DT-2H mixes signs");
  }),
];
