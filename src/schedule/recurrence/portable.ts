// Rewrites a series for other programs. The result has the same occurrences, and its lines are valid RFC 5545.

import { dayOf } from "../../calendar/calendar.js";
import { gregorianDate } from "../../calendar/gregorian.js";
import { withDefaults } from "../../icalendar/rule/defaults.js";
import { EMPTY_RULE, type Rule } from "../../icalendar/rule/rule.js";
import { isWritable, printOffset } from "../../icalendar/times.js";
import { epochDayOf, sortedWithoutRepeats } from "../../support/math.js";
import { FixedDateTimeZone, type DateTimeZone } from "../../zone/date-time-zone.js";
import { OFFSET_AT } from "../../zone/members.js";
import { MAX_DATES, NO_DATES, sizeOf, type Definition } from "./definition.js";
import { withDaysAsTimes, withInstants } from "./listed-dates.js";
import { monthsOutOfStep, withOccurrences, withoutRule, withStart, withStartListed } from "./move-start.js";
import { portableRule } from "./portable-rule.js";
import { Series } from "./series.js";
import { localAt, resolve, wallClockTimeOf, wallClockTimesOf } from "./wall-clock.js";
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
  const { rule, startsInSecondPass, zone } = definition;
  let result = definition;
  if (rule) result = withPortableRule(withFittingStart(definition, rule));
  else if (startsInSecondPass) result = withoutRule(withStartListed(definition));
  return { ...withPlainLists(withExcludedTimes(result)), zone: portableZone(zone) };
}

/** An offset such as `-04:00` is an ID only to us, and its colon stops some readers. It gets a name, and so a block. */
function portableZone(zone: DateTimeZone): DateTimeZone {
  if (!zone.isFixed() || !/^[-+]\d\d:/.test(zone.getID())) return zone;
  const offset = zone[OFFSET_AT](0);
  return new FixedDateTimeZone(`UTC${printOffset(offset)}`, null, offset, offset);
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
  // Other programs do not look for a day that SKIP moved in from the month before the start.
  const movesIn =
    rule.freq === "monthly" && rule.skip === "forward" && !withDefaults(rule, definition.start).byMonthDay.includes(1);
  const isInOwnMonth = (local: number): boolean =>
    isInStep(local) && !(movesIn && dayOf(gregorianDate(epochDayOf(local))) === 1);
  if (isInOwnMonth(earliest) && isRun(earliest)) return withStart(definition, rule, earliest);

  const afterOverlap = Math.max(first, times.endOfSecondPass);
  const candidates = times.list(afterOverlap, Infinity, MAX_TIMES_BEFORE_START);
  if (candidates.length === 0) return withoutRule(withInstants(definition, "included", times.list(first, Infinity)));
  const starts = candidates.map((millis) => wallClockTimeOf(zone, millis, isRun)!);
  const start = starts.find(isInOwnMonth) ?? starts.find(isInStep);
  if (start === undefined) return withExcludedStart(definition, rule, times);
  const series = new Series(definition);
  return withOccurrences(withStart(definition, rule, start), first, resolve(zone, start), (from, to) =>
    series.list(from, to),
  );
}

/**
 * Keeps a start that does not fit, because SKIP moves every time that could replace it. Other programs count the start
 * as an occurrence, so it is excluded, and UNTIL replaces COUNT.
 */
function withExcludedStart(definition: Definition, rule: Rule, times: ZonedRule): Definition {
  const last = rule.count === undefined ? undefined : times.nearest(Infinity, -Infinity, -1)!;
  const ended: Rule =
    last === undefined
      ? rule
      : { ...rule, count: undefined, until: { form: definition.isDates ? "date" : "utc", millis: last } };
  const series = new Series(definition);
  const start = resolve(definition.zone, definition.start);
  const result = withOccurrences(withStart(definition, ended, definition.start), start, start, (from, to) =>
    series.list(from, to),
  );
  return series.list(start, start).length > 0 ? result : withInstants(result, "excluded", [start]);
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

/**
 * Keeps only the listed dates that change something, in the forms that programs read best. Each of these trips one:
 * an RDATE that the rule also gives, an RDATE with a TZID, an EXDATE that matches nothing, and lists without a rule.
 */
function withPlainLists(definition: Definition): Definition {
  const { isDates, zone, start, included, excluded } = definition;
  if (sizeOf(included) + sizeOf(excluded) === 0) return definition;
  const rule = definition.rule ?? { ...EMPTY_RULE, freq: "daily", count: 1 };
  const times = new ZonedRule(rule, definition);

  // Just after a gap, two times of the rule may come to one instant. Other programs need both to be excluded.
  const runsAt = (local: number): number[] => {
    const millis = resolve(zone, local);
    if (millis === resolve(zone, start) && !times.expansion.has(start)) return [start];
    return times.has(millis) ? wallClockTimesOf(zone, millis).filter((time) => times.expansion.has(time)) : [];
  };
  const leftOut = isDates
    ? { date: excluded.date.flatMap(runsAt) }
    : { date: excluded.date, local: sortedWithoutRepeats(excluded.local.flatMap(runsAt)) };

  const added = new Series({ ...definition, rule }).included.filter((millis) => !times.has(millis));
  const isInUTC = (millis: number): boolean => !zone.isFloating() && isWritable(millis);
  const local = added.filter((millis) => !isInUTC(millis)).map((millis) => localAt(zone, millis));
  const extra = isDates ? { date: added } : { utc: added.filter(isInUTC), local };
  return { ...definition, rule, included: { ...NO_DATES, ...extra }, excluded: { ...NO_DATES, ...leftOut } };
}

/** RFC 5545 wants an EXDATE to have the type of the start. */
function withExcludedTimes(definition: Definition): Definition {
  const { isDates, included, excluded } = definition;
  if (isDates || excluded.date.length > MAX_TIMES_FOR_DAYS) return definition;
  const room = MAX_DATES - sizeOf(included) - sizeOf(excluded) + excluded.date.length;
  return withDaysAsTimes(definition, excluded.date, Math.min(room, MAX_TIMES_FOR_DAYS)) ?? definition;
}
