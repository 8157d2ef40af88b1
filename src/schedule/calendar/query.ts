// One question to a calendar: it collects the occurrences in an interval, and stops when there are too many.

import type { WorkMeter } from "../../icalendar/rule/work-meter.js";
import type { CalendarDuration } from "../../icalendar/times.js";
import { IllegalArgumentError } from "../../support/errors.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { firstInstantFrom } from "../../zone/resolver.js";
import { endOf, type CalendarEvent, type Start } from "./event.js";

/** An occurrence in the interval, as numbers. */
export interface Match {
  readonly event: CalendarEvent;
  readonly start: Start;
  readonly original: Start;
  readonly days: number;
  readonly startMillis: number;
  readonly endMillis: number;
}

export class Query {
  readonly matches: Match[] = [];

  constructor(
    readonly start: number,
    readonly end: number,
    /** The zone of dates and floating times. */
    readonly zone: DateTimeZone,
    readonly meter: WorkMeter,
    private readonly maxOccurrences: number,
  ) {}

  /** Keeps an occurrence that overlaps the interval, or has no length and starts in it, unless it is cancelled. */
  offer(event: CalendarEvent, start: Start, length: CalendarDuration, original: Start = start): void {
    const { zone } = start;
    const startMillis = zone ? start.millis : firstInstantFrom(this.zone, start.millis);
    if (startMillis >= this.end) return;
    const end = endOf(start, length);
    const endMillis = Math.max(startMillis, zone ? end : firstInstantFrom(this.zone, end));
    if (endMillis <= this.start && startMillis < this.start) return;
    if (event.text.isCancelled) return;
    if (
      this.matches.push({ event, start, original, days: length.days, startMillis, endMillis }) > this.maxOccurrences
    ) {
      throw new IllegalArgumentError(
        `The calendar has more than ${this.maxOccurrences} occurrences in this interval. Ask about a shorter interval.`,
      );
    }
  }
}
