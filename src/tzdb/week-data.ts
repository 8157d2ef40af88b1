// How each place counts its weeks, from CLDR. Intl has this on some hosts only, and differs between them.

import { WEEK_RULES } from "./data/week-rules.js";
import { rowsOf } from "./tables.js";

let rules: { readonly firstDay: number; readonly minDays: number; readonly keys: RegExp }[] | undefined;

/**
 * The first day of the week (Monday is 1), and the days that the first week of a year needs.
 * The language is in lower case and the region in upper case. Without a region, the likeliest one decides.
 */
export function weekDataOf(
  language: string,
  script: string | undefined,
  region: string | undefined,
): { firstDay: number; minDays: number } {
  const all = (rules ??= rowsOf(WEEK_RULES).map(([firstDay, minDays, keys]) => ({
    firstDay: +firstDay,
    minDays: +minDays,
    keys: new RegExp(`^(?:${keys})$`),
  })));
  const find = (key: string): (typeof all)[number] | undefined => all.find(({ keys }) => keys.test(key));
  const inScript = script && find(`${language}-${script[0].toUpperCase()}${script.slice(1).toLowerCase()}`);
  const { firstDay, minDays } = (region ? find(region) : inScript || find(language)) ?? all[0];
  return { firstDay, minDays };
}
