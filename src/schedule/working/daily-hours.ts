// The working hours of one day on the wall clock, and their text, such as `09:00/17:00`.

import { parseError, requireText } from "../../support/checks.js";
import { clockMillis, formatClock } from "../../support/digits.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import { readList } from "./arguments.js";

/** The time from a start up to, but not including, an end. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * The periods that start on one day, in milliseconds from its midnight. They are in order and do not touch. The last may
 * end on the next day.
 */
export type DailyHours = readonly Span[];

/** Sorts spans, and joins those that overlap or touch. */
function joinSpans(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const span of spans.slice().sort((a, b) => a.start - b.start)) {
    const last = joined[joined.length - 1] as Span | undefined;
    if (!last || last.end < span.start) joined.push(span);
    else joined[joined.length - 1] = { start: last.start, end: Math.max(last.end, span.end) };
  }
  return joined;
}

function readTime(text: string, from: number, to: number): number {
  const match = /^(\d\d?):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3}))?)?$/.exec(text.slice(from, to).trim());
  const millis = match ? clockMillis(match[1], match[2], match[3], match[4]) : Infinity;
  if (millis > MILLIS_PER_DAY) throw parseError(text, from, "expected a time from 00:00 to 24:00, such as 09:30");
  return millis;
}

function readPeriod(period: unknown): Span {
  const text = requireText(period, "period");
  // Word processors turn the hyphen into an en dash.
  const separator = text.search(/[-/\u2013]/);
  if (separator < 0) throw parseError(text, 0, "expected two times, as in 09:00-17:00 or 09:00/17:00");
  const [start, end] = [readTime(text, 0, separator), readTime(text, separator + 1, text.length)];
  if (start === MILLIS_PER_DAY)
    throw parseError(text, 0, "a period cannot start at 24:00, so start it at 00:00 on the next day");
  return { start, end: end > start ? end : end + MILLIS_PER_DAY };
}

export function readDailyHours(periods: unknown, name: string): DailyHours {
  const spans = readList(periods, name, 'an array such as ["09:00/17:00"]').map(readPeriod);
  return Object.freeze(joinSpans(spans).map((span) => Object.freeze(span)));
}

function printSpan({ start, end }: Span): string[] {
  const endTime = end > MILLIS_PER_DAY ? end - MILLIS_PER_DAY : end;
  const text = `${formatClock(start)}/${formatClock(endTime)}`;
  // The text of one period holds at most 24 hours. Joined periods can be longer, and are then written as two.
  return end - start > MILLIS_PER_DAY ? [text, `${formatClock(endTime)}/${formatClock(endTime)}`] : [text];
}

export function printDailyHours(hours: DailyHours): string[] {
  return hours.flatMap(printSpan);
}

/** How far a day's last period runs into the next day. */
function overhang(hours: DailyHours): number {
  return hours.length === 0 ? 0 : hours[hours.length - 1].end - MILLIS_PER_DAY;
}

/** The open times from one midnight to the next: what is left of the day before, and the day's own hours up to 24:00. */
export function betweenMidnights(dayBefore: DailyHours, day: DailyHours): DailyHours {
  const own = overhang(day) > 0 ? day.map(({ start, end }) => ({ start, end: Math.min(end, MILLIS_PER_DAY) })) : day;
  return overhang(dayBefore) > 0 ? joinSpans([{ start: 0, end: overhang(dayBefore) }, ...own]) : own;
}
