// The values that pass between MUI and the adapter. Any of them may be the invalid value.

import { DateTime, ISOChronology, type LocalDate, type NamedFields, type ReadableInstant } from "../../index.js";
import { orNull, wrongType } from "../arguments.js";
import { invalidValue, isInvalidValue } from "./invalid.js";
import { noteRead, noteTyped, typedTime } from "./typing.js";

/**
 * The values that MUI asked for in the zone "system", and those derived from them. A zone cannot tell: the host's is
 * the same object as the zone with its ID.
 */
export const systemValues = new WeakSet<DateTime>();

/** A value in the ISO calendar, which is the one that the pickers show. The invalid value gives `null`. */
export function readValue(value: unknown): DateTime | null {
  if (value instanceof DateTime) return value.getChronology() instanceof ISOChronology ? value : value.toDateTimeISO();
  if (isInvalidValue(value)) return null;
  // This is a DateTime of another installed copy of the package, an Instant, or one of Temporal's.
  if (typeof value === "object" && value !== null && "epochMilliseconds" in value) {
    return new DateTime(value as ReadableInstant).toDateTimeISO();
  }
  throw wrongType("A picker's value", "a DateTime", value);
}

export function readRange(range: [DateTime, DateTime]): [DateTime, DateTime] {
  if (Array.isArray(range)) return range;
  throw wrongType("range", "an array of two DateTimes", range);
}

/** A number from a value, or `NaN` from the invalid value. */
export function measure(value: DateTime, read: (value: DateTime) => number): number {
  noteRead(value);
  const valid = readValue(value);
  return valid ? read(valid) : NaN;
}

/** Another value in the same zone. It is invalid if `value` is, or if a field or the result is out of range. */
export function derive(value: DateTime, change: (value: DateTime) => DateTime): DateTime {
  const valid = readValue(value);
  const result = valid && orNull(() => change(valid));
  if (result && systemValues.has(value)) systemValues.add(result);
  return result ?? invalidValue();
}

/** The start of a day that is found from a value's date. */
export function startOf(value: DateTime, findDay: (date: LocalDate) => LocalDate): DateTime {
  return derive(value, (valid) => findDay(valid.toLocalDate()).toDateTimeAtStartOfDay(valid.getZone()));
}

/** The last millisecond of a day that is found from a value's date. */
export function endOf(value: DateTime, findDay: (date: LocalDate) => LocalDate): DateTime {
  return derive(startOf(value, findDay), (start) => start.withTimeAtEndOfDay());
}

/**
 * A time in a gap moves forward. In an overlap the result is the earlier instant, whatever the season of the date that
 * MUI started from. Only a value that is already the later instant stays so.
 */
export function setFields(value: DateTime, fields: NamedFields): DateTime {
  return derive(value, (valid) => {
    const typed = typedTime(valid, fields);
    const options = valid.isSecondOccurrence() ? undefined : ({ disambiguation: "compatible" } as const);
    if (!typed) return valid.withFields(fields, options);
    const result = valid.getZone().isLocalDateTimeGap(typed)
      ? typed.toDateTime(valid.getZone(), { disambiguation: "compatible" })
      : valid.withFields(typed, options);
    noteTyped(typed, valid, result);
    return result;
  });
}

/** The difference between a number from each of two values, both in the zone of the first. It may be `NaN`. */
export function compareBy(value: DateTime, other: DateTime, rank: (value: DateTime) => number): number {
  const [first, second] = [readValue(value), readValue(other)];
  return first && second ? rank(first) - rank(second.withZone(first.getZone())) : NaN;
}

export const byMillis = (value: DateTime): number => value.getMillis();
export const byHour = (value: DateTime): number => value.hourOfDay().roundFloorCopy().getMillis();
export const byDay = (value: DateTime): number => byMonth(value) * 31 + value.getDayOfMonth();
export const byMonth = (value: DateTime): number => value.getYear() * 12 + value.getMonthOfYear();
export const byYear = (value: DateTime): number => value.getYear();
