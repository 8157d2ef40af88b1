// The table for a few years is a second way to a zone's offsets, so it is held against the table for all time.

import { expect, test } from "vitest";
import { compileYears, compileZone } from "../../src/tzdb/compile-zone.js";
import { tableNear, wholeTable } from "../../src/tzdb/compiled-tables.js";
import { ZONES } from "../../src/tzdb/data/zones.js";
import { parseSource } from "../../src/tzdb/parse-source.js";
import { readRelease } from "../../src/tzdb/release.js";
import { ZoneDataReader } from "../../src/tzdb/zone-data.js";
import { phaseAt, transitionAfter } from "../../src/tzdb/zone-rules.js";
import { seededRandom } from "../helpers/random.js";

const reader = new ZoneDataReader(ZONES);
const erasOfSource = (text) => parseSource(readRelease([{ name: "", text }])).zones.get("A");
const startOf = (year) => new Date(0).setUTCFullYear(year);

/** Each change of offset or abbreviation from two days before one year up to two days into another. */
function clocks(rules, fromYear, toYear) {
  const rows = [];
  for (let millis = startOf(fromYear) - 2 * 864e5; millis < startOf(toYear) + 2 * 864e5;) {
    const { offset, nameKey } = phaseAt(rules, millis);
    if (rows.at(-1)?.[1] !== offset || rows.at(-1)[2] !== nameKey) rows.push([millis, offset, nameKey]);
    millis = transitionAfter(rules, millis);
  }
  return rows.join();
}

function wrongYears(eras, years) {
  const whole = compileZone(eras);
  return years.filter(
    (year) => clocks(compileYears(eras, year), year - 1, year + 2) !== clocks(whole, year - 1, year + 2),
  );
}

test("in every zone, the table for a few years has the offsets and abbreviations of the whole one", () => {
  const random = seededRandom(20);
  const wrong = reader.ids.flatMap((id, index) => {
    if (reader.targetOf(index) !== index) return [];
    const eras = reader.erasOf(index);
    const nearLineEnds = eras.slice(0, -1).flatMap(({ untilYear }) => [-3, -2, 0, 2, 3, 4].map((n) => untilYear + n));
    const others = Array.from({ length: 20 }, () => random.between(1880, 2120));
    return wrongYears(eras, [...nearLineEnds, ...others, -271_000, 275_000]).map((year) => `${id} ${year}`);
  });
  expect(wrong).toEqual([]);
});

test.each([
  ["rules that swap", "R X 1990 ma - Mar Sun>=8 2 1 D\nR X 1990 ma - Mar 11 5 0 S\nZ A 1 X A%s"],
  ["times that run into the next year", "R X 1990 ma - D 31 900 1 D\nR X 1990 ma - Jul 1 -900 0 S\nZ A 1 X A%s"],
  ["a saving that is never taken back", "R X 1990 o - Ja 1 0 0 S\nR X 1991 o - Ja 1 0 1 D\nZ A 0 - B 1980\n1 X A%s"],
])("and so it has with %s", (_, text) => {
  expect(
    wrongYears(
      erasOfSource(text),
      Array.from({ length: 100 }, (_, i) => 1970 + i),
    ),
  ).toEqual([]);
});

test("a zone's history is compiled only when a second period is asked for", () => {
  const eras = reader.erasOf(reader.indexOf("Europe/London"));
  expect(tableNear(eras, startOf(2020)).times.length).toBeLessThan(20);
  expect(tableNear(eras, startOf(2021))).toBe(tableNear(eras, startOf(2019)));
  expect(tableNear(eras, startOf(2022))).toBe(wholeTable(eras));
  expect(tableNear(eras, startOf(2020))).toBe(wholeTable(eras));
});
