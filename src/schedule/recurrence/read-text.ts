// Reads a recurrence from its stored form, from an event, or from a calendar with one event.

import { readCalendar, type Calendar, type Component } from "../../icalendar/components.js";
import type { ContentLine } from "../../icalendar/lines.js";
import { parseRule, type Fail } from "../../icalendar/rule/read-rule.js";
import type { Rule } from "../../icalendar/rule/rule.js";
import { forEachTime, readTime, startOfDay, type CalendarTime } from "../../icalendar/times.js";
import { CalendarZones } from "../../icalendar/zones/calendar-zones.js";
import { FLOATING, UTC, type DateTimeZone } from "../../zone/date-time-zone.js";
import { NO_DATES, resolve, withDates, type Definition } from "./definition.js";

export function parseDefinition(text: unknown): Definition {
  const calendar = readCalendar(text);
  const event = onlyEventOf(calendar);
  const zones = new CalendarZones(calendar.zones);
  event.first("EXRULE")?.fail("EXRULE is not supported. List the dates to leave out in EXDATE");

  const startLine = event.required("DTSTART");
  const { form, millis: start } = readTime(startLine);
  const isDates = form === "date";
  const zone = form === "local" ? (zoneOf(startLine, zones) ?? FLOATING) : UTC;
  const ruleLine = event.optional("RRULE");
  const rule = ruleLine && readRule(ruleLine, isDates);

  const bare: Definition = { isDates, zone, start, rule, included: NO_DATES, excluded: NO_DATES };
  const withIncluded = withDates(bare, "included", readDates(event.all("RDATE"), bare, zones));
  return withDates(withIncluded, "excluded", readDates(event.all("EXDATE"), bare, zones));
}

function onlyEventOf({ outside, events }: Calendar): Component {
  if (events.length > 1) {
    events[1].begin.fail(`there are several events, and a recurrence has one. Pass each ${events[1].name} by itself`);
  }
  const event = events.length === 1 ? events[0] : outside;
  event.requireUndamaged();
  outside.requireUndamaged();
  if (event !== outside) outside.lines[0]?.fail(`${outside.lines[0].name} is outside the ${event.name}`);
  return event;
}

function zoneOf(line: ContentLine, zones: CalendarZones): DateTimeZone | undefined {
  return line.zoneID ? zones.named(line.zoneID, line) : undefined;
}

function readRule(line: ContentLine, isDates: boolean): Rule {
  const fail: Fail = (reason) => line.fail(reason);
  const rule = parseRule(line.value, fail);
  return isDates ? ruleForDates(rule, fail) : rule;
}

/** For a series of dates, RFC 5545 says to ignore the parts that give a time of day. Of `UNTIL`, only the date counts. */
export function ruleForDates(rule: Rule, fail: Fail): Rule {
  const { freq, until } = rule;
  if (freq === "secondly" || freq === "minutely" || freq === "hourly") {
    fail(`FREQ=${freq.toUpperCase()} needs a start with a time. For dates, use DAILY, WEEKLY, MONTHLY or YEARLY`);
  }
  const none = Object.freeze([]);
  const untilDate = until && Object.freeze({ form: "date" as const, millis: startOfDay(until.millis) });
  return Object.freeze({ ...rule, until: untilDate, byHour: none, byMinute: none, bySecond: none });
}

/** The values of `RDATE` or `EXDATE` lines, as dates, as times on the series' own clock, or in UTC. */
function readDates(lines: readonly ContentLine[], series: Definition, zones: CalendarZones): CalendarTime[] {
  const times: CalendarTime[] = [];
  for (const line of lines) {
    let zone: DateTimeZone | undefined;
    const convert = ({ form, millis }: CalendarTime): CalendarTime => {
      if (series.isDates) return { form: "date", millis: startOfDay(millis) };
      // A date that is added to a series of times gets the time of the start.
      if (form === "date" && line.name === "RDATE") {
        return { form: "local", millis: millis + series.start - startOfDay(series.start) };
      }
      if (form !== "local" || series.zone.isFloating()) return { form, millis };
      zone ??= zoneOf(line, zones) ?? series.zone;
      return zone === series.zone ? { form, millis } : { form: "utc", millis: resolve(zone, millis) };
    };
    forEachTime(line, (time) => times.push(convert(time)));
  }
  return times;
}
