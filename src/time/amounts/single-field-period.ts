import type { DurationFieldType } from "../../chrono/duration-field-type.js";
import {
  amountAt,
  AMOUNTS,
  NO_AMOUNTS,
  PERIOD_UNITS,
  replaceAmount,
  type Amounts,
} from "../../chrono/period-amounts.js";
import { toAmounts } from "../../chrono/read-period.js";
import type { Unit } from "../../chrono/units.js";
import { hasMethods, parseRefusal, requireInteger, typeError } from "../../support/checks.js";
import { divide, type RoundingMode } from "../../support/division.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { compare } from "../../support/math.js";
import { isForeign, SINGLE_FIELD_MARK } from "../../support/other-copies.js";
import { nullIfRefused, orThrow, Refusal } from "../../support/refusal.js";
import { RANK } from "../../support/value.js";
import { parsePeriod } from "../../text/iso/period.js";
import { extremeOf } from "../arguments/order.js";
import { AbstractPeriod } from "./abstract-period.js";
import { typeOfPeriod } from "./period-type.js";
import { standardCount } from "./standard-length.js";

export const WITH_AMOUNT: unique symbol = Symbol("withAmount");

export function standardUnitsIn(unit: Unit, period: unknown): number {
  return standardCount(toAmounts(period), unit, IllegalArgumentError);
}

function readSingleField(unit: Unit, text: string): number | Refusal {
  const amounts = parsePeriod(text);
  if (amounts instanceof Refusal) return amounts;
  if (PERIOD_UNITS.some((other, i) => other !== unit && amountAt(amounts, i) !== 0)) {
    return parseRefusal(text, 0, `it has units other than ${unit.name}. Use Period.parse`);
  }
  return amountAt(amounts, PERIOD_UNITS.indexOf(unit));
}

export function parseSingleField(unit: Unit, text: string): number {
  return orThrow(readSingleField(unit, text));
}

export function tryParseSingleField<T>(unit: Unit, text: string, make: (amount: number) => T): T | null {
  const amount = nullIfRefused(() => readSingleField(unit, text));
  return amount === null ? null : make(amount);
}

/**
 * Whether an amount has one shared instance, as Java's small integers have. So `Days.days(1)` is `Days.ONE`, and most
 * counts need no new object. Freezing one would take longer than the counting.
 */
export function isShared(amount: number): boolean {
  return amount >= 0 && amount < 1024;
}

function unitOf(period: SingleFieldPeriod): Unit {
  return period.getPeriodType().units[0];
}

/** Each class has its amount in a public field with the name of its unit, such as `days`. */
function amountOf(period: SingleFieldPeriod): number {
  return (period as unknown as Record<string, number>)[unitOf(period).name];
}

function withAmount<T extends SingleFieldPeriod>(period: T, amount: number): T {
  return period[WITH_AMOUNT](amount) as T;
}

function otherAmount(period: SingleFieldPeriod, other: unknown): number {
  if (other instanceof period.constructor) return amountOf(other as SingleFieldPeriod);
  const { name } = unitOf(period);
  if (typeof other === "number") return requireInteger(other, name);
  if (isForeign<SingleFieldPeriod>(other, SINGLE_FIELD_MARK) && period.getPeriodType().equals(typeOfPeriod(other)))
    return other.getValues()[0];
  throw typeError("The other amount", `a number of ${name}`, other);
}

/** The base class of `Years`, `Months`, `Weeks`, `Days`, `Hours`, `Minutes` and `Seconds`. */
export abstract class SingleFieldPeriod extends AbstractPeriod {
  /**
   * @internal Moment reads this as an impossible day of the month. Without it, `moment(value)` would be today. Each
   * subclass sets it, because one line that serves seven classes makes every count three times as slow.
   */
  declare protected DATE: 0;

  /**
   * Returns -1 if `a` is less than `b`, 0 if they are equal, and 1 if `a` is greater. You can pass this function
   * directly to an array's `sort`.
   */
  static compare<T extends SingleFieldPeriod>(this: void, a: T, b: T): number {
    if (!hasMethods(a, SINGLE_FIELD_MARK)) throw typeError("A value", "one of Years to Seconds", a);
    return a.compareTo(b);
  }

  /** The smallest of one or more values of the same unit. */
  static min<T extends SingleFieldPeriod>(this: void, ...values: T[]): T {
    return extremeOf(values, SingleFieldPeriod.compare, -1);
  }

  /** The largest of one or more values of the same unit. */
  static max<T extends SingleFieldPeriod>(this: void, ...values: T[]): T {
    return extremeOf(values, SingleFieldPeriod.compare, 1);
  }

  /** @internal A period of the same class with another amount. */
  abstract [WITH_AMOUNT](amount: number): SingleFieldPeriod;

  /** @internal */
  [AMOUNTS](): Amounts {
    return replaceAmount(NO_AMOUNTS, unitOf(this), amountOf(this));
  }

  /** The unit. */
  override getFieldType(index = 0): DurationFieldType {
    return super.getFieldType(index);
  }

  /** This amount plus another. */
  plus(other: this | number): this {
    return withAmount(this, amountOf(this) + otherAmount(this, other));
  }

  /** This amount minus another. */
  minus(other: this | number): this {
    return withAmount(this, amountOf(this) - otherAmount(this, other));
  }

  /** The amount multiplied by a whole number. */
  multipliedBy(scalar: number): this {
    return withAmount(this, amountOf(this) * requireInteger(scalar, "scalar"));
  }

  /** The amount divided by a whole number. `mode` sets the rounding, and the default is towards zero. */
  dividedBy(divisor: number, mode?: RoundingMode): this {
    return withAmount(this, divide(amountOf(this), divisor, mode));
  }

  /** The amount with the opposite sign. */
  negated(): this {
    return this.multipliedBy(-1);
  }

  /**
   * Returns -1 if this is less than `other`, 0 if they are equal, and 1 if this is greater. Both must have the same
   * unit.
   */
  compareTo(other: this): number {
    return compare(amountOf(this), otherAmount(this, other));
  }

  /** Whether this is greater than another of the same unit. */
  isGreaterThan(other: this): boolean {
    return this.compareTo(other) > 0;
  }

  /** Whether this is less than another of the same unit. */
  isLessThan(other: this): boolean {
    return this.compareTo(other) < 0;
  }

  /** @internal JavaScript would compare the bare amounts, and find 30 hours longer than 2 days. */
  override [RANK](): never {
    throw new TypeError(
      `${this.toString()} is not a number. Call get${this.getPeriodType().getName()}(), or compareTo.`,
    );
  }
}
