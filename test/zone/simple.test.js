import { expect, test } from "vitest";
import { BuddhistChronology, DateTime, IllegalArgumentError, LocalDate } from "zonetime";
import { offsetAsSeconds, offsetAsString, tzAbbr, tzFormat, tzOffset, tzSet } from "zonetime/simple";

const noon = new Date("2024-01-15T12:00:00Z");

test.each([
  ["America/New_York", noon, undefined, "2024-01-15 07:00:00 EST"],
  ["America/Sao_Paulo", noon, undefined, "2024-01-15 09:00:00 -03"],
  ["Europe/Berlin", noon, "time", "13:00:00 CET"],
  ["Asia/Kolkata", noon, { format: "iso" }, "2024-01-15T17:30:00+05:30"],
  ["America/New_York", new LocalDate(2024, 1, 15), undefined, "2024-01-15 EST"],
  ["America/New_York", new LocalDate(2024, 1, 15), "iso", "2024-01-15-05:00"],
  ["America/New_York", new LocalDate(2024, 1, 15), "time", "19:00:00 EST"],
])("tzFormat(%s, %s, %j)", (zone, when, format, expected) => {
  expect(tzFormat(zone, when, format)).toBe(expected);
});

test("tzSet, tzOffset and tzAbbr", () => {
  expect(tzSet("Europe/Berlin", noon)).toEqual(new DateTime(2024, 1, 15, 13, 0, "Europe/Berlin"));
  expect([tzOffset("Asia/Kolkata"), tzOffset("America/New_York", "2024-07-15T12:00Z")]).toEqual([19_800, -14_400]);
  expect(tzAbbr("Europe/London", Date.UTC(2024, 6))).toBe("BST");
});

test("offsets go to and from seconds", () => {
  expect(["+05:30", "-8:00", "053000", "-99:59:59", "-0000", "0", "-0130", "5:30"].map(offsetAsSeconds)).toEqual([
    19_800, -28_800, 19_800, -359_999, 0, 0, -5400, 19_800,
  ]);
  expect([offsetAsString(19_800), offsetAsString(-1521, ":"), offsetAsString(0)]).toEqual([
    "+0530",
    "-00:25:21",
    "+0000",
  ]);
  for (const action of [
    ...["530", "05:60", "x05:30", "05:30x", "x0530", "0530x", "05:30:60"].map((text) => () => offsetAsSeconds(text)),
    () => offsetAsString(360_000),
    () => tzFormat("UTC", 0, "long"),
  ]) {
    expect(action).toThrow(IllegalArgumentError);
  }
});

test("tzFormat prints a value of another calendar in the ISO calendar", () => {
  const buddhist = new DateTime(noon, BuddhistChronology.getInstanceUTC());
  expect(tzFormat("Asia/Bangkok", buddhist, "iso")).toBe("2024-01-15T19:00:00+07:00");
  expect(tzFormat("Asia/Bangkok", buddhist.toLocalDate(), "iso")).toBe("2024-01-15+07:00");
});
