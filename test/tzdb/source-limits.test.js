import { expect, test } from "vitest";
import { TzdbProvider } from "zonetime";
import { SourceTotals } from "../../src/tzdb/source-totals.js";

const lines = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");
const daily = (count, years) => lines(count, (i) => `R X ${years} - Ja ${i + 1} 0 0 -`);

test.each([
  ["zones and links", 100_000],
  ["zone lines", 150_000],
  ["rules", 150_000],
  ["changes", 10_000_000],
])("the limit on %s is %i", (what, limit) => {
  const [totals, reasons] = [new SourceTotals(), []];
  for (const count of [limit - 1, 1, 1]) totals.add(what, count, { fail: (reason) => reasons.push(reason) });
  expect(reasons).toEqual([`there are more than ${limit} ${what} in all`]);
});

const longNames = (count) => lines(count, (i) => `R X ${(i % 9999) + 1} o - Ja ${Math.floor(i / 9999) + 1} 0 0 -`);

test.each([
  ["24 endless rules", (more) => `${daily(24 + more, "2000 ma")}Z A 0 X A`, /more than 24 rules without an end/],
  ["an offset under 26 hours", (more) => `Z A -25:59:${59 + more} 1 A`, /26 hours/],
  ["a fixed saving under that", (more) => `Z A 25 0:59:${59 + more} A`, /26 hours/],
  ["a rule's saving under that", (more) => `R X 1 o - Ja 1 0 0:59:${59 + more} -\nZ A 25 X A`, /26 hours/],
  ["999 hours", (more) => `Z A 0 - A 2000 Ja 1 999:59:${59 + more}\n0 - B`, /more than 999 hours/],
  ["200,000 changes in a zone", (more) => `${daily(20, `${-1 - more} 9998`)}Z A 0 X A`, /200000 changes in a zone/],
  [
    "20 million characters in a zone's abbreviations",
    (more) => `${longNames(9999 + more)}Z A 0 X ${"A".repeat(2000)}`,
    /20000000 characters/,
  ],
  ["16 MiB", (more) => ["Z A 0 - A", "#".repeat(2 ** 24 - 9 + more)], /limit is 16 MiB/],
])("a source may have %s, and no more", (_, source, message) => {
  expect(TzdbProvider.fromSource(source(0)).getAvailableIDs()).toEqual(new Set(["A", "UTC"]));
  expect(() => TzdbProvider.fromSource(source(1))).toThrow(message);
});

test("an abbreviation may be as long as its line allows", () => {
  const name = "A".repeat(2000);
  expect(TzdbProvider.fromSource(`Z A/B 1 - ${name}`).getZone("A/B").getNameKey(0)).toBe(name);
});

test.each([
  ["links", `Z A 0 - A\n${lines(100_000, (i) => `L A L${i}`)}`, /line 100001: .* 100000 zones and links/],
  ["rows of zone.tab", { "zone.tab": lines(100_001, (i) => `FR +0 L/${i}`) }, /line 100001 of zone.tab: /],
  [
    "uses of rules",
    lines(5000, () => "R X 1 o - Ja 1 0 0 -") + lines(1001, (i) => `Z Z${i} 0 X A`),
    /line 6001: .* uses/,
  ],
  ["changes over a zone's lines", `${daily(21, "1 9999")}Z A 0 X A 5000\n0 X A`, /line 23: .* 200000 changes/],
  ["changes of rules that swap", daily(24, "2000 ma") + lines(2000, (i) => `Z Z${i} 0 X A`), /line 1058: .* changes/],
])("too many %s are refused, at the line that passes the limit", (_, source, message) => {
  expect(() => TzdbProvider.fromSource(source)).toThrow(message);
});
