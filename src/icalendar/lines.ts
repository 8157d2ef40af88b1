// Reads iCalendar text (RFC 5545, section 3.1) one content line at a time.

import { describe, MAX_TEXT_LENGTH, parseError, requireString } from "../support/checks.js";
import { ParseError } from "../support/errors.js";

const MAX_CALENDAR_LENGTH = 16 * 1024 * 1024;

/** A real file has 20 characters or more in an average line, so one of the greatest length has under a million. */
const MAX_LINES = 2_000_000;

/** An attendee, which has the most, has about ten. */
const MAX_PARAMETERS = 100;

/** Long text is rewritten a part at a time, since millions of pieces would take ten times the memory of the text. */
const REWRITTEN_AT_ONCE = 65_536;

const DATE_PROPERTIES = ["DTSTART", "DTEND", "RDATE", "EXDATE", "RECURRENCE-ID"];

/** One line such as `DTSTART;TZID=Europe/Paris:20270104T090000`, with its folds removed. */
export class ContentLine {
  /** In upper case. It is empty if the line does not start with a name. */
  readonly name: string;
  /** The position of the colon before the value, or -1 in a damaged line. It is found when it is first needed. */
  private knownColon: number | undefined = undefined;

  constructor(
    readonly text: string,
    /** The number of its first line in the file, from 1. */
    readonly number: number,
  ) {
    let position = 0;
    while (position < text.length && isNameCharacter(text.charCodeAt(position))) position++;
    this.name = text.slice(0, position).toUpperCase();
  }

  private get colon(): number {
    return (this.knownColon ??= this.readParameters());
  }

  get isDamaged(): boolean {
    return this.colon < 0;
  }

  get value(): string {
    return this.text.slice(this.colon + 1).trim();
  }

  /** The `TZID` parameter. It throws if the line seems to name a zone in a way that cannot be read. */
  get zoneID(): string | undefined {
    let id: string | undefined;
    this.knownColon = this.readParameters((name, value) => {
      if (name === "TZID") {
        const given = decodeParameter(value ?? "") || this.fail("TZID is empty. Name a zone, or leave TZID out");
        if (id !== undefined && id !== given) this.fail("TZID is given twice");
        id = given;
      } else if (name !== "" && !name.startsWith("X-") && (value === undefined || /TZID/i.test(name + value))) {
        this.fail("each parameter must follow a semicolon and have a value, as in ;TZID=Europe/Paris");
      }
    });
    return id;
  }

  /** Whether a parameter has a value, which is given in upper case. */
  hasParameter(name: string, value: string): boolean {
    let isFound = false;
    this.readParameters((givenName, givenValue = "") => {
      isFound ||= givenName === name && decodeParameter(givenValue).toUpperCase() === value;
    });
    return isFound;
  }

  /** Visits each parameter, with its name in upper case. Returns the position of the colon after them, or -1. */
  private readParameters(visit?: (name: string, value: string | undefined) => void): number {
    const { text } = this;
    let position = skipSpaces(text, this.name.length);
    for (let count = 0; text[position] === ";" && count < MAX_PARAMETERS; count++) {
      const start = position + 1;
      position = endOfName(text, start);
      const name = text.slice(start, position).trim().toUpperCase();
      if (text[position] === "=") {
        const valueStart = skipSpaces(text, position + 1);
        // Outlook does not quote an ID such as `(UTC+01:00) Amsterdam`. A date has no colon, so the last one ends the ID.
        const mayHaveColons = name === "TZID" && text[valueStart] !== '"' && DATE_PROPERTIES.includes(this.name);
        position = endOfValue(text, valueStart, mayHaveColons);
        visit?.(name, text.slice(valueStart, position));
      } else {
        visit?.(name, undefined);
      }
    }
    return this.name !== "" && text[position] === ":" ? position : -1;
  }

  error(reason: string): ParseError {
    const message = `iCalendar line ${this.number}: ${reason}. The line is ${describe(this.text)}.`;
    return new ParseError(message, this.text, this.colon + 1, reason, this.number);
  }

  fail(reason: string): never {
    throw this.error(reason);
  }
}

function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

/** A letter, a digit or a hyphen. */
function isNameCharacter(code: number): boolean {
  return isLetter(code) || (code >= 48 && code <= 57) || code === 45;
}

function skipSpaces(text: string, start: number): number {
  let position = start;
  while (text[position] === " " || text[position] === "\t") position++;
  return position;
}

function endOfName(text: string, start: number): number {
  let position = start;
  while (position < text.length && text[position] !== "=" && text[position] !== ";" && text[position] !== ":")
    position++;
  return position;
}

/** Finds the next semicolon or colon outside quotes. If the value may have colons, only the last one counts. */
function endOfValue(text: string, start: number, mayHaveColons: boolean): number {
  let lastColon = text.length;
  for (let position = start, isQuoted = false; position < text.length; position++) {
    const character = text[position];
    if (character === '"') isQuoted = !isQuoted;
    else if (isQuoted) continue;
    else if (character === ";" || (character === ":" && !mayHaveColons)) return position;
    else if (character === ":") lastColon = position;
  }
  return lastColon;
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

export function requireCalendarText(calendarText: unknown): string {
  const text = requireString(calendarText, "iCalendar text");
  if (text.length <= MAX_CALENDAR_LENGTH) return text;
  throw parseError(text, MAX_CALENDAR_LENGTH, "iCalendar text may have at most 16 MiB");
}

/** Gives each line that is not blank. It accepts CRLF, LF and CR, and a byte-order mark before any line. */
export class LineReader {
  /** Where the next line starts, and its number. */
  position = 0;
  number = 1;
  // The next of each line end, which is searched for again only when it has been passed.
  private nextReturn = -1;
  private nextFeed = -1;

  constructor(private readonly text: string) {}

  /** Goes forward to a place that another reader of the same text has noted. */
  skipTo(position: number, number: number): void {
    this.position = position;
    this.number = number;
  }

  /** With `onlyBoundaries`, it passes over lines that cannot be a `BEGIN` or an `END`, at a fraction of the cost. */
  next(onlyBoundaries = false): ContentLine | undefined {
    const { text } = this;
    while (this.position < text.length) {
      const { number } = this;
      const initial = text.charCodeAt(this.position) | 32;
      const isWanted = !onlyBoundaries || !isLetter(initial) || initial === 98 || initial === 101;
      let unfolded = "";
      let start = this.position;
      let end = this.passLine();
      const firstEnd = end;
      while (text[this.position] === " " || text[this.position] === "\t") {
        if (isWanted && end - start > REWRITTEN_AT_ONCE) {
          unfolded += unfold(text.slice(start, end));
          start = end;
        }
        end = this.passLine();
      }
      if (!isWanted) continue;
      const rest = text.slice(start, end);
      // `trim` removes a byte-order mark too.
      const line = (end === firstEnd ? rest : unfolded + unfold(rest)).trim();
      if (line !== "") return new ContentLine(line, number);
    }
    return undefined;
  }

  /** Moves past one line of the file and any empty ones after it. Returns where its characters end. */
  private passLine(): number {
    const { text } = this;
    if (this.nextReturn < this.position) this.nextReturn = indexOrEnd(text, "\r", this.position);
    if (this.nextFeed < this.position) this.nextFeed = indexOrEnd(text, "\n", this.position);
    const end = Math.min(this.nextReturn, this.nextFeed);
    if (this.number > MAX_LINES) {
      new ContentLine(text.slice(this.position, end), this.number).fail(`the text has more than ${MAX_LINES} lines`);
    }
    let position = end;
    for (; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (code !== 10 && code !== 13) break;
      if (code === 10 || text[position + 1] !== "\n") this.number++;
    }
    this.position = position;
    return end;
  }
}

function indexOrEnd(text: string, character: string, start: number): number {
  const index = text.indexOf(character, start);
  return index < 0 ? text.length : index;
}

function unfold(text: string): string {
  return text.split(/[\r\n][ \t]?/).join("");
}
