import type { DurationFieldType } from "../../chrono/duration-field-type.js";
import { amountAt, makeAmounts, PERIOD_UNITS, toAmounts, type Amounts } from "../../chrono/period-amounts.js";
import type { Unit } from "../../chrono/units.js";
import { describe, divide, requireInteger, typeError } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { compare, truncDiv } from "../../support/math.js";
import { parsePeriod } from "../../text/iso-period.js";
import { AbstractPeriod, standardMillis } from "./abstract-period.js";
import { PeriodType } from "./period-type.js";

export function standardUnitsIn(unit: Unit, period: unknown): number {
  return truncDiv(standardMillis(toAmounts(period), IllegalArgumentError), unit.millis);
}

export function parseSingleField(unit: Unit, text: unknown): number {
  if (text === null) return 0;
  const amounts = parsePeriod(text);
  if (PERIOD_UNITS.some((other, i) => other !== unit && amountAt(amounts, i) !== 0)) {
    throw new IllegalArgumentError(`${describe(text)} has more than ${unit.name}. Use Period.parse.`);
  }
  return amountAt(amounts, PERIOD_UNITS.indexOf(unit));
}

/** What `Years`, `Months`, `Weeks`, `Days`, `Hours`, `Minutes` and `Seconds` share. */
export abstract class SingleFieldPeriod extends AbstractPeriod {
  /** @internal */
  abstract unit(): Unit;
  /** @internal */
  abstract amount(): number;
  /** @internal */
  abstract withAmount(amount: number): this;

  /** @internal */
  amounts(): Amounts {
    return makeAmounts((i) => (PERIOD_UNITS[i] === this.unit() ? this.amount() : 0));
  }

  /** @internal */
  amountOf(other: unknown): number {
    if (other instanceof this.constructor) return (other as this).amount();
    if (other === null) return 0;
    if (typeof other !== "number") throw typeError("The other amount", `a number of ${this.unit().name}`, other);
    return requireInteger(other, this.unit().name);
  }

  /** The type that has this unit alone. */
  getPeriodType(): PeriodType {
    return PeriodType.of(this.unit());
  }

  /** The unit. */
  override getFieldType(index = 0): DurationFieldType {
    return super.getFieldType(index);
  }

  /** The sum. */
  plus(other: this | number | null): this {
    return this.withAmount(this.amount() + this.amountOf(other));
  }

  /** The difference. */
  minus(other: this | number | null): this {
    return this.withAmount(this.amount() - this.amountOf(other));
  }

  /** The amount multiplied by a whole number. */
  multipliedBy(scalar: number): this {
    return this.withAmount(this.amount() * requireInteger(scalar, "scalar"));
  }

  /** The amount divided by a whole number, and rounded towards zero. */
  dividedBy(divisor: number): this {
    return this.withAmount(divide(this.amount(), divisor));
  }

  /** The amount with the other sign. */
  negated(): this {
    return this.multipliedBy(-1);
  }

  /** -1, 0 or 1, as this is less than, equal to or greater than another of the same unit. */
  compareTo(other: this | null): number {
    return compare(this.amount(), this.amountOf(other));
  }

  /** Whether this is greater than another of the same unit. */
  isGreaterThan(other: this | null): boolean {
    return this.compareTo(other) > 0;
  }

  /** Whether this is less than another of the same unit. */
  isLessThan(other: this | null): boolean {
    return this.compareTo(other) < 0;
  }

  /** @internal */
  override rank(): number {
    return this.amount();
  }
}
