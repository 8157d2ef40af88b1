// Finds the zone blocks and the events in iCalendar text. An event may come before the zones that it names, so it is
// only found here. Its lines are read later, one event at a time, by `EventLines`.
// Damage is noted on the component that has it, so that each caller can decide whether it matters.

import { LineReader, linesNamed, requireCalendarText } from "./line-reader.js";
import { ContentLine } from "./lines.js";

// These bound the memory that 16 MiB of very short lines can take. The blocks of all IANA zones together, with their
// whole history, stay under them. So does a real file of the greatest length.
export const MAX_EVENTS = 100_000;
const MAX_ZONES = 5000;
const MAX_ZONE_PARTS = 50_000;
const MAX_KEPT_LINES = 250_000;
const MAX_DEPTH = 20;

/** The properties that make something repeat. */
export const REPEAT_PROPERTIES = ["RRULE", "RDATE", "EXDATE", "EXRULE"];
/** The properties that say when a series occurs. */
export const SERIES_PROPERTIES = ["DTSTART", ...REPEAT_PROPERTIES, "RECURRENCE-ID"];
const OBSERVANCE_PROPERTIES = ["DTSTART", ...REPEAT_PROPERTIES, "TZOFFSETFROM", "TZOFFSETTO", "TZNAME"];

/** A property of our own. It marks a block whose rules apply even if its `TZID` names a zone that we know. */
export const OWN_RULES = "X-ZONETIME-OWN-RULES";
const ZONE_PROPERTIES = ["TZID", "TZUNTIL", OWN_RULES];

const NO_END = "this BEGIN has no matching END";
export const NOT_A_LINE = "expected a name, a colon and a value";

/** The lines from a `BEGIN` to its `END`. */
export class Component {
  readonly lines: ContentLine[] = [];
  /** The `STANDARD` and `DAYLIGHT` parts of a `VTIMEZONE`, or the zones of a `VCALENDAR`. */
  readonly parts: Component[] = [];
  /** The first line at which its structure is wrong. */
  private damage: { line: ContentLine; reason: string } | undefined;

  constructor(
    readonly name: string,
    readonly begin: ContentLine,
    /** The properties to keep. */
    readonly properties: readonly string[],
  ) {}

  noteDamage(line: ContentLine, reason: string): void {
    this.damage ??= { line, reason };
  }

  requireUndamaged(): void {
    this.damage?.line.fail(this.damage.reason);
  }

  all(name: string): ContentLine[] {
    return this.lines.filter((line) => line.name === name);
  }

  first(name: string): ContentLine | undefined {
    return this.lines.find((line) => line.name === name);
  }

  /** A property that may occur once. */
  optional(name: string): ContentLine | undefined {
    const lines = this.all(name);
    return lines.length > 1 ? lines[1].fail(`only one ${name} is supported, and this is a second`) : lines[0];
  }

  /** A property that must occur once. */
  required(name: string): ContentLine {
    return this.optional(name) ?? this.begin.fail(`${this.name} has no ${name}`);
  }
}

/** An event, a to-do or a journal entry whose lines have not been read. */
export class FoundEvent extends Component {
  constructor(
    name: string,
    begin: ContentLine,
    /** The `VCALENDAR` around it, or `outside`. */
    readonly calendar: Component,
    /** Where the line after `BEGIN` starts. */
    readonly position: number,
  ) {
    super(name, begin, NO_PROPERTIES);
  }
}

const NO_PROPERTIES: readonly string[] = [];

/** What a text holds. */
export interface Calendar {
  readonly text: string;
  /** The properties that stand outside every component, as in a stored recurrence, and damage to the whole text. */
  readonly outside: Component;
  /** Each `VCALENDAR`, with its `X-WR-TIMEZONE` and `CALSCALE`, and any dates and rules that stand between its events. */
  readonly calendars: readonly Component[];
  readonly zones: readonly Component[];
  readonly events: readonly FoundEvent[];
}

const CALENDAR_PROPERTIES = [...SERIES_PROPERTIES, "X-WR-TIMEZONE", "CALSCALE"];

let boundaries: RegExp | undefined;

function isEvent(name: string): boolean {
  return name === "VEVENT" || name === "VTODO" || name === "VJOURNAL";
}

function isObservance(name: string): boolean {
  return name === "STANDARD" || name === "DAYLIGHT";
}

/** Is asked between the events of a calendar. It may take some events itself, and returns the position after them. */
export type EventTaker = (position: number, calendar: Component) => number;

class CalendarReader implements Calendar {
  readonly outside = new Component("the text", new ContentLine(""), SERIES_PROPERTIES);
  readonly calendars: Component[] = [];
  readonly zones: Component[] = [];
  readonly events: FoundEvent[] = [];

  readonly #lines: LineReader;
  /** The components that have begun and not ended, outermost first. */
  readonly #open = [this.outside];
  #isInEvent = false;
  #zoneParts = 0;
  #keptLines = 0;
  #lastWasIgnored = false;

  constructor(
    readonly text: string,
    takeEvents?: EventTaker,
  ) {
    this.#lines = new LineReader(text);
    for (let line; (line = this.#lines.next());) {
      this.#read(line);
      if (this.#isInEvent) this.#lines.passOver((boundaries ??= linesNamed(["BEGIN", "END"])));
      else if (takeEvents && this.#current.name === "VCALENDAR")
        this.#lines.position = takeEvents(this.#lines.position, this.#current);
    }
    // Even a zone that nothing needs may have taken the last lines of a stored recurrence.
    if (this.#open.length > 1) this.outside.noteDamage(this.#open[1].begin, NO_END);
    this.#closeDownTo(0);
  }

  get #current(): Component {
    return this.#open[this.#open.length - 1];
  }

  #read(line: ContentLine): void {
    const current = this.#current;
    const isBoundary = line.name === "BEGIN" || line.name === "END";
    if (this.#isInEvent && (!isBoundary || line.isDamaged)) return;
    const isIgnored = !isBoundary && !current.properties.includes(line.name);
    if (line.isDamaged) {
      // Some programs write a description with bare line breaks, or a comment between events, which does no harm.
      const isHarmless = isIgnored && (this.#lastWasIgnored || current.name === "VCALENDAR");
      if (!isHarmless) this.#noteDamage(current, line, NOT_A_LINE);
      return;
    }
    this.#lastWasIgnored = isIgnored;
    if (line.name === "BEGIN") this.#begin(line.value.toUpperCase(), line);
    else if (line.name === "END") this.#end(line.value.toUpperCase(), line);
    else if (!isIgnored) this.#keep(line);
    else if (line.name === "TZOFFSETTO" || REPEAT_PROPERTIES.includes(line.name)) this.#noteStray(line);
  }

  /** Leaves the components inside the one at a depth, which have not had their `END`. */
  #closeDownTo(depth: number): void {
    while (this.#open.length > depth + 1) {
      const component = this.#leave();
      const isZone = component.name === "VTIMEZONE" || isObservance(component.name);
      const standsAlone = isZone || component.name === "VCALENDAR" || component instanceof FoundEvent;
      // Any other component without an END, such as an alarm, has taken lines from the event or the text around it.
      const around = this.#isInEvent ? this.events[this.events.length - 1] : this.outside;
      this.#noteDamage(standsAlone && !this.#isInEvent ? component : around, component.begin, NO_END);
    }
  }

  #leave(): Component {
    const component = this.#open.pop()!;
    if (component instanceof FoundEvent) this.#isInEvent = false;
    return component;
  }

  /** Damage to a calendar counts as damage to the whole text too. */
  #noteDamage(component: Component, line: ContentLine, reason: string): void {
    component.noteDamage(line, reason);
    if (component.name === "VCALENDAR") this.outside.noteDamage(line, reason);
  }

  #keep(line: ContentLine): void {
    if (++this.#keptLines > MAX_KEPT_LINES) line.fail(`more than ${MAX_KEPT_LINES} lines have dates, rules or offsets`);
    this.#current.lines.push(line);
  }

  /** The depth of the innermost open component with a name, or -1. */
  #depthOf(name: string): number {
    let depth = this.#open.length - 1;
    while (depth >= 0 && this.#open[depth].name !== name) depth--;
    return depth;
  }

  /** A part of a zone whose `BEGIN` is missing or misspelt would otherwise be lost without an error. */
  #noteStray(line: ContentLine): void {
    const depth = this.#depthOf("VTIMEZONE");
    if (depth > 0) this.#open[depth].noteDamage(line, `${line.name} is outside any STANDARD or DAYLIGHT part`);
  }

  /** Zones and events never nest, so one that is still open lacks its END. Returns the calendar, or `outside`. */
  #returnToCalendar(): Component {
    this.#closeDownTo(Math.max(0, this.#depthOf("VCALENDAR")));
    return this.#current;
  }

  #begin(name: string, line: ContentLine): void {
    let component: Component;
    if (isEvent(name)) {
      component = this.#addEvent(name, line, this.#returnToCalendar());
      this.#isInEvent = true;
    } else if (name === "VTIMEZONE") {
      component = this.#addZone(line, this.#returnToCalendar());
    } else if (isObservance(name) && this.#depthOf("VTIMEZONE") > 0) {
      this.#closeDownTo(this.#depthOf("VTIMEZONE"));
      if (++this.#zoneParts > MAX_ZONE_PARTS) line.fail(`the zone blocks have more than ${MAX_ZONE_PARTS} parts`);
      this.#current.parts.push((component = new Component(name, line, OBSERVANCE_PROPERTIES)));
    } else if (name === "VCALENDAR") {
      this.#closeDownTo(0);
      component = new Component(name, line, CALENDAR_PROPERTIES);
      if (this.calendars.push(component) > MAX_EVENTS) line.fail(`there are more than ${MAX_EVENTS} calendars`);
    } else {
      component = new Component(name, line, NO_PROPERTIES);
    }
    if (this.#open.push(component) > MAX_DEPTH + 1) line.fail(`components are nested more than ${MAX_DEPTH} deep`);
  }

  #addEvent(name: string, line: ContentLine, calendar: Component): Component {
    const event = new FoundEvent(name, line, calendar, this.#lines.position);
    if (this.events.push(event) > MAX_EVENTS) line.fail(`there are more than ${MAX_EVENTS} events`);
    return event;
  }

  #addZone(line: ContentLine, calendar: Component): Component {
    const zone = new Component("VTIMEZONE", line, ZONE_PROPERTIES);
    if (this.zones.push(zone) > MAX_ZONES) line.fail(`there are more than ${MAX_ZONES} zone blocks`);
    calendar.parts.push(zone);
    return zone;
  }

  #end(name: string, line: ContentLine): void {
    const depth = this.#depthOf(name);
    if (depth > 0) {
      this.#closeDownTo(depth);
      this.#leave();
      return;
    }
    // A zone or an event whose BEGIN was lost or misspelt is still counted, as a damaged one.
    let owner = this.#current;
    if (this.#isInEvent) owner = this.events[this.events.length - 1];
    else if (name === "VTIMEZONE") owner = this.#addZone(line, this.#returnToCalendar());
    else if (isEvent(name)) owner = this.#addEvent(name, line, this.#returnToCalendar());
    else if (owner.name === "VCALENDAR" && name.startsWith("VCALENDAR")) return void this.#leave();
    this.#noteDamage(owner, line, "this END has no matching BEGIN");
  }
}

export function readCalendar(text: unknown, takeEvents?: EventTaker): Calendar {
  return new CalendarReader(requireCalendarText(text), takeEvents);
}
