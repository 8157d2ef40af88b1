// Reading the offsets, zone IDs and zone names of a format.

import { MILLIS_PER_HOUR, MILLIS_PER_MINUTE } from "../../support/math.js";
import { findZone, fixedZone, UTC } from "../../zone/date-time-zone.js";
import { COLON, pairAt } from "../characters.js";
import { compileLiteral, isLetter } from "../loose-text.js";
import { digitsUpTo, isNumeric } from "./number-steps.js";
import type { ParseToken } from "./parser.js";
import type { ParseState, Step } from "./parse-state.js";
import type { OffsetToken, ZoneNameToken } from "./tokens.js";
import { tableOfLookup, takeZoneName } from "./zone-names.js";

const LONGEST_ID = 64;

/** Consumes `h` or `h:mm`, as in GMT+5:30. */
function takeShortOffset(state: ParseState): number {
  const hours = state.number(1) * MILLIS_PER_HOUR;
  const minutes = pairAt(state.text, state.position + 1, COLON);
  if (minutes < 0 || minutes > 59) return hours;
  state.position += 3;
  return hours + minutes * MILLIS_PER_MINUTE;
}

/** Consumes an offset with its sign. If there is no offset, it consumes nothing. */
export function takeOffset(state: ParseState, leastHourDigits: 1 | 2 = 2): number | undefined {
  const start = state.position;
  const sign = state.sign();
  const digits = sign === 0 ? 0 : digitsUpTo(state, 2);
  if (digits >= leastHourDigits) {
    const size = digits === 2 ? state.takeOffsetSize() : takeShortOffset(state);
    if (!state.refusal) return sign < 0 ? 0 - size : size;
    // Another step may still read what is there.
    state.refusal = undefined;
  }
  state.position = start;
  return undefined;
}

/** Consumes exactly `+hhmm`. Use it when the digits after the offset belong to another number. */
export function takeFourDigitOffset(state: ParseState): number | undefined {
  const start = state.position;
  const sign = state.sign();
  const hours = pairAt(state.text, start + 1);
  const minutes = pairAt(state.text, start + 3);
  const isOffset = sign !== 0 && hours >= 0 && hours <= 23 && minutes >= 0 && minutes <= 59;
  state.position = isOffset ? start + 5 : start;
  return isOffset ? sign * (hours * 60 + minutes) * MILLIS_PER_MINUTE + 0 : undefined;
}

export function offsetStep({ zeroParsed, maxParts }: OffsetToken, next: ParseToken | undefined): Step {
  const leavesRoom = maxParts === 2 && isNumeric(next);
  const takeZero = zeroParsed === null ? undefined : compileLiteral(zeroParsed);
  return (state) => {
    const offset = (leavesRoom ? takeFourDigitOffset(state) : undefined) ?? takeOffset(state);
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
      state.named = table ? table.take(state, "whole") : takeZoneName(state, state.ownZone ?? UTC);
      state.namedAt = start;
      if (!state.named) return state.miss("a zone name that is known here (withZone adds that zone's)");
      if (mayHaveOffset) offset = takeOffset(state, 1);
    }
    state.offset ??= offset;
    return true;
  };
}
