// Reading a duration argument, for base classes that must not import `Duration` itself.

import { requireInteger, typeError } from "../../support/checks.js";

/** A `Duration`. */
export interface ReadableDuration {
  /** The length in milliseconds. */
  getMillis(): number;
  /** The duration itself. */
  toDuration(): ReadableDuration;
}

/** A duration, or its milliseconds. `null` is no time. */
export type DurationLike = ReadableDuration | number | null;

export function isDuration(value: unknown): value is DurationLike {
  if (typeof value !== "object") return typeof value === "number";
  return value === null || ("toDuration" in value && "getMillis" in value);
}

export function toDurationMillis(duration: unknown): number {
  if (!isDuration(duration)) throw typeError("A duration", "a Duration or a number of milliseconds", duration);
  return requireInteger(typeof duration === "number" ? duration : (duration?.getMillis() ?? 0), "A duration");
}

/** Whether an argument that may be an instant or a length is a length. */
export function isDurationObject(value: unknown): boolean {
  return typeof value === "object" && value !== null && isDuration(value);
}
