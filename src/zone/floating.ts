// The one rule of the floating zone.

import type { DateTimeZone } from "./date-time-zone.js";
import { OFFSET_AT } from "./members.js";
import { localToInstant } from "./resolver.js";

/** The instant that a value has in another zone. It is the same one, unless just one zone floats: then the fields stay. */
export function instantInZone(millis: number, from: DateTimeZone, to: DateTimeZone): number {
  if (from.isFloating() === to.isFloating()) return millis;
  return localToInstant(to, millis + from[OFFSET_AT](millis), "compatible");
}
