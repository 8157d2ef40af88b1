// Expected values are Joda-Time's, except that a year of two digits is refused.

import { expect, test } from "vitest";
import { DateTime, DateTimeFieldType, DateTimeFormatterBuilder } from "zonetime";
import { outcomeOf, REFUSED } from "../helpers/outcomes.js";

const early = new DateTime(2024, 1, 5, 0, 7, 9, 50, "Europe/Paris");
const late = new DateTime(1987, 11, 29, 23, 48, 36, 789, "Asia/Kolkata");
const build = (append) => append(new DateTimeFormatterBuilder()).toFormatter();
const parse = (append, text) => outcomeOf(() => build(append).withZoneUTC().withDefaultYear(2000).parseDateTime(text));
/** A text without a date is no instant, so one that is expected near 1970-01-01 gets that day before it. */
const read = (append, text, expected) =>
  /^19(?:69|70)/.test(String(expected))
    ? parse((builder) => append(builder.appendPattern("yyyy-MM-dd|")), `1970-01-01|${text}`)
    : parse(append, text);

test.each([
  [(b) => b.appendMillisOfSecond(1), "50", "789", "1970-01-01T00:00:00.789Z"],
  [(b) => b.appendMillisOfDay(1), "429050", "85716789", "1970-01-01T23:48:36.789Z"],
  [(b) => b.appendSecondOfMinute(1), "9", "36", "1970-01-01T00:00:36.000Z"],
  [(b) => b.appendSecondOfDay(1), "429", "85716", "1970-01-01T23:48:36.000Z"],
  [(b) => b.appendMinuteOfHour(1), "7", "48", "1970-01-01T00:48:00.000Z"],
  [(b) => b.appendMinuteOfDay(1), "7", "1428", "1970-01-01T23:48:00.000Z"],
  [(b) => b.appendHourOfDay(1), "0", "23", "1970-01-01T23:00:00.000Z"],
  [(b) => b.appendClockhourOfDay(1), "24", "23", "1970-01-01T23:00:00.000Z"],
  [(b) => b.appendHourOfHalfday(1), "0", "11", "1970-01-01T11:00:00.000Z"],
  [(b) => b.appendClockhourOfHalfday(1), "12", "11", "1970-01-01T11:00:00.000Z"],
  [(b) => b.appendYear(4, 4).appendDayOfWeek(1), "20245", "19877", "1987-01-04T00:00:00.000Z"],
  [(b) => b.appendDayOfMonth(1), "5", "29", "2000-01-29T00:00:00.000Z"],
  [(b) => b.appendDayOfYear(1), "5", "333", "2000-11-28T00:00:00.000Z"],
  [(b) => b.appendWeekOfWeekyear(1), "1", "48", "2000-11-27T00:00:00.000Z"],
  [(b) => b.appendMonthOfYear(1), "1", "11", "2000-11-01T00:00:00.000Z"],
  [(b) => b.appendMonthOfYear(3), "001", "011", "2000-11-01T00:00:00.000Z"],
  [(b) => b.appendYear(5, 6), "02024", "01987", "1987-01-01T00:00:00.000Z"],
  [(b) => b.appendWeekyear(1, 4), "2024", "1987", "1986-12-29T00:00:00.000Z"],
  [(b) => b.appendYearOfEra(1, 4), "2024", "1987", "1987-01-01T00:00:00.000Z"],
  [(b) => b.appendYearOfCentury(2, 2), "24", "87", "1987-01-01T00:00:00.000Z"],
  [(b) => b.appendCenturyOfEra(1, 2), "20", "19", "1900-01-01T00:00:00.000Z"],
  [(b) => b.appendEraText().appendYear(4, 4), "AD2024", "AD1987", "1987-01-01T00:00:00.000Z"],
  [(b) => b.appendHalfdayOfDayText(), "AM", "PM", "1970-01-01T12:00:00.000Z"],
  [(b) => b.appendDayOfWeekText().appendYear(4, 4), "Friday2024", "Sunday1987", "1987-01-04T00:00:00.000Z"],
  [(b) => b.appendDayOfWeekShortText().appendYear(4, 4), "Fri2024", "Sun1987", "1987-01-04T00:00:00.000Z"],
  [(b) => b.appendMonthOfYearText(), "January", "November", "2000-11-01T00:00:00.000Z"],
  [(b) => b.appendMonthOfYearShortText(), "Jan", "Nov", "2000-11-01T00:00:00.000Z"],
  [(b) => b.appendTimeZoneId(), "Europe/Paris", "Asia/Kolkata", "1969-12-31T18:30:00.000Z"],
  [(b) => b.appendTwoDigitYear(2040), "24", "87", "2087-01-01T00:00:00.000Z"],
  [(b) => b.appendTwoDigitWeekyear(1930), "24", "87", "1887-01-03T00:00:00.000Z"],
  [(b) => b.appendLiteral("at"), "at", "at", "1970-01-01T00:00:00.000Z"],
  [(b) => b.appendPattern("d.M"), "5.1", "29.11", "2000-11-29T00:00:00.000Z"],
  [(b) => b.appendDecimal(DateTimeFieldType.dayOfYear(), 2, 3), "05", "333", "2000-11-28T00:00:00.000Z"],
  [(b) => b.appendSignedDecimal(DateTimeFieldType.year(), 0, 4), "2024", "1987", "1987-01-01T00:00:00.000Z"],
  [(b) => b.appendFixedDecimal(DateTimeFieldType.dayOfMonth(), 3), "005", "029", "2000-01-29T00:00:00.000Z"],
  [(b) => b.appendFixedSignedDecimal(DateTimeFieldType.year(), 5), "02024", "01987", "1987-01-01T00:00:00.000Z"],
  [(b) => b.appendText(DateTimeFieldType.monthOfYear()), "January", "November", "2000-11-01T00:00:00.000Z"],
  [(b) => b.appendShortText(DateTimeFieldType.monthOfYear()), "Jan", "Nov", "2000-11-01T00:00:00.000Z"],
  [(b) => b.appendFraction(DateTimeFieldType.minuteOfHour(), 2, 4), "1508", "6131", "1970-01-01T00:00:36.786Z"],
  [(b) => b.appendFractionOfSecond(1, 3), "05", "789", "1970-01-01T00:00:00.789Z"],
  [(b) => b.appendFractionOfSecond(4, 2), "0500", "7890", "1970-01-01T00:00:00.789Z"],
  [(b) => b.appendFractionOfMinute(1, 3), "15", "613", "1970-01-01T00:00:36.780Z"],
  [(b) => b.appendFractionOfHour(0, 2), "11", "81", "1970-01-01T00:48:36.000Z"],
  [(b) => b.appendFractionOfDay(3, 3), "004", "992", "1970-01-01T23:48:28.800Z"],
  [(b) => b.appendTimeZoneOffset("Z", true, 1, 4), "+01", "+05:30", "1969-12-31T18:30:00.000Z"],
  [(b) => b.appendTimeZoneOffset(null, false, 3, 3), "+010000", "+053000", "1969-12-31T18:30:00.000Z"],
  [(b) => b.appendTimeZoneOffset("z", "Z", true, 4, 4), "+01:00:00.000", "+05:30:00.000", "1969-12-31T18:30:00.000Z"],
])("%s prints %j and %j, and reads the second", (append, first, second, parsed) => {
  expect([build(append).print(early), build(append).print(late), read(append, second, parsed)]).toEqual([
    first,
    second,
    parsed,
  ]);
});

test.each([
  [(b) => b.appendDayOfMonth(1).appendMonthOfYear(1), "1112", "2000-12-11T00:00:00.000Z"],
  [(b) => b.appendDayOfWeek(1).appendHourOfDay(1), "412", "1970-01-01T12:00:00.000Z"],
  [(b) => b.appendYear(4, 4), "20", REFUSED],
  [(b) => b.appendYear(1, 4), "20", "0020-01-01T00:00:00.000Z"],
  [(b) => b.appendYear(4, 4), "-0020", "-0020-01-01T00:00:00.000Z"],
  [(b) => b.appendYear(4, 4), "20245", REFUSED],
  [(b) => b.appendWeekyear(4, 4), "+2020", "2019-12-30T00:00:00.000Z"],
  [(b) => b.appendYearOfEra(4, 4), "-20", REFUSED],
  [(b) => b.appendYearOfCentury(2, 2), "-1", REFUSED],
  [(b) => b.appendCenturyOfEra(2, 2), "+19", "1900-01-01T00:00:00.000Z"],
  [(b) => b.appendDecimal(DateTimeFieldType.year(), 1, 4), "-20", REFUSED],
  [(b) => b.appendSignedDecimal(DateTimeFieldType.year(), 1, 4), "-20", "-0020-01-01T00:00:00.000Z"],
  [(b) => b.appendFixedDecimal(DateTimeFieldType.year(), 3), "20", REFUSED],
  [(b) => b.appendFixedDecimal(DateTimeFieldType.year(), 3), "-020", REFUSED],
  [(b) => b.appendFixedSignedDecimal(DateTimeFieldType.year(), 3), "-020", "-0020-01-01T00:00:00.000Z"],
  [(b) => b.appendTwoDigitYear(2000), "49", "2049-01-01T00:00:00.000Z"],
  [(b) => b.appendTwoDigitYear(2000), "50", "1950-01-01T00:00:00.000Z"],
  [(b) => b.appendTwoDigitYear(2000), "5", REFUSED],
  [(b) => b.appendTwoDigitYear(2000), "1950", REFUSED],
  [(b) => b.appendTwoDigitYear(2000), "-50", REFUSED],
  [(b) => b.appendTwoDigitYear(2000, true), "5", "0005-01-01T00:00:00.000Z"],
  [(b) => b.appendTwoDigitYear(2000, true), "195", "0195-01-01T00:00:00.000Z"],
  [(b) => b.appendTwoDigitYear(2000, true), "-50", "-0050-01-01T00:00:00.000Z"],
  [(b) => b.appendTwoDigitYear(2000, true), "+50", "0050-01-01T00:00:00.000Z"],
  [(b) => b.appendTwoDigitWeekyear(2000), "2021", REFUSED],
  [(b) => b.appendTwoDigitWeekyear(2000, true), "2021", "2021-01-04T00:00:00.000Z"],
  [(b) => b.appendPattern("yyyy|").appendFractionOfSecond(1, 2), "1970|123", REFUSED],
  [(b) => b.appendPattern("yyyy|").appendFractionOfSecond(1, 9), "1970|x", REFUSED],
  [(b) => b.appendFractionOfMinute(1, 9), "125", "1970-01-01T00:00:07.500Z"],
  [(b) => b.appendTimeZoneOffset("Z", "UTC", true, 2, 2), "utc", "1970-01-01T00:00:00.000Z"],
  [(b) => b.appendPattern("yyyy|").appendTimeZoneOffset("Z", "UTC", true, 2, 2), "1970|Z", REFUSED],
  [(b) => b.appendPattern("yyyy|").appendTimeZoneOffset(null, true, 2, 2), "1970|Z", REFUSED],
  [(b) => b.appendTimeZoneOffset(null, true, 2, 2), "-01:02:03.004", "1970-01-01T01:02:03.004Z"],
  [(b) => b.appendPattern("yyyy|").appendTimeZoneOffset(null, true, 2, 2), "1970|+24:00", REFUSED],
  [(b) => b.appendPattern("yyyy|").appendTimeZoneOffset(null, true, 2, 2), "1970|+1", REFUSED],
  [(b) => b.appendDayOfMonth(2), " 5", REFUSED],
])("%s on %j", (append, text, expected) => {
  expect(read(append, text, expected)).toBe(expected);
});

test.each(
  Object.entries({
    MillisOfSecond: 3,
    MillisOfDay: 8,
    SecondOfMinute: 2,
    SecondOfDay: 5,
    MinuteOfHour: 2,
    MinuteOfDay: 4,
    HourOfDay: 2,
    ClockhourOfDay: 2,
    HourOfHalfday: 2,
    ClockhourOfHalfday: 2,
    DayOfWeek: 1,
    DayOfMonth: 2,
    DayOfYear: 3,
    WeekOfWeekyear: 2,
    MonthOfYear: 2,
  }),
)("append%s reads at most %i digits", (name, digits) => {
  const format = build((b) => b[`append${name}`](1));
  expect(() => format.parseMillis("1".padStart(digits + 1, "0"))).toThrow(`position ${digits}: expected the end`);
});
