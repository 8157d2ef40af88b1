// What a period format is made of.

import { MILLIS_INDEX } from "../../chrono/period-amounts.js";

/** Text that depends on an amount. Without patterns, the forms are the singular and the plural. */
export interface AffixPart {
  readonly forms: readonly string[];
  readonly patterns: readonly RegExp[] | null;
}

/** Text beside an amount, in parts that follow each other. */
export type Affix = readonly AffixPart[];

export type ZeroPolicy = "rarely-last" | "rarely-first" | "if-supported" | "always" | "never";

export interface PeriodField {
  readonly kind: "field";
  /** Which unit, from years at 0. */
  readonly index: number;
  /** Seconds may carry the milliseconds as decimals. */
  readonly fraction?: "always" | "optional";
  readonly minDigits: number;
  readonly maxDigits: number;
  readonly rejectsSign: boolean;
  readonly zero: ZeroPolicy;
  readonly prefix?: Affix | undefined;
  readonly suffix?: Affix | undefined;
}

/** Its fields before are those since the last separator, and its fields after are all the rest. */
export interface PeriodSeparator {
  readonly kind: "separator";
  readonly text: string;
  readonly finalText: string;
  readonly forms: readonly string[];
  readonly needs: "both" | "before" | "after";
}

export type PeriodElement =
  | PeriodField
  | PeriodSeparator
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "group"; readonly elements: readonly PeriodElement[] }
  /** The locale's own words, with a format for English. */
  | { readonly kind: "words"; readonly english: readonly PeriodElement[] };

/** `hasUnit` says which units a period's type has, by index. */
export function isFieldSupported({ index, fraction }: PeriodField, hasUnit: (index: number) => boolean): boolean {
  return hasUnit(index) || (fraction !== undefined && hasUnit(MILLIS_INDEX));
}
