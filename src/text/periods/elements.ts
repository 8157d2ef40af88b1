// What a period format is made of.

import { MILLIS_INDEX } from "../../chrono/period-amounts.js";

/** Text that depends on an amount, such as "day" and "days". Without `patterns`, the forms are singular and plural. */
export interface AffixPart {
  readonly forms: readonly string[];
  readonly patterns: readonly RegExp[] | null;
}

/** A prefix or suffix of an amount, as a sequence of parts. */
export type Affix = readonly AffixPart[];

export type ZeroPolicy = "rarely-last" | "rarely-first" | "if-supported" | "always" | "never";

export interface PeriodField {
  readonly kind: "field";
  /** The index of the unit in `PERIOD_UNITS`. Years are 0. */
  readonly index: number;
  /** For seconds: whether the milliseconds are included as decimals. */
  readonly fraction?: "always" | "optional";
  readonly minDigits: number;
  readonly maxDigits: number;
  readonly rejectsSign: boolean;
  readonly zero: ZeroPolicy;
  readonly prefix?: Affix | undefined;
  readonly suffix?: Affix | undefined;
}

/**
 * Text between fields. In `needs`, "before" means the fields since the previous separator, and "after" means all the
 * fields that follow.
 */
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
  /** A period in the locale's own words. `english` is the format to use for English. */
  | { readonly kind: "words"; readonly english: readonly PeriodElement[] };

/** `hasUnit` says which units a period's type has, by index. */
export function isFieldSupported({ index, fraction }: PeriodField, hasUnit: (index: number) => boolean): boolean {
  return hasUnit(index) || (fraction !== undefined && hasUnit(MILLIS_INDEX));
}

export function allFields(elements: readonly PeriodElement[], fields: PeriodField[] = []): PeriodField[] {
  for (const element of elements) {
    if (element.kind === "field") fields.push(element);
    else if (element.kind === "group") allFields(element.elements, fields);
    else if (element.kind === "words") allFields(element.english, fields);
  }
  return fields;
}
