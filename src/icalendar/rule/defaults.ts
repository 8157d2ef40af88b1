// The first step of expanding a rule: what it leaves open is taken from its start.

import { dayOf, dayOfWeek, monthOf } from "../../calendar/calendar.js";
import { gregorianDate } from "../../calendar/gregorian.js";
import { epochDayOf, floorMod, MILLIS_PER_HOUR, MILLIS_PER_MINUTE } from "../../support/math.js";
import { copyOf, dayCode, type Rule } from "./rule.js";

/** `FREQ=MONTHLY` from 5 January at 09:00 becomes `FREQ=MONTHLY;BYMONTHDAY=5;BYHOUR=9;BYMINUTE=0;BYSECOND=0`. */
export function withDefaults(rule: Rule, start: number): Rule {
  const full = copyOf(rule);
  const { freq } = rule;
  if (rule.byWeekNo.length + rule.byYearDay.length + rule.byMonthDay.length + rule.byDay.length === 0) {
    const date = gregorianDate(epochDayOf(start));
    if (freq === "weekly") full.byDay = [dayCode(0, dayOfWeek(epochDayOf(start)))];
    if (freq === "monthly" || freq === "yearly") full.byMonthDay = [dayOf(date)];
    if (freq === "yearly" && rule.byMonth.length === 0) full.byMonth = [monthOf(date)];
  }

  const orFromStart = (list: readonly number[], unitMillis: number, count: number): readonly number[] =>
    list.length > 0 ? list : [floorMod(Math.floor(start / unitMillis), count)];
  if (freq === "secondly") return full;
  full.bySecond = orFromStart(rule.bySecond, 1000, 60);
  if (freq === "minutely") return full;
  full.byMinute = orFromStart(rule.byMinute, MILLIS_PER_MINUTE, 60);
  if (freq !== "hourly") full.byHour = orFromStart(rule.byHour, MILLIS_PER_HOUR, 24);
  return full;
}
