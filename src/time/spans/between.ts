// Measures the time from one value to another.

import type { Chronology } from "../../chrono/chronology.js";
import { KIND, type FieldState } from "../../chrono/field-state.js";
import { readLocalValue, type PartialLike } from "../../chrono/local-fields.js";
import { addToLocal, countInLocal, countMonthly, countUnits, isElapsed, type Unit } from "../../chrono/units.js";
import { describe } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { isReadableInstant, MAX_MILLIS, OFFSET_LIMIT, toMillis, type InstantLike } from "../../support/instants.js";
import { truncDiv } from "../../support/math.js";
import { localToInstant } from "../../zone/resolver.js";
import { isFloatingValue, readInstant, readMillisIn, type ZonedMillis } from "../arguments/read-instant.js";

/** The start or the end of a span of time. Both must be instants, or both must be local values of the same class. */
export type Endpoint = InstantLike | PartialLike;

/**
 * Whether two values come from this copy of the package and have the same class, zone and calendar. If so, their
 * internal state can be used without conversion.
 */
export function areAlike(start: unknown, end: unknown): start is FieldState {
  const kind = (start as Partial<FieldState> | null | undefined)?.[KIND];
  return (
    kind !== undefined &&
    kind === (end as Partial<FieldState> | null | undefined)?.[KIND] &&
    (start as FieldState).zone === (end as FieldState).zone &&
    (start as FieldState).calendar === (end as FieldState).calendar
  );
}

/**
 * Returns the start, and the milliseconds of the end in the start's zone. The zone and calendar come from `chronology`
 * if it is given, and otherwise from the start.
 */
export function readEnds(start: unknown, end: unknown, chronology?: Chronology): [ZonedMillis, number] {
  const [from, to] = [readLocalValue(start), readLocalValue(end)];
  const haveSameFields =
    from &&
    to &&
    from[KIND].rules.length === to[KIND].rules.length &&
    from[KIND].rules.every((rule, i) => rule === to[KIND].rules[i]);
  if (haveSameFields) return [from, to.millis];
  if ((from ?? to) && start !== undefined && end !== undefined) {
    const ends = `${describe(start)} and ${describe(end)}`;
    throw new IllegalArgumentError(`Both ends must be instants, or local values of one class, not ${ends}.`);
  }
  if (start === null && !isFloatingValue(end)) {
    // If both ends are null, read the clock only once, so that they are equal. Use the end's zone, if it has one.
    const { millis, zone, calendar } = readInstant(end, chronology);
    return [{ millis: end === null ? millis : toMillis(null), zone, calendar }, millis];
  }
  const zoned = readInstant(start, chronology);
  return [zoned, readMillisIn(end, zoned.zone)];
}

/** The exact time from one instant to another. */
export function millisBetween(start: unknown, end: unknown): number {
  if (!isFloatingValue(start) && !isFloatingValue(end)) {
    const from = toMillis(start);
    return (end === start ? from : toMillis(end)) - from;
  }
  const [from, to] = readEnds(start, end);
  return to - from.millis;
}

/** The number of whole units from one value to another, for a unit from years to seconds. */
export function countBetween(unit: Unit, start: unknown, end: unknown): number {
  // A fast path: these values already store their dates and offsets. Using them halves the time to count days.
  if (areAlike(start, end)) {
    const to = end as FieldState;
    if (unit.millis === 0)
      return countMonthly(start.calendar, unit, start.packedDate, to.packedDate, to.timeMillis - start.timeMillis);
    return truncDiv(
      to.millis - start.millis + (isElapsed(unit) ? 0 : to.offsetMillis - start.offsetMillis),
      unit.millis,
    );
  }
  if (isElapsed(unit) && isReadableInstant(start) && isReadableInstant(end))
    return truncDiv(millisBetween(start, end), unit.millis);
  const [{ millis, zone, calendar }, endMillis] = readEnds(start, end);
  return countUnits(calendar, zone, unit, millis, endMillis);
}

/** The number of units from a start to a later end: the whole units, plus the elapsed fraction of the next one. */
export function fractionalCount(unit: Unit, start: FieldState, end: FieldState): number {
  if (isElapsed(unit)) return (end.millis - start.millis) / unit.millis;
  const { calendar, zone, millis } = start;
  const local = millis + start.offsetMillis;
  const after = (count: number): number => {
    if (count === 0) return millis;
    const moved = addToLocal(calendar, unit, local, count);
    // The last unit may end after the maximum instant, where the zone cannot give an offset.
    return moved > MAX_MILLIS - OFFSET_LIMIT ? moved - end.offsetMillis : localToInstant(zone, moved, "compatible");
  };
  let count = Math.max(0, countInLocal(calendar, unit, local, end.millis + end.offsetMillis));
  let from = after(count);
  while (from > end.millis) from = after(--count);
  if (from === end.millis) return count;
  for (let to; ; from = to, count++) {
    to = after(count + 1);
    if (to > end.millis) return count + (end.millis - from) / (to - from);
  }
}
