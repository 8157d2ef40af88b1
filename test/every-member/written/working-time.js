// Working days and working hours. 4 January 2027 is a Monday.

import { expect } from "vitest";
import { DateTime, Interval, LocalDate, LocalDateRange, WorkingDays, WorkingHours } from "zonetime";
import { expectation, forEachClass } from "./expectation.js";

const day = (n) => new LocalDate(2027, 1, n);
const at = (n, hour) => new DateTime(2027, 1, n, hour, 0, "Asia/Tokyo");
const desk = () => WorkingHours.of("Asia/Tokyo", { monday: ["09:00/17:00"] });

const VALUES = {
  WorkingDays: {
    make: () => WorkingDays.of({ weekend: [] }),
    text: "no weekend",
    stored: { weekend: [], holidays: [] },
  },
  WorkingHours: {
    make: desk,
    text: "Asia/Tokyo: Monday 09:00/17:00",
    stored: { zone: "Asia/Tokyo", week: { monday: ["09:00/17:00"] }, holidays: [], hoursOn: {} },
  },
};

export default [
  expectation("WorkingDays", ".of #withHolidays #contains #count #add", () => {
    const days = WorkingDays.of({ weekend: [7] }).withHolidays([day(4)]);
    expect([2, 3, 4].map((n) => days.contains(day(n)))).toEqual([true, false, false]);
    expect(days.count(new LocalDateRange(day(1), day(8)))).toBe(5);
    expect(days.add(day(2), 1)).toEqual(day(5));
  }),
  expectation("WorkingDays", "#withWorkingDates #nextOrSame #previousOrSame", () => {
    const days = WorkingDays.of().withWorkingDates([day(10)]);
    expect([2, 4, 9, 10].map((n) => days.nextOrSame(day(n)))).toEqual([4, 4, 10, 10].map(day));
    expect([2, 4, 9, 10].map((n) => days.previousOrSame(day(n)))).toEqual([1, 4, 8, 10].map(day));
  }),
  expectation("WorkingDays", ".forLocale", () => {
    expect(WorkingDays.forLocale("he-IL")).toEqual(WorkingDays.of({ weekend: [5, 6] }));
  }),
  expectation("WorkingHours", ".of #getZone #contains #within #nextStart #nextEnd #nextOpen #add", () => {
    const hours = desk();
    expect(hours.getZone().getID()).toBe("Asia/Tokyo");
    expect([9, 17].map((hour) => hours.contains(at(4, hour)))).toEqual([true, false]);
    expect([...hours.within(new Interval(at(4, 12), at(6, 0)))]).toEqual([new Interval(at(4, 12), at(4, 17))]);
    expect([hours.nextStart(at(4, 9)), hours.nextEnd(at(4, 9))]).toEqual([at(11, 9), at(4, 17)]);
    expect([8, 9, 17].map((hour) => hours.nextOpen(at(4, hour)))).toEqual([at(4, 9), at(4, 9), at(11, 9)]);
    expect(hours.add(at(4, 16), { hours: 2 })).toEqual(at(11, 10));
  }),
  expectation("WorkingHours", "#withHolidays #withHoursOn", () => {
    const hours = desk()
      .withHolidays([day(4)])
      .withHoursOn(day(5), ["10:00/11:00"]);
    expect(hours.nextStart(at(1, 0))).toEqual(at(5, 10));
    expect(hours.withHoursOn([[day(2), ["08:00/09:00"]]]).nextStart(at(1, 0))).toEqual(at(2, 8));
  }),
  ...forEachClass(VALUES, "#equals #hashCode #toString #[Symbol.toPrimitive]", ({ make, text }) => {
    const other = make().withHolidays([day(4)]);
    expect([make().equals(make()), make().equals(other), `${make()}`]).toEqual([true, false, text]);
    expect([make(), other].map((value) => value.hashCode() === make().hashCode())).toEqual([true, false]);
  }),
  ...forEachClass(VALUES, "#toJSON .parse .tryParse", ({ make, stored }) => {
    const value = make();
    expect(value.toJSON()).toEqual(stored);
    expect([value.constructor.parse(stored), value.constructor.tryParse("{}")]).toEqual([value, null]);
  }),
  ...forEachClass(VALUES, "#toPostgres #toBSON", ({ make, stored }) => {
    expect([make().toPostgres(), make().toBSON()].map((text) => JSON.parse(text))).toEqual([stored, stored]);
  }),
];
