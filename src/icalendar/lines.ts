// Reads iCalendar text (RFC 5545, section 3.1) one content line at a time.

import { describe, MAX_TEXT_LENGTH, parseError, requireString } from "../support/checks.js";
import { ParseError } from "../support/errors.js";

const MAX_CALENDAR_LENGTH = 16 * 1024 * 1024;

/** A longer line is unfolded a part at a time, since millions of pieces would take ten times the memory of the text. */
const UNFOLDED_AT_ONCE = 65_536;

/** One line such as `DTSTART;TZID=Europe/Paris:20270104T090000`, with its folds removed. */
export class ContentLine {
  /** In upper case. It is empty if the line does not start with a name. */
  readonly name: string;
  /** The position of the colon before the value, or -1 in a damaged line. */
  private readonly colon: number = -1;
  /** The `TZID` parameter. No other parameter changes what a date means. */
  readonly zoneID: string | undefined;

  constructor(
    readonly text: string,
    /** The number of its first line in the file, from 1. */
    readonly number: number,
  ) {
    let position = 0;
    while (position < text.length && isNameCharacter(text.charCodeAt(position))) position++;
    this.name = text.slice(0, position).toUpperCase();

    while (text[position] === ";") {
      const start = position + 1;
      const isZoneID =
        this.zoneID === undefined && text[start + 4] === "=" && /^TZID/i.test(text.slice(start, start + 4));
      // Outlook does not quote an ID such as `(UTC+01:00) Amsterdam`. A date has no colon, so the last one ends the ID.
      position = endOfParameter(text, start, isZoneID && text[start + 5] !== '"' ? text.lastIndexOf(":") : 0);
      if (isZoneID) this.zoneID = decodeParameter(text.slice(start + 5, position));
    }
    if (position > 0 && text[position] === ":") this.colon = position;
  }

  get isDamaged(): boolean {
    return this.colon < 0;
  }

  get value(): string {
    return this.text.slice(this.colon + 1).trim();
  }

  error(reason: string): ParseError {
    const message = `iCalendar line ${this.number}: ${reason}. The line is ${describe(this.text)}.`;
    return new ParseError(message, this.text, this.colon + 1, reason, this.number);
  }

  fail(reason: string): never {
    throw this.error(reason);
  }
}

/** A letter, a digit or a hyphen. */
function isNameCharacter(code: number): boolean {
  const lowerCase = code | 32;
  return (lowerCase >= 97 && lowerCase <= 122) || (code >= 48 && code <= 57) || code === 45;
}

/** Finds the next semicolon or colon outside quotes. A colon before `firstColon` does not count. */
function endOfParameter(text: string, start: number, firstColon: number): number {
  let position = start;
  for (let isQuoted = false; position < text.length; position++) {
    const character = text[position];
    if (character === '"') isQuoted = !isQuoted;
    else if (!isQuoted && (character === ";" || (character === ":" && position >= firstColon))) break;
  }
  return position;
}

/** Removes the quotes, and the escapes of RFC 6868. */
function decodeParameter(text: string): string {
  // No escapes can make such an ID short enough to be accepted.
  if (text.length > 3 * MAX_TEXT_LENGTH) return text;
  const unquoted = text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1) : text;
  return unquoted.replace(/\^[n'^]/g, (escape) => (escape === "^n" ? "\n" : escape === "^'" ? '"' : "^")).trim();
}

/** The text that a value of the type TEXT stands for. */
export function unescapeText(value: string): string {
  return value.replace(/\\([\\;,nN])/g, (_, character: string) => (character.toLowerCase() === "n" ? "\n" : character));
}

/** Visits each line that is not blank. It accepts CRLF, LF and CR, and a byte-order mark before any line. */
export function forEachLine(calendarText: unknown, visit: (line: ContentLine) => void): void {
  const text = requireString(calendarText, "iCalendar text");
  if (text.length > MAX_CALENDAR_LENGTH) {
    throw parseError(text, MAX_CALENDAR_LENGTH, "iCalendar text may have at most 16 MiB");
  }
  let [position, number] = [0, 1];
  while (position < text.length) {
    const firstNumber = number;
    let [line, start] = ["", position];
    let end: number;
    let isFolded = false;
    for (;;) {
      while (position < text.length && !isLineEnd(text.charCodeAt(position))) position++;
      end = position;
      for (; position < text.length && isLineEnd(text.charCodeAt(position)); position++) {
        if (text[position] === "\n" || text[position + 1] !== "\n") number++;
      }
      if (text[position] !== " " && text[position] !== "\t") break;
      isFolded = true;
      if (end - start > UNFOLDED_AT_ONCE) [line, start] = [line + unfold(text.slice(start, end)), end];
    }
    const rest = text.slice(start, end);
    // `trim` removes a byte-order mark too.
    line = (isFolded ? line + unfold(rest) : rest).trim();
    if (line !== "") visit(new ContentLine(line, firstNumber));
  }
}

function unfold(text: string): string {
  return text.split(/[\r\n][ \t]?/).join("");
}

function isLineEnd(code: number): boolean {
  return code === 10 || code === 13;
}
