import fc from "fast-check";
import { expect, test } from "vitest";
import { DateTimeFieldType, DurationFieldType, Interval } from "zonetime";
import { nearTransition } from "../../helpers/arbitraries.js";

const HOUR = 3_600_000;
const hoursOf = (parts) => Array.from(parts, (part) => part.toDurationMillis() / HOUR);

/** A field, a step, and about how many hours that is. */
const CUTS = [
  ["minuteOfHour", 15, 0.25],
  ["hourOfDay", 1, 1],
  ["hourOfDay", 6, 6],
  ["dayOfMonth", 1, 24],
  ["weekOfWeekyear", 1, 168],
  ["monthOfYear", 3, 2200],
];

test("the parts are never empty, abut, add up to the whole, and each lies within one unit", () => {
  const share = fc.noBias(fc.integer({ min: 0, max: 4000 }));
  fc.assert(
    fc.property(
      nearTransition,
      fc.constantFrom(...CUTS),
      share,
      share,
      (middle, [name, step, hours], before, after) => {
        const whole = new Interval(middle.minus(before * hours * 3600), middle.plus(after * hours * 3600));
        const parts = [...whole.splitAt(DateTimeFieldType[name](), step)];
        const ends = [whole.getStartMillis(), ...parts.map((part) => part.getEndMillis())];
        expect([...parts.map((part) => part.getStartMillis()), whole.getEndMillis()]).toEqual(ends);
        parts.forEach((part, i) => {
          const ceiling = part.getStart().plusMillis(1)[name]().roundCeilingCopy(step);
          expect(part.toDurationMillis()).toBeGreaterThan(0);
          expect(part.getEndMillis()).toBe(
            i < parts.length - 1 ? ceiling.getMillis() : Math.min(ceiling.getMillis(), part.getEndMillis()),
          );
        });
      },
    ),
  );
});

test.each([
  ["a skipped midnight", "2026-09-05T16:30/2026-09-07T00:30", "America/Santiago", [7.5, 23, 0.5]],
  ["a skipped day", "2011-12-29T12:00/2011-12-31T06:00", "Pacific/Apia", [12, 6]],
  ["a repeated hour", "2024-10-26T22:00/2024-10-28T01:00", "Europe/London", [2, 25, 1]],
  ["no time", "2024-10-26T22:00/2024-10-26T22:00", "Europe/London", []],
])("days are cut at %s", (_, text, zone, hours) => {
  expect(hoursOf(new Interval(text, zone).splitAt(DateTimeFieldType.dayOfMonth()))).toEqual(hours);
});

test("parts are made on demand, and can be walked twice", () => {
  const parts = new Interval(0, 8e15, "UTC").splitAt(DateTimeFieldType.hourOfDay());
  const [[first], [again, second]] = [parts, parts];
  expect([again, second.getStartMillis()]).toEqual([first, HOUR]);
});

test("the last unit may end past the range of instants", () => {
  expect([...new Interval(8.64e15 - HOUR, 8.64e15, "UTC").splitAt(DateTimeFieldType.year())]).toHaveLength(1);
  expect([...new Interval(0, HOUR, "UTC").splitAt(DateTimeFieldType.era())]).toHaveLength(1);
  // 13 September is 256 days into the leap year 275760.
  expect(new Interval(0, 8.64e15, "UTC").lengthIn(DurationFieldType.years())).toBe(273_790 + 256 / 366);
});

test.each([0, -15, 7])("a step of %i is refused at once", (step) => {
  expect(() => new Interval(0, 0).splitAt(DateTimeFieldType.minuteOfHour(), step)).toThrow("a positive divisor of 60");
});
