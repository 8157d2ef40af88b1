import { requireInteger } from "../support/checks.js";
import { toMillis, type InstantLike } from "../support/instants.js";
import { toLocale } from "../support/locales.js";
import { Value } from "../support/value.js";
import type { Chronology } from "./chronology.js";
import { DateTimeFieldType } from "./date-time-field-type.js";
import type { DurationField } from "./duration-field.js";
import { addToField, setField, wrapField } from "./field-access.js";
import type { FieldRule } from "./field-rules.js";
import { namesOf, textOf, valueOfText, type Width } from "./field-text.js";
import { localStart, roundCeiling, roundFloor } from "./rounding.js";

/** A field in a chronology. Its methods take instants, and return instants as milliseconds. */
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

  #local(instant: InstantLike): number {
    return this.chronology.zone.convertUTCToLocal(instant);
  }

  /** The field, apart from the chronology. */
  getType(): DateTimeFieldType {
    return DateTimeFieldType.of(this.rule);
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
    return this.rule.get(this.chronology.calendar, this.#local(instant));
  }

  /** The value's name at an instant, such as `January`, or its number if it has no name. */
  getAsText(instant: InstantLike, locale?: string | null): string {
    return textOf(this.chronology.calendar, this.rule, this.get(instant), toLocale(locale), "long");
  }

  /** The value's short name at an instant, such as `Jan`, or its number if it has no name. */
  getAsShortText(instant: InstantLike, locale?: string | null): string {
    return textOf(this.chronology.calendar, this.rule, this.get(instant), toLocale(locale), "short");
  }

  /** The length of the longest text that `getAsText` gives. */
  getMaximumTextLength(locale?: string | null): number {
    return this.#longest(locale, "long");
  }

  /** The length of the longest text that `getAsShortText` gives. */
  getMaximumShortTextLength(locale?: string | null): number {
    return this.#longest(locale, "short");
  }

  #longest(locale: unknown, width: Width): number {
    const names = namesOf(this.chronology.calendar, this.rule, toLocale(locale), width);
    return Math.max(...(names ?? [String(this.getMaximumValue())]).map((name) => name.length));
  }

  /** Sets the field by number or by name. Smaller fields stay, or come as close as they can. */
  set(instant: InstantLike, value: number | string, locale?: string | null): number {
    const { calendar, zone } = this.chronology;
    const number = typeof value === "string" ? valueOfText(calendar, this.rule, value, toLocale(locale)) : value;
    return setField(calendar, zone, this.rule, toMillis(instant), number);
  }

  /** Adds to the field, carrying into larger ones. */
  add(instant: InstantLike, amount: number): number {
    const { calendar, zone } = this.chronology;
    return addToField(calendar, zone, this.rule, toMillis(instant), requireInteger(amount, "amount"));
  }

  /** Adds to the field, wrapping within its bounds. */
  addWrapField(instant: InstantLike, amount: number): number {
    const { calendar, zone } = this.chronology;
    return wrapField(calendar, zone, this.rule, toMillis(instant), requireInteger(amount, "amount"));
  }

  /** The whole units of the field from `subtrahend` to `minuend`. */
  getDifference(minuend: InstantLike, subtrahend: InstantLike): number {
    return this.getDurationField().getDifference(minuend, subtrahend);
  }

  /** The unit that the field counts. */
  getDurationField(): DurationField {
    return this.chronology.durationField(this.rule.unit);
  }

  /** The unit that the field counts within, or `null`. */
  getRangeDurationField(): DurationField | null {
    return this.rule.range && this.chronology.durationField(this.rule.range);
  }

  /** Whether the year, month or week-year at an instant is a long one, or the day is a leap day. */
  isLeap(instant: InstantLike): boolean {
    const local = this.#local(instant);
    return this.rule.leap?.isIn(this.chronology.calendar, local) ?? false;
  }

  /** 1 in a long year, month or week-year, and otherwise 0. */
  getLeapAmount(instant: InstantLike): number {
    return +(this.isLeap(instant) && this.rule.leap?.unit !== undefined);
  }

  /** The unit that a leap adds, or `null`. */
  getLeapDurationField(): DurationField | null {
    return this.rule.leap?.unit ? this.chronology.durationField(this.rule.leap.unit) : null;
  }

  /** The least value at an instant, or at any time. */
  getMinimumValue(instant?: InstantLike): number {
    return this.#bounds(instant)[0];
  }

  /** The greatest value at an instant, or at any time. */
  getMaximumValue(instant?: InstantLike): number {
    return this.#bounds(instant)[1];
  }

  #bounds(instant: InstantLike | undefined): readonly [number, number] {
    return this.rule.bounds(this.chronology.calendar, instant === undefined ? instant : this.#local(instant));
  }

  /** The last boundary of the field's unit at or before an instant. */
  roundFloor(instant: InstantLike): number {
    return roundFloor(this.chronology.calendar, this.chronology.zone, this.rule.unit, toMillis(instant));
  }

  /** The first boundary of the field's unit at or after an instant. */
  roundCeiling(instant: InstantLike): number {
    return roundCeiling(this.chronology.calendar, this.chronology.zone, this.rule.unit, toMillis(instant));
  }

  /** The nearest boundary, or the floor in a tie. */
  roundHalfFloor(instant: InstantLike): number {
    return this.#nearest(instant, () => false);
  }

  /** The nearest boundary, or the ceiling in a tie. */
  roundHalfCeiling(instant: InstantLike): number {
    return this.#nearest(instant, () => true);
  }

  /** The nearest boundary, or in a tie the one at which the field is even. */
  roundHalfEven(instant: InstantLike): number {
    return this.#nearest(instant, (ceiling) => this.get(ceiling) % 2 === 0);
  }

  #nearest(instant: InstantLike, winsTie: (ceiling: number) => boolean): number {
    const millis = toMillis(instant);
    const [floor, ceiling] = [this.roundFloor(millis), this.roundCeiling(millis)];
    const lead = millis - floor - (ceiling - millis);
    return lead > 0 || (lead === 0 && winsTie(ceiling)) ? ceiling : floor;
  }

  /** The milliseconds that the wall clock is past the start of the field's unit. */
  remainder(instant: InstantLike): number {
    const local = this.#local(instant);
    return local - localStart(this.chronology.calendar, this.rule.unit, local, 0);
  }

  /** Text such as `DateTimeField[dayOfMonth]`. */
  toString(): string {
    return `DateTimeField[${this.rule.name}]`;
  }
}
