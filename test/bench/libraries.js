// The libraries, and what every group of rows needs to drive them alike.

export const LIBRARIES = [
  "zonetime",
  "js-joda",
  "luxon",
  "moment",
  "date-fns",
  "temporal-polyfill",
  ...("Temporal" in globalThis ? ["temporal"] : []),
];

/** These do one job only, so they take part in one group. */
export const RECURRENCE_LIBRARIES = ["rrule", "rrule-temporal"];

/** A program keeps one object for a zone. js-joda would make new rules at each lookup, and be timed on cache misses. */
export function zoneCache(library) {
  const zones = new Map();
  return (id) => zones.get(id) ?? zones.set(id, library.zone(id)).get(id);
}

export function readNumber(number) {
  return number | 0;
}

/** Reading a character makes the engine join a string that it built lazily, as any use of the text would. */
export function readText(text) {
  return text.length + text.charCodeAt(2);
}

/** Walks the result, in case a library makes its intervals only then. */
export function readIntervals(intervals) {
  return Array.from(intervals).length;
}

/** The libraries' ISO texts differ in form, so they are compared by the instant that they name. */
export function instantOf(text) {
  return Date.parse(text.replace(/\[.*/, ""));
}
