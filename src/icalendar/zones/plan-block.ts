// Divides a zone's changes into those that a block lists by date, and those that go on as yearly rules.

import { monthOf } from "../../calendar/calendar.js";
import { gregorianDate } from "../../calendar/gregorian.js";
import { epochDayOf, floorMod } from "../../support/math.js";
import { isWritable, LAST_YEAR, startOfYear } from "../times.js";
import { MAX_LISTED_CHANGES } from "./limits.js";
import { SAMPLE_YEARS, settledYearOf, type OnsetList } from "./list-onsets.js";
import type { Onset } from "./onsets.js";
import { findYearlyOnsets, isSameOnset, onsetNumbered } from "./yearly-onsets.js";
import { yearlyRulesFor } from "./yearly-rules.js";

export interface BlockPlan {
  readonly listed: readonly Onset[];
  /** The value of each `RRULE`, with its first change. */
  readonly rules: readonly { readonly first: Onset; readonly text: string }[];
}

export function planBlock(list: OnsetList): BlockPlan {
  let plan = planWithRules(list);
  if (!plan) {
    // Changes that no yearly rule can name are listed as far as iCalendar's years go.
    list.extendTo(LAST_YEAR, MAX_LISTED_CHANGES);
    plan = { listed: list.onsets, rules: [] };
  }
  if (plan.listed.length > MAX_LISTED_CHANGES) {
    list.listener.fail(`it has more than ${MAX_LISTED_CHANGES} changes that follow no yearly rule`);
  }
  return plan;
}

function planWithRules(list: OnsetList): BlockPlan | undefined {
  const { onsets } = list;
  const settledYear = settledYearOf(list.zone);
  // Nothing is known of a user's class, so it is asked about every year that iCalendar can name.
  const firstSampleYear = Math.max(settledYear ?? LAST_YEAR + 1 - SAMPLE_YEARS, list.fromYear + 1);
  const lastSampleYear = firstSampleYear + SAMPLE_YEARS - 1;
  list.extendTo(lastSampleYear);
  if (settledYear === undefined) list.requireNoOtherChanges();

  const sampleStart = startOfYear(firstSampleYear);
  const sample = onsets.filter(({ local }) => local >= sampleStart);
  if (sample.length === 0) return { listed: onsets, rules: [] };
  const yearly = findYearlyOnsets(sample, firstSampleYear, lastSampleYear);
  const rulesOfEach = yearly?.map(yearlyRulesFor) ?? [];
  if (!yearly || rulesOfEach.includes(undefined)) return undefined;

  // Go back from the sample for as long as the yearly rules hold.
  let listedCount = onsets.length - sample.length;
  let number = firstSampleYear * yearly.length;
  while (listedCount > 1 && isSameOnset(onsets[listedCount - 1], onsetNumbered(yearly, number - 1))) {
    listedCount--;
    number--;
  }
  if (listedCount === 1 && canOpenBlock(onsetNumbered(yearly, number - 1), onsets[0])) {
    listedCount--;
    number--;
  }

  const rules = rulesOfEach.flatMap((each, i) =>
    each!.map(({ month, text }) => {
      // A change that can fall in two months comes to each of them within 40 years.
      let own = number + floorMod(i - number, yearly.length);
      while (month !== undefined && !isIn(month, onsetNumbered(yearly, own))) own += yearly.length;
      return { first: onsetNumbered(yearly, own), text };
    }),
  );
  return { listed: onsets.slice(0, listedCount), rules };
}

/** Whether a yearly change from the year before sets the clocks as the opening part would, so that it can replace it. */
function canOpenBlock({ local, observance }: Onset, opening: Onset): boolean {
  const { offsetFrom, offsetTo } = observance;
  const isInTime = isWritable(local) && local - offsetFrom + offsetTo <= opening.local;
  return (
    isInTime && isSameOnset(opening, { local: opening.local, observance: { ...observance, offsetFrom: offsetTo } })
  );
}

function isIn(month: number, { local }: Onset): boolean {
  return monthOf(gregorianDate(epochDayOf(local))) === month;
}
