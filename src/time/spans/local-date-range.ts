import type { TemporalPlain } from "../../calendar/temporal.js";
import { KIND } from "../../chrono/field-state.js";
import { DATE_FIELDS, readLocalValue, requireLocalValue, YEAR_MONTH_FIELDS } from "../../chrono/local-fields.js";
import { SECONDS_INDEX, type Amounts, type PeriodLike } from "../../chrono/period-amounts.js";
import { toAmounts } from "../../chrono/read-period.js";
import { localStart } from "../../chrono/rounding.js";
import { MONTHS } from "../../chrono/units.js";
import { parseRefusal, typeError } from "../../support/checks.js";
import { IllegalArgumentError, UnsupportedOperationError } from "../../support/errors.js";
import { isReadableInstant } from "../../support/instants.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import { DATE_RANGE_MARK, isForeign, isForeignTwin } from "../../support/other-copies.js";
import { nullIfRefused, orThrow, Refusal } from "../../support/refusal.js";
import { SUMMARY, Value } from "../../support/value.js";
import { printPeriod } from "../../text/iso/period.js";
import { localeRange } from "../../text/locales/locale-string.js";
import type { ZoneLike } from "../../zone/date-time-zone.js";
import type { PeriodType } from "../amounts/period-type.js";
import { Period } from "../amounts/period.js";
import type { DateTimePrinter } from "../arguments/read-formatter.js";
import { LocalDate, localDateAt, readDateText } from "../local/local-date.js";
import type { YearMonth } from "../local/year-month.js";
import { isLength } from "./interval-sources.js";
import { Interval, isInterval } from "./interval.js";
import { isPeriodText, splitRange } from "./range-text.js";
import { stepsBetween } from "./walks.js";

function toDate(value: unknown, name: string): LocalDate {
  if (value instanceof LocalDate) return value;
  const local = readLocalValue(value);
  if (local?.[KIND].rules === DATE_FIELDS.rules) return localDateAt(local.millis, local.calendar);
  const isInstant = isReadableInstant(value) || isInterval(value);
  throw typeError(name, isInstant ? "a LocalDate (for instants, use Interval)" : "a LocalDate", value);
}

function hasTimeUnits({ hours, minutes, seconds, millis }: Amounts): boolean {
  return hours !== 0 || minutes !== 0 || seconds !== 0 || millis !== 0;
}

/** Throws for hours and smaller units. */
function toDateAmounts(period: unknown): Amounts {
  const amounts = toAmounts(period);
  if (!hasTimeUnits(amounts)) return amounts;
  const text = printPeriod(amounts, SECONDS_INDEX);
  throw new UnsupportedOperationError(
    `A range of dates moves by days or longer units, not ${text}. For times, use Interval.`,
  );
}

function toRange(range: unknown): LocalDateRange {
  if (range instanceof LocalDateRange) return range;
  if (isForeign<LocalDateRange>(range, DATE_RANGE_MARK)) return new LocalDateRange(range.getStart(), range.getEnd());
  throw typeError("A range", "a LocalDateRange", range);
}

function dayAfter({ millis, calendar }: LocalDate): LocalDate {
  return localDateAt(millis + MILLIS_PER_DAY, calendar);
}

/** The range between two midnights, in the calendar of the given range. Returns `null` if it would be empty. */
function rangeOrNull({ start: { calendar } }: LocalDateRange, start: number, end: number): LocalDateRange | null {
  return start < end ? new LocalDateRange(localDateAt(start, calendar), localDateAt(end, calendar)) : null;
}

function readRange(text: string): LocalDateRange | Refusal {
  const range = splitRange(text);
  if (range instanceof Refusal) return range;
  const read = (part: string, movesOn: boolean): LocalDate | Period | Refusal => {
    const value = isPeriodText(part) ? Period.parse(part) : readDateText(part);
    return movesOn && value instanceof LocalDate ? dayAfter(value) : value;
  };
  const [first, second] = [read(range.first, range.bounds[0] === "("), read(range.second, range.bounds[1] === "]")];
  if (first instanceof Refusal) return first;
  if ([first, second].some((part) => part instanceof Period && hasTimeUnits(part)))
    return parseRefusal(text, 0, "a range of dates lasts for days or longer units. For times, use Interval");
  return second instanceof Refusal ? second : new LocalDateRange(first as LocalDate, second);
}

/**
 * The dates from a start up to, but not including, an end, such as the nights of a booking. It is like `Interval`, but
 * for dates. It has one calendar and no zone, and may be empty.
 * @example
 * ```ts
 * const stay = new LocalDateRange(new LocalDate(2027, 1, 5), new LocalDate(2027, 1, 8));
 * stay.lengthInDays(); // => 3
 * [...stay]; // => 2027-01-05,2027-01-06,2027-01-07
 * stay.contains(new LocalDate(2027, 1, 8)); // => false
 * ```
 * @category Spans
 */
export class LocalDateRange extends Value implements Iterable<LocalDate> {
  /** @internal */
  declare readonly start: LocalDate;
  /** @internal */
  declare readonly end: LocalDate;
  /** @internal An impossible day of the month, so that `moment(value)` is invalid. Without it, Moment gives today. */
  readonly DATE = 0;

  /**
   * The dates from `first` to `last`, both inclusive.
   * @throws {@link IllegalArgumentError} if `last` is before `first`.
   * @example
   * ```ts
   * LocalDateRange.ofClosed(new LocalDate(2027, 1, 5), new LocalDate(2027, 1, 7)); // => 2027-01-05/2027-01-08
   * ```
   */
  static ofClosed(
    first: LocalDate | TemporalPlain<"PlainDate">,
    last: LocalDate | TemporalPlain<"PlainDate">,
  ): LocalDateRange {
    const { start, end } = new LocalDateRange(toDate(first, "first"), toDate(last, "last"));
    return new LocalDateRange(start, dayAfter(end));
  }

  /** The dates of a month. */
  static of(month: YearMonth | TemporalPlain<"PlainYearMonth">): LocalDateRange {
    const { millis, calendar } = requireLocalValue(month, YEAR_MONTH_FIELDS, "month");
    return new LocalDateRange(
      localDateAt(millis, calendar),
      localDateAt(localStart(calendar, MONTHS, millis, 1), calendar),
    );
  }

  /**
   * Reads ISO text (`start/end`, `start/period` or `period/end`), or a PostgreSQL `daterange` with inclusive or
   * exclusive bounds.
   * @throws {@link ParseError} for other text, and for a `daterange` that is `empty` or unbounded.
   * @example
   * ```ts
   * LocalDateRange.parse("2027-01-05/P1W"); // => 2027-01-05/2027-01-12
   * LocalDateRange.parse("[2027-01-05,2027-01-07]"); // => 2027-01-05/2027-01-08
   * LocalDateRange.parse("[2027-01-05,)"); // throws ParseError
   * ```
   */
  static parse(text: string): LocalDateRange {
    return orThrow(readRange(text));
  }

  /** Reads a range of dates, or returns `null` where `parse` would throw because of the text. */
  static tryParse(text: string): LocalDateRange | null {
    return nullIfRefused(() => readRange(text));
  }

  /**
   * The range from `start` up to, but not including, `end`. Instead of an end date, you can pass a period of days or
   * longer units. The range uses the calendar of `start`.
   * @throws {@link IllegalArgumentError} if it would end before it starts.
   */
  constructor(start: LocalDate | TemporalPlain<"PlainDate">, end: LocalDate | TemporalPlain<"PlainDate"> | PeriodLike);
  /** The range that lasts for a period of days or longer units, up to but not including `end`. */
  constructor(length: PeriodLike, end: LocalDate | TemporalPlain<"PlainDate">);
  constructor(first: unknown, second: unknown) {
    super();
    const isPeriod = (value: unknown): boolean => !readLocalValue(value) && isLength(value);
    const start = isPeriod(first) ? toDate(second, "end").minus(toDateAmounts(first)) : toDate(first, "start");
    const end = isPeriod(second) ? start.plus(toDateAmounts(second)) : toDate(second, "end");
    if (end.millis < start.millis) {
      throw new IllegalArgumentError(
        `A range cannot end on ${end.toString()}, before its start on ${start.toString()}. Give the earlier date first.`,
      );
    }
    this.start = start;
    this.end = end.calendar === start.calendar ? end : localDateAt(end.millis, start.calendar);
    Object.freeze(this);
  }

  /** The start date, which is inclusive. An empty range does not contain its start. */
  getStart(): LocalDate {
    return this.start;
  }

  /** The end date, which is exclusive: it is the day after the last date in the range. */
  getEnd(): LocalDate {
    return this.end;
  }

  /**
   * The last date that is inside the range.
   * @throws {@link UnsupportedOperationError} if the range is empty.
   */
  getLast(): LocalDate {
    if (!this.isEmpty()) return localDateAt(this.end.millis - MILLIS_PER_DAY, this.end.calendar);
    throw new UnsupportedOperationError(`The range ${this.toString()} has no last date. Test for that with isEmpty.`);
  }

  /** Whether the range has no date. */
  isEmpty(): boolean {
    return this.start.millis === this.end.millis;
  }

  /** The number of dates in the range. For a hotel booking, that is the number of nights. */
  lengthInDays(): number {
    return (this.end.millis - this.start.millis) / MILLIS_PER_DAY;
  }

  /** Whether a date, or every date of another range, is inside this one. */
  contains(other: LocalDate | TemporalPlain<"PlainDate"> | LocalDateRange): boolean {
    if (other instanceof LocalDateRange || isForeign<LocalDateRange>(other, DATE_RANGE_MARK)) {
      const { start, end } = toRange(other);
      return start.millis === end.millis || (this.start.millis <= start.millis && end.millis <= this.end.millis);
    }
    const { millis } = toDate(other, "A date");
    return this.start.millis <= millis && millis < this.end.millis;
  }

  /** Whether any date is in both ranges. If one range ends on the day that the other starts, they do not overlap. */
  overlaps(other: LocalDateRange): boolean {
    const { start, end } = toRange(other);
    return Math.max(this.start.millis, start.millis) < Math.min(this.end.millis, end.millis);
  }

  /**
   * The dates that are in both ranges, or `null` when there are none.
   * @example
   * ```ts
   * const january = LocalDateRange.of(new YearMonth(2027, 1));
   * LocalDateRange.parse("2027-01-28/2027-02-03").overlap(january); // => 2027-01-28/2027-02-01
   * ```
   */
  overlap(other: LocalDateRange): LocalDateRange | null {
    const { start, end } = toRange(other);
    return rangeOrNull(this, Math.max(this.start.millis, start.millis), Math.min(this.end.millis, end.millis));
  }

  /** Whether the two ranges touch: one ends exactly where the other starts. */
  abuts(other: LocalDateRange): boolean {
    const { start, end } = toRange(other);
    return this.start.millis === end.millis || this.end.millis === start.millis;
  }

  /** The dates between the ranges, or `null` when they touch or overlap. */
  gap(other: LocalDateRange): LocalDateRange | null {
    const { start, end } = toRange(other);
    return rangeOrNull(this, Math.min(this.end.millis, end.millis), Math.max(this.start.millis, start.millis));
  }

  /** Iterates over every date in order. The dates are created lazily. */
  *[Symbol.iterator](): Iterator<LocalDate> {
    const { start, end } = this;
    for (let millis = start.millis; millis < end.millis; millis += MILLIS_PER_DAY)
      yield localDateAt(millis, start.calendar);
  }

  /**
   * Iterates from the start in steps, stopping before the end. Value n is the start plus n times `step`, so monthly
   * steps from 31 January return to the 31st after February.
   * @throws {@link IllegalArgumentError} for a step that is zero, or has a negative part.
   * @throws {@link UnsupportedOperationError} for a step with a unit smaller than a day.
   * @example
   * ```ts
   * [...LocalDateRange.parse("2027-01-31/2027-04-30").stepBy({ months: 1 })]; // => 2027-01-31,2027-02-28,2027-03-31
   * ```
   */
  stepBy(step: PeriodLike): Iterable<LocalDate> {
    return stepsBetween(this.start, this.end, toDateAmounts(step));
  }

  /**
   * Converts to an `Interval` from the start of the start date to the start of the end date, in a zone or the default
   * zone.
   * @example
   * ```ts
   * const weekend = LocalDateRange.parse("2024-03-30/2024-04-01");
   * weekend.toInterval("Europe/London").toDuration().getStandardHours(); // => 47
   * ```
   */
  toInterval(zone?: ZoneLike): Interval {
    return new Interval(this.start.toDateTimeAtStartOfDay(zone), this.end.toDateTimeAtStartOfDay(zone));
  }

  /** The length in years, months, weeks and days, or in the units of a type. */
  toPeriod(type?: PeriodType): Period {
    return new Period(this.start, this.end, type);
  }

  /** Whether another value is a `LocalDateRange` with the same ends and calendar. */
  equals(other: unknown): boolean {
    if (!(other instanceof LocalDateRange)) return isForeignTwin(this, other, DATE_RANGE_MARK);
    return this.start.equals(other.start) && this.end.equals(other.end);
  }

  /** The start and the end as ISO text, or in a pattern or a formatter's format, with a slash between. */
  toString(format?: string | DateTimePrinter<LocalDate>, locale?: string): string {
    return `${this.start.toString(format, locale)}/${this.end.toString(format, locale)}`;
  }

  /**
   * Formats the range for people, like `formatRange` of `Intl.DateTimeFormat`. It prints the first and the last date,
   * not the exclusive end. The default locale is English.
   * @throws {@link UnsupportedOperationError} if the range is empty.
   * @example
   * ```ts
   * LocalDateRange.parse("2027-01-05/2027-01-08").toLocaleString("de", { dateStyle: "long" }); // => 5.–7. Januar 2027
   * ```
   */
  override toLocaleString(locale?: string | readonly string[], options: Intl.DateTimeFormatOptions = {}): string {
    return localeRange(this.start, this.getLast(), locale, options);
  }

  /**
   * The two ends in the ISO calendar, as text for a PostgreSQL `daterange`. The `pg` driver calls this for a query
   * parameter.
   */
  override toPostgres(): string {
    return `[${this.start.toPostgres()},${this.end.toPostgres()})`;
  }

  /** The text to store, which `JSON.stringify` uses. `parse` reads it back to an equal value. */
  toJSON(): string {
    return `${this.start.toJSON()}/${this.end.toJSON()}`;
  }

  /** @internal */
  override [SUMMARY](): string {
    return this.toJSON();
  }
}
