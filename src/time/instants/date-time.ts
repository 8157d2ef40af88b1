import { packDate, type PackedDate } from "../../calendar/calendar.js";
import { readDate } from "../../calendar/dates.js";
import { gregorianDate } from "../../calendar/gregorian.js";
import { ISO_UTC, readTime, toChronology, type Chronology } from "../../chrono/chronology.js";
import { MINUTE_OF_DAY, SECOND_OF_DAY, type FieldRule } from "../../chrono/field-rules.js";
import { isPlainObject, requireRecord } from "../../support/checks.js";
import { formatOffset } from "../../support/digits.js";
import { checkInstant, checkLocal, currentMillis, toMillis, type InstantLike } from "../../support/instants.js";
import { epochDayOf, hashMillis, MILLIS_PER_DAY } from "../../support/math.js";
import { TRUSTED } from "../../support/value.js";
import { readParseOptions, type ParseOptions } from "../../text/iso-instant.js";
import { printDateTime, printTime, storeCalendar, storeDate } from "../../text/iso-print.js";
import { DateTimeZone, FLOATING, UTC, type ZoneLike } from "../../zone/date-time-zone.js";
import { isStorable, toZone } from "../../zone/registry.js";
import {
  firstInstantFrom,
  localToInstant,
  readDisambiguation,
  type DisambiguationOptions,
  type Policy,
} from "../../zone/resolver.js";
import {
  baseOf,
  isPlace,
  noOverload,
  placeInstant,
  readInstantText,
  useFormatter,
  zoneOf,
  type Placed,
  type ZoneOrChronology,
} from "../arguments/read-instant.js";
import { stateConstructor } from "./date-time-state.js";
import { DateTimeValue } from "../fields/value-with-date-and-time.js";
import { Instant } from "./instant.js";
import { LocalDateTime } from "../local/local-date-time.js";
import { LocalDate } from "../local/local-date.js";
import { LocalTime } from "../local/local-time.js";
import { DateTimeProperty } from "../properties/property.js";

/** The fields for {@link DateTime.of}. Those left out are at their least. */
export interface DateTimeFields {
  /** The year. */
  readonly year: number;
  /** The month, from 1. */
  readonly monthOfYear?: number | undefined;
  /** The day of the month, from 1. */
  readonly dayOfMonth?: number | undefined;
  /** The hour, 0 to 23. */
  readonly hourOfDay?: number | undefined;
  /** The minute, 0 to 59. */
  readonly minuteOfHour?: number | undefined;
  /** The second, 0 to 59. */
  readonly secondOfMinute?: number | undefined;
  /** The millisecond, 0 to 999. */
  readonly millisOfSecond?: number | undefined;
}

const FIELD_NAMES = [
  "year",
  "monthOfYear",
  "dayOfMonth",
  "hourOfDay",
  "minuteOfHour",
  "secondOfMinute",
  "millisOfSecond",
] as const;

function create(millis: number, zone: DateTimeZone, base: Chronology): DateTime {
  const offset = zone.offsetAt(millis);
  const epochDay = epochDayOf(millis + offset);
  const date = base === ISO_UTC ? gregorianDate(epochDay) : base.calendar.toDate(epochDay);
  return new FromState(millis, zone, base, offset, date, (millis + offset - epochDay * MILLIS_PER_DAY) | 0);
}

function fromPlaced({ millis, zone, base }: Placed): DateTime {
  return create(millis, zone, base);
}

/** Away from a transition the fields stay as they are, and need not be worked out again. */
function fromLocal(
  local: number,
  date: PackedDate,
  time: number,
  zone: DateTimeZone,
  base: Chronology,
  policy: Policy,
): DateTime {
  const offset = zone.steadyOffset(local);
  if (offset === undefined) return create(localToInstant(zone, local, policy), zone, base);
  return new FromState(checkInstant(local - offset), zone, base, offset, date, time);
}

function fromFields(
  year: unknown,
  month: unknown,
  day: unknown,
  time: number,
  place: unknown,
  policy: Policy,
): DateTime {
  const isZone = place instanceof DateTimeZone;
  const base = isZone ? ISO_UTC : baseOf(place);
  const epochDay = readDate(base.calendar, year, month, day);
  const local = checkLocal(epochDay * MILLIS_PER_DAY + time);
  const date =
    base === ISO_UTC ? packDate(year as number, month as number, day as number) : base.calendar.toDate(epochDay);
  return fromLocal(local, date, time, isZone ? place : zoneOf(place), base, policy);
}

function fromArguments(
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  e: unknown,
  f: unknown,
  g: unknown,
  h: unknown,
): DateTime {
  if (count >= 5 && count <= 8) {
    // The zone follows the last number, wherever that is.
    const hasSecond = count > 6 || typeof f === "number";
    const hasMillis = count > 7 || typeof g === "number";
    const time = readTime(d, e, hasSecond ? f : 0, hasMillis ? g : 0);
    return fromFields(a, b, c, time, hasMillis ? h : hasSecond ? g : f, "strict");
  }
  if (count > 2)
    throw noOverload("DateTime", count, "year, month, day, hour and minute, or use DateTime.of or LocalDate");
  if (typeof a === "number") return create(toMillis(a), zoneOf(b), baseOf(b));
  if (count === 0 || (count === 1 && isPlace(a))) return DateTime.now(a as ZoneOrChronology);
  return fromPlaced(typeof a === "string" ? readInstantText(a, b, false) : placeInstant(a, b));
}

/**
 * An instant, to the millisecond, with the zone and calendar that give it its fields.
 * It is immutable: every change returns a copy.
 * @sealed
 */
export class DateTime extends DateTimeValue<DateTimeProperty, InstantLike> {
  /** The class of this value's properties. */
  static get Property(): typeof DateTimeProperty {
    return DateTimeProperty;
  }

  /** The present, in a zone or the default zone. */
  static now(zone: ZoneOrChronology = null): DateTime {
    return create(currentMillis(), zoneOf(zone), baseOf(zone));
  }

  /** The date-time with named fields. Without options a gap throws, and an overlap gives the earlier instant. */
  static of(fields: DateTimeFields, zone: ZoneOrChronology = null, options?: DisambiguationOptions): DateTime {
    const given = requireRecord(fields, "fields", FIELD_NAMES);
    const {
      year,
      monthOfYear = 1,
      dayOfMonth = 1,
      hourOfDay = 0,
      minuteOfHour = 0,
      secondOfMinute = 0,
      millisOfSecond = 0,
    } = given;
    const time = readTime(hourOfDay, minuteOfHour, secondOfMinute, millisOfSecond);
    return fromFields(year, monthOfYear, dayOfMonth, time, zone, readDisambiguation(options) ?? "strict");
  }

  /** Reads ISO 8601 or RFC 9557 text. The result is in the text's zone, else at its offset, else in the default zone. */
  static parse(text: string, options?: ParseOptions): DateTime;
  /** Reads text in a formatter's format. */
  static parse(
    text: string,
    formatter: { parseDateTime(text: string): DateTime },
    options?: DisambiguationOptions,
  ): DateTime;
  static parse(text: string, how?: object, options?: DisambiguationOptions): DateTime {
    if (how !== undefined && (!isPlainObject(how) || "parseDateTime" in how))
      return useFormatter(how, "parseDateTime", text, options);
    return fromPlaced(readInstantText(text, undefined, true, how && readParseOptions(how)));
  }

  /** @internal */
  static create(millis: number, zone: DateTimeZone, base: Chronology): DateTime {
    return create(millis, zone, base);
  }

  /** @internal Any instant, in the zone that it brings or the default zone. */
  static from(instant: unknown): DateTime {
    return instant instanceof DateTime ? instant : fromPlaced(placeInstant(instant));
  }

  /** The present, in a zone or the default zone. */
  constructor(zone?: ZoneOrChronology);
  /** An instant or ISO text, in a zone. Without one, it is in the zone that it names or the default zone, never a parsed offset. */
  constructor(instant: InstantLike | string, zone?: ZoneOrChronology);
  /** The date-time with these fields. A gap throws, and an overlap gives the earlier instant. */
  constructor(
    year: number,
    monthOfYear: number,
    dayOfMonth: number,
    hourOfDay: number,
    minuteOfHour: number,
    zone?: ZoneOrChronology,
  );
  /** The same, with a second. */
  constructor(
    year: number,
    monthOfYear: number,
    dayOfMonth: number,
    hourOfDay: number,
    minuteOfHour: number,
    secondOfMinute: number,
    zone?: ZoneOrChronology,
  );
  /** The same, with a second and a millisecond. */
  constructor(
    year: number,
    monthOfYear: number,
    dayOfMonth: number,
    hourOfDay: number,
    minuteOfHour: number,
    secondOfMinute: number,
    millisOfSecond: number,
    zone?: ZoneOrChronology,
  );
  // @ts-expect-error A constructor that returns another object need not call super.
  constructor(a?: unknown, b?: unknown, c?: unknown, d?: unknown, e?: unknown, f?: unknown, g?: unknown, h?: unknown) {
    return fromArguments(arguments.length, a, b, c, d, e, f, g, h);
  }

  /** @internal */
  at(millis: number): this {
    return create(millis, this.zone, this.base) as this;
  }

  /** @internal */
  override hasZone(): boolean {
    return true;
  }

  /** @internal */
  makeProperty(rule: FieldRule): DateTimeProperty {
    return new DateTimeProperty(this, rule);
  }

  /** @internal */
  override millisOf(other: unknown): number {
    return toMillis(other);
  }

  /** The milliseconds from 1970-01-01T00:00Z, under the name that Temporal uses. */
  get epochMilliseconds(): number {
    return this.millis;
  }

  /** The milliseconds from 1970-01-01T00:00Z. */
  getMillis(): number {
    return this.millis;
  }

  /** The zone. */
  getZone(): DateTimeZone {
    return this.zone;
  }

  /** The minute of the day, by the wall clock. */
  getMinuteOfDay(): number {
    return this.read(MINUTE_OF_DAY);
  }

  /** The second of the day, by the wall clock. */
  getSecondOfDay(): number {
    return this.read(SECOND_OF_DAY);
  }

  /** The minute of the day, as a property. */
  minuteOfDay(): DateTimeProperty {
    return this.makeProperty(MINUTE_OF_DAY);
  }

  /** The second of the day, as a property. */
  secondOfDay(): DateTimeProperty {
    return this.makeProperty(SECOND_OF_DAY);
  }

  /** Whether this is in the future. */
  isAfterNow(): boolean {
    return this.isAfter(null);
  }

  /** Whether this is in the past. */
  isBeforeNow(): boolean {
    return this.isBefore(null);
  }

  /** Whether this is the present millisecond. */
  isEqualNow(): boolean {
    return this.isEqual(null);
  }

  /** Whether the zone's clocks showed this local time once before, and were then put back. */
  isSecondOccurrence(): boolean {
    return this.zone.adjustOffset(this.millis, false) < this.millis;
  }

  /** Another instant, in the same zone and calendar. */
  withMillis(instant: InstantLike): DateTime {
    return this.moveTo(toMillis(instant));
  }

  /** The same instant in another calendar and its zone. */
  withChronology(chronology: Chronology | null): DateTime {
    return fromPlaced(placeInstant(this, toChronology(chronology)));
  }

  /** The same instant in another zone, so the fields change. To or from the floating zone, the fields stay. */
  withZone(zone: ZoneLike): DateTime {
    const target = toZone(zone);
    if (target === this.zone) return this;
    if (target === FLOATING || this.zone === FLOATING) return this.withZoneRetainFields(target);
    return create(this.millis, target, this.base);
  }

  /**
   * The same fields in another zone, so the instant changes.
   * Without options a gap moves the time forward, and an overlap gives the earlier instant.
   */
  withZoneRetainFields(zone: ZoneLike, options?: DisambiguationOptions): DateTime {
    const target = toZone(zone);
    const policy = readDisambiguation(options);
    if (target === this.zone && policy === undefined) return this;
    return fromLocal(this.millis + this.offset, this.date, this.time, target, this.base, policy ?? "compatible");
  }

  /** In an overlap, the first instant with this local time. */
  withEarlierOffsetAtOverlap(): DateTime {
    return this.moveTo(this.zone.adjustOffset(this.millis, false));
  }

  /** In an overlap, the second instant with this local time. */
  withLaterOffsetAtOverlap(): DateTime {
    return this.moveTo(this.zone.adjustOffset(this.millis, true));
  }

  /** The first instant of this date, which is not always midnight. */
  withTimeAtStartOfDay(): DateTime {
    const midnight = this.millis + this.offset - this.time;
    const offset = this.zone.steadyOffset(midnight);
    if (offset === undefined) return this.moveTo(firstInstantFrom(this.zone, midnight));
    return new FromState(checkInstant(midnight - offset), this.zone, this.base, offset, this.date, 0);
  }

  /** This date-time, or the same instant in another zone or chronology. */
  toDateTime(zone?: ZoneOrChronology): DateTime {
    return zone === undefined ? this : fromPlaced(placeInstant(this, zone));
  }

  /** The same instant and zone in the ISO calendar. */
  toDateTimeISO(): DateTime {
    return create(this.millis, this.zone, ISO_UTC);
  }

  /** The instant alone. */
  toInstant(): Instant {
    return new Instant(this.millis);
  }

  /** The instant as a `Date`. */
  toDate(): Date {
    return new Date(this.millis);
  }

  /** The date and time without the zone. */
  toLocalDateTime(): LocalDateTime {
    return new LocalDateTime(TRUSTED, this.millis + this.offset, this.base);
  }

  /** The date alone. */
  toLocalDate(): LocalDate {
    return new LocalDate(TRUSTED, this.millis + this.offset, this.base);
  }

  /** The time of day alone. */
  toLocalTime(): LocalTime {
    return new LocalTime(TRUSTED, this.time, this.base);
  }

  /**
   * The first instant of this date.
   * @deprecated Use {@link withTimeAtStartOfDay}.
   */
  toDateMidnight(): DateTime {
    return this.withTimeAtStartOfDay();
  }

  /**
   * The date alone.
   * @deprecated Use {@link toLocalDate}.
   */
  toYearMonthDay(): LocalDate {
    return this.toLocalDate();
  }

  /**
   * The time of day alone.
   * @deprecated Use {@link toLocalTime}.
   */
  toTimeOfDay(): LocalTime {
    return this.toLocalTime();
  }

  /** A 32-bit hash. Equal values have the same one. */
  hashCode(): number {
    return (hashMillis(this.millis) + this.getChronology().hashCode()) | 0;
  }

  /** @internal */
  isoText(): string {
    return printDateTime(this.base.calendar, this.date, this.time, this.offset);
  }

  /** The value's own fields, laid out by `Intl`. A `timeZone` option is applied with this package's rules. */
  override toLocaleString(locale?: string | null, options: Intl.DateTimeFormatOptions = {}): string {
    const timeZone = (options as Intl.DateTimeFormatOptions | null)?.timeZone;
    if (timeZone === undefined) return super.toLocaleString(locale, options);
    return this.withZone(timeZone).toLocaleString(locale, { ...options, timeZone: undefined });
  }

  /**
   * RFC 9557 text such as `2027-01-15T08:00:00.000+00:00[Europe/London]`, which `parse` reads back.
   * A zone that `DateTimeZone.forID` cannot find again is stored as its offset.
   */
  toJSON(): string {
    return this.store(false);
  }

  /** @internal With `namesOffset`, even a bare offset is given as the zone. */
  store(namesOffset: boolean): string {
    // Only a POSIX recipe can be a day from UTC, and no text can say so.
    if (Math.abs(this.offset) >= MILLIS_PER_DAY) return this.withZone(UTC).store(namesOffset);
    const isNamed = isStorable(this.zone.id);
    const offset = this.offset === 0 && !isNamed ? "Z" : formatOffset(this.offset);
    const zone = isNamed ? `[${this.zone.id}]` : namesOffset ? `[${offset === "Z" ? "UTC" : offset}]` : "";
    return `${storeDate(this.millis + this.offset)}T${printTime(this.time)}${offset}${zone}${storeCalendar(this.base.calendar)}`;
  }
}

const FromState = /* @__PURE__ */ stateConstructor(DateTime);

export declare namespace DateTime {
  /** A field bound to a `DateTime`. */
  export type Property = DateTimeProperty;
}
