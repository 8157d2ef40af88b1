// Sorts events by `UID`, and drops those that a later revision replaces.

import { UTC } from "../../zone/date-time-zone.js";
import { startOf, type CalendarEvent } from "./event.js";

const NO_CHANGES: readonly CalendarEvent[] = [];

/** Of two revisions, the one with the higher `SEQUENCE` wins, and then the later one in the file. */
export function keepNewest<K>(newest: Map<K, CalendarEvent>, key: K, event: CalendarEvent): void {
  const known = newest.get(key);
  if (!known || known.text.sequence <= event.text.sequence) newest.set(key, event);
}

/** Visits each event, with the events that replace some of its occurrences. Those may come without their event. */
export function forEachFamily(
  events: readonly CalendarEvent[],
  visit: (main: CalendarEvent | undefined, changes: readonly CalendarEvent[]) => void,
): void {
  const byUID = new Map<string | CalendarEvent, CalendarEvent[]>();
  events.forEach((event) => {
    const key = event.uid ?? event;
    if (!byUID.get(key)?.push(event)) byUID.set(key, [event]);
  });
  byUID.forEach((group) => {
    if (group.length === 1 && !group[0].replaces) return visit(group[0], NO_CHANGES);
    const changes = group.filter((event) => event.replaces);
    const mains = newestOf(group.filter((event) => !event.replaces));
    const changed = mains.find((event) => event.series) ?? mains[0];
    if (!changed) visit(undefined, changes);
    for (const main of mains) visit(main, main === changed ? changes : NO_CHANGES);
  });
}

/** Some programs give all their events one `UID`, so revisions that tie are different events if their starts differ. */
function newestOf(revisions: readonly CalendarEvent[]): readonly CalendarEvent[] {
  if (revisions.length < 2) return revisions;
  const highest = revisions.reduce((most, { text }) => Math.max(most, text.sequence), -Infinity);
  const byStart = new Map<string, CalendarEvent>();
  for (const event of revisions) {
    const { start } = event;
    const kind = start.zone ? "zoned" : start.form;
    if (event.text.sequence === highest) byStart.set(`${kind} ${startOf(start, UTC).millis}`, event);
  }
  return Array.from(byStart.values());
}
