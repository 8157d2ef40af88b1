// Reads one `STANDARD` or `DAYLIGHT` part of a `VTIMEZONE` block, and lists the changes that it makes.

import { MAX_TEXT_LENGTH } from "../../support/checks.js";
import { ownCopy } from "../../support/own-copy.js";
import { isoYearAt } from "../../tzdb/zone-rules.js";
import type { Component } from "../components.js";
import { unescapeText, type ContentLine } from "../lines.js";
import { Expansion } from "../rule/expansion.js";
import { parseRule } from "../rule/read-rule.js";
import type { Rule } from "../rule/rule.js";
import { forEachTime, LAST_TIME, LAST_YEAR, readOffset, readTime, startOfDay, startOfYear } from "../times.js";
import type { Observance, Onset } from "./onsets.js";

/** A block of Outlook's takes about 300 steps. */
const MAX_STEPS = 500_000;
const STEPS_PER_RULE = 100;

/** A short rule can stand for thousands of changes. This bounds the work on all the rules of one text. */
export class RuleBudget {
  #steps = 0;

  spend(steps: number, line: ContentLine): void {
    this.#steps += steps;
    if (this.#steps > MAX_STEPS) line.fail(`the zones' rules take more than ${MAX_STEPS} steps to work out`);
  }
}

/** The `RRULE` of an observance. */
export class OnsetRule {
  /** Whether it goes on for ever, and makes the same changes in any two years with the same calendar. */
  readonly isYearly: boolean;
  readonly expansion: Expansion;
  /** The last local time that an `UNTIL` in UTC allows. */
  readonly #end: number = LAST_TIME;

  constructor(
    private readonly line: ContentLine,
    start: number,
    private readonly observance: Observance,
    /** The local times of `EXDATE`. */
    private readonly excluded: ReadonlySet<number>,
    private readonly budget: RuleBudget,
  ) {
    budget.spend(STEPS_PER_RULE, line);
    const rule = readZoneRule(line);
    const { freq, interval, count, until } = rule;
    this.expansion = new Expansion(rule, start);
    if (until?.form === "utc") {
      // Some programs write the local time of the last change, and add a Z.
      const isLocal = this.expansion.pattern.nearest(until.millis, until.millis, 1) !== undefined;
      this.#end = until.millis + (isLocal ? Math.max(0, observance.offsetFrom) : observance.offsetFrom);
    }
    const isEndless = count === undefined && (!until || isoYearAt(until.millis) === LAST_YEAR);
    this.isYearly = isEndless && (freq === "monthly" ? 12 : 1) % interval === 0 && excluded.size === 0;
  }

  /** The changes from the start up to a local time. */
  onsetsUpTo(last: number): Onset[] {
    const onsets = this.#list(this.expansion, this.expansion.start, Math.min(last, this.#end));
    return onsets.filter(({ local }) => !this.excluded.has(local));
  }

  /** The changes that a yearly rule would make in some years, whether it has started by then or not. */
  onsetsInYears(firstYear: number, lastYear: number): Onset[] {
    return this.#list(this.expansion.pattern, startOfYear(firstYear), startOfYear(lastYear + 1) - 1);
  }

  #list(times: Pick<Expansion, "nearest">, first: number, last: number): Onset[] {
    const onsets: Onset[] = [];
    for (let from = first; ;) {
      const local = times.nearest(from, last, 1);
      // Each change is a step, and so is each year without one. A search that finds nothing ends after 400 years.
      const years = isoYearAt(local ?? Math.max(from, last)) - isoYearAt(from);
      this.budget.spend(Math.max(1, local === undefined ? Math.min(years, 400) : years), this.line);
      if (local === undefined) return onsets;
      onsets.push({ local, observance: this.observance });
      from = local + 1;
    }
  }
}

function readZoneRule(line: ContentLine): Rule {
  const rule = parseRule(line.value, (reason) => line.fail(reason));
  // Some programs write a yearly rule as FREQ=MONTHLY;INTERVAL=12.
  if (rule.freq !== "yearly" && rule.freq !== "monthly") line.fail("a zone's rule must be YEARLY or MONTHLY");
  if (rule.byHour.length > 1 || rule.byMinute.length > 1 || rule.bySecond.length > 1) {
    line.fail("a zone's rule may have only one time of day");
  }
  return rule;
}

/** A `TZID` or a `TZNAME`. */
export function readName(line: ContentLine): string {
  const { value } = line;
  // Each character may have a backslash before it.
  const name = value.length > 2 * MAX_TEXT_LENGTH ? value : unescapeText(value);
  if (name.length > MAX_TEXT_LENGTH) line.fail(`${line.name} is longer than ${MAX_TEXT_LENGTH} characters`);
  return ownCopy(name);
}

/** Adds the changes that a part lists by date to `onsets`, and its rules to `rules`. */
export function readObservance(part: Component, onsets: Onset[], rules: OnsetRule[], budget: RuleBudget): void {
  part.requireUndamaged();
  part.first("EXRULE")?.fail("EXRULE is not supported");
  const nameLine = part.first("TZNAME");
  const observance: Observance = {
    isDaylight: part.name === "DAYLIGHT",
    offsetFrom: readOffset(part.required("TZOFFSETFROM")),
    offsetTo: readOffset(part.required("TZOFFSETTO")),
    name: (nameLine && readName(nameLine)) || null,
  };
  // The start is a local time, even where a program has added a Z to it.
  const start = readTime(part.required("DTSTART")).millis;
  const localTimesOf = (name: string): number[] => {
    const times: number[] = [];
    for (const line of part.all(name)) {
      forEachTime(line, ({ form, millis }) => {
        times.push(millis + (form === "utc" ? observance.offsetFrom : form === "date" ? start - startOfDay(start) : 0));
      });
    }
    return times;
  };

  const excluded = new Set(localTimesOf("EXDATE"));
  const ownRules = part.all("RRULE").map((line) => new OnsetRule(line, start, observance, excluded, budget));
  for (const rule of ownRules) rules.push(rule);
  const dates = localTimesOf("RDATE");
  if (!isPlaceholder(start, ownRules)) dates.push(start);
  for (const local of dates) if (!excluded.has(local)) onsets.push({ local, observance });
}

/** Outlook and others start both of a zone's rules on 1 January of some year. The clocks do not change on that day. */
function isPlaceholder(start: number, rules: readonly OnsetRule[]): boolean {
  const year = isoYearAt(start);
  return (
    startOfDay(start) === startOfYear(year) &&
    rules.some((rule) => rule.onsetsUpTo(startOfYear(year + 1) - 1).length > 0)
  );
}
