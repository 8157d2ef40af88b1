// Reads the different arguments that an `Interval` can be created from.

import { isChronology } from "../../chrono/chronology.js";
import { KIND } from "../../chrono/field-state.js";
import { DATE_FIELDS, readLocalValue } from "../../chrono/local-fields.js";
import type { PeriodLike } from "../../chrono/period-amounts.js";
import { hasAmountMembers, isReadablePeriod } from "../../chrono/read-period.js";
import { isPlainObject, noOverload, parseError } from "../../support/checks.js";
import { isReadableInstant } from "../../support/instants.js";
import { orThrow } from "../../support/refusal.js";
import { isKnownID } from "../../zone/date-time-zone.js";
import type { Duration } from "../amounts/duration.js";
import { isDurationObject } from "../arguments/read-duration.js";
import type { ZonedMillis } from "../arguments/read-instant.js";
import type { ZoneOrChronology } from "../arguments/read-zone.js";
import { DateTime, dateTimeAt, toDateTime } from "../instants/date-time.js";
import { areAlike, readInstantEnds } from "./between.js";
import { parseEnds } from "./interval-text.js";
import { isInterval, toInterval, type Interval } from "./interval.js";

export type Ends = [start: DateTime, end: DateTime];

export function isLength(value: unknown): value is PeriodLike | Duration {
  return (
    isDurationObject(value) ||
    isReadablePeriod(value) ||
    hasAmountMembers(value) ||
    (isPlainObject(value) && !isReadableInstant(value))
  );
}

/**
 * Computes both ends from two instants, or from an instant and a length. Unless `zoneArgument` is given, both get the
 * zone and calendar of the first argument that has a zone.
 */
export function joinEnds(first: unknown, second: unknown, zoneArgument?: ZoneOrChronology): Ends {
  if ([first, second].some((end) => readLocalValue(end)?.[KIND].rules === DATE_FIELDS.rules)) {
    throw new TypeError(
      "An Interval is between instants. For dates, use LocalDateRange, whose toInterval takes a zone.",
    );
  }
  if (isLength(first)) {
    const end = toDateTime(second, zoneArgument);
    return [end.minus(first), end];
  }
  if (isLength(second)) {
    const start = toDateTime(first, zoneArgument);
    return [start, start.plus(second)];
  }
  return endsAt(...readInstantEnds(first, second, zoneArgument));
}

function endsAt({ millis, zone, calendar }: ZonedMillis, end: number): Ends {
  return [dateTimeAt(millis, zone, calendar), dateTimeAt(end, zone, calendar)];
}

/**
 * The ends of an interval in another zone or chronology. A gap can move a floating start past the end, and the result
 * is then empty.
 */
export function endsIn({ start, end }: Interval, zoneArgument: unknown): Ends {
  const [from, to] = readInstantEnds(start, end, zoneArgument);
  return endsAt(from, Math.max(from.millis, to));
}

function readText(text: string, zoneArgument: ZoneOrChronology | undefined): Ends {
  if (typeof zoneArgument === "string" && /^(?:\d|-?P[T\d])/.test(zoneArgument) && !isKnownID(zoneArgument)) {
    const advice = "For two texts, write new Interval(DateTime.parse(start), DateTime.parse(end))";
    throw parseError(text, 0, `expected start/end. ${advice}`);
  }
  return orThrow(parseEnds(text, "default-zone", zoneArgument));
}

/** Reads the arguments of the constructor. */
export function readInterval(args: readonly unknown[]): Ends {
  const { 0: first, 1: second, 2: third } = args;
  // Ends that have the same zone and calendar need no conversion.
  if (args.length === 2 && first instanceof DateTime && areAlike(first, second)) return [first, second as DateTime];
  if (
    args.length <= 2 &&
    (args.length === 1 || isChronology(second) || typeof first === "string" || isInterval(first))
  ) {
    const zoneArgument = second as ZoneOrChronology | undefined;
    if (typeof first === "string") return readText(first, zoneArgument);
    return endsIn(toInterval(first), zoneArgument);
  }
  if (args.length < 2 || args.length > 3)
    throw noOverload("Interval", args.length, "two instants, or one and a length");
  return joinEnds(first, second, third as ZoneOrChronology | undefined);
}
