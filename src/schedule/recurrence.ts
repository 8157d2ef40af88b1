import { ISO_CALENDAR } from "../calendar/gregorian.js";
import type { TemporalPlain } from "../calendar/temporal.js";
import { printRule } from "../icalendar/rule/rule.js";
import type { Direction } from "../support/search.js";
import type { ReadableInstant } from "../support/instants.js";
import { hashString } from "../support/math.js";
import { isForeignTwin, RECURRENCE_MARK } from "../support/other-copies.js";
import { nullIfRefused } from "../support/refusal.js";
import { SUMMARY, Value } from "../support/value.js";
import { dateTimeAt, type DateTime } from "../time/instants/date-time.js";
import { localDateAt, type LocalDate } from "../time/local/local-date.js";
import type { Interval } from "../time/spans/interval.js";
import type { LocalDateRange } from "../time/spans/local-date-range.js";
import { haveSameOffsets } from "../zone/history.js";
import { resolve, withDates, type Definition } from "./recurrence/definition.js";
import {
  readDefinition,
  readListedValue,
  readPoint,
  readSpan,
  type RecurrenceRule,
} from "./recurrence/read-arguments.js";
import { parseDefinition } from "./recurrence/read-text.js";
import { Series } from "./recurrence/series.js";
import { printDefinition, seriesLines } from "./recurrence/write-text.js";

/** What a {@link Recurrence} takes as a point in time: a date in a series of dates, and any instant in a series of times. */
export type OccurrenceLike<T extends DateTime | LocalDate> = T extends LocalDate
  ? LocalDate | TemporalPlain<"PlainDate">
  : ReadableInstant | number;

const SERIES: unique symbol = Symbol("series");

function valueAt<T>({ isDates, zone }: Definition, millis: number): T {
  return (isDates ? localDateAt(millis, ISO_CALENDAR) : dateTimeAt(millis, zone, ISO_CALENDAR)) as T;
}

function neighbourOf<T>(definition: Definition, series: Series, value: unknown, direction: Direction): T | null {
  const from = readPoint(definition, value) + direction;
  const millis = series.nearest(from, direction * Infinity, direction);
  return millis === undefined ? null : valueAt(definition, millis);
}

function* occurrencesBetween<T>(definition: Definition, series: Series, start: number, end: number): Iterator<T> {
  // The batches start small, so that a caller who wants only the first few does not pay for many.
  for (let from = start, size = 16; ; size = Math.min(2 * size, 256)) {
    const batch = series.nextFew(from, end - 1, size);
    if (batch.length === 0) return;
    for (let i = 0; i < batch.length; i++) yield valueAt(definition, batch[i]);
    from = batch[batch.length - 1] + 1;
  }
}

/**
 * A series of times or dates: a start and a recurrence rule (`RRULE`) of RFC 5545, with dates added or left out. It is
 * immutable. A `DateTime` start gives `DateTime`s in its zone, and a `LocalDate` start gives `LocalDate`s.
 *
 * The rule runs on the wall clock. A time that daylight saving time skips moves forward, and a time that it repeats
 * occurs once. The start is an occurrence only if it fits the rule. A series ends with the year 9999.
 * @example
 * ```ts
 * const job = Recurrence.of(new DateTime("2027-03-13T02:30", "America/New_York"), "FREQ=DAILY;COUNT=3");
 * Array.from(job, (run) => run.toString("d MMM HH:mm")); // => 13 Mar 02:30,14 Mar 03:30,15 Mar 02:30
 * job.firstAfter(new Date("2027-03-14T12:00Z")); // => 2027-03-15T02:30:00.000-04:00
 * ```
 * @category Schedules
 */
export class Recurrence<T extends DateTime | LocalDate = DateTime | LocalDate> extends Value implements Iterable<T> {
  /** @internal */
  declare readonly definition: Definition;

  /** What searching has worked out so far. A deep copy or a proxy lacks this, and starts afresh at each call. */
  readonly #cache: { series?: Series } = {};

  private constructor(definition: Definition) {
    super();
    this.definition = Object.freeze(definition);
    Object.freeze(this);
  }

  /**
   * A series of times in the zone of its start. The rule is `RRULE` text or an object. The start's milliseconds are
   * dropped, since iCalendar has none.
   * @throws {@link IllegalArgumentError} for a rule that is not valid. The message names the part and what it may be.
   * @example
   * ```ts
   * const start = new DateTime("2027-01-01T17:00", "Europe/Paris");
   * Recurrence.of(start, { freq: "monthly", byDay: ["-1FR"] }).firstAfter(start); // => 2027-01-29T17:00:00.000+01:00
   * ```
   */
  static of(start: DateTime | ReadableInstant | number, rule: string | RecurrenceRule): Recurrence<DateTime>;
  /**
   * A series of dates. A month that lacks the start's day is skipped.
   * @throws {@link IllegalArgumentError} for a rule that is not valid, or that needs a time of day.
   * @example
   * ```ts
   * [...Recurrence.of(new LocalDate(2027, 1, 31), "FREQ=MONTHLY;COUNT=3")]; // => 2027-01-31,2027-03-31,2027-05-31
   * ```
   */
  static of(start: LocalDate | TemporalPlain<"PlainDate">, rule: string | RecurrenceRule): Recurrence<LocalDate>;
  /** A series of times or of dates, for a start that may be either. */
  static of(start: DateTime | LocalDate, rule: string | RecurrenceRule): Recurrence;
  static of(start: unknown, rule: unknown): Recurrence {
    return new Recurrence(readDefinition(start, rule));
  }

  /**
   * Reads the stored form, one iCalendar event, or a calendar with one event. It uses `DTSTART`, `RRULE`, `RDATE`,
   * `EXDATE` and the `VTIMEZONE` blocks, and ignores other properties. A start without a time gives a series of dates.
   *
   * If you know which kind the text holds, say so with `Recurrence.parse<DateTime>(text)`. That is not checked.
   * @throws {@link ParseError} for damaged text, several events or rules, `EXRULE` and `RSCALE`.
   * @throws {@link UnknownZoneError} for a `TZID` that has no block, and is no zone ID or Windows name.
   * @example
   * ```ts
   * const series = Recurrence.parse("DTSTART;TZID=Europe/Paris:20270104T090000\nRRULE:FREQ=WEEKLY");
   * series.firstAfter(new Instant("2027-07-01")); // => 2027-07-05T09:00:00.000+02:00
   * ```
   */
  static parse<T extends DateTime | LocalDate = DateTime | LocalDate>(text: string): Recurrence<T> {
    return new Recurrence(parseDefinition(text));
  }

  /** Reads a recurrence, or returns `null` for text that `parse` would refuse. */
  static tryParse<T extends DateTime | LocalDate = DateTime | LocalDate>(text: string): Recurrence<T> | null {
    return nullIfRefused(() => Recurrence.parse<T>(text));
  }

  /** The start, which tells the series' kind and zone. It is an occurrence only if it fits the rule. */
  getStart(): T {
    const { zone, start } = this.definition;
    return valueAt(this.definition, resolve(zone, start));
  }

  /** The rule as text such as `FREQ=WEEKLY;BYDAY=MO`, or `null` for an event that was read without an `RRULE`. */
  getRule(): string | null {
    const { rule } = this.definition;
    return rule ? printRule(rule) : null;
  }

  /** The first occurrence that is strictly after a time or date, or `null` if there is none. */
  firstAfter(value: OccurrenceLike<T>): T | null {
    return neighbourOf(this.definition, this[SERIES](), value, 1);
  }

  /** The last occurrence that is strictly before a time or date, or `null` if there is none. */
  lastBefore(value: OccurrenceLike<T>): T | null {
    return neighbourOf(this.definition, this[SERIES](), value, -1);
  }

  /** Whether a time or date is an occurrence. */
  contains(value: OccurrenceLike<T>): boolean {
    const millis = readPoint(this.definition, value);
    return this[SERIES]().nearest(millis, millis, 1) !== undefined;
  }

  /**
   * The occurrences from the start of a span up to, but not including, its end. Each is worked out when it is asked for.
   * For a series of times, a `LocalDateRange` means those days in the series' zone.
   * @example
   * ```ts
   * const mondays = Recurrence.of(new LocalDate(2027, 1, 1), "FREQ=WEEKLY;BYDAY=MO");
   * [...mondays.within(LocalDateRange.parse("2027-01-04/2027-01-18"))]; // => 2027-01-04,2027-01-11
   * ```
   */
  within(span: T extends LocalDate ? LocalDateRange : Interval | LocalDateRange): Iterable<T> {
    const [start, end] = readSpan(this.definition, span);
    return { [Symbol.iterator]: () => occurrencesBetween(this.definition, this[SERIES](), start, end) };
  }

  /** Every occurrence, in order. A rule without `COUNT` or `UNTIL` goes on to the year 9999, so stop the loop yourself. */
  [Symbol.iterator](): Iterator<T> {
    return occurrencesBetween(this.definition, this[SERIES](), -Infinity, Infinity);
  }

  /** A copy with more occurrences (`RDATE`). A value that is also excluded stays excluded. */
  including(...values: OccurrenceLike<T>[]): Recurrence<T> {
    const times = values.map((value) => readListedValue(this.definition, value, false));
    return new Recurrence(withDates(this.definition, "included", times));
  }

  /**
   * A copy without some occurrences (`EXDATE`). In a series of times, a `LocalDate` leaves out that whole day in the
   * series' zone.
   * @example
   * ```ts
   * const daily = Recurrence.of(new DateTime("2027-12-24T09:00", "Europe/Paris"), "FREQ=DAILY;COUNT=3");
   * Array.from(daily.excluding(new LocalDate(2027, 12, 25)), (time) => time.getDayOfMonth()); // => 24,26
   * ```
   */
  excluding(...values: (OccurrenceLike<T> | LocalDate | TemporalPlain<"PlainDate">)[]): Recurrence<T> {
    const times = values.map((value) => readListedValue(this.definition, value, true));
    return new Recurrence(withDates(this.definition, "excluded", times));
  }

  /** Whether another recurrence has the same start, zone, rule and dates. */
  equals(other: unknown): boolean {
    if (!(other instanceof Recurrence)) return isForeignTwin(this, other, RECURRENCE_MARK);
    const [ours, theirs] = [this.definition.zone, other.definition.zone];
    // A zone of the user's own class comes back from the stored form as another class, with the same offsets.
    return this[SUMMARY]() === other[SUMMARY]() && (ours.equals(theirs) || haveSameOffsets(ours, theirs));
  }

  /** A 32-bit hash. Equal recurrences have the same one. */
  override hashCode(): number {
    return hashString(this[SUMMARY]());
  }

  /**
   * The iCalendar lines `DTSTART`, `RRULE`, `RDATE` and `EXDATE`, joined by `\n`. If the zone's ID would not bring its
   * rules back, a `VTIMEZONE` block comes first.
   */
  toString(): string {
    return printDefinition(this.definition);
  }

  /** The stored form, which `parse` reads back to an equal value. It is the text of `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [SERIES](): Series {
    const { definition } = this;
    return #cache in this ? (this.#cache.series ??= new Series(definition)) : new Series(definition);
  }

  /** @internal */
  override [SUMMARY](): string {
    return seriesLines(this.definition).join(" ");
  }
}
