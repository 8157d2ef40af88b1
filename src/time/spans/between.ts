// Measuring from one value to another.

import type { Chronology } from "../../chrono/chronology.js";
import { AMOUNT_NAMES, makeAmounts, PERIOD_UNITS, type Amounts } from "../../chrono/period-amounts.js";
import { addUnits, countUnits, DAYS, type Unit } from "../../chrono/units.js";
import { describe, requireInt32 } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { toMillis, type InstantLike } from "../../support/instants.js";
import { MILLIS_PER_DAY, truncDiv } from "../../support/math.js";
import { placeInstant, type Placed } from "../arguments/read-instant.js";
import { DateTime } from "../instants/date-time.js";
import { isPartial, type ReadablePartial } from "../fields/value-with-fields.js";
import type { PeriodType } from "../amounts/period-type.js";

/** One end of a span: an instant, or a local value. Both ends must be of the same kind. */
export type Endpoint = InstantLike | ReadablePartial;

/** The start, which gives the zone and calendar unless `chronology` does, and the end's milliseconds. */
export function readEnds(start: unknown, end: unknown, chronology?: Chronology): [Placed, number] {
  if (isPartial(start) && isPartial(end) && start.constructor === end.constructor) return [start, end.millis];
  if ((isPartial(start) || isPartial(end)) && start !== undefined && end !== undefined) {
    const ends = `${describe(start)} and ${describe(end)}`;
    throw new IllegalArgumentError(`Both ends must be instants, or local values of one class, not ${ends}.`);
  }
  if (start === null) {
    // Both ends may be now, and then they must be the same now. The zone is the end's, if it has one.
    const { millis, zone, base } = placeInstant(end, chronology);
    return [{ millis: end === null ? millis : toMillis(null), zone, base }, millis];
  }
  return [placeInstant(start, chronology), toMillis(end)];
}

export function countBetween(unit: Unit, start: unknown, end: unknown): number {
  if (unit === DAYS && start instanceof DateTime && end instanceof DateTime && start.zone === end.zone) {
    return truncDiv(end.millis + end.offset - start.millis - start.offset, MILLIS_PER_DAY);
  }
  const [{ millis, zone, base }, endMillis] = readEnds(start, end);
  return countUnits(base.calendar, zone, unit, millis, endMillis);
}

/** Takes as many of each unit as fit, largest first, each from where the last one ended. */
export function amountsBetween({ millis, zone, base }: Placed, end: number, type: PeriodType): Amounts {
  let cursor = millis;
  return makeAmounts((i) => {
    const unit = PERIOD_UNITS[i];
    const amount = type.has(unit) ? countUnits(base.calendar, zone, unit, cursor, end) : 0;
    if (amount !== 0) cursor = addUnits(base.calendar, zone, unit, cursor, amount);
    return requireInt32(amount, AMOUNT_NAMES[i]);
  });
}
