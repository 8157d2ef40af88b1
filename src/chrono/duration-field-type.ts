import { remember } from "../support/bounded-cache.js";
import { hasMethods, typeError } from "../support/checks.js";
import { isForeign, UNIT_TYPE_MARK } from "../support/other-copies.js";
import { Value } from "../support/value.js";
import { requireChronology, type Chronology } from "./chronology.js";
import { unitIn, type DurationField } from "./duration-field.js";
import {
  CENTURIES,
  DAYS,
  ERAS,
  HALFDAYS,
  HOURS,
  MILLIS,
  MINUTES,
  MONTHS,
  SECONDS,
  WEEKS,
  WEEKYEARS,
  YEARS,
  type Unit,
} from "./units.js";

const types = new Map<Unit, DurationFieldType>();

export function unitTypeOf(unit: Unit): DurationFieldType {
  return remember(types, unit, () => new DurationFieldType(unit));
}

/**
 * Identifies a unit of time, such as days, independent of any calendar or zone. There is one instance for each unit.
 * @example
 * ```ts
 * new LocalDate(2024, 7, 1).withFieldAdded(DurationFieldType.weeks(), 2); // => 2024-07-15
 * ```
 * @category Fields
 */
export class DurationFieldType extends Value {
  /** @internal */
  readonly unit: Unit;

  /** @hidden Get a type from a static method. */
  constructor(internal: never);
  /** @internal */
  constructor(unit: Unit);
  constructor(unit: Unit) {
    super();
    this.unit = unit;
    Object.freeze(this);
  }

  /** Eras, which cannot be added or counted. */
  static eras(): DurationFieldType {
    return unitTypeOf(ERAS);
  }

  /** Centuries. */
  static centuries(): DurationFieldType {
    return unitTypeOf(CENTURIES);
  }

  /** Week-based years. */
  static weekyears(): DurationFieldType {
    return unitTypeOf(WEEKYEARS);
  }

  /** Years. */
  static years(): DurationFieldType {
    return unitTypeOf(YEARS);
  }

  /** Months. */
  static months(): DurationFieldType {
    return unitTypeOf(MONTHS);
  }

  /** Weeks. */
  static weeks(): DurationFieldType {
    return unitTypeOf(WEEKS);
  }

  /** Days. */
  static days(): DurationFieldType {
    return unitTypeOf(DAYS);
  }

  /** Halves of a day. */
  static halfdays(): DurationFieldType {
    return unitTypeOf(HALFDAYS);
  }

  /** Hours. */
  static hours(): DurationFieldType {
    return unitTypeOf(HOURS);
  }

  /** Minutes. */
  static minutes(): DurationFieldType {
    return unitTypeOf(MINUTES);
  }

  /** Seconds. */
  static seconds(): DurationFieldType {
    return unitTypeOf(SECONDS);
  }

  /** Milliseconds. */
  static millis(): DurationFieldType {
    return unitTypeOf(MILLIS);
  }

  /** The name, such as `days`. */
  getName(): string {
    return this.unit.name;
  }

  /** This unit in a chronology. */
  getField(chronology: Chronology): DurationField {
    return unitIn(requireChronology(chronology), this.unit);
  }

  /** Whether a chronology can add and count this unit. */
  isSupported(chronology: Chronology): boolean {
    return this.getField(chronology).isSupported();
  }

  /** The name. */
  toString(): string {
    return this.unit.name;
  }
}

export function toUnit(type: unknown): Unit {
  if (type instanceof DurationFieldType) return type.unit;
  // A type from another installed copy of the package is found by its name, which is also our static method's name.
  if (
    isForeign<DurationFieldType>(type, UNIT_TYPE_MARK) &&
    hasMethods(type, "getName") &&
    hasMethods(DurationFieldType, type.getName())
  )
    return DurationFieldType[type.getName() as "years"]().unit;
  throw typeError("A unit", "a DurationFieldType", type);
}
