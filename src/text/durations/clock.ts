// Prints and parses a duration in clock format, such as `37:30` or `-1d 13:30:05.250`.

import { describe, parseError, textOrRefusal } from "../../support/checks.js";
import { pad } from "../../support/digits.js";
import { MILLIS_PER_DAY, MILLIS_PER_HOUR, MILLIS_PER_MINUTE } from "../../support/math.js";
import type { Refusal } from "../../support/refusal.js";
import { standsAt } from "../loose-text.js";
import { piecesOf } from "../patterns/pattern.js";
import { Scanner } from "../scanner.js";

/** One number of a clock. */
interface ClockField {
  readonly name: string;
  readonly unitMillis: number;
  /** The length of the next larger unit in the pattern. It is `Infinity` for the largest unit, which is not capped. */
  readonly wrapMillis: number;
  /** The printer pads the number with zeros to this many digits. */
  readonly width: number;
  /** For a fraction of more than three digits, the number of digits after the milliseconds. */
  readonly zeros: number;
}

/** Numbers and fixed texts, in order. */
export type ClockPattern = readonly (ClockField | string)[];

const UNITS: Partial<Record<string, readonly [name: string, millis: number]>> = {
  d: ["days", MILLIS_PER_DAY],
  H: ["hours", MILLIS_PER_HOUR],
  m: ["minutes", MILLIS_PER_MINUTE],
  s: ["seconds", 1000],
  S: ["fraction", 1],
};

const ADVICE: Partial<Record<string, string>> = {
  h: "For hours, write H",
  D: "For days, write d",
  M: "Months have no fixed length. For minutes, write m",
};

/** How many digits the greatest value of a field has. */
function mostDigits({ unitMillis, wrapMillis, width }: ClockField): number {
  return wrapMillis === Infinity ? Infinity : Math.max(width, String(wrapMillis / unitMillis - 1).length);
}

export function readClockPattern(pattern: string): ClockPattern {
  const pieces = piecesOf(pattern);
  const sizeOf = ({ letter, source }: (typeof pieces)[number]): number =>
    letter === "S" ? 10 ** Math.max(0, 3 - source.length) : (UNITS[letter]?.[1] ?? 0);
  if (!pieces.some(({ letter }) => letter))
    throw parseError(pattern, 0, "expected one of the letters d, H, m, s and S");

  return pieces.map((piece, i) => {
    const { letter, source, position } = piece;
    if (!letter) return piece.text;
    const refuse = (reason: string): never => {
      throw parseError(pattern, position, reason);
    };
    const advice = ADVICE[letter] ?? "To print it, quote it";
    const [name] = UNITS[letter] ?? refuse(`${letter} is not one of d, H, m, s and S. ${advice}`);
    if (pieces.slice(0, i).some((earlier) => earlier.letter === letter)) refuse(`${letter} comes twice`);
    const unitMillis = sizeOf(piece);
    const wrapMillis = Math.min(...pieces.map(sizeOf).filter((size) => size > unitMillis));
    const zeros = letter === "S" ? Math.max(0, source.length - 3) : 0;
    const field = { name, unitMillis, wrapMillis, width: source.length - zeros, zeros };
    if (pieces[i - 1]?.letter && mostDigits(field) > field.width) {
      refuse(`the ${name} vary in width, so they cannot follow another number. Pad them, or put text between`);
    }
    return field;
  });
}

export function printClock(pattern: ClockPattern, millis: number): string {
  const size = Math.abs(millis);
  // A negative duration that is truncated to zero prints no sign.
  let sign = millis < 0 && pattern.some((part) => typeof part !== "string" && size >= part.unitMillis) ? "-" : "";
  let text = "";
  for (const part of pattern) {
    if (typeof part === "string") {
      text += part;
    } else {
      const rest = size < part.wrapMillis ? size : size % part.wrapMillis;
      text += sign + pad(Math.floor(rest / part.unitMillis), part.width) + "0".repeat(part.zeros);
      sign = "";
    }
  }
  return text;
}

/** The total digits of the numbers that directly follow the one at `index`, with no text between them. */
function digitsAfter(pattern: ClockPattern, index: number): number {
  const next = pattern[index + 1] as ClockField | string | undefined;
  return typeof next === "object" ? next.width + next.zeros + digitsAfter(pattern, index + 1) : 0;
}

/** Consumes a number, and returns its milliseconds. `room` is how many digits it must leave for the next numbers. */
function readField(scanner: Scanner, field: ClockField, room: number): number {
  const { name, unitMillis, wrapMillis, width, zeros } = field;
  const digits = Math.min(scanner.countDigits() - room, mostDigits(field) + zeros);
  const start = scanner.position;
  // A fraction may omit its trailing zeros. Any other number that is too short is ambiguous: 1:5 may be 1:05 or 1:50.
  const isFraction = wrapMillis === 1000;
  const least = wrapMillis === Infinity ? 1 + zeros : isFraction && room === 0 ? 1 : width + zeros;
  if (digits < least) return scanner.refuse(`expected ${least > 1 ? `${least} digits` : "a number"} for the ${name}`);

  scanner.position += digits;
  const number = scanner.text.slice(start, scanner.position);
  const value = isFraction ? +number.padEnd(width, "0").slice(0, width) : +number.slice(0, digits - zeros);
  if (value * unitMillis < wrapMillis) return value * unitMillis;
  scanner.position = start;
  return scanner.refuse(
    `the ${name} must be under ${wrapMillis / unitMillis}, not ${value}. Only the largest unit takes more`,
  );
}

/** Parses a duration and returns its milliseconds. The result may be too large to be a safe integer. */
export function parseClock(pattern: ClockPattern, source: unknown): number | Refusal {
  const text = textOrRefusal(source);
  if (typeof text !== "string") return text;
  const scanner = new Scanner(text);
  // White space around the text is ignored, unless the pattern itself starts with some.
  if (!/^\s/.test(typeof pattern[0] === "string" ? pattern[0] : "")) scanner.skipSpace();
  let [sign, size] = [0, 0];
  pattern.forEach((part, i) => {
    if (typeof part !== "string") {
      sign ||= scanner.sign() || 1;
      size += readField(scanner, part, digitsAfter(pattern, i));
    } else if (standsAt(text, scanner.position, part)) scanner.position += part.length;
    else scanner.refuse(`expected ${describe(part)}`);
  });
  scanner.skipSpace();
  if (scanner.position < text.length) scanner.refuse("expected the end of the text");
  return scanner.refusal ?? sign * size;
}
