// Reading the offsets, zone IDs and zone names of a format.

import { findZone, fixedZone } from "../../zone/date-time-zone.js";
import { COLON, pairAt } from "../characters.js";
import { compileLiteral, isLetter } from "../loose-text.js";
import { digitsUpTo, fixedWidth, isNumeric } from "./number-steps.js";
import type { ParseToken } from "./parser.js";
import type { ParseState, Step } from "./parse-state.js";
import type { OffsetToken, ZoneNameToken } from "./tokens.js";
import { tableOfLookup, takeZoneName } from "./zone-names.js";

const LONGEST_ID = 64;

/** Where an offset's hour may have one digit: nowhere, as in `+5:30`, or also as in `GMT+5`. */
type ShortHour = "never" | "with-minutes" | "always";

/** Consumes an offset with its sign. If there is no offset, it consumes nothing. */
export function takeOffset(state: ParseState, shortHour: ShortHour = "with-minutes"): number | undefined {
  const start = state.position;
  const sign = state.sign();
  const digits = sign === 0 ? 0 : digitsUpTo(state, 2);
  const isShort =
    digits === 1 && shortHour !== "never" && (shortHour === "always" || pairAt(state.text, start + 3, COLON) >= 0);
  if (digits === 2 || isShort) {
    const size = state.takeOffsetSize(isShort ? state.number(1) : undefined);
    if (!state.refusal) return sign < 0 ? 0 - size : size;
    // Another step may still read what is there.
    state.refusal = undefined;
  }
  state.position = start;
  return undefined;
}

/** Consumes exactly `+hhmm`, or `+hh` or `+hhmmss`. Use it when the digits after the offset belong to another number. */
export function takeFixedOffset(state: ParseState, digits = 4): number | undefined {
  const start = state.position;
  const sign = state.sign();
  let size = 0;
  let isOffset = sign !== 0;
  for (let i = 0; i < 6; i += 2) {
    const part = i < digits ? pairAt(state.text, start + 1 + i) : 0;
    isOffset &&= part >= 0 && part < (i === 0 ? 24 : 60);
    size = size * 60 + part;
  }
  state.position = isOffset ? start + 1 + digits : start;
  return isOffset ? sign * size * 1000 + 0 : undefined;
}

/** The digits of the numbers that directly follow a token, or `NaN` if their width varies. */
function digitsAfter(tokens: readonly ParseToken[], index: number): number {
  let digits = 0;
  for (let i = index + 1; isNumeric(tokens[i]); i++) digits += fixedWidth(tokens[i]) || NaN;
  return digits;
}

export function offsetStep(token: OffsetToken, tokens: readonly ParseToken[], index: number): Step {
  const { zeroParsed, minParts, maxParts, isInPattern } = token;
  const room = isInPattern || maxParts === 2 ? digitsAfter(tokens, index) : 0;
  const takeZero = zeroParsed === null ? undefined : compileLiteral(zeroParsed);
  const takeBeforeNumber = (state: ParseState): number | undefined => {
    const spare = state.countDigits(1) - room;
    return takeFixedOffset(state, (spare === 6 && maxParts > 2) || (spare === 2 && minParts === 1) ? spare : 4);
  };
  return (state) => {
    const offset =
      (room === 0 ? undefined : takeBeforeNumber(state)) ?? takeOffset(state, isInPattern ? "with-minutes" : "never");
    state.offset = offset ?? (takeZero?.(state) ? 0 : undefined);
    return state.offset !== undefined || state.miss("an offset such as +05:30");
  };
}

/** Letters, digits, and `/ + : - _`. */
function isInID(code: number): boolean {
  return isLetter(code) || (code >= 47 && code <= COLON) || code === 43 || code === 45 || code === 95;
}

export function readZoneID(state: ParseState): boolean {
  const offset = takeOffset(state);
  if (offset !== undefined) {
    state.zone = fixedZone(offset);
    return true;
  }
  let length = 0;
  while (length < LONGEST_ID && isInID(state.peek(length))) length++;
  // The pattern may have a literal sign or slash after the ID, so shorter prefixes are tried too.
  for (const { text, position } = state; length > 0; length--) {
    if (isLetter(state.peek(length))) continue;
    const id = text.slice(position, position + length);
    // Do not accept `local`, because the zone of the host that wrote the text is unknown.
    state.zone = length === 5 && id.toLowerCase() === "local" ? undefined : findZone(id);
    if (!state.zone) continue;
    state.position += length;
    return true;
  }
  return state.miss("a zone ID such as Europe/Paris");
}

/** Whether the next token might need to read a plus or minus sign itself. */
function takesSign(token: ParseToken | undefined): boolean {
  if (token?.kind === "choice") return token.ways.some((way) => takesSign(way[0]));
  return token?.kind === "literal" ? /^[-+]/.test(token.text) : token !== undefined;
}

export function zoneNameStep({ lookup }: ZoneNameToken, next: ParseToken | undefined): Step {
  const table = lookup && tableOfLookup(lookup);
  const mayHaveOffset = !takesSign(next);
  return (state) => {
    const start = state.position;
    // Many zones have an offset such as -03 for their abbreviation.
    let offset = takeOffset(state);
    if (offset === undefined) {
      state.named = table ? table.take(state, "whole") : takeZoneName(state, state.ownZone);
      state.namedAt = start;
      if (!state.named) return state.miss("a zone name that is known here (withZone adds that zone's)");
      if (mayHaveOffset) offset = takeOffset(state, "always");
    }
    state.offset ??= offset;
    return true;
  };
}
