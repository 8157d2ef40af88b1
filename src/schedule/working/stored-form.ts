// What `WorkingDays` and `WorkingHours` share to write and read their stored forms, which are JSON objects.

import { describe, isPlainObject, requireRecord, requireString, typeError } from "../../support/checks.js";
import { ParseError } from "../../support/errors.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { storeDate } from "../../text/iso/print.js";
import { LocalDate } from "../../time/local/local-date.js";
import { readList } from "./arguments.js";

export function storeDay(epochDay: number): string {
  return storeDate(epochDay * MILLIS_PER_DAY);
}

export function readStoredDay(text: unknown): number {
  return epochDayOf(LocalDate.parse(requireString(text, "A date")).millis);
}

export function readStoredHolidays(texts: unknown): number[] {
  return readList(texts, "The holidays", "an array of dates as text").map(readStoredDay);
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
