import { remember } from "../support/bounded-cache.js";
import { hasMethods, requireInteger, typeError } from "../support/checks.js";
import { checkDuration, checkInstant, toMillis, type InstantLike } from "../support/instants.js";
import { compare, truncDiv } from "../support/math.js";
import { UNIT_MARK } from "../support/other-copies.js";
import { Value } from "../support/value.js";
import type { Chronology } from "./chronology.js";
import { unitTypeOf, type DurationFieldType } from "./duration-field-type.js";
import { addUnits, averageMillis, countUnits, ERAS, isElapsed, requireCountable, type Unit } from "./units.js";

const fields = new WeakMap<Chronology, Map<Unit, DurationField>>();

/** The shared `DurationField` for a unit in a chronology. A chronology from another installed copy creates its own. */
export function unitIn(chronology: Chronology, unit: Unit): DurationField {
  if (!(chronology instanceof Value)) return (chronology as Chronology)[unit.name as "days"]();
  return remember(
    remember(fields, chronology, () => new Map<Unit, DurationField>()),
    unit,
    () => new DurationField(chronology, unit),
  );
}

/**
 * A unit of time in one chronology. Hours and smaller units are elapsed time. Larger units follow the wall clock, so
 * adding a day keeps the local time when daylight saving time starts.
 * @example
 * ```ts
 * const days = ISOChronology.getInstance("Europe/London").days();
 * new Instant(days.add(new Instant("2024-03-30T09:00Z"), 1)); // => 2024-03-31T08:00:00.000Z
 * ```
 * @category Fields
 */
export class DurationField extends Value {
  /** @internal */
  readonly chronology: Chronology;
  /** @internal */
  readonly unit: Unit;

  /** @hidden Get a unit from a chronology. */
  constructor(internal: never, state: never);
  /** @internal */
  constructor(chronology: Chronology, unit: Unit);
  constructor(chronology: Chronology, unit: Unit) {
    super();
    this.chronology = chronology;
    this.unit = unit;
    Object.freeze(this);
  }

  /** The type of this unit, which is independent of the chronology. */
  getType(): DurationFieldType {
    return unitTypeOf(this.unit);
  }

  /** The name, such as `days`. */
  getName(): string {
    return this.unit.name;
  }

  /** Whether the unit can be added and counted. Only eras cannot. */
  isSupported(): boolean {
    return this.unit !== ERAS;
  }

  /** Whether the unit always has the same length. For days, that is true only in a zone with a fixed offset. */
  isPrecise(): boolean {
    return isElapsed(this.unit) || this.unit === ERAS || (this.unit.millis > 0 && this.chronology.zone.isFixed());
  }

  /** The length of one unit in milliseconds, or its average length if that varies. */
  getUnitMillis(): number {
    return averageMillis(this.chronology.calendar, this.unit);
  }

  /**
   * Converts milliseconds to whole units. It counts from `instant` if you give one, and otherwise uses the unit's
   * average length.
   */
  getValue(duration: number, instant?: InstantLike): number {
    requireCountable(this.unit);
    const length = requireInteger(duration, "duration");
    if (instant === undefined) return truncDiv(length, this.getUnitMillis());
    const start = toMillis(instant);
    return this.getDifference(checkInstant(start + length), start);
  }

  /**
   * Converts a number of units to milliseconds. It counts from `instant` if you give one, and otherwise uses
   * the unit's average length.
   */
  getMillis(value: number, instant?: InstantLike): number {
    requireCountable(this.unit);
    if (instant === undefined) return checkDuration(requireInteger(value, "value") * this.getUnitMillis());
    const start = toMillis(instant);
    return checkDuration(this.add(start, value) - start);
  }

  /** Adds a number of units to an instant. */
  add(instant: InstantLike, amount: number): number {
    const { calendar, zone } = this.chronology;
    const start = toMillis(instant);
    const moved = addUnits(calendar, zone, this.unit, start, requireInteger(amount, "amount"));
    // Adding nothing must not move the later instant of an overlap to the earlier one.
    return amount === 0 ? start : moved;
  }

  /** Subtracts a number of units from an instant. */
  subtract(instant: InstantLike, amount: number): number {
    return this.add(instant, -requireInteger(amount, "amount"));
  }

  /** The difference `minuend - subtrahend`, in whole units. It counts as `Days.daysBetween` does. */
  getDifference(minuend: InstantLike, subtrahend: InstantLike): number {
    const { calendar, zone } = this.chronology;
    return countUnits(calendar, zone, this.unit, toMillis(subtrahend), toMillis(minuend));
  }

  /** Compares the average lengths of two units, and returns -1, 0 or 1. */
  compareTo(other: DurationField): number {
    if (!hasMethods(other, UNIT_MARK)) throw typeError("other", "a DurationField", other);
    return compare(this.getUnitMillis(), other.getUnitMillis());
  }

  /** Text such as `DurationField[days]`. */
  toString(): string {
    return `${this.isSupported() ? "" : "Unsupported"}DurationField[${this.unit.name}]`;
  }
}
