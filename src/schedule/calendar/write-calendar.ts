// Writes events as a calendar.

import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import { addDateUnits, NO_AMOUNTS } from "../../chrono/period-amounts.js";
import { printDuration, printTime } from "../../icalendar/times.js";
import { escapeParameter, escapeText } from "../../icalendar/write-lines.js";
import { blockText } from "../../icalendar/zones/write-block.js";
import {
  describe,
  isIterableObject,
  requireBetween,
  requireRecord,
  requireString,
  typeError,
} from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import { currentMillis } from "../../support/instants.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { validOffsets } from "../../zone/resolver.js";
import { requireWritable, type Definition } from "../recurrence/definition.js";
import { portable } from "../recurrence/portable.js";
import { resolve } from "../recurrence/wall-clock.js";
import { isPlainUTC, seriesLines } from "../recurrence/write-text.js";
import { endOf, wallClockOf, type Start } from "./event.js";
import { EVENT_KEYS, readLength, readPerson, readStart, readUID, readWord, seriesOf } from "./write-arguments.js";
import { UsedZones } from "./write-zones.js";

type GivenEvent = Partial<Record<(typeof EVENT_KEYS)[number], unknown>>;

export function printCalendar(events: unknown, options: unknown): string {
  const method = readWord(requireRecord(options, "options", ["method"]).method, "method", [
    "PUBLISH",
    "REQUEST",
    "CANCEL",
  ]);
  if (!isIterableObject(events)) {
    throw typeError("The events", "an array, even if there is only one", events);
  }
  const given = Array.from(events, (event) => requireRecord(event, "an event", EVENT_KEYS));
  const writer = new EventWriter(given, method);
  const eventLines = given.flatMap((event) => writer.linesOf(event));
  const header = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//zonetime//EN"];
  if (method) header.push(`METHOD:${method}`);
  return blockText(header.concat(writer.zones.blockLines(), eventLines, "END:VCALENDAR"));
}

/** Times in such a zone are written without a `TZID`. */
function needsNoBlock(zone: DateTimeZone): boolean {
  return zone.isFloating() || isPlainUTC(zone);
}

class EventWriter {
  readonly zones = new UsedZones();
  readonly #stamp = printTime({ form: "utc", millis: requireWritable(currentMillis(), "The current time") });
  readonly #seriesByUID = new Map<unknown, Definition>();
  readonly #written = new Set<string>();

  constructor(
    events: readonly GivenEvent[],
    private readonly method: string | undefined,
  ) {
    for (const { uid, start } of events) {
      const series = seriesOf(start);
      if (series) this.#seriesByUID.set(uid, series);
    }
  }

  linesOf(event: GivenEvent): string[] {
    const uid = readUID(event.uid);
    const series = seriesOf(event.start);
    const name = [`UID:${escapeText(uid)}`];
    if (event.originalStart !== undefined) {
      if (series)
        throw new IllegalArgumentError(
          "An event with an originalStart is one occurrence, so its start cannot be a Recurrence.",
        );
      name.push(this.#recurrenceID(event));
    }
    if (event.sequence !== undefined)
      name.push(`SEQUENCE:${requireBetween(event.sequence, "sequence", 0, 2 ** 31 - 1)}`);
    // Calendar programs would keep only one of the two.
    if (this.#written.size === this.#written.add(name.join("\n")).size) {
      throw new IllegalArgumentError(
        `Two events have the uid ${describe(uid)}. Give each its own, or give originalStart to one that replaces an occurrence.`,
      );
    }
    const times = series ? this.#seriesLines(series, event.length) : this.#singleLines(event);
    return ["BEGIN:VEVENT", ...name, `DTSTAMP:${this.#stamp}`].concat(
      times,
      this.#textLines(event),
      this.#peopleLines(event),
      "END:VEVENT",
    );
  }

  #singleLines(event: GivenEvent): string[] {
    const start = readStart(event.start, "start", "a DateTime, a LocalDate or a Recurrence");
    const local = wallClockOf(start);
    const daysInMonths = (years: number, months: number): number =>
      (addDateUnits(ISO_CALENDAR, local, { ...NO_AMOUNTS, years, months }, 1) - local) / MILLIS_PER_DAY;
    const end = { millis: endOf(start, readLength(event.length, !start.zone, daysInMonths)), zone: start.zone };
    const startLine = this.#timeLine("DTSTART", start, "start");
    // RFC 5545 wants an end to be later than its start.
    return end.millis === start.millis ? [startLine] : [startLine, this.#timeLine("DTEND", end, "The end of an event")];
  }

  /** `DURATION` can say "one day", which a `DTEND` would fix at the 23, 24 or 25 hours of the first occurrence. */
  #seriesLines(series: Definition, length: unknown): string[] {
    const written = portable(series);
    const { isDates, zone, start, included, excluded } = written;
    if (!isDates && !needsNoBlock(zone)) {
      this.zones.use(
        zone,
        Math.min(start, included.local[0] ?? start, included.utc[0] ?? start, excluded.local[0] ?? start),
      );
    }
    return seriesLines(written).concat(`DURATION:${printDuration(readLength(length, isDates))}`);
  }

  /** Some programs find an occurrence only if it is named as its series names it. */
  #recurrenceID({ uid, originalStart }: GivenEvent): string {
    const { millis, zone } = readStart(originalStart, "originalStart", "a DateTime or a LocalDate");
    const series = this.#seriesByUID.get(uid);
    if (series && series.isDates === (zone !== undefined)) {
      throw typeError(
        "originalStart",
        `a ${series.isDates ? "LocalDate" : "DateTime"}, as in its series`,
        originalStart,
      );
    }
    const ownZone = zone && series && !zone.isFloating() && !series.zone.isFloating() ? series.zone : zone;
    return this.#timeLine("RECURRENCE-ID", { millis, zone: ownZone }, "originalStart");
  }

  #timeLine(name: string, time: Start, argument: string): string {
    const { millis, zone } = time;
    const local = requireWritable(wallClockOf(time), argument);
    if (!zone) return `${name};VALUE=DATE:${printTime({ form: "date", millis })}`;
    if (zone.isFloating()) return `${name}:${printTime({ form: "local", millis })}`;
    // Programs disagree about a time that the clocks show twice. A series names its first pass by the wall clock.
    const isClear = name === "RECURRENCE-ID" ? resolve(zone, local) === millis : validOffsets(zone, local).length === 1;
    if (needsNoBlock(zone) || !isClear) return `${name}:${printTime({ form: "utc", millis })}`;
    this.zones.use(zone, local);
    return `${name};TZID=${escapeParameter(zone.getID())}:${printTime({ form: "local", millis: local })}`;
  }

  #textLines(event: GivenEvent): string[] {
    const lines = (["summary", "description", "location"] as const).flatMap((key) =>
      event[key] === undefined ? [] : `${key.toUpperCase()}:${escapeText(requireString(event[key], key))}`,
    );
    const given = readWord(event.status, "status", ["TENTATIVE", "CONFIRMED", "CANCELLED"]);
    const status = given ?? (this.method === "CANCEL" ? "CANCELLED" : undefined);
    return status ? lines.concat(`STATUS:${status}`) : lines;
  }

  #peopleLines({ organizer, attendees = [] }: GivenEvent): string[] {
    if (!Array.isArray(attendees)) throw typeError("attendees", "an array", attendees);
    // Without RSVP, a program need not ask the attendee to answer.
    const attendee = this.method === "REQUEST" ? "ATTENDEE;RSVP=TRUE" : "ATTENDEE";
    const lines = Array.from(attendees, (person) => personLine(attendee, person, "an attendee"));
    return organizer === undefined ? lines : [personLine("ORGANIZER", organizer, "the organizer"), ...lines];
  }
}

function personLine(property: string, person: unknown, argument: string): string {
  const { email, name } = readPerson(person, argument);
  // libical would take a backslash at the end of the name for an escape of the quote or colon after it.
  return `${property}${name ? `;CN=${escapeParameter(name.replace(/\\$/, "\\ "))}` : ""}:mailto:${email}`;
}
