// Expected values are from zdump.

import { expect, test } from "vitest";
import { DateTimeZone, LocalDateTime } from "zonetime";

const paris = DateTimeZone.forID("Europe/Paris");
const [spring, autumn] = [Date.UTC(2024, 2, 31, 1), Date.UTC(2024, 9, 27, 1)];
const times = (transitions) => transitions.map((transition) => transition.getMillis());

test("a range holds its start and not its end", () => {
  expect(times(paris.getTransitions(spring, autumn))).toEqual([spring]);
  expect(times(paris.getTransitions(spring + 1, autumn + 1))).toEqual([autumn]);
  expect(() => paris.getTransitions(autumn, spring)).toThrow(/before its start/);
});

test("a transition describes both sides", () => {
  const transition = paris.getTransitionAt(spring);
  expect(String(transition)).toBe("2024-03-31T02:00+01:00 to 2024-03-31T03:00+02:00");
  expect([transition.isGap(), transition.isOverlap(), transition.getPreviousPhase().nameKey]).toEqual([
    true,
    false,
    "CET",
  ]);
});

test("transitions can be limited to those into one phase", () => {
  expect(times(paris.getTransitions(spring, autumn + 1, paris.getPhase(autumn)))).toEqual([autumn]);
});

test("the transition in force at a local time depends on the side of an overlap", () => {
  const local = new LocalDateTime(2024, 10, 27, 2, 30);
  expect(times([paris.getTransitionAt(local), paris.getTransitionAt(local, { disambiguation: "later" })])).toEqual([
    spring,
    autumn,
  ]);
  expect([paris.getTransitionAt(Date.UTC(1800, 0)), DateTimeZone.UTC.getTransitionAt(0)]).toEqual([null, null]);
});

test("Tokyo's names and offsets", () => {
  const tokyo = DateTimeZone.forID("Asia/Tokyo");
  expect([tokyo.getAbbreviations(), tokyo.getOffsets()]).toEqual([
    ["LMT", "JST", "JDT"],
    [32_400_000, 33_539_000, 36_000_000],
  ]);
});
