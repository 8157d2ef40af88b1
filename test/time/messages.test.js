import { expect, test } from "vitest";
import * as zonetime from "zonetime";
import { evaluate } from "../helpers/evaluate.js";
import { thrown } from "../helpers/thrown.js";

const { DateTime, DateTimeFieldType, DateTimeUtils, Days, Duration, DurationFieldType, Hours, Instant } = zonetime;
const { Interval, JulianChronology, LocalDate, LocalDateTime, LocalTime, MonthDay, Period, PeriodType } = zonetime;
const { YearMonth } = zonetime;

const [epoch, date, time] = [new DateTime(0, "UTC"), new LocalDate(2024, 3, 9), new LocalTime(23, 0)];
const [interval, duration] = [new Interval(0, 1000, "UTC"), new Duration(1)];
const onlyDays = new Period({ days: 1 }, PeriodType.days());
const PERIOD_FORMS = "Give 4 or 8 amounts, two instants, or an object such as { days: 1 }.";

test.each([
  [
    () => new DateTime(2024, 3, 9),
    "No DateTime constructor takes these 3 arguments. Give year, month, day, hour and minute, or use DateTime.of or LocalDate.",
  ],
  [
    () => new DateTime(1, 2, 3, 4, 5, 6, 7, "UTC", 9),
    "No DateTime constructor takes these 9 arguments. Give year, month, day, hour and minute, or use DateTime.of or LocalDate.",
  ],
  [() => new Instant(1, 2), "No Instant constructor takes these 2 arguments. Give an instant or ISO text."],
  [() => new Duration(), "No Duration constructor takes these 0 arguments. Give milliseconds, text or two instants."],
  [() => new Interval(), "No Interval constructor takes these 0 arguments. Give two instants, or one and a length."],
  [
    () => new Interval(1, 2, "UTC", 4),
    "No Interval constructor takes these 4 arguments. Give two instants, or one and a length.",
  ],
  [() => new Period(1, 2, 3), `No Period constructor takes these 3 arguments. ${PERIOD_FORMS}`],
  [() => new Period(1, 2, null, null, null), `No Period constructor takes these 5 arguments. ${PERIOD_FORMS}`],
  [
    () => new LocalDate(2024, 3),
    "No LocalDate constructor takes these 2 arguments. Give year, month and day, or an instant.",
  ],
  [
    () => new LocalDateTime(2024, 3, 9, 1),
    "No LocalDateTime constructor takes these 4 arguments. Give year, month, day, hour and minute, or an instant.",
  ],
  [
    () => new LocalTime(1, 2, 3, 4, null, 6),
    "No LocalTime constructor takes these 6 arguments. Give hour and minute, or an instant.",
  ],
  [
    () => new YearMonth(1, 2, null, 4),
    "No YearMonth constructor takes these 4 arguments. Give year and month, or an instant.",
  ],
  [
    () => new MonthDay(1, 2, null, 4),
    "No MonthDay constructor takes these 4 arguments. Give month and day, or an instant.",
  ],
  [() => new LocalDate("2024-03-09", true), "A zone must be a DateTimeZone or an ID, not true."],
  [
    () => DateTime.of(1),
    "fields must be an object with any of year, monthOfYear, dayOfMonth, hourOfDay, minuteOfHour, secondOfMinute, millisOfSecond, not 1.",
  ],
  [
    () => LocalDate.parse("2024", "yyyy"),
    'formatter must be a formatter with parseLocalDate, not "yyyy". For a pattern, pass DateTimeFormat.forPattern("yyyy").',
  ],
  [() => LocalDate.fromDateFields(1), "date must be a Date, not 1."],
  [() => epoch.toString(1), "format must be a pattern or a DateTimeFormatter, not 1."],
  [() => epoch.withFields(1), "The fields must be a local value, or an object such as { dayOfMonth: 1 }, not 1."],
  [() => epoch.get("year"), 'A field must be a DateTimeFieldType, not "year".'],
  [() => epoch.withFieldAdded("days", 1), 'A unit must be a DurationFieldType, not "days".'],
  [() => date.plus("P1D"), 'A period must be a Period or an object such as { days: 1 }, not "P1D".'],
  [() => date.isAfter(1), "The other value must be a LocalDate, not 1."],
  [() => LocalDate.compare(1, date), "A value must be a LocalDate, not 1."],
  [() => LocalDate.compare(date, 1), "A value must be a LocalDate, not 1."],
  [
    () => duration.plus("PT1S"),
    'A duration must be a Duration, milliseconds or an object such as { hours: 1 }, not "PT1S".',
  ],
  [() => Days.ONE.plus(Hours.ONE), "The other amount must be a number of days, not an instance of Hours."],
  [() => Days.compare(1, Days.ONE), "A value must be one of Years to Seconds, not 1."],
  [() => Period.fieldDifference(1, date), "start must be a local value, not 1."],
  [() => Period.ZERO.withPeriodType("days"), 'type must be a PeriodType, not "days".'],
  [() => PeriodType.forFields(1), "fields must be an array of DurationFieldType, not 1."],
  [() => zonetime.IntervalSet.parse(1), "A stored IntervalSet must be an array of strings, or its JSON text, not 1."],
  [() => duration.dividedBy(2, 1), "A rounding mode must be a string, not 1."],
  [
    () => date.plus({ day: 1 }),
    'A key of a period must be one of years, months, weeks, days, hours, minutes, seconds, millis, not "day".',
  ],
  [() => interval.overlaps(1), "An interval must be an Interval, not 1."],
  [() => DateTimeUtils.setCurrentMillisProvider(1), "A clock must be a function or an object with getMillis, not 1."],
])("type error %# says: $1", (action, message) => {
  expect(thrown(action)).toBe(`TypeError: ${message}`);
});

const SINGLE_UNITS = ["Years", "Months", "Weeks", "Days", "Hours", "Minutes", "Seconds"];

test.each([
  ...SINGLE_UNITS.map((name) => [name.toLowerCase(), zonetime[name][name.toLowerCase()]]),
  ...SINGLE_UNITS.slice(3).map((name) => [name.toLowerCase(), Duration[`standard${name}`]]),
  ["scalar", (text) => epoch.withPeriodAdded({}, text)],
  ["scalar", (text) => epoch.withDurationAdded(0, text)],
  ["scalar", (text) => epoch.toInstant().withDurationAdded(0, text)],
  ["scalar", (text) => duration.multipliedBy(text)],
  ["scalar", (text) => duration.withDurationAdded(0, text)],
  ["scalar", (text) => Period.ZERO.multipliedBy(text)],
  ["scalar", (text) => Days.ONE.multipliedBy(text)],
  ["divisor", (text) => duration.dividedBy(text)],
  ["value", (text) => Period.ZERO.withFieldAdded(DurationFieldType.days(), text)],
  ["monthOfYear", (text) => new YearMonth(2024, text, undefined)],
  ["monthOfYear", (text) => new MonthDay(text, 1)],
  ["epochMilli", Instant.ofEpochMilli],
  ["epochSecond", Instant.ofEpochSecond],
  ["offsetMillis", DateTimeUtils.setCurrentMillisOffset],
  ["julianDay", DateTimeUtils.fromJulianDay],
])("text for a number is refused by its name, %s (%#)", (name, action) => {
  expect(thrown(() => action("1"))).toBe(`TypeError: ${name} must be a number, not "1".`);
});

test.each([
  [() => epoch.withDate(time), "LocalTime 23:00:00.000 has no date."],
  [() => epoch.withTime(date), "LocalDate 2024-03-09 has no time."],
  [() => date.property(DateTimeFieldType.hourOfDay()), "LocalDate 2024-03-09 has no hourOfDay."],
  [() => time.withFieldAdded(DurationFieldType.days(), 1), "LocalTime 23:00:00.000 has no days."],
  [() => new LocalDate(new YearMonth(2024, 3)), "YearMonth 2024-03 has no dayOfMonth."],
  [() => new YearMonth(new MonthDay(3, 9)), "MonthDay --03-09 has no year."],
  [() => time.hourOfDay().addNoWrapToCopy(1), "Adding 1 hours to 23:00:00.000 passes midnight."],
  [
    () => date.toLocalDateTime(new LocalTime(0, JulianChronology.getInstanceUTC())),
    "The date is in ISOChronology[UTC], and the time in JulianChronology[UTC].",
  ],
  [
    () => new Period(date, time),
    "Both ends must be instants, or local values of one class, not an instance of LocalDate and an instance of LocalTime.",
  ],
  [
    () => new Interval(1, 0, "UTC"),
    "An interval cannot end at 1970-01-01T00:00:00.000Z, before its start at 1970-01-01T00:00:00.001Z.",
  ],
  [() => interval.stepBy({}), "A step must be longer than zero, with no negative part, not PT0S."],
  [
    () => interval.stepBy({ days: 1, hours: -1 }),
    "A step must be longer than zero, with no negative part, not P1DT-1H.",
  ],

  [
    () => Days.standardDaysIn({ months: 1 }),
    "P1M has no standard length, as months and years vary. Add it to a DateTime, or use new Period(length).toDurationFrom(start).",
  ],
  [() => PeriodType.forFields([]), "A period type needs one or more of years to millis, not []."],
  [
    () => PeriodType.forFields([DurationFieldType.days(), DurationFieldType.eras()]),
    "A period type needs one or more of years to millis, not [days, eras].",
  ],
  [
    () => onlyDays.withField(DurationFieldType.hours(), 1),
    "A period of type Days has no hours. Change its type with withPeriodType.",
  ],
  [() => time.getField(0).add(time, 0, time.getValues(), 1), "Adding 1 hours passes midnight. Use addWrapPartial."],
  [
    () => new Period({ days: 1, hours: -1 }).toISOString(),
    "P1DT-1H mixes signs, which ISO 8601 does not allow. Use toString, or normalizedStandard first.",
  ],
  [() => new Duration(0.5), "A duration must be a whole number, not 0.5."],
  [() => duration.plus(0.5), "A duration must be a whole number, not 0.5."],
  [() => DateTimeUtils.fromJulianDay(NaN), "julianDay must not be NaN."],
  [() => LocalDate.fromDateFields(new Date(NaN)), "An instant must be a whole number, not NaN."],
])("illegal argument %# says: $1", (action, message) => {
  expect(thrown(action)).toBe(`IllegalArgumentError: ${message}`);
});

test.each([
  [Period, "P1D[units=days-years]", 3, "expected units from years to millis, in that order"],
  [Period, "1D", 0, "expected a period such as P1Y2M3DT4H5M6.5S"],
  [Duration, "PT1X", 3, "expected a duration such as PT1H30M or PT90.5S"],
  [Duration, "P1Y", 0, "months and years have no fixed length. Use Period.parse"],
  [Interval, "P1D/P1D", 0, "expected start/end, start/period or period/end"],
  [MonthDay, "May", 0, "expected a month and a day such as --12-25, or a whole date"],
  [DateTime, "2024-01-05T10:20[local]", 16, "[local] differs from host to host. Use the zone's ID"],
  [DateTime, "soon", 0, "expected a date such as 2024-01-05"],
  [DateTime, "202", 0, "a year must have at least four digits"],
  [DateTime, "2024-01-05[u-ca=coptic][!u-ca=julian]", 23, "the text names two calendars, and marks one critical"],
  [DateTime, "2024-", 5, "expected a month of one or two digits"],
  [DateTime, "2024-01-", 8, "expected a day of one or two digits"],
  [DateTime, "2024-W", 6, "expected a week of one or two digits"],
  [DateTime, "2024-W01-", 9, "expected a weekday of one or two digits"],
  [DateTime, "2024-01-05T123", 11, "expected an hour of one or two digits"],
  [DateTime, "2024-01-05T10:", 14, "expected a minute of one or two digits"],
  [DateTime, "2024-01-05T10:20:", 17, "expected a second of one or two digits"],
  [DateTime, "2024-01-05[UTC", 10, "a [ is not closed"],
  [DateTime, "2024-01-05[]", 10, "expected [key=value] here"],
  [DateTime, "2024-01-05[a=b-]", 10, "expected [key=value] here"],
  [DateTime, "2024-01-05[Aa=b]", 10, "expected [key=value] here"],
  [DateTime, "2024-01-05[!a=b]", 10, 'the annotation "a" is marked critical, and is unknown'],
  [DateTime, "2024-01-05!", 10, 'unexpected "!". Use the form 2024-01-05T10:20:30+01:00, or a pattern'],
  [
    LocalDate,
    "2024-01-05T10Z",
    10,
    'unexpected "T10Z" after a local date. DateTime.parse reads a date with a time and an offset',
  ],
  [LocalTime, "1020", 0, "expected a time such as 10:20 or T1020"],
])("text %# is refused: $1", (Class, text, position, reason) => {
  expect(() => Class.parse(text)).toThrow(
    expect.objectContaining({
      text,
      position,
      reason,
      message: `Cannot parse "${text}" at position ${position}: ${reason}.`,
    }),
  );
});

test.each([
  ["2024-W53", "weekOfWeekyear must be from 1 to 52, not 53."],
  ["2024-W01-8", "dayOfWeek must be from 1 to 7, not 8."],
  ["2023-366", "dayOfYear must be from 1 to 365, not 366."],
  ["2024-01-05T24:00:01", "hourOfDay must be from 0 to 23, not 24."],
  ["2024-01-05T10:60:00", "minuteOfHour must be from 0 to 59, not 60."],
  ["2024-01-05T10:20:61", "secondOfMinute must be from 0 to 59, not 61."],
])("%s has a field out of bounds", (text, message) => {
  expect(thrown(() => DateTime.parse(text))).toBe(`IllegalFieldValueError: ${message}`);
});

test.each([
  ['DateTime.parse("15/01/2027", "dd/MM/yyyy")', 'DateTimeFormat.forPattern("dd/MM/yyyy")'],
  ['LocalDate.tryParse("15/01/2027", "dd/MM/yyyy")', 'DateTimeFormat.forPattern("dd/MM/yyyy")'],
  ['DateTime.parse("2027-01-15", "Asia/Tokyo")', '{ zone: "Asia/Tokyo" }'],
  ['Duration.parse("1:30", "H:mm")', 'DurationFormat.forPattern("H:mm")'],
  ['Period.parse("1y", "y")', "PeriodFormatterBuilder"],
  [
    'new Interval("2027-01-15T09:00Z", "2027-01-15T10:00Z")',
    "new Interval(DateTime.parse(start), DateTime.parse(end))",
  ],
  ['LocalTime.parse("24:00")', "LocalDateTime.parse with a date"],
])("the error of %s names the way that works", (call, advice) => {
  expect(() => evaluate(zonetime, call)).toThrow(advice);
});
