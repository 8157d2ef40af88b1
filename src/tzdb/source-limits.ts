// Limits on the time and memory that a source or compiled data can take. docs/limits.md lists the same figures.

import { OFFSET_LIMIT } from "../support/instants.js";
import { endlessRules, firstYearOf, lastYearOf, type SourceEra } from "./source-model.js";

const MAX_ZONE_LINES = 200_000;
const MAX_ZONE_CHANGES = 200_000;
const MAX_ZONE_NAME_CHARACTERS = 20_000_000;
const MAX_RULE_USES = 5_000_000;
const MAX_ENDLESS_RULES = 24;

/** Keeps a change within six weeks of its year. The compiler relies on that. */
export const MAX_HOURS = 999;

/** The place, such as a source line, to report when a limit is exceeded. */
export interface Culprit {
  fail(reason: string): never;
}

/** The limits that apply to both source and compiled data. They limit the cost of compiling any one zone. */
export class ZoneLimits {
  #ruleUses = 0;
  #zone = { lines: 0, changes: 0, nameCharacters: 0 };

  /**
   * Checks a zone line, and returns how many changes its rules make. Pass the lines of each zone together, in order.
   */
  addEra(era: SourceEra, previous: SourceEra | undefined, culprit: Culprit): number {
    const { rules = [] } = era;
    const limit = (count: number, max: number, what: string): void => {
      if (count > max) culprit.fail(`there are more than ${max} ${what}`);
    };
    const check = (saveSeconds: number, seconds = 0): void => {
      if (Math.abs(era.standardSeconds + saveSeconds) * 1000 >= OFFSET_LIMIT)
        culprit.fail("an offset is 26 hours or more");
      if (Math.abs(seconds) >= (MAX_HOURS + 1) * 3600) culprit.fail(`a time has more than ${MAX_HOURS} hours`);
    };
    limit((this.#ruleUses += rules.length), MAX_RULE_USES, "uses of rules in all");
    limit(endlessRules(era).length, MAX_ENDLESS_RULES, "rules without an end in a zone");
    check(0, era.until?.seconds);
    check(era.saveSeconds);

    if (!previous) this.#zone = { lines: 0, changes: 0, nameCharacters: 0 };
    const zone = this.#zone;
    const lastYear = lastYearOf(era, previous);
    let changes = 0;
    for (const rule of rules) {
      check(rule.saveSeconds, rule.at.seconds);
      const years = Math.min(rule.toYear, lastYear) - firstYearOf(rule, previous) + 1;
      if (years <= 0) continue;
      changes += years;
      zone.nameCharacters += era.format.length + rule.letters.length;
    }
    limit(++zone.lines, MAX_ZONE_LINES, "lines in a zone");
    limit((zone.changes += changes), MAX_ZONE_CHANGES, "changes in a zone");
    limit((zone.nameCharacters += era.format.length), MAX_ZONE_NAME_CHARACTERS, "characters in a zone's abbreviations");
    return changes;
  }
}
