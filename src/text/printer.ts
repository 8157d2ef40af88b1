// Compiles tokens into a function that prints a value.

import { yearOf } from "../calendar/calendar.js";
import { fieldOf, hasField, KIND, type FieldState } from "../chrono/field-state.js";
import { textOf } from "../chrono/field-text.js";
import { BoundedCache } from "../support/bounded-cache.js";
import { formatOffset, pad } from "../support/digits.js";
import { parsePattern } from "./pattern.js";
import { compileTemplate } from "./template.js";
import type { FractionToken, Token } from "./tokens.js";

export type Printer = (value: FieldState, locale: string) => string;

/** As in Joda-Time, this stands for a field that the value does not have. */
const MISSING = "\uFFFD";

function printFraction(millisOfDay: number, { rule, minDigits, maxDigits }: FractionToken): string {
  const unitMillis = rule.unit.millis;
  let text = "";
  for (let rest = millisOfDay % unitMillis; text.length < maxDigits && (rest > 0 || text.length < minDigits);) {
    text += Math.floor((rest * 10) / unitMillis);
    rest = (rest * 10) % unitMillis;
  }
  return text;
}

function valuePrinter(token: Exclude<Token, { kind: "literal" }>): Printer {
  switch (token.kind) {
    case "number":
      return (value) => pad(fieldOf(value, token.rule), token.minDigits);
    case "two-digit-year":
      return (value) => pad(Math.abs(fieldOf(value, token.rule)) % 100, 2);
    case "text":
      return (value, locale) => textOf(value.calendar, token.rule, fieldOf(value, token.rule), locale, token.width);
    case "fraction":
      return (value) => printFraction(value.timeMillis, token);
    case "offset":
      return ({ offsetMillis: offset }) =>
        (offset === 0 ? token.zeroPrinted : null) ??
        formatOffset(offset, token.separator, token.minParts, token.maxParts);
    case "zone-id":
      return (value) => value.zone.getID();
    case "zone-name":
      return (value, locale) => value.zone[token.width === "long" ? "getName" : "getShortName"](value.millis, locale);
  }
}

function tokenPrinter(token: Token): Printer {
  if (token.kind === "literal") return () => token.text;
  const print = valuePrinter(token);
  if (!("rule" in token)) return (value, locale) => (value[KIND].hasZone ? print(value, locale) : "");
  const { rule } = token;
  const width = "minDigits" in token ? token.minDigits : "pivot" in token ? 2 : 1;
  return (value, locale) => (hasField(value[KIND], rule) ? print(value, locale) : MISSING.repeat(width));
}

export function compilePrinter(tokens: readonly Token[]): Printer {
  const template = compileTemplate(tokens);
  const parts = tokens.map(tokenPrinter);
  return (value, locale) => {
    const year = yearOf(value.packedDate);
    if (template && value[KIND].hasDate && value[KIND].hasTime && year >= 1000 && year <= 9999)
      return template(value.packedDate, value.timeMillis);
    let text = "";
    for (const part of parts) text += part(value, locale);
    return text;
  };
}

const printers = new BoundedCache<string, Printer>(500);

export function printerFor(pattern: string): Printer {
  return printers.get(pattern) ?? printers.keep(pattern, compilePrinter(parsePattern(pattern)));
}
