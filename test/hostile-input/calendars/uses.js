// What programs do with calendar text. `read` may refuse the text. `use` gets what was read, and must not throw.

import assert from "node:assert/strict";
import { DateTime, IllegalArgumentError, Interval, Recurrence, VTimeZone, WorkingHours } from "zonetime";
import { ICalendar } from "zonetime/icalendar";

const NOW = new DateTime(2027, 3, 25, 12, 0, "Europe/Berlin");

function storeAndCompare(value) {
  const stored = value.constructor.parse(JSON.parse(JSON.stringify(value)));
  assert.ok(stored.equals(value), "what was stored comes back as another value");
}

/** A query may be refused, for a window that holds too much. */
function query(run) {
  try {
    run();
  } catch (error) {
    if (!(error instanceof IllegalArgumentError)) throw error;
  }
}

const zoneUse = (label, use) => ({
  label: `VTimeZone.zonesIn, ${label}`,
  needs: "BEGIN:VTIMEZONE",
  read: VTimeZone.zonesIn,
  use: (zones) => zones.forEach(use),
});

const seriesUse = (label, use) => ({
  label: `Recurrence.parse, ${label}`,
  needs: "BEGIN:VEVENT",
  read: Recurrence.parse,
  use,
});

const calendarUse = (label, use) => ({
  label: `ICalendar.parse, ${label}`,
  needs: "BEGIN:VEVENT",
  read: (text) => ICalendar.parse(text, { properties: ["ATTENDEE"], onDamagedEvent() {} }),
  use: (calendar) => query(() => use(calendar)),
});

export const USES = [
  zoneUse("a stored Recurrence", (zone) => {
    NOW.withZone(zone).toJSON();
    storeAndCompare(Recurrence.of(NOW.withZone(zone), "FREQ=DAILY"));
  }),
  zoneUse("stored WorkingHours", (zone) => {
    const hours = WorkingHours.of(zone, { monday: ["09:00/17:00"] });
    // A fixed zone comes back as its offset, without its name.
    storeAndCompare(zone.isFixed() ? WorkingHours.parse(hours.toJSON()) : hours);
  }),
  zoneUse("print and parse", (zone) => {
    const printed = VTimeZone.parse(VTimeZone.print(zone));
    for (let millis = 1e10; millis < 2.5e14; millis *= 1.5)
      assert.equal(printed.getOffset(millis), zone.getOffset(millis));
    zone.getPhases();
  }),
  seriesUse("store and compare", storeAndCompare),
  seriesUse("toString", (series) => Recurrence.parse(series.toString())),
  seriesUse("search", (series) => {
    const now = series.getStart() instanceof DateTime ? NOW : NOW.toLocalDate();
    query(() => [series.firstAfter(now), series.lastBefore(now)]);
  }),
  calendarUse("within a week", (calendar) => calendar.within(new Interval(NOW, NOW.plusWeeks(1)))),
  calendarUse("busyTime of a year", (calendar) => calendar.busyTime(new Interval(NOW, NOW.plusYears(1)))),
];
