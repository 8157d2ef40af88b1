// One reading of a text by a format: where it stands, what it has found, and what it missed.

import type { Calendar } from "../../calendar/calendar.js";
import { ISO_CALENDAR } from "../../calendar/gregorian.js";
import { parseError } from "../../support/checks.js";
import type { ParseError } from "../../support/errors.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import type { Slot } from "./assemble-plain.js";
import { Scanner } from "../scanner.js";
import type { NamedZone } from "./zone-names.js";

/** Reads one piece of a format. After `false`, the reading's position and findings mean nothing. */
export type Step = (reading: Reading) => boolean;

export interface Finding {
  slot: Slot;
  value: number;
  position: number;
}

/** It is used again and again, with its records, so that the usual parse allocates nothing. */
export class Reading extends Scanner {
  declare text: string;

  calendar: Calendar = ISO_CALENDAR;
  pivotYear: number | null = null;
  /** The formatter's zone, whose abbreviations come first. */
  ownZone: DateTimeZone | null = null;

  /** Only the first `count` belong to this reading. */
  readonly findings: Finding[] = [];
  count = 0;
  offset: number | undefined = undefined;
  zone: DateTimeZone | undefined = undefined;
  named: NamedZone | undefined = undefined;
  namedAt = 0;
  /** The local time that the findings come to, once all are in. */
  local = NaN;
  /** The end of the last dot that was taken as part of a name. */
  afterDot = -1;

  private missedAt = -1;
  private missedCount = 0;
  private readonly missed: string[] = [];

  constructor() {
    super("");
  }

  start(text: string): void {
    this.text = text;
    this.position = this.count = 0;
    this.afterDot = this.missedAt = -1;
    this.offset = this.zone = this.named = undefined;
  }

  save(slot: Slot, value: number, position: number): true {
    if (this.count === this.findings.length) this.findings.push({ slot, value, position });
    const finding = this.findings[this.count++];
    finding.slot = slot;
    finding.value = value;
    finding.position = position;
    return true;
  }

  /** Drops the findings from `start` up to `end`. Their records go to the back. */
  forget(start: number, end: number): void {
    const { findings } = this;
    for (let from = end, to = start; from < this.count; from++, to++) {
      const dropped = findings[to];
      findings[to] = findings[from];
      findings[from] = dropped;
    }
    this.count -= end - start;
  }

  hasTime(): boolean {
    for (let i = this.count - 1; i >= 0; i--) if (this.findings[i].slot.isTime) return true;
    return false;
  }

  /** Notes what was wanted. The error reports the furthest point that any way reached. */
  miss(expected: string, position = this.position): false {
    if (position > this.missedAt) {
      this.missedAt = position;
      this.missedCount = 0;
    }
    if (position === this.missedAt) this.missed[this.missedCount++] = expected;
    return false;
  }

  error(text: string): ParseError {
    const expected = Array.from(new Set(this.missed.slice(0, this.missedCount)));
    return parseError(text, this.missedAt, `expected ${expected.join(" or ")}`);
  }
}
