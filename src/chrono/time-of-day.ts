// Checking a time of day that a caller gave. The result is its millisecond of the day.

import { requireBetween } from "../support/checks.js";
import { MILLIS_PER_DAY } from "../support/math.js";

export function readMillisOfDay(millisOfDay: unknown): number {
  return requireBetween(millisOfDay, "millisOfDay", 0, MILLIS_PER_DAY - 1);
}

export function readTime(hour: unknown, minute: unknown, second: unknown, millis: unknown): number {
  const minutes = requireBetween(hour, "hourOfDay", 0, 23) * 60 + requireBetween(minute, "minuteOfHour", 0, 59);
  const seconds = minutes * 60 + requireBetween(second, "secondOfMinute", 0, 59);
  return seconds * 1000 + requireBetween(millis, "millisOfSecond", 0, 999);
}
