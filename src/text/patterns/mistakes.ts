// Patterns that no caller can have meant. Most come from the letters of another library.

import { DAY_OF_MONTH, MINUTE_OF_HOUR, MONTH_OF_YEAR, type FieldRule } from "../../chrono/field-rules.js";
import { HOURS } from "../../chrono/units.js";
import { describe } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";

/** A part of a format that no pattern made. It is never a mistake, and neither is what stands beside it. */
export const NOT_FROM_PATTERN = "''";

/** Whether a format has such a field, in a pattern or outside one. */
export type HasField = (test: (rule: FieldRule) => boolean) => boolean;

function isLetters(piece: string): boolean {
  return /^[A-Za-z]/.test(piece) && piece !== "o";
}

/**
 * Throws for a format with a mistake. Its `pieces` are the runs of one letter and the texts between them, such as
 * `yyyy`, `-` and `MM`.
 */
export function refuseMistakes(pieces: readonly string[], hasField: HasField): void {
  const fields = pieces.filter(isLetters);
  const has = (field: RegExp): boolean => fields.some((piece) => field.test(piece));
  const lacks = (wanted: FieldRule): boolean => !hasField((rule) => rule === wanted);
  const inRow = (list: readonly string[], ...tests: RegExp[]): boolean =>
    list.some((_, start) => tests.every((test, i) => test.test(list[start + i] ?? "")));
  // Punctuation does not part two fields, but quoted text does.
  const neighbours = pieces.filter((piece) => isLetters(piece) || piece.includes("'"));

  const advice = [];
  if (has(/^ddd/) && fields.length > 1) advice.push("ddd is a number. For the weekday, write EEE or EEEE.");
  const isBesideMonth = inRow(neighbours, /^[ML]/, /^DD?$/) || inRow(neighbours, /^DD?$/, /^[ML]/);
  if (isBesideMonth && (lacks(DAY_OF_MONTH) || has(/^ddd/))) {
    advice.push("D is the day of the year. For the day of the month, write d, dd or do.");
  }
  // In d 'days' mm 'min', the text says what was meant.
  const isLabelled = inRow(pieces, /^m/, /'/) && !has(/^[yYx]/);
  if (has(/^m/) && has(/^[dD]/) && !isLabelled && lacks(MONTH_OF_YEAR) && !hasField(({ unit }) => unit === HOURS)) {
    advice.push("m is the minute. For the month, write M or MM.");
  }
  if (inRow(pieces, /^[HhKk]/, /^:$/, /^(?:MM?|LL?)$/) && lacks(MINUTE_OF_HOUR)) {
    advice.push("M is the month. For the minute, write mm.");
  }
  if (inRow(pieces, /^[HhKkmsSa]/, /^x/)) advice.push("x is the week-year. For the offset, write ZZ or XXX.");
  if (advice.length === 0) return;
  const pattern = pieces.map((piece) => (piece === NOT_FROM_PATTERN ? "\u2026" : piece)).join("");
  throw new IllegalArgumentError(`In the pattern ${describe(pattern)}, ${advice.join(" ")}`);
}
