import { DurationFieldType, toUnit } from "../../chrono/duration-field-type.js";
import {
  AMOUNT_NAMES,
  amountAt,
  elapsedMillis,
  makeAmounts,
  PERIOD_UNITS,
  type Amounts,
  type ReadablePeriod,
} from "../../chrono/period-amounts.js";
import type { Unit } from "../../chrono/units.js";
import { itemAt } from "../../support/checks.js";
import { UnsupportedOperationError } from "../../support/errors.js";
import { MILLIS_PER_DAY, truncDiv } from "../../support/math.js";
import { Value } from "../../support/value.js";
import { printPeriod } from "../../text/iso-period.js";
import { useFormatter } from "../arguments/read-instant.js";
import type { PeriodType } from "./period-type.js";
import { checkDuration } from "../../chrono/duration-field.js";

/** A period's length when a day is 24 hours. Joda-Time's methods differ in how they refuse months and years. */
export function standardMillis(amounts: Amounts, Refusal: new (message: string) => Error): number {
  if (amounts.years !== 0 || amounts.months !== 0) {
    throw new Refusal(
      `${printPeriod(amounts, 0)} has no standard length, as months and years vary. Use toDurationFrom.`,
    );
  }
  return checkDuration(checkDuration((amounts.weeks * 7 + amounts.days) * MILLIS_PER_DAY) + elapsedMillis(amounts));
}

/** With mixed signs this is not the standard length divided: in Joda-Time, -10 hours and 22 minutes is -10 hours. */
export function standardCount(amounts: Amounts, unit: Unit): number {
  const lengthOf = (part: Amounts): number => standardMillis(part, UnsupportedOperationError);
  const smaller = lengthOf(makeAmounts((i) => (i > PERIOD_UNITS.indexOf(unit) ? amountAt(amounts, i) : 0)));
  return (lengthOf(amounts) - smaller) / unit.millis + truncDiv(smaller, unit.millis);
}

/** What `Period` and `Years` to `Seconds` share: a list of units, each with an amount. */
export abstract class AbstractPeriod extends Value implements ReadablePeriod {
  /** @internal */
  abstract amounts(): Amounts;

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
    return this.getPeriodType().units.map((unit) => DurationFieldType.of(unit));
  }

  /** The amounts of those units. */
  getValues(): number[] {
    return this.getFieldTypes().map((type) => this.get(type));
  }

  /** One of `getValues()`. */
  getValue(index: number): number {
    return itemAt(this.getValues(), index);
  }

  /** The amount of a unit, or 0 when the type lacks it. */
  get(type: DurationFieldType | null): number {
    return this.isSupported(type) ? amountAt(this.amounts(), PERIOD_UNITS.indexOf(toUnit(type))) : 0;
  }

  /** The index of a unit, or -1. */
  indexOf(type: DurationFieldType | null): number {
    return this.getPeriodType().indexOf(type);
  }

  /** Whether the period's type has a unit. */
  isSupported(type: DurationFieldType | null): boolean {
    return this.indexOf(type) >= 0;
  }

  /** Whether another period has the same type and amounts. One day is not equal to 24 hours. */
  equals(other: unknown): boolean {
    if (!(other instanceof AbstractPeriod) || other.getPeriodType() !== this.getPeriodType()) return false;
    const [mine, theirs] = [this.amounts(), other.amounts()];
    return AMOUNT_NAMES.every((name) => mine[name] === theirs[name]);
  }

  /** ISO text such as `P1Y2M3DT4H`, or a `PeriodFormatter`'s text. */
  toString(formatter?: { print(period: ReadablePeriod): string } | null): string {
    if (formatter !== undefined && formatter !== null) return useFormatter(formatter, "print", this);
    return printPeriod(this.amounts(), PERIOD_UNITS.indexOf(this.getPeriodType().units.at(-1)!));
  }

  /** The stored form, which the class reads back to an equal value. */
  toJSON(): string {
    return this.toString();
  }
}
