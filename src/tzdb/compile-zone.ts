// Turns a zone's source lines into transitions, as zic(8) specifies.

import { formatOffset } from "../support/digits.js";
import { assembleRules } from "./assemble-rules.js";
import {
  UTC_CLOCK,
  WALL_CLOCK,
  type SourceEra,
  type SourceMoment,
  type SourceRule,
  type SourceSaving,
} from "./source-model.js";
import { isoYearAt, makePhase, midnightIn, type YearlyChange, type ZonePhase, type ZoneRules } from "./zone-rules.js";

export function compileZone(eras: readonly SourceEra[]): ZoneRules {
  const times: number[] = [];
  const phases: ZonePhase[] = [];

  const change = (time: number, phase: ZonePhase): void => {
    const last = times.length - 1;
    // A change that the wall clock reaches no later than the one before is the same change.
    if (last >= 0 && (time <= times[last] || time + phases[last + 1].offset <= times[last] + phases[last].offset)) {
      phases[last + 1] = phase;
      return;
    }
    if (time > -Infinity) times.push(time);
    phases.push(phase);
  };

  let start = -Infinity;
  for (const era of eras) start = compileEra(era, start, change);
  return assembleRules(times, phases, endlessChanges(eras[eras.length - 1]));
}

/** Reports the changes of one line, and returns the instant at which it ends. */
function compileEra(era: SourceEra, start: number, change: (time: number, phase: ZonePhase) => void): number {
  const { rules = [], until } = era;
  const lastYear = until ? until.year + 1 : lastIrregularYear(rules, start) + 2;
  const occurrences = listOccurrences(era, rules, lastYear);

  // Until a rule has applied, the clocks are on standard time under its first name.
  const firstLetters = occurrences.find(({ rule }) => rule.saveSeconds === 0)?.rule.letters ?? "";
  let phase = phaseOf(era, era, firstLetters);
  let saveSeconds = era.saveSeconds;
  const end = (): number => (until ? midnightIn(until.year, until) + toUtc(era, until, saveSeconds) : Infinity);

  let hasStarted = false;
  for (const { rule, midnight } of occurrences) {
    const time = midnight + toUtc(era, rule, saveSeconds);
    if (time >= end()) break;
    if (time > start && !hasStarted) {
      change(start, phase);
      hasStarted = true;
    }
    phase = phaseOf(era, rule, rule.letters);
    saveSeconds = rule.saveSeconds;
    if (hasStarted) change(time, phase);
  }
  if (!hasStarted) change(start, phase);
  return end();
}

/** The last year in which anything happens that does not repeat for ever. */
function lastIrregularYear(rules: readonly SourceRule[], start: number): number {
  const startYear = start > -Infinity ? isoYearAt(start) : 0;
  return rules.reduce((year, rule) => Math.max(year, rule.toYear < Infinity ? rule.toYear : rule.fromYear), startYear);
}

interface Occurrence {
  readonly rule: SourceRule;
  readonly midnight: number;
}

function listOccurrences(era: SourceEra, rules: readonly SourceRule[], lastYear: number): Occurrence[] {
  const occurrences: Occurrence[] = [];
  for (const rule of rules) {
    for (let year = rule.fromYear; year <= Math.min(rule.toYear, lastYear); year++) {
      occurrences.push({ rule, midnight: midnightIn(year, rule) });
    }
  }
  return occurrences.sort((a, b) => a.midnight - b.midnight + toUtc(era, a.rule, 0) - toUtc(era, b.rule, 0));
}

function endlessChanges(era: SourceEra): YearlyChange[] {
  const rules = (era.rules ?? [])
    .filter((rule) => rule.toYear === Infinity)
    .sort((a, b) => midnightIn(2001, a) + toUtc(era, a, 0) - midnightIn(2001, b) - toUtc(era, b, 0));
  return rules.map((rule, i) => ({
    month: rule.month,
    day: rule.day,
    weekday: rule.weekday,
    utcMillis: toUtc(era, rule, rules.at(i - 1)!.saveSeconds),
    phase: phaseOf(era, rule, rule.letters),
  }));
}

/** A moment's milliseconds from midnight UTC, given the saving in force before it. */
function toUtc(era: SourceEra, { seconds, clock }: SourceMoment, saveSeconds: number): number {
  const offset = clock === UTC_CLOCK ? 0 : era.standardSeconds + (clock === WALL_CLOCK ? saveSeconds : 0);
  return (seconds - offset) * 1000;
}

function phaseOf({ standardSeconds, format }: SourceEra, saving: SourceSaving, letters: string): ZonePhase {
  const offset = (standardSeconds + saving.saveSeconds) * 1000;
  const name = format.includes("/")
    ? format.split("/")[saving.isDst ? 1 : 0]
    : format.replace(/%[sz]/, (mark) => (mark === "%s" ? letters : formatOffset(offset, "", 1)));
  return makePhase(name, offset, saving.isDst ? standardSeconds * 1000 : offset);
}
