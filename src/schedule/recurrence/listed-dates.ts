// Edits and reads the dates that a series adds and leaves out. Of `including` and `excluding`, the last call wins.

import { startOfDay, type CalendarTime } from "../../icalendar/times.js";
import { OFFSET_LIMIT } from "../../support/instants.js";
import { countUpTo, MILLIS_PER_DAY, sortedWithoutRepeats } from "../../support/math.js";
import { isIn } from "../../support/search.js";
import { withoutNumbers } from "../../support/sorted-lists.js";
import { MAX_DATES, NO_DATES, sizeOf, tooManyDates, withDates, type DateList, type Definition } from "./definition.js";
import { instantsOf, Series } from "./series.js";
import { localAt, offsetsBetween, SHIFT_LIMIT, wallClockTimesOf } from "./wall-clock.js";

type ListName = "included" | "excluded";

/** A copy with more occurrences in a list. They are instants, or midnights in a series of dates. */
export function withInstants(definition: Definition, list: ListName, instants: readonly number[]): Definition {
  const form = definition.isDates ? "date" : "utc";
  return withDates(
    definition,
    list,
    instants.map((millis) => ({ form, millis })),
  );
}

/** A copy that lacks some values of a list. */
export function withoutValues(definition: Definition, list: ListName, values: Partial<DateList>): Definition {
  const without = (form: keyof DateList): readonly number[] =>
    withoutNumbers(definition[list][form], values[form] ?? []);
  return {
    ...definition,
    [list]: Object.freeze({ date: without("date"), local: without("local"), utc: without("utc") }),
  };
}

function withoutInstants(definition: Definition, list: ListName, instants: readonly number[]): Definition {
  if (sizeOf(definition[list]) === 0) return definition;
  if (definition.isDates) return withoutValues(definition, list, { date: instants });
  const local = instants.flatMap((millis) => wallClockTimesOf(definition.zone, millis));
  return withoutValues(definition, list, { local, utc: instants });
}

export function including(definition: Definition, instants: readonly number[]): Definition {
  const { isDates, zone, excluded } = definition;
  // In text an EXDATE always wins, so a day that is left out must become a list of its other times.
  const days = isDates ? [] : instants.map((millis) => startOfDay(localAt(zone, millis)));
  const excludedDays = sortedWithoutRepeats(days.filter((day) => isIn(excluded.date, day)));
  const listed = withDaysAsTimes(definition, excludedDays, MAX_DATES);
  if (!listed) throw tooManyDates();
  return withInstants(withoutInstants(listed, "excluded", instants), "included", instants);
}

/** The values are days, or instants in the form `utc`. */
export function excluding(definition: Definition, values: readonly CalendarTime[]): Definition {
  const isWholeDay = ({ form }: CalendarTime): boolean => form === "date" && !definition.isDates;
  const instants = values.flatMap((value) => (isWholeDay(value) ? includedOn(definition, value.millis) : value.millis));
  return withDates(withoutInstants(definition, "included", instants), "excluded", values);
}

/** The added instants that lie on a local day. */
function includedOn({ zone, included }: Definition, day: number): number[] {
  const near = (list: readonly number[]): number[] =>
    list.slice(countUpTo(list, day - SHIFT_LIMIT), countUpTo(list, day + MILLIS_PER_DAY + SHIFT_LIMIT));
  const instants = instantsOf(zone, near(included.local), near(included.utc));
  return instants.filter((millis) => startOfDay(localAt(zone, millis)) === day);
}

/** A copy that leaves out the times on some excluded days one by one, or `undefined` if there are more than `most`. */
export function withDaysAsTimes(definition: Definition, days: readonly number[], most: number): Definition | undefined {
  if (days.length === 0) return definition;
  const { zone } = definition;
  const series = new Series({ ...definition, excluded: NO_DATES });
  const instants: number[] = [];
  for (const day of days) {
    const offsets = offsetsBetween(zone, day - OFFSET_LIMIT, day + MILLIS_PER_DAY + OFFSET_LIMIT);
    for (const millis of series.list(day - Math.max(...offsets), day + MILLIS_PER_DAY - 1 - Math.min(...offsets))) {
      if (startOfDay(localAt(zone, millis)) === day && instants.push(millis) > most) return undefined;
    }
  }
  return withInstants(withoutValues(definition, "excluded", { date: days }), "excluded", instants);
}
