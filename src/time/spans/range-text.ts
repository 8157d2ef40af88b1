// Splits the text of an ISO 8601 interval or a PostgreSQL range into its start and its end.

import { parseRefusal, textOrRefusal } from "../../support/checks.js";
import { pad } from "../../support/digits.js";
import type { Refusal } from "../../support/refusal.js";

export interface RangeText {
  /** `first` and `second` are each a date with an optional time. In ISO text, one of them may be a period. */
  readonly first: string;
  readonly second: string;
  /** PostgreSQL's two brackets, which say whether each bound is inclusive. For ISO text it is `[)`. */
  readonly bounds: string;
}

export function isPeriodText(part: string): boolean {
  return /^[-+]?P/i.test(part);
}

/** Completes a shortened end. ISO 8601 lets the end omit leading parts that equal the start's: `2018-01-15/02-20`. */
function completeEnd(start: string, end: string): string {
  const [, date, startTime] = /^([-+]?[-\dW]*)([T ]\d)?/i.exec(start)!;
  const isBasic = /^\d{8}$/.test(date);
  // Four digits are a year, unless they form a valid time or a valid month and day.
  const time = isBasic ? /^T?(?:[01]\d|2[0-4])[0-5]\d(?:\d\d)?(?![\dTW]|-\d\d-)/i : /^(?:T\d|\d\d?:)/i;
  const lastParts = isBasic
    ? /^((?:0\d|1[0-2])?[0-3]\d)(?![-\dW])([T ]\d)?/i
    : /^(W?\d{1,3}(?:-\d\d?)?)(?![-\d])([T ]\d)?/i;
  if (startTime && time.test(end)) return `${date}T${end.replace(/^T/i, "")}`;
  const [, tail = "", endTime] = lastParts.exec(end) ?? [];
  const shared = date.slice(0, Math.max(0, date.length - tail.length));
  // If the start has a time, an end that is a single number is ambiguous: it could be an hour, a minute or a day.
  const isClear = !startTime || endTime !== undefined || tail.includes("-");
  return tail && isClear && (isBasic || /\d-$/.test(shared)) ? shared + end : end;
}

/** Converts the year of a PostgreSQL bound to ISO. PostgreSQL writes `BC` instead of a sign, and has no year 0. */
function isoOfBound(bound: string): string {
  const [, digits, rest, era] = /^(\d{4,})(-.*?)( BC)?$/.exec(bound) ?? [];
  if (!digits) return bound;
  const year = era ? 1 - +digits : +digits;
  return (year < 0 ? "" : "+") + pad(year, 6) + rest;
}

/** A bound without the white space and the quotes around it. */
function unquote(bound: string): string {
  const text = bound.trim();
  return text.slice(text.startsWith('"') ? 1 : 0, text.endsWith('"') ? -1 : undefined).trim();
}

/** Reads text that starts with a bracket, such as `["2027-01-15 09:00:00+01","2027-01-15 10:00:00+01")`. */
function readPostgresRange(text: string): RangeText | Refusal {
  const range = text.trim();
  const [open, close] = [range[0], range[range.length - 1]];
  const bounds = range.slice(1, -1).split(",").map(unquote);
  if (!"])".includes(close) || bounds.length !== 2 || bounds.some((bound) => bound.includes('"'))) {
    return parseRefusal(text, 0, "expected a range such as [start,end)");
  }
  const [first, second] = bounds;
  if (bounds.some((bound) => /^(?:[-+]?infinity)?$/i.test(bound))) {
    return parseRefusal(text, 0, "the range is unbounded. Select its lower() and upper(), which may be null");
  }
  return { first: isoOfBound(first), second: isoOfBound(second), bounds: open + close };
}

/** Splits text at each slash, except inside brackets, as in `[Europe/Paris]`. */
function splitAtSlashes(text: string): string[] {
  const parts: string[] = [];
  let [start, isInBrackets] = [0, false];
  for (let i = 0; i <= text.length; i++) {
    const char = text[i];
    if (char === "[" || char === "]") isInBrackets = char === "[";
    if (i < text.length && (char !== "/" || isInBrackets)) continue;
    parts.push(text.slice(start, i).trim());
    start = i + 1;
  }
  return parts;
}

export function splitRange(value: unknown): RangeText | Refusal {
  const text = textOrRefusal(value);
  if (typeof text !== "string") return text;
  if (/^\s*[[(]/.test(text)) return readPostgresRange(text);
  if (/^\s*empty\s*$/i.test(text)) {
    return parseRefusal(text, 0, "an empty range has no start or end. Test for it with isempty()");
  }
  const parts = splitAtSlashes(text);
  if (parts.length !== 2 || parts.every(isPeriodText)) {
    return parseRefusal(text, 0, "expected start/end, start/period or period/end");
  }
  const [first, second] = parts;
  return { first, second: parts.some(isPeriodText) ? second : completeEnd(first, second), bounds: "[)" };
}
