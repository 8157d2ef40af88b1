// Each calendar against a plain count of its days, by the rule that defines it.

import { expect, test } from "vitest";
import { calendarForID } from "../../src/calendar/calendar-ids.js";
import { dayOf, dayOfWeek, monthOf, yearOf } from "../../src/calendar/calendar.js";

const DAY = 86_400_000;
const dateOf = (calendar, day) => [yearOf, monthOf, dayOf].map((part) => part(calendar.toDate(day)));

const roman = (isLeap) => [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const gregorian = (year) => roman(year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0));
const julian = (year) => roman(year % 4 === 0);
const alexandrian = (year) => [...Array(12).fill(30), year % 4 === 3 ? 6 : 5];
const islamic = (leapYears) => (year) => [
  30,
  29,
  30,
  29,
  30,
  29,
  30,
  29,
  30,
  29,
  30,
  leapYears.includes(year % 30) ? 30 : 29,
];

/** The day number of a Julian day, in which calendars' epochs are usually given. */
const fromJulianDay = (number) => number - 2_440_588;

test.each([
  ["iso8601", -400, Date.UTC(-400, 0) / DAY, gregorian],
  ["gregory", 1600, Date.UTC(1600, 0) / DAY, gregorian],
  ["julian", -4712, fromJulianDay(0), julian],
  ["julian-gregory", 1, fromJulianDay(1_721_424), julian],
  ["julian-gregory", 1583, Date.UTC(1583, 0) / DAY, gregorian],
  ["buddhist", 2143, Date.UTC(1600, 0) / DAY, (year) => gregorian(year - 543)],
  ["coptic", 1, fromJulianDay(1_825_030), alexandrian],
  ["ethiopic", 1, fromJulianDay(1_724_221), alexandrian],
  ["islamic-civil", 1, fromJulianDay(1_948_440), islamic([2, 5, 7, 10, 13, 16, 18, 21, 24, 26, 29])],
  ["islamic-base15", 1, fromJulianDay(1_948_440), islamic([2, 5, 7, 10, 13, 15, 18, 21, 24, 26, 29])],
  ["islamic-indian", 1, fromJulianDay(1_948_440), islamic([2, 5, 8, 10, 13, 16, 19, 21, 24, 27, 29])],
  ["islamic-habash", 1, fromJulianDay(1_948_440), islamic([2, 5, 8, 11, 13, 16, 19, 21, 24, 27, 0])],
])("%s counts every month of 820 years from %i", (id, firstYear, firstDay, monthsOf) => {
  const calendar = calendarForID(id);
  const wrong = [];
  for (let year = firstYear, day = firstDay; year < firstYear + 820; year++) {
    const months = monthsOf(year);
    const isLeap = months.reduce((sum, length) => sum + length) === calendar.longestYear;
    months.forEach((length, i) => {
      const actual = [
        calendar.isLeapYear(year),
        calendar.daysInMonth(year, i + 1),
        calendar.toEpochDay(year, i + 1, 1),
      ];
      actual.push(dateOf(calendar, day), dateOf(calendar, day + length - 1));
      if (String(actual) !== String([isLeap, length, day, year, i + 1, 1, year, i + 1, length]))
        wrong.push([year, i + 1]);
      day += length;
    });
  }
  expect(wrong.slice(0, 5)).toEqual([]);
});

test("ISO dates and weekdays are those of Date, to both ends of its range", () => {
  const iso = calendarForID("iso8601");
  for (let day = -1e8; day <= 1e8; day += 1e8 / 625) {
    const date = new Date(day * DAY);
    const fields = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    expect([dateOf(iso, day), iso.toEpochDay(...fields), dayOfWeek(day)]).toEqual([fields, day, date.getUTCDay() || 7]);
  }
});
