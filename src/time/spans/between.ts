// Measures the time from one value to another.

import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import type { Chronology } from "../../chrono/chronology.js";
import { KIND, type FieldState } from "../../chrono/field-state.js";
import { readLocalValue, type PartialLike } from "../../chrono/local-fields.js";
import {
  addToLocal,
  countInLocal,
  countMonthly,
  countUnits,
  fitCount,
  isElapsed,
  trialInstant,
  type Unit,
} from "../../chrono/units.js";
import { describe, typeError } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { isReadableInstant, type InstantLike } from "../../support/instants.js";
import { truncDiv } from "../../support/math.js";
import { STEADY_OFFSET } from "../../zone/members.js";
import { millisBeside, readInstant, readMillisIn, zoneOf, type ZonedMillis } from "../arguments/read-instant.js";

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
 * Whether a local time is before `end` exactly when its instant is. Units that end there can then be counted from the
 * fields alone. That may not hold near a transition, or in a calendar that skips dates.
 */
export function hasPlainOrder(end: FieldState): boolean {
  if (end.calendar !== ISO_CALENDAR) return false;
  // Ask with the instant. At +14:00, the local time can be past the margin while a skipped day still matters.
  return !end[KIND].hasZone || end.zone[STEADY_OFFSET](end.millis) !== undefined;
}

/** How much an instant says about its zone. A floating value says least, because it takes the zone of any other. */
function claimToZone(instant: unknown): number {
  const zone = zoneOf(instant);
  return zone ? (zone.isFloating() ? -1 : 1) : 0;
}

/**
 * Returns the start with the zone and calendar to measure in, and the milliseconds of the end. They are those of
 * `zoneArgument` if it is given. Otherwise they are the start's, unless only the end has a zone.
 */
export function readInstantEnds(start: unknown, end: unknown, zoneArgument?: unknown): [ZonedMillis, number] {
  if (zoneArgument !== undefined) {
    const zoned = readInstant(start, zoneArgument);
    return [zoned, readMillisIn(end, zoned.zone)];
  }
  const [millis, endMillis] = [millisBeside(start, end), millisBeside(end, start)];
  const leader = readInstant(claimToZone(end) > claimToZone(start) ? end : start);
  const { calendar } = zoneOf(start) ? readInstant(start) : leader;
  return [{ millis, zone: leader.zone, calendar }, endMillis];
}

/** Like `readInstantEnds`, but it also takes two local values of the same class. */
export function readEnds(start: unknown, end: unknown, chronology?: Chronology): [ZonedMillis, number] {
  const [from, to] = [readLocalValue(start), readLocalValue(end)];
  const haveSameFields =
    from &&
    to &&
    from[KIND].rules.length === to[KIND].rules.length &&
    from[KIND].rules.every((rule, i) => rule === to[KIND].rules[i]);
  if (haveSameFields) return [from, to.millis];
  if (!from && !to) return readInstantEnds(start, end, chronology);
  const other = from ? end : start;
  if (other === null || other === undefined) throw typeError("Each end", "a local value", other);
  const ends = `${describe(start)} and ${describe(end)}`;
  throw new IllegalArgumentError(`Both ends must be instants, or local values of one class, not ${ends}.`);
}

/** The exact time from one instant to another. */
export function millisBetween(start: unknown, end: unknown): number {
  const from = millisBeside(start, end);
  return millisBeside(end, start) - from;
}

/** The number of whole units from one value to another, for a unit from years to seconds. */
export function countBetween(unit: Unit, start: unknown, end: unknown): number {
  // A fast path: these values already store their dates and offsets. Using them halves the time to count days.
  if (areAlike(start, end)) {
    const to = end as FieldState;
    const elapsed = to.millis - start.millis;
    if (isElapsed(unit)) return truncDiv(elapsed, unit.millis);
    if (hasPlainOrder(elapsed < 0 ? start : to)) {
      return unit.millis === 0
        ? countMonthly(start.calendar, unit, start.DATE, to.DATE, to.timeMillis - start.timeMillis)
        : truncDiv(elapsed + to.offsetMillis - start.offsetMillis, unit.millis);
    }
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
  const after = (units: number): number =>
    units === 0 ? millis : trialInstant(zone, addToLocal(calendar, unit, local, units));
  const fractionAfter = (count: number): number => {
    const from = after(count);
    return (end.millis - from) / (after(count + 1) - from);
  };
  // The count on the wall clock is right unless a transition or a cutover puts the end outside the next unit.
  const estimate = Math.max(0, countInLocal(calendar, unit, local, end.millis + end.offsetMillis));
  const fraction = fractionAfter(estimate);
  if (fraction >= 0 && fraction < 1) return estimate + fraction;
  const count = fitCount(estimate, after, end.millis);
  return count + fractionAfter(count);
}
