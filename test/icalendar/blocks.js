// Builds iCalendar text and zones for the tests.

import { DateTimeZone } from "zonetime";

export const lines = (...items) => `${items.flat().join("\r\n")}\r\n`;

export const part = (kind, start, from, to, ...rest) => [
  `BEGIN:${kind}`,
  `DTSTART:${start}`,
  `TZOFFSETFROM:${from}`,
  `TZOFFSETTO:${to}`,
  ...rest,
  `END:${kind}`,
];

export const block = (id, ...parts) => ["BEGIN:VTIMEZONE", `TZID:${id}`, ...parts.flat(), "END:VTIMEZONE"];

/** The rules of the European Union at +01:00, laid out as Outlook does. */
export const outlookBlock = (id) =>
  block(
    id,
    part("STANDARD", "16010101T030000", "+0200", "+0100", "RRULE:FREQ=YEARLY;INTERVAL=1;BYDAY=-1SU;BYMONTH=10"),
    part("DAYLIGHT", "16010101T020000", "+0100", "+0200", "RRULE:FREQ=YEARLY;INTERVAL=1;BYDAY=-1SU;BYMONTH=3"),
  );

export const calendar = (...items) => lines("BEGIN:VCALENDAR", "VERSION:2.0", ...items, "END:VCALENDAR");

/** A zone's offset at the start of a year, and each change of it before the start of another. */
export function offsetsOf(zone, fromYear, toYear) {
  const [start, end] = [fromYear, toYear].map((year) => new Date(0).setUTCFullYear(year));
  const changes = zone.getTransitions(start + 1, end).filter((change) => change.isGap() || change.isOverlap());
  return [zone.getOffset(start), ...changes.map((change) => `${change.getMillis()} ${change.getOffsetAfter()}`)].join();
}

/** A user's own class, with only the abstract methods. It answers as `inner` does, unless `overrides` has the method. */
export function ownZone(id, inner, overrides = {}) {
  class OwnZone extends DateTimeZone {
    equals(other) {
      return other === this;
    }
  }
  for (const name of [
    "getOffset",
    "getStandardOffset",
    "getNameKey",
    "isFixed",
    "nextTransition",
    "previousTransition",
  ]) {
    OwnZone.prototype[name] = overrides[name] ?? ((instant) => inner[name](instant));
  }
  return new OwnZone(id);
}
