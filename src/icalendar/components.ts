// Finds the zone blocks and the events in iCalendar text. It keeps only the properties that decide a date or a time.
// Damage is noted on the component that has it, so that each caller can decide whether it matters.

import { ContentLine, forEachLine } from "./lines.js";

// These bound the memory that 16 MiB of very short lines can take. A real file of that size stays under both.
const MAX_COMPONENTS = 200_000;
const MAX_KEPT_LINES = 1_000_000;
const MAX_DEPTH = 20;

const EVENT_PROPERTIES = ["DTSTART", "RRULE", "RDATE", "EXDATE", "EXRULE"];
const OBSERVANCE_PROPERTIES = [...EVENT_PROPERTIES, "TZOFFSETFROM", "TZOFFSETTO", "TZNAME"];

/** A property of our own. It marks a block whose rules apply even if its `TZID` names a zone that we know. */
export const OWN_RULES = "X-ZONETIME-OWN-RULES";
const ZONE_PROPERTIES = ["TZID", "TZUNTIL", OWN_RULES];

/** The lines from a `BEGIN` to its `END`. */
export class Component {
  readonly lines: ContentLine[] = [];
  /** The `STANDARD` and `DAYLIGHT` parts of a `VTIMEZONE`. */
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

/** What a text holds. */
export interface Calendar {
  /** The properties that stand outside every component, as in a stored recurrence, and damage to the whole text. */
  readonly outside: Component;
  readonly zones: readonly Component[];
  /** The first two events, to-dos or journal entries. No caller needs more. */
  readonly events: readonly Component[];
}

function isEvent(name: string): boolean {
  return name === "VEVENT" || name === "VTODO" || name === "VJOURNAL";
}

function isObservance(name: string): boolean {
  return name === "STANDARD" || name === "DAYLIGHT";
}

class CalendarReader implements Calendar {
  readonly outside = new Component("the text", new ContentLine("", 1), EVENT_PROPERTIES);
  readonly zones: Component[] = [];
  readonly events: Component[] = [];

  /** The components that have begun and not ended, outermost first. */
  readonly #open = [this.outside];
  #keptComponents = 0;
  #keptLines = 0;
  #lastWasIgnored = false;

  get #current(): Component {
    return this.#open[this.#open.length - 1];
  }

  read(line: ContentLine): void {
    const isBoundary = line.name === "BEGIN" || line.name === "END";
    const isIgnored = !isBoundary && !this.#current.properties.includes(line.name);
    if (line.isDamaged) {
      // Some programs write a description with bare line breaks, which does no harm.
      if (!(isIgnored && this.#lastWasIgnored)) this.#current.noteDamage(line, "expected a name, a colon and a value");
      return;
    }
    this.#lastWasIgnored = isIgnored;
    if (line.name === "BEGIN") this.#begin(line.value.toUpperCase(), line);
    else if (line.name === "END") this.#end(line.value.toUpperCase(), line);
    else if (!isIgnored) this.#keep(line);
    else if (line.name === "TZOFFSETTO") this.#noteStray(line, "TZOFFSETTO is outside any STANDARD or DAYLIGHT part");
  }

  /** Leaves the components inside the one at a depth, which have not had their `END`. */
  closeDownTo(depth: number): void {
    for (const component of this.#open.splice(depth + 1)) {
      // An alarm without an END has taken the rest of its event's lines, so the event is damaged. A zone takes none.
      const isZone = component.name === "VTIMEZONE" || isObservance(component.name);
      this.#noteDamage(isZone ? component : this.#current, component.begin, "this BEGIN has no matching END");
    }
  }

  /** Damage to the calendar itself counts as damage to the whole text. */
  #noteDamage(component: Component, line: ContentLine, reason: string): void {
    (component.name === "VCALENDAR" ? this.outside : component).noteDamage(line, reason);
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
  #noteStray(line: ContentLine, reason: string): void {
    const depth = this.#depthOf("VTIMEZONE");
    if (depth > 0) this.#open[depth].noteDamage(line, reason);
  }

  #begin(name: string, line: ContentLine): void {
    let component: Component;
    if (name === "VTIMEZONE" || isEvent(name)) {
      // These never nest, so one that is still open lacks its END. The next one is read as usual.
      this.closeDownTo(Math.max(0, this.#depthOf("VCALENDAR")));
      const isKept = name === "VTIMEZONE" || this.events.length < 2;
      component = new Component(name, line, name === "VTIMEZONE" ? ZONE_PROPERTIES : isKept ? EVENT_PROPERTIES : []);
      if (isKept) this.#add(name === "VTIMEZONE" ? this.zones : this.events, component);
    } else if (isObservance(name) && this.#depthOf("VTIMEZONE") > 0) {
      this.closeDownTo(this.#depthOf("VTIMEZONE"));
      component = new Component(name, line, OBSERVANCE_PROPERTIES);
      this.#add(this.#current.parts, component);
    } else {
      if (name === "VCALENDAR") this.closeDownTo(0);
      component = new Component(name, line, []);
    }
    if (this.#open.push(component) > MAX_DEPTH + 1) line.fail(`components are nested more than ${MAX_DEPTH} deep`);
  }

  #add(list: Component[], component: Component): void {
    if (++this.#keptComponents > MAX_COMPONENTS) {
      component.begin.fail(`there are more than ${MAX_COMPONENTS} zone blocks and parts`);
    }
    list.push(component);
  }

  #end(name: string, line: ContentLine): void {
    const depth = this.#depthOf(name);
    if (depth > 0) {
      this.closeDownTo(depth);
      this.#open.pop();
      return;
    }
    // A zone whose BEGIN was lost counts as a block without an ID.
    const owner = name === "VTIMEZONE" ? new Component(name, line, []) : this.#current;
    if (name === "VTIMEZONE") this.#add(this.zones, owner);
    this.#noteDamage(owner, line, "this END has no matching BEGIN");
  }
}

export function readCalendar(text: unknown): Calendar {
  const reader = new CalendarReader();
  forEachLine(text, (line) => reader.read(line));
  reader.closeDownTo(0);
  return reader;
}
