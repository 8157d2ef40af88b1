// Handing values to other programs, and taking theirs. The real tools are tried by the consumer checks.

import { describe, expect, test, vi } from "vitest";
import * as ours from "zonetime";
import { tzFormat } from "zonetime/simple";

const {
  BuddhistChronology,
  DateTime,
  DateTimeFieldType,
  DateTimeZone,
  Days,
  Duration,
  DurationFieldType,
  Instant,
  Interval,
  ISOChronology,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  Period,
  PeriodType,
  YearMonth,
} = ours;

describe("text for other programs", () => {
  test.each([0, -1, 1.8e12, -1e14, 8.64e15, -8.64e15, Date.UTC(9999, 11, 31), Date.parse("0000-06-01T00:00Z")])(
    "%i prints as Date prints it",
    (millis) => {
      for (const value of [new Instant(millis), new DateTime(millis, "Africa/Monrovia")]) {
        expect([value.toISOString(), value.getEpochSecond()]).toEqual([
          new Date(millis).toISOString(),
          Math.floor(millis / 1000),
        ]);
      }
    },
  );

  test("a length has one leading sign", () => {
    const lengths = [
      Period.days(-1).withHours(-2),
      Period.millis(-1500),
      Period.seconds(1).withMillis(-500),
      Period.ZERO,
      Days.days(-3),
      Duration.standardMinutes(-90),
      Duration.ZERO,
    ];
    expect(lengths.map((length) => length.toISOString())).toEqual([
      "-P1DT2H",
      "-PT1.500S",
      "PT0.500S",
      "PT0S",
      "-P3D",
      "-PT5400S",
      "PT0S",
    ]);
    expect(() => Period.days(1).withHours(-2).toISOString()).toThrow(/P1DT-2H mixes signs/);
  });

  test.each([
    [new DateTime(0, BuddhistChronology.getInstance("Asia/Bangkok")), "1970-01-01T00:00:00.000Z"],
    [Instant.parse("-000043-03-15T10:00Z"), "0044-03-15T10:00:00.000Z BC"],
    [new LocalDate(0, 1, 2), "0001-01-02 BC"],
    [new LocalDate(1, 1, 2), "0001-01-02"],
    [new LocalDate(12_345, 1, 2), "12345-01-02"],
    [new LocalDateTime(2567, 1, 2, 3, 4, 5, 6, BuddhistChronology.getInstanceUTC()), "2024-01-02T03:04:05.006"],
    [new LocalTime(3, 4), "03:04:00.000"],
    [new Period({ days: 1, millis: 1500 }, PeriodType.dayTime()), "P1DT1.500S"],
    [Duration.millis(-5_400_500), "PT-1H-1800.500S"],
    [new Interval(0, 1, "Asia/Tokyo"), '["1970-01-01T00:00:00.000Z","1970-01-01T00:00:00.001Z")'],
    [DateTimeZone.forID("Asia/Tokyo"), "Asia/Tokyo"],
  ])("PostgreSQL gets %s as %s", (value, text) => expect(value.toPostgres()).toBe(text));
});

test("milliseconds is a second name for millis", () => {
  expect([Period.parse("PT1.5S").milliseconds, Duration.millis(1500).milliseconds]).toEqual([500, 1500]);
  expect(new Instant(0).toDateTime("UTC").plus({ seconds: 1, milliseconds: 500 }).getMillis()).toBe(1500);
  expect(Period.parse("PT1.5S").withFields({ milliseconds: 7 }).toString()).toBe("PT1.007S");
  expect(new Period({ millis: 3, milliseconds: undefined }).getMillis()).toBe(3);
  expect(() => new Period({ millis: 1, milliseconds: 1 })).toThrow(/millis or milliseconds, not both/);
});

describe("objects in the shape of Temporal's and pg's", () => {
  const temporal = (name, members) =>
    Object.create(Object.create({ [Symbol.toStringTag]: `Temporal.${name}`, ...members }));
  const plain = (name, text, calendarId) =>
    temporal(name, {
      calendarId,
      toString: ({ calendarName }) => (calendarName === "always" && calendarId ? `${text}[u-ca=${calendarId}]` : text),
    });
  const date = plain("PlainDate", "2024-01-05", "iso8601");
  const time = plain("PlainTime", "10:20:30.123999");

  test.each([
    [LocalDate, date, "2024-01-05"],
    [LocalDate, plain("PlainDate", "-000001-01-05", "iso8601"), "-0001-01-05"],
    [LocalDate, plain("PlainDate", "2024-01-05", "buddhist"), "2567-01-05"],
    [LocalTime, time, "10:20:30.123"],
    [LocalDateTime, plain("PlainDateTime", "2024-01-05T10:20:00", "iso8601"), "2024-01-05T10:20:00.000"],
    [YearMonth, plain("PlainYearMonth", "2024-02-01", "iso8601"), "2024-02"],
    [MonthDay, plain("PlainMonthDay", "1972-02-29", "iso8601"), "--02-29"],
  ])("a plain value is taken by $name", (type, value, text) => {
    expect([`${new type(value)}`, `${type.min(value)}`, new type(value).isEqual(value)]).toEqual([text, text, true]);
  });

  test("and wherever ours are", () => {
    const start = new DateTime(0, "UTC");
    expect(start.withDate(date).withTime(time).toString()).toBe("2024-01-05T10:20:30.123Z");
    expect(new LocalDate(date).toDateTime(time, "UTC")).toEqual(start.withFields(date).withFields(time));
    expect(
      DateTimeZone.forID("Europe/London").getValidOffsets(plain("PlainDateTime", "2024-10-27T01:30:00", "iso8601")),
    ).toEqual([3_600_000, 0]);
    expect(tzFormat("Asia/Tokyo", date)).toBe("2024-01-05 JST");
    expect(Days.daysBetween(date, new LocalDate(2024, 1, 8))).toBe(Days.THREE);
    expect(() => new LocalDate(date).isBefore(time)).toThrow(
      "must be a LocalDate, not an instance of Temporal.PlainTime.",
    );
  });

  test("a duration is a period, or a length if it has no months", () => {
    const length = temporal("Duration", {
      days: 1,
      minutes: 1,
      milliseconds: 5,
      microseconds: 1999,
      nanoseconds: 1999,
    });
    expect(new Period(length).toString()).toBe("P1DT1M0.007S");
    expect(new Period(new Instant(0), length).toString()).toBe("P1DT1M0.007S");
    expect(new Instant(0).plus(length).getMillis()).toBe(86_460_007);
    expect(new Interval(new DateTime("2024-03-31", "Europe/London"), length).toDuration().getStandardHours()).toBe(23);
    expect(() => new Duration(temporal("Duration", { months: 1 }))).toThrow(/no standard length/);
  });

  test("an interval from pg is a period", () => {
    class PostgresInterval {
      months = 2;
      milliseconds = -5.75;
      toPostgres() {}
      toISO() {}
    }
    expect(new Period(new PostgresInterval()).toString()).toBe("P2MT-0.005S");
    const withMembers = (members) => Object.assign(new PostgresInterval(), members);
    expect(() => new Period(withMembers({ days: "3" }))).toThrow('days must be a number, not "3".');
    expect(new Duration(withMembers({ months: null })).getMillis()).toBe(-5);
  });
});

test.each([
  [{ isLuxonDateTime: true }, "Convert a Luxon value with new DateTime(value.toJSDate(), value.zoneName)."],
  [{ isLuxonDuration: true }, "Convert a Luxon value with Period.parse(value.toISO())."],
  [{ isLuxonInterval: true }, "Convert a Luxon value with Interval.parse(value.toISO())."],
  [{ _isAMomentObject: true }, "Convert a Moment value with new DateTime(value.toDate(), zone)."],
  [{ $d: new Date(0) }, "Convert a Day.js value with new DateTime(value.toDate(), zone)."],
  [{ humanize() {} }, "Convert a Moment or Day.js duration with Period.parse(value.toISOString())."],
  [new (class DateTime {})(), /not another library's DateTime\.$/],
])("a message about %o says what to do", (value, advice) => expect(() => new DateTime(value)).toThrow(advice));

describe("objects of a user's own", () => {
  const partial = (types, values) => ({
    getFieldTypes: () => types.map((name) => DateTimeFieldType[name]()),
    getValues: () => values,
    getChronology: () => ISOChronology.getInstanceUTC(),
  });

  test("a ReadablePartial", () => {
    const names = ["year", "monthOfYear", "dayOfMonth"];
    expect(new LocalDate(partial(names, [2024, 2, 29]))).toEqual(new LocalDate(2024, 2, 29));
    expect(new DateTime(0, "UTC").withFields(partial(["hourOfDay"], [9])).getMillis()).toBe(9 * 3_600_000);
    expect(new Period(partial(["hourOfDay"], [9]), partial(["hourOfDay"], [11])).toString()).toBe("PT2H");
    expect(() => new LocalDate(partial(names, [2023, 2, 29]))).toThrow(/dayOfMonth must be from 1 to 28/);
    expect(() => new LocalDate(partial(["year"], [2023]))).toThrow("The local value has no monthOfYear.");
    expect(() => new LocalDate(partial([], []))).toThrow(/at least one field/);
  });

  test("a ReadablePeriod", () => {
    const period = {
      size: () => 1,
      getFieldTypes: () => [DurationFieldType.days()],
      getValues: () => [2],
      toPeriod: () => period,
    };
    expect(new LocalDate(2024, 1, 1).plus(period).toString()).toBe("2024-01-03");
    expect(new Period(period).equals(Days.TWO)).toBe(true);
  });

  test("a DateTimePrinter", () => {
    const printer = { print: (value) => `year ${value.getYear()}` };
    expect([new LocalDate(2024, 1, 1).toString(printer), new Instant(0).toString(printer)]).toEqual([
      "year 2024",
      "year 1970",
    ]);
    expect(() => new Instant(0).toString(printer, "de")).toThrow(/a formatter with withLocale/);
    expect(() => new Instant(0).toString(ours.PeriodFormat.getDefault())).toThrow(/a pattern or a DateTimeFormatter/);
  });

  test.each([DateTime, LocalDate])("a subclass of $name keeps its methods", (type) => {
    class Own extends type {
      nextYear() {
        return this.getYear() + 1;
      }
    }
    const own = new Own(0, "UTC");
    expect([
      own.nextYear(),
      own.plusYears(1).plusDays(1).nextYear(),
      own.equals(new type(0, "UTC")),
      Object.isFrozen(own.plusDays(1)),
    ]).toEqual([1971, 1972, true, true]);
  });

  test("no internal method has a name that a user would try", () => {
    const values = [new DateTime(0, "UTC"), new LocalDate(0, "UTC"), Period.ZERO, Days.ONE, DateTimeZone.UTC];
    const names = [
      "add",
      "set",
      "at",
      "read",
      "map",
      "shift",
      "moveTo",
      "offset",
      "date",
      "time",
      "id",
      "offsetAt",
      "rank",
      "summary",
      "amounts",
    ];
    expect(values.flatMap((value) => names.filter((name) => name in value))).toEqual([]);
  });
});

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
