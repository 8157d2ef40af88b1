import { expect, test } from "vitest";
import { ZoneDataProvider } from "zonetime";
import { compileRelease } from "../../src/tzdb/pack-source.js";
import { readRelease } from "../../src/tzdb/release.js";
import { fixtureText } from "../helpers/fixtures.js";

/** As it comes back from a file, and so not known to be within the limits. */
const stored = (text) => JSON.parse(JSON.stringify(compileRelease(readRelease([{ name: "", text }]))));

// In format 1, "e" is 0, "t" is 1, "n" is 2 and "V" starts a larger number. This zone is A, at UTC, named X.
const ONE_ZONE = { format: 1, version: "", ids: "eA", names: "X", lists: ["eee", "", "", "", "", "", "eee"] };
const withLists = (lists, ids = "eA") => ({ ...ONE_ZONE, ids, lists: Object.assign([...ONE_ZONE.lists], lists) });

test("the smallest data opens", () => {
  const provider = new ZoneDataProvider(withLists({ 0: "eee !e !!e" }, "eA\ntB\neC"));
  expect(["A", "AB", "C"].map((id) => `${provider.getZone(id)} ${provider.getZone(id).getNameKey(0)}`)).toEqual([
    "A X",
    "A X",
    "C X",
  ]);
});

test.each([
  ["a missing list", { ...ONE_ZONE, lists: ONE_ZONE.lists.slice(0, 6) }],
  ["more IDs than zones", withLists({}, "eA\neB")],
  ["a line that is cut short", withLists({ 0: "ee" })],
  ["a character that is no digit", withLists({ 0: 'e"e' })],
  ["a number without an end", withLists({ 0: "~".repeat(99) })],
  ["a missing format", withLists({ 0: "eet" })],
  ["a missing name", withLists({ 6: "eet" })],
  ["missing rules", withLists({ 0: "ene" })],
  ["a year past 9999", withLists({ 0: "eee~~~eeeee" })],
  ["a link to nothing", withLists({ 0: "eee !n" }, "eA\neB")],
  ["a link to a link", withLists({ 0: "eee !e !t" }, "eA\neB\neC")],
  ["a wild offset", withLists({ 0: "~~eee" })],
  ["a wild time", withLists({ 0: "eeeetteee", 4: "t~~~ee" })],
])("%s is refused when the provider is made", (_, data) => {
  expect(() => new ZoneDataProvider(data)).toThrow(/^The zone data is damaged/);
});

test("small data that holds too many changes is refused", () => {
  const data = JSON.parse(fixtureText("too-many-changes.json"));
  expect(() => new ZoneDataProvider(data)).toThrow(/too large: there are more than 200000 changes in a zone/);
});

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i));
const repeated = (data, count, entry) => ({
  ...data,
  ids: lines(count, (i) => `eZ${String(i).padStart(6, "0")}`).join("\n"),
  lists: data.lists.with(0, lines(count, entry).join(" ")),
});

const withRules = (count) =>
  withLists({ 0: "ete", 1: "et".repeat(count), 2: "tt".repeat(count), 3: "e".repeat(count), 5: "eeeee" });

test.each([
  ["200,000 zones", () => repeated(ONE_ZONE, 200_000, () => "eee")],
  ["160,000 rules", () => withRules(160_000)],
  ["20 million changes", () => repeated(stored("R X 1 9999 - Ja 1 0 0 -\nZ A 0 X A"), 2000, () => "ete")],
])("compiled data opens with %s, which no source may have", (_, make) => {
  const provider = new ZoneDataProvider(make());
  expect(provider.getZone([...provider.getAvailableIDs()][0]).getOffset(0)).toBe(0);
});

test.each([
  ["200000 lines in a zone", () => withLists({ 0: `${"eeeee".repeat(200_000)}eee` })],
  ["4000000 items in all", () => withRules(1_000_000)],
])("compiled data may not have more than %s", (limit, make) => {
  expect(() => new ZoneDataProvider(make())).toThrow(`more than ${limit}`);
});

test("IDs that are out of order are damage", () => {
  expect(() => new ZoneDataProvider({ ...repeated(ONE_ZONE, 2, () => "eee"), ids: "eB\neA" })).toThrow("is damaged");
});

test("zones that share rules count them once", () => {
  const rules = lines(5000, (i) => `R X ${i} o - Ja 1 0 0 -\n`).join("");
  expect(
    new ZoneDataProvider(stored(rules + lines(11, (i) => `Z A${i} 1 X A\n`).join(""))).getZone("A10").getOffset(0),
  ).toBe(3_600_000);
});

test("IDs that share more than one digit can count stay whole", () => {
  const ids = [1, 2].map((i) => "a".repeat(100) + i);
  expect([...new ZoneDataProvider(stored(ids.map((id) => `Z ${id} 0 - A\n`).join(""))).getAvailableIDs()]).toEqual([
    ...ids,
    "UTC",
  ]);
});
