// Changed copies of frozen, ascending lists of numbers. A change costs one plain copy of the list and no sorting, so a
// value can be built by thousands of calls. The lists stay flat, so equal values are deeply equal however they were built.
//
// Copy a frozen array by spreading it. `slice` takes 25 times as long in V8, and `concat` 4 times.

import { countUpTo, sortedWithoutRepeats } from "./math.js";
import { isIn } from "./search.js";

/** A copy of a list with more items. Each goes before the item that is now at its index. The indexes must ascend. */
export function insertedAt<T>(list: readonly T[], indexes: readonly number[], items: readonly T[]): T[] {
  const copy = [...list];
  // A fast path: for one item, these built-in copies are twice as fast as the loops below.
  if (items.length === 1) return copy.slice(0, indexes[0]).concat(items, copy.slice(indexes[0]));
  for (const item of items) copy.push(item);
  for (let i = items.length - 1, from = list.length - 1; i >= 0; i--) {
    for (; from >= indexes[i]; from--) copy[from + i + 1] = copy[from];
    copy[indexes[i] + i] = items[i];
  }
  return copy;
}

/** How many of the indexes below `length` pass a test, by binary search. Those that pass must all come first. */
export function countPassing(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A frozen list that also has some whole numbers, given in any order. It is the same list if it has them all. */
export function withNumbers(sorted: readonly number[], numbers: readonly number[]): readonly number[] {
  const missing = sortedWithoutRepeats(numbers).filter((number) => !isIn(sorted, number));
  const indexes = missing.map((number) => countUpTo(sorted, number));
  return missing.length === 0 ? sorted : Object.freeze(insertedAt(sorted, indexes, missing));
}

/** A frozen list without some whole numbers, given in any order. It is the same list if it has none of them. */
export function withoutNumbers(sorted: readonly number[], numbers: readonly number[]): readonly number[] {
  const present = sortedWithoutRepeats(numbers).filter((number) => isIn(sorted, number));
  if (present.length === 0) return sorted;
  const copy = [...sorted];
  let length = countUpTo(sorted, present[0]) - 1;
  for (let from = length, next = 0; from < copy.length; from++) {
    if (next < present.length && copy[from] === present[next]) next++;
    else copy[length++] = copy[from];
  }
  copy.length = length;
  return Object.freeze(copy);
}
