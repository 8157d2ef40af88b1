// Zones whose offsets come from outside this copy of the package: from another installed copy, which may hold another
// release of the rules, or from `Date`.

import { isForeign, ZONE_MARK } from "../support/other-copies.js";
import type { DateTimeZone } from "./date-time-zone.js";
import { haveSameOffsets } from "./history.js";
import { SOURCE } from "./members.js";

/** The object that a `DelegatingZone` forwards its calls to, such as a zone from another installed copy. */
export interface ZoneSource {
  getOffset(millis: number): number;
  getStandardOffset(millis: number): number;
  getNameKey(millis: number): string | null;
  nextTransition(millis: number): number;
  previousTransition(millis: number): number;
  isFixed(): boolean;
  isOlson?(): boolean;
  hashCode?(): number;
}

export function isForeignZone(value: unknown): value is DateTimeZone {
  return isForeign<DateTimeZone>(value, ZONE_MARK) && "getID" in value;
}

export function haveSameRules(a: DateTimeZone, b: DateTimeZone): boolean {
  return a.getID() === b.getID() && haveSameOffsets(a, b);
}

/** The result of `equals` when the other zone is of a different class. */
export function equalsForeignZone(zone: DateTimeZone, other: unknown): boolean {
  return (isForeignZone(other) || SOURCE in Object(other)) && haveSameRules(zone, other as DateTimeZone);
}
