// Editors and linters must flag the marked lines, and no others.

import { DateTime, DateTimeZone, Instant, LocalDate, LocalDateTime, LocalTime, MonthDay, YearMonth } from "zonetime";

declare const row: { createdAt: Date; deletedAt: Date | null; text: string; note: string | null; millis: number };
declare const zone: DateTimeZone | null;

export const values = [
  new DateTime(row.deletedAt), // flagged
  new DateTime(row.deletedAt, "UTC"), // flagged
  new DateTime(row.note), // flagged
  new DateTime(row.note, "UTC"), // flagged
  new Instant(row.deletedAt), // flagged
  new LocalDate(row.deletedAt), // flagged
  new LocalDate(row.note), // flagged
  new LocalTime(row.note), // flagged
  new LocalDateTime(row.deletedAt, "UTC"), // flagged
  new YearMonth(row.note), // flagged
  new MonthDay(row.note), // flagged

  new DateTime(),
  new DateTime(DateTimeZone.UTC),
  new DateTime(row.createdAt),
  new DateTime(row.createdAt, zone),
  new DateTime(row.text),
  new DateTime(row.millis, "UTC"),
  new DateTime(2024, 1, 2, 3, 4, zone),
  new Instant(),
  new Instant(row.createdAt),
  new LocalDate(row.createdAt),
  new LocalDate(row.text),
  new LocalTime(row.text),
  new LocalDateTime(row.createdAt, "UTC"),
  new YearMonth(row.text),
  new MonthDay(row.text),
  row.deletedAt && new DateTime(row.deletedAt),
  DateTime.now(),
];
