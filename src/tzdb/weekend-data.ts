// The weekend of each region, from CLDR. Only some hosts have this in Intl, and their data differs.

import { floorMod } from "../support/math.js";
import { WEEKENDS } from "./data/weekends.js";
import { readLocaleTable, rowFor, type LocaleRow, type Place } from "./locale-table.js";

let weekends: LocaleRow[] | undefined;

/** The days of a place's weekend. Monday is 1. */
export function weekendOf(place: Place): number[] {
  const [first, last] = rowFor((weekends ??= readLocaleTable(WEEKENDS)), place);
  return Array.from({ length: floorMod(last - first, 7) + 1 }, (_, i) => ((first - 1 + i) % 7) + 1);
}
