import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { TzdbProvider, ZoneInfoDateTimeZone } from "zonetime";
import { temporaryFolder } from "../helpers/fixtures.js";
import { seededRandom } from "../helpers/random.js";
import { hasZic, zic } from "../helpers/zic.js";

const HOUR = 3_600_000;
const SWAPPING = "R E 2000 ma - Apr Sun>=1 2 1 S\nR E 2000 ma - Apr 4 12 0 -\nZ T 1 E CE%sT";
const zoneOf = (text) => TzdbProvider.fromSource(text).getZone("T");

/** The first state and each change of offset or name before 2036, up to which zic writes them all out. */
function history(zone) {
  const instants = [-8e15, ...zone.getTransitions(-8e15, Date.UTC(2036, 0)).map((each) => each.getMillis())];
  return instants
    .map((millis) => [millis, `${zone.getOffset(millis) / HOUR} ${zone.getNameKey(millis)}`])
    .filter(([, state], i, all) => state !== all[i - 1]?.[1])
    .map(([millis, state], i) => (i > 0 ? `${new Date(millis).toISOString().slice(0, 16)} ${state}` : state));
}

// Each history is what zic compiles.
test.each([
  [
    "a time of 260 hours",
    "R E 2000 o - Mar 1 260:00 1 S\nR E 2000 o - Oct 1 2 0 -\nZ T 1 E CE%sT",
    ["1 CET", "2000-03-11T19:00 2 CEST", "2000-10-01T00:00 1 CET"],
  ],
  [
    "the letters of the earliest standard rule, wherever it stands",
    "R E 2000 o - Nov 1 2 0 B\nR E 2000 o - Mar 1 2 0 A\nR E 2001 o - Jan 1 2 0 C\nZ T 1 - LMT 1990\n1 E CE%sT",
    ["1 LMT", "1989-12-31T23:00 1 CEAT", "2000-11-01T01:00 1 CEBT", "2001-01-01T01:00 1 CECT"],
  ],
  [
    "daylight saving of 0, which is not the first standard time",
    "R E 2000 o - Mar 1 2 0d S\nR E 2000 o - Oct 1 2 0 -\nZ T 1 E CE%sT",
    ["1 CET", "2000-03-01T01:00 1 CEST", "2000-10-01T01:00 1 CET"],
  ],
  [
    "a line that ends as a rule starts",
    "R X 2005 o - Mar 1 2 1 D\nR X 2005 o - O 1 2 0 S\nZ T -5 - EST 2005 Mar 1 2\n-6 X C%sT",
    ["-5 EST", "2005-03-01T07:00 -5 CDT", "2005-10-01T07:00 -6 CST"],
  ],
  [
    "a line that starts in summer",
    "R X 1950 2005 - Mar 1 2 1 D\nR X 1950 2005 - O 1 2 0 S\nZ T 1:30 - %z 2005 Jul\n2 X TWO/THREE",
    ["1.5 +0130", "2005-06-30T22:30 3 THREE", "2005-09-30T23:00 2 TWO"],
  ],
])("%s", (_, text, expected) => {
  expect(history(zoneOf(text))).toEqual(expected);
});

test("endless rules that change places do so in every year", () => {
  const zone = zoneOf(SWAPPING);
  const years = Array.from({ length: 900 }, (_, i) => 2000 + i).concat(275_000);
  // Summer lasts when the first Sunday comes after the 4th.
  const hours = (year) => (new Date(Date.UTC(year, 3, 4)).getUTCDay() >= 4 ? 2 : 1);
  expect(years.map((year) => zone.getOffset(Date.UTC(year, 6)) / HOUR)).toEqual(years.map(hours));
  expect([zone.getOffset(Date.UTC(2003, 6)), zone.previousTransition(Date.UTC(2403, 6))]).toEqual([
    2 * HOUR,
    Date.UTC(2403, 3, 6, 1) - 1,
  ]);
});

test("an endless rule may fall weeks before its year", () => {
  const zone = zoneOf("R X 2000 ma - Jan 1 -960u 1 D\nR X 2000 ma - Jun 1 0u 0 S\nZ T 0 X %sT");
  expect([-1, 0].map((millis) => zone.getNameKey(Date.UTC(3000, 10, 22) + millis))).toEqual(["ST", "DT"]);
});

test("a summer that ends as the next begins lasts for ever", () => {
  const zone = zoneOf("R X 2000 ma - Jan 1 0s 1 D\nR X 2000 ma - Dec 31 25 0 S\nZ T 0 X %sT");
  expect([history(zone), zone.getNameKey(8e15)]).toEqual([["0 ST", "2000-01-01T00:00 1 DT"], "DT"]);
});

test.each([
  ["on one clock", "R E 2000 o - Mar 1 2 1 S\nR E 2000 o - Mar 1 2 2 M\nZ T 1 E CE%sT"],
  ["on two clocks", "R E 2000 o - Mar 1 2 1 S\nR E 2000 o - Mar 1 1u 2 M\nZ T 1 E CE%sT"],
  ["in some years", "R E 2000 ma - Apr Sun>=1 2u 1 S\nR E 2000 ma - Apr 4 2u 0 -\nZ T 1 E CE%sT"],
])("two rules for one instant are refused: %s", (_, text) => {
  expect(() => zoneOf(text)).toThrow(/line [12]: in "T", another rule takes effect at the same instant/);
});

test("rules that a saving keeps apart are not refused", () => {
  const zone = zoneOf(
    "R X 1990 ma - Jan 1 2 2 C\nR X 1990 ma - Jan 1 2s 0 A\nR X 1980 ma - Apr 1 2 1 B\nZ T 0 - A 2000\n0 X %s",
  );
  expect(history(zone).slice(1, 3)).toEqual(["2000-01-01T00:00 1 B", "2000-01-01T01:00 2 C"]);
});

function randomZone({ between, pick }, id) {
  const month = () => pick(["Ja", "Ap", "Ap", "Ap", "O", "O", "D"]);
  const day = () => pick(["1", "4", "28", "Su>=1", "lastSu", "Sa<=2", "Su>=28"]);
  // Each rule has minutes of its own, so that no two meet.
  const moment = (minutes) =>
    `${month()} ${day()} ${pick([0, 2, 3, 12, 24, 25, -1, 260])}:${minutes}${pick(["", "", "s", "u"])}`;
  const lines = [`R ${id} 1980 o - Jun 1 0 0 Z`];
  for (let i = between(2, 4); i > 0; i--) {
    const from = between(1995, 2000);
    const saving = pick(["0", "0", "1", "1", "2", "0:30", "0d", "1s", "-1"]);
    lines.push(
      `R ${id} ${from} ${pick(["o", "ma", "ma", from + between(1, 9)])} - ${moment(i)} ${saving} ${"ABCD"[i - 1]}`,
    );
  }
  lines.push(`Z ${id} 0:10 - LMT 1900`);
  for (let i = between(0, 2), year = 1993; i > 0; i--) {
    year += between(2, 4);
    lines.push(
      `${between(-2, 2)} ${pick([`${id} X%sT`, `${id} X%sT`, "- FIX", "1 SAV"])} ${year} ${moment(between(0, 2))}`,
    );
  }
  return `${lines.join("\n")}\n${between(-2, 2)} ${id} Y%sT\n`;
}

test.skipIf(!hasZic)("seeded zones have the histories that zic gives them", () => {
  const random = seededRandom(9);
  const sources = Array.from({ length: 150 }, (_, i) => randomZone(random, `T${i}`));
  const folder = temporaryFolder(onTestFinished);
  zic(sources.join(""), folder);
  sources.forEach((source, i) => {
    // zdump would step over a phase of a few hours. The footer, which zic cannot always get right, is not needed.
    const bytes = readFileSync(join(folder, `T${i}`));
    const withoutFooter = Buffer.concat([bytes.subarray(0, bytes.lastIndexOf("\n", -2)), Buffer.from("\n\n")]);
    const expected = history(ZoneInfoDateTimeZone.fromTZif("T", withoutFooter));
    expect(history(TzdbProvider.fromSource(source).getZone(`T${i}`)), source).toEqual(expected);
  });
});
