// The words for an amount of time ahead or past, such as `in 3 days`.

import type { Unit } from "../chrono/units.js";
import { BoundedCache } from "../support/bounded-cache.js";
import { describe } from "../support/checks.js";
import { UnsupportedOperationError } from "../support/errors.js";
import { isBuiltInEnglish, requireLanguage, withEnglishFallback } from "../support/locales.js";

/** With `isNamed`, a word such as `yesterday` or `now` stands for the amount, where the language has one. */
export type RelativeWords = (amount: number, unit: Unit, isNamed: boolean) => string;

const ENGLISH_DAYS = ["yesterday", "today", "tomorrow"];

function inEnglish(amount: number, { name }: Unit, isNamed: boolean): string {
  const size = Math.abs(amount);
  if (isNamed && size <= 1) return name === "days" ? ENGLISH_DAYS[amount + 1] : "now";
  const length = `${size} ${size === 1 ? name.slice(0, -1) : name}`;
  return amount < 0 ? `${length} ago` : `in ${length}`;
}

function fromIntl(locale: string): RelativeWords {
  const [numbered, named] = (["always", "auto"] as const).map((numeric) => ({
    format: new Intl.RelativeTimeFormat(withEnglishFallback(locale), { numeric }),
    // Intl is slow, and the largest whole unit leaves few phrases to ask it for.
    phrases: new BoundedCache<string, string>(512),
  }));
  return (amount, { name }, isNamed) => {
    const { format, phrases } = isNamed ? named : numbered;
    const key = name + amount;
    return phrases.get(key) ?? phrases.keep(key, format.format(amount, name as Intl.RelativeTimeFormatUnit));
  };
}

const wordsByLocale = /* @__PURE__ */ new BoundedCache<string, RelativeWords>(64);

export function relativeWords(locale: string): RelativeWords {
  if (isBuiltInEnglish(locale)) {
    requireLanguage(locale);
    return inEnglish;
  }
  // Hermes has only a part of Intl.
  if (!Intl.RelativeTimeFormat) {
    if (/^en\b/i.test(locale)) return inEnglish;
    throw new UnsupportedOperationError(
      `Locale ${describe(locale)} needs Intl.RelativeTimeFormat, which this host lacks.`,
    );
  }
  return wordsByLocale.get(locale) ?? wordsByLocale.keep(locale, fromIntl(locale));
}
