// How the cost of working days and working hours grows with the span. Of the peers, only date-fns has working days,
// and it has no holidays.

import { seededRandom } from "../../helpers/random.js";
import { readNumber } from "../libraries.js";
import { whole } from "../report.js";

const [HOUR, WEEK] = [3_600_000, 604_800_000];

const rowsFor = (key, sizes, nameOf) => sizes.map((size) => ({ name: nameOf(whole(size)), key, size }));

const ROWS = [
  ...rowsFor("addWeekdays", [10, 10_000], (n) => `Add ${n} working days, no holidays`),
  ...rowsFor("addDays", [10, 10_000], (n) => `Add ${n} working days, 10 holidays a year`),
  ...rowsFor("countDays", [10, 10_000], (n) => `Count the working days among ${n}`),
  ...rowsFor("addHours", [8, 80, 800, 8000], (n) => `Add ${n} working hours`),
  ...rowsFor("timeWithin", [7, 70, 700], (n) => `Working time in ${n} days`),
];

/** Office hours from Monday to Friday in the 2020s. date-fns counts differently from a day in the weekend. */
function makeInstants() {
  const { between } = seededRandom(1);
  const monday = Date.UTC(2020, 0, 6);
  return Array.from(
    { length: 500 },
    () => monday + between(0, 520) * WEEK + (between(0, 4) * 24 + between(8, 14)) * HOUR,
  );
}

export default {
  title: "Working days and hours",
  rows: ROWS,
  warmUpMillis: 40,
  librariesIn: (scenario) => (scenario === "main" ? ["zonetime", "date-fns"] : []),
  isBulk: true,
  unit: { name: "µs", nanos: 1e3 },
  makeTasks(library, rows) {
    const inputs = makeInstants().map(library.input);
    return rows.map(({ key, size }) => {
      const run = library.operations[key];
      if (!run) return null;
      const operation = (input) => run(input, size);
      return { inputs, operation, read: readNumber, answer: operation };
    });
  },
};
