// Reading Temporal's types that have no zone.

import { clockMillis } from "../support/digits.js";
import { MILLIS_PER_DAY } from "../support/math.js";
import { gregorianEpochDay } from "./gregorian.js";

/** A Temporal value that has no zone, such as a `Temporal.PlainDate`. `Name` is the name of its class. */
export interface TemporalPlain<
  Name extends string = "PlainDate" | "PlainTime" | "PlainDateTime" | "PlainYearMonth" | "PlainMonthDay",
> {
  /** The class's name. */
  readonly [Symbol.toStringTag]: `Temporal.${Name}`;
}

/**
 * Reads a Temporal plain value from its text. With `calendarName: "always"`, the text of every plain type has a full
 * ISO date, a time, or both.
 */
export function localMillisOfPlain(plain: { toString(options: { calendarName: string }): string }): number {
  const text = plain.toString({ calendarName: "always" });
  const [, year = 1970, month = 1, day = 1] = /^(.\d+)-(\d\d)-(\d\d)/.exec(text) ?? [];
  const [, hour = "0", minute, second, fraction] = /(\d\d):(\d\d):(\d\d)\.?(\d*)/.exec(text) ?? [];
  return gregorianEpochDay(+year, +month, +day) * MILLIS_PER_DAY + clockMillis(hour, minute, second, fraction);
}
