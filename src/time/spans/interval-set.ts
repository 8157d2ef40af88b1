import { isIterableObject, parseError, typeError } from "../../support/checks.js";
import { UnsupportedOperationError } from "../../support/errors.js";
import type { InstantLike } from "../../support/instants.js";
import { INTERVAL_SET_MARK, isForeignTwin } from "../../support/other-copies.js";
import { nullIfRefused } from "../../support/refusal.js";
import { Value } from "../../support/value.js";
import { Duration } from "../amounts/duration.js";
import { isFloatingValue, millisBeside } from "../arguments/read-instant.js";
import { moveTo } from "../fields/operations.js";
import type { DateTime } from "../instants/date-time.js";
import { instantOf, Interval, isInterval, placeBeside, toInterval } from "./interval.js";

/** An `IntervalSet`, one `Interval`, or an iterable of intervals. */
export type IntervalsLike = Interval | Iterable<Interval>;

/** A copy of an interval with another start and end. Returns the same object if they are unchanged. */
function cutTo(interval: Interval, start: number, end: number): Interval {
  if (start === interval.start.millis && end === interval.end.millis) return interval;
  return new Interval(moveTo(interval.start, start), moveTo(interval.end, end));
}

/** Merges intervals that overlap or touch. The list must be sorted by start. */
function merge(sorted: readonly Interval[]): Interval[] {
  const merged: Interval[] = [];
  for (let i = 0; i < sorted.length;) {
    const first = sorted[i];
    let end = first.end.millis;
    while (++i < sorted.length && sorted[i].start.millis <= end) end = Math.max(end, sorted[i].end.millis);
    merged.push(cutTo(first, first.start.millis, end));
  }
  return merged;
}

function byStart(a: Interval, b: Interval): number {
  return a.start.millis - b.start.millis;
}

/** A sorted, merged list without empty intervals. */
function tidy(intervals: readonly Interval[]): Interval[] {
  return merge(intervals.filter(({ start, end }) => start.millis < end.millis).sort(byStart));
}

function isFloating({ start }: Interval): boolean {
  return start.zone.isFloating();
}

function isMixed(intervals: readonly Interval[]): boolean {
  return intervals.some(isFloating) && !intervals.every(isFloating);
}

/** The start of the first interval, whose zone a floating value is put in. It throws if there are several zones. */
function startInOnlyZone(intervals: readonly Interval[]): DateTime {
  const { start } = intervals[0];
  const other = intervals.find((each) => !each.start.zone.equals(start.zone));
  if (!other) return start;
  throw new UnsupportedOperationError(
    `A floating value could be in ${start.zone.getID()} or in ${other.start.zone.getID()}, as the intervals use both. ` +
      "Put it in a zone first, with new Interval(interval, zone) or withZone(zone).",
  );
}

/** Puts the floating intervals of a list in the zone of `instant`. */
function placeAll(intervals: readonly Interval[], instant: unknown): Interval[] {
  return tidy(intervals.map((interval) => placeBeside(interval, instant)));
}

/** A list from `readIntervals` is all floating or all zoned, so its first interval decides. */
function isFloatingList(intervals: readonly Interval[]): boolean {
  return intervals.length > 0 && isFloating(intervals[0]);
}

/** If `ours` floats and `theirs` does not, this puts it in their zone. */
function listBeside(ours: readonly Interval[], theirs: readonly Interval[]): readonly Interval[] {
  const mustMove = isFloatingList(ours) && theirs.length > 0 && !isFloatingList(theirs);
  return mustMove ? placeAll(ours, startInOnlyZone(theirs)) : ours;
}

/** The intervals of a set and of an argument, in a form in which their milliseconds can be compared. */
function operands(set: IntervalSet, other: unknown): [ours: readonly Interval[], theirs: readonly Interval[]] {
  const [ours, theirs] = [readIntervals(set), readIntervals(other)];
  return [listBeside(ours, theirs), listBeside(theirs, ours)];
}

/** Reads an `IntervalsLike` as a tidy list. */
function readIntervals(source: unknown): readonly Interval[] {
  if (source instanceof IntervalSet && !source.isMixed) return source.intervals;
  const list: unknown = isInterval(source) ? [source] : source;
  if (!isIterableObject(list)) {
    throw typeError("The intervals", "an IntervalSet, an Interval or an array of them", source);
  }
  const intervals = Array.from(list).map(toInterval);
  if (!isMixed(intervals)) return tidy(intervals);
  return placeAll(intervals, startInOnlyZone(intervals.filter((interval) => !isFloating(interval))));
}

/** The parts of `ours` that are inside `theirs`, or outside it. */
function clip(ours: readonly Interval[], theirs: readonly Interval[], side: "inside" | "outside"): Interval[] {
  const parts: Interval[] = [];
  let first = 0;
  for (const interval of ours) {
    const end = interval.end.millis;
    let cursor = interval.start.millis;
    const keep = (from: number, to: number): unknown => from < to && parts.push(cutTo(interval, from, to));
    while (first < theirs.length && theirs[first].end.millis <= cursor) first++;
    for (let i = first; i < theirs.length && theirs[i].start.millis < end; i++) {
      const [from, to] = [Math.max(cursor, theirs[i].start.millis), Math.min(end, theirs[i].end.millis)];
      if (side === "inside") keep(from, to);
      else keep(cursor, from);
      cursor = to;
    }
    if (side === "outside") keep(cursor, end);
  }
  return parts;
}

/** Whether a single interval contains the instant `start` and all the time from there up to `end`. */
function covers(intervals: readonly Interval[], start: number, end: number): boolean {
  let [low, high] = [0, intervals.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (intervals[middle].start.millis <= start) low = middle + 1;
    else high = middle;
  }
  return low > 0 && start < intervals[low - 1].end.millis && end <= intervals[low - 1].end.millis;
}

/** Splits a PostgreSQL multirange into its ranges, or parses JSON text. Returns `undefined` for other text. */
function listIn(text: string): unknown {
  const trimmed = text.trim();
  if (trimmed.startsWith("{") && trimmed.endsWith("}")) {
    const ranges = trimmed.slice(1, -1).trim();
    return ranges === "" ? [] : ranges.replace(/([\])])\s*,/g, "$1\0").split("\0");
  }
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * A set of intervals, such as free or busy time. The intervals are sorted, and those that overlap or touch are merged.
 * Each one keeps the zone and calendar of the interval that it came from. A merged interval uses those of the earliest.
 * A floating interval that meets zoned ones is first put in their zone. That throws if they have more than one zone.
 * @example
 * ```ts
 * const day = IntervalSet.of(new Interval("2024-07-01T09:00/17:00", "UTC"));
 * const free = day.minus(new Interval("2024-07-01T12:00/13:00", "UTC"));
 * Array.from(free, (slot) => slot.toString("HH:mm")); // => 09:00/12:00,13:00/17:00
 * ```
 * @category Spans
 */
export class IntervalSet extends Value implements Iterable<Interval> {
  /** @internal */
  declare readonly intervals: readonly Interval[];
  /** @internal Whether it has both floating and zoned intervals. Only a stored set can, as `parse` changes nothing. */
  declare readonly isMixed: boolean;
  /** @internal An impossible day of the month, so that `moment(value)` is invalid. Without it, Moment gives today. */
  readonly DATE = 0;

  private constructor(intervals: readonly Interval[], isMixed = false) {
    super();
    this.isMixed = isMixed;
    this.intervals = Object.freeze(intervals);
    Object.freeze(this);
  }

  /** The time that is in any of the intervals, which may overlap and be in any order. */
  static of(intervals: IntervalsLike): IntervalSet {
    return new IntervalSet(readIntervals(intervals));
  }

  /** Reads the array that `toJSON` returns, that array as JSON text, or the text of a PostgreSQL `tstzmultirange`. */
  static parse(stored: readonly string[] | string): IntervalSet {
    const texts = typeof stored === "string" ? listIn(stored) : stored;
    if (Array.isArray(texts) && texts.every((text) => typeof text === "string")) {
      const intervals = texts.map((text) => Interval.parse(text));
      const isStoredForm = intervals.every(
        ({ start, end }, i) => start.millis < end.millis && (i === 0 || intervals[i - 1].end.millis < start.millis),
      );
      return isStoredForm ? new IntervalSet(intervals, isMixed(intervals)) : IntervalSet.of(intervals);
    }
    if (typeof stored !== "string")
      throw typeError("A stored IntervalSet", "an array of strings, or its JSON text", stored);
    throw parseError(stored, 0, "expected a JSON array of intervals as text, or a multirange");
  }

  /**
   * Reads the output of `toJSON` or a PostgreSQL `tstzmultirange`. Returns `null` where `parse` would throw because of
   * invalid data.
   */
  static tryParse(stored: readonly string[] | string): IntervalSet | null {
    return nullIfRefused(() => IntervalSet.parse(stored));
  }

  /** The time that is in this set, in the other, or in both. */
  union(other: IntervalsLike): IntervalSet {
    const [ours, theirs] = operands(this, other);
    return new IntervalSet(merge(ours.concat(theirs).sort(byStart)));
  }

  /** The time that is in both this set and the other. */
  intersect(other: IntervalsLike): IntervalSet {
    return new IntervalSet(clip(...operands(this, other), "inside"));
  }

  /** The time that is in this set and not in the other. */
  minus(other: IntervalsLike): IntervalSet {
    return new IntervalSet(clip(...operands(this, other), "outside"));
  }

  /** Whether the set contains an instant, or all of one or more intervals. */
  contains(other: InstantLike | IntervalsLike): boolean {
    if (isIterableObject(other)) {
      const [ours, theirs] = operands(this, other);
      return theirs.every(({ start, end }) => covers(ours, start.millis, end.millis));
    }
    const instant = instantOf(other);
    const floats = isFloatingValue(instant);
    const own = readIntervals(this);
    const ours = !floats && isFloatingList(own) ? placeAll(own, instant) : own;
    const neighbour = floats && ours.length > 0 ? startInOnlyZone(ours) : instant;
    const start = millisBeside(instant, neighbour);
    return covers(ours, start, isInterval(other) ? millisBeside(other.getEnd(), neighbour) : start);
  }

  /** Whether the set has no intervals. */
  isEmpty(): boolean {
    return this.intervals.length === 0;
  }

  /** The intervals, earliest first. */
  [Symbol.iterator](): Iterator<Interval> {
    return this.intervals[Symbol.iterator]();
  }

  /** The total length of the intervals. */
  toDuration(): Duration {
    return new Duration(this.intervals.reduce((sum, { start, end }) => sum + (end.millis - start.millis), 0));
  }

  /** Whether another set has equal intervals, their zones and calendars included. */
  equals(other: unknown): boolean {
    if (!(other instanceof IntervalSet)) return isForeignTwin(this, other, INTERVAL_SET_MARK);
    return (
      other.intervals.length === this.intervals.length &&
      this.intervals.every((interval, i) => interval.equals(other.intervals[i]))
    );
  }

  /** The intervals as ISO text, in brackets. */
  toString(): string {
    return `[${this.intervals.join(", ")}]`;
  }

  /** The intervals, as text for a PostgreSQL `tstzmultirange`. The `pg` driver calls this for a query parameter. */
  override toPostgres(): string {
    return `{${this.intervals.map((interval) => interval.toPostgres()).join(",")}}`;
  }

  /** The data to store: an array with the `toJSON` text of each interval. `parse` reads it back to an equal value. */
  toJSON(): string[] {
    return this.intervals.map((interval) => interval.toJSON());
  }
}
