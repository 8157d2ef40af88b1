// ISO 8601 text for periods and durations.

import { checkAmounts, elapsedMillis, PERIOD_UNITS, SECONDS_INDEX, type Amounts } from "../chrono/period-amounts.js";
import { parseError } from "../support/checks.js";
import { fractionMillis, pad } from "../support/digits.js";
import { checkDuration } from "../support/instants.js";
import { MILLIS_PER_DAY, MILLIS_PER_MINUTE, truncDiv } from "../support/math.js";
import type { Unfrozen } from "../support/value.js";
import { Scanner } from "./scanner.js";

const LETTERS = "YMWDHMS";
const FIRST_TIME_INDEX = 4;

export function printSeconds(millis: number): string {
  const size = Math.abs(millis);
  return (millis < 0 ? "-" : "") + Math.floor(size / 1000) + (size % 1000 === 0 ? "" : `.${pad(size % 1000, 3)}`);
}

/** A period of no time is written as 0 of the unit at `zeroIndex`. */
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

/** Reads the amounts, whatever their size. A fraction of the last unit is shared out among the smaller ones. */
function readAmounts(value: unknown, example: string): Unfrozen<Amounts> {
  const scanner: Scanner = new Scanner(value);
  const amounts = { years: 0, months: 0, weeks: 0, days: 0, hours: 0, minutes: 0, seconds: 0, millis: 0 };
  scanner.skipSpace();
  const leadingSign = scanner.sign() || 1;
  if (!scanner.takeLetter("p")) scanner.fail(example);

  // The units that may still come are those from `index` up to `limit`.
  for (let index = 0, limit = FIRST_TIME_INDEX; !scanner.isAtSpaceOrEnd(); index++) {
    if (limit === FIRST_TIME_INDEX && scanner.takeLetter("t")) {
      index = FIRST_TIME_INDEX;
      limit = LETTERS.length;
    }
    const sign = (scanner.sign() || 1) * leadingSign;
    const digits = scanner.countDigits();
    const whole = sign * scanner.number(digits) + 0;
    const hasMark = scanner.take(".") || scanner.take(",");
    const fractionStart = scanner.position;
    const fractionEnd = (scanner.position += hasMark ? scanner.countDigits() : 0);
    while (index < limit && (scanner.peek() & ~32) !== LETTERS.charCodeAt(index)) index++;
    if (index >= limit || digits + fractionEnd - fractionStart === 0) scanner.fail(example);
    if (hasMark && index < FIRST_TIME_INDEX)
      scanner.fail("only hours, minutes and seconds may have a fraction, since other units vary in length");
    scanner.position++;

    if (index === 0) amounts.years = whole;
    else if (index === 1) amounts.months = whole;
    else if (index === 2) amounts.weeks = whole;
    else if (index === 3) amounts.days = whole;
    else if (index === 4) amounts.hours = whole;
    else if (index === 5) amounts.minutes = whole;
    else amounts.seconds = whole;
    if (hasMark) {
      const rest = sign * fractionMillis(scanner.text, fractionStart, fractionEnd, PERIOD_UNITS[index].millis);
      amounts.minutes += truncDiv(rest, MILLIS_PER_MINUTE);
      amounts.seconds += truncDiv(rest % MILLIS_PER_MINUTE, 1000);
      amounts.millis += rest % 1000;
      break;
    }
  }
  scanner.skipSpace();
  if (scanner.position < scanner.text.length) scanner.fail(example);
  return amounts;
}

/** `ownMillis` says how much of the seconds belongs to the millis field. By default it is their fraction. */
export function parsePeriod(value: unknown, ownMillis?: number): Amounts {
  const amounts = readAmounts(
    value,
    "expected a period such as P1Y2M3DT4H5M6.5S, in which only the last number has a fraction",
  );
  if (ownMillis !== undefined) {
    amounts.seconds += (amounts.millis - ownMillis) / 1000;
    amounts.millis = ownMillis;
  }
  return checkAmounts(amounts);
}

/** A duration's day is 24 hours. */
export function parseDuration(value: unknown): number {
  const amounts = readAmounts(value, "expected a duration such as PT1H30M or PT90.5S");
  if (amounts.years !== 0 || amounts.months !== 0) {
    throw parseError(value as string, 0, "months and years have no fixed length. Use Period.parse");
  }
  return checkDuration((amounts.weeks * 7 + amounts.days) * MILLIS_PER_DAY) + checkDuration(elapsedMillis(amounts));
}
