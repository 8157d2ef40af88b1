// All the events of a calendar, ready to be searched.

import type { WorkMeter } from "../../icalendar/rule/work-meter.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { OFFSET_LIMIT } from "../../support/instants.js";
import { UTC, type DateTimeZone } from "../../zone/date-time-zone.js";
import { ChangedSeries } from "./changed-series.js";
import { startOf, type CalendarEvent } from "./event.js";
import { lengthOf, roughMillis } from "./length.js";
import { Query, type Match } from "./query.js";
import { forEachFamily, keepNewest } from "./revisions.js";

// The limits of one query. They grow with the text, so that a short text is always cheap and a large calendar still
// fits. Ten meetings a day for ten years are 36,500 occurrences, and take about half a million steps.
const BASE_OCCURRENCES = 50_000;
const CHARACTERS_PER_OCCURRENCE = 200;
const BASE_STEPS = 1_500_000;
const CHARACTERS_PER_STEP = 3;

/** An event with its changes. Whatever zone a query has, their occurrences lie between `earliest` and `latest`. */
interface Entry {
  readonly main: CalendarEvent;
  readonly changes: readonly CalendarEvent[];
  readonly earliest: number;
  readonly latest: number;
  /** What the last query worked out, for an event that repeats. */
  series: ChangedSeries | undefined;
}

/** When the first occurrence ends, to within a few offsets. */
function roughEndOf({ start, end }: CalendarEvent): number {
  return "form" in end ? Math.max(start.millis, end.millis) : start.millis + roughMillis(end);
}

/** More than any zone, change of the clocks or rounding to whole days can move a time. */
const MARGIN = 5 * OFFSET_LIMIT;

/** Most events of a real calendar are over, so a query should pass them without working out their rules. */
function entryOf(main: CalendarEvent, changes: readonly CalendarEvent[]): Entry {
  let earliest = main.start.millis;
  let latest = roughEndOf(main);
  const { series } = main;
  if (series) {
    const lastStart = series.rules.reduce((last, { until }) => Math.max(last, until?.millis ?? Infinity), earliest);
    latest += lastStart - earliest;
    if (series.added.length > 0) [earliest, latest] = [-Infinity, Infinity];
  }
  for (let i = 0; i < changes.length; i++) {
    const movesOthers = changes[i].replaces!.movesLaterOnes;
    earliest = movesOthers ? -Infinity : Math.min(earliest, changes[i].start.millis);
    latest = movesOthers ? Infinity : Math.max(latest, roughEndOf(changes[i]));
  }
  return { main, changes, earliest: earliest - MARGIN, latest: latest + MARGIN, series: undefined };
}

export class Timeline implements WorkMeter {
  readonly #entries: Entry[] = [];
  readonly #maxOccurrences: number;
  readonly #maxSteps: number;
  #stepsOfQuery = 0;
  /** The steps since the series were last dropped. A step may keep some memory. */
  #stepsKept = 0;

  constructor(events: readonly CalendarEvent[], textLength: number) {
    this.#maxOccurrences = BASE_OCCURRENCES + Math.floor(textLength / CHARACTERS_PER_OCCURRENCE);
    this.#maxSteps = BASE_STEPS + Math.floor(textLength / CHARACTERS_PER_STEP);
    forEachFamily(events, (main, changes) => {
      if (main) return void this.#entries.push(entryOf(main, changes));
      // An invitation to one meeting of a series comes without the series.
      const newest = new Map<number, CalendarEvent>();
      for (const event of changes) keepNewest(newest, startOf(event.replaces!.time, UTC).millis, event);
      newest.forEach((event) => this.#entries.push(entryOf(event, [])));
    });
  }

  /** Deep copies and the proxies of frameworks leave an object with a tag as it is. */
  get [Symbol.toStringTag](): string {
    return "Timeline";
  }

  /** The occurrences between two instants, by start and then by end. `zone` is that of dates and floating times. */
  search(start: number, end: number, zone: DateTimeZone): Match[] {
    if (this.#stepsKept > this.#maxSteps / 2) {
      for (const entry of this.#entries) entry.series = undefined;
      this.#stepsKept = 0;
    }
    this.#stepsOfQuery = 0;
    const query = new Query(start, end, zone, this, this.#maxOccurrences);
    for (const entry of this.#entries.filter(({ earliest, latest }) => earliest < end && latest > start)) {
      const { main, changes } = entry;
      if (main.series || changes.length > 0) {
        if (!entry.series?.suits(zone)) entry.series = new ChangedSeries(main, changes, zone, this);
        entry.series.offerTo(query);
      } else {
        const original = main.replaces && startOf(main.replaces.time, main.start.zone ?? zone);
        query.offer(main, startOf(main.start, zone), lengthOf(main.start, main.end, zone), original);
      }
    }
    return query.matches.sort((a, b) => a.startMillis - b.startMillis || a.endMillis - b.endMillis);
  }

  spend(steps: number): void {
    this.#stepsKept += steps;
    if ((this.#stepsOfQuery += steps) <= this.#maxSteps) return;
    throw new IllegalArgumentError(
      `The calendar's rules take more than ${this.#maxSteps} steps to work out for this interval. Ask about a shorter interval, or one nearer to the start of the rules that have a COUNT.`,
    );
  }
}
