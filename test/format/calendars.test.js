// A formatter with a chronology prints in that calendar, so that it reads its own text.
// The Buddhist year is 543 more than ours, and the Coptic year 1740 began on 12 September 2023.

import { expect, test, vi } from "vitest";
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

test.each([
  ["Persian", "persian"],
  ["Coptic", "coptic"],
  ["Ethiopic", "ethiopic"],
  ["Islamic", "islamic-civil"],
])("%s months have the names that Intl gives them, and are read back", (name, calendar) => {
  for (const locale of ["en", "ar", "fa", "fr", "ru", "ja"]) {
    const intl = new Intl.DateTimeFormat(locale, { month: "long", calendar, numberingSystem: "latn", timeZone: "UTC" });
    const months = chronology(name).monthOfYear().getMaximumValue();
    for (let month = 1; month <= months; month++) {
      const date = new LocalDate(1445, month, 2, chronology(name));
      expect(date.toString("MMMM", locale)).toBe(intl.format(date.toDate("UTC")));
      for (const format of [formatIn(name, "d MMM yyyy"), formatIn(name, "d MMMM yyyy"), DateTimeFormat.longDate()]) {
        const local = format.withLocale(locale).withChronology(chronology(name));
        expect(local.parseLocalDate(local.print(date))).toEqual(date);
      }
    }
  }
});

test("a style shows the calendar's own months", () => {
  const date = new LocalDate(1406, 1, 1, chronology("Persian"));
  expect(DateTimeFormat.longDate().withLocale("en-GB").print(date)).toBe("1 Farvardin 1406");
  expect(LocalDate.tryParse("1 Sept 1406", formatIn("Persian", "d MMM yyyy"))).toBeNull();
});

test("without Intl, the name of such a month throws", () => {
  vi.stubGlobal("Intl", undefined);
  try {
    expect(() => new LocalDate(1406, 1, 1, chronology("Persian")).toString("MMM", "en-AU")).toThrow("no names");
  } finally {
    vi.unstubAllGlobals();
  }
});
