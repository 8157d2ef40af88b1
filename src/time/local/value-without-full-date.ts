import { fieldTypeOf, type DateTimeFieldType } from "../../chrono/date-time-field-type.js";
import { fieldIn, type DateTimeField } from "../../chrono/date-time-field.js";
import { fieldOf, KIND } from "../../chrono/field-state.js";
import { indexOfField, type ReadablePartial } from "../../chrono/local-fields.js";
import { itemAt } from "../../support/checks.js";
import { ValueWithFields } from "../fields/value-with-fields.js";

/**
 * The base class of the local values without a full date: `LocalTime`, `YearMonth` and `MonthDay`. It adds access to
 * the fields by index.
 */
export abstract class ValueWithoutFullDate<P, C> extends ValueWithFields<P, C> implements ReadablePartial {
  /** The types of the fields that define this value, largest first. */
  getFieldTypes(): DateTimeFieldType[] {
    return this[KIND].rules.map(fieldTypeOf);
  }

  /** The fields that define the value, in its chronology. */
  getFields(): DateTimeField[] {
    return this[KIND].rules.map((rule) => fieldIn(this.getChronology(), rule));
  }

  /** The number in each field that defines this value, largest first. */
  getValues(): number[] {
    return this[KIND].rules.map((rule) => fieldOf(this, rule));
  }

  /** The number of fields that define the value. */
  size(): number {
    return this[KIND].rules.length;
  }

  /** The field type at an index of `getFieldTypes()`. */
  getFieldType(index: number): DateTimeFieldType {
    return itemAt(this.getFieldTypes(), index);
  }

  /** The field at an index of `getFields()`. */
  getField(index: number): DateTimeField {
    return itemAt(this.getFields(), index);
  }

  /** The value at an index of `getValues()`. */
  getValue(index: number): number {
    return itemAt(this.getValues(), index);
  }

  /** The index of a field in `getFieldTypes()`, or -1 if it is not there. */
  indexOf(type: DateTimeFieldType): number {
    return indexOfField(this, type);
  }
}
