// The elements that a date formatter is made of, and their conversion to tokens for one locale.

import {
  DAY_OF_MONTH,
  DAY_OF_YEAR,
  HALFDAY_OF_DAY,
  MINUTE_OF_HOUR,
  MONTH_OF_YEAR,
  SECOND_OF_MINUTE,
  WEEKYEAR,
  YEAR,
  type FieldRule,
} from "../chrono/field-rules.js";
import { HOURS } from "../chrono/units.js";
import { protocolStep } from "../text/mail/parse.js";
import { protocolPrinter, type Protocol } from "../text/mail/print.js";
import type { ParseToken } from "../text/patterns/parser.js";

import type { PrintToken } from "../text/patterns/printer.js";
import { styleTokens, type Style } from "../text/locales/styles.js";
import { Layout } from "../text/patterns/slips.js";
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

/**
 * Whether a format has a field that passes `test`. A style, or a mail or HTTP date, may have any field, so it counts as
 * a match.
 */
function hasField(elements: readonly Element[], test: (rule: FieldRule) => boolean): boolean {
  return elements.some((element) => {
    if (element.kind === "choice") return [element.printed ?? [], ...element.ways].some((way) => hasField(way, test));
    return "rule" in element ? test(element.rule) : element.kind === "style" || element.kind === "protocol";
  });
}

/** The fields that the check for mistakes asks about, each with its pattern letters. */
const LETTERS: readonly (readonly [letters: string, test: (rule: FieldRule) => boolean])[] = [
  ["x", (rule) => rule === WEEKYEAR],
  ["MLQ", (rule) => rule === MONTH_OF_YEAR],
  ["d", (rule) => rule === DAY_OF_MONTH],
  ["D", (rule) => rule === DAY_OF_YEAR],
  ["a", (rule) => rule === HALFDAY_OF_DAY],
  ["HhKk", (rule) => rule.unit === HOURS],
  ["m", (rule) => rule === MINUTE_OF_HOUR],
  ["s", (rule) => rule === SECOND_OF_MINUTE],
];

/** A builder's format, for the check for mistakes. `pieces` are those of its patterns. */
export function layoutOf(elements: readonly Element[], pieces: readonly string[]): Layout {
  const others = LETTERS.filter(
    ([letters, test]) => hasField(elements, test) && !pieces.some((piece) => letters.includes(piece[0])),
  );
  return new Layout(
    pieces.slice(),
    others.map(([letters]) => letters[0]),
  );
}

export function tokensToPrint(elements: readonly Element[], locale: string): PrintToken[] {
  return elements.flatMap((element): PrintToken | PrintToken[] => {
    if (element.kind === "style") return styleTokens(element.date, element.time, locale);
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
