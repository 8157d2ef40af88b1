// The rules of one zone as plain data, and the lookups on them.

import { dayOfWeek, yearOf } from "../calendar/calendar.js";
import { gregorianDate, gregorianEpochDay } from "../calendar/gregorian.js";
import { countUpTo, epochDayOf, MILLIS_PER_DAY } from "../support/math.js";

/** A zone's abbreviation and offsets between two transitions, such as `CEST` at +02:00. */
export interface ZonePhase {
  /** The abbreviation, such as `CEST`. It is `null` for a zone that is only an offset. */
  readonly nameKey: string | null;
  /** Milliseconds ahead of UTC. */
  readonly offset: number;
  /** The offset without daylight saving time, in milliseconds. */
  readonly standardOffset: number;
  /** Whether this is daylight saving time, which means that `offset` differs from `standardOffset`. */
  readonly isDst: boolean;
}

/** A leap second. Instants do not count leap seconds, so they never affect a result. */
export interface LeapSecond {
  /** The midnight (UTC) just after the leap second, in milliseconds since 1970. */
  readonly millis: number;
  /** 1 for a second inserted, -1 for one left out. */
  readonly change: number;
  /** The sum of all changes up to and including this one. */
  readonly total: number;
}

/**
 * A day in any year: the first `weekday` on or after a date, or the date itself when `weekday` is 0.
 * The day may run past either end of its month, so the last Sunday of March is Sunday on or after April -6.
 */
export interface YearlyDay {
  readonly month: number;
  readonly day: number;
  readonly weekday: number;
}

export interface YearlyChange extends YearlyDay {
  /** The time of the change, from midnight UTC of that day. It may be negative, or longer than a day. */
  readonly utcMillis: number;
  readonly phase: ZonePhase;
  /**
   * For a tail that does not repeat every year, the length of its cycle in years. A cycle starts in each year that is a
   * multiple of this, and the change is measured from that year.
   */
  readonly years?: number;
}

export interface ZoneRules {
  /** The instants of the transitions, ascending. */
  readonly times: readonly number[];
  /** The phase before the first transition, then the phase that each one starts. */
  readonly phases: readonly ZonePhase[];
  /** The yearly changes that repeat after the last transition, in order. It is empty if the clocks stop changing. */
  readonly tail: readonly YearlyChange[];
  readonly leapSeconds: readonly LeapSecond[];
}

export function makePhase(nameKey: string | null, offset: number, standardOffset: number): ZonePhase {
  return Object.freeze({
    nameKey,
    offset: offset | 0,
    standardOffset: standardOffset | 0,
    isDst: offset !== standardOffset,
  });
}

export function samePhase(a: ZonePhase, b: ZonePhase): boolean {
  return a.offset === b.offset && a.standardOffset === b.standardOffset && a.nameKey === b.nameKey;
}

export function midnightIn(year: number, { month, day, weekday }: YearlyDay): number {
  const epochDay = gregorianEpochDay(year, month, day);
  return (weekday === 0 ? epochDay : epochDay + ((weekday - dayOfWeek(epochDay) + 7) % 7)) * MILLIS_PER_DAY;
}

export function isoYearAt(millis: number): number {
  return yearOf(gregorianDate(epochDayOf(millis)));
}

/** A tail's changes are numbered from the first one of year 0. */
function tailChange(tail: readonly YearlyChange[], number: number): YearlyChange {
  return tail[number - Math.floor(number / tail.length) * tail.length];
}

function tailTime(tail: readonly YearlyChange[], number: number): number {
  const change = tailChange(tail, number);
  return midnightIn(Math.floor(number / tail.length) * (change.years ?? 1), change) + change.utcMillis;
}

/** The number of the last change at or before an instant. */
function tailNumber(tail: readonly YearlyChange[], millis: number): number {
  // A change can fall some days before the year that it belongs to.
  let number = (Math.floor(isoYearAt(millis + 16 * MILLIS_PER_DAY) / (tail[0].years ?? 1)) + 1) * tail.length - 1;
  for (let step = tail.length >> 2; step > 1; step >>= 1) while (tailTime(tail, number - step) > millis) number -= step;
  while (tailTime(tail, number) > millis) number--;
  return number;
}

function isInTail({ times, tail }: ZoneRules, millis: number): boolean {
  return tail.length > 0 && (times.length === 0 || millis >= times[times.length - 1]);
}

export function tailPhaseAt(tail: readonly YearlyChange[], millis: number): ZonePhase {
  return tailChange(tail, tailNumber(tail, millis)).phase;
}

export function tailChangeAfter(tail: readonly YearlyChange[], millis: number): number {
  return tailTime(tail, tailNumber(tail, millis) + 1);
}

export function phaseAt(rules: ZoneRules, millis: number): ZonePhase {
  return isInTail(rules, millis) ? tailPhaseAt(rules.tail, millis) : rules.phases[countUpTo(rules.times, millis)];
}

/** The offset from one instant to another, or `undefined` if there is a transition between them. */
export function offsetThroughout(rules: ZoneRules, start: number, end: number): number | undefined {
  if (!isInTail(rules, start)) return transitionAfter(rules, start) > end ? phaseAt(rules, start).offset : undefined;
  const number = tailNumber(rules.tail, end);
  return tailTime(rules.tail, number) <= start ? tailChange(rules.tail, number).phase.offset : undefined;
}

/** The first transition after an instant, or `Infinity`. */
export function transitionAfter(rules: ZoneRules, millis: number): number {
  if (isInTail(rules, millis)) return tailChangeAfter(rules.tail, millis);
  const count = countUpTo(rules.times, millis);
  return count < rules.times.length ? rules.times[count] : Infinity;
}

/** The last transition at or before an instant, or `-Infinity`. */
export function transitionUpTo(rules: ZoneRules, millis: number): number {
  if (isInTail(rules, millis)) return tailTime(rules.tail, tailNumber(rules.tail, millis));
  const count = countUpTo(rules.times, millis);
  return count > 0 ? rules.times[count - 1] : -Infinity;
}
