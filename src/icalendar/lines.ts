// One content line of iCalendar text (RFC 5545, section 3.1): its name, its parameters and its value.

import { describe, MAX_TEXT_LENGTH } from "../support/checks.js";
import { ParseError } from "../support/errors.js";

/** An attendee, which has the most, has about ten. */
const MAX_PARAMETERS = 100;

/** Long text is rewritten a part at a time, since millions of pieces would take ten times the memory of the text. */
export const REWRITTEN_AT_ONCE = 65_536;

/** A semicolon, a name, and perhaps a value. Semicolons and colons in quotes are part of the value. */
const PARAMETER = /[\t ]*;([^:;=]*)(?:=([^":;]*(?:"[^"]*"[^":;]*){0,50}))?/y;

const DATE_PROPERTIES = ["DTSTART", "DTEND", "RDATE", "EXDATE", "RECURRENCE-ID"];

interface Parameter {
  /** In upper case. */
  readonly name: string;
  /** As the line has it. It is `undefined` if there is no equals sign. */
  readonly value: string | undefined;
}

/** What a line has before its value, such as `DTSTART;TZID=Europe/Paris`. Many lines of a file have the same. */
export interface LineHead {
  /** In upper case. It is empty if the line does not start with a name. */
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** The position of the colon before the value, or -1 in a damaged line. */
  readonly colon: number;
  /** The `TZID`, or `null` if there is none. It is `undefined` until a line asks for it. */
  zoneID: string | null | undefined;
}

/** The text that a line is from. Only an error needs a line's number, so the lines are not counted before that. */
export interface LineSource {
  /** The number of the line at a position, from 1. */
  numberAt(position: number): number;
}

const ONE_LINE: LineSource = { numberAt: () => 1 };

/** One line such as `DTSTART;TZID=Europe/Paris:20270104T090000`, with its folds removed. */
export class ContentLine {
  readonly name: string;

  constructor(
    readonly text: string,
    private readonly head: LineHead = readHead(text),
    private readonly source: LineSource = ONE_LINE,
    private readonly position = 0,
  ) {
    this.name = head.name;
  }

  get isDamaged(): boolean {
    return this.head.colon < 0;
  }

  get value(): string {
    return this.text.slice(this.head.colon + 1).trim();
  }

  /** The `TZID` parameter. It throws if the line seems to name a zone in a way that cannot be read. */
  get zoneID(): string | undefined {
    if (this.head.zoneID === undefined) this.head.zoneID = this.readZoneID() ?? null;
    return this.head.zoneID ?? undefined;
  }

  private readZoneID(): string | undefined {
    let id: string | undefined;
    for (const { name, value } of this.head.parameters) {
      if (name === "TZID") {
        const given = decodeParameter(value ?? "") || this.fail("TZID is empty. Name a zone, or leave TZID out");
        if (id !== undefined && id !== given) this.fail("TZID is given twice");
        id = given;
      } else if (name !== "" && !name.startsWith("X-") && (value === undefined || /TZID/i.test(name + value))) {
        this.fail("each parameter must follow a semicolon and have a value, as in ;TZID=Europe/Paris");
      }
    }
    return id;
  }

  /** Whether a parameter has a value, which is given in upper case. */
  hasParameter(name: string, value: string): boolean {
    return this.head.parameters.some(
      (each) => each.name === name && decodeParameter(each.value ?? "").toUpperCase() === value,
    );
  }

  error(reason: string): ParseError {
    const number = this.source.numberAt(this.position);
    const message = `iCalendar line ${number}: ${reason}. The line is ${describe(this.text)}.`;
    return new ParseError(message, this.text, this.head.colon + 1, reason, number);
  }

  fail(reason: string): never {
    throw this.error(reason);
  }
}

export function readHead(text: string): LineHead {
  const name = /^[\dA-Z-]*/i.exec(text)![0].toUpperCase();
  const parameters: Parameter[] = [];
  const end = readParameters(text, name, parameters);
  return { name, parameters, colon: name !== "" && text[end] === ":" ? end : -1, zoneID: undefined };
}

/** Adds the parameters that follow a property's name to a list. Returns the position after them, and after any spaces. */
function readParameters(text: string, property: string, parameters: Parameter[]): number {
  let position = property.length;
  while (text[position] !== ":" && parameters.length < MAX_PARAMETERS) {
    PARAMETER.lastIndex = position;
    const match = PARAMETER.exec(text);
    if (!match) return text.length - text.slice(position).trimStart().length;
    position = PARAMETER.lastIndex;
    const name = match[1].trim().toUpperCase();
    let value: string | undefined = match[2];
    // Outlook does not quote an ID such as `(UTC+01:00) Amsterdam`. A date has no colon, so the last one ends the ID.
    if (name === "TZID" && value && text.includes(":", position + 1) && DATE_PROPERTIES.includes(property)) {
      const semicolon = text.indexOf(";", position);
      const end = semicolon < 0 ? text.lastIndexOf(":") : semicolon;
      value += text.slice(position, end);
      position = end;
    }
    parameters.push({ name, value });
  }
  return position;
}

/** Removes the quotes, and the escapes of RFC 6868. */
function decodeParameter(given: string): string {
  // No escapes can make such an ID short enough to be accepted.
  if (given.length > 3 * MAX_TEXT_LENGTH) return given;
  const text = given.trim();
  const unquoted = text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1) : text;
  if (!unquoted.includes("^")) return unquoted.trim();
  return unquoted.replace(/\^[n'^]/g, (escape) => (escape === "^n" ? "\n" : escape === "^'" ? '"' : "^")).trim();
}

/** The text that a value of the type TEXT stands for. A backslash that escapes nothing is kept. */
export function unescapeText(value: string): string {
  let text = "";
  let pieces: string[] = [];
  let start = 0;
  for (let at = value.indexOf("\\"); at >= 0; at = value.indexOf("\\", at + 2)) {
    const next = value[at + 1];
    const character = next === "n" || next === "N" ? "\n" : next === "\\" || next === ";" || next === "," ? next : "";
    if (character === "") continue;
    if (pieces.push(value.slice(start, at), character) > REWRITTEN_AT_ONCE)
      [text, pieces] = [text + pieces.join(""), []];
    start = at + 2;
  }
  return text + pieces.join("") + value.slice(start);
}
