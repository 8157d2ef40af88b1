// Reads a zone as people type it: an ID, or a city, an old name or a Windows name that matches one zone clearly.

import { DateTimeZone, UnknownZoneError } from "../index.js";
import { describe } from "../support/checks.js";
import { searchZones } from "../zone/catalog/search.js";

const MOST_LISTED = 12;

export function readZoneArgument(text: string, note: (line: string) => void): DateTimeZone {
  if (DateTimeZone.isValidID(text) || !/\w/.test(text)) return DateTimeZone.forID(text);
  const { ids, clearAnswer } = searchZones(text);
  // With no match, this throws the usual error.
  if (ids.length === 0) return DateTimeZone.forID(text);
  if (clearAnswer !== undefined) {
    note(`Note: ${describe(text)} is taken as ${clearAnswer}.`);
    return DateTimeZone.forID(clearAnswer);
  }
  const more = ids.length > MOST_LISTED ? `, or ${ids.length - MOST_LISTED} more that zonetime zones lists` : "";
  throw new UnknownZoneError(
    `${describe(text)} may mean ${ids.slice(0, MOST_LISTED).join(", ")}${more}. Give the ID.`,
    text,
  );
}

/** Splits a list of zones at commas, unless the whole text is one ID. An offset may have a decimal comma. */
export function readZoneList(text: string, note: (line: string) => void): DateTimeZone[] {
  const items = DateTimeZone.isValidID(text) ? [text] : text.split(",").map((item) => item.trim());
  return items.map((item) => readZoneArgument(item, note));
}
