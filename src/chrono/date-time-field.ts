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

/** The one field of a rule in a chronology. Another copy's chronology makes its own. */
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
 * A field in a chronology. Its methods take instants, and return instants as milliseconds.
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

  /** The field, apart from the chronology. */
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

  /** Always false: a value out of bounds is an error. */
  isLenient(): boolean {
    return false;
  }

  /** The field's value. */
  get(instant: InstantLike): number {
    return this.rule.get(this.chronology.calendar, this.chronology.zone.convertUTCToLocal(instant));
  }

  /** The value's name at an instant or in a local value, such as `January`, or its number if it has no name. */
  getAsText(source: InstantLike | PartialLike, locale?: string | null): string;
  /** The name of a value that the field could have in a local value. */
  getAsText(partial: PartialLike, value: number, locale?: string | null): string;
  getAsText(source: unknown, second?: unknown, third?: unknown): string {
    return textAt(this, "long", source, second, third);
  }

  /** The value's short name at an instant or in a local value, such as `Jan`, or its number if it has no name. */
  getAsShortText(source: InstantLike | PartialLike, locale?: string | null): string;
  /** The short name of a value that the field could have in a local value. */
  getAsShortText(partial: PartialLike, value: number, locale?: string | null): string;
  getAsShortText(source: unknown, second?: unknown, third?: unknown): string {
    return textAt(this, "short", source, second, third);
  }

  /** The length of the longest text that `getAsText` gives. */
  getMaximumTextLength(locale?: string | null): number {
    return longestText(this, locale, "long");
  }

  /** The length of the longest text that `getAsShortText` gives. */
  getMaximumShortTextLength(locale?: string | null): number {
    return longestText(this, locale, "short");
  }

  /** Sets the field by number or by name. Smaller fields stay, or come as close as they can. */
  set(instant: InstantLike, value: number | string, locale?: string | null): number;
  /** A copy of `values`, which are for a local value's fields, with the one at `index` set. */
  set(
    partial: PartialLike,
    index: number,
    values: readonly number[],
    value: number | string,
    locale?: string | null,
  ): number[];
  set(source: unknown, a: unknown, b?: unknown, value?: unknown, locale?: unknown): number | number[] {
    const { rule, chronology } = this;
    const partial = readLocalValue(source);
    if (!partial) return setField(chronology.calendar, chronology.zone, rule, toMillis(source), readValue(this, a, b));
    return changeValues(rule, partial, a, b, (calendar, local) =>
      setInLocal(calendar, rule, local, readValue(this, value, locale)),
    );
  }

  /** Adds to the field, carrying into larger ones. */
  add(instant: InstantLike, amount: number): number;
  /** A copy of `values`, which are for a local value's fields, with the one at `index` added to. Passing midnight throws. */
  add(partial: PartialLike, index: number, values: readonly number[], amount: number): number[];
  add(source: unknown, a: number, values?: unknown, amount?: number): number | number[] {
    const { calendar, zone } = this.chronology;
    const partial = readLocalValue(source);
    if (partial) return addToValues(this.rule, partial, a, values, amount, "throw");
    return addToField(calendar, zone, this.rule, toMillis(source), requireInteger(a, "amount"));
  }

  /**
   * A copy of `values`, which are for a local value's fields, with the one at `index` added to. A time wraps at
   * midnight.
   */
  addWrapPartial(partial: PartialLike, index: number, values: readonly number[], amount: number): number[] {
    const state = readLocalValue(partial);
    if (!state) throw typeError("partial", "a local value", partial);
    return addToValues(this.rule, state, index, values, amount, "wrap");
  }

  /** Adds to the field, wrapping within its bounds. */
  addWrapField(instant: InstantLike, amount: number): number;
  /** A copy of `values`, which are for a local value's fields, with the one at `index` added to within its bounds. */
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

  /** The whole units of the field from `subtrahend` to `minuend`. */
  getDifference(minuend: InstantLike, subtrahend: InstantLike): number {
    return this.getDurationField().getDifference(minuend, subtrahend);
  }

  /** The unit that the field counts. */
  getDurationField(): DurationField {
    return unitIn(this.chronology, this.rule.unit);
  }

  /** The unit that the field counts within, or `null`. */
  getRangeDurationField(): DurationField | null {
    return this.rule.range && unitIn(this.chronology, this.rule.range);
  }

  /** Whether the year, month or week-year at an instant is a long one, or the day is a leap day. */
  isLeap(instant: InstantLike): boolean {
    const local = this.chronology.zone.convertUTCToLocal(instant);
    return this.rule.leap?.isIn(this.chronology.calendar, local) ?? false;
  }

  /** 1 in a long year, month or week-year, and otherwise 0. */
  getLeapAmount(instant: InstantLike): number {
    return +(this.isLeap(instant) && this.rule.leap?.unit !== undefined);
  }

  /** The unit that a leap adds, or `null`. */
  getLeapDurationField(): DurationField | null {
    return this.rule.leap?.unit ? unitIn(this.chronology, this.rule.leap.unit) : null;
  }

  /** The least value at an instant, in a local value or `values` for its fields, or at any time. */
  getMinimumValue(source?: InstantLike | PartialLike, values?: readonly number[]): number {
    return boundsAt(this, source, values)[0];
  }

  /** The greatest value at an instant, in a local value or `values` for its fields, or at any time. */
  getMaximumValue(source?: InstantLike | PartialLike, values?: readonly number[]): number {
    return boundsAt(this, source, values)[1];
  }

  /** The last boundary of the field's unit, or of a `step` that divides its range, at or before an instant. */
  roundFloor(instant: InstantLike, step?: number): number {
    return round(this, instant, step, "floor");
  }

  /** The first boundary of the field's unit at or after an instant. */
  roundCeiling(instant: InstantLike, step?: number): number {
    return round(this, instant, step, "ceiling");
  }

  /** The nearest boundary, or the floor in a tie. */
  roundHalfFloor(instant: InstantLike, step?: number): number {
    return round(this, instant, step, "half-floor");
  }

  /** The nearest boundary, or the ceiling in a tie. */
  roundHalfCeiling(instant: InstantLike, step?: number): number {
    return round(this, instant, step, "half-ceiling");
  }

  /** The nearest boundary, or in a tie the one at which the field is even. */
  roundHalfEven(instant: InstantLike, step?: number): number {
    return round(this, instant, step, "half-even");
  }

  /** The milliseconds that the wall clock is past the start of the field's unit. */
  remainder(instant: InstantLike): number {
    const local = this.chronology.zone.convertUTCToLocal(instant);
    return local - localStart(this.chronology.calendar, this.rule.unit, local, 0);
  }

  /** Text such as `DateTimeField[dayOfMonth]`. */
  toString(): string {
    return `DateTimeField[${this.rule.name}]`;
  }
}
