// Gives a series a later start, and keeps its occurrences. Splitting a series needs this, and so does text for other
// programs, which take the start for an occurrence.

import { countTimes } from "../../icalendar/rule/count-times.js";
import { withDefaults } from "../../icalendar/rule/defaults.js";
import { MONTHS } from "../../icalendar/rule/long-periods.js";
import { Pattern } from "../../icalendar/rule/pattern.js";
import { frozenRule, type Rule } from "../../icalendar/rule/rule.js";
import { movesDays } from "../../icalendar/rule/skip.js";
import { epochDayOf, floorMod, MILLIS_PER_DAY } from "../../support/math.js";
import { isIn } from "../../support/search.js";
import { startInstant, withDates, type Definition } from "./definition.js";
import { withInstants, withoutValues } from "./listed-dates.js";
import { Series } from "./series.js";
import { offsetsBetween, SHIFT_LIMIT } from "./wall-clock.js";

/**
 * A copy whose rule gives the same wall-clock times from `start` on. That must be one of those times, or else have the
 * old start's time of day and lie in one of the rule's periods.
 */
export function withStart(definition: Definition, rule: Rule, start: number): Definition {
  if (start === definition.start) return { ...definition, rule, startsInSecondPass: false };
  const count =
    rule.count &&
    rule.count - countTimes(new Pattern(rule, definition.start), definition.start, start - 1, Infinity).count;
  // A bill of the 31st that starts again on 28 February must still be a bill of the 31st.
  const { byMonth, byMonthDay } = withDefaults(rule, definition.start);
  const later = withDefaults(rule, start);
  const days =
    String([byMonth, byMonthDay]) === String([later.byMonth, later.byMonthDay]) ? {} : { byMonth, byMonthDay };
  return { ...definition, start, startsInSecondPass: false, rule: frozenRule({ ...rule, ...days, count }) };
}

/**
 * How many months a wall-clock time lies past the last of the rule's months. It is 0 unless SKIP moved the time into a
 * month that INTERVAL leaves out. The rule cannot start there, because it would count its months from there.
 */
export function monthsOutOfStep(rule: Rule, start: number, local: number): number {
  if (rule.freq !== "monthly" || !movesDays(withDefaults(rule, start))) return 0;
  return floorMod(MONTHS.numberOf(epochDayOf(local)) - MONTHS.numberOf(epochDayOf(start)), rule.interval);
}

/** A series without a rule has its start as an occurrence. This copy also has it among the added dates. */
export function withStartListed(definition: Definition): Definition {
  return definition.rule ? definition : withInstants(definition, "included", [startInstant(definition)]);
}

/** A copy that has only the added dates. The first becomes the start. If none can, the start is excluded. */
export function withoutRule(definition: Definition): Definition {
  const form = definition.isDates ? "date" : "local";
  const listed = definition.included[form];
  const bare = { ...definition, rule: undefined, startsInSecondPass: false };
  if (listed.length > 0) return withoutValues({ ...bare, start: listed[0] }, "included", { [form]: [listed[0]] });
  // Some programs take a repeated time for its second pass, so the excluded start must not be one.
  const start = definition.start - (definition.startsInSecondPass ? MILLIS_PER_DAY : 0);
  return withDates({ ...bare, start }, "excluded", [{ form, millis: start }]);
}

/**
 * Adds and excludes dates, so that around the instants `first` to `last` a series has the wanted occurrences. That is
 * needed near a change of the clocks, where a cut between wall-clock times is not a cut between instants.
 */
export function withOccurrences(
  definition: Definition,
  first: number,
  last: number,
  listWanted: (from: number, to: number) => readonly number[],
): Definition {
  const offsets = [first, last].flatMap((millis) =>
    offsetsBetween(definition.zone, millis - SHIFT_LIMIT, millis + SHIFT_LIMIT),
  );
  const reach = Math.max(...offsets) - Math.min(...offsets);
  const wanted = listWanted(first - reach, last + reach);
  const given = new Series(definition).list(first - reach, last + reach);
  const complete = withInstants(
    definition,
    "included",
    wanted.filter((millis) => !isIn(given, millis)),
  );
  return withInstants(
    complete,
    "excluded",
    given.filter((millis) => !isIn(wanted, millis)),
  );
}
