// Reads a duration argument, for base classes that must not import `Duration` itself.

import type { TemporalPlain } from "../../calendar/temporal.js";
import type { PeriodLike } from "../../chrono/period-amounts.js";
import { hasAmountMembers, isReadablePeriod, readAmountMembers, toAmounts } from "../../chrono/read-period.js";
import { isPlainObject, requireInteger, typeError } from "../../support/checks.js";
import { checkDuration } from "../../support/instants.js";
import { standardMillis } from "../amounts/standard-length.js";

/** A `Duration`. */
export interface ReadableDuration {
  /** The length in milliseconds. */
  getMillis(): number;
  /** The duration itself. */
  toDuration(): ReadableDuration;
}

/** A duration, a number of milliseconds, or a `Temporal.Duration` without months or years. */
export type DurationLike = ReadableDuration | TemporalPlain<"Duration"> | number;

/**
 * A duration, a number of milliseconds, or a period without months or years, such as `{ hours: 1 }`. A day counts as 24
 * hours.
 */
export type LengthLike = DurationLike | PeriodLike;

export function isDuration(value: unknown): value is ReadableDuration | number {
  if (typeof value !== "object") return typeof value === "number";
  return value !== null && "toDuration" in value && "getMillis" in value;
}

export function toDurationMillis(duration: unknown): number {
  if (isDuration(duration))
    return requireInteger(typeof duration === "number" ? duration : duration.getMillis(), "A duration");
  if (hasAmountMembers(duration)) return standardMillis(readAmountMembers(duration));
  if (isPlainObject(duration) || isReadablePeriod(duration)) return standardMillis(toAmounts(duration));
  throw typeError("A duration", "a Duration, milliseconds or an object such as { hours: 1 }", duration);
}

export function toLengthMillis(length: unknown): number {
  if (isDuration(length)) return checkDuration(toDurationMillis(length));
  if (isPlainObject(length) || isReadablePeriod(length) || hasAmountMembers(length))
    return standardMillis(toAmounts(length));
  throw typeError("A length", "a Duration, such as interval.toDuration(), or a period without months", length);
}

/** Whether a value is a `Duration` object. A number is not, because it could also be an instant. */
export function isDurationObject(value: unknown): boolean {
  return typeof value === "object" && isDuration(value);
}

/** Whether a value is an exact length and not an instant: a `Duration` object, or one such as `Temporal.Duration`. */
export function isExactLength(value: unknown): boolean {
  return isDurationObject(value) || hasAmountMembers(value);
}
