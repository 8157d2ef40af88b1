// Writing and reading VTIMEZONE blocks. No peer writes a block from rules: other packages ship files that were written
// beforehand. So the baseline for `print` is listing the same zone's transitions, which any writer must do.

import { readText } from "../libraries.js";

const SIZES = [
  { label: "Berlin from 2027", ids: ["Europe/Berlin"], fromYear: 2027, toYear: 2068 },
  { label: "London from 1800", ids: ["Europe/London"], fromYear: 1800, toYear: 2039 },
  { label: "every zone from 1970", fromYear: 1970, toYear: 2039 },
];

const ROWS = SIZES.flatMap(({ label, ...size }) => [
  { name: `VTimeZone.print, ${label}`, key: "print", ...size },
  { name: `Baseline: getTransitions as text, ${label}`, key: "listTransitions", ...size },
  { name: `VTimeZone.parse, ${label}`, key: "parse", ...size },
]);

export default {
  title: "VTIMEZONE blocks",
  rows: ROWS,
  warmUpMillis: 40,
  librariesIn: (scenario) => (scenario === "main" ? ["zonetime"] : []),
  isBulk: true,
  unit: { name: "µs", nanos: 1e3 },
  makeTasks(library, rows) {
    return rows.map(({ key, ids = library.allIDs, fromYear, toYear }) => {
      const operation = (zones) => zones.map(library.operations[key]).join("");
      return {
        inputs: [ids.map((id) => library.input(id, fromYear, toYear))],
        operation,
        read: readText,
        answer: operation,
      };
    });
  },
};
