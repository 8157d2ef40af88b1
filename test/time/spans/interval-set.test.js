import fc from "fast-check";
import { expect, test } from "vitest";
import { DateTime, DurationFieldType, Interval, IntervalSet, LocalDate, UnsupportedOperationError } from "zonetime";

const span = (start, end, zone = "UTC") => new Interval(start, end, zone);
const endsOf = (set) => [...set].map((interval) => [interval.getStartMillis(), interval.getEndMillis()]);

const POINTS = [...Array(42).keys()];
const pairs = fc.array(
  fc.tuple(fc.nat(30), fc.nat(10)).map(([start, length]) => [start, start + length]),
  { maxLength: 6 },
);
const holds = (list, point) => list.some(([start, end]) => start <= point && point < end);

/** The runs of points for which a test holds. */
function runs(isInside) {
  const edges = POINTS.filter((point) => isInside(point) !== (point > 0 && isInside(point - 1)));
  return edges.flatMap((edge, i) => (i % 2 === 0 ? [[edge, edges[i + 1]]] : []));
}

test("agrees with a plain set of points", () => {
  fc.assert(
    fc.property(pairs, pairs, (a, b) => {
      const [set, others] = [IntervalSet.of(a.map((ends) => span(...ends))), b.map((ends) => span(...ends))];
      expect([set, set.union(others), set.intersect(IntervalSet.of(others)), set.minus(others)].map(endsOf)).toEqual([
        runs((point) => holds(a, point)),
        runs((point) => holds(a, point) || holds(b, point)),
        runs((point) => holds(a, point) && holds(b, point)),
        runs((point) => holds(a, point) && !holds(b, point)),
      ]);
      const inside = POINTS.filter((point) => holds(a, point));
      expect([
        POINTS.filter((point) => set.contains(point)),
        set.toDuration().getMillis(),
        set.isEmpty(),
        set.contains(others),
      ]).toEqual([
        inside,
        inside.length,
        inside.length === 0,
        POINTS.every((point) => holds(a, point) || !holds(b, point)),
      ]);
      expect(IntervalSet.parse(set.toJSON()).equals(set)).toBe(true);
    }),
    { seed: 20_261_221, numRuns: 600 },
  );
});

test("takes one interval, or any iterable", () => {
  const set = IntervalSet.of(new Set([span(5, 6), span(1, 2)])).union(span(2, 3));
  expect(endsOf(set)).toEqual([
    [1, 3],
    [5, 6],
  ]);
  expect([span(1, 3), span(1, 4), span(2, 6), span(0, 2), new Date(5)].map((other) => set.contains(other))).toEqual([
    true,
    false,
    false,
    false,
    true,
  ]);
});

test("each part keeps the zone that it came with", () => {
  const set = IntervalSet.of([span(10, 20, "Asia/Tokyo"), span(0, 5, "Europe/Paris"), span(4, 6)]).minus(span(12, 14));
  expect([...set].map((interval) => interval.getEnd().getZone().getID())).toEqual([
    "Europe/Paris",
    "Asia/Tokyo",
    "Asia/Tokyo",
  ]);
});

test("is a frozen value", () => {
  const set = IntervalSet.of([span(0, 1), span(2, 3)]);
  const others = [
    IntervalSet.of([span(2, 3), span(0, 1)]),
    set.minus(span(2, 3)),
    set.union(span(5, 6)),
    IntervalSet.of([span(0, 1), span(2, 3, "Asia/Tokyo")]),
    [...set],
  ];
  expect(others.map((other) => set.equals(other))).toEqual([true, false, false, false, false]);
  expect([Object.isFrozen(set), set.hashCode()]).toEqual([true, others[0].hashCode()]);
  expect(set.toString()).toBe(
    "[1970-01-01T00:00:00.000Z/1970-01-01T00:00:00.001Z, 1970-01-01T00:00:00.002Z/1970-01-01T00:00:00.003Z]",
  );
  expect(set.toPostgres()).toBe(
    '{["1970-01-01T00:00:00.000Z","1970-01-01T00:00:00.001Z"),["1970-01-01T00:00:00.002Z","1970-01-01T00:00:00.003Z")}',
  );
});

test("bad arguments", () => {
  for (const source of [undefined, null, "2024/2025", 5, {}, [5], [undefined], [null]])
    expect(() => IntervalSet.of(source)).toThrow(TypeError);
  for (const stored of [null, [5], {}]) expect(() => IntervalSet.tryParse(stored)).toThrow(/an array of strings/);
  expect(() => IntervalSet.parse("2024/2025")).toThrow(/expected a JSON array/);
  expect(["[5]", ["soon"], "[]"].map((stored) => IntervalSet.tryParse(stored))).toEqual([
    null,
    null,
    IntervalSet.of([]),
  ]);
});

// London's 2024-03-31 had 23 hours and its 2024-10-27 had 25. Apia skipped 2011-12-30.
test.each([
  ["Europe/London", "2024-03-31T00:00", "2024-04-01T00:00", "days", 1],
  ["Europe/London", "2024-03-31T00:00", "2024-04-01T00:00", "hours", 23],
  ["Europe/London", "2024-03-31T00:00", "2024-03-31T00:45", "hours", 0.75],
  ["Europe/London", "2024-03-30T00:00", "2024-03-31T12:30", "days", 1.5],
  ["Europe/London", "2024-10-27T00:00", "2024-10-27T11:30", "days", 0.5],
  ["Europe/London", "2024-03-30T01:30", "2024-03-31T02:00", "days", 23.5 / 24],
  ["Europe/London", "2024-10-26T01:45", "2024-10-27T01:15Z", "days", 1 + 0.5 / 25],
  ["Europe/London", "2024-10-27T01:15Z", "2024-10-27T01:15Z", "days", 0],
  ["Europe/London", "2024-10-27T01:15Z", "2024-10-27T13:15Z", "days", 0.5],
  ["Pacific/Apia", "2011-12-29T12:00", "2012-01-01T00:00", "days", 2.5],
  ["UTC", "2024-01-01", "2024-02-15T12:00", "months", 1.5],
  ["UTC", "2024-01-31", "2024-02-29", "months", 1],
  ["UTC", "2023-01-01", "2024-07-02", "years", 1.5],
])("in %s, from %s to %s in %s", (zone, start, end, unit, length) => {
  expect(
    new Interval(new DateTime(start, zone), new DateTime(end, zone)).lengthIn(DurationFieldType[unit]()),
  ).toBeCloseTo(length, 12);
});

test("a length needs a unit that can be counted", () => {
  const day = new LocalDate(2024, 1, 1).toInterval("UTC");
  expect(() => day.lengthIn(DurationFieldType.eras())).toThrow(UnsupportedOperationError);
  expect(() => day.lengthIn("days")).toThrow(/a DurationFieldType/);
});
