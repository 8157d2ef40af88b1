// Refusals of the numbers in a date or a time. They are apart from the checks, because a function that holds a closure
// allocates on every call.

import { requireInteger } from "../support/checks.js";
import { IllegalFieldValueError } from "../support/errors.js";
import { outOfRange } from "../support/instants.js";
import { Refusal } from "../support/refusal.js";

/** Refuses a value that `isBetween` did not pass. Anything but a whole number is the program's fault, and throws. */
export function refuseField(given: unknown, name: string, min: number, max: number): Refusal {
  const value = requireInteger(given, name);
  return new Refusal(
    () => new IllegalFieldValueError(`${name} must be from ${min} to ${max}, not ${value}.`, name, value, min, max),
  );
}

/** Refuses a year, an instant or a local time that is beyond the range of `Date`. */
export function refuseOutOfRange(what: string, value: number): Refusal {
  return new Refusal(() => outOfRange(`${what} ${value}`));
}
