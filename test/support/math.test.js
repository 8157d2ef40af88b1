import { expect, test } from "vitest";
import { compare, countUpTo, epochDayOf, floorMod, hashMillis, hashString, truncDiv } from "../../src/support/math.js";

test("division has the signs of Java's floorMod and /", () => {
  expect([floorMod(-7, 3), floorMod(7, -3), floorMod(8.64e15 + 1, 1000)]).toEqual([2, -2, 1]);
  expect([truncDiv(-7, 3), truncDiv(7, 3), truncDiv(-1, 3)]).toEqual([-2, 2, 0]);
  expect([-86_400_001, -1, 0, 86_399_999, 86_400_000].map(epochDayOf)).toEqual([-2, -1, 0, 0, 1]);
});

test("comparing and searching", () => {
  expect([compare(1, 5), compare(5, 5), compare(5, 1)]).toEqual([-1, 0, 1]);
  expect([0, 1, 2, 3, 4, 9].map((value) => countUpTo([1, 3, 3, 9], value))).toEqual([0, 1, 1, 3, 3, 4]);
  expect(countUpTo([], 0)).toBe(0);
});

test("hashes are those of Java's String and Long", () => {
  expect(["", "hello", "polygenelubricants"].map(hashString)).toEqual([0, 99_162_322, -(2 ** 31)]);
  expect([5, -1, 2 ** 32 * 3 + 4].map(hashMillis)).toEqual([5, 0, 7]);
});
