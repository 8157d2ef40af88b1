// Builds a local time from parsed fields, which may come in any order and leave any out.

import type { Calendar } from "../calendar/calendar.js";
import { setInLocal } from "../chrono/field-access.js";
import { DAY_OF_MONTH, DAY_OF_WEEK, DAY_OF_YEAR, ERA, YEAR } from "../chrono/field-rules.js";
import { localStart } from "../chrono/rounding.js";
import { averageMillis, CENTURIES, DAYS, ERAS, isTimeOfDay, MONTHS, WEEKS, type Unit } from "../chrono/units.js";
import { parseError } from "../support/checks.js";
import type { ParsedField } from "./parser.js";

/** Largest range first, then largest unit. No range at all, and the era, are larger than any other. */
function sortFields(calendar: Calendar, fields: readonly ParsedField[]): ParsedField[] {
  const size = (unit: Unit | null): number =>
    unit && unit !== ERAS ? averageMillis(calendar, unit) : Number.MAX_VALUE;
  return [...fields].sort((a, b) => size(b.rule.range) - size(a.rule.range) || size(b.rule.unit) - size(a.rule.unit));
}

/** A time alone is on 1970-01-01, and a date without a year is in `defaultYear`. */
export function assembleLocal(
  text: string,
  calendar: Calendar,
  parsed: readonly ParsedField[],
  defaultYear: number,
): number {
  let fields = sortFields(calendar, parsed);
  const largestUnit = fields.at(0)?.rule.unit;
  if (largestUnit === MONTHS || largestUnit === WEEKS || largestUnit === DAYS) {
    // A weekday can be checked against a date only when the year is known.
    const hasDay = fields.some(({ rule }) => rule === DAY_OF_MONTH || rule === DAY_OF_YEAR);
    fields = fields.filter(({ rule }) => !hasDay || rule !== DAY_OF_WEEK);
    fields.unshift({ rule: YEAR, value: defaultYear, position: -1 });
  }

  let local = 0;
  for (const { rule, value } of fields) {
    local = setInLocal(calendar, rule, local, value);
    if (rule !== ERA) local = localStart(calendar, rule.unit, local, 0);
  }
  // A week can begin in the year before its own, and then a century or a default year no longer shows.
  const isWeekBased = fields.some(({ rule }) => rule.unit === WEEKS || rule.name.startsWith("weekyear"));
  const misfit = fields.find(
    ({ rule, value, position }) =>
      position >= 0 && !(isWeekBased && rule.unit === CENTURIES) && rule.get(calendar, local) !== value,
  );
  if (!misfit) return local;

  // The weekday is set last, so when it is wrong it is the date that seems not to fit.
  const weekday =
    isWeekBased || isTimeOfDay(misfit.rule.unit) ? undefined : fields.find(({ rule }) => rule === DAY_OF_WEEK);
  const { rule, value, position } = weekday ?? misfit;
  throw parseError(text, position, `${rule.name} ${value} contradicts the other fields`);
}
