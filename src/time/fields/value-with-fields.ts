import type { Calendar, PackedDate } from "../../calendar/calendar.js";
import { chronologyOf } from "../../chrono/chronologies.js";
import type { Chronology } from "../../chrono/chronology.js";
import { toRule, type DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import { toUnit, type DurationFieldType } from "../../chrono/duration-field-type.js";
import type { FieldRule } from "../../chrono/field-rules.js";
import { hasField, hasUnit, KIND, missingField, requireField, type FieldState } from "../../chrono/field-state.js";
import { readLocalValue, type PartialLike } from "../../chrono/local-fields.js";
import type { PeriodLike } from "../../chrono/period-amounts.js";
import { toAmounts } from "../../chrono/read-period.js";
import { ERAS } from "../../chrono/units.js";
import { hasMethods, isPlainObject, requireInteger, typeError } from "../../support/checks.js";
import { toLocale } from "../../support/locales.js";
import { hashMillis } from "../../support/math.js";
import {
  DATE_TIME_MARK,
  FIELD_TYPE_MARK,
  isForeignTwin,
  LOCAL_VALUE_MARK,
  UNIT_TYPE_MARK,
} from "../../support/other-copies.js";
import { RANK, SUMMARY, Value } from "../../support/value.js";
import { localeString } from "../../text/locales/locale-string.js";
import { printerFor } from "../../text/patterns/printer.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { readDisambiguation, type DisambiguationOptions } from "../../zone/resolver.js";
import { useFormatter, type DateTimePrinter } from "../arguments/read-formatter.js";
import type { DateTime } from "../instants/date-time.js";
import { withLocalFields, withNamedFields, type NamedFields } from "./named-fields.js";
import { addAmounts, addToPart, addUnit, compareWith, propertyOf, withRule } from "./operations.js";
import type { ValueKind } from "./value-kind.js";

function ruleOf(value: FieldState, type: DateTimeFieldType): FieldRule {
  const rule = toRule(type);
  if (hasField(value[KIND], rule)) return rule;
  throw missingField(value, rule.name);
}

/**
 * The base class of all values with calendar fields. It provides access by field type, period arithmetic, comparison
 * and printing.
 * @typeParam P - The class of the objects that `property()` returns.
 * @typeParam C - What the value can be compared with.
 */
export abstract class ValueWithFields<P = unknown, C = never> extends Value {
  // The members of FieldState. Each subclass assigns them, and then freezes.

  /** @internal */
  declare readonly millis: number;
  /** @internal */
  declare readonly zone: DateTimeZone;
  /** @internal */
  declare readonly calendar: Calendar;
  /** @internal */
  declare readonly offsetMillis: number;
  /**
   * @internal Keep this name. Moment reads any object as a set of fields, and one with no field that it knows as today.
   * It knows `date`, in any case, and a packed date is never a valid day of the month, so `moment(value)` is invalid.
   * The capitals keep a user's `value.date` undefined.
   */
  declare readonly DATE: PackedDate;
  /** @internal */
  declare readonly timeMillis: number;
  /** @internal */
  declare readonly [KIND]: ValueKind;

  /** The text to store, which `JSON.stringify` uses. `parse` reads it back to an equal value. */
  abstract toJSON(): string;

  /** The calendar and zone. A local value's zone is UTC. */
  getChronology(): Chronology {
    return chronologyOf(this.calendar, this.zone);
  }

  /** The value of a field. */
  get(type: DateTimeFieldType): number {
    return requireField(this, toRule(type));
  }

  /** Whether the value has a field or a unit. */
  isSupported(type: DateTimeFieldType | DurationFieldType): boolean {
    if (hasMethods(type, FIELD_TYPE_MARK) || !hasMethods(type, UNIT_TYPE_MARK))
      return hasField(this[KIND], toRule(type));
    return toUnit(type) !== ERAS && hasUnit(this[KIND], toUnit(type));
  }

  /**
   * One field of this value as a {@link Property} object, which can give the field's name, round the value and more.
   */
  property(type: DateTimeFieldType): P {
    return propertyOf(this, ruleOf(this, type));
  }

  /**
   * A copy with one field set. Smaller fields keep their values where possible. If the new month is too short for the
   * day, the result is its last day.
   * @throws {@link IllegalFieldValueError} for a value out of the field's range, or one that the clocks skipped (a
   * gap).
   */
  withField(type: DateTimeFieldType, value: number): this {
    return withRule(this, ruleOf(this, type), value);
  }

  /**
   * A copy with an amount of one unit added.
   * @throws {@link UnsupportedOperationError} for a unit that is too small for the value, such as hours for a date.
   */
  withFieldAdded(type: DurationFieldType, amount: number): this {
    const unit = toUnit(type);
    if (hasUnit(this[KIND], unit)) return addUnit(this, unit, amount);
    if (unit.millis > 0 && !this[KIND].hasTime) return addToPart(this, unit, requireInteger(amount, unit.name));
    throw missingField(this, unit.name);
  }

  /**
   * A copy with all the fields of a local value set at once. It takes the fields that both values have, and throws if
   * there are none. A date in another calendar is converted: the result is on the same day, not at the same numbers.
   * @throws {@link IllegalFieldValueError} for a date or time that the zone skipped, unless a {@link Disambiguation}
   * picks an instant.
   * @example
   * ```ts
   * new LocalDateTime(2024, 1, 5, 9, 0).withFields(new MonthDay(12, 25)); // => 2024-12-25T09:00:00.000
   * ```
   */
  withFields(partial: PartialLike, options?: DisambiguationOptions): this;
  /**
   * A copy with several fields set at once. Unlike in a chain of `with...` calls, no intermediate date can change the
   * day. If you do not pass `dayOfMonth` and the new month is too short, the result is its last day.
   *
   * A time that the clocks skipped (a gap) moves forward, and a time that occurs twice (an overlap) keeps the current
   * offset if that is valid. Pass a {@link Disambiguation} to change that.
   * @throws {@link IllegalFieldValueError} for a field out of range, such as a `dayOfMonth` that does not exist in the
   * month.
   * @example
   * ```ts
   * const date = new LocalDate(2024, 1, 31);
   * date.withFields({ monthOfYear: 2 }); // => 2024-02-29
   * date.withFields({ monthOfYear: 2, dayOfMonth: 31 }); // throws IllegalFieldValueError
   * ```
   */
  withFields(fields: NamedFields, options?: DisambiguationOptions): this;
  withFields(fields: unknown, options?: DisambiguationOptions): this {
    if (isPlainObject(fields) && !(LOCAL_VALUE_MARK in fields))
      return withNamedFields(this, fields, readDisambiguation(options));
    const source = readLocalValue(fields);
    if (!source) throw typeError("The fields", "a local value, or an object such as { dayOfMonth: 1 }", fields);
    return withLocalFields(this, source, readDisambiguation(options));
  }

  /** A copy with a period added `scalar` times, largest unit first. */
  withPeriodAdded(period: PeriodLike, scalar: number): this {
    return addAmounts(this, toAmounts(period), requireInteger(scalar, "scalar"));
  }

  /**
   * A copy with a period added, largest unit first. If the new month is too short for the day, the day becomes its last
   * day. That is checked after adding the years, and again after adding the months.
   * @throws {@link UnsupportedOperationError} for a unit that is too small for the value, such as hours for a date.
   * @throws {@link ArithmeticError} for a result out of range.
   * @example
   * ```ts
   * new LocalDate(2024, 1, 31).plus({ months: 1, days: 1 }); // => 2024-03-01
   * new LocalDate(2024, 1, 31).plus({ hours: 48 }); // throws UnsupportedOperationError
   * ```
   */
  plus(period: PeriodLike): this {
    return addAmounts(this, toAmounts(period), 1);
  }

  /**
   * A copy with a period subtracted, largest unit first. If the new month is too short for the day, the result is its
   * last day, so this does not always undo `plus`.
   * @throws {@link UnsupportedOperationError} for a unit that is too small for the value, such as hours for a date.
   * @example
   * ```ts
   * new LocalDate(2024, 3, 31).minus({ months: 1 }); // => 2024-02-29
   * ```
   */
  minus(period: PeriodLike): this {
    return addAmounts(this, toAmounts(period), -1);
  }

  /** Returns -1 if this is before `other`, 0 if they are at the same time, and 1 if this is after `other`. */
  compareTo(other: C): number {
    return compareWith(this, other);
  }

  /** Whether this is after another. */
  isAfter(other: C): boolean {
    return compareWith(this, other) > 0;
  }

  /** Whether this is before another. */
  isBefore(other: C): boolean {
    return compareWith(this, other) < 0;
  }

  /** Whether this is at the same time as another value. Unlike `equals`, it does not compare zones or calendars. */
  isEqual(other: C): boolean {
    return compareWith(this, other) === 0;
  }

  /**
   * Whether another value has the same class, time, calendar and zone. To compare the times alone, use {@link isEqual}.
   * @example
   * ```ts
   * const paris = new DateTime(2024, 7, 1, 9, 0, "Europe/Paris");
   * paris.equals(paris.withZone("Europe/Berlin")); // => false
   * paris.isEqual(paris.withZone("Europe/Berlin")); // => true
   * ```
   */
  equals(other: unknown): boolean {
    const kind = this[KIND];
    if (!(other instanceof ValueWithFields)) {
      return kind.hasZone
        ? isForeignTwin(this, other, DATE_TIME_MARK) && this.zone.equals((other as DateTime).getZone())
        : isForeignTwin(this, other, LOCAL_VALUE_MARK) && readLocalValue(other)?.[KIND].rules === kind.rules;
    }
    return (
      other[KIND] === kind &&
      other.millis === this.millis &&
      other.calendar.id === this.calendar.id &&
      other.zone.equals(this.zone)
    );
  }

  override hashCode(): number {
    return (hashMillis(this.millis) + this.getChronology().hashCode()) | 0;
  }

  /**
   * Prints the value with a {@link DateTimeFormat.forPattern | pattern} or a formatter, or by default as ISO 8601 text
   * of its own fields. Names are in English unless you pass a BCP 47 locale.
   *
   * The ISO text does not name the zone or the calendar. To store a value, use `toJSON`.
   * @throws {@link IllegalArgumentError} for a pattern that is a mistake, such as `YYYY-MM-DD`.
   * @example
   * ```ts
   * const meeting = new DateTime(2024, 7, 1, 9, 0, "Europe/Paris");
   * meeting.toString(); // => 2024-07-01T09:00:00.000+02:00
   * meeting.toString("EEE d MMM yyyy, HH:mm z"); // => Mon 1 Jul 2024, 09:00 CEST
   * meeting.toString("d MMMM", "fr"); // => 1 juillet
   * ```
   */
  toString(format?: string | DateTimePrinter<this>, locale?: string): string {
    const tag = toLocale(locale);
    if (format === undefined) return this[KIND].isoText(this);
    if (typeof format === "string") return printerFor(format)(this, tag);
    if (!hasMethods(format, "print") || hasMethods(format, "parsePeriod"))
      throw typeError("format", "a pattern or a DateTimeFormatter", format);
    return useFormatter(locale === undefined ? format : useFormatter(format, "withLocale", tag), "print", this);
  }

  /**
   * Formats the value for people, with the options of `Intl.DateTimeFormat`. It prints the value's own fields, and
   * never converts them to another zone. The default locale is English, not the host's language.
   * @example
   * ```ts
   * new LocalDate(2024, 7, 1).toLocaleString("en-GB", { dateStyle: "long" }); // => 1 July 2024
   * ```
   */
  override toLocaleString(locale?: string | readonly string[], options: Intl.DateTimeFormatOptions = {}): string {
    return localeString(this, locale, options);
  }

  /**
   * @internal A local value is not an instant. `<` and `>` take a `bigint`, while `Intl`, `Math` and Date's setters, which
   * would read a number as an instant, throw for one.
   */
  override [RANK](): number | bigint {
    return BigInt(this.millis);
  }

  /** @internal */
  override [SUMMARY](): string {
    return this.toJSON();
  }
}
