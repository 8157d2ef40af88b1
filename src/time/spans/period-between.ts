// Computes the period from one value to another.

import { epochDayOfDate, monthsLater } from "../../calendar/dates.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import type { FieldState } from "../../chrono/field-state.js";
import {
  DAYS_BIT,
  emptyAmounts,
  hasSign,
  HOURS_BIT,
  MONTHS_BIT,
  setClockUnits,
  WEEKS_BIT,
  YEARS_BIT,
  type AmountName,
  type Amounts,
} from "../../chrono/period-amounts.js";
import {
  addToLocal,
  countInLocal,
  countMonthly,
  fitCount,
  isElapsed,
  MONTHS,
  trialInstant,
  YEARS,
  type Unit,
} from "../../chrono/units.js";
import { compare, epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import type { PeriodType } from "../amounts/period-type.js";
import type { ZonedMillis } from "../arguments/read-instant.js";
import { dateTimeAt } from "../instants/date-time.js";
import { hasPlainOrder } from "./between.js";

/** The instant of a local time. For the start's own, it is the start, even if that is the later instant of an overlap. */
function instantOf(start: FieldState, local: number): number {
  return local === start.millis + start.offsetMillis ? start.millis : trialInstant(start.zone, local);
}

/**
 * Corrects an amount that was counted on the wall clock, so that adding it to `local` does not pass the end. Forwards,
 * the result is the largest that fits. Backwards, the amount is only cut back.
 */
function fitAmount(start: FieldState, end: number, unit: Unit, local: number, amount: number): number {
  const instantAfter = (count: number): number => instantOf(start, addToLocal(start.calendar, unit, local, count));
  if (end >= start.millis) return fitCount(amount, instantAfter, end);
  let fitting = Math.min(0, amount);
  while (fitting < 0 && instantAfter(fitting) < end) fitting++;
  return fitting;
}

/** Counts each unit of a type, largest first, each from where the previous unit ended. */
function countAmounts(
  start: FieldState,
  end: FieldState,
  type: PeriodType,
  counting: "wall-clock" | "fitting",
): Amounts {
  const amounts = emptyAmounts();
  let local = start.millis + start.offsetMillis;
  for (const unit of type.units) {
    if (isElapsed(unit)) break;
    const onClock = countInLocal(start.calendar, unit, local, end.millis + end.offsetMillis);
    const amount = counting === "fitting" ? fitAmount(start, end.millis, unit, local, onClock) : onClock;
    amounts[unit.name as AmountName] = amount | 0;
    local = addToLocal(start.calendar, unit, local, amount);
  }
  setClockUnits(amounts, end.millis - instantOf(start, local), type.bits);
  return amounts;
}

/**
 * A fast path: the same as counting on the wall clock, for the ISO calendar. It works on the stored dates, and takes a
 * third of the time.
 */
function countISOAmounts(start: FieldState, end: FieldState, bits: number): Amounts {
  const amounts = emptyAmounts();
  const calendar = ISO_CALENDAR;
  const timeAhead = end.timeMillis - start.timeMillis;
  let date = start.packedDate;
  if (bits & YEARS_BIT) {
    amounts.years = countMonthly(calendar, YEARS, date, end.packedDate, timeAhead);
    date = monthsLater(calendar, date, amounts.years * calendar.monthsInYear);
  }
  if (bits & MONTHS_BIT) {
    amounts.months = countMonthly(calendar, MONTHS, date, end.packedDate, timeAhead);
    date = monthsLater(calendar, date, amounts.months);
  }
  const day = epochDayOfDate(calendar, date, 0);
  let days = epochDayOf(end.millis + end.offsetMillis) - day;
  // The last day is incomplete if the end's time of day has not reached the start's (in the direction of counting).
  if (timeAhead !== 0 && days * timeAhead < 0) days -= compare(days, 0);
  if (bits & WEEKS_BIT) amounts.weeks = (days / 7) | 0;
  if (bits & DAYS_BIT) amounts.days = days - amounts.weeks * 7;
  if (bits >= HOURS_BIT)
    setClockUnits(
      amounts,
      end.millis - instantOf(start, (day + amounts.weeks * 7 + amounts.days) * MILLIS_PER_DAY + start.timeMillis),
      bits,
    );
  return amounts;
}

/**
 * The period between two values that have the same zone and calendar. Forwards, each unit takes all that fits.
 * Backwards, it gives Joda-Time's result, unless that would have both positive and negative amounts.
 */
export function amountsBetweenAlike(start: FieldState, end: FieldState, type: PeriodType): Amounts {
  if (end.millis >= start.millis)
    return hasPlainOrder(end) ? countISOAmounts(start, end, type.bits) : countAmounts(start, end, type, "fitting");
  const amounts =
    start.calendar === ISO_CALENDAR
      ? countISOAmounts(start, end, type.bits)
      : countAmounts(start, end, type, "wall-clock");
  return hasSign(amounts, 1) ? countAmounts(start, end, type, "fitting") : amounts;
}

export function amountsBetween({ millis, zone, calendar }: ZonedMillis, end: number, type: PeriodType): Amounts {
  return amountsBetweenAlike(dateTimeAt(millis, zone, calendar), dateTimeAt(end, zone, calendar), type);
}
