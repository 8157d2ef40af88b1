// The elements that every date format is made of, whether it came from a pattern or a builder.

import type { FieldRule } from "../chrono/field-rules.js";
import type { Width } from "../chrono/field-text.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";

export interface NumberToken {
  readonly kind: "number";
  readonly rule: FieldRule;
  /** Printing pads to this. */
  readonly minDigits: number;
  /** Parsing stops at this. */
  readonly maxDigits: number;
  readonly isSigned: boolean;
  /** Whether parsing also insists on `minDigits`. */
  readonly isFixed?: boolean;
}

export interface TwoDigitYearToken {
  readonly kind: "two-digit-year";
  readonly rule: FieldRule;
  readonly pivot: number;
  /** Whether a year of another length is read as it stands. */
  readonly isLenient: boolean;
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
  readonly zeroPrinted: string | null;
  readonly zeroParsed: string | null;
  readonly separator: string;
  readonly minParts: number;
  readonly maxParts: number;
}

export interface ZoneNameToken {
  readonly kind: "zone-name";
  readonly width: Width;
  /** Names to parse, each with its zone or the zone's ID. */
  readonly lookup?: ReadonlyMap<string, DateTimeZone> | undefined;
}

export type Token =
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "text"; readonly rule: FieldRule; readonly width: Width }
  | { readonly kind: "zone-id" }
  | NumberToken
  | TwoDigitYearToken
  | FractionToken
  | OffsetToken
  | ZoneNameToken;

/** Two-digit years are 1946 to 2045. Joda-Time moves this with the clock, but no answer here depends on the date. */
export const DEFAULT_PIVOT_YEAR = 1996;

export function numberToken(rule: FieldRule, minDigits: number, maxDigits: number, isSigned = false): NumberToken {
  return { kind: "number", rule, minDigits, maxDigits: Math.max(minDigits, maxDigits), isSigned };
}
