// The occurrences of an event that repeats, with those that other events move, replace or cancel.

import type { Rule } from "../../icalendar/rule/rule.js";
import type { WorkMeter } from "../../icalendar/rule/work-meter.js";
import { startOfDay, type CalendarDuration } from "../../icalendar/times.js";
import { OFFSET_LIMIT } from "../../support/instants.js";
import { countUpTo } from "../../support/math.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { ruleOfEvent } from "../recurrence/event.js";
import { listedDefinition, withTimeOfStart, type EventTime } from "../recurrence/read-event.js";
import { Series } from "../recurrence/series.js";
import { resolve } from "../recurrence/wall-clock.js";
import { startOf, wallClockOf, type CalendarEvent, type RecurrenceID, type Start } from "./event.js";
import { lengthOf, roughMillis } from "./length.js";
import type { Query } from "./query.js";
import { keepNewest } from "./revisions.js";

// What it costs to place one occurrence and to search one rule, in the steps of a `WorkMeter`.
const STEPS_PER_OCCURRENCE = 10;
const STEPS_PER_SEARCH = 20;

/** The occurrences from `from` on take their text and length from an event, and move by `shift` on the wall clock. */
interface Stretch {
  readonly from: number;
  readonly event: CalendarEvent;
  readonly length: CalendarDuration;
  readonly shift: number;
  /** Where they then start. Dates have no zone. */
  readonly zone: DateTimeZone | undefined;
}

/** An event that replaces one occurrence. */
interface Replacement {
  readonly event: CalendarEvent;
  readonly start: Start;
  readonly length: CalendarDuration;
}

function isFloating({ start }: CalendarEvent): boolean {
  return start.form === "local" && !start.zone;
}

/** Occurrences are named by their original start: an instant, or in a series of dates a midnight in UTC. */
export class ChangedSeries {
  /** The zone of the series. A series of dates has none. */
  readonly #zone: DateTimeZone | undefined;
  readonly #floats: boolean;
  /** One for each rule. */
  readonly #series: readonly Series[];
  /** The main event's stretch, and then one for each `RANGE=THISANDFUTURE`, in order. */
  readonly #stretches: Stretch[];
  #replaced: Map<number, Replacement> | undefined;
  /** The occurrences that `RDATE` gives a length of their own. */
  #periods: Map<number, CalendarDuration> | undefined;

  constructor(
    private readonly main: CalendarEvent,
    changes: readonly CalendarEvent[],
    private readonly floatingZone: DateTimeZone,
    meter: WorkMeter,
  ) {
    const { start, end } = main;
    const { rules = [], added = [], excluded = [] } = main.series ?? {};
    const listed = listedDefinition({ start, rules, added: [start, ...added], excluded }, floatingZone);
    const zone = (this.#zone = listed.isDates ? undefined : listed.zone);
    this.#floats = isFloating(main) || changes.some(isFloating);
    const seriesOf = (rule: Rule): Series => new Series({ ...listed, rule: ruleOfEvent(listed, rule, meter) }, meter);
    this.#series = rules.length > 0 ? rules.map(seriesOf) : [new Series(listed, meter)];
    this.#stretches = [{ from: -Infinity, event: main, length: lengthOf(start, end, floatingZone), shift: 0, zone }];
    if (changes.length > 0) this.#addChanges(changes);
    for (const time of added) if (time.end) this.#addPeriod(withTimeOfStart(time, start), time.end, listed.zone);
  }

  /** Whether it can answer a query in a zone. */
  suits(zone: DateTimeZone): boolean {
    return !this.#floats || zone === this.floatingZone;
  }

  /** An `EXDATE` removes its occurrence even if that was moved. */
  #addChanges(changes: readonly CalendarEvent[]): void {
    const newest = new Map<number, CalendarEvent>();
    const { isCancelled, sequence } = this.main.text;
    for (const event of changes) {
      // Cancelling a series cancels the occurrences that were moved before then too.
      if (!isCancelled || event.text.sequence >= sequence)
        keepNewest(newest, this.#originalStart(event.replaces!), event);
    }
    const replaced = (this.#replaced = new Map<number, Replacement>());
    newest.forEach((event, millis) => {
      const { floatingZone } = this;
      const change = {
        event,
        start: startOf(event.start, floatingZone),
        length: lengthOf(event.start, event.end, floatingZone),
      };
      if (!this.#series[0].excludes(millis)) replaced.set(millis, change);
      if (event.replaces!.movesLaterOnes) this.#stretches.push(this.#stretchFrom(millis, change));
    });
    this.#stretches.sort((a, b) => a.from - b.from);
  }

  #addPeriod(time: EventTime, end: EventTime | CalendarDuration, zone: DateTimeZone): void {
    const { millis } = startOf(time, zone);
    if (this.#series[0].excludes(millis) || this.#replaced?.has(millis)) return;
    (this.#periods ??= new Map<number, CalendarDuration>()).set(millis, lengthOf(time, end, zone));
  }

  #originalStart({ time, date }: RecurrenceID): number {
    return this.#zone ? startOf(withTimeOfStart(time, this.main.start), this.#zone).millis : date.millis;
  }

  #stretchFrom(millis: number, { event, start, length }: Replacement): Stretch {
    // The series keeps its own clock, even if the event that moves it is written in UTC.
    const zone = start.zone && (this.#zone ?? start.zone);
    const before = wallClockOf({ millis, zone: this.#zone });
    const shift = wallClockOf({ millis: start.millis, zone }) - (zone ? before : startOfDay(before));
    return { from: millis, event, length, shift, zone };
  }

  offerTo(query: Query): void {
    const stretches = this.#stretches;
    stretches.forEach((stretch, i) => this.#offerStretch(query, stretch, stretches[i + 1]?.from ?? Infinity));
    this.#replaced?.forEach(({ event, start, length }, millis) =>
      query.offer(event, start, length, { millis, zone: this.#zone }),
    );
    if (!this.#periods) return;
    const starts = stretches.map(({ from }) => from);
    this.#periods.forEach((length, millis) =>
      this.#offer(query, stretches[countUpTo(starts, millis) - 1], millis, length),
    );
  }

  #offerStretch(query: Query, stretch: Stretch, end: number): void {
    const { length, shift, zone } = stretch;
    // Dates, days on the calendar and moves on the wall clock are only known to within a change of offset.
    const margin = zone && zone === this.#zone && length.days === 0 && shift === 0 ? 0 : 2 * OFFSET_LIMIT;
    const first = Math.max(stretch.from, query.start - roughMillis(length) - shift - margin);
    const last = Math.min(end, query.end - shift + margin) - 1;
    // Two rules may give the same time.
    const seen = this.#series.length > 1 ? new Set<number>() : undefined;
    for (const series of this.#series) {
      for (let from = first; from <= last;) {
        const batch = series.nextFew(from, last, 256);
        query.meter.spend(STEPS_PER_SEARCH + STEPS_PER_OCCURRENCE * batch.length);
        if (batch.length === 0) break;
        for (const millis of batch) {
          if (this.#replaced?.has(millis) || this.#periods?.has(millis) || seen?.has(millis)) continue;
          seen?.add(millis);
          this.#offer(query, stretch, millis, length);
        }
        from = batch[batch.length - 1] + 1;
      }
    }
  }

  #offer(query: Query, { event, shift, zone }: Stretch, millis: number, length: CalendarDuration): void {
    const original = { millis, zone: this.#zone };
    if (shift === 0 && zone === this.#zone) return query.offer(event, original, length);
    const local = wallClockOf(original) + shift;
    query.offer(event, { millis: zone ? resolve(zone, local) : startOfDay(local), zone }, length, original);
  }
}
