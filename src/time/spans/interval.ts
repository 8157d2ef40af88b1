import { toChronology } from "../../chrono/chronologies.js";
import type { Chronology } from "../../chrono/chronology.js";
import { toRule, type DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import { toUnit, type DurationFieldType } from "../../chrono/duration-field-type.js";
import { NO_AMOUNTS, type PeriodLike } from "../../chrono/period-amounts.js";
import { toAmounts } from "../../chrono/read-period.js";
import { readStep } from "../../chrono/rounding.js";
import { hasMethods, typeError } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { checkDuration, toMillis, type InstantLike } from "../../support/instants.js";
import { DATE_RANGE_MARK, INTERVAL_MARK, isForeign } from "../../support/other-copies.js";
import { nullIfRefused, orThrow, Refusal } from "../../support/refusal.js";
import type { NullUnlessStrict } from "../../support/strict-types.js";
import { Value } from "../../support/value.js";
import { storeDateTime } from "../../text/iso/store.js";
import { localeRange } from "../../text/locales/locale-string.js";
import { Duration } from "../amounts/duration.js";
import type { PeriodType } from "../amounts/period-type.js";
import { Period } from "../amounts/period.js";
import { isDurationObject, toDurationMillis, type DurationLike } from "../arguments/read-duration.js";
import type { PrinterLike } from "../arguments/read-formatter.js";
import { readMillisIn } from "../arguments/read-instant.js";
import type { ZoneOrChronology } from "../arguments/read-zone.js";

import { DateTime } from "../instants/date-time.js";
import { fractionalCount } from "./between.js";
import { readInterval } from "./interval-sources.js";
import { parseEnds } from "./interval-text.js";
import { partsBetween, stepsBetween } from "./walks.js";

/** Whether a value is an interval, of this copy of the package or another. */
export function isInterval(value: unknown): value is Interval {
  return value instanceof Interval || isForeign<Interval>(value, INTERVAL_MARK);
}

/** Reads an interval. `null` is the empty one at the present. */
export function toInterval(interval: unknown): Interval {
  if (interval instanceof Interval) return interval;
  if (interval === null) return new Interval(DateTime.now(), Duration.ZERO);
  if (isInterval(interval)) return new Interval(interval.getStart(), interval.getEnd());
  const expected = hasMethods(interval, DATE_RANGE_MARK) ? "what toInterval(zone) returns" : "an Interval or null";
  throw typeError("An interval", expected, interval);
}

function innerEnds(a: Interval, b: Interval): [laterStart: number, earlierEnd: number] {
  return [Math.max(a.start.millis, b.start.millis), Math.min(a.end.millis, b.end.millis)];
}

/** An interval in the zone and calendar of another. */
export function withEnds(like: Interval, start: InstantLike, end: InstantLike): Interval {
  // A floating value keeps its fields, as it does in the constructor.
  const move = (own: DateTime, to: InstantLike): DateTime => own.withMillis(readMillisIn(to, own.zone));
  return new Interval(move(like.start, start), move(like.end, end));
}

/**
 * The time from a start up to, but not including, an end. It is immutable, has one zone and calendar, and may be empty.
 * For dates without a time, use {@link LocalDateRange}.
 * @example
 * ```ts
 * const meeting = new Interval(new DateTime(2024, 7, 1, 9, 0, "Europe/Paris"), { hours: 1 });
 * meeting.contains(meeting.getStart()); // => true
 * meeting.contains(meeting.getEnd()); // => false
 * ```
 * @category Spans
 */
export class Interval extends Value {
  /** @internal */
  declare readonly start: DateTime;
  /** @internal */
  declare readonly end: DateTime;

  /**
   * Reads `start/end`, `start/period` or `period/end`, or PostgreSQL's `tstzrange`. An end may leave out what it shares
   * with the start, its offset included. The result is in the zone that the text names, or the default zone.
   * @throws {@link ParseError} for other text.
   * @throws {@link IllegalArgumentError} if the end is before the start.
   * @example
   * ```ts
   * Interval.parse("2024-07-01T09:00Z/10:30").toDuration().getStandardMinutes(); // => 90
   * ```
   */
  static parse(text: string): Interval {
    return new Interval(...orThrow(parseEnds(text, "default-zone")));
  }

  /** Reads an interval, or returns `null` for text that `parse` would refuse. */
  static tryParse(text: string): Interval | null {
    return nullIfRefused(() => {
      const ends = parseEnds(text, "default-zone");
      if (ends instanceof Refusal) return ends;
      return ends[1].millis < ends[0].millis ? null : new Interval(...ends);
    });
  }

  /**
   * Reads `start/end`, `start/period` or `period/end`. The result keeps the first offset in the text, where
   * {@link parse} would use the default zone.
   */
  static parseWithOffset(text: string): Interval {
    return new Interval(...orThrow(parseEnds(text, "offset")));
  }

  /**
   * The time from one instant up to another, in a zone or the start's own.
   * @throws {@link IllegalArgumentError} if the end is before the start.
   */
  constructor(start: NonNullable<InstantLike>, end: NonNullable<InstantLike>, zone?: ZoneOrChronology);
  /** From an instant, for a period or a duration. */
  constructor(start: NonNullable<InstantLike>, length: PeriodLike | Duration);
  /** Up to an instant, for a period or a duration. */
  constructor(length: PeriodLike | Duration, end: NonNullable<InstantLike>);
  /** A copy of an interval or of ISO text. */
  constructor(source: Interval | string, zone?: ZoneOrChronology);
  /**
   * The time between two instants, or for a length from or up to one, where `null` is the present.
   * @deprecated A `null` from a database or a form silently becomes the present. Test for it, and call `DateTime.now()` for the present.
   */
  constructor(
    ...args:
      | [start: InstantLike, end: InstantLike | PeriodLike | Duration, zone?: ZoneOrChronology]
      | [length: PeriodLike | Duration, end: InstantLike]
      | [source: Interval | string | NullUnlessStrict, zone?: ZoneOrChronology]
  );
  constructor(...args: unknown[]) {
    super();
    const { 0: start, 1: end } = readInterval(args);
    if (end.millis < start.millis) {
      throw new IllegalArgumentError(
        `An interval cannot end at ${end.toString()}, before its start at ${start.toString()}.`,
      );
    }
    this.start = start;
    this.end = end;
    Object.freeze(this);
  }

  /** The start, which is inside the interval unless that is empty. */
  getStart(): DateTime {
    return this.start;
  }

  /** The end, which is outside the interval. */
  getEnd(): DateTime {
    return this.end;
  }

  /** The start in milliseconds. */
  getStartMillis(): number {
    return this.start.millis;
  }

  /** The end in milliseconds. */
  getEndMillis(): number {
    return this.end.millis;
  }

  /** The calendar and zone. */
  getChronology(): Chronology {
    return this.start.getChronology();
  }

  /** Whether an instant, or the whole of an interval, is inside this one. An empty interval contains nothing. */
  contains(other: InstantLike | Interval): boolean {
    const [start, end] = millisOfEnds(other);
    return this.start.millis <= start && start < this.end.millis && end <= this.end.millis;
  }

  /** Whether the present is inside. */
  containsNow(): boolean {
    return this.contains(null);
  }

  /** Whether this starts after an instant, or at or after the end of an interval. */
  isAfter(other: InstantLike | Interval): boolean {
    return isInterval(other) ? this.start.millis >= other.getEndMillis() : this.start.isAfter(other);
  }

  /** Whether this starts in the future. */
  isAfterNow(): boolean {
    return this.isAfter(null);
  }

  /** Whether this is over by an instant, or by the start of an interval. */
  isBefore(other: InstantLike | Interval): boolean {
    return this.end.millis <= millisOfEnds(other)[0];
  }

  /** Whether this is over. */
  isBeforeNow(): boolean {
    return this.isBefore(null);
  }

  /** Whether another interval has the same ends, whatever its zone and calendar. */
  isEqual(other: Interval): boolean {
    const { start, end } = toInterval(other);
    return this.start.isEqual(start) && this.end.isEqual(end);
  }

  /** Whether one interval ends just where the other starts. */
  abuts(other: Interval | NullUnlessStrict): boolean {
    const { start, end } = toInterval(other);
    return this.start.isEqual(end) || this.end.isEqual(start);
  }

  /**
   * Whether each interval starts before the other ends. Two that only abut do not overlap.
   * @example
   * ```ts
   * const first = Interval.parse("2024-07-01T09:00Z/10:00");
   * first.overlaps(Interval.parse("2024-07-01T09:30Z/11:00")); // => true
   * first.overlaps(Interval.parse("2024-07-01T10:00Z/11:00")); // => false
   * ```
   */
  overlaps(other: Interval | NullUnlessStrict): boolean {
    const { start, end } = toInterval(other);
    return this.start.isBefore(end) && this.end.isAfter(start);
  }

  /** The time in both intervals, or `null` when they do not overlap. */
  overlap(other: Interval | NullUnlessStrict): Interval | null {
    const span = toInterval(other);
    const [laterStart, earlierEnd] = innerEnds(this, span);
    return this.overlaps(span) ? withEnds(this, laterStart, earlierEnd) : null;
  }

  /** The time between the intervals, or `null` when they abut or overlap. */
  gap(other: Interval | NullUnlessStrict): Interval | null {
    const [laterStart, earlierEnd] = innerEnds(this, toInterval(other));
    return earlierEnd < laterStart ? withEnds(this, earlierEnd, laterStart) : null;
  }

  /** This span of time in another calendar and that chronology's zone. */
  withChronology(chronology: Chronology | null): Interval {
    return new Interval(this, toChronology(chronology));
  }

  /** A copy with another start. */
  withStart(start: InstantLike): Interval {
    return withEnds(this, start, this.end);
  }

  /** A copy with another start. */
  withStartMillis(start: number): Interval {
    return this.withStart(start);
  }

  /** A copy with another end. */
  withEnd(end: InstantLike): Interval {
    return withEnds(this, this.start, end);
  }

  /** A copy with another end. */
  withEndMillis(end: number): Interval {
    return this.withEnd(end);
  }

  /** A copy that ends a duration after the start. */
  withDurationAfterStart(duration: DurationLike): Interval {
    return this.withEnd(this.start.withDurationAdded(duration, 1));
  }

  /** A copy that starts a duration before the end. */
  withDurationBeforeEnd(duration: DurationLike): Interval {
    return this.withStart(this.end.withDurationAdded(duration, -1));
  }

  /** A copy that ends a period after the start. */
  withPeriodAfterStart(period: PeriodLike | null): Interval {
    return this.withEnd(this.start.withPeriodAdded(period, 1));
  }

  /** A copy that starts a period before the end. */
  withPeriodBeforeEnd(period: PeriodLike | null): Interval {
    return this.withStart(this.end.withPeriodAdded(period, -1));
  }

  /**
   * The start, and each step after it that is inside the interval. Step n is the start plus n periods,
   * so month ends do not drift. Two steps that a skipped day brings together come once.
   * @throws {@link IllegalArgumentError} for a step that does not move forward.
   * @example
   * ```ts
   * const term = new Interval(new DateTime(2024, 1, 31, 9, 0, "Europe/Paris"), { months: 3 });
   * Array.from(term.stepBy({ months: 1 }), (step) => step.toString("MMM d")); // => Jan 31,Feb 29,Mar 31
   * ```
   */
  stepBy(step: PeriodLike | Duration): Iterable<DateTime> {
    const amounts = isDurationObject(step) ? { ...NO_AMOUNTS, millis: toDurationMillis(step) } : toAmounts(step);
    return stepsBetween(this.start, this.end, amounts);
  }

  /**
   * The interval's parts, in order, cut wherever a field changes in its zone, or reaches a multiple of `step`. The cuts
   * follow the real clocks, so a day may have 23 or 25 hours. No part is empty, and each is made when it is asked for.
   * @throws {@link IllegalArgumentError} for a step that does not divide the field's range.
   * @example
   * ```ts
   * const shift = new Interval("2024-03-30T22:00/2024-03-31T06:00", "Europe/London");
   * const days = shift.splitAt(DateTimeFieldType.dayOfMonth());
   * Array.from(days, (part) => part.toDuration().getStandardHours()); // => 2,5
   * ```
   */
  splitAt(field: DateTimeFieldType, step?: number): Iterable<Interval> {
    const rule = toRule(field);
    return partsBetween(this.start, this.end, rule, readStep(this.start.calendar, rule, step));
  }

  /** This interval. */
  toInterval(): this {
    return this;
  }

  /** The length in milliseconds. */
  toDurationMillis(): number {
    return checkDuration(this.end.millis - this.start.millis);
  }

  /**
   * The length in a unit, with a fraction. Days and longer follow the wall clock, so a 23-hour day is 1.
   * @example
   * ```ts
   * const day = new LocalDate(2024, 3, 31).toInterval("Europe/London");
   * [day.lengthIn(DurationFieldType.days()), day.lengthIn(DurationFieldType.hours())]; // => 1,23
   * ```
   */
  lengthIn(unit: DurationFieldType): number {
    return fractionalCount(toUnit(unit), this.start, this.end);
  }

  /** The exact length. */
  toDuration(): Duration {
    return new Duration(this.end.millis - this.start.millis);
  }

  /** The length in calendar units, which follow the zone's daylight saving. */
  toPeriod(type?: PeriodType | null): Period {
    return new Period(this.start, this.end, type);
  }

  /** Whether another value is an `Interval` with the same ends, calendar and zone. */
  equals(other: unknown): boolean {
    return isInterval(other) && this.start.equals(other.getStart()) && this.end.equals(other.getEnd());
  }

  /** The two ends as ISO text, or in a pattern or a formatter's format, with a slash between. */
  toString(format?: string | PrinterLike<DateTime> | null, locale?: string | null): string {
    return `${this.start.toString(format, locale)}/${this.end.toString(format, locale)}`;
  }

  /**
   * A label for people, laid out as `Intl`'s `formatRange` does, by this package's zone rules. What the ends share is
   * shown once, and ends with different zone names show both. Without a locale the text is English.
   * @example
   * ```ts
   * const stay = new Interval("2027-01-05T00:00/2027-01-07T09:00", "America/Vancouver");
   * stay.toLocaleString("de", { dateStyle: "long" }); // => 5.–7. Januar 2027
   * ```
   */
  override toLocaleString(
    locale?: string | readonly string[] | null,
    options: Intl.DateTimeFormatOptions = {},
  ): string {
    const zone = (options as Intl.DateTimeFormatOptions | null)?.timeZone ?? this.start.zone;
    return localeRange(this.start.withZone(zone), this.end.withZone(zone), locale, options);
  }

  /** The two ends, for a `tstzrange` parameter of `pg`. */
  override toPostgres(): string {
    return `["${this.start.toPostgres()}","${this.end.toPostgres()}")`;
  }

  /** The stored form, which `parse` reads back to an equal value. Each end names its zone, even a bare offset. */
  toJSON(): string {
    return `${storeDateTime(this.start, "all")}/${storeDateTime(this.end, "all")}`;
  }
}

function millisOfEnds(other: InstantLike | Interval): [number, number] {
  if (isInterval(other)) return [other.getStartMillis(), other.getEndMillis()];
  const millis = toMillis(other);
  return [millis, millis];
}
