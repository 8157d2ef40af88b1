// ISO 8601 text for periods and durations.

import { AMOUNT_NAMES, amountAt, makeAmounts, SECONDS_INDEX, type Amounts } from "../chrono/period-amounts.js";
import { parseError, requireInt32, requireText } from "../support/checks.js";
import { clockMillis, pad } from "../support/digits.js";

const LETTERS = "YMWDHMS";
const FIRST_TIME_INDEX = 4;

export function printSeconds(millis: number): string {
  const size = Math.abs(millis);
  return (millis < 0 ? "-" : "") + Math.floor(size / 1000) + (size % 1000 === 0 ? "" : `.${pad(size % 1000, 3)}`);
}

/** A period of no time is written as 0 of the unit at `zeroIndex`. */
export function printPeriod(amounts: Amounts, zeroIndex: number): string {
  const values = [...LETTERS].map((_, i) =>
    i === SECONDS_INDEX ? amounts.seconds * 1000 + amounts.millis : amountAt(amounts, i),
  );
  const alwaysShown = values.some(Boolean) ? -1 : Math.min(zeroIndex < 0 ? SECONDS_INDEX : zeroIndex, SECONDS_INDEX);
  const parts = values.map((value, i) =>
    value !== 0 || i === alwaysShown ? (i === SECONDS_INDEX ? printSeconds(value) : value) + LETTERS[i] : "",
  );
  const time = parts.splice(FIRST_TIME_INDEX).join("");
  return `P${parts.join("")}${time && "T"}${time}`;
}

/** Seconds with a fraction, as milliseconds. */
function readSeconds(seconds: string, fraction = ""): number {
  const size = clockMillis("0", "0", seconds.replace(/^[-+]/, ""), fraction);
  return seconds.startsWith("-") ? 0 - size : size;
}

/** Checks that a match covers the whole text, and otherwise says where it stopped. */
function matchWhole(text: string, pattern: RegExp, example: string): (string | undefined)[] {
  const match = pattern.exec(text)!;
  if (match[1] && match[0].length === text.length) return match.slice(2);
  throw parseError(text, match[0].length, `expected ${example}`);
}

/** `ownMillis` says how much of the seconds belongs to the millis field. By default it is their fraction. */
export function parsePeriod(value: unknown, ownMillis?: number): Amounts {
  const parts = matchWhole(
    requireText(value),
    /^\s*(?:(P)(?:([-+]?\d+)Y)?(?:([-+]?\d+)M)?(?:([-+]?\d+)W)?(?:([-+]?\d+)D)?(?:T(?=[-+\d])(?:([-+]?\d+)H)?(?:([-+]?\d+)M)?(?:([-+]?\d+)(?:[.,](\d*))?S)?)?\s*)?/i,
    "a period such as P1Y2M3DT4H5M6.5S. A sign goes on each number, and only seconds have a fraction",
  );
  const millis = readSeconds(parts[SECONDS_INDEX] ?? "0", parts[SECONDS_INDEX + 1]);
  const rest = ownMillis ?? millis % 1000;
  const values = [...parts.slice(0, SECONDS_INDEX), (millis - rest) / 1000, rest];
  return makeAmounts((i) => requireInt32(Number(values[i] ?? 0), AMOUNT_NAMES[i]));
}

export function parseDuration(value: unknown): number {
  const [seconds, fraction] = matchWhole(
    requireText(value),
    /^\s*(?:(PT)([-+]?\d+)(?:[.,](\d*))?S\s*)?/i,
    "seconds such as PT90.5S. For other units, use Period.parse(text).toStandardDuration()",
  );
  return readSeconds(seconds!, fraction);
}
