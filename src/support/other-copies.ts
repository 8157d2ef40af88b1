// The contract between installed copies of the package. A program may load several copies, of different releases, and
// each copy accepts the objects of the others. `instanceof` and symbols do not work across copies, so everything in
// this file must stay the same in every release. test/release-gate/copies.test.js checks it against the released copies.

import { Value } from "./value.js";

// Each kind of object is recognised by one public method. Its state is then read through public methods too.

export const ZONE_MARK = "getValidOffsets";
export const CHRONOLOGY_MARK = "getDateTimeMillis";
export const FIELD_TYPE_MARK = "getDurationType";
export const UNIT_TYPE_MARK = "getField";
export const UNIT_MARK = "getUnitMillis";
export const PROPERTY_MARK = "getAsString";
/** A `DateTime` or an `Instant`. */
export const INSTANT_MARK = "toInstant";
/** Only a `DateTime` has this method. An `Instant` does not. */
export const DATE_TIME_MARK = "withZone";
/** A local value or a period. Only a local value also has `getChronology`. */
export const LOCAL_VALUE_MARK = "getFieldTypes";
export const SINGLE_FIELD_MARK = "isGreaterThan";
export const PERIOD_TYPE_MARK = "withYearsRemoved";
export const INTERVAL_MARK = "getStartMillis";
export const INTERVAL_SET_MARK = "intersect";
export const DATE_RANGE_MARK = "lengthInDays";
export const COMPARATOR_MARK = "getLowerLimit";
export const WEEK_RULE_MARK = "getFirstDayOfWeek";
export const DATE_FORMATTER_MARK = "withPivotYear";
export const PERIOD_FORMATTER_MARK = "withParseType";
export const RECURRENCE_MARK = "firstAfter";
export const WORKING_DAYS_MARK = "withHolidays";
export const WORKING_HOURS_MARK = "withHoursOn";

// No public method returns the following, so other copies read these internal members. The code that reads them uses
// these types, so renaming such a member causes a compile error.

/**
 * A builder copies another formatter's elements, in format/appended-formats.ts. So you may add kinds of element and
 * token, and members, but never change existing ones. A token's `rule` is looked up by its `name`.
 */
export interface SharedFormatter<Element extends { readonly kind: string }> {
  readonly elements: readonly Element[];
}

export interface SharedDateFormatter<Element extends { readonly kind: string }> extends SharedFormatter<Element> {
  readonly settings: { readonly role: "printer" | "parser" | null };
}

/**
 * Marks an error that the set-up caused, and not the text. `tryParse` throws such an error instead of returning `null`.
 * A registered symbol is the same in every copy.
 */
export const SET_UP_FAULT = Symbol.for("zonetime.setUpFault");

/** Whether an object is not a value of this copy, but has the method that identifies one of our classes. */
export function isForeign<T>(value: unknown, mark: keyof T & string): value is T {
  return (
    typeof value === "object" && value !== null && !(value instanceof Value) && typeof (value as T)[mark] === "function"
  );
}

/**
 * Whether `other` is a value from another copy that has this mark and equals ours. It compares their JSON, which holds
 * all of a value's state.
 */
export function isForeignTwin(ours: { toJSON(): unknown }, other: unknown, mark: string): boolean {
  return isForeign<Record<string, unknown>>(other, mark) && JSON.stringify(other) === JSON.stringify(ours);
}
