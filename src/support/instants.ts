import { requireInteger, requireNumber, typeError } from "./checks.js";
import { ArithmeticError } from "./errors.js";
import { Refusal } from "./refusal.js";

/** A `DateTime`, an `Instant`, a `Date`, or any other object with `epochMilliseconds`, such as Temporal's. */
export type ReadableInstant =
  | Date
  | {
      /** The milliseconds from 1970-01-01T00:00Z. */
      readonly epochMilliseconds: number;
      /** The zone to use when none is given. */
      readonly timeZoneId?: string;
    };

/** An instant, or its milliseconds from 1970-01-01T00:00Z. */
export type InstantLike = ReadableInstant | number;

/** Instants have the same range as `Date`. */
export const MAX_MILLIS = 8.64e15;

/** Every offset is smaller than this (26 hours). The largest possible one is 25:59:59, from a POSIX TZ string. */
export const OFFSET_LIMIT = 93_600_000;

let clock: (() => number) | undefined;

export function setClock(source: (() => number) | undefined): void {
  clock = source;
}

export function currentMillis(): number {
  return toMillis(clock ? requireNumber(clock(), "The clock's time") : Date.now());
}

export function outOfRange(what: string): ArithmeticError {
  return new ArithmeticError(`${what} is outside the supported range: 8.64e15 ms either side of 1970.`);
}

export function checkInstant(millis: number): number {
  if (!(Math.abs(millis) <= MAX_MILLIS)) throw outOfRange(`Instant ${millis}`);
  return millis;
}

/** Local times have a slightly larger range than instants, so that every instant has a local time in every zone. */
export function checkLocal(localMillis: number): number {
  if (!(Math.abs(localMillis) <= MAX_MILLIS + OFFSET_LIMIT)) throw outOfRange(`Local time ${localMillis}`);
  return localMillis;
}

/** The `Refusal` for an instant, a local time or a year that is out of range. */
export function refuseOutOfRange(what: string, value: number): Refusal {
  return new Refusal(() => outOfRange(`${what} ${value}`));
}

export function instantOrRefusal(millis: number): number | Refusal {
  return Math.abs(millis) <= MAX_MILLIS ? millis : refuseOutOfRange("Instant", millis);
}

export function localOrRefusal(localMillis: number): number | Refusal {
  return Math.abs(localMillis) <= MAX_MILLIS + OFFSET_LIMIT ? localMillis : refuseOutOfRange("Local time", localMillis);
}

export function clampInstant(millis: number): number {
  return Math.max(-MAX_MILLIS, Math.min(MAX_MILLIS, millis));
}

/** `instanceof` would miss a date from another realm, or one made before fake timers replaced `Date`. */
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === "[object Date]";
}

export function isReadableInstant(value: unknown): value is ReadableInstant {
  return typeof value === "object" && value !== null && ("epochMilliseconds" in value || isDate(value));
}

/** Converts any instant argument to milliseconds. It drops a fraction of a millisecond, as `Date` does. */
export function toMillis(instant: unknown): number {
  const millis =
    typeof instant === "number"
      ? instant
      : ((instant as { epochMilliseconds?: unknown } | null | undefined)?.epochMilliseconds ?? unwrap(instant));
  return typeof millis === "number" && Math.abs(millis) <= MAX_MILLIS
    ? Math.trunc(millis) + 0
    : checkInstant(requireInteger(millis, "An instant"));
}

function unwrap(instant: unknown): number {
  if (isDate(instant)) return instant.getTime();
  throw typeError("An instant", "a DateTime, Instant, Date or number", instant, "For the current time, use now().");
}

/** Checks that a number of milliseconds is a safe integer. */
export function checkDuration(millis: number): number {
  if (Number.isSafeInteger(millis)) return millis + 0;
  throw new ArithmeticError(`A duration of ${millis} ms is too long: the limit is 2^53 - 1 ms.`);
}
