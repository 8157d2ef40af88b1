// Reads the lines of the events that `readCalendar` has found.

import { Component, NOT_A_LINE, REPEAT_PROPERTIES, SERIES_PROPERTIES, type FoundEvent } from "./components.js";
import { LineReader } from "./lines.js";

/** A daily event with an `EXDATE` line for each day of a century has 36,525. */
const MAX_EVENT_LINES = 100_000;

/** The properties that say when an event occurs. A damaged line is damage to the event if it is one, or follows one. */
export const TIME_PROPERTIES = [...SERIES_PROPERTIES, "DTEND", "DURATION", "X-MICROSOFT-RRULE"];

/** Some programs write these with bare line breaks. */
const FREE_TEXT = ["SUMMARY", "DESCRIPTION", "LOCATION"];

/** It reads forwards only, so events must be asked for in the order of the text. */
export class EventLines {
  readonly #lines: LineReader;
  /** What each name is to an event. A line with any other name is ignored. */
  readonly #roles = new Map<string, "time" | "text" | "other" | "boundary">();

  constructor(
    text: string,
    /** The properties to keep besides those that say when an event occurs. */
    private readonly properties: readonly string[] = [],
  ) {
    this.#lines = new LineReader(text);
    for (const name of properties) this.#roles.set(name, FREE_TEXT.includes(name) ? "text" : "other");
    for (const name of TIME_PROPERTIES) this.#roles.set(name, "time");
    for (const name of ["BEGIN", "END"]) this.#roles.set(name, "boundary");
  }

  /**
   * The event with its own lines, and not those of its alarms. It throws if the event is damaged. The only damaged
   * lines that it keeps are those that go on with the free text before them.
   */
  read(found: FoundEvent): Component {
    found.requireUndamaged();
    const event = new Component(found.name, found.begin, this.properties);
    this.#lines.skipTo(found.position, found.lineNumber);
    let lastRole: string | undefined;
    // The event is not damaged, so each BEGIN in it has an END.
    for (let depth = 0; depth >= 0;) {
      const line = this.#lines.next()!;
      const role = this.#roles.get(line.name);
      let isKept = role !== undefined && depth === 0;
      // Most lines of a real event are ignored, and need not be checked for damage.
      if ((role ?? lastRole) !== undefined && line.isDamaged) {
        if (depth === 0 && (role === "time" || lastRole === "time")) line.fail(NOT_A_LINE);
        isKept = depth === 0 && lastRole === "text";
      } else if (role === "boundary") {
        depth += line.name === "BEGIN" ? 1 : -1;
        lastRole = undefined;
        continue;
      } else {
        if (depth > 0 && REPEAT_PROPERTIES.includes(line.name))
          line.fail(`${line.name} is inside an alarm or another part of the ${found.name}`);
        lastRole = role;
      }
      if (isKept && event.lines.push(line) > MAX_EVENT_LINES)
        line.fail(`the event has more than ${MAX_EVENT_LINES} lines`);
    }
    return event;
  }
}
