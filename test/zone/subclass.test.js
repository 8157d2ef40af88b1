import { afterEach, expect, test } from "vitest";
import { CachedDateTimeZone, DateTime, DateTimeZone, IllegalInstantError, Period } from "zonetime";

const CHANGE = Date.UTC(2030, 0, 1);

/** Goes from UTC to two hours ahead, and has only the abstract methods. */
class IslandZone extends DateTimeZone {
  constructor(offset = 7_200_000) {
    super("Test/Island");
    this.laterOffset = offset;
  }
  getOffset(millis) {
    return millis < CHANGE ? 0 : this.laterOffset;
  }
  getStandardOffset() {
    return 0;
  }
  getNameKey(millis) {
    return millis < CHANGE ? "OLD" : "NEW";
  }
  isFixed() {
    return false;
  }
  nextTransition(millis) {
    return Math.max(millis, CHANGE);
  }
  previousTransition(millis) {
    return millis < CHANGE ? millis : CHANGE - 1;
  }
  equals(other) {
    return other instanceof IslandZone;
  }
}

afterEach(() => DateTimeZone.setProvider(null));

test.each([new IslandZone(), CachedDateTimeZone.forZone(new IslandZone())])(
  "a user's zone works everywhere (%#)",
  (zone) => {
    const eve = new DateTime(2029, 12, 31, 1, 0, zone);
    expect(eve.plus(Period.days(1)).toString("yyyy-MM-dd HH:mm z")).toBe("2030-01-01 03:00 NEW");
    expect(eve.year().roundCeilingCopy().getMillis()).toBe(CHANGE);
    expect(() => new DateTime(2030, 1, 1, 1, 0, zone)).toThrow(IllegalInstantError);
    expect([zone.getAbbreviations(), zone.hasDstChanges()]).toEqual([["OLD", "NEW"], true]);
    expect(eve.plusDays(2).toJSON()).toBe("2030-01-02T01:00:00.000+02:00");
  },
);

test("a user's provider gets IDs in its own case, and its zones are stored by name", () => {
  const zone = new IslandZone();
  DateTimeZone.setProvider({
    getZone: (id) => (id === "Test/Island" ? zone : null),
    getAvailableIDs: () => new Set(["Test/Island"]),
  });
  expect(new DateTime(0, "test/island").toJSON()).toBe("1970-01-01T00:00:00.000+00:00[Test/Island]");
  expect([...DateTimeZone.getAvailableIDs()]).toEqual(["Test/Island", "UTC"]);
});

test("a provider's own failure is not taken for an unknown ID", () => {
  const getZone = () => {
    throw new Error("The disk is gone.");
  };
  DateTimeZone.setProvider({ getZone, getAvailableIDs: () => new Set() });
  expect(() => DateTimeZone.isValidID("Test/Island")).toThrow("The disk is gone.");
});

test("an offset that is no number of milliseconds is an error, and never a wrong date", () => {
  expect(() => new DateTime(CHANGE, new IslandZone(NaN))).toThrow(/Test\/Island gave NaN/);
});
