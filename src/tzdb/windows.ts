// The names that Windows gives to zones, such as `Tokyo Standard Time`.

import { WINDOWS_NAMES } from "./data/windows-names.js";
import { WINDOWS_ZONES } from "./data/windows-zones.js";

let rowsByName: Map<string, number> | undefined;

/** Every name. The other Windows tables have one row for each, in this order. */
export function windowsNames(): string[] {
  return WINDOWS_NAMES.split("\n");
}

/** The row of a name in the Windows tables, ignoring case. */
export function rowOfWindowsName(name: string): number | undefined {
  rowsByName ??= new Map(windowsNames().map((known, row) => [known.toLowerCase(), row]));
  return rowsByName.get(name.toLowerCase());
}

let zoneIDs: string[] | undefined;

/** The ID of the zone that a name stands for, ignoring case. */
export function zoneIDForWindowsName(name: string): string | undefined {
  const row = rowOfWindowsName(name);
  return row === undefined ? undefined : (zoneIDs ??= WINDOWS_ZONES.split("\n"))[row];
}
