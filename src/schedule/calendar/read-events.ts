// Reads every `VEVENT` of a text.

import {
  FoundEvent,
  MAX_EVENTS,
  readCalendar,
  SERIES_PROPERTIES,
  type Calendar,
  type Component,
} from "../../icalendar/components.js";
import { readTimeLines, timeLinesOf } from "../../icalendar/event-lines.js";
import type { LineReader } from "../../icalendar/line-reader.js";
import type { ContentLine } from "../../icalendar/lines.js";
import { hasParameter } from "../../icalendar/parameters.js";
import { readTime } from "../../icalendar/times.js";
import { CalendarZones } from "../../icalendar/zones/calendar-zones.js";
import { ZoneBudget } from "../../icalendar/zones/limits.js";
import { describe, MAX_TEXT_LENGTH } from "../../support/checks.js";
import { ParseError } from "../../support/errors.js";
import { eventZonesOf } from "../recurrence/event-zones.js";
import {
  dateOf,
  onlyLine,
  placeTime,
  readSeries,
  readStart,
  refuseUnsupported,
  requireGregorian,
  withTimeOfStart,
  type EventSeries,
  type EventTime,
  type EventZones,
} from "../recurrence/read-event.js";
import { TextReader, type EventText } from "./event-text.js";
import { CalendarEvent, type RecurrenceID } from "./event.js";
import { readEnd, requireInOrder } from "./length.js";
import { findUsualEvents, UsualEventReader, type UsualEvent } from "./usual-events.js";

const PLAIN_PROPERTIES = ["UID", "DTSTART", "DTEND", "DURATION"];

// Limits for a whole text. A calendar that a busy person has kept for twenty years has a few thousand rules.
const MAX_RULES = 20_000;
const MAX_RULE_CHARACTERS = 2_000_000;
const MAX_LISTED_DATES = 250_000;
const MAX_DAMAGED_EVENTS = 10_000;

export interface ReadOptions {
  /** The properties to keep besides the usual ones. */
  readonly properties: readonly string[];
  /** Whether to read on after a damaged event. */
  readonly skipsDamage: boolean;
}

export interface EventsRead {
  readonly events: readonly CalendarEvent[];
  readonly errors: readonly ParseError[];
}

export function readEvents(text: string, options: ReadOptions): EventsRead {
  const usual: UsualEvent[] = [];
  const calendar = readCalendar(text, (position, around) => findUsualEvents(text, position, around, usual));
  if (calendar.events.length + usual.length > MAX_EVENTS)
    calendar.calendars[0].begin.fail(`there are more than ${MAX_EVENTS} events`);
  if (calendar.calendars.length + calendar.events.length === 0) {
    // It may be an error page, or a file in another encoding.
    const advice = text.includes("\0") ? ". It seems to be UTF-16: decode the file as that" : "";
    calendar.outside.begin.fail(`the text has no BEGIN:VCALENDAR, and starts with ${describe(text)}${advice}`);
  }
  // A calendar that was cut off has lost events, and nobody knows how many.
  for (const component of calendar.calendars) component.requireUndamaged();
  calendar.calendars.forEach(requireGregorian);
  return new EventsReader(calendar, usual, options);
}

class EventsReader implements EventsRead {
  events: CalendarEvent[] = [];
  readonly errors: ParseError[] = [];

  readonly #budget = new ZoneBudget();
  readonly #allBlocks: CalendarZones;
  readonly #texts: TextReader;
  /** For each `UID`, the newest revision that has no start. */
  readonly #startless = new Map<string, EventText>();
  #rules = 0;
  #ruleCharacters = 0;
  #listedDates = 0;
  /** The error for a limit of the whole text, which is no damage to one event. */
  #overLimit: ParseError | undefined;

  constructor(
    { text, outside, calendars, zones, events }: Calendar,
    usual: readonly UsualEvent[],
    private readonly options: ReadOptions,
  ) {
    this.#allBlocks = new CalendarZones(zones, this.#budget);
    for (const { lines } of [outside, ...calendars]) {
      const stray = lines.find(({ name }) => SERIES_PROPERTIES.includes(name));
      if (stray) this.#noteDamage(stray.error(`${stray.name} is outside any event`), stray);
    }
    this.#texts = new TextReader(text, options.properties);
    const lines = timeLinesOf(text);
    let [calendar, eventZones, quick]: [Component?, EventZones?, UsualEventReader?] = [];
    const all = [...events.filter(({ name }) => name === "VEVENT"), ...usual].sort((a, b) => a.position - b.position);
    for (const each of all) {
      const isUsual = "uid" in each;
      const known = isUsual && each.calendar === calendar && quick?.read(each);
      if (known) {
        this.events.push(known);
        continue;
      }
      const found = isUsual ? asFound(each, lines.reader) : each;
      try {
        if (found.calendar !== calendar) {
          quick = new UsualEventReader(this.#texts);
          eventZones = this.#zonesOf((calendar = found.calendar), calendars.length > 1);
        }
        const event = this.#readEvent(found, readTimeLines(lines, found), eventZones!);
        if (event) this.events.push(event);
        if (event && isUsual) quick!.learn(each, event);
      } catch (error) {
        const isOverLimit = error === this.#overLimit || error === lines.reader.overLimit;
        if (isOverLimit || !(error instanceof ParseError)) throw error;
        this.#noteDamage(error, found.begin);
      }
    }
    if (this.#startless.size > 0) this.events = this.events.filter((event) => !this.#isWithdrawn(event));
  }

  #noteDamage(error: ParseError, line: ContentLine): void {
    if (!this.options.skipsDamage) throw error;
    if (this.errors.push(error) > MAX_DAMAGED_EVENTS) line.fail(`more than ${MAX_DAMAGED_EVENTS} events are damaged`);
  }

  #refuseText(line: ContentLine, reason: string): never {
    throw (this.#overLimit = line.error(reason));
  }

  /** Calendars that were joined into one text may each have their own rules for a name such as `Customized Time Zone`. */
  #zonesOf(calendar: Component, isOneOfSeveral: boolean): EventZones {
    const hasOwn = isOneOfSeveral && calendar.parts.length > 0;
    const blocks = hasOwn ? new CalendarZones(calendar.parts, this.#budget) : this.#allBlocks;
    const named: EventZones["named"] = (id, line) =>
      blocks.find(id, line) ??
      this.#allBlocks.find(id, line) ??
      line.fail(`the zone ${describe(id)} has no VTIMEZONE block, and is no IANA ID or Windows name`);
    return eventZonesOf(calendar, blocks, named);
  }

  #readEvent({ position }: FoundEvent, event: Component, zones: EventZones): CalendarEvent | undefined {
    const idLine = onlyLine(event, "RECURRENCE-ID");
    // A cancellation needs no more than the RECURRENCE-ID.
    const startLine =
      onlyLine(event, "DTSTART") ?? (idLine && this.#texts.read(position).isCancelled ? idLine : undefined);
    const uidLine = event.first("UID");
    const uid = uidLine?.value || undefined;
    if (uid && uid.length > MAX_TEXT_LENGTH) uidLine!.fail(`UID is longer than ${MAX_TEXT_LENGTH} characters`);
    if (!startLine) {
      if (uid && !idLine) this.#noteStartless(uid, this.#texts.read(position));
      return undefined;
    }

    const start = readStart(startLine, zones);
    const end = readEnd(event, start, zones);
    const series = idLine || event.lines.every(isPlain) ? undefined : this.#readSeries(event, start, zones);
    const replaces = idLine && readRecurrenceID(idLine, zones);
    return new CalendarEvent(start, end, series, replaces, uid, this.#texts, position);
  }

  #noteStartless(uid: string, revision: EventText): void {
    if (revision.sequence >= (this.#startless.get(uid)?.sequence ?? -Infinity)) this.#startless.set(uid, revision);
  }

  /** Whether a newer revision has no start, as a cancellation may. That one has no occurrences. */
  #isWithdrawn(event: CalendarEvent): boolean {
    const revision = event.uid === undefined ? undefined : this.#startless.get(event.uid);
    return !!revision && revision.sequence > event.text.sequence && (revision.isCancelled || !event.replaces);
  }

  #readSeries(event: Component, start: EventTime, zones: EventZones): EventSeries {
    refuseUnsupported(event);
    const ruleLines = event.all("RRULE").filter(({ value }) => value !== "");
    const copies = Math.max(1, ruleLines.length);
    if ((this.#rules += copies) > MAX_RULES) {
      this.#refuseText(event.begin, `there are more than ${MAX_RULES} rules and events that repeat`);
    }
    for (const line of ruleLines) {
      if ((this.#ruleCharacters += line.text.length) > MAX_RULE_CHARACTERS) {
        this.#refuseText(line, `the rules have more than ${MAX_RULE_CHARACTERS} characters`);
      }
    }
    // Each rule is searched with its own copy of the dates.
    return readSeries(event, start, ruleLines, zones, (line, time) => {
      if ((this.#listedDates += copies) > MAX_LISTED_DATES) {
        this.#refuseText(line, `there are more than ${MAX_LISTED_DATES} added and excluded dates`);
      }
      if (!time.end || line.name !== "RDATE") return;
      const periodStart = withTimeOfStart(time, start);
      requireInOrder({ ...periodStart, zone: periodStart.zone ?? start.zone }, time.end, line);
    });
  }
}

function asFound({ calendar, begin, position }: UsualEvent, reader: LineReader): FoundEvent {
  reader.position = begin;
  return new FoundEvent("VEVENT", reader.next()!, calendar, position);
}

/** Whether a line is one that an event has if it occurs once. */
function isPlain({ name }: ContentLine): boolean {
  return PLAIN_PROPERTIES.includes(name);
}

function readRecurrenceID(line: ContentLine, zones: EventZones): RecurrenceID {
  const time = readTime(line);
  return {
    time: placeTime(line, time, zones),
    date: dateOf(time, zones),
    movesLaterOnes: hasParameter(line, "RANGE", "THISANDFUTURE"),
  };
}
