// A local value gives its day, and not its numbers, to a value of another calendar.

import { expect, test } from "vitest";
import {
  BuddhistChronology,
  CopticChronology,
  DateTime,
  IslamicChronology,
  LocalDate,
  LocalDateTime,
  MonthDay,
  Period,
  YearMonth,
} from "zonetime";
import { CHRONOLOGIES } from "../../helpers/arbitraries.js";

const base = new DateTime(2020, 1, 31, 9, 0, "UTC");
const [buddhist, coptic] = [BuddhistChronology, CopticChronology].map((type) => type.getInstanceUTC());

test.each(CHRONOLOGIES)("a date in %s", (chronology) => {
  const date = new LocalDate(new LocalDate(2024, 2, 5), chronology);
  const noon = new LocalDateTime(new LocalDateTime(2024, 2, 5, 9, 0), chronology);
  const results = [base.withFields(date), date.toDateTime(base), base.withFields(noon), noon.toDateTime(base)];
  expect(results.map(String)).toEqual(Array(4).fill("2024-02-05T09:00:00.000Z"));
  expect(
    base
      .withChronology(chronology)
      .withFields(new LocalDate(2024, 2, 5))
      .toISOString(),
  ).toBe("2024-02-05T09:00:00.000Z");
  expect(String(new YearMonth(2000, 1).withFields(date))).toBe("2024-02");
  expect(String(Period.fieldDifference(new LocalDate(2023, 1, 1), date))).toBe("P1Y1M4D");
});

test("a part of a date is set in its own calendar", () => {
  expect(String(new YearMonth(2569, 4, buddhist).toDateTime(base))).toBe("2026-04-30T09:00:00.000Z");
  // 1 Ramadan 1441 in the tabular calendar.
  expect(String(new MonthDay(9, 1, IslamicChronology.getInstanceUTC()).toDateTime(base))).toBe(
    "2020-04-24T09:00:00.000Z",
  );
});

test("PostgreSQL is sent no other calendar's numbers", () => {
  const values = [new YearMonth(2569, 5, buddhist), new MonthDay(5, 1, coptic)];
  expect(values.map((value) => value.toPostgres())).toEqual(values.map((value) => value.toJSON()));
  expect([values[0].toPostgres().slice(0, 7), new MonthDay(5, 1, buddhist).toPostgres()]).toEqual([
    "2026-05",
    "--05-01",
  ]);
});
