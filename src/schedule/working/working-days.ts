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
import { MILLIS_PER_DAY } from "../../support/math.js";
import { DATE_RANGE_MARK, isForeignTwin, WORKING_DAYS_MARK } from "../../support/other-copies.js";
import { nullIfRefused } from "../../support/refusal.js";
import { SUMMARY, Value } from "../../support/value.js";
import { localDateAt, type LocalDate } from "../../time/local/local-date.js";
import type { LocalDateRange } from "../../time/spans/local-date-range.js";
import { readLocaleTag } from "../../tzdb/locale-table.js";
import { weekendOf } from "../../tzdb/weekend-data.js";
import { readDates, readEpochDay, readList, type DateOrText } from "./arguments.js";
import {
  dayWithNumber,
  holidaysOf,
  numberFrom,
  otherDaysOfWeek,
  weeklyNumbering,
  withDays,
  type DayNumbering,
} from "./day-numbers.js";
import { counted, readStored, readStoredDates, refuseHolidaysAmong, storeDay } from "./stored-form.js";

/** The days off of a {@link WorkingDays}. */
export interface WorkingDaysOptions {
  /** The days of the week without work, where Monday is 1 and Sunday is 7. The default is `[6, 7]`. */
  readonly weekend?: Iterable<number> | undefined;
  /** The other dates without work, in any order. */
  readonly holidays?: Iterable<DateOrText> | undefined;
}

/** The stored form of a {@link WorkingDays}. */
export interface StoredWorkingDays {
  /** The days of the weekend, ascending. Monday is 1. */
  readonly weekend: readonly number[];
  /** The holidays as ISO dates, earliest first. */
  readonly holidays: readonly string[];
  /** The weekend dates that are worked, earliest first. It is left out if there are none. */
  readonly workingDates?: readonly string[];
}

function readWeekend(weekend: unknown): DayNumbering {
  const days = readList(weekend, "The weekend", "an array of numbers from 1 for Monday to 7 for Sunday");
  const numbering = weeklyNumbering(days.map((day) => requireBetween(day, "dayOfWeek", 1, 7)));
  if (numbering.weekdays.length > 0) return numbering;
  throw new IllegalArgumentError("A weekend of all seven days leaves no working day. Give at most six.");
}

function printWeekend({ weekdays }: DayNumbering): string {
  const names = otherDaysOfWeek(weekdays).map((day) => WEEKDAY_NAMES[day - 1]);
  return names.length === 0 ? "no weekend" : `weekend ${names.join(", ")}`;
}

function printDates(label: string, epochDays: readonly number[]): string {
  return epochDays.length === 0 ? "" : `; ${label} ${epochDays.map(storeDay).join(", ")}`;
}

/** The nth working day after an epoch day, or before it if `n` is negative. */
function addWorkingDays(numbering: DayNumbering, day: number, n: number): LocalDate {
  const number = n > 0 ? numberFrom(numbering, day + 1) + n - 1 : numberFrom(numbering, day) + n;
  const millis = (n === 0 ? day : dayWithNumber(numbering, number)) * MILLIS_PER_DAY;
  if (!(Math.abs(millis) <= MAX_MILLIS)) throw outOfRange(`${storeDay(day)} plus ${n} working days`);
  return localDateAt(millis, ISO_CALENDAR);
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
  declare readonly numbering: DayNumbering;

  private constructor(numbering: DayNumbering) {
    super();
    this.numbering = numbering;
    Object.freeze(this);
  }

  /**
   * The working days for a weekend and holidays. Without options, they are Monday to Friday.
   * @throws {@link IllegalArgumentError} if the weekend has all seven days.
   */
  static of(options: WorkingDaysOptions = {}): WorkingDays {
    const { weekend = [6, 7], holidays = [] } = requireRecord(options, "options", ["weekend", "holidays"]);
    return new WorkingDays(withDays(readWeekend(weekend), readDates(holidays, "holiday"), "off"));
  }

  /**
   * The working days of a BCP 47 locale's region, without holidays. The weekend comes from the package's own CLDR data.
   * @example
   * ```ts
   * WorkingDays.forLocale("ar-EG"); // => weekend Friday, Saturday
   * ```
   */
  static forLocale(locale: string): WorkingDays {
    return new WorkingDays(weeklyNumbering(weekendOf(readLocaleTag(toLocale(requireText(locale, "locale"))))));
  }

  /**
   * Reads the stored form: the object that `toJSON` returns, or its JSON text.
   * @throws {@link ParseError} for other text, and for an object with missing, unknown or mistyped members.
   */
  static parse(stored: StoredWorkingDays | string): WorkingDays {
    return readStored(stored, "WorkingDays", ["weekend", "holidays", "workingDates"], (members) => {
      const { weekend, workingDates = [] } = members;
      const weekly = readWeekend(weekend);
      const holidays = readStoredDates(members.holidays, "holidays");
      const worked = readStoredDates(workingDates, "workingDates");
      refuseHolidaysAmong(worked, "workingDates", holidays);
      return new WorkingDays(withDays(withDays(weekly, holidays, "off"), worked, "worked"));
    });
  }

  /** Reads the stored form, or returns `null` if it is not valid. */
  static tryParse(stored: StoredWorkingDays | string): WorkingDays | null {
    return nullIfRefused(() => WorkingDays.parse(stored));
  }

  /** A copy with more holidays. It keeps those that it already has. A holiday replaces a working date. */
  withHolidays(dates: Iterable<DateOrText>): WorkingDays {
    return new WorkingDays(withDays(this.numbering, readDates(dates, "holiday"), "off"));
  }

  /**
   * A copy in which these dates are worked, even if they are in the weekend or were holidays. Some countries work a
   * weekend day to make up for a holiday.
   * @example
   * ```ts
   * const days = WorkingDays.of({ holidays: ["2027-02-05"] }).withWorkingDates(["2027-02-07"]);
   * days.add(new LocalDate(2027, 2, 4), 1); // => 2027-02-07
   * ```
   */
  withWorkingDates(dates: Iterable<DateOrText>): WorkingDays {
    return new WorkingDays(withDays(this.numbering, readDates(dates, "working date"), "worked"));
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
    return addWorkingDays(this.numbering, readEpochDay(date), requireInteger(n, "The number of working days"));
  }

  /**
   * The date itself if it is a working day, or else the first working day after it. The result is in the ISO calendar.
   * @example
   * ```ts
   * WorkingDays.of().nextOrSame(new LocalDate(2027, 1, 16)); // => 2027-01-18
   * ```
   */
  nextOrSame(date: LocalDate | TemporalPlain<"PlainDate">): LocalDate {
    return this.add(date, this.contains(date) ? 0 : 1);
  }

  /** The date itself if it is a working day, or else the last working day before it. The result is in the ISO calendar. */
  previousOrSame(date: LocalDate | TemporalPlain<"PlainDate">): LocalDate {
    return this.add(date, this.contains(date) ? 0 : -1);
  }

  /** Whether another value is a `WorkingDays` with the same weekend, holidays and working dates. */
  equals(other: unknown): boolean {
    if (!(other instanceof WorkingDays)) return isForeignTwin(this, other, WORKING_DAYS_MARK);
    const lists = ["weekdays", "positionsOff", "weekendHolidays", "workingDates"] as const;
    return lists.every((list) => other.numbering[list].join() === this.numbering[list].join());
  }

  /** Text for logs, such as `weekend Saturday, Sunday; holidays 2027-01-01`. To store the value, use `toJSON`. */
  toString(): string {
    const [holidays, { workingDates }] = [holidaysOf(this.numbering), this.numbering];
    return printWeekend(this.numbering) + printDates("holidays", holidays) + printDates("working dates", workingDates);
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
    const { weekdays, workingDates } = this.numbering;
    const stored = { weekend: otherDaysOfWeek(weekdays), holidays: holidaysOf(this.numbering).map(storeDay) };
    return workingDates.length === 0 ? stored : { ...stored, workingDates: workingDates.map(storeDay) };
  }

  /** @internal */
  override [SUMMARY](): string {
    const [holidays, { workingDates }] = [holidaysOf(this.numbering), this.numbering];
    const worked = workingDates.length === 0 ? "" : `; ${counted(workingDates.length, "working date")}`;
    return `${printWeekend(this.numbering)}; ${counted(holidays.length, "holiday")}${worked}`;
  }
}
