// Parses the dates of email (RFC 5322, sections 3.3 and 4.3) and of HTTP (RFC 9110, section 5.6.7). Servers and feeds
// mix the two, so one grammar accepts both. It also accepts their common mistakes if those are unambiguous. Names are
// English.

import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import {
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  HOUR_OF_DAY,
  MILLIS_OF_SECOND,
  MINUTE_OF_HOUR,
  MONTH_OF_YEAR,
  SECOND_OF_MINUTE,
  YEAR,
  type FieldRule,
} from "../../chrono/field-rules.js";
import { DEFAULT_LOCALE } from "../../support/locales.js";
import { UTC } from "../../zone/date-time-zone.js";
import { DOT } from "../characters.js";
import { isLetter, skipSpaces } from "../loose-text.js";
import { nameTableFor } from "../patterns/name-steps.js";
import { digitsUpTo, MOST_YEAR_DIGITS, yearNear } from "../patterns/number-steps.js";
import type { ParseState, Step } from "../patterns/parse-state.js";
import { takeZoneName } from "../patterns/zone-names.js";
import { takeFixedOffset, takeOffset } from "../patterns/zone-steps.js";
import type { Protocol } from "./print.js";

/**
 * In email, two-digit years mean 1950 to 2049. HTTP's own rule depends on the current date, so this uses the rule for
 * cookies instead: 1970 to 2069.
 */
const PIVOTS = { mail: 2000, HTTP: 2020 };

/**
 * Skips spaces, line breaks and comments, which may be nested. It leaves an unclosed comment, so that parsing fails.
 */
function skipSpace(state: ParseState): true {
  const { text } = state;
  state.position = skipSpaces(text, state.position);
  for (let position = state.position, depth = 0; position < text.length; position++) {
    const char = text[position];
    if (char === "(") depth++;
    else if (depth === 0) break;
    else if (char === "\\") position++;
    else if (char === ")" && --depth === 0) position = (state.position = skipSpaces(text, position + 1)) - 1;
  }
  return true;
}

function skipMark(state: ParseState, char: string): true {
  return !state.take(char) || skipSpace(state);
}

function readNumber(state: ParseState, rule: FieldRule, leastDigits: number): boolean {
  const start = state.position;
  const digits = digitsUpTo(state, 3);
  if (digits < leastDigits || digits > 2) return state.miss(`two digits for ${rule.name}`);
  const value = state.number(digits);
  // Both protocols allow a leap second.
  return state.save(rule, value === 60 && rule === SECOND_OF_MINUTE ? 59 : value, start) && skipSpace(state);
}

/** `14:23`, `14:23:12` or `14:23:12.5` */
function readTime(state: ParseState): boolean {
  if (!readNumber(state, HOUR_OF_DAY, 1)) return false;
  if (!state.take(":")) return state.miss('":"');
  if (!skipSpace(state) || !readNumber(state, MINUTE_OF_HOUR, 2)) return false;
  if (!state.take(":")) return true;
  if (!skipSpace(state) || !readNumber(state, SECOND_OF_MINUTE, 2)) return false;
  const start = state.position;
  if (state.peek() === DOT && state.countDigits(1) > 0) state.save(MILLIS_OF_SECOND, state.fraction(1000), start);
  return skipSpace(state);
}

/**
 * Skips a zone name after an offset, as in `+0300 MSK`. The name must end the text, because otherwise it could belong
 * to the next part of a format.
 */
function skipNameAfterOffset(state: ParseState): true {
  const start = state.position;
  while (isLetter(state.peek())) state.position++;
  const isName = state.position > start && /^(?![ap]m$)[a-z]{1,6}$/i.test(state.text.slice(start, state.position));
  if (!isName || !skipSpace(state) || state.position < state.text.length) state.position = start;
  return true;
}

/** Consumes `+0300`, `+03:00`, `+0300 MSK`, `MSK`, `GMT+0300` or `GMT+3`. If there is no zone, it consumes nothing. */
function takeZone(state: ParseState): boolean {
  state.namedAt = state.position;
  const named = isLetter(state.peek()) ? takeZoneName(state, UTC) : undefined;
  if (named) skipSpace(state);
  // Allow a one-digit hour only after a name for UTC. In MSK+3, the 3 could count from UTC or from that zone.
  const offset = takeFixedOffset(state) ?? takeOffset(state, named?.zone === UTC ? "always" : "never");
  if (offset === undefined) return (state.named = named) !== undefined;
  state.offset = offset;
  return skipSpace(state) && skipNameAfterOffset(state);
}

function readZone(state: ParseState): boolean {
  // RFC 822 gave the military zones the wrong signs, so RFC 5322 reads them all as UTC.
  if (isLetter(state.peek()) && !isLetter(state.peek(1)) && !/j/i.test(state.text[state.position])) {
    state.position++;
    state.offset = 0;
    return skipSpace(state);
  }
  return takeZone(state) || state.miss("an offset such as +0530, or a zone name such as GMT");
}

/** The parser for a protocol's dates. Each function that reads a part also skips the space after it. */
export function protocolStep(protocol: Protocol): Step {
  const weekdays = nameTableFor(ISO_CALENDAR, DAY_OF_WEEK, DEFAULT_LOCALE)!;
  const months = nameTableFor(ISO_CALENDAR, MONTH_OF_YEAR, DEFAULT_LOCALE)!;
  const isHttp = protocol === "HTTP";

  const takeWeekday = (state: ParseState): boolean => {
    const start = state.position;
    const weekday = weekdays.take(state, "whole");
    if (weekday === undefined) return false;
    // HTTP does not check the weekday. Servers often put a fixed one in Expires, and browsers ignore it.
    if (!isHttp) state.save(DAY_OF_WEEK, weekday, start);
    return skipMark(state, ".") && skipSpace(state) && skipMark(state, ",");
  };

  const readMonth = (state: ParseState): boolean => {
    const start = state.position;
    const month = months.take(state, "whole");
    if (month === undefined) return state.miss("an English name for monthOfYear");
    return state.save(MONTH_OF_YEAR, month, start) && skipMark(state, ".") && skipSpace(state);
  };

  const readYear = (state: ParseState): boolean => {
    const start = state.position;
    const digits = digitsUpTo(state, MOST_YEAR_DIGITS);
    if (digits < 2 || (isHttp && digits !== 2 && digits !== 4)) return state.miss("four digits for year");
    let year = state.number(digits);
    if (digits === 2) year = yearNear(state.pivotYear ?? PIVOTS[protocol], year);
    if (digits === 3) year += 1900;
    return state.save(YEAR, year, start) && skipSpace(state);
  };

  const readFromYear = (state: ParseState): boolean =>
    readYear(state) && skipMark(state, ",") && readTime(state) && readZone(state);

  /** `1 Nov 2016 14:23:12 +0100` or `01-Nov-16 13:23:12 GMT` */
  const readDayFirst = (state: ParseState): boolean =>
    readNumber(state, DAY_OF_MONTH, 1) &&
    skipMark(state, "-") &&
    readMonth(state) &&
    skipMark(state, "-") &&
    readFromYear(state);

  /** `Nov 01 2016 14:23:12 GMT+0100`, as `Date` writes it, or `Nov  1 13:23:12 [GMT] 2016`, as C does. */
  const readMonthFirst = (state: ParseState): boolean => {
    if (!readMonth(state) || !readNumber(state, DAY_OF_MONTH, 1) || !skipMark(state, ",")) return false;
    if (state.countDigits() > 2) return readFromYear(state);
    if (!readTime(state)) return false;
    if (takeZone(state)) return readYear(state);
    if (!readYear(state)) return false;
    if (!isHttp) return readZone(state);
    if (!takeZone(state)) state.offset = 0;
    return true;
  };

  return (state) => {
    state.calendar = ISO_CALENDAR;
    skipSpace(state);
    if (isLetter(state.peek()) && !takeWeekday(state)) state.miss("an English name for dayOfWeek");
    return isLetter(state.peek()) ? readMonthFirst(state) : readDayFirst(state);
  };
}
