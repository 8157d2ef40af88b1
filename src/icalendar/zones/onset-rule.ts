// The `RRULE` of a `STANDARD` or `DAYLIGHT` part.

import { dayOfWeek } from "../../calendar/calendar.js";
import { isGregorianLeapYear } from "../../calendar/gregorian.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import { isIn } from "../../support/search.js";
import { isoYearAt } from "../../tzdb/zone-rules.js";
import type { ContentLine } from "../lines.js";
import { withDefaults } from "../rule/defaults.js";
import type { Rule } from "../rule/rule.js";
import { LAST_TIME, LAST_YEAR, startOfYear } from "../times.js";
import { MAX_CHANGES_PER_YEAR, type ZoneBudget } from "./limits.js";
import type { Observance, Onset } from "./onsets.js";
import { readZoneRule, timesInYear } from "./zone-rule.js";

/**
 * A zone's rule makes the same changes in any two years with the same calendar, and there are only 14 calendars. So it
 * is expanded at most 14 times, each time when a year of that kind is first needed.
 */
export class OnsetRule {
  /** Whether it goes on for ever, and leaves out no year. */
  readonly isYearly: boolean;
  readonly #rule: Rule;
  /** For each kind of year, the local times of the changes, from the start of that year. */
  readonly #timesByKind = new Array<number[] | undefined>(14);
  /** The rule applies in one of this many years. */
  readonly #yearStep: number;
  readonly #count: number;
  /** The last local time that `UNTIL` allows. */
  readonly #end: number = LAST_TIME;

  constructor(
    private readonly line: ContentLine,
    private readonly start: number,
    private readonly observance: Observance,
    /** The local times of `EXDATE`, ascending. */
    private readonly excluded: readonly number[],
    private readonly budget: ZoneBudget,
  ) {
    budget.spend("rules", 1, line);
    const rule = readZoneRule(line);
    const { freq, interval, count = Infinity, until } = rule;
    this.#rule = withDefaults(rule, start);
    this.#yearStep = freq === "yearly" ? interval : Math.ceil(interval / 12);
    this.#count = count;
    if (until?.form === "utc") {
      // Some programs write the local time of the last change, and add a Z.
      const isLocal = this.#list(until.millis, until.millis, 1).length > 0;
      this.#end = until.millis + (isLocal ? Math.max(0, observance.offsetFrom) : observance.offsetFrom);
    } else if (until) {
      this.#end = until.millis + (until.form === "date" ? MILLIS_PER_DAY - 1 : 0);
    }
    const isEndless = count === Infinity && (!until || isoYearAt(until.millis) === LAST_YEAR);
    this.isYearly = isEndless && this.#yearStep === 1;
  }

  /** The local time after which the rule has started, and no `EXDATE` is left. */
  get lastIrregularTime(): number {
    return Math.max(this.start, this.excluded[this.excluded.length - 1] ?? -Infinity);
  }

  /** The changes from the start up to a local time. */
  onsetsUpTo(last: number): Onset[] {
    const onsets = this.#list(this.start, Math.min(last, this.#end), this.#count);
    return onsets.filter(({ local }) => !isIn(this.excluded, local));
  }

  /** The changes that a yearly rule would make in some years, whether it has started by then or not. */
  onsetsInYears(firstYear: number, lastYear: number): Onset[] {
    return this.#list(startOfYear(firstYear), startOfYear(lastYear + 1) - 1, Infinity);
  }

  #list(first: number, last: number, most: number): Onset[] {
    const onsets: Onset[] = [];
    for (let year = isoYearAt(first), lastYear = isoYearAt(last); year <= lastYear; year += this.#yearStep) {
      const yearStart = startOfYear(year);
      const times = this.#timesIn(year, yearStart);
      // A year without a change is work too.
      this.budget.spend("steps", Math.max(1, times.length), this.line);
      for (const time of times) {
        const local = yearStart + time;
        if (local < first || local > last) continue;
        if (onsets.push({ local, observance: this.observance }) === most) return onsets;
      }
    }
    return onsets;
  }

  #timesIn(year: number, yearStart: number): number[] {
    const kind = dayOfWeek(epochDayOf(yearStart)) - 1 + (isGregorianLeapYear(year) ? 7 : 0);
    const known = this.#timesByKind[kind];
    if (known) return known;
    const times = timesInYear(this.#rule, this.start, year);
    if (times.length > MAX_CHANGES_PER_YEAR) {
      this.line.fail(`a zone's rule may make at most ${MAX_CHANGES_PER_YEAR} changes in a year`);
    }
    return (this.#timesByKind[kind] = times.map((time) => time - yearStart));
  }
}
