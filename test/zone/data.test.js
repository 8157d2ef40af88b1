import { describe, expect, test } from "vitest";
import { DateTime, DateTimeZone } from "zonetime";
const HOUR = 3_600_000;

describe("savings are never negative", () => {
  // Joda-Time gives these standard offsets.
  test.each([
    ["Europe/Dublin", "1970-01-15", 1, 1],
    ["Europe/Dublin", "2024-01-15", 0, 0],
    ["Europe/Dublin", "2024-07-15", 1, 0],
    ["Europe/Dublin", "2500-07-15", 1, 0],
    ["Africa/Casablanca", "2019-01-15", 1, 0],
    ["Africa/Casablanca", "2019-05-20", 0, 0],
    ["Africa/Windhoek", "2000-01-15", 2, 1],
    ["Africa/Windhoek", "2020-01-15", 2, 2],
    ["Europe/London", "1944-07-15", 2, 0],
  ])("%s on %s is %i hours ahead, with %i as standard", (id, date, offset, standard) => {
    expect(DateTimeZone.forID(id).getPhase(new Date(date))).toMatchObject({
      offset: offset * HOUR,
      standardOffset: standard * HOUR,
    });
  });
});

test("offsets keep their seconds", () => {
  expect(new DateTime(Date.UTC(1900, 0), "Europe/Dublin").toString()).toBe("1899-12-31T23:34:39.000-00:25:21");
});

test.each([2038, 2438, 250_038])("New York changes on the second Sunday of March in %i", (year) => {
  // The calendar repeats every 400 years, and zdump gives 14 March for 2038.
  const zone = DateTimeZone.forID("America/New_York");
  const change = Date.UTC(year, 2, 14, 7);
  expect([zone.nextTransition(Date.UTC(year, 0)), zone.previousTransition(change)]).toEqual([change, change - 1]);
  expect([zone.getNameKey(change - 1), zone.getNameKey(change)]).toEqual(["EST", "EDT"]);
});
