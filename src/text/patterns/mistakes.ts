// Checks a whole format for mistakes. It throws for a pattern that is certainly wrong, and warns about a likely
// mistake.

import { describe } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { warnOnce } from "../../support/warnings.js";
import { SLIPS, type Layout } from "./slips.js";
import type { LiteralToken } from "./tokens.js";

/**
 * A placeholder for a part of a format that did not come from a pattern. It is never a mistake, and the pieces on its
 * two sides do not count as neighbours.
 */
export const NOT_FROM_PATTERN = "''";

/** Text that ends a time with the `Z` of UTC, such as `'Z'` or `'.000Z'`. */
const QUOTED_UTC_MARK = /^['\d:., ]+Z(?![A-Za-z])/;

const STRFTIME_ADVICE = "% is only text here. For %Y-%m-%d %H:%M:%S, write yyyy-MM-dd HH:mm:ss.";
const UTC_ADVICE = "'Z' is only text, so it is wrong outside UTC. Convert to UTC, or write XXX for the offset.";

/** Corrects every mistake in a layout, and returns the advice for each. */
export function correctSlips(pattern: string, layout: Layout): string[] {
  if (/%[A-Za-z][^%]*%[A-Za-z]/.test(pattern)) return [STRFTIME_ADVICE];
  const advice: string[] = [];
  for (let i = 0; i < SLIPS.length; i++) {
    const slip = SLIPS[i];
    const index = [slip.certain?.(layout), slip.likely?.(layout)].find(isIndex);
    if (index === undefined || advice.includes(slip.advice)) continue;
    layout.pieces[index] = slip.letter.repeat(layout.pieces[index].length);
    advice.push(slip.advice);
    // One mistake can hide another, so start again. In mm-DD, the DD is next to a month only after mm has become MM.
    i = -1;
  }
  return advice;
}

function isIndex(found: number | false | undefined): found is number {
  return typeof found === "number";
}

/**
 * Throws or warns for the mistakes in a format. A quoted `Z` is correct for a time in UTC, so its warning
 * depends on the value. That warning is stored on the token, in the list that this returns.
 */
export function checkFormat<T extends { readonly kind: string }>(elements: readonly T[], layout: Layout): T[] {
  const isRefused = SLIPS.some((slip) => isIndex(slip.certain?.(layout)));
  const pattern = layout.pieces.map((piece) => (piece === NOT_FROM_PATTERN ? "\u2026" : piece)).join("");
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
