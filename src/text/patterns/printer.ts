// Compiles tokens into a function that prints a value.

import type { Calendar } from "../../calendar/calendar.js";
import { quarterOf } from "../../calendar/dates.js";
import { DAY_OF_MONTH, MILLIS_OF_DAY, MONTH_OF_YEAR, type FieldRule } from "../../chrono/field-rules.js";
import { fieldOf, hasField, KIND, type FieldState } from "../../chrono/field-state.js";
import { namesOf } from "../../chrono/field-text.js";
import { isTimeOfDay } from "../../chrono/units.js";
import { BoundedCache } from "../../support/bounded-cache.js";
import { formatOffset, pad } from "../../support/digits.js";
import { ordinalSuffix } from "../../support/english.js";
import { UnsupportedOperationError } from "../../support/errors.js";
import { epochDayOf, floorMod, MILLIS_PER_DAY } from "../../support/math.js";
import { parsePattern } from "./pattern.js";
import { compileTemplate, fitsTemplate } from "./template.js";
import type { FractionToken, NumberToken, OffsetToken, OrdinalToken, TextToken, Token } from "./tokens.js";

export type Printer = (value: FieldState, locale: string) => string;

/** A token, or a part that has a printer of its own. Such a part has a `rule` if it prints only that field. */
export type PrintToken = Token | CustomToken | (CustomToken & { readonly rule: FieldRule });

interface CustomToken {
  readonly kind: "custom";
  readonly print: Printer;
}

export function refuseToPrint(value: FieldState, field: string): never {
  throw new UnsupportedOperationError(
    `A ${value[KIND].name} has no ${field} to print. Use a format without it, or convert the value to a class that has it.`,
  );
}

function printFraction(millisOfDay: number, { rule, minDigits, maxDigits }: FractionToken): string {
  const unitMillis = rule.unit.millis;
  let text = "";
  for (let rest = millisOfDay % unitMillis; text.length < maxDigits;) {
    text += Math.floor((rest * 10) / unitMillis);
    rest = (rest * 10) % unitMillis;
  }
  while (text.length > minDigits && text.endsWith("0")) text = text.slice(0, -1);
  return text;
}

function numberOf(value: FieldState, token: NumberToken | OrdinalToken): number {
  return token.isQuarter ? quarterOf(value.calendar, value.DATE) : fieldOf(value, token.rule);
}

function namePrinter({ rule, width, standsAlone, names: ownNames }: TextToken, hasDay: boolean): Printer {
  // Looking up the names takes longer than the rest of printing, so the last result is cached.
  let calendar: Calendar | undefined, language: string, names: readonly string[] | undefined, least: number;
  return (value, locale) => {
    if (value.calendar !== calendar || locale !== language) {
      names =
        // A style's own names are those of the Gregorian calendar.
        (value.calendar.hasRomanMonths ? ownNames : undefined) ??
        namesOf(value.calendar, rule, locale, width, rule === MONTH_OF_YEAR && (standsAlone || !hasDay));
      calendar = value.calendar;
      language = locale;
      least = rule.bounds(calendar)[0];
    }
    const number = fieldOf(value, rule);
    return names?.[number - least] ?? `${number}`;
  };
}

function offsetPrinter({ zeroPrinted, separator, minParts, maxParts }: OffsetToken): Printer {
  const texts = new BoundedCache<number, string>(64);
  return ({ offsetMillis: offset }) =>
    (offset === 0 ? zeroPrinted : null) ??
    texts.get(offset) ??
    texts.keep(offset, formatOffset(offset, separator, minParts, maxParts));
}

function valuePrinter(token: Exclude<Token, { kind: "literal" }>, hasDay: boolean): Printer {
  switch (token.kind) {
    case "number":
      return (value) => pad(numberOf(value, token), token.minDigits);
    case "ordinal":
      return (value) => ordinalSuffix(Math.abs(numberOf(value, token)));
    case "two-digit-year":
      return (value) => pad(Math.abs(fieldOf(value, token.rule)) % 100, 2);
    case "text":
      return namePrinter(token, hasDay);
    case "fraction":
      return (value) => printFraction(value.timeMillis, token);
    case "offset":
      return offsetPrinter(token);
    case "zone-id":
      // Print the offset instead of `local`, because another host would read `local` as its own zone.
      return ({ zone, offsetMillis }) => (zone.getID() === "local" ? formatOffset(offsetMillis) : zone.getID());
    case "zone-name":
      return (value, locale) => value.zone[token.width === "long" ? "getName" : "getShortName"](value.millis, locale);
  }
}

function tokenPrinter(token: PrintToken, hasDay: boolean): Printer {
  if (token.kind === "custom") return token.print;
  if (token.kind === "literal") return () => token.text;
  const print = valuePrinter(token, hasDay);
  if ("rule" in token) {
    // The fraction of a day is a time, although it is measured by a field of the date.
    const rule = token.kind === "fraction" ? MILLIS_OF_DAY : token.rule;
    return (value, locale) => (hasField(value[KIND], rule) ? print(value, locale) : refuseToPrint(value, rule.name));
  }
  return (value, locale) => {
    if (!value[KIND].hasZone) return "isOptional" in token ? "" : refuseToPrint(value, "offset or zone");
    // The floating zone has an ID, but no offset and no name.
    return value.zone.isFloating() && token.kind !== "zone-id" ? "" : print(value, locale);
  };
}

function joined(parts: readonly Printer[]): Printer {
  if (parts.length === 1) return parts[0];
  return (value, locale) => {
    let text = "";
    for (const part of parts) text += part(value, locale);
    return text;
  };
}

/** The most tokens in one template. A template passes each character as an argument, and engines limit their number. */
const LONGEST_RUN = 32;

/** Groups adjacent tokens that fit a template. Every other token gets a group of its own. */
function runsOf(tokens: readonly PrintToken[]): PrintToken[][] {
  const runs: PrintToken[][] = [];
  tokens.forEach((token, i) => {
    const hasRoom = i > 0 && runs[runs.length - 1].length < LONGEST_RUN;
    if (hasRoom && fitsTemplate(tokens[i - 1]) && fitsTemplate(token)) runs[runs.length - 1].push(token);
    else runs.push([token]);
  });
  return runs;
}

/** Whether a format says in fixed text that its time is in UTC, and prints no offset or zone that could say otherwise. */
function claimsUTC(tokens: readonly PrintToken[]): boolean {
  let isAfterTime = false;
  let claims = false;
  for (const token of tokens) {
    if ("rule" in token) isAfterTime = isTimeOfDay(token.rule.unit);
    else if (token.kind !== "literal") return false;
    else if (token.namesUTC && isAfterTime) claims = true;
  }
  return claims;
}

function inUTC(value: FieldState): FieldState {
  const { millis, calendar } = value;
  const date = calendar.toDate(epochDayOf(millis));
  return { ...value, [KIND]: value[KIND], offsetMillis: 0, DATE: date, timeMillis: floorMod(millis, MILLIS_PER_DAY) };
}

export function compilePrinter(tokens: readonly PrintToken[]): Printer {
  const hasDay = tokens.some((token) => "rule" in token && token.rule === DAY_OF_MONTH);
  const print = joined(
    runsOf(tokens).flatMap((run) => {
      const parts = run.map((token) => tokenPrinter(token, hasDay));
      // A template is faster only if it has at least two numbers.
      const isLong = run.filter((token) => token.kind !== "literal").length > 1;
      return isLong ? compileTemplate(run, joined(parts)) : parts;
    }),
  );
  return claimsUTC(tokens) ? (value, locale) => print(value.offsetMillis === 0 ? value : inUTC(value), locale) : print;
}

const printers = new BoundedCache<string, Printer>(500);

export function printerFor(pattern: string): Printer {
  return printers.get(pattern) ?? printers.keep(pattern, compilePrinter(parsePattern(pattern)));
}
