// Reads when an event occurs: its start, its rules and its listed dates. `Recurrence.parse` and `ICalendar.parse` both
// read events with this, so they cannot disagree.

import type { Component } from "../../icalendar/components.js";
import type { ContentLine } from "../../icalendar/lines.js";
import { zoneIDOf } from "../../icalendar/parameters.js";
import { parseRule, type Fail } from "../../icalendar/rule/read-rule.js";
import { isWithinDay, type Rule } from "../../icalendar/rule/rule.js";
import {
  forEachTime,
  isWritable,
  readTime,
  startOfDay,
  type CalendarDuration,
  type CalendarTime,
} from "../../icalendar/times.js";
import { UTC, type DateTimeZone } from "../../zone/date-time-zone.js";
import { MAX_DATES, NO_DATES, withDates, type Definition } from "./definition.js";
import { localAt, resolve } from "./wall-clock.js";

/** A date or a time, with the zone that its line gives it. A date and a floating time have none. */
export interface EventTime extends CalendarTime {
  readonly zone: DateTimeZone | undefined;
}

/** A value of `RDATE`. */
export interface AddedTime extends EventTime {
  /** Only a period has this. */
  readonly end?: EventTime | CalendarDuration;
}

/** What an event says about its occurrences. A series of dates has only dates. */
export interface EventSeries {
  readonly start: EventTime;
  readonly rules: readonly Rule[];
  readonly added: readonly AddedTime[];
  readonly excluded: readonly EventTime[];
}

/** The zones that the lines of an event refer to. */
export interface EventZones {
  /** The zone of a `TZID`. It throws if there is none. */
  named(id: string, line: ContentLine): DateTimeZone;
  /** The zone of a start that names none, if the calendar has such a zone. */
  forFloatingTimes(): DateTimeZone | undefined;
  /** The zone in which a UTC time is turned into a date, if the calendar has one. */
  forDates(): DateTimeZone | undefined;
}

export function placeTime(line: ContentLine, { form, millis }: CalendarTime, zones: EventZones): EventTime {
  if (form !== "local") return { form, millis, zone: form === "utc" ? UTC : undefined };
  const id = zoneIDOf(line);
  return { form, millis, zone: id === undefined ? undefined : zones.named(id, line) };
}

/** Reads a `DTSTART`, or another time that stands by itself. */
export function readStart(line: ContentLine, zones: EventZones): EventTime {
  const time = placeTime(line, readTime(line), zones);
  return time.form === "local" && !time.zone
    ? { form: "local", millis: time.millis, zone: zones.forFloatingTimes() }
    : time;
}

/**
 * The date that a time stands for in a series of dates. Exchange writes a date as its local midnight in UTC. Other
 * programs write it as midnight in UTC, which must not become the day before in the Americas.
 */
export function dateOf({ form, millis }: CalendarTime, zones: EventZones): EventTime {
  const zone = form === "utc" && millis !== startOfDay(millis) ? zones.forDates() : undefined;
  const local = zone ? localAt(zone, millis) : millis;
  return { form: "date", millis: startOfDay(isWritable(local) ? local : millis), zone: undefined };
}

/** A property that may occur once. Some programs leave it empty, or write the same line twice. */
export function onlyLine(event: Component, name: string): ContentLine | undefined {
  let only: ContentLine | undefined;
  for (let i = 0; i < event.lines.length; i++) {
    const line = event.lines[i];
    if (line.name !== name || line.text === only?.text || line.value === "") continue;
    if (only) line.fail(`only one ${name} is supported, and this is a second`);
    only = line;
  }
  return only;
}

export function requireGregorian(calendar: Component): void {
  const line = calendar.first("CALSCALE");
  // Some programs misspell the word, or leave it out.
  if (line && !/^(?:GREG|$)/i.test(line.value)) line.fail("only CALSCALE:GREGORIAN is supported");
}

export function refuseUnsupported(event: Component): void {
  event.first("EXRULE")?.fail("EXRULE is not supported. List the dates to leave out in EXDATE");
  event.first("X-MICROSOFT-RRULE")?.fail("X-MICROSOFT-RRULE is not supported: rules follow the Gregorian calendar");
}

/** `check` sees each listed date as it is read, and may throw. */
export function readSeries(
  event: Component,
  start: EventTime,
  ruleLines: readonly ContentLine[],
  zones: EventZones,
  check?: (line: ContentLine, time: AddedTime) => void,
): EventSeries {
  const isDates = start.form === "date";
  const added: AddedTime[] = [];
  const excluded: EventTime[] = [];
  for (const line of event.lines) {
    const list: AddedTime[] | undefined = line.name === "RDATE" ? added : line.name === "EXDATE" ? excluded : undefined;
    if (!list) continue;
    const place = (time: CalendarTime): EventTime => (isDates ? dateOf(time, zones) : placeTime(line, time, zones));
    forEachTime(line, (time, end) => {
      const listed = end ? { ...place(time), end: "form" in end ? place(end) : end } : place(time);
      check?.(line, listed);
      list.push(listed);
      if (added.length + excluded.length > MAX_DATES) {
        line.fail(`an event may have at most ${MAX_DATES} added and excluded dates`);
      }
    });
  }
  return { start, rules: ruleLines.map((line) => readRule(line, isDates, zones)), added, excluded };
}

function readRule(line: ContentLine, isDates: boolean, zones: EventZones): Rule {
  const fail: Fail = (reason) => line.fail(reason);
  // Some programs write COUNT=-1 for a rule that has no count.
  const rule = parseRule(line.value.replace(/\bCOUNT=-1(?=;|$)/i, ""), fail);
  return isDates ? ruleForDates({ ...rule, until: rule.until && dateOf(rule.until, zones) }, fail) : rule;
}

/** For a series of dates, RFC 5545 says to ignore the parts that give a time of day. Of `UNTIL`, only the date counts. */
export function ruleForDates(rule: Rule, fail: Fail): Rule {
  const { freq, until } = rule;
  if (isWithinDay(freq)) {
    fail(`FREQ=${freq.toUpperCase()} needs a start with a time. For dates, use DAILY, WEEKLY, MONTHLY or YEARLY`);
  }
  const none = Object.freeze([]);
  const untilDate = until && Object.freeze({ form: "date" as const, millis: startOfDay(until.millis) });
  return Object.freeze({ ...rule, until: untilDate, byHour: none, byMinute: none, bySecond: none });
}

/** The zone in which a series is worked out. A series of dates is a series of midnights in UTC. */
function zoneOfSeries({ form, zone }: EventTime, floatingZone: DateTimeZone): DateTimeZone {
  return form === "date" ? UTC : (zone ?? floatingZone);
}

/** A date that names an occurrence in a series of times has the time of day of the start. */
export function withTimeOfStart(time: EventTime, start: EventTime): EventTime {
  if (time.form !== "date" || start.form === "date") return time;
  return { form: "local", millis: time.millis + start.millis - startOfDay(start.millis), zone: undefined };
}

/** The start and the listed dates of a series, without a rule. */
export function listedDefinition({ start, added, excluded }: EventSeries, floatingZone: DateTimeZone): Definition {
  const zone = zoneOfSeries(start, floatingZone);
  const onOwnClock = (times: readonly EventTime[]): CalendarTime[] =>
    times
      .map((time): CalendarTime => {
        const isOwn = !time.zone || time.zone === zone || zone.isFloating();
        return time.form === "local" && !isOwn ? { form: "utc", millis: resolve(time.zone, time.millis) } : time;
      })
      .filter(({ millis }) => isWritable(millis));

  const isDates = start.form === "date";
  const bare: Definition = {
    isDates,
    zone,
    start: start.millis,
    rule: undefined,
    included: NO_DATES,
    excluded: NO_DATES,
  };
  const withAdded = withDates(bare, "included", onOwnClock(added.map((time) => withTimeOfStart(time, start))));
  return withDates(withAdded, "excluded", onOwnClock(excluded));
}
