// The Windows zone names, from the installed cldr-core and cldr-bcp47, checked against the rules of the IANA release.

import { compileZone } from "../../tzdb/compile-zone.js";
import type { ZoneDataReader } from "../../tzdb/zone-data.js";
import { phaseAt, transitionAfter } from "../../tzdb/zone-rules.js";
import { supplemental, WORLD, zoneKeywords } from "./cldr-tables.js";

export interface WindowsName {
  readonly name: string;
  /** The zone that the name stands for when no country is given. */
  readonly zone: string;
  /** All the zones that have the name. The first of each country is the one that the name stands for there. */
  readonly members: string[];
}

/** A zone's offset at the start of a year and each change of it in that year, as text to compare. */
function clocksIn(year: number, reader: ZoneDataReader, id: string): string {
  const rules = compileZone(reader.erasOf(reader.indexOf(id)));
  const [start, end] = [Date.UTC(year, 0), Date.UTC(year + 1, 0)];
  const changes = [phaseAt(rules, start).offset];
  for (let before = start, at = transitionAfter(rules, start); at > before && at < end;) {
    const { offset } = phaseAt(rules, at);
    if (offset !== changes.at(-1)) changes.push(at, offset);
    [before, at] = [at, transitionAfter(rules, at)];
  }
  return changes.join();
}

/** CLDR's table, with each ID spelt as `forID` gives it back. An ID that the release lacks is left out. */
function listedByCldr(reader: ZoneDataReader): WindowsName[] {
  // CLDR keeps a place's oldest ID, such as Asia/Calcutta, and lists the newer ones as its aliases.
  const spellings = zoneKeywords().map(({ _alias = "" }) => _alias.split(" "));
  const ownIDs = (id: string): string[] =>
    (spellings.find((list) => list[0] === id) ?? [id]).filter(
      (each) => reader.indexOf(each) >= 0 && (each === "UTC" || reader.keepsID(reader.indexOf(each))),
    );
  const rows = supplemental("windowsZones").mapTimezones.map(({ mapZone }) => mapZone);
  return rows
    .filter((row) => row._territory === WORLD)
    .map(({ _other: name, _type: zone }) => {
      const ids = rows.filter((row) => row._other === name).flatMap((row) => row._type.trim().split(" "));
      return { name, zone, members: [...new Set(ids.flatMap(ownIDs))] };
    });
}

/**
 * A zone that has changed its clocks stays under its old name until CLDR's next release, or longer. Here it moves to a
 * name whose zone keeps the same time throughout `year`, or loses its name if there is none.
 */
export function windowsNames(reader: ZoneDataReader, year: number): WindowsName[] {
  const clocksOf = (id: string): string => (reader.indexOf(id) < 0 ? id : clocksIn(year, reader, id));
  const listed = listedByCldr(reader).map((row) => ({ ...row, clocks: clocksOf(row.zone) }));
  const names = listed.map((row) => ({ ...row, members: row.members.filter((id) => clocksOf(id) === row.clocks) }));

  const kept = new Set(names.flatMap(({ members }) => members));
  for (const id of listed.flatMap(({ members }) => members).filter((each) => !kept.has(each))) {
    const clocks = clocksOf(id);
    // The name with the most zones is the least likely to follow one country's next change.
    const candidates = names.filter((row) => row.clocks === clocks).sort((a, b) => b.members.length - a.members.length);
    candidates[0]?.members.push(id);
  }
  return names;
}
