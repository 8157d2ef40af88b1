// What a scheduler and a calendar do with a stored rule. Every operation starts from the text, and ends with the
// milliseconds of each occurrence.

import { RECURRENCE_LIBRARIES } from "../libraries.js";

const NOW = Date.UTC(2025, 2, 5, 12);
const DAY = 86_400_000;

// The zones, the year and the times of day are ones on which the three libraries agree.
const RULES = [
  ["America/New_York", "FREQ=DAILY"],
  ["Europe/Berlin", "FREQ=WEEKLY;BYDAY=MO,WE,FR"],
  ["Australia/Sydney", "FREQ=WEEKLY;INTERVAL=2"],
  ["Europe/London", "FREQ=MONTHLY;BYDAY=-1FR"],
];

const ROWS = [
  { name: "Parse a rule and find its next run, new start", start: "20250228" },
  { name: "Parse a rule and find its next run, start five years ago", start: "20200228" },
  { name: "Parse a rule and list a month", start: "20250228", days: 31 },
  { name: "Parse a rule and list a year", start: "20250228", days: 365 },
];

export default {
  title: "Recurrences, four rules at a time",
  unit: { name: "µs", nanos: 1000 },
  rows: ROWS,
  warmUpMillis: 300,
  librariesIn: (scenario) => (scenario === "main" ? ["zonetime", ...RECURRENCE_LIBRARIES] : []),

  makeTasks(library, rows) {
    return rows.map(({ start, days }) => {
      const texts = RULES.map(([zone, rule]) => `DTSTART;TZID=${zone}:${start}T093000\nRRULE:${rule}`);
      const one = days ? (text) => library.list(text, NOW, NOW + days * DAY) : (text) => [library.next(text, NOW)];
      // The rules differ in cost, so each operation takes all of them. A sample of a slow library then has the same mix.
      const operation = (all) => all.map(one);
      return { inputs: [texts], operation, read: (lists) => lists[0].length, answer: (all) => operation(all).join() };
    });
  },
};
