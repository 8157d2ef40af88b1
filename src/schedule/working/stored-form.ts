// What `WorkingDays` and `WorkingHours` share to write and read their stored forms, which are JSON objects.

import { describe, isPlainObject, requireRecord, typeError } from "../../support/checks.js";
import { ParseError } from "../../support/errors.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import { storeDate } from "../../text/iso/print.js";
import { readDateText, readList } from "./arguments.js";

export function storeDay(epochDay: number): string {
  return storeDate(epochDay * MILLIS_PER_DAY);
}

export function readStoredDates(texts: unknown, key: string): number[] {
  return readList(texts, key, "an array of dates as text").map(readDateText);
}

/** Stored data has no order of calls that could say which of the two lists wins. */
export function refuseHolidaysAmong(days: readonly number[], key: string, holidays: readonly number[]): void {
  const holidaySet = new Set(holidays);
  const day = days.find((each) => holidaySet.has(each));
  if (day !== undefined) throw new TypeError(`${storeDay(day)} is both in holidays and in ${key}.`);
}

/**
 * Passes the members of a stored object, or of its JSON text, to `read`. A wrong type inside the object is damage to the
 * data and not a mistake in the call. So it becomes a `ParseError`, and `tryParse` returns `null` for it.
 */
export function readStored<K extends string, T>(
  stored: unknown,
  className: string,
  keys: readonly K[],
  read: (members: Partial<Record<K, unknown>>) => T,
): T {
  const isText = typeof stored === "string";
  if (!isText && !isPlainObject(stored))
    throw typeError(`A stored ${className}`, "the object that toJSON returns, or its JSON text", stored);
  try {
    return read(requireRecord(isText ? JSON.parse(stored) : stored, "the stored form", keys));
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof SyntaxError)) throw error;
    const reason = error instanceof TypeError ? error.message.replace(/\.$/, "") : "the text is not JSON";
    const message = `Cannot parse ${isText ? describe(stored) : "the object"} as a stored ${className}: ${reason}.`;
    throw new ParseError(message, isText ? stored : "", 0, reason);
  }
}

/** Text such as `1 holiday` or `12 holidays`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
