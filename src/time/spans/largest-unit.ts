// Expresses a span of time in its largest whole unit, from years to seconds.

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

/**
 * The only shorter months are the 13th month of the Coptic and Ethiopic calendars, and a month that a Julian-Gregorian
 * cutover shortened.
 */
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

/**
 * Days and longer units are measured in local time, so a 23-hour day counts as a day. Shorter units are elapsed time.
 */
function inWholeUnits({ calendar, from, to, elapsed }: Span): Measure {
  const days = truncDiv(to - from, MILLIS_PER_DAY);
  // When a zone moves across the date line, local time can jump by a whole day although almost no time has passed.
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

/** Extends the span to the next whole unit if `mode` rounds it away from zero. Otherwise returns it unchanged. */
function roundOutward(span: Span, { amount, unit }: Measure, mode: RoundingMode): Span {
  const { calendar, from, to, elapsed } = span;
  const sign = Math.sign(elapsed);
  const [start, end] = isElapsed(unit) ? [0, elapsed] : [from, to];
  const [near, far] = [amount, amount + sign].map((count) => addToLocal(calendar, unit, start, count));
  // Units vary in length, so divide only the last, partial unit. HALF_EVEN also needs to know if the amount is odd.
  const [size, odd] = [Math.abs(far - near), amount % 2];
  const goesOn = (end - near) * sign > 0 && divide(odd * size + end - near, size, mode) !== odd;
  return goesOn ? { calendar, from, to: to + far - end, elapsed: elapsed + far - end } : span;
}

/** Rounds the span and then measures it again, so that rounding carries into a larger unit: 24 hours become a day. */
export function inLargestUnit(span: Span, mode: RoundingMode): Measure {
  const whole = inWholeUnits(span);
  if (mode === "DOWN") return whole;
  if (whole.unit === WEEKS) {
    // A month is not a whole number of weeks, so rounding to weeks would never carry a span of almost a month into "1
    // month". Try rounding to days first.
    const days = { amount: truncDiv(span.to - span.from, MILLIS_PER_DAY), unit: DAYS };
    const inDays = inWholeUnits(roundOutward(span, days, mode));
    if (inDays.unit !== WEEKS) return inDays;
  }
  return inWholeUnits(roundOutward(span, whole, mode));
}
