// A span as an amount of its largest whole unit, from years to seconds.

import type { Calendar } from "../../calendar/calendar.js";
import {
  addToLocal,
  countInLocal,
  DAYS,
  HOURS,
  isElapsed,
  MINUTES,
  MONTHS,
  SECONDS,
  WEEKS,
  YEARS,
  type Unit,
} from "../../chrono/units.js";
import { divide, type RoundingMode } from "../../support/division.js";
import { MILLIS_PER_DAY, truncDiv } from "../../support/math.js";

/** No month is shorter, but for the thirteenth of the Coptic and Ethiopic calendars, and one that a cutover shortened. */
const SHORTEST_MONTH_DAYS = 28;

/** Two local times, and the time that passes between them. */
export interface Span {
  readonly calendar: Calendar;
  readonly from: number;
  readonly to: number;
  readonly elapsed: number;
}

export interface Measure {
  readonly amount: number;
  readonly unit: Unit;
}

/** Days and longer units follow the wall clock, so a day of 23 hours is a day. Shorter ones are elapsed time. */
function inWholeUnits({ calendar, from, to, elapsed }: Span): Measure {
  const days = truncDiv(to - from, MILLIS_PER_DAY);
  // Where a zone crossed the date line, the clocks can jump a day in a moment.
  if (days === 0 || (to - from) * Math.sign(elapsed) >= Math.abs(elapsed) + MILLIS_PER_DAY) {
    const unit = Math.abs(elapsed) >= HOURS.millis ? HOURS : Math.abs(elapsed) >= MINUTES.millis ? MINUTES : SECONDS;
    return { amount: truncDiv(elapsed, unit.millis), unit };
  }
  if (Math.abs(days) >= SHORTEST_MONTH_DAYS) {
    for (const unit of [YEARS, MONTHS]) {
      const amount = countInLocal(calendar, unit, from, to);
      if (amount !== 0) return { amount, unit };
    }
  }
  return Math.abs(days) < 7 ? { amount: days, unit: DAYS } : { amount: truncDiv(days, 7), unit: WEEKS };
}

/** The span with its end moved on to the next whole unit, if the mode rounds that way. */
function roundOutward(span: Span, { amount, unit }: Measure, mode: RoundingMode): Span {
  const { calendar, from, to, elapsed } = span;
  const sign = Math.sign(elapsed);
  const [start, end] = isElapsed(unit) ? [0, elapsed] : [from, to];
  const [near, far] = [amount, amount + sign].map((count) => addToLocal(calendar, unit, start, count));
  // Units vary in length, so only the last one is divided. Whether the amount is odd matters to HALF_EVEN.
  const [size, odd] = [Math.abs(far - near), amount % 2];
  const goesOn = (end - near) * sign > 0 && divide(odd * size + end - near, size, mode) !== odd;
  return goesOn ? { calendar, from, to: to + far - end, elapsed: elapsed + far - end } : span;
}

/** Measuring the rounded span afresh is what carries: 24 hours are then a day. */
export function inLargestUnit(span: Span, mode: RoundingMode): Measure {
  const whole = inWholeUnits(span);
  if (mode === "DOWN") return whole;
  if (whole.unit === WEEKS) {
    // Weeks do not add up to a month, so a moment short of one could never carry. Days do.
    const days = { amount: truncDiv(span.to - span.from, MILLIS_PER_DAY), unit: DAYS };
    const inDays = inWholeUnits(roundOutward(span, days, mode));
    if (inDays.unit !== WEEKS) return inDays;
  }
  return inWholeUnits(roundOutward(span, whole, mode));
}
