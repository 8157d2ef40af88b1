// Writes a zone as the lines of a `VTIMEZONE` block: past changes by date, and those that go on as yearly rules.

import { remember } from "../../support/bounded-cache.js";
import { describe, MAX_TEXT_LENGTH } from "../../support/checks.js";
import { IllegalArgumentError } from "../../support/errors.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { isWritable, printOffset, printTime } from "../times.js";
import { escapeText, foldLine } from "../write-lines.js";
import { OnsetList } from "./list-onsets.js";
import type { Observance, Onset } from "./onsets.js";
import { planBlock } from "./plan-block.js";
import { cleanName } from "./read-observance.js";

/** A `STANDARD` or `DAYLIGHT` part: its first change, and the lines that give the others. */
interface Part {
  readonly first: Onset;
  readonly repeats: readonly string[];
}

/** The lines of a block that is exact from the start of a year, in UTC and on the zone's clocks. They are not folded. */
export function blockLines(zone: DateTimeZone, fromYear: number): string[] {
  const id = printName(zone, zone.getID());
  if (zone.isFloating()) cannotWrite(zone, "a floating time has no zone, and is written without a TZID");
  if (cleanName(zone.getID()) === "") cannotWrite(zone, "its ID is empty");
  const { listed, rules } = planBlock(new OnsetList(zone, fromYear, { fail: (reason) => cannotWrite(zone, reason) }));
  const parts = listedParts(listed)
    .concat(rules.map(({ first, text }) => ({ first, repeats: [`RRULE:${text}`] })))
    .filter(({ first }) => isWritable(first.local))
    .sort((a, b) => a.first.local - b.first.local);
  return ["BEGIN:VTIMEZONE", `TZID:${id}`].concat(...parts.map((part) => partLines(zone, part)), "END:VTIMEZONE");
}

/** A block's lines as they stand in a file. */
export function blockText(lines: readonly string[]): string {
  return `${lines.map((line) => foldLine(line)).join("\r\n")}\r\n`;
}

function cannotWrite(zone: DateTimeZone, reason: string): never {
  throw new IllegalArgumentError(`The zone ${describe(zone.getID())} cannot be written as a VTIMEZONE: ${reason}.`);
}

/** One part for each way in which the clocks change, with all its dates. */
function listedParts(onsets: readonly Onset[]): Part[] {
  const groups = new Map<Observance, Onset[]>();
  for (const onset of onsets) {
    if (isWritable(onset.local)) remember(groups, onset.observance, (): Onset[] => []).push(onset);
  }
  // ical.js reads only the first date of an RDATE line, and ignores DTSTART in a part that has RDATE. So each date has
  // a line of its own, the first included.
  return Array.from(groups.values(), (group) => ({
    first: group[0],
    repeats: group.length > 1 ? group.map((onset) => `RDATE:${printLocal(onset)}`) : [],
  }));
}

function printLocal({ local }: Onset): string {
  return printTime({ form: "local", millis: local });
}

function printName(zone: DateTimeZone, name: string): string {
  if (name.length > MAX_TEXT_LENGTH) cannotWrite(zone, `a name is longer than ${MAX_TEXT_LENGTH} characters`);
  return escapeText(name);
}

function partLines(zone: DateTimeZone, { first, repeats }: Part): string[] {
  const { isDaylight, offsetFrom, offsetTo, name } = first.observance;
  const kind = isDaylight ? "DAYLIGHT" : "STANDARD";
  return [`BEGIN:${kind}`, `DTSTART:${printLocal(first)}`].concat(
    repeats,
    `TZOFFSETFROM:${printOffset(offsetFrom)}`,
    `TZOFFSETTO:${printOffset(offsetTo)}`,
    name ? `TZNAME:${printName(zone, name)}` : [],
    `END:${kind}`,
  );
}
