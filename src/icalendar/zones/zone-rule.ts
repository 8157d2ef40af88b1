// The recurrence rules that a zone may have, and their times in one year. They need none of the searching that an
// event's rule does, so a program that only stores zones leaves that code out of its bundle.

import { monthOf } from "../../calendar/calendar.js";
import { gregorianDate, gregorianEpochDay, ISO_CALENDAR } from "../../calendar/gregorian.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { allows } from "../../support/search.js";
import type { ContentLine } from "../lines.js";
import { allowedDays } from "../rule/allowed-days.js";
import { parseRule } from "../rule/read-rule.js";
import { LIST_PARTS, type Rule } from "../rule/rule.js";
import { chosenIndexes } from "../rule/times-of-day.js";

/** The longest rule of a real zone has a month, seven dates, a weekday and a time of day. */
const MAX_RULE_VALUES = 32;

/** Reads a rule that is quick to expand, and whose dates depend only on the calendar of the year. */
export function readZoneRule(line: ContentLine): Rule {
  const rule = parseRule(line.value, (reason) => line.fail(reason));
  const { freq, interval, byHour, byMinute, bySecond } = rule;
  const demand = (holds: boolean, what: string): void => {
    if (!holds) line.fail(`a zone's rule ${what}`);
  };
  // Some programs write a yearly rule as FREQ=MONTHLY;INTERVAL=12.
  demand(freq === "yearly" || freq === "monthly", "must be YEARLY or MONTHLY");
  demand(freq === "yearly" || interval % 12 === 0 || 12 % interval === 0, "must fall in the same months every year");
  demand(Math.max(byHour.length, byMinute.length, bySecond.length) <= 1, "may have only one time of day");
  demand(rule.byWeekNo.length === 0 && rule.skip === "omit", "cannot have BYWEEKNO or SKIP");
  const values = LIST_PARTS.reduce((sum, part) => sum + rule[part].length, 0);
  demand(values <= MAX_RULE_VALUES, `may list at most ${MAX_RULE_VALUES} values`);
  return rule;
}

/** The local times of a rule in a year that its interval does not skip. The rule must have its defaults filled in. */
export function timesInYear(rule: Rule, start: number, year: number): number[] {
  const { freq, interval, byMonth, bySetPos, byHour, byMinute, bySecond } = rule;
  const startMonth = monthOf(gregorianDate(epochDayOf(start)));
  const chosen = (days: number[]): number[] =>
    bySetPos.length === 0 ? days : chosenIndexes(bySetPos, days.length).map((index) => days[index]);

  const days: number[] = [];
  for (let month = 1; month <= 12; month++) {
    if (!allows(byMonth, month) || (freq === "monthly" && (month - startMonth) % interval !== 0)) continue;
    const inMonth = daysInMonth(rule, year, month);
    days.push(...(freq === "monthly" ? chosen(inMonth) : inMonth));
  }
  // A leap second is read as second 59, as in a date.
  const timeMillis = ((byHour[0] * 60 + byMinute[0]) * 60 + Math.min(bySecond[0], 59)) * 1000;
  return (freq === "monthly" ? days : chosen(days)).map((day) => day * MILLIS_PER_DAY + timeMillis);
}

function daysInMonth(rule: Rule, year: number, month: number): number[] {
  const [firstDay, length] = [gregorianEpochDay(year, month, 1), ISO_CALENDAR.daysInMonth(year, month)];
  const allowed = allowedDays(rule, year, { firstDay, length });
  const days: number[] = [];
  for (let i = 0; i < length; i++) if ((allowed >> i) & 1) days.push(firstDay + i);
  return days;
}
