// How long an event lasts.

import type { Component } from "../../icalendar/components.js";
import type { ContentLine } from "../../icalendar/lines.js";
import {
  FIRST_TIME,
  LAST_TIME,
  parseDuration,
  readTime,
  startOfDay,
  type CalendarDuration,
} from "../../icalendar/times.js";
import { describe } from "../../support/checks.js";
import { MILLIS_PER_DAY, MILLIS_PER_MINUTE } from "../../support/math.js";
import { UTC, type DateTimeZone } from "../../zone/date-time-zone.js";
import { resolve } from "../recurrence/wall-clock.js";
import { dateOf, onlyLine, placeTime, type EventTime, type EventZones } from "../recurrence/read-event.js";

const NO_LENGTH: CalendarDuration = { days: 0, millis: 0 };

export function readEnd(event: Component, start: EventTime, zones: EventZones): EventTime | CalendarDuration {
  const endLine = onlyLine(event, "DTEND");
  if (endLine) {
    const end = readTime(endLine);
    if (start.form !== "date") return requireInOrder(start, placeTime(endLine, end, zones), endLine);
    // Some programs end an all-day event at 23:59 on its last day.
    const millis = end.form === "local" ? end.millis + MILLIS_PER_MINUTE : end.millis;
    return dateOf({ form: end.form, millis }, zones);
  }
  const line = onlyLine(event, "DURATION");
  if (!line) return NO_LENGTH;
  const duration =
    parseDuration(line.value) ??
    line.fail(`DURATION must be a length such as PT1H30M or P1D, not ${describe(line.value)}`);
  return requireInOrder(start, duration, line);
}

export function requireInOrder<T extends EventTime | CalendarDuration>(start: EventTime, end: T, line: ContentLine): T {
  if ("form" in end && end.zone === start.zone && end.millis >= start.millis) return end;
  // Until a query gives a floating start its zone, that of the end is the best guess.
  const millis = roughMillis(lengthOf(start, end, ("zone" in end && end.zone) || UTC));
  if (millis < 0) line.fail("the event ends before it starts");
  if (millis > LAST_TIME - FIRST_TIME) line.fail("the event is longer than 10,000 years");
  return end;
}

/** The length of every occurrence. An all-day event has whole days, and at least one. */
export function lengthOf(
  start: EventTime,
  end: EventTime | CalendarDuration,
  floatingZone: DateTimeZone,
): CalendarDuration {
  if (start.form === "date") {
    const millis = "form" in end ? startOfDay(end.millis) - start.millis : roughMillis(end);
    return { days: Math.max(1, Math.ceil(millis / MILLIS_PER_DAY)), millis: 0 };
  }
  if (!("form" in end)) return end;
  const zone = start.zone ?? floatingZone;
  const elapsed = resolve(end.zone ?? zone, end.millis) - resolve(zone, start.millis);
  // A gap can move a start from 02:30 to 03:30, and so past an end at 03:00.
  const isOnOneClock = (end.zone ?? zone) === zone;
  return { days: 0, millis: elapsed < 0 && isOnOneClock ? end.millis - start.millis : elapsed };
}

/** A length in which each day has 24 hours. */
export function roughMillis({ days, millis }: CalendarDuration): number {
  return days * MILLIS_PER_DAY + millis;
}
