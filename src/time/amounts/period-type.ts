import { DurationFieldType, toUnit } from "../../chrono/duration-field-type.js";
import { amountAt, PERIOD_UNITS, type Amounts } from "../../chrono/period-amounts.js";
import { DAYS, HOURS, MILLIS, MINUTES, MONTHS, SECONDS, WEEKS, YEARS, type Unit } from "../../chrono/units.js";
import { itemAt, typeError } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { Value } from "../../support/value.js";

const CLOCK_UNITS = [HOURS, MINUTES, SECONDS, MILLIS];

/** One for each set of units, so there are at most 256. */
const types = new Map<number, PeriodType>();

function capitalize({ name }: Unit): string {
  return name[0].toUpperCase() + name.slice(1);
}

/** The units that a period may have. There is one instance for each set of units. */
export class PeriodType extends Value {
  /** @internal Largest first. */
  readonly units: readonly Unit[];

  private constructor(units: readonly Unit[]) {
    super();
    this.units = Object.freeze(units);
    Object.freeze(this);
  }

  /** @internal */
  static of(...units: Unit[]): PeriodType {
    const key = units.reduce((bits, unit) => bits | (1 << PERIOD_UNITS.indexOf(unit)), 0);
    if (!types.has(key)) types.set(key, new PeriodType(PERIOD_UNITS.filter((unit) => units.includes(unit))));
    return types.get(key)!;
  }

  /** The type with these units. */
  static forFields(fields: readonly DurationFieldType[]): PeriodType {
    if (!Array.isArray(fields)) throw typeError("fields", "an array of DurationFieldType", fields);
    const units = fields.map(toUnit);
    if (units.length === 0 || units.some((unit) => !PERIOD_UNITS.includes(unit))) {
      throw new IllegalArgumentError(`A period type needs one or more of years to millis, not [${fields.join(", ")}].`);
    }
    return PeriodType.of(...units);
  }

  /** All eight units. */
  static standard(): PeriodType {
    return PeriodType.of(...PERIOD_UNITS);
  }

  /** Every unit but weeks. */
  static yearMonthDayTime(): PeriodType {
    return PeriodType.of(YEARS, MONTHS, DAYS, ...CLOCK_UNITS);
  }

  /** Years, months and days. */
  static yearMonthDay(): PeriodType {
    return PeriodType.of(YEARS, MONTHS, DAYS);
  }

  /** Every unit but months. */
  static yearWeekDayTime(): PeriodType {
    return PeriodType.of(YEARS, WEEKS, DAYS, ...CLOCK_UNITS);
  }

  /** Years, weeks and days. */
  static yearWeekDay(): PeriodType {
    return PeriodType.of(YEARS, WEEKS, DAYS);
  }

  /** Years, days and the clock units. */
  static yearDayTime(): PeriodType {
    return PeriodType.of(YEARS, DAYS, ...CLOCK_UNITS);
  }

  /** Years and days. */
  static yearDay(): PeriodType {
    return PeriodType.of(YEARS, DAYS);
  }

  /** Days and the clock units. */
  static dayTime(): PeriodType {
    return PeriodType.of(DAYS, ...CLOCK_UNITS);
  }

  /** Hours, minutes, seconds and milliseconds. */
  static time(): PeriodType {
    return PeriodType.of(...CLOCK_UNITS);
  }

  /** Years alone. */
  static years(): PeriodType {
    return PeriodType.of(YEARS);
  }

  /** Months alone. */
  static months(): PeriodType {
    return PeriodType.of(MONTHS);
  }

  /** Weeks alone. */
  static weeks(): PeriodType {
    return PeriodType.of(WEEKS);
  }

  /** Days alone. */
  static days(): PeriodType {
    return PeriodType.of(DAYS);
  }

  /** Hours alone. */
  static hours(): PeriodType {
    return PeriodType.of(HOURS);
  }

  /** Minutes alone. */
  static minutes(): PeriodType {
    return PeriodType.of(MINUTES);
  }

  /** Seconds alone. */
  static seconds(): PeriodType {
    return PeriodType.of(SECONDS);
  }

  /** Milliseconds alone. */
  static millis(): PeriodType {
    return PeriodType.of(MILLIS);
  }

  /** @internal */
  has(unit: Unit): boolean {
    return this.units.includes(unit);
  }

  /** @internal */
  lacks(unit: Unit): string {
    return `A period of type ${this.getName()} has no ${unit.name}. Change its type with withPeriodType.`;
  }

  /** @internal Refuses an amount of a unit that this type lacks. */
  check(amounts: Amounts, Refusal: new (message: string) => Error = IllegalArgumentError): Amounts {
    const stranger =
      this.units.length < 8 && PERIOD_UNITS.find((unit, i) => amountAt(amounts, i) !== 0 && !this.has(unit));
    if (stranger) throw new Refusal(this.lacks(stranger));
    return amounts;
  }

  /** @internal */
  without(unit: Unit): PeriodType {
    return PeriodType.of(...this.units.filter((each) => each !== unit));
  }

  /** A name for the set of units, such as `YearMonthDay` or `StandardNoWeeksNoMillis`. */
  getName(): string {
    const missing = PERIOD_UNITS.filter((unit) => !this.has(unit));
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
    return DurationFieldType.of(itemAt(this.units, index));
  }

  /** The index of a unit, or -1. */
  indexOf(type: DurationFieldType | null): number {
    return type === null ? -1 : this.units.indexOf(toUnit(type));
  }

  /** Whether the type has a unit. */
  isSupported(type: DurationFieldType | null): boolean {
    return this.indexOf(type) >= 0;
  }

  /** The same type without years. */
  withYearsRemoved(): PeriodType {
    return this.without(YEARS);
  }

  /** The same type without months. */
  withMonthsRemoved(): PeriodType {
    return this.without(MONTHS);
  }

  /** The same type without weeks. */
  withWeeksRemoved(): PeriodType {
    return this.without(WEEKS);
  }

  /** The same type without days. */
  withDaysRemoved(): PeriodType {
    return this.without(DAYS);
  }

  /** The same type without hours. */
  withHoursRemoved(): PeriodType {
    return this.without(HOURS);
  }

  /** The same type without minutes. */
  withMinutesRemoved(): PeriodType {
    return this.without(MINUTES);
  }

  /** The same type without seconds. */
  withSecondsRemoved(): PeriodType {
    return this.without(SECONDS);
  }

  /** The same type without milliseconds. */
  withMillisRemoved(): PeriodType {
    return this.without(MILLIS);
  }

  /** Whether another type has the same units. */
  equals(other: unknown): boolean {
    return other === this;
  }

  /** Text such as `PeriodType[Standard]`. */
  toString(): string {
    return `PeriodType[${this.getName()}]`;
  }
}

export const STANDARD_TYPE = PeriodType.standard();

export function toPeriodType(type: unknown): PeriodType {
  if (type instanceof PeriodType) return type;
  if (type === null || type === undefined) return STANDARD_TYPE;
  throw typeError("type", "a PeriodType or null", type);
}
