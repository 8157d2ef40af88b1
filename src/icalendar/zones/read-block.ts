// Turns a `VTIMEZONE` block into a zone: a table of changes, and a yearly rule for all time after it.

import { MILLIS_PER_DAY, MILLIS_PER_HOUR } from "../../support/math.js";
import { assembleRules } from "../../tzdb/assemble-rules.js";
import { isoYearAt, makePhase, type YearlyChange, type ZonePhase, type ZoneRules } from "../../tzdb/zone-rules.js";
import { ZoneInfoDateTimeZone } from "../../zone/zone-info-date-time-zone.js";
import { readCalendar, type Component } from "../components.js";
import type { ContentLine } from "../lines.js";
import { LAST_TIME, readTime, startOfYear } from "../times.js";
import { haveSameResult, instantOf, MAX_CHANGES, type Observance, type Onset } from "./onsets.js";
import { readName, readObservance, RuleBudget, type OnsetRule } from "./read-observance.js";
import { findYearlyOnsets, type YearlyOnset } from "./yearly-onsets.js";

/** These years have every kind of calendar, and one to spare for a change that crosses New Year. */
const [FIRST_SAMPLE_YEAR, LAST_SAMPLE_YEAR] = [2001, 2029];

/** Resolving a local time looks at every change within a day or so of it. */
const MAX_CHANGES_PER_DAY = 24;

/** The `TZID` of a block, or `undefined` if it has none. */
export function idOfBlock(block: Component): string | undefined {
  const line = block.first("TZID");
  return (line && readName(line)) || undefined;
}

/** The zone of a text that has exactly one block. */
export function parseBlock(text: unknown): ZoneInfoDateTimeZone {
  const { outside, zones } = readCalendar(text);
  if (zones.length > 1) zones[1].begin.fail("this is a second VTIMEZONE. To read several, use VTimeZone.zonesIn");
  if (zones.length === 1) return zoneOfBlock(zones[0], new RuleBudget());
  outside.requireUndamaged();
  return outside.begin.fail("the text has no BEGIN:VTIMEZONE");
}

export function zoneOfBlock(block: Component, budget: RuleBudget): ZoneInfoDateTimeZone {
  block.requireUndamaged();
  const id = idOfBlock(block) ?? block.begin.fail("VTIMEZONE has no TZID");
  // TZUNTIL says how far the writer vouches for the rules. They are still the best guess for later times.
  for (const line of block.all("TZUNTIL")) readTime(line);

  const [onsets, rules]: [Onset[], OnsetRule[]] = [[], []];
  for (const part of block.parts) readObservance(part, onsets, rules, budget);
  const yearly = addOnsetsOfRules(onsets, rules);
  if (onsets.length === 0) block.begin.fail("VTIMEZONE has no STANDARD or DAYLIGHT part that sets the clocks");
  // Like a POSIX TZ string, a block may have any ID, so the zone must not pass for the IANA zone of that name.
  return new ZoneInfoDateTimeZone(id, toRules(inOrder(onsets), yearly, block.begin), "posix");
}

/** Lists the changes of the rules up to the year from which they repeat, and returns those that repeat. */
function addOnsetsOfRules(onsets: Onset[], rules: readonly OnsetRule[]): YearlyOnset[] {
  const addUpTo = (last: number, list: readonly OnsetRule[]): void => {
    for (const rule of list) for (const onset of rule.onsetsUpTo(last)) onsets.push(onset);
  };
  const [yearlyRules, otherRules] = [rules.filter((rule) => rule.isYearly), rules.filter((rule) => !rule.isYearly)];
  addUpTo(LAST_TIME, otherRules);

  const sample = inOrder(yearlyRules.flatMap((rule) => rule.onsetsInYears(FIRST_SAMPLE_YEAR, LAST_SAMPLE_YEAR)));
  const yearly = findYearlyOnsets(sample, FIRST_SAMPLE_YEAR, LAST_SAMPLE_YEAR);
  const irregularTimes = onsets.map(({ local }) => local).concat(yearlyRules.map((rule) => rule.expansion.start));
  const lastIrregularYear = isoYearAt(irregularTimes.reduce((a, b) => Math.max(a, b), startOfYear(0)));
  // Rules that follow no yearly pattern, such as "the fifth Sunday", are listed as far as iCalendar's years go.
  addUpTo(yearly ? startOfYear(lastIrregularYear + 3) : LAST_TIME, yearlyRules);
  return yearly ?? [];
}

/** Of changes at one instant, standard time wins: Outlook writes a zone without daylight saving time as two equal parts. */
function inOrder(onsets: Onset[]): Onset[] {
  onsets.sort((a, b) => instantOf(a) - instantOf(b) || +a.observance.isDaylight - +b.observance.isDaylight);
  return onsets.filter((onset, i) => i === 0 || instantOf(onset) !== instantOf(onsets[i - 1]));
}

function toRules(onsets: readonly Onset[], yearly: readonly YearlyOnset[], begin: ContentLine): ZoneRules {
  const changes = onsets.filter(
    ({ observance }, i) => i === 0 || !haveSameResult(observance, onsets[i - 1].observance),
  );
  const times = changes.map(instantOf);
  if (times.length > MAX_CHANGES) begin.fail(`the zone has more than ${MAX_CHANGES} changes`);
  if (times.some((time, i) => i >= MAX_CHANGES_PER_DAY && time - times[i - MAX_CHANGES_PER_DAY] < MILLIS_PER_DAY)) {
    begin.fail(`the zone has more than ${MAX_CHANGES_PER_DAY} changes in one day`);
  }

  const observances = changes.map(({ observance }) => observance);
  const phases = phasesOf(observances);
  // The second of two years has the first year's last standard time before it, as every later year does.
  const yearlyPhases = phasesOf([...yearly, ...yearly].map(({ observance }) => observance)).slice(yearly.length);
  const tail = yearly.map(({ month, day, weekday, timeMillis, observance }, i): YearlyChange => ({
    month,
    day,
    weekday,
    utcMillis: timeMillis - observance.offsetFrom,
    phase: yearlyPhases[i],
  }));
  return assembleRules(times, [phaseBefore(observances[0].offsetFrom, phases)].concat(phases), tail);
}

/** The phase before the first change. A block gives only its offset, so it is taken to be like a later one with that offset. */
function phaseBefore(offset: number, phases: readonly ZonePhase[]): ZonePhase {
  return phases.find((phase) => phase.offset === offset) ?? makePhase(null, offset, offset);
}

/** A `DAYLIGHT` part does not state its standard offset. That comes from the standard time before or after it. */
function phasesOf(observances: readonly Observance[]): ZonePhase[] {
  const nextStandard: (number | undefined)[] = observances.map(() => undefined);
  for (let i = observances.length - 2; i >= 0; i--) {
    nextStandard[i] = observances[i + 1].isDaylight ? nextStandard[i + 1] : observances[i + 1].offsetTo;
  }
  const hasSeveralOffsets = observances.some(({ offsetTo }) => offsetTo !== observances[0].offsetTo);
  let lastStandard: number | undefined;
  return observances.map(({ isDaylight, offsetFrom, offsetTo, name }, i) => {
    if (!isDaylight) return makePhase(name, offsetTo, (lastStandard = offsetTo));
    const candidates = [lastStandard ?? nextStandard[i] ?? offsetFrom, nextStandard[i] ?? offsetFrom];
    const standard = candidates.find((offset) => offset < offsetTo) ?? candidates[0];
    // Some places moved a zone to the west for one summer, so that their clocks stayed as they were.
    return makePhase(
      name,
      offsetTo,
      standard === offsetTo && hasSeveralOffsets ? offsetTo - MILLIS_PER_HOUR : standard,
    );
  });
}
