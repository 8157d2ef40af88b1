// The library's messages advise what a program can do. These say what the command can.

import { UnknownZoneError } from "../support/errors.js";
import { WINDOWS_ZONES } from "../tzdb/data/windows-zones.js";
import { rowsOf } from "../tzdb/tables.js";
import { zoneForID } from "../zone/registry.js";

const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/Pass a timestamp as a number of ms\.$/, "Give a date and time such as 2024-01-05T10:20Z, and not a timestamp."],
  [/Read a day-first or month-first date with a pattern\.$/, "Write a day-first or month-first date as 2024-01-05."],
  [/, or a pattern\.$/, "."],
  [/Pass a disambiguation to choose a side\.$/, "Choose with --disambiguation earlier or later."],
  [/Pass \{ offset: "use" \}.*$/, "Leave out the zone to keep the instant, or the offset to keep the local time."],
  [/For a Windows name, use ZoneCatalog\.forWindowsID\.$/, "Use an IANA ID such as Europe/Paris."],
];

export function commandMessage(error: Error): string {
  if (error instanceof UnknownZoneError) {
    // A name's first row is the one for the whole world.
    const row = rowsOf(WINDOWS_ZONES).find(([name]) => name.toLowerCase() === error.zoneID.toLowerCase());
    if (row) return `"${row[0]}" is a Windows name. Use its IANA ID, ${zoneForID(row[2]).getID()}.`;
  }
  return REWORDINGS.reduce((message, [advice, instead]) => message.replace(advice, instead), error.message);
}
