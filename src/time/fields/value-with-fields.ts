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
import { isForeignTwin } from "../../support/foreign.js";
import { toLocale } from "../../support/locales.js";
import { compare, hashMillis } from "../../support/math.js";
import { RANK, SUMMARY, Value } from "../../support/value.js";
import { localeString } from "../../text/locales/locale-string.js";
import { printerFor } from "../../text/patterns/printer.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { readDisambiguation, type DisambiguationOptions } from "../../zone/resolver.js";
import { useFormatter, type PrinterLike } from "../arguments/read-formatter.js";
import type { DateTime } from "../instants/date-time.js";
import { withLocalFields, withNamedFields, type NamedFields } from "./named-fields.js";
import { addAmounts, addUnit, millisToCompare, propertyOf, withRule } from "./operations.js";
import type { ValueKind } from "./value-kind.js";

function ruleOf(value: FieldState, type: DateTimeFieldType): FieldRule {
  const rule = toRule(type);
  if (hasField(value[KIND], rule)) return rule;
  throw missingField(value, rule.name);
}

/**
 * What all values with calendar fields share: access by field type, period arithmetic, order and text.
 * @typeParam P - The class of the value's properties.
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
  /** @internal */
  declare readonly packedDate: PackedDate;
  /** @internal */
  declare readonly timeMillis: number;
  /** @internal */
  declare readonly [KIND]: ValueKind;

  /** The stored form, which `parse` reads back to an equal value. */
  abstract toJSON(): string;

  /** The calendar and zone. A local value's zone is UTC. */
  getChronology(): Chronology {
    return chronologyOf(this.calendar, this.zone);
  }

  /** The value of a field. */
  get(type: DateTimeFieldType): number {
    return requireField(this, toRule(type));
  }

  /** Whether the value has a field, or can add a unit. */
  isSupported(type: DateTimeFieldType | DurationFieldType | null): boolean {
    if (type === null) return false;
    if (hasMethods(type, "getDurationType") || !hasMethods(type, "getField")) return hasField(this[KIND], toRule(type));
    return toUnit(type) !== ERAS && hasUnit(this[KIND], toUnit(type));
  }

  /** A field bound to this value, for naming, rounding and more. */
  property(type: DateTimeFieldType): P {
    return propertyOf(this, ruleOf(this, type));
  }

  /** A copy with a field set. Smaller fields stay, or come as close as they can. */
  withField(type: DateTimeFieldType, value: number): this {
    return withRule(this, ruleOf(this, type), value);
  }

  /** A copy with some of a unit added. */
  withFieldAdded(type: DurationFieldType, amount: number): this {
    const unit = toUnit(type);
    if (hasUnit(this[KIND], unit)) return addUnit(this, unit, amount);
    throw missingField(this, unit.name);
  }

  /** A copy with the fields of a local value set, largest first. Fields that this value lacks are passed over. */
  withFields(partial: PartialLike | null): this;
  /**
   * A copy with named fields set all at once. A day that is not given clamps to the month's end. Without options the
   * offset stays if it can, and in a gap the time moves forward.
   */
  withFields(fields: NamedFields, options?: DisambiguationOptions): this;
  withFields(fields: unknown, options?: DisambiguationOptions): this {
    if (fields === null) return this;
    if (isPlainObject(fields) && !("getFieldTypes" in fields))
      return withNamedFields(this, fields, readDisambiguation(options));
    const source = readLocalValue(fields);
    if (!source) throw typeError("The fields", "a local value, or an object such as { dayOfMonth: 1 }", fields);
    return withLocalFields(this, source);
  }

  /** A copy with a period added `scalar` times, largest unit first. */
  withPeriodAdded(period: PeriodLike | null, scalar: number): this {
    return addAmounts(this, toAmounts(period), requireInteger(scalar, "scalar"));
  }

  /** A copy with a period added, largest unit first. */
  plus(period: PeriodLike | null): this {
    return addAmounts(this, toAmounts(period), 1);
  }

  /** A copy with a period taken away, largest unit first. */
  minus(period: PeriodLike | null): this {
    return addAmounts(this, toAmounts(period), -1);
  }

  /** -1, 0 or 1, as this is before, at or after another. */
  compareTo(other: C): number {
    return compare(this.millis, millisToCompare(this, other));
  }

  /** Whether this is after another. */
  isAfter(other: C): boolean {
    return this.millis > millisToCompare(this, other);
  }

  /** Whether this is before another. */
  isBefore(other: C): boolean {
    return this.millis < millisToCompare(this, other);
  }

  /** Whether this is at the same time as another, whatever their zones and calendars. */
  isEqual(other: C): boolean {
    return this.millis === millisToCompare(this, other);
  }

  /** Whether another value has the same class, time, calendar and zone. */
  equals(other: unknown): boolean {
    const kind = this[KIND];
    if (!(other instanceof ValueWithFields)) {
      return kind.hasZone
        ? isForeignTwin(this, other, "withZone") && this.zone.equals((other as DateTime).getZone())
        : isForeignTwin(this, other, "getFieldTypes") && readLocalValue(other)?.[KIND].rules === kind.rules;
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

  /** ISO 8601 text, or text in a pattern such as `d MMMM yyyy`, or a formatter's text. */
  toString(format?: string | PrinterLike<this> | null, locale?: string | null): string {
    if (format === undefined || format === null) return this[KIND].isoText(this);
    if (typeof format === "string") return printerFor(format)(this, toLocale(locale));
    if (!hasMethods(format, "print") || hasMethods(format, "parsePeriod"))
      throw typeError("format", "a pattern or a DateTimeFormatter", format);
    return useFormatter(locale ? useFormatter(format, "withLocale", locale) : format, "print", this);
  }

  /** The value's own fields, laid out by `Intl`. Without a locale the text is English. */
  override toLocaleString(
    locale?: string | readonly string[] | null,
    options: Intl.DateTimeFormatOptions = {},
  ): string {
    return localeString(this, locale, options);
  }

  /** @internal */
  override [RANK](): number {
    return this.millis;
  }

  /** @internal */
  override [SUMMARY](): string {
    return this.toJSON();
  }
}

/** Another name for {@link ValueWithFields}. */
export type FieldValue<P = unknown, C = never> = ValueWithFields<P, C>;
