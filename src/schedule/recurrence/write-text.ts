// Writes the stored form of a recurrence.

import { OWN_RULES } from "../../icalendar/components.js";
import { printRule } from "../../icalendar/rule/rule.js";
import { printTime, type CalendarTime } from "../../icalendar/times.js";
import { escapeParameter } from "../../icalendar/write-lines.js";
import { blockLines } from "../../icalendar/zones/write-block.js";
import { isoYearAt } from "../../tzdb/zone-rules.js";
import { fixedZone, type DateTimeZone } from "../../zone/date-time-zone.js";
import { OFFSET_AT } from "../../zone/members.js";
import { storedName } from "../../zone/names/stored-name.js";
import type { DateList, Definition } from "./definition.js";

/** A stored block covers the years from this one on, or more if the series is older. Outlook's blocks start in it too. */
const FIRST_STORED_YEAR = 1601;

function isPlainUTC(zone: DateTimeZone): boolean {
  return zone.getID() === "UTC" && zone.isUTC();
}

/** The `DTSTART`, `RRULE`, `RDATE` and `EXDATE` lines. */
export function seriesLines({ isDates, zone, start, rule, included, excluded }: Definition): string[] {
  const line = (name: string, givenForm: CalendarTime["form"], values: readonly number[]): string[] => {
    if (values.length === 0) return [];
    const form = givenForm === "local" && isPlainUTC(zone) ? "utc" : givenForm;
    const namesZone = form === "local" && !zone.isFloating();
    const parameter = namesZone ? `;TZID=${escapeParameter(zone.getID())}` : form === "date" ? ";VALUE=DATE" : "";
    return [`${name}${parameter}:${values.map((millis) => printTime({ form, millis })).join()}`];
  };
  const listLines = (name: string, { date, local, utc }: DateList): string[] => [
    ...line(name, "date", date),
    ...line(name, "local", local),
    ...line(name, "utc", utc),
  ];
  return [
    ...line("DTSTART", isDates ? "date" : "local", [start]),
    ...(rule ? [`RRULE:${printRule(rule)}`] : []),
    ...listLines("RDATE", included),
    ...listLines("EXDATE", excluded),
  ];
}

/** Whether reading the zone's ID gives the zone again. */
function isFoundByID(zone: DateTimeZone): boolean {
  if (zone.isFloating() || isPlainUTC(zone) || storedName(zone) !== "") return true;
  return zone.isFixed() && zone.getID() === fixedZone(zone[OFFSET_AT](0)).getID();
}

/** The lines of the series, after a `VTIMEZONE` block if the zone needs one. */
export function printDefinition(definition: Definition): string {
  const { zone, start, included } = definition;
  const lines = seriesLines(definition);
  if (isFoundByID(zone)) return lines.join("\n");

  const earliest = Math.min(start, included.local[0] ?? start, included.utc[0] ?? start);
  const block = blockLines(zone, Math.max(1, Math.min(FIRST_STORED_YEAR, isoYearAt(earliest))));
  // Without the mark, a zone of the user's that is called Europe/Berlin would come back with our rules for Berlin.
  block.splice(2, 0, `${OWN_RULES}:TRUE`);
  return block.concat(lines).join("\n");
}
