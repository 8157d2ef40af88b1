// The compiled forms of formats. They are kept beside the formatters, and not in them, so that a formatter is plain
// data: equal whether or not it has been used, and safe to copy, freeze deeply or wrap in a proxy.

import { BoundedCache, remember } from "../support/bounded-cache.js";
import { UnsupportedOperationError } from "../support/errors.js";
import { compileParser } from "../text/patterns/parser.js";
import { compilePrinter, type Printer } from "../text/patterns/printer.js";
import type { Step } from "../text/patterns/reading.js";
import { canParse, canPrint, tokensToParse, tokensToPrint, type Element } from "./elements.js";

interface Compiled {
  readonly elements: readonly Element[];
  readonly locale: string;
  printer: Printer | undefined;
  parser: Step | undefined;
}

/** By locale. The copies that `withZone` and its kin make share their elements, and so an entry. */
const formats = new WeakMap<readonly Element[], BoundedCache<string, Compiled>>();

/** A loop uses one format again and again, and is spared both lookups. */
let last: Compiled | undefined;

function compiledFor(elements: readonly Element[], locale: string): Compiled {
  if (last?.elements === elements && last.locale === locale) return last;
  const byLocale = remember(formats, elements, () => new BoundedCache(32));
  last = byLocale.get(locale) ?? byLocale.keep(locale, { elements, locale, printer: undefined, parser: undefined });
  return last;
}

export function printerOf(elements: readonly Element[], locale: string): Printer {
  const compiled = compiledFor(elements, locale);
  if (!compiled.printer && !canPrint(elements)) {
    throw new UnsupportedOperationError(
      "This format can only parse: it has an optional part, or one without a printer.",
    );
  }
  return (compiled.printer ??= compilePrinter(tokensToPrint(elements, locale)));
}

export function parserOf(elements: readonly Element[], locale: string): Step {
  const compiled = compiledFor(elements, locale);
  if (!compiled.parser && !canParse(elements)) {
    throw new UnsupportedOperationError(
      "This format can only print: it has a long zone name (zzzz), or a part without a parser.",
    );
  }
  return (compiled.parser ??= compileParser(tokensToParse(elements, locale), locale));
}
