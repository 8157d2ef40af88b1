import { ISO_UTC, readTime, toChronology, type Chronology } from "../../chrono/chronology.js";
import {
  HOUR_OF_DAY,
  MILLIS_OF_DAY,
  MILLIS_OF_SECOND,
  MINUTE_OF_HOUR,
  SECOND_OF_MINUTE,
  type FieldRule,
} from "../../chrono/field-rules.js";
import { HOURS, isTimeOfDay, MILLIS, MINUTES, SECONDS, type Unit } from "../../chrono/units.js";
import { requireInteger } from "../../support/checks.js";
import { floorMod, MILLIS_PER_DAY } from "../../support/math.js";
import { printTime, storeCalendar } from "../../text/iso-print.js";
import type { ZoneLike } from "../../zone/date-time-zone.js";
import { TRUSTED } from "../../support/value.js";
import type { InstantLike } from "../../support/instants.js";
import type { ZoneOrChronology } from "../arguments/read-instant.js";
import { DateTime } from "../instants/date-time.js";
import type { ReadablePartial } from "../fields/value-with-fields.js";
import { useFormatter } from "../arguments/read-instant.js";
import { initLocal, localMillisOfDate, parseLocal, type LocalKind } from "./local-state.js";
import { PartialValue } from "./value-without-full-date.js";
import { LocalTimeProperty } from "../properties/property.js";

const KIND: LocalKind = {
  shape: "time",
  fields: "hour and minute",
  counts: [2, 4],
  needs: [MILLIS_OF_DAY],
  fromFields: (_, [hour, minute, second = 0, millis = 0]) => readTime(hour, minute, second, millis),
  reduce: (_, localMillis) => floorMod(localMillis, MILLIS_PER_DAY),
};

/** A time of day without a date or a zone. Arithmetic wraps at midnight. */
export class LocalTime extends PartialValue<LocalTimeProperty, LocalTime> {
  /** 00:00. */
  static readonly MIDNIGHT: LocalTime = /* @__PURE__ */ new LocalTime(TRUSTED, 0, ISO_UTC);

  /** The class of this value's properties. */
  static get Property(): typeof LocalTimeProperty {
    return LocalTimeProperty;
  }

  /** The current time in a zone, or in the default zone. */
  static now(zone: ZoneOrChronology = null): LocalTime {
    return new LocalTime(null, zone);
  }

  /** The time that a `Date` shows in the host's zone, by its own getters. */
  static fromDateFields(date: Date): LocalTime {
    return new LocalTime(TRUSTED, localMillisOfDate(date), ISO_UTC);
  }

  /** The time some milliseconds after midnight. Whole days are dropped. */
  static fromMillisOfDay(millisOfDay: number, chronology: Chronology | null = ISO_UTC): LocalTime {
    return new LocalTime(
      TRUSTED,
      requireInteger(millisOfDay, "millisOfDay"),
      toChronology(chronology ?? ISO_UTC).withUTC(),
    );
  }

  /** Reads ISO text such as `10:20:30`, or text in a formatter's format. */
  static parse(text: string, formatter?: { parseLocalTime(text: string): LocalTime }): LocalTime {
    if (formatter !== undefined) return useFormatter(formatter, "parseLocalTime", text);
    return new LocalTime(TRUSTED, ...parseLocal(text, KIND));
  }

  /** The current time, in a zone or the default zone. */
  constructor(zone?: ZoneOrChronology);
  /** The time of an instant in a zone, or of ISO text or another local value. */
  constructor(source: InstantLike | ReadablePartial | string, zone?: ZoneOrChronology);
  /** The time with these fields. */
  constructor(
    hourOfDay: number,
    minuteOfHour: number,
    secondOfMinute?: number,
    millisOfSecond?: number,
    chronology?: Chronology | null,
  );
  /** @internal */
  constructor(trusted: typeof TRUSTED, localMillis: number, base: Chronology);
  constructor(...args: unknown[]) {
    super();
    initLocal(this, args, KIND);
  }

  /** @internal */
  at(localMillis: number): this {
    return new LocalTime(TRUSTED, localMillis, this.base) as this;
  }

  /** @internal */
  makeProperty(rule: FieldRule): LocalTimeProperty {
    return new LocalTimeProperty(this, rule);
  }

  /** @internal */
  rules(): FieldRule[] {
    return [HOUR_OF_DAY, MINUTE_OF_HOUR, SECOND_OF_MINUTE, MILLIS_OF_SECOND];
  }

  /** @internal */
  override hasField(rule: FieldRule): boolean {
    return this.hasUnit(rule.unit);
  }

  /** @internal */
  override hasUnit(unit: Unit): boolean {
    return isTimeOfDay(unit);
  }

  /** @internal */
  override shift(millis: number, unit: Unit, amount: number): number {
    return millis + (amount % (MILLIS_PER_DAY / unit.millis)) * unit.millis;
  }

  /** @internal */
  intlFields(): string {
    return "hour minute second";
  }

  /** @internal */
  isoText(): string {
    return printTime(this.time);
  }

  /** The ISO time, and the calendar if it is another. */
  toJSON(): string {
    return this.isoText() + storeCalendar(this.base.calendar);
  }

  /** This time today, in a zone or the default zone. In a gap the time moves forward. */
  toDateTimeToday(zone: ZoneLike = null): DateTime {
    return DateTime.now(this.base.withZone(zone)).withTime(this);
  }

  /** Another instant with this time in place of its own. */
  toDateTime(base: InstantLike): DateTime {
    return DateTime.from(base).withFields(this);
  }

  /** The hour, 0 to 23. */
  getHourOfDay(): number {
    return this.read(HOUR_OF_DAY);
  }

  /** The minute, 0 to 59. */
  getMinuteOfHour(): number {
    return this.read(MINUTE_OF_HOUR);
  }

  /** The second, 0 to 59. */
  getSecondOfMinute(): number {
    return this.read(SECOND_OF_MINUTE);
  }

  /** The millisecond, 0 to 999. */
  getMillisOfSecond(): number {
    return this.read(MILLIS_OF_SECOND);
  }

  /** The millisecond of the day. */
  getMillisOfDay(): number {
    return this.read(MILLIS_OF_DAY);
  }

  /** A copy with the hour set. */
  withHourOfDay(hourOfDay: number): this {
    return this.set(HOUR_OF_DAY, hourOfDay);
  }

  /** A copy with the minute set. */
  withMinuteOfHour(minuteOfHour: number): this {
    return this.set(MINUTE_OF_HOUR, minuteOfHour);
  }

  /** A copy with the second set. */
  withSecondOfMinute(secondOfMinute: number): this {
    return this.set(SECOND_OF_MINUTE, secondOfMinute);
  }

  /** A copy with the millisecond set. */
  withMillisOfSecond(millisOfSecond: number): this {
    return this.set(MILLIS_OF_SECOND, millisOfSecond);
  }

  /** A copy with the millisecond of the day set. */
  withMillisOfDay(millisOfDay: number): this {
    return this.set(MILLIS_OF_DAY, millisOfDay);
  }

  /** A copy some hours later. */
  plusHours(hours: number): this {
    return this.add(HOURS, hours);
  }

  /** A copy some hours earlier. */
  minusHours(hours: number): this {
    return this.add(HOURS, hours, -1);
  }

  /** A copy some minutes later. */
  plusMinutes(minutes: number): this {
    return this.add(MINUTES, minutes);
  }

  /** A copy some minutes earlier. */
  minusMinutes(minutes: number): this {
    return this.add(MINUTES, minutes, -1);
  }

  /** A copy some seconds later. */
  plusSeconds(seconds: number): this {
    return this.add(SECONDS, seconds);
  }

  /** A copy some seconds earlier. */
  minusSeconds(seconds: number): this {
    return this.add(SECONDS, seconds, -1);
  }

  /** A copy some milliseconds later. */
  plusMillis(millis: number): this {
    return this.add(MILLIS, millis);
  }

  /** A copy some milliseconds earlier. */
  minusMillis(millis: number): this {
    return this.add(MILLIS, millis, -1);
  }

  /** The hour, as a property. */
  hourOfDay(): LocalTimeProperty {
    return this.makeProperty(HOUR_OF_DAY);
  }

  /** The minute, as a property. */
  minuteOfHour(): LocalTimeProperty {
    return this.makeProperty(MINUTE_OF_HOUR);
  }

  /** The second, as a property. */
  secondOfMinute(): LocalTimeProperty {
    return this.makeProperty(SECOND_OF_MINUTE);
  }

  /** The millisecond, as a property. */
  millisOfSecond(): LocalTimeProperty {
    return this.makeProperty(MILLIS_OF_SECOND);
  }

  /** The millisecond of the day, as a property. */
  millisOfDay(): LocalTimeProperty {
    return this.makeProperty(MILLIS_OF_DAY);
  }
}

export declare namespace LocalTime {
  /** A field bound to a `LocalTime`. */
  export type Property = LocalTimeProperty;
}
