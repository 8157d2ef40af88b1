import { expect, test } from "vitest";
import { TzdbProvider } from "zonetime";
import { SourceTotals } from "../../src/tzdb/source-limits.js";

const lines = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");
const daily = (count, years) => lines(count, (i) => `R X ${years} - Ja ${i + 1} 0 0 -`);

test.each([
  ["zones and links", 12_000],
  ["zone lines", 50_000],
  ["rules", 50_000],
  ["uses of rules", 350_000],
  ["changes", 700_000],
])("the limit on %s is %i", (what, limit) => {
  const [totals, reasons] = [new SourceTotals(), []];
  for (const count of [limit - 1, 1, 1]) totals.add(what, count, { fail: (reason) => reasons.push(reason) });
  expect(reasons).toEqual([`there are more than ${limit} ${what} in all`]);
});

test.each([
  ["24 endless rules", (more) => `${daily(24 + more, "2000 ma")}Z A 0 X A`, /more than 24 of a zone's rules/],
  ["a FORMAT of 50 characters", (more) => `Z A 0 - ${"A".repeat(50 + more)}`, /more than 50 characters/],
  ["as many with LETTERS", (more) => `R X 1 o - Ja 1 0 0 ${"A".repeat(49 + more)}\nZ A 0 X A`, /more than 50/],
  ["an offset under 26 hours", (more) => `Z A -25:59:${59 + more} 1 A`, /26 hours/],
  ["a fixed saving under that", (more) => `Z A 25 0:59:${59 + more} A`, /26 hours/],
  ["a rule's saving under that", (more) => `R X 1 o - Ja 1 0 0:59:${59 + more} -\nZ A 25 X A`, /26 hours/],
  ["999 hours", (more) => `Z A 0 - A 2000 Ja 1 999:59:${59 + more}\n0 - B`, /more than 999 hours/],
  ["200,000 changes in a zone", (more) => `${daily(20, `${-1 - more} 9998`)}Z A 0 X A`, /more than 200000 times/],
  ["16 MiB", (more) => ["Z A 0 - A", "#".repeat(2 ** 24 - 9 + more)], /limit is 16 MiB/],
])("a source may have %s, and no more", (_, source, message) => {
  expect(TzdbProvider.fromSource(source(0)).getAvailableIDs()).toEqual(new Set(["A", "UTC"]));
  expect(() => TzdbProvider.fromSource(source(1))).toThrow(message);
});

const KEPT_LINKS = lines(6, (i) => `L A Europe/${["Paris", "Rome", "Oslo", "Riga", "Malta", "Minsk"][i]}`);

test.each([
  ["links", `Z A 0 - A\n${lines(12_000, (i) => `L A L${i}`)}`, /line 12001: .* 12000 zones and links/],
  ["rows of zone.tab", { "zone.tab": lines(12_001, (i) => `FR +0 L/${i}`) }, /line 12001 of zone.tab: /],
  [
    "uses of rules",
    lines(1000, () => "R X 1 o - Ja 1 0 0 -") + lines(351, (i) => `Z Z${i} 0 X A`),
    /line 1351: .* uses/,
  ],
  ["changes over a zone's lines", `${daily(21, "1 9999")}Z A 0 X A 5000\n0 X A`, /line 23: .* 200000 times/],
  ["changes of rules that swap", daily(24, "2000 ma") + lines(200, (i) => `Z Z${i} 0 X A`), /line 97: .* changes/],
  ["changes of links that keep their ID", `${daily(20, "1 9999")}Z A 0 X A\n${KEPT_LINKS}`, /line 24: .* changes/],
])("too many %s are refused, at the line that passes the limit", (_, source, message) => {
  expect(() => TzdbProvider.fromSource(source)).toThrow(message);
});
