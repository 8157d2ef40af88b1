import { toChronology } from "../../chrono/chronologies.js";
import type { Chronology } from "../../chrono/chronology.js";
import { toRule, type DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import { toUnit, type DurationFieldType } from "../../chrono/duration-field-type.js";
import { NO_AMOUNTS, type PeriodLike } from "../../chrono/period-amounts.js";
import { toAmounts } from "../../chrono/read-period.js";
import { readStep } from "../../chrono/rounding.js";
import { hasMethods, typeError } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { checkDuration, currentMillis, type InstantLike } from "../../support/instants.js";
import { DATE_RANGE_MARK, INTERVAL_MARK, isForeign } from "../../support/other-copies.js";
import { nullIfRefused, orThrow, Refusal } from "../../support/refusal.js";
import { Value } from "../../support/value.js";
import { storeDateTime } from "../../text/iso/store.js";
import { localeRange } from "../../text/locales/locale-string.js";
import { Duration } from "../amounts/duration.js";
import type { PeriodType } from "../amounts/period-type.js";
import { Period } from "../amounts/period.js";
import { isDurationObject, toDurationMillis, type LengthLike } from "../arguments/read-duration.js";
import type { DateTimePrinter } from "../arguments/read-formatter.js";
import { millisBeside, readInstant, readMillisIn } from "../arguments/read-instant.js";
import type { ZoneOrChronology } from "../arguments/read-zone.js";
import type { DateTime } from "../instants/date-time.js";
import { fractionalCount } from "./between.js";
import { endsIn, readInterval } from "./interval-sources.js";
import { parseEnds } from "./interval-text.js";
import { partsBetween, stepsBetween } from "./walks.js";

/** Whether a value is an interval, of this copy of the package or another. */
export function isInterval(value: unknown): value is Interval {
  return value instanceof Interval || isForeign<Interval>(value, INTERVAL_MARK);
}

/** Reads an interval argument. */
export function toInterval(interval: unknown): Interval {
  if (interval instanceof Interval) return interval;
  if (isInterval(interval)) return new Interval(interval.getStart(), interval.getEnd());
  const expected = hasMethods(interval, DATE_RANGE_MARK) ? "what toInterval(zone) returns" : "an Interval";
  throw typeError("An interval", expected, interval);
}

/** An instant that has the zone of an argument, which may be an interval or an instant. */
export function instantOf(value: unknown): unknown {
  return isInterval(value) ? value.getStart() : value;
}

/**
 * A floating interval is put in the zone of the instant or the interval that it is compared with. Any other interval is
 * returned as it is.
 */
export function placeBeside(interval: Interval, other: unknown): Interval {
  if (!interval.start.zone.isFloating()) return interval;
  const instant = instantOf(other);
  // This throws if the other has no zone to give.
  millisBeside(interval.start, instant);
  return new Interval(...endsIn(interval, readInstant(instant).zone));
}

/** Reads an interval that `ours` is compared with. */
function readOther(ours: Interval, other: unknown): Interval {
  return placeBeside(toInterval(other), ours);
}

/** The present, as a `Date`, so that a floating interval is compared with it in the default zone. */
function now(): Date {
  return new Date(currentMillis());
}

function innerEnds(a: Interval, b: Interval): [laterStart: number, earlierEnd: number] {
  return [Math.max(a.start.millis, b.start.millis), Math.min(a.end.millis, b.end.millis)];
}

/** An interval from `start` to `end`, in the zone and calendar of `like`. */
function withEnds(like: Interval, start: InstantLike, end: InstantLike): Interval {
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
  /** @internal An impossible day of the month, so that `moment(value)` is invalid. Without it, Moment gives today. */
  readonly DATE = 0;

  /**
   * Reads ISO text (`start/end`, `start/period` or `period/end`), or a PostgreSQL `tstzrange`. The end may leave out
   * the parts that are the same as in the start, including the offset. The result is in the zone that the text names,
   * or else in the default zone. A period is added at the text's own offset, so the instants are the same on every host.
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

  /** Reads an interval, or returns `null` where `parse` would throw because of the text. */
  static tryParse(text: string): Interval | null {
    return nullIfRefused(() => {
      const ends = parseEnds(text, "default-zone");
      if (ends instanceof Refusal) return ends;
      return ends[1].millis < ends[0].millis ? null : new Interval(...ends);
    });
  }

  /**
   * Reads `start/end`, `start/period` or `period/end`. Unlike {@link parse}, which converts to the default zone, it
   * keeps the first offset in the text as the zone.
   */
  static parseWithOffset(text: string): Interval {
    return new Interval(...orThrow(parseEnds(text, "offset")));
  }

  /**
   * The time from `start` up to `end`. It is in `zone`, or by default in the zone of `start`. If only `end` has a zone, it is
   * in that one.
   * @throws {@link IllegalArgumentError} if the end is before the start.
   */
  constructor(start: InstantLike, end: InstantLike, zone?: ZoneOrChronology);
  /** The interval that begins at `start` and lasts for a period or a duration. */
  constructor(start: InstantLike, length: PeriodLike | Duration);
  /** The interval that lasts for a period or a duration and finishes at `end`. */
  constructor(length: PeriodLike | Duration, end: InstantLike);
  /** An interval from ISO text, or a copy of another interval, optionally in another zone. */
  constructor(source: Interval | string, zone?: ZoneOrChronology);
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

  /** The start, which is inclusive. An empty interval does not contain its start. */
  getStart(): DateTime {
    return this.start;
  }

  /** The end, which is exclusive: the interval does not contain it. */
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
    const { start, end } = placeBeside(this, other);
    const theirs = isInterval(other) ? readOther(this, other) : undefined;
    const first = theirs ? theirs.start.millis : millisBeside(other, start);
    return start.millis <= first && first < end.millis && (!theirs || theirs.end.millis <= end.millis);
  }

  /** Whether the interval contains the current time. */
  containsNow(): boolean {
    return this.contains(now());
  }

  /** Whether this starts after an instant, or at or after the end of an interval. */
  isAfter(other: InstantLike | Interval): boolean {
    const { start } = placeBeside(this, other);
    return isInterval(other) ? start.millis >= readOther(this, other).end.millis : start.isAfter(other);
  }

  /** Whether this starts in the future. */
  isAfterNow(): boolean {
    return this.isAfter(now());
  }

  /** Whether this ends at or before an instant, or at or before the start of another interval. */
  isBefore(other: InstantLike | Interval): boolean {
    const { end } = placeBeside(this, other);
    return end.millis <= millisBeside(instantOf(other), end);
  }

  /** Whether this interval has already ended. */
  isBeforeNow(): boolean {
    return this.isBefore(now());
  }

  /** Whether another interval has the same ends, whatever its zone and calendar. */
  isEqual(other: Interval): boolean {
    const theirs = readOther(this, other);
    const ours = placeBeside(this, theirs);
    return ours.start.millis === theirs.start.millis && ours.end.millis === theirs.end.millis;
  }

  /** Whether the two intervals touch: one ends exactly where the other starts. */
  abuts(other: Interval): boolean {
    const theirs = readOther(this, other);
    const ours = placeBeside(this, theirs);
    return ours.start.millis === theirs.end.millis || ours.end.millis === theirs.start.millis;
  }

  /**
   * Whether the two intervals overlap: each one starts before the other ends. Intervals that only touch do not overlap.
   * @example
   * ```ts
   * const first = Interval.parse("2024-07-01T09:00Z/10:00");
   * first.overlaps(Interval.parse("2024-07-01T09:30Z/11:00")); // => true
   * first.overlaps(Interval.parse("2024-07-01T10:00Z/11:00")); // => false
   * ```
   */
  overlaps(other: Interval): boolean {
    const theirs = readOther(this, other);
    const ours = placeBeside(this, theirs);
    return ours.start.millis < theirs.end.millis && theirs.start.millis < ours.end.millis;
  }

  /** The time in both intervals, or `null` when they do not overlap. */
  overlap(other: Interval): Interval | null {
    const theirs = readOther(this, other);
    const ours = placeBeside(this, theirs);
    return ours.overlaps(theirs) ? withEnds(ours, ...innerEnds(ours, theirs)) : null;
  }

  /** The time between the intervals, or `null` when they touch or overlap. */
  gap(other: Interval): Interval | null {
    const theirs = readOther(this, other);
    const ours = placeBeside(this, theirs);
    const [laterStart, earlierEnd] = innerEnds(ours, theirs);
    return earlierEnd < laterStart ? withEnds(ours, earlierEnd, laterStart) : null;
  }

  /** This span of time in another calendar and that chronology's zone. */
  withChronology(chronology: Chronology): Interval {
    return new Interval(this, toChronology(chronology));
  }

  /** A copy with another start. */
  withStart(start: InstantLike): Interval {
    const own = placeBeside(this, start);
    return withEnds(own, start, own.end);
  }

  /** A copy with another start, in milliseconds since 1970-01-01T00:00Z. */
  withStartMillis(start: number): Interval {
    return withEnds(this, start, this.end);
  }

  /** A copy with another end. */
  withEnd(end: InstantLike): Interval {
    const own = placeBeside(this, end);
    return withEnds(own, own.start, end);
  }

  /** A copy with another end, in milliseconds since 1970-01-01T00:00Z. */
  withEndMillis(end: number): Interval {
    return withEnds(this, this.start, end);
  }

  /** A copy with the same start, whose end is the start plus a duration. */
  withDurationAfterStart(duration: LengthLike): Interval {
    return this.withEnd(this.start.withDurationAdded(duration, 1));
  }

  /** A copy with the same end, whose start is the end minus a duration. */
  withDurationBeforeEnd(duration: LengthLike): Interval {
    return this.withStart(this.end.withDurationAdded(duration, -1));
  }

  /** A copy with the same start, whose end is the start plus a period. */
  withPeriodAfterStart(period: PeriodLike): Interval {
    return this.withEnd(this.start.withPeriodAdded(period, 1));
  }

  /** A copy with the same end, whose start is the end minus a period. */
  withPeriodBeforeEnd(period: PeriodLike): Interval {
    return this.withStart(this.end.withPeriodAdded(period, -1));
  }

  /**
   * Iterates from the start in steps, stopping before the end. Value n is the start plus n times `step`, so monthly
   * steps from 31 January return to the 31st after February. If the zone skipped a day and two steps give the same
   * instant, that instant is returned only once.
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
   * Splits the interval wherever a field changes in the interval's zone, such as at each midnight. With `step`, it
   * splits only where the field reaches a multiple of `step`. It uses local time, so a day may have 23 or 25 hours. The
   * parts are in order, are never empty, and are computed lazily.
   * @throws {@link IllegalArgumentError} for a step that does not divide the field's range evenly, such as 7 minutes.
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
   * The length in a unit, with a fraction. Days and longer units are measured in local time, so a day that daylight
   * saving time shortens to 23 hours counts as 1.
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

  /** The length as a period in calendar units. It takes the zone's daylight saving time into account. */
  toPeriod(type?: PeriodType): Period {
    return new Period(this.start, this.end, type);
  }

  /** Whether another value is an `Interval` with the same ends, calendar and zone. */
  equals(other: unknown): boolean {
    return isInterval(other) && this.start.equals(other.getStart()) && this.end.equals(other.getEnd());
  }

  /** The two ends as ISO text, or in a pattern or a formatter's format, with a slash between. */
  toString(format?: string | DateTimePrinter<DateTime>, locale?: string): string {
    return `${this.start.toString(format, locale)}/${this.end.toString(format, locale)}`;
  }

  /**
   * Formats the interval for people, like `formatRange` of `Intl.DateTimeFormat`, but with this package's zone rules.
   * Parts that are the same at both ends are printed once. If the ends have different zone names, both are printed. The
   * default locale is English.
   * @example
   * ```ts
   * const stay = new Interval("2027-01-05T00:00/2027-01-07T09:00", "America/Vancouver");
   * stay.toLocaleString("de", { dateStyle: "long" }); // => 5.–7. Januar 2027
   * ```
   */
  override toLocaleString(locale?: string | readonly string[], options: Intl.DateTimeFormatOptions = {}): string {
    const [start, end] = endsIn(this, (options as Intl.DateTimeFormatOptions | null)?.timeZone);
    return localeRange(start, end, locale, options);
  }

  /** The two ends, as text for a PostgreSQL `tstzrange`. The `pg` driver calls this for a query parameter. */
  override toPostgres(): string {
    return `["${this.start.toPostgres()}","${this.end.toPostgres()}")`;
  }

  /**
   * The text to store, which `JSON.stringify` uses. `parse` reads it back to an equal value. Both ends have a zone in
   * brackets, even if it is a fixed offset such as `[+02:00]`.
   */
  toJSON(): string {
    return `${storeDateTime(this.start, "all")}/${storeDateTime(this.end, "all")}`;
  }
}
