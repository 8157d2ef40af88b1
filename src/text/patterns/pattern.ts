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
} from "../../chrono/field-rules.js";
import { parseError, requireTextToKeep } from "../../support/checks.js";
import { adviceForSlips, refuseSlips, type LayoutPiece } from "./slips.js";
import type { Token } from "./tokens.js";

const FIELDS: Partial<Record<string, FieldRule>> = {
  G: ERA,
  C: CENTURY_OF_ERA,
  y: YEAR,
  Y: YEAR_OF_ERA,
  x: WEEKYEAR,
  Q: MONTH_OF_YEAR,
  M: MONTH_OF_YEAR,
  L: MONTH_OF_YEAR,
  w: WEEK_OF_WEEKYEAR,
  D: DAY_OF_YEAR,
  d: DAY_OF_MONTH,
  e: DAY_OF_WEEK,
  E: DAY_OF_WEEK,
  a: HALFDAY_OF_DAY,
  K: HOUR_OF_HALFDAY,
  h: CLOCKHOUR_OF_HALFDAY,
  H: HOUR_OF_DAY,
  k: CLOCKHOUR_OF_DAY,
  m: MINUTE_OF_HOUR,
  s: SECOND_OF_MINUTE,
};

/** Pattern letters of java.time, Moment, Luxon, date-fns and .NET, each with our letters for the same field. */
const TRANSLATIONS: Partial<Record<string, string>> = {
  u: "yyyy",
  g: "xxxx",
  R: "xxxx",
  q: "Q",
  W: "ww",
  I: "ww",
  c: "e or EEE",
  i: "e or EEE",
  A: "a",
  t: "a",
  f: "SSS",
  n: "SSS",
  V: "ZZZ",
  v: "z",
  O: "ZZ",
  X: "XXX",
};

const SQL_ADVICE = "this is SQL's pattern. For YYYY-MM-DD HH24:MI:SS, write yyyy-MM-dd HH:mm:ss. For MON, write MMM";

/** Text that ends a time in UTC, such as `Z`, `.000Z`, `+00:00` or ` (GMT)`, but not `Zulu` or `GMT+1`. */
const UTC_MARK = /^[\d:.,\s(]*(?:Z(?![A-Za-z])|(?:UTC|GMT)?\+00:?00(?![\d:])|(?:UTC|GMT)(?!\w|\s*[-+\u2212]))/;

function letterTokens(piece: string, previous: Token | undefined): Token | Token[] | undefined {
  const [letter, count] = [piece[0], piece.length];
  const width = count > 3 ? "long" : "short";
  const rule = FIELDS[letter];
  if (rule) {
    if (/^(?:[GEa]|MMM|LLL)/.test(piece)) return { kind: "text", rule, width, standsAlone: letter === "L" };
    // In Joda-Time, YY is yy.
    if (count === 2 && rule.unit.years === 1) return { kind: "two-digit-year", rule: letter === "x" ? rule : YEAR };
    if (letter === "Q" && count > 2) return parsePattern(count > 3 ? "Qo' quarter'" : "'Q'Q");
    return { kind: "number", rule, minDigits: count, isQuarter: letter === "Q" };
  }
  if (piece === "o" && previous?.kind === "number") return { ...previous, kind: "ordinal" };
  if (letter === "S") return { kind: "fraction", rule: SECOND_OF_DAY, minDigits: count, maxDigits: count };
  if (letter === "z") return { kind: "zone-name", width };
  if (letter === "Z" && count > 2) return { kind: "zone-id" };
  if (!/^(?:ZZ?|XX?X?)$/.test(piece)) return undefined;
  return {
    kind: "offset",
    zeroPrinted: letter === "X" ? "Z" : null,
    zeroParsed: "Z",
    separator: piece === "ZZ" || count > 2 ? ":" : "",
    minParts: piece === "X" ? 1 : 2,
    maxParts: 4,
    isInPattern: true,
  };
}

/** A run of one letter in a pattern, or the text between two runs. */
export interface Piece {
  /** The piece as it is written in the pattern. */
  readonly source: string;
  readonly position: number;
  /** The pattern letter, or an empty string for literal text. */
  readonly letter: string;
  /** The source without its quotation marks. */
  readonly text: string;
}

export function piecesOf(value: unknown): Piece[] {
  const pattern = requireTextToKeep(value, "pattern");
  if (pattern === "") throw parseError(pattern, 0, "a pattern must not be empty");
  const matches = pattern.matchAll(/([A-Za-z])\1*|(?:''|'(?:''|[^'])*'?|[^A-Za-z'])+/g);
  return Array.from(matches, ({ 0: source, 1: letter = "", index: position }) => {
    return { source, position, letter, text: source.replace(/'('?)/g, "$1") };
  });
}

/** A pattern's tokens, and its pieces for `refuseSlips`. */
export function readPattern(pattern: unknown): { tokens: Token[]; pieces: LayoutPiece[] } {
  const tokens: Token[] = [];
  const unknown: Piece[] = [];
  const pieces = piecesOf(pattern).map((piece) => {
    const { source, letter, text } = piece;
    const next = letter
      ? letterTokens(source, tokens[tokens.length - 1])
      : ({ kind: "literal", text, namesUTC: UTC_MARK.test(text) } as const);
    if (next) tokens.push(...[next].flat());
    else unknown.push(piece);
    // Replace an unknown letter with what was probably meant, so that the rest of the pattern can be checked too.
    return { source: next ? source : (TRANSLATIONS[letter] ?? `'${source}'`) };
  });
  if (unknown.length === 0) return { tokens, pieces };
  const advice = adviceFor(pattern as string, unknown, pieces);
  throw parseError(pattern as string, unknown[0].position, advice);
}

/** Names the first few unknown letters and the pattern's other mistakes, so that the user can fix them all at once. */
function adviceFor(pattern: string, unknown: readonly Piece[], pieces: readonly LayoutPiece[]): string {
  // In SQL a field is a word, so advice for each of its letters would mislead.
  if (/HH(?:12|24)|:MI|MON\b/i.test(pattern)) return SQL_ADVICE;
  const letters = unknown.slice(0, 3).map(({ source }) => describeUnknown(source));
  return [...letters, ...adviceForSlips(pieces, pattern)].join(" ").slice(0, -1);
}

function describeUnknown(piece: string): string {
  const ours = piece.startsWith("o") ? "do" : TRANSLATIONS[piece[0]];
  const advice = ours ? ` If it is another library's, write ${ours}.` : "";
  const shown = piece.length > 10 ? `${piece.slice(0, 10)}...` : piece;
  return `${shown} is not a pattern letter.${advice} To print it, quote it: '${shown}'.`;
}

/** The tokens of a pattern that is a whole format. */
export function parsePattern(pattern: unknown): Token[] {
  const { tokens, pieces } = readPattern(pattern);
  refuseSlips(pieces);
  return tokens;
}
