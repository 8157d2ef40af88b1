// Taking the objects of other libraries, and a user's own.

import { describe, expect, test } from "vitest";
import * as ours from "zonetime";
import { tzFormat } from "zonetime/simple";

const {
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
  YearMonth,
} = ours;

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
