// What tells one class of values from another.

import type { PackedDate } from "../../calendar/calendar.js";
import type { FieldRule } from "../../chrono/field-rules.js";
import type { FieldSet, FieldState } from "../../chrono/field-state.js";
import type { Unit } from "../../chrono/units.js";
import type { ValueWithFields } from "./value-with-fields.js";

export interface ValueKind extends FieldSet {
  /** The `Intl` options that show the whole value, with spaces between. */
  readonly intlFields: string;
  /** A value of the class, in the zone and calendar of another. It drops the fields that the class lacks. */
  at(like: FieldState, millis: number, offsetMillis: number, date: PackedDate, time: number): ValueWithFields;
  /** For a class with a whole date: the same time of day on another day, or `undefined` near a transition. */
  onDay?(like: FieldState, epochDay: number, date: PackedDate): ValueWithFields | undefined;
  property(value: never, rule: FieldRule): unknown;
  isoText(value: FieldState): string;
  /** A copy with a unit added, for a class that does not move as a date and time would. */
  shift?(like: FieldState, unit: Unit, amount: number): ValueWithFields;
}
