import { ISO_CALENDAR } from "../calendar/gregorian.js";
import type { TemporalPlain } from "../calendar/temporal.js";
import { printRule } from "../icalendar/rule/rule.js";
import { keepSameTime } from "../icalendar/zones/stored-zone.js";
import { requireRecord } from "../support/checks.js";
import type { ReadableInstant } from "../support/instants.js";
import { hashString } from "../support/math.js";
import { isForeignTwin, RECURRENCE_MARK } from "../support/other-copies.js";
import { nullIfRefused } from "../support/refusal.js";
import type { Direction } from "../support/search.js";
import { SUMMARY, Value } from "../support/value.js";
import { dateTimeAt, type DateTime } from "../time/instants/date-time.js";
import { localDateAt, type LocalDate } from "../time/local/local-date.js";
import type { Interval } from "../time/spans/interval.js";
import type { LocalDateRange } from "../time/spans/local-date-range.js";
import { toZone, type DateTimeZone, type ZoneLike } from "../zone/date-time-zone.js";
import { firstInstantFrom } from "../zone/resolver.js";
import { haveSameDates, NO_DATES, startInstant, type Definition } from "./recurrence/definition.js";
import { excluding, including } from "./recurrence/listed-dates.js";
import { portableRule } from "./recurrence/portable-rule.js";
import { portable } from "./recurrence/portable.js";
import { readDefinition, readListedValues, readPoint, readSpan } from "./recurrence/read-arguments.js";
import { parseDefinition } from "./recurrence/read-text.js";
import { partsOf, readRule, type RecurrenceRule } from "./recurrence/rule-parts.js";
import { instantsOf, Series } from "./recurrence/series.js";
import { partBefore, partFrom } from "./recurrence/split.js";
import { printDefinition, seriesLines } from "./recurrence/write-text.js";

/** What a {@link Recurrence} takes as a point in time: a date in a series of dates, and any instant in a series of times. */
export type OccurrenceLike<T extends DateTime | LocalDate> = T extends LocalDate
  ? LocalDate | TemporalPlain<"PlainDate">
  : ReadableInstant | number;

/** Options for {@link Recurrence.parse}. */
export interface RecurrenceParseOptions {
  /** The zone of a start that has none in the text. Without it, such a start is in the floating zone. */
  readonly zone?: ZoneLike | undefined;
}

/** A `Temporal.ZonedDateTime`. */
export interface ZonedDateTimeLike {
  /** The milliseconds from 1970-01-01T00:00Z. */
  readonly epochMilliseconds: number;
  /** The ID of its zone. */
  readonly timeZoneId: string;
}

const SERIES: unique symbol = Symbol("series");

function valueAt<T>({ isDates, zone }: Definition, millis: number): T {
  return (isDates ? localDateAt(millis, ISO_CALENDAR) : dateTimeAt(millis, zone, ISO_CALENDAR)) as T;
}

function readZoneOption(options: unknown): DateTimeZone | undefined {
  const zone = options === undefined ? undefined : requireRecord(options, "options", ["zone"]).zone;
  return zone === undefined ? undefined : toZone(zone);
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
    const { isDates, zone, start, startsInSecondPass = false, rule, included, excluded } = definition;
    this.definition = Object.freeze({ isDates, zone, start, startsInSecondPass, rule, included, excluded });
    Object.freeze(this);
  }

  /**
   * A series of times in the zone of its start. The rule is `RRULE` text or an object. The start's milliseconds are
   * dropped, since iCalendar has none.
   * @throws `TypeError` for a `Date`, an `Instant` or a number, which have no zone.
   * @throws {@link IllegalArgumentError} for a rule that is not valid, or on which programs disagree. The message names
   * the part and what it may be.
   * @example
   * ```ts
   * const start = new DateTime("2027-01-01T17:00", "Europe/Paris");
   * Recurrence.of(start, { freq: "monthly", byDay: ["-1FR"] }).firstAfter(start); // => 2027-01-29T17:00:00.000+01:00
   * ```
   */
  static of(start: DateTime | ZonedDateTimeLike, rule: string | RecurrenceRule): Recurrence<DateTime>;
  /**
   * A series of dates. In a month that lacks the start's day, a rule object takes the last day. `RRULE` text leaves that
   * month out, as RFC 5545 says. The part `skip` changes either.
   * @throws {@link IllegalArgumentError} for a rule that is not valid, or that needs a time of day.
   * @example
   * ```ts
   * [...Recurrence.of(new LocalDate(2027, 1, 31), { freq: "monthly", count: 3 })]; // => 2027-01-31,2027-02-28,2027-03-31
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
   * @throws {@link ParseError} for damaged text, several events or rules, `RECURRENCE-ID`, `EXRULE`, and calendars
   * other than the Gregorian.
   * @throws {@link UnknownZoneError} for a `TZID` that has no block, and is no zone ID or Windows name.
   * @example
   * ```ts
   * const series = Recurrence.parse("DTSTART;TZID=Europe/Paris:20270104T090000\nRRULE:FREQ=WEEKLY");
   * series.firstAfter(new Instant("2027-07-01T00:00Z")); // => 2027-07-05T09:00:00.000+02:00
   * ```
   */
  static parse<T extends DateTime | LocalDate = DateTime | LocalDate>(
    text: string,
    options?: RecurrenceParseOptions,
  ): Recurrence<T> {
    return new Recurrence(parseDefinition(text, readZoneOption(options)));
  }

  /** Reads a recurrence, or returns `null` for text that `parse` would refuse. An unknown `zone` option still throws. */
  static tryParse<T extends DateTime | LocalDate = DateTime | LocalDate>(
    text: string,
    options?: RecurrenceParseOptions,
  ): Recurrence<T> | null {
    const zone = readZoneOption(options);
    return nullIfRefused(() => new Recurrence<T>(parseDefinition(text, zone)));
  }

  /** The start, which tells the series' kind and zone. It is an occurrence only if it fits the rule. */
  getStart(): T {
    return valueAt(this.definition, startInstant(this.definition));
  }

  /**
   * The rule as valid RFC 5545 text for other programs, such as `FREQ=WEEKLY;BYDAY=MO`. It is `null` for a series that
   * has no rule, such as an event that was read without an `RRULE`.
   */
  getRule(): string | null {
    const { rule } = this.definition;
    return rule ? printRule(portableRule(this.definition, rule)) : null;
  }

  /**
   * The rule as the object that `of` and `withRule` take, or `null` for a series that has no rule.
   * @example
   * ```ts
   * const series = Recurrence.of(new LocalDate(2027, 1, 4), "FREQ=WEEKLY;BYDAY=MO,TH");
   * JSON.stringify(series.getRuleParts()); // => {"freq":"weekly","byDay":["MO","TH"]}
   * ```
   */
  getRuleParts(): RecurrenceRule | null {
    const { rule } = this.definition;
    return rule ? partsOf(this.definition, rule) : null;
  }

  /** The added times or dates (`RDATE`), in order. */
  getIncluded(): T[] {
    const { isDates, zone, included } = this.definition;
    const instants = instantsOf(zone, isDates ? included.date : included.local, included.utc);
    return instants.map((millis) => valueAt(this.definition, millis));
  }

  /** The times and dates that are left out (`EXDATE`), in order. In a series of times, a `LocalDate` is a whole day. */
  getExcluded(): (T | LocalDate)[] {
    const { zone, excluded } = this.definition;
    const days = excluded.date.map((day) => ({
      at: firstInstantFrom(zone, day),
      value: localDateAt(day, ISO_CALENDAR),
    }));
    const times = instantsOf(zone, excluded.local, excluded.utc).map((at) => ({
      at,
      value: valueAt<T>(this.definition, at),
    }));
    return [...days, ...times].sort((a, b) => a.at - b.at).map(({ value }) => value);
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

  /**
   * A copy with more occurrences (`RDATE`). It takes values, or iterables of them. A value that was excluded comes back.
   * If its whole day was excluded, the other times on that day stay excluded.
   */
  including(...values: (OccurrenceLike<T> | Iterable<OccurrenceLike<T>>)[]): Recurrence<T> {
    const instants = readListedValues(this.definition, values, false).map(({ millis }) => millis);
    return new Recurrence(including(this.definition, instants));
  }

  /**
   * A copy without some occurrences (`EXDATE`), whether the rule gives them or they were included. It takes values, or
   * iterables of them. In a series of times, a `LocalDate` leaves out that whole day in the series' zone.
   * @example
   * ```ts
   * const daily = Recurrence.of(new DateTime("2027-12-24T09:00", "Europe/Paris"), "FREQ=DAILY;COUNT=3");
   * Array.from(daily.excluding(new LocalDate(2027, 12, 25)), (time) => time.getDayOfMonth()); // => 24,26
   * ```
   */
  excluding(...values: (OccurrenceLike<T | LocalDate> | Iterable<OccurrenceLike<T | LocalDate>>)[]): Recurrence<T> {
    return new Recurrence(excluding(this.definition, readListedValues(this.definition, values, true)));
  }

  /**
   * A copy with another rule. It keeps the start, and the included and excluded dates.
   * @example
   * ```ts
   * const weekly = Recurrence.of(new LocalDate(2027, 1, 4), "FREQ=WEEKLY");
   * [...weekly.withRule({ freq: "weekly", interval: 2, count: 2 })]; // => 2027-01-04,2027-01-18
   * ```
   */
  withRule(rule: string | RecurrenceRule): Recurrence<T> {
    return new Recurrence({ ...this.definition, rule: readRule(rule, this.definition) });
  }

  /**
   * Two series: one with the occurrences before a time or date, and one with those from it on. Either is `null` if it
   * would have none. Use it to change or cancel "this and the following" occurrences.
   * @example
   * ```ts
   * const lessons = Recurrence.of(new LocalDate(2027, 1, 4), "FREQ=WEEKLY;COUNT=4");
   * const [before, from] = lessons.splitAt(new LocalDate(2027, 1, 18));
   * before?.getRule(); // => FREQ=WEEKLY;UNTIL=20270111
   * from?.getRule(); // => FREQ=WEEKLY;COUNT=2
   * ```
   */
  splitAt(value: OccurrenceLike<T>): [before: Recurrence<T> | null, from: Recurrence<T> | null] {
    const { definition } = this;
    const [millis, series] = [readPoint(definition, value), this[SERIES]()];
    const hasBefore = series.nearest(millis - 1, -Infinity, -1) !== undefined;
    const hasFrom = series.nearest(millis, Infinity, 1) !== undefined;
    if (!hasBefore || !hasFrom) return [hasBefore ? this : null, hasFrom ? this : null];
    return [
      new Recurrence(partBefore(definition, series, millis)),
      new Recurrence(partFrom(definition, series, millis)),
    ];
  }

  /** Whether another recurrence has the same start, zone, rule and dates. */
  equals(other: unknown): boolean {
    if (!(other instanceof Recurrence)) return isForeignTwin(this, other, RECURRENCE_MARK);
    const [ours, theirs] = [this.definition, other.definition];
    const startAndRule = (definition: Definition): string =>
      seriesLines({ ...definition, included: NO_DATES, excluded: NO_DATES }).join();
    return (
      startAndRule(ours) === startAndRule(theirs) && haveSameDates(ours, theirs) && keepSameTime(ours.zone, theirs.zone)
    );
  }

  /** A 32-bit hash. Equal recurrences have the same one. */
  override hashCode(): number {
    return hashString(this[SUMMARY]());
  }

  /**
   * Text for other programs: the lines `DTSTART`, `RRULE`, `RDATE` and `EXDATE` of RFC 5545, joined by `\n`. A zone that
   * has no IANA ID comes first, as a `VTIMEZONE` block. The text has the same occurrences, but may say so in another
   * way. To store a recurrence, use `toJSON`.
   * @example
   * ```ts
   * String(Recurrence.of(new LocalDate(2027, 1, 31), { freq: "monthly" })).split("\n")[1]; // => RRULE:FREQ=MONTHLY;BYMONTHDAY=-1
   * ```
   */
  toString(): string {
    return printDefinition(portable(this.definition));
  }

  /** The stored form, which `parse` reads back to an equal value. It has the same kinds of line as `toString`. */
  toJSON(): string {
    return printDefinition(this.definition);
  }

  /** The stored form. The `pg` driver calls this when the recurrence is a query parameter. */
  override toPostgres(): string {
    return this.toJSON();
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
