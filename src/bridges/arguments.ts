// Reading what a tool hands to a bridge. This file must not import DateTime, which `luxonZone` would then bundle.

import { ArithmeticError, CachedDateTimeZone, DateTimeZone, IllegalArgumentError, type ZoneLike } from "../index.js";

/** The range of `Date`, which is also that of `DateTime`. */
export const MAX_MILLIS = 8.64e15;

export function isInRange(millis: number): boolean {
  return Math.abs(millis) <= MAX_MILLIS;
}

export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "another kind of object" : String(value);
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${describe(value)}.`);
}

export function requireString(value: unknown, name: string): string {
  if (typeof value === "string") return value;
  throw wrongType(name, "a string", value);
}

/** Takes whatever `withZone` takes, a zone of another installed copy included, and throws what it throws. */
export function readZone(zone: ZoneLike): DateTimeZone {
  if (typeof zone === "string") return DateTimeZone.forID(zone);
  if (zone instanceof DateTimeZone) return zone;
  const cached = CachedDateTimeZone.forZone(zone);
  return cached.isFixed() ? cached.getUncachedZone() : cached;
}

/** Gives `null` where `read` meets a value that is malformed or out of range. */
export function orNull<T>(read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof IllegalArgumentError || error instanceof ArithmeticError) return null;
    throw error;
  }
}
