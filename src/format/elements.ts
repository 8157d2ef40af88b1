// What a date formatter is made of, and how that becomes tokens for one locale.

import { YEAR } from "../chrono/field-rules.js";
import { protocolPrinter, protocolStep, type Protocol } from "../text/mail/dates.js";
import type { ParseToken } from "../text/patterns/parser.js";
import { parsePattern } from "../text/patterns/pattern.js";
import type { PrintToken } from "../text/patterns/printer.js";
import { stylePattern, type Style } from "../text/locales/styles.js";
import type { Token } from "../text/patterns/tokens.js";

export type Element =
  | Token
  | { readonly kind: "style"; readonly date: Style | undefined; readonly time: Style | undefined }
  | { readonly kind: "protocol"; readonly protocol: Protocol }
  | {
      readonly kind: "choice";
      /** What printing uses. Without it the formatter only parses. */
      readonly printed: readonly Element[] | null;
      /** What parsing tries. Without any the formatter only prints. */
      readonly ways: readonly (readonly Element[])[];
    };

export function canPrint(elements: readonly Element[]): boolean {
  return elements.every(
    (element) => element.kind !== "choice" || (element.printed !== null && canPrint(element.printed)),
  );
}

export function canParse(elements: readonly Element[]): boolean {
  return elements.every((element) => {
    if (element.kind === "choice") return element.ways.length > 0 && element.ways.every(canParse);
    // Long zone names are too many, and too alike, to read without a table.
    if (element.kind === "style") return element.time !== "full";
    return element.kind !== "zone-name" || element.width === "short" || element.lookup !== undefined;
  });
}

export function tokensToPrint(elements: readonly Element[], locale: string): PrintToken[] {
  return elements.flatMap((element): PrintToken | PrintToken[] => {
    if (element.kind === "style") return parsePattern(stylePattern(element.date, element.time, locale));
    if (element.kind === "protocol") return { kind: "custom", print: protocolPrinter(element.protocol) };
    return element.kind === "choice" ? tokensToPrint(element.printed ?? [], locale) : element;
  });
}

/** People shorten the year whatever their locale's style says. */
function withPivot(token: Token): Token {
  const isYear = "rule" in token && token.rule === YEAR;
  return isYear ? { kind: "two-digit-year", rule: YEAR, takesOneDigit: true } : token;
}

export function tokensToParse(elements: readonly Element[], locale: string): ParseToken[] {
  return elements.flatMap((element): ParseToken | ParseToken[] => {
    if (element.kind === "style") return parsePattern(stylePattern(element.date, element.time, locale)).map(withPivot);
    if (element.kind === "protocol") return { kind: "custom", read: protocolStep(element.protocol) };
    if (element.kind !== "choice") return element;
    const ways = element.ways.map((way) => tokensToParse(way, locale));
    return ways.length === 1 ? ways[0] : { kind: "choice", ways };
  });
}

export function either(...ways: (readonly Element[])[]): Element {
  return { kind: "choice", printed: null, ways };
}

export function optional(...elements: Element[]): Element {
  return either(elements, []);
}
