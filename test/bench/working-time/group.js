// Working days and working hours, over a short and a long span. Only zonetime works in a zone with daylight saving time.
// The plug-ins of Moment and Day.js get the same wall-clock times in UTC, which is their quickest case.

import { readNumber } from "../libraries.js";
import { whole } from "../report.js";
import { makeClockTimes } from "./inputs.js";

/** The peers walk through the days, so a long span gets fewer inputs and fewer samples. */
const rowsFor = (key, [short, long], nameOf) => [
  { name: nameOf(whole(short)), key, size: short, inputCount: 200 },
  { name: nameOf(whole(long)), key, size: long, inputCount: 8, rounds: 1 },
];

const ROWS = [
  ...rowsFor("addWeekdays", [10, 10_000], (n) => `Add ${n} working days, no holidays`),
  ...rowsFor("addDays", [10, 10_000], (n) => `Add ${n} working days, 10 holidays a year`),
  ...rowsFor("countDays", [14, 7000], (n) => `Count the working days among ${n}`),
  { name: "Is it open?", key: "isOpen", inputCount: 200 },
  { name: "The next open time", key: "nextOpen", inputCount: 200 },
  ...rowsFor("addHours", [8, 8000], (n) => `Add ${n} working hours`),
  ...rowsFor("timeWithin", [7, 700], (n) => `Working time in ${n} days`),
  { name: "Build with 10,000 calls of withHolidays", key: "buildDays", size: 10_000, inputCount: 1, rounds: 1 },
  { name: "Build with 10,000 calls of withHoursOn", key: "buildHours", size: 10_000, inputCount: 1, rounds: 1 },
];

export default {
  title: "Working days and hours",
  rows: ROWS,
  warmUpMillis: 40,
  librariesIn: (scenario) => (scenario === "main" ? ["zonetime", "date-fns", "moment", "dayjs"] : []),
  isBulk: true,
  unit: { name: "µs", nanos: 1e3 },
  makeTasks(library, rows) {
    return rows.map(({ key, size, inputCount }) => {
      const run = library.operations[key];
      if (!run || size > library.largest?.[key]) return null;
      const operation = (input) => run(input, size);
      return { inputs: makeClockTimes(inputCount).map(library.input), operation, read: readNumber, answer: operation };
    });
  },
};
