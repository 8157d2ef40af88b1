// A program that loads every zone of some huge inputs, and prints each one's count of IDs or our error.

import { IllegalArgumentError, TzdbProvider, ZoneDataProvider } from "zonetime";
import { fixtureText } from "./fixtures.js";

const lines = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");
const source = (text) => TzdbProvider.fromSource(text);
const filled = (start, line) => source((start + lines(160_000, line)).padEnd(2 ** 24, `${line(0)}\n`));

/** Each use of a rule makes a long name, in two-byte characters. The other changes are in tails, and cost most. */
function atEveryLimit() {
  const name = (i, length) => String(i).padStart(length, "\u03a9");
  return (
    lines(149_900, (i) => `R X ${i >> 4} o - Ja ${1 + (i & 15)} 0 0:0${i & 1} ${name(i, 20)}`) +
    lines(7, (i) => `Z Named${i} 0 X ${name(i, 100)}%sT`) +
    lines(20, (i) => `R Y 1 ma - Ja ${i + 1} 0 ${i & 1} -`) +
    lines(200, (i) => `Z Swapping${i} 0 Y A`) +
    lines(49_793, (i) => `Z ${i}${"x".repeat(90)} 0 - A 1\n1 - B`) +
    lines(50_000, (i) => `L Named0 L${i}`)
  );
}

const PROVIDERS = {
  zones: () => filled("", (i) => `Z Z${i} 0 - A`),
  links: () => filled("Z A 0 - A\n", (i) => `L A L${i}`),
  rules: () => filled("", () => "R X 1 o - Ja 1 0 0 -"),
  continuations: () => filled("Z A ", () => "0 - A 1"),
  busyZones: () =>
    source(lines(20, (i) => `R X 1 9999 - Ja ${i + 1} 0 ${i & 1} -`) + lines(100, (i) => `Z Z${i} 0 X A`)),
  compiledChanges: () => new ZoneDataProvider(JSON.parse(fixtureText("too-many-changes.json"))),
  compiledIDs() {
    const ids = `e${"x".repeat(90)}${"\n~y".repeat(2 ** 22)}`;
    return new ZoneDataProvider({ format: 1, version: "", ids, names: "", lists: Array(7).fill("") });
  },
  compiledItems() {
    const [ids, list] = ["\n", " "].map((separator) => separator.repeat(2 ** 24));
    return new ZoneDataProvider({ format: 1, version: "", ids, names: ids, lists: Array(7).fill(list) });
  },
  atEveryLimit: () => source(atEveryLimit()),
};

function load(makeProvider) {
  try {
    const provider = makeProvider();
    return [...provider.getAvailableIDs()].filter((id) => provider.getZone(id).getNameKey(0)).length;
  } catch (error) {
    if (error instanceof IllegalArgumentError) return error.message;
    throw error;
  }
}

console.log(JSON.stringify(Object.fromEntries(Object.entries(PROVIDERS).map(([name, make]) => [name, load(make)]))));
