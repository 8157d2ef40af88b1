// Turns a `VTIMEZONE` block into a zone: a table of changes, and a yearly rule for all time after it.

import { MILLIS_PER_HOUR } from "../../support/math.js";
import { assembleRules } from "../../tzdb/assemble-rules.js";
import { isoYearAt, makePhase, type YearlyChange, type ZonePhase, type ZoneRules } from "../../tzdb/zone-rules.js";
import { rulesOf, ZoneInfoDateTimeZone } from "../../zone/zone-info-date-time-zone.js";
import { readCalendar, type Component } from "../components.js";
import { LAST_TIME, readTime, startOfYear } from "../times.js";
import { ZoneBudget } from "./limits.js";
import { OnsetList, SAMPLE_YEARS } from "./list-onsets.js";
import type { OnsetRule } from "./onset-rule.js";
import { haveSameResult, instantOf, type Observance, type Onset } from "./onsets.js";
import { planBlock } from "./plan-block.js";
import { readName, readObservance } from "./read-observance.js";
import { findYearlyOnsets, type YearlyOnset } from "./yearly-onsets.js";

/** These years have every kind of calendar, and one to spare for a change that crosses New Year. */
const [FIRST_SAMPLE_YEAR, LAST_SAMPLE_YEAR] = [2001, 2029];

/** A block's dates start in the year 0, so a change may fall in this year in UTC. */
const FIRST_YEAR = -1;

/** The `TZID` of a block, or `undefined` if it has none. */
export function idOfBlock(block: Component): string | undefined {
  const line = block.first("TZID");
  return (line && readName(line)) || undefined;
}

/** The zone of a text that has exactly one block. */
export function parseBlock(text: unknown): ZoneInfoDateTimeZone {
  const { outside, zones } = readCalendar(text);
  if (zones.length > 1) zones[1].begin.fail("this is a second VTIMEZONE. To read several, use VTimeZone.zonesIn");
  if (zones.length === 1) return zoneOfBlock(zones[0], new ZoneBudget());
  outside.requireUndamaged();
  return outside.begin.fail("the text has no BEGIN:VTIMEZONE");
}

export function zoneOfBlock(block: Component, budget: ZoneBudget): ZoneInfoDateTimeZone {
  block.requireUndamaged();
  budget.spend("blocks", 1, block.begin);
  budget.spend("parts", block.parts.length, block.begin);
  const id = idOfBlock(block) ?? block.begin.fail("VTIMEZONE has no TZID");
  // TZUNTIL says how far the writer vouches for the rules. They are still the best guess for later times.
  for (const line of block.all("TZUNTIL")) readTime(line);

  const [onsets, rules]: [Onset[], OnsetRule[]] = [[], []];
  for (const part of block.parts) readObservance(part, onsets, rules, budget);
  const dateCount = onsets.length;
  const yearly = addOnsetsOfRules(onsets, rules);
  if (onsets.length === 0) block.begin.fail("VTIMEZONE has no STANDARD or DAYLIGHT part that sets the clocks");
  // Like a POSIX TZ string, a block may have any ID, so the zone must not pass for the IANA zone of that name.
  const zone = new ZoneInfoDateTimeZone(id, toRules(changesAmong(onsets), yearly), "posix");

  // A schedule stores the zone as another block, which may be larger. Planning it checks the limits of one zone, so a
  // zone that was read can always be stored.
  let alreadyCounted = rulesOf(zone).times.length;
  const list = new OnsetList(zone, FIRST_YEAR, {
    fail: (reason) => block.begin.fail(`the zone is unlike any real one: ${reason}`),
    onChange: () => budget.spend("steps", alreadyCounted-- > 0 ? 0 : 1, block.begin),
  });
  budget.spend("changes", Math.max(0, planBlock(list).listed.length - dateCount), block.begin);
  budget.spend("parts", Math.max(0, list.observanceCount - block.parts.length), block.begin);
  return zone;
}

/** Lists the changes of the rules up to the year from which they repeat, and returns those that repeat. */
function addOnsetsOfRules(onsets: Onset[], rules: readonly OnsetRule[]): YearlyOnset[] {
  const addUpTo = (last: number, list: readonly OnsetRule[]): void => {
    for (const rule of list) for (const onset of rule.onsetsUpTo(last)) onsets.push(onset);
  };
  const [yearlyRules, otherRules] = [rules.filter((rule) => rule.isYearly), rules.filter((rule) => !rule.isYearly)];
  addUpTo(LAST_TIME, otherRules);

  // The year before the sample shows which of its onsets change nothing, as where two rules both end the summer.
  const sample = changesAmong(
    yearlyRules.flatMap((rule) => rule.onsetsInYears(FIRST_SAMPLE_YEAR - 1, LAST_SAMPLE_YEAR)),
  )
    .slice(1)
    .filter(({ local }) => local >= startOfYear(FIRST_SAMPLE_YEAR));
  const yearly = findYearlyOnsets(sample, FIRST_SAMPLE_YEAR, LAST_SAMPLE_YEAR);
  const irregularTimes = onsets.map(({ local }) => local).concat(yearlyRules.map((rule) => rule.lastIrregularTime));
  const lastIrregularYear = isoYearAt(irregularTimes.reduce((a, b) => Math.max(a, b), startOfYear(0)));
  // Rules that all set the clocks alike change them at most once more, but that may take decades.
  const settledYear = lastIrregularYear + (sample.length === 0 ? SAMPLE_YEARS : 3);
  // Rules that follow no yearly pattern, such as "the fifth Sunday", are listed as far as iCalendar's years go.
  addUpTo(yearly ? startOfYear(settledYear) : LAST_TIME, yearlyRules);
  return yearly ?? [];
}

/**
 * The first onset, and each later one that changes the clocks. Of those at one instant, standard time wins: Outlook
 * writes a zone without daylight saving time as two equal parts.
 */
function changesAmong(onsets: Onset[]): Onset[] {
  return onsets
    .sort((a, b) => instantOf(a) - instantOf(b) || +a.observance.isDaylight - +b.observance.isDaylight)
    .filter((onset, i, all) => i === 0 || instantOf(onset) !== instantOf(all[i - 1]))
    .filter(({ observance }, i, all) => i === 0 || !haveSameResult(observance, all[i - 1].observance));
}

function toRules(changes: readonly Onset[], yearly: readonly YearlyOnset[]): ZoneRules {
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
  return assembleRules(changes.map(instantOf), [phaseBefore(observances[0].offsetFrom, phases)].concat(phases), tail);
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
  const standardOffsetOf = ({ isDaylight, offsetFrom, offsetTo }: Observance, next: number | undefined): number => {
    if (!isDaylight) return (lastStandard = offsetTo);
    const [before, after] = [lastStandard ?? next ?? offsetFrom, next ?? offsetFrom];
    const standard = before >= offsetTo && after < offsetTo ? after : before;
    // Some places moved a zone to the west for one summer, so that their clocks stayed as they were.
    return standard === offsetTo && hasSeveralOffsets ? offsetTo - MILLIS_PER_HOUR : standard;
  };
  // The changes of one part share their phase.
  const lastPhases = new Map<Observance, ZonePhase>();
  return observances.map((observance, i) => {
    const standard = standardOffsetOf(observance, nextStandard[i]);
    let phase = lastPhases.get(observance);
    if (phase?.standardOffset !== standard) {
      lastPhases.set(observance, (phase = makePhase(observance.name, observance.offsetTo, standard)));
    }
    return phase;
  });
}
