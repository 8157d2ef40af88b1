// Large sets of intervals. Each operation takes two lists in no order, and the two sets that they merge into.

import { seededRandom } from "../../helpers/random.js";
import { readIntervals } from "../libraries.js";
import { whole } from "../report.js";

const MINUTE = 60_000;

const ROWS = [10_000, 100_000].flatMap((size) =>
  ["of", "union", "intersect", "minus"].map((key) => ({ name: `IntervalSet ${key}, ${whole(size)}`, key, size })),
);

function prepareInput({ interval, operations }, size) {
  const { between } = seededRandom(size);
  // Meetings of up to two hours, one in four hours on average, so that about a quarter merge into another.
  const meeting = () => {
    const start = Date.UTC(2000, 0) + between(0, size * 240) * MINUTE;
    return interval(start, start + between(15, 120) * MINUTE);
  };
  const [list, otherList] = [0, 1].map(() => Array.from({ length: size }, meeting));
  return { list, set: operations.of({ list }), otherSet: operations.of({ list: otherList }) };
}

export default {
  title: "Sets of intervals",
  rows: ROWS,
  warmUpMillis: 60,
  librariesIn: (scenario) => (scenario === "main" ? ["zonetime", "luxon"] : []),
  isBulk: true,
  unit: { name: "ms", nanos: 1e6 },
  makeTasks(library, rows) {
    const inputsBySize = {};
    return rows.map(({ key, size }) => {
      const operation = library.operations[key];
      if (!operation || size > library.mostIntervals) return null;
      return {
        inputs: (inputsBySize[size] ??= [prepareInput(library, size)]),
        operation,
        read: readIntervals,
        answer: (input) => Array.from(operation(input), library.bounds).join(),
      };
    });
  },
};
