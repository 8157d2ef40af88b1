// The occurrences of an event that repeats, with those that other events move, replace or cancel.

import type { WorkMeter } from "../../icalendar/rule/work-meter.js";
import { startOfDay, type CalendarDuration } from "../../icalendar/times.js";
import { OFFSET_LIMIT } from "../../support/instants.js";
import { countUpTo } from "../../support/math.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { NO_DATES, resolve, type Definition } from "../recurrence/definition.js";
import { asEvent } from "../recurrence/event.js";
import { listedDefinition, withTimeOfStart, type EventSeries } from "../recurrence/read-event.js";
import { Series } from "../recurrence/series.js";
import { startOf, wallClockOf, type CalendarEvent, type RecurrenceID, type Start } from "./event.js";
import { lengthOf, roughMillis } from "./length.js";
import type { Query } from "./query.js";
import { keepNewest } from "./revisions.js";

/** What it costs to place one occurrence, in the steps of a `WorkMeter`. */
const STEPS_PER_OCCURRENCE = 10;

/** The occurrences from `from` on take their text and length from an event, and move by `shift` on the wall clock. */
interface Stretch {
  readonly from: number;
  readonly event: CalendarEvent;
  readonly length: CalendarDuration;
  readonly shift: number;
  /** Where they then start. Dates have no zone. */
  readonly zone: DateTimeZone | undefined;
}

/** Occurrences are named by their original start: an instant, or in a series of dates a midnight in UTC. */
export class ChangedSeries {
  /** The zone of the series. A series of dates has none. */
  readonly #zone: DateTimeZone | undefined;
  /** One for each rule. */
  readonly #series: readonly Series[];
  /** The main event's stretch, and then one for each `RANGE=THISANDFUTURE`, in order. */
  readonly #stretches: Stretch[];
  readonly #replaced = new Map<number, CalendarEvent>();
  /** The occurrences that `RDATE` gives a length of their own. */
  readonly #periods = new Map<number, CalendarDuration>();

  constructor(
    private readonly main: CalendarEvent,
    changes: readonly CalendarEvent[],
    private readonly floatingZone: DateTimeZone,
    meter: WorkMeter,
  ) {
    const { start, end } = main;
    const series: EventSeries = main.series ?? { start, rules: [], added: [], excluded: [] };
    const listed = listedDefinition(series, floatingZone);
    const zone = (this.#zone = listed.isDates ? undefined : listed.zone);
    const withRules = series.rules.map((rule) => asEvent({ ...listed, rule }, meter));
    this.#series = (withRules.length > 0 ? withRules : [listed]).map((definition) => new Series(definition, meter));
    for (const added of series.added) {
      const time = withTimeOfStart(added, start);
      if (added.end) this.#periods.set(startOf(time, listed.zone).millis, lengthOf(time, added.end, listed.zone));
    }

    for (const event of changes) keepNewest(this.#replaced, this.#originalStart(event.replaces!), event);
    this.#stretches = [{ from: -Infinity, event: main, length: lengthOf(start, end, floatingZone), shift: 0, zone }];
    this.#replaced.forEach((event, millis) => {
      if (event.replaces!.movesLaterOnes) this.#stretches.push(this.#stretchFrom(millis, event));
    });
    this.#stretches.sort((a, b) => a.from - b.from);
    this.#dropExcluded(listed);
  }

  #originalStart({ time, date }: RecurrenceID): number {
    return this.#zone ? startOf(withTimeOfStart(time, this.main.start), this.#zone).millis : date.millis;
  }

  #stretchFrom(millis: number, event: CalendarEvent): Stretch {
    const start = startOf(event.start, this.floatingZone);
    // The series keeps its own clock, even if the event that moves it is written in UTC.
    const zone = start.zone && (this.#zone ?? start.zone);
    const before = wallClockOf({ millis, zone: this.#zone });
    const shift = wallClockOf({ millis: start.millis, zone }) - (zone ? before : startOfDay(before));
    return { from: millis, event, length: lengthOf(event.start, event.end, this.floatingZone), shift, zone };
  }

  /** An `EXDATE` removes its occurrence even if that was moved, or is a period. */
  #dropExcluded(listed: Definition): void {
    if (this.#replaced.size + this.#periods.size === 0) return;
    const utc = Array.from(this.#replaced.keys()).concat(Array.from(this.#periods.keys()));
    const remaining = new Series({ ...listed, included: { ...NO_DATES, utc } });
    for (const millis of utc) {
      if (remaining.nearest(millis, millis, 1) !== undefined) continue;
      this.#replaced.delete(millis);
      this.#periods.delete(millis);
    }
  }

  offerTo(query: Query): void {
    const stretches = this.#stretches;
    stretches.forEach((stretch, i) => this.#offerStretch(query, stretch, stretches[i + 1]?.from ?? Infinity));
    const starts = stretches.map(({ from }) => from);
    this.#periods.forEach((length, millis) => {
      if (!this.#replaced.has(millis)) this.#offer(query, stretches[countUpTo(starts, millis) - 1], millis, length);
    });
    this.#replaced.forEach((event, millis) => offerEvent(query, event, { millis, zone: this.#zone }));
  }

  #offerStretch(query: Query, stretch: Stretch, end: number): void {
    const { length, shift, zone } = stretch;
    if (stretch.event.isCancelled) return;
    // Dates, days on the calendar and moves on the wall clock are only known to within a change of offset.
    const margin = zone && zone === this.#zone && length.days === 0 && shift === 0 ? 0 : 2 * OFFSET_LIMIT;
    const first = Math.max(stretch.from, query.start - roughMillis(length) - shift - margin);
    const last = Math.min(end, query.end - shift + margin) - 1;
    // Two rules may give the same time.
    const seen = this.#series.length > 1 ? new Set<number>() : undefined;
    for (const series of this.#series) {
      for (let from = first; from <= last;) {
        const batch = series.nextFew(from, last, 256);
        query.meter.spend(STEPS_PER_OCCURRENCE * (batch.length + 1));
        if (batch.length === 0) break;
        for (const millis of batch) {
          if (this.#replaced.has(millis) || this.#periods.has(millis) || seen?.has(millis)) continue;
          seen?.add(millis);
          this.#offer(query, stretch, millis, length);
        }
        from = batch[batch.length - 1] + 1;
      }
    }
  }

  #offer(query: Query, { event, shift, zone }: Stretch, millis: number, length: CalendarDuration): void {
    if (event.isCancelled) return;
    const original = { millis, zone: this.#zone };
    if (shift === 0 && zone === this.#zone) return query.offer(event, original, length);
    const local = wallClockOf(original) + shift;
    query.offer(event, { millis: zone ? resolve(zone, local) : startOfDay(local), zone }, length, original);
  }
}

/** Offers the one occurrence that an event's own start and end give. */
export function offerEvent(query: Query, event: CalendarEvent, original?: Start): void {
  if (event.isCancelled) return;
  query.offer(event, startOf(event.start, query.zone), lengthOf(event.start, event.end, query.zone), original);
}
