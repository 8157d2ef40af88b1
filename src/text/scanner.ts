import { parseRefusal } from "../support/checks.js";
import { digitAt, fractionMillis } from "../support/digits.js";
import type { Refusal } from "../support/refusal.js";
import { COLON, COMMA, DOT, pairAt, ZERO } from "./characters.js";

/** A cursor in a text, with methods that read the common parts of date text. It uses character codes, for speed. */
export class Scanner {
  declare readonly text: string;
  declare position: number;
  /** The first error that was found. Once it is set, ignore everything else that was read. */
  declare refusal: Refusal | undefined;

  constructor(text: string) {
    this.text = text;
    this.position = 0;
    this.refusal = undefined;
  }

  /**
   * Records an error, unless there already is one. `fault` is a `Refusal`, or the reason for an error at this position.
   * It skips the rest of the text, so a parser can run to its end and check `refusal` once. It returns 0, which the
   * caller can use in place of the number that it could not read.
   */
  refuse(fault: string | Refusal): 0 {
    this.refusal ??= typeof fault === "string" ? parseRefusal(this.text, this.position, fault) : fault;
    this.position = this.text.length;
    return 0;
  }

  /** The code of a character ahead, or 0 past the end. */
  peek(ahead = 0): number {
    const position = this.position + ahead;
    return position < this.text.length ? this.text.charCodeAt(position) : 0;
  }

  /** Consumes a character if it comes next, and returns whether it did. */
  take(char: string): boolean {
    const isThere = this.peek() === char.charCodeAt(0);
    if (isThere) this.position++;
    return isThere;
  }

  /** Like `take`, but case-insensitive. `letter` must be in lower case. */
  takeLetter(letter: string): boolean {
    const isThere = (this.peek() | 32) === letter.charCodeAt(0);
    if (isThere) this.position++;
    return isThere;
  }

  /** Consumes a sign, and returns 1, -1, or 0 when there is none. */
  sign(): number {
    return this.take("+") ? 1 : this.take("-") || this.take("\u2212") ? -1 : 0;
  }

  /** How many digits follow. */
  countDigits(ahead = 0): number {
    let count = 0;
    while (digitAt(this.text, this.position + ahead + count) >= 0) count++;
    return count;
  }

  /** Consumes digits that are known to be there. */
  number(digits: number): number {
    let value = 0;
    for (let i = 0; i < digits; i++) value = value * 10 + this.text.charCodeAt(this.position++) - ZERO;
    return value;
  }

  /** Consumes a decimal mark and its digits, and returns that fraction of a unit in whole milliseconds. */
  fraction(unitMillis: number): number {
    const mark = this.peek();
    if (mark !== DOT && mark !== COMMA) return 0;
    const { text } = this;
    const start = ++this.position;
    let end = start;
    while (digitAt(text, end) >= 0) end++;
    if (end === start) return this.refuse("expected the digits of a fraction");
    this.position = end;
    return fractionMillis(text, start, end, unitMillis);
  }

  /**
   * Consumes `hh[:mm[:ss[.fff]]]`, with or without the colons, after the sign of an offset. A caller that has already
   * read the hours passes them in.
   */
  takeOffsetSize(hours = this.#offsetPart(23)): number {
    let millis = hours * 3_600_000;
    const colons = +(this.peek() === COLON);
    for (let unit = 60_000; unit >= 1000; unit /= 60) {
      if (colons ? this.peek() !== COLON || this.countDigits(1) === 0 : this.countDigits() < 2) return millis;
      this.position += colons;
      millis += this.#offsetPart(59) * unit;
    }
    if (!colons && this.countDigits() === 3) return millis + this.number(3);
    return this.countDigits(1) > 0 ? millis + this.fraction(1000) : millis;
  }

  #offsetPart(max: number): number {
    const value = pairAt(this.text, this.position);
    if (value < 0 || value > max) return this.refuse("expected an offset such as +05:30, of at most 23:59:59");
    this.position += 2;
    return value;
  }

  skipSpace(): void {
    for (let code = this.peek(); code !== 0 && (code <= 32 || code > 127); code = this.peek()) {
      if (this.text[this.position].trim() !== "") return;
      this.position++;
    }
  }
}
