// The property classes. A property is one field of one value, such as `dateTime.monthOfYear()` returns. The subclasses
// are kept in the same file as their base class.

import type { TemporalPlain } from "../../calendar/temporal.js";
import { fieldTypeOf, type DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import { fieldIn, type DateTimeField } from "../../chrono/date-time-field.js";
import type { DurationField } from "../../chrono/duration-field.js";
import { setToBound } from "../../chrono/field-access.js";
import type { FieldRule } from "../../chrono/field-rules.js";
import { fieldOf, KIND, requireField } from "../../chrono/field-state.js";
import { valueOfText } from "../../chrono/field-text.js";
import { readLocalValue, requireLocalValue, type PartialLike } from "../../chrono/local-fields.js";
import { nextBoundary, readStep, roundField, type Rounding } from "../../chrono/rounding.js";
import { hasMethods } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import type { InstantLike } from "../../support/instants.js";
import { toLocale } from "../../support/locales.js";
import { compare } from "../../support/math.js";
import { PROPERTY_MARK } from "../../support/other-copies.js";
import { Value } from "../../support/value.js";
import { clockZoneOf, isFloatingValue, millisBeside, readMillisIn } from "../arguments/read-instant.js";
import { addUnit, moveTo, withRule } from "../fields/operations.js";
import type { ValueWithFields } from "../fields/value-with-fields.js";
import { dateTimeAt, toDateTime, type DateTime } from "../instants/date-time.js";
import type { LocalDateTime } from "../local/local-date-time.js";
import type { LocalDate } from "../local/local-date.js";
import { readWallClock, type LocalKind } from "../local/local-state.js";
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
 * One field of a date or time value. It gives the field's text and its minimum and maximum, and makes copies of the
 * value with the field changed. Get one from the method that has the field's name, such as `dayOfMonth()`.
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

  /** The field's value as a string of digits. */
  getAsString(): string {
    return String(this.get());
  }

  /** The field's value as text, such as `January`. A field without names gives its number. */
  getAsText(locale?: string): string {
    return this.getField().getAsText(this.value.millis, locale);
  }

  /** The field's value as short text, such as `Jan`. A field without names gives its number. */
  getAsShortText(locale?: string): string {
    return this.getField().getAsShortText(this.value.millis, locale);
  }

  /** The field, in the value's chronology. */
  getField(): DateTimeField {
    return fieldIn(this.value.getChronology(), this.rule);
  }

  /** The type of the field, which does not depend on a chronology. */
  getFieldType(): DateTimeFieldType {
    return fieldTypeOf(this.rule);
  }

  /** The field's name, such as `monthOfYear`. */
  getName(): string {
    return this.rule.name;
  }

  /** The unit of the field, such as months for `monthOfYear`. */
  getDurationField(): DurationField {
    return this.getField().getDurationField();
  }

  /** The larger unit that contains the field, such as years for `monthOfYear`, or `null` if there is none. */
  getRangeDurationField(): DurationField | null {
    return this.getField().getRangeDurationField();
  }

  /** The minimum of the field for this date or time. */
  getMinimumValue(): number {
    return this.rule.bounds(this.value.calendar, this.value.millis + this.value.offsetMillis)[0];
  }

  /** The maximum of the field for this date or time, such as 29 for `dayOfMonth` in February of a leap year. */
  getMaximumValue(): number {
    return this.rule.bounds(this.value.calendar, this.value.millis + this.value.offsetMillis)[1];
  }

  /** The minimum of the field for any date or time. */
  getMinimumValueOverall(): number {
    return this.getField().getMinimumValue();
  }

  /** The maximum of the field for any date or time, such as 31 for `dayOfMonth`. */
  getMaximumValueOverall(): number {
    return this.getField().getMaximumValue();
  }

  /** A copy of the value with the field set to a number, or to a name such as `January`. */
  setCopy(value: number | string, locale?: string): T {
    const tag = toLocale(locale);
    return withRule(
      this.value,
      this.rule,
      typeof value === "string" ? valueOfText(this.value.calendar, this.rule, value, tag) : value,
    );
  }

  /**
   * A copy of the value with `amount` added to the field. It carries into larger fields: December plus 1 is January of
   * the next year.
   */
  addToCopy(amount: number): T {
    return addUnit(this.value, this.rule.unit, amount);
  }

  /**
   * A copy of the value with `amount` added to the field. It wraps around and does not change larger fields: December
   * plus 1 is January of the same year.
   */
  addWrapFieldToCopy(amount: number): T {
    return moveTo(this.value, this.getField().addWrapField(this.value.millis, amount));
  }

  /** A copy with the field set to its minimum. If the clocks skipped that time (a gap), it is the end of the gap. */
  withMinimumValue(): T {
    return toBound(this, 0);
  }

  /** A copy with the field set to its maximum. If the clocks skipped that time (a gap), it is just before the gap. */
  withMaximumValue(): T {
    return toBound(this, 1);
  }

  /** Compares this field with the same field of `other`. Returns -1 if it is less, 0 if equal, and 1 if greater. */
  compareTo(other: InstantLike | PartialLike): number {
    return compare(this.get(), requireField(readLocalValue(other) ?? toDateTime(other), this.rule));
  }

  /** Whether another property has the same field, value and chronology. */
  equals(other: unknown): boolean {
    if (!hasMethods(other, PROPERTY_MARK, "getName")) return false;
    const property = other as Property<T>;
    // A property of another installed copy gives its value through a method such as `getLocalDate`.
    const value =
      other instanceof Property
        ? property.value
        : (other as Record<string, (() => T) | undefined>)[`get${this.value[KIND].name}`]?.();
    return (
      property.getName() === this.getName() &&
      property.get() === this.get() &&
      this.value.getChronology().equals(value?.getChronology())
    );
  }

  /** Text such as `Property[monthOfYear]`. */
  toString(): string {
    return `Property[${this.getName()}]`;
  }
}

/**
 * A property that can also round the value and measure differences. The rounding methods take an optional `step`, and
 * then round to a multiple of it: 15 on the minute rounds to a quarter of an hour, and 3 on the month rounds to a
 * quarter of a year. The step must divide the field's range evenly.
 * @category Fields
 */
export abstract class RoundingProperty<T extends ValueWithFields> extends Property<T> {
  /**
   * Whether this is a leap year, a month with a leap day, a week-year with an extra week, or a leap day, depending on
   * the field.
   */
  isLeap(): boolean {
    return this.getField().isLeap(this.value.millis);
  }

  /** Returns 1 for a leap year, a month with a leap day or a week-year with an extra week, and otherwise 0. */
  getLeapAmount(): number {
    return this.getField().getLeapAmount(this.value.millis);
  }

  /** The unit of the extra time in a leap, such as days for `year`, or `null` if the field has no leaps. */
  getLeapDurationField(): DurationField | null {
    return this.getField().getLeapDurationField();
  }

  /**
   * This value minus `other`, in whole units of the field. For a `DateTime`, `other` is an instant. For a local
   * value it is one of the same class, or a `DateTime`, which is first converted to that class in its own zone.
   */
  getDifference(other: InstantLike | T | TemporalPlain): number {
    const { value, rule } = this;
    const kind = value[KIND];
    if (!kind.hasZone) {
      const { millis } = readLocalValue(other)
        ? requireLocalValue(other, kind, "The other value")
        : readWallClock(kind, other);
      return this.getField().getDifference(value.millis, (kind as LocalKind).reduce(value.calendar, millis));
    }
    // A floating value is measured in the other's zone.
    const zone = (isFloatingValue(value) && clockZoneOf(other)) || value.zone;
    const field = fieldIn(value.getChronology().withZone(zone), rule);
    return field.getDifference(millisBeside(value, other), readMillisIn(other, zone));
  }

  /** The milliseconds since the start of the field's unit, in local time. For the hour at 10:01, it is 60,000. */
  remainder(): number {
    return this.getField().remainder(this.value.millis);
  }

  /**
   * The interval of the whole unit that contains the value, such as its month. With `step`, it covers that many units:
   * 3 on the month gives the quarter.
   */
  toInterval(step?: number): Interval {
    const { calendar, zone, millis } = this.value;
    const size = readStep(calendar, this.rule, step);
    const start = roundField(calendar, zone, this.rule, size, millis, "floor");
    const end = nextBoundary(calendar, zone, this.rule.unit, size, millis);
    return new Interval(dateTimeAt(start, zone, calendar), dateTimeAt(end, zone, calendar));
  }

  /**
   * Rounds down to the start of the field's unit, or to a multiple of `step` units. The result is always a time that
   * exists in the zone, so if the clocks skipped midnight, a day may start at 01:00.
   * @throws {@link IllegalArgumentError} for a step that does not divide the field's range evenly, such as 7 minutes.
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

  /**
   * Rounds up to the next start of the field's unit, or multiple of `step` units. A value that is already there does
   * not change.
   */
  roundCeilingCopy(step?: number): T {
    return round(this, step, "ceiling");
  }

  /** Rounds to the nearest start of the field's unit, or multiple of `step` units. A tie rounds down. */
  roundHalfFloorCopy(step?: number): T {
    return round(this, step, "half-floor");
  }

  /** Rounds to the nearest start of the field's unit, or multiple of `step` units. A tie rounds up. */
  roundHalfCeilingCopy(step?: number): T {
    return round(this, step, "half-ceiling");
  }

  /**
   * Rounds to the nearest start of the field's unit, or multiple of `step` units. A tie rounds so that the field is
   * even.
   */
  roundHalfEvenCopy(step?: number): T {
    return round(this, step, "half-even");
  }
}

/**
 * One field of a `DateTime`. Use it to get the field's name, or to set, round or measure the value by that field in its
 * zone.
 * @example
 * ```ts
 * const time = new DateTime(2024, 3, 14, 9, 0, "Europe/London");
 * time.monthOfYear().roundCeilingCopy(); // => 2024-04-01T00:00:00.000+01:00
 * ```
 * @category Fields
 */
export class DateTimeProperty extends RoundingProperty<DateTime> {
  /** The value that this property belongs to. */
  getDateTime(): DateTime {
    return this.value;
  }

  /**
   * A copy with `amount` added to the field. Unlike `plusDays` and the other `plus...` methods, it keeps the current
   * offset if the new time occurs twice (an overlap).
   */
  override addToCopy(amount: number): DateTime {
    return moveTo(this.value, this.getField().add(this.value.millis, amount));
  }
}

/**
 * One field of a `LocalDateTime`. Use it to get the field's name, or to set, round or measure the value by that field.
 * @example
 * ```ts
 * new LocalDateTime(2024, 7, 1, 9, 40).hourOfDay().roundHalfCeilingCopy(); // => 2024-07-01T10:00:00.000
 * ```
 * @category Fields
 */
export class LocalDateTimeProperty extends RoundingProperty<LocalDateTime> {
  /** The value that this property belongs to. */
  getLocalDateTime(): LocalDateTime {
    return this.value;
  }
}

/**
 * One field of a `LocalDate`. Use it to get the field's name, or to set, round or measure the value by that field.
 * @example
 * ```ts
 * new LocalDate(2024, 2, 10).dayOfMonth().getMaximumValue(); // => 29
 * ```
 * @category Fields
 */
export class LocalDateProperty extends RoundingProperty<LocalDate> {
  /** The value that this property belongs to. */
  getLocalDate(): LocalDate {
    return this.value;
  }
}

/**
 * One field of a `LocalTime`. Use it to set, round or measure the value by that field. Rounding up wraps around at
 * midnight.
 * @example
 * ```ts
 * new LocalTime(23, 50).minuteOfHour().roundCeilingCopy(15); // => 00:00:00.000
 * ```
 * @category Fields
 */
export class LocalTimeProperty extends RoundingProperty<LocalTime> {
  /** The value that this property belongs to. */
  getLocalTime(): LocalTime {
    return this.value;
  }

  /** A copy with `amount` added to the field. It wraps around at midnight. */
  addCopy(amount: number): LocalTime {
    return this.addToCopy(amount);
  }

  /** A copy with `amount` added to the field. Throws an `IllegalArgumentError` if the result would pass midnight. */
  addNoWrapToCopy(amount: number): LocalTime {
    const result = this.addToCopy(amount);
    if (result.millis === this.value.millis + amount * this.rule.unit.millis) return result;
    throw new IllegalArgumentError(
      `Adding ${amount} ${this.rule.unit.name} to ${this.value.toString()} passes midnight.`,
    );
  }
}

/**
 * One field of a `YearMonth`. Use it to get the field's name or to set the field.
 * @example
 * ```ts
 * new YearMonth(2024, 7).monthOfYear().getAsText(); // => July
 * ```
 * @category Fields
 */
export class YearMonthProperty extends Property<YearMonth> {
  /** The value that this property belongs to. */
  getYearMonth(): YearMonth {
    return this.value;
  }
}

/**
 * One field of a `MonthDay`. Use it to get the field's name or to set the field.
 * @example
 * ```ts
 * new MonthDay(2, 10).dayOfMonth().withMaximumValue(); // => --02-29
 * ```
 * @category Fields
 */
export class MonthDayProperty extends Property<MonthDay> {
  /** The value that this property belongs to. */
  getMonthDay(): MonthDay {
    return this.value;
  }
}
