// Nine operations on date-times in zones. Each row turns a library's operation into a function from an input to a
// small integer.

import { makeInputs, SCENARIOS } from "../inputs.js";
import { instantOf, LIBRARIES, readNumber, readText, zoneCache } from "../libraries.js";

const ROWS = [
  {
    name: "withZone",
    run:
      ({ withZone, read }) =>
      (input) =>
        read(withZone(input.value, input.otherZone)),
  },
  {
    name: "construct from fields",
    run:
      ({ construct, read }) =>
      (input) =>
        read(construct(input.fields, input.zone)),
  },
  {
    name: "withZoneRetainFields",
    run:
      ({ retainFields, read }) =>
      (input) =>
        read(retainFields(input.value, input.otherZone)),
    exact: ({ retainFields, millis }, input) => millis(retainFields(input.value, input.otherZone)),
  },
  {
    name: "plus P1M1DT1H",
    run:
      ({ plus, read }) =>
      (input) =>
        read(plus(input.value)),
  },
  {
    name: "start of day",
    run:
      ({ startOfDay, read }) =>
      (input) =>
        read(startOfDay(input.value)),
  },
  {
    name: "days between",
    run:
      ({ daysBetween }) =>
      (input) =>
        daysBetween(input.value, input.later) | 0,
  },
  {
    name: "print ISO",
    run:
      ({ printISO }) =>
      (input) =>
        readText(printISO(input.value)),
    exact: ({ printISO }, input) => instantOf(printISO(input.value)),
  },
  {
    name: "parse ISO into a zone",
    run:
      ({ parseISO, read }) =>
      (input) =>
        read(parseISO(input.text, input.zone)),
  },
  {
    name: "print dd/MM/yyyy HH:mm:ss",
    run:
      ({ printPattern }) =>
      (input) =>
        readText(printPattern(input.value)),
    exact: ({ printPattern }, input) => printPattern(input.value),
  },
];

function prepareInputs(library, scenario) {
  const zoneFor = zoneCache(library);
  return makeInputs(SCENARIOS[scenario]).flatMap(({ fields, laterFields, zoneID, otherZoneID, text }) => {
    try {
      const [zone, otherZone] = [zoneID, otherZoneID].map(zoneFor);
      library.construct(fields, otherZone);
      return {
        fields,
        text,
        zone,
        otherZone,
        value: library.construct(fields, zone),
        later: library.construct(laterFields, zone),
      };
    } catch (error) {
      // Among all zones, a peer may lack one, and a daytime hour may be in a gap.
      if (scenario === "all-zones") return [];
      throw error;
    }
  });
}

export default {
  title: "Zone math",
  rows: ROWS,
  librariesIn: (scenario) => (scenario === "main" ? LIBRARIES : ["zonetime", "js-joda"]),
  showsMemory: true,
  // With less, js-joda's parser is timed before the engine has optimised it.
  warmUpMillis: 150,
  makeTasks(library, rows, scenario) {
    const inputs = prepareInputs(library, scenario);
    return rows.map(({ run, exact }) => {
      const operation = run(library);
      return { inputs, operation, read: readNumber, answer: exact ? (input) => exact(library, input) : operation };
    });
  },
};
