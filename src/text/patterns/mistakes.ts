// Judges a whole format. A pattern that no caller can have meant throws, and one with a likely slip gets a warning.

import { describe } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { warnOnce } from "../../support/warnings.js";
import { Layout, SLIPS, type HasField } from "./slips.js";
import type { LiteralToken } from "./tokens.js";

/** Stands for a part of a format that no pattern made. It is never a mistake, and it separates its neighbours. */
export const NOT_FROM_PATTERN = "''";

/** Text that ends a time with the `Z` of UTC, such as `'Z'` or `'.000Z'`. */
const QUOTED_UTC_MARK = /^['\d:., ]+Z(?![A-Za-z])/;

const STRFTIME_ADVICE = "% is only text here. For %Y-%m-%d %H:%M:%S, write yyyy-MM-dd HH:mm:ss.";
const UTC_ADVICE = "'Z' is only text, so it is wrong outside UTC. Convert to UTC, or write XXX for the offset.";

/** Corrects every slip in a layout, and returns the advice for them. */
export function correctSlips(pattern: string, layout: Layout): string[] {
  if (/%[A-Za-z][^%]*%[A-Za-z]/.test(pattern)) return [STRFTIME_ADVICE];
  const advice: string[] = [];
  for (let i = 0; i < SLIPS.length; i++) {
    const slip = SLIPS[i];
    const index = [slip.certain?.(layout), slip.likely?.(layout)].find(isIndex);
    if (index === undefined || advice.includes(slip.advice)) continue;
    layout.pieces[index] = slip.letter.repeat(layout.pieces[index].length);
    advice.push(slip.advice);
    // One slip can hide another, so the search starts again: in mm-DD, the DD is beside a month only once mm is MM.
    i = -1;
  }
  return advice;
}

function isIndex(found: number | false | undefined): found is number {
  return typeof found === "number";
}

/**
 * Throws or warns for the mistakes in a format's pieces. A quoted `Z` is right for a time in UTC, so its warning must
 * wait for a value: it is put on the token, in the list that this returns.
 */
export function checkFormat<T extends { readonly kind: string }>(
  elements: readonly T[],
  pieces: readonly string[],
  hasField: HasField,
): T[] {
  const layout = new Layout(pieces, hasField);
  const isRefused = SLIPS.some((slip) => isIndex(slip.certain?.(layout)));
  const pattern = pieces.map((piece) => (piece === NOT_FROM_PATTERN ? "\u2026" : piece)).join("");
  const advice = correctSlips(pattern, layout);
  const claimsUTC = layout.row(/^[HhKkmsS]/, QUOTED_UTC_MARK).length > 0;
  const message = `In the pattern ${describe(pattern)}, ${advice.concat(claimsUTC ? UTC_ADVICE : []).join(" ")}`;
  if (isRefused) throw new IllegalArgumentError(message);
  if (advice.length > 0) warnOnce({ pattern, message });
  return elements.map((element) =>
    claimsUTC && element.kind === "literal" && QUOTED_UTC_MARK.test(`'${(element as T & LiteralToken).text}`)
      ? { ...element, utcWarning: { pattern, message } }
      : element,
  );
}
