// Checking a time of day that a caller gave. The result is its millisecond of the day.

import { isBetween, refuseField, requireBetween } from "../support/checks.js";
import { MILLIS_PER_DAY } from "../support/math.js";
import { orThrow, type Refusal } from "../support/refusal.js";

export function readMillisOfDay(millisOfDay: unknown): number {
  return requireBetween(millisOfDay, "millisOfDay", 0, MILLIS_PER_DAY - 1);
}

export function timeOrRefusal(hour: unknown, minute: unknown, second: unknown, millis: unknown): number | Refusal {
  if (!isBetween(hour, 0, 23)) return refuseField(hour, "hourOfDay", 0, 23);
  if (!isBetween(minute, 0, 59)) return refuseField(minute, "minuteOfHour", 0, 59);
  if (!isBetween(second, 0, 59)) return refuseField(second, "secondOfMinute", 0, 59);
  if (!isBetween(millis, 0, 999)) return refuseField(millis, "millisOfSecond", 0, 999);
  return (((hour * 60 + minute) * 60 + second) * 1000 + millis) | 0;
}

export function readTime(hour: unknown, minute: unknown, second: unknown, millis: unknown): number {
  return orThrow(timeOrRefusal(hour, minute, second, millis));
}
