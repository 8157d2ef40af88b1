// The zones of the events in one `VCALENDAR`.

import type { Component } from "../../icalendar/components.js";
import { unescapeText, type ContentLine } from "../../icalendar/lines.js";
import type { CalendarZones } from "../../icalendar/zones/calendar-zones.js";
import { nullIfRefused } from "../../support/refusal.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import type { EventZones } from "./read-event.js";

/** `named` gives the zone of an ID, or throws the error that suits the caller. */
export function eventZonesOf(calendar: Component, blocks: CalendarZones, named: EventZones["named"]): EventZones {
  const homeLine: ContentLine | undefined = calendar.first("X-WR-TIMEZONE");
  const homeID = homeLine && unescapeText(homeLine.value);
  let forDates: DateTimeZone | null | undefined;
  return {
    named,
    forFloatingTimes: () => (homeID ? named(homeID, homeLine) : undefined),
    forDates() {
      // An event that names no zone is not damaged by one that cannot be read.
      if (forDates === undefined) {
        forDates = nullIfRefused(() => (homeID ? blocks.find(homeID, homeLine) : undefined) ?? blocks.only() ?? null);
      }
      return forDates ?? undefined;
    },
  };
}
