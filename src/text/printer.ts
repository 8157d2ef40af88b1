// Compiles tokens into a function that prints a value.

import { dayOf, monthOf, yearOf, type PackedDate } from "../calendar/calendar.js";
import { shownYear } from "../calendar/dates.js";
import type { Chronology } from "../chrono/chronology.js";
import {
  DAY_OF_MONTH,
  HOUR_OF_DAY,
  MINUTE_OF_HOUR,
  MONTH_OF_YEAR,
  SECOND_OF_MINUTE,
  YEAR,
  type FieldRule,
} from "../chrono/field-rules.js";
import { textOf } from "../chrono/field-text.js";
import { BoundedCache } from "../support/bounded-cache.js";
import { formatOffset, pad } from "../support/digits.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import { parsePattern } from "./pattern.js";
import { compileTemplate } from "./template.js";
import type { FractionToken, Token } from "./tokens.js";

/** What printing needs of a value. A local value has its fields as if in UTC. */
export interface Printable {
  readonly millis: number;
  readonly zone: DateTimeZone;
  readonly base: Chronology;
  readonly offset: number;
  readonly date: PackedDate;
  readonly time: number;
  hasField(rule: FieldRule): boolean;
  hasZone(): boolean;
}

export type Printer = (value: Printable, locale: string) => string;

/** As in Joda-Time, this stands for a field that the value does not have. */
const MISSING = "\uFFFD";

/** The common fields are at hand in the value. */
export function fieldOf(value: Printable, rule: FieldRule): number {
  switch (rule) {
    case YEAR:
      return shownYear(value.base.calendar, yearOf(value.date));
    case MONTH_OF_YEAR:
      return monthOf(value.date);
    case DAY_OF_MONTH:
      return dayOf(value.date);
    case HOUR_OF_DAY:
      return (value.time / 3_600_000) | 0;
    case MINUTE_OF_HOUR:
      return ((value.time / 60_000) | 0) % 60;
    case SECOND_OF_MINUTE:
      return ((value.time / 1000) | 0) % 60;
    default:
      return rule.get(value.base.calendar, value.millis + value.offset);
  }
}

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
      return (value, locale) =>
        textOf(value.base.calendar, token.rule, fieldOf(value, token.rule), locale, token.width);
    case "fraction":
      return (value) => printFraction(value.time, token);
    case "offset":
      return ({ offset }) =>
        (offset === 0 ? token.zeroPrinted : null) ??
        formatOffset(offset, token.separator, token.minParts, token.maxParts);
    case "zone-id":
      return (value) => value.zone.id;
    case "zone-name":
      return (value, locale) => value.zone[token.width === "long" ? "getName" : "getShortName"](value.millis, locale);
  }
}

function tokenPrinter(token: Token): Printer {
  if (token.kind === "literal") return () => token.text;
  const print = valuePrinter(token);
  if (!("rule" in token)) return (value, locale) => (value.hasZone() ? print(value, locale) : "");
  const { rule } = token;
  const width = "minDigits" in token ? token.minDigits : "pivot" in token ? 2 : 1;
  return (value, locale) => (value.hasField(rule) ? print(value, locale) : MISSING.repeat(width));
}

export function compilePrinter(tokens: readonly Token[]): Printer {
  const template = compileTemplate(tokens);
  const parts = tokens.map(tokenPrinter);
  return (value, locale) => {
    const year = yearOf(value.date);
    if (template && value.hasField(YEAR) && value.hasField(HOUR_OF_DAY) && year >= 1000 && year <= 9999)
      return template(value.date, value.time);
    let text = "";
    for (const part of parts) text += part(value, locale);
    return text;
  };
}

const printers = new BoundedCache<string, Printer>(500);

export function printerFor(pattern: string): Printer {
  return printers.get(pattern) ?? printers.keep(pattern, compilePrinter(parsePattern(pattern)));
}
