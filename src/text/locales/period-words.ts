// Periods in a locale's words. Intl prints them. The parser learns the grammar from samples that Intl prints.

import { amountAt, type Amounts } from "../../chrono/period-amounts.js";
import { BoundedCache } from "../../support/bounded-cache.js";
import { requireIntlClass, withEnglishFallback } from "../../support/locales.js";
import { foldInPlace } from "../loose-text.js";

const INTL_UNITS = ["year", "month", "week", "day", "hour", "minute", "second", "millisecond"];

/** Together, these numbers cover every plural category of every language. */
const SAMPLES = [0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 12, 20, 21, 22, 23, 100, 101, 102, 1000, 1_000_000];

interface Phrase {
  readonly index: number;
  readonly pattern: RegExp;
  /** The amount of a phrase that has no digits, such as the Arabic word for two days. */
  readonly amount: number;
}

interface Words {
  readonly units: readonly Intl.NumberFormat[];
  readonly list: Intl.ListFormat;
  grammar?: {
    readonly phrases: readonly Phrase[];
    readonly joints: readonly string[];
    /** What follows the last item of a list, as in Tigrinya. */
    readonly endings: readonly string[];
  };
}

const wordsByLocale = /* @__PURE__ */ new BoundedCache<string, Words>(64);

function wordsFor(locale: string): Words {
  const known = wordsByLocale.get(locale);
  if (known) return known;
  requireIntlClass("ListFormat", locale);
  const locales = withEnglishFallback(locale);
  const options = { style: "unit", unitDisplay: "long", useGrouping: false, numberingSystem: "latn" } as const;
  const units = INTL_UNITS.map((unit) => new Intl.NumberFormat(locales, { ...options, unit }));
  return wordsByLocale.keep(locale, { units, list: new Intl.ListFormat(locales) });
}

export function printAmount(format: Intl.NumberFormat, amount: number): string {
  const text = format.format(amount);
  if (amount >= 0 || text !== format.format(-amount)) return text;
  // A word that includes its number, such as the Arabic for two days, cannot show a sign. So write it with digits.
  const { locale, numberingSystem } = format.resolvedOptions();
  const digits = new Intl.NumberFormat(locale, { numberingSystem });
  return format.format(-100).replace(digits.format(100), digits.format(-amount));
}

export function printWords(amounts: Amounts, hasUnit: (index: number) => boolean, locale: string): string {
  const { units, list } = wordsFor(locale);
  const parts = units.flatMap((format, i) =>
    amountAt(amounts, i) === 0 ? [] : printAmount(format, amountAt(amounts, i)),
  );
  return parts.length > 0
    ? list.format(parts)
    : (units
        .filter((_, i) => hasUnit(i))
        .pop()
        ?.format(0) ?? "");
}

function learnGrammar({ units, list }: Words): NonNullable<Words["grammar"]> {
  const phrases = new Map<string, Phrase>();
  units.forEach((format, index) => {
    for (const amount of SAMPLES.flatMap((sample) => (sample === 0 ? 0 : [sample, -sample]))) {
      const source = foldInPlace(format.format(amount))
        .replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")
        .replace(/\d+/, "(\\d+)");
      if (!phrases.has(source)) phrases.set(source, { index, pattern: new RegExp(source, "y"), amount });
    }
  });
  // Some languages join differently before a digit and before a word.
  const lists = [
    ["1", "2"],
    ["1", "2", "3", "4"],
    ["1", "11"],
    ["1", "8"],
    ["1", units[3].format(2)],
  ];
  const samples = lists.map((items) => list.formatToParts(items));
  const literals = samples.flat().filter(({ type }) => type === "literal");
  const lastParts = samples.map((parts) => parts[parts.length - 1]);
  return {
    endings: lastParts.flatMap(({ type, value }) => (type === "literal" ? foldInPlace(value) : [])),
    phrases: Array.from(phrases.values()),
    joints: Array.from(new Set(literals.map(({ value }) => foldInPlace(value)).concat(", ", " ", ""))),
  };
}

/** Reads amounts into `values`, largest unit first, and returns where they end. `folded` comes from `foldInPlace`. */
export function readWords(folded: string, start: number, locale: string, values: number[]): number {
  const words = wordsFor(locale);
  const { phrases, joints, endings } = (words.grammar ??= learnGrammar(words));
  let position = start;
  for (let lastIndex = -1; ;) {
    let best: { end: number; index: number; amount: number } | undefined;
    for (const joint of lastIndex < 0 ? [""] : joints.filter((each) => folded.startsWith(each, position))) {
      for (const { index, pattern, amount } of phrases) {
        pattern.lastIndex = position + joint.length;
        const match = index > lastIndex ? pattern.exec(folded) : null;
        if (!match || pattern.lastIndex <= (best?.end ?? 0)) continue;
        best = { end: pattern.lastIndex, index, amount: match[1] ? (amount < 0 ? -1 : 1) * +match[1] : amount };
      }
    }
    if (!best) break;
    values[best.index] = best.amount;
    ({ end: position, index: lastIndex } = best);
  }
  const ending = position > start ? endings.find((each) => folded.startsWith(each, position)) : undefined;
  return position + (ending?.length ?? 0);
}
