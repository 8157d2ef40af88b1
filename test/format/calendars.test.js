// A formatter with a chronology prints in that calendar, so that it reads its own text.
// The Buddhist year is 543 more than ours, and the Coptic year 1740 began on 12 September 2023.

import { expect, test } from "vitest";
import * as zonetime from "zonetime";

const { DateTime, DateTimeFormat, LocalDate, LocalDateTime, MonthDay, YearMonth } = zonetime;

const chronology = (name) => zonetime[`${name}Chronology`].getInstanceUTC();
const formatIn = (name, pattern) => DateTimeFormat.forPattern(pattern).withChronology(chronology(name));

test.each([
  ["Buddhist", "dd/MM/yyyy", new LocalDate(2028, 2, 29), "29/02/2571"],
  ["Buddhist", "MM/yyyy", new YearMonth(2028, 2), "02/2571"],
  ["Coptic", "yyyy-MM-dd HH:mm", new LocalDateTime(2023, 9, 12, 9, 30), "1740-01-01 09:30"],
  ["ISO", "yyyy-MM-dd", new LocalDate(2571, 2, 29, chronology("Buddhist")), "2028-02-29"],
])("a %s formatter with %s prints %s as %s", (name, pattern, value, text) => {
  const format = formatIn(name, pattern);
  expect([format.print(value), value.toString(format)]).toEqual([text, text]);
  expect(value.constructor.parse(text, format).isEqual(value)).toBe(true);
});

test.each([
  ["Buddhist", 2, 29],
  ["Coptic", 13, 6],
  ["Islamic", 12, 30],
])("a MonthDay can be the leap day of the %s calendar", (name, month, day) => {
  const format = formatIn(name, "M/d");
  for (const parse of [MonthDay.parse, MonthDay.tryParse]) {
    expect(parse(`${month}/${day}`, format)).toEqual(new MonthDay(month, day, chronology(name)));
  }
});

test("tryParse gives null where the instant is before the calendar's first day", () => {
  expect(DateTime.tryParse("0001-01-01 00:00 +05:00", formatIn("Coptic", "yyyy-MM-dd HH:mm ZZ"))).toBeNull();
});
