// Checks the parts of a recurrence rule, whether they come from text or from an object.

import { describe } from "../../support/checks.js";
import { sortedWithoutRepeats } from "../../support/math.js";
import { parseTime, TIME_FORMS } from "../times.js";
import {
  copyOf,
  dayCode,
  EMPTY_RULE,
  FREQUENCIES,
  LIST_PARTS,
  nthOf,
  SKIPS,
  WEEKDAY_CODES,
  type ListPart,
  type Rule,
} from "./rule.js";

/** A rule with every value of every part has under 13,000 characters. */
const MAX_RULE_LENGTH = 32_768;

export const RULE_PARTS = ["freq", "interval", "count", "until", ...LIST_PARTS, "wkst", "skip"] as const;
export type RulePart = (typeof RULE_PARTS)[number];
const PART_NAMES = /* @__PURE__ */ RULE_PARTS.map((part) => part.toUpperCase());

/** The least and greatest values. In a part that takes negative values, they count from the end and 0 is not allowed. */
const RANGES: Readonly<Record<Exclude<ListPart, "byDay"> | "interval" | "count", readonly [number, number]>> = {
  interval: [1, 2_147_483_647],
  count: [1, 9_007_199_254_740_991],
  byMonth: [1, 12],
  byWeekNo: [-53, 53],
  byYearDay: [-366, 366],
  byMonthDay: [-31, 31],
  byHour: [0, 23],
  byMinute: [0, 59],
  bySecond: [0, 60],
  bySetPos: [-366, 366],
};

/** Throws the error that suits the rule's source. */
export type Fail = (reason: string) => never;

/** Collects the parts of a rule, each as the text that `RRULE` would have. */
export class RuleBuilder {
  readonly #given: RulePart[] = [];
  readonly #rule = copyOf(EMPTY_RULE);

  constructor(private readonly fail: Fail) {}

  /** Sets a part from its text, or a list from the text of each item. */
  set(part: RulePart, text: string, items?: readonly string[]): void {
    if (this.#given.includes(part)) this.fail(`${part.toUpperCase()} is given twice`);
    this.#given.push(part);
    const rule = this.#rule;
    if (part === "freq") {
      rule.freq = this.#word(part, FREQUENCIES, text);
    } else if (part === "skip") {
      rule.skip = this.#word(part, SKIPS, text);
    } else if (part === "interval" || part === "count") {
      rule[part] = this.#number(part, text);
    } else if (part === "until") {
      rule.until = Object.freeze(parseTime(text) ?? this.#refuse(part, TIME_FORMS, text));
    } else if (part === "wkst") {
      rule.wkst = readWeekday(text) || this.#refuse(part, `one of ${WEEKDAY_CODES.join(", ")}`, text);
    } else {
      const numbers = (items ?? text.split(",")).map((item) =>
        part === "byDay" ? this.#day(item.trim()) : this.#number(part, item.trim()),
      );
      rule[part] = Object.freeze(sortedWithoutRepeats(numbers));
    }
  }

  build(): Rule {
    const { freq, byDay, byYearDay, skip } = this.#rule;
    if (!this.#given.includes("freq")) this.fail("the rule needs a FREQ, such as FREQ=DAILY");
    if (freq !== "monthly" && freq !== "yearly" && byDay.some((code) => nthOf(code) !== 0)) {
      this.fail("BYDAY may have a number, as in 1MO, only with FREQ=MONTHLY or FREQ=YEARLY");
    }
    if (skip !== "omit" && byYearDay.some((day) => Math.abs(day) === 366)) {
      this.fail("SKIP moves only days of the month. For the last or first day of every year, use BYYEARDAY=-1 or 1");
    }
    return Object.freeze(this.#rule);
  }

  #refuse(part: RulePart, allowed: string, text: string): never {
    return this.fail(`${part.toUpperCase()} must be ${allowed}, not ${describe(text)}`);
  }

  #word<T extends string>(part: RulePart, words: readonly T[], text: string): T {
    const lowerCase = text.toLowerCase();
    return (
      words.find((word) => word === lowerCase) ?? this.#refuse(part, `one of ${words.join(", ").toUpperCase()}`, text)
    );
  }

  #number(part: keyof typeof RANGES, text: string): number {
    const [least, most] = RANGES[part];
    const number = /^[-+]?\d+$/.test(text) ? Number(text) + 0 : NaN;
    if (number >= least && number <= most && (number !== 0 || least === 0)) return number;
    const range = least < 0 ? `1 to ${most} or from -1 to ${least}` : `${least} to ${most}`;
    return this.#refuse(part, `a whole number from ${range}`, text);
  }

  #day(text: string): number {
    const [prefix, weekday] = [text.slice(0, -2), readWeekday(text.slice(-2))];
    if (weekday && prefix === "") return dayCode(0, weekday);
    if (weekday && /^[-+]?(?:0?[1-9]|[1-4]\d|5[0-3])$/.test(prefix)) return dayCode(+prefix, weekday);
    const allowed = `one of ${WEEKDAY_CODES.join(", ")}, alone or after a number from 1 to 53 or from -1 to -53`;
    return this.#refuse("byDay", allowed, text);
  }
}

/** Monday is 1, and text that is no weekday gives 0. */
function readWeekday(text: string): number {
  return (WEEKDAY_CODES as readonly string[]).indexOf(text.toUpperCase()) + 1;
}

/** Reads the value of an `RRULE` line, in any letter case. */
export function parseRule(text: string, fail: Fail): Rule {
  if (text.length > MAX_RULE_LENGTH) fail(`the rule is longer than ${MAX_RULE_LENGTH} characters`);
  const builder = new RuleBuilder(fail);
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = text.indexOf(";", start);
    if (end < 0) end = text.length;
    const item = text.slice(start, end);
    if (item.trim() === "") continue;
    const equals = item.indexOf("=");
    if (equals < 0) fail(`expected a part such as FREQ=DAILY, not ${describe(item)}`);
    const name = item.slice(0, equals).trim().toUpperCase();
    const value = item.slice(equals + 1).trim();
    const part = RULE_PARTS[PART_NAMES.indexOf(name)] as RulePart | undefined;
    if (part) {
      builder.set(part, value);
    } else if (name !== "RSCALE") {
      fail(`the part ${describe(name)} is unknown. A rule may have ${PART_NAMES.join(", ")}, RSCALE`);
    } else if (value.toUpperCase() !== "GREGORIAN") {
      fail(`RSCALE must be GREGORIAN, not ${describe(value)}. Other calendars are not supported`);
    }
  }
  return builder.build();
}
