// Recurrences and iCalendar's zones. Expected values are from the calendar of 2027, RFC 5545 and CLDR's windowsZones.

import { expect } from "vitest";
import { Instant, LocalDate, LocalDateRange, Recurrence, VTimeZone, ZoneCatalog } from "zonetime";
import { expectation } from "./expectation.js";

const day = (n) => new LocalDate(2027, 1, n);
const mondays = () => Recurrence.of(day(1), "FREQ=WEEKLY;COUNT=3;BYDAY=MO");
const STORED = "DTSTART;VALUE=DATE:20270101\nRRULE:FREQ=WEEKLY;COUNT=3;BYDAY=MO";
const PRINTED = STORED.replace("20270101", "20270104");

export default [
  expectation("Recurrence", ".of #getStart #getRule #firstAfter #lastBefore #contains", () => {
    const series = mondays();
    expect([series.getStart(), series.getRule()]).toEqual([day(1), "FREQ=WEEKLY;COUNT=3;BYDAY=MO"]);
    expect([series.firstAfter(day(4)), series.firstAfter(day(18))]).toEqual([day(11), null]);
    expect([series.lastBefore(day(11)), series.lastBefore(day(4))]).toEqual([day(4), null]);
    expect([1, 4, 25].map((n) => series.contains(day(n)))).toEqual([false, true, false]);
  }),
  expectation("Recurrence", "#[Symbol.iterator] #within #including #excluding", () => {
    expect([...mondays().including(day(12)).excluding(day(11))]).toEqual([day(4), day(12), day(18)]);
    expect([...mondays().within(new LocalDateRange(day(11), day(18)))]).toEqual([day(11)]);
  }),
  expectation("Recurrence", "#getRuleParts #getIncluded #getExcluded #withRule #splitAt", () => {
    const series = mondays().including(day(12)).excluding(day(11));
    expect(series.getRuleParts()).toEqual({ freq: "weekly", count: 3, byDay: ["MO"] });
    expect([series.getIncluded(), series.getExcluded()]).toEqual([[day(12)], [day(11)]]);
    expect([...series.withRule("FREQ=DAILY;INTERVAL=5;COUNT=3")]).toEqual([day(1), day(6), day(12)]);
    expect(series.splitAt(day(12)).map((part) => [...part])).toEqual([[day(4)], [day(12), day(18)]]);
  }),
  expectation("Recurrence", ".parse .tryParse #toString #toJSON #toPostgres #toBSON #equals #hashCode", () => {
    const series = mondays();
    expect([series.toJSON(), series.toPostgres(), series.toBSON()]).toEqual(Array(3).fill(STORED));
    expect(series.toString()).toBe(PRINTED);
    expect([Recurrence.parse(STORED), Recurrence.tryParse(STORED), Recurrence.tryParse("")]).toEqual([
      series,
      series,
      null,
    ]);
    const other = series.excluding(day(4));
    expect([series.equals(mondays()), series.equals(other)]).toEqual([true, false]);
    expect([mondays(), other].map((each) => each.hashCode() === series.hashCode())).toEqual([true, false]);
  }),
  expectation("Recurrence", "#[Symbol.toPrimitive]", () => {
    expect(`${mondays()}`).toBe(PRINTED);
    expect(() => mondays() < mondays()).toThrow(TypeError);
  }),
  expectation("VTimeZone", ".print .parse .tryParse .zonesIn", () => {
    const block = VTimeZone.print("Asia/Tokyo", { fromYear: 2027 });
    expect(block).toContain("DTSTART:20270101T000000\r\nTZOFFSETFROM:+0900\r\nTZOFFSETTO:+0900\r\nTZNAME:JST\r\n");
    const renamed = block.replace("Asia/Tokyo", "Asia/Dubai");
    const zones = [VTimeZone.parse(renamed), VTimeZone.tryParse(renamed), VTimeZone.zonesIn(renamed).get("Asia/Dubai")];
    expect(zones.map((zone) => zone.getOffset(new Instant("2027-07-01T00:00Z")) / 3_600_000)).toEqual([9, 9, 4]);
    expect(VTimeZone.tryParse("")).toBe(null);
  }),
  expectation("ZoneCatalog", ".getWindowsID", () => {
    expect(ZoneCatalog.getWindowsID("America/Detroit")).toBe("Eastern Standard Time");
    expect(ZoneCatalog.getWindowsID("Antarctica/Troll")).toBe(null);
  }),
];
