import { BoundedCache } from "./bounded-cache.js";
import { describe, requireText } from "./checks.js";
import { IllegalArgumentError, UnsupportedOperationError } from "./errors.js";
import { ownCopy } from "./own-copy.js";

export const DEFAULT_LOCALE = "en";

export function hasIntl(): boolean {
  return typeof Intl === "object";
}

const checkedLocales = new BoundedCache<string, string>(64);
const firstLocales = new BoundedCache<string, string>(64);

/** Checks a BCP 47 tag. The default is English, whatever the host's locale is. */
export function toLocale(locale: unknown): string {
  if (locale === undefined) return DEFAULT_LOCALE;
  const tag = requireText(locale, "locale");
  return tag === DEFAULT_LOCALE ? tag : (checkedLocales.get(tag) ?? checkLocale(ownCopy(tag)));
}

function checkLocale(tag: string): string {
  try {
    if (hasIntl()) Intl.getCanonicalLocales(tag);
  } catch {
    throw new IllegalArgumentError(`${describe(tag)} is not a BCP 47 locale, such as "de" or "pt-BR".`);
  }
  return checkedLocales.keep(tag, tag);
}

/** Checks a tag, or a list of tags. From a list, it returns the first tag that the host supports. */
export function toFirstLocale(locales: unknown): string {
  if (!Array.isArray(locales)) return toLocale(locales);
  const tags = locales.map((locale) => toLocale(requireText(locale, "locale")));
  if (!hasIntl()) return DEFAULT_LOCALE;
  const key = tags.join();
  return (
    firstLocales.get(key) ?? firstLocales.keep(key, Intl.DateTimeFormat.supportedLocalesOf(tags)[0] ?? DEFAULT_LOCALE)
  );
}

/** Whether a locale uses the package's built-in English, which does not depend on the host's ICU version. */
export function isBuiltInEnglish(locale: string): boolean {
  return locale === DEFAULT_LOCALE || locale === "en-US" || !hasIntl();
}

/** Throws if the locale is not English and the host has no `Intl`. */
export function requireLanguage(locale: string): void {
  if (!hasIntl() && !/^en\b/i.test(locale)) {
    throw new UnsupportedOperationError(`Locale ${describe(locale)} needs Intl, which this host lacks.`);
  }
}

/** Throws if the host lacks a class of `Intl`. The Hermes engine has only some of them. */
export function requireIntlClass(name: "ListFormat" | "RelativeTimeFormat", locale: string): void {
  if (name in Intl) return;
  throw new UnsupportedOperationError(`Locale ${describe(locale)} needs Intl.${name}, which this host lacks.`);
}

/** Adds English as a fallback. Otherwise `Intl` would use the host's locale for a locale that it does not know. */
export function withEnglishFallback(locale: string): string[] {
  return [locale, DEFAULT_LOCALE];
}

const dateFormats = new BoundedCache<string, Intl.DateTimeFormat>(512);

/** A cached format, because creating one is much slower than using it. The cache has room for one format per zone. */
export function intlDateFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = JSON.stringify([locale, options]);
  return dateFormats.get(key) ?? dateFormats.keep(key, new Intl.DateTimeFormat(withEnglishFallback(locale), options));
}

export function partOf(parts: readonly Intl.DateTimeFormatPart[], type: string): string {
  return parts.find((part) => part.type === type)?.value ?? "";
}

export function intlPart(format: Intl.DateTimeFormat, millis: number, type: string): string {
  return partOf(format.formatToParts(millis), type);
}

/** Writes the decimal digits of any script as 0 to 9. */
export function plainDigits(text: string): string {
  // The Arabic-Indic digits, at U+0660, are the first non-ASCII digits in Unicode.
  if (!/[\u0660-\uffff]/.test(text)) return text;
  try {
    // Old Hermes engines lack Unicode property escapes. A regular expression literal would throw when the module loads.
    const digit = new RegExp("\\p{Nd}", "gu");
    return text.replace(digit, (char) => {
      // Unicode keeps each script's digits in a row, from 0 to 9.
      let before = 0;
      while (String.fromCodePoint(char.codePointAt(0)! - before - 1).match(digit)) before++;
      return `${before % 10}`;
    });
  } catch {
    return text;
  }
}
