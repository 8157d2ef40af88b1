import { yearOf } from "../../calendar/calendar.js";
import { shownYear, weekOf, weekyearOf } from "../../calendar/dates.js";
import { KIND, missingField, type FieldState } from "../../chrono/field-state.js";
import { readLocalValue, type PartialLike } from "../../chrono/local-fields.js";
import { BoundedCache } from "../../support/bounded-cache.js";
import { hasMethods, requireBetween, requireText } from "../../support/checks.js";
import { WEEKDAY_NAMES } from "../../support/english.js";
import type { InstantLike } from "../../support/instants.js";
import { toLocale } from "../../support/locales.js";
import { epochDayOf } from "../../support/math.js";
import { WEEK_RULE_MARK } from "../../support/other-copies.js";
import { Value } from "../../support/value.js";
import { readLocaleTag } from "../../tzdb/locale-table.js";
import { weekDataOf } from "../../tzdb/week-data.js";
import { toDateTime } from "../instants/date-time.js";

const WEEKDAY_KEYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

function readDay(date: unknown): FieldState {
  const value = readLocalValue(date) ?? toDateTime(date);
  if (value[KIND].hasDate) return value;
  throw missingField(value, "date");
}

function readRule(tag: string): WeekRule {
  const { language, script, region, keyword } = readLocaleTag(tag);
  const { firstDay, minDays } =
    keyword("ca") === "iso8601" ? { firstDay: 1, minDays: 4 } : weekDataOf(language, script, region);
  return WeekRule.of(WEEKDAY_KEYS.indexOf(keyword("fw") ?? "") + 1 || firstDay, minDays);
}

const rulesByLocale = /* @__PURE__ */ new BoundedCache<string, WeekRule>(64);

/**
 * A rule for numbering weeks: the day on which a week starts, and how many days of week 1 must be in the new year.
 * @example
 * ```ts
 * const date = new LocalDate(2024, 12, 29);
 * [WeekRule.forLocale("en-US").getWeek(date), WeekRule.forLocale("de-DE").getWeek(date)]; // => 1,52
 * ```
 * @category Fields
 */
export class WeekRule extends Value {
  /** @internal */
  declare readonly firstDayOfWeek: number;
  /** @internal */
  declare readonly minDaysInFirstWeek: number;

  private constructor(firstDayOfWeek: number, minDaysInFirstWeek: number) {
    super();
    this.firstDayOfWeek = requireBetween(firstDayOfWeek, "firstDayOfWeek", 1, 7);
    this.minDaysInFirstWeek = requireBetween(minDaysInFirstWeek, "minDaysInFirstWeek", 1, 7);
    Object.freeze(this);
  }

  /**
   * Creates a rule from the first day of the week (Monday is 1) and the minimum number of days that week 1 must have in
   * the new year. The ISO rule is `WeekRule.of(1, 4)`.
   */
  static of(firstDayOfWeek: number, minDaysInFirstWeek: number): WeekRule {
    return new WeekRule(firstDayOfWeek, minDaysInFirstWeek);
  }

  /**
   * The rule for the region of a BCP 47 locale, from the CLDR data in this package. It supports the locale extensions
   * `-u-fw-` (first day of the week) and `-u-rg-` (region).
   */
  static forLocale(locale: string): WeekRule {
    const tag = requireText(locale, "locale");
    return rulesByLocale.get(tag) ?? rulesByLocale.keep(tag, readRule(toLocale(tag)));
  }

  /** The weekday on which weeks start. Monday is 1. */
  getFirstDayOfWeek(): number {
    return this.firstDayOfWeek;
  }

  /** The minimum number of days that week 1 must have in the new year. */
  getMinimumDaysInFirstWeek(): number {
    return this.minDaysInFirstWeek;
  }

  /** The week number of a date, from 1, within its week-year. It uses the date's own zone and calendar. */
  getWeek(date: InstantLike | PartialLike): number {
    const { calendar, millis, offsetMillis, DATE } = readDay(date);
    return weekOf(calendar, epochDayOf(millis + offsetMillis), yearOf(DATE), this);
  }

  /** The year that a date's week belongs to. */
  getWeekyear(date: InstantLike | PartialLike): number {
    const { calendar, millis, offsetMillis } = readDay(date);
    return shownYear(calendar, weekyearOf(calendar, epochDayOf(millis + offsetMillis), this));
  }

  /** Whether another rule numbers weeks in the same way. */
  equals(other: unknown): boolean {
    return hasMethods(other, WEEK_RULE_MARK) && String(other) === this.toString();
  }

  /** Text such as `WeekRule[Sunday,1]`. */
  toString(): string {
    return `WeekRule[${WEEKDAY_NAMES[this.firstDayOfWeek - 1]},${this.minDaysInFirstWeek}]`;
  }
}
