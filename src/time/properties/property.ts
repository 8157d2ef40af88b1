// A field bound to a value, as `dateTime.monthOfYear()` returns. The subclasses stay beside their base.

import type { TemporalPlain } from "../../calendar/temporal.js";
import { fieldTypeOf, type DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import { fieldIn, type DateTimeField } from "../../chrono/date-time-field.js";
import type { DurationField } from "../../chrono/duration-field.js";
import { setToBound } from "../../chrono/field-access.js";
import type { FieldRule } from "../../chrono/field-rules.js";
import { fieldOf, KIND, requireField } from "../../chrono/field-state.js";
import { valueOfText } from "../../chrono/field-text.js";
import { readLocalValue, type PartialLike } from "../../chrono/local-fields.js";
import { nextBoundary, readStep, roundField, type Rounding } from "../../chrono/rounding.js";
import { hasMethods } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import type { InstantLike } from "../../support/instants.js";
import { toLocale } from "../../support/locales.js";
import { compare } from "../../support/math.js";
import { PROPERTY_MARK, type SharedField } from "../../support/other-copies.js";
import { Value } from "../../support/value.js";
import { addUnit, millisToCompare, moveTo, withRule } from "../fields/operations.js";
import type { ValueWithFields } from "../fields/value-with-fields.js";
import { dateTimeAt, toDateTime, type DateTime } from "../instants/date-time.js";
import type { LocalDateTime } from "../local/local-date-time.js";
import type { LocalDate } from "../local/local-date.js";
import type { LocalTime } from "../local/local-time.js";
import type { MonthDay } from "../local/month-day.js";
import type { YearMonth } from "../local/year-month.js";
import { Interval } from "../spans/interval.js";

function toBound<T extends ValueWithFields>({ value, rule }: Property<T>, side: 0 | 1): T {
  const bound = rule.bounds(value.calendar, value.millis + value.offsetMillis)[side];
  if (!value[KIND].hasZone) return withRule(value, rule, bound);
  return moveTo(value, setToBound(value.calendar, value.zone, rule, value.millis, side));
}

function round<T extends ValueWithFields>({ value, rule }: Property<T>, step: unknown, rounding: Rounding): T {
  return moveTo(
    value,
    roundField(value.calendar, value.zone, rule, readStep(value.calendar, rule, step), value.millis, rounding),
  );
}

/**
 * One field of a value: its name and bounds, and copies of the value with it changed. Get one from a method that has
 * the field's name, such as `dayOfMonth()`.
 * @example
 * ```ts
 * const date = new LocalDate(2024, 2, 10);
 * date.monthOfYear().getAsText("fr"); // => février
 * date.dayOfMonth().withMaximumValue(); // => 2024-02-29
 * ```
 * @category Fields
 */
export abstract class Property<T extends ValueWithFields> extends Value {
  /** @internal */
  declare readonly value: T;
  /** @internal */
  declare readonly rule: FieldRule;

  /** @internal */
  constructor(value: T, rule: FieldRule) {
    super();
    this.value = value;
    this.rule = rule;
    Object.freeze(this);
  }

  /** The field's value. */
  get(): number {
    return fieldOf(this.value, this.rule);
  }

  /** The value's number, as text. */
  getAsString(): string {
    return String(this.get());
  }

  /** The value's name, such as `January`, or its number if it has no name. */
  getAsText(locale?: string | null): string {
    return this.getField().getAsText(this.value.millis, locale);
  }

  /** The value's short name, such as `Jan`, or its number if it has no name. */
  getAsShortText(locale?: string | null): string {
    return this.getField().getAsShortText(this.value.millis, locale);
  }

  /** The field, in the value's chronology. */
  getField(): DateTimeField {
    return fieldIn(this.value.getChronology(), this.rule);
  }

  /** The field, apart from any chronology. */
  getFieldType(): DateTimeFieldType {
    return fieldTypeOf(this.rule);
  }

  /** The field's name, such as `monthOfYear`. */
  getName(): string {
    return this.rule.name;
  }

  /** The unit that the field counts. */
  getDurationField(): DurationField {
    return this.getField().getDurationField();
  }

  /** The unit that the field counts within, or `null`. */
  getRangeDurationField(): DurationField | null {
    return this.getField().getRangeDurationField();
  }

  /** The least value that the field can have here. */
  getMinimumValue(): number {
    return this.rule.bounds(this.value.calendar, this.value.millis + this.value.offsetMillis)[0];
  }

  /** The greatest value that the field can have here, such as 29 for the day in a leap February. */
  getMaximumValue(): number {
    return this.rule.bounds(this.value.calendar, this.value.millis + this.value.offsetMillis)[1];
  }

  /** The least value that the field can ever have. */
  getMinimumValueOverall(): number {
    return this.getField().getMinimumValue();
  }

  /** The greatest value that the field can ever have. */
  getMaximumValueOverall(): number {
    return this.getField().getMaximumValue();
  }

  /** A copy of the value with the field set, by number or by name. */
  setCopy(value: number | string, locale?: string | null): T {
    return withRule(
      this.value,
      this.rule,
      typeof value === "string" ? valueOfText(this.value.calendar, this.rule, value, toLocale(locale)) : value,
    );
  }

  /** A copy of the value with the field added to, carrying into larger fields. */
  addToCopy(amount: number): T {
    return addUnit(this.value, this.rule.unit, amount);
  }

  /** A copy of the value with the field added to, wrapping within its bounds. */
  addWrapFieldToCopy(amount: number): T {
    return moveTo(this.value, this.getField().addWrapField(this.value.millis, amount));
  }

  /** A copy with the field at its least, or at the end of a gap that skipped that. */
  withMinimumValue(): T {
    return toBound(this, 0);
  }

  /** A copy with the field at its greatest, or just before a gap that skipped that. */
  withMaximumValue(): T {
    return toBound(this, 1);
  }

  /** -1, 0 or 1, as the field is less than, equal to or greater than the same field of another value. */
  compareTo(other: InstantLike | PartialLike): number {
    return compare(this.get(), requireField(readLocalValue(other) ?? toDateTime(other), this.rule));
  }

  /** Whether another property has the same field, value and chronology. */
  equals(other: unknown): boolean {
    if (!hasMethods(other, PROPERTY_MARK, "getField")) return false;
    const property = other as Property<T>;
    return (
      property.getName() === this.getName() &&
      property.get() === this.get() &&
      this.getField().chronology.equals((property.getField() satisfies SharedField).chronology)
    );
  }

  /** Text such as `Property[monthOfYear]`. */
  toString(): string {
    return `Property[${this.getName()}]`;
  }
}

/**
 * A property that can also be rounded and measured. With a `step`, which must divide the field's range, the
 * boundaries are at its multiples: 15 minutes are a quarter of an hour, and 3 months a quarter of a year.
 * @category Fields
 */
export abstract class RoundingProperty<T extends ValueWithFields> extends Property<T> {
  /** Whether the year, month or week-year is a long one, or the day is a leap day. */
  isLeap(): boolean {
    return this.getField().isLeap(this.value.millis);
  }

  /** 1 in a long year, month or week-year, and otherwise 0. */
  getLeapAmount(): number {
    return this.getField().getLeapAmount(this.value.millis);
  }

  /** The unit that a leap adds, or `null`. */
  getLeapDurationField(): DurationField | null {
    return this.getField().getLeapDurationField();
  }

  /** The whole units of the field from another instant, or a local value of the same class, to this value. */
  getDifference(other: InstantLike | T | TemporalPlain): number {
    const millis = readLocalValue(other) ? millisToCompare(this.value, other) : (other as InstantLike);
    return this.getField().getDifference(this.value.millis, millis);
  }

  /** The milliseconds that the wall clock is past the start of the field's unit. */
  remainder(): number {
    return this.getField().remainder(this.value.millis);
  }

  /** The whole of the unit that holds the value, such as its month, or of `step` units, such as its quarter. */
  toInterval(step?: number): Interval {
    const { calendar, zone, millis } = this.value;
    const size = readStep(calendar, this.rule, step);
    const start = roundField(calendar, zone, this.rule, size, millis, "floor");
    const end = nextBoundary(calendar, zone, this.rule.unit, size, millis);
    return new Interval(dateTimeAt(start, zone, calendar), dateTimeAt(end, zone, calendar));
  }

  /**
   * The last boundary of the field's unit, or of `step` units, at or before the value. Boundaries are those that the
   * zone's clocks really pass, so a day may start at 01:00.
   * @throws {@link IllegalArgumentError} for a step that does not divide the field's range.
   * @example
   * ```ts
   * const time = new DateTime(2024, 5, 14, 10, 40, "Asia/Kolkata");
   * time.minuteOfHour().roundFloorCopy(15); // => 2024-05-14T10:30:00.000+05:30
   * time.monthOfYear().roundFloorCopy(3); // => 2024-04-01T00:00:00.000+05:30
   * ```
   */
  roundFloorCopy(step?: number): T {
    return round(this, step, "floor");
  }

  /** The first boundary of the field's unit at or after the value. */
  roundCeilingCopy(step?: number): T {
    return round(this, step, "ceiling");
  }

  /** The nearest boundary, or the floor in a tie. */
  roundHalfFloorCopy(step?: number): T {
    return round(this, step, "half-floor");
  }

  /** The nearest boundary, or the ceiling in a tie. */
  roundHalfCeilingCopy(step?: number): T {
    return round(this, step, "half-ceiling");
  }

  /** The nearest boundary, or in a tie the one at which the field is even. */
  roundHalfEvenCopy(step?: number): T {
    return round(this, step, "half-even");
  }
}

/**
 * One field of a `DateTime`, to name, set, round or measure in its zone.
 * @example
 * ```ts
 * new DateTime(2024, 3, 14, 9, 0, "Europe/London").monthOfYear().roundCeilingCopy(); // => 2024-04-01T00:00:00.000+01:00
 * ```
 * @category Fields
 */
export class DateTimeProperty extends RoundingProperty<DateTime> {
  /** The value that the field is of. */
  getDateTime(): DateTime {
    return this.value;
  }

  /** A copy with the field added to. Unlike `plusDays` and its kin, it keeps the offset in an overlap. */
  override addToCopy(amount: number): DateTime {
    return moveTo(this.value, this.getField().add(this.value.millis, amount));
  }
}

/**
 * One field of a `LocalDateTime`, to name, set, round or measure.
 * @example
 * ```ts
 * new LocalDateTime(2024, 7, 1, 9, 40).hourOfDay().roundHalfCeilingCopy(); // => 2024-07-01T10:00:00.000
 * ```
 * @category Fields
 */
export class LocalDateTimeProperty extends RoundingProperty<LocalDateTime> {
  /** The value that the field is of. */
  getLocalDateTime(): LocalDateTime {
    return this.value;
  }
}

/**
 * One field of a `LocalDate`, to name, set, round or measure.
 * @example
 * ```ts
 * new LocalDate(2024, 2, 10).dayOfMonth().getMaximumValue(); // => 29
 * ```
 * @category Fields
 */
export class LocalDateProperty extends RoundingProperty<LocalDate> {
  /** The value that the field is of. */
  getLocalDate(): LocalDate {
    return this.value;
  }
}

/**
 * One field of a `LocalTime`, to set, round or measure. Its ceiling wraps at midnight.
 * @example
 * ```ts
 * new LocalTime(23, 50).minuteOfHour().roundCeilingCopy(15); // => 00:00:00.000
 * ```
 * @category Fields
 */
export class LocalTimeProperty extends RoundingProperty<LocalTime> {
  /** The value that the field is of. */
  getLocalTime(): LocalTime {
    return this.value;
  }

  /** A copy with the field added to, wrapping at midnight. */
  addCopy(amount: number): LocalTime {
    return this.addToCopy(amount);
  }

  /** A copy with the field added to. Passing midnight throws. */
  addNoWrapToCopy(amount: number): LocalTime {
    const result = this.addToCopy(amount);
    if (result.millis === this.value.millis + amount * this.rule.unit.millis) return result;
    throw new IllegalArgumentError(
      `Adding ${amount} ${this.rule.unit.name} to ${this.value.toString()} passes midnight.`,
    );
  }
}

/**
 * One field of a `YearMonth`, to name or set.
 * @example
 * ```ts
 * new YearMonth(2024, 7).monthOfYear().getAsText(); // => July
 * ```
 * @category Fields
 */
export class YearMonthProperty extends Property<YearMonth> {
  /** The value that the field is of. */
  getYearMonth(): YearMonth {
    return this.value;
  }
}

/**
 * One field of a `MonthDay`, to name or set.
 * @example
 * ```ts
 * new MonthDay(2, 10).dayOfMonth().withMaximumValue(); // => --02-29
 * ```
 * @category Fields
 */
export class MonthDayProperty extends Property<MonthDay> {
  /** The value that the field is of. */
  getMonthDay(): MonthDay {
    return this.value;
  }
}
