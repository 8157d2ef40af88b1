// Parsing zone abbreviations. They are not unique, so only a few are known unless the caller supplies more.

import { MILLIS_PER_HOUR } from "../support/math.js";
import { fixedZone, UTC, type DateTimeZone } from "../zone/date-time-zone.js";
import { findZone } from "../zone/registry.js";
import { validOffsets } from "../zone/resolver.js";

export interface NamedZone {
  readonly name: string;
  readonly zone: DateTimeZone;
  /** What the name means at a time when the zone does not use it. */
  readonly usualOffset: number | undefined;
}

/** The names of RFC 5322, each by its first letter, with its standard offset in hours. */
const US_ZONES = [
  ["E", "America/New_York", -5],
  ["C", "America/Chicago", -6],
  ["M", "America/Denver", -7],
  ["P", "America/Los_Angeles", -8],
] as const;

function usNames(): NamedZone[] {
  return US_ZONES.flatMap(([letter, id, hours]) =>
    ["ST", "DT"].map((suffix, saving) => {
      const usualOffset = (hours + saving) * MILLIS_PER_HOUR;
      return { name: letter + suffix, zone: findZone(id) ?? fixedZone(usualOffset), usualOffset };
    }),
  );
}

/** A name's latest use in the zone is its usual one. */
function ownNames(zone: DateTimeZone): NamedZone[] {
  return zone
    .getPhases()
    .reverse()
    .flatMap(({ nameKey, offset }) => (nameKey ? { name: nameKey, zone, usualOffset: offset } : []));
}

/** Longest first. Of equal names, the formatter's own zone comes first. */
export function zoneNameCandidates(
  lookup: ReadonlyMap<string, DateTimeZone> | undefined,
  own: () => DateTimeZone,
): NamedZone[] {
  const candidates = lookup
    ? [...lookup].map(([name, zone]) => ({ name, zone, usualOffset: undefined }))
    : [...["UTC", "GMT", "UT"].map((name) => ({ name, zone: UTC, usualOffset: 0 })), ...ownNames(own()), ...usNames()];
  return candidates.sort((a, b) => b.name.length - a.name.length);
}

/** The offset that a name gives a local time: EST is -05:00 even in July, and picks its side of an overlap. */
export function offsetOfName({ name, zone, usualOffset }: NamedZone, local: number): number | undefined {
  return validOffsets(zone, local).find((offset) => zone.getNameKey(local - offset) === name) ?? usualOffset;
}
