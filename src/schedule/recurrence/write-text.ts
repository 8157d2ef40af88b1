// Writes a recurrence as iCalendar lines.

import { OWN_RULES } from "../../icalendar/components.js";
import { printRule } from "../../icalendar/rule/rule.js";
import { printTime, type CalendarTime } from "../../icalendar/times.js";
import { escapeParameter } from "../../icalendar/write-lines.js";
import { cleanName } from "../../icalendar/zones/read-observance.js";
import { idOrBlock } from "../../icalendar/zones/stored-zone.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import type { DateList, Definition } from "./definition.js";

/** Marks a start that is the later of two instants in an overlap. iCalendar has no way to say that. */
const SECOND_PASS = ";X-ZONETIME-PASS=2";

export function isPlainUTC(zone: DateTimeZone): boolean {
  return zone.getID() === "UTC" && zone.isUTC();
}

/** The `DTSTART`, `RRULE`, `RDATE` and `EXDATE` lines. */
export function seriesLines(definition: Definition): string[] {
  const { isDates, zone, start, startsInSecondPass, rule, included, excluded } = definition;
  const line = (name: string, givenForm: CalendarTime["form"], values: readonly number[]): string[] => {
    if (values.length === 0) return [];
    const form = givenForm === "local" && isPlainUTC(zone) ? "utc" : givenForm;
    const namesZone = form === "local" && !zone.isFloating();
    const parameter = namesZone
      ? `;TZID=${escapeParameter(cleanName(zone.getID()))}`
      : form === "date"
        ? ";VALUE=DATE"
        : "";
    const pass = name === "DTSTART" && startsInSecondPass ? SECOND_PASS : "";
    return [`${name}${parameter}${pass}:${values.map((millis) => printTime({ form, millis })).join()}`];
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

/** The lines of the series, after a `VTIMEZONE` block if the ID of its zone would not bring the zone back. */
export function printDefinition(definition: Definition): string {
  const { zone, start, included } = definition;
  const lines = seriesLines(definition);
  if (isPlainUTC(zone)) return lines.join("\n");

  const earliest = Math.min(start, included.local[0] ?? start, included.utc[0] ?? start);
  const block = idOrBlock(zone, { keepsName: true, earliest });
  return (typeof block === "string" ? lines : withOwnRules(block).concat(lines)).join("\n");
}

/** Marks a block, so that a zone of the user's that is called Europe/Berlin does not come back with our rules for Berlin. */
export function withOwnRules(block: readonly string[]): string[] {
  return [...block.slice(0, 2), `${OWN_RULES}:TRUE`, ...block.slice(2)];
}
