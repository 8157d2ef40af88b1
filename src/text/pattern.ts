// Reads a Joda-Time pattern such as `yyyy-MM-dd HH:mm`.

import {
  CENTURY_OF_ERA,
  CLOCKHOUR_OF_DAY,
  CLOCKHOUR_OF_HALFDAY,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  ERA,
  HALFDAY_OF_DAY,
  HOUR_OF_DAY,
  HOUR_OF_HALFDAY,
  MINUTE_OF_HOUR,
  MONTH_OF_YEAR,
  SECOND_OF_DAY,
  SECOND_OF_MINUTE,
  WEEK_OF_WEEKYEAR,
  WEEKYEAR,
  YEAR,
  YEAR_OF_ERA,
  type FieldRule,
} from "../chrono/field-rules.js";
import { parseError, requireText } from "../support/checks.js";
import { DEFAULT_PIVOT_YEAR, numberToken, type Token } from "./tokens.js";

const YEAR_LETTERS: Partial<Record<string, FieldRule>> = { y: YEAR, Y: YEAR_OF_ERA, x: WEEKYEAR };
const TEXT_LETTERS: Partial<Record<string, FieldRule>> = {
  G: ERA,
  M: MONTH_OF_YEAR,
  E: DAY_OF_WEEK,
  a: HALFDAY_OF_DAY,
};

/** Each with the digits that parsing takes. */
const NUMBER_LETTERS: Partial<Record<string, [FieldRule, number]>> = {
  C: [CENTURY_OF_ERA, 2],
  w: [WEEK_OF_WEEKYEAR, 2],
  e: [DAY_OF_WEEK, 1],
  D: [DAY_OF_YEAR, 3],
  M: [MONTH_OF_YEAR, 2],
  d: [DAY_OF_MONTH, 2],
  K: [HOUR_OF_HALFDAY, 2],
  h: [CLOCKHOUR_OF_HALFDAY, 2],
  H: [HOUR_OF_DAY, 2],
  k: [CLOCKHOUR_OF_DAY, 2],
  m: [MINUTE_OF_HOUR, 2],
  s: [SECOND_OF_MINUTE, 2],
};

function letterToken(letter: string, count: number, following: string): Token | undefined {
  const width = count >= 4 ? "long" : "short";
  const yearRule = YEAR_LETTERS[letter];
  const textRule = TEXT_LETTERS[letter];
  const number = NUMBER_LETTERS[letter];
  if (yearRule) {
    // A year takes all the digits there are, unless another number needs the next ones.
    const isLenient = !/^(?:[CxyYdhHmsSeDwkK]|MM?(?!M))/.test(following);
    // In Joda-Time, YY is yy.
    return count === 2
      ? { kind: "two-digit-year", rule: letter === "x" ? WEEKYEAR : YEAR, pivot: DEFAULT_PIVOT_YEAR, isLenient }
      : numberToken(yearRule, count, isLenient ? 9 : count, letter !== "Y");
  }
  if (textRule && (!number || count >= 3)) return { kind: "text", rule: textRule, width };
  if (number) return numberToken(number[0], count, number[1], letter === "C");
  if (letter === "S") return { kind: "fraction", rule: SECOND_OF_DAY, minDigits: count, maxDigits: count };
  if (letter === "z") return { kind: "zone-name", width };
  if (letter !== "Z") return undefined;
  if (count >= 3) return { kind: "zone-id" };
  return {
    kind: "offset",
    zeroPrinted: null,
    zeroParsed: "Z",
    separator: count > 1 ? ":" : "",
    minParts: 2,
    maxParts: 2,
  };
}

export function parsePattern(value: unknown): Token[] {
  const pattern = requireText(value, "pattern");
  if (pattern === "") throw parseError(pattern, 0, "a pattern must not be empty");
  const pieces = pattern.matchAll(/([A-Za-z])\1*|(?:''|'(?:''|[^'])*'?|[^A-Za-z'])+/g);
  return Array.from(pieces, ({ 0: piece, 1: letter, index }): Token => {
    if (!letter) return { kind: "literal", text: piece.replace(/'('?)/g, "$1") };
    const token = letterToken(letter, piece.length, pattern.slice(index + piece.length));
    if (token) return token;
    throw parseError(pattern, index, `${letter} is not a pattern letter. To print it, quote it: '${piece}'`);
  });
}
