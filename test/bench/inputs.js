// The same seeded inputs for every library.

import { fixtureText } from "../helpers/fixtures.js";
import { seededRandom } from "../helpers/random.js";

const COUNT = 4096;

// Every library's rules agree on these from 1990 to 2035, so their results can be compared.
const EIGHT_ZONES = [
  "America/New_York",
  "America/Los_Angeles",
  "America/Sao_Paulo",
  "Europe/London",
  "Europe/Berlin",
  "Asia/Kolkata",
  "Asia/Tokyo",
  "Australia/Sydney",
];

function allZones() {
  return fixtureText("zdump2026f.tsv").match(/^\S+\/\S+/gm);
}

export const SCENARIOS = {
  main: { title: "8 zones, 1990 to 2035", zones: () => EIGHT_ZONES, years: [1990, 2035] },
  "all-zones": { title: "all zones, 1990 to 2035", zones: allZones, years: [1990, 2035] },
  "year-1900": { title: "8 zones, year 1900", zones: () => EIGHT_ZONES, years: [1900, 1900] },
  "year-9000": { title: "8 zones, year 9000", zones: () => EIGHT_ZONES, years: [9000, 9000] },
  scattered: { title: "8 zones, years 1900 to 9000", zones: () => EIGHT_ZONES, years: [1900, 9000] },
};

export function makeInputs({ zones, years }) {
  const ids = zones();
  const { between, pick } = seededRandom(20_260_328);
  // Daytime hours keep clear of gaps and overlaps, which the libraries settle differently.
  const fields = () => [
    between(...years),
    between(1, 12),
    between(1, 28),
    between(6, 20),
    between(0, 59),
    between(0, 59),
    between(1, 999),
  ];
  return Array.from({ length: COUNT }, () => {
    const [year, month, ...rest] = fields();
    const text = new Date(Date.UTC(year, month - 1, ...rest)).toISOString().replace("Z", "+02:00");
    return { fields: fields(), laterFields: fields(), zoneID: pick(ids), otherZoneID: pick(ids), text };
  });
}

/** Folds the seven fields of a result into a small integer. */
export function mix(year, month, day, hour, minute, second, millis) {
  return (year * 499 + month * 41 + day * 1009 + hour * 3607 + minute * 61 + second * 7 + millis) | 0;
}

/** Folds a date, or the years, months and days of a period, into a small integer. */
export function mixDate(year, month, day) {
  return (year * 512 + month * 32 + day) | 0;
}
