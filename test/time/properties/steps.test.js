// Rounding to a step. Expected values follow from the transitions that zdump lists.

import fc from "fast-check";
import { expect, test } from "vitest";
import { CopticChronology, DateTime, DateTimeFieldType, GregorianChronology, LocalDate, LocalTime } from "zonetime";
import { nearTransition } from "../../helpers/arbitraries.js";

const ROUNDINGS = ["Floor", "Ceiling", "HalfFloor", "HalfCeiling", "HalfEven"];
const round = (property, step) => ROUNDINGS.map((name) => property[`round${name}Copy`](step));

test.each([
  ["17:38", 15, "17:30 17:45 17:45 17:45 17:45"],
  ["17:31", 15, "17:30 17:45 17:30 17:30 17:30"],
  ["17:45", 15, "17:45 17:45 17:45 17:45 17:45"],
  ["17:10", 20, "17:00 17:20 17:00 17:20 17:00"],
  ["17:30", 20, "17:20 17:40 17:20 17:40 17:40"],
  ["17:50", 20, "17:40 18:00 17:40 18:00 17:40"],
  ["17:50", 60, "17:00 18:00 18:00 18:00 18:00"],
])("%s to %i minutes", (time, step, expected) => {
  for (const value of [new DateTime(`2021-09-01T${time}`, "Asia/Kathmandu"), LocalTime.parse(time)]) {
    expect(
      round(value.minuteOfHour(), step)
        .map((each) => each.toString("HH:mm"))
        .join(" "),
    ).toBe(expected);
  }
});

test("a field takes a step as a property does", () => {
  const field = new DateTime(0, "UTC").minuteOfHour().getField();
  expect(ROUNDINGS.map((name) => field[`round${name}`](30 * 60_000, 20) / 60_000)).toEqual([20, 40, 20, 40, 40]);
});

test("months, years and weekdays", () => {
  const date = new LocalDate(2024, 11, 16);
  expect(round(date.monthOfYear(), 3).join()).toBe("2024-10-01,2025-01-01,2024-10-01,2025-01-01,2025-01-01");
  expect(round(new LocalDate(2024, 8, 16).monthOfYear(), 3).join()).toBe(
    "2024-07-01,2024-10-01,2024-07-01,2024-10-01,2024-07-01",
  );
  expect(round(date.yearOfCentury(), 10).slice(0, 2).join()).toBe("2020-01-01,2030-01-01");
  expect(new LocalDate(date, GregorianChronology.getInstanceUTC()).yearOfCentury().roundFloorCopy(10).toString()).toBe(
    "2021-01-01",
  );
  expect(round(date.dayOfWeek(), 7).slice(0, 2).join()).toBe("2024-11-11,2024-11-18");
});

test("a step's interval has the length that the clocks gave it", () => {
  const paris = (text) => new DateTime(text, "Europe/Paris");
  expect(paris("2024-05-15T12:00").monthOfYear().toInterval(3).toString()).toBe(
    "2024-04-01T00:00:00.000+02:00/2024-07-01T00:00:00.000+02:00",
  );
  expect(paris("2024-03-31T04:00").hourOfDay().toInterval(6).toDuration().getStandardHours()).toBe(5);
  // 02:00 was skipped, so its two hours start at the end of the gap.
  expect(paris("2024-03-31T03:30").hourOfDay().toInterval(2).toString("HH:mm")).toBe("03:00/04:00");
});

test("a step must divide the field's range", () => {
  const value = new DateTime(0, "UTC");
  for (const step of [7, 0, -15, 120]) {
    expect(() => value.minuteOfHour().roundFloorCopy(step)).toThrow(
      `A step of minuteOfHour must be a positive divisor of 60, not ${step}.`,
    );
  }
  for (const field of ["dayOfMonth", "year", "weekOfWeekyear", "yearOfEra"]) {
    expect(() => value[field]().toInterval(2)).toThrow(/must be 1, as its range has no fixed length/);
  }
  expect(() => value.toDateTime(CopticChronology.getInstanceUTC()).monthOfYear().roundFloorCopy(3)).toThrow(
    /divisor of 13/,
  );
  expect(() => value.minuteOfHour().roundFloorCopy(1.5)).toThrow(/whole number/);
  expect(() => value.minuteOfHour().roundFloorCopy("15")).toThrow(TypeError);
});

const RANGES = {
  millisOfSecond: 1000,
  secondOfMinute: 60,
  minuteOfHour: 60,
  minuteOfDay: 1440,
  hourOfDay: 24,
  halfdayOfDay: 2,
  dayOfWeek: 7,
  monthOfYear: 12,
  yearOfCentury: 100,
};
const STEPS = Object.entries(RANGES).flatMap(([name, range]) =>
  [...Array(range + 1).keys()].filter((step) => range % step === 0).map((step) => [DateTimeFieldType[name](), step]),
);

test("floor <= value <= ceiling for every step, and both are boundaries", () => {
  fc.assert(
    fc.property(nearTransition, (value) =>
      STEPS.every(([field, step]) => {
        const property = value.property(field);
        const [floor, ceiling] = [property.roundFloorCopy(step), property.roundCeilingCopy(step)];
        const interval = property.toInterval(step);
        const staysPut = floor.property(field).roundCeilingCopy(step).equals(floor);
        return (
          floor <= value &&
          value <= ceiling &&
          staysPut &&
          interval.contains(value) &&
          interval.getStart().equals(floor)
        );
      }),
    ),
    { numRuns: 600 },
  );
});
