// What bounds the time and memory that a source or compiled data can take. docs/limits.md lists the same figures.

import { OFFSET_LIMIT } from "../support/instants.js";
import {
  CYCLE_YEARS,
  endlessRules,
  firstYearOf,
  keepTheirOrder,
  lastYearOf,
  type SourceEra,
  type SourceRule,
} from "./source-model.js";

/** Each is at least 20 times what a real release has. */
const MAX_TOTALS = {
  "zones and links": 12_000,
  "zone lines": 50_000,
  rules: 50_000,
  "uses of rules": 350_000,
  changes: 700_000,
};

const MAX_ZONE_CHANGES = 200_000;
const MAX_ENDLESS_RULES = 24;
/** As much as zic takes for all the abbreviations of a zone. */
const MAX_NAME_LENGTH = 50;

/** Keeps a change within six weeks of its year, which the compiler counts on. */
export const MAX_HOURS = 999;

/** Where a limit was passed. */
export interface Culprit {
  fail(reason: string): never;
}

/** The running totals of one source. */
export class SourceTotals {
  readonly #totals: Partial<typeof MAX_TOTALS> = {};
  #zoneChanges = 0;

  add(what: keyof typeof MAX_TOTALS, count: number, culprit: Culprit): void {
    const total = (this.#totals[what] = (this.#totals[what] ?? 0) + count);
    if (total > MAX_TOTALS[what]) culprit.fail(`there are more than ${MAX_TOTALS[what]} ${what} in all`);
  }

  /** Checks a zone's line, and counts what compiling it will take. A zone's lines come together, in order. */
  addEra(era: SourceEra, previous: SourceEra | undefined, culprit: Culprit): void {
    const { rules = [] } = era;
    this.add("uses of rules", rules.length, culprit);
    const endless = endlessRules(era);
    if (endless.length > MAX_ENDLESS_RULES)
      culprit.fail(`more than ${MAX_ENDLESS_RULES} of a zone's rules have no end`);

    const check = (saveSeconds: number, nameLength: number, seconds: number): void => {
      if (Math.abs(era.standardSeconds + saveSeconds) * 1000 >= OFFSET_LIMIT)
        culprit.fail("an offset is 26 hours or more");
      if (nameLength > MAX_NAME_LENGTH)
        culprit.fail(`a FORMAT with its LETTERS has more than ${MAX_NAME_LENGTH} characters`);
      if (Math.abs(seconds) >= (MAX_HOURS + 1) * 3600) culprit.fail(`a time has more than ${MAX_HOURS} hours`);
    };
    check(0, era.format.length, era.until?.seconds ?? 0);
    check(era.saveSeconds, 0, 0);
    for (const rule of rules) check(rule.saveSeconds, era.format.length + rule.letters.length, rule.at.seconds);

    const lastYear = lastYearOf(era, previous);
    const yearsOf = (rule: SourceRule): number => Math.min(rule.toYear, lastYear) - firstYearOf(rule, previous) + 1;
    const cycle = era.until || keepTheirOrder(era, endless) ? 0 : endless.length * CYCLE_YEARS;
    const changes = rules.reduce((sum, rule) => sum + Math.max(0, yearsOf(rule)), cycle);
    this.#zoneChanges = (previous ? this.#zoneChanges : 0) + changes;
    if (this.#zoneChanges > MAX_ZONE_CHANGES) culprit.fail(`a zone's rules apply more than ${MAX_ZONE_CHANGES} times`);
    this.add("changes", changes, culprit);
  }
}
