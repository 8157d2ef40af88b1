// The fast way to print the commonest patterns: those of fixed text and fixed-width numbers, such as dd/MM/yyyy HH:mm.

import { dayOf, monthOf, yearOf, type PackedDate } from "../calendar/calendar.js";
import {
  DAY_OF_MONTH,
  HOUR_OF_DAY,
  MINUTE_OF_HOUR,
  MONTH_OF_YEAR,
  SECOND_OF_MINUTE,
  YEAR,
} from "../chrono/field-rules.js";
import { ZERO } from "./characters.js";
import type { PrintToken } from "./printer.js";

/** A value is split into pairs of digits, in this order, and then the hundreds of the year. */
const PAIR_FIELDS = [YEAR, MONTH_OF_YEAR, DAY_OF_MONTH, HOUR_OF_DAY, MINUTE_OF_HOUR, SECOND_OF_MINUTE];
const HUNDREDS = 6;

const pairs = new Int32Array(7);

/** Returns a printer for years of four digits, or `undefined` when the tokens have no fixed layout. */
export function compileTemplate(
  tokens: readonly PrintToken[],
): ((date: PackedDate, time: number) => string) | undefined {
  const codes: number[] = [];
  // For each pair in the text, its position and then its index.
  const places: number[] = [];
  for (const token of tokens) {
    if (token.kind === "literal") {
      codes.push(...token.text.split("").map((char) => char.charCodeAt(0)));
      continue;
    }
    const index =
      token.kind === "number" && !token.isQuarter && token.minDigits === (token.rule === YEAR ? 4 : 2)
        ? PAIR_FIELDS.indexOf(token.rule)
        : -1;
    if (index < 0) return undefined;
    for (const pair of index === 0 ? [HUNDREDS, 0] : [index]) places.push(codes.push(0, 0) - 2, pair);
  }

  return (date, time) => {
    pairs[0] = yearOf(date) % 100;
    pairs[1] = monthOf(date);
    pairs[2] = dayOf(date);
    pairs[3] = (time / 3_600_000) | 0;
    pairs[4] = ((time / 60_000) | 0) % 60;
    pairs[5] = ((time / 1000) | 0) % 60;
    pairs[HUNDREDS] = (yearOf(date) / 100) | 0;
    for (let i = 0; i < places.length; i += 2) {
      const pair = pairs[places[i + 1]];
      codes[places[i]] = ZERO + ((pair / 10) | 0);
      codes[places[i] + 1] = ZERO + (pair % 10);
    }
    return String.fromCharCode.apply(null, codes);
  };
}
