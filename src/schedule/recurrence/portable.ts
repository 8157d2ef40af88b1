// Rewrites a series for other programs. The result has the same occurrences, and its lines are valid RFC 5545.

import type { Rule } from "../../icalendar/rule/rule.js";
import { MAX_DATES, sizeOf, withDates, type Definition } from "./definition.js";
import { withDaysAsTimes, withInstants, withoutValues } from "./listed-dates.js";
import { monthsOutOfStep, withOccurrences, withoutRule, withStart, withStartListed } from "./move-start.js";
import { portableRule } from "./portable-rule.js";
import { Series } from "./series.js";
import { localAt, resolve, wallClockTimeOf } from "./wall-clock.js";
import { ZonedRule } from "./zoned-rule.js";

/** A day of a SECONDLY rule has 86,400 times. Past this many days or times, excluded days are written as dates. */
const MAX_TIMES_FOR_DAYS = 20_000;

/** How many of a rule's first times may become added dates, in the search for one that can be its start. */
const MAX_TIMES_BEFORE_START = 24;

/**
 * The start of the result fits its rule, and is not in the second pass of an overlap. It may be later than some added
 * dates. If no occurrence can be the start, the start is excluded.
 */
export function portable(definition: Definition): Definition {
  const { rule, startsInSecondPass } = definition;
  if (!rule) return withExcludedTimes(startsInSecondPass ? withoutRule(withStartListed(definition)) : definition);
  return withExcludedTimes(withoutRepeats(withPortableRule(withFittingStart(definition, rule))));
}

function withFittingStart(definition: Definition, rule: Rule): Definition {
  const { zone } = definition;
  const times = new ZonedRule(rule, definition);
  const first = times.nearest(-Infinity, Infinity, 1);
  if (first === undefined) return withoutRule(definition);

  // The usual case: the first time on the wall clock can be the start, and nothing else changes.
  const earliest = times.expansion.nearest(definition.start, Infinity, 1)!;
  const isInStep = (local: number): boolean => monthsOutOfStep(rule, definition.start, local) === 0;
  const isRun = (local: number): boolean => times.has(resolve(zone, local)) && times.expansion.has(local);
  if (isInStep(earliest) && isRun(earliest)) return withStart(definition, rule, earliest);

  const afterOverlap = Math.max(first, times.endOfSecondPass);
  const candidates = times.list(afterOverlap, Infinity, MAX_TIMES_BEFORE_START);
  if (candidates.length === 0) return withoutRule(withInstants(definition, "included", times.list(first, Infinity)));
  const starts = candidates.map((millis) => wallClockTimeOf(zone, millis, isRun)!);
  const start = starts.find(isInStep);
  if (start === undefined) return withExcludedStart(definition, rule, times);
  const series = new Series(definition);
  return withOccurrences(withStart(definition, rule, start), first, resolve(zone, start), (from, to) =>
    series.list(from, to),
  );
}

/** For a rule whose times SKIP all moves out of its months. Other programs count the start, so UNTIL replaces COUNT. */
function withExcludedStart(definition: Definition, rule: Rule, times: ZonedRule): Definition {
  const { isDates, zone, start } = definition;
  const form = isDates ? "date" : "local";
  const last = rule.count === undefined ? undefined : localAt(zone, times.nearest(Infinity, -Infinity, -1)!);
  const ended: Rule = last === undefined ? rule : { ...rule, count: undefined, until: { form, millis: last } };
  const result = { ...definition, rule: ended, startsInSecondPass: false };
  const isOccurrence = new Series(definition).nearest(resolve(zone, start), resolve(zone, start), 1) !== undefined;
  return isOccurrence ? result : withDates(result, "excluded", [{ form, millis: start }]);
}

function withPortableRule(definition: Definition): Definition {
  const { rule } = definition;
  if (!rule) return definition;
  const result = { ...definition, rule: portableRule(definition, rule) };
  const { until } = result.rule;
  if (rule.count === undefined || until?.form !== "utc") return result;
  // Just after a gap, COUNT and UNTIL may each leave out times that the other has.
  return withOccurrences(result, until.millis, until.millis, (from, to) => new Series(definition).list(from, to));
}

/** Some programs list a time twice if both the rule and an RDATE give it. */
function withoutRepeats(definition: Definition): Definition {
  const { zone, rule, included } = definition;
  if (!rule || sizeOf(included) === 0) return definition;
  const times = new ZonedRule(rule, definition);
  const isRun = (local: number): boolean => times.expansion.has(local) && times.has(resolve(zone, local));
  return withoutValues(definition, "included", {
    date: included.date.filter(isRun),
    local: included.local.filter(isRun),
  });
}

/** RFC 5545 wants an EXDATE to have the type of the start. */
function withExcludedTimes(definition: Definition): Definition {
  const { isDates, included, excluded } = definition;
  if (isDates || excluded.date.length > MAX_TIMES_FOR_DAYS) return definition;
  const room = MAX_DATES - sizeOf(included) - sizeOf(excluded) + excluded.date.length;
  return withDaysAsTimes(definition, excluded.date, Math.min(room, MAX_TIMES_FOR_DAYS)) ?? definition;
}
