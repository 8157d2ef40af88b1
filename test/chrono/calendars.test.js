import { expect, test } from "vitest";
import {
  BuddhistChronology,
  CopticChronology,
  DateTime,
  DateTimeFieldType,
  EthiopicChronology,
  GJChronology,
  IllegalArgumentError,
  IllegalFieldValueError,
  IslamicChronology,
  ISOChronology,
  JulianChronology,
  LocalDate,
  UnsupportedOperationError,
} from "zonetime";

test.each([
  ["buddhist", BuddhistChronology],
  ["coptic", CopticChronology],
  ["ethiopic", EthiopicChronology],
  ["islamic-civil", IslamicChronology],
])("%s dates are those of ICU", (calendar, type) => {
  const format = new Intl.DateTimeFormat("en", {
    calendar,
    timeZone: "UTC",
    year: "numeric",
    month: "numeric",
    day: "numeric",
  });
  for (let millis = Date.UTC(1900, 0); millis < Date.UTC(2100, 0); millis += 37 * 86_400_000) {
    const parts = Object.fromEntries(format.formatToParts(millis).map(({ type, value }) => [type, Number(value)]));
    expect(new LocalDate(millis, type.getInstanceUTC()).getValues()).toEqual([parts.year, parts.month, parts.day]);
  }
});

test("Britain went from 2 to 14 September 1752", () => {
  const britain = GJChronology.getInstance("Europe/London", new DateTime(1752, 9, 14, 0, 0, "Europe/Berlin"));
  expect(String(britain)).toBe("GJChronology[Europe/London,cutover=1752-09-14]");
  expect(String(new LocalDate(1752, 9, 2, britain).plusDays(1))).toBe("1752-09-14");
  expect(String(new LocalDate(1700, 2, 28, britain).plusDays(1))).toBe("1700-02-29");
  expect(() => new LocalDate(1752, 9, 3, britain)).toThrow(IllegalFieldValueError);
});

test("the Julian calendar has no year 0", () => {
  const julian = JulianChronology.getInstanceUTC();
  expect(new LocalDate(1, 1, 1, julian).minusDays(1).toString("y-MM-dd, Y G")).toBe("-1-12-31, 1 BC");
  expect(() => new LocalDate(0, 1, 1, julian)).toThrow(IllegalFieldValueError);
});

test("a calendar with one era has no dates before it", () => {
  expect(() => new DateTime(Date.UTC(600, 0), IslamicChronology.getInstanceUTC())).toThrow(/before year 1/);
  expect(() => IslamicChronology.getInstance("UTC", "lunar")).toThrow(IllegalArgumentError);
});

test("a change of zone keeps the calendar", () => {
  const value = new DateTime(0, BuddhistChronology.getInstance("Asia/Bangkok")).withZone("Europe/Paris");
  expect(value.getChronology()).toBe(BuddhistChronology.getInstance("Europe/Paris"));
  expect([value.getYear(), value.toDateTimeISO().getYear()]).toEqual([2513, 1970]);
});

test("fields and units work on milliseconds", () => {
  const london = ISOChronology.getInstance("Europe/London");
  const noon = london.getDateTimeMillis(2024, 3, 30, 12, 0, 0, 0);
  expect(london.days().add(noon, 1)).toBe(Date.UTC(2024, 2, 31, 11));
  expect(london.add({ hours: 24 }, noon, -1)).toBe(Date.UTC(2024, 2, 29, 12));
  expect(london.getDateTimeMillis(noon, 1, 2, 3, 4)).toBe(Date.UTC(2024, 2, 30, 1, 2, 3, 4));
  expect([london.days().isPrecise(), london.withUTC().days().isPrecise(), london.months().getMillis(1, noon)]).toEqual([
    false,
    true,
    743 * 3_600_000,
  ]);
  expect(() => london.eras().add(noon, 1)).toThrow(UnsupportedOperationError);
});

test("the day fields know the leap day, as in Joda-Time", () => {
  const days = [
    new LocalDate(2024, 2, 29),
    new LocalDate(2024, 2, 28),
    new LocalDate(1739, 13, 6, CopticChronology.getInstanceUTC()),
    new LocalDate(1445, 12, 30, IslamicChronology.getInstanceUTC()),
  ];
  expect(days.map((day) => day.dayOfMonth().isLeap() && day.dayOfYear().isLeap())).toEqual([true, false, true, false]);
  expect([days[0].dayOfMonth().getLeapAmount(), days[0].dayOfMonth().getLeapDurationField()]).toEqual([0, null]);
});

test("2024-12-31 is in week-year 25 of its century", () => {
  expect(new LocalDate(2024, 12, 31).get(DateTimeFieldType.weekyearOfCentury())).toBe(25);
});
