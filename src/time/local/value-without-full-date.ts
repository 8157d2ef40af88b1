import { DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import type { DateTimeField } from "../../chrono/date-time-field.js";
import type { FieldRule } from "../../chrono/field-rules.js";
import type { Unit } from "../../chrono/units.js";
import { itemAt } from "../../support/checks.js";
import { FieldValue, type ReadablePartial } from "../fields/value-with-fields.js";

/** What `LocalTime`, `YearMonth` and `MonthDay` share: a short list of fields. */
export abstract class PartialValue<P, C> extends FieldValue<P, C> implements ReadablePartial {
  /** @internal */
  abstract rules(): FieldRule[];

  /** @internal */
  hasField(rule: FieldRule): boolean {
    return this.rules().includes(rule);
  }

  /** @internal */
  hasUnit(unit: Unit): boolean {
    return this.rules().some((rule) => rule.unit === unit);
  }

  /** The fields that define the value, largest first. */
  getFieldTypes(): DateTimeFieldType[] {
    return this.rules().map((rule) => DateTimeFieldType.of(rule));
  }

  /** Those fields in the value's chronology. */
  getFields(): DateTimeField[] {
    return this.getFieldTypes().map(({ rule }) => this.fieldFor(rule));
  }

  /** The values of those fields. */
  getValues(): number[] {
    return this.getFieldTypes().map(({ rule }) => this.read(rule));
  }

  /** The number of fields that define the value. */
  size(): number {
    return this.getFieldTypes().length;
  }

  /** One of `getFieldTypes()`. */
  getFieldType(index: number): DateTimeFieldType {
    return itemAt(this.getFieldTypes(), index);
  }

  /** One of `getFields()`. */
  getField(index: number): DateTimeField {
    return itemAt(this.getFields(), index);
  }

  /** One of `getValues()`. */
  getValue(index: number): number {
    return itemAt(this.getValues(), index);
  }

  /** The index of a field in `getFieldTypes()`, or -1. */
  indexOf(type: DateTimeFieldType): number {
    return this.getFieldTypes().indexOf(type);
  }
}
