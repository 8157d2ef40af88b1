// One `VEVENT`, as it is kept after reading.

import type { CalendarDuration } from "../../icalendar/times.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { localAt, resolve } from "../recurrence/wall-clock.js";
import type { EventSeries, EventTime } from "../recurrence/read-event.js";
import type { EventText, TextReader } from "./event-text.js";

export class CalendarEvent {
  private knownText: EventText | undefined = undefined;

  constructor(
    readonly start: EventTime,
    /** Its `DTEND` or its `DURATION`. */
    readonly end: EventTime | CalendarDuration,
    /** An event with no rule and no listed dates has none. Nor has one with a `RECURRENCE-ID`. */
    readonly series: EventSeries | undefined,
    readonly replaces: RecurrenceID | undefined,
    readonly uid: string | undefined,
    private readonly reader: TextReader,
    private readonly position: number,
  ) {}

  get text(): EventText {
    return (this.knownText ??= this.reader.read(this.position));
  }
}

/** Names the occurrence that an event replaces. */
export interface RecurrenceID {
  readonly time: EventTime;
  /** What the time stands for if the series is one of dates. */
  readonly date: EventTime;
  /** Whether it has `RANGE=THISANDFUTURE`. */
  readonly movesLaterOnes: boolean;
}

/** Where an occurrence starts: at an instant in a zone, or on a date, which is its midnight in UTC and has no zone. */
export interface Start {
  readonly millis: number;
  readonly zone: DateTimeZone | undefined;
}

export function startOf({ form, millis, zone }: EventTime, floatingZone: DateTimeZone): Start {
  if (form === "date") return { millis, zone: undefined };
  return { millis: resolve(zone ?? floatingZone, millis), zone: zone ?? floatingZone };
}

export function wallClockOf({ millis, zone }: Start): number {
  return zone ? localAt(zone, millis) : millis;
}

/** The end of an occurrence: an instant, or for a date a later midnight in UTC. Days move the wall clock. */
export function endOf(start: Start, { days, millis }: CalendarDuration): number {
  if (days === 0) return start.millis + millis;
  const local = wallClockOf(start) + days * MILLIS_PER_DAY;
  return (start.zone ? resolve(start.zone, local) : local) + millis;
}
