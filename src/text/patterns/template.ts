// A fast path for the most common pieces of a pattern: fixed text and fixed-width numbers, as in dd/MM/yyyy HH:mm.
// Their character codes are prepared once, and each print fills in the digits and makes one string. Concatenating a
// string for each piece takes over three times as long.

import { dayOf, monthOf, yearOf } from "../../calendar/calendar.js";
import {
  DAY_OF_MONTH,
  HOUR_OF_DAY,
  MINUTE_OF_HOUR,
  MONTH_OF_YEAR,
  SECOND_OF_MINUTE,
  YEAR,
} from "../../chrono/field-rules.js";
import { KIND } from "../../chrono/field-state.js";
import { isTimeOfDay, SECONDS } from "../../chrono/units.js";
import { ZERO } from "../characters.js";
import type { Printer, PrintToken } from "./printer.js";

/**
 * A value is split into pairs of digits: one for each of these fields, one for the hundreds of the year, and the first
 * two and last two digits of the milliseconds.
 */
const PAIR_FIELDS = [YEAR, MONTH_OF_YEAR, DAY_OF_MONTH, HOUR_OF_DAY, MINUTE_OF_HOUR, SECOND_OF_MINUTE];
const HUNDREDS = 6;
const MILLIS_START = 7;
const MILLIS_END = 8;

const pairs = new Int32Array(9);

/** The indexes of the pairs that a token prints, or `undefined` if it has no fixed width. */
function pairsOf(token: PrintToken): number[] | undefined {
  if (token.kind === "fraction") {
    const isMillis = token.rule.unit === SECONDS && token.minDigits === 3 && token.maxDigits >= 3;
    return isMillis ? [MILLIS_START, MILLIS_END] : undefined;
  }
  if (token.kind !== "number" || token.isQuarter || !PAIR_FIELDS.includes(token.rule)) return undefined;
  if (token.minDigits !== (token.rule === YEAR ? 4 : 2)) return undefined;
  return token.rule === YEAR ? [HUNDREDS, 0] : [PAIR_FIELDS.indexOf(token.rule)];
}

export function fitsTemplate(token: PrintToken): boolean {
  return token.kind === "literal" || pairsOf(token) !== undefined;
}

/**
 * Compiles tokens that fit a template. If a value lacks a field, or its year does not have four digits, the result
 * calls `otherwise` instead.
 */
export function compileTemplate(tokens: readonly PrintToken[], otherwise: Printer): Printer {
  const codes: number[] = [];
  // For each pair in the text, its position and then its index.
  const places: number[] = [];
  for (const token of tokens) {
    if (token.kind === "literal") {
      codes.push(...token.text.split("").map((char) => char.charCodeAt(0)));
      continue;
    }
    for (const pair of pairsOf(token)!) {
      // The two pairs of the milliseconds share the middle digit.
      if (pair !== MILLIS_END) codes.push(0);
      places.push(codes.push(0) - 2, pair);
    }
  }
  const rules = tokens.flatMap((token) => ("rule" in token ? token.rule : []));
  const needsTime = rules.some((rule) => isTimeOfDay(rule.unit));
  const needsDate = rules.some((rule) => !isTimeOfDay(rule.unit));

  return (value, locale) => {
    const { DATE: date, timeMillis: time, [KIND]: kind } = value;
    const year = yearOf(date);
    if ((needsTime && !kind.hasTime) || (needsDate && !(kind.hasDate && year >= 1000 && year <= 9999)))
      return otherwise(value, locale);
    pairs[0] = year % 100;
    pairs[1] = monthOf(date);
    pairs[2] = dayOf(date);
    pairs[3] = (time / 3_600_000) | 0;
    pairs[4] = ((time / 60_000) | 0) % 60;
    pairs[5] = ((time / 1000) | 0) % 60;
    pairs[HUNDREDS] = (year / 100) | 0;
    pairs[MILLIS_START] = ((time / 10) | 0) % 100;
    pairs[MILLIS_END] = time % 100;
    for (let i = 0; i < places.length; i += 2) {
      const pair = pairs[places[i + 1]];
      codes[places[i]] = ZERO + ((pair / 10) | 0);
      codes[places[i] + 1] = ZERO + (pair % 10);
    }
    return String.fromCharCode.apply(null, codes);
  };
}
