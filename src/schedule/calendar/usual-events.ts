// A fast path for the usual event, which happens once and has a UID, a DTSTART and a DTEND. One regular expression finds
// those three lines, so no other line of it is read. This halves the time to parse a calendar.
//
// It only takes an event that it is sure of. Any other, and so every damaged one, is left to the general reader.

import { MAX_EVENTS, type Component } from "../../icalendar/components.js";
import { TIME_PROPERTIES } from "../../icalendar/event-lines.js";
import { unfold } from "../../icalendar/line-reader.js";
import { parseTime } from "../../icalendar/times.js";
import { MAX_TEXT_LENGTH } from "../../support/checks.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import type { TextReader } from "./event-text.js";
import { CalendarEvent } from "./event.js";

/** An event as the expression found it. Its values have not been checked. */
export interface UsualEvent {
  readonly calendar: Component;
  /** Where its `BEGIN` line starts. */
  readonly begin: number;
  /** Where the line after `BEGIN` starts. */
  readonly position: number;
  readonly uid: string;
  /** The parameters that both `DTSTART` and `DTEND` have, such as `;TZID=Europe/Paris`. */
  readonly parameters: string;
  readonly start: string;
  readonly end: string;
}

// The counts are limited, so that the expression needs little memory to backtrack.
const LINE_END = "\\r?\\n";
const FOLDED_TEXT = `[^\\n\\r]*(?:${LINE_END}[\\t ][^\\n\\r]*){0,200}`;
const KNOWN_NAMES = ["BEGIN", "END", "UID", ...Array.from(TIME_PROPERTIES)].join("|");
const OTHER_LINE = `(?!(?:${KNOWN_NAMES})[:;])[A-Z-]+[:;]${FOLDED_TEXT}${LINE_END}`;
const ALARM = `BEGIN:VALARM${LINE_END}(?:${OTHER_LINE}){0,20}END:VALARM${LINE_END}`;
const OTHER_LINES = `(?:${OTHER_LINE}|${ALARM}){0,200}`;
/** It captures the name, the parameters and the value. */
const WANTED_LINE = `(UID|DTSTART|DTEND)(;[^\\n\\r:]*|):(${FOLDED_TEXT})${LINE_END}`;
const EVENT = new RegExp(
  `(BEGIN:VEVENT${LINE_END})${(OTHER_LINES + WANTED_LINE).repeat(3)}${OTHER_LINES}END:VEVENT${LINE_END}(?=[A-Z])`,
  "y",
);

/** Adds the usual events that follow each other from a position to a list. Returns the position after the last. */
export function findUsualEvents(text: string, from: number, calendar: Component, found: UsualEvent[]): number {
  let begin = from;
  for (let match; found.length < MAX_EVENTS && ((EVENT.lastIndex = begin), (match = EVENT.exec(text)));) {
    // The names are the captures 2, 5 and 8.
    let uid = 0;
    let start = 0;
    let end = 0;
    for (let i = 2; i <= 8; i += 3) {
      if (match[i] === "UID") uid = i;
      else if (match[i] === "DTSTART") start = i;
      else end = i;
    }
    if (!uid || !start || !end || match[uid + 1] !== "" || match[start + 1] !== match[end + 1]) break;
    found.push({
      calendar,
      begin,
      position: begin + match[1].length,
      uid: match[uid + 2],
      parameters: match[start + 1],
      start: match[start + 2],
      end: match[end + 2],
    });
    begin = EVENT.lastIndex;
  }
  return begin;
}

/** Reads the usual events of one calendar. It learns what their parameters mean from the general reader. */
export class UsualEventReader {
  /** The zone for each text of parameters, for a date, a local time and a time in UTC. */
  readonly #zones = {
    date: new Map<string, DateTimeZone | undefined>(),
    local: new Map<string, DateTimeZone | undefined>(),
    utc: new Map<string, DateTimeZone | undefined>(),
  };

  constructor(private readonly texts: TextReader) {}

  /** Returns `undefined` if the general reader must read the event. */
  read(event: UsualEvent): CalendarEvent | undefined {
    const start = parseTime(event.start);
    const end = parseTime(event.end);
    if (!start || !end || start.form !== end.form || end.millis < start.millis) return undefined;
    const { form } = start;
    const zones = this.#zones[form];
    const uid = (event.uid.includes("\n") ? unfold(event.uid) : event.uid).trim();
    if (!zones.has(event.parameters) || uid === "" || uid.length > MAX_TEXT_LENGTH) return undefined;
    const zone = zones.get(event.parameters);
    const from = { form, millis: start.millis, zone };
    return new CalendarEvent(
      from,
      { form, millis: end.millis, zone },
      undefined,
      undefined,
      uid,
      this.texts,
      event.position,
    );
  }

  /** Notes what the general reader made of a usual event. */
  learn(usual: UsualEvent, { start, end }: CalendarEvent): void {
    const isAsFound = parseTime(usual.start)?.form === start.form && parseTime(usual.end)?.form === start.form;
    if (isAsFound && "zone" in end && end.zone === start.zone)
      this.#zones[start.form].set(usual.parameters, start.zone);
  }
}
