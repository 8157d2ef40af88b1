// Cuts iCalendar text into content lines. It accepts CRLF, LF and CR, blank lines, and a byte-order mark before any line.
//
// Regular expressions do the searching. They run as machine code at once, while a loop over the characters would be
// interpreted for most of a program's first file.

import { parseError, requireString } from "../support/checks.js";
import type { ParseError } from "../support/errors.js";
import { colonOf, ContentLine, readHead, REWRITTEN_AT_ONCE, type LineHead, type LineSource } from "./lines.js";

const MAX_CALENDAR_LENGTH = 16 * 1024 * 1024;

/** An event has about five lines that say when it is. Those that are passed over, such as attendees, do not count. */
const MAX_LINES = 1_000_000;

const COUNTED_AT_ONCE = 1024;

/** A real file has a few dozen different heads, and a few more for each zone. */
const MAX_HEADS = 20_000;

/** A longer one is not remembered. Thunderbird puts a whole description into a parameter. */
const MAX_HEAD_LENGTH = 2000;

/** A line end, and the first character of a line that is neither blank nor the rest of a folded one. */
const NEXT_LINE = /[\n\r][^\t\n\r ]/g;

export function requireCalendarText(calendarText: unknown): string {
  const text = requireString(calendarText, "iCalendar text");
  if (text.length <= MAX_CALENDAR_LENGTH) return text;
  throw parseError(text, MAX_CALENDAR_LENGTH, "iCalendar text may have at most 16 MiB");
}

/**
 * A filter for `LineReader.passOver`. It stops at a line that has one of some names, and at one whose name is not plain
 * to see, because it is folded or damaged.
 */
export function linesNamed(names: readonly string[]): RegExp {
  return new RegExp(`[\\n\\r](?![\\t\\n\\r ])(?:(?=(?:${names.join("|")})[:;])|(?![\\dA-Z-]+[:;]))`, "gi");
}

export class LineReader implements LineSource {
  /** Where the next line starts. */
  position = 0;
  /** The error that it has thrown for a limit, which is no damage to one event. */
  overLimit: ParseError | undefined = undefined;
  private linesRead = 0;
  private headsRead = 0;
  /** The number of the line at each multiple of `COUNTED_AT_ONCE`, as far as any error has needed. */
  private readonly numbers = [1];

  private readonly heads = new Map<string, LineHead>();

  constructor(
    private readonly text: string,
    private readonly hasLimits = true,
  ) {}

  next(): ContentLine | undefined {
    const { text } = this;
    while (this.position < text.length) {
      const start = (NEXT_LINE.lastIndex = this.position);
      this.position = NEXT_LINE.test(text) ? NEXT_LINE.lastIndex - 1 : text.length;
      // `trim` removes a byte-order mark too.
      const folded = text.slice(start, this.position).trim();
      const unfolded = folded.includes("\n") || folded.includes("\r") ? unfold(folded) : folded;
      const line = new ContentLine(unfolded, this.headOf(unfolded), this, start);
      if (this.hasLimits && (++this.linesRead > MAX_LINES || this.headsRead > MAX_HEADS)) this.refuse(line);
      if (folded !== "") return line;
    }
    return undefined;
  }

  private refuse(line: ContentLine): never {
    throw (this.overLimit = line.error(
      this.linesRead > MAX_LINES
        ? `more than ${MAX_LINES} lines have to be read`
        : `the lines have more than ${MAX_HEADS} different names and parameters`,
    ));
  }

  /** Lines with the same head share it, so that its name and its zone are read once. */
  private headOf(line: string): LineHead {
    const colon = colonOf(line);
    if (colon < 0) return readHead(line, colon);
    const key = colon > MAX_HEAD_LENGTH ? "" : line.slice(0, colon);
    let head = this.heads.get(key);
    if (!head) {
      head = readHead(line, colon);
      if (++this.headsRead <= MAX_HEADS && key !== "") this.heads.set(key, head);
    }
    return head;
  }

  /** Passes over lines up to one that a filter from `linesNamed` stops at. Returns whether there were any. */
  passOver(filter: RegExp): boolean {
    const start = this.position;
    filter.lastIndex = start - 1;
    this.position = filter.test(this.text) ? filter.lastIndex : this.text.length;
    return this.position > start;
  }

  numberAt(position: number): number {
    const { text, numbers } = this;
    const index = Math.floor(position / COUNTED_AT_ONCE);
    for (let i = numbers.length - 1; i < index; i++) {
      numbers.push(numbers[i] + lineEndsIn(text, i * COUNTED_AT_ONCE, (i + 1) * COUNTED_AT_ONCE));
    }
    return numbers[index] + lineEndsIn(text, index * COUNTED_AT_ONCE, position);
  }
}

function lineEndsIn(text: string, start: number, end: number): number {
  let count = 0;
  for (let position = start; position < end; position++) {
    const code = text.charCodeAt(position);
    if (code === 10 || (code === 13 && text[position + 1] !== "\n")) count++;
  }
  return count;
}

export function unfold(folded: string): string {
  let text = "";
  for (let start = 0; start < folded.length;) {
    // A part must not end between a line end and its space.
    const end = start + REWRITTEN_AT_ONCE + +/^[\n\r][\t ]/.test(folded.slice(start + REWRITTEN_AT_ONCE - 1));
    text += folded
      .slice(start, end)
      .split(/[\n\r][\t ]?/)
      .join("");
    start = end;
  }
  return text;
}
