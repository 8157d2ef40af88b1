import { beforeAll, describe, expect, test } from "vitest";
import {
  CopticChronology,
  DateTime,
  DateTimeFieldType,
  DateTimeFormat,
  DateTimeFormatterBuilder,
  DateTimeZone,
  ISODateTimeFormat,
  LocalDate,
  ParseError,
  UnsupportedOperationError,
  YearMonth,
} from "zonetime";

const { forPattern } = DateTimeFormat;
beforeAll(() => DateTimeZone.setDefault("UTC"));

test.each([
  ["yyyy h:mm a", "1970 1:07\u202fpm", "1970-01-01T13:07:00.000Z"],
  ["d MMM yyyy", "5 JANUARY 2024", "2024-01-05T00:00:00.000Z"],
  ["EEE d MMM", "Mon 29 Feb", "2000-02-29T00:00:00.000Z"],
  ["xxxx-MM-dd", "2020-01-02", "2020-01-02T00:00:00.000Z"],
  ["yy", "45", "2045-01-01T00:00:00.000Z"],
  ["yy", "46", "1946-01-01T00:00:00.000Z"],
  ["yyMMdd", "240105", "2024-01-05T00:00:00.000Z"],
  ["yyyy-MM-dd HH:mm ZZZ!", "2024-01-05 10:20 america/port-au-prince!", "2024-01-05T10:20:00.000-05:00"],
  ["yyyy-MM-dd HH:mm z", "2023-11-05 01:30 EST", "2023-11-05T01:30:00.000-05:00"],
  ["yyyy-MM-dd HH:mm z", "2024-07-01 12:00 EST", "2024-07-01T13:00:00.000-04:00"],
  ["yyyy-MM-dd HH:mm z", "2024-07-01 12:00 -03", "2024-07-01T15:00:00.000Z"],
])("%s reads %j", (pattern, text, expected) => {
  expect(String(forPattern(pattern).withDefaultYear(2000).parseDateTime(text))).toBe(expected);
});

test.each([
  ["yyyy-MM-dd", "2024-01-05x", 10, "expected the end of the text"],
  ["yyyy-MM-dd", "2024/01/05", 4, 'expected "-"'],
  ["yyyy-MM-dd", "2024-01-", 8, "expected a number for dayOfMonth"],
  ["d MMM", "5 Foo", 2, "expected a name for monthOfYear in locale en"],
  ["EEE yyyy-MM-dd", "Mon 2024-01-05", 0, "dayOfWeek 1 contradicts the other fields"],
  ["HH:mm a", "01:00 PM", 6, "halfdayOfDay 1 contradicts the other fields"],
])("%s refuses %j at %i", (pattern, text, position, reason) => {
  expect(() => forPattern(pattern).parseDateTime(text)).toThrow(
    expect.objectContaining({ name: "ParseError", position, reason }),
  );
});

test.each([
  ["2021-20-1", "2021-05-17"],
  ["2025-01-1", "2025-12-29"],
  ["2022-52-7", "2022-01-02"],
])("a builder's calendar year with a week reads %s", (text, date) => {
  const format = new DateTimeFormatterBuilder().appendYear(4, 4).appendPattern("-ww-e").toFormatter();
  expect(String(format.parseLocalDate(text))).toBe(date);
});

test("an unknown letter says how to quote it", () => {
  expect(() => forPattern("yyyy-MM-ddTHH")).toThrow("T is not a pattern letter. To print it, quote it: 'T'");
  expect(() => forPattern("y".repeat(1025))).toThrow(/longer than 1024/);
});

test("settings make copies, and apply to printing and parsing", () => {
  const plain = forPattern("yy-MM-dd HH:mm z");
  const paris = plain.withZone("Europe/Paris").withPivotYear(2050);
  expect([plain.getZone(), paris.print(0)]).toEqual([null, "70-01-01 01:00 CET"]);
  expect(String(paris.parseDateTime("70-10-26 02:30 CET"))).toBe("2070-10-26T02:30:00.000+01:00");
  expect(String(forPattern("MM-dd").withDefaultYear(1999).parseLocalDate("12-31"))).toBe("1999-12-31");
  expect(forPattern("y-M-d").withChronology(CopticChronology.getInstanceUTC()).parseMillis("1741-1-1")).toBe(
    Date.UTC(2024, 8, 11),
  );
});

test("value classes take a formatter", () => {
  const formatter = forPattern("MM/yyyy");
  expect(YearMonth.parse("01/2024", formatter).toString(formatter)).toBe("01/2024");
  expect(() => LocalDate.parse("01/2024", "MM/yyyy")).toThrow(TypeError);
});

test("the ISO formatters stay strict", () => {
  for (const text of ["2024-01-05 10:20:30.000Z", "2024-01-05T10:20:30Z", " 2024-01-05T10:20:30.000Z"]) {
    expect(() => ISODateTimeFormat.dateTime().parseDateTime(text)).toThrow(ParseError);
  }
});

describe("the builder", () => {
  const builder = () => new DateTimeFormatterBuilder();

  test("an optional part may be left out, and stops the format from printing", () => {
    const formatter = builder().appendPattern("yyyy-MM-dd").appendOptional(forPattern(" HH:mm")).toFormatter();
    expect(["2024-01-05", "2024-01-05 10:20"].map((text) => formatter.parseDateTime(text).getHourOfDay())).toEqual([
      0, 10,
    ]);
    expect(() => formatter.parseDateTime("2024-01-05 10:")).toThrow(/position 14: expected a number for minuteOfHour/);
    expect(() => formatter.print(0)).toThrow(UnsupportedOperationError);
  });

  test("of alternatives the longest wins, and one format prints", () => {
    const formatter = builder()
      .append(forPattern("yyyy"), [forPattern("yyyy"), forPattern("d MMM yyyy"), forPattern("yyyy-MM")])
      .toFormatter();
    expect(["2024-03", "5 Mar 2024"].map((text) => formatter.parseLocalDate(text).getMonthOfYear())).toEqual([3, 3]);
    expect(formatter.print(0)).toBe("1970");
  });

  test("fractions, fixed widths, offsets and zone names", () => {
    const formatter = builder()
      .appendFixedDecimal(DateTimeFieldType.hourOfDay(), 2)
      .appendLiteral(".")
      .appendFractionOfHour(1, 4)
      .appendTimeZoneOffset("Z", false, 1, 2)
      .toFormatter();
    expect([formatter.print(new DateTime(0, "+05:45")), formatter.print(0)]).toEqual(["05.75+0545", "00.0Z"]);
    expect(builder().appendPattern("yyyy ").append(formatter).toFormatter().parseMillis("1970 05.75+0545")).toBe(0);
    expect(
      builder()
        .appendPattern("yyyy H ")
        .appendTimeZoneName({ "Japan Time": "Asia/Tokyo" })
        .toFormatter()
        .parseMillis("1970 9 japan time"),
    ).toBe(0);
  });

  test("many optional parts do not make parsing exponential", () => {
    // With backtracking, this would take 2 ** 500 steps.
    const optionals = builder();
    for (let i = 0; i < 500; i++) optionals.appendOptional(forPattern("'a'"));
    expect(() => optionals.appendLiteral("b").toFormatter().parseDateTime("a".repeat(500))).toThrow(/position 500/);
  });
});
