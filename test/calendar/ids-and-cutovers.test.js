import { expect, test } from "vitest";
import { CopticChronology, DateTime, GJChronology, IslamicChronology, JulianChronology, LocalDate } from "zonetime";
import { thrown } from "../helpers/thrown.js";

const chronologyOf = (id) => DateTime.parse(`2024-01-05T00:00Z[u-ca=${id}]`).getChronology();
const cutover = (...date) => GJChronology.getInstance("UTC", Date.UTC(...date));

test.each([
  ["ISO8601", "ISOChronology[UTC]"],
  ["gregory-week1", "GregorianChronology[UTC,mdfw=1]"],
  ["julian-week7", "JulianChronology[UTC,mdfw=7]"],
  ["julian-gregory", "GJChronology[UTC]"],
  ["julian-gregory-17520914-week5", "GJChronology[UTC,cutover=1752-09-14,mdfw=5]"],
  ["buddhist", "BuddhistChronology[UTC]"],
  ["coptic-week3", "CopticChronology[UTC,mdfw=3]"],
  ["ethiopic", "EthiopicChronology[UTC]"],
  ["islamic-habash", "IslamicChronology[UTC]"],
])("%s is %s", (id, text) => {
  expect(String(chronologyOf(id))).toBe(text);
  expect(chronologyOf(id)).toBe(chronologyOf(id.toUpperCase()));
  if (id !== "ISO8601") expect(new LocalDate(0, chronologyOf(id)).toJSON()).toBe(`1970-01-01[u-ca=${id}]`);
});

test.each([
  "hebrew",
  "islamic",
  "gregory-week4",
  "gregory-week12",
  "buddhist-week1",
  "islamic-civil-week1",
  "julian-gregory-15821015",
  "julian-gregory-17520931",
  "julian-gregory-175209140",
  "old-julian-gregory-17520914",
])("%s is no calendar, or not the one name of its calendar", (id) => {
  expect(thrown(() => chronologyOf(id))).toBe(
    `IllegalArgumentError: The calendar "${id}" is not supported. Remove it to read the ISO date.`,
  );
});

test("a cutover is from 0200-03-01 to 9999-12-31", () => {
  expect([cutover(200, 2, 1), cutover(9999, 11, 31)].map(String)).toEqual([
    "GJChronology[UTC,cutover=0200-03-01]",
    "GJChronology[UTC,cutover=9999-12-31]",
  ]);
  const refusal = "IllegalArgumentError: The cutover must be from 0200-03-01 to 9999-12-31, not";
  expect(thrown(() => cutover(200, 1, 28))).toBe(`${refusal} 0200-02-28.`);
  expect(thrown(() => cutover(10_000, 0, 1))).toBe(`${refusal} 10000-01-01.`);
});

test("a month whose first days were skipped starts with the first that it has", () => {
  // Russia went from 31 January to 14 February 1918.
  const day = new LocalDate(1918, 2, 20, cutover(1918, 1, 14));
  expect([day.dayOfMonth().getMinimumValue(), day.dayOfMonth().getMaximumValue()]).toEqual([14, 28]);
  expect([day.monthOfYear().roundFloorCopy(), day.minusDays(7)].map(String)).toEqual(["1918-02-14", "1918-01-31"]);
});

test("a year is leap by the rule in force at the end of its February", () => {
  const isLeap = (chronology) => new LocalDate(1700, 6, 1, chronology).year().isLeap();
  expect([cutover(1700, 1, 28), cutover(1700, 2, 1), cutover(1700, 2, 12)].map(isLeap)).toEqual([false, true, true]);
});

test.each([
  [
    () => new LocalDate(1582, 10, 5, GJChronology.getInstanceUTC()),
    "IllegalFieldValueError: 1582-10-5 does not exist: the change to the Gregorian calendar skipped it.",
    { fieldName: "dayOfMonth", value: 5 },
  ],
  [
    () => new LocalDate(0, 1, 1, JulianChronology.getInstanceUTC()),
    "IllegalFieldValueError: The julian calendar has no year 0: -1 is 1 BC.",
    { fieldName: "year", value: 0 },
  ],
  [
    () => new LocalDate(1, 1, 1, JulianChronology.getInstanceUTC()).withWeekyear(0),
    "IllegalFieldValueError: The julian calendar has no weekyear 0: -1 is 1 BC.",
    { fieldName: "weekyear" },
  ],
  [
    () => new LocalDate(1, 1, 1, IslamicChronology.getInstanceUTC()).minusDays(1),
    "IllegalArgumentError: 0622-07-18T00:00 is before year 1 of the islamic-civil calendar.",
  ],
  [
    () => new LocalDate(1740, 14, 1, CopticChronology.getInstanceUTC()),
    "IllegalFieldValueError: monthOfYear must be from 1 to 13, not 14.",
    { lowerBound: 1, upperBound: 13 },
  ],
  [() => new LocalDate(1800, 2, 29), "IllegalFieldValueError: dayOfMonth must be from 1 to 28, not 29."],
  [
    () => new LocalDate(300_001, 1, 1),
    "ArithmeticError: Year 300001 is outside the supported range: 8.64e15 ms either side of 1970.",
  ],
])("refusal %# says: $1", (action, message, fields = {}) => {
  expect(thrown(action)).toBe(message);
  expect(action).toThrow(expect.objectContaining(fields));
});
