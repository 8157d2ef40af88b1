// Cuts a series in two at an instant.

import { countTimes } from "../../icalendar/rule/count-times.js";
import { wallClockEnd } from "../../icalendar/rule/expansion.js";
import { MONTHS } from "../../icalendar/rule/long-periods.js";
import { frozenRule, isWithinDay, type Rule } from "../../icalendar/rule/rule.js";
import { startOfDay } from "../../icalendar/times.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { firstInstantFrom, lastInstantUpTo } from "../../zone/resolver.js";
import type { DateList, Definition } from "./definition.js";
import { withInstants } from "./listed-dates.js";
import { monthsOutOfStep, withOccurrences, withoutRule, withStart, withStartListed } from "./move-start.js";
import type { Series } from "./series.js";
import { localAt, resolve, SHIFT_LIMIT, wallClockTimeOf } from "./wall-clock.js";
import { quietTimeAround } from "./zoned-rule.js";

/** A copy with only those listed values that `keeps` accepts. It gets the first and the last instant of each. */
function withListsCut(definition: Definition, keeps: (first: number, last: number) => boolean): Definition {
  const { zone, included, excluded } = withStartListed(definition);
  const keepsInstant = (millis: number): boolean => keeps(millis, millis);
  const keepsDay = (day: number): boolean =>
    keeps(firstInstantFrom(zone, day), definition.isDates ? day : lastInstantUpTo(zone, day + MILLIS_PER_DAY - 1));
  const cut = ({ date, local, utc }: DateList): DateList =>
    Object.freeze({
      date: Object.freeze(date.filter(keepsDay)),
      local: Object.freeze(local.filter((time) => keepsInstant(resolve(zone, time)))),
      utc: Object.freeze(utc.filter(keepsInstant)),
    });
  return { ...definition, included: cut(included), excluded: cut(excluded) };
}

/** The series that has the occurrences before an instant. */
export function partBefore(definition: Definition, series: Series, millis: number): Definition {
  const { isDates, zone, start, rule } = definition;
  const part = withListsCut(definition, (first) => first < millis);
  const last = series.rule?.nearest(millis - 1, -Infinity, -1);
  if (!rule || last === undefined) return withoutRule(part);
  if (last >= quietTimeAround(zone, last).first) {
    // An end on the wall clock stays right when the zone's rules change.
    const until = { form: isDates ? "date" : "local", millis: localAt(zone, last) } as const;
    return { ...part, rule: frozenRule({ ...rule, count: undefined, until }) };
  }

  // Just after a change of the clocks, only an instant can say where the part ends. If the rule itself ends there on
  // the wall clock, COUNT must go on saying so.
  const lastLocal = wallClockEnd(rule);
  const count =
    lastLocal < last + SHIFT_LIMIT
      ? countTimes(series.rule!.expansion.pattern, start, lastLocal, rule.count ?? Infinity).count
      : rule.count;
  return { ...part, rule: frozenRule({ ...rule, count, until: { form: "utc", millis: last } }) };
}

/** The series that has the occurrences from an instant on. */
export function partFrom(definition: Definition, series: Series, millis: number): Definition {
  const { zone, rule } = definition;
  const part = withListsCut(definition, (_, last) => last >= millis);
  const first = series.rule?.nearest(millis, Infinity, 1);
  if (!rule || !series.rule || first === undefined) return withoutRule(part);

  const { expansion } = series.rule;
  const shown = localAt(zone, first);
  const local = wallClockTimeOf(zone, first, (time) => expansion.has(time));
  if (local === undefined) return { ...withStart(part, rule, shown), startsInSecondPass: true };

  // A `DateTime` cannot name a skipped time. `getRuleParts` makes up for that by giving the hour, which is not enough
  // if the rule runs in several hours of the day, or if the gap crosses midnight.
  const avoidsGap =
    local !== shown && (isWithinDay(rule.freq) || rule.byHour.length > 1 || startOfDay(local) !== startOfDay(shown));
  const wanted = avoidsGap ? expansion.nearest(shown, Infinity, 1) : local;
  if (wanted === undefined) return withoutRule(withInstants(part, "included", series.rule.list(first, Infinity)));

  const start = inStepAtOrBefore(rule, definition.start, wanted);
  const startsAt = resolve(zone, start);
  return withOccurrences(
    withStart(part, rule, start),
    Math.min(first, startsAt),
    Math.max(first, startsAt),
    (from, to) => series.list(Math.max(from, millis), to),
  );
}

/** A time itself, or if SKIP moved it out of the rule's months, the last day of the latest of them. */
function inStepAtOrBefore(rule: Rule, start: number, local: number): number {
  const months = monthsOutOfStep(rule, start, local);
  if (months === 0) return local;
  const lastDay = MONTHS.firstDayOf(MONTHS.numberOf(epochDayOf(local)) - months + 1) - 1;
  return lastDay * MILLIS_PER_DAY + start - startOfDay(start);
}
