// Typing in a picker's field can pass through a gap. In Berlin, the keys for 03/28/2027 02:30 PM pass through 02:30 AM,
// which the clocks skip. The value must then be 03:30 AM, but the next key must go on from 02:30. So a value remembers
// the wall-clock time that was typed for it.
//
// A time that is picked on a clock must go on from what the clock shows. MUI calls the same setters for both, but for a
// key it first parses the field's text, and reads the new number from the result just before it calls the setter.

import type { DateTime, DateTimeZone, LocalDateTime, NamedFields } from "../../index.js";

interface Typed {
  readonly time: LocalDateTime;
  /** The zone that skips the time. The value may be moved to another, and back. */
  readonly zone: DateTimeZone;
}

const skippedTimes = new WeakMap<DateTime, Typed>();

let parsed: DateTime | undefined;
let lastRead: DateTime | undefined;
let readBefore: DateTime | undefined;

export function noteParsed(value: DateTime): DateTime {
  return (parsed = value);
}

export function noteRead(value: DateTime): void {
  readBefore = lastRead;
  lastRead = value;
}

export function keepTypedTime(from: DateTime, to: DateTime): void {
  const typed = skippedTimes.get(from);
  if (typed) skippedTimes.set(to, typed);
}

/** The wall-clock time that a setter's call stands for, or `null` if the call does not come from a key. */
export function typedTime(value: DateTime, fields: NamedFields): LocalDateTime | null {
  const [before, last] = [readBefore, lastRead];
  readBefore = lastRead = undefined;
  if (!parsed) return null;
  const typed = skippedTimes.get(value);
  const time = typed?.zone.equals(value.getZone()) ? typed.time : value.toLocalDateTime();
  if (last === parsed) {
    const source = parsed.toLocalDateTime();
    return source.withFields(fields).equals(source) ? time.withFields(fields) : null;
  }
  // For AM or PM, MUI reads the hours of both values, and moves the hour that the field shows by 12 or not at all.
  const halfDay = parsed.getHourOfDay() < 12 ? 0 : 12;
  const isHalfDay = before === parsed && last === value && fields.hourOfDay === halfDay + (value.getHourOfDay() % 12);
  return isHalfDay ? time.withHourOfDay(halfDay + (time.getHourOfDay() % 12)) : null;
}

/** Records the time that was typed to get from `value` to `result`. */
export function noteTyped(time: LocalDateTime, value: DateTime, result: DateTime): void {
  // If the instant is the same, MUI keeps the old value.
  for (const each of result.isEqual(value) ? [value, result] : [result]) {
    if (time.equals(result.toLocalDateTime())) skippedTimes.delete(each);
    else skippedTimes.set(each, { time, zone: result.getZone() });
  }
}
