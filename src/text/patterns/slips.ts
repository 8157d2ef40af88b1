// The letters that people get wrong in patterns, mostly because another library uses them differently.

import { describe } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";

/**
 * A run of one letter, or the text between two runs, such as `yyyy`, `-` or `MM`. A builder describes what its methods
 * added in the same way, and marks it as `isDeliberate`: it counts as part of the format, and is never the mistake.
 */
export interface LayoutPiece {
  source: string;
  readonly isDeliberate?: boolean;
}

function isLetters({ source }: LayoutPiece): boolean {
  return /^[A-Za-z]/.test(source) && source !== "o";
}

/** Finds a piece that matches `wrong`, between pieces that match the other two. */
function pieceIn(
  pieces: LayoutPiece[],
  wrong: RegExp,
  before: RegExp[] = [],
  after: RegExp[] = [],
): LayoutPiece | undefined {
  const tests = [...before, wrong, ...after];
  return pieces.find(
    (piece, at) =>
      !piece.isDeliberate && tests.every((test, i) => test.test(pieces[at - before.length + i]?.source ?? "")),
  );
}

const [YEAR, MONTH, DAY, HOUR, MINUTE] = [/^[yY]/, /^[MLQ]/, /^(?:d|DD?$)/, /^[HhKk]/, /^m/];
const MONTH_NUMBER = /^(?:MM?|LL?)$/;
const TIME = /^[HhKkmsSa]/;
const DATE_SEPARATOR = /^[./-]$/;

/** The piece that is wrong if there is one, the letter that was meant, and the advice. */
type Slip = readonly [piece: LayoutPiece | false | undefined, letter: string, advice: string];

function slipsIn(all: LayoutPiece[]): Slip[] {
  const fields = all.filter(isLetters);
  // Quoted text can label a field, as in MMM 'day' D, so some rules do not look past it.
  const words = all.filter((piece) => isLetters(piece) || piece.source.includes("'"));
  const has = (letters: RegExp): boolean => all.some(({ source }) => letters.test(source));

  const monthInTime = pieceIn(all, MONTH_NUMBER, [HOUR, /^'?:'?$/]) ?? pieceIn(fields, MONTH_NUMBER, [HOUR], [/^[sS]/]);
  const minuteFirst = pieceIn(fields, MINUTE, [], [DAY, YEAR]) ?? pieceIn(all, MINUTE, [], [DATE_SEPARATOR, DAY]);
  const minuteInDate =
    pieceIn(fields, MINUTE, [YEAR], [DAY]) ??
    pieceIn(fields, MINUTE, [DAY], [YEAR]) ??
    pieceIn(all, MINUTE, [DAY, DATE_SEPARATOR]) ??
    (minuteFirst !== pieceIn(fields, MINUTE, [HOUR]) && minuteFirst);
  // In d 'days' mm 'min', the label shows that minutes were really meant.
  const isLabelled = !has(/^[yYx]/) && pieceIn(all, MINUTE, [], [/^\W+m/]);
  const minuteAlone = !has(HOUR) && !has(MONTH) && has(/^[yYdD]/) && !isLabelled && pieceIn(all, MINUTE);

  return [
    [fields.length > 1 && pieceIn(all, /^ddd/), "E", "ddd is a number. For the weekday, write EEE or EEEE."],
    [
      !has(/^d/) && (pieceIn(words, /^DD?$/, [/^[ML]/]) ?? pieceIn(words, /^DD?$/, [], [/^[ML]/])),
      "d",
      "D is the day of the year. For the day of the month, write d, dd or do.",
    ],
    // In yyyy-mm-dd HH:MM, the month and the minute have changed places.
    [
      minuteAlone || ((!has(MONTH) || monthInTime) && minuteInDate),
      "M",
      "m is the minute. For the month, write M or MM.",
    ],
    [!has(MINUTE) && monthInTime, "m", "M is the month. For the minute, write mm."],
    [
      pieceIn(all, /^x/, [TIME]) ?? (!has(/^w/) && pieceIn(all, /^xx?x?$/, [TIME, /^ $/])),
      "X",
      "x is the week-year. For the offset, write ZZ or XXX.",
    ],
    [!has(/^s/) && pieceIn(words, /^S/, [MINUTE]), "s", "S is the fraction of a second. For the second, write ss."],
    [pieceIn(all, /^s/, [/^s/, /^[.,:]$/]), "S", "s is the second. For its fraction, write SSS."],
    [
      has(/^w/) && !has(/^[xMLdD]/) && pieceIn(all, YEAR),
      "x",
      "y is the calendar year. For the year of a week, write xxxx.",
    ],
    [
      !has(/^a/) && has(/'T'|^(?:[yYxX]|ZZ?$)/) && pieceIn(all, /^[hK]/),
      "H",
      "h and K count to 12. For 0 to 23, write HH. For AM or PM, add a.",
    ],
  ];
}

function patternOf(pieces: readonly LayoutPiece[]): string {
  return pieces.map(({ source, isDeliberate }) => (isDeliberate ? "\u2026" : source)).join("");
}

/** The advice for every mistake in a format. */
export function adviceForSlips(pieces: readonly LayoutPiece[], pattern = patternOf(pieces)): string[] {
  if (/%[A-Za-z][^%]*%[A-Za-z]/.test(pattern.replace(/'[^']*'/g, "'")))
    return ["% is only text here. For %Y-%m-%d %H:%M:%S, write yyyy-MM-dd HH:mm:ss."];
  const corrected = pieces.map((piece) => ({ ...piece }));
  const advice: string[] = [];
  // One mistake can hide another, so each is corrected before the next search. In mm-DD, the DD is next to a month only
  // after mm has become MM.
  for (;;) {
    const [piece, letter, text] = slipsIn(corrected).find((slip) => slip[0] && !advice.includes(slip[2])) ?? [];
    if (!piece) return advice;
    piece.source = letter!.repeat(piece.source.length);
    advice.push(text!);
  }
}

/** Throws if a whole format has a mistake. */
export function refuseSlips(pieces: readonly LayoutPiece[]): void {
  const advice = adviceForSlips(pieces).join(" ");
  if (advice) throw new IllegalArgumentError(`In the pattern ${describe(patternOf(pieces))}, ${advice}`);
}
