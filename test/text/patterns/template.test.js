// Runs of fixed-width fields. The texts are Joda-Time's.

import { expect, test } from "vitest";
import { DateTime, LocalDate, LocalTime } from "zonetime";

test.each([
  [new LocalDate(2024, 2, 9), "dd/MM/yyyy", "09/02/2024"],
  [new LocalDate(987, 2, 9), "dd/MM/yyyy", "09/02/0987"],
  [new LocalDate(12024, 2, 9), "dd/MM/yyyy", "09/02/12024"],
  [new LocalTime(7, 8, 9, 12), "HH:mm:ss.SSS", "07:08:09.012"],
  [new LocalTime(7, 8, 9, 987), "ss.SS 'x' ss.SSSS", "09.98 x 09.9870"],
  [
    new DateTime(-5, 1, 2, 3, 4, 5, 600, "UTC"),
    "yyyy-MM-dd EEE HH:mm:ss.SSS ZZ",
    "-0005-01-02 Mon 03:04:05.600 +00:00",
  ],
  [new DateTime(2024, 1, 2, 3, 4, 5, 678, "Asia/Kolkata"), "SSS' 'yyyy MMM dd:HH Z", "678 2024 Jan 02:03 +0530"],
])("%s by %s", (value, pattern, text) => {
  expect(value.toString(pattern)).toBe(text);
});
