// Rewrites a rule so that it is valid RFC 5545, and so that other programs find the same times in it.

import { countTimes } from "../../icalendar/rule/count-times.js";
import { withDefaults } from "../../icalendar/rule/defaults.js";
import { wallClockEnd } from "../../icalendar/rule/expansion.js";
import { Pattern } from "../../icalendar/rule/pattern.js";
import { ALL_MONTHS, isWithinDay, LIST_PARTS, nthOf, type Rule } from "../../icalendar/rule/rule.js";
import { SHORTEST_MONTH } from "../../icalendar/rule/skip.js";
import { FIRST_TIME, LAST_TIME, startOfSecond } from "../../icalendar/times.js";
import { sortedWithoutRepeats } from "../../support/math.js";
import { lastInstantUpTo } from "../../zone/resolver.js";
import type { Definition } from "./definition.js";
import { monthLengthsOf, namesMissingDay, spelledOut } from "./rule-shapes.js";
import { resolve, SHIFT_LIMIT } from "./wall-clock.js";
import { ZonedRule } from "./zoned-rule.js";

const MAX_SET_POSITION = 366;

export function portableRule(definition: Definition, rule: Rule): Rule {
  const plain = withoutSkip(spelledOut(withOneEnd(definition, rule)), definition.start);
  return withAllowedParts(plain);
}

/** Keeps whichever of COUNT and UNTIL ends the rule, and gives UNTIL the type that the start demands. */
function withOneEnd(definition: Definition, rule: Rule): Rule {
  const { isDates, zone, start } = definition;
  const { count, until } = rule;
  if (!until) return rule;
  const byCount = (times: number | undefined): Rule => ({ ...rule, count: times, until: undefined });
  const byUntil = (form: typeof until.form, millis: number): Rule => ({
    ...rule,
    count: undefined,
    until: { form, millis },
  });
  const goesPast = (someRule: Rule, millis: number, limit: number): boolean =>
    new ZonedRule(someRule, definition).nearest(millis + 1, limit, 1) !== undefined;

  if (until.form === "utc" && !zone.isFloating()) {
    const endsByCount = count !== undefined && !goesPast(byCount(count), until.millis, Infinity);
    return endsByCount ? byCount(count) : byUntil("utc", until.millis);
  }

  const last = until.form === "utc" ? until.millis : startOfSecond(wallClockEnd(rule));
  const timesUpToLast = (most: number): number => countTimes(new Pattern(rule, start), start, last, most).count;
  if (count !== undefined && timesUpToLast(count) === count) return byCount(count);
  if (isDates) return byUntil("date", until.millis);
  if (zone.isFloating()) return byUntil("local", last);
  // In UTC this may be in the year 10000, which cannot be written. Every series ends there anyway.
  if (last === startOfSecond(LAST_TIME)) return byCount(undefined);

  const lastInstant = Math.min(resolve(zone, last), lastInstantUpTo(zone, last), LAST_TIME);
  const millis = startOfSecond(Math.max(lastInstant, FIRST_TIME));
  // A gap moves times past later ones. No instant then marks the same end as a wall-clock time, but a count does.
  const losesTimes = goesPast({ ...rule, count: undefined }, millis, millis + SHIFT_LIMIT);
  return losesTimes ? byCount(timesUpToLast(Infinity)) : byUntil("utc", millis);
}

/** Few programs read SKIP, so it stays only if BYMONTHDAY and BYSETPOS cannot say the same. */
function withoutSkip(rule: Rule, start: number): Rule {
  if (rule.skip === "omit") return rule;
  const full = withDefaults(rule, start);
  if (!namesMissingDay(full)) return { ...rule, skip: "omit" };
  if (rule.skip === "forward") return rule;

  const { byMonth, byMonthDay } = full;
  const lengths = monthLengthsOf(full);
  const [shortest, longest] = [Math.min(...lengths), Math.max(...lengths)];
  const alwaysThere = byMonthDay.filter((day) => Math.abs(day) <= shortest);
  const others = byMonthDay.filter((day) => Math.abs(day) > shortest);
  if (others.every((day) => day >= longest)) {
    return { ...rule, skip: "omit", byMonth, byMonthDay: sortedWithoutRepeats([...alwaysThere, -1]) };
  }

  // "The 30th, or else the month's last day" is the last of the 28th, 29th and 30th that the month has.
  const timesPerDay = full.byHour.length * full.byMinute.length * full.bySecond.filter((second) => second < 60).length;
  const canChoose =
    others.length === 1 &&
    others[0] > 0 &&
    alwaysThere.every((day) => day > 0 && day < SHORTEST_MONTH) &&
    rule.byWeekNo.length + rule.byYearDay.length + rule.byDay.length + rule.bySetPos.length === 0 &&
    (rule.freq === "monthly" || rule.interval === 1) &&
    timesPerDay > 0 &&
    Math.max(1, alwaysThere.length) * timesPerDay <= MAX_SET_POSITION;
  if (!canChoose) return rule;
  return {
    ...rule,
    skip: "omit",
    freq: "monthly",
    byMonth,
    byMonthDay: [...alwaysThere, ...range(SHORTEST_MONTH, others[0])],
    bySetPos: [...range(-timesPerDay, -1), ...range(1, alwaysThere.length * timesPerDay)],
  };
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** RFC 5545 forbids some parts at some frequencies. Where a yearly rule says the same, this gives that. */
function withAllowedParts(rule: Rule): Rule {
  const { freq, byMonth, byDay, bySetPos } = rule;
  // BYSETPOS needs another BY part. Without one, each period has one time, which is both the first and the last.
  const isSetOfOne = LIST_PARTS.every((part) => part === "bySetPos" || rule[part].length === 0);
  if (isSetOfOne && bySetPos.some((position) => Math.abs(position) === 1)) return { ...rule, bySetPos: [] };

  const hasYearlyPart =
    rule.byWeekNo.length + rule.byYearDay.length + (freq === "weekly" ? rule.byMonthDay.length : 0) > 0;
  if (!hasYearlyPart || freq === "yearly" || isWithinDay(freq) || rule.interval > 1 || bySetPos.length > 0) return rule;
  // In a yearly rule, 1MO counts within a month only if the rule lists months.
  return spelledOut({
    ...rule,
    freq: "yearly",
    byMonth: byMonth.length === 0 && byDay.some(nthOf) ? ALL_MONTHS : byMonth,
  });
}
