// RFC 7529's SKIP: what becomes of a day of the month that a month lacks, such as 31 April.

import type { Days } from "./allowed-days.js";
import type { Rule } from "./rule.js";

/** Every month has this many days. */
export const SHORTEST_MONTH = 28;

/** Whether SKIP may move a day. Below a monthly frequency BYMONTHDAY only leaves days out, so it names none to move. */
export function movesDays({ skip, freq, byMonthDay }: Rule): boolean {
  return (
    skip !== "omit" &&
    (freq === "monthly" || freq === "yearly") &&
    byMonthDay.some((day) => Math.abs(day) > SHORTEST_MONTH)
  );
}

/** The day that an item of BYMONTHDAY gives in a month. It may be the day before that month, or the day after it. */
export function movedDay(monthDay: number, { firstDay, length }: Days, skip: Rule["skip"]): number {
  const index = monthDay > 0 ? monthDay - 1 : length + monthDay;
  const back = skip === "backward" ? 1 : 0;
  return firstDay + (index >= length ? length - back : index < 0 ? -back : index);
}
