// Finds the yearly rule behind a list of changes. Programs write one rule in many forms ("the last Sunday", "a Sunday
// from the 25th to the 31st", two rules either side of a month's end), and looking at the dates covers them all.

import { dayOfWeek } from "../../calendar/calendar.js";
import { gregorianEpochDay } from "../../calendar/gregorian.js";
import { epochDayOf } from "../../support/math.js";
import { midnightIn, type YearlyDay } from "../../tzdb/zone-rules.js";
import { startOfDay, startOfYear } from "../times.js";
import { isSameObservance, type Observance, type Onset } from "./onsets.js";

/** A change that happens once a year. Its `day` counts from 1 January or from 1 March, and runs on past the month. */
export interface YearlyOnset extends YearlyDay {
  /** From local midnight. */
  readonly timeMillis: number;
  readonly observance: Observance;
}

/** The onset with a number. Number 0 is the first of the year 0. */
export function onsetNumbered(yearly: readonly YearlyOnset[], number: number): Onset {
  const year = Math.floor(number / yearly.length);
  const change = yearly[number - year * yearly.length];
  return { local: midnightIn(year, change) + change.timeMillis, observance: change.observance };
}

export function isSameOnset(a: Onset, b: Onset): boolean {
  return a.local === b.local && isSameObservance(a.observance, b.observance);
}

/**
 * The yearly changes that give exactly these onsets, or `undefined` if there are none. The onsets must be all those
 * from `firstYear` to `lastYear`, in order. Those years must include all 14 kinds: common and leap years that start
 * on each weekday.
 */
export function findYearlyOnsets(
  onsets: readonly Onset[],
  firstYear: number,
  lastYear: number,
): YearlyOnset[] | undefined {
  if (onsets.length === 0) return [];
  const perYear = Math.round(onsets.length / (lastYear - firstYear + 1));
  if (perYear === 0) return undefined;

  const yearly: YearlyOnset[] = [];
  for (let i = 0; i < perYear; i++) {
    const days: number[] = [];
    for (let j = i; j < onsets.length; j += perYear) days.push(epochDayOf(onsets[j].local));
    const day = findYearlyDay(days, firstYear, 3) ?? findYearlyDay(days, firstYear, 1);
    if (!day) return undefined;
    const { local, observance } = onsets[i];
    yearly.push({ ...day, timeMillis: local - startOfDay(local), observance });
  }

  const predicted = (index: number): Onset => onsetNumbered(yearly, firstYear * perYear + index);
  const isComplete =
    predicted(-1).local < startOfYear(firstYear) && predicted(onsets.length).local >= startOfYear(lastYear + 1);
  return isComplete && onsets.every((onset, i) => isSameOnset(onset, predicted(i))) ? yearly : undefined;
}

/** One day of each year is either a fixed date, or a weekday that moves within seven dates. */
function findYearlyDay(days: readonly number[], firstYear: number, month: number): YearlyDay | undefined {
  const dates = days.map((day, i) => day - gregorianEpochDay(firstYear + i, month, 1) + 1);
  const [earliest, latest] = [Math.min(...dates), Math.max(...dates)];
  if (latest === earliest) return { month, day: earliest, weekday: 0 };
  return latest - earliest === 6 ? { month, day: earliest, weekday: dayOfWeek(days[0]) } : undefined;
}
