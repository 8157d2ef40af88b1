// The elements that a date formatter is made of, and their conversion to tokens for one locale.

import { YEAR } from "../chrono/field-rules.js";
import { protocolStep } from "../text/mail/parse.js";
import { protocolPrinter, type Protocol } from "../text/mail/print.js";
import type { ParseToken } from "../text/patterns/parser.js";
import { compilePrinter, type Printer, type PrintToken } from "../text/patterns/printer.js";
import { showsZone, withoutZone } from "../text/locales/locale-string.js";
import { styleTokens, type Style } from "../text/locales/styles.js";
import type { Token } from "../text/patterns/tokens.js";

export type Element =
  | Token
  | { readonly kind: "style"; readonly date: Style | undefined; readonly time: Style | undefined }
  | { readonly kind: "protocol"; readonly protocol: Protocol }
  | {
      readonly kind: "choice";
      /** The elements to print. If it is `null`, the formatter cannot print. */
      readonly printed: readonly Element[] | null;
      /** The alternatives that parsing tries. If there are none, the formatter cannot parse. */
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
    // Long zone names cannot be parsed without a lookup table: there are too many, and they are too similar.
    if (element.kind === "style") return element.time !== "full";
    return element.kind !== "zone-name" || element.width === "short" || element.lookup !== undefined;
  });
}

/** Lets a style print the year 89 as 0089. It would read 89 as 1989. */
function withFullYear(token: Token): PrintToken {
  if (token.kind !== "number" || token.rule !== YEAR) return token;
  const [plain, padded] = [compilePrinter([token]), compilePrinter([{ ...token, minDigits: 4 }])];
  return {
    kind: "custom",
    rule: YEAR,
    print(value, locale) {
      const text = plain(value, locale);
      return text.length > 2 ? text : padded(value, locale);
    },
  };
}

/** Marks the place of the zone's name in a style's text, for a value that has none. */
const NO_ZONE = "\0";

/** The tokens that print a style. For a value without a zone, it leaves out the zone's name, with the space or brackets around it. */
function styleToPrint(style: readonly Token[]): PrintToken[] {
  const tokens = style.map(withFullYear);
  if (!tokens.some(({ kind }) => kind === "zone-name")) return tokens;
  const zoned = compilePrinter(tokens);
  const marked = compilePrinter(
    tokens.map((token) => (token.kind === "zone-name" ? { kind: "literal", text: NO_ZONE } : token)),
  );
  const print: Printer = (value, locale) =>
    showsZone(value) ? zoned(value, locale) : withoutZone(marked(value, locale), NO_ZONE);
  return [{ kind: "custom", print }];
}

export function tokensToPrint(elements: readonly Element[], locale: string): PrintToken[] {
  return elements.flatMap((element): PrintToken | PrintToken[] => {
    if (element.kind === "style") return styleToPrint(styleTokens(element.date, element.time, locale));
    if (element.kind === "protocol") return { kind: "custom", print: protocolPrinter(element.protocol) };
    return element.kind === "choice" ? tokensToPrint(element.printed ?? [], locale) : element;
  });
}

/** Lets a style parse a two-digit year. People type short years even where their locale's style has four digits. */
function withPivot(token: Token): Token {
  const isYear = "rule" in token && token.rule === YEAR;
  return isYear ? { kind: "two-digit-year", rule: YEAR, takesOneDigit: true } : token;
}

export function tokensToParse(elements: readonly Element[], locale: string): ParseToken[] {
  return elements.flatMap((element): ParseToken | ParseToken[] => {
    if (element.kind === "style") return styleTokens(element.date, element.time, locale).map(withPivot);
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
