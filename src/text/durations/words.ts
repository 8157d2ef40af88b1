// Prints a duration in words, as `Intl.DurationFormat` does. That class is never used, because many hosts lack it.

import { DAYS, HOURS, MILLIS, MINUTES, SECONDS } from "../../chrono/units.js";
import { BoundedCache } from "../../support/bounded-cache.js";
import { pad } from "../../support/digits.js";
import { divide } from "../../support/division.js";
import { isBuiltInEnglish, requireIntlClass, requireLanguage, withEnglishFallback } from "../../support/locales.js";
import { printAmount } from "../locales/period-words.js";

/**
 * The style of a duration in words. `long` is `1 hour, 5 minutes`, `short` is `1 hr, 5 min`, and `narrow` is `1h 5m`.
 */
export type DurationStyle = "long" | "short" | "narrow";

/** Each unit, with its name in `Intl` and its English short and narrow forms. */
const UNITS = [
  { millis: DAYS.millis, name: "day", short: undefined, narrow: "d" },
  { millis: HOURS.millis, name: "hour", short: "hr", narrow: "h" },
  { millis: MINUTES.millis, name: "minute", short: "min", narrow: "m" },
  { millis: SECONDS.millis, name: "second", short: "sec", narrow: "s" },
  { millis: MILLIS.millis, name: "millisecond", short: "ms", narrow: "ms" },
] as const;

const SECONDS_INDEX = 3;

interface Words {
  phrase(amount: number, unitIndex: number): string;
  join(phrases: string[]): string;
}

/** A whole number with a comma between thousands. */
function withCommas(amount: number): string {
  if (Math.abs(amount) < 1000) return String(amount);
  return `${withCommas(Math.trunc(amount / 1000))},${pad(Math.abs(amount) % 1000, 3)}`;
}

function inEnglish(style: DurationStyle): Words {
  return {
    phrase(amount, unitIndex) {
      const { name, short, narrow } = UNITS[unitIndex];
      const number = withCommas(amount);
      if (style === "narrow") return number + narrow;
      return `${number} ${(style === "short" && short) || (Math.abs(amount) === 1 ? name : `${name}s`)}`;
    },
    join: (phrases) => phrases.join(style === "narrow" ? " " : ", "),
  };
}

function fromIntl(locale: string, style: DurationStyle): Words {
  if (/^en\b/i.test(locale) && !("ListFormat" in Intl)) return inEnglish(style);
  requireIntlClass("ListFormat", locale);
  const locales = withEnglishFallback(locale);
  const formats = UNITS.map(
    ({ name }) => new Intl.NumberFormat(locales, { style: "unit", unit: name, unitDisplay: style }),
  );
  // If Intl has units for a locale but no list formats, join with commas in every style.
  const hasLists = Intl.ListFormat.supportedLocalesOf(formats[0].resolvedOptions().locale).length > 0;
  const list = new Intl.ListFormat(locales, { type: "unit", style: hasLists ? style : "long" });
  // Cache the phrases. Intl is slow, and all units except days have few possible values.
  const phrases = new BoundedCache<number, string>(2048);
  return {
    phrase(amount, unitIndex) {
      const key = amount * UNITS.length + unitIndex;
      return phrases.get(key) ?? phrases.keep(key, printAmount(formats[unitIndex], amount));
    },
    join: (items) => (items.length === 1 ? items[0] : list.format(items)),
  };
}

const knownWords = /* @__PURE__ */ new BoundedCache<string, Words>(64);

function wordsFor(locale: string, style: DurationStyle): Words {
  requireLanguage(locale);
  if (isBuiltInEnglish(locale)) return inEnglish(style);
  const key = `${style} ${locale}`;
  return knownWords.get(key) ?? knownWords.keep(key, fromIntl(locale, style));
}

/**
 * Rounds to the smallest unit that will be shown. The caller then splits the result, which carries into larger units.
 */
function roundToUnits(size: number, maxUnits: number): number {
  const largest = UNITS.findIndex(({ millis }) => size >= millis);
  const step = UNITS[Math.min(Math.max(largest, 0) + maxUnits, UNITS.length) - 1].millis;
  return step === 1 ? size : divide(size, step, "HALF_UP") * step;
}

export function printLength(millis: number, locale: string, style: DurationStyle, maxUnits: number): string {
  const words = wordsFor(locale, style);
  const phrases: string[] = [];
  let rest = roundToUnits(Math.abs(millis), maxUnits);
  UNITS.forEach((unit, index) => {
    const amount = Math.floor(rest / unit.millis);
    rest -= amount * unit.millis;
    // Only the first number shows the minus sign.
    if (amount > 0) phrases.push(words.phrase(millis < 0 && phrases.length === 0 ? -amount : amount, index));
  });
  return phrases.length > 0 ? words.join(phrases) : words.phrase(0, SECONDS_INDEX);
}
