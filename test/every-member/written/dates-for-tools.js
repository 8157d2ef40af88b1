// Dates and day numbers for other tools. The day numbers are those of java.time's LocalDate.

import { expect } from "vitest";
import { ArithmeticError, BuddhistChronology, IllegalArgumentError, LocalDate, LocalDateTime } from "zonetime";
import { expectation } from "./expectation.js";

export default [
  expectation("LocalDate", "#toEpochDay .ofEpochDay", () => {
    for (const [text, epochDay] of [
      ["1970-01-01", 0],
      ["1969-12-31", -1],
      ["2027-01-15", 20833],
      ["0001-01-01", -719162],
    ]) {
      expect([LocalDate.parse(text).toEpochDay(), LocalDate.ofEpochDay(epochDay)]).toEqual([
        epochDay,
        LocalDate.parse(text),
      ]);
    }
    expect(new LocalDate(2570, 1, 15, BuddhistChronology.getInstanceUTC()).toEpochDay()).toBe(20833);
    expect(LocalDate.ofEpochDay(-0).toEpochDay()).toBe(0);
    expect(() => LocalDate.ofEpochDay(1.5)).toThrow(IllegalArgumentError);
    expect(() => LocalDate.ofEpochDay("1")).toThrow(TypeError);
    expect(() => LocalDate.ofEpochDay(2e8)).toThrow(ArithmeticError);
  }),
  expectation("LocalDate", "#toDate", () => {
    const start = (text, zone) => LocalDate.parse(text).toDate(zone).toISOString();
    expect(start("2027-01-15", "UTC")).toBe("2027-01-15T00:00:00.000Z");
    expect(start("2027-01-15", "Asia/Tokyo")).toBe("2027-01-14T15:00:00.000Z");
    // Sao Paulo's clocks went from 00:00 to 01:00.
    expect(start("2018-11-04", "America/Sao_Paulo")).toBe("2018-11-04T03:00:00.000Z");
  }),
  expectation("LocalDateTime", "#toDate", () => {
    const inLondon = (text) => LocalDateTime.parse(text).toDate("Europe/London").toISOString();
    expect(["2024-07-01T09:00", "2024-03-31T01:30", "2024-10-27T01:30"].map(inLondon)).toEqual([
      "2024-07-01T08:00:00.000Z",
      "2024-03-31T01:30:00.000Z",
      "2024-10-27T00:30:00.000Z",
    ]);
  }),
];
