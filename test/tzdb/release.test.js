import { expect, test } from "vitest";
import { TzdbProvider } from "zonetime";
import { SMALL_RELEASE } from "../helpers/release.js";

const { europe, backward, backzone } = SMALL_RELEASE;
const BUILT = "\uFEFF# version 2031a\nZ Europe/Amsterdam 1 - BUILT";
const firstName = (files, id) => TzdbProvider.fromSource(files).getZone(id)?.getNameKey(-8e15);

test.each([
  ["an object", SMALL_RELEASE],
  [
    "a Map of paths",
    new Map(Object.entries(SMALL_RELEASE).map(([name, text], i) => [`tz${"/\\"[i % 2]}${name}`, text])),
  ],
])("files in %s get their version, and backzone for the zones in zone.tab", (_, files) => {
  const provider = TzdbProvider.fromSource(files);
  const zones = [...provider.getAvailableIDs()].map((id) => [
    id,
    provider.getZone(id).getID(),
    provider.getZone(id).getNameKey(-8e15),
  ]);
  expect([provider.getVersion(), ...zones]).toEqual([
    "2031b",
    ["Europe/Amsterdam", "Europe/Amsterdam", "AMT"],
    ["Europe/Brussels", "Europe/Brussels", "LMT"],
    ["Europe/Ghent", "Europe/Brussels", "LMT"],
    ["Europe/Lille", "Europe/Lille", "LMT"],
    ["Holland", "Europe/Brussels", "LMT"],
    ["UTC", "UTC", "UTC"],
  ]);
});

test("without a zone.tab, the bundled one decides", () => {
  const provider = TzdbProvider.fromSource({ backzone, europe, backward });
  expect([provider.getVersion(), [...provider.getLinks().keys()]]).toEqual([
    "unknown",
    ["Europe/Ghent", "Europe/Lille", "Holland"],
  ]);
});

test("tzdata.zi stands for the files that it was made from, unless backzone is among them", () => {
  expect(firstName({ "tzdata.zi": BUILT, europe, backward }, "Europe/Amsterdam")).toBe("BUILT");
  expect(firstName({ ...SMALL_RELEASE, "tzdata.zi": BUILT }, "Europe/Amsterdam")).toBe("AMT");
  expect(TzdbProvider.fromSource({ "tzdata.zi": BUILT }).getVersion()).toBe("2031a");
});

test("a long name is cut at its start", () => {
  expect(() => TzdbProvider.fromSource({ [`${"a".repeat(300)}b`]: "" })).toThrow(/source a{254}b has no Zone line/);
});

test("files of your own are read, and the rest of IANA's are not", () => {
  const names = "calendars CONTRIBUTING leapseconds LICENSE Makefile NEWS SECURITY a.awk a.html a.pl a.sh iso3166.tab";
  const others = Object.fromEntries(names.split(" ").map((name) => [name, "no source"]));
  const own = { "README.zi": "Z A 1 - A", "my-version": "Z B 1 - B", "a.tabs": "Z C 1 - C" };
  expect(["A", "B", "C"].map((id) => firstName({ ...SMALL_RELEASE, ...others, ...own }, id))).toEqual(["A", "B", "C"]);
});

test("region files without backward are refused, and other sources need none", () => {
  const whole = [SMALL_RELEASE, europe, { own: europe }, { "tzdata.zi": BUILT, europe }, { europe, backward: "" }];
  for (const source of whole) expect(TzdbProvider.fromSource(source).getAvailableIDs().size).toBeGreaterThan(1);
  expect(() => TzdbProvider.fromSource({ europe })).toThrow(/backward.*US\/Eastern.*an empty one/);
  expect(() => TzdbProvider.fromSource({ asia: europe })).toThrow(/backward/);
});

test.each([
  [{ backzone: `${backzone}Rule` }, /line 7 of backzone: expected Rule/],
  [{ backward: "\nLink Nowhere A" }, /line 2 of backward: no zone is named/],
  [{ backzone: "Zone Europe/Brussels 1 - X" }, /line 1 of backzone: .* defined twice/],
  [{ "zone.tab": "BE +5050+00420" }, /line 1 of zone.tab: expected a country/],
  [{ "zone.tab": "BE +5050+00420 north Europe/Brussels" }, /line 1 of zone.tab: expected a country/],
  [{ "zone.tab": "# Nothing" }, /^zone.tab lists no zones/],
  [{ "zone.tab": "<p> Not found</p>" }, /line 1 of zone.tab: expected a country/],
  [{ [`${"a".repeat(300)}b`]: "?" }, /line 1 of a{254}b: /],
])("an error names its file: %.50j", (files, message) => {
  expect(() => TzdbProvider.fromSource({ ...SMALL_RELEASE, ...files })).toThrow(message);
});

test.each([
  [[new Uint8Array(1)], /^Zone source must be text.*zonetime compile reads archives/],
  [[[europe, 1]], /Zone source must be a string/],
  [[{ europe: Buffer.from(europe) }], /The file europe must be a string/],
  [[new Map([[1, europe]])], /name must be a string/],
])("wrong types are refused: case %#", (args, message) => {
  expect(() => TzdbProvider.fromSource(...args)).toThrow(TypeError);
  expect(() => TzdbProvider.fromSource(...args)).toThrow(message);
});
