// A program may load several installed copies of the package, and each takes the others' values and zones like its own.
// `instanceof` and symbols do not work across copies, so this file has other ways to recognise them.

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
export const RECURRENCE_MARK = "firstAfter";
export const WORKING_DAYS_MARK = "withHolidays";
export const WORKING_HOURS_MARK = "withHoursOn";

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
