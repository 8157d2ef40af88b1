import { calendarForID, cutoverName, withFirstWeek } from "../calendar/calendar-ids.js";
import type { Calendar } from "../calendar/calendar.js";
import { readDate } from "../calendar/dates.js";
import { ISO_CALENDAR } from "../calendar/gregorian.js";
import { remember } from "../support/bounded-cache.js";
import { requireInteger, typeError } from "../support/checks.js";
import { checkInstant, toMillis, type InstantLike } from "../support/instants.js";
import { epochDayOf, hashString, MILLIS_PER_DAY } from "../support/math.js";
import { CHRONOLOGY_MARK, isForeign } from "../support/other-copies.js";
import { SUMMARY, Value } from "../support/value.js";
import { toZone, UTC, zoneOrDefault, type DateTimeZone, type ZoneLike } from "../zone/date-time-zone.js";
import { OFFSET_AT } from "../zone/members.js";
import { localToInstant } from "../zone/resolver.js";
import type { GJChronology, IslamicChronology } from "./chronologies.js";
import { fieldIn, type DateTimeField } from "./date-time-field.js";
import { unitIn, type DurationField } from "./duration-field.js";
import {
  CENTURY_OF_ERA,
  CLOCKHOUR_OF_DAY,
  CLOCKHOUR_OF_HALFDAY,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  ERA,
  HALFDAY_OF_DAY,
  HOUR_OF_DAY,
  HOUR_OF_HALFDAY,
  MILLIS_OF_DAY,
  MILLIS_OF_SECOND,
  MINUTE_OF_DAY,
  MINUTE_OF_HOUR,
  MONTH_OF_YEAR,
  SECOND_OF_DAY,
  SECOND_OF_MINUTE,
  WEEK_OF_WEEKYEAR,
  WEEKYEAR,
  WEEKYEAR_OF_CENTURY,
  YEAR,
  YEAR_OF_CENTURY,
  YEAR_OF_ERA,
} from "./field-rules.js";
import { addPeriod, type PeriodLike } from "./period-amounts.js";
import { toAmounts } from "./read-period.js";
import { readMillisOfDay, readTime } from "./time-of-day.js";
import {
  CENTURIES,
  DAYS,
  ERAS,
  HALFDAYS,
  HOURS,
  MILLIS,
  MINUTES,
  MONTHS,
  SECONDS,
  WEEKS,
  WEEKYEARS,
  YEARS,
} from "./units.js";

export type ChronologyClass = new (calendar: Calendar, zone: DateTimeZone) => Chronology;

export const LABEL: unique symbol = Symbol("label");
export const DETAILS: unique symbol = Symbol("details");

const chronologies = new WeakMap<Calendar, WeakMap<DateTimeZone, Chronology>>();

/** The shared chronology instance for a calendar and a zone. */
export function sharedChronology(Class: ChronologyClass, calendar: Calendar, zone: DateTimeZone): Chronology {
  return remember(
    remember(chronologies, calendar, () => new WeakMap()),
    zone,
    () => new Class(calendar, zone),
  );
}

/**
 * A calendar system together with a time zone. It converts an instant to fields such as the year and the month. The
 * default is {@link ISOChronology}. Wherever a value takes a zone, it also takes a chronology.
 * @example
 * ```ts
 * new LocalDate(new LocalDate(2024, 7, 1), JulianChronology.getInstanceUTC()); // => 2024-06-18
 * ```
 * @category Calendars
 */
export abstract class Chronology extends Value {
  /** @internal */
  readonly calendar: Calendar;
  /** @internal */
  readonly zone: DateTimeZone;

  /** @hidden Get a chronology from `getInstance`. */
  constructor(internal: never);
  /** @internal */
  constructor(calendar: Calendar, zone: DateTimeZone);
  constructor(calendar: Calendar, zone = UTC) {
    super();
    this.calendar = calendar;
    this.zone = zone;
    Object.freeze(this);
  }

  /**
   * @internal The name that `toString` shows. The class's own name cannot be used, because a minifier may change it.
   */
  abstract [LABEL](): string;

  /** The zone. */
  getZone(): DateTimeZone {
    return this.zone;
  }

  /** This calendar in UTC. */
  withUTC(): this {
    return this.withZone(UTC);
  }

  /** This calendar in another zone. */
  withZone(zone: ZoneLike): this {
    return sharedChronology(this.constructor as ChronologyClass, this.calendar, toZone(zone)) as this;
  }

  /** The instant of a date and a millisecond of that day. It throws if the time is in a gap. */
  getDateTimeMillis(year: number, monthOfYear: number, dayOfMonth: number, millisOfDay: number): number;
  /** The instant of a time of day on the date of `instant`. It throws if the time is in a gap. */
  getDateTimeMillis(instant: InstantLike, hour: number, minute: number, second: number, millis: number): number;
  /** The instant of a date and a time. It throws if the time is in a gap. */
  getDateTimeMillis(
    year: number,
    monthOfYear: number,
    dayOfMonth: number,
    hour: number,
    minute: number,
    second: number,
    millis: number,
  ): number;
  getDateTimeMillis(...args: unknown[]): number {
    const [a, b, c, d, e, f, g] = args;
    const day =
      args.length === 5 ? epochDayOf(this.zone.convertUTCToLocal(a as InstantLike)) : readDate(this.calendar, a, b, c);
    const time =
      args.length === 4 ? readMillisOfDay(d) : args.length === 5 ? readTime(b, c, d, e) : readTime(d, e, f, g);
    return localToInstant(this.zone, day * MILLIS_PER_DAY + time, "always-strict");
  }

  /** Adds a period `scalar` times, largest unit first. */
  add(period: PeriodLike, instant: InstantLike, scalar: number): number;
  /** Adds a number of milliseconds `scalar` times. */
  add(instant: number, duration: number, scalar: number): number;
  add(first: PeriodLike | number, second: InstantLike, scalar: number): number {
    const times = requireInteger(scalar, "scalar");
    if (typeof first === "number") return checkInstant(toMillis(first) + requireInteger(second, "duration") * times);
    const start = toMillis(second);
    return addPeriod(this.calendar, this.zone, start, this.zone[OFFSET_AT](start), toAmounts(first), times);
  }

  /** Eras, which cannot be added or counted. */
  eras(): DurationField {
    return unitIn(this, ERAS);
  }

  /** Centuries. */
  centuries(): DurationField {
    return unitIn(this, CENTURIES);
  }

  /** Week-based years. */
  weekyears(): DurationField {
    return unitIn(this, WEEKYEARS);
  }

  /** Years. */
  years(): DurationField {
    return unitIn(this, YEARS);
  }

  /** Months. */
  months(): DurationField {
    return unitIn(this, MONTHS);
  }

  /** Weeks. */
  weeks(): DurationField {
    return unitIn(this, WEEKS);
  }

  /** Days. */
  days(): DurationField {
    return unitIn(this, DAYS);
  }

  /** Halves of a day. */
  halfdays(): DurationField {
    return unitIn(this, HALFDAYS);
  }

  /** Hours. */
  hours(): DurationField {
    return unitIn(this, HOURS);
  }

  /** Minutes. */
  minutes(): DurationField {
    return unitIn(this, MINUTES);
  }

  /** Seconds. */
  seconds(): DurationField {
    return unitIn(this, SECONDS);
  }

  /** Milliseconds. */
  millis(): DurationField {
    return unitIn(this, MILLIS);
  }

  /** The era: 0 is BC, and 1 is AD. */
  era(): DateTimeField {
    return fieldIn(this, ERA);
  }

  /** The century. The year 2026 is in century 20 in ISO, and in century 21 in other calendars. */
  centuryOfEra(): DateTimeField {
    return fieldIn(this, CENTURY_OF_ERA);
  }

  /** The year of the century: 0 to 99 in ISO, and 1 to 100 in other calendars. */
  yearOfCentury(): DateTimeField {
    return fieldIn(this, YEAR_OF_CENTURY);
  }

  /** The year within its era. It is always positive, and counts backwards in BC. */
  yearOfEra(): DateTimeField {
    return fieldIn(this, YEAR_OF_ERA);
  }

  /** The year. */
  year(): DateTimeField {
    return fieldIn(this, YEAR);
  }

  /** The year that the week belongs to. */
  weekyear(): DateTimeField {
    return fieldIn(this, WEEKYEAR);
  }

  /** The week-based year within its century. */
  weekyearOfCentury(): DateTimeField {
    return fieldIn(this, WEEKYEAR_OF_CENTURY);
  }

  /** The month, from 1. */
  monthOfYear(): DateTimeField {
    return fieldIn(this, MONTH_OF_YEAR);
  }

  /** The week of the week-year, from 1. */
  weekOfWeekyear(): DateTimeField {
    return fieldIn(this, WEEK_OF_WEEKYEAR);
  }

  /** The day of the year, from 1. */
  dayOfYear(): DateTimeField {
    return fieldIn(this, DAY_OF_YEAR);
  }

  /** The day of the month, from 1. */
  dayOfMonth(): DateTimeField {
    return fieldIn(this, DAY_OF_MONTH);
  }

  /** The weekday: Monday is 1, and Sunday is 7. */
  dayOfWeek(): DateTimeField {
    return fieldIn(this, DAY_OF_WEEK);
  }

  /** The half of the day: 0 is AM, and 1 is PM. */
  halfdayOfDay(): DateTimeField {
    return fieldIn(this, HALFDAY_OF_DAY);
  }

  /** The hour, 0 to 11. */
  hourOfHalfday(): DateTimeField {
    return fieldIn(this, HOUR_OF_HALFDAY);
  }

  /** The hour, 1 to 12. */
  clockhourOfHalfday(): DateTimeField {
    return fieldIn(this, CLOCKHOUR_OF_HALFDAY);
  }

  /** The hour, 1 to 24. */
  clockhourOfDay(): DateTimeField {
    return fieldIn(this, CLOCKHOUR_OF_DAY);
  }

  /** The hour, 0 to 23. */
  hourOfDay(): DateTimeField {
    return fieldIn(this, HOUR_OF_DAY);
  }

  /** The minute of the day. */
  minuteOfDay(): DateTimeField {
    return fieldIn(this, MINUTE_OF_DAY);
  }

  /** The minute, 0 to 59. */
  minuteOfHour(): DateTimeField {
    return fieldIn(this, MINUTE_OF_HOUR);
  }

  /** The second of the day. */
  secondOfDay(): DateTimeField {
    return fieldIn(this, SECOND_OF_DAY);
  }

  /** The second, 0 to 59. */
  secondOfMinute(): DateTimeField {
    return fieldIn(this, SECOND_OF_MINUTE);
  }

  /** The millisecond of the day. */
  millisOfDay(): DateTimeField {
    return fieldIn(this, MILLIS_OF_DAY);
  }

  /** The millisecond, 0 to 999. */
  millisOfSecond(): DateTimeField {
    return fieldIn(this, MILLIS_OF_SECOND);
  }

  /** Whether another chronology has the same calendar and zone. */
  equals(other: unknown): boolean {
    if (!isChronology(other) || !this.zone.equals(other.getZone())) return false;
    return (other instanceof Chronology ? other.calendar.id : calendarIDOf(other)) === this.calendar.id;
  }

  /** A 32-bit hash code. Equal chronologies have the same hash code. */
  override hashCode(): number {
    return (Math.imul(hashString(this[LABEL]()), 11) + this.zone.hashCode()) | 0;
  }

  /** @internal What `toString` shows between its brackets. */
  override [SUMMARY](): string {
    const days = this.calendar.minDaysInFirstWeek;
    return this.zone.getID() + this[DETAILS]() + (days === 4 ? "" : `,mdfw=${days}`);
  }

  /** @internal */
  [DETAILS](): string {
    return "";
  }

  /** Text such as `ISOChronology[Europe/Paris]`. */
  toString(): string {
    return `${this[LABEL]()}Chronology[${this[SUMMARY]()}]`;
  }
}

/**
 * The ISO 8601 calendar, which is the default everywhere. It applies the Gregorian rules to all dates, and has a year
 * 0.
 * @example
 * ```ts
 * new LocalDate(1582, 10, 4, ISOChronology.getInstanceUTC()).plusDays(1); // => 1582-10-05
 * ```
 * @category Calendars
 */
export class ISOChronology extends Chronology {
  /** The chronology in a zone, or in the default zone. */
  static getInstance(zone?: ZoneLike): ISOChronology {
    return ISO_UTC.withZone(zoneOrDefault(zone));
  }

  /** The chronology in UTC. */
  static getInstanceUTC(): ISOChronology {
    return ISO_UTC;
  }

  /** @internal */
  [LABEL](): string {
    return "ISO";
  }
}

export const ISO_UTC: ISOChronology = sharedChronology(ISOChronology, ISO_CALENDAR, UTC);

/** Whether a value is a chronology, of this copy of the package or another. */
export function isChronology(value: unknown): value is Chronology {
  return value instanceof Chronology || isForeign<Chronology>(value, CHRONOLOGY_MARK);
}

export function requireChronology(chronology: unknown): Chronology {
  if (isChronology(chronology)) return chronology;
  throw typeError("A chronology", "a Chronology, such as ISOChronology.getInstance()", chronology);
}

type CalendarSettings = Pick<
  GJChronology & IslamicChronology,
  "getGregorianCutover" | "getLeapYearPatternType" | "getMinimumDaysInFirstWeek"
>;

/** The ID of a chronology's calendar. It uses only public methods, so the chronology may be from another copy. */
function calendarIDOf(chronology: Chronology & Partial<CalendarSettings>): string {
  const label = chronology.toString().split("Chronology[")[0].toLowerCase();
  const [cutover, leapYears] = [chronology.getGregorianCutover?.(), chronology.getLeapYearPatternType?.()];
  let name = label === "iso" ? ISO_CALENDAR.id : label === "gregorian" ? "gregory" : label;
  if (cutover !== undefined) name = cutoverName(epochDayOf(cutover));
  return withFirstWeek(leapYears ? `${name}-${leapYears}` : name, chronology.getMinimumDaysInFirstWeek?.());
}

export function calendarOf(chronology: unknown): Calendar {
  if (chronology instanceof Chronology) return chronology.calendar;
  return calendarForID(calendarIDOf(requireChronology(chronology)));
}
