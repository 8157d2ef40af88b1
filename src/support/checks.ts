import { escapeControls } from "./controls.js";
import { ArithmeticError, IllegalArgumentError, IllegalFieldValueError, ParseError } from "./errors.js";
import { conversionAdvice, temporalClass } from "./other-libraries.js";
import { ownCopy } from "./own-copy.js";
import { orThrow, Refusal } from "./refusal.js";
import { Value } from "./value.js";

/** The maximum length of date text, a zone ID, a POSIX TZ string or a pattern. */
export const MAX_TEXT_LENGTH = 1024;

const QUOTED_LENGTH = 60;

function shorten(text: string): string {
  return text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}...` : text;
}

/** A short piece of a user's text that is safe to put in a message, without quotes. */
export function excerpt(text: string): string {
  return escapeControls(shorten(text));
}

/** Describes a value for an error message. A string is quoted and cut short, and its controls are escaped. */
export function describe(value: unknown): string {
  if (typeof value === "string") return escapeControls(JSON.stringify(shorten(value)));
  if (Object(value) !== value) return excerpt(String(value)) + (typeof value === "bigint" ? "n" : "");
  return `an instance of ${classNameOf(value)}`;
}

function classNameOf(value: unknown): string {
  const temporal = temporalClass(value);
  // Parsed JSON may have a key called `constructor`, with anything in it.
  const name = temporal ? `Temporal.${temporal}` : (value as { constructor?: { name?: unknown } }).constructor?.name;
  return typeof name === "string" ? excerpt(name) : "Object";
}

/** The error for an argument of the wrong type. `ifNull` is a sentence of advice for a caller who passed `null`. */
export function typeError(
  name: string,
  expected: string,
  value: unknown,
  ifNull = "Check for null first, or leave an optional argument out.",
): TypeError {
  if (Object(value) !== value || value instanceof Value)
    return new TypeError(`${name} must be ${expected}, not ${describe(value)}.${value === null ? ` ${ifNull}` : ""}`);
  // Other libraries have a LocalDate, a DateTime and a Duration too.
  const className = classNameOf(value);
  const actual = expected.split(/\W/).includes(className) ? `another library's ${className}` : describe(value);
  return new TypeError(`${name} must be ${expected}, not ${actual}.${conversionAdvice(value as object)}`);
}

export function parseError(text: string, position: number, reason: string): ParseError {
  return new ParseError(`Cannot parse ${describe(text)} at position ${position}: ${reason}.`, text, position, reason);
}

export function parseRefusal(text: string, position: number, reason: string): Refusal {
  return new Refusal(() => parseError(text, position, reason));
}

/** Returns a whole number, with -0 made 0. */
export function requireInteger(value: unknown, name: string): number {
  if (!Number.isInteger(value)) throw notAnInteger(value, name);
  return (value as number) + 0;
}

function notAnInteger(value: unknown, name: string): Error {
  return typeof value === "number"
    ? new IllegalArgumentError(`${name} must be a whole number, not ${value}.`)
    : typeError(name, "a number", value);
}

/** Whether a value is a whole number between two 32-bit bounds, both included. */
export function isBetween(value: unknown, min: number, max: number): value is number {
  return typeof value === "number" && (value | 0) === value && value >= min && value <= max;
}

/** Returns a whole number between two 32-bit bounds, both included. */
export function requireBetween(value: unknown, name: string, min: number, max: number): number {
  // Keep this function small, so that engines inline all seven calls to it in a constructor.
  if (isBetween(value, min, max)) return value | 0;
  throw refuseField(value, name, min, max).toError();
}

/** The `Refusal` for a field value that failed `isBetween`. It throws at once if the value is not a whole number. */
export function refuseField(given: unknown, name: string, min: number, max: number): Refusal {
  const value = requireInteger(given, name);
  return new Refusal(
    () => new IllegalFieldValueError(`${name} must be from ${min} to ${max}, not ${value}.`, name, value, min, max),
  );
}

/** Checks that an amount fits in 32 bits, as each field of a period must. */
export function requireInt32(value: unknown, name: string): number {
  if (typeof value === "number" && (value | 0) === value) return value | 0;
  throw tooLarge(requireInteger(value, name), name);
}

function tooLarge(value: number, name: string): Error {
  return new ArithmeticError(`${value} ${name} do not fit a period's 32-bit field. Use a Duration or a larger unit.`);
}

export function requireNumber(value: unknown, name: string): number {
  if (typeof value !== "number") throw typeError(name, "a number", value);
  return value;
}

export function requireString(value: unknown, name: string): string {
  if (typeof value !== "string") throw typeError(name, "a string", value);
  return value;
}

export function requireBoolean(value: unknown, name: string): boolean {
  if (typeof value !== "boolean") throw typeError(name, "true or false", value);
  return value;
}

/** Returns text that is short enough to parse. */
export function requireText(value: unknown, name = "text"): string {
  return orThrow(textOrRefusal(value, name));
}

/** Returns text that is short enough to parse, as a copy that a long-lived object may store. */
export function requireTextToKeep(value: unknown, name = "text"): string {
  return ownCopy(requireText(value, name));
}

/** Returns the text, or a `Refusal` if it is too long to parse. It throws if the value is not a string. */
export function textOrRefusal(value: unknown, name = "text"): string | Refusal {
  const text = requireString(value, name);
  if (text.length <= MAX_TEXT_LENGTH) return text;
  return parseRefusal(text, MAX_TEXT_LENGTH, `the ${name} is longer than ${MAX_TEXT_LENGTH} characters`);
}

/** Whether a value is an object literal, from this realm or another. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether a value is an array, a set or another iterable. A string does not count. */
export function isIterableObject(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** Returns an object literal that has only known keys, so that a misspelt one is never ignored. */
export function requireRecord<K extends string>(
  value: unknown,
  name: string,
  keys: readonly K[],
): Partial<Record<K, unknown>> {
  if (!isPlainObject(value)) throw typeError(name, `an object with any of ${keys.join(", ")}`, value);
  for (const key in value) {
    if (!keys.includes(key as K)) throw typeError(`A key of ${name}`, `one of ${keys.join(", ")}`, key);
  }
  return value as Partial<Record<K, unknown>>;
}

/** Returns one of a few words, or `undefined` when the option is left out. */
export function optionalChoice<T extends string>(value: unknown, name: string, choices: readonly T[]): T | undefined {
  if (value === undefined || choices.includes(requireString(value, name) as T)) return value as T | undefined;
  throw new IllegalArgumentError(`${name} must be one of ${choices.join(", ")}, not ${describe(value)}.`);
}

/** Returns the item at an index that a caller gave. */
export function itemAt<T>(items: readonly T[], index: number): T {
  return items[requireBetween(index, "index", 0, items.length - 1)];
}

export function hasMethods(value: unknown, ...methods: string[]): boolean {
  if (value === null || value === undefined) return false;
  for (const method of methods) if (typeof (value as Record<string, unknown>)[method] !== "function") return false;
  return true;
}

/** The entries of a table that may be an object or a `Map`. */
export function requireEntries(table: unknown, name: string): [string, unknown][] {
  if (table instanceof Map) return Array.from(table as Map<string, unknown>);
  if (!isPlainObject(table)) throw typeError(name, "an object or a Map", table);
  return Object.entries(table);
}

export function noOverload(name: string, count: number, forms: string): TypeError {
  return new TypeError(`No ${name} constructor takes these ${count} arguments. Give ${forms}.`);
}
