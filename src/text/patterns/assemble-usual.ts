// A fast path for `assembleLocal`. It handles the fields that nearly every pattern has, in the ISO calendar. Without
// it, an import of timestamps takes four times as long.

import { dayOfWeek } from "../../calendar/calendar.js";
import { dateOrRefusal } from "../../calendar/dates.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import {
  CLOCKHOUR_OF_HALFDAY,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  HALFDAY_OF_DAY,
  HOUR_OF_DAY,
  MILLIS_OF_SECOND,
  MINUTE_OF_HOUR,
  MONTH_OF_YEAR,
  SECOND_OF_MINUTE,
  YEAR,
  YEAR_OF_ERA,
} from "../../chrono/field-rules.js";
import { timeOrRefusal } from "../../chrono/time-of-day.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import type { Refusal } from "../../support/refusal.js";
import type { ParsedField } from "./parse-state.js";

/**
 * The local time of some fields, or `undefined` if a field is unusual, is repeated or must be checked against another.
 */
export function assembleUsual(fields: readonly ParsedField[], defaultYear: number): number | Refusal | undefined {
  let year, month, day, weekday, hour, clockHour, halfday, minute, second, millis: number | undefined;
  for (let i = 0; i < fields.length; i++) {
    const { rule, value } = fields[i];
    if (rule === YEAR && year === undefined) year = value;
    else if (rule === MONTH_OF_YEAR && month === undefined) month = value;
    else if (rule === DAY_OF_MONTH && day === undefined) day = value;
    else if (rule === HOUR_OF_DAY && hour === undefined) hour = value;
    else if (rule === MINUTE_OF_HOUR && minute === undefined) minute = value;
    else if (rule === SECOND_OF_MINUTE && second === undefined) second = value;
    else if (rule === MILLIS_OF_SECOND && millis === undefined) millis = value;
    else if (rule === DAY_OF_WEEK && weekday === undefined) weekday = value;
    else if (rule === CLOCKHOUR_OF_HALFDAY && clockHour === undefined && value >= 1 && value <= 12) clockHour = value;
    else if (rule === HALFDAY_OF_DAY && halfday === undefined && (value === 0 || value === 1)) halfday = value;
    else if (rule === YEAR_OF_ERA && year === undefined && value >= 1 && value <= 9999) year = value;
    else return undefined;
  }
  if (weekday !== undefined && day === undefined) return undefined;
  if (hour !== undefined && (clockHour ?? halfday) !== undefined) return undefined;

  const hasDate = (year ?? month ?? day) !== undefined;
  const epochDay = hasDate ? dateOrRefusal(ISO_CALENDAR, year ?? defaultYear, month ?? 1, day ?? 1) : 0;
  if (typeof epochDay !== "number") return epochDay;
  if (weekday !== undefined && year !== undefined && weekday !== dayOfWeek(epochDay)) return undefined;

  // Without AM or PM, 12 o'clock means noon.
  hour ??= halfday === undefined ? (clockHour ?? 0) : ((clockHour ?? 0) % 12) + 12 * halfday;
  const time = timeOrRefusal(hour, minute ?? 0, second ?? 0, millis ?? 0);
  return typeof time === "number" ? epochDay * MILLIS_PER_DAY + time : time;
}
