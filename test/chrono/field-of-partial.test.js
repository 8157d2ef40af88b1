// The overloads of DateTimeField that take a local value. These are Joda-Time's answers.

import { expect, test } from "vitest";
import { DateTime, Instant, ISOChronology, LocalDate, LocalTime, MonthDay, YearMonth } from "zonetime";

const iso = ISOChronology.getInstanceUTC();
const [time, day, date] = [new LocalTime(23, 1), new MonthDay(12, 30), new LocalDate(2024, 1, 31)];

test.each([
  [new MonthDay(2, 1), [29, 366, 53, 23]],
  [new MonthDay(4, 1), [30, 366, 53, 23]],
  [time, [31, 366, 53, 23]],
  [new YearMonth(2023, 2), [28, 365, 53, 23]],
  [new LocalDate(2023, 1, 1), [31, 365, 52, 23]],
  [new LocalDate(2021, 1, 1), [31, 365, 53, 23]],
])("the bounds in %s", (value, maxima) => {
  const fields = [iso.dayOfMonth(), iso.dayOfYear(), iso.weekOfWeekyear(), iso.hourOfDay()];
  expect(fields.map((field) => field.getMaximumValue(value))).toEqual(maxima);
  expect(fields.map((field) => field.getMinimumValue(value))).toEqual([1, 1, 1, 0]);
});

test.each([
  ["minuteOfHour", "add", time, 1, -62, [21, 59, 0, 0]],
  ["minuteOfHour", "addWrapPartial", time, 1, 62, [0, 3, 0, 0]],
  ["minuteOfHour", "addWrapField", time, 1, 62, [23, 3, 0, 0]],
  ["dayOfMonth", "add", day, 1, 5, [1, 4]],
  ["monthOfYear", "addWrapPartial", day, 0, 2, [2, 29]],
  ["monthOfYear", "add", date, 1, 13, [2025, 2, 28]],
  ["dayOfMonth", "addWrapField", date, 2, 2, [2024, 1, 2]],
  ["monthOfYear", "set", date, 1, 2, [2024, 2, 29]],
  ["monthOfYear", "set", date, 1, "April", [2024, 4, 30]],
])("%s.%s on %s", (field, method, value, index, amount, values) => {
  expect(iso[field]()[method](value, index, value.getValues(), amount)).toEqual(values);
});

test("the values that are given count, and not the local value's own", () => {
  expect(iso.dayOfMonth().getMaximumValue(date, [2023, 2, 1])).toBe(28);
  expect(() => iso.dayOfMonth().set(date, 2, [2023, 2, 1], 29)).toThrow(/from 1 to 28/);
});

test("names", () => {
  const month = iso.monthOfYear();
  expect([
    month.getAsText(date),
    month.getAsShortText(day),
    month.getAsText(date, 5, "fr"),
    month.getAsShortText(date, 5),
    month.getAsText(date, "fr"),
  ]).toEqual(["January", "Dec", "mai", "May", "janvier"]);
  expect(() => month.getAsText(time)).toThrow(/has no monthOfYear/);
});

test("bad arguments", () => {
  expect(() => iso.hourOfDay().add(time, 0, time.getValues(), 2)).toThrow(/Adding 2 hours passes midnight/);
  expect(() => iso.hourOfDay().add(time, 1, time.getValues(), 2)).toThrow(/index 1 is minuteOfHour, not hourOfDay/);
  for (const values of [[1], undefined])
    expect(() => iso.hourOfDay().set(time, 0, values, 2)).toThrow(/an array of 4 numbers/);
  expect(() => iso.hourOfDay().addWrapPartial(0, 0, [], 2)).toThrow(/a local value/);
});

test("an instant reads a field in that field's own zone", () => {
  const hour = ISOChronology.getInstance("Asia/Tokyo").hourOfDay();
  expect([new DateTime(0, "UTC").get(hour), new Instant(0).get(hour)]).toEqual([9, 9]);
});
