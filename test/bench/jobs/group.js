// Whole small jobs of a scheduler, a report or an import. All run in one process, as they would in a server. A job
// starts from plain numbers, text and zone IDs, and ends with a list of the same. A cold job gets a new process each time.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { makeJobInputs } from "./inputs.js";

const WARM = {
  groupByDay: "Group 100 log lines by local day",
  invoices: "Twelve monthly invoices",
  nightShift: "A night shift's length",
  monthGrid: "A month's grid of 42 dates",
  workingDays: "Ten working days on",
  worldClocks: "Five world clocks",
  weeklyMeeting: "26 weekly meetings, seen from another zone",
  freeSlots: "A day's free half hours",
  ages: "100 ages from ISO birthdays",
  weeklyReport: "100 sales by ISO week",
  reportLabels: "Label 100 sales with English names",
  storeAndLoad: "Store 100 zoned times as JSON, and load them",
  readFeed: "Import 100 mail dates",
  sortFeed: "Parse, sort and label 100 ISO times",
  importTimestamps: "Import 100 local timestamps as UTC",
  importDoubtfulRows: "Import 100 rows, half with a bad day or zone",
  tryColumn: "tryParse 100 dates, half of them bad",
  tryPatterns: "Try three patterns on 100 mixed cells",
};

const COLD = {
  firstResult: "Cold: load, and print one time",
  allOffsets: "Cold: load, and one offset in 311 zones",
  allNames: "Cold: load, and 311 long names in German",
};

/** Reading a character makes the engine join a string that it built lazily. */
function readList(list) {
  let folded = 0;
  for (const item of list) folded ^= typeof item === "string" ? item.charCodeAt(2) : item;
  return folded;
}

function coldTask({ name }, key) {
  const script = fileURLToPath(new URL("cold.js", import.meta.url));
  const run = () => JSON.parse(execFileSync(process.execPath, [script, name, key]));
  return { inputs: [0], measure: () => run().nanos, answer: () => run().answer };
}

export default {
  title: "Whole jobs",
  unit: { name: "µs", nanos: 1000 },
  rows: Object.entries({ ...WARM, ...COLD }).map(([key, name]) => ({ key, name })),
  warmUpMillis: 100,
  librariesIn: (scenario) => (scenario === "main" ? ["zonetime", "js-joda", "luxon", "moment"] : []),

  makeTasks(library, rows) {
    const inputs = makeJobInputs();
    return rows.map(({ key }) => {
      if (key in COLD) return library.coldJobs.includes(key) ? coldTask(library, key) : null;
      const operation = library.jobs[key];
      return { inputs, operation, read: readList, answer: (input) => operation(input).join() };
    });
  },
};
