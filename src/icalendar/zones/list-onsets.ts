// Lists a zone's changes for the writer of `VTIMEZONE` blocks, through the zone's public methods.

import { describeLocal } from "../../calendar/gregorian.js";
import { describe } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { MILLIS_PER_WEEK } from "../../support/math.js";
import { isoYearAt } from "../../tzdb/zone-rules.js";
import { CachedDateTimeZone } from "../../zone/cached-date-time-zone.js";
import { FixedDateTimeZone, type DateTimeZone } from "../../zone/date-time-zone.js";
import { OFFSET_AT } from "../../zone/members.js";
import { rulesOf, ZoneInfoDateTimeZone } from "../../zone/zone-info-date-time-zone.js";
import { LAST_YEAR, startOfYear } from "../times.js";
import { haveSameResult, instantOf, MAX_CHANGES, type Observance, type Onset } from "./onsets.js";

/** Any 40 years have every kind of calendar, even around 2100. One more is for a change that crosses New Year. */
export const SAMPLE_YEARS = 41;

/** A stored series in a zone that has the most changes allowed must still be written, with its yearly ones. */
const MAX_LISTED_CHANGES = MAX_CHANGES + 20_000;

export function cannotWrite(zone: DateTimeZone, reason: string): IllegalArgumentError {
  return new IllegalArgumentError(`The zone ${describe(zone.getID())} cannot be written as a VTIMEZONE: ${reason}.`);
}

/** The year from which a zone is known to repeat every year, or `undefined` for a user's own class. */
export function settledYearOf(zone: DateTimeZone): number | undefined {
  const inner = zone instanceof CachedDateTimeZone ? zone.getUncachedZone() : zone;
  if (inner.constructor === FixedDateTimeZone) return 0;
  if (!(inner instanceof ZoneInfoDateTimeZone)) return undefined;
  const { times, tail } = rulesOf(inner);
  if (tail.some(({ years = 1 }) => years > 1)) return LAST_YEAR;
  return times.length === 0 ? 0 : Math.min(isoYearAt(times[times.length - 1]) + 2, LAST_YEAR);
}

/** The change into the state that the clocks have at an instant. */
export function onsetAt(zone: DateTimeZone, millis: number, offsetFrom: number): Onset {
  const { isDst, offset, nameKey } = zone.getPhase(millis);
  if (millis % 1000 !== 0 || offset % 1000 !== 0) {
    throw cannotWrite(zone, `its offset or its change at ${describeLocal(millis)}Z has a fraction of a second`);
  }
  return { local: millis + offsetFrom, observance: { isDaylight: isDst, offsetFrom, offsetTo: offset, name: nameKey } };
}

/** The changes after `first`, to the end of a year on the zone's clocks. */
export function onsetsAfter(zone: DateTimeZone, first: Onset, lastYear: number): Onset[] {
  const onsets: Onset[] = [];
  const end = startOfYear(lastYear + 1);
  let state: Observance = first.observance;
  for (let cursor = instantOf(first), count = 0; ; count++) {
    const next = zone.nextTransition(cursor);
    if (!(next > cursor && next + state.offsetTo < end)) return onsets;
    if (count > MAX_LISTED_CHANGES) throw cannotWrite(zone, `it has more than ${MAX_CHANGES} changes`);
    if (zone[OFFSET_AT](next - 1) !== state.offsetTo) throw unannouncedChange(zone, next - 1);
    const onset = onsetAt(zone, (cursor = next), state.offsetTo);
    // iCalendar does not show a change of the standard offset alone.
    if (!haveSameResult(onset.observance, state)) onsets.push(onset);
    state = onset.observance;
  }
}

/** A user's class may change its offset where `nextTransition` says nothing. This asks it once a week, for 200 years. */
export function requireNoOtherChanges(zone: DateTimeZone, onsets: readonly Onset[], from: number): void {
  const end = Math.min(startOfYear(Math.max(isoYearAt(from), 2000) + 200), startOfYear(LAST_YEAR));
  for (let millis = from, i = 0; millis < end; millis += MILLIS_PER_WEEK) {
    while (i + 1 < onsets.length && instantOf(onsets[i + 1]) <= millis) i++;
    if (zone[OFFSET_AT](millis) !== onsets[i].observance.offsetTo) throw unannouncedChange(zone, millis);
  }
}

function unannouncedChange(zone: DateTimeZone, millis: number): IllegalArgumentError {
  return cannotWrite(zone, `its offset changes before ${describeLocal(millis)}Z, and nextTransition does not say when`);
}
