// Lists the times from each opening to the next closing.

import { MILLIS_PER_WEEK } from "../../support/math.js";
import type { Span } from "./daily-hours.js";
import { instantAt, localDayAt, openSpansOn, specialDayFrom, type Timetable } from "./timetable.js";

/** The open time between two instants, lazily and in order. The spans are not empty, and do not touch. */
export function* openSpans(table: Timetable, from: number, until: number): Generator<Span, void> {
  const isOpenAllWeek = table.weeklyMillis === MILLIS_PER_WEEK;
  // The span that is being built. It is empty while the timetable is closed.
  let [start, end] = [from, from];
  let day = localDayAt(table, from);
  while (end < until) {
    // Only a special day, or the morning after it, can close a timetable that is open all week. Without this jump, the
    // search for a closing time that never comes would visit every day of the supported range.
    const nextDay = isOpenAllWeek ? Math.max(day, specialDayFrom(table, day - 1)) : day;
    if (nextDay > day) {
      end = nextDay === Infinity ? until : Math.max(end, instantAt(table, nextDay, 0));
      day = nextDay;
      continue;
    }

    for (const span of openSpansOn(table, day)) {
      if (span.start >= until) break;
      if (span.start > end) {
        if (start < end) yield { start, end };
        start = span.start;
      }
      end = Math.max(end, span.end);
    }
    const midnight = instantAt(table, ++day, 0);
    if (end < Math.min(midnight, until)) {
      if (start < end) yield { start, end };
      start = end = midnight;
    }
  }
  if (start < until) yield { start, end: until };
}
