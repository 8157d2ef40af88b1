// The elements that every date format is made of, whether it came from a pattern or a builder.
// They are plain data, so that deep equality, copies and proxies of a formatter work.

import type { FieldRule } from "../../chrono/field-rules.js";
import type { Width } from "../../chrono/field-text.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";

export interface LiteralToken {
  readonly kind: "literal";
  readonly text: string;
  /** Whether the text is `Z`, `UTC`, `GMT` or `+00:00`. After a time, and without an offset or a zone, it means UTC. */
  readonly namesUTC?: boolean;
}

export interface NumberToken {
  readonly kind: "number";
  readonly rule: FieldRule;
  /** The printer pads the number with zeros to this many digits. */
  readonly minDigits: number;
  /** The most digits to parse. A pattern leaves this undefined, and the parser decides from the token that follows. */
  readonly maxDigits?: number;
  readonly isSigned?: boolean;
  /** Whether the number is the quarter of the year instead of the month. */
  readonly isQuarter?: boolean;
  /** Whether the parser also requires at least `minDigits` digits. */
  readonly isFixed?: boolean;
}

export interface TwoDigitYearToken {
  readonly kind: "two-digit-year";
  readonly rule: FieldRule;
  readonly pivot?: number;
  /** Whether a year that does not have two digits is read literally. In a pattern it is, unless a number follows. */
  readonly isLenient?: boolean;
  /** Whether the pivot also applies to a year of one digit. */
  readonly takesOneDigit?: boolean;
}

/** The English ending, such as `th`, of the number before it. */
export interface OrdinalToken extends Pick<NumberToken, "rule" | "isQuarter"> {
  readonly kind: "ordinal";
}

export interface TextToken {
  readonly kind: "text";
  readonly rule: FieldRule;
  readonly width: Width;
  /** Whether a month keeps its standalone form beside a day. */
  readonly standsAlone?: boolean;
  /** The names that a locale's style uses for the field, from the smallest value. A few styles have their own forms. */
  readonly names?: readonly string[];
}

export interface FractionToken {
  readonly kind: "fraction";
  /** The fraction is of one unit of this field. */
  readonly rule: FieldRule;
  readonly minDigits: number;
  readonly maxDigits: number;
}

export interface OffsetToken {
  readonly kind: "offset";
  /** Whether the token is a pattern letter, which also reads an hour of one digit, as in `+5:30`. */
  readonly isInPattern?: boolean;
  /** Whether the token prints nothing for a local value. Otherwise printing such a value throws. */
  readonly isOptional?: true;
  readonly zeroPrinted: string | null;
  readonly zeroParsed: string | null;
  readonly separator: string;
  readonly minParts: number;
  readonly maxParts: number;
}

export interface ZoneNameToken {
  readonly kind: "zone-name";
  readonly width: Width;
  /** Names to parse, each with its zone. */
  readonly lookup?: readonly (readonly [string, DateTimeZone])[];
}

export type Token =
  | LiteralToken
  | { readonly kind: "zone-id" }
  | NumberToken
  | TwoDigitYearToken
  | OrdinalToken
  | TextToken
  | FractionToken
  | OffsetToken
  | ZoneNameToken;
