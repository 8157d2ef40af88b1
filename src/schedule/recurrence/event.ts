// Where an event's rule means something else than the same rule in `Recurrence.of`. The result is an ordinary
// definition, so it keeps its occurrences when it is stored.

import { dayOfWeek, monthOf } from "../../calendar/calendar.js";
import { gregorianDate } from "../../calendar/gregorian.js";
import { dayCode, type Rule } from "../../icalendar/rule/rule.js";
import type { WorkMeter } from "../../icalendar/rule/work-meter.js";
import { epochDayOf } from "../../support/math.js";
import { startInstant, type Definition } from "./definition.js";
import { withInstants } from "./listed-dates.js";
import { leavesMonthOpen, leavesWeekdayOpen } from "./rule-shapes.js";
import { ZonedRule } from "./zoned-rule.js";

/** In an event, `DTSTART` is always the first occurrence, even if it does not fit the rule. */
export function asEvent(definition: Definition): Definition {
  const rule = definition.rule && ruleOfEvent(definition, definition.rule);
  if (!rule || fitsStart(definition, rule)) return { ...definition, rule };
  return { ...withInstants({ ...definition, rule: undefined }, "included", [startInstant(definition)]), rule };
}

/** The rule that gives an event's occurrences, if its start is added to them. `COUNT` counts that start. */
export function ruleOfEvent(definition: Definition, given: Rule, meter?: WorkMeter): Rule | undefined {
  const rule = withDayOfStart(given, definition.start);
  if (rule.count === undefined || fitsStart(definition, rule, meter)) return rule;
  return rule.count > 1 ? Object.freeze({ ...rule, count: rule.count - 1 }) : undefined;
}

function fitsStart(definition: Definition, rule: Rule, meter?: WorkMeter): boolean {
  return new ZonedRule(rule, definition, meter).has(startInstant(definition));
}

/** Calendar programs take the month of a yearly `BYMONTHDAY`, and the weekday of a `BYWEEKNO`, from the start. */
function withDayOfStart(rule: Rule, start: number): Rule {
  const day = epochDayOf(start);
  if (leavesMonthOpen(rule)) {
    return Object.freeze({ ...rule, byMonth: Object.freeze([monthOf(gregorianDate(day))]) });
  }
  if (leavesWeekdayOpen(rule)) {
    return Object.freeze({ ...rule, byDay: Object.freeze([dayCode(0, dayOfWeek(day))]) });
  }
  return rule;
}
