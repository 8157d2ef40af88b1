// All the events of a calendar, ready to be searched.

import type { WorkMeter } from "../../icalendar/rule/work-meter.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { OFFSET_LIMIT } from "../../support/instants.js";
import { UTC, type DateTimeZone } from "../../zone/date-time-zone.js";
import { ChangedSeries, offerEvent } from "./changed-series.js";
import { startOf, type CalendarEvent } from "./event.js";
import { lengthOf, roughMillis } from "./length.js";
import { Query, type Match } from "./query.js";
import { familiesOf, keepNewest } from "./revisions.js";

// The work that the rules may take in one query. An ordinary series takes about a hundred steps, and ten more for each
// occurrence. A longer text may take more.
const BASE_STEPS = 3_000_000;
const CHARACTERS_PER_STEP = 4;

/** An event that occurs once. Whatever zone a query has, it lies between `earliest` and `latest`. */
interface Single {
  readonly event: CalendarEvent;
  readonly earliest: number;
  readonly latest: number;
}

interface Repeating {
  readonly main: CalendarEvent;
  readonly changes: readonly CalendarEvent[];
  /** Whether its times depend on the zone of the query. */
  readonly floats: boolean;
  /** What the last query worked out, and in which zone. */
  known: { readonly series: ChangedSeries; readonly zone: DateTimeZone } | undefined;
}

function isFloating({ start }: CalendarEvent): boolean {
  return start.form === "local" && !start.zone;
}

export class Timeline implements WorkMeter {
  readonly #singles: Single[] = [];
  readonly #repeating: Repeating[] = [];
  readonly #maxSteps: number;
  #stepsOfQuery = 0;
  /** The steps since the series were last dropped. A step may keep some memory. */
  #stepsKept = 0;

  constructor(events: readonly CalendarEvent[], textLength: number) {
    this.#maxSteps = BASE_STEPS + Math.floor(textLength / CHARACTERS_PER_STEP);
    for (const { main, changes } of familiesOf(events)) {
      if (!main) {
        // An invitation to one meeting of a series comes without the series.
        const newest = new Map<number, CalendarEvent>();
        for (const event of changes) keepNewest(newest, startOf(event.replaces!.time, UTC).millis, event);
        newest.forEach((event) => this.#addSingle(event));
      } else if (main.series || changes.length > 0) {
        this.#repeating.push({ main, changes, floats: isFloating(main) || changes.some(isFloating), known: undefined });
      } else {
        this.#addSingle(main);
      }
    }
  }

  /** Deep copies and the proxies of frameworks leave an object with a tag as it is. */
  get [Symbol.toStringTag](): string {
    return "Timeline";
  }

  #addSingle(event: CalendarEvent): void {
    const { start, end } = event;
    const latest =
      "form" in end && start.form !== "date" ? end.millis : start.millis + roughMillis(lengthOf(start, end, UTC));
    this.#singles.push({ event, earliest: start.millis - OFFSET_LIMIT, latest: latest + 3 * OFFSET_LIMIT });
  }

  /** The occurrences between two instants, by start and then by end. `zone` is that of dates and floating times. */
  search(start: number, end: number, zone: DateTimeZone): Match[] {
    if (this.#stepsKept > this.#maxSteps / 4) {
      for (const repeating of this.#repeating) repeating.known = undefined;
      this.#stepsKept = 0;
    }
    this.#stepsOfQuery = 0;
    const query = new Query(start, end, zone, this);
    for (const { event, earliest, latest } of this.#singles) {
      if (earliest >= end || latest <= start) continue;
      offerEvent(query, event, event.replaces && startOf(event.replaces.time, event.start.zone ?? zone));
    }
    for (const repeating of this.#repeating) {
      const { main, changes, floats } = repeating;
      if (!repeating.known || (floats && repeating.known.zone !== zone)) {
        repeating.known = { series: new ChangedSeries(main, changes, zone, this), zone };
      }
      repeating.known.series.offerTo(query);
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
