import { expect, test, vi } from "vitest";
import { CachedDateTimeZone, DateTimeZone, FixedDateTimeZone, ZoneInfoDateTimeZone } from "zonetime";

const HOUR = 3_600_000;
const { fromPosix } = ZoneInfoDateTimeZone;
const uncached = (id) => DateTimeZone.forID(id).getUncachedZone();

// Morocco changes twice within a bucket, and Samoa by a whole day.
test.each(["Europe/London", "Africa/Casablanca", "Pacific/Apia"])("the cache of %s never changes an answer", (id) => {
  const [plain, cached] = [uncached(id), CachedDateTimeZone.forZone(uncached(id))];
  const times = plain
    .getTransitions(Date.UTC(1940, 0), Date.UTC(2030, 0))
    .flatMap((change) =>
      [-27 * HOUR, -12 * HOUR, -1, 0, HOUR, 15 * HOUR, 27 * HOUR].map((shift) => change.getMillis() + shift),
    );
  const answersOf = (zone) => times.map((millis) => `${zone.getOffset(millis)} ${zone.getOffsetFromLocal(millis)}`);
  expect(answersOf(cached)).toEqual(answersOf(plain));
});

test("once a zone is in steady use, a time near others is answered without the zone inside", () => {
  const plain = uncached("Europe/London");
  class Counted extends DateTimeZone {
    getOffset = vi.fn((millis) => plain.getOffset(millis));
    nextTransition = (millis) => plain.nextTransition(millis);
  }
  const inner = new Counted("Counted");
  const cached = CachedDateTimeZone.forZone(inner);
  const change = Date.UTC(2024, 2, 31, 1);
  const answers = () => [
    ...[change - 1, change, Date.UTC(1990, 0)].map((millis) => cached.getOffset(millis)),
    ...[change - 30 * HOUR, change + 30 * HOUR].map((local) => cached.getOffsetFromLocal(local)),
  ];
  Array.from({ length: 10 }, answers);
  inner.getOffset.mockClear();
  expect(answers()).toEqual([0, HOUR, 0, 0, HOUR]);
  expect(inner.getOffset).not.toHaveBeenCalled();
});

test("a cached zone is not wrapped again, and keeps what its zone says", () => {
  const paris = DateTimeZone.forID("Europe/Paris");
  expect(CachedDateTimeZone.forZone(paris)).toBe(paris);
  expect(CachedDateTimeZone.forZone("floating").isFloating()).toBe(true);
  expect(new Proxy(paris, {}).getOffsetFromLocal(0)).toBe(HOUR);
  expect([paris, paris.getUncachedZone(), DateTimeZone.UTC].every(Object.isFrozen)).toBe(true);
});

test.each([
  [
    (...args) => new FixedDateTimeZone(args[0], null, args[1], args[2]),
    ["A", 2, 1],
    ["B", 2, 1],
    ["A", 3, 1],
    ["A", 2, 2],
  ],
  [(name, recipe) => fromPosix(recipe, { name }), ["A", "EST5"], ["B", "EST5"], ["A", "EST5EDT"]],
  [
    (name, recipe) => CachedDateTimeZone.forZone(fromPosix(recipe, { name })),
    ["A", "EST5"],
    ["B", "EST5"],
    ["A", "EST6"],
  ],
])("zones of kind %# are equal when their IDs and rules are", (make, args, ...others) => {
  const zone = make(...args);
  expect([zone.equals(zone), zone.equals(make(...args)), zone.equals(null), zone.equals("A")]).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(others.filter((other) => zone.equals(make(...other)))).toEqual([]);
});

test("a rule without a table has no first phase of its own, and stops at the ends of the range", () => {
  const zone = fromPosix("EST5EDT");
  expect(zone.getAbbreviations().sort()).toEqual(["EDT", "EST"]);
  expect([zone.isFixed(), zone.nextTransition(8.64e15), zone.previousTransition(-8.64e15)]).toEqual([
    false,
    8.64e15,
    -8.64e15,
  ]);
});
