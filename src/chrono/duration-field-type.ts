import { typeError } from "../support/checks.js";
import { IllegalArgumentError } from "../support/errors.js";
import { Value } from "../support/value.js";
import { toChronology, type Chronology } from "./chronology.js";
import type { DurationField } from "./duration-field.js";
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

/** A unit of time, apart from any calendar or zone. There is one instance of each. */
export class DurationFieldType extends Value {
  /** @internal */
  readonly unit: Unit;

  private constructor(unit: Unit) {
    super();
    this.unit = unit;
    types.set(unit, Object.freeze(this));
  }

  /** @internal */
  static of(unit: Unit): DurationFieldType {
    return types.get(unit) ?? new DurationFieldType(unit);
  }

  /** Eras, which cannot be added or counted. */
  static eras(): DurationFieldType {
    return DurationFieldType.of(ERAS);
  }

  /** Centuries. */
  static centuries(): DurationFieldType {
    return DurationFieldType.of(CENTURIES);
  }

  /** Week-based years. */
  static weekyears(): DurationFieldType {
    return DurationFieldType.of(WEEKYEARS);
  }

  /** Years. */
  static years(): DurationFieldType {
    return DurationFieldType.of(YEARS);
  }

  /** Months. */
  static months(): DurationFieldType {
    return DurationFieldType.of(MONTHS);
  }

  /** Weeks. */
  static weeks(): DurationFieldType {
    return DurationFieldType.of(WEEKS);
  }

  /** Days. */
  static days(): DurationFieldType {
    return DurationFieldType.of(DAYS);
  }

  /** Halves of a day. */
  static halfdays(): DurationFieldType {
    return DurationFieldType.of(HALFDAYS);
  }

  /** Hours. */
  static hours(): DurationFieldType {
    return DurationFieldType.of(HOURS);
  }

  /** Minutes. */
  static minutes(): DurationFieldType {
    return DurationFieldType.of(MINUTES);
  }

  /** Seconds. */
  static seconds(): DurationFieldType {
    return DurationFieldType.of(SECONDS);
  }

  /** Milliseconds. */
  static millis(): DurationFieldType {
    return DurationFieldType.of(MILLIS);
  }

  /** The name, such as `days`. */
  getName(): string {
    return this.unit.name;
  }

  /** This unit in a chronology. `null` is ISO in the default zone. */
  getField(chronology: Chronology | null): DurationField {
    return toChronology(chronology).durationField(this.unit);
  }

  /** Whether a chronology can add and count this unit. */
  isSupported(chronology: Chronology | null): boolean {
    return this.getField(chronology).isSupported();
  }

  /** The name. */
  toString(): string {
    return this.unit.name;
  }
}

export function toUnit(type: unknown): Unit {
  if (type instanceof DurationFieldType) return type.unit;
  if (type === null) throw new IllegalArgumentError("The unit must not be null.");
  throw typeError("A unit", "a DurationFieldType", type);
}
