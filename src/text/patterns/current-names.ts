// Finds the abbreviations that zones still use. This compiles every zone, so for the bundled rules it is done when the
// data is built.

import { remember } from "../../support/bounded-cache.js";
import { MILLIS_PER_DAY } from "../../support/math.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { OFFSET_AT } from "../../zone/members.js";
import { isLetter } from "../loose-text.js";

export interface CurrentName {
  readonly name: string;
  /** The offsets that the name means today, smallest first. An ambiguous name has several. */
  readonly offsets: readonly number[];
  /** The IDs of the zones that use the name, if it has meant another offset in one of them. */
  readonly userIDs: readonly string[];
}

/**
 * 2100-01-01. By then every zone follows its last rule. That gives the current abbreviations without reading the clock.
 */
const SETTLED_MILLIS = 4_102_444_800_000;

/** Whether a zone ever used a name for a different offset. That is rare, but MSK was +04:00 in 2012. */
export function hasMeantAnother(name: string, zone: DateTimeZone, usual: number): boolean {
  return zone.getPhases().some(({ nameKey, offset }) => nameKey === name && offset !== usual);
}

export function currentNames(
  ids: readonly string[],
  zoneFor: (id: string) => DateTimeZone | null | undefined,
): CurrentName[] {
  const uses = new Map<string, { users: Map<DateTimeZone, string>; offsets: Set<number> }>();
  for (const id of ids) {
    const zone = zoneFor(id);
    for (let days = 0; zone && days < 365; days += 91) {
      const millis = SETTLED_MILLIS + days * MILLIS_PER_DAY;
      const name = zone.getNameKey(millis);
      if (name === null || !isLetter(name.charCodeAt(0))) continue;
      const use = remember(uses, name, () => ({ users: new Map(), offsets: new Set() }));
      if (!use.users.has(zone)) use.users.set(zone, id);
      use.offsets.add(zone[OFFSET_AT](millis));
    }
  }
  return Array.from(uses, ([name, use]) => {
    const [users, offsets] = [Array.from(use.users), Array.from(use.offsets).sort((a, b) => a - b)];
    // An ambiguous name is never looked up by date.
    const hasChanged = offsets.length === 1 && users.some(([zone]) => hasMeantAnother(name, zone, offsets[0]));
    return { name, offsets, userIDs: hasChanged ? users.map(([, id]) => id) : [] };
  });
}
