import { inspect, isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import {
  DateTime,
  DateTimeFormat,
  DateTimeZone,
  Days,
  Duration,
  GregorianChronology,
  Hours,
  Instant,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  MonthDay,
  Period,
  PeriodType,
  YearMonth,
} from "zonetime";

const makeValues = () => [
  new DateTime(0, "UTC"),
  new DateTime(1, "UTC"),
  new DateTime(0, "Europe/Lisbon"),
  new DateTime(0, "Europe/Paris"),
  new DateTime(0, GregorianChronology.getInstanceUTC()),
  new Instant(0),
  new LocalDateTime(1970, 1, 1, 0, 0),
  new LocalDate(1970, 1, 1),
  new LocalTime(0, 0),
  new YearMonth(1970, 1),
  new MonthDay(1, 1),
  new Duration(0),
  Period.days(1),
  Period.hours(24),
  Period.days(1).withPeriodType(PeriodType.dayTime()),
  Days.days(1),
  Hours.hours(1),
  new Interval(0, 1, "UTC"),
];

test("equals and deep equality tell the same values apart", () => {
  const copies = makeValues();
  makeValues().forEach((value, i) => {
    expect(value).toStrictEqual(copies[i]);
    copies.forEach((other, j) => {
      expect([value.equals(other), isDeepStrictEqual(value, other)], `${i} and ${j}`).toEqual([i === j, i === j]);
      if (i !== j) expect(value).not.toEqual(other);
    });
  });
});

test("values are frozen, and still work after a deep freeze", () => {
  const freeze = (value) => Object(value) === value && Object.values(Object.freeze(value)).forEach(freeze);
  const [values, formatter] = [makeValues(), DateTimeFormat.forPattern("dd.MM.yyyy")];
  expect(values.every(Object.isFrozen)).toBe(true);
  [...values, formatter].forEach(freeze);
  expect(formatter.print(values[3].plusYears(50).monthOfYear().withMaximumValue())).toBe("01.12.2020");
});

test("values with an order compare with < and >, and periods refuse to", () => {
  expect(new DateTime(1, "America/Lima") > new DateTime(0, "Asia/Tokyo")).toBe(true);
  expect(new LocalDate(999, 1, 1) < new LocalDate(10_000, 1, 1)).toBe(true);
  expect(() => Days.days(10) > Days.days(2)).toThrow(TypeError);
  expect(() => Period.days(10) > Period.days(2)).toThrow(TypeError);
});

test("a value is its text in a string, and one line in a console", () => {
  const value = new DateTime(0, "Asia/Tokyo");
  expect(["" + value, `${value}`]).toEqual(Array(2).fill("1970-01-01T09:00:00.000+09:00"));
  expect(inspect(value)).toBe("DateTime(1970-01-01T09:00:00.000+09:00[Asia/Tokyo])");
});

test("no result is -0", () => {
  const zeros = [
    Period.ZERO.negated().getDays(),
    new Duration(-1).getStandardDays(),
    Duration.ZERO.negated().getMillis(),
    new DateTime(-0, "UTC").getMillis(),
    Days.daysBetween(new DateTime(5, "UTC"), new DateTime(0, "UTC")).getDays(),
    new DateTime(0, "UTC").year().getDifference(5),
    DateTimeZone.forID("-00:00").getOffset(0),
    Period.parse("PT-0.5S").getSeconds(),
  ];
  expect(zeros).toEqual(zeros.map(() => 0));
});

test("hash codes are Joda-Time's", () => {
  expect([DateTimeZone.UTC.hashCode(), new DateTime(1_700_000_000_000, "UTC").hashCode()]).toEqual([
    84_356, -806_163_610,
  ]);
});

test("a property is an instance of its value's Property", () => {
  expect(new DateTime(0, "UTC").year()).toBeInstanceOf(DateTime.Property);
  expect(new LocalDate(2024, 1, 5).year()).toBeInstanceOf(LocalDate.Property);
});
