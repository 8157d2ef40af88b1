import { afterEach, expect, test } from "vitest";
import { DateTimeUtils, GJChronology, LocalDate, MonthDay } from "zonetime";
import { thrown } from "../../helpers/thrown.js";

afterEach(() => DateTimeUtils.setCurrentMillisSystem());

test("the other era of year 0 is year 1, and a month and day may have one digit each", () => {
  expect([new LocalDate(0, 3, 9).withEra(1), MonthDay.parse("--3-9")].map(String)).toEqual(["0001-03-09", "--03-09"]);
});

test("a date that the cutover skipped is read on the side that the value comes from, as in Joda-Time", () => {
  const on = (month, day) => new LocalDate(1582, month, day, GJChronology.getInstanceUTC());
  expect([on(9, 10).plusMonths(1), on(11, 10).minusMonths(1)].map(String)).toEqual(["1582-10-20", "1582-09-30"]);
  expect([on(10, 1).dayOfMonth().getMaximumValue(), on(10, 20).dayOfMonth().getMinimumValue()]).toEqual([4, 15]);
  expect(thrown(() => on(11, 10).withMonthOfYear(10))).toBe(
    "IllegalFieldValueError: monthOfYear cannot be 10 here: the calendar has no such date.",
  );
});
