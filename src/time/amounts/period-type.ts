import { toUnit, unitTypeOf, type DurationFieldType } from "../../chrono/duration-field-type.js";
import { amountAt, PERIOD_UNITS, type Amounts } from "../../chrono/period-amounts.js";
import { isReadablePeriod } from "../../chrono/read-period.js";
import { DAYS, HOURS, MILLIS, MINUTES, MONTHS, SECONDS, WEEKS, YEARS, type Unit } from "../../chrono/units.js";
import { itemAt, typeError } from "../../support/checks.js";
import { IllegalArgumentError, type ErrorClass } from "../../support/errors.js";
import { isForeign, PERIOD_TYPE_MARK } from "../../support/other-copies.js";
import { Value } from "../../support/value.js";
import type { AbstractPeriod } from "./abstract-period.js";

const CLOCK_UNITS = [HOURS, MINUTES, SECONDS, MILLIS];

/** The cache of instances. There is one for each set of units, so there are at most 256. */
const types: (PeriodType | undefined)[] = [];

export function periodTypeOf(...units: Unit[]): PeriodType {
  const bits = units.reduce((sum, unit) => sum | (1 << PERIOD_UNITS.indexOf(unit)), 0);
  return (types[bits] ??= new PeriodType(bits));
}

function without(type: PeriodType, unit: Unit): PeriodType {
  return periodTypeOf(...type.units.filter((each) => each !== unit));
}

function capitalize({ name }: Unit): string {
  return name[0].toUpperCase() + name.slice(1);
}

/**
 * The set of units that a period may have. It decides which units the time between two values is split into. There is
 * one instance for each set of units.
 * @example
 * ```ts
 * const [start, end] = [new LocalDate(2024, 1, 1), new LocalDate(2024, 2, 11)];
 * new Period(start, end, PeriodType.standard()); // => P1M1W3D
 * new Period(start, end, PeriodType.days()); // => P41D
 * ```
 * @category Amounts
 */
export class PeriodType extends Value {
  /** @internal The units, largest first. */
  readonly units: readonly Unit[];
  /** @internal A bit mask of the units. Bit 0 is years. */
  readonly bits: number;

  /** @hidden Get a type from a static method. */
  constructor(internal: never);
  /** @internal */
  constructor(bits: number);
  constructor(bits: number) {
    super();
    this.bits = bits;
    this.units = Object.freeze(PERIOD_UNITS.filter((_, i) => bits & (1 << i)));
    Object.freeze(this);
  }

  /** The type with these units, in any order. It throws if a unit is in the list twice. */
  static forFields(fields: readonly DurationFieldType[]): PeriodType {
    if (!Array.isArray(fields)) throw typeError("fields", "an array of DurationFieldType", fields);
    const units = fields.map(toUnit);
    if (units.length === 0 || units.some((unit) => !PERIOD_UNITS.includes(unit))) {
      throw new IllegalArgumentError(`A period type needs one or more of years to millis, not [${fields.join(", ")}].`);
    }
    const repeated = units.find((unit, i) => units.indexOf(unit) < i);
    if (repeated) throw new IllegalArgumentError(`The list has ${repeated.name} twice. Give each unit once.`);
    return periodTypeOf(...units);
  }

  /** All eight units. */
  static standard(): PeriodType {
    return periodTypeOf(...PERIOD_UNITS);
  }

  /** Every unit but weeks. */
  static yearMonthDayTime(): PeriodType {
    return periodTypeOf(YEARS, MONTHS, DAYS, ...CLOCK_UNITS);
  }

  /** Years, months and days. */
  static yearMonthDay(): PeriodType {
    return periodTypeOf(YEARS, MONTHS, DAYS);
  }

  /** Every unit but months. */
  static yearWeekDayTime(): PeriodType {
    return periodTypeOf(YEARS, WEEKS, DAYS, ...CLOCK_UNITS);
  }

  /** Years, weeks and days. */
  static yearWeekDay(): PeriodType {
    return periodTypeOf(YEARS, WEEKS, DAYS);
  }

  /** Years, days, hours, minutes, seconds and milliseconds. */
  static yearDayTime(): PeriodType {
    return periodTypeOf(YEARS, DAYS, ...CLOCK_UNITS);
  }

  /** Years and days. */
  static yearDay(): PeriodType {
    return periodTypeOf(YEARS, DAYS);
  }

  /** Days, hours, minutes, seconds and milliseconds. */
  static dayTime(): PeriodType {
    return periodTypeOf(DAYS, ...CLOCK_UNITS);
  }

  /** Hours, minutes, seconds and milliseconds. */
  static time(): PeriodType {
    return periodTypeOf(...CLOCK_UNITS);
  }

  /** Years alone. */
  static years(): PeriodType {
    return periodTypeOf(YEARS);
  }

  /** Months alone. */
  static months(): PeriodType {
    return periodTypeOf(MONTHS);
  }

  /** Weeks alone. */
  static weeks(): PeriodType {
    return periodTypeOf(WEEKS);
  }

  /** Days alone. */
  static days(): PeriodType {
    return periodTypeOf(DAYS);
  }

  /** Hours alone. */
  static hours(): PeriodType {
    return periodTypeOf(HOURS);
  }

  /** Minutes alone. */
  static minutes(): PeriodType {
    return periodTypeOf(MINUTES);
  }

  /** Seconds alone. */
  static seconds(): PeriodType {
    return periodTypeOf(SECONDS);
  }

  /** Milliseconds alone. */
  static millis(): PeriodType {
    return periodTypeOf(MILLIS);
  }

  /** A name for the set of units, such as `YearMonthDay` or `StandardNoWeeksNoMillis`. */
  getName(): string {
    const missing = PERIOD_UNITS.filter((unit) => !this.units.includes(unit));
    if (this.units.length === 1) return capitalize(this.units[0]);
    const dateUnits = this.units.filter((unit) => !CLOCK_UNITS.includes(unit));
    const name =
      dateUnits.map((unit) => capitalize(unit).slice(0, -1)).join("") +
      (dateUnits.length < this.units.length ? "Time" : "");
    const isNamed =
      /^(?:(?:Year(?:Month|Week)?)?Day)?(?:Time)?$/.test(name) && [0, 4].includes(this.units.length - dateUnits.length);
    return isNamed && name ? name : `Standard${missing.map((unit) => `No${capitalize(unit)}`).join("")}`;
  }

  /** The number of units. */
  size(): number {
    return this.units.length;
  }

  /** The unit at an index, largest first. */
  getFieldType(index: number): DurationFieldType {
    return unitTypeOf(itemAt(this.units, index));
  }

  /** The index of a unit, or -1 if it is not there. */
  indexOf(type: DurationFieldType): number {
    return this.units.indexOf(toUnit(type));
  }

  /** Whether the type has a unit. */
  isSupported(type: DurationFieldType): boolean {
    return this.indexOf(type) >= 0;
  }

  /** This type without years. */
  withYearsRemoved(): PeriodType {
    return without(this, YEARS);
  }

  /** This type without months. */
  withMonthsRemoved(): PeriodType {
    return without(this, MONTHS);
  }

  /** This type without weeks. */
  withWeeksRemoved(): PeriodType {
    return without(this, WEEKS);
  }

  /** This type without days. */
  withDaysRemoved(): PeriodType {
    return without(this, DAYS);
  }

  /** This type without hours. */
  withHoursRemoved(): PeriodType {
    return without(this, HOURS);
  }

  /** This type without minutes. */
  withMinutesRemoved(): PeriodType {
    return without(this, MINUTES);
  }

  /** This type without seconds. */
  withSecondsRemoved(): PeriodType {
    return without(this, SECONDS);
  }

  /** This type without milliseconds. */
  withMillisRemoved(): PeriodType {
    return without(this, MILLIS);
  }

  /** Whether another type has the same units. */
  equals(other: unknown): boolean {
    return isPeriodType(other) && toPeriodType(other).bits === this.bits;
  }

  /** Text such as `PeriodType[Standard]`. */
  toString(): string {
    return `PeriodType[${this.getName()}]`;
  }
}

export const STANDARD_TYPE = PeriodType.standard();

export function isPeriodType(value: unknown): value is PeriodType {
  return value instanceof PeriodType || isForeign<PeriodType>(value, PERIOD_TYPE_MARK);
}

/** Reads an optional type. The default has all eight units. */
export function toPeriodType(type: unknown): PeriodType {
  return type === undefined ? STANDARD_TYPE : requirePeriodType(type);
}

export function requirePeriodType(type: unknown): PeriodType {
  if (type instanceof PeriodType) return type;
  if (!isPeriodType(type)) throw typeError("type", "a PeriodType", type);
  return periodTypeOf(...Array.from({ length: type.size() }, (_, i) => toUnit(type.getFieldType(i))));
}

/** The type of any value that is accepted as a period. An object such as `{ days: 1 }` has the standard type. */
export function typeOfPeriod(period: unknown): PeriodType {
  if (period instanceof Value && "getPeriodType" in period) return (period as AbstractPeriod).getPeriodType();
  return isReadablePeriod(period) ? periodTypeOf(...period.getFieldTypes().map(toUnit)) : STANDARD_TYPE;
}

export function lacksUnit(type: PeriodType, unit: Unit): string {
  return `A period of type ${type.getName()} has no ${unit.name}. Change its type with withPeriodType.`;
}

/** Throws if an amount is not zero and the type does not have its unit. */
export function checkUnits(type: PeriodType, amounts: Amounts, ErrorType: ErrorClass = IllegalArgumentError): Amounts {
  const stranger =
    type.units.length < 8 && PERIOD_UNITS.find((_, i) => !(type.bits & (1 << i)) && amountAt(amounts, i) !== 0);
  if (stranger) throw new ErrorType(lacksUnit(type, stranger));
  return amounts;
}
