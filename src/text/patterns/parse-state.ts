// A format is compiled into steps, one for each token. The steps run in order on one state, which holds the position in
// the text and what has been read so far.

import type { Calendar } from "../../calendar/calendar.js";
import type { FieldRule } from "../../chrono/field-rules.js";
import { parseError } from "../../support/checks.js";
import { Refusal } from "../../support/refusal.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { Scanner } from "../scanner.js";
import type { NamedZone } from "./zone-names.js";

/** Reads one token of a format. If the text does not match, it records what it expected and returns `false`. */
export type Step = (state: ParseState) => boolean;

/** A field as the text gave it. Its value has not been checked. */
export interface ParsedField {
  readonly rule: FieldRule;
  readonly value: number;
  readonly position: number;
}

export class ParseState extends Scanner {
  readonly fields: ParsedField[] = [];
  offset: number | undefined = undefined;
  zone: DateTimeZone | undefined = undefined;
  /** A zone abbreviation such as EST. Its offset is decided later, when the date is known. */
  named: NamedZone | undefined = undefined;
  namedAt = 0;
  /** The end of the last dot that was taken as part of a name. */
  afterDot = -1;
  /** Whether a quoted `Z` came after the time. It means UTC, unless the text also has an offset or a zone. */
  claimsUTC = false;
  /** The local time built from the fields, after all of them have been read. */
  local = 0;

  /** The furthest position at which a step failed, and what the steps that failed there expected. */
  private missedAt = -1;
  private expected: string[] | undefined = undefined;

  constructor(
    text: string,
    public calendar: Calendar,
    readonly pivotYear: number | null,
    /** The formatter's zone. Its abbreviations take priority over those of other zones. */
    readonly ownZone: DateTimeZone | null,
    readonly allowsSpaces: boolean,
  ) {
    super(text);
  }

  save(rule: FieldRule, value: number, position: number): true {
    this.fields.push({ rule, value, position });
    return true;
  }

  /** Notes what a step expected and did not find. */
  miss(expected: string, position = this.position): false {
    if (position === this.missedAt) this.expected!.push(expected);
    if (position > this.missedAt) {
      this.missedAt = position;
      this.expected = [expected];
    }
    return false;
  }

  /** Returns a `Refusal` that says why the steps failed. `text` is the caller's original text. */
  toRefusal(text: string): Refusal {
    return new Refusal(() =>
      parseError(text, this.missedAt, `expected ${Array.from(new Set(this.expected)).join(" or ")}`),
    );
  }
}
