// Writes a zone as the lines of a `VTIMEZONE` block: past changes by date, and those that go on as yearly rules.

import { monthOf } from "../../calendar/calendar.js";
import { gregorianDate } from "../../calendar/gregorian.js";
import { remember } from "../../support/bounded-cache.js";
import { MAX_TEXT_LENGTH } from "../../support/checks.js";
import { epochDayOf } from "../../support/math.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { OFFSET_AT } from "../../zone/members.js";
import { firstInstantFrom } from "../../zone/resolver.js";
import { isWritable, LAST_YEAR, printOffset, printTime, startOfSecond, startOfYear } from "../times.js";
import { escapeText, foldLine } from "../write-lines.js";
import {
  cannotWrite,
  onsetAt,
  onsetsAfter,
  requireNoOtherChanges,
  SAMPLE_YEARS,
  settledYearOf,
} from "./list-onsets.js";
import type { Onset } from "./onsets.js";
import { findYearlyOnsets, isSameOnset, onsetNumbered } from "./yearly-onsets.js";
import { yearlyRulesFor } from "./yearly-rules.js";

/** A `STANDARD` or `DAYLIGHT` part: its first change, and the lines that give the others. */
interface Part {
  readonly first: Onset;
  readonly repeats: readonly string[];
}

/** The lines of a block that is exact from the start of a year, in UTC and on the zone's clocks. They are not folded. */
export function blockLines(zone: DateTimeZone, fromYear: number): string[] {
  const id = printName(zone, zone.getID());
  if (zone.isFloating()) throw cannotWrite(zone, "a floating time has no zone, and is written without a TZID");
  if (id.trim() === "") throw cannotWrite(zone, "its ID is empty");
  const parts = partsOf(zone, fromYear).filter(({ first }) => isWritable(first.local));
  parts.sort((a, b) => a.first.local - b.first.local);
  return ["BEGIN:VTIMEZONE", `TZID:${id}`].concat(
    parts.flatMap((part) => partLines(zone, part)),
    "END:VTIMEZONE",
  );
}

/** A block's lines as they stand in a file. */
export function blockText(lines: readonly string[]): string {
  return lines.map((line) => `${foldLine(line)}\r\n`).join("");
}

function partsOf(zone: DateTimeZone, fromYear: number): Part[] {
  const from = startOfSecond(Math.min(startOfYear(fromYear), firstInstantFrom(zone, startOfYear(fromYear))));
  const settledYear = settledYearOf(zone);
  // Nothing is known of a user's class, so it is asked about every year that iCalendar can name.
  const firstSampleYear = Math.max(settledYear ?? LAST_YEAR + 1 - SAMPLE_YEARS, fromYear + 1);
  const lastSampleYear = firstSampleYear + SAMPLE_YEARS - 1;

  // The block opens with a part that changes nothing, and only sets the clocks.
  const opening = onsetAt(zone, from, zone[OFFSET_AT](from));
  const onsets = [opening].concat(onsetsAfter(zone, opening, lastSampleYear));
  if (settledYear === undefined) requireNoOtherChanges(zone, onsets, from);

  const sampleStart = startOfYear(firstSampleYear);
  const sample = onsets.filter(({ local }) => local >= sampleStart);
  if (sample.length === 0) return listedParts(onsets);
  const yearly = findYearlyOnsets(sample, firstSampleYear, lastSampleYear);
  const rules = yearly?.map(yearlyRulesFor) ?? [];
  // Changes that no yearly rule can name are listed as far as iCalendar's years go.
  if (!yearly || rules.includes(undefined)) return listedParts([opening].concat(onsetsAfter(zone, opening, LAST_YEAR)));

  // Go back from the sample for as long as the yearly rules hold.
  let listedCount = onsets.length - sample.length;
  let number = firstSampleYear * yearly.length;
  while (listedCount > 1 && isSameOnset(onsets[listedCount - 1], onsetNumbered(yearly, number - 1))) {
    listedCount--;
    number--;
  }
  if (listedCount === 1 && canOpenBlock(onsetNumbered(yearly, number - 1), opening)) {
    listedCount--;
    number--;
  }

  const ruled = Array.from({ length: SAMPLE_YEARS * yearly.length }, (_, i) => onsetNumbered(yearly, number + i));
  const ruleParts = yearly.flatMap(({ observance }, i) =>
    rules[i]!.map(({ month, text }) => ({
      first: ruled.find((onset) => onset.observance === observance && (month === undefined || isIn(month, onset)))!,
      repeats: [`RRULE:${text}`],
    })),
  );
  return listedParts(onsets.slice(0, listedCount)).concat(ruleParts);
}

/** Whether a yearly change from the year before sets the clocks as the opening part would, so that it can replace it. */
function canOpenBlock({ local, observance }: Onset, opening: Onset): boolean {
  const { offsetFrom, offsetTo } = observance;
  const isInTime = isWritable(local) && local - offsetFrom + offsetTo <= opening.local;
  return (
    isInTime && isSameOnset(opening, { local: opening.local, observance: { ...observance, offsetFrom: offsetTo } })
  );
}

function isIn(month: number, { local }: Onset): boolean {
  return monthOf(gregorianDate(epochDayOf(local))) === month;
}

/** One part for each way in which the clocks change, with all its dates. */
function listedParts(onsets: readonly Onset[]): Part[] {
  const groups = new Map<string, Onset[]>();
  for (const onset of onsets) {
    if (isWritable(onset.local)) remember(groups, JSON.stringify(onset.observance), (): Onset[] => []).push(onset);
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
  if (name.length > MAX_TEXT_LENGTH) throw cannotWrite(zone, `a name is longer than ${MAX_TEXT_LENGTH} characters`);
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
