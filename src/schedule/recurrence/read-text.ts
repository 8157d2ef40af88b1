// Reads a recurrence from its stored form, from an event, or from a calendar with one event.

import { readCalendar, SERIES_PROPERTIES, type Calendar, type Component } from "../../icalendar/components.js";
import { readTimeLines, timeLinesOf } from "../../icalendar/event-lines.js";
import { requireCalendarText } from "../../icalendar/line-reader.js";
import { ContentLine } from "../../icalendar/lines.js";
import { hasParameter } from "../../icalendar/parameters.js";
import { CalendarZones } from "../../icalendar/zones/calendar-zones.js";
import { FLOATING, type DateTimeZone } from "../../zone/date-time-zone.js";
import type { Definition } from "./definition.js";
import { eventZonesOf } from "./event-zones.js";
import { asEvent } from "./event.js";
import {
  listedDefinition,
  onlyLine,
  readSeries,
  readStart,
  refuseUnsupported,
  requireGregorian,
  type EventZones,
} from "./read-event.js";

const NO_START = "a rule needs a start. Pass both to Recurrence.of(start, rule), or add a DTSTART line";
const WHOLE_CALENDARS = "Read the text with ICalendar.parse, from zonetime/icalendar";

/** `floatingZone` is the zone of times that have none in the text. */
export function parseDefinition(text: unknown, floatingZone: DateTimeZone = FLOATING): Definition {
  const calendar = readCalendar(withStartOnOwnLine(requireCalendarText(text)));
  const blocks = new CalendarZones(calendar.zones);
  const named: EventZones["named"] = (id, line) => blocks.named(id, line);
  if (calendar.events.length > 0) {
    const zones = eventZonesOf(calendar.events[0].calendar, blocks, named);
    return asEvent(readDefinition(onlyEventOf(calendar), zones, floatingZone));
  }

  // Bare lines are the stored form. Their rule means exactly what it says, and no calendar gives them a zone.
  const { outside } = calendar;
  outside.requireUndamaged();
  refuseStrayLines(calendar.calendars, "any event");
  if (!outside.first("DTSTART")) outside.first("RRULE")?.fail(NO_START);
  return readDefinition(outside, { named, forFloatingTimes: () => undefined, forDates: () => undefined }, floatingZone);
}

/** Older versions of the `rrule` package write a series as one line, with `DTSTART` as a part of the rule. */
function withStartOnOwnLine(text: string): string {
  const line = text.trim();
  if (!/^(?:RRULE:)?[A-Z]+=/i.test(line) || /[\r\n]/.test(line) || !/\bFREQ=/i.test(line)) return text;
  let rule = `;${line.replace(/^RRULE:/i, "")}`;
  const take = (part: RegExp): string | undefined => {
    const match = part.exec(rule);
    rule = rule.replace(part, "");
    return match?.[1];
  };
  const start = take(/;DTSTART=([^;]*)/i) ?? new ContentLine(line).fail(NO_START);
  const zoneID = take(/;TZID=([^;]*)/i);
  return `DTSTART${zoneID === undefined ? "" : `;TZID=${zoneID}`}:${start}\nRRULE:${rule.slice(1)}`;
}

function onlyEventOf({ text, outside, calendars, events }: Calendar): Component {
  const second = events[1];
  second?.requireUndamaged();
  second?.begin.fail(`there are several events, and a recurrence has one. ${WHOLE_CALENDARS}`);
  const event = readTimeLines(timeLinesOf(text), events[0]);
  outside.requireUndamaged();
  calendars.forEach(requireGregorian);
  refuseStrayLines([outside, ...calendars], `the ${event.name}`);
  return event;
}

function refuseStrayLines(components: readonly Component[], place: string): void {
  for (const { lines } of components) {
    const stray = lines.find(({ name }) => SERIES_PROPERTIES.includes(name));
    stray?.fail(`${stray.name} is outside ${place}`);
  }
}

function readDefinition(event: Component, zones: EventZones, floatingZone: DateTimeZone): Definition {
  refuseUnsupported(event);
  event.first("RECURRENCE-ID")?.fail(`RECURRENCE-ID marks one changed occurrence of a series. ${WHOLE_CALENDARS}`);
  const startLine = onlyLine(event, "DTSTART") ?? event.required("DTSTART");
  const ruleLine = onlyLine(event, "RRULE");
  const series = readSeries(event, readStart(startLine, zones), ruleLine ? [ruleLine] : [], zones);
  const definition = { ...listedDefinition(series, floatingZone), rule: series.rules[0] };
  return hasParameter(startLine, "X-ZONETIME-PASS", "2") ? { ...definition, startsInSecondPass: true } : definition;
}
