// ISO 8601 text for periods and durations.

import {
  checkAmounts,
  elapsedMillis,
  emptyAmounts,
  PERIOD_UNITS,
  SECONDS_INDEX,
  type Amounts,
} from "../../chrono/period-amounts.js";
import { parseRefusal, textOrRefusal } from "../../support/checks.js";
import { fractionMillis, pad } from "../../support/digits.js";
import { checkDuration } from "../../support/instants.js";
import { MILLIS_PER_DAY, MILLIS_PER_MINUTE } from "../../support/math.js";
import { Refusal } from "../../support/refusal.js";
import type { Unfrozen } from "../../support/value.js";
import { COMMA, DASH, DOT, LETTER_P, LETTER_T, MINUS_SIGN, PLUS, UPPER_CASE, ZERO } from "../characters.js";

const LETTERS = "YMWDHMS";
const FIRST_TIME_INDEX = 4;

export function printSeconds(millis: number): string {
  const size = Math.abs(millis);
  return (millis < 0 ? "-" : "") + Math.floor(size / 1000) + (size % 1000 === 0 ? "" : `.${pad(size % 1000, 3)}`);
}

/** Prints a period. A zero period is written as 0 of the unit at `zeroIndex`, such as `PT0S`. */
export function printPeriod(
  { years, months, weeks, days, hours, minutes, seconds, millis }: Amounts,
  zeroIndex: number,
): string {
  const part = (amount: number, letter: string): string => (amount === 0 ? "" : amount + letter);
  const allMillis = seconds * 1000 + millis;
  const date = part(years, "Y") + part(months, "M") + part(weeks, "W") + part(days, "D");
  const time = part(hours, "H") + part(minutes, "M") + (allMillis === 0 ? "" : `${printSeconds(allMillis)}S`);
  if (date || time) return time ? `P${date}T${time}` : `P${date}`;
  const index = zeroIndex < 0 ? SECONDS_INDEX : Math.min(zeroIndex, SECONDS_INDEX);
  return `P${index < FIRST_TIME_INDEX ? "" : "T"}0${LETTERS[index]}`;
}

function signOf(code: number): number {
  return code === PLUS ? 1 : code === DASH || code === MINUS_SIGN ? -1 : 0;
}

function codeAt(text: string, position: number, end: number): number {
  return position < end ? text.charCodeAt(position) : 0;
}

/** Reads amounts of any size. A fraction of the last unit is converted to smaller units: 1.5 hours is 1:30. */
function readAmounts(value: unknown, expected: string): Unfrozen<Amounts> | Refusal {
  const text = textOrRefusal(value);
  if (typeof text !== "string") return text;
  const amounts = emptyAmounts();
  let position = text.startsWith("P") ? 0 : text.length - text.trimStart().length;
  const end = text.trimEnd().length;
  const leadingSign = signOf(codeAt(text, position, end));
  if (leadingSign !== 0) position++;
  if ((codeAt(text, position, end) & UPPER_CASE) !== LETTER_P) return parseRefusal(text, position, expected);
  position++;

  // The units that may still come are those from `index` up to `limit`.
  for (let index = 0, limit = FIRST_TIME_INDEX; position < end; index++) {
    let code = text.charCodeAt(position);
    if ((code & UPPER_CASE) === LETTER_T && limit === FIRST_TIME_INDEX) {
      index = FIRST_TIME_INDEX;
      limit = LETTERS.length;
      code = codeAt(text, ++position, end);
    }
    const ownSign = signOf(code);
    if (ownSign !== 0) code = codeAt(text, ++position, end);
    const start = position;
    let whole = 0;
    for (; code >= ZERO && code <= ZERO + 9; code = codeAt(text, ++position, end)) whole = whole * 10 + code - ZERO;
    const mark = position;
    if (code === DOT || code === COMMA)
      do code = codeAt(text, ++position, end);
      while (code >= ZERO && code <= ZERO + 9);
    while (index < limit && (code & UPPER_CASE) !== LETTERS.charCodeAt(index)) index++;
    if (index >= limit || (mark === start && position <= mark + 1)) return parseRefusal(text, position, expected);

    const isNegative = leadingSign < 0 !== ownSign < 0;
    if (isNegative) whole = 0 - whole;
    if (index === 0) amounts.years = whole;
    else if (index === 1) amounts.months = whole;
    else if (index === 2) amounts.weeks = whole;
    else if (index === 3) amounts.days = whole;
    else if (index === 4) amounts.hours = whole;
    else if (index === 5) amounts.minutes = whole;
    else amounts.seconds = whole;
    if (position++ === mark) continue;

    if (index < FIRST_TIME_INDEX || position < end)
      return parseRefusal(
        text,
        mark,
        "only the last number may have a fraction, and only of hours, minutes or seconds",
      );
    const rest = fractionMillis(text, mark + 1, position - 1, PERIOD_UNITS[index].millis) * (isNegative ? -1 : 1);
    amounts.minutes += (rest / MILLIS_PER_MINUTE) | 0;
    amounts.seconds += ((rest % MILLIS_PER_MINUTE) / 1000) | 0;
    amounts.millis += (rest % 1000) | 0;
  }
  return amounts;
}

/**
 * Parses a period. `ownMillis` says how many milliseconds of the seconds go into the millis field. By default that is
 * the fraction of the seconds. It throws if an amount is too large.
 */
export function parsePeriod(value: unknown, ownMillis?: number): Amounts | Refusal {
  const amounts = readAmounts(value, "expected a period such as P1Y2M3DT4H5M6.5S");
  if (amounts instanceof Refusal) return amounts;
  if (ownMillis !== undefined) {
    amounts.seconds += (amounts.millis - ownMillis) / 1000;
    amounts.millis = ownMillis;
  }
  return checkAmounts(amounts);
}

/** Parses a duration, in which a day is 24 hours. It throws if the duration is too long. */
export function parseDuration(value: unknown): number | Refusal {
  const amounts = readAmounts(value, "expected a duration such as PT1H30M or PT90.5S");
  if (amounts instanceof Refusal) return amounts;
  if (amounts.years !== 0 || amounts.months !== 0) {
    return parseRefusal(value as string, 0, "months and years have no fixed length. Use Period.parse");
  }
  return checkDuration((amounts.weeks * 7 + amounts.days) * MILLIS_PER_DAY) + checkDuration(elapsedMillis(amounts));
}
