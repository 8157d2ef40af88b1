// Each workload turns a library's operation into a function from an input to a small integer.

const withoutZone = (text) => text.replace(/\[.*/, "");

export const WORKLOADS = [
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
    exact: ({ printISO }, input) => Date.parse(withoutZone(printISO(input.value))),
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

/** Reading a character makes the engine join a string that it built lazily, as any use of the text would. */
function readText(text) {
  return text.length + text.charCodeAt(9);
}
