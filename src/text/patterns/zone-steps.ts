// Reading the offsets, zone IDs and zone names of a format.

import { ParseError } from "../../support/errors.js";
import { MILLIS_PER_HOUR, MILLIS_PER_MINUTE } from "../../support/math.js";
import { fixedZone, UTC } from "../../zone/date-time-zone.js";
import { findZone } from "../../zone/registry.js";
import { COLON, pairAt } from "../characters.js";
import { compileLiteral, isLetter } from "../loose-text.js";
import { digitsUpTo, isNumeric } from "./number-steps.js";
import type { ParseToken } from "./parser.js";
import type { Reading, Step } from "./reading.js";
import type { OffsetToken, ZoneNameToken } from "./tokens.js";
import { tableOfLookup, takeZoneName } from "./zone-names.js";

const LONGEST_ID = 64;

/** Consumes `h` or `h:mm`, as in GMT+5:30. */
function takeShortOffset(reading: Reading): number {
  const hours = reading.number(1) * MILLIS_PER_HOUR;
  const minutes = pairAt(reading.text, reading.position + 1, COLON);
  if (minutes < 0 || minutes > 59) return hours;
  reading.position += 3;
  return hours + minutes * MILLIS_PER_MINUTE;
}

/** Consumes an offset with its sign, and moves only if one is there. */
function takeOffset(reading: Reading, mayBeShort = false): number | undefined {
  const start = reading.position;
  const sign = reading.sign();
  const digits = sign === 0 ? 0 : digitsUpTo(reading, 2);
  try {
    if (digits === 2 || (digits === 1 && mayBeShort)) {
      const size = digits === 2 ? reading.offsetSize() : takeShortOffset(reading);
      return sign < 0 ? 0 - size : size;
    }
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
  }
  reading.position = start;
  return undefined;
}

/** Consumes `+hhmm` alone, where the digits after it belong to a number. */
export function takeFourDigitOffset(reading: Reading): number | undefined {
  const start = reading.position;
  const sign = reading.sign();
  const hours = pairAt(reading.text, start + 1);
  const minutes = pairAt(reading.text, start + 3);
  const isOffset = sign !== 0 && hours >= 0 && hours <= 23 && minutes >= 0 && minutes <= 59;
  reading.position = isOffset ? start + 5 : start;
  return isOffset ? sign * (hours * 60 + minutes) * MILLIS_PER_MINUTE + 0 : undefined;
}

export function offsetStep({ zeroParsed, maxParts }: OffsetToken, next: ParseToken | undefined): Step {
  const leavesRoom = maxParts === 2 && isNumeric(next);
  const takeZero = zeroParsed === null ? undefined : compileLiteral(zeroParsed);
  return (reading) => {
    const offset = (leavesRoom ? takeFourDigitOffset(reading) : undefined) ?? takeOffset(reading);
    reading.offset = offset ?? (takeZero?.(reading) ? 0 : undefined);
    return reading.offset !== undefined || reading.miss("an offset such as +05:30");
  };
}

/** Letters, digits, and `/ + : - _`. */
function isInID(code: number): boolean {
  return isLetter(code) || (code >= 47 && code <= COLON) || code === 43 || code === 45 || code === 95;
}

export function readZoneID(reading: Reading): boolean {
  const offset = takeOffset(reading);
  if (offset !== undefined) {
    reading.zone = fixedZone(offset);
    return true;
  }
  let length = 0;
  while (length < LONGEST_ID && isInID(reading.peek(length))) length++;
  // An ID may be followed by a sign or a slash of the pattern's own, so shorter pieces are tried too.
  for (const { text, position } = reading; length > 0; length--) {
    reading.zone = isLetter(reading.peek(length)) ? undefined : findZone(text.slice(position, position + length));
    if (!reading.zone) continue;
    reading.position += length;
    return true;
  }
  return reading.miss("a zone ID such as Europe/Paris");
}

/** Whether a token may need a sign that comes next. */
function takesSign(token: ParseToken | undefined): boolean {
  if (token?.kind === "choice") return token.ways.some((way) => takesSign(way[0]));
  return token?.kind === "literal" ? /^[-+]/.test(token.text) : token !== undefined;
}

export function zoneNameStep({ lookup }: ZoneNameToken, next: ParseToken | undefined): Step {
  const table = lookup && tableOfLookup(lookup);
  const mayHaveOffset = !takesSign(next);
  return (reading) => {
    const start = reading.position;
    // Many zones have an offset such as -03 for their abbreviation.
    let offset = takeOffset(reading);
    if (offset === undefined) {
      reading.named = table ? table.take(reading, "whole") : takeZoneName(reading, reading.ownZone ?? UTC);
      reading.namedAt = start;
      if (!reading.named) return reading.miss("a zone name that is known here (withZone adds that zone's)");
      if (mayHaveOffset) offset = takeOffset(reading, true);
    }
    reading.offset ??= offset;
    return true;
  };
}
