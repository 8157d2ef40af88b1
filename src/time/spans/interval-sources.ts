// The many things that an `Interval` can be made from.

import { isChronology } from "../../chrono/chronology.js";
import { hasAmountMembers, isReadablePeriod, type PeriodLike } from "../../chrono/period-amounts.js";
import { isPlainObject, noOverload, parseError, requireText } from "../../support/checks.js";
import { isReadableInstant, type InstantLike } from "../../support/instants.js";
import type { Duration } from "../amounts/duration.js";
import { Period } from "../amounts/period.js";
import { isDurationObject } from "../arguments/read-duration.js";
import { readInstantText } from "../arguments/read-iso-text.js";
import type { ZoneOrChronology } from "../arguments/read-zone.js";
import { DateTime, dateTimeAt } from "../instants/date-time.js";
import { areAlike } from "./between.js";
import { isInterval, toInterval } from "./interval.js";

type Ends = [start: DateTime, end: DateTime];

function isLength(value: unknown): value is PeriodLike | Duration {
  return (
    isDurationObject(value) ||
    isReadablePeriod(value) ||
    hasAmountMembers(value) ||
    (isPlainObject(value) && !isReadableInstant(value))
  );
}

/** Both ends take the zone and calendar of the first that is an instant. */
function joinEnds(first: unknown, second: unknown, zoneArgument?: ZoneOrChronology): Ends {
  if (
    zoneArgument === undefined &&
    first instanceof DateTime &&
    areAlike(first, second) &&
    first.calendar === (second as DateTime).calendar
  ) {
    return [first, second as DateTime];
  }
  if (isLength(first)) {
    const end = new DateTime(second as InstantLike, zoneArgument);
    return [end.minus(first), end];
  }
  if (isLength(second)) {
    const start = new DateTime(first as InstantLike, zoneArgument);
    return [start, start.plus(second)];
  }
  const start = new DateTime(first as InstantLike, zoneArgument);
  // Two readings of the clock could differ.
  return [
    start,
    first === null && second === null ? start : new DateTime(second as InstantLike, start.getChronology()),
  ];
}

export function parseEnds(value: unknown, keepsOffset: boolean, zoneArgument?: ZoneOrChronology): Ends {
  const text = requireText(value);
  // A zone in brackets has a slash of its own.
  const parts = text.split(/\/(?![^[]*\])/);
  const isPeriod = (part: string): boolean => /^\s*P/i.test(part);
  if (parts.length !== 2 || parts.every(isPeriod)) {
    throw parseError(text, 0, "expected start/end, start/period or period/end");
  }
  let shared = zoneArgument;
  const [first, second] = parts.map((part) => {
    if (isPeriod(part)) return Period.parse(part);
    // An end without an offset is read in the default zone, unless the start named one.
    const { millis, zone, calendar } = readInstantText(part, shared, keepsOffset);
    if (part.includes("[")) shared = zone;
    return dateTimeAt(millis, zone, calendar);
  });
  return joinEnds(first, second);
}

/** Reads the arguments of the constructor. */
export function readInterval(args: readonly unknown[]): Ends {
  const [first, second, third] = args;
  if (
    args.length <= 2 &&
    (args.length === 1 || isChronology(second) || typeof first === "string" || isInterval(first))
  ) {
    const zoneArgument = (second ?? undefined) as ZoneOrChronology | undefined;
    if (typeof first === "string") return parseEnds(first, false, zoneArgument);
    const { start, end } = toInterval(first);
    return joinEnds(start, end, zoneArgument);
  }
  if (args.length < 2 || args.length > 3)
    throw noOverload("Interval", args.length, "two instants, or one and a length");
  return joinEnds(first, second, third as ZoneOrChronology | undefined);
}
