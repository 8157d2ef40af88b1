// Finds the meaning of zone abbreviations. They are not unique, and the default zone never decides between two meanings.

import { withAdvice } from "../../support/advice.js";
import { remember } from "../../support/bounded-cache.js";
import { parseError } from "../../support/checks.js";
import { formatOffset } from "../../support/digits.js";
import { MAX_MILLIS } from "../../support/instants.js";
import { MILLIS_PER_DAY, MILLIS_PER_HOUR } from "../../support/math.js";
import { Refusal } from "../../support/refusal.js";
import { ABBREVIATIONS } from "../../tzdb/data/abbreviations.js";
import { rowsOf } from "../../tzdb/tables.js";
import { defaultZone, findZone, fixedZone, namedZone, UTC, type DateTimeZone } from "../../zone/date-time-zone.js";
import { OFFSET_AT, STEADY_OFFSET } from "../../zone/members.js";
import { availableIDs, cachedPerSettings, isBundledProviderInUse } from "../../zone/providers/registry.js";
import { validOffsets } from "../../zone/resolver.js";
import { isLetter, NameTable } from "../loose-text.js";
import { currentNames, hasMeantAnother, type CurrentName } from "./current-names.js";
import type { ParseState } from "./parse-state.js";

export interface NamedZone {
  readonly name: string;
  /** The zone that the name refers to, if there is exactly one. */
  readonly zone: DateTimeZone | undefined;
  /** If the name's offset has changed over time, the zones in which to look up its offset for a given date. */
  readonly users: readonly DateTimeZone[];
  /**
   * The name's offset at all other times. It is empty for a name from a caller's table. An ambiguous name has several.
   */
  readonly offsets: readonly number[];
  /**
   * Set if the name has its US meaning only because the formatter has no zone. It caches whether a default zone has ever
   * given the name another meaning.
   */
  readonly clashes?: WeakMap<DateTimeZone, boolean>;
}

/** The names of RFC 5322, each by its first letter, with its standard offset in hours. */
const US_ZONES = [
  ["E", "America/New_York", -5],
  ["C", "America/Chicago", -6],
  ["M", "America/Denver", -7],
  ["P", "America/Los_Angeles", -8],
] as const;

function nameOfZone(name: string, zone: DateTimeZone, ...offsets: number[]): NamedZone {
  const users = offsets.length === 0 || hasMeantAnother(name, zone, offsets[0]) ? [zone] : [];
  return { name, zone, users, offsets };
}

function tableOf(names: readonly NamedZone[]): NameTable<NamedZone> {
  const firsts = names.filter(({ name }, i) => names.findIndex((other) => other.name === name) === i);
  return new NameTable(firsts.map((named) => [named.name, named]));
}

export function tableOfLookup(lookup: readonly (readonly [string, DateTimeZone])[]): NameTable<NamedZone> {
  return tableOf(lookup.map(([name, zone]) => nameOfZone(name, zone)));
}

/** The names to try first, in order: those of UTC, those of the zone `own` (with their latest offsets), the US ones. */
function firstNames(own: DateTimeZone | null): NamedZone[] {
  const ownNames = (own?.getPhases() ?? [])
    .reverse()
    .flatMap(({ nameKey, offset }) => (nameKey ? nameOfZone(nameKey, own!, offset) : []));
  const usNames = US_ZONES.flatMap(([letter, id, hours]) =>
    ["ST", "DT"].map((suffix, saving) => {
      const offset = (hours + saving) * MILLIS_PER_HOUR;
      const named = nameOfZone(letter + suffix, findZone(id) ?? fixedZone(offset), offset);
      return own ? named : { ...named, clashes: new WeakMap() };
    }),
  );
  return ["UTC", "GMT", "UT"].map((name) => nameOfZone(name, UTC, 0)).concat(ownNames, usNames);
}

function bundledNames(): CurrentName[] {
  return rowsOf(ABBREVIATIONS).map(([name, seconds, ...userIDs]) => {
    return { name, offsets: seconds.split(" ").map((each) => +each * 1000), userIDs };
  });
}

/** The abbreviations that the provider's zones still use. A name's zones are compiled only when the name is read. */
function tableOfCurrentNames(): NameTable<() => NamedZone> {
  const names = isBundledProviderInUse() ? bundledNames() : currentNames(availableIDs(), namedZone);
  return new NameTable(
    names.map(({ name, offsets, userIDs }) => {
      let named: NamedZone | undefined;
      return [name, () => (named ??= { name, offsets, zone: undefined, users: userIDs.map((id) => namedZone(id)!) })];
    }),
  );
}

const firstTables = /* @__PURE__ */ cachedPerSettings(() => new WeakMap<DateTimeZone, NameTable<NamedZone>>());
const zonelessTable = /* @__PURE__ */ cachedPerSettings(() => tableOf(firstNames(null)));
const currentTable = /* @__PURE__ */ cachedPerSettings(tableOfCurrentNames);

/** Consumes an abbreviation. It must be a whole word: ESTX does not match EST. */
export function takeZoneName(state: ParseState, own: DateTimeZone | null): NamedZone | undefined {
  const table = own ? remember(firstTables(), own, () => tableOf(firstNames(own))) : zonelessTable();
  const named = table.take(state, "whole");
  return named || !isLetter(state.peek()) ? named : currentTable().take(state, "whole")?.();
}

/** The offset of a name at a local time. EST is -05:00 even in July, and in an overlap the name decides the instant. */
export function offsetOfName({ name, users, offsets }: NamedZone, local: number): number | undefined {
  const usual: number | undefined = offsets[0];
  let former: number | undefined;
  for (const zone of users) {
    // Dozens of zones may use one name, so search a zone's transitions only if one is near.
    const steady = zone[STEADY_OFFSET](local);
    if (steady !== undefined && steady === usual) return usual;
    const candidates = steady === undefined ? validOffsets(zone, local) : [steady];
    former ??= candidates.find((offset) => zone.getNameKey(local - offset) === name);
  }
  return former ?? usual;
}

/**
 * The offset for which the default zone uses a US name in the year around a local time, if it is not the US offset.
 * Someone in Shanghai who writes CST does not mean Chicago.
 */
function otherMeaning({ name, offsets, clashes }: NamedZone, local: number): number | undefined {
  if (!clashes) return undefined;
  const zone = defaultZone();
  if (!remember(clashes, zone, () => hasMeantAnother(name, zone, offsets[0]))) return undefined;
  for (let days = -182; days <= 182; days += 91) {
    const millis = Math.max(-MAX_MILLIS, Math.min(local + days * MILLIS_PER_DAY, MAX_MILLIS));
    if (zone.getNameKey(millis) !== name) continue;
    const offset = zone[OFFSET_AT](millis);
    return offset === offsets[0] ? undefined : offset;
  }
  return undefined;
}

/** Returns a `Refusal` if a name can mean several offsets at a local time. */
export function ambiguityOf(text: string, position: number, named: NamedZone, local: number): Refusal | undefined {
  const other = otherMeaning(named, local);
  if (other === undefined && named.offsets.length < 2) return undefined;
  return new Refusal(() => {
    const meanings = named.offsets.map((offset) => formatOffset(offset));
    if (other !== undefined) {
      meanings[0] += ` in ${named.zone!.getID()}`;
      meanings.push(`${formatOffset(other)} in ${defaultZone().getID()}`);
    }
    const reason = `${named.name} can mean ${meanings.join(" or ")}`;
    const error = parseError(text, position, `${reason}. Give an offset, or read it by a pattern with z and withZone`);
    return withAdvice(error, "ambiguous-name", parseError(text, position, reason).message);
  });
}
