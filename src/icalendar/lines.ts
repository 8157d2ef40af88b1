// One content line of iCalendar text (RFC 5545, section 3.1): its name and its value.

import { describe } from "../support/checks.js";
import { ParseError } from "../support/errors.js";

/** Long text is rewritten a part at a time, since millions of pieces would take ten times the memory of the text. */
export const REWRITTEN_AT_ONCE = 65_536;

/** A name, any parameters, and the colon before the value. A colon in quotes is part of a parameter. */
const HEAD = /[\dA-Z-]+[\t ]*(?:;[^":]*(?:"[^"]*"[^":]*){0,100})?:/iy;

/** A date whose last parameter before a colon is a `TZID` without quotes. */
const UNQUOTED_ZONE = /(?:DTSTART|DTEND|RDATE|EXDATE|RECURRENCE-ID)[^:]*;[\t ]*TZID[\t ]*=[^":;]*:/iy;

/** The position of the colon before a line's value, or -1 in a damaged line. */
export function colonOf(text: string): number {
  HEAD.lastIndex = UNQUOTED_ZONE.lastIndex = 0;
  if (!HEAD.test(text)) return -1;
  const colon = HEAD.lastIndex - 1;
  // Outlook does not quote an ID such as `(UTC+01:00) Amsterdam`. A date has no colon, so the last one ends the ID.
  return text.includes(":", colon + 1) && UNQUOTED_ZONE.test(text) ? text.lastIndexOf(":") : colon;
}

/** What a line has before its value, such as `DTSTART;TZID=Europe/Paris`. Many lines of a file have the same. */
export interface LineHead {
  /** In upper case. It is empty if the line does not start with a name. */
  readonly name: string;
  readonly colon: number;
  /** The `TZID`, or `null` if there is none. It is `undefined` until a line asks for it. */
  zoneID: string | null | undefined;
}

export function readHead(text: string, colon: number): LineHead {
  return { name: /^[\dA-Z-]*/i.exec(text)![0].toUpperCase(), colon, zoneID: undefined };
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
    readonly head: LineHead = readHead(text, colonOf(text)),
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

  error(reason: string): ParseError {
    const number = this.source.numberAt(this.position);
    const message = `iCalendar line ${number}: ${reason}. The line is ${describe(this.text)}.`;
    return new ParseError(message, this.text, this.head.colon + 1, reason, number);
  }

  fail(reason: string): never {
    throw this.error(reason);
  }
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
