// Rounding follows the boundaries that the clocks really pass. The transitions are from zdump.

import { expect, test } from "vitest";
import { DateTime } from "zonetime";

const short = (value) => value.toString("MM-dd'T'HH:mmZZ");

test.each([
  // The clocks go from 02:00 to 02:30, and back from 02:00 to 01:30.
  ["Australia/Lord_Howe", "2024-10-06T01:45+10:30", "hourOfDay", "10-06T01:00+10:30", "10-06T02:30+11:00"],
  ["Australia/Lord_Howe", "2024-10-06T02:45+11:00", "hourOfDay", "10-06T02:30+11:00", "10-06T03:00+11:00"],
  ["Australia/Lord_Howe", "2024-04-07T01:45+11:00", "hourOfDay", "04-07T01:00+11:00", "04-07T02:00+10:30"],
  ["Australia/Lord_Howe", "2024-04-07T01:45+10:30", "hourOfDay", "04-07T01:00+11:00", "04-07T02:00+10:30"],
  // From 02:45 to 03:45, and back from 03:45 to 02:45.
  ["Pacific/Chatham", "2024-09-29T03:50+13:45", "hourOfDay", "09-29T03:45+13:45", "09-29T04:00+13:45"],
  ["Pacific/Chatham", "2024-04-07T02:50+12:45", "hourOfDay", "04-07T03:00+13:45", "04-07T03:00+12:45"],
  ["Europe/London", "2024-10-27T01:30+01:00", "hourOfDay", "10-27T01:00+01:00", "10-27T01:00+00:00"],
  ["Europe/London", "2024-10-27T01:30+00:00", "hourOfDay", "10-27T01:00+00:00", "10-27T02:00+00:00"],
  // Midnight is skipped, and then repeated.
  ["America/Havana", "2024-03-10T12:00-04:00", "dayOfMonth", "03-10T01:00-04:00", "03-11T00:00-04:00"],
  ["America/Havana", "2024-11-02T12:00-04:00", "dayOfMonth", "11-02T00:00-04:00", "11-03T00:00-04:00"],
  ["America/Havana", "2024-11-03T00:30-05:00", "dayOfMonth", "11-03T00:00-04:00", "11-04T00:00-05:00"],
  // From 00:01 back to 23:01 of the day before.
  ["America/St_Johns", "2010-11-06T23:30-03:30", "dayOfMonth", "11-06T00:00-02:30", "11-07T00:00-03:30"],
  // 30 December is skipped.
  ["Pacific/Apia", "2011-12-29T12:00-10:00", "dayOfMonth", "12-29T00:00-10:00", "12-31T00:00+14:00"],
])("in %s, %s has a %s from %s to %s", (zone, text, field, floor, ceiling) => {
  const property = new DateTime(text, zone)[field]();
  expect([property.roundFloorCopy(), property.roundCeilingCopy()].map(short)).toEqual([floor, ceiling]);
});

test.each([
  ["10:29:59.999", 10, 10, 10],
  ["10:30", 10, 11, 10],
  ["11:30", 11, 12, 12],
  ["11:30:00.001", 12, 12, 12],
])("%s rounds half down to %i, half up to %i, and half even to %i", (time, ...hours) => {
  const hour = DateTime.parse(`2024-01-05T${time}Z`).hourOfDay();
  const rounded = [hour.roundHalfFloorCopy(), hour.roundHalfCeilingCopy(), hour.roundHalfEvenCopy()];
  expect(rounded.map((value) => value.getHourOfDay())).toEqual(hours);
});

test("a bound that the clocks skipped gives the nearest time that has it, or that exists", () => {
  const havana = new DateTime(2024, 3, 10, 12, 20, "America/Havana");
  expect(short(havana.millisOfDay().withMinimumValue())).toBe("03-10T01:00-04:00");
  const london = new DateTime(2024, 3, 31, 12, 20, "Europe/London");
  expect([london.minuteOfDay().withMinimumValue(), london.dayOfMonth().withMaximumValue()].map(short)).toEqual([
    "03-31T00:00+00:00",
    "03-31T12:20+01:00",
  ]);
  // The bound is of the local month, though UTC is still in the one before.
  const tokyo = new DateTime(2024, 3, 1, 1, 0, "Asia/Tokyo");
  expect(short(tokyo.dayOfMonth().withMaximumValue())).toBe("03-31T01:00+09:00");
  // Nuuk's clocks go from 23:00 to midnight.
  const nuuk = new DateTime(2024, 3, 30, 12, 20, "America/Nuuk");
  expect(String(nuuk.millisOfDay().withMaximumValue())).toBe("2024-03-30T22:59:59.999-02:00");
});
