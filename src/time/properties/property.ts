// A field bound to a value, as `dateTime.monthOfYear()` returns. The subclasses stay beside their base.

import type { DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import type { DateTimeField } from "../../chrono/date-time-field.js";
import type { DurationField } from "../../chrono/duration-field.js";
import { setToBound } from "../../chrono/field-access.js";
import type { FieldRule } from "../../chrono/field-rules.js";
import { nextBoundary } from "../../chrono/rounding.js";
import { IllegalArgumentError } from "../../support/errors.js";
import type { InstantLike } from "../../support/instants.js";
import { compare } from "../../support/math.js";
import { Value } from "../../support/value.js";
import { DateTime } from "../instants/date-time.js";
import { isPartial, type FieldValue, type ReadablePartial } from "../fields/value-with-fields.js";
import { Interval } from "../spans/interval.js";
import type { LocalDateTime } from "../local/local-date-time.js";
import type { LocalDate } from "../local/local-date.js";
import type { LocalTime } from "../local/local-time.js";
import type { MonthDay } from "../local/month-day.js";
import type { YearMonth } from "../local/year-month.js";

/** One field of a value: its name and bounds, and copies of the value with it changed. */
export abstract class Property<T extends FieldValue> extends Value {
  /** @internal */
  readonly value: T;
  /** @internal */
  readonly field: DateTimeField;

  /** @internal */
  constructor(value: T, rule: FieldRule) {
    super();
    this.value = value;
    this.field = value.fieldFor(rule);
    Object.freeze(this);
  }

  /** The field's value. */
  get(): number {
    return this.value.read(this.field.rule);
  }

  /** The value's number, as text. */
  getAsString(): string {
    return String(this.get());
  }

  /** The value's name, such as `January`, or its number if it has no name. */
  getAsText(locale?: string | null): string {
    return this.field.getAsText(this.value.millis, locale);
  }

  /** The value's short name, such as `Jan`, or its number if it has no name. */
  getAsShortText(locale?: string | null): string {
    return this.field.getAsShortText(this.value.millis, locale);
  }

  /** The field, in the value's chronology. */
  getField(): DateTimeField {
    return this.field;
  }

  /** The field, apart from any chronology. */
  getFieldType(): DateTimeFieldType {
    return this.field.getType();
  }

  /** The field's name, such as `monthOfYear`. */
  getName(): string {
    return this.field.getName();
  }

  /** The unit that the field counts. */
  getDurationField(): DurationField {
    return this.field.getDurationField();
  }

  /** The unit that the field counts within, or `null`. */
  getRangeDurationField(): DurationField | null {
    return this.field.getRangeDurationField();
  }

  /** The least value that the field can have here. */
  getMinimumValue(): number {
    return this.field.getMinimumValue(this.value.millis);
  }

  /** The greatest value that the field can have here, such as 29 for the day in a leap February. */
  getMaximumValue(): number {
    return this.field.getMaximumValue(this.value.millis);
  }

  /** The least value that the field can ever have. */
  getMinimumValueOverall(): number {
    return this.field.getMinimumValue();
  }

  /** The greatest value that the field can ever have. */
  getMaximumValueOverall(): number {
    return this.field.getMaximumValue();
  }

  /** A copy of the value with the field set, by number or by name. */
  setCopy(value: number | string, locale?: string | null): T {
    return this.value.moveTo(this.field.set(this.value.millis, value, locale));
  }

  /** A copy of the value with the field added to, carrying into larger fields. */
  addToCopy(amount: number): T {
    return this.value.add(this.field.rule.unit, amount);
  }

  /** A copy of the value with the field added to, wrapping within its bounds. */
  addWrapFieldToCopy(amount: number): T {
    return this.value.moveTo(this.field.addWrapField(this.value.millis, amount));
  }

  /** A copy with the field at its least, or at the end of a gap that skipped that. */
  withMinimumValue(): T {
    return this.#toBound(0);
  }

  /** A copy with the field at its greatest, or just before a gap that skipped that. */
  withMaximumValue(): T {
    return this.#toBound(1);
  }

  #toBound(side: 0 | 1): T {
    const { base, zone, millis } = this.value;
    return this.value.moveTo(setToBound(base.calendar, zone, this.field.rule, millis, side));
  }

  /** -1, 0 or 1, as the field is less than, equal to or greater than the same field of another value. */
  compareTo(other: InstantLike | ReadablePartial): number {
    return compare(this.get(), (isPartial(other) ? other : DateTime.from(other)).get(this.getFieldType()));
  }

  /** Whether another property has the same field, value and chronology. */
  equals(other: unknown): boolean {
    return (
      other instanceof Property &&
      other.field.rule === this.field.rule &&
      other.get() === this.get() &&
      other.field.chronology.equals(this.field.chronology)
    );
  }

  /** Text such as `Property[monthOfYear]`. */
  toString(): string {
    return `Property[${this.getName()}]`;
  }
}

/** A property that can also be rounded and measured. */
export abstract class RoundingProperty<T extends FieldValue> extends Property<T> {
  /** Whether the year, month or week-year is a long one, or the day is a leap day. */
  isLeap(): boolean {
    return this.field.isLeap(this.value.millis);
  }

  /** 1 in a long year, month or week-year, and otherwise 0. */
  getLeapAmount(): number {
    return this.field.getLeapAmount(this.value.millis);
  }

  /** The unit that a leap adds, or `null`. */
  getLeapDurationField(): DurationField | null {
    return this.field.getLeapDurationField();
  }

  /** The whole units of the field from another instant, or a local value of the same class, to this value. */
  getDifference(other: InstantLike | T): number {
    const millis = isPartial(other) ? this.value.millisOf(other) : (other as InstantLike);
    return this.field.getDifference(this.value.millis, millis);
  }

  /** The milliseconds that the wall clock is past the start of the field's unit. */
  remainder(): number {
    return this.field.remainder(this.value.millis);
  }

  /** The whole of the unit that holds the value, such as its month. */
  toInterval(): Interval {
    const { base, zone, millis } = this.value;
    const end = nextBoundary(base.calendar, zone, this.field.rule.unit, millis);
    return new Interval(this.field.roundFloor(millis), end, this.field.chronology);
  }

  /** The last boundary of the field's unit at or before the value. */
  roundFloorCopy(): T {
    return this.value.moveTo(this.field.roundFloor(this.value.millis));
  }

  /** The first boundary of the field's unit at or after the value. */
  roundCeilingCopy(): T {
    return this.value.moveTo(this.field.roundCeiling(this.value.millis));
  }

  /** The nearest boundary, or the floor in a tie. */
  roundHalfFloorCopy(): T {
    return this.value.moveTo(this.field.roundHalfFloor(this.value.millis));
  }

  /** The nearest boundary, or the ceiling in a tie. */
  roundHalfCeilingCopy(): T {
    return this.value.moveTo(this.field.roundHalfCeiling(this.value.millis));
  }

  /** The nearest boundary, or in a tie the one at which the field is even. */
  roundHalfEvenCopy(): T {
    return this.value.moveTo(this.field.roundHalfEven(this.value.millis));
  }
}

/** A field bound to a `DateTime`. */
export class DateTimeProperty extends RoundingProperty<DateTime> {
  /** The value that the field is of. */
  getDateTime(): DateTime {
    return this.value;
  }

  /** A copy with the field added to. Unlike `plusDays` and its kin, it keeps the offset in an overlap. */
  override addToCopy(amount: number): DateTime {
    return this.value.moveTo(this.field.add(this.value.millis, amount));
  }
}

/** A field bound to a `LocalDateTime`. */
export class LocalDateTimeProperty extends RoundingProperty<LocalDateTime> {
  /** The value that the field is of. */
  getLocalDateTime(): LocalDateTime {
    return this.value;
  }
}

/** A field bound to a `LocalDate`. */
export class LocalDateProperty extends RoundingProperty<LocalDate> {
  /** The value that the field is of. */
  getLocalDate(): LocalDate {
    return this.value;
  }
}

/** A field bound to a `LocalTime`. */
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
    if (result.millis === this.value.millis + amount * this.field.rule.unit.millis) return result;
    throw new IllegalArgumentError(
      `Adding ${amount} ${this.field.rule.unit.name} to ${this.value.toString()} passes midnight.`,
    );
  }
}

/** A field bound to a `YearMonth`. */
export class YearMonthProperty extends Property<YearMonth> {
  /** The value that the field is of. */
  getYearMonth(): YearMonth {
    return this.value;
  }
}

/** A field bound to a `MonthDay`. */
export class MonthDayProperty extends Property<MonthDay> {
  /** The value that the field is of. */
  getMonthDay(): MonthDay {
    return this.value;
  }
}
