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
  type Amounts,
} from "../../chrono/period-amounts.js";
import {
  addToLocal,
  countMonthly,
  DAYS,
  fitCount,
  MONTHS,
  monthsIn,
  trialInstant,
  WEEKS,
  YEARS,
  type Unit,
} from "../../chrono/units.js";
import { compare, epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import type { PeriodType } from "../amounts/period-type.js";
import type { ZonedMillis } from "../arguments/read-instant.js";
import { dateTimeAt } from "../instants/date-time.js";
import { hasPlainOrder } from "./between.js";

/**
 * The instant on `epochDay` that has the same time of day as `start`. On the start's own day it returns the start
 * itself, even if that is the later instant of an overlap.
 */
function instantOn(start: FieldState, epochDay: number): number {
  const local = epochDay * MILLIS_PER_DAY + start.timeMillis;
  return local === start.millis + start.offsetMillis ? start.millis : trialInstant(start.zone, local);
}

/**
 * Corrects an amount that was counted from the fields, so that adding it to `epochDay` does not pass the end. Forwards,
 * the result is the largest that fits. Backwards, the amount is only cut back.
 */
function fitAmount(start: FieldState, end: FieldState, unit: Unit, epochDay: number, amount: number): number {
  const instantAfter = (count: number): number =>
    instantOn(start, epochDayOf(addToLocal(start.calendar, unit, epochDay * MILLIS_PER_DAY, count)));
  if (end.millis >= start.millis) return fitCount(amount, instantAfter, end.millis);
  let fitting = Math.min(0, amount);
  while (fitting < 0 && instantAfter(fitting) < end.millis) fitting++;
  return fitting;
}

/** Counts each unit in `bits`, largest first, each from where the previous unit ended. Years to days use local time. */
function countAmounts(start: FieldState, end: FieldState, bits: number, counting: "by-fields" | "fitting"): Amounts {
  const mustFit = counting === "fitting";
  const amounts = emptyAmounts();
  const { calendar } = start;
  const timeAhead = end.timeMillis - start.timeMillis;
  let date = start.packedDate;
  let day = epochDayOf(start.millis + start.offsetMillis);
  for (let bit = YEARS_BIT; bit <= MONTHS_BIT; bit <<= 1) {
    const unit = bit === YEARS_BIT ? YEARS : MONTHS;
    if (!(bits & bit)) continue;
    let amount = countMonthly(calendar, unit, date, end.packedDate, timeAhead);
    if (mustFit) amount = fitAmount(start, end, unit, day, amount);
    if (amount === 0) continue;
    date = monthsLater(calendar, date, amount * monthsIn(calendar, unit));
    day = epochDayOfDate(calendar, date, day);
    // A Julian-Gregorian cutover may have skipped this date, so get the real date from the day number.
    if (calendar !== ISO_CALENDAR) date = calendar.toDate(day);
    if (unit === YEARS) amounts.years = amount;
    else amounts.months = amount;
  }

  let days = epochDayOf(end.millis + end.offsetMillis) - day;
  // The last day is incomplete if the end's time of day has not reached the start's (in the direction of counting).
  if (timeAhead !== 0 && days * timeAhead < 0) days -= compare(days, 0);
  if (bits & WEEKS_BIT) {
    amounts.weeks = mustFit ? fitAmount(start, end, WEEKS, day, (days / 7) | 0) : (days / 7) | 0;
    day += amounts.weeks * 7;
    days -= amounts.weeks * 7;
  }
  if (bits & DAYS_BIT) amounts.days = mustFit ? fitAmount(start, end, DAYS, day, days) : days;
  if (bits >= HOURS_BIT) setClockUnits(amounts, end.millis - instantOn(start, day + amounts.days), bits);
  return amounts;
}

/**
 * The period between two values that have the same zone and calendar. Forwards, each unit takes all that fits.
 * Backwards, it gives Joda-Time's result, unless that would have both positive and negative amounts.
 */
export function amountsBetweenAlike(start: FieldState, end: FieldState, { bits }: PeriodType): Amounts {
  if (end.millis >= start.millis) return countAmounts(start, end, bits, hasPlainOrder(end) ? "by-fields" : "fitting");
  const amounts = countAmounts(start, end, bits, "by-fields");
  return hasSign(amounts, 1) ? countAmounts(start, end, bits, "fitting") : amounts;
}

export function amountsBetween({ millis, zone, calendar }: ZonedMillis, end: number, type: PeriodType): Amounts {
  return amountsBetweenAlike(dateTimeAt(millis, zone, calendar), dateTimeAt(end, zone, calendar), type);
}
