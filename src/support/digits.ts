import { MILLIS_PER_HOUR, MILLIS_PER_MINUTE } from "./math.js";

const CLOCK_UNITS = [MILLIS_PER_HOUR, MILLIS_PER_MINUTE, 1000, 1];

/** Writes a number with leading zeros, which go after a minus sign. */
export function pad(value: number, digits: number): string {
  if (value < 0) return `-${pad(-value, digits)}`;
  // Several times as fast as padStart.
  let text = `${value}`;
  while (text.length < digits) text = `0${text}`;
  return text;
}

/**
 * Writes milliseconds as hours, minutes, seconds and milliseconds. It always writes `minParts` parts. It writes more
 * parts, up to `maxParts`, only while the remainder is not zero.
 */
export function formatClock(millis: number, separator = ":", minParts = 2, maxParts = 4): string {
  let text = "";
  let rest = millis;
  for (let part = 0; part < maxParts && (part < minParts || rest !== 0); part++) {
    const count = Math.floor(rest / CLOCK_UNITS[part]);
    if (part > 0) text += part === 3 && separator ? "." : separator;
    text += pad(count, part === 3 ? 3 : 2);
    rest -= count * CLOCK_UNITS[part];
  }
  return text;
}

/** Writes an offset such as `+05:30` or `-00:25:21`. */
export function formatOffset(offsetMillis: number, separator?: string, minParts?: number, maxParts?: number): string {
  return (offsetMillis < 0 ? "-" : "+") + formatClock(Math.abs(offsetMillis), separator, minParts, maxParts);
}

/** Adds up the parts of a clock reading, as a regular expression captured them. */
export function clockMillis(hours: string, minutes = "0", seconds = "0", fraction = ""): number {
  return ((+hours * 60 + +minutes) * 60 + +seconds) * 1000 + +fraction.padEnd(3, "0").slice(0, 3);
}

/** The digit at a position, or -1. */
export function digitAt(text: string, position: number): number {
  const digit = position < text.length ? text.charCodeAt(position) - 48 : -1;
  return digit >= 0 && digit <= 9 ? digit : -1;
}

/**
 * Converts a decimal fraction of a unit to whole milliseconds. It works from the last digit, so that the result is
 * exact for any number of digits.
 */
export function fractionMillis(text: string, start: number, end: number, unitMillis: number): number {
  let carry = 0;
  for (let i = end - 1; i >= start; i--) carry = Math.floor((digitAt(text, i) * unitMillis + carry) / 10);
  return carry;
}
