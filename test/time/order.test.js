// What every class has: order, a hash, and parsing without a throw.

import { describe, expect, test } from "vitest";
import {
  DateTime,
  DateTimeComparator,
  DateTimeFieldType,
  DateTimeFormat,
  DateTimeZone,
  Days,
  Duration,
  Hours,
  IllegalArgumentError,
  Instant,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Minutes,
  MonthDay,
  Months,
  Period,
  Seconds,
  Weeks,
  YearMonth,
  Years,
} from "zonetime";

const ASCENDING = [
  // The second is later, though its clock reads less.
  [
    DateTime,
    "2023-11-05T01:45-04:00[America/New_York]",
    "2023-11-05T01:15-05:00[America/New_York]",
    "2024-01-01T00:00Z",
  ],
  [Instant, "1969-01-01T00:00Z", "1970-01-01T00:00Z", "2024-01-01T00:00Z"],
  [LocalDate, "-000001-12-31", "2023-05-01", "2024-02-01"],
  [LocalDateTime, "2024-01-01T09:00", "2024-01-01T10:00", "2024-01-02T00:00"],
  [LocalTime, "00:00", "09:00", "10:00"],
  [YearMonth, "2023-12", "2024-01", "2024-02"],
  [MonthDay, "--01-31", "--02-29", "--12-01"],
  [Duration, "-PT1S", "PT9S", "PT10S"],
  ...[
    [Years, "P#Y"],
    [Months, "P#M"],
    [Weeks, "P#W"],
    [Days, "P#D"],
    [Hours, "PT#H"],
    [Minutes, "PT#M"],
    [Seconds, "PT#S"],
  ].map(([type, form]) => [type, ...[-1, 9, 10].map((n) => form.replace("#", n))]),
].map(([type, ...texts]) => ({ name: type.name, type, texts, values: texts.map((text) => type.parse(text)) }));

describe.each(ASCENDING)("$name", ({ type, texts, values }) => {
  const [low, middle, high] = values;
  const { compare, min, max } = type;

  test("compare, min and max work apart from the class", () => {
    expect([compare(low, high), compare(high, low), compare(middle, middle)]).toEqual([-1, 1, 0]);
    expect([high, low, middle].sort(compare)).toEqual(values);
    expect(min(middle, low, high, type.parse(texts[0]))).toBe(low);
    expect(max(middle, high, low, type.parse(texts[2]))).toBe(high);
    expect(max(low)).toBe(low);
  });

  test("they refuse nothing, text and another class", () => {
    expect(() => min()).toThrow("min needs at least one value.");
    expect(() => max()).toThrow("max needs at least one value.");
    expect(() => min(texts[0])).toThrow(TypeError);
    expect(() => compare(low, DateTimeZone.UTC)).toThrow(TypeError);
  });

  test("equal values share a hash, and these do not", () => {
    const hashes = values.map((value) => value.hashCode());
    expect(values.map((value) => type.parse(value.toJSON()).hashCode() | 0)).toEqual(hashes);
    expect(new Set(hashes).size).toBe(3);
  });

  test("tryParse", () => {
    expect([type.tryParse(texts[1]), type.tryParse("soon")]).toEqual([middle, null]);
    expect(() => type.tryParse(5)).toThrow(TypeError);
  });
});

test("min and max give their own class", () => {
  expect([Instant.max(new Date(3), 2), Duration.min(3, 2), DateTime.max(1, new Instant(2))]).toStrictEqual([
    new Instant(3),
    Duration.millis(2),
    new DateTime(2, "UTC"),
  ]);
  expect(() => Weeks.compare(Weeks.ONE, Days.TWO)).toThrow(/a number of weeks/);
});

test("tryParse takes what parse takes, and hides only bad text", () => {
  const format = DateTimeFormat.forPattern("d.M.yyyy HH:mm").withZone("Europe/London");
  expect([
    Period.tryParse("P1D"),
    Period.tryParse("P9999999999D"),
    Interval.tryParse("2025/2024"),
    LocalDate.tryParse("2023-02-29"),
  ]).toEqual([Period.days(1), null, null, null]);
  expect(Interval.tryParse("1970-01-01T00:00Z/PT1S").getEndMillis()).toBe(1000);
  expect([LocalDate.tryParse("5.1.2024 10:00", format), DateTime.tryParse("31.3.2024 01:30", format)]).toEqual([
    new LocalDate(2024, 1, 5),
    null,
  ]);
  expect(DateTime.tryParse("31.3.2024 01:30", format, { disambiguation: "later" }).getHourOfDay()).toBe(2);
  expect(DateTime.tryParse("2024-03-31T01:30[Europe/London]", { disambiguation: "earlier" }).getHourOfDay()).toBe(0);
  expect(() => DateTime.tryParse("2024", { offset: "keep" })).toThrow(IllegalArgumentError);
  expect(() => DateTime.tryParse("2024", format, { disambiguation: "first" })).toThrow(IllegalArgumentError);
});

// These are Joda-Time's answers.
describe("DateTimeComparator", () => {
  const { hourOfDay, year, dayOfYear } = DateTimeFieldType;
  const comparators = [
    DateTimeComparator.getInstance(),
    DateTimeComparator.getDateOnlyInstance(),
    DateTimeComparator.getTimeOnlyInstance(),
    DateTimeComparator.getInstance(hourOfDay(), year()),
  ];

  test.each([
    ["2024-01-05T09:00Z", "2024-01-05T08:00Z", [1, 0, 1, 1]],
    ["2024-01-04T09:00Z", "2024-01-05T08:00Z", [-1, -1, 1, -1]],
    ["2025-01-05T08:00Z", "2024-01-05T08:30Z", [1, 1, -1, 0]],
    ["2024-01-05T09:00+09:00", "2024-01-05T09:00Z", [-1, -1, 0, 0]],
  ])("%s and %s", (a, b, signs) => {
    expect(comparators.map(({ compare }) => compare(DateTime.parse(a), DateTime.parse(b)))).toEqual(signs);
  });

  test("takes text, dates and numbers", () => {
    const { compare } = comparators[0];
    expect([compare("1970-01-01T00:00:01Z", new Date(1000)), compare(5, 6)]).toEqual([0, -1]);
  });

  test("is a value", () => {
    expect([...comparators, DateTimeComparator.getInstance(year(), year())].join(" ")).toBe(
      "DateTimeComparator[] DateTimeComparator[dayOfYear-] DateTimeComparator[-dayOfYear] DateTimeComparator[hourOfDay-year] DateTimeComparator[year]",
    );
    expect(comparators.map((each) => [each.getLowerLimit(), each.getUpperLimit()])).toEqual([
      [null, null],
      [dayOfYear(), null],
      [null, dayOfYear()],
      [hourOfDay(), year()],
    ]);
    expect(
      [...comparators, `${comparators[1]}`].map((other) => DateTimeComparator.getInstance(dayOfYear()).equals(other)),
    ).toEqual([false, true, false, false, false]);
  });
});
