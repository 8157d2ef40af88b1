// What users have stored must open in every later release. Add to these cases, and never change one.

import { expect, test } from "vitest";
import {
  BuddhistChronology,
  CopticChronology,
  DateTime,
  Days,
  Duration,
  GJChronology,
  Instant,
  Interval,
  IntervalSet,
  IslamicChronology,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  Period,
  PeriodType,
  PersianChronology,
  YearMonth,
  ZoneDataProvider,
} from "zonetime";
import formatOne from "../fixtures/zone-data-format-1.js";

const coptic = CopticChronology.getInstanceUTC();

test.each([
  ["1970-01-01T00:00:00.000Z", new DateTime(0, "UTC")],
  ["1970-01-01T05:30:00.000+05:30", new DateTime(0, "+05:30")],
  ["2027-01-15T08:00:00.000+00:00[Europe/London]", new DateTime(1.8e12, "Europe/London")],
  ["1969-12-31T23:15:30.000-00:44:30[Africa/Monrovia]", new DateTime(0, "Africa/Monrovia")],
  ["1970-01-01T00:00:00.000+00:00[floating]", new DateTime(0, "floating")],
  ["+275760-09-13T00:00:00.000Z", new DateTime(8.64e15, "UTC")],
  ["-000001-01-01T00:00:00.000Z", new DateTime(-1, 1, 1, 0, 0, "UTC")],
  [
    "1970-01-01T07:00:00.000+07:00[Asia/Bangkok][u-ca=buddhist]",
    new DateTime(0, BuddhistChronology.getInstance("Asia/Bangkok")),
  ],
  [
    "1970-01-01T00:00:00.000Z[u-ca=islamic-indian]",
    new DateTime(0, IslamicChronology.getInstance("UTC", IslamicChronology.LEAP_YEAR_INDIAN)),
  ],
  [
    "1970-01-01T00:00:00.000Z[u-ca=julian-gregory-17520914-week1]",
    new DateTime(0, GJChronology.getInstance("UTC", Date.UTC(1752, 8, 14), 1)),
  ],
  ["1970-01-01T00:00:00.005Z", new Instant(5)],
  ["2024-01-05", new LocalDate(2024, 1, 5)],
  ["2024-09-11[u-ca=coptic]", new LocalDate(1741, 1, 1, coptic)],
  ["2026-03-21[u-ca=persian]", new LocalDate(1405, 1, 1, PersianChronology.getInstanceUTC())],
  ["01:02:03.004", new LocalTime(1, 2, 3, 4)],
  ["+010000-01-05T06:07:00.000", new LocalDateTime(10_000, 1, 5, 6, 7)],
  ["2024-01", new YearMonth(2024, 1)],
  ["2024-09-11[u-ca=coptic]", new YearMonth(1741, 1, coptic)],
  ["--02-29", new MonthDay(2, 29)],
  ["1971-09-11[u-ca=coptic]", new MonthDay(13, 6, coptic)],
  ["PT-90.500S", new Duration(-90_500)],
  ["P1Y-2DT3.004S", new Period({ years: 1, days: -2, seconds: 3, millis: 4 })],
  ["P3D", Days.THREE],
  ["PT1.500S[millis=1500]", Period.millis(1500)],
  ["P1Y[units=years-months-days]", new Period({ years: 1 }, PeriodType.yearMonthDay())],
  ["1970-01-01T00:00:00.000Z[UTC]/1970-01-01T00:00:00.005Z[UTC]", new Interval(0, 5, "UTC")],
  [
    "1970-01-01T09:00:00.000+09:00[Asia/Tokyo]/1970-01-01T09:00:00.005+09:00[Asia/Tokyo]",
    new Interval(0, 5, "Asia/Tokyo"),
  ],
])("%s", (stored, value) => {
  expect(value.constructor.parse(stored)).toStrictEqual(value);
  expect(JSON.stringify(value)).toBe(`"${stored}"`);
});

test("zone data of format 1", () => {
  const provider = new ZoneDataProvider(formatOne);
  const at = (id, year) => provider.getZone(id).getPhase(Date.UTC(year, 6));
  expect(provider.getVersion()).toBe("2026f");
  expect(at("Eire", 1900)).toEqual({ nameKey: "DMT", offset: -1_521_000, standardOffset: -1_521_000, isDst: false });
  expect(at("Europe/Dublin", 3000)).toEqual({ nameKey: "IST", offset: 3_600_000, standardOffset: 0, isDst: true });
  expect(provider.getZone("Pacific/Apia").nextTransition(Date.UTC(2011, 11, 1))).toBe(Date.UTC(2011, 11, 30, 10));
  expect(["Eire", "Europe/Vatican"].map((id) => provider.getZone(id).getID())).toEqual([
    "Europe/Dublin",
    "Europe/Vatican",
  ]);
});

test("zone data of a later format, or damaged, is refused", () => {
  expect(() => new ZoneDataProvider({ ...formatOne, format: 2 })).toThrow(/format 2.*Update zonetime/);
  expect(() => new ZoneDataProvider({ default: formatOne })).toThrow(TypeError);
  expect(() => new ZoneDataProvider({ ...formatOne, lists: formatOne.lists.slice(1) })).toThrow(/damaged/);
});

test("an IntervalSet is stored as an array of its intervals", () => {
  const stored = [
    "1970-01-01T00:00:00.000Z[UTC]/1970-01-01T00:00:00.001Z[UTC]",
    "1970-01-01T09:00:00.002+09:00[Asia/Tokyo]/1970-01-01T09:00:00.003+09:00[Asia/Tokyo]",
  ];
  const set = IntervalSet.of([new Interval(2, 3, "Asia/Tokyo"), new Interval(0, 1, "UTC")]);
  expect(set.toJSON()).toEqual(stored);
  expect([IntervalSet.parse(stored), IntervalSet.parse(JSON.stringify(stored))]).toEqual([set, set]);
});

test("text that names a zone for a value of other rules still opens, at the same instant", () => {
  expect(DateTime.parse("2024-07-01T12:00:00.000+01:00[CET]").getMillis()).toBe(Date.UTC(2024, 6, 1, 11));
  expect(DateTime.parse("1990-03-20T12:00:00.000-04:00[EST5EDT]").getMillis()).toBe(Date.UTC(1990, 2, 20, 16));
});
