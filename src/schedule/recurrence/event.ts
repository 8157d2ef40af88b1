// Where an event's rule means something else than the same rule in `Recurrence.of`. The result is an ordinary
// definition, so it keeps its occurrences when it is stored.

import { dayOfWeek, monthOf } from "../../calendar/calendar.js";
import { gregorianDate } from "../../calendar/gregorian.js";
import { dayCode, type Rule } from "../../icalendar/rule/rule.js";
import type { WorkMeter } from "../../icalendar/rule/work-meter.js";
import { epochDayOf } from "../../support/math.js";
import { NO_DATES, startInstant, type Definition } from "./definition.js";
import { withInstants } from "./listed-dates.js";
import { leavesMonthOpen, leavesWeekdayOpen } from "./rule-shapes.js";
import { Series } from "./series.js";

/** In an event, `DTSTART` is always the first occurrence, and `COUNT` counts it, even if it does not fit the rule. */
export function asEvent(definition: Definition, meter?: WorkMeter): Definition {
  if (!definition.rule) return definition;
  const rule = withDayOfStart(definition.rule, definition.start);
  const first = startInstant(definition);
  const ruleAlone = new Series({ ...definition, rule, included: NO_DATES, excluded: NO_DATES }, meter);
  if (ruleAlone.nearest(first, first, 1) !== undefined) return { ...definition, rule };

  const withoutRule = { ...definition, rule: undefined };
  if (rule.count === 1) return withoutRule;
  const rest = rule.count === undefined ? rule : Object.freeze({ ...rule, count: rule.count - 1 });
  return { ...withInstants(withoutRule, "included", [first]), rule: rest };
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
