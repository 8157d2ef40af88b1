// Describes what is specific to each value class, such as `DateTime` or `LocalDate`.

import type { PackedDate } from "../../calendar/calendar.js";
import type { FieldRule } from "../../chrono/field-rules.js";
import type { FieldSet, FieldState } from "../../chrono/field-state.js";
import type { Unit } from "../../chrono/units.js";
import type { ValueWithFields } from "./value-with-fields.js";

export interface ValueKind extends FieldSet {
  /** The names of the `Intl` options that show every field of the value, separated by spaces. */
  readonly intlFields: string;
  /**
   * Creates a value of this class, in the zone and calendar of `like`. It drops fields that the class does not have.
   */
  at(like: FieldState, millis: number, offsetMillis: number, date: PackedDate, time: number): ValueWithFields;
  /** Only for classes with a full date. Returns the same time on another day, or `undefined` near a transition. */
  onDay?(like: FieldState, epochDay: number, date: PackedDate): ValueWithFields | undefined;
  property(value: never, rule: FieldRule): unknown;
  isoText(value: FieldState): string;
  /** Adds an amount of a unit. Only for classes whose arithmetic differs from a date-time's, such as `LocalTime`. */
  shift?(like: FieldState, unit: Unit, amount: number): ValueWithFields;
}
