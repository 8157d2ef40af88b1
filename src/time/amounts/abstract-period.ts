import { toUnit, unitTypeOf, type DurationFieldType } from "../../chrono/duration-field-type.js";
import {
  amountAt,
  AMOUNTS,
  hasSign,
  PERIOD_UNITS,
  type Amounts,
  type ReadablePeriod,
} from "../../chrono/period-amounts.js";
import { isReadablePeriod, toAmounts } from "../../chrono/read-period.js";
import { itemAt } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { truncDiv } from "../../support/math.js";
import { Value } from "../../support/value.js";
import { printPeriod } from "../../text/iso/period.js";
import { useFormatter } from "../arguments/read-formatter.js";
import { typeOfPeriod, type PeriodType } from "./period-type.js";

function smallestUnit(period: AbstractPeriod): number {
  return 31 - Math.clz32(period.getPeriodType().bits);
}

/**
 * The base class of `Period` and of the single-unit periods `Years` to `Seconds`: a list of units, each with an amount.
 */
export abstract class AbstractPeriod extends Value implements ReadablePeriod {
  /** @internal */
  abstract [AMOUNTS](): Amounts;

  /** The units that the period may have. */
  abstract getPeriodType(): PeriodType;

  /** The period as a `Period`. */
  abstract toPeriod(): ReadablePeriod;

  /** The number of units that the period's type has. */
  size(): number {
    return this.getPeriodType().size();
  }

  /** The unit at an index, largest first. */
  getFieldType(index: number): DurationFieldType {
    return this.getPeriodType().getFieldType(index);
  }

  /** The units of the period's type, largest first. */
  getFieldTypes(): DurationFieldType[] {
    return this.getPeriodType().units.map(unitTypeOf);
  }

  /** The amount of each unit of the period's type, largest first. */
  getValues(): number[] {
    return this.getFieldTypes().map((type) => this.get(type));
  }

  /** The value at an index of `getValues()`. */
  getValue(index: number): number {
    return itemAt(this.getValues(), index);
  }

  /** The amount of a unit, or 0 if the period's type does not have that unit. */
  get(type: DurationFieldType): number {
    return this.isSupported(type) ? amountAt(this[AMOUNTS](), PERIOD_UNITS.indexOf(toUnit(type))) : 0;
  }

  /** The index of a unit, or -1 if it is not there. */
  indexOf(type: DurationFieldType): number {
    return this.getPeriodType().indexOf(type);
  }

  /** Whether the period's type has a unit. */
  isSupported(type: DurationFieldType): boolean {
    return this.indexOf(type) >= 0;
  }

  /** Whether another period has the same type and amounts. One day is not equal to 24 hours. */
  equals(other: unknown): boolean {
    if (!isReadablePeriod(other) || typeOfPeriod(other).bits !== this.getPeriodType().bits) return false;
    const [mine, theirs] = [this[AMOUNTS](), toAmounts(other)];
    return PERIOD_UNITS.every((_, i) => amountAt(mine, i) === amountAt(theirs, i));
  }

  /** ISO text such as `P1Y2M3DT4H`, or the text that the given `PeriodFormatter` prints. */
  toString(formatter?: { print(period: ReadablePeriod): string }): string {
    if (formatter !== undefined) return useFormatter(formatter, "print", this);
    return printPeriod(this[AMOUNTS](), smallestUnit(this));
  }

  /**
   * ISO text with at most one sign, at the start, such as `-P1DT2H`. Temporal and `java.time` can parse it. Stricter
   * parsers, such as zod, reject a sign, and reject weeks combined with other units.
   * @throws {@link IllegalArgumentError} if some amounts are positive and others are negative.
   */
  toISOString(): string {
    const own = this[AMOUNTS]();
    // ISO text has a single number for seconds and milliseconds, so combine them before checking the signs.
    const millis = own.seconds * 1000 + own.millis;
    const amounts = { ...own, seconds: truncDiv(millis, 1000), millis: millis % 1000 };
    if (!hasSign(amounts, -1)) return this.toString();
    if (!hasSign(amounts, 1)) return `-${this.toString().replace(/-/g, "")}`;
    throw new IllegalArgumentError(
      `${this.toString()} mixes signs, which ISO 8601 does not allow. Use toString, or normalizedStandard first.`,
    );
  }

  /** The text to store, which `JSON.stringify` uses. The class's `parse` reads it back to an equal value. */
  toJSON(): string {
    return this.toString();
  }
}
