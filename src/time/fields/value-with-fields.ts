import type { PackedDate } from "../../calendar/calendar.js";
import type { Chronology } from "../../chrono/chronology.js";
import type { DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import { toRule } from "../../chrono/date-time-field-type.js";
import type { DateTimeField } from "../../chrono/date-time-field.js";
import { DurationFieldType, toUnit } from "../../chrono/duration-field-type.js";
import { setField } from "../../chrono/field-access.js";
import type { FieldRule } from "../../chrono/field-rules.js";
import { amountAt, PERIOD_UNITS, toAmounts, type Amounts, type PeriodLike } from "../../chrono/period-amounts.js";
import { addUnits, ERAS, type Unit } from "../../chrono/units.js";
import { hasMethods, requireInteger, typeError } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { toLocale } from "../../support/locales.js";
import { compare } from "../../support/math.js";
import { Value } from "../../support/value.js";
import { localeString } from "../../text/locale-string.js";
import { fieldOf, printerFor } from "../../text/printer.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";

/** A value that has fields but no zone: a local date or time, a `YearMonth` or a `MonthDay`. */
export interface ReadablePartial {
  /** The fields that define the value, largest first. */
  getFieldTypes(): DateTimeFieldType[];
  /** The values of those fields. */
  getValues(): number[];
  /** The calendar, in UTC. */
  getChronology(): Chronology;
}

/** What `toString` needs of a `DateTimeFormatter`. */
export interface DateTimePrinter {
  /** Prints a value. */
  print(value: never): string;
}

export function isPartial(value: unknown): value is ReadablePartial & FieldValue {
  return value instanceof FieldValue && !value.hasZone();
}

/**
 * What all values with calendar fields share.
 * @typeParam P - The class of the value's properties.
 * @typeParam C - What the value can be compared with.
 */
export abstract class FieldValue<P = unknown, C = never> extends Value {
  // Everything is worked out once, when the value is made. Subclasses assign these and then freeze.

  /** @internal The instant. A local value holds its local time here, with UTC for a zone. */
  declare readonly millis: number;
  /** @internal */
  declare readonly zone: DateTimeZone;
  /** @internal The chronology in UTC. Keeping the zone apart spares a lookup whenever it changes. */
  declare readonly base: Chronology;
  /** @internal */
  declare readonly offset: number;
  /** @internal */
  declare readonly date: PackedDate;
  /** @internal The millisecond of the day. */
  declare readonly time: number;

  /** @internal A value of the same kind, zone and calendar. */
  abstract at(millis: number): this;
  /** @internal */
  abstract hasField(rule: FieldRule): boolean;
  /** @internal */
  abstract hasUnit(unit: Unit): boolean;
  /** @internal */
  abstract makeProperty(rule: FieldRule): P;
  /** @internal */
  abstract isoText(): string;
  /** @internal The `Intl` options that show the whole value. */
  abstract intlFields(): string;

  /** The stored form, which `parse` reads back to an equal value. */
  abstract toJSON(): string;

  /** @internal */
  hasZone(): boolean {
    return false;
  }

  /** @internal The `millis` of something to compare with. A local value compares only with its own class. */
  millisOf(other: unknown): number {
    if (other instanceof this.constructor) return (other as this).millis;
    throw typeError("The other value", `a ${this.constructor.name}`, other);
  }

  /** @internal */
  shift(millis: number, unit: Unit, amount: number): number {
    return addUnits(this.base.calendar, this.zone, unit, millis, amount);
  }

  /** @internal Units that the value does not have are passed over, as in Joda-Time. */
  shiftByPeriod(amounts: Amounts, scalar: number): number {
    return PERIOD_UNITS.reduce((millis, unit, i) => {
      const amount = amountAt(amounts, i) * scalar;
      return amount !== 0 && this.hasUnit(unit) ? this.shift(millis, unit, amount) : millis;
    }, this.millis);
  }

  /** @internal */
  moveTo(millis: number): this {
    return millis === this.millis ? this : this.at(millis);
  }

  /** @internal */
  add(unit: Unit, amount: number, sign = 1): this {
    return requireInteger(amount, unit.name) === 0 ? this : this.at(this.shift(this.millis, unit, amount * sign));
  }

  /** @internal */
  read(rule: FieldRule): number {
    return fieldOf(this, rule);
  }

  /** @internal */
  set(rule: FieldRule, value: number): this {
    return this.moveTo(setField(this.base.calendar, this.zone, rule, this.millis, value));
  }

  /** @internal */
  fieldFor(rule: FieldRule): DateTimeField {
    return this.getChronology().field(rule);
  }

  /** @internal */
  refuse(name: string): never {
    throw new IllegalArgumentError(`${this.constructor.name} ${this.isoText()} has no ${name}.`);
  }

  /** @internal */
  ruleFor(type: DateTimeFieldType): FieldRule {
    const rule = toRule(type);
    return this.hasField(rule) ? rule : this.refuse(rule.name);
  }

  /** The calendar and zone. A local value's zone is UTC. */
  getChronology(): Chronology {
    return this.base.withZone(this.zone);
  }

  /** The value of a field. */
  get(type: DateTimeFieldType): number {
    return this.read(this.ruleFor(type));
  }

  /** Whether the value has a field, or can add a unit. */
  isSupported(type: DateTimeFieldType | DurationFieldType | null): boolean {
    if (type instanceof DurationFieldType) return type.unit !== ERAS && this.hasUnit(type.unit);
    return type !== null && this.hasField(toRule(type));
  }

  /** A field bound to this value, for naming, rounding and more. */
  property(type: DateTimeFieldType): P {
    return this.makeProperty(this.ruleFor(type));
  }

  /** A copy with a field set. Smaller fields stay, or come as close as they can. */
  withField(type: DateTimeFieldType, value: number): this {
    return this.set(this.ruleFor(type), value);
  }

  /** A copy with some of a unit added. */
  withFieldAdded(type: DurationFieldType, amount: number): this {
    const unit = toUnit(type);
    return this.hasUnit(unit) ? this.add(unit, amount) : this.refuse(unit.name);
  }

  /** A copy with the fields of a local value set, largest first. Fields that this value lacks are passed over. */
  withFields(partial: ReadablePartial | null): this {
    if (partial === null) return this;
    if (!isPartial(partial)) throw typeError("The fields", "a local date or time, YearMonth or MonthDay", partial);
    const values = partial.getValues();
    return partial
      .getFieldTypes()
      .reduce<this>((value, { rule }, i) => (this.hasField(rule) ? value.set(rule, values[i]) : value), this);
  }

  /** A copy with a period added `scalar` times, largest unit first. */
  withPeriodAdded(period: PeriodLike | null, scalar: number): this {
    return this.moveTo(this.shiftByPeriod(toAmounts(period), requireInteger(scalar, "scalar")));
  }

  /** A copy with a period added, largest unit first. */
  plus(period: PeriodLike | null): this {
    return this.withPeriodAdded(period, 1);
  }

  /** A copy with a period taken away, largest unit first. */
  minus(period: PeriodLike | null): this {
    return this.withPeriodAdded(period, -1);
  }

  /** -1, 0 or 1, as this is before, at or after another. */
  compareTo(other: C): number {
    return compare(this.millis, this.millisOf(other));
  }

  /** Whether this is after another. */
  isAfter(other: C): boolean {
    return this.compareTo(other) > 0;
  }

  /** Whether this is before another. */
  isBefore(other: C): boolean {
    return this.compareTo(other) < 0;
  }

  /** Whether this is at the same time as another, whatever their zones and calendars. */
  isEqual(other: C): boolean {
    return this.compareTo(other) === 0;
  }

  /** Whether another value has the same class, time, calendar and zone. */
  equals(other: unknown): boolean {
    return (
      other instanceof FieldValue &&
      other.constructor === this.constructor &&
      other.millis === this.millis &&
      other.base.equals(this.base) &&
      other.zone.equals(this.zone)
    );
  }

  /** ISO 8601 text, or text in a pattern such as `d MMMM yyyy`, or a formatter's text. */
  toString(format?: string | DateTimePrinter | null, locale?: string | null): string {
    if (format === undefined || format === null) return this.isoText();
    if (typeof format === "string") return printerFor(format)(this, toLocale(locale));
    if (!hasMethods(format, "print", "withLocale"))
      throw typeError("format", "a pattern or a DateTimeFormatter", format);
    const formatter = format as DateTimePrinter & { withLocale(locale: string): DateTimePrinter };
    return (locale ? formatter.withLocale(locale) : formatter).print(this as never);
  }

  /** The value's own fields, laid out by `Intl`. Without a locale the text is English. */
  override toLocaleString(locale?: string | null, options: Intl.DateTimeFormatOptions = {}): string {
    return localeString(this, locale, options, this.intlFields());
  }

  /** @internal */
  override rank(): number {
    return this.millis;
  }

  /** @internal */
  override summary(): string {
    return this.toJSON();
  }
}
