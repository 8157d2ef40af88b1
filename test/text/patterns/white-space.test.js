// Patterns and styles read the cells of a spreadsheet, whose white space varies.

import { expect, test } from "vitest";
import { DateTimeFormat, DateTimeFormatterBuilder, ISODateTimeFormat, LocalDate, LocalDateTime } from "zonetime";

const { forPattern } = DateTimeFormat;

test.each([
  ["M/d/yyyy h:mm a", " 3/4/2025 9:30PM "],
  ["M/d/yyyy h:mm a", "\t3/4/2025 9:30\u202fpm\r\n"],
  ["M/d/yyyy h:mm a", "\ufeff\u00a0 3/4/2025 9:30 PM\u00a0"],
  ["M/d/yyyy h:mma", "3/4/2025 9:30 PM"],
  ["M/d/yyyy h:mm 'o''clock' a", "3/4/2025 9:30 o'clockPM"],
  [" yyyy-MM-dd HH:mm ", " 2025-03-04 21:30 "],
  ["yyyy-MM-dd HH:mm", "  \u0662\u0660\u0662\u0665-03-04 21:30 "],
])("%s reads %j", (pattern, text) => {
  expect(String(LocalDateTime.parse(text, forPattern(pattern)))).toBe("2025-03-04T21:30:00.000");
});

test("so does a style", () => {
  expect(String(DateTimeFormat.shortDateTime().parseLocalDateTime(" 3/4/25, 9:30PM "))).toBe("2025-03-04T21:30:00.000");
});

test("other spaces still count, and an error's position is in the text as it was given", () => {
  expect(LocalDateTime.tryParse("3/4/20259:30 PM", forPattern("M/d/yyyy h:mm a"))).toBeNull();
  expect(() => forPattern("yyyy-MM-dd").parseLocalDate("   2025-03x04")).toThrow("at position 10");
});

test("the ISO formats and a builder's formats take no further white space", () => {
  const built = new DateTimeFormatterBuilder().appendPattern("yyyy-MM-dd").toFormatter();
  for (const format of [ISODateTimeFormat.date(), built]) {
    expect([" 2025-03-04", "2025-03-04 "].map((text) => LocalDate.tryParse(text, format))).toEqual([null, null]);
  }
});
