// A floating value is put in the zone of the value that it meets, before anything is compared or measured.

import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import {
  DateTime,
  DateTimeUtils,
  DateTimeZone,
  Days,
  Duration,
  Hours,
  Instant,
  Interval,
  IntervalSet,
  Period,
} from "zonetime";
import { nearTransition } from "../../helpers/arbitraries.js";
import { thrown } from "../../helpers/thrown.js";

const span = (times, zone) => new Interval(`2027-01-15T${times}`, zone);
const floating = (times) => span(times, "floating");
const tokyo = (times) => span(times, "Asia/Tokyo");
const hostZone = DateTimeZone.getDefault();

afterEach(() => {
  DateTimeZone.setDefault(hostZone);
  DateTimeUtils.setCurrentMillisSystem();
});

const OPERATIONS = ["contains", "isAfter", "isBefore", "isEqual", "abuts", "overlaps", "overlap", "gap"];

test("a floating interval gives the answers of that interval in the other's zone", () => {
  const halfHours = fc.integer({ min: 0, max: 6 }).map((count) => ({ minutes: 30 * count }));
  fc.assert(
    fc.property(nearTransition, halfHours, halfHours, halfHours, (near, lead, length, otherLength) => {
      const zoned = new Interval(near, otherLength);
      const loose = new Interval(near.withZone("floating").minusHours(2).plus(lead), length);
      const [start, end] = [loose.getStart(), loose.getEnd()].map((each) => each.withZone(near.getZone()));
      const placed = new Interval(start, DateTime.max(start, end));
      const answers = (interval) => [
        ...OPERATIONS.flatMap((name) => [interval[name](zoned), zoned[name](interval)]),
        ...["contains", "isAfter", "isBefore"].flatMap((name) => [
          interval[name](near),
          zoned[name](interval.getStart()),
        ]),
        IntervalSet.of([interval, zoned]),
      ];
      expect(answers(loose).map(String)).toEqual(answers(placed).map(String));
    }),
    { numRuns: 500 },
  );
});

test("sets combine floating and zoned time, whichever side floats", () => {
  const [loose, zoned] = [
    IntervalSet.of([floating("09:00/10:00"), floating("12:00/13:00")]),
    IntervalSet.of(tokyo("09:30/11:00")),
  ];
  const set = (...times) => IntervalSet.of(times.map(tokyo));
  expect([loose.union(zoned), zoned.union(loose)]).toEqual(Array(2).fill(set("09:00/11:00", "12:00/13:00")));
  expect([loose.intersect(zoned), zoned.intersect(loose)]).toEqual(Array(2).fill(set("09:30/10:00")));
  expect([loose.minus(zoned), zoned.minus(loose)]).toEqual([set("09:00/09:30", "12:00/13:00"), set("10:00/11:00")]);
  expect(loose.minus(floating("09:00/12:30"))).toEqual(IntervalSet.of(floating("12:30/13:00")));
  for (const [times, isInside] of [
    ["09:40/09:50", true],
    ["11:10/11:20", false],
  ]) {
    for (const [whole, part] of [
      [loose, tokyo(times)],
      [zoned, floating(times)],
      [loose, floating(times)],
    ]) {
      expect([part, part.getStart(), [part]].map((each) => whole.contains(each))).toEqual(Array(3).fill(isInside));
    }
  }
  expect(IntervalSet.of([]).contains(floating("09:00/10:00"))).toBe(false);
});

test("a set in several zones has no zone to give", () => {
  const mixed = IntervalSet.of([tokyo("09:00/10:00"), span("09:00/10:00", "Europe/Paris")]);
  const loose = floating("09:00/10:00");
  for (const call of [
    () => mixed.minus(loose),
    () => mixed.contains(loose.getStart()),
    () => IntervalSet.of([...mixed, loose]),
  ])
    expect(thrown(call)).toMatch(
      /^UnsupportedOperationError: .*Asia\/Tokyo or in Europe\/Paris.*new Interval\(interval, zone\)/,
    );
});

test("a floating end is measured in the other end's zone, on either side", () => {
  // London's clocks go forward in between, so 23 hours pass.
  const [start, end] = ["2024-03-30T12:00", "2024-03-31T12:00"].map((text) => new DateTime(text, "Europe/London"));
  for (const [a, b] of [
    [start.withZone("floating"), end],
    [start, end.withZone("floating")],
  ]) {
    expect([new Duration(a, b).getStandardHours(), Hours.hoursBetween(a, b).getHours()]).toEqual([23, 23]);
    expect([Days.daysBetween(a, b), new Period(a, b)].join()).toBe("P1D,P1D");
    expect(new Interval(a, b)).toEqual(new Interval(start, end));
  }
  expect(floating("09:00/10:00").withEnd(tokyo("11:00/12:00").getEnd())).toEqual(tokyo("09:00/12:00"));
  expect(floating("09:00/10:00").withStart(tokyo("08:00/12:00").getStart())).toEqual(tokyo("08:00/10:00"));
});

test("a Date and the present are compared in the default zone", () => {
  DateTimeZone.setDefault("Asia/Tokyo");
  const now = tokyo("09:30/10:00").getStart();
  DateTimeUtils.setCurrentMillisFixed(now.getMillis());
  const loose = floating("09:00/10:00");
  expect([loose.contains(now.toDate()), loose.containsNow(), loose.isAfterNow(), loose.isBeforeNow()]).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test("a floating span has no exact instants", () => {
  const loose = floating("09:00/10:00");
  expect(String(loose)).toBe("2027-01-15T09:00:00.000/2027-01-15T10:00:00.000");
  expect(Interval.parse(loose.toBSON())).toEqual(loose);
  expect([loose.toDuration(), loose.toPeriod(), ...loose.stepBy({ minutes: 40 })].join()).toBe(
    "PT3600S,PT1H,2027-01-15T09:00:00.000,2027-01-15T09:40:00.000",
  );
  const calls = [
    () => loose.toPostgres(),
    () => IntervalSet.of(loose).toPostgres(),
    () => loose.contains(new Instant(0)),
    () => IntervalSet.of(loose).contains(0),
    () => new Duration(loose.getStart(), new Instant(0)),
    () => new Period(0, loose.getStart()),
  ];
  for (const call of calls) expect(thrown(call)).toMatch(/^UnsupportedOperationError: .*withZone/);
});

test("a stored set with both kinds opens as it was stored, and is placed when it is used", () => {
  const stored = [tokyo("09:30/11:00"), floating("09:00/10:00")].map((each) => each.toJSON());
  const set = IntervalSet.parse(stored);
  expect(set.toJSON()).toEqual(stored);
  expect(set.contains(tokyo("09:10/10:40"))).toBe(true);
  expect(set.union([])).toEqual(IntervalSet.of(tokyo("09:00/11:00")));
});
