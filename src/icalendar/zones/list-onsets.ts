// Lists a zone's changes for a `VTIMEZONE` block, through the zone's public methods.

import { describeLocal } from "../../calendar/gregorian.js";
import { remember } from "../../support/bounded-cache.js";
import { MILLIS_PER_WEEK } from "../../support/math.js";
import { isoYearAt } from "../../tzdb/zone-rules.js";
import { CachedDateTimeZone } from "../../zone/cached-date-time-zone.js";
import { FixedDateTimeZone, type DateTimeZone } from "../../zone/date-time-zone.js";
import { OFFSET_AT } from "../../zone/members.js";
import { firstInstantFrom } from "../../zone/resolver.js";
import { rulesOf, ZoneInfoDateTimeZone } from "../../zone/zone-info-date-time-zone.js";
import { LAST_YEAR, startOfSecond, startOfYear } from "../times.js";
import { MAX_CHANGES_PER_YEAR, MAX_OBSERVANCES } from "./limits.js";
import { haveSameResult, instantOf, isSameObservance, type Observance, type Onset } from "./onsets.js";

/** Any 40 years have every kind of calendar, even around 2100. One more is for a change that crosses New Year. */
export const SAMPLE_YEARS = 41;

/** The year from which a zone is known to repeat every year, or `undefined` for a user's own class. */
export function settledYearOf(zone: DateTimeZone): number | undefined {
  const inner = zone instanceof CachedDateTimeZone ? zone.getUncachedZone() : zone;
  if (inner.constructor === FixedDateTimeZone) return 0;
  if (!(inner instanceof ZoneInfoDateTimeZone)) return undefined;
  const { times, tail } = rulesOf(inner);
  if (tail.some(({ years = 1 }) => years > 1)) return LAST_YEAR;
  return times.length === 0 ? 0 : Math.min(isoYearAt(times[times.length - 1]) + 2, LAST_YEAR);
}

/** Whoever asked for a list of changes. */
interface Listener {
  /** Throws the error for a zone that a block cannot describe. */
  fail(reason: string): never;
  onChange?(): void;
}

/** A zone's changes from the start of a year, in UTC and on its clocks, as far as they have been asked for. */
export class OnsetList {
  /** The first one changes nothing, and only sets the clocks. Onsets that change them alike share an observance. */
  readonly onsets: Onset[];
  readonly #observancesByName = new Map<string | null, Observance[]>();
  observanceCount = 0;
  /** The instant of the last transition that was seen. */
  #cursor: number;
  #yearEnd = -Infinity;
  #changesInYear = 0;

  constructor(
    readonly zone: DateTimeZone,
    readonly fromYear: number,
    readonly listener: Listener,
  ) {
    this.#cursor = startOfSecond(Math.min(startOfYear(fromYear), firstInstantFrom(zone, startOfYear(fromYear))));
    const offset = zone[OFFSET_AT](this.#cursor);
    this.onsets = [{ local: this.#cursor + offset, observance: this.#observanceAt(this.#cursor, offset) }];
  }

  /** Adds the changes up to the end of a year on the zone's clocks, but stops once the list has more than `most`. */
  extendTo(lastYear: number, most: number = Infinity): void {
    const { zone, onsets } = this;
    const end = startOfYear(lastYear + 1);
    while (onsets.length <= most) {
      const state = onsets[onsets.length - 1].observance;
      const next = zone.nextTransition(this.#cursor);
      if (!(next > this.#cursor && next + state.offsetTo < end)) return;
      this.#count((this.#cursor = next));
      this.#requireOffset(next - 1, state);
      const observance = this.#observanceAt(next, state.offsetTo);
      // iCalendar does not show a change of the standard offset alone.
      if (!haveSameResult(observance, state)) onsets.push({ local: next + state.offsetTo, observance });
    }
  }

  /** A user's class may change its offset where `nextTransition` says nothing. This asks it once a week, for 200 years. */
  requireNoOtherChanges(): void {
    const { onsets } = this;
    const from = instantOf(onsets[0]);
    const end = Math.min(startOfYear(Math.max(isoYearAt(from), 2000) + 200), startOfYear(LAST_YEAR));
    for (let millis = from, i = 0; millis < end; millis += MILLIS_PER_WEEK) {
      while (i + 1 < onsets.length && instantOf(onsets[i + 1]) <= millis) i++;
      this.#requireOffset(millis, onsets[i].observance);
    }
  }

  #requireOffset(millis: number, { offsetTo }: Observance): void {
    if (this.zone[OFFSET_AT](millis) === offsetTo) return;
    this.listener.fail(`its offset changes before ${describeLocal(millis)}Z, and nextTransition does not say when`);
  }

  #count(millis: number): void {
    this.listener.onChange?.();
    if (millis >= this.#yearEnd) {
      this.#yearEnd = startOfYear(isoYearAt(millis) + 1);
      this.#changesInYear = 0;
    }
    if (++this.#changesInYear > MAX_CHANGES_PER_YEAR) {
      this.listener.fail(`it has more than ${MAX_CHANGES_PER_YEAR} changes in the year ${isoYearAt(millis)}`);
    }
  }

  /** The change from an offset into the state that the clocks have at an instant. */
  #observanceAt(millis: number, offsetFrom: number): Observance {
    const { isDst: isDaylight, offset: offsetTo, nameKey: name } = this.zone.getPhase(millis);
    if (millis % 1000 !== 0 || offsetTo % 1000 !== 0) {
      this.listener.fail(`its offset or its change at ${describeLocal(millis)}Z has a fraction of a second`);
    }
    const observance = { isDaylight, offsetFrom, offsetTo, name };
    const namesakes = remember(this.#observancesByName, name, (): Observance[] => []);
    for (const known of namesakes) if (isSameObservance(known, observance)) return known;
    if (++this.observanceCount > MAX_OBSERVANCES) {
      this.listener.fail(`it changes its clocks in more than ${MAX_OBSERVANCES} different ways`);
    }
    namesakes.push(observance);
    return observance;
  }
}
