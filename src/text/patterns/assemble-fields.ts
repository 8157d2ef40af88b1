// Builds a local time from parsed fields. The fields may come in any order, and may be missing or repeated.

import type { Calendar } from "../../calendar/calendar.js";
import { quarterOf } from "../../calendar/dates.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import { setInLocalOrRefusal } from "../../chrono/field-access.js";
import {
  CENTURY_OF_ERA,
  CLOCKHOUR_OF_HALFDAY,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_YEAR,
  ERA,
  HALFDAY_OF_DAY,
  MONTH_OF_YEAR,
  WEEK_OF_WEEKYEAR,
  YEAR,
  type FieldRule,
} from "../../chrono/field-rules.js";
import { localStart } from "../../chrono/rounding.js";
import { averageMillis, DAYS, ERAS, isTimeOfDay, MONTHS, WEEKYEARS, YEARS, type Unit } from "../../chrono/units.js";
import { parseRefusal } from "../../support/checks.js";
import { epochDayOf, MILLIS_PER_DAY } from "../../support/math.js";
import type { Refusal } from "../../support/refusal.js";
import type { ParsedField } from "./parse-state.js";

/** Only patterns have this field. */
export const QUARTER_OF_YEAR: FieldRule = {
  name: "quarterOfYear",
  unit: MONTHS,
  range: YEARS,
  get: (calendar, local) => quarterOf(calendar, calendar.toDate(epochDayOf(local))),
  set: (calendar, local, quarter) =>
    QUARTER_OF_YEAR.get(calendar, local) === quarter ? local : MONTH_OF_YEAR.set(calendar, local, quarter * 3 - 2),
  bounds: () => [1, 4],
};

/** Sorts by largest range, then by largest unit. A missing range and the era count as the largest. */
function sortFields(calendar: Calendar, fields: readonly ParsedField[]): ParsedField[] {
  const size = (unit: Unit | null): number =>
    unit && unit !== ERAS ? averageMillis(calendar, unit) : Number.MAX_VALUE;
  return [...fields].sort((a, b) => size(b.rule.range) - size(a.rule.range) || size(b.rule.unit) - size(a.rule.unit));
}

/** If no field gives AM or PM, 12 o'clock means noon. */
function withNoon(fields: readonly ParsedField[]): readonly ParsedField[] {
  const twelve = fields.find(({ rule, value }) => rule === CLOCKHOUR_OF_HALFDAY && value === 12);
  const isNoon = twelve && !fields.some(({ rule }) => rule.range === DAYS);
  return isNoon ? [...fields, { ...twelve, rule: HALFDAY_OF_DAY, value: 1 }] : fields;
}

function isYearField({ rule }: ParsedField): boolean {
  return rule.unit.years > 0 || rule === ERA;
}

function isWeekField({ rule }: ParsedField): boolean {
  return rule.unit === WEEKYEARS || rule === WEEK_OF_WEEKYEAR || rule === DAY_OF_WEEK;
}

function startOf(calendar: Calendar, rule: FieldRule, local: number): number {
  const start = localStart(calendar, rule.unit, local, 0);
  // ISO's century 0 reaches from the year -99 to 99, but the century 00 in a text starts with the year 0.
  const isCenturyZero = rule === CENTURY_OF_ERA && calendar === ISO_CALENDAR && rule.get(calendar, start) === 0;
  return isCenturyZero ? calendar.toEpochDay(0, 1, 1) * MILLIS_PER_DAY : start;
}

/** Sets the fields in order. Unless `keepsRest` is set, each one resets all smaller fields to their minimum. */
function setAll(
  calendar: Calendar,
  start: number | Refusal,
  fields: readonly ParsedField[],
  { keepsRest } = { keepsRest: false },
): number | Refusal {
  let local = start;
  for (const { rule, value } of fields) {
    if (typeof local === "number") local = setInLocalOrRefusal(calendar, rule, local, value);
    if (typeof local === "number" && rule !== ERA && !keepsRest) local = startOf(calendar, rule, local);
  }
  return local;
}

/**
 * Builds the local time. A time without a date is on 1970-01-01, and a date without a year is in `defaultYear`. The
 * result may be out of range.
 */
export function assembleLocal(
  text: string,
  calendar: Calendar,
  parsed: readonly ParsedField[],
  defaultYear: number,
): number | Refusal {
  const fields = sortFields(calendar, withNoon(parsed));
  const has = (rule: FieldRule): boolean => fields.some((field) => field.rule === rule);
  const years = fields.filter(isYearField);
  const dates = fields.filter((field) => !isYearField(field) && !isTimeOfDay(field.rule.unit));
  const times = fields.filter(({ rule }) => isTimeOfDay(rule.unit));

  // A date is defined either by its day or by its week. Fields of the other kind are only checked against the result.
  const hasDay = has(DAY_OF_MONTH) || has(DAY_OF_YEAR);
  const isByWeek = !hasDay && (has(WEEK_OF_WEEKYEAR) || (years.some(isWeekField) && dates.every(isWeekField)));
  const defining = dates.filter((field) => (hasDay ? !isWeekField(field) : !isByWeek || isWeekField(field)));
  // Without a year, weeks and weekdays cannot be checked. Without a weekday, a week may start in the year before.
  const checked = fields.filter((field) =>
    isWeekField(field) ? years.length > 0 || !hasDay : !isByWeek || has(DAY_OF_WEEK) || isTimeOfDay(field.rule.unit),
  );
  const misfitIn = (local: number): ParsedField | undefined =>
    checked.find(({ rule, value }) => rule.get(calendar, local) !== value);

  const yearDefault = years.length === 0 && dates.length > 0 ? [{ rule: YEAR, value: defaultYear, position: 0 }] : [];
  const ownYears = years.filter((field) => isWeekField(field) === isByWeek);
  const yearFields = [...yearDefault, ...(ownYears.length > 0 ? ownYears : years)];
  const yearStart = setAll(calendar, 0, yearFields);
  if (typeof yearStart !== "number") return yearStart;
  const inYear = (yearsAhead: number): number | Refusal => {
    if (dates.length === 0) return setAll(calendar, yearStart, times);
    // In the middle of a year, the year and the week-year are the same.
    const middle = yearStart + Math.round((yearsAhead + 0.5) * calendar.averageYearMillis);
    let date = setAll(calendar, localStart(calendar, isByWeek ? WEEKYEARS : YEARS, middle, 0), defining);
    // A weekday without a day can move the date back into the previous month or year. Joda-Time then sets each field
    // again, and so does this.
    if (!hasDay && !isByWeek) date = setAll(calendar, date, [...yearFields, ...defining], { keepsRest: true });
    return setAll(calendar, date, times);
  };

  const local = inYear(0);
  const misfit = typeof local === "number" && misfitIn(local);
  if (!misfit) return local;

  // With a week and a calendar year, or a day and a week-year, the date may be in the previous or the next year.
  for (const yearsAhead of years.length > 0 ? [-1, 1] : []) {
    const candidate = inYear(yearsAhead);
    if (typeof candidate === "number" && !misfitIn(candidate)) return candidate;
  }
  return parseRefusal(text, misfit.position, `${misfit.rule.name} ${misfit.value} contradicts the other fields`);
}
