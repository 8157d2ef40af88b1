// How each region counts its weeks, from CLDR. Only some hosts have this in Intl, and their data differs.

import { WEEK_RULES } from "./data/week-rules.js";
import { readLocaleTable, rowFor, type LocaleRow } from "./locale-table.js";

let rules: LocaleRow[] | undefined;

/**
 * The first day of the week (Monday is 1), and the minimum days in the first week of a year. The language is in lower
 * case and the region in upper case. Without a region, the language's most likely region is used.
 */
export function weekDataOf(
  language: string,
  script: string | undefined,
  region: string | undefined,
): { firstDay: number; minDays: number } {
  const [firstDay, minDays] = rowFor((rules ??= readLocaleTable(WEEK_RULES)), { language, script, region });
  return { firstDay, minDays };
}
