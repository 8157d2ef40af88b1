import { describe, expect, test, vi } from "vitest";
import * as ours from "zonetime";

const { DateTime, DateTimeFieldType, DateTimeZone, DurationFieldType, Instant, Interval, LocalDate, Period } = ours;

describe("another copy of the package", async () => {
  vi.resetModules();
  const theirs = await import("../../../src/index.js");
  const recipe = "CET-1CEST,M3.5.0,M10.5.0/3";
  const MAKERS = {
    zoned: (z) => new z.DateTime(2024, 3, 30, 12, 0, "Europe/London"),
    thai: (z) => new z.DateTime(0, z.BuddhistChronology.getInstance("Asia/Bangkok")),
    byRecipe: (z) => new z.DateTime(1.72e12, z.ZoneInfoDateTimeZone.fromPosix(recipe, { name: "Europe/London" })),
    utc: (z) => new z.DateTime(5, "UTC"),
    laterUTC: (z) => new z.DateTime(6, "UTC"),
    instant: (z) => new z.Instant(5),
    laterInstant: (z) => new z.Instant(6),
    laterTime: (z) => new z.LocalTime(3, 5),
    longerDuration: (z) => z.Duration.standardSeconds(4),
    date: (z) => new z.LocalDate(1740, 1, 1, z.CopticChronology.getInstanceUTC()),
    month: (z) => new z.YearMonth(1740, 1, z.CopticChronology.getInstanceUTC()),
    dateTime: (z) => new z.LocalDateTime(2024, 1, 2, 3, 4),
    time: (z) => new z.LocalTime(3, 4),
    day: (z) => new z.MonthDay(2, 29),
    period: (z) => z.Period.seconds(3),
    seconds: (z) => z.Seconds.THREE,
    duration: (z) => z.Duration.standardSeconds(3),
    interval: (z) => new z.Interval(0, 5, "Asia/Tokyo"),
    set: (z) => z.IntervalSet.of(new z.Interval(0, 5, "Asia/Tokyo")),
    range: (z) => new z.LocalDateRange(new z.LocalDate(1740, 1, 1, z.CopticChronology.getInstanceUTC()), { days: 3 }),
    zone: (z) => z.DateTimeZone.forID("Asia/Tokyo"),
    offset: (z) => z.DateTimeZone.forID("+09:00"),
    chronology: (z) => z.JulianChronology.getInstance("Asia/Tokyo"),
    property: (z) => new z.LocalTime(3, 4).hourOfDay(),
    type: (z) => z.PeriodType.dayTime(),
  };
  const other = Object.fromEntries(Object.entries(MAKERS).map(([name, make]) => [name, make(theirs)]));

  test.each(Object.keys(MAKERS))("our %s equals theirs, and nothing else", (name) => {
    expect(theirs.DateTime).not.toBe(DateTime);
    expect(Object.keys(other).filter((key) => MAKERS[name](ours).equals(other[key]))).toEqual([name]);
  });

  test("their range of dates and their formats are taken", () => {
    const range = MAKERS.range(ours);
    expect([range.overlap(other.range), range.contains(other.range), range.contains(other.date)]).toEqual([
      range,
      true,
      true,
    ]);
    expect(new ours.LocalDateRange(other.date, { days: 3 })).toEqual(range);
    expect(ours.DurationFormat.forPattern("m:ss").print(other.duration)).toBe("0:03");
    expect(
      ["0:03", "x"].map((text) => String(ours.Duration.tryParse(text, theirs.DurationFormat.forPattern("m:ss")))),
    ).toEqual(["PT3S", "null"]);
  });

  test("their floating value is put in our value's zone, and is no exact instant", () => {
    const floating = new theirs.DateTime(2027, 1, 15, 9, 0, "floating");
    expect(new DateTime(2027, 1, 15, 9, 0, "Asia/Tokyo").isEqual(floating)).toBe(true);
    expect(new DateTime(floating)).toEqual(new DateTime(2027, 1, 15, 9, 0, "floating"));
    expect(() => new Instant(floating)).toThrow("is floating");
    expect(() => new LocalDate(other.instant)).toThrow("needs a zone");
  });

  test("a value keeps its zone and calendar", () => {
    expect([
      new DateTime(other.zoned),
      new DateTime(other.thai),
      new LocalDate(other.date),
      new Interval(other.interval),
    ]).toEqual(["zoned", "thai", "date", "interval"].map((name) => MAKERS[name](ours)));
    expect(new Period(other.zoned, other.zoned.plusDays(1)).toString()).toBe("P1D");
    expect(DateTime.now(other.chronology).getChronology()).toBe(MAKERS.chronology(ours));
    expect(new DateTime(other.zone).getZone()).toBe(MAKERS.zone(ours));
    expect(new Instant(0).toDateTime("UTC").withChronology(other.chronology).getDayOfMonth()).toBe(19);
  });

  test("a zone with rules that we lack keeps them", () => {
    const value = new DateTime(other.byRecipe);
    const [zone, original] = [value.getZone(), other.byRecipe.getZone()];
    expect([value.toJSON(), value.withDate(2024, 1, 1).toString("HH:mm z")]).toEqual([
      "2024-07-03T11:46:40.000+02:00",
      "11:46 CET",
    ]);
    expect([
      zone.getStandardOffset(value),
      zone.previousTransition(value),
      zone.isFixed(),
      zone.isOlson(),
      zone.hashCode(),
    ]).toEqual([3_600_000, Date.UTC(2024, 2, 31, 1) - 1, false, false, original.hashCode()]);
    const own = MAKERS.byRecipe(ours).getZone();
    expect([
      zone.equals(original),
      zone.equals(own),
      own.equals(zone),
      zone.equals(DateTimeZone.forID("Europe/London")),
    ]).toEqual([true, true, true, false]);
  });

  test("so are its lengths and types", () => {
    const start = new DateTime(0, "UTC");
    expect([other.period, other.seconds, other.duration].map((length) => start.plus(length).getMillis())).toEqual([
      3000, 3000, 3000,
    ]);
    expect([
      ours.Seconds.ONE.plus(other.seconds).getSeconds(),
      new Period(other.seconds).size(),
      new Period(0, 9e7, other.type).getDays(),
    ]).toEqual([4, 1, 1]);
    expect([
      start.get(theirs.DateTimeFieldType.year()),
      start.withFieldAdded(theirs.DurationFieldType.days(), 2).getDayOfMonth(),
    ]).toEqual([1970, 3]);
    expect([
      DateTimeFieldType.dayOfMonth().getField(other.chronology).get(0),
      DurationFieldType.days().getField(other.chronology).getUnitMillis(),
    ]).toEqual([19, 86_400_000]);
  });
});
