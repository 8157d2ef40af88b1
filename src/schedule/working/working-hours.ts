import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import { keepSameTime } from "../../icalendar/zones/stored-zone.js";
import { isIterableObject, isPlainObject, requireEntries, requireRecord, typeError } from "../../support/checks.js";
import { WEEKDAY_NAMES } from "../../support/english.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { MAX_MILLIS, outOfRange, type ReadableInstant } from "../../support/instants.js";
import { isForeign, WORKING_HOURS_MARK } from "../../support/other-copies.js";
import { nullIfRefused } from "../../support/refusal.js";
import { SUMMARY, Value } from "../../support/value.js";
import type { LengthLike } from "../../time/arguments/read-duration.js";
import { readMillisIn } from "../../time/arguments/read-instant.js";
import { dateTimeAt, type DateTime } from "../../time/instants/date-time.js";
import { IntervalSet } from "../../time/spans/interval-set.js";
import { Interval, toInterval } from "../../time/spans/interval.js";
import { toZone, type DateTimeZone } from "../../zone/date-time-zone.js";
import { addWorkingTime } from "./add-working-time.js";
import { readDateOrText, readDates, readDateText, readWorkingTime, type DateOrText } from "./arguments.js";
import { printDailyHours, readDailyHours } from "./daily-hours.js";
import { openSpans } from "./open-spans.js";
import { counted, readStored, readStoredDates, refuseHolidaysAmong, storeDay } from "./stored-form.js";
import { readStoredZone, storeZone } from "./stored-zone.js";
import { weeklyTimetable, withSpecialDays, type SpecialDay, type Timetable } from "./timetable.js";

/** The periods of each day of the week, such as `["09:00/12:00", "13:00/17:00"]`. A day that is left out is closed. */
export type WeeklyHours = {
  readonly [day in "monday" | "tuesday" | "wednesday" | "thursday" | "friday" | "saturday" | "sunday"]?:
    readonly string[] | undefined;
};

/** The stored form of a {@link WorkingHours}. */
export interface StoredWorkingHours {
  /** The zone's ID or offset, or a `VTIMEZONE` block if neither would bring its rules back. */
  readonly zone: string;
  /** The usual hours. Closed days are left out. */
  readonly week: WeeklyHours;
  /** The holidays as ISO dates, earliest first. */
  readonly holidays: readonly string[];
  /** The periods of each date that has hours of its own, by ISO date. */
  readonly hoursOn: Readonly<Record<string, readonly string[]>>;
}

const DAY_KEYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

function readTimetable(zone: DateTimeZone, week: unknown): Timetable {
  const days = requireRecord(week, "the week", DAY_KEYS);
  const hours = DAY_KEYS.map((key) => readDailyHours(days[key] === undefined ? [] : days[key], `The hours of ${key}`));
  if (hours.some((day) => day.length > 0)) return weeklyTimetable(zone, hours);
  throw new IllegalArgumentError('These hours never open. Give at least one period, such as monday: ["09:00/17:00"].');
}

function asHolidays(epochDays: readonly number[]): SpecialDay[] {
  const hours = Object.freeze([]);
  return epochDays.map((day) => ({ day, hours }));
}

function readSpecialDay(date: unknown, periods: unknown): SpecialDay {
  return { day: readDateOrText(date, "A date"), hours: readDailyHours(periods, "The periods") };
}

function readPair(pair: unknown): SpecialDay {
  if (Array.isArray(pair) && pair.length === 2) return readSpecialDay(pair[0], pair[1]);
  throw typeError("An item of the list", 'a date with its periods, such as ["2027-12-24", ["09:00/12:00"]]', pair);
}

function readStoredHoursOn(hoursOn: unknown): SpecialDay[] {
  return requireEntries(hoursOn, "hoursOn").map(([date, periods]) => ({
    day: readDateText(date),
    hours: readDailyHours(periods, "The hours of a date"),
  }));
}

function printWeek({ zone, week }: Timetable): string {
  const days = week.flatMap((hours, i) =>
    hours.length === 0 ? [] : `${WEEKDAY_NAMES[i]} ${printDailyHours(hours).join(", ")}`,
  );
  return `${zone.getID()}: ${days.join("; ")}`;
}

function dateTimeOrNull(millis: number, { zone }: Timetable): DateTime | null {
  return millis <= MAX_MILLIS ? dateTimeAt(millis, zone, ISO_CALENDAR) : null;
}

/**
 * The times at which a business is open, also called business hours or opening hours: a weekly pattern in one zone, with
 * holidays and dates that have other hours. Results are in that zone and in the ISO calendar.
 *
 * An opening or closing time is the first instant at which the clocks show that time or a later one. So a night shift
 * is an hour shorter or longer when daylight saving time starts or ends.
 * @example
 * ```ts
 * const desk = WorkingHours.of("Europe/Berlin", { monday: ["09:00/17:00"], friday: ["09:00/17:00"] });
 * const opened = new DateTime("2027-03-26T16:00", "Europe/Berlin");
 * desk.add(opened, { hours: 8 }); // => 2027-03-29T16:00:00.000+02:00
 * ```
 * @category Schedules
 */
export class WorkingHours extends Value {
  /** @internal */
  declare readonly timetable: Timetable;

  private constructor(timetable: Timetable) {
    super();
    this.timetable = timetable;
    Object.freeze(this);
  }

  /**
   * Hours that repeat every week, on a zone's clocks. A period is two times with a hyphen or a slash between them. Its end may be
   * `24:00`, and an end that is not after the start is on the next day. Periods that touch or overlap are joined.
   * @throws {@link ParseError} for a period in any other form.
   * @throws {@link IllegalArgumentError} if no day has a period.
   */
  static of(zone: DateTimeZone | string, week: WeeklyHours): WorkingHours {
    return new WorkingHours(readTimetable(toZone(zone), week));
  }

  /**
   * Reads the stored form: the object that `toJSON` returns, or its JSON text.
   * @throws {@link ParseError} for other text, and for an object with missing, unknown or mistyped members.
   */
  static parse(stored: StoredWorkingHours | string): WorkingHours {
    return readStored(stored, "WorkingHours", ["zone", "week", "holidays", "hoursOn"], (members) => {
      const weekly = readTimetable(readStoredZone(members.zone), members.week);
      const [holidays, hoursOn] = [readStoredDates(members.holidays, "holidays"), readStoredHoursOn(members.hoursOn)];
      refuseHolidaysAmong(
        hoursOn.map(({ day }) => day),
        "hoursOn",
        holidays,
      );
      return new WorkingHours(withSpecialDays(weekly, asHolidays(holidays).concat(hoursOn)));
    });
  }

  /** Reads the stored form, or returns `null` if it is not valid. */
  static tryParse(stored: StoredWorkingHours | string): WorkingHours | null {
    return nullIfRefused(() => WorkingHours.parse(stored));
  }

  /** The zone whose clocks the hours follow. */
  getZone(): DateTimeZone {
    return this.timetable.zone;
  }

  /**
   * A copy with more holidays. No period starts on a holiday, but a period from the evening before runs to its end.
   * A holiday replaces any hours that `withHoursOn` gave its date.
   */
  withHolidays(dates: Iterable<DateOrText>): WorkingHours {
    return new WorkingHours(withSpecialDays(this.timetable, asHolidays(readDates(dates, "holiday"))));
  }

  /**
   * A copy in which these periods replace all that would start on a date, even if it is a holiday or usually closed.
   * @example
   * ```ts
   * const shop = WorkingHours.of("UTC", { friday: ["09:00/17:00"] });
   * const shortDay = shop.withHoursOn(new LocalDate(2027, 12, 24), ["09:00/12:00"]);
   * shortDay.nextEnd(new DateTime("2027-12-24T10:00Z")); // => 2027-12-24T12:00:00.000Z
   * ```
   */
  withHoursOn(date: DateOrText, periods: readonly string[]): WorkingHours;
  /** A copy with other periods on many dates, from pairs of a date and its periods. The last pair for a date wins. */
  withHoursOn(pairs: Iterable<readonly [date: DateOrText, periods: readonly string[]]>): WorkingHours;
  withHoursOn(dateOrPairs: unknown, periods?: unknown): WorkingHours {
    if (isPlainObject(dateOrPairs) && !isIterableObject(dateOrPairs)) {
      throw typeError("The hours of many dates", "what Object.entries returns", dateOrPairs);
    }
    const isMany = periods === undefined && isIterableObject(dateOrPairs);
    const days = isMany ? Array.from(dateOrPairs, readPair) : [readSpecialDay(dateOrPairs, periods)];
    return new WorkingHours(withSpecialDays(this.timetable, days));
  }

  /** Whether it is open at an instant. That is true at an opening time, and false at a closing time. */
  contains(instant: ReadableInstant | number): boolean {
    const millis = readMillisIn(instant, this.timetable.zone);
    return !openSpans(this.timetable, millis, millis + 1).next().done;
  }

  /**
   * The open parts of an interval. Their `toDuration` is the working time in it.
   * @example
   * ```ts
   * const desk = WorkingHours.of("UTC", { monday: ["09:00/12:00", "13:00/17:00"] });
   * desk.within(Interval.parse("2027-01-04T11:00Z/15:00")).toDuration().getStandardHours(); // => 3
   * ```
   */
  within(interval: Interval): IntervalSet {
    const span = toInterval(interval);
    const { zone } = this.timetable;
    const [from, until] = [span.getStart(), span.getEnd()].map((end) => readMillisIn(end, zone));
    const spans = openSpans(this.timetable, from, until);
    const at = (millis: number): DateTime => dateTimeAt(millis, zone, ISO_CALENDAR);
    return IntervalSet.of(Array.from(spans, ({ start, end }) => new Interval(at(start), at(end))));
  }

  /**
   * The instant itself if it is open, or else the next opening time.
   * @example
   * ```ts
   * const desk = WorkingHours.of("UTC", { monday: ["09:00-17:00"] });
   * desk.nextOpen(new DateTime("2027-01-17T18:30Z")); // => 2027-01-18T09:00:00.000Z
   * desk.nextOpen(new DateTime("2027-01-18T10:00Z")); // => 2027-01-18T10:00:00.000Z
   * ```
   */
  nextOpen(instant: ReadableInstant | number): DateTime {
    const { zone } = this.timetable;
    const from = readMillisIn(instant, zone);
    const first = openSpans(this.timetable, from, MAX_MILLIS + 1).next();
    if (first.done) throw outOfRange(`The next opening after instant ${from}`);
    return dateTimeAt(first.value.start, zone, ISO_CALENDAR);
  }

  /** The first opening time strictly after an instant, or `null` if it is open from then on for ever. */
  nextStart(instant: ReadableInstant | number): DateTime | null {
    const millis = readMillisIn(instant, this.timetable.zone);
    for (const { start } of openSpans(this.timetable, millis, MAX_MILLIS + 1)) {
      if (start > millis) return dateTimeOrNull(start, this.timetable);
    }
    return null;
  }

  /** The first closing time strictly after an instant, or `null` if it never closes again. */
  nextEnd(instant: ReadableInstant | number): DateTime | null {
    const millis = readMillisIn(instant, this.timetable.zone);
    const first = openSpans(this.timetable, millis, MAX_MILLIS + 1).next();
    return first.done ? null : dateTimeOrNull(first.value.end, this.timetable);
  }

  /**
   * The nearest instant by which that much working time has passed. A negative length goes back. A length that runs out
   * exactly at a closing time gives that time, and not the next opening. A length of zero gives the instant itself.
   * @throws {@link IllegalArgumentError} for a period with days or longer units, because working days differ in length.
   */
  add(instant: ReadableInstant | number, length: LengthLike): DateTime {
    const { zone } = this.timetable;
    const [from, lengthMillis] = [readMillisIn(instant, zone), readWorkingTime(length)];
    const millis = addWorkingTime(this.timetable, from, lengthMillis);
    if (Math.abs(millis) > MAX_MILLIS) throw outOfRange(`Instant ${from} plus ${lengthMillis} ms of working time`);
    return dateTimeAt(millis, zone, ISO_CALENDAR);
  }

  /** Whether another value is a `WorkingHours` with the same zone, weekly hours, holidays and hours on single dates. */
  equals(other: unknown): boolean {
    if (!(other instanceof WorkingHours || isForeign<WorkingHours>(other, WORKING_HOURS_MARK))) return false;
    return other.toString() === this.toString() && keepSameTime(this.timetable.zone, toZone(other.getZone()));
  }

  /** Text for logs, such as `UTC: Monday 09:00/17:00; 2027-12-27 closed`. To store the value, use `toJSON`. */
  toString(): string {
    const dates = this.timetable.specialDays.map(
      ({ day, hours }) => `; ${storeDay(day)} ${printDailyHours(hours).join(", ") || "closed"}`,
    );
    return printWeek(this.timetable) + dates.join("");
  }

  /** The stored form as JSON text, for a `json` or `jsonb` parameter of `pg`. */
  override toPostgres(): string {
    return JSON.stringify(this);
  }

  /** The stored form as JSON text, which MongoDB's driver stores. */
  override toBSON(): string {
    return JSON.stringify(this);
  }

  /**
   * The stored form, which `parse` reads back to an equal value. It holds wall-clock times, so the hours stay the same
   * when the zone's rules change.
   */
  toJSON(): StoredWorkingHours {
    const { zone, week } = this.timetable;
    const special = this.timetable.specialDays;
    const openDays = week.flatMap((hours, i) => (hours.length === 0 ? [] : [[DAY_KEYS[i], printDailyHours(hours)]]));
    const openDates = special.filter(({ hours }) => hours.length > 0);
    return {
      zone: storeZone(zone),
      week: Object.fromEntries(openDays) as WeeklyHours,
      holidays: special.filter(({ hours }) => hours.length === 0).map(({ day }) => storeDay(day)),
      hoursOn: Object.fromEntries(openDates.map(({ day, hours }) => [storeDay(day), printDailyHours(hours)])),
    };
  }

  /** @internal */
  override [SUMMARY](): string {
    return `${printWeek(this.timetable)}; ${counted(this.timetable.specialDays.length, "special date")}`;
  }
}
