// The words for an amount of time ahead or past, such as `in 3 days`.

import type { Unit } from "../../chrono/units.js";
import { BoundedCache } from "../../support/bounded-cache.js";
import { isBuiltInEnglish, requireIntlClass, requireLanguage, withEnglishFallback } from "../../support/locales.js";

/** The form `named` uses a word such as `yesterday` or `now` instead of a number, if the language has one. */
export type RelativeWords = (amount: number, unit: Unit, form: "named" | "numbered") => string;

const ENGLISH_DAYS = ["yesterday", "today", "tomorrow"];

function inEnglish(amount: number, { name }: Unit, form: "named" | "numbered"): string {
  const size = Math.abs(amount);
  if (form === "named" && size <= 1) return name === "days" ? ENGLISH_DAYS[amount + 1] : "now";
  const length = `${size} ${size === 1 ? name.slice(0, -1) : name}`;
  return amount < 0 ? `${length} ago` : `in ${length}`;
}

function fromIntl(locale: string): RelativeWords {
  if (/^en\b/i.test(locale) && !("RelativeTimeFormat" in Intl)) return inEnglish;
  requireIntlClass("RelativeTimeFormat", locale);
  const [numbered, named] = (["always", "auto"] as const).map((numeric) => ({
    format: new Intl.RelativeTimeFormat(withEnglishFallback(locale), { numeric }),
    // Cache the phrases. Intl is slow, and there are few phrases because only the largest whole unit is shown.
    phrases: new BoundedCache<string, string>(512),
  }));
  return (amount, { name }, form) => {
    const { format, phrases } = form === "named" ? named : numbered;
    const key = name + amount;
    return phrases.get(key) ?? phrases.keep(key, format.format(amount, name as Intl.RelativeTimeFormatUnit));
  };
}

const wordsByLocale = /* @__PURE__ */ new BoundedCache<string, RelativeWords>(64);

export function relativeWords(locale: string): RelativeWords {
  requireLanguage(locale);
  if (isBuiltInEnglish(locale)) return inEnglish;
  return wordsByLocale.get(locale) ?? wordsByLocale.keep(locale, fromIntl(locale));
}
