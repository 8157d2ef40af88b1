// Reads one `STANDARD` or `DAYLIGHT` part of a `VTIMEZONE` block, and lists the changes that it makes.

import { MAX_TEXT_LENGTH } from "../../support/checks.js";
import { blankControls } from "../../support/controls.js";
import { sortedWithoutRepeats } from "../../support/math.js";
import { ownCopy } from "../../support/own-copy.js";
import { isIn } from "../../support/search.js";
import { isoYearAt } from "../../tzdb/zone-rules.js";
import type { Component } from "../components.js";
import { unescapeText, type ContentLine } from "../lines.js";
import { forEachTime, readOffset, readTime, startOfDay, startOfYear } from "../times.js";
import type { ZoneBudget } from "./limits.js";
import { OnsetRule } from "./onset-rule.js";
import type { Observance, Onset } from "./onsets.js";

/** A `TZID` or a `TZNAME`. */
export function readName(line: ContentLine): string {
  const { value } = line;
  // Each character may have a backslash before it.
  const name = value.length > 2 * MAX_TEXT_LENGTH ? value : unescapeText(value);
  if (name.length > MAX_TEXT_LENGTH) line.fail(`${line.name} is longer than ${MAX_TEXT_LENGTH} characters`);
  return ownCopy(cleanName(name));
}

/** A name ends up in logs and on consoles, so it keeps no control character. Some programs put it in quotes. */
export function cleanName(name: string): string {
  const plain = blankControls(name).trim();
  return /^"[^"]*"$/.test(plain) ? plain.slice(1, -1).trim() : plain;
}

/** Adds the changes that a part lists by date to `onsets`, and its rules to `rules`. */
export function readObservance(part: Component, onsets: Onset[], rules: OnsetRule[], budget: ZoneBudget): void {
  budget.spend("dates", 1, part.begin);
  part.requireUndamaged();
  part.first("EXRULE")?.fail("EXRULE is not supported");
  const nameLine = part.first("TZNAME");
  const observance: Observance = {
    isDaylight: part.name === "DAYLIGHT",
    offsetFrom: readOffset(part.required("TZOFFSETFROM")),
    offsetTo: readOffset(part.required("TZOFFSETTO")),
    name: (nameLine && readName(nameLine)) || null,
  };
  // The start is a local time, even where a program has added a Z to it.
  const start = readTime(part.required("DTSTART")).millis;
  const localTimesOf = (name: string): number[] => {
    const times: number[] = [];
    for (const line of part.all(name)) {
      forEachTime(line, ({ form, millis }) => {
        budget.spend("dates", 1, line);
        times.push(millis + (form === "utc" ? observance.offsetFrom : form === "date" ? start - startOfDay(start) : 0));
      });
    }
    return times;
  };

  const excluded = sortedWithoutRepeats(localTimesOf("EXDATE"));
  const ownRules = part.all("RRULE").map((line) => new OnsetRule(line, start, observance, excluded, budget));
  for (const rule of ownRules) rules.push(rule);
  const dates = localTimesOf("RDATE");
  if (!isPlaceholder(start, ownRules)) dates.push(start);
  for (const local of dates) if (!isIn(excluded, local)) onsets.push({ local, observance });
}

/** Outlook and others start both of a zone's rules on 1 January of some year. The clocks do not change on that day. */
function isPlaceholder(start: number, rules: readonly OnsetRule[]): boolean {
  const year = isoYearAt(start);
  return (
    startOfDay(start) === startOfYear(year) &&
    rules.some((rule) => rule.onsetsUpTo(startOfYear(year + 1) - 1).length > 0)
  );
}
