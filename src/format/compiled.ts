// Caches of compiled printers and parsers. They are stored outside the formatters so that a formatter stays plain data:
// it is equal to another whether or not it has been used, and is safe to copy, deep-freeze or wrap in a proxy.

import { BoundedCache } from "../support/bounded-cache.js";
import { UnsupportedOperationError } from "../support/errors.js";
import type { Step } from "../text/patterns/parse-state.js";
import { compileParser } from "../text/patterns/parser.js";
import { compilePrinter, type Printer } from "../text/patterns/printer.js";
import { canParse, canPrint, tokensToParse, tokensToPrint, type Element } from "./elements.js";

type Compile<T> = (elements: readonly Element[], locale: string) => T;

/**
 * Compiles a format once for each locale. The key is the array of elements, which a formatter shares with the copies
 * that `withZone` and the other `with...` methods make.
 */
function cached<T>(compile: Compile<T>): Compile<T> {
  const formats = new WeakMap<readonly Element[], BoundedCache<string, T>>();
  return (elements, locale) => {
    let byLocale = formats.get(elements);
    if (!byLocale) formats.set(elements, (byLocale = new BoundedCache(32)));
    return byLocale.get(locale) ?? byLocale.keep(locale, compile(elements, locale));
  };
}

export const printerOf = /* @__PURE__ */ cached((elements, locale): Printer => {
  if (canPrint(elements)) return compilePrinter(tokensToPrint(elements, locale));
  throw new UnsupportedOperationError("This format can only parse: it has an optional part, or one without a printer.");
});

export const parserOf = /* @__PURE__ */ cached((elements, locale): Step => {
  if (canParse(elements)) return compileParser(tokensToParse(elements, locale), locale);
  throw new UnsupportedOperationError(
    "This format can only print: it has a long zone name (zzzz), or a part without a parser.",
  );
});
