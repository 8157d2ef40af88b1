import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import type { TemporalPlain } from "../../calendar/temporal.js";
import {
  hasMethods,
  requireBetween,
  requireInteger,
  requireRecord,
  requireText,
  typeError,
} from "../../support/checks.js";
import { WEEKDAY_NAMES } from "../../support/english.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { MAX_MILLIS, outOfRange } from "../../support/instants.js";
import { toLocale } from "../../support/locales.js";
import { MILLIS_PER_DAY, sortedWithoutRepeats } from "../../support/math.js";
import { DATE_RANGE_MARK, isForeignTwin, WORKING_DAYS_MARK } from "../../support/other-copies.js";
import { nullIfRefused } from "../../support/refusal.js";
import { SUMMARY, Value } from "../../support/value.js";
import { localDateAt, type LocalDate } from "../../time/local/local-date.js";
import type { LocalDateRange } from "../../time/spans/local-date-range.js";
import { readLocaleTag } from "../../tzdb/locale-table.js";
import { weekendOf } from "../../tzdb/weekend-data.js";
import { readEpochDay, readHolidays, readList } from "./arguments.js";
import { dayWithNumber, numberFrom, numberWorkingDays, type DayNumbering } from "./day-numbers.js";
import { counted, readStored, readStoredHolidays, storeDay } from "./stored-form.js";

/** The days off of a {@link WorkingDays}. */
export interface WorkingDaysOptions {
  /** The days of the week without work, where Monday is 1 and Sunday is 7. The default is `[6, 7]`. */
  readonly weekend?: Iterable<number> | undefined;
  /** The other dates without work, in any order. */
  readonly holidays?: Iterable<LocalDate | TemporalPlain<"PlainDate">> | undefined;
}

/** The stored form of a {@link WorkingDays}. */
export interface StoredWorkingDays {
  /** The days of the weekend, ascending. Monday is 1. */
  readonly weekend: readonly number[];
  /** The holidays as ISO dates, earliest first. */
  readonly holidays: readonly string[];
}

function readWeekend(weekend: unknown): number[] {
  const days = readList(weekend, "The weekend", "an array of numbers from 1 for Monday to 7 for Sunday");
  return days.map((day) => requireBetween(day, "dayOfWeek", 1, 7));
}

function printWeekend(weekend: readonly number[]): string {
  return weekend.length === 0 ? "no weekend" : `weekend ${weekend.map((day) => WEEKDAY_NAMES[day - 1]).join(", ")}`;
}

/**
 * The dates on which people work, also called business days: all dates except a weekend and your list of holidays.
 * The package has no holiday data.
 * @example
 * ```ts
 * const days = WorkingDays.of({ holidays: [new LocalDate(2027, 1, 1)] });
 * days.add(new LocalDate(2026, 12, 31), 1); // => 2027-01-04
 * days.count(LocalDateRange.of(new YearMonth(2027, 1))); // => 20
 * ```
 * @category Schedules
 */
export class WorkingDays extends Value {
  /** @internal */
  declare readonly weekend: readonly number[];
  /** @internal Epoch days, ascending. */
  declare readonly holidays: readonly number[];
  /** @internal */
  declare readonly numbering: DayNumbering;

  private constructor(weekend: readonly number[], holidays: readonly number[]) {
    super();
    this.weekend = Object.freeze(sortedWithoutRepeats(weekend));
    if (this.weekend.length === 7)
      throw new IllegalArgumentError("A weekend of all seven days leaves no working day. Give at most six.");
    this.holidays = Object.freeze(sortedWithoutRepeats(holidays));
    this.numbering = numberWorkingDays(this.weekend, this.holidays);
    Object.freeze(this);
  }

  /**
   * The working days for a weekend and holidays. Without options, they are Monday to Friday.
   * @throws {@link IllegalArgumentError} if the weekend has all seven days.
   */
  static of(options: WorkingDaysOptions = {}): WorkingDays {
    const { weekend = [6, 7], holidays = [] } = requireRecord(options, "options", ["weekend", "holidays"]);
    return new WorkingDays(readWeekend(weekend), readHolidays(holidays));
  }

  /**
   * The working days of a BCP 47 locale's region, without holidays. The weekend comes from the package's own CLDR data.
   * @example
   * ```ts
   * WorkingDays.forLocale("ar-EG"); // => weekend Friday, Saturday
   * ```
   */
  static forLocale(locale: string): WorkingDays {
    return new WorkingDays(weekendOf(readLocaleTag(toLocale(requireText(locale, "locale")))), []);
  }

  /**
   * Reads the stored form: the object that `toJSON` returns, or its JSON text.
   * @throws {@link ParseError} for other text, and for an object with missing, unknown or mistyped members.
   */
  static parse(stored: StoredWorkingDays | string): WorkingDays {
    return readStored(
      stored,
      "WorkingDays",
      ["weekend", "holidays"],
      ({ weekend, holidays }) => new WorkingDays(readWeekend(weekend), readStoredHolidays(holidays)),
    );
  }

  /** Reads the stored form, or returns `null` if it is not valid. */
  static tryParse(stored: StoredWorkingDays | string): WorkingDays | null {
    return nullIfRefused(() => WorkingDays.parse(stored));
  }

  /** A copy with more holidays. It keeps the holidays that it already has. */
  withHolidays(dates: Iterable<LocalDate | TemporalPlain<"PlainDate">>): WorkingDays {
    return new WorkingDays(this.weekend, this.holidays.concat(readHolidays(dates)));
  }

  /** Whether a date is a working day. */
  contains(date: LocalDate | TemporalPlain<"PlainDate">): boolean {
    const day = readEpochDay(date);
    return numberFrom(this.numbering, day + 1) > numberFrom(this.numbering, day);
  }

  /** The number of working days in a range, which includes its start and not its end. */
  count(range: LocalDateRange): number {
    if (!hasMethods(range, DATE_RANGE_MARK)) throw typeError("A range", "a LocalDateRange", range);
    const [start, end] = [readEpochDay(range.getStart()), readEpochDay(range.getEnd())];
    return numberFrom(this.numbering, end) - numberFrom(this.numbering, start);
  }

  /**
   * The nth working day after a date, or before it if `n` is negative. For 0 it is the date itself, even on a day off.
   * The result is in the ISO calendar. A large `n` takes no longer than a small one.
   * @example
   * ```ts
   * const saturday = new LocalDate(2027, 1, 16);
   * [1, -1, 0].map((n) => WorkingDays.of().add(saturday, n)); // => 2027-01-18,2027-01-15,2027-01-16
   * ```
   */
  add(date: LocalDate | TemporalPlain<"PlainDate">, n: number): LocalDate {
    const day = readEpochDay(date);
    if (requireInteger(n, "The number of working days") === 0) return localDateAt(day * MILLIS_PER_DAY, ISO_CALENDAR);
    const number = n > 0 ? numberFrom(this.numbering, day + 1) + n - 1 : numberFrom(this.numbering, day) + n;
    const millis = dayWithNumber(this.numbering, number) * MILLIS_PER_DAY;
    if (!(Math.abs(millis) <= MAX_MILLIS)) throw outOfRange(`${storeDay(day)} plus ${n} working days`);
    return localDateAt(millis, ISO_CALENDAR);
  }

  /** Whether another value is a `WorkingDays` with the same weekend and the same holidays. */
  equals(other: unknown): boolean {
    if (!(other instanceof WorkingDays)) return isForeignTwin(this, other, WORKING_DAYS_MARK);
    return other.weekend.join() === this.weekend.join() && other.holidays.join() === this.holidays.join();
  }

  /** Text for logs, such as `weekend Saturday, Sunday; holidays 2027-01-01`. To store the value, use `toJSON`. */
  toString(): string {
    const holidays = this.holidays.length === 0 ? "" : `; holidays ${this.holidays.map(storeDay).join(", ")}`;
    return printWeekend(this.weekend) + holidays;
  }

  /** The stored form as JSON text, for a `json` or `jsonb` parameter of `pg`. */
  override toPostgres(): string {
    return JSON.stringify(this);
  }

  /** The stored form as JSON text, which MongoDB's driver stores. */
  override toBSON(): string {
    return JSON.stringify(this);
  }

  /** The stored form, which `parse` reads back to an equal value. */
  toJSON(): StoredWorkingDays {
    return { weekend: this.weekend.slice(), holidays: this.holidays.map(storeDay) };
  }

  /** @internal */
  override [SUMMARY](): string {
    return `${printWeekend(this.weekend)}; ${counted(this.holidays.length, "holiday")}`;
  }
}
