// Iterates from a start to an end, by a period or by a field's boundaries. The values are computed lazily.

import type { FieldRule } from "../../chrono/field-rules.js";
import { addPeriod, AMOUNT_NAMES, SECONDS_INDEX, type Amounts } from "../../chrono/period-amounts.js";
import { nextBoundary } from "../../chrono/rounding.js";
import { ArithmeticError, IllegalArgumentError } from "../../support/errors.js";
import { printPeriod } from "../../text/iso/period.js";
import { moveTo } from "../fields/operations.js";
import type { ValueWithFields } from "../fields/value-with-fields.js";
import type { DateTime } from "../instants/date-time.js";
import { Interval } from "./interval.js";

/**
 * Returns `Infinity` for a result that is out of the range of instants, so that the iteration ends and does not throw.
 */
function orInfinity(findMillis: () => number): number {
  try {
    return findMillis();
  } catch (error) {
    if (error instanceof ArithmeticError) return Infinity;
    throw error;
  }
}

/** The start, and the start plus each multiple of a period that comes before the end. */
export function stepsBetween<T extends ValueWithFields>(start: T, end: T, step: Amounts): Iterable<T> {
  const sizes = AMOUNT_NAMES.map((name) => step[name]);
  if (sizes.some((size) => size < 0) || sizes.every((size) => size === 0)) {
    const text = printPeriod(step, SECONDS_INDEX);
    throw new IllegalArgumentError(`A step must be longer than zero, with no negative part, not ${text}.`);
  }
  const millisAt = (count: number): number =>
    orInfinity(() => addPeriod(start.calendar, start.zone, start.millis, start.offsetMillis, step, count));
  return {
    *[Symbol.iterator]() {
      for (let count = 0, last = -Infinity, next = start.millis; next < end.millis; next = millisAt(++count)) {
        if (next > last) yield moveTo(start, (last = next));
      }
    },
  };
}

/** Splits the time from a start to an end at a field's boundaries. */
export function partsBetween(start: DateTime, end: DateTime, { unit }: FieldRule, step: number): Iterable<Interval> {
  const boundaryAfter = ({ calendar, zone, millis }: DateTime): number =>
    orInfinity(() => nextBoundary(calendar, zone, unit, step, millis));
  return {
    *[Symbol.iterator]() {
      for (let from = start; from.millis < end.millis;) {
        const to = moveTo(from, Math.min(boundaryAfter(from), end.millis));
        yield new Interval(from, to);
        from = to;
      }
    },
  };
}
