// Reading the numbers of a format.

import {
  CENTURY_OF_ERA,
  MILLIS_OF_SECOND,
  WEEKYEAR,
  YEAR,
  YEAR_OF_CENTURY,
  YEAR_OF_ERA,
  type FieldRule,
} from "../../chrono/field-rules.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import { MILLIS } from "../../chrono/units.js";
import { digitAt, fractionMillis } from "../../support/digits.js";
import { ordinalSuffix } from "../../support/english.js";
import { floorMod } from "../../support/math.js";
import { QUARTER_OF_YEAR } from "./assemble-fields.js";

import { SPACE, ZERO } from "../characters.js";
import type { ParseToken } from "./parser.js";
import type { ParseState, Step } from "./parse-state.js";
import type { FractionToken, NumberToken, TwoDigitYearToken } from "./tokens.js";

export const MOST_YEAR_DIGITS = 9;

/**
 * 1996-07-01, so two-digit years are 1946 to 2045. Joda-Time moves its pivot with the current date. This one is fixed,
 * so that results never depend on the current date.
 */
const PIVOT_MILLIS = 836_179_200_000;

export function isNumeric(token: ParseToken | undefined): token is NumberToken | TwoDigitYearToken | FractionToken {
  return token?.kind === "number" || token?.kind === "two-digit-year" || token?.kind === "fraction";
}

function isYear(rule: FieldRule): boolean {
  return rule === YEAR || rule === YEAR_OF_ERA || rule === WEEKYEAR;
}

/** How many digits a field's greatest value has. */
function usualDigits(rule: FieldRule): number {
  return rule === CENTURY_OF_ERA ? 2 : String(rule.bounds(ISO_CALENDAR)[1]).length;
}

function ruleOf(token: NumberToken): FieldRule {
  return token.isQuarter ? QUARTER_OF_YEAR : token.rule;
}

/** The digits that a token always prints, or 0 when they vary. */
export function fixedWidth(token: ParseToken | undefined): number {
  if (!isNumeric(token)) return 0;
  if (token.kind === "two-digit-year") return 2;
  if (token.kind === "fraction") return token.minDigits === token.maxDigits ? token.minDigits : 0;
  return token.minDigits > 1 || (token.maxDigits ?? usualDigits(ruleOf(token))) === 1 ? token.minDigits : 0;
}

/** The digits that a number must leave for the fixed-width ones after it. */
function roomAfter(tokens: readonly ParseToken[], index: number): number {
  const isPadded = fixedWidth(tokens[index]) > 0;
  // In a run of numbers, only the first may lack its leading zero. If the others could too, truncated text would be
  // misread.
  if (isPadded && isNumeric(tokens[index - 1])) return 0;
  let room = 0;
  for (let i = index + 1; fixedWidth(tokens[i]) > 0; i++) {
    // A fraction is more likely to be short than a padded number is.
    if (isPadded && tokens[i].kind === "fraction") break;
    room += fixedWidth(tokens[i]);
  }
  return room;
}

/** How many digits follow, up to a limit. */
export function digitsUpTo({ text, position }: ParseState, limit: number): number {
  const end = Math.min(position + limit, text.length);
  let next = position;
  while (next < end && (text.charCodeAt(next) - ZERO) >>> 0 <= 9) next++;
  return next - position;
}

/** The maximum digits of a number in a pattern. A year takes all the digits, unless a following number needs them. */
function mostInPattern(token: NumberToken, next: ParseToken | undefined): number {
  if (!isYear(token.rule)) return Math.max(token.minDigits, usualDigits(ruleOf(token)));
  const isOpen = !isNumeric(next) || (token.minDigits === 1 && fixedWidth(next) > 0);
  return Math.max(token.minDigits, isOpen ? MOST_YEAR_DIGITS : 0);
}

export function numberStep(token: NumberToken, tokens: readonly ParseToken[] = [token], index = 0): Step {
  const { minDigits, isFixed } = token;
  const rule = ruleOf(token);

  const isInPattern = token.maxDigits === undefined;
  const isSigned = token.isSigned ?? (rule === YEAR || rule === WEEKYEAR || rule === CENTURY_OF_ERA);
  const most = token.maxDigits ?? mostInPattern(token, tokens[index + 1]);
  const isFullYear = isYear(rule) && (isInPattern || minDigits > 2);
  const least = isFixed ? minDigits : isFullYear ? 3 : 1;
  const leastToLeaveRoom = Math.max(isFixed || isYear(rule) ? minDigits : 1, 1);
  const room = leastToLeaveRoom < most ? roomAfter(tokens, index) : 0;
  // A space may pad the first number. For a later number, the space before it in the pattern consumes the padding.
  const mayBePadded = isInPattern && index === 0 && most === 2;
  const expected =
    isFullYear && !isFixed
      ? `the ${rule.name} in full (for two digits, the pattern is ${rule === WEEKYEAR ? "xx" : "yy"})`
      : `${isFixed ? `${minDigits} digits` : "a number"} for ${rule.name}`;

  return (state) => {
    const { text, position: start } = state;
    const sign = isSigned && digitAt(text, start) < 0 ? state.sign() : 0;
    let limit = most;
    if (mayBePadded && state.peek() === SPACE) {
      state.position++;
      limit = 1;
    } else if (room > 0) {
      const spare = digitsUpTo(state, most + room) - room;
      if (spare >= leastToLeaveRoom) limit = spare;
    }
    const first = state.position;
    const end = Math.min(first + limit, text.length);
    let position = first;
    let value = 0;
    for (; position < end; position++) {
      const digit = text.charCodeAt(position) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (position - first < least) return state.miss(expected, start);
    state.position = position;
    return state.save(rule, sign < 0 ? 0 - value : value, start);
  };
}

/** The year with these last two digits, from 50 years before the pivot to 49 after it. */
export function yearNear(pivot: number, lastDigits: number): number {
  return pivot - 50 + floorMod(lastDigits - pivot + 50, 100);
}

export function twoDigitYearStep(token: TwoDigitYearToken, next: ParseToken | undefined): Step {
  const { rule, pivot, isLenient = !isNumeric(next), takesOneDigit } = token;

  const expected = `two digits for ${rule.name}`;
  const isoPivot = YEAR.get(ISO_CALENDAR, PIVOT_MILLIS);
  return (state) => {
    const { position: start, calendar } = state;
    const sign = isLenient ? state.sign() : 0;
    const digits = digitsUpTo(state, isLenient ? MOST_YEAR_DIGITS : 2);
    if (digits < (isLenient ? 1 : 2)) return state.miss(expected, start);
    const value = state.number(digits);
    if (sign !== 0 || digits > 2 || (digits === 1 && !takesOneDigit)) {
      return state.save(rule, sign < 0 ? 0 - value : value, start);
    }
    if (rule === YEAR && state.fields.some((field) => field.rule === CENTURY_OF_ERA))
      return state.save(YEAR_OF_CENTURY, value, start);
    const middle =
      state.pivotYear ?? pivot ?? (calendar === ISO_CALENDAR ? isoPivot : YEAR.get(calendar, PIVOT_MILLIS));
    return state.save(rule, yearNear(middle, value), start);
  };
}

/** Reads an ordinal suffix. A wrong suffix fails, because 2st is more likely a typo for 21st than for 2nd. */
export function readOrdinal(state: ParseState): boolean {
  const suffix = ordinalSuffix(Math.abs(state.fields[state.fields.length - 1].value));
  const start = state.position;
  return (state.takeLetter(suffix[0]) && state.takeLetter(suffix[1])) || state.miss(`"${suffix}"`, start);
}

/** A field for the milliseconds within one unit of another field, such as the fraction of an hour. */
function fractionRule({ unit }: FieldRule): FieldRule {
  if (unit.millis === 1000) return MILLIS_OF_SECOND;
  return {
    name: "fraction",
    unit: MILLIS,
    range: unit,
    get: (_, local) => floorMod(local, unit.millis),
    set: (_, local, value) => local - floorMod(local, unit.millis) + value,
    bounds: () => [0, unit.millis - 1],
  };
}

export function fractionStep({ rule: whole, maxDigits }: FractionToken): Step {
  const rule = fractionRule(whole);
  const unitMillis = whole.unit.millis;
  return (state) => {
    const start = state.position;
    const digits = digitsUpTo(state, maxDigits);
    if (digits === 0) return state.miss("the digits of a fraction");

    state.position += digits;
    return state.save(rule, fractionMillis(state.text, start, state.position, unitMillis), start);
  };
}
