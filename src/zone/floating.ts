// The only special rule for the floating zone.

import type { DateTimeZone } from "./date-time-zone.js";
import { OFFSET_AT } from "./members.js";
import { localToInstant } from "./resolver.js";

/**
 * The instant that a value has after it moves to another zone. Normally the instant stays the same. If exactly one of
 * the two zones is floating, the local time stays the same instead.
 */
export function instantInZone(millis: number, from: DateTimeZone, to: DateTimeZone): number {
  if (from.isFloating() === to.isFloating()) return millis;
  return localToInstant(to, millis + from[OFFSET_AT](millis), "compatible");
}
