// The compiled forms of formats. They are kept beside the formatters, and not in them, so that a formatter is plain
// data: equal whether or not it has been used, and safe to copy, freeze deeply or wrap in a proxy.

import { BoundedCache } from "../support/bounded-cache.js";
import { UnsupportedOperationError } from "../support/errors.js";
import type { Step } from "../text/patterns/parse-state.js";
import { compileParser } from "../text/patterns/parser.js";
import { compilePrinter, type Printer } from "../text/patterns/printer.js";
import { canParse, canPrint, tokensToParse, tokensToPrint, type Element } from "./elements.js";

type Compile<T> = (elements: readonly Element[], locale: string) => T;

/** Compiles a format once for each locale. The copies that `withZone` and its kin make share their elements. */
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
