// Computes the period from one value to another.

import { dayOf, monthOf, yearOf } from "../../calendar/calendar.js";
import { monthsLater } from "../../calendar/dates.js";
import { gregorianEpochDay, ISO_CALENDAR } from "../../calendar/gregorian.js";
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

/** Whether a year from this date is simply twelve months. At the end of February, leap years make the two differ. */
function isSafeISODate({ calendar, DATE: date }: FieldState): boolean {
  return calendar === ISO_CALENDAR && (dayOf(date) < 28 || monthOf(date) !== 2);
}

/**
 * A fast path for counting on the wall clock from a safe ISO date. It counts the years and months in one step, on the
 * stored dates, and is several times as fast.
 */
function countISOAmounts(start: FieldState, end: FieldState, bits: number): Amounts {
  const amounts = emptyAmounts();
  const timeAhead = end.timeMillis - start.timeMillis;
  const months = countMonthly(ISO_CALENDAR, MONTHS, start.DATE, end.DATE, timeAhead);
  if (bits & YEARS_BIT) amounts.years = (months / 12) | 0;
  if (bits & MONTHS_BIT) amounts.months = months - amounts.years * 12;
  const date = monthsLater(ISO_CALENDAR, start.DATE, amounts.years * 12 + amounts.months);
  const day = gregorianEpochDay(yearOf(date), monthOf(date), dayOf(date));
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
  const isForwards = end.millis >= start.millis;
  if (isForwards && !hasPlainOrder(end)) return countAmounts(start, end, type, "fitting");
  const amounts = isSafeISODate(start)
    ? countISOAmounts(start, end, type.bits)
    : countAmounts(start, end, type, "wall-clock");
  return isForwards || !hasSign(amounts, 1) ? amounts : countAmounts(start, end, type, "fitting");
}

export function amountsBetween({ millis, zone, calendar }: ZonedMillis, end: number, type: PeriodType): Amounts {
  return amountsBetweenAlike(dateTimeAt(millis, zone, calendar), dateTimeAt(end, zone, calendar), type);
}
