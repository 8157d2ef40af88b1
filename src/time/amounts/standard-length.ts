// The length of a period when a day is 24 hours.

import {
  DAYS_BIT,
  elapsedMillis,
  emptyAmounts,
  HOURS_BIT,
  setClockUnits,
  WEEKS_BIT,
  YEARS_BIT,
  type Amounts,
} from "../../chrono/period-amounts.js";
import { MONTHS, WEEKS, type Unit } from "../../chrono/units.js";
import { requireInt32 } from "../../support/checks.js";
import { UnsupportedOperationError, type ErrorClass } from "../../support/errors.js";
import { checkDuration } from "../../support/instants.js";
import { MILLIS_PER_DAY, truncDiv } from "../../support/math.js";
import type { Unfrozen } from "../../support/value.js";
import { printPeriod } from "../../text/iso/period.js";
import { checkUnits, type PeriodType } from "./period-type.js";

/**
 * A length as whole days plus the remaining milliseconds, both with the same sign. A single number of milliseconds
 * would lose precision for a long period.
 */
export type StandardLength = readonly [days: number, millis: number];

/** Throws for months and years. The caller picks the error class, because Joda-Time's methods throw different ones. */
function standardLength(amounts: Amounts, ErrorType: ErrorClass = UnsupportedOperationError): StandardLength {
  if (amounts.years !== 0 || amounts.months !== 0) {
    throw new ErrorType(
      `${printPeriod(amounts, 0)} has no standard length, as months and years vary. Add it to a DateTime, or use new Period(length).toDurationFrom(start).`,
    );
  }
  return lengthOfFixedUnits(amounts);
}

function lengthOfFixedUnits(amounts: Amounts): StandardLength {
  const elapsed = elapsedMillis(amounts);
  const days = amounts.weeks * 7 + amounts.days + truncDiv(elapsed, MILLIS_PER_DAY);
  const millis = elapsed % MILLIS_PER_DAY;
  const carry = days * millis < 0 ? Math.sign(days) : 0;
  return [days - carry, millis + carry * MILLIS_PER_DAY];
}

export function standardMillis(amounts: Amounts): number {
  const length = standardLength(amounts);
  return checkDuration(length[0] * MILLIS_PER_DAY + length[1]);
}

/** The number of whole units in a length. */
function wholeUnits({ 0: days, 1: millis }: StandardLength, unit: Unit): number {
  return unit === WEEKS ? truncDiv(days, 7) : days * (MILLIS_PER_DAY / unit.millis) + truncDiv(millis, unit.millis);
}

/** The number of whole units in a period's total length. */
export function standardCount(amounts: Amounts, unit: Unit, ErrorType?: ErrorClass): number {
  return wholeUnits(standardLength(amounts, ErrorType), unit);
}

/** None of the type's units has a fixed length, so all stay zero. This throws if the length holds a whole one. */
function refuseWholeUnit([days]: StandardLength, type: PeriodType): void {
  const unit = type.units[type.units.length - 1] as Unit | undefined;
  if (!unit || Math.abs(days) < (unit.millis / MILLIS_PER_DAY || (unit === MONTHS ? 31 : 366))) return;
  throw new UnsupportedOperationError(
    `The length of ${unit.name} varies here, so counting them needs a start. Use new Period(start, end, type).`,
  );
}

/**
 * Splits a length into the type's units that have a fixed length. Days and weeks have a fixed length only in a zone
 * whose offset never changes.
 */
export function splitLength(length: StandardLength, type: PeriodType, days: "fixed" | "varying"): Unfrozen<Amounts> {
  const { bits } = type;
  const hasFixedDays = days === "fixed";
  if (bits < (hasFixedDays ? WEEKS_BIT : HOURS_BIT)) refuseWholeUnit(length, type);
  const amounts = emptyAmounts();
  if (hasFixedDays && bits & WEEKS_BIT) amounts.weeks = requireInt32(truncDiv(length[0], 7), "weeks");
  const restDays = length[0] - amounts.weeks * 7;
  if (hasFixedDays && bits & DAYS_BIT) amounts.days = requireInt32(restDays, "days");
  setClockUnits(amounts, (restDays - amounts.days) * MILLIS_PER_DAY + length[1], bits);
  return amounts;
}

export function normalize(amounts: Amounts, type: PeriodType): Amounts {
  const allMonths = amounts.years * 12 + amounts.months;
  const years = requireInt32(type.bits & YEARS_BIT ? truncDiv(allMonths, 12) : 0, "years");
  const months = requireInt32(allMonths - years * 12, "months");
  const result = splitLength(lengthOfFixedUnits(amounts), type, "fixed");
  result.years = years;
  result.months = months;
  return checkUnits(type, result, UnsupportedOperationError);
}
