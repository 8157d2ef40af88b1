import type { Calendar } from "../calendar/calendar.js";
import { readDate } from "../calendar/dates.js";
import { ISO_CALENDAR } from "../calendar/gregorian.js";
import { requireBetween, requireInteger, typeError } from "../support/checks.js";
import { checkInstant, toMillis, type InstantLike } from "../support/instants.js";
import { epochDayOf, hashString, MILLIS_PER_DAY } from "../support/math.js";
import { Value } from "../support/value.js";
import { UTC, type DateTimeZone, type ZoneLike } from "../zone/date-time-zone.js";
import { toZone } from "../zone/registry.js";
import { localToInstant } from "../zone/resolver.js";
import { DateTimeField } from "./date-time-field.js";
import { DurationField } from "./duration-field.js";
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
  type FieldRule,
} from "./field-rules.js";
import { addPeriod, toAmounts, type PeriodLike } from "./period-amounts.js";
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
  type Unit,
} from "./units.js";

type ChronologyClass = new (calendar: Calendar, zone: DateTimeZone, utc: Chronology) => Chronology;

/** A calendar in a zone: what gives an instant its fields. */
export abstract class Chronology extends Value {
  /** @internal */
  readonly calendar: Calendar;
  /** @internal */
  readonly zone: DateTimeZone;

  readonly #utc: Chronology;
  #inZones: WeakMap<DateTimeZone, Chronology> | undefined;
  readonly #fields = new Map<FieldRule, DateTimeField>();
  readonly #durationFields = new Map<Unit, DurationField>();

  /** @hidden Get a chronology from `getInstance`. */
  constructor(internal: never);
  /** @internal */
  constructor(calendar: Calendar, zone?: DateTimeZone, utc?: Chronology);
  constructor(calendar: Calendar, zone = UTC, utc?: Chronology) {
    super();
    this.calendar = calendar;
    this.zone = zone;
    this.#utc = utc ?? this;
    Object.freeze(this);
  }

  /** @internal The class's name in text. A minifier may change the real one. */
  abstract label(): string;

  /** @internal */
  field(rule: FieldRule): DateTimeField {
    if (!this.#fields.has(rule)) this.#fields.set(rule, new DateTimeField(this, rule));
    return this.#fields.get(rule)!;
  }

  /** @internal */
  durationField(unit: Unit): DurationField {
    if (!this.#durationFields.has(unit)) this.#durationFields.set(unit, new DurationField(this, unit));
    return this.#durationFields.get(unit)!;
  }

  /** The zone. */
  getZone(): DateTimeZone {
    return this.zone;
  }

  /** The same calendar in UTC. */
  withUTC(): this {
    return this.#utc as this;
  }

  /** The same calendar in another zone. */
  withZone(zone: ZoneLike): this {
    const target = toZone(zone);
    if (target === UTC) return this.withUTC();
    const inZones = (this.#utc.#inZones ??= new WeakMap());
    if (!inZones.has(target)) {
      inZones.set(target, new (this.constructor as ChronologyClass)(this.calendar, target, this.#utc));
    }
    return inZones.get(target) as this;
  }

  /** The instant of a date and a millisecond of its day. A gap throws. */
  getDateTimeMillis(year: number, monthOfYear: number, dayOfMonth: number, millisOfDay: number): number;
  /** The instant of a time on the same date as another instant. A gap throws. */
  getDateTimeMillis(instant: InstantLike, hour: number, minute: number, second: number, millis: number): number;
  /** The instant of a date and a time. A gap throws. */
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
    return localToInstant(this.zone, day * MILLIS_PER_DAY + time, "strict");
  }

  /** Adds a period `scalar` times, largest unit first. */
  add(period: PeriodLike | null, instant: InstantLike, scalar: number): number;
  /** Adds a number of milliseconds `scalar` times. */
  add(instant: number, duration: number, scalar: number): number;
  add(first: PeriodLike | number | null, second: InstantLike, scalar: number): number {
    const times = requireInteger(scalar, "scalar");
    if (typeof first === "number") return checkInstant(toMillis(first) + requireInteger(second, "duration") * times);
    const start = toMillis(second);
    return addPeriod(this.calendar, this.zone, start, this.zone.offsetAt(start), toAmounts(first), times);
  }

  /** Eras, which cannot be added or counted. */
  eras(): DurationField {
    return this.durationField(ERAS);
  }

  /** Centuries. */
  centuries(): DurationField {
    return this.durationField(CENTURIES);
  }

  /** Week-based years. */
  weekyears(): DurationField {
    return this.durationField(WEEKYEARS);
  }

  /** Years. */
  years(): DurationField {
    return this.durationField(YEARS);
  }

  /** Months. */
  months(): DurationField {
    return this.durationField(MONTHS);
  }

  /** Weeks. */
  weeks(): DurationField {
    return this.durationField(WEEKS);
  }

  /** Days. */
  days(): DurationField {
    return this.durationField(DAYS);
  }

  /** Halves of a day. */
  halfdays(): DurationField {
    return this.durationField(HALFDAYS);
  }

  /** Hours. */
  hours(): DurationField {
    return this.durationField(HOURS);
  }

  /** Minutes. */
  minutes(): DurationField {
    return this.durationField(MINUTES);
  }

  /** Seconds. */
  seconds(): DurationField {
    return this.durationField(SECONDS);
  }

  /** Milliseconds. */
  millis(): DurationField {
    return this.durationField(MILLIS);
  }

  /** The era: 0 is BC, and 1 is AD. */
  era(): DateTimeField {
    return this.field(ERA);
  }

  /** The century: 20 for 2026 in ISO, and 21 in other calendars. */
  centuryOfEra(): DateTimeField {
    return this.field(CENTURY_OF_ERA);
  }

  /** The year of the century: 0 to 99 in ISO, and 1 to 100 in other calendars. */
  yearOfCentury(): DateTimeField {
    return this.field(YEAR_OF_CENTURY);
  }

  /** The year without a sign, counted backwards in BC. */
  yearOfEra(): DateTimeField {
    return this.field(YEAR_OF_ERA);
  }

  /** The year. */
  year(): DateTimeField {
    return this.field(YEAR);
  }

  /** The year that the week belongs to. */
  weekyear(): DateTimeField {
    return this.field(WEEKYEAR);
  }

  /** The week-year of the century. */
  weekyearOfCentury(): DateTimeField {
    return this.field(WEEKYEAR_OF_CENTURY);
  }

  /** The month, from 1. */
  monthOfYear(): DateTimeField {
    return this.field(MONTH_OF_YEAR);
  }

  /** The week of the week-year, from 1. */
  weekOfWeekyear(): DateTimeField {
    return this.field(WEEK_OF_WEEKYEAR);
  }

  /** The day of the year, from 1. */
  dayOfYear(): DateTimeField {
    return this.field(DAY_OF_YEAR);
  }

  /** The day of the month, from 1. */
  dayOfMonth(): DateTimeField {
    return this.field(DAY_OF_MONTH);
  }

  /** The weekday: Monday is 1, and Sunday is 7. */
  dayOfWeek(): DateTimeField {
    return this.field(DAY_OF_WEEK);
  }

  /** The half of the day: 0 is AM, and 1 is PM. */
  halfdayOfDay(): DateTimeField {
    return this.field(HALFDAY_OF_DAY);
  }

  /** The hour, 0 to 11. */
  hourOfHalfday(): DateTimeField {
    return this.field(HOUR_OF_HALFDAY);
  }

  /** The hour, 1 to 12. */
  clockhourOfHalfday(): DateTimeField {
    return this.field(CLOCKHOUR_OF_HALFDAY);
  }

  /** The hour, 1 to 24. */
  clockhourOfDay(): DateTimeField {
    return this.field(CLOCKHOUR_OF_DAY);
  }

  /** The hour, 0 to 23. */
  hourOfDay(): DateTimeField {
    return this.field(HOUR_OF_DAY);
  }

  /** The minute of the day. */
  minuteOfDay(): DateTimeField {
    return this.field(MINUTE_OF_DAY);
  }

  /** The minute, 0 to 59. */
  minuteOfHour(): DateTimeField {
    return this.field(MINUTE_OF_HOUR);
  }

  /** The second of the day. */
  secondOfDay(): DateTimeField {
    return this.field(SECOND_OF_DAY);
  }

  /** The second, 0 to 59. */
  secondOfMinute(): DateTimeField {
    return this.field(SECOND_OF_MINUTE);
  }

  /** The millisecond of the day. */
  millisOfDay(): DateTimeField {
    return this.field(MILLIS_OF_DAY);
  }

  /** The millisecond, 0 to 999. */
  millisOfSecond(): DateTimeField {
    return this.field(MILLIS_OF_SECOND);
  }

  /** Whether another chronology has the same calendar and zone. */
  equals(other: unknown): boolean {
    return other instanceof Chronology && other.calendar.id === this.calendar.id && this.zone.equals(other.zone);
  }

  /** A 32-bit hash. Equal chronologies have the same one. */
  hashCode(): number {
    return (Math.imul(hashString(this.label()), 11) + this.zone.hashCode()) | 0;
  }

  /** @internal What `toString` shows between its brackets. */
  override summary(): string {
    const days = this.calendar.minDaysInFirstWeek;
    return this.zone.id + this.details() + (days === 4 ? "" : `,mdfw=${days}`);
  }

  /** @internal */
  details(): string {
    return "";
  }

  /** Text such as `ISOChronology[Europe/Paris]`. */
  toString(): string {
    return `${this.label()}Chronology[${this.summary()}]`;
  }
}

/** The ISO 8601 calendar: Gregorian for all time, with a year 0. It is the default everywhere. */
export class ISOChronology extends Chronology {
  /** The chronology in a zone, or in the default zone. */
  static getInstance(zone: ZoneLike = null): ISOChronology {
    return ISO_UTC.withZone(zone);
  }

  /** The chronology in UTC. */
  static getInstanceUTC(): ISOChronology {
    return ISO_UTC;
  }

  /** @internal */
  label(): string {
    return "ISO";
  }
}

export const ISO_UTC: ISOChronology = new ISOChronology(ISO_CALENDAR);

export function toChronology(chronology: unknown): Chronology {
  if (chronology instanceof Chronology) return chronology;
  if (chronology === null) return ISOChronology.getInstance();
  throw typeError("A chronology", "a Chronology or null", chronology);
}

export function readMillisOfDay(millisOfDay: unknown): number {
  return requireBetween(millisOfDay, "millisOfDay", 0, MILLIS_PER_DAY - 1);
}

/** Checks a time that a caller gave, and returns its millisecond of the day. */
export function readTime(hour: unknown, minute: unknown, second: unknown, millis: unknown): number {
  const minutes = requireBetween(hour, "hourOfDay", 0, 23) * 60 + requireBetween(minute, "minuteOfHour", 0, 59);
  const seconds = minutes * 60 + requireBetween(second, "secondOfMinute", 0, 59);
  return seconds * 1000 + requireBetween(millis, "millisOfSecond", 0, 999);
}
