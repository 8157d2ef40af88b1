// What the recorded answers of Joda-Time leave out: messages, other languages, and the corners in which we differ.

import { expect, test } from "vitest";
import {
  CopticChronology,
  DateTime,
  DateTimeFieldType,
  GJChronology,
  GregorianChronology,
  ISOChronology,
  JulianChronology,
  LocalDate,
  LocalTime,
  MonthDay,
} from "zonetime";
import { thrown } from "../helpers/thrown.js";

const iso = ISOChronology.getInstanceUTC();
const london = (text) => DateTime.parse(`${text}[Europe/London]`);
const OUTSIDE = "is outside the supported range: 8.64e15 ms either side of 1970.";

test.each([
  [
    () => london("2024-03-31T00:30").withHourOfDay(1),
    "IllegalFieldValueError: hourOfDay cannot be 1, as 2024-03-31T01:30 does not exist in Europe/London: clocks went from 01:00 to 02:00.",
  ],
  [
    () => new LocalDate(1582, 9, 10, GJChronology.getInstanceUTC()).withDayOfYear(356),
    "IllegalFieldValueError: dayOfYear must be from 1 to 355, not 356.",
  ],
  [() => iso.monthOfYear().set(0, "Smarch"), 'IllegalFieldValueError: "Smarch" is not a monthOfYear in locale en.'],
  [() => iso.dayOfMonth().set(0, "1st"), 'IllegalFieldValueError: "1st" is not a dayOfMonth in locale en.'],
  [
    () => new LocalTime(1, 2).get(DateTimeFieldType.year()),
    "IllegalArgumentError: LocalTime 01:02:00.000 has no year.",
  ],
  [
    () => new LocalDate(0, CopticChronology.getInstanceUTC()).getQuarterOfYear(),
    "UnsupportedOperationError: The coptic calendar has 13 months, and so no quarters. Use the ISO one.",
  ],
  [() => iso.eras().getValue(1), "UnsupportedOperationError: Eras cannot be added or counted."],
  [() => iso.eras().getMillis(1), "UnsupportedOperationError: Eras cannot be added or counted."],
  [() => iso.era().roundCeiling(0), `ArithmeticError: The end of the era ${OUTSIDE}`],
  [() => iso.era().roundFloor(-1e14), `ArithmeticError: The start of the era ${OUTSIDE}`],
  [() => iso.days().compareTo(1), "TypeError: other must be a DurationField, not 1."],
  [() => iso.days().getValue("1"), 'TypeError: duration must be a number, not "1".'],
  [() => iso.days().getMillis("1"), 'TypeError: value must be a number, not "1".'],
  [() => iso.days().add(0, "1"), 'TypeError: amount must be a number, not "1".'],
  [() => iso.days().subtract(0, "1"), 'TypeError: amount must be a number, not "1".'],
  [() => iso.year().add(0, "1"), 'TypeError: amount must be a number, not "1".'],
  [() => iso.year().addWrapField(0, "1"), 'TypeError: amount must be a number, not "1".'],
  [() => iso.add(0, "1", 1), 'TypeError: duration must be a number, not "1".'],
  [() => iso.add(0, 1, "1"), 'TypeError: scalar must be a number, not "1".'],
  [
    () => DateTimeFieldType.year().getField("UTC"),
    'TypeError: A chronology must be a Chronology, such as ISOChronology.getInstance(), not "UTC".',
  ],
  [
    () => JulianChronology.getInstance("UTC", 8),
    "IllegalFieldValueError: minDaysInFirstWeek must be from 1 to 7, not 8.",
  ],
  [
    () => iso.getDateTimeMillis(2024, 1, 1, 86_400_000),
    "IllegalFieldValueError: millisOfDay must be from 0 to 86399999, not 86400000.",
  ],
  [() => new LocalTime(24, 0), "IllegalFieldValueError: hourOfDay must be from 0 to 23, not 24."],
  [() => new LocalTime(0, 60), "IllegalFieldValueError: minuteOfHour must be from 0 to 59, not 60."],
  [() => new LocalTime(0, 0, 60), "IllegalFieldValueError: secondOfMinute must be from 0 to 59, not 60."],
  [() => new LocalTime(0, 0, 0, 1000), "IllegalFieldValueError: millisOfSecond must be from 0 to 999, not 1000."],
])("refusal %# says: $1", (action, message) => {
  expect(thrown(action)).toBe(message);
});

test("an era's only boundary is the start of year 1", () => {
  const start = new Date("0001-01-01T00:00Z").getTime();
  expect([iso.era().roundFloor(0), iso.era().roundCeiling(-1e14), iso.era().roundCeiling(start)]).toEqual([
    start,
    start,
    start,
  ]);
});

test.each([
  [iso, 2024, 2000, 2100],
  [iso, 0, -99, 100],
  [iso, -100, -199, -99],
  [GregorianChronology.getInstanceUTC(), 2000, 1901, 2001],
  [GregorianChronology.getInstanceUTC(), 0, -99, 1],
  [GregorianChronology.getInstanceUTC(), -100, -199, -99],
])("in %s, the century of %i runs from %i to %i", (chronology, year, first, next) => {
  const century = new LocalDate(year, 6, 1, chronology).centuryOfEra();
  const start = new LocalDate(first, 1, 1, chronology);
  expect([century.roundFloorCopy(), century.roundCeilingCopy()]).toEqual([start, start.withYear(next)]);
  expect(century.remainder()).toBe(
    century.getLocalDate().toDateTimeAtStartOfDay("UTC") - start.toDateTimeAtStartOfDay("UTC"),
  );
});

test("setting the week-year of the century keeps the week and the weekday", () => {
  const moved = new LocalDate(2024, 12, 31).withField(DateTimeFieldType.weekyearOfCentury(), 21);
  expect(moved.toString("xxxx-'W'ww-e")).toBe("2021-W01-2");
});

test("a change of zone keeps the days of the first week", () => {
  expect(CopticChronology.getInstance("Asia/Tokyo", 2).withUTC().getMinimumDaysInFirstWeek()).toBe(2);
});

test("a month and day of another calendar wraps within that calendar's leap year", () => {
  const leapDay = new MonthDay(13, 6, CopticChronology.getInstanceUTC());
  const moved = [leapDay.plusDays(1), leapDay.plusDays(366), leapDay.plusMonths(2), leapDay.minusDays(6).plusMonths(1)];
  expect(moved.map(String)).toEqual(["--01-01", "--13-06", "--02-06", "--13-06"]);
});

test.each([
  ["era", "de", "n. Chr.", "n. Chr."],
  ["monthOfYear", "fr", "février", "févr."],
  ["monthOfYear", "ja", "2月", "2月"],
  ["dayOfWeek", "es", "jueves", "jue"],
  ["halfdayOfDay", "ja", "午後", "午後"],
  ["hourOfDay", "de", "12", "12"],
])("%s in %s is %s, or %s", (name, locale, ...texts) => {
  const [field, millis] = [iso[name](), Date.UTC(2024, 1, 29, 12)];
  expect([field.getAsText(millis, locale), field.getAsShortText(millis, locale)]).toEqual(texts);
  for (const text of texts) expect(field.get(field.set(-1e14 - 2e8, text, locale))).toBe(field.get(millis));
});

test("a calendar without the Roman months has its own names for them, and for its era", () => {
  const coptic = CopticChronology.getInstanceUTC();
  expect([coptic.monthOfYear().getAsText(0), coptic.era().getAsText(0, "de")]).toEqual(["Kiahk", "AM"]);
});
