// The many things that an `Interval` can be made from.

import { Chronology } from "../../chrono/chronology.js";
import { isReadablePeriod, type PeriodLike } from "../../chrono/period-amounts.js";
import { isPlainObject, parseError, requireText } from "../../support/checks.js";
import { isReadableInstant, type InstantLike } from "../../support/instants.js";
import { noOverload, readInstantText, type ZoneOrChronology } from "../arguments/read-instant.js";
import { DateTime } from "../instants/date-time.js";
import { Duration } from "../amounts/duration.js";
import { Interval, toInterval } from "./interval.js";
import { Period } from "../amounts/period.js";

type Ends = [start: DateTime, end: DateTime];

function isLength(value: unknown): value is PeriodLike | Duration {
  return value instanceof Duration || isReadablePeriod(value) || (isPlainObject(value) && !isReadableInstant(value));
}

/** Both ends take the zone and calendar of the first that is an instant. */
function joinEnds(first: unknown, second: unknown, place?: ZoneOrChronology): Ends {
  if (isLength(first)) {
    const end = new DateTime(second as InstantLike, place);
    return [end.minus(first), end];
  }
  if (isLength(second)) {
    const start = new DateTime(first as InstantLike, place);
    return [start, start.plus(second)];
  }
  const start = new DateTime(first as InstantLike, place);
  // Two readings of the clock could differ.
  return [
    start,
    first === null && second === null ? start : new DateTime(second as InstantLike, start.getChronology()),
  ];
}

export function parseEnds(value: unknown, keepsOffset: boolean, place?: ZoneOrChronology): Ends {
  const text = requireText(value);
  // A zone in brackets has a slash of its own.
  const parts = text.split(/\/(?![^[]*\])/);
  const isPeriod = (part: string): boolean => /^\s*P/i.test(part);
  if (parts.length !== 2 || parts.every(isPeriod)) {
    throw parseError(text, 0, "expected start/end, start/period or period/end");
  }
  let shared = place;
  const [first, second] = parts.map((part) => {
    if (isPeriod(part)) return Period.parse(part);
    // An end without an offset is read in the default zone, unless the start named one.
    const { millis, zone, base } = readInstantText(part, shared, keepsOffset);
    if (part.includes("[")) shared = zone;
    return DateTime.create(millis, zone, base);
  });
  return joinEnds(first, second);
}

/** Reads the arguments of the constructor. */
export function readInterval(args: readonly unknown[]): Ends {
  const [first, second, third] = args;
  if (
    args.length <= 2 &&
    (args.length === 1 || second instanceof Chronology || typeof first === "string" || first instanceof Interval)
  ) {
    const place = (second ?? undefined) as ZoneOrChronology | undefined;
    if (typeof first === "string") return parseEnds(first, false, place);
    const { start, end } = toInterval(first);
    return joinEnds(start, end, place);
  }
  if (args.length < 2 || args.length > 3)
    throw noOverload("Interval", args.length, "two instants, or one and a length");
  return joinEnds(first, second, third as ZoneOrChronology | undefined);
}
