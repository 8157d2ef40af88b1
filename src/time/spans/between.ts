// Measuring from one value to another.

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

/** One end of a span: an instant, or a local value. Both ends must be of the same kind. */
export type Endpoint = InstantLike | PartialLike;

/** Whether two values are ours, of one class, zone and calendar, so that their state can be used as it is. */
export function areAlike(start: unknown, end: unknown): start is FieldState {
  const kind = (start as Partial<FieldState> | null | undefined)?.[KIND];
  return (
    kind !== undefined &&
    kind === (end as Partial<FieldState> | null | undefined)?.[KIND] &&
    (start as FieldState).zone === (end as FieldState).zone &&
    (start as FieldState).calendar === (end as FieldState).calendar
  );
}

/** The start, which gives the zone and calendar unless `chronology` does, and the end's milliseconds in that zone. */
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
    // Both ends may be now, and then they must be the same now. The zone is the end's, if it has one.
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

/** The whole units, of years to seconds, from one value to another. */
export function countBetween(unit: Unit, start: unknown, end: unknown): number {
  // A fast path: such values have their dates and offsets at hand, which halves the time to count days.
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

/** The whole units that fit from a start to a later end, plus the part of the next one that is over. */
export function fractionalCount(unit: Unit, start: FieldState, end: FieldState): number {
  if (isElapsed(unit)) return (end.millis - start.millis) / unit.millis;
  const { calendar, zone, millis } = start;
  const local = millis + start.offsetMillis;
  const after = (count: number): number => {
    if (count === 0) return millis;
    const moved = addToLocal(calendar, unit, local, count);
    // The last unit may end past the range of instants, where the zone cannot be asked.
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
