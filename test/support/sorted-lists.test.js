import { expect, test } from "vitest";
import { withNumbers, withoutNumbers } from "../../src/support/sorted-lists.js";
import { seededRandom } from "../helpers/random.js";

test("adding and removing one number or many gives what a Set has, as a frozen list", () => {
  const { between, pick } = seededRandom(5);
  const model = new Set();
  let list = Object.freeze([]);
  for (let step = 0; step < 2000; step++) {
    const numbers = Array.from({ length: pick([0, 1, 1, 2, 20]) }, () => between(-30, 30));
    const isAdding = between(0, 1) === 1;
    list = (isAdding ? withNumbers : withoutNumbers)(list, numbers);
    for (const number of numbers) model[isAdding ? "add" : "delete"](number);
    expect([list, Object.isFrozen(list)]).toEqual([[...model].sort((a, b) => a - b), true]);
  }
});
