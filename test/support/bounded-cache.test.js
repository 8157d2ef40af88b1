import { expect, test, vi } from "vitest";
import { BoundedCache, remember } from "../../src/support/bounded-cache.js";

test("a cache fills to its capacity, and then drops its oldest entry", () => {
  const cache = new BoundedCache(3);
  const keysAfter = (key) => (cache.keep(key, key.toUpperCase()), [...cache.keys()].join(""));
  expect([..."abcde"].map(keysAfter)).toEqual(["a", "ab", "abc", "bcd", "cde"]);
  expect([cache.get("d"), cache.keep("f", "F")]).toEqual(["D", "F"]);
});

test("a remembered value is made once, even an empty one", () => {
  const [map, make] = [new Map(), vi.fn(() => "")];
  expect([remember(map, 1, make), remember(map, 1, make), remember(map, 2, () => "two")]).toEqual(["", "", "two"]);
  expect(make).toHaveBeenCalledOnce();
});
