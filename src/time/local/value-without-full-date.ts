import { fieldTypeOf, type DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import { fieldIn, type DateTimeField } from "../../chrono/date-time-field.js";
import { fieldOf, KIND } from "../../chrono/field-state.js";
import { indexOfField, type ReadablePartial } from "../../chrono/local-fields.js";
import { itemAt } from "../../support/checks.js";
import { ValueWithFields } from "../fields/value-with-fields.js";

/** Adds the list of fields to the local values that have no whole date: `LocalTime`, `YearMonth` and `MonthDay`. */
export abstract class ValueWithoutFullDate<P, C> extends ValueWithFields<P, C> implements ReadablePartial {
  /** The fields that define the value, largest first. */
  getFieldTypes(): DateTimeFieldType[] {
    return this[KIND].rules.map(fieldTypeOf);
  }

  /** The fields that define the value, in its chronology. */
  getFields(): DateTimeField[] {
    return this[KIND].rules.map((rule) => fieldIn(this.getChronology(), rule));
  }

  /** The values of the fields that define the value, largest first. */
  getValues(): number[] {
    return this[KIND].rules.map((rule) => fieldOf(this, rule));
  }

  /** The number of fields that define the value. */
  size(): number {
    return this[KIND].rules.length;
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
    return indexOfField(this, type);
  }
}

/** Another name for {@link ValueWithoutFullDate}. */
export type PartialValue<P, C> = ValueWithoutFullDate<P, C>;
