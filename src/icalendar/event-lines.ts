// Reads the lines of the events that `readCalendar` has found.

import { Component, NOT_A_LINE, REPEAT_PROPERTIES, SERIES_PROPERTIES, type FoundEvent } from "./components.js";
import { LineReader, linesNamed } from "./line-reader.js";
import type { ContentLine } from "./lines.js";

/** A daily event with an `EXDATE` line for each day of a century has 36,525. */
const MAX_EVENT_LINES = 100_000;

/** The properties that say when an event occurs. */
export const TIME_PROPERTIES = new Set([...SERIES_PROPERTIES, "DTEND", "DURATION", "X-MICROSOFT-RRULE"]);

/** Gives the lines of one event after another: those with some names, and damaged ones. It leaves out alarms. */
export class EventLines {
  /** Whether the last line came straight after the one before it, with nothing passed over. */
  isAdjacent = false;
  private readonly filter: RegExp;

  constructor(
    readonly reader: LineReader,
    names: readonly string[],
  ) {
    this.filter = linesNamed(["BEGIN", "END", ...names]);
  }

  /** Goes to the `position` of an event that is not damaged, so that each `BEGIN` in it has an `END`. */
  open(position: number): void {
    this.reader.position = position;
  }

  /** The next line, or `undefined` at the end of the event. */
  next(): ContentLine | undefined {
    this.isAdjacent = true;
    for (let depth = 0; depth >= 0; this.isAdjacent = false) {
      if (this.reader.passOver(this.filter)) this.isAdjacent = false;
      const line = this.reader.next()!;
      if (line.name === "END" && !line.isDamaged) depth--;
      else if (line.name === "BEGIN" && !line.isDamaged) depth++;
      else if (depth === 0) return line;
      else if (!line.isDamaged && REPEAT_PROPERTIES.includes(line.name))
        line.fail(`${line.name} is inside an alarm or another part of its event`);
    }
    return undefined;
  }
}

/** The lines that `readTimeLines` needs. */
export function timeLinesOf(text: string): EventLines {
  return new EventLines(new LineReader(text), ["UID", ...Array.from(TIME_PROPERTIES)]);
}

/** An event with its `UID` and the lines that say when it occurs. It throws if one of those is damaged or cut in two. */
export function readTimeLines(lines: EventLines, found: FoundEvent): Component {
  found.requireUndamaged();
  const event = new Component(found.name, found.begin, found.properties);
  lines.open(found.position);
  for (let line, lastWasTime = false; (line = lines.next());) {
    const isTime = TIME_PROPERTIES.has(line.name);
    if (line.isDamaged) {
      if (isTime || (lastWasTime && lines.isAdjacent)) line.fail(NOT_A_LINE);
    } else if ((isTime || line.name === "UID") && event.lines.push(line) > MAX_EVENT_LINES) {
      line.fail(`the event has more than ${MAX_EVENT_LINES} lines with dates or rules`);
    }
    lastWasTime = isTime;
  }
  return event;
}
