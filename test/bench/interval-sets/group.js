// Sets of intervals, from a day's meetings to years of them. `of` merges a list that is in no order, `free time` takes
// such a list out of one long interval, and the other operations combine two merged sets.

import { seededRandom } from "../../helpers/random.js";
import { readIntervals } from "../libraries.js";
import { whole } from "../report.js";

const MINUTE = 60_000;

const ROWS = [10, 10_000].flatMap((size) =>
  ["of", "free time", "union", "intersect", "minus"].map((key) => ({
    name: `IntervalSet ${key}, ${whole(size)}`,
    key,
    size,
  })),
);

function prepareInput({ interval, operations }, size) {
  const { between } = seededRandom(size);
  // Meetings of up to two hours, one in four hours on average, so that about a quarter merge into another.
  const meeting = () => {
    const start = Date.UTC(2000, 0) + between(0, size * 240) * MINUTE;
    return interval(start, start + between(15, 120) * MINUTE);
  };
  const [list, otherList] = [0, 1].map(() => Array.from({ length: size }, meeting));
  const window = interval(Date.UTC(2000, 0), Date.UTC(2000, 0) + (size + 1) * 240 * MINUTE);
  return { window, list, set: operations.of({ list }), otherSet: operations.of({ list: otherList }) };
}

export default {
  title: "Sets of intervals",
  rows: ROWS,
  warmUpMillis: 60,
  librariesIn: (scenario) => (scenario === "main" ? ["zonetime", "luxon"] : []),
  isBulk: true,
  unit: { name: "µs", nanos: 1e3 },
  makeTasks(library, rows) {
    const inputsBySize = {};
    return rows.map(({ key, size }) => {
      const operation = library.operations[key];
      if (!operation) return null;
      return {
        inputs: (inputsBySize[size] ??= [prepareInput(library, size)]),
        operation,
        read: readIntervals,
        answer: (input) => Array.from(operation(input), library.bounds).join(),
      };
    });
  },
};
