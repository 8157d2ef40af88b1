import { remember } from "../support/bounded-cache.js";
import { requireInteger, typeError } from "../support/checks.js";
import { toMillis, type InstantLike } from "../support/instants.js";
import { toLocale } from "../support/locales.js";
import { Value } from "../support/value.js";
import { UTC } from "../zone/date-time-zone.js";
import type { Chronology } from "./chronology.js";
import { fieldTypeOf, type DateTimeFieldType } from "./date-time-field-type.js";
import { unitIn, type DurationField } from "./duration-field.js";
import { addToField, setField, setInLocal, wrapField } from "./field-access.js";
import { addToValues, boundsInPartial, changeValues } from "./field-of-partial.js";
import type { FieldRule } from "./field-rules.js";
import { requireField } from "./field-state.js";
import { namesOf, textOf, valueOfText, type Width } from "./field-text.js";
import { readLocalValue, type PartialLike } from "./local-fields.js";
import { localStart, readStep, roundField, type Rounding } from "./rounding.js";

const fields = new WeakMap<Chronology, Map<FieldRule, DateTimeField>>();

/** The shared `DateTimeField` for a rule in a chronology. A chronology from another installed copy creates its own. */
export function fieldIn(chronology: Chronology, rule: FieldRule): DateTimeField {
  if (!(chronology instanceof Value)) return (chronology as Chronology)[rule.name as "year"]();
  return remember(
    remember(fields, chronology, () => new Map<FieldRule, DateTimeField>()),
    rule,
    () => new DateTimeField(chronology, rule),
  );
}

function longestText(field: DateTimeField, locale: unknown, width: Width): number {
  const names = namesOf(field.chronology.calendar, field.rule, toLocale(locale), width);
  return Math.max(...(names ?? [String(field.getMaximumValue())]).map((name) => name.length));
}

function boundsAt(
  { chronology: { calendar, zone }, rule }: DateTimeField,
  source: unknown,
  values: unknown,
): readonly [number, number] {
  const partial = readLocalValue(source);
  if (partial) return boundsInPartial(calendar, rule, partial, values);
  if (values !== undefined) throw typeError("values", "left out for an instant", values);
  return rule.bounds(calendar, source === undefined ? source : zone.convertUTCToLocal(source as InstantLike));
}

function textAt(field: DateTimeField, width: Width, source: unknown, second: unknown, third: unknown): string {
  const partial = readLocalValue(source);
  const hasValue = partial && typeof second === "number";
  const value = hasValue
    ? requireInteger(second, "value")
    : partial
      ? requireField(partial, field.rule)
      : field.get(source as InstantLike);
  return textOf(field.chronology.calendar, field.rule, value, toLocale(hasValue ? third : second), width);
}

function readValue({ chronology, rule }: DateTimeField, value: unknown, locale: unknown): number {
  return typeof value === "string"
    ? valueOfText(chronology.calendar, rule, value, toLocale(locale))
    : (value as number);
}

function round({ chronology, rule }: DateTimeField, instant: InstantLike, step: unknown, rounding: Rounding): number {
  return roundField(
    chronology.calendar,
    chronology.zone,
    rule,
    readStep(chronology.calendar, rule, step),
    toMillis(instant),
    rounding,
  );
}

/**
 * A field, such as the hour of the day, in one chronology. Its methods take instants, and return instants as
 * milliseconds.
 * @example
 * ```ts
 * ISOChronology.getInstance("Asia/Tokyo").hourOfDay().get(0); // => 9
 * ```
 * @category Fields
 */
export class DateTimeField extends Value {
  /** @internal */
  readonly chronology: Chronology;
  /** @internal */
  readonly rule: FieldRule;

  /** @hidden Get a field from a chronology. */
  constructor(internal: never, state: never);
  /** @internal */
  constructor(chronology: Chronology, rule: FieldRule);
  constructor(chronology: Chronology, rule: FieldRule) {
    super();
    this.chronology = chronology;
    this.rule = rule;
    Object.freeze(this);
  }

  /** The type of this field, which is independent of the chronology. */
  getType(): DateTimeFieldType {
    return fieldTypeOf(this.rule);
  }

  /** The name, such as `dayOfMonth`. */
  getName(): string {
    return this.rule.name;
  }

  /** Always true: every chronology has every field. */
  isSupported(): boolean {
    return true;
  }

  /** Always false: setting a value that is out of range throws. */
  isLenient(): boolean {
    return false;
  }

  /** The field's value. */
  get(instant: InstantLike): number {
    return this.rule.get(this.chronology.calendar, this.chronology.zone.convertUTCToLocal(instant));
  }

  /**
   * The field's text at an instant or in a local value, such as `January`. A value that has no name gives its number.
   */
  getAsText(source: InstantLike | PartialLike, locale?: string): string;
  /** The text for `value`, such as `January` for 1, as a value of this field in `partial`. */
  getAsText(partial: PartialLike, value: number, locale?: string): string;
  getAsText(source: unknown, second?: unknown, third?: unknown): string {
    return textAt(this, "long", source, second, third);
  }

  /**
   * The field's short text at an instant or in a local value, such as `Jan`. A value without a name gives its number.
   */
  getAsShortText(source: InstantLike | PartialLike, locale?: string): string;
  /** The short text for `value`, such as `Jan` for 1, as a value of this field in `partial`. */
  getAsShortText(partial: PartialLike, value: number, locale?: string): string;
  getAsShortText(source: unknown, second?: unknown, third?: unknown): string {
    return textAt(this, "short", source, second, third);
  }

  /** The length of the longest text that `getAsText` gives. */
  getMaximumTextLength(locale?: string): number {
    return longestText(this, locale, "long");
  }

  /** The length of the longest text that `getAsShortText` gives. */
  getMaximumShortTextLength(locale?: string): number {
    return longestText(this, locale, "short");
  }

  /**
   * Sets the field by number or by name. Smaller fields keep their values if they can, or take the nearest valid value:
   * setting February on 31 January gives the last day of February.
   */
  set(instant: InstantLike, value: number | string, locale?: string): number;
  /** Returns a copy of `values` with the field at `index` set. `values` has one number for each field of `partial`. */
  set(
    partial: PartialLike,
    index: number,
    values: readonly number[],
    value: number | string,
    locale?: string,
  ): number[];
  set(source: unknown, a: unknown, b?: unknown, value?: unknown, locale?: unknown): number | number[] {
    const { rule, chronology } = this;
    const partial = readLocalValue(source);
    if (!partial) return setField(chronology.calendar, chronology.zone, rule, toMillis(source), readValue(this, a, b));
    return changeValues(rule, partial, a, b, (calendar, local) =>
      setInLocal(calendar, rule, local, readValue(this, value, locale)),
    );
  }

  /** Adds an amount to the field. An overflow carries into larger fields. */
  add(instant: InstantLike, amount: number): number;
  /**
   * Returns a copy of `values` with `amount` added to the field at `index`. `values` has one number for each field of
   * `partial`. It throws if a time of day would pass midnight.
   */
  add(partial: PartialLike, index: number, values: readonly number[], amount: number): number[];
  add(source: unknown, a: number, values?: unknown, amount?: number): number | number[] {
    const { calendar, zone } = this.chronology;
    const partial = readLocalValue(source);
    if (partial) return addToValues(this.rule, partial, a, values, amount, "throw");
    return addToField(calendar, zone, this.rule, toMillis(source), requireInteger(a, "amount"));
  }

  /**
   * Returns a copy of `values` with `amount` added to the field at `index`. `values` has one number for each field of
   * `partial`. A time of day wraps around at midnight.
   */
  addWrapPartial(partial: PartialLike, index: number, values: readonly number[], amount: number): number[] {
    const state = readLocalValue(partial);
    if (!state) throw typeError("partial", "a local value", partial);
    return addToValues(this.rule, state, index, values, amount, "wrap");
  }

  /** Adds to the field and wraps around within its range. December plus one month is January of the same year. */
  addWrapField(instant: InstantLike, amount: number): number;
  /**
   * Returns a copy of `values` with `amount` added to the field at `index`, which wraps around within its range.
   * `values` has one number for each field of `partial`.
   */
  addWrapField(partial: PartialLike, index: number, values: readonly number[], amount: number): number[];
  addWrapField(source: unknown, a: number, values?: unknown, amount?: number): number | number[] {
    const { rule, chronology } = this;
    const partial = readLocalValue(source);
    if (!partial)
      return wrapField(chronology.calendar, chronology.zone, rule, toMillis(source), requireInteger(a, "amount"));
    return changeValues(rule, partial, a, values, (calendar, local) =>
      wrapField(calendar, UTC, rule, local, requireInteger(amount, "amount")),
    );
  }

  /** The difference `minuend - subtrahend`, in whole units. It counts as `Days.daysBetween` does. */
  getDifference(minuend: InstantLike, subtrahend: InstantLike): number {
    return this.getDurationField().getDifference(minuend, subtrahend);
  }

  /** The unit that the field counts. */
  getDurationField(): DurationField {
    return unitIn(this.chronology, this.rule.unit);
  }

  /** The unit that contains the field, such as months for the day of the month, or `null` if there is none. */
  getRangeDurationField(): DurationField | null {
    return this.rule.range && unitIn(this.chronology, this.rule.range);
  }

  /**
   * Whether the field is a leap value at an instant: a leap year, the month that has the leap day, a week-based year of
   * 53 weeks, or the leap day itself.
   */
  isLeap(instant: InstantLike): boolean {
    const local = this.chronology.zone.convertUTCToLocal(instant);
    return this.rule.leap?.isIn(this.chronology.calendar, local) ?? false;
  }

  /** 1 if `isLeap` is true for a year, month or week-based year field, and otherwise 0. */
  getLeapAmount(instant: InstantLike): number {
    return +(this.isLeap(instant) && this.rule.leap?.unit !== undefined);
  }

  /** The unit that a leap adds to this field, such as days for the year, or `null` if there is none. */
  getLeapDurationField(): DurationField | null {
    return this.rule.leap?.unit ? unitIn(this.chronology, this.rule.leap.unit) : null;
  }

  /**
   * The field's minimum value at an instant or in a local value. `values` replaces the field values of the local value.
   * Without arguments, it returns the smallest value that the field can ever have.
   */
  getMinimumValue(source?: InstantLike | PartialLike, values?: readonly number[]): number {
    return boundsAt(this, source, values)[0];
  }

  /**
   * The field's maximum value at an instant or in a local value. `values` replaces the field values of the local value.
   * Without arguments, it returns the largest value that the field can ever have.
   */
  getMaximumValue(source?: InstantLike | PartialLike, values?: readonly number[]): number {
    return boundsAt(this, source, values)[1];
  }

  /**
   * Rounds an instant down to the start of the field's unit. With `step`, it rounds to a multiple of that many units,
   * such as 15 minutes. `step` must divide the field's range evenly.
   */
  roundFloor(instant: InstantLike, step?: number): number {
    return round(this, instant, step, "floor");
  }

  /** Rounds an instant up to a whole unit of the field, or to a multiple of `step` units. */
  roundCeiling(instant: InstantLike, step?: number): number {
    return round(this, instant, step, "ceiling");
  }

  /** Rounds an instant to the nearest whole unit, or multiple of `step` units. A tie rounds down. */
  roundHalfFloor(instant: InstantLike, step?: number): number {
    return round(this, instant, step, "half-floor");
  }

  /** Rounds an instant to the nearest whole unit, or multiple of `step` units. A tie rounds up. */
  roundHalfCeiling(instant: InstantLike, step?: number): number {
    return round(this, instant, step, "half-ceiling");
  }

  /** Rounds an instant to the nearest whole unit, or multiple of `step` units. A tie rounds to the even value. */
  roundHalfEven(instant: InstantLike, step?: number): number {
    return round(this, instant, step, "half-even");
  }

  /** The milliseconds since the start of the field's unit, measured in local time. */
  remainder(instant: InstantLike): number {
    const local = this.chronology.zone.convertUTCToLocal(instant);
    return local - localStart(this.chronology.calendar, this.rule.unit, local, 0);
  }

  /** Text such as `DateTimeField[dayOfMonth]`. */
  toString(): string {
    return `DateTimeField[${this.rule.name}]`;
  }
}
