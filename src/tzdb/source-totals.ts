// The limits on a whole source. Its lines are all held at once, and every zone is checked for rules that clash.

import { ZoneLimits, type Culprit } from "./source-limits.js";
import { CYCLE_YEARS, endlessRules, keepTheirOrder, type SourceEra } from "./source-model.js";

const MAX_TOTALS = { "zones and links": 100_000, "zone lines": 150_000, rules: 150_000, changes: 10_000_000 };

/** The running totals of one source. */
export class SourceTotals {
  readonly #totals: Partial<typeof MAX_TOTALS> = {};
  readonly #zoneLimits = new ZoneLimits();

  add(what: keyof typeof MAX_TOTALS, count: number, culprit: Culprit): void {
    const total = (this.#totals[what] = (this.#totals[what] ?? 0) + count);
    if (total > MAX_TOTALS[what]) culprit.fail(`there are more than ${MAX_TOTALS[what]} ${what} in all`);
  }

  /** Checks a zone line, and adds the cost of compiling it. Pass the lines of each zone together, in order. */
  addEra(era: SourceEra, previous: SourceEra | undefined, culprit: Culprit): void {
    const changes = this.#zoneLimits.addEra(era, previous, culprit);
    const endless = era.until ? [] : endlessRules(era);
    this.add("changes", changes + (keepTheirOrder(era, endless) ? 0 : endless.length * CYCLE_YEARS), culprit);
  }
}
