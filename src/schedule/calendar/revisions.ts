// Sorts events by `UID`, and drops those that a later revision replaces.

import { remember } from "../../support/bounded-cache.js";
import { UTC } from "../../zone/date-time-zone.js";
import { startOf, type CalendarEvent } from "./event.js";

/** An event, and the events that replace some of its occurrences. Either may be missing from the file. */
export interface EventFamily {
  readonly main: CalendarEvent | undefined;
  readonly changes: readonly CalendarEvent[];
}

/** Of two revisions, the one with the higher `SEQUENCE` wins, and then the later one in the file. */
export function keepNewest<K>(newest: Map<K, CalendarEvent>, key: K, event: CalendarEvent): void {
  const known = newest.get(key);
  if (!known || known.sequence <= event.sequence) newest.set(key, event);
}

export function familiesOf(events: readonly CalendarEvent[]): EventFamily[] {
  const byUID = new Map<string | CalendarEvent, CalendarEvent[]>();
  for (const event of events) remember(byUID, event.uid ?? event, (): CalendarEvent[] => []).push(event);

  const families: EventFamily[] = [];
  byUID.forEach((group) => {
    const changes = group.filter((event) => event.replaces);
    const mains = newestOf(group.filter((event) => !event.replaces));
    const changed = mains.find((event) => event.series) ?? mains[0];
    if (!changed) families.push({ main: undefined, changes });
    for (const main of mains) families.push({ main, changes: main === changed ? changes : [] });
  });
  return families;
}

/** Some programs give all their events one `UID`, so revisions that tie are different events if their starts differ. */
function newestOf(revisions: readonly CalendarEvent[]): readonly CalendarEvent[] {
  if (revisions.length < 2) return revisions;
  const highest = revisions.reduce((most, { sequence }) => Math.max(most, sequence), -Infinity);
  const byStart = new Map<string, CalendarEvent>();
  for (const event of revisions) {
    const { start } = event;
    const kind = start.zone ? "zoned" : start.form;
    if (event.sequence === highest) byStart.set(`${kind} ${startOf(start, UTC).millis}`, event);
  }
  return Array.from(byStart.values());
}
