// How each place counts its weeks, from CLDR. Intl has this on some hosts only, and differs between them.

import { WEEK_RULES } from "./data/week-rules.js";
import { readLocaleTable, rowFor, type LocaleRow } from "./locale-table.js";

let rules: LocaleRow[] | undefined;

/**
 * The first day of the week (Monday is 1), and the days that the first week of a year needs.
 * The language is in lower case and the region in upper case. Without a region, the likeliest one decides.
 */
export function weekDataOf(
  language: string,
  script: string | undefined,
  region: string | undefined,
): { firstDay: number; minDays: number } {
  const [firstDay, minDays] = rowFor((rules ??= readLocaleTable(WEEK_RULES)), { language, script, region });
  return { firstDay, minDays };
}
